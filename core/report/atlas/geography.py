"""What the maps draw, in coordinates whose unit is a metre on the ground."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...network.projection import metric_crs, reproject
from ...progress import Progress
from ...text import tr
from .contours import pressure_contours
from .results import Results
from .summary import area_label
from .wording import zone_name

#: How far a scale bar may be off: in a projection, and where only the pipes' stated lengths vouch for it.
_DISTORTION, _AGREEMENT = 0.005, 0.05
#: A zone's map shows its whole outline, unless that shrinks the pipes by more than this.
_MOST_WIDENING = 2.0
MOST_FRAMES = 5
#: Groups share a frame if the gap between them is within this share of the larger one's size.
_NEAR = 0.6
_PADDING = 0.05


@dataclass(frozen=True)
class Frame:
    """The overview has one for each group of zones, so that a distant zone does not shrink the rest to dots."""

    view: shapely.Polygon
    #: The positions of the zones in it.
    members: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Geography:
    pipes: gpd.GeoDataFrame
    zones: gpd.GeoDataFrame
    contours: gpd.GeoDataFrame
    worst: gpd.GeoDataFrame
    areas: gpd.GeoDataFrame
    #: The rectangle that each zone's map shows.
    views: gpd.GeoSeries
    #: Those of the overview, each with its caption. All but the first are insets.
    overview: list[tuple[shapely.Polygon, str]]
    to_scale: bool


def lay_out(results: Results, worst: gpd.GeoDataFrame, progress: Progress) -> Geography:
    crs = _map_crs(results.pipes)
    pipes, zones = reproject(results.pipes, crs), reproject(results.zones, crs)
    if undrawn := int(pipes.geometry.isna().sum()):
        text = tr("{count:,} pipes have no coordinates. They are in the figures, but on no map.", count=undrawn)
        progress.notify("pipes-undrawn", text)
    areas = gpd.GeoDataFrame({"leak": []}, geometry=[]) if results.areas is None else results.areas
    areas = reproject(areas, crs)
    everything = _view_of(np.append(pipes.geometry.to_numpy(), areas.geometry.to_numpy()), shapely.box(0, 0, 1, 1))
    views, extents, contours = [], [], []
    sheets, shapes = pipes.sheet.to_numpy(), pipes.geometry.to_numpy()
    pressure_m = pipes.pressure_m.to_numpy(dtype=float)
    for done, (sheet, outline) in enumerate(zip(zones.sheet, zones.geometry)):
        progress.step(done / len(zones))
        own = sheets == sheet
        lines = shapes[own]
        tight, wide = _view_of(lines, _view_of(outline, everything)), _view_of(np.append(lines, [outline]), everything)
        views.append(wide if wide.length <= _MOST_WIDENING * tight.length else tight)
        # What lies outside the named zones is scattered all around them.
        framed = zones.zone.iloc[done] != "" or len(zones) == 1
        extents.append(_view_of(np.append(lines, [outline] * (len(zones) > 1))) if framed else None)
        # Zone by zone, since pressure jumps at a closed boundary.
        contours += [(sheet, *found) for found in pressure_contours(lines, pressure_m[own])]
    traced = pd.DataFrame(contours, columns=["sheet", "pressure_m", "geometry"]).astype(
        {"sheet": int, "pressure_m": float}
    )
    worst = reproject(worst, crs)
    middles = shapely.line_interpolate_point(worst.geometry.to_numpy(), 0.5, normalized=True)
    to_scale = undrawn < len(pipes) and (crs is not None or _drawn_in_metres(pipes))
    groups = frames(np.array(extents, dtype=object), zones.supplied_m3d.to_numpy(dtype=float))
    return Geography(
        pipes[
            ["id", "zone", "sheet", "basis", "shared_by", "rank", "leak_m3d", "leak_m3d_km", "pressure_m", "geometry"]
        ],
        zones[["sheet", "supply_hours", "real_l_conn_d", "real_m3d_km", "geometry"]].assign(
            zone=zones.zone.map(zone_name)
        ),
        gpd.GeoDataFrame(traced, geometry=gpd.GeoSeries(traced["geometry"].tolist()), crs=crs),
        gpd.GeoDataFrame(pd.DataFrame(worst[["sheet", "place", "id"]]), geometry=list(middles), crs=crs),
        areas[["geometry"]].assign(label=areas.leak.map(area_label).astype(object)),
        gpd.GeoSeries(views, crs=crs),
        [(frame.view, _caption(frame, groups, to_scale and crs is not None)) for frame in groups] or [(everything, "")],
        to_scale,
    )


def _caption(frame: Frame, groups: list[Frame], placed: bool) -> str:
    if frame is groups[0]:
        return tr("Main map") if len(groups) > 1 else ""
    return _whereabouts(frame, groups[0]) if placed else tr("Inset")


def _map_crs(pipes: gpd.GeoDataFrame) -> Any:
    """The pipes' own if it measures true metres; degrees, feet and Web Mercator give way to a local projection."""
    local = metric_crs(pipes)
    if local is None:
        return None
    sample = pipes.geometry.dropna().iloc[:200]
    drawn, true = (shapely.length(lines.to_numpy()).sum() for lines in (sample, sample.to_crs(local)))
    return pipes.crs if abs(drawn - true) <= _DISTORTION * true else local


def _drawn_in_metres(pipes: gpd.GeoDataFrame) -> bool:
    drawn = shapely.length(pipes.geometry.to_numpy())
    return bool(((drawn / pipes.length_m - 1).abs()[np.isfinite(drawn)]).median() <= _AGREEMENT)


def _view_of(shapes: object, otherwise: Any = None) -> Any:
    """A rectangle around the shapes, with some room."""
    xy = shapely.get_coordinates(shapes)
    if not len(xy):
        return otherwise
    padding = _PADDING * np.ptp(xy, axis=0).max() or 1.0
    return shapely.box(*(xy.min(axis=0) - padding), *(xy.max(axis=0) + padding))


def frames(views: np.ndarray, weights: np.ndarray) -> list[Frame]:
    """From each zone's rectangle, or None. The group of most weight comes first, and the others are its insets."""
    groups = [[row] for row in np.flatnonzero(~shapely.is_missing(views)).tolist()]
    bounds = shapely.bounds(views[[group[0] for group in groups]])
    while len(groups) > 1:
        low, high = bounds[:, :2], bounds[:, 2:]
        gaps = np.linalg.norm(np.maximum(low[:, None] - high, low - high[:, None]).clip(0), axis=2)
        np.fill_diagonal(gaps, np.inf)
        sizes = (high - low).max(axis=1)
        near = gaps <= _NEAR * np.maximum(sizes[:, None], sizes)
        if not near.any() and len(groups) <= MOST_FRAMES:
            break
        nearest = np.where(near | ~near.any(), gaps, np.inf).argmin()
        first, second = sorted(divmod(int(nearest), len(groups)))
        groups[first] += groups.pop(second)
        bounds[first] = [*low[[first, second]].min(axis=0), *high[[first, second]].max(axis=0)]
        bounds = np.delete(bounds, second, axis=0)
    found = [Frame(shapely.box(*box), tuple(sorted(group))) for group, box in zip(groups, bounds)]
    return sorted(found, key=lambda frame: -np.nansum(weights[list(frame.members)]))


def _whereabouts(inset: Frame, main: Frame) -> str:
    """For coordinates in metres, with north up."""
    east, north = shapely.get_coordinates(inset.view.centroid)[0] - shapely.get_coordinates(main.view.centroid)[0]
    compass = (
        *(tr("north"), tr("north-east"), tr("east"), tr("south-east")),
        *(tr("south"), tr("south-west"), tr("west"), tr("north-west")),
    )
    km = np.hypot(east, north) / 1000
    return tr(
        "{distance} km {direction} of the main map",
        distance=f"{km:,.{int(km < 10)}f}",
        direction=compass[round(np.degrees(np.arctan2(east, north)) / 45) % 8],
    )

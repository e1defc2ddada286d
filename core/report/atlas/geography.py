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
from .overview import Frame, frames, view_of, whereabouts
from .results import Results
from .summary import area_label
from .wording import zone_name

#: How far a scale bar may be off: in a projection, and where only the pipes' stated lengths vouch for it.
_DISTORTION, _AGREEMENT = 0.005, 0.05
#: A zone's map shows its whole outline, unless that shrinks the pipes by more than this.
_MOST_WIDENING = 2.0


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
    everything = view_of(np.append(pipes.geometry.to_numpy(), areas.geometry.to_numpy()), shapely.box(0, 0, 1, 1))
    views, extents, contours = [], [], []
    sheets, shapes, pressure_m = (
        pipes.sheet.to_numpy(),
        pipes.geometry.to_numpy(),
        pipes.pressure_m.to_numpy(dtype=float),
    )
    for done, (sheet, outline) in enumerate(zip(zones.sheet, zones.geometry)):
        progress.step(done / len(zones))
        own = sheets == sheet
        lines = shapes[own]
        tight, wide = view_of(lines, view_of(outline, everything)), view_of(np.append(lines, [outline]), everything)
        views.append(wide if wide.length <= _MOST_WIDENING * tight.length else tight)
        # What lies outside the named zones is scattered all around them.
        framed = zones.zone.iloc[done] != "" or len(zones) == 1
        extents.append(view_of(np.append(lines, [outline] * (len(zones) > 1))) if framed else None)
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
    return whereabouts(frame, groups[0]) if placed else tr("Inset")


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

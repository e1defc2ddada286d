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
from .sheets import worst_pipes
from .summary import area_label
from .wording import zone_name

#: How far a scale bar may be off: in a projection, and where only the pipes' stated lengths vouch for it.
_DISTORTION, _AGREEMENT = 0.005, 0.05
_PADDING = 0.05


@dataclass(frozen=True, eq=False)
class Geography:
    pipes: gpd.GeoDataFrame
    zones: gpd.GeoDataFrame
    contours: gpd.GeoDataFrame
    worst: gpd.GeoDataFrame
    areas: gpd.GeoDataFrame
    #: The rectangle that each zone's map shows, and the summary's.
    views: gpd.GeoSeries
    overview: shapely.Polygon
    to_scale: bool


def lay_out(results: Results, progress: Progress) -> Geography:
    crs = _map_crs(results.pipes)
    pipes, zones = reproject(results.pipes, crs), reproject(results.zones, crs)
    if undrawn := int(pipes.geometry.isna().sum()):
        progress.warn(tr("{count:,} pipes have no coordinates. They are in the figures, but on no map.", count=undrawn))
    areas = gpd.GeoDataFrame({"leak": []}, geometry=[]) if results.areas is None else results.areas
    areas = reproject(areas, crs)
    overview = _view(np.concatenate([pipes.geometry.to_numpy(), areas.geometry.to_numpy()]), shapely.box(0, 0, 1, 1))
    views, contours = [], []
    for done, (sheet, outline) in enumerate(zip(zones.sheet, zones.geometry)):
        progress.step(done / len(zones))
        own = pipes[pipes.sheet == sheet]
        lines = own.geometry.to_numpy()
        views.append(_view(lines, _view(np.array([outline]), overview)))
        # Zone by zone, since pressure jumps at a closed boundary.
        contours += [(sheet, *found) for found in pressure_contours(lines, own.pressure_m.to_numpy(dtype=float))]
    traced = pd.DataFrame(contours, columns=["sheet", "pressure_m", "geometry"]).astype(
        {"sheet": int, "pressure_m": float}
    )
    worst = worst_pipes(pipes)
    middles = shapely.line_interpolate_point(worst.geometry.to_numpy(), 0.5, normalized=True)
    return Geography(
        pipes[["id", "zone", "sheet", "basis", "leak_m3d", "leak_m3d_km", "pressure_m", "geometry"]],
        zones[["sheet", "geometry"]].assign(zone=zones.zone.map(zone_name)),
        gpd.GeoDataFrame(traced, geometry=gpd.GeoSeries(traced["geometry"].tolist()), crs=crs),
        gpd.GeoDataFrame(pd.DataFrame(worst[["sheet", "place", "id"]]), geometry=list(middles), crs=crs),
        areas[["geometry"]].assign(label=areas.leak.map(area_label).astype(object)),
        gpd.GeoSeries(views, crs=crs),
        overview,
        undrawn < len(pipes) and (crs is not None or _drawn_in_metres(pipes)),
    )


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


def _view(shapes: np.ndarray, otherwise: shapely.Polygon) -> shapely.Polygon:
    xy = shapely.get_coordinates(shapes)
    if not len(xy):
        return otherwise
    padding = _PADDING * np.ptp(xy, axis=0).max() or 1.0
    return shapely.box(*(xy.min(axis=0) - padding), *(xy.max(axis=0) + padding))

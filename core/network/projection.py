"""Distances on the ground, whatever the CRS."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import geopandas as gpd
import numpy as np
import shapely
from pyproj import CRS, Transformer

from ..errors import InputError
from ..progress import Progress
from ..text import tr
from .model import Network
from .schema import TABLES


def metric_crs(shapes: gpd.GeoDataFrame | gpd.GeoSeries) -> Any:
    """A projection centred on the shapes in which a unit is a true metre, to 0.01 % within 90 km.

    None where the shapes have no place on the globe; their coordinates are then taken as metres.
    """
    crs = shapes.crs
    if crs is None or crs.geodetic_crs is None:
        return None
    xy = shapely.get_coordinates(shapes.geometry.to_numpy())
    if not len(xy):
        return None
    # The median, since one stray feature must not move the centre.
    lon, lat = Transformer.from_crs(crs, "EPSG:4326", always_xy=True).transform(*np.median(xy, axis=0))
    if not (abs(lon) <= 360 and abs(lat) <= 90):
        raise InputError(
            tr("The coordinates do not fit the CRS {crs}. Assign the layer the CRS it was drawn in.", crs=crs.name)
        )
    return CRS.from_dict({"proj": "tmerc", "lat_0": round(lat, 2), "lon_0": round(lon, 2), "datum": "WGS84"})


def projector(shapes: gpd.GeoDataFrame) -> Callable[[np.ndarray], np.ndarray]:
    """Turns rows of x and y, in the CRS of these shapes and near them, into true metres."""
    metric, crs = metric_crs(shapes), shapes.crs
    if metric is None:
        unit_m = crs.axis_info[0].unit_conversion_factor if crs is not None and crs.axis_info else 1.0
        return lambda xy: xy * unit_m
    transformer = Transformer.from_crs(crs, metric, always_xy=True)
    return lambda xy: np.column_stack(transformer.transform(xy[:, 0], xy[:, 1]))


def reproject(shapes: Any, crs: Any) -> Any:
    """`shapes` in `crs`. Where either has no CRS, the coordinates are kept as they are."""
    if crs is None or shapes.crs is None:
        return shapes.set_crs(crs, allow_override=True)
    return shapes.to_crs(crs)


def transformed(xy: np.ndarray, source: Any, target: Any) -> np.ndarray:
    """Like `reproject`, for rows of x and y."""
    if source is None or target is None or not len(xy):
        return xy
    return np.column_stack(Transformer.from_crs(source, target, always_xy=True).transform(*np.ascontiguousarray(xy.T)))


def located(network: Network, crs: Any, progress: Progress) -> Network:
    """The model with its coordinates declared to be in `crs`. They are not moved."""
    if crs is None:
        if network.crs is None:
            progress.notify(
                "no-crs", tr("The model has no CRS, so it may not line up with other layers. Set CRS if you know it.")
            )
        return network
    mapped = [name for name, table in TABLES.items() if table.geometry]
    result = network.with_frames(**{name: network.table(name).set_crs(crs, allow_override=True) for name in mapped})
    if crs.is_geographic:
        # Raises if the numbers cannot be degrees.
        metric_crs(result.junctions)
    return result

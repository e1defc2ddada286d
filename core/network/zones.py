"""Which zone a place lies in, from users' polygons."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import shapely

from ..errors import InputError
from ..progress import Progress
from ..text import listing, tr
from .model import Network
from .projection import reproject
from .schema import LINK_TABLES, NODE_TABLES, PLACED_TABLES

#: Smaller overlaps, as a share of the smaller polygon, are slivers along a shared border.
_SLIVER = 1e-4
_LINE = shapely.GeometryType.LINESTRING


def zone_names(
    shapes: gpd.GeoDataFrame | gpd.GeoSeries, zones: gpd.GeoDataFrame, progress: Progress | None = None
) -> np.ndarray:
    """The `zone` of the polygon that holds each point or line's midpoint; "" where none does.

    Polygons of one name are one zone. Where several hold a place the smallest wins, so a district drawn inside
    a larger zone keeps its own; among equals, the first name in alphabetical order.
    """
    xy = places(np.asarray(getattr(shapes, "geometry", shapes), dtype=object))
    return zones_at(xy, reproject(zones, getattr(shapes, "crs", None)), progress or Progress())


def zones_at(xy: np.ndarray, zones: gpd.GeoDataFrame, progress: Progress) -> np.ndarray:
    """Like `zone_names`, for coordinates in the zones' own CRS."""
    polygons, names = _polygons(zones, progress)
    x, y = xy.T
    by_x = np.argsort(x)
    x, y = x[by_x], y[by_x]
    found = np.full(len(x), len(names))
    shapely.prepare(polygons)
    for position, (west, south, east, north) in enumerate(shapely.bounds(polygons)):
        progress.check()
        strip = slice(int(np.searchsorted(x, west)), int(np.searchsorted(x, east, side="right")))
        near = strip.start + np.flatnonzero((y[strip] >= south) & (y[strip] <= north) & (found[strip] == len(names)))
        found[near[shapely.intersects_xy(polygons[position], x[near], y[near])]] = position
    result = np.empty(len(x), dtype=object)
    result[by_x] = np.append(names, "")[found]
    return result


def assign_zones(network: Network, zones: gpd.GeoDataFrame, progress: Progress) -> Network:
    """Set the zone of every node, link, fitting and customer. Those without a place keep the zone they had."""
    tables = {name: network.table(name) for name in (*NODE_TABLES, *LINK_TABLES, *PLACED_TABLES, "unattached")}
    shapes = np.concatenate([table.geometry.to_numpy() for table in tables.values()])
    placed = ~(shapely.is_missing(shapes) | shapely.is_empty(shapes))
    if not placed.any():
        raise InputError(tr("The model has no coordinates, so zone polygons cannot be laid over it. Leave them out."))
    names = zone_names(gpd.GeoSeries(shapes, crs=network.crs), zones, progress)
    if not (names != "").any():
        raise InputError(tr("No part of the model lies in a zone polygon. Check that both have the right CRS."))
    names[~placed] = np.concatenate([table.zone.to_numpy() for table in tables.values()])[~placed]
    parts = np.split(names, np.cumsum([len(table) for table in tables.values()])[:-1])
    zoned = network.with_(**{name: table.assign(zone=part) for (name, table), part in zip(tables.items(), parts)})
    _report_outside(zoned, zones, progress)
    return zoned


def places(shapes: np.ndarray) -> np.ndarray:
    """One x, y for each shape: a line's midpoint, a point on anything else, NaN where there is no shape."""
    points = shapes.copy()
    kinds = shapely.get_type_id(shapes)
    lines = kinds == _LINE
    others = (kinds > 0) & ~lines
    points[lines] = shapely.line_interpolate_point(shapes[lines], 0.5, normalized=True)
    points[others] = shapely.point_on_surface(shapes[others])
    known, at = shapely.get_coordinates(points, return_index=True)
    xy = np.full((len(shapes), 2), np.nan)
    xy[at] = known
    xy[~np.isfinite(xy).all(axis=1)] = np.nan
    return xy


def area_parts(shapes: np.ndarray | shapely.Geometry) -> np.ndarray:
    """The single, valid polygons in these, without the lines and points that a repair leaves."""
    parts = shapely.get_parts(shapely.get_parts(shapely.make_valid(shapes)))
    return parts[shapely.area(parts) > 0]


def _polygons(zones: gpd.GeoDataFrame, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """Valid single polygons and their names, in order of precedence."""
    shapes = shapely.force_2d(zones.geometry.to_numpy())
    names = np.array([str(name) for name in zones["zone"]], dtype=object)
    shapes[~np.isfinite(shapely.bounds(shapes)).all(axis=1)] = None
    invalid = ~shapely.is_valid(shapes) & ~shapely.is_missing(shapes)
    if invalid.any():
        shapes[invalid] = shapely.make_valid(shapes[invalid])
        progress.notify(
            "zones-repaired",
            tr("Invalid zone polygons were repaired: {zones}.", zones=listing(sorted(set(names[invalid])))),
        )
    # A repair may give a collection that holds a multipolygon.
    groups, group_owner = shapely.get_parts(shapes, return_index=True)
    parts, part_group = shapely.get_parts(groups, return_index=True)
    areas = shapely.area(parts)
    parts, owner, areas = parts[areas > 0], group_owner[part_group][areas > 0], areas[areas > 0]
    if not len(parts):
        raise InputError(tr("The zone layer holds no polygon. Choose another layer, or leave it out."))
    flat = sorted(set(np.delete(names, owner)))
    if flat:
        progress.notify(
            "zones-without-area", tr("Zone features without an area were left out: {zones}.", zones=listing(flat))
        )
    # Rounded, so that equal areas stay equal after reprojection.
    order = np.lexsort((names[owner].astype(str), np.round(np.log(areas), 3)))
    _report_overlaps(parts[order], names[owner][order], progress)
    return parts[order], names[owner][order]


def _report_overlaps(polygons: np.ndarray, names: np.ndarray, progress: Progress) -> None:
    first, second = shapely.STRtree(polygons).query(polygons, predicate="intersects")
    rivals = (first < second) & (names[first] != names[second])
    first, second = first[rivals], second[rivals]
    real = shapely.area(shapely.intersection(polygons[first], polygons[second])) > _SLIVER * shapely.area(
        polygons[first]
    )
    pairs = sorted({f"{inner} / {outer}" for inner, outer in zip(names[first[real]], names[second[real]])})
    if pairs:
        progress.notify(
            "zones-overlap",
            tr(
                "Zones overlap: {pairs}. What lies in both goes to the smaller polygon, named first.",
                pairs=listing(pairs),
            ),
        )


def _report_outside(network: Network, zones: gpd.GeoDataFrame, progress: Progress) -> None:
    pipes = network.pipes[network.pipes.zone == ""]
    junctions = int((network.junctions.zone == "").sum())
    if len(pipes) or junctions:
        progress.notify(
            "outside-zones",
            tr(
                "{pipes:,} pipes ({km:,.2f} km) and {junctions:,} junctions lie outside every zone.",
                pipes=len(pipes),
                km=pipes.length_m.sum() / 1000,
                junctions=junctions,
            ),
        )
    empty = sorted(set(map(str, zones["zone"])) - set(network.pipes.zone))
    if empty:
        progress.notify("zones-without-pipes", tr("These zones hold no pipe: {zones}.", zones=listing(empty)))

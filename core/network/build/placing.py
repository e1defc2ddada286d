"""Equipment finds its place on the pipes. Sources and tanks become nodes; pumps, valves and meters short links."""

from __future__ import annotations

from itertools import chain

import numpy as np
import pandas as pd
import shapely

from ...text import tr
from ..graph import components
from .draft import Draft
from .issues import links
from .layers import note
from .lines import TOUCH_M, Lines, M, as_complex, firsts, norm, rounded, tips
from .proximity import point_tree
from .snapping import loose_nodes

#: The length on the map of a pump or valve.
LINK_M = 0.2
#: Valves that EPANET refuses directly on a source or tank.
NEED_A_PIPE = ("PRV", "PSV", "FCV")


def place_stores(lines: Lines, stores: pd.DataFrame, draft: Draft) -> tuple[Lines, pd.DataFrame]:
    """The sources and tanks that are on the network, with x and y those of their node."""
    if stores.empty:
        return lines, stores
    stations, distance = _store_stations(lines, stores, draft)
    placed = distance <= draft.settings.reach_m
    _note_distances(stores, lines.at(stations)[:, :2], distance, placed, np.ones(len(stores), bool), draft)
    stores, stations = stores[placed], lines.settle(stations[placed])
    xy = lines.at(stations)[:, :2]
    lines = lines.split(stations)
    node = point_tree(lines.node_xy).query(xy)[1]
    stores = stores.assign(x=lines.node_xy[node, 0], y=lines.node_xy[node, 1])
    taken = pd.Series(node).duplicated().to_numpy()
    message = tr("Lies on the same node as another source or tank, and was left out. Draw a pipe between them.")
    note("not_placed", stores, taken, draft, message)
    stores = stores[~taken].reset_index(drop=True)
    return (_gather_inlets(lines, stores, draft) if len(stores) else lines), stores


def _store_stations(lines: Lines, stores: pd.DataFrame, draft: Draft) -> tuple[np.ndarray, np.ndarray]:
    """The nearest place on a pipe, or a node where one is about as near."""
    shapes, centres = stores["geometry"].to_numpy(), stores[["x", "y"]].to_numpy()
    stations, distance = lines.nearest(shapes, centres)
    store, node, _ = _nodes_near(
        lines, shapes, np.minimum(distance + draft.settings.tolerance_m, draft.settings.reach_m)
    )
    # A polygon holds many nodes; its pipes end in it.
    passing = (shapely.get_dimensions(shapes[store]) == 2) & ~loose_nodes(lines)[node]
    best = firsts(store, passing, rounded(norm(lines.node_xy[node] - centres[store])), node)
    stations[store[best]] = lines.stations[lines.node_points][node[best]]
    return stations, distance


def _nodes_near(lines: Lines, shapes: np.ndarray, within_m: np.ndarray | float) -> tuple[np.ndarray, ...]:
    """Pairs of a shape and a node, and the distance between them."""
    radius = np.broadcast_to(within_m, len(shapes)) + TOUCH_M
    low, high = np.hsplit(shapely.bounds(shapes), 2)
    found = point_tree(lines.node_xy).query_ball_point((low + high) / 2, norm(high - low) / 2 + radius)
    shape = np.repeat(np.arange(len(shapes)), list(map(len, found)))
    node = np.fromiter(chain.from_iterable(found), int)
    distance = shapely.distance(shapes[shape], shapely.points(lines.node_xy[node]))
    near = distance <= radius[shape]
    return shape[near], node[near], rounded(distance[near])


def _gather_inlets(lines: Lines, stores: pd.DataFrame, draft: Draft) -> Lines:
    """Inlets and outlets are often drawn up to a tank's wall, and do not touch each other."""
    home = lines.node_at(stores[["x", "y"]].to_numpy())
    store, node, distance = _nodes_near(lines, stores["geometry"].to_numpy(), draft.settings.reach_m)
    nearest = firsts(node, distance, store)
    owner = np.full(len(lines.node_xy), -1)
    owner[node[nearest]], owner[home] = store[nearest], np.arange(len(home))
    # Pipes that meet in the yard are joined to the tank once, not at each loose end.
    at_ends = owner[lines.ends]
    yard = components(len(lines.node_xy), lines.ends[(at_ends[:, 0] == at_ends[:, 1]) & (at_ends[:, 0] >= 0)])
    nearest = nearest[loose_nodes(lines)[node[nearest]] & ~np.isin(yard[node[nearest]], yard[home])]
    moving = node[nearest[firsts(yard[node[nearest]], distance[nearest], node[nearest])]]
    node_xy = lines.node_xy.copy()
    node_xy[moving] = lines.node_xy[home[owner[moving]]]
    message = tr("Its end was joined to {store}. Check that it is an inlet or outlet.")
    shifts = links(lines.node_xy[moving], node_xy[moving])
    names = stores.asset_id.to_numpy()[owner[moving]]
    draft.note("snapped", lines, lines.node_lines[moving], message, shifts, store=names)
    return lines.with_nodes_at(node_xy)


def bridge_gaps(lines: Lines, devices: pd.DataFrame, draft: Draft) -> Lines:
    """Add a pipe where the pipes stop on each side of a pump, valve or meter."""
    if devices.empty:
        return lines
    xy, shapes = devices[["x", "y"]].to_numpy(), devices["geometry"].to_numpy()
    pairs = np.r_[_facing_ends(lines, xy, draft.settings.reach_m), _line_ends(lines, shapes, xy, draft)]
    pairs = np.unique(np.sort(pairs, axis=1), axis=0)
    if not len(pairs):
        return lines
    points = lines.points[lines.node_points][pairs]
    points[:, 0, M], points[:, 1, M] = 0.0, norm(points[:, 1] - points[:, 0])
    host = lines.node_lines[pairs[:, 0]]
    message = tr("Extended by {length:.2f} m across the gap in which a pump, valve or meter lies.")
    draft.note("bridged", lines, host, message, links(points[:, 0, :2], points[:, 1, :2]), length=points[:, 1, M])
    draft.added_m += float(points[:, 1, M].sum())
    first = np.r_[lines.first, lines.first[-1] + 2 * np.arange(1, len(pairs) + 1)]
    return Lines(np.r_[lines.points, points.reshape(-1, 4)], first, np.r_[lines.part, lines.part[host]])


def _facing_ends(lines: Lines, xy: np.ndarray, reach_m: float) -> np.ndarray:
    loose = np.flatnonzero(loose_nodes(lines))
    if len(loose) < 2:
        return np.empty((0, 2), int)
    distance, found = point_tree(lines.node_xy[loose]).query(xy, 2, distance_upper_bound=reach_m)
    two = np.isfinite(distance[:, 1])
    pairs, distance = loose[found[two]], distance[two, 0]
    near = lines.near(xy[two], reach_m)
    to_pipe = near.groupby("point").distance.min().reindex(range(len(pairs))).to_numpy()
    heading = lines.headings.ravel()[firsts(lines.ends.ravel())][pairs]
    across = as_complex(lines.node_xy[pairs[:, ::-1]] - lines.node_xy[pairs])
    facing = ((heading.conjugate() * across).real < -0.5 * np.abs(across)).all(axis=1)
    return pairs[facing & (distance <= to_pipe + LINK_M)]


def _line_ends(lines: Lines, shapes: np.ndarray, middles: np.ndarray, draft: Draft) -> np.ndarray:
    """The nodes at the two ends of equipment drawn as a line where there is no pipe."""
    drawn = np.flatnonzero(shapely.get_dimensions(shapes) == 1)
    drawn = np.delete(drawn, lines.near(middles[drawn], 10 * TOUCH_M).point.unique().astype(int))
    distance, pairs = point_tree(lines.node_xy).query(tips(shapes[drawn]))
    near = distance.max(axis=1, initial=0) <= np.minimum(draft.settings.reach_m, shapely.length(shapes[drawn]) / 2)
    return pairs[near & (pairs[:, 0] != pairs[:, 1])]


def nearest_pipes(lines: Lines, table: pd.DataFrame, reach_m: float, draft: Draft) -> tuple[np.ndarray, ...]:
    """Each feature's station on its pipe, how far off that is, and how many pipes within reach are as near."""
    xy = table[["x", "y"]].to_numpy()
    near = lines.near(xy, reach_m)
    point = near.point.to_numpy()
    # On a junction: the pipe of the valve's own size, else the branch; for a pump or hydrant, the main.
    size, own = draft.column("diameter_mm", lines)[near.line], table.diameter_mm.to_numpy()[point]
    on_main = table["type"].isin(["pump", "hydrant"]).to_numpy()[point]
    misfit = np.where(np.isnan(own), np.where(on_main, -size, size), abs(size - own))
    tied = (near.distance <= near.groupby("point").distance.transform("min") + 2 * TOUCH_M).to_numpy()
    best = near.iloc[firsts(point, ~tied, misfit, near.line.to_numpy(), rounded(near.distance))]
    stations, distance = np.zeros(len(xy)), np.zeros(len(xy))
    stations[best.point], distance[best.point] = best.station, best.distance
    if (far := ~np.isin(np.arange(len(xy)), point)).any():
        stations[far], distance[far] = lines.nearest(shapely.points(xy[far]), xy[far])
    return stations, distance, np.bincount(near[tied].drop_duplicates(["point", "line"]).point, minlength=len(xy))


def locate_devices(lines: Lines, devices: pd.DataFrame, draft: Draft) -> pd.DataFrame:
    """The devices that are within reach of a pipe, with the `station` of each."""
    stations, distance, rivals = nearest_pipes(lines, devices, draft.settings.reach_m, draft)
    placed = rivals > 0
    _note_distances(devices, lines.at(stations)[:, :2], distance, placed, devices.working.to_numpy(), draft)
    message = tr("Lies where {count} pipes meet, and was put on pipe {pipe}. Move it onto the pipe it belongs to.")
    pipe = draft.column("asset_id", lines)[lines.line_at(stations)]
    matters = ~devices["type"].isin(["isolation", "TCV"]) | (devices.status == "closed") | devices.setting.notna()
    note("doubtful_place", devices, matters & (rivals > 2), draft, message, count=rivals, pipe=pipe)
    devices = devices.assign(station=stations)[placed]
    return devices.sort_values("station", key=rounded, kind="stable").reset_index(drop=True)


def _note_distances(
    table: pd.DataFrame, xy: np.ndarray, distance: np.ndarray, placed: np.ndarray, working: np.ndarray, draft: Draft
) -> None:
    table = table.assign(geometry=links(table[["x", "y"]].to_numpy(), xy))
    message = tr("Moved {distance:.2f} m onto the nearest pipe.")
    note("moved", table, placed & working & (distance > 2 * TOUCH_M), draft, message, distance=distance)
    message = tr("{id} lies {distance:,.1f} m from the nearest pipe. Move it, or raise EQUIPMENT_DISTANCE.")
    for kind, which in (("not_placed", ~placed & working), ("stray_valve", ~placed & ~working)):
        note(kind, table, which, draft, message, id=table.asset_id, distance=distance)


def cut_in_devices(
    lines: Lines, devices: pd.DataFrame, store_xy: np.ndarray, draft: Draft
) -> tuple[Lines, pd.DataFrame]:
    """Cut a short line for each device; its position is the new column `line`."""
    if devices.empty:
        return lines, devices.assign(line=np.zeros(0, int))
    stations, pump = devices.station.to_numpy(), (devices["type"] == "pump").to_numpy()
    line = lines.line_at(stations)
    # Pumps drawn on one spot are a station: they work side by side, not one after another.
    beside = (
        pump[1:] & pump[:-1] & (np.diff(line) == 0) & (np.diff(stations) <= max(draft.settings.tolerance_m, LINK_M))
    )
    leads = np.r_[True, ~beside]
    bounds = _slots(lines, stations[leads], devices["type"].isin(NEED_A_PIPE).to_numpy()[leads], store_xy)
    pieces = lines.split(bounds.ravel())
    cuts = np.setdiff1d(bounds.ravel(), lines.stations[lines.tips])
    slot = line[leads] + np.searchsorted(cuts, bounds[:, 0], side="right")
    # Only a check valve is a pipe in the model; the others hand their length to the pipe beside them.
    lengthless = (devices["type"] != "check").to_numpy()[leads]
    at_start = bounds[:, 0] == lines.stations[lines.first[line[leads]]]
    points, ends = pieces.points.copy(), pieces.tips
    ahead, behind = slot[lengthless & at_start], slot[lengthless & ~at_start]
    points[ends[ahead + 1, 0], M] = points[ends[ahead, 0], M]
    points[ends[behind - 1, 1], M] = points[ends[behind, 1], M]
    return Lines(points, pieces.first, pieces.part), devices.assign(line=slot[np.cumsum(leads) - 1])


def _slots(lines: Lines, stations: np.ndarray, need_pipe: np.ndarray, store_xy: np.ndarray) -> np.ndarray:
    """Each device's first and last station: near where it lies, with pipe between one and the next."""
    line = lines.line_at(stations)
    start, end = lines.stations[lines.tips[line]].T
    count = np.bincount(line)[line]
    rank = np.arange(len(line)) - np.searchsorted(line, line)
    width = np.minimum(LINK_M, (end - start) / (2 * count + 1))
    packed = np.clip(stations - width / 2 - 2 * width * rank, start + width, end - 2 * width * count)
    low = np.maximum.accumulate(packed) + 2 * width * rank
    bounds = np.column_stack([low, low + width])
    # A device at a node begins there, unless it would then touch another, or a tank that it may not touch.
    at_start = (rank == 0) & (stations - start <= np.minimum(1.5 * LINK_M, end - stations))
    flush = np.column_stack([at_start, (rank == count - 1) & (end - stations <= 1.5 * LINK_M) & ~at_start])
    nodes = lines.ends[line]
    flush &= np.bincount(nodes[flush], minlength=len(lines.node_xy))[nodes] == 1
    flush &= ~(need_pipe[:, None] & np.isin(nodes, lines.node_at(store_xy)))
    return np.where(flush, np.column_stack([start, end]), bounds)

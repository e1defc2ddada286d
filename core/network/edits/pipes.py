"""Pipes that were drawn, split or moved. What was typed stands; the rest comes from the drawing."""

from __future__ import annotations

from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy.spatial import cKDTree
from shapely.ops import substring

from ...progress import Progress
from ...text import listing, tr
from ..build.lines import norm, tips
from ..build.naming import unique_ids
from ..build.settings import Settings
from ..customers.demands import with_use_changed
from ..graph import components
from ..model import Network
from ..projection import metric_crs
from ..schema import PLACED_TABLES
from .checksums import CHECKSUM, changes, in_metres, to_scale
from .zones import follow_zones

_REACH_M = Settings.tolerance_m
_ENDS = ["from_node", "to_node"]


def follow_drawing(network: Network, progress: Progress) -> Network:
    """`network` is as read from its file, unchecked. Whatever stays wrong is left for the checks to report."""
    recorded = CHECKSUM in network.pipes
    edits = changes(network.pipes) if recorded else None
    progress.check()
    swapped = _swapped(network.pipes, edits) if edits is not None else []
    network = replace(network, pipes=network.pipes.drop(columns=CHECKSUM, errors="ignore"))
    if network.pipes.empty or network.junctions.empty or not network.node_ids[network.node_ids != ""].is_unique:
        return network
    edits = _inferred(network, progress) if edits is None else edits
    network = _with_places_mirrored(network, swapped)
    pipes = network.pipes
    blank = (pipes[["id", *_ENDS]] == "").any(axis=1) | pipes.length_m.isna()
    edits["shape"] = (edits["shape"] | blank) & (shapely.length(pipes.geometry.to_numpy()) > 0)
    if edits["shape"].any() and network.junctions.geometry.notna().any():
        network, edits = _redrawn(network, edits, progress)
    return follow_zones(network, (edits.zone & ~edits.new).to_numpy() if recorded else None, progress)


def _swapped(pipes: gpd.GeoDataFrame, edits: pd.DataFrame) -> list[str]:
    """The pipes whose from_node and to_node were typed the other way round, as for turning a check valve."""
    typed = pipes[(edits.ends & ~edits.new).to_numpy()]
    if typed.empty:
        return []
    turned_back = typed.assign(from_node=typed.to_node, to_node=typed.from_node)
    return list(typed["id"][~changes(turned_back).ends.to_numpy()])


def _with_places_mirrored(network: Network, pipe_ids: list[str]) -> Network:
    """`along` counts from the from-node, and what lies on these pipes has not moved."""
    if not pipe_ids:
        return network
    tables = {}
    for name in PLACED_TABLES:
        rows = network.table(name)
        tables[name] = rows.assign(along=rows.along.mask(rows.pipe_id.isin(pipe_ids), 1 - rows.along))
    return network.with_(**tables)


def _inferred(network: Network, progress: Progress) -> pd.DataFrame:
    """Like `changes`, for a file without checksums. Only a pipe that has left its nodes is known to be redrawn."""
    pipes = network.pipes
    shapes_m = in_metres(pipes.geometry, pipes)
    drawn, stated = tips(shapes_m), _places_m(network, pipes[_ENDS].to_numpy())
    off = np.minimum(*(_apart(drawn, ends).max(axis=1) for ends in (stated, stated[:, ::-1]))) > _REACH_M
    new, agrees = (pipes[_ENDS] == "").any(axis=1).to_numpy(), to_scale(pipes, shapes_m)
    scaled = bool(agrees[~off & ~new].sum() >= 0.9 * (~off & ~new).sum())
    if scaled and (odd := ~agrees & ~off & ~new & (shapely.length(shapes_m) > 0) & pipes.length_m.notna()).any():
        text = tr(
            "The length_m of {ids} is not the drawn length, and was kept. If they were redrawn, empty it.",
            ids=listing(pipes["id"][odd]),
        )
        progress.notify("lengths-kept", text, elements=pipes["id"][odd], table="pipes")
    straight = abs(_apart(stated[:, 0], stated[:, 1]) - pipes.length_m.to_numpy()) <= 2 * _REACH_M
    facts = {"shape": off, "length": new, "ends": new, "zone": new, "to_scale": scaled | straight, "new": new}
    return pd.DataFrame({**facts, "parent": pipes.groupby([*_ENDS, "length_m"], dropna=False).ngroup()})


def _redrawn(network: Network, edits: pd.DataFrame, progress: Progress) -> tuple[Network, pd.DataFrame]:
    network, edits = _cut_at_branches(network, edits)
    before = _named(network, edits["shape"].to_numpy())
    if not (before.link_ids.is_unique and before.node_ids.is_unique):
        return before, edits
    own = edits[edits["shape"]]
    rows = before.pipes.loc[own.index].copy()
    shapes_m = in_metres(rows.geometry, before.pipes)
    drawn_m = pd.Series(shapely.length(shapes_m), rows.index)
    # The pieces of one pipe have its checksum, or its ends and length.
    family = own.groupby([own.parent, own.index.to_numpy() * own.new]).ngroup()
    share = drawn_m / drawn_m.groupby(family).transform("sum")
    measured = rows.length_m.isna() | (own.to_scale & ~own.length)
    rows["length_m"] = drawn_m.where(measured, rows.length_m * share.mask(own.length, 1.0))
    rows["connections"] *= share
    ends, added = _ends(before, rows, tips(shapes_m), own.ends.to_numpy())
    moved = (ends != rows[_ENDS]).any(axis=1) & (share == 1)
    rows[_ENDS] = ends
    junctions = pd.concat([before.junctions, added], ignore_index=True) if len(added) else before.junctions
    after = before.with_(junctions=junctions, pipes=pd.concat([before.pipes.drop(rows.index), rows]).sort_index())
    after = _filled(after, rows.index[(moved & ~own.zone) | (rows.zone == "")], network.junctions["id"])
    after = _with_places(before, after, family)
    astray = (_apart(tips(shapes_m), _places_m(after, ends)) > _REACH_M).any(axis=1)
    kept = ~measured & (share == 1) & ~to_scale(rows, shapes_m)
    followed = tr(
        "These pipes were drawn, split or moved, and take their ids, ends, lengths and zones from the drawing: {ids}. "
        "If customers now lie nearer to another pipe, attach them again."
    )
    for code, which, message in (
        ("pipes-follow-drawing", share > 0, followed),
        ("lengths-kept", kept, tr("The stated length_m of {ids} was kept. To use the drawn length, empty it.")),
        ("ends-kept", astray, tr("{ids} do not reach their from_node or to_node, but stay joined. To undo, empty it.")),
    ):
        if which.any():
            progress.notify(
                code, message.format(ids=listing(rows["id"][which])), elements=rows["id"][which], table="pipes"
            )
    if len(added):
        text = tr(
            "Pipes end where the model has no node, so junctions were added, with elevations from their neighbours: "
            "{ids}. If a pipe was meant to join there, snap its end.",
            ids=listing(added["id"]),
        )
        progress.notify("junctions-added", text, elements=added["id"], table="junctions")
    return after, edits


def _cut_at_branches(network: Network, edits: pd.DataFrame) -> tuple[Network, pd.DataFrame]:
    """Split each pipe on which a redrawn one now ends."""
    pipes, own = network.pipes, np.flatnonzero(edits["shape"])
    shapes_m = in_metres(pipes.geometry, pipes)
    drawn = tips(shapes_m[own])
    loose = ~(_apart(drawn, _places_m(network, pipes[_ENDS].to_numpy()[own])) <= _REACH_M)
    points, owner = shapely.points(drawn[loose]), np.repeat(own, 2)[loose.ravel()]
    point, host = shapely.STRtree(shapes_m).query(shapely.buffer(points, _REACH_M), "intersects")
    point, host = point[host != owner[point]], host[host != owner[point]]
    along_m, length_m = shapely.line_locate_point(shapes_m[host], points[point]), shapely.length(shapes_m[host])
    inside = ~np.isin(point, point[np.minimum(along_m, length_m - along_m) <= _REACH_M])
    pieces = {}
    for pipe, cuts in pd.Series(along_m[inside]).groupby(host[inside]):
        cuts = np.sort(cuts)
        shares = [0.0, *cuts[np.diff(cuts, prepend=0) > _REACH_M] / shapes_m[pipe].length, 1.0]
        pieces[pipe] = [substring(pipes.geometry[pipe], *span, normalized=True) for span in zip(shares, shares[1:])]
    if not pieces:
        return network, edits
    rows = np.repeat(pipes.index, [len(pieces.get(pipe, [0])) for pipe in pipes.index])
    shapes, cut = pipes.geometry.to_numpy()[rows], np.isin(rows, list(pieces))
    shapes[cut] = np.array([piece for pipe in sorted(pieces) for piece in pieces[pipe]], dtype=object)
    edits = edits.iloc[rows].reset_index(drop=True)
    edits.loc[cut, ["shape", "ends"]] = True, False
    # A new pipe has no checksum to make one family of its pieces.
    fresh = cut & edits.new
    edits.loc[fresh, "parent"] = -1 - rows[fresh].to_numpy()
    edits.loc[fresh, ["new", "zone"]] = False
    edits.loc[cut & edits.length, ["length", "to_scale"]] = False
    return network.with_(pipes=pd.DataFrame(pipes).iloc[rows].assign(geometry=shapes)), edits


def _named(network: Network, redrawn: np.ndarray) -> Network:
    """An id from its place for each that has none or repeats one. The piece at the from-node keeps a split pipe's."""
    pipes, junctions = network.pipes, network.junctions
    start = tips(in_metres(pipes.geometry, pipes))[:, 0]
    far = _apart(start, _places_m(network, pipes.from_node.to_numpy()))
    repeats = pipes["id"].iloc[np.lexsort((far, redrawn))].duplicated().sort_index()
    lacking = redrawn & (repeats | (pipes["id"] == ""))
    ids = pipes["id"].to_numpy(copy=True)
    ids[lacking] = _ids_at(tips(pipes.geometry.to_numpy()[lacking]).mean(axis=1), "PIPES", network)
    names, blank = junctions["id"].to_numpy(copy=True), (junctions["id"] == "") & junctions.geometry.notna()
    names[blank] = _ids_at(tips(junctions.geometry.to_numpy()[blank])[:, 0], "", network)
    return network.with_(pipes=pipes.assign(id=ids), junctions=junctions.assign(id=names))


def _ids_at(xy: np.ndarray, layer: str, network: Network) -> np.ndarray:
    crs = None if metric_crs(network.junctions[:100]) is None else network.crs
    ids = unique_ids(np.full(len(xy), "", dtype=object), np.full(len(xy), layer, dtype=object), xy, crs, False)
    while (taken := pd.Index(ids, dtype=object).isin([*network.node_ids, *network.link_ids])).any():
        ids[taken] += "_"
    return ids


def _ends(
    network: Network, rows: gpd.GeoDataFrame, drawn: np.ndarray, typed: np.ndarray
) -> tuple[np.ndarray, gpd.GeoDataFrame]:
    """The nodes at the ends of `rows`, and the junctions that must be added for them."""
    ends = rows[_ENDS].to_numpy(dtype=object, copy=True)
    stated, node_xy = _places_m(network, ends), _places_m(network, network.node_ids.to_numpy())
    placed = np.flatnonzero(np.isfinite(node_xy[:, 0]))
    distance, nearest = cKDTree(node_xy[placed]).query(drawn)
    stays = (_apart(drawn, stated) <= _REACH_M) | (typed[:, None] & (ends != ""))
    snaps = ~stays & (distance <= _REACH_M)
    # A node that all its pipes have left was meant to go with them, and keeps its demands.
    link_xy = tips(in_metres(network.links.geometry, network.pipes)).reshape(-1, 2)
    known = np.isfinite(stated[..., 0])
    stays[known] |= cKDTree(link_xy[np.isfinite(link_xy[:, 0])]).query(stated[known])[0] > _REACH_M
    stays |= ~known & np.isin(ends, network.node_ids[~np.isfinite(node_xy[:, 0])])
    ends[snaps] = network.node_ids.to_numpy()[placed[nearest[snaps]]]
    loose = ~stays & ~snaps
    spot = components(int(loose.sum()), cKDTree(drawn[loose]).query_pairs(_REACH_M, output_type="ndarray"))
    xy = tips(rows.geometry.to_numpy())[loose][np.unique(spot, return_index=True)[1]]
    ids = _ids_at(xy, "", network)
    ends[loose] = ids[spot]
    return ends, gpd.GeoDataFrame({"id": ids}, geometry=shapely.points(xy), crs=network.crs)


def _filled(network: Network, unzoned: pd.Index, earlier: pd.Series) -> Network:
    """Zones for the `unzoned` pipes, and zones and elevations for the junctions that were not there `earlier`."""
    junctions, pipes = network.junctions.copy(), network.pipes.copy()
    new = ~junctions["id"].isin(earlier).to_numpy()
    xy = _places_m(network, junctions["id"].to_numpy())
    old = np.flatnonzero(~new & np.isfinite(xy[:, 0]))
    if not len(old):
        return network
    nearest = junctions.iloc[old[cKDTree(xy[old]).query(xy[new])[1]]]
    ends, zones = network.link_ends[: len(pipes)], np.r_[network.nodes.zone, [""]]
    for pipe in unzoned:
        offered = [zone for zone in zones[ends[pipe]] if zone]
        if offered and pipes.zone[pipe] not in offered:
            pipes.loc[pipe, "zone"] = offered[0]
    gaps = new & junctions.elevation_m.isna().to_numpy()
    heights = junctions.elevation_m.to_numpy(copy=True)
    heights[gaps] = nearest.elevation_m.to_numpy()[gaps[new]]
    near = np.isin(ends, np.flatnonzero(gaps)).any(axis=1) & ((ends >= 0) & (ends < len(junctions))).all(axis=1)
    here, there, weight = ends[near].ravel(), ends[near, ::-1].ravel(), np.repeat(1 / pipes.length_m[near].clip(0.1), 2)
    nodes, at = np.unique(here, return_inverse=True)
    # Each gap settles at the mean of its neighbours, which is an even slope along the pipes.
    for _ in range(200 * len(nodes[:1])):
        means = np.bincount(at, weight * heights[there]) / np.bincount(at, weight)
        heights[nodes[gaps[nodes]]] = means[gaps[nodes]]
    junctions["elevation_m"], junctions["filled"] = heights, junctions.filled.mask(gaps, "elevation_m")
    # A zone spreads along a run of new pipes, one pipe a round.
    for _ in range(len(unzoned) + 1):
        zoned, blank = pipes[pipes.zone != ""], unzoned[pipes.zone[unzoned] == ""]
        at_node = dict(zip(np.r_[zoned.from_node, zoned.to_node], np.tile(zoned.zone, 2)))
        offered = [at_node.get(start) or at_node.get(end, "") for start, end in pipes.loc[blank, _ENDS].to_numpy()]
        if not any(offered):
            break
        pipes.loc[blank, "zone"] = offered
    junctions.loc[new, "zone"] = [own or at_node.get(name, "") for name, own in junctions[new][["id", "zone"]].values]
    return network.with_(junctions=junctions, pipes=pipes)


def _with_places(before: Network, after: Network, family: pd.Series) -> Network:
    """Customers, valves and hydrants go to the nearest piece of their pipe, and customers take their use along."""
    pipes, tables = after.pipes, {}
    shapes_m = in_metres(pipes.geometry[family.index], pipes)
    pieces = pd.DataFrame({"family": family.to_numpy(), "piece": np.arange(len(family))})
    for name in PLACED_TABLES:
        rows = after.table(name).copy()
        kin = pd.Series(family.reindex(after.pipe_positions(name)).to_numpy(), name="family")
        pairs = kin[rows.geometry.notna()].dropna().astype(int).rename_axis("row").reset_index().merge(pieces)
        points = in_metres(rows.geometry[pairs.row], pipes)
        pairs["distance"] = shapely.distance(points, shapes_m[pairs.piece])
        pairs["along"] = shapely.line_locate_point(shapes_m[pairs.piece], points, normalized=True)
        best = pairs.sort_values("distance", kind="stable").drop_duplicates("row")
        rows.loc[best.row, "pipe_id"] = pipes["id"].to_numpy()[family.index[best.piece]]
        rows.loc[best.row, "along"] = best.along.to_numpy()
        tables[name] = rows
    at, use = before.pipe_positions("customers"), before.customers.demand_lps.to_numpy()
    joined = [
        ((ends := each.link_ends[at]) >= 0).all(axis=1) & (ends.min(axis=1) < len(each.junctions))
        for each in (before, after)
    ]
    moving = np.isin(at, family.index) & joined[0] & joined[1] & (use > 0)
    if not moving.any() or not before.demands.junction_id.isin(before.junctions["id"]).all():
        return after.with_(**tables)
    emptied = with_use_changed(before, np.where(moving, 0.0, use))
    tables["customers"]["demand_lps"] = emptied.customers.demand_lps
    return with_use_changed(after.with_(demands=emptied.demands, **tables), use)


def _places_m(network: Network, ids: np.ndarray) -> np.ndarray:
    """x and y of the node of each id; NaN if there is none."""
    nodes = network.nodes[network.nodes["id"] != ""]
    shapes = nodes.geometry.set_axis(nodes["id"]).reindex(ids.ravel())
    return tips(in_metres(shapes, network.pipes))[:, 0].reshape(*ids.shape, 2)


def _apart(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return norm(first - second)

"""Lines that touch as drawn: T-junctions, shared vertices, crossings, rings and stretches drawn twice."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...text import tr
from .draft import Draft
from .issues import links
from .lines import TOUCH_M, Lines, as_complex, coincident, rounded

#: Two lines that never part by more than this are one line drawn twice.
SAME_ROUTE_M = 0.05
#: Lines that touch again this near to where they are joined need no second junction; nor does a kink in one line.
JOINED_NEARBY_M = 10.0


def join_touching(lines: Lines, draft: Draft) -> Lines:
    vertex, stations = (np.r_[pair] for pair in zip(_shared_vertices(lines), _vertices_on_segments(lines, draft)))
    draft.progress.check()
    stations = lines.settle(stations[~_joined_nearby(lines, vertex, stations)])
    note_splits(lines, stations, draft)
    draft.progress.check()
    lines = _weld(lines.split(stations), draft)
    return drop_duplicates(split_rings(lines, draft), draft)


def join_crossings(lines: Lines, draft: Draft) -> Lines:
    segments = links(lines.xy[lines.segments], lines.xy[lines.segments + 1])
    one, other = lines.segments[shapely.STRtree(segments).query(segments)]
    apart = lines.line_of[one] != lines.line_of[other]
    one, other = one[apart], other[apart]
    z = as_complex(lines.xy)
    step, other_step, offset = z[one + 1] - z[one], z[other + 1] - z[other], z[other] - z[one]
    turn = _cross(step, other_step)
    turn[np.abs(turn) < 1e-6 * np.abs(step * other_step)] = np.nan
    with np.errstate(invalid="ignore", divide="ignore"):
        share, other_share = _cross(offset, other_step) / turn, _cross(offset, step) / turn
    hit = (np.abs(share - 0.5) <= 0.5 + 1e-6) & (np.abs(other_share - 0.5) <= 0.5 + 1e-6)
    stations = lines.settle(lines.stations[one[hit]] + share[hit].clip(0, 1) * np.abs(step[hit]))
    cuts = np.setdiff1d(stations, lines.stations[lines.tips])
    message = tr("Joined to the pipe that crosses it here.")
    draft.note("crossing", lines, lines.line_at(cuts), message, lines.at(cuts)[:, :2])
    return _weld(lines.split(cuts), draft)


def note_splits(lines: Lines, stations: np.ndarray, draft: Draft) -> None:
    cuts = np.setdiff1d(stations, lines.stations[lines.tips])
    message = tr("Split here, where another pipe meets it.")
    draft.note("t_junction", lines, lines.line_at(cuts), message, lines.at(cuts)[:, :2])


def split_rings(lines: Lines, draft: Draft) -> Lines:
    rings = np.flatnonzero(lines.ends[:, 0] == lines.ends[:, 1])
    draft.note("ring", lines, rings, tr("Ends where it begins, so it was split in two."))
    return lines.split(lines.stations[lines.tips[rings]].mean(axis=1))


def drop_duplicates(lines: Lines, draft: Draft) -> Lines:
    """Keep one of each stretch drawn twice. Pipes of different sizes or materials may share a trench, and stay."""
    kept, twin, apart_m = _twins(lines, draft)
    same = (apart_m <= SAME_ROUTE_M) & ~_differ(lines, kept, twin, draft)
    twin, first = np.unique(twin[same], return_index=True)
    unwanted = np.zeros(len(lines), bool)
    unwanted[twin] = True
    message = tr("{length:,.1f} m lie on top of pipe {other} and were left out. Delete one of the two.")
    return draft.drop("duplicate", lines, unwanted, message, other=draft.column("asset_id", lines)[kept[same][first]])


def note_overlaps(lines: Lines, draft: Draft) -> None:
    kept, twin, apart_m = _twins(lines, draft)
    close = apart_m <= max(draft.settings.tolerance_m, SAME_ROUTE_M)
    twin, first = np.unique(twin[close], return_index=True)
    message = tr("Runs with pipe {other} between the same two nodes. Both were kept; delete one if it is not real.")
    draft.note("overlap", lines, twin, message, other=draft.column("asset_id", lines)[kept[close][first]])


def _twins(lines: Lines, draft: Draft) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Pairs of lines between the same nodes, the better described first, and how far they part."""
    ends = np.sort(lines.ends, axis=1).astype(np.int64)
    route = pd.Series(ends[:, 0] * len(lines.node_xy) + ends[:, 1])
    shared = np.flatnonzero(route.duplicated(keep=False))
    blanks = draft.parts[["diameter_mm", "year"]].isna().sum(axis=1) + draft.parts.material.eq("")
    part = lines.part[shared]
    shared = shared[np.lexsort((part, -rounded(draft.parts.drawn_m.to_numpy()[part]), blanks.to_numpy()[part]))]
    table = pd.DataFrame({"route": route.to_numpy()[shared], "rank": np.arange(len(shared))})
    # A few of each route are enough to compare with, and keep a thousand copies from making a million pairs.
    pairs = table.groupby("route").head(8).merge(table, on="route").sort_values("rank_x", kind="stable")
    one, other = pairs[pairs.rank_x < pairs.rank_y][["rank_x", "rank_y"]].to_numpy().T
    shapes = lines.shapes(shared)
    return shared[one], shared[other], shapely.hausdorff_distance(shapes[one], shapes[other])


def _differ(lines: Lines, one: np.ndarray, other: np.ndarray, draft: Draft) -> np.ndarray:
    size, material = draft.column("diameter_mm", lines), draft.column("material", lines)
    both_named = (material[one] != "") & (material[other] != "")
    return (np.abs(size[one] - size[other]) > 0.5) | (both_named & (material[one] != material[other]))


def _joined_nearby(lines: Lines, vertex: np.ndarray, stations: np.ndarray) -> np.ndarray:
    """Of the stations that touch each vertex, those where all lines have one node near by, or are one line."""
    line = lines.line_at(stations)
    node, along = lines.nearer_end(stations)
    facts = pd.DataFrame({"line": line, "node": node, "station": stations, "along": along})
    by_place = facts.groupby(pd.factorize(as_complex(lines.xy[vertex]))[0], sort=False)
    low, high = by_place.transform("min"), by_place.transform("max")
    kink = (low.line == high.line) & (high.station - low.station <= JOINED_NEARBY_M)
    return (kink | ((low.node == high.node) & (high.along <= JOINED_NEARBY_M))).to_numpy()


def _shared_vertices(lines: Lines) -> tuple[np.ndarray, np.ndarray]:
    """Vertices where lines meet or part, and their stations; not those along which lines run together."""
    place, distinct = pd.factorize(as_complex(lines.xy))
    start, end = place[lines.segments].astype(np.int64), place[lines.segments + 1]
    steps = pd.unique(np.minimum(start, end) * len(distinct) + np.maximum(start, end))
    meeting = np.bincount(np.concatenate(np.divmod(steps, len(distinct))), minlength=len(distinct)) > 2
    meeting[place[lines.tips]] = True
    return np.flatnonzero(meeting[place]), lines.stations[meeting[place]]


def _vertices_on_segments(lines: Lines, draft: Draft) -> tuple[np.ndarray, np.ndarray]:
    """Vertices where a line ends on a segment, or begins or ceases to run along it, with the stations on both."""
    draft.progress.check()
    near = lines.near(lines.xy, TOUCH_M, own_ends=False)
    draft.progress.check()
    vertex, segment, station = near.point.to_numpy(), near.segment.to_numpy(), near.station.to_numpy()
    z = as_complex(lines.xy)
    step = z[segment + 1] - z[segment]
    before, after = (
        np.abs(_cross(z[(vertex + side) % len(z)] - z[segment], step)) <= 2 * TOUCH_M * np.abs(step) for side in (-1, 1)
    )
    joins = np.isin(vertex, lines.tips) | (before != after)
    return np.tile(vertex[joins], 2), np.r_[station[joins], lines.stations[vertex[joins]]]


def _weld(lines: Lines, draft: Draft) -> Lines:
    lines = lines.with_nodes_at(coincident(lines.node_xy, 2 * TOUCH_M))
    slivers = (lines.ends[:, 0] == lines.ends[:, 1]) & (lines.drawn_m < 10 * TOUCH_M)
    return draft.drop("zero_length", lines, slivers, tr("A sliver of {length:.3f} m was left out."))


def _cross(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    return (one.conjugate() * other).imag

"""Lines that nearly touch: gaps between ends, undershoots and overshoots."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...text import tr
from ..graph import components
from .draft import Draft
from .issues import links
from .lines import TOUCH_M, Lines, as_complex, firsts, norm, rounded
from .noding import note_splits
from .proximity import point_tree

#: Places within this many tolerances of each other along the pipes are joined already, and never snap together.
KNOT = 3.0


def close_gaps(lines: Lines, draft: Draft) -> Lines:
    # The slack lets a gap of exactly the tolerance close, though a map's metre is not quite the ground's.
    reach_m = draft.settings.tolerance_m * 1.002
    if reach_m <= TOUCH_M:
        return lines
    was_loose = loose_nodes(lines)[lines.ends]
    lines = _move(lines, _gather_ends(lines, reach_m, draft), draft)
    draft.progress.check()
    free = np.bincount(lines.ends.ravel(), ~was_loose.ravel()) == 0
    lines = _join_to_sides(lines, free & (lines.degree <= 2) | loose_nodes(lines), reach_m, draft)
    return _trim_overshoots(lines, reach_m, draft)


def loose_nodes(lines: Lines) -> np.ndarray:
    """Dead ends, even where two pipes on one route end together."""
    return np.abs(_node_mean(lines, lines.headings)) > 0.9999


def knots(lines: Lines, reach_m: float) -> np.ndarray:
    """A label for each node, equal for nodes that short pipes connect."""
    return lines.groups(lines.span_m <= KNOT * reach_m)


def _node_mean(lines: Lines, values: np.ndarray) -> np.ndarray:
    ends, flat = lines.ends.ravel(), values.ravel()
    return (np.bincount(ends, flat.real) + 1j * np.bincount(ends, flat.imag)) / lines.degree


def _move(lines: Lines, node_xy: np.ndarray, draft: Draft) -> Lines:
    distance = norm(node_xy - lines.node_xy)
    moved = distance > TOUCH_M
    message = tr("Its end was moved {distance:.2f} m to meet another pipe.")
    shifts = links(lines.node_xy[moved], node_xy[moved])
    draft.note("snapped", lines, lines.node_lines[moved], message, shifts, distance=distance[moved])
    return lines.with_nodes_at(node_xy)


def _gather_ends(lines: Lines, reach_m: float, draft: Draft) -> np.ndarray:
    """Where each node goes. Loose ends meet at their centre or at a junction, and none moves beyond the reach."""
    xy, fixed, knot = lines.node_xy, ~loose_nodes(lines), knots(lines, reach_m)
    pairs = point_tree(xy).query_pairs(reach_m, output_type="ndarray")
    pairs = pairs[~fixed[pairs].all(axis=1) & (knot[pairs[:, 0]] != knot[pairs[:, 1]])]
    group = components(len(xy), pairs)
    # Most groups can meet whole. The few that cannot are taken apart, and joined again nearest pair first.
    wrong = norm(_centres(xy, fixed, group) - xy) > reach_m
    wrong |= np.bincount(group, fixed)[group] > 1
    wrong |= pd.Series(group.astype(np.int64) * len(xy) + knot).duplicated().to_numpy()
    tangled = np.isin(group, group[wrong])
    pairs = pairs[tangled[pairs[:, 0]]]
    pairs = pairs[np.lexsort((pairs[:, 1], pairs[:, 0], rounded(norm(xy[pairs[:, 0]] - xy[pairs[:, 1]]))))]
    leader = _untangle(pairs, as_complex(xy).tolist(), fixed.tolist(), knot.tolist(), reach_m, draft)
    return _centres(xy, fixed, np.where(tangled, len(xy) + leader, group))


def _centres(xy: np.ndarray, fixed: np.ndarray, group: np.ndarray) -> np.ndarray:
    weight = np.where(np.bincount(group, fixed)[group] > 0, fixed, 1.0)
    sums = np.column_stack([np.bincount(group, weight * column) for column in xy.T])
    return sums[group] / np.bincount(group, weight)[group, None]


def _untangle(
    pairs: np.ndarray, places: list[complex], fixed: list[bool], knot: list[int], reach_m: float, draft: Draft
) -> np.ndarray:
    leader = list(range(len(places)))
    members: dict[int, list[int]] = {}
    for done, (one, other) in enumerate(pairs.tolist()):
        if done % 10_000 == 0:
            draft.progress.check()
        one, other = leader[one], leader[other]
        if one == other:
            continue
        both = members.get(one, [one]) + members.get(other, [other])
        anchors = [places[node] for node in both if fixed[node]]
        if len(anchors) > 1 or len({knot[node] for node in both}) < len(both):
            continue
        centre = anchors[0] if anchors else sum(places[node] for node in both) / len(both)
        if all(abs(places[node] - centre) <= reach_m for node in both):
            members[one] = both
            for node in both:
                leader[node] = one
    return np.array(leader)


def _join_to_sides(lines: Lines, free: np.ndarray, reach_m: float, draft: Draft) -> Lines:
    """Move ends onto the side of the nearest pipe, and split it there."""
    joins = _nearest_sides(lines, free, reach_m)
    node, stations = joins.point.to_numpy(), lines.settle(joins.station.to_numpy())
    corner, along = lines.nearer_end(stations)
    to_corner = (along <= reach_m) & (norm(lines.node_xy[corner] - lines.node_xy[node]) <= reach_m)
    # A node that is itself on the move is no target; of two that want each other, one stays.
    goal = np.full(len(free), -1)
    goal[node[to_corner]] = corner[to_corner]
    stays = to_corner & (goal[corner] == node) & (node < corner)
    to_corner &= ~np.isin(corner, node[~stays]) & ~stays
    to_side = ~to_corner & ~stays & (along > TOUCH_M)

    node_xy = lines.node_xy.copy()
    node_xy[node[to_corner]] = lines.node_xy[corner[to_corner]]
    node_xy[node[to_side]] = lines.at(stations[to_side])[:, :2]
    cuts = stations[to_side]
    note_splits(lines, cuts, draft)
    moved = _move(lines, node_xy, draft)
    # Cut first and move after, since moving an end shifts the stations.
    pieces = lines.split(cuts)
    ends_xy = pieces.xy[pieces.tips]
    count = 1 + np.bincount(lines.line_at(np.unique(cuts)), minlength=len(lines))
    last = np.cumsum(count) - 1
    ends_xy[last - count + 1, 0], ends_xy[last, 1] = moved.xy[moved.tips[:, 0]], moved.xy[moved.tips[:, 1]]
    return pieces.with_ends_at(ends_xy)


def _nearest_sides(lines: Lines, free: np.ndarray, reach_m: float) -> pd.DataFrame:
    near = lines.near(lines.node_xy, reach_m)
    node, line = near.point.to_numpy(), near.line.to_numpy()
    knot, part = knots(lines, reach_m), lines.groups()
    along = np.abs(lines.stations[lines.tips[line]] - near.station.to_numpy()[:, None])
    joined = ((knot[lines.ends[line]] == knot[node, None]) & (along <= KNOT * reach_m)).any(axis=1)
    # A joint in a main that runs beside another is no junction. Squaring a heading forgets which way it points.
    side = as_complex(lines.xy[near.segment.to_numpy() + 1] - lines.xy[near.segment.to_numpy()])
    axis = _node_mean(lines, lines.headings**2)[node] * np.exp(-2j * np.angle(side))
    beside = (axis.real > 0.7) & (np.abs(_node_mean(lines, lines.headings))[node] < 0.7)
    near = near[~joined & ~beside]
    near = near.iloc[firsts(near.point.to_numpy(), rounded(near.distance), near.station.to_numpy())]
    # Pipes that are joined already move only to connect what would otherwise stay apart.
    node, line = near.point.to_numpy(), near.line.to_numpy()
    near = near[free[node] | (part[node] != part[lines.ends[line, 0]])]
    # Only the nearer end of a short pipe joins a line, or the pipe would collapse onto it.
    near = near.assign(knot=knot[near.point.to_numpy()], distance=rounded(near.distance))
    near = near.sort_values(["distance", "point"]).drop_duplicates(["knot", "line"])
    corner, along = lines.nearer_end(near.station.to_numpy())
    return near[~(near.assign(corner=corner).duplicated(["knot", "corner"]) & (along <= reach_m))]


def _trim_overshoots(lines: Lines, reach_m: float, draft: Draft) -> Lines:
    """Short dead ends that splitting cut off a longer line. A short pipe drawn on its own is real."""
    degree = np.sort(lines.degree[lines.ends], axis=1)
    stubs = (degree[:, 0] == 1) & (degree[:, 1] > 2) & (lines.drawn_m <= reach_m)
    stubs &= draft.column("drawn_m", lines) > KNOT * reach_m
    return draft.drop("overshoot", lines, stubs, tr("Ran {length:.2f} m past the pipe it joins, and was trimmed."))

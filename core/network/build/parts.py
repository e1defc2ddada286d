"""The network's separate parts: those unfed, the links that would join them, and zones traced through them."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely
from scipy.spatial import cKDTree

from ...text import tr
from .draft import Draft
from .lines import TOUCH_M, Lines, firsts, rounded

#: Only the lines of a part that are nearest to another by their vertices are measured exactly.
_CANDIDATES = 30
#: A wider gap is no slip of the pen: it is a separate scheme, or a main that was never drawn.
WIDEST_GAP_M = 200.0


def note_parts(
    lines: Lines, length_m: np.ndarray, closed: np.ndarray, supplies: pd.DataFrame, draft: Draft
) -> np.ndarray:
    """Report islands and unfed parts; return the length of each connected part. `supplies` are sources and tanks."""
    labels, stores = lines.groups(), supplies.node.to_numpy()
    part = labels[lines.ends[:, 0]]
    total_m, fed = np.bincount(part, length_m), np.isin(np.arange(part.max() + 1), labels[stores])
    rank = np.argsort(np.lexsort((-rounded(total_m), ~fed)))[part]
    if not len(stores):
        message = tr("Give SOURCES or TANKS that lie on the pipes; until then every pipe is marked as not fed.")
        note_groups("no_source", lines, rank == 0, rank, length_m, message, draft)
    message = tr("{km:,.3f} km in {count:,} pipes touch neither the main network nor a source. Link or feed them.")
    note_groups("unfed", lines, ~fed[part] & (rank > 0), rank, length_m, message, draft)
    message = tr("{km:,.3f} km in {count:,} pipes do not touch the main network, and have their own supply.")
    sourced = np.isin(part, labels[stores[supplies.layer == "SOURCES"]])
    note_groups("island", lines, sourced & (rank > 0), rank, length_m, message, draft)
    message = tr("{km:,.3f} km in {count:,} pipes have a tank that nothing fills. Link them, or add its source.")
    note_groups("tank_only", lines, fed[part] & ~sourced & (rank > 0), rank, length_m, message, draft)
    open_labels = lines.groups(~closed)
    shut_off = fed[part] & ~reached(lines, closed, stores)[lines.ends].any(axis=1) & (length_m > 0)
    message = tr("{km:,.3f} km in {count:,} pipes are cut off by closed valves or pipes. Check their status.")
    note_groups("unfed", lines, shut_off, open_labels[lines.ends[:, 0]], length_m, message, draft)
    _suggest_links(lines, rank, draft)
    return total_m


def reached(lines: Lines, closed: np.ndarray, stores: np.ndarray) -> np.ndarray:
    """The nodes that water can reach from the nodes in `stores`."""
    labels = lines.groups(~closed)
    return np.isin(labels, labels[stores])


def note_groups(
    kind: str, lines: Lines, which: np.ndarray, label: np.ndarray, length_m: np.ndarray, message: str, draft: Draft
) -> None:
    """One issue for all the lines of a `label`. The message may use their `km` and `count`."""
    if not which.any():
        return
    rows = np.flatnonzero(which)[np.argsort(label[which], kind="stable")]
    group = pd.factorize(label[rows])[0]
    shapes = shapely.multilinestrings(lines.shapes(rows), indices=group)
    facts = {
        "km": np.bincount(group, length_m[rows]) / 1000,
        "count": np.bincount(group[length_m[rows] > 0], None, len(shapes)),
    }
    draft.note(kind, lines, rows[firsts(group)], message, shapes, **facts)


def _suggest_links(lines: Lines, rank: np.ndarray, draft: Draft) -> None:
    """Link each part to the nearest that is fed or well larger, so that all links lead to the main network."""
    if not rank.any():
        return
    tier = np.frexp(rank)[1]
    shapes, found = lines.shapes(), []
    for level in range(tier.max()):
        draft.progress.check()
        targets, seekers = np.flatnonzero(tier == level), _nearest_lines(lines, rank, tier > level, tier == level)
        other = targets[shapely.STRtree(shapes[targets]).nearest(shapes[seekers])]
        found.append((seekers, other, shapely.distance(shapes[seekers], shapes[other])))
    line, other, distance = map(np.concatenate, zip(*found))
    best = firsts(rank[line], rounded(distance), line)
    crosses = distance[best] <= TOUCH_M
    gap = tr("The nearest gap is {distance:,.2f} m, to pipe {other}. If they are joined in the ground, join them.")
    crossing = tr("Crosses pipe {other} without a junction. If they are joined, add a vertex or set JOIN_CROSSINGS.")
    for message, rows in ((crossing, best[crosses]), (gap, best[~crosses & (distance[best] <= WIDEST_GAP_M)])):
        facts = {"distance": distance[rows], "other": draft.column("asset_id", lines)[other[rows]]}
        draft.note(
            "gap", lines, line[rows], message, shapely.shortest_line(shapes[line[rows]], shapes[other[rows]]), **facts
        )


def _nearest_lines(lines: Lines, rank: np.ndarray, seekers: np.ndarray, targets: np.ndarray) -> np.ndarray:
    large = seekers & (np.bincount(rank)[rank] > _CANDIDATES)
    if not large.any():
        return np.flatnonzero(seekers)
    tree = cKDTree(lines.xy[targets[lines.line_of]], balanced_tree=False)
    distance = tree.query(lines.xy[lines.tips[large]])[0].min(axis=1) - lines.span_m[large] / 2
    place = pd.Series(distance).groupby(rank[large]).rank(method="first").to_numpy()
    return np.r_[np.flatnonzero(seekers & ~large), np.flatnonzero(large)[place <= _CANDIDATES]]


def traced_zones(lines: Lines, borders: np.ndarray, inlets: pd.Series) -> np.ndarray:
    """Each node's zone: what lies between `borders`, named after the first of its `inlets` (ids by node)."""
    labels = lines.groups(~borders)
    names = inlets.groupby(labels[inlets.index.to_numpy(dtype=int)]).first()
    return names.reindex(labels).fillna("").to_numpy(dtype=object)


def zones_of_nodes(lines: Lines, zones: np.ndarray) -> np.ndarray:
    """The zone that most of a node's pipes have; among equals, the first by name."""
    codes, names = pd.factorize(zones, sort=True)
    votes = pd.DataFrame({"node": lines.ends.ravel(), "code": np.repeat(codes, 2)}).value_counts()
    node, code = (votes.index.get_level_values(level).to_numpy() for level in (0, 1))
    return names[code[firsts(node, names[code] == "", -votes.to_numpy(), code)]]

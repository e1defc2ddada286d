"""[COORDINATES] and [VERTICES], and a place for nodes that have none."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
import shapely

from ...text import listing, tr
from ..graph import components, link_graph, nearest_origin
from .lines import Line, Sections, is_number
from .read_elements import Elements

#: The mark, in `filled`, of a node whose position was made up.
MADE_UP_POSITION = "position"
_SCHEMATIC_SPACING = 100.0


def add_geometry(sections: Sections, elements: Elements) -> None:
    """Give every record a `geometry`."""
    position = {name: rank for rank, name in enumerate(elements.nodes)}
    xy = np.full((len(position), 2), np.nan)
    for line in _usable(sections, "COORDINATES", elements.nodes):
        xy[position[line.tokens[0]]] = float(line.tokens[1]), float(line.tokens[2])
    links = elements.links.values()
    ends = np.array([(position[link["from_node"]], position[link["to_node"]]) for link in links], int).reshape(-1, 2)
    if unplaced := [name for name, missing in zip(position, np.isnan(xy[:, 0])) if missing]:
        _place(xy, ends)
        for name in unplaced:
            elements.nodes[name]["filled"] = MADE_UP_POSITION
        sections.progress.notify(
            "nodes-without-coordinates",
            tr(
                "{count:,} nodes have no coordinates and were drawn schematically: {ids}. Hydraulics are not affected.",
                count=len(unplaced),
                ids=listing(unplaced),
            ),
        )
    for node, point in zip(elements.nodes.values(), shapely.points(xy)):
        node["geometry"] = point
    bends = defaultdict(list)
    for line in _usable(sections, "VERTICES", elements.links):
        bends[line.tokens[0]].append((float(line.tokens[1]), float(line.tokens[2])))
    for link, (start, end), straight in zip(links, ends, shapely.linestrings(xy[ends])):
        via = bends.get(link["id"])
        link["geometry"] = shapely.linestrings([xy[start], *via, xy[end]]) if via else straight


def _usable(sections: Sections, section: str, known: dict) -> list[Line]:
    """EPANET skips faulty lines here, so a file that has them must still open."""
    usable, skipped = [], []
    for line in sections[section]:
        if len(line.tokens) >= 3 and line.tokens[0] in known and all(map(is_number, line.tokens[1:3])):
            usable.append(line)
        else:
            skipped.append(line.number)
    if skipped:
        sections.progress.notify(
            "drawing-lines-skipped",
            tr("Skipped lines of [{section}] that fit no element: {lines}.", section=section, lines=listing(skipped)),
        )
    return usable


def _place(xy: np.ndarray, ends: np.ndarray) -> None:
    """Put each unplaced node beside the nearest placed one; a part with none is drawn in columns by hops."""
    count = len(xy)
    placed = ~np.isnan(xy[:, 0])
    spacing = np.ptp(xy[placed], axis=0).max() / 200 if placed.sum() > 1 else _SCHEMATIC_SPACING
    parts = components(count, ends)
    # The last node of a part is its reservoir or tank, if it has one.
    roots = count - 1 - np.unique(parts[::-1], return_index=True)[1]
    roots = roots[~np.isin(parts[roots], parts[placed])]
    starts = np.r_[np.flatnonzero(placed), roots]
    hops, anchor = nearest_origin(link_graph(count, ends, np.ones(len(ends))), starts)
    hops = hops.round()
    xy[roots] = xy[placed].min(axis=0) - spacing if placed.any() else 0.0
    taken: dict[tuple[int, float], int] = defaultdict(int)
    origin = xy.copy()
    for node in np.flatnonzero(~placed):
        column = (anchor[node] if placed[anchor[node]] else -1, hops[node])
        xy[node] = origin[anchor[node]] + spacing * np.array([hops[node], -taken[column]])
        taken[column] += 1

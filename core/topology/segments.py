"""Segments: what stays connected when every isolation valve is shut, and what loses its water when some are."""

from __future__ import annotations

from collections.abc import Collection
from functools import cached_property

import numpy as np
import pandas as pd
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from ..network.graph import components, controlled_links, passable_links
from ..network.model import Network
from .distances import forward_lines, link_lengths_m, stretch
from .sections import isolating_links


class Segments:
    """Gates cut the links into pieces. A gate is a valve that can be shut, or whatever is shut already.

    Arrays over pieces run along each link in turn. A link that is itself a valve has its gate half way.
    """

    def __init__(self, network: Network, failed: Collection[str] = (), assumed: np.ndarray | None = None) -> None:
        """Valves named in `failed` cannot be shut. Links marked in `assumed` are taken to have a valve."""
        self.network = network
        #: id, link, along, shut, and `placed`: whether it is a row of `isolation_valves`. In the order of the pieces.
        self.gates = gates = _gates(network, failed, assumed)
        self._keys = 2 * gates.link.to_numpy() + gates.along.to_numpy()
        links = np.arange(len(network.link_ids))
        #: Each piece's link, and the fractions of it at which the piece starts and ends.
        self.link = np.repeat(links, 1 + np.bincount(gates.link, minlength=len(links)))
        before = gates.link.to_numpy() + np.arange(len(gates))
        self.start, self.end = np.zeros(len(self.link)), np.ones(len(self.link))
        self.end[before] = self.start[before + 1] = gates.along
        self.length_m = (self.end - self.start) * link_lengths_m(network)[self.link]
        #: By gate: the pieces on its two sides.
        self.sides = np.column_stack([before, before + 1])

        # A cell is a part of a segment in which water passes both ways.
        count = len(network.node_ids)
        inlets = np.column_stack([network.link_ends[:, 0], count + np.searchsorted(self.link, links)])
        outlets = np.column_stack([count + np.searchsorted(self.link, links, "right") - 1, network.link_ends[:, 1]])
        one_way = _one_way_links(network)
        cells = components(count + len(self.link), np.r_[inlets[~one_way], outlets])
        self.node_cell, self.piece_cell = cells[:count], cells[count:]
        self.of_cell = components(cells.max() + 1, cells[inlets[one_way]])
        self.of_node, self.of_piece = self.of_cell[self.node_cell], self.of_cell[self.piece_cell]
        self.count = int(self.of_cell.max()) + 1
        self.open_gates = np.flatnonzero(~gates.shut.to_numpy())
        #: By open gate: the segments on its two sides.
        self.joins = self.of_piece[self.sides[self.open_gates]]
        stopped = (network.links.table == "pumps").to_numpy() & ~passable_links(network)
        across = self.piece_cell[self.sides[self.open_gates]]
        self._flows = np.r_[cells[inlets[one_way & ~stopped]], across, across[:, ::-1]]
        self._source_cells = self.node_cell[len(network.junctions) :]

    def pieces_at(self, links: np.ndarray, along: np.ndarray) -> np.ndarray:
        return links + np.searchsorted(self._keys, 2 * links + np.clip(np.nan_to_num(along, nan=0.5), 0, 1))

    @cached_property
    def fed(self) -> np.ndarray:
        """The cells that have water today."""
        return self._fed_without(np.zeros(self.count, bool))

    def dry_cells(self, isolated: np.ndarray) -> np.ndarray:
        """Those that lose their water while the marked segments, and any source in them, are out of service."""
        return self.fed & ~self._fed_without(isolated)

    def boundary(self, isolated: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The open gates round the marked segments: those with a source behind them, and those without.

        No check valve or pump is trusted to hold water back from a crew.
        """
        inside = isolated[self.joins]
        labels = components(self.count, self.joins[~inside.any(axis=1)])
        sources = self.of_cell[self._source_cells]
        live = np.isin(labels, labels[sources[~isolated[sources]]])
        crossing, needed = inside.sum(axis=1) == 1, live[self.joins].any(axis=1)
        return self.open_gates[crossing & needed], self.open_gates[crossing & ~needed]

    def dry_totals(self, by_cell: np.ndarray) -> np.ndarray:
        """Segments by columns: each column of `by_cell`, summed over what that segment's shut-off leaves dry."""
        totals = np.r_[by_cell * self.fed[:, None], np.zeros((1, by_cell.shape[1]))]
        # A cell dries those that it dominates: every way to them from a source passes through it.
        above, order = _dominators(len(self.of_cell), self._flows, self._source_cells)
        for cell in order[::-1]:
            totals[above[cell]] += totals[cell]
        found = np.zeros((self.count, by_cell.shape[1]))
        found[self.of_cell] = totals[:-1]
        for segment in np.flatnonzero(np.bincount(self.of_cell) > 1):
            found[segment] = by_cell[self.dry_cells(np.arange(self.count) == segment)].sum(axis=0)
        return found

    def valves_to_shut(self) -> np.ndarray:
        """How many gates `boundary` needs for each segment alone."""
        pairs = np.r_[self.joins, self.joins[:, ::-1]]
        above, _ = _dominators(self.count, pairs, self.of_cell[self._source_cells])
        own, other = pairs.T
        return np.bincount(own[(own != other) & (above[other] >= 0) & (above[other] != own)], minlength=self.count)

    def lines(self, pieces: np.ndarray, groups: np.ndarray) -> np.ndarray:
        """One MultiLineString of pieces for each of the sorted, distinct `groups`; None where nothing is drawn."""
        lines = forward_lines(self.network, self.link[pieces])
        for row in np.flatnonzero((self.start[pieces] > 0) | (self.end[pieces] < 1)):
            lines[row] = stretch(lines[row], self.start[pieces[row]], self.end[pieces[row]])
        names, group = np.unique(groups, return_inverse=True)
        drawn = np.flatnonzero(shapely.get_type_id(lines) == shapely.GeometryType.LINESTRING)
        drawn = drawn[np.argsort(group[drawn], kind="stable")]
        found = np.full(len(names), None)
        return shapely.multilinestrings(lines[drawn], indices=group[drawn], out=found) if len(drawn) else found

    def points(self, gates: np.ndarray) -> np.ndarray:
        rows = self.gates.iloc[gates]
        lines = forward_lines(self.network, rows.link.to_numpy())
        return shapely.line_interpolate_point(lines, rows.along.to_numpy(), normalized=True)

    def _fed_without(self, isolated: np.ndarray) -> np.ndarray:
        usable = ~isolated[self.of_cell]
        flows, sources = self._flows[usable[self._flows].all(axis=1)], self._source_cells[usable[self._source_cells]]
        fed = np.zeros(len(usable) + 1, bool)
        fed[csgraph.breadth_first_order(_rooted(len(usable), flows, sources), len(usable), True, False)] = True
        return fed[:-1]


def _gates(network: Network, failed: Collection[str], assumed: np.ndarray | None) -> pd.DataFrame:
    valves, pipe = network.isolation_valves, network.pipe_positions("isolation_valves")
    shut = (valves.status == "closed").to_numpy()
    along = valves.along.fillna(0.5).clip(0, 1)
    placed = pd.DataFrame({"id": valves["id"], "link": pipe, "along": along, "shut": shut, "placed": True})
    placed = placed[(pipe >= 0) & (shut | (valves.operable & ~valves["id"].isin(failed)))]
    closed = ~passable_links(network) & (network.links.table != "pumps").to_numpy()
    # Such a pipe is closed because of its valve, whose place is known.
    closed[placed.link[placed.shut]] = False
    working = isolating_links(network) if assumed is None else isolating_links(network) | assumed
    links = np.flatnonzero(closed | (working & ~network.link_ids.isin(failed)))
    whole = {"id": network.link_ids[links], "link": links, "along": 0.5, "shut": closed[links], "placed": False}
    parts = [part for part in (placed, pd.DataFrame(whole)) if len(part)] or [placed]
    return pd.concat(parts).sort_values(["link", "along"], kind="stable").reset_index(drop=True)


def _one_way_links(network: Network) -> np.ndarray:
    valves = network.valves
    held_open = (valves.status == "open").to_numpy() & ~controlled_links(network)[len(network.link_ids) - len(valves) :]
    regulating = valves["type"].isin(("PRV", "PSV")).to_numpy() & ~held_open
    return np.r_[(network.pipes.status == "cv").to_numpy(), np.ones(len(network.pumps), bool), regulating]


def _rooted(count: int, arcs: np.ndarray, sources: np.ndarray) -> sparse.csr_matrix:
    """A directed graph with one more vertex, the last, which leads to the sources."""
    starts, ends = np.r_[arcs[:, 0], np.full(len(sources), count)], np.r_[arcs[:, 1], sources]
    return sparse.csr_matrix((np.ones(len(starts)), (starts, ends)), shape=(count + 1, count + 1))


def _dominators(count: int, arcs: np.ndarray, sources: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each vertex's nearest dominator (`count` for the root, -1 if unreached), and the reached, dominators first."""
    rooted = _rooted(count, arcs, sources)
    order, parents = csgraph.breadth_first_order(rooted, count)
    rank = np.full(count + 1, -1)
    rank[order] = np.arange(len(order))
    pairs = rank[np.column_stack(rooted.nonzero())]
    pairs = pairs[pairs[:, 0] >= 0]
    # Start from the search's tree, and lift each vertex to the common ancestor of all that lead to it.
    up, changed = [0, *rank[parents[order[1:]]].tolist()], True
    while changed:
        changed = False
        for start, end in pairs[np.argsort(pairs[:, 1])].tolist():
            one, other = start, up[end]
            while one != other:
                one, other = (up[one], other) if one > other else (one, up[other])
            changed, up[end] = changed or one != up[end], one
    above = np.full(count + 1, -1)
    above[order] = order[up]
    return above[:-1], order[1:]

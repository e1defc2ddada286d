"""Positions and distances along the pipes. A fraction runs from 0 at a link's start to 1 at its end."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse import csgraph
from shapely.ops import substring

from ..network.graph import lightest_links, link_graph
from ..network.model import Network

#: A link's position in `links`, and a fraction of it.
Position = tuple[int, float]
#: A link, and the fractions of it at which a route enters and leaves.
Leg = tuple[int, float, float]


def link_lengths_m(network: Network) -> np.ndarray:
    """Pumps and valves have none."""
    return np.pad(network.pipes.length_m.to_numpy(), (0, len(network.links) - len(network.pipes)))


def at_nodes(network: Network, per_pipe: np.ndarray) -> np.ndarray:
    """For each node, half of what each of its pipes has."""
    return np.bincount(network.link_ends[: len(per_pipe)].ravel(), np.repeat(per_pipe / 2, 2), len(network.node_ids))


def node_lengths_m(network: Network) -> np.ndarray:
    """The length of main that each node stands for."""
    return at_nodes(network, network.pipes.length_m.to_numpy())


def distance_graph(network: Network, passable: np.ndarray | None = None) -> sparse.csr_matrix:
    """Metres between neighbouring nodes, for an undirected search. By default every link counts, even if closed."""
    links = _numbers(network, passable)
    return link_graph(len(network.node_ids), network.link_ends[links], link_lengths_m(network)[links])


def route(network: Network, start: Position, end: Position, passable: np.ndarray | None = None) -> list[Leg]:
    """The shortest way; empty if there is none. By default every link counts, even if closed."""
    (first, enters), (last, leaves) = start, end
    if first == last:
        return [(first, enters, leaves)]
    length_m, ends = link_lengths_m(network), network.link_ends
    far_m, previous = csgraph.dijkstra(distance_graph(network, passable), False, ends[first], True)
    out_m, in_m = (length_m[link] * np.array([share, 1 - share]) for link, share in (start, end))
    total_m = out_m[:, None] + far_m[:, ends[last]] + in_m
    if not np.isfinite(total_m.min()):
        return []
    links = _numbers(network, passable)
    links = links[lightest_links(ends[links], length_m[links])]
    between = sparse.csr_matrix((links, tuple(np.sort(ends[links], axis=1).T)), shape=(len(network.node_ids),) * 2)
    out, into = divmod(int(total_m.argmin()), 2)
    legs, node = [(last, float(into), leaves)], ends[last, into]
    while (before := previous[out, node]) >= 0:
        link = int(between[min(before, node), max(before, node)])
        legs.append((link, float(ends[link, 0] != before), float(ends[link, 0] == before)))
        node = before
    legs = [(first, enters, float(out)), *reversed(legs)]
    return [leg for leg in legs if abs(leg[2] - leg[1]) > 1e-9] or legs[:1]


def leg_lengths_m(network: Network, legs: Sequence[Leg]) -> np.ndarray:
    length_m = link_lengths_m(network)
    return np.array([length_m[link] * abs(leaves - enters) for link, enters, leaves in legs])


def forward_lines(network: Network, links: Sequence[int] | np.ndarray) -> np.ndarray:
    """These links' lines, turned round where they were drawn from their end node."""
    links = np.asarray(links, dtype=int)
    lines = network.links.geometry.to_numpy()[links].copy()
    start, end = network.nodes.geometry.to_numpy()[network.link_ends[links]].T
    first = shapely.get_point(lines, 0)
    backward = shapely.distance(first, end) < shapely.distance(first, start)
    lines[backward] = shapely.reverse(lines[backward])
    return lines


def stretch(line: shapely.Geometry | None, start: float, end: float) -> shapely.Geometry | None:
    return None if line is None or not line.length else substring(line, start, end, normalized=True)


def _numbers(network: Network, passable: np.ndarray | None) -> np.ndarray:
    return np.arange(len(network.link_ids)) if passable is None else np.flatnonzero(passable)

"""Positions and distances along the pipes. A fraction runs from 0 at a pipe's start to 1 at its end."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from scipy import sparse
from shapely.ops import substring

from ..network.model import Network


def link_lengths_m(network: Network) -> np.ndarray:
    """Pumps and valves have none."""
    return np.pad(network.pipes.length_m.to_numpy(), (0, len(network.links) - len(network.pipes)))


def distance_graph(network: Network, passable: np.ndarray | None = None) -> sparse.csr_matrix:
    """Nodes by nodes, for an undirected search: the number, plus 1, of the shortest link between each two."""
    links = np.arange(len(network.links)) if passable is None else np.flatnonzero(passable)
    links = links[np.argsort(link_lengths_m(network)[links], kind="stable")]
    ends, first = np.unique(np.sort(network.link_ends[links], axis=1), axis=0, return_index=True)
    return sparse.csr_matrix((links[first] + 1, tuple(ends.T)), shape=(len(network.nodes),) * 2)


def with_lengths(network: Network, graph: sparse.csr_matrix) -> sparse.csr_matrix:
    """A `distance_graph` in metres. A length of 0 would read as no link."""
    weighted = graph.astype(float)
    weighted.data = link_lengths_m(network)[graph.data - 1].clip(1e-9)
    return weighted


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

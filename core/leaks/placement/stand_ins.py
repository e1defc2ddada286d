"""A few hundred junctions that stand for the whole network, however large it is."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...network.model import Network
from ...progress import Progress
from ...topology.distances import distance_graph

_PATHS_AT_ONCE = 16


@dataclass(frozen=True, eq=False)
class StandIns:
    junctions: np.ndarray
    #: By junction of the model: which of `junctions` stands for it, or -1.
    stand_in: np.ndarray

    def totals(self, by_junction: np.ndarray) -> np.ndarray:
        stood_for = self.stand_in >= 0
        return np.bincount(self.stand_in[stood_for], by_junction[stood_for], len(self.junctions))


class Streets:
    """The network as a crew would walk it: along any link, open or closed."""

    def __init__(self, network: Network) -> None:
        self._graph = distance_graph(network)
        count, size, ends = len(network.junctions), len(network.nodes), network.link_ends
        # One more node, joined to every source, lets a single walk reach all that can have water.
        rooted = np.vstack([ends, np.column_stack([np.arange(count, size), np.full(size - count, size)])])
        joined = sparse.csr_matrix((np.ones(len(rooted)), tuple(rooted.T)), shape=(size + 1, size + 1))
        walk = csgraph.depth_first_order(joined, size, directed=False, return_predecessors=False)
        self._walk = walk[walk < count]

    def sample(self, weight: np.ndarray, most: int) -> StandIns:
        """All junctions that have a weight, or `most` at even steps of it along a walk through the network."""
        walk = self._walk[weight[self._walk] > 0]
        picks = np.arange(len(walk))
        if len(walk) > most:
            passed = np.cumsum(weight[walk])
            picks = np.unique(np.searchsorted(passed, (np.arange(most) + 0.5) / most * passed[-1]))
        stand_in = np.full(len(weight), -1)
        stand_in[walk] = np.searchsorted((picks[1:] + picks[:-1]) / 2, np.arange(len(walk)))
        return StandIns(walk[picks], stand_in)

    def distances_m(self, junctions: np.ndarray, progress: Progress) -> np.ndarray:
        """Between every two of `junctions`. Those in separate systems are as far apart as any."""
        rows = []
        for start in range(0, len(junctions), _PATHS_AT_ONCE):
            progress.step(start / len(junctions))
            rows.append(csgraph.dijkstra(self._graph, False, junctions[start : start + _PATHS_AT_ONCE])[:, junctions])
        distance_m = np.vstack(rows)
        return np.minimum(distance_m, distance_m[np.isfinite(distance_m)].max())

"""Areas of the network that a few valves can leave with a single inlet."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...hydraulics.sensitivity import Moment
from ...hydraulics.toolkit import LinkValue
from ...progress import Progress
from ...topology.distances import node_lengths_m
from ...topology.sections import sections
from ..placement.stand_ins import Streets

#: Places from which areas are grown; each costs one sparse solve.
_SEEDS = 200
#: Of the areas round one seed, each that is kept is at most this share of the one before.
_SHRINK, _MOST_PER_SEED = 0.85, 10
#: An area may give up the rest of its length to save a valve.
_NEARLY = 0.97


class IsolableAreas:
    """Found by sweeping outwards from a seed, down the potential that a current from it to the sources sets up.

    Each level of that potential parts the network in two: one piece round the seed, and the rest, still fed.
    """

    def __init__(
        self, moment: Moment, valves: np.ndarray, most_links: int, most_use_lps: float, progress: Progress
    ) -> None:
        """`valves` says which links can be worked. An area has up to `most_links` of them on its boundary."""
        network, state = moment.network, moment.state
        count = len(network.junctions)
        wet = ~np.isnan(state.head_m)
        live = (moment.session.links(LinkValue.STATUS) > 0) & wet[network.link_ends].all(axis=1)
        # A segment is what no valve divides. Segment 0 holds the sources, and whatever has no water.
        labels = sections(network, valves, live)
        outside = np.isin(labels, labels[~wet | (np.arange(len(wet)) >= count)])
        self._segment = np.unique(np.where(outside, -1, labels), return_inverse=True)[1]
        self._links = np.flatnonzero(live & valves)
        self._ends = self._segment[network.link_ends[self._links]]
        self._size = int(self._segment.max()) + 1
        self._most_links, self._most_use_lps = most_links, most_use_lps
        self._use_lps = np.bincount(self._segment[:count], state.demand_lps + state.leak_lps, self._size)
        length_m = node_lengths_m(network) * (self._segment > 0)
        self._length_m = np.bincount(self._segment, length_m, self._size)
        seeds = np.unique(self._segment[Streets(network).sample(length_m[:count], _SEEDS).junctions])
        found = list({area.tobytes(): area for area in self._sweeps(seeds, progress)}.values())
        starts = np.cumsum([0, *map(len, found)])
        entries = (np.ones(starts[-1]), np.concatenate([np.empty(0, int), *found]), starts)
        self._members = sparse.csr_matrix(entries, shape=(len(found), self._size))

    def __len__(self) -> int:
        return int(self._members.shape[0])

    def likeness(self, area: int) -> np.ndarray:
        """For each area: the length that it shares with this one, over their joint length."""
        own_m = self._members[area].toarray().ravel() * self._length_m
        shared_m = self._members @ own_m
        return shared_m / (self._members @ self._length_m + own_m.sum() - shared_m)

    def totals(self, by_node: sparse.spmatrix) -> np.ndarray:
        """IsolableAreas by columns: the sum of each column over the area's nodes."""
        count = len(self._segment)
        within = sparse.csr_matrix((np.ones(count), (self._segment, np.arange(count))), shape=(self._size, count))
        return (self._members @ (within @ by_node)).toarray()

    def parts(self, area: int) -> tuple[np.ndarray, np.ndarray]:
        """Which nodes are inside, and the links on its boundary."""
        inside = self._members[area].toarray().ravel() > 0
        return inside[self._segment], self._links[inside[self._ends].sum(axis=1) == 1]

    def _sweeps(self, seeds: np.ndarray, progress: Progress) -> Iterator[np.ndarray]:
        if not len(seeds):
            return
        joins = sparse.coo_matrix((np.ones(len(self._ends)), tuple(self._ends.T)), shape=(self._size,) * 2)
        joins = (joins + joins.T).tocsc()
        factors = splu((sparse.diags(np.ravel(joins.sum(axis=1))) - joins).tocsc()[1:, 1:])
        for done, seed in enumerate(seeds):
            progress.step(done / len(seeds))
            potential = np.r_[0, factors.solve((np.arange(1, self._size) == seed).astype(float))]
            yield from self._levels(potential)

    def _levels(self, potential: np.ndarray) -> Iterator[np.ndarray]:
        order = np.argsort(-potential, kind="stable")
        rank = np.empty(self._size, int)
        rank[order] = np.arange(self._size)
        first, last = np.sort(rank[self._ends], axis=1).T
        boundary = np.cumsum(np.bincount(first, minlength=self._size) - np.bincount(last, minlength=self._size))
        use_lps, length_m = np.cumsum(self._use_lps[order]), np.cumsum(self._length_m[order])
        # A dead end has the potential of the place it hangs from, and must stay with it.
        falls = np.diff(potential[order], append=0) < -1e-8 * potential.max()
        fitting = np.flatnonzero(
            falls & (boundary <= self._most_links) & (use_lps >= 0) & (use_lps <= self._most_use_lps)
        )
        for _ in range(_MOST_PER_SEED):
            if not len(fitting):
                return
            # Of those nearly as long as the longest, the one with fewest valves.
            near = fitting[length_m[fitting] >= _NEARLY * length_m[fitting[-1]]][::-1]
            yield np.sort(order[: near[boundary[near].argmin()] + 1])
            fitting = fitting[length_m[fitting] < _SHRINK * length_m[fitting[-1]]]

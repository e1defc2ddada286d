"""Connected parts of like size, with few links between them.

Two neighbouring parts are merged and cut afresh, again and again, at the best edge of a random spanning tree. A tree's
edge always leaves two connected parts, and a small cut is likely to be one that the tree crosses only once.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..network.graph import components
from ..progress import Progress

#: A part's size over the mean stays within these, so that the largest is under three times the smallest.
_BAND = (0.55, 1.55)
#: What leaving that band costs, in links: at once, and for each unit of the logarithm. Within it, evenness counts too.
_OUTSIDE, _FARTHER, _UNEVEN = 4.0, 40.0, 2.0
_TRIES_PER_PART, _VERTICES_PER_PART = 300, 150


def partition(ends: np.ndarray, costs: np.ndarray, sizes: np.ndarray, count: int, progress: Progress) -> np.ndarray:
    """A label from 0 for each vertex. `sizes` has a row for each, and a column for each measure to be kept even.

    There are more than `count` parts if the graph falls into more, and fewer if it has fewer vertices.
    """
    count = min(count, len(sizes))
    sizes = sizes[:, sizes.sum(axis=0) > 0] if sizes.any() else np.ones((len(sizes), 1))
    for _ in range(5):
        # A vertex that is a part by itself must not raise what is asked of the others.
        sizes = np.minimum(sizes * count / sizes.sum(axis=0), _BAND[1])
    rng, coarse = np.random.default_rng(0), np.arange(len(sizes))
    ends, costs = _joined(ends, costs)
    while len(sizes) > _VERTICES_PER_PART * count:
        progress.check()
        merged = _matching(ends, costs, sizes)
        if merged.max() > 0.98 * len(sizes):
            break
        coarse, sizes, (ends, costs) = merged[coarse], _totals(merged, sizes), _joined(merged[ends], costs)

    def energy(labels: np.ndarray) -> float:
        return float(costs[labels[ends[:, 0]] != labels[ends[:, 1]]].sum() + _penalty(_totals(labels, sizes)).sum())

    def split(labels: np.ndarray, part: int, new: int) -> np.ndarray:
        members = np.flatnonzero(labels == part)
        own = (labels[ends] == part).all(axis=1)
        labels = labels.copy()
        labels[members[_best_cut(np.searchsorted(members, ends[own]), costs[own], sizes[members], rng)]] = new
        return labels

    def largest(labels: np.ndarray) -> int:
        divisible = np.bincount(labels) > 1
        return int(np.argmax((_totals(labels, sizes).sum(axis=1) + 1) * divisible))

    labels = components(len(sizes), ends)
    while labels.max() + 1 < count:
        labels = split(labels, largest(labels), labels.max() + 1)
    best, least = labels, (now := energy(labels))
    tries = min(_TRIES_PER_PART * count, 6 * len(sizes))
    for done in range(tries):
        progress.step(done / tries)
        between = np.flatnonzero(labels[ends[:, 0]] != labels[ends[:, 1]])
        if not len(between):
            break
        kept, freed = labels[ends[rng.choice(between)]]
        trial = np.where(labels == freed, kept, labels)
        # Now and then the part that was freed moves to where one is too large.
        trial = split(trial, largest(trial) if rng.random() < 0.15 else kept, freed)
        if (found := energy(trial)) - now < rng.exponential(1 - done / tries):
            labels, now = trial, found
            if now < least:
                best, least = labels, now
    return best[coarse]


def _best_cut(ends: np.ndarray, costs: np.ndarray, sizes: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """The vertices on one side."""
    count = len(sizes)
    # Dear edges go into the tree first, and are then seldom cut by chance.
    graph = sparse.csr_matrix(((1e-9 + rng.random(len(ends))) / costs, tuple(ends.T)), shape=(count, count))
    order, parents = csgraph.depth_first_order(csgraph.minimum_spanning_tree(graph), 0, False)
    rank = np.empty(count, int)
    rank[order] = np.arange(count)
    # In this order the vertices under each one follow it, up to its `last`.
    below, above = [1] * count, rank[parents[order[1:]]].tolist()
    for vertex in range(count - 1, 0, -1):
        below[above[vertex - 1]] += below[vertex]
    first = np.arange(1, count)
    last = first + below[1:]
    one, other = np.sort(rank[ends], axis=1).T
    in_tree = np.array(above)[other - 1] == one
    cut = np.bincount(other[in_tree], costs[in_tree], count)[1:]
    holds = [(first <= end[~in_tree, None]) & (end[~in_tree, None] < last) for end in (one, other)]
    cut += costs[~in_tree] @ (holds[0] ^ holds[1])
    running = np.r_[np.zeros((1, sizes.shape[1])), sizes[order].cumsum(axis=0)]
    inside = running[last] - running[first]
    best = np.argmin(cut + _penalty(inside) + _penalty(running[-1] - inside))
    return order[first[best] : last[best]]


def _penalty(sizes: np.ndarray) -> np.ndarray:
    off = np.log(np.maximum(sizes, 1e-3))
    outside = np.maximum(np.log(_BAND[0]) - off, off - np.log(_BAND[1])).clip(0)
    return (_OUTSIDE * (outside > 1e-9) + _FARTHER * outside).sum(axis=1) + _UNEVEN * (off**2).mean(axis=1)


def _totals(labels: np.ndarray, sizes: np.ndarray) -> np.ndarray:
    return np.column_stack([np.bincount(labels, column) for column in sizes.T])


def _joined(ends: np.ndarray, costs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Parallel edges as one, and no loops."""
    apart = ends[:, 0] != ends[:, 1]
    if not apart.any():
        return ends[apart], costs[apart]
    pairs, edge = np.unique(np.sort(ends[apart], axis=1), axis=0, return_inverse=True)
    return pairs, np.bincount(edge.ravel(), costs[apart])


def _matching(ends: np.ndarray, costs: np.ndarray, sizes: np.ndarray) -> np.ndarray:
    """New labels, with small vertices merged in pairs. Dead ends go first, since merging them hides no good cut."""
    joint = sizes[ends].sum(axis=1).max(axis=1)
    degree = np.bincount(ends.ravel(), np.repeat(costs, 2), len(sizes))
    order = np.lexsort((joint, degree[ends].min(axis=1) / costs))
    free, chosen = [True] * len(sizes), []
    for edge, (one, other) in zip(order.tolist(), ends[order].tolist()):
        if free[one] and free[other] and joint[edge] < 0.15:
            free[one] = free[other] = False
            chosen.append(edge)
    return components(len(sizes), ends[chosen])

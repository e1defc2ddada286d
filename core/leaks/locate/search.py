"""The probability of every place for each leak, where observations are linear in the leaks' flows.

Flows are integrated out. Several leaks are found by a beam search, and their spread by Gibbs sampling, so work and
memory grow with the number of places and never with its square.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.special import log_ndtr, logsumexp

from ...progress import Progress
from .places import Places

#: Sets that the beam starts from, and chains that sample the posterior. The work grows in step with each.
_BEAM, _DRAWS = 48, 16
#: Sets times places that are scored at once.
_BATCH = 200_000
#: Half of all leaks are taken to be smaller than this share of the demand.
_MEDIAN_SHARE = 0.05


@dataclass(frozen=True, eq=False)
class Found:
    #: The best set of places, with each leak's flow and its standard deviation there.
    best: np.ndarray
    flow_lps: np.ndarray
    flow_sd_lps: np.ndarray
    #: Leaks by places; each row sums to 1.
    probability: np.ndarray
    #: Sets of places drawn from the posterior, and their flows.
    draws: np.ndarray
    draw_lps: np.ndarray
    log_evidence: float


class Search:
    """`signatures` (observations by junctions) and `residual` are whitened."""

    def __init__(
        self, places: Places, signatures: np.ndarray, residual: np.ndarray, demand_lps: float, progress: Progress
    ) -> None:
        self._places, self._signatures, self._residual, self._progress = places, signatures, residual, progress
        self._widest_lps = max(demand_lps, 0.1)
        self._ridge = self._widest_lps**-2
        _, first, pipe = np.unique(places.pipe, return_index=True, return_inverse=True)
        by_junction = np.ascontiguousarray(signatures.T)
        start, end = places.ends[first].T
        across = np.einsum("ij,ij->i", by_junction[start], by_junction[end])[pipe]
        own = np.einsum("ij,ij->i", by_junction, by_junction)
        self._size = (own[places.ends] * places.shares**2).sum(axis=1) + 2 * places.shares.prod(axis=1) * across
        self._match = places.between(residual @ signatures)
        self._random = np.random.default_rng(0)

    def find(self, count: int, starts: np.ndarray | None = None, sweeps: int = 1) -> Found:
        """`starts` are sets of `count` places to improve on; without them the search starts afresh."""
        if count == 0:
            none = np.empty((1, 0))
            misfit = float(self._residual @ self._residual)
            return Found(none[0].astype(int), none[0], none[0], none.T, none.astype(int), none, -misfit / 2)
        sets = self._beam(count, starts) if count > 1 else np.zeros((1, 1), int)
        best = sets[0].copy()
        if count == 1:
            best[0] = self._scores(sets[:, 1:])[0].argmax()
        scores = [self._scores(np.delete(best, leak)[None])[0] for leak in range(count)]
        peak = scores[0][best[0]]
        # Each leak's spread with the others held still; the leaks can be listed in any order.
        log_evidence = peak + sum(logsumexp(each) - peak for each in scores) + math.lgamma(count + 1)
        if count == 1:
            probability = np.exp(scores[0] - log_evidence)[None]
            marks = (np.arange(_DRAWS) + 0.5) / _DRAWS
            draws = np.searchsorted(np.cumsum(probability[0]), marks).clip(0, len(scores[0]) - 1)[:, None]
        else:
            probability, draws = self._gibbs(sets, sweeps)
        flow_lps, covariance = self._flows(best[None])
        flow_sd_lps = np.sqrt(np.diag(covariance[0]))
        return Found(best, flow_lps[0], flow_sd_lps, probability, draws, self._flows(draws)[0], float(log_evidence))

    def _columns(self, sets: np.ndarray) -> np.ndarray:
        """Shape (sets, leaks, observations)."""
        return np.moveaxis(self._places.between(self._signatures, sets), 0, -1)

    def _flows(self, sets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        columns = self._columns(sets)
        covariance = np.linalg.inv(columns @ columns.transpose(0, 2, 1) + self._ridge * np.eye(sets.shape[1]))
        return np.einsum("sij,sj->si", covariance, columns @ self._residual), covariance

    def _scores(self, held: np.ndarray, any_scale: bool = False) -> np.ndarray:
        """Log probability of the readings and of each set in `held` with one more leak at each place."""
        step = max(_BATCH // len(self._size), 1)
        return np.vstack([self._batch(held[at : at + step], any_scale) for at in range(0, len(held), step)])

    def _batch(self, held: np.ndarray, any_scale: bool) -> np.ndarray:
        self._progress.check()
        places, columns = self._places, self._columns(held)
        held_lps, covariance = self._flows(held)
        flat = columns.reshape(-1, columns.shape[2]) @ self._signatures
        shared = places.between(flat).reshape(*held.shape, len(self._size))
        # How far each held leak shrinks for 1 L/s at the new place.
        yields = covariance @ shared
        size = np.maximum(self._size - (shared * yields).sum(axis=1), 1e-12 * self._size) + self._ridge
        match = self._match - (shared * held_lps[:, :, None]).sum(axis=1)
        flow_lps = match / size
        misfit = self._residual @ self._residual - (held_lps * (columns @ self._residual)).sum(axis=1)
        misfit = np.maximum(misfit[:, None] - match * flow_lps, 1e-12)
        flows_lps = np.concatenate([held_lps[:, :, None] - yields * flow_lps[:, None], flow_lps[:, None]], axis=1)
        held_variance = np.einsum("sii->si", covariance)[:, :, None] + yields**2 / size[:, None]
        variance = np.concatenate([held_variance, 1 / size[:, None]], axis=1)
        if any_scale:
            # The weights may still be far too cautious, which would hide an exact fit.
            spare = max(len(self._residual) - 2 * flows_lps.shape[1], 1)
            misfit = spare * np.log(misfit / spare + 1e-4)
        volume = np.linalg.slogdet(covariance)[1][:, None] - np.log(size)
        prior = places.log_prior + places.log_prior[held].sum(axis=1)[:, None]
        return (volume - misfit) / 2 + prior + self._log_flow_prior(flows_lps, variance).sum(axis=1)

    def _log_flow_prior(self, flow_lps: np.ndarray, variance: np.ndarray) -> np.ndarray:
        """Flows are positive, and small ones commoner: the density is m / (q + m)² for a median m."""
        median_lps = _MEDIAN_SHARE * self._widest_lps
        density = np.sqrt(2 * np.pi) * median_lps / (np.sqrt(flow_lps.clip(0) ** 2 + variance) + median_lps) ** 2
        z = flow_lps / np.sqrt(variance)
        positive = np.zeros(z.shape)
        positive[z < 4] = log_ndtr(z[z < 4])
        return np.log(density) + positive

    def _beam(self, count: int, starts: np.ndarray | None) -> np.ndarray:
        """Good sets, best first."""
        if starts is None:
            first = self._scores(np.empty((1, 0), int))[0]
            sets = self._spread_out(first)[:, None]
            for _ in range(count - 1):
                sets = np.column_stack([sets, self._scores(sets, True).argmax(axis=1)])
        else:
            sets = starts
        for turn in range(4 * count):
            held = np.unique(np.sort(sets[:, 1:], axis=1), axis=0) if count == 2 else np.unique(sets[:, 1:], axis=0)
            scores = self._scores(held, True)
            order = np.argsort(-scores.max(axis=1))[: max(_BEAM >> (turn + 1), 6)]
            sets = np.column_stack([held, scores.argmax(axis=1)])[order]
        return sets

    def _spread_out(self, scores: np.ndarray) -> np.ndarray:
        """Places whose signatures differ most from one another, starting with the best."""
        chosen, likeness = [int(scores.argmax())], np.full(len(scores), -np.inf)
        norm = np.sqrt(self._size + 1e-300)
        likeness[self._size < 1e-6 * self._size.max()] = np.inf
        for _ in range(min(_BEAM, len(scores)) - 1):
            self._progress.check()
            column = self._columns(np.array([chosen[-1:]]))[0, 0]
            cosine = self._places.between(column @ self._signatures) / norm / norm[chosen[-1]]
            likeness = np.maximum(likeness, cosine)
            chosen.append(int(likeness.argmin()))
        return np.array(chosen)

    def _gibbs(self, sets: np.ndarray, sweeps: int) -> tuple[np.ndarray, np.ndarray]:
        count = sets.shape[1]
        totals = logsumexp(self._scores(sets[:, 1:]), axis=1)
        marks = (np.arange(_DRAWS) + 0.5) / _DRAWS
        picks = np.searchsorted(np.cumsum(np.exp(totals - logsumexp(totals))), marks).clip(0, len(sets) - 1)
        chains = np.array([self._ordered_like(sets[0], each) for each in sets])[picks]
        probability = np.zeros((count, len(self._size)))
        for sweep in range(sweeps):
            for leak in range(count):
                scores = self._scores(np.delete(chains, leak, axis=1))
                chances = np.exp(scores - scores.max(axis=1, keepdims=True))
                chances /= chances.sum(axis=1, keepdims=True)
                chains[:, leak] = (np.cumsum(chances, axis=1) < self._random.random((_DRAWS, 1))).sum(axis=1)
                chains = chains.clip(0, len(self._size) - 1)
                probability[leak] += chances.sum(axis=0) * (sweep >= sweeps // 4)
            chains = np.array([self._ordered_like(sets[0], each) for each in chains])
        return probability / probability.sum(axis=1, keepdims=True), chains

    def _ordered_like(self, model: np.ndarray, other: np.ndarray) -> np.ndarray:
        first, second = (
            each / (np.linalg.norm(each, axis=1, keepdims=True) + 1e-300)
            for each in self._columns(np.array([model, other]))
        )
        return other[linear_sum_assignment(first @ second.T, maximize=True)[1]]

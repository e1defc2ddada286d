"""The weighted fit: no leak, then one, then more, each refined on the full model, until one more explains no more."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...hydraulics.link_terms import incidence
from ...network.model import Network
from ...progress import Progress
from .noise import Noise, Weights
from .period import Period
from .places import Places
from .response import Response, Trial, probe, respond
from .search import Found, Search
from .settings import LocateOptions

#: The logarithm of the odds against a first leak, a further one, and a fault in a given instrument, before any reading.
LEAK_ODDS, FURTHER_LEAK_ODDS, FAULT_ODDS = 4.0, 4.0, 6.0
_MOST_FAULTS = 3
_HOPELESS = 20.0
_SWEEPS = 12
_CLEAR_SD = 4.0
_FEW_OBSERVATIONS, _TRUST = 60, 0.02
_PROBES_PER_ROUND, _MOST_ANCHORS = 10, 4
#: Rivals are drawn by this power of their probability. A low one hears outsiders, whom the tangent may wrong.
_PROBE_POWERS = (0.5, 0.15, 0.5)


@dataclass(frozen=True, eq=False)
class Linear:
    """The observations as a linear function of leak flows, true near the leaks of `response`."""

    response: Response
    noise: Noise
    residual: np.ndarray
    #: The readings' observations by junctions.
    signatures: np.ndarray
    #: What the full model adds to the tangent at those leaks. It has been taken off `residual`.
    curvature: np.ndarray


@dataclass(frozen=True, eq=False)
class Account:
    """One explanation of the readings."""

    linear: Linear
    weights: Weights
    #: Channels of `linear.noise` that are taken to be faulty.
    faults: tuple[int, ...]
    found: Found

    @property
    def count(self) -> int:
        return len(self.found.best)

    @property
    def starts(self) -> np.ndarray:
        """Sets of places from which to search again."""
        return np.vstack([self.found.best, self.found.draws])

    @property
    def log_odds(self) -> float:
        against = LEAK_ODDS * (self.count > 0) + FURTHER_LEAK_ODDS * max(self.count - 1, 0)
        return self.found.log_evidence + self.weights.log_constant - FAULT_ODDS * len(self.faults) - against


def weighted_fit(periods: Sequence[Period], options: LocateOptions, progress: Progress) -> tuple[Places, list[Account]]:
    """The best account with no leak, with one, and so on as far as it was worth looking. The readings come last."""
    fit = _Fit(periods, options, progress)
    return fit.places, fit.accounts(progress)


def likeliest(accounts: Sequence[Account]) -> Account:
    return max(accounts, key=_odds)


def _odds(account: Account) -> float:
    return account.log_odds


class _Fit:
    def __init__(self, periods: Sequence[Period], options: LocateOptions, progress: Progress) -> None:
        self._periods, self._options, self._progress = periods, options, progress
        self._earlier = [respond(period, Trial.none(), options.leak_exponent) for period in periods[:-1]]
        self._dry = self._linearise(Trial.none())
        self._few = len(self._dry.residual) <= _FEW_OBSERVATIONS and (
            len(periods) == 1 or len(periods[-1].simulated) == 1
        )
        self._network = periods[-1].session.network
        self.places = Places.of(self._network, self._dry.response.unit_flow_lps > 0)

    def accounts(self, progress: Progress) -> list[Account]:
        # A leak that is left out swells every error, so the sizes are first fitted with one.
        first = self._explain(self._dry, 1, {})
        accounts = [self._explain(self._dry, 0, first.weights.sizes, first.log_odds)]
        # A leak has a place and a size, and something must be left over to check them by.
        most = min(self._options.max_leaks, max((len(np.unique(self._periods[-1].channel)) - 1) // 2, 1))
        for count in range(1, most + 1):
            progress.step((count - 1) / most)
            last = accounts[-1]
            account = first if count == 1 else self._explain(last.linear, count, last.weights.sizes)
            if account.log_odds > last.log_odds - LEAK_ODDS / 2:
                account = self._acquit(self._refine(account))
            if self._few:
                account = max(account, self._trusting(last.linear, count), key=_odds)
            accounts[-1] = last = self._rethink(last, account)
            accounts.append(account)
            if account.log_odds < last.log_odds - LEAK_ODDS and not self._few:
                break
        return accounts

    def _rethink(self, fewer: Account, more: Account) -> Account:
        """`fewer` again, from the errors and suspects of `more`: no leak may be found through a better start alone."""
        found = more.found
        doubtful = more.faults != fewer.faults or (found.flow_lps < _CLEAR_SD * found.flow_sd_lps).any()
        if (
            more.log_odds <= fewer.log_odds
            or not doubtful
            or (found.flow_lps > 3 * _CLEAR_SD * found.flow_sd_lps).all()
        ):
            return fewer
        tried = self._settle(fewer.linear, fewer.count, more.weights.sizes, more.faults)
        if tried.log_odds <= fewer.log_odds:
            return fewer
        return max(fewer, self._refine(tried), key=_odds) if tried.count else tried

    def _trusting(self, linear: Linear, count: int) -> Account:
        """Start from a model that is all but right: with few observations, wide errors can hide an exact fit."""
        for _ in range(_MOST_ANCHORS):
            causes = linear.noise.causes
            weights = linear.noise.weights(causes, {cause.name: cause.guess * _TRUST for cause in causes})
            account = self._account(linear, weights, (), count, None)
            if len(linear.response.trial.ends) == count and self._stayed_at(account):
                break
            linear = self._linearise(self._trial(account))
        account = self._refine(account)
        for _ in range(_MOST_ANCHORS):
            before, account = account, max(account, self._refine(account), key=_odds)
            if account.log_odds < before.log_odds + 0.5:
                break
        return account

    def _stayed_at(self, account: Account) -> bool:
        trial = self._trial(account)
        before, now = (
            np.bincount(each.ends.ravel(), each.coefficient.ravel(), len(self._network.junctions) + 1)
            for each in (account.linear.response.trial, trial)
        )
        return bool(np.abs(now - before).sum() < 0.1 * now.sum())

    def _linearise(self, trial: Trial) -> Linear:
        response = respond(self._periods[-1], trial, self._options.leak_exponent)
        noise = Noise(self._periods, [*self._earlier, response], self._options)
        residual = np.concatenate([period.residual for period in self._periods])
        tangent = response.by_leak[:, trial.ends.ravel()] @ response.trial_lps.ravel()
        curvature = response.change - tangent
        residual[noise.is_late] -= curvature
        return Linear(response, noise, residual, response.by_leak, curvature)

    def _search(self, linear: Linear, weights: Weights) -> Search:
        late = linear.noise.is_late
        residual = weights.whiten(linear.residual)
        signatures = weights.of_last(late).whiten(linear.signatures)
        return Search(self.places, signatures, residual[late], linear.response.mean_demand_lps, self._progress)

    def _account(
        self,
        linear: Linear,
        weights: Weights,
        faults: tuple[int, ...],
        count: int,
        starts: np.ndarray | None,
        sweeps: int = 1,
    ) -> Account:
        found = self._search(linear, weights).find(count, starts, sweeps)
        early = weights.whiten(linear.residual)[~linear.noise.is_late]
        return Account(linear, weights, faults, replace(found, log_evidence=found.log_evidence - early @ early / 2))

    def _settle(
        self,
        linear: Linear,
        count: int,
        sizes: dict[str, float],
        faults: tuple[int, ...],
        starts: np.ndarray | None = None,
    ) -> Account:
        """Fit the leaks and the sizes of the errors in turn."""
        noise = linear.noise
        causes = noise.with_faults(faults)
        account = self._account(linear, noise.weights(causes, sizes), faults, count, starts)
        for turn in range(8 if count else 1):
            weights = noise.fit(causes, account.weights, *self._unexplained(account))
            if weights is account.weights:
                break
            starts = None if turn == 0 and starts is None else account.starts
            before, account = account, self._account(linear, weights, faults, count, starts)
            if account.log_odds < before.log_odds + 1:
                break
        return account

    def _unexplained(self, account: Account) -> tuple[np.ndarray, np.ndarray]:
        """What each draw of the leaks leaves of the observations, and the signatures of the best leaks."""
        linear, found, late = account.linear, account.found, account.linear.noise.is_late
        residuals = np.repeat(linear.residual[:, None], len(found.draws), axis=1)
        residuals[late] -= (self.places.between(linear.signatures, found.draws) * found.draw_lps).sum(axis=2)
        free = np.zeros((len(late), account.count))
        free[late] = self.places.between(linear.signatures, found.best)
        return residuals, free

    def _explain(self, linear: Linear, count: int, sizes: dict[str, float], rival: float = -np.inf) -> Account:
        """Settle, then set aside instruments while that explains the readings better, and may catch up with `rival`."""
        account = self._settle(linear, count, sizes, ())
        channels = len(linear.noise.channels)
        while len(account.faults) < min(_MOST_FAULTS, (channels - 1) // 3):
            scores = linear.noise.suspects(account.weights, linear.residual, self._unexplained(account)[1])
            scores[list(account.faults)] = 0
            # One bad logger among few widens the fitted errors of all, which caps its score.
            if scores.max() < min(3.5, 0.6 * np.sqrt(channels)):
                break
            tried = self._settle(linear, count, account.weights.sizes, (*account.faults, int(scores.argmax())))
            if (gain := tried.log_odds - account.log_odds) <= 0:
                break
            account = tried
            if account.log_odds + 3 * gain < rival - _HOPELESS:
                break
        return account

    def _refine(self, account: Account) -> Account:
        """Put the best leaks into the model and linearise there, until they stay; then try their rivals on it."""
        for _ in range(_MOST_ANCHORS):
            found, linear = account.found, self._linearise(self._trial(account))
            starts = None if account.count > 1 and self._few else account.starts
            account = self._settle(linear, account.count, account.weights.sizes, account.faults, starts)
            if self._stayed(account, found):
                break
        account = self._try_rivals(account)
        account = self._settle(account.linear, account.count, account.weights.sizes, account.faults, account.starts)
        return self._account(account.linear, account.weights, account.faults, account.count, account.starts, _SWEEPS)

    def _acquit(self, account: Account) -> Account:
        """Trust each suspect again if that is no worse: a leak beside a logger lowers it more than the tangent says."""
        for channel in account.faults:
            fewer = tuple(each for each in account.faults if each != channel)
            tried = self._settle(account.linear, account.count, account.weights.sizes, fewer)
            if tried.log_odds > account.log_odds - 2 * _HOPELESS:
                account = max(account, self._refine(tried), key=_odds)
        return account

    def _trial(self, account: Account) -> Trial:
        best, unit_flow_lps = account.found.best, account.linear.response.unit_flow_lps
        ends = self.places.ends[best]
        flows_lps = self.places.shares[best] * account.found.flow_lps.clip(0)[:, None]
        return Trial(ends, np.where(unit_flow_lps[ends] > 0, flows_lps / np.maximum(unit_flow_lps[ends], 1e-9), 0.0))

    @staticmethod
    def _stayed(account: Account, before: Found) -> bool:
        """Whether the leaks that were put into the model are still likely, at much the same flows."""
        found = account.found
        likely = found.probability[:, before.best].max(axis=1) > 0.02 * found.probability.max(axis=1)
        change_lps = np.abs(np.sort(found.flow_lps) - np.sort(before.flow_lps))
        return bool(
            likely.all() and (change_lps < 0.15 * np.abs(np.sort(found.flow_lps)) + found.flow_sd_lps.min()).all()
        )

    def _try_rivals(self, account: Account) -> Account:
        """Correct the likeliest junctions' signatures on the full model, and those between them by interpolation."""
        linear, response = account.linear, account.linear.response
        held = response.trial.ends.ravel()[response.trial_lps.ravel() > 0]
        if not len(held):
            return account
        junctions, missed = list(np.unique(held)), np.zeros((len(response.change), len(np.unique(held))))
        for power in _PROBE_POWERS:
            moves = self._rivals(account, junctions, power)
            if not moves:
                continue
            missed = np.hstack([missed, probe(self._periods[-1], response, moves, self._options.leak_exponent)])
            junctions += [junction for _, junction in moves]
            linear = replace(linear, signatures=response.by_leak + missed @ _spread(self._network, junctions))
            account = self._account(linear, account.weights, account.faults, account.count, account.starts)
        return account

    def _rivals(self, account: Account, tried: list[int], power: float) -> list[tuple[int, int]]:
        """(Leak of the trial, junction), spread over wherever the leaks may be."""
        response, moves = account.linear.response, {}
        anchors = (response.by_leak[:, response.trial.ends] * response.trial_lps).sum(axis=2)
        anchors /= np.linalg.norm(anchors, axis=0) + 1e-300
        for place, probability in zip(account.found.best, account.found.probability):
            leak = int((self.places.between(response.by_leak, np.array(place)) @ anchors).argmax())
            weight = self.places.by_junction(probability) ** power
            whole = weight.sum()
            weight[tried] = 0
            if weight.sum() > 0.03 * whole:
                marks = (np.arange(_PROBES_PER_ROUND) + 0.5) / _PROBES_PER_ROUND * weight.sum()
                moves.update(dict.fromkeys([weight.argmax(), *np.searchsorted(np.cumsum(weight), marks)], leak))
        return [(leak, int(junction)) for junction, leak in moves.items()]


def _spread(network: Network, junctions: list[int]) -> np.ndarray:
    """These junctions by all: weights that run evenly along the pipes between them, and stay level on branches."""
    count = len(network.junctions)
    links = incidence(network)[: len(network.pipes)]
    ease = (network.pipes.status != "closed") / network.pipes.length_m.clip(1.0)
    pull = np.full(len(network.nodes), 1e-9)
    pull[junctions] = 1e3
    matrix = links.T @ sparse.diags(ease.to_numpy()) @ links + sparse.diags(pull)
    right = np.zeros((len(pull), len(junctions)))
    right[junctions, np.arange(len(junctions))] = 1e3
    return np.pad(splu(matrix.tocsc()).solve(right)[:count].T, ((0, 0), (0, 1)))

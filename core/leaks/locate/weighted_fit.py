"""The weighted fit: no leak, then one, then more, each refined on the full model, until one more explains no more."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from ...hydraulics.readings import FLOW, PRESSURE
from ...progress import Progress
from .learning import Usual, change_since
from .noise import Noise, Weights
from .period import Period, most_blocks
from .places import Places
from .response import Response, TrialLeaks, probe, respond
from .rivals import interpolation, rivals
from .search import Found, Search
from .settings import LocateOptions

# Odds are natural logarithms throughout.
#: Against each leak (55 to 1) and against a fault in a given instrument (400 to 1), before any reading. Thousands of
#: places are tried, so one of them always fits the noise a little.
_LEAK_ODDS, _FAULT_ODDS = 4.0, 6.0
#: Logs are noisy where noise that only they describe gives this share of the doubt about a leak's flow. It is
#: learnt from the very hours that it explains, so it takes up to a third even where the other causes explain them all.
_NOISY_SHARE, _SCATTERED, _STIRRED = 0.34, 3.0, 0.05
#: Such noise holds the small rises of use that mimic a leak, so the first leak needs this much less. A meter that
#: alone reads high is far oftener right than faulty, and needs this much more.
_FIRST_LEAK_RELIEF, _METER_ODDS = 2.0, 5.0
#: A hypothesis this far behind (500 million to 1) is not worth more solves.
_HOPELESS = 20.0
#: A round that gains less than this cannot change the verdict.
_SLIGHT_GAIN = 1.0
#: Faulty instruments are the exception: at most this many, and under a third of all.
_MOST_FAULTS = 3
#: An instrument this many standard deviations from what the others imply is tried as faulty. One bad logger among few
#: widens the fitted errors of all, which caps its score, so the limit is lower there: this much times root n.
_SUSPECT_SD, _SUSPECT_SD_PER_ROOT = 3.5, 0.6
#: A flow under the first, in standard deviations, may be an artefact of the start; one over the second cannot be.
_CLEAR_SD, _CERTAIN_SD = 4.0, 12.0
#: Up to this many observations, wide errors can hide an exact fit, so it is also sought from this share of them.
_FEW_OBSERVATIONS, _SMALL_ERRORS = 60, 0.02
#: The tangent still holds where a flow has moved by less than this share, or a coefficient by less than this,
#: and where the leak's old place has at least this share of the best place's probability.
_SAME_FLOW, _SAME_COEFFICIENT, _STILL_LIKELY = 0.15, 0.1, 0.02
#: Limits on the work. Each linearisation and each probe solves the model at the samples.
_MOST_LINEARISATIONS, _MOST_TURNS, _SWEEPS = 4, 8, 12
#: Rivals are drawn by this power of their probability. A low one reaches far places, where the tangent is worst.
_PROBE_POWERS = (0.5, 0.15, 0.5)
#: The blocks of the last look at the places, as far as this many observations allow.
_FINE_BLOCKS, _FINE_OBSERVATIONS = 12, 500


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
class Hypothesis:
    """One explanation of the readings: so many leaks, errors of these sizes, and these faulty instruments."""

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

    def learnt_share(self, places: Places) -> float:
        """Of the doubt about the leaks' flow: the share that comes of noise which only the logs describe."""
        signature = np.zeros(len(self.linear.residual))
        signature[self.linear.noise.in_readings] = places.between(self.linear.signatures, self.found.best).sum(axis=1)
        return self.linear.noise.learnt_share(self.weights, signature)

    @property
    def log_odds(self) -> float:
        evidence = self.found.log_evidence + self.weights.log_constant
        if (noise := self.linear.noise).noisy:
            meters = sum(noise.channels[channel].kind == FLOW for channel in self.faults)
            evidence += _FIRST_LEAK_RELIEF * bool(self.count) - _METER_ODDS * meters
        return evidence - _FAULT_ODDS * len(self.faults) - _LEAK_ODDS * self.count


def weighted_fit(
    periods: Sequence[Period], usual: Usual, options: LocateOptions, progress: Progress, places: Places | None = None
) -> tuple[Places, list[Hypothesis]]:
    """The best hypothesis with no leak, with one, and so on while that is worth it. The readings come last."""
    fit = _Fit(periods, usual, options, progress)
    fit.places = places or fit.places
    hypotheses = fit.hypotheses(progress)
    best = likeliest(hypotheses)
    return fit.places, [fit.sharpened(each) if each is best else each for each in hypotheses]


def likeliest(hypotheses: Sequence[Hypothesis]) -> Hypothesis:
    return max(hypotheses, key=_odds)


def _odds(hypothesis: Hypothesis) -> float:
    return hypothesis.log_odds


class _Fit:
    def __init__(self, periods: Sequence[Period], usual: Usual, options: LocateOptions, progress: Progress) -> None:
        self._periods, self._usual, self._options, self._progress = periods, usual, options, progress
        self._earlier = [respond(period, TrialLeaks.none(), options.leak_exponent) for period in periods[:-1]]
        if not (usual.days or self._hours_scatter()):
            self._usual = usual.without_hours()
        self._plain, self._noisy = respond(periods[-1], TrialLeaks.none(), options.leak_exponent), False
        self._without_leaks = self._linearise(TrialLeaks.none())
        self._few_observations = len(self._without_leaks.residual) <= _FEW_OBSERVATIONS and (
            len(periods) == 1 or len(periods[-1].simulated) == 1
        )
        self._network = periods[-1].session.network
        self.places = Places.of(self._network, self._without_leaks.response.unit_flow_lps > 0)

    def hypotheses(self, progress: Progress) -> list[Hypothesis]:
        # A leak that is left out swells every error, so the sizes are first fitted with one.
        first = self._fit_leaks_and_errors(self._without_leaks, 1, {}, ())
        if not self._usual.hour.empty or self._usual.days:
            self._noisy = first.learnt_share(self.places) > _NOISY_SHARE
            self._usual = self._usual if self._noisy else self._usual.without_hours()
            self._without_leaks = self._linearise(TrialLeaks.none())
            first = self._fit_leaks_and_errors(self._without_leaks, 1, first.weights.sizes if self._noisy else {}, ())
        first = self._with_faults(first)
        hypotheses = [self._fit_with_faults(self._without_leaks, 0, first.weights.sizes, first.log_odds)]
        # A leak has a place and a size, and something must be left over to check them by.
        most = min(self._options.max_leaks, max((len(np.unique(self._periods[-1].channel)) - 1) // 2, 1))
        for count in range(1, most + 1):
            progress.step((count - 1) / most)
            last = hypotheses[-1]
            hypothesis = first if count == 1 else self._with_one_more(last)
            # The tangent at no leak fits a large one badly.
            clear = count == 1 and (first.found.flow_lps > _CLEAR_SD * first.found.flow_sd_lps).all()
            if clear or hypothesis.log_odds > last.log_odds - _LEAK_ODDS / 2:
                hypothesis = self._clear_suspects(self._refine(hypothesis))
            if self._few_observations:
                hypothesis = max(hypothesis, self._from_small_errors(last.linear, count), key=_odds)
            hypotheses[-1] = last = self._refit_with_fewer(last, hypothesis)
            hypotheses.append(hypothesis)
            if hypothesis.log_odds < last.log_odds - _LEAK_ODDS * (not self._noisy) and not self._few_observations:
                break
        return hypotheses

    def sharpened(self, hypothesis: Hypothesis) -> Hypothesis:
        """With the places weighed again in shorter blocks. Fitting the errors in those would take too long.

        Quiet hours, and each state of the pumps, then speak for themselves. That needs a reference, and errors that
        are new in each hour, which those of noisy logs are not.
        """
        readings = self._periods[-1]
        blocks = min(_FINE_BLOCKS, most_blocks(self._network, len(readings.channels), _FINE_OBSERVATIONS))
        coarse = readings.block.max() + 1
        if self._noisy or not (hypothesis.count and self._earlier and coarse < min(blocks, len(readings.hourly))):
            return hypothesis
        fine = copy(self)
        fine._periods = [period.in_blocks(blocks) for period in self._periods]
        fine._earlier = [respond(each, TrialLeaks.none(), self._options.leak_exponent) for each in fine._periods[:-1]]
        linear, faults = fine._linearise(self._trial(hypothesis)), hypothesis.faults
        weights = linear.noise.weights(linear.noise.with_faults(faults), hypothesis.weights.sizes)
        sharp = fine._solve_rivals(fine._hypothesis(linear, weights, faults, hypothesis.count, hypothesis.starts))
        found = fine._hypothesis(sharp.linear, weights, faults, sharp.count, sharp.starts, _SWEEPS).found
        return replace(hypothesis, found=replace(found, log_evidence=hypothesis.found.log_evidence))

    def _hours_scatter(self) -> bool:
        """Whether they do so by more than a logger's noise, or large leaks, would cause."""
        hour, period = self._usual.hour, self._periods[-1]
        change = change_since(period.hourly, self._periods[0].hourly if self._earlier else None).mean().abs()
        loggers = [key for key in hour.index if key.startswith(PRESSURE)]
        least_m = np.maximum(_SCATTERED * self._options.logger_noise_m, _STIRRED * change[loggers])
        return not loggers or bool(np.median(np.sqrt(np.diag(hour.loc[loggers, loggers])) / least_m) > 1)

    def _with_one_more(self, last: Hypothesis) -> Hypothesis:
        """In noisy logs a few loggers are odd on any day, and need not be found anew."""
        faults = last.faults if self._noisy else ()
        return self._with_faults(self._fit_leaks_and_errors(last.linear, last.count + 1, last.weights.sizes, faults))

    def _refit_with_fewer(self, fewer: Hypothesis, more: Hypothesis) -> Hypothesis:
        """`fewer` again, from the errors and faults of `more`, so that `more` cannot win by its better start alone."""
        flow_lps, sd_lps = more.found.flow_lps, more.found.flow_sd_lps
        doubtful = more.faults != fewer.faults or (flow_lps < _CLEAR_SD * sd_lps).any()
        if more.log_odds <= fewer.log_odds or not doubtful or (flow_lps > _CERTAIN_SD * sd_lps).all():
            return fewer
        tried = self._fit_leaks_and_errors(fewer.linear, fewer.count, more.weights.sizes, more.faults)
        if tried.log_odds <= fewer.log_odds:
            return fewer
        return max(fewer, self._refine(tried), key=_odds) if tried.count and not self._noisy else tried

    def _from_small_errors(self, linear: Linear, count: int) -> Hypothesis:
        """Start from a model that is all but right: with few observations, wide errors can hide an exact fit."""
        for _ in range(_MOST_LINEARISATIONS):
            causes = linear.noise.causes
            weights = linear.noise.weights(causes, {cause.name: cause.guess * _SMALL_ERRORS for cause in causes})
            hypothesis = self._hypothesis(linear, weights, (), count, None)
            if len(linear.response.trial.ends) == count and self._matches_its_trial(hypothesis):
                break
            linear = self._linearise(self._trial(hypothesis))
        hypothesis = self._refine(hypothesis)
        for _ in range(_MOST_LINEARISATIONS):
            before, hypothesis = hypothesis, max(hypothesis, self._refine(hypothesis), key=_odds)
            if hypothesis.log_odds < before.log_odds + _SLIGHT_GAIN / 2:
                break
        return hypothesis

    def _matches_its_trial(self, hypothesis: Hypothesis) -> bool:
        trial = self._trial(hypothesis)
        before, now = (
            np.bincount(each.ends.ravel(), each.coefficient.ravel(), len(self._network.junctions) + 1)
            for each in (hypothesis.linear.response.trial, trial)
        )
        return bool(np.abs(now - before).sum() < _SAME_COEFFICIENT * now.sum())

    def _linearise(self, trial: TrialLeaks) -> Linear:
        response = respond(self._periods[-1], trial, self._options.leak_exponent) if len(trial.ends) else self._plain
        # A real model's errors are too large for their tangent to say how a leak alters them.
        of_errors = replace(self._plain, change=response.change) if self._noisy else response
        noise = Noise(self._periods, [*self._earlier, of_errors], self._usual, self._options, self._noisy)
        residual = np.concatenate([period.residual for period in self._periods])
        tangent = response.by_leak[:, trial.ends.ravel()] @ response.trial_lps.ravel()
        curvature = response.change - tangent
        residual[noise.in_readings] -= curvature
        return Linear(response, noise, residual, response.by_leak, curvature)

    def _search(self, linear: Linear, weights: Weights) -> Search:
        late = linear.noise.in_readings
        residual = weights.whiten(linear.residual)
        signatures = weights.of_last(late).whiten(linear.signatures)
        return Search(self.places, signatures, residual[late], linear.response.mean_demand_lps, self._progress)

    def _hypothesis(
        self,
        linear: Linear,
        weights: Weights,
        faults: tuple[int, ...],
        count: int,
        starts: np.ndarray | None,
        sweeps: int = 1,
    ) -> Hypothesis:
        found = self._search(linear, weights).find(count, starts, sweeps)
        early = weights.whiten(linear.residual)[~linear.noise.in_readings]
        return Hypothesis(linear, weights, faults, replace(found, log_evidence=found.log_evidence - early @ early / 2))

    def _fit_leaks_and_errors(
        self,
        linear: Linear,
        count: int,
        sizes: dict[str, float],
        faults: tuple[int, ...],
        starts: np.ndarray | None = None,
    ) -> Hypothesis:
        """Fit the leaks and the sizes of the errors in turn."""
        noise = linear.noise
        causes = noise.with_faults(faults)
        hypothesis = self._hypothesis(linear, noise.weights(causes, sizes), faults, count, starts)
        for turn in range(_MOST_TURNS if count else 1):
            weights = noise.fit(causes, hypothesis.weights, *self._unexplained(hypothesis))
            if weights is hypothesis.weights:
                break
            starts = None if turn == 0 and starts is None else hypothesis.starts
            before, hypothesis = hypothesis, self._hypothesis(linear, weights, faults, count, starts)
            if hypothesis.log_odds < before.log_odds + _SLIGHT_GAIN:
                break
        return hypothesis

    def _unexplained(self, hypothesis: Hypothesis) -> tuple[np.ndarray, np.ndarray]:
        """What each draw of the leaks leaves of the observations, and the signatures of the best leaks."""
        linear, found, late = hypothesis.linear, hypothesis.found, hypothesis.linear.noise.in_readings
        residuals = np.repeat(linear.residual[:, None], len(found.draws), axis=1)
        residuals[late] -= (self.places.between(linear.signatures, found.draws) * found.draw_lps).sum(axis=2)
        free = np.zeros((len(late), hypothesis.count))
        free[late] = self.places.between(linear.signatures, found.best)
        return residuals, free

    def _fit_with_faults(
        self, linear: Linear, count: int, sizes: dict[str, float], rival: float = -np.inf
    ) -> Hypothesis:
        return self._with_faults(self._fit_leaks_and_errors(linear, count, sizes, ()), rival)

    def _with_faults(self, hypothesis: Hypothesis, rival: float = -np.inf) -> Hypothesis:
        """Set instruments aside, one by one, while that fits better and the odds may still reach those of `rival`."""
        linear, count = hypothesis.linear, hypothesis.count
        channels = len(linear.noise.channels)
        while len(hypothesis.faults) < min(_MOST_FAULTS, (channels - 1) // 3):
            scores = linear.noise.suspects(hypothesis.weights, linear.residual, self._unexplained(hypothesis)[1])
            scores[list(hypothesis.faults)] = 0
            if scores.max() < min(_SUSPECT_SD, _SUSPECT_SD_PER_ROOT * np.sqrt(channels)):
                break
            faults, starts = (*hypothesis.faults, int(scores.argmax())), hypothesis.starts if self._noisy else None
            tried = self._fit_leaks_and_errors(linear, count, hypothesis.weights.sizes, faults, starts)
            if (gain := tried.log_odds - hypothesis.log_odds) <= 0:
                break
            hypothesis = tried
            if hypothesis.log_odds + _MOST_FAULTS * gain < rival - _HOPELESS:
                break
        return hypothesis

    def _refine(self, hypothesis: Hypothesis) -> Hypothesis:
        """Put the best leaks into the model and linearise there, until they stay; then try their rivals on it."""
        for _ in range(_MOST_LINEARISATIONS):
            found, linear = hypothesis.found, self._linearise(self._trial(hypothesis))
            starts = None if hypothesis.count > 1 and self._few_observations else hypothesis.starts
            hypothesis = self._fit_leaks_and_errors(
                linear, hypothesis.count, hypothesis.weights.sizes, hypothesis.faults, starts
            )
            if self._has_converged(hypothesis, found):
                break
        hypothesis = self._solve_rivals(hypothesis)
        hypothesis = self._fit_leaks_and_errors(
            hypothesis.linear, hypothesis.count, hypothesis.weights.sizes, hypothesis.faults, hypothesis.starts
        )
        return self._hypothesis(
            hypothesis.linear, hypothesis.weights, hypothesis.faults, hypothesis.count, hypothesis.starts, _SWEEPS
        )

    def _clear_suspects(self, hypothesis: Hypothesis) -> Hypothesis:
        """Trust each suspect again if that is no worse: a leak beside a logger lowers it more than the tangent says."""
        for channel in () if self._noisy else hypothesis.faults:
            fewer = tuple(each for each in hypothesis.faults if each != channel)
            tried = self._fit_leaks_and_errors(hypothesis.linear, hypothesis.count, hypothesis.weights.sizes, fewer)
            if tried.log_odds > hypothesis.log_odds - 2 * _HOPELESS:
                hypothesis = max(hypothesis, self._refine(tried), key=_odds)
        return hypothesis

    def _trial(self, hypothesis: Hypothesis) -> TrialLeaks:
        best, unit_flow_lps = hypothesis.found.best, hypothesis.linear.response.unit_flow_lps
        ends = self.places.ends[best]
        flows_lps = self.places.shares[best] * hypothesis.found.flow_lps.clip(0)[:, None]
        return TrialLeaks(
            ends, np.where(unit_flow_lps[ends] > 0, flows_lps / np.maximum(unit_flow_lps[ends], 1e-9), 0.0)
        )

    @staticmethod
    def _has_converged(hypothesis: Hypothesis, before: Found) -> bool:
        """Whether the leaks that were put into the model are still likely, at much the same flows."""
        found = hypothesis.found
        likely = found.probability[:, before.best].max(axis=1) > _STILL_LIKELY * found.probability.max(axis=1)
        change_lps = np.abs(np.sort(found.flow_lps) - np.sort(before.flow_lps))
        return bool(
            likely.all() and (change_lps < _SAME_FLOW * np.abs(np.sort(found.flow_lps)) + found.flow_sd_lps.min()).all()
        )

    def _solve_rivals(self, hypothesis: Hypothesis) -> Hypothesis:
        """Correct the likeliest junctions' signatures on the full model, and those between them by interpolation."""
        linear, response = hypothesis.linear, hypothesis.linear.response
        held = response.trial.ends.ravel()[response.trial_lps.ravel() > 0]
        if not len(held):
            return hypothesis
        junctions, missed = list(np.unique(held)), np.zeros((len(response.change), len(np.unique(held))))
        for power in _PROBE_POWERS[: 2 if self._noisy else None]:
            moves = rivals(self.places, response, hypothesis.found, junctions, power)
            if not moves:
                continue
            missed = np.hstack([missed, probe(self._periods[-1], response, moves, self._options.leak_exponent)])
            junctions += [junction for _, junction in moves]
            linear = replace(linear, signatures=response.by_leak + missed @ interpolation(self._network, junctions))
            hypothesis = self._hypothesis(
                linear, hypothesis.weights, hypothesis.faults, hypothesis.count, hypothesis.starts
            )
        return hypothesis

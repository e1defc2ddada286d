"""Bayes' rule on a grid of real losses by use. Nothing is drawn at random, so a result repeats exactly."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...estimate import Z_95
from . import priors
from .evidence import APPARENT, BILLS, METER, NIGHT_FLOW, NIGHT_USE, Cause, Combined, Evidence
from .priors import Nodes, normal

#: Supply below this share of billed use is a wrong unit or a missing inlet, which no usual error explains.
LEAST_SUPPLY_SHARE = 0.75
_RANGE = (0.5, 0.025, 0.975)
_USES, _LOSSES = 56, 96
#: The chance that the night flow says nothing of leakage, as when the meter stalls or a valve shuts at night.
_NIGHT_MISLEADS = 0.02
#: A cause is named if it is this likely, and the evidence has multiplied its chance by this much.
_NAMED_CHANCE, _NAMED_RISE = 0.2, 1.8
#: The steps, in the logarithm, in which a test tells a meter's gain and a logger the night's leakage.
_GAIN_STEP, _NIGHT_STEP = 0.02, 0.15
_LOG_GAINS = np.arange(-50, 51) * _GAIN_STEP
_LEAST_NARROWING = 0.03


def combine(evidence: Evidence, explain: bool = False) -> Combined:
    """Real losses given all the evidence. `explain` adds the likely causes of a conflict, and what to measure next.

    >>> best = combine(Evidence(supplied_m3d=1000, billed_m3d=600, night_m3d=500))
    >>> bool(best.low_m3d < 350 < best.high_m3d)
    True
    """
    if not (evidence.billed_m3d > 0 and LEAST_SUPPLY_SHARE * evidence.billed_m3d <= evidence.supplied_m3d < np.inf):
        return Combined()
    evidence = replace(evidence, unbilled_m3d=float(np.nan_to_num(evidence.unbilled_m3d)))
    grid = _Grid(evidence)
    real, low, high = map(float, Nodes(grid.real, grid.chances.sum(axis=1)).quantiles(_RANGE))
    # The measured volumes stand, unless that would take apparent losses out of their likely range.
    left = evidence.supplied_m3d - evidence.billed_m3d - evidence.unbilled_m3d - real
    likely = Nodes(grid.apparent.values, grid.chances.sum(axis=0) @ grid.apparent_by_use).quantiles((0.1, 0.9))
    apparent = float(np.clip(left, *likely * evidence.billed_m3d))
    best = Combined(real, low, high, apparent, apparent - left, grid.methods())
    if not explain:
        return best
    joints = grid.joints()
    causes = [cause for subject, (prior, joint) in joints.items() for cause in _causes(subject, prior, joint)]
    tables = {subject: joint for subject, (_, joint) in joints.items()}
    if NIGHT_USE not in tables and evidence.all_day:
        tables[NIGHT_FLOW] = grid.by_future_night()
    gains = [(subject, 1 - _width(grid.real, joint) / _width(grid.real, grid.chances.sum(axis=1)[:, None]))
             for subject, joint in tables.items()]  # fmt: skip
    return replace(
        best,
        causes=tuple(sorted(causes, key=lambda cause: -cause.probability)),
        measurements=tuple(sorted((pair for pair in gains if pair[1] >= _LEAST_NARROWING), key=lambda pair: -pair[1])),
    )


class _Grid:
    """`chances` has a row for each of `real` and a column for each of `used`: all water that is not leakage."""

    def __init__(self, evidence: Evidence) -> None:
        self.evidence = evidence
        self.season, self.apparent = priors.season(evidence), priors.apparent(evidence)
        self._lay_out_use()
        usual = float(Nodes(self.used, self.use_chances).quantiles(0.5))
        self.night_use = priors.night_use(evidence, usual)
        self.factor, self.factor_sd = priors.night_factor(evidence)
        self.usual_night_use = self.night_use.quantiles(_RANGE) * usual
        self.night = evidence.night_m3d
        if evidence.night_loss_m3d >= 0:
            self.night = evidence.night_loss_m3d + self.usual_night_use[0]
        # A first pass over every possible loss finds where a second must look closely.
        self._weigh(np.geomspace(evidence.billed_m3d / 1000, 3 * evidence.supplied_m3d, _LOSSES))
        least, most = Nodes(self.real, self.chances.sum(axis=1)).quantiles((5e-4, 1 - 5e-4))
        self._weigh(np.linspace(np.sqrt(least), np.sqrt(most), _LOSSES) ** 2)

    def _lay_out_use(self) -> None:
        """Each pair of season and apparent losses is shared between the two nearest uses."""
        evidence = self.evidence
        pairs = evidence.billed_m3d * np.outer(self.season.values, 1 + self.apparent.values) + evidence.unbilled_m3d
        chances = np.outer(self.season.chances, self.apparent.chances)
        self.used = np.geomspace(pairs.min(), pairs.max(), _USES)
        place = np.interp(pairs, self.used, np.arange(_USES))
        shares = (1 - np.abs(place - np.arange(_USES)[:, None, None])).clip(0) * chances
        self.use_chances = shares.sum(axis=(1, 2)) + 1e-300
        self.season_by_use, self.apparent_by_use = (shares.sum(axis=a) / self.use_chances[:, None] for a in (2, 1))

    def _weigh(self, real_m3d: np.ndarray) -> None:
        evidence, real, step = self.evidence, real_m3d[:, None], np.gradient(real_m3d)[:, None]
        supplied = real + self.used
        self.real, self.log_gain = real_m3d, np.log(supplied / evidence.supplied_m3d)
        blur = np.hypot(step, np.gradient(self.used)) / supplied / 3
        chances = priors.real_density(evidence, real) * step / real * self.use_chances
        chances = chances * priors.gain_density(evidence, self.log_gain, blur)
        if self.night >= 0:
            # One meter reads both, so its gain cancels in the night's share of the day.
            shares, spacing = self.night_use.values, np.gradient(self.night_use.values)
            night = supplied * self.night / evidence.supplied_m3d
            offset = (night - self.factor * real)[..., None] - self.used[:, None] * shares
            leak_sd = np.hypot(self.factor * self.factor_sd * real, step / 2)
            sd = np.hypot(leak_sd[..., None], self.used[:, None] * spacing / 2)
            fits = normal(offset, sd) * (supplied[..., None] / np.sqrt(2 * np.pi))
            by_night_use = chances[..., None] * (fits + _NIGHT_MISLEADS) * self.night_use.chances
            self.by_night_use, chances = by_night_use.sum(axis=1), by_night_use.sum(axis=2)
        self.chances = chances / chances.sum()

    def methods(self) -> dict[str, tuple[float, float, float]]:
        evidence = self.evidence
        left = evidence.supplied_m3d - evidence.unbilled_m3d - evidence.billed_m3d
        balance = float(left - np.nan_to_num(evidence.apparent_m3d))
        usual, least, most = Nodes(self.used, self.use_chances).quantiles(_RANGE)
        meter = evidence.supplied_m3d * np.nan_to_num(evidence.supplied_margin_pct) / 100
        low, high = (evidence.supplied_m3d - usual + np.hypot(meter, [most - usual, usual - least]) * [-1, 1]).tolist()
        methods = {"balance": (balance, min(low, balance), max(high, balance))}
        if self.night >= 0:
            loss, most, least = (self.night - self.usual_night_use) / self.factor
            spread = np.hypot(Z_95 * self.factor_sd * loss, [loss - least, most - loss])
            methods["night_flow"] = (float(loss), float(loss - spread[0]), float(loss + spread[1]))
        if (loss := evidence.components_m3d) > 0:
            times = float(np.exp(Z_95 * priors.components_sd(evidence)))
            methods["components"] = (loss, loss / times, loss * times)
        return methods

    def joints(self) -> dict[str, tuple[Nodes, np.ndarray]]:
        """For each input: its prior, and the chances of each of `real` with each of its values."""
        gains = priors.gain_density(self.evidence, _LOG_GAINS, _GAIN_STEP / 3)
        joints = {
            METER: (
                Nodes(np.exp(_LOG_GAINS), gains / gains.sum()),
                _binned((self.log_gain - _LOG_GAINS[0]) / _GAIN_STEP, self.chances, len(_LOG_GAINS)),
            ),
            BILLS: (self.season, self.chances @ self.season_by_use),
            APPARENT: (self.apparent, self.chances @ self.apparent_by_use),
        }
        if self.night >= 0:
            joints[NIGHT_USE] = (self.night_use, self.by_night_use / self.by_night_use.sum())
        return joints

    def by_future_night(self) -> np.ndarray:
        """The chances of each of `real` with each night flow that a logger might find."""
        night = self.factor * self.real[:, None] + self.night_use.values * (self.chances.sum(axis=0) @ self.used)
        place = np.log(night / night.min()) / _NIGHT_STEP
        return _binned(place, np.outer(self.chances.sum(axis=1), self.night_use.chances), int(place.max()) + 2)


def _binned(place: np.ndarray, chances: np.ndarray, count: int) -> np.ndarray:
    """Each row's chances in `count` bins, shared between the two on either side of each `place`."""
    below, part = np.divmod(place.clip(0, count - 1.001), 1)
    cells = (below.astype(int) + count * np.arange(len(place))[:, None]).ravel()
    sums = np.bincount(np.r_[cells, cells + 1], np.r_[chances * (1 - part), chances * part].ravel(), len(place) * count)
    return sums.reshape(-1, count)


def _width(real: np.ndarray, joint: np.ndarray) -> float:
    """The expected width of the 95 % range, once it is known which column holds."""
    columns = [own for own in joint.T if own.sum() > 1e-6]
    return float(sum(own.sum() * np.ptp(Nodes(real, own).quantiles(_RANGE[1:])) for own in columns))


def _causes(subject: str, prior: Nodes, joint: np.ndarray) -> list[Cause]:
    """Beyond the prior's last tenth on either side, or its last fifth for night use, whose tail is the longest."""
    tail = 0.2 if subject == NIGHT_USE else 0.1
    chances, before = joint.sum(axis=0), np.cumsum(prior.chances) - prior.chances / 2
    causes = []
    for higher, beyond in ((True, before > 1 - tail), (False, before < tail)):
        chance = float(chances[beyond].sum())
        if chance >= max(_NAMED_CHANCE, _NAMED_RISE * prior.chances[beyond].sum()):
            sizes = Nodes(prior.values[beyond], chances[beyond]).quantiles((0.15, 0.85))
            sizes = np.abs(1 / sizes - 1) if subject in (METER, BILLS) else sizes
            causes.append(Cause(subject, higher, chance, 100 * float(sizes.min()), 100 * float(sizes.max())))
    return causes

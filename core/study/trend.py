"""Dated steps in a district's monthly losses, beyond its season and its noise."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from scipy import stats

#: No month is known better than this share of its supply; a short record cannot show that it is nearly so good.
_LEAST_NOISE, _SHORT_NOISE = 0.006, 0.03
#: A step must be so many standard errors, and at least these shares of the supply and of the level before it.
_SURE, _OF_SUPPLY, _OF_LEVEL = 4.5, 0.03, 0.08
#: What is expected, as standard deviations: losses that follow billed use, a yearly wave as a share of the level
#: (far larger in supply than in losses), and a monthly drift as a share of the supply.
_WITH_USE, _WAVE, _SUPPLY_WAVE, _DRIFT = 0.15, 0.04, 0.15, 0.003


@dataclass(frozen=True)
class Step:
    month: int
    change_m3d: float
    margin_m3d: float


@dataclass(frozen=True, eq=False)
class Trend:
    months: np.ndarray
    #: In m³/day: the values less their season, and each one's standard error.
    adjusted: np.ndarray
    noise: np.ndarray
    #: Those at `breaks` too: the months in which a meter or a boundary changed, so that the level may have.
    steps: list[Step]
    breaks: list[int]

    def stretch_of(self, month: int) -> np.ndarray:
        """The months that no change of meter or boundary parts from this one."""
        breaks = [step.month for step in self.steps if step.month in self.breaks]
        return np.searchsorted(breaks, self.months, "right") == np.searchsorted(breaks, month, "right")


def find_trend(
    months: np.ndarray,
    values: np.ndarray,
    supplied: np.ndarray,
    billed: np.ndarray | None,
    doubt: np.ndarray,
    breaks: Collection[int] = (),
) -> Trend:
    """All in m³/day. `values` are losses, or supply where nothing is `billed`; `doubt` is each month's own error."""
    count, size = len(months), max(float(np.median(np.abs(supplied))), 1e-6)
    season, spread = _season(months, values, billed, size)
    fixed = sorted({int(place) for place in np.searchsorted(months, list(breaks)) if 0 < place < count})
    floor = size * max(_LEAST_NOISE, _SHORT_NOISE / max(count - 2, 1)) * (1 if billed is not None else 3)
    adjusted, starts = values, fixed
    for _ in range(3):
        noise = np.hypot(max(_scatter(adjusted, starts), floor), doubt)
        fit = _Fit(values, noise, season, spread)
        starts = fit.pruned(sorted({*_partition(adjusted, noise), *fixed}), fixed, size)
        sizes, errors, wave, _ = fit.solve(starts)
        adjusted = values - wave
    factor = stats.t.ppf(0.975, max(count - len(starts) - 1, 2))
    steps = [
        Step(int(months[start]), float(change), float(factor * error))
        for start, change, error in zip(starts, sizes[1:], errors[1:])
        if abs(change) > max(_SURE * error, _OF_SUPPLY * size) or start not in fixed
    ]
    return Trend(months, adjusted, noise, _joined(steps, months[fixed].tolist()), months[fixed].tolist())


def _season(
    months: np.ndarray, values: np.ndarray, billed: np.ndarray | None, size: float
) -> tuple[np.ndarray, np.ndarray]:
    """Columns that may explain part of the values, the drift first, and how large each one's factor is likely to be."""
    angle = 2 * np.pi * months / 12
    wave = (_SUPPLY_WAVE if billed is None else _WAVE) * max(float(np.median(np.abs(values))), 0.05 * size)
    columns = [months - months.mean(), np.sin(angle), np.cos(angle), np.sin(2 * angle), np.cos(2 * angle)]
    spread = [_DRIFT * size, wave, wave, wave / 3, wave / 3]
    if billed is not None:
        columns, spread = [*columns, billed - billed.mean()], [*spread, _WITH_USE]
    return np.column_stack(columns), np.array(spread)


def _scatter(values: np.ndarray, starts: list[int]) -> float:
    """From month to month, leaving out the steps known and whatever else is far out."""
    jumps = np.abs(np.delete(np.diff(values), [start - 1 for start in starts]))
    if len(jumps) < 3:
        return 0.0
    usual = jumps[jumps <= 3.5 * np.median(jumps) / 0.6745]
    return float(np.sqrt(np.mean(usual**2) / 2))


def _partition(values: np.ndarray, noise: np.ndarray) -> list[int]:
    """Where level stretches start, by optimal partitioning with a low price on each, so that none is missed."""
    weight, first, second = (np.append(0, np.cumsum((values - values.mean()) ** n / noise**2)) for n in range(3))
    cost, previous = np.zeros(len(values) + 1), np.zeros(len(values) + 1, int)
    for end in range(1, len(cost)):
        misfit = second[end] - second[:end] - (first[end] - first[:end]) ** 2 / (weight[end] - weight[:end])
        previous[end] = np.argmin(cost[:end] + misfit)
        cost[end] = cost[previous[end]] + misfit[previous[end]] + 6
    starts = [int(previous[-1])]
    while starts[-1]:
        starts.append(int(previous[starts[-1]]))
    return starts[:-1]


@dataclass(frozen=True, eq=False)
class _Fit:
    values: np.ndarray
    noise: np.ndarray
    season: np.ndarray
    spread: np.ndarray

    def solve(self, starts: list[int]) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
        """The first level and each step, their standard errors, the season without the drift, and the misfit."""
        levels = len(starts) + 1
        design = np.column_stack([np.arange(len(self.values))[:, None] >= [0, *starts], self.season * self.spread])
        scaled, prior = design / self.noise[:, None], np.append(np.zeros(levels), np.ones(len(self.spread)))
        covariance = np.linalg.inv(scaled.T @ scaled + np.diag(prior))
        factors = covariance @ scaled.T @ (self.values / self.noise)
        misfit = (((self.values - design @ factors) / self.noise) ** 2).sum() + prior @ factors**2
        wave = design[:, levels + 1 :] @ factors[levels + 1 :]
        return factors[:levels], np.sqrt(np.diag(covariance))[:levels], wave, float(misfit)

    def pruned(self, starts: list[int], fixed: list[int], size: float) -> list[int]:
        """Drop the weakest step until all are sure and large, moving each to its best month."""
        while free := [place for place, start in enumerate(starts) if start not in fixed]:
            sizes, errors, _, _ = self.solve(starts)
            least = np.maximum(_OF_SUPPLY * size, _OF_LEVEL * np.abs(np.cumsum(sizes)[:-1]))
            strength = np.abs(sizes[1:]) / np.maximum(_SURE * errors[1:], least)
            weakest = min(free, key=lambda place: strength[place])
            if strength[weakest] >= 1:
                break
            starts = starts[:weakest] + starts[weakest + 1 :]
            for place in {weakest - 1, weakest} & set(range(len(starts))):
                near = {starts[place] - 1, starts[place] + 1} - {0, len(self.values), *starts}
                if starts[place] not in fixed:
                    options = [[*starts[:place], start, *starts[place + 1 :]] for start in sorted(near)]
                    starts = min([starts, *options], key=lambda option: self.solve(option)[3])
        return starts


def _joined(steps: list[Step], breaks: list[int]) -> list[Step]:
    """A change in mid-month shows as two steps the same way."""
    whole: list[Step] = []
    for step in steps:
        last = whole[-1] if whole else None
        follows = last and step.month == last.month + 1 and step.change_m3d * last.change_m3d > 0
        if last and follows and not {last.month, step.month} & set(breaks):
            whole[-1] = Step(last.month, last.change_m3d + step.change_m3d, max(last.margin_m3d, step.margin_m3d))
        else:
            whole.append(step)
    return whole

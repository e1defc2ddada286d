"""Dated steps in a district's monthly losses, beyond its season and its noise."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
from scipy import stats

#: No month is known better than this share of its supply; a short record cannot show that it is nearly so good.
_LEAST_NOISE, _SHORT_NOISE = 0.006, 0.03
#: A step must be so many standard errors, and at least these shares of the supply and of the level before it.
_SURE, _OF_SUPPLY, _OF_LEVEL = 4.5, 0.03, 0.08
#: A month beside a step holds part of it if it lies so many standard errors towards the other level.
_PART_MONTH = 2.5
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
    fit: _Fit
    #: Those at `breaks` too: the months in which a meter or a boundary changed, so that the level may have.
    steps: list[Step]
    breaks: list[int]
    #: The months that stand out alone, and were set aside.
    odd: list[int]

    def across(self, periods: list[tuple[int, int]]) -> list[Step | None]:
        """The step over each period, from its first month to its last; None without a month on each side.

        The periods' own months are set aside, unless one is all that parts a period from the next.
        """
        months, inside = self.months, np.zeros(len(self.months), bool)
        starts: dict[int, int] = {}
        for place, (first, last) in enumerate(periods):
            followed = place + 1 < len(periods) and periods[place + 1][0] == last + 1
            inside |= (months >= first) & (months <= last - followed)
            start = int(np.searchsorted(months, first))
            parted = any(first <= step.month <= last + 1 and step.month in self.breaks for step in self.steps)
            if 0 < start < len(months) and months[-1] > last and not parted and start not in starts.values():
                starts[place] = start
        others = [s.month for s in self.steps if not any(first <= s.month <= last + 1 for first, last in periods)]
        every = sorted({*starts.values(), *np.searchsorted(months, others).tolist()})
        sizes, errors, _, _ = replace(self.fit, noise=self.fit.noise * np.where(inside, 1e3, 1)).solve(every)
        margins = errors * _coverage(len(months) - inside.sum() - len(every))
        found = {place: every.index(start) + 1 for place, start in starts.items()}
        return [
            Step(first, sizes[found[place]], margins[found[place]])
            if place in found and errors[found[place]] < 100 * np.median(self.fit.noise)
            else None
            for place, (first, _) in enumerate(periods)
        ]


def _coverage(spare_months: int) -> float:
    return float(stats.t.ppf(0.975, max(spare_months - 1, 2)))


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
    adjusted, starts, odd = values, fixed, np.zeros(count)
    for _ in range(3):
        noise = np.sqrt(max(_scatter(adjusted, starts), floor) ** 2 + doubt**2 + odd**2)
        fit = _Fit(values, noise, season, spread)
        starts = fit.pruned(sorted({*_partition(adjusted, noise), *fixed}), fixed, size)
        sizes, _, wave, _ = fit.solve(starts)
        adjusted = values - wave
        odd = np.maximum(odd, _dips(starts, sizes[1:], count))
    starts = _joined(starts, sizes[1:], fixed)
    starts, noise = _with_part_months(fit, starts, fixed)
    fit, factor = replace(fit, noise=noise), _coverage(count - len(starts))
    sizes, errors, _, _ = fit.solve(starts)
    steps = [
        Step(int(months[start]), float(change), float(factor * error))
        for start, change, error in zip(starts, sizes[1:], errors[1:])
        if abs(change) > max(_SURE * error, _OF_SUPPLY * size) or start not in fixed
    ]
    return Trend(months, fit, steps, months[fixed].tolist(), months[odd > 0].tolist())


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


def _dips(starts: list[int], sizes: np.ndarray, count: int) -> np.ndarray:
    """How far off each month is that falls and comes straight back. Leaks do not; a misreading does, or its echo."""
    odd = np.zeros(count)
    for place in range(len(starts) - 1):
        start, fall, rise = starts[place], -sizes[place], sizes[place + 1]
        if starts[place + 1] == start + 1 and min(fall, rise) > 0.3 * max(fall, rise) > 0:
            odd[start] = max(fall, rise)
            before = place > 0 and starts[place - 1] == start - 1 and sizes[place - 1] > 0
            after = place + 2 < len(starts) and starts[place + 2] == start + 2 and sizes[place + 2] < 0
            odd[[start - before, start + after]] = odd[start]
    return odd


def _joined(starts: list[int], sizes: np.ndarray, fixed: list[int]) -> list[int]:
    """A change in mid-month shows as two steps the same way."""
    kept: list[int] = []
    for place, start in enumerate(starts):
        follows = kept[-1:] == [start - 1] and sizes[place] * sizes[place - 1] > 0
        kept += [] if follows and not {start, start - 1} & set(fixed) else [start]
    return kept


def _with_part_months(fit: _Fit, starts: list[int], fixed: list[int]) -> tuple[list[int], np.ndarray]:
    """A month that lies between two levels holds the change: it dates the step, and is left out of its size."""
    starts, noise, edges = list(starts), fit.noise.copy(), [0, *starts, len(fit.values)]
    for place, start in enumerate(starts):
        misfits = {}
        for month, others in ((start - 1, start - edges[place] - 1), (start, edges[place + 2] - start - 1)):
            if others and start not in fixed:
                trial = np.where(np.arange(len(noise)) == month, 1e3 * noise, noise)
                misfits[month] = replace(fit, noise=trial).solve(starts)[3]
        if misfits and min(misfits.values()) < replace(fit, noise=noise).solve(starts)[3] - _PART_MONTH**2:
            month = min(misfits, key=lambda month: misfits[month])
            sizes, _, wave, _ = replace(fit, noise=noise).solve(starts)
            beyond = (fit.values - wave)[month] - (fit.values - wave)[month + (1 if month == start else -1)]
            if beyond * sizes[place + 1] * (start - month - 0.5) > 0:
                noise[month], starts[place] = 1e3 * noise[month], month
                edges[place + 1] = month + 1
    return starts, noise

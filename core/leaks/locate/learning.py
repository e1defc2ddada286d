"""How real readings vary, learnt from the readings themselves.

Loggers rise and fall together in patterns that no list of causes captures. Tables here hold reading less model, by
hour and channel.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...hydraulics.readings import Instrument

#: The share of each covariance that is moved to its diagonal, at least: for whole days, within days, and hour to hour.
_DAY_SHRINKAGE, _PART_SHRINKAGE, _HOUR_SHRINKAGE = 0.05, 0.02, 0.01
#: Odd samples count as under Student's t with this many degrees of freedom, and no value beyond so many deviations.
_FREEDOM, _MOST_SD, _ROUNDS = 8.0, 6.0, 6
#: Days are compared in parts of this many hours, if they have at least so many parts and lie at most a week apart.
PART_H, _FEWEST_PARTS, _FARTHEST_DAYS = 3, 4, 7
_FEWEST_DAYS, _FEWEST_HOURS = 2, 8
#: The main patterns in time that describe a model's day.
_COURSES = 2
#: A day counts at least this share of the next nearer one. To judge that takes so many pairs of days, two days apart.
_FASTEST_FADING, _FEWEST_PAIRS = 0.35, 4


@dataclass(frozen=True, eq=False)
class Usual:
    """Covariances between channels. Each is empty where there is too little to learn it from."""

    #: Of one day's mean, and of one part's departure from that.
    day: pd.DataFrame
    part: pd.DataFrame
    #: Of one hour, in the periods that are being compared.
    hour: pd.DataFrame
    #: The changes from one day to the next that `day` rests on.
    days: int
    #: By channel: the largest change of a part from one ordinary day to the next, which a tenth of the days exceed.
    swing: pd.Series

    @classmethod
    def learnt(
        cls, ordinary: Sequence[pd.DataFrame], change: pd.DataFrame, modelled: pd.DataFrame | None = None
    ) -> Usual:
        """From `ordinary` stretches of days, and from the `change` in the readings since their reference.

        A leak's mark rises and falls with the `modelled` values of the same hours, so what does that is no noise.
        """
        steps = change.diff()[change.index.to_series().diff() == pd.Timedelta(hours=1)]
        if modelled is not None and len(steps) >= _FEWEST_HOURS:
            course = modelled.diff().loc[steps.index].fillna(0.0)
            course = np.linalg.svd(course / (course.std() + 1e-3), full_matrices=False)[0][:, :_COURSES]
            steps = steps - course @ (course.T @ steps.fillna(0.0).to_numpy())
        hour = covariance(steps, _HOUR_SHRINKAGE, _FEWEST_HOURS) / 2
        parts = [each for hourly in ordinary for each in _day_to_day(hourly)]
        means = pd.DataFrame([each.mean() for each in parts])
        within = pd.concat([each - each.mean() for each in parts]) if parts else means
        day, part = (
            _extended(covariance(samples, max(least, 1 / (len(samples) + 1)), fewest) / 2, hour)
            for samples, least, fewest in (
                (means, _DAY_SHRINKAGE, _FEWEST_DAYS),
                (within, _PART_SHRINKAGE, _FEWEST_HOURS),
            )
        )
        swing = pd.DataFrame([each.abs().max() for each in parts]).quantile(0.9) if parts else pd.Series(dtype=float)
        return cls(day, part, hour, len(parts), swing)

    def without_hours(self) -> Usual:
        return replace(self, hour=pd.DataFrame())


def fading(stretches: Sequence[pd.DataFrame]) -> float:
    """How much a day should count beside its neighbour that is nearer to the moment of a burst.

    Where each day's error is new, all count alike. Where errors wander, days two apart differ more than neighbours
    do, and far days mislead. This is the best discount for a random walk seen through noise.
    """
    days = [each.resample("D").mean().where(each.resample("D").count() >= 18) for each in stretches]
    one, two = (pd.concat([each.diff(lag) for each in days]) ** 2 for lag in (1, 2))
    growth = (two.mean() / (one.mean() + 1e-12))[two.count() >= _FEWEST_PAIRS].dropna()
    if growth.empty:
        return 1.0
    ratio = float(np.clip(growth.median(), 1.0, 1.9))
    walk = 2 * (ratio - 1) / (2 - ratio)
    return max(1 + walk / 2 - (walk + walk**2 / 4) ** 0.5, _FASTEST_FADING)


def channel_key(channel: Instrument) -> str:
    return f"{channel.kind} {channel.position}"


def change_since(now: pd.DataFrame, before: pd.DataFrame | None) -> pd.DataFrame:
    """Less the mean of the same hour of the day before, for the channels that were logged then."""
    if before is None:
        return now
    usual = before.groupby(before.index.hour).mean().dropna(axis=1, how="all").reindex(now.index.hour)
    return now - usual.reindex(columns=now.columns, fill_value=0.0).set_axis(now.index)


def covariance(samples: pd.DataFrame, shrinkage: float, fewest: int) -> pd.DataFrame:
    """About zero, for the columns with `fewest` values.

    Gaps are filled with what the other columns imply (expectation-maximisation), so whatever their pattern, the
    result is positive definite.
    """
    samples = samples.loc[:, samples.count() >= fewest].dropna(how="all")
    if samples.empty:
        return pd.DataFrame()
    scale = np.maximum(1.48 * samples.abs().median(), 0.3 * samples.abs().mean()).to_numpy() + 1e-6
    values = np.nan_to_num(samples.to_numpy() / scale).clip(-_MOST_SD, _MOST_SD)
    patterns, which = np.unique(samples.notna().to_numpy(), axis=0, return_inverse=True)
    result = np.eye(len(scale))
    for _ in range(_ROUNDS):
        precision, total, weight = np.linalg.inv(result), np.zeros(result.shape), 0.0
        for number, known in enumerate(patterns):
            rows, gaps = values[which.ravel() == number], np.ix_(~known, ~known)
            unknown = np.linalg.inv(precision[gaps])
            rows[:, ~known] = -rows @ precision[:, ~known] @ unknown
            weights = (_FREEDOM + known.sum()) / (_FREEDOM + ((rows @ precision) * rows).sum(axis=1))
            total += (rows.T * weights) @ rows
            total[gaps] += weights.sum() * unknown
            weight += weights.sum()
        result = ((1 - shrinkage) * total + shrinkage * np.diag(np.diag(total))) / weight + 1e-6 * np.eye(len(scale))
    return pd.DataFrame(result * np.outer(scale, scale), samples.columns, samples.columns)


def _day_to_day(hourly: pd.DataFrame) -> list[pd.DataFrame]:
    """Each day less the one logged before it, by part of the day."""
    days = [(day, rows.set_axis(rows.index.hour)) for day, rows in hourly.groupby(hourly.index.normalize())]
    changes = [
        (late - early).groupby(lambda hour: hour // PART_H).mean()
        for (first, early), (second, late) in zip(days, days[1:])
        if (second - first).days <= _FARTHEST_DAYS
    ]
    changes = [each.loc[:, each.count() >= _FEWEST_PARTS] for each in changes]
    return [each for each in changes if not each.empty]


def _extended(known: pd.DataFrame, guide: pd.DataFrame) -> pd.DataFrame:
    """With the channels that only `guide` has, which follow the others as they do there."""
    shared, new = known.index.intersection(guide.index), guide.index.difference(known.index)
    if shared.empty or new.empty:
        return known
    follows = pd.DataFrame(np.linalg.solve(guide.loc[shared, shared], guide.loc[shared, new]), shared, new)
    names = known.index.append(new)
    spread = np.hstack([np.eye(len(known)), follows.reindex(known.index, fill_value=0.0)])
    result = pd.DataFrame(spread.T @ known.to_numpy() @ spread, names, names)
    result.loc[new, new] += guide.loc[new, new] - guide.loc[new, shared] @ follows
    return result

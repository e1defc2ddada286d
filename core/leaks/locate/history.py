"""Which of a log's ordinary days teach the noise, and which serve as the reference."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...hydraulics.readings import Readings
from .learning import Usual, channel_key

#: Four weeks teach the noise well, and older days describe another season.
_MOST_DAYS = 28
#: The reference is the best few of the last days. Each day of age counts as this much more unlike.
_REFERENCE_DAYS, _TRIED_DAYS, _PER_DAY = 3, 7, 0.1


def hourly_means(readings: Readings) -> pd.DataFrame:
    frame = pd.DataFrame(readings.values, readings.stamps.tz_localize(None), map(channel_key, readings.instruments))
    return frame.groupby(frame.index.floor("60min")).mean()


def usual_change(history: Readings) -> pd.DataFrame:
    """The covariance of the change in the readings' means from one day to the next."""
    hourly = hourly_means(history)
    return 2 * Usual.learnt([hourly], hourly[:0]).day


def ordinary_rows(history: Readings, readings: Readings | None) -> np.ndarray:
    """Those of the days nearest to the readings, without the readings' own times."""
    stamps = history.stamps.tz_localize(None)
    days, outside, first = stamps.normalize(), np.ones(len(stamps), bool), stamps[-1]
    if readings is not None:
        first, last = readings.stamps.tz_localize(None)[[0, -1]]
        outside = (stamps < first) | (stamps > last)
    logged = days[outside].unique()
    return np.flatnonzero(outside & days.isin(logged[np.argsort(abs(logged - first))[:_MOST_DAYS]]))


def reference_rows(history: Readings, readings: Readings) -> np.ndarray:
    """Those of the recent days whose course is most like that of the readings. None if no day comes before them.

    Each day's mean is taken off first, since that is where a leak shows.
    """
    now, past = hourly_means(readings), hourly_means(history)
    past = past.loc[past.index < now.index[0], past.columns.intersection(now.columns)]
    course, unlike = now[past.columns].groupby(now.index.hour).mean(), {}
    for day, hours in list(past.groupby(past.index.normalize()))[-_TRIED_DAYS:]:
        change = (hours.set_axis(hours.index.hour) - course) / (course.std().fillna(0.0) + 1e-3)
        if logged := change.count().sum() / max(course.count().sum(), 1):
            age = (past.index[-1] - day).days
            unlike[day] = (np.nan_to_num(change.std().median()) + 1e-3) * (1 + _PER_DAY * age) / logged**2
    stamps = history.stamps.tz_localize(None)
    chosen = stamps.normalize().isin(sorted(unlike, key=unlike.__getitem__)[:_REFERENCE_DAYS])
    return np.flatnonzero(chosen & (stamps < now.index[0]))

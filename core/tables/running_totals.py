"""Cumulative meter readings, and volumes by interval, as rates."""

from __future__ import annotations

from typing import Callable

import numpy as np
import pandas as pd

from ..text import listing, tr
from .units import DAY_S, HOUR_S

#: A step this many times faster than the meter's usual peak is a fault in the readings.
FAULT_RATIO = 50
#: A roll-over is believed if it gives a rate within this many times the usual peak.
ROLLOVER_RATIO = 5


def rises_and_falls(readings: pd.Series) -> tuple[int, int]:
    """Steps up and down. A fall to under half is not counted while such falls are as rare as roll-overs are."""
    values = readings.dropna().to_numpy()
    steps = np.diff(values)
    rises, falls = int((steps > 0).sum()), int((steps < 0).sum())
    collapses = int(((steps < 0) & (values[1:] < values[:-1] / 2)).sum())
    return rises, falls - collapses if collapses <= max(1, rises / 5) else falls


def register_rates(
    readings: pd.Series, unsure: pd.Index, rollover: float, notify: Callable[[str, str], None]
) -> pd.Series:
    """Volume a second, at the start of each interval. `unsure` are times that have two different readings."""
    known = readings.dropna()
    values, times = known.to_numpy(), known.index
    if len(values) < 2:
        return readings * np.nan
    seconds, steps = _seconds(times), np.diff(values)
    doubtful = times.isin(unsure)
    doubtful = doubtful[:-1] | doubtful[1:] | _clock_put_forward(times, seconds)
    rising = (steps / seconds)[(steps > 0) & ~doubtful]
    peak = np.sort(rising)[int(0.9 * (len(rising) - 1))] if len(rising) else np.inf

    wrapped = steps + (rollover or 10 ** np.ceil(np.log10(np.maximum(values[:-1], 1) + 1e-9)))
    falls = (steps < 0) & ~doubtful
    rolled = falls & (wrapped >= 0) & (wrapped < -steps) & (wrapped / seconds <= ROLLOVER_RATIO * peak)
    if not rollover and (falls & ~rolled & (wrapped < -steps)).sum() >= rolled.sum():
        rolled[:] = False  # A counter that is cleared each day comes near a power of ten only by chance.
    backflow = falls & ~rolled & (-steps / seconds <= peak) & (values[1:] > values[:-1] / 2)
    reset = falls & ~rolled & ~backflow
    # A lone wrong reading spoils the step to it and the step from it.
    recovery = np.append(False, reset[:-1] & (values[2:] >= values[:-2]))
    spike = np.append(reset[1:] & (values[2:] >= values[:-2]), False)
    faulty = reset | recovery | spike | ((steps / seconds > FAULT_RATIO * peak) & ~doubtful & (len(rising) > 5))
    for code, steps_like_this, text in (
        ("meter-rolled-over", rolled, tr("the meter rolled over after")),
        ("reverse-flow", backflow, tr("the reading falls a little, which was taken as reverse flow, after")),
        ("clock-changed", doubtful, tr("the clock may have changed or a time is repeated, so there is no flow for")),
        (
            "register-fault",
            faulty,
            tr("the reading drops or leaps (a new meter, a fault, or set TABLE_ROLLOVER), so there is no flow for"),
        ),
    ):
        if steps_like_this.any():
            notify(code, f"{text} {listing(times[:-1][steps_like_this].strftime('%Y-%m-%d %H:%M'), 4)}.")
    rates = np.where(faulty | doubtful, np.nan, np.where(rolled, wrapped, steps) / seconds)
    return pd.Series(rates, index=times[:-1], name=readings.name).reindex(readings.index)


def interval_rates(volumes: pd.Series) -> pd.Series:
    """Volume a second. A volume before a gap in the record covers one usual step, not the gap."""
    known = volumes.dropna()
    if len(known) < 2:
        return volumes * np.nan
    steps = _seconds(known.index)
    usual = np.sort(steps)[(len(steps) - 1) // 2]
    lengths = np.full(len(known), usual)
    if 28 * DAY_S <= usual <= 31 * DAY_S:
        lengths = known.index.days_in_month.to_numpy() * float(DAY_S)
    if not known.index.is_month_end.all() or usual < 28 * DAY_S:
        lengths[:-1] = np.where(steps < 1.5 * usual, steps, lengths[:-1])
    return (known / lengths).reindex(volumes.index)


def _seconds(times: pd.DatetimeIndex) -> np.ndarray:
    return np.diff(times.to_numpy()) / np.timedelta64(1, "s")


def _clock_put_forward(times: pd.DatetimeIndex, seconds: np.ndarray) -> np.ndarray:
    """Steps an hour too long, on a night when daylight saving may begin. They would show as a false night minimum."""
    ends = times[1:]
    usual = np.median(seconds)
    possible = (ends.hour <= 4) & ends.month.isin([3, 4, 9, 10])
    return possible & (np.abs(seconds - usual - HOUR_S) < 60) & (usual <= 3 * HOUR_S)

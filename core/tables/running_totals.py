"""Cumulative meter readings, and volumes by interval, as rates."""

from __future__ import annotations

from typing import Callable

import numpy as np
import pandas as pd

from ..text import listing, tr
from .units import DAY_S, HOUR_S

#: What happened in an interval. Only after a roll-over is its flow known.
ROLLOVER, REPLACED, STOPPED, FAULT = "rollover", "replaced", "stopped", "fault"
#: By an interval's length, since long ones vary less: the multiples of the meter's usual peak up to which a roll-over
#: is believed, and beyond which a rise is a fault.
_LENGTHS_S, _ROLLOVER_RATIOS, _FAULT_RATIOS = (HOUR_S, DAY_S, 14 * DAY_S), (5, 2, 1.5), (50, 20, 10)


def rises_and_falls(readings: pd.Series) -> tuple[int, int]:
    """Steps up and down. A fall to under half is not counted while such falls are as rare as roll-overs are."""
    values = readings.dropna().to_numpy()
    steps = np.diff(values)
    rises, falls = int((steps > 0).sum()), int((steps < 0).sum())
    collapses = int(((steps < 0) & (values[1:] < values[:-1] / 2)).sum())
    return rises, falls - collapses if collapses <= max(1, rises / 5) else falls


def register_intervals(
    readings: pd.Series, unsure: pd.Index, rollover: float, notify: Callable[[str, str], None]
) -> pd.DataFrame:
    """By its start, each interval's `end`, `rate` (volume a second; NaN if not known) and `mark` ("" for most).

    `unsure` are times that have two different readings.
    """
    known = _without_stale(readings.dropna(), notify)
    values, times = known.to_numpy(), known.index
    if len(values) < 2:
        return pd.DataFrame({"end": times[:0], "rate": np.nan, "mark": ""}, times[:0])
    seconds, steps = _seconds(times), np.diff(values)
    doubtful = times.isin(unsure)
    doubtful = doubtful[:-1] | doubtful[1:] | _clock_put_forward(times, seconds)
    rising = (steps / seconds)[(steps > 0) & ~doubtful]
    peak = np.sort(rising)[int(0.85 * (len(rising) - 1))] if len(rising) else np.inf
    believed, leap = (np.interp(seconds, _LENGTHS_S, ratios) for ratios in (_ROLLOVER_RATIOS, _FAULT_RATIOS))

    wrapped = steps + (rollover or 10 ** np.ceil(np.log10(np.maximum(values[:-1], 1) + 1e-9)))
    falls = (steps < 0) & ~doubtful
    beside = np.maximum(np.r_[0, (steps / seconds)[:-1]], np.r_[(steps / seconds)[1:], 0])
    likely = believed * np.clip(beside, peak, 3 * peak)
    rolled = falls & (wrapped >= 0) & (wrapped < -steps) & (wrapped / seconds <= likely)
    if not rollover and (falls & ~rolled & (wrapped < -steps)).sum() >= max(rolled.sum(), 2):
        rolled[:] = False  # A counter that is cleared each day comes near a power of ten only by chance.
    # A lone wrong reading spoils the step to it and the step from it.
    regained = values[2:] >= values[:-2]
    lone = (np.append(regained, False) | np.append(False, regained)) & (falls.sum() <= len(rising) / 8)
    backflow = falls & ~rolled & (-steps / seconds <= np.where(lone, 0.1, 1) * peak) & (values[1:] > values[:-1] / 2)
    reset = falls & ~rolled & ~backflow
    recovery, spike = np.append(False, reset[:-1] & regained), np.append(reset[1:] & regained, False)
    leaps = (steps / seconds > leap * peak) & ~doubtful & (len(rising) > 5)
    replaced = reset & ~np.append(recovery[1:], False) & ~np.append(False, spike[:-1])
    faulty = (reset | recovery | spike | leaps) & ~replaced
    for code, steps_like_this, text in (
        ("meter-rolled-over", rolled, tr("the meter rolled over after")),
        ("reverse-flow", backflow, tr("the reading falls a little, which was taken as reverse flow, after")),
        ("clock-changed", doubtful, tr("the clock may have changed or a time is repeated, so there is no flow for")),
        (
            "meter-replaced",
            replaced,
            tr("the reading starts anew (a new meter; or else set TABLE_ROLLOVER), so there is no flow for"),
        ),
        ("register-fault", faulty, tr("the reading drops or leaps, as if misread, so there is no flow for")),
    ):
        _tell(notify, code, text, times[:-1][steps_like_this])
    rates = np.where(faulty | replaced | doubtful, np.nan, np.where(rolled, wrapped, steps) / seconds)
    marks = np.select([replaced, faulty, rolled], [REPLACED, FAULT, ROLLOVER], "").astype(object)
    return pd.DataFrame({"end": times[1:], "rate": rates, "mark": marks}, times[:-1])


def _without_stale(known: pd.Series, notify: Callable[[str, str], None]) -> pd.Series:
    """A reading that is repeated, and then catches up, was copied: the meter itself ran on."""
    fresh = known[known.diff() != 0]
    if len(fresh) < 4 or len(fresh) == len(known):
        return known
    steps, places = np.diff(fresh.to_numpy()), known.index.get_indexer(fresh.index)
    last_s, repeats = _seconds(known.index)[places[1:] - 1], np.diff(places) - 1
    plain = (steps / last_s)[(repeats == 0) & (steps > 0)]
    if len(plain) < len(steps) / 2:
        return known
    sudden = steps / last_s > 1.5 * np.quantile(plain, 0.9)
    caught_up = (repeats > 0) & sudden & (np.abs(steps / _seconds(fresh.index) / np.median(plain) - 1.2) < 0.8)
    stale = (known.diff() == 0).to_numpy() & np.append(caught_up, False)[np.cumsum(known.diff() != 0) - 1]
    text = tr("the reading is repeated and then catches up, so the water is spread over the time from")
    _tell(notify, "readings-frozen", text, fresh.index[:-1][caught_up])
    return known[~stale]


def _tell(notify: Callable[[str, str], None], code: str, text: str, times: pd.DatetimeIndex) -> None:
    if len(times):
        notify(code, f"{text} {listing(times.strftime('%Y-%m-%d %H:%M'), 4)}.")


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

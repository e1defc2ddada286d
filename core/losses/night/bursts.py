"""Lasting rises in flow, which suggest a burst."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..settings import NightSettings

WEEK = 7
BASELINE_NIGHTS = 10
CONFIRMING_NIGHTS = 3
HABIT_WEEKS = 8
#: A normal distribution's SD over its median absolute deviation.
MAD_TO_SD = 1.4826
#: As multiples of the smallest step: what each night of a change must show, and the fall that starts a new baseline.
_EACH_NIGHT, _FALL = 0.2, 1.5


def find_steps(hourly_lps: pd.DataFrame, night_hours: int, mnf_lps: pd.Series, settings: NightSettings) -> pd.DataFrame:
    """The first night of each rise, and the night on which it was `flagged`, using no later reading.

    Both inputs have a row for every date, NaN where not known; a day's hours start with those of its night.
    A burst lifts every hour alike, so each hour is compared with its own median on the days before.
    """
    table = _without_weekly_habit(hourly_lps, night_hours)
    noise, day_weight = _noise(table, night_hours)
    hours, minima, dates = table.to_numpy(), mnf_lps.to_numpy(), mnf_lps.index
    usable = np.flatnonzero(np.isfinite(minima))
    steps, since, free_from = [], 0, 0
    for first in range(len(hours) - CONFIRMING_NIGHTS + 1):
        before = usable[np.searchsorted(usable, since) : np.searchsorted(usable, first)][-BASELINE_NIGHTS:]
        if first < free_from or len(before) < (1 if since else CONFIRMING_NIGHTS):
            continue
        shifts = hours[first : first + CONFIRMING_NIGHTS] - _median(hours[before])
        by_night = shifts[:, :night_hours]
        if np.isfinite(by_night).sum() <= np.isfinite(hours[before[-1], :night_hours]).sum() / 2:
            continue
        rise, by_day = _median(by_night.ravel()), _median(shifts[:-1, night_hours:].ravel())
        rise += np.nan_to_num(day_weight[first] * (by_day - rise))
        level = _median(minima[before])
        least = np.fmax(level * settings.step_pct / 100, settings.step_score * noise[first])
        if rise > least and np.nanmin(nightly := _median(by_night.T)) > _EACH_NIGHT * least:
            late = int(np.argmax(nightly >= _median(nightly) / 2))
            steps.append((dates[first + late], dates[first + len(shifts) - 1], level, _median(by_night[late:].ravel())))
            since, free_from = first + late, first + late + CONFIRMING_NIGHTS
        elif rise < -_FALL * least and (_median(by_night.T) < -_EACH_NIGHT * least).all():
            since, free_from = first, first + CONFIRMING_NIGHTS
    found = pd.DataFrame(steps, columns=["date", "flagged", "before_lps", "step_lps"])
    ends = [_fell_back(mnf_lps.dropna(), step.flagged, step.before_lps, step.step_lps) for step in found.itertuples()]
    return found.assign(ended=pd.to_datetime(ends))


def _median(values: np.ndarray) -> np.ndarray:
    """Along the first axis, leaving NaN out. `np.nanmedian` is ten times slower on arrays this small, and warns."""
    if not len(values):
        return np.full(values.shape[1:], np.nan)
    ordered, count = np.sort(values, axis=0), np.isfinite(values).sum(axis=0)
    columns = tuple(np.arange(size) for size in values.shape[1:])
    return (ordered[(count // 2, *columns)] + ordered[((count - 1) // 2, *columns)]) / 2


def _without_weekly_habit(hourly_lps: pd.DataFrame, night_hours: int) -> pd.DataFrame:
    """Less what the same weekday added in earlier weeks: in the night, and in each third of the rest of the day."""
    hour = np.arange(hourly_lps.shape[1])
    part = np.where(hour < night_hours, -1, 3 * (hour - night_hours) // max(len(hour) - night_hours, 1))
    added = (hourly_lps - hourly_lps.rolling(WEEK, min_periods=4).median()).T.groupby(part).mean().T
    habits = [added.iloc[weekday::WEEK].shift().rolling(HABIT_WEEKS, min_periods=3).median() for weekday in range(WEEK)]
    return hourly_lps - pd.concat(habits).sort_index().fillna(0)[part].to_numpy()


def _noise(hourly_lps: pd.DataFrame, night_hours: int) -> tuple[np.ndarray, np.ndarray]:
    """From the weeks before each date: the SD of a night about its baseline, and the weight that daytime deserves."""
    shifts = (hourly_lps - hourly_lps.rolling(BASELINE_NIGHTS, min_periods=3).median().shift()).to_numpy().T
    night, day = (
        MAD_TO_SD * pd.Series(np.abs(_median(part))).rolling(HABIT_WEEKS * WEEK, min_periods=3).median().shift()
        for part in (shifts[:night_hours], shifts[night_hours:])
    )
    return night.to_numpy(), (night**2 / (night**2 + day**2)).to_numpy()


def _fell_back(mnf_lps: pd.Series, flagged: pd.Timestamp, before_lps: float, step_lps: float) -> pd.Timestamp:
    """The first of three nights running on which over half of the rise was gone."""
    gone = (mnf_lps[mnf_lps.index > flagged] < before_lps + step_lps / 2).astype(float)
    return gone.index[gone.rolling(CONFIRMING_NIGHTS).min().shift(1 - CONFIRMING_NIGHTS) == 1].min()

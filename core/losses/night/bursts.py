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
#: A day of the baseline counts this much of the next, and an hour of daytime this much of one as steady by night.
_MEMORY, _DAY_WEIGHT = 0.8, 0.5
#: A rise may fall short of the smallest step by a night's deviation, up to this share of the step.
_ALLOWANCE = 0.2
#: In a mean, an hour counts as no more than this many of its deviations away.
_CLIP_SD, _REFINEMENTS = 1.5, 3
#: An hour's deviation: as a share of its flow in a log's first days, and at the least.
_FIRST_SD, _LEAST_SD_LPS = 0.1, 1e-6


def find_steps(hourly_lps: pd.DataFrame, night_hours: int, mnf_lps: pd.Series, settings: NightSettings) -> pd.DataFrame:
    """The first night of each rise, and the night on which it was `flagged`, using no later reading.

    Both inputs have a row for every date, NaN where not known; a day's hours start with those of its night.
    A burst lifts every hour alike, so each hour is compared with its own level on the days before, and counts
    by how steady it usually is.
    """
    table = _without_weekly_habit(hourly_lps, night_hours)
    noise, hour_sd = _noise(table, night_hours)
    hour_weight = np.where(np.arange(table.shape[1]) < night_hours, 1.0, _DAY_WEIGHT)
    hours, minima, dates = table.to_numpy(), mnf_lps.to_numpy(), mnf_lps.index
    usable = np.flatnonzero(np.isfinite(minima))
    steps, since, free_from = [], 0, 0
    for first in range(len(hours) - CONFIRMING_NIGHTS + 1):
        before = usable[np.searchsorted(usable, since) : np.searchsorted(usable, first)][-BASELINE_NIGHTS:]
        if first < free_from or len(before) < (1 if since else CONFIRMING_NIGHTS):
            continue
        sd, baseline = hour_sd[first], _median(hours[before])
        recent = _MEMORY ** np.arange(len(before))[::-1, None]
        baseline += _mean(np.clip(hours[before] - baseline, -_CLIP_SD * sd, _CLIP_SD * sd), recent)
        shifts = hours[first : first + CONFIRMING_NIGHTS] - baseline
        # The alarm is raised at the end of the last night.
        shifts[-1, night_hours:] = np.nan
        by_night = shifts[:, :night_hours]
        if np.isfinite(by_night).sum() <= np.isfinite(hours[before[-1], :night_hours]).sum() / 2:
            continue
        rise, weight = _median(by_night.ravel()), np.tile(hour_weight / sd**2, CONFIRMING_NIGHTS)
        for _ in range(_REFINEMENTS):
            rise += _mean(np.clip(shifts - rise, -_CLIP_SD * sd, _CLIP_SD * sd).ravel(), weight)
        level, nightly = _median(minima[before]), _median(by_night.T)
        least = np.fmax(level * settings.step_pct / 100, settings.step_score * noise[first])
        # A rise of the smallest size would be missed half the time if it had to be measured in full.
        if (
            rise > least - np.minimum(_ALLOWANCE * least, np.nan_to_num(noise[first]))
            and np.nanmin(nightly) > _EACH_NIGHT * least
        ):
            late = int(np.argmax(nightly >= _median(nightly) / 2))
            steps.append((dates[first + late], dates[first + len(shifts) - 1], level, _median(by_night[late:].ravel())))
            since, free_from = first + late, first + late + CONFIRMING_NIGHTS
        elif rise < -_FALL * least and (nightly < -_EACH_NIGHT * least).all():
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


def _mean(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Along the first axis, leaving NaN out. 0 where nothing is known."""
    weighted = values * weights
    known = np.isfinite(weighted)
    return np.where(known, weighted, 0).sum(axis=0) / np.maximum(np.where(known, weights, 0).sum(axis=0), 1e-300)


def _without_weekly_habit(hourly_lps: pd.DataFrame, night_hours: int) -> pd.DataFrame:
    """Less what the same weekday added in earlier weeks: in the night, and in each third of the rest of the day."""
    hour = np.arange(hourly_lps.shape[1])
    part = np.where(hour < night_hours, -1, 3 * (hour - night_hours) // max(len(hour) - night_hours, 1))
    added = (hourly_lps - hourly_lps.rolling(WEEK, min_periods=4).median()).T.groupby(part).mean().T
    habits = [added.iloc[weekday::WEEK].shift().rolling(HABIT_WEEKS, min_periods=3).median() for weekday in range(WEEK)]
    return hourly_lps - pd.concat(habits).sort_index().fillna(0)[part].to_numpy()


def _noise(hourly_lps: pd.DataFrame, night_hours: int) -> tuple[np.ndarray, np.ndarray]:
    """From the weeks before each date: the SD about its baseline of a night, and of each hour."""
    shifts = hourly_lps - hourly_lps.rolling(BASELINE_NIGHTS, min_periods=3).median().shift()
    night = pd.Series(np.abs(_median(shifts.to_numpy().T[:night_hours])))
    hours = shifts.abs().T.rolling(3, center=True, min_periods=1).mean().T
    night, hours = (
        MAD_TO_SD * each.rolling(HABIT_WEEKS * WEEK, min_periods=3).median().shift() for each in (night, hours)
    )
    # Until the scatter is known the nights decide, since use by day varies with the flow.
    guess = _FIRST_SD * hourly_lps.abs().rolling(BASELINE_NIGHTS, min_periods=1).median()
    return night.to_numpy(), hours.fillna(guess).clip(lower=_LEAST_SD_LPS).to_numpy()


def _fell_back(mnf_lps: pd.Series, flagged: pd.Timestamp, before_lps: float, step_lps: float) -> pd.Timestamp:
    """The first of three nights running on which over half of the rise was gone."""
    gone = (mnf_lps[mnf_lps.index > flagged] < before_lps + step_lps / 2).astype(float)
    return gone.index[gone.rolling(CONFIRMING_NIGHTS).min().shift(1 - CONFIRMING_NIGHTS) == 1].min()

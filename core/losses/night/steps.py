"""Lasting rises in night flow, which suggest a burst; and the rate of rise between repairs."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.stats import theilslopes

from ..settings import NightSettings

BASELINE_NIGHTS = 7
CONFIRMING_NIGHTS = 3
NOISE_NIGHTS = 42
FEWEST_FOR_RISE = 14
#: A normal distribution's SD over its median absolute deviation.
_MAD_TO_SD = 1.4826
STEP_COLUMNS = ["date", "flagged", "before_lps", "step_lps"]


def find_steps(hourly_lps: pd.DataFrame, mnf_lps: pd.Series, settings: NightSettings) -> pd.DataFrame:
    """The first night of each rise, and the night on which it was `flagged`, using no later reading.

    Both inputs hold only usable nights, by date. A burst lifts every hour of the night alike, so each hour is
    compared with its own median of the week before, and the night's shift is the median of those differences.
    """
    hours, count = hourly_lps.to_numpy(), len(mnf_lps)
    usual = hourly_lps.rolling(BASELINE_NIGHTS, min_periods=CONFIRMING_NIGHTS).median().shift().to_numpy()
    level = mnf_lps.rolling(BASELINE_NIGHTS, min_periods=CONFIRMING_NIGHTS).median().shift().to_numpy()
    padded = np.vstack([hours, np.full((CONFIRMING_NIGHTS, hours.shape[1]), np.nan)])
    shifts = np.column_stack(
        [pd.DataFrame(padded[later : later + count] - usual).median(axis=1) for later in range(CONFIRMING_NIGHTS)]
    )
    noise = _MAD_TO_SD * pd.Series(np.abs(shifts[:, 0])).rolling(NOISE_NIGHTS, min_periods=3).median().shift()
    least = np.fmax(level * settings.step_pct / 100, settings.step_score * noise.to_numpy())
    dates = mnf_lps.index
    steps, raised, free_from = [], 0.0, 0
    for first in np.flatnonzero((shifts[:, :2] > least[:, None]).all(axis=1)):
        # A night lost to a gap must not hold up the alarm.
        needed = 2 if (dates[first + 1] - dates[first - 1]).days > 2 else CONFIRMING_NIGHTS
        rise = shifts[first, :needed]
        since = first - free_from
        # The baseline lags a rise by some nights, during which only a further rise is news.
        floor = raised if steps and since < BASELINE_NIGHTS / 2 else level[first]
        if (steps and since < 0) or not (rise + level[first] - floor > least[first]).all():
            continue
        size = np.median(rise) + level[first] - floor
        steps.append((dates[first], dates[first + needed - 1], floor, size))
        raised, free_from = floor + size, first + needed
    return pd.DataFrame(steps, columns=STEP_COLUMNS)


def rate_of_rise(daily_m3: pd.Series, settings: NightSettings) -> float:
    """m³/day each day: the robust slope between repairs, each stretch weighted by its length."""
    slopes, weights = [], []
    for _, stretch in daily_m3.groupby(_repairs(daily_m3, settings).cumsum()):
        if len(stretch) >= FEWEST_FOR_RISE:
            points = pd.DataFrame({"day": (stretch.index - stretch.index[0]).days, "value": stretch.to_numpy()})
            # The slope takes every pair of points, so long stretches are thinned first.
            points = points.groupby(np.arange(len(points)) // (1 + len(points) // 400)).median()
            slopes.append(theilslopes(points.value, points.day)[0])
            weights.append(len(stretch))
    return float(np.average(slopes, weights=weights)) if slopes else np.nan


def _repairs(daily_m3: pd.Series, settings: NightSettings) -> pd.Series:
    """The first night after each sudden, lasting fall."""
    week = daily_m3.rolling(BASELINE_NIGHTS)
    before = week.median().shift()
    noise = _MAD_TO_SD * daily_m3.diff().abs().median() / np.sqrt(2)
    fall = before - week.median().shift(1 - BASELINE_NIGHTS)
    sharpness = (week.mean().shift() - week.mean().shift(1 - BASELINE_NIGHTS)).where(
        fall > np.maximum(before * settings.step_pct / 100, 3 * noise)
    )
    return sharpness == sharpness.rolling(2 * BASELINE_NIGHTS + 1, center=True, min_periods=1).max()

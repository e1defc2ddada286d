"""Lasting rises in night flow, which suggest a burst; and the rate of rise between repairs."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.stats import theilslopes

from ..settings import NightSettings

BASELINE_NIGHTS = 14
CONFIRMING_NIGHTS = 3
NOISE_NIGHTS = 56
FEWEST_FOR_RISE = 14
_WEEK = 7
#: A normal distribution's SD over its median absolute deviation.
_MAD_TO_SD = 1.4826
#: As multiples of the smallest step: what each night of a rise must show, and the fall that starts a new baseline.
_EACH_NIGHT, _FALL = 1 / 3, 1.5


def find_steps(hourly_lps: pd.DataFrame, mnf_lps: pd.Series, settings: NightSettings) -> pd.DataFrame:
    """The first night of each rise, and the night on which it was `flagged`, using no later reading.

    Both inputs hold only usable nights, by date. A burst lifts every hour of the night alike, so each hour is
    compared with its own median on the nights before, and the rise is the median of those differences.
    """
    logged = hourly_lps.loc[:, hourly_lps.notna().mean() >= 0.5]
    table = logged.T.interpolate(limit_direction="both").T if logged.size else mnf_lps.to_frame()
    hours, minima, dates = table.to_numpy(), mnf_lps.to_numpy(), mnf_lps.index
    days, noise = (dates - dates.min()).days.to_numpy(), _noise_lps(table)
    steps, since, first = [], 0, CONFIRMING_NIGHTS
    while first + 1 < len(hours):
        # A night lost to a gap must not hold up the alarm.
        end = first + CONFIRMING_NIGHTS - (days[first + 1] - days[first - 1] > 2)
        if end > len(hours):
            break
        before = slice(max(since, first - BASELINE_NIGHTS), first)
        level, shifts = np.median(minima[before]), hours[first:end] - np.median(hours[before], axis=0)
        least, rise = max(level * settings.step_pct / 100, settings.step_score * noise[first]), np.median(shifts)
        if rise > least and (nightly := np.median(shifts, axis=1)).min() > _EACH_NIGHT * least:
            since = first + int(np.argmax(nightly >= nightly[1:].min() / 2))
            steps.append((dates[since], dates[end - 1], level, np.median(shifts[since - first :])))
            first = since + CONFIRMING_NIGHTS
        elif rise < -_FALL * least and np.median(shifts[0]) < -least:
            since, first = first, end
        else:
            first += 1
    found = pd.DataFrame(steps, columns=["date", "flagged", "before_lps", "step_lps"])
    return found.assign(ended=pd.to_datetime([_fell_back(mnf_lps, *step[1:]) for step in steps]))


def _noise_lps(hourly_lps: pd.DataFrame) -> np.ndarray:
    """For each night, the SD of the earlier nights about their own baselines."""
    usual = hourly_lps.rolling(BASELINE_NIGHTS, min_periods=1).median().shift()
    shifts = (hourly_lps - usual).fillna(0).median(axis=1).abs()
    return _MAD_TO_SD * shifts.rolling(NOISE_NIGHTS, min_periods=1).median().shift().to_numpy()


def _fell_back(mnf_lps: pd.Series, flagged: pd.Timestamp, before_lps: float, step_lps: float) -> pd.Timestamp:
    """The first of three nights running on which over half of the rise was gone."""
    gone = (mnf_lps[mnf_lps.index > flagged] < before_lps + step_lps / 2).astype(float)
    return gone.index[gone.rolling(CONFIRMING_NIGHTS).min().shift(1 - CONFIRMING_NIGHTS) == 1].min()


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
    week = daily_m3.rolling(_WEEK)
    before = week.median().shift()
    noise = _MAD_TO_SD * daily_m3.diff().dropna().abs().median() / np.sqrt(2)
    fall = before - week.median().shift(1 - _WEEK)
    sharpness = (week.mean().shift() - week.mean().shift(1 - _WEEK)).where(
        fall > np.maximum(before * settings.step_pct / 100, 3 * noise)
    )
    return sharpness == sharpness.rolling(2 * _WEEK + 1, center=True, min_periods=1).max()

"""How fast leakage grows between repairs."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.stats import theilslopes

from ..settings import NightSettings
from .bursts import MAD_TO_SD, WEEK

FEWEST_FOR_RISE = 14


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
    week = daily_m3.rolling(WEEK)
    before = week.median().shift()
    noise = MAD_TO_SD * daily_m3.diff().dropna().abs().median() / np.sqrt(2)
    fall = before - week.median().shift(1 - WEEK)
    sharpness = (week.mean().shift() - week.mean().shift(1 - WEEK)).where(
        fall > np.maximum(before * settings.step_pct / 100, 3 * noise)
    )
    return sharpness == sharpness.rolling(2 * WEEK + 1, center=True, min_periods=1).max()

"""Whether inflow rose at one hour and stayed up, as at a burst, or only wandered, as use does."""

from __future__ import annotations

from functools import cache

import numpy as np
from scipy.special import logsumexp

#: The days before the first night that are compared, and the nights from it on.
DAYS_BEFORE, CONFIRMING_NIGHTS = 7, 3
_DAY = 24
#: The hours at which a burst may have started, counted back from the start of its first night.
_ONSETS = _DAY * DAYS_BEFORE - np.arange(0, _DAY, 2)


def log_odds_of_rise(shift_lps: np.ndarray, sd_lps: np.ndarray, limit_lps: float) -> float:
    """The evidence for a rise of twice the limit, at an hour that is not known, against none.

    `shift_lps` runs by the hour from `DAYS_BEFORE` days before the first night, and may have gaps.
    """
    hour = np.arange(len(shift_lps))
    columns = np.c_[shift_lps, hour[:, None] >= _ONSETS] / sd_lps[hour % _DAY, None]
    missing = ~np.isfinite(columns).all(axis=1)
    columns[missing] = 0
    precision = _precision(len(hour))
    weighted = precision @ columns
    products = columns.T @ weighted
    if missing.any():
        products -= weighted[missing].T @ np.linalg.solve(precision[missing][:, missing], weighted[missing])
    pull, size = products[0, 1:], products.diagonal()[1:]
    log_odds = 2 * limit_lps * (pull - limit_lps * size)
    return float(logsumexp(log_odds) - np.log(len(_ONSETS)))


@cache
def _precision(hours: int) -> np.ndarray:
    """The inverse covariance of ordinary use, with each hour in its own deviations."""
    apart = np.abs(np.arange(hours)[:, None] - np.arange(hours))
    on_clock = np.minimum(apart % _DAY, -apart % _DAY)
    single_hours, spells = 0.5 * (apart == 0), 0.25 * np.exp(-apart / 2)
    times_of_day, weather = 0.1 * np.exp(-apart / 120 - on_clock / 3), 0.1 * np.exp(-apart / 96)
    # Each hour's usual level is all but unknown, so that only changes count.
    return np.linalg.inv(single_hours + spells + times_of_day + weather + 30 * (on_clock == 0))

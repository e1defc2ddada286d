"""Lasting rises in flow. A burst lifts it at one hour and keeps it up, whereas use only wanders."""

from __future__ import annotations

from functools import cache

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view
from scipy.special import logsumexp

from ..settings import NightSettings

WEEK = 7
BASELINE_NIGHTS = 10
HABIT_WEEKS, NOISE_WEEKS = 16, 8
#: A normal distribution's SD over its median absolute deviation.
MAD_TO_SD = 1.4826
#: As multiples of the smallest step: what each night of a change must show, and the fall that starts a new baseline.
_EACH_NIGHT, _FALL = 0.2, 1.5
#: A day of the baseline counts this much of the next.
_MEMORY = 0.8
#: A rise may fall short of the smallest step by a night's deviation, up to this share of the step.
_ALLOWANCE = 0.2
_LEAST_LOG_ODDS = 1.25
#: In deviations: how far a value counts from the centre of a mean, and below the baseline.
_CLIP_SD, _DIP_SD = 1.5, 4.0
#: An hour's deviation: as a share of its flow in a log's first days, and at the least.
_FIRST_SD, _LEAST_SD_LPS = 0.1, 1e-6
#: The days before the first night that are compared, and the nights from it on.
DAYS_BEFORE, CONFIRMING_NIGHTS = 7, 3
_DAY = 24
#: The hours at which a burst may have started, counted back from the start of its first night.
_ONSETS = _DAY * DAYS_BEFORE - np.arange(0, _DAY, 2)


def find_steps(hourly_lps: pd.DataFrame, night_hours: int, mnf_lps: pd.Series, settings: NightSettings) -> pd.DataFrame:
    """The first night of each rise, and the night on which it was `flagged`, using no later reading.

    Both inputs have a row for every date, NaN where not known; a day's hours start with those of its night.
    A burst lifts every hour alike, so each hour is compared with its own level on the days before.
    """
    table = _without_weekly_habit(hourly_lps)
    noise, hour_sd = _noise(table, night_hours)
    hours, minima, dates = table.to_numpy(), mnf_lps.to_numpy(), mnf_lps.index
    usable, logged = np.flatnonzero(np.isfinite(minima)), np.flatnonzero(np.isfinite(hours).any(axis=1))
    steps, since, free_from = [], 0, 0
    for first in range(len(hours) - CONFIRMING_NIGHTS + 1):
        before = _between(usable, since, first)[-BASELINE_NIGHTS:]
        if first < free_from or len(before) < (1 if since else CONFIRMING_NIGHTS):
            continue
        sd = hour_sd[first]
        baseline = _clipped_mean(hours[before], sd, _MEMORY ** np.arange(len(before))[::-1, None])
        shifts = hours[first : first + CONFIRMING_NIGHTS] - baseline
        by_night = shifts[:, :night_hours]
        if np.isfinite(by_night).sum() <= np.isfinite(hours[before[-1], :night_hours]).sum() / 2:
            continue
        level, nightly = _median(minima[before]), _median(by_night.T)
        least, rise = max(level * settings.step_pct / 100, settings.step_score * noise[first]), _median(nightly)
        if rise < -_FALL * least and (nightly < -_EACH_NIGHT * least).all():
            since, free_from = first, first + CONFIRMING_NIGHTS
        # A rise of the smallest size would be missed half the time if it had to be measured in full.
        limit = least - min(_ALLOWANCE * least, noise[first])
        each_night = _EACH_NIGHT * max(least, rise) - noise[first]
        if rise <= limit / 2 or np.nanmin(nightly) <= each_night:
            continue
        earlier = hours[_between(logged, since, first)[-DAYS_BEFORE:]] - baseline
        if log_odds_of_rise(_hour_by_hour(earlier, shifts, sd, night_hours), sd, limit) > _LEAST_LOG_ODDS:
            since = first + _start_of_last_run(nightly, max(rise, limit) / 2)
            free_from = since + CONFIRMING_NIGHTS
            running = _median((hours[since:free_from] - baseline).T[:night_hours])
            steps.append((dates[since], dates[first + len(shifts) - 1], level, _median(running[running >= limit / 2])))
    found = pd.DataFrame(steps, columns=["date", "flagged", "before_lps", "step_lps"])
    ends = [_fell_back(mnf_lps.dropna(), step.flagged, step.before_lps, step.step_lps) for step in found.itertuples()]
    return found.assign(ended=pd.to_datetime(ends))


def _between(days: np.ndarray, start: int, end: int) -> np.ndarray:
    return days[np.searchsorted(days, start) : np.searchsorted(days, end)]


def _start_of_last_run(nightly: np.ndarray, least: float) -> int:
    """In an erratic zone a night before the burst may be high by chance. It must not date or size it."""
    known = np.flatnonzero(np.isfinite(nightly))
    up = nightly[known] >= least
    return int(known[up & ~np.r_[False, up[:-1]]][-1])


def _hour_by_hour(earlier: np.ndarray, shifts: np.ndarray, sd: np.ndarray, night_hours: int) -> np.ndarray:
    """Up to the end of the last night, when the alarm is raised. The end of a shut-off or a spike is no rise."""
    unknown = np.full((DAYS_BEFORE - len(earlier), len(sd)), np.nan)
    days = np.vstack([unknown, np.maximum(earlier, -_DIP_SD * sd), shifts])
    series = days.ravel()[: days.size - len(sd) + night_hours]
    around = _median(sliding_window_view(np.pad(series, 2, constant_values=np.nan), 5).T)
    return np.where(np.isnan(series), np.nan, around)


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


def _median(values: np.ndarray) -> np.ndarray:
    """Along the first axis, leaving NaN out. `np.nanmedian` is ten times slower on arrays this small, and warns."""
    if not len(values):
        return np.full(values.shape[1:], np.nan)
    ordered, count = np.sort(values, axis=0), np.isfinite(values).sum(axis=0)
    columns = tuple(np.arange(size) for size in values.shape[1:])
    return (ordered[(count // 2, *columns)] + ordered[((count - 1) // 2, *columns)]) / 2


def _clipped_mean(values: np.ndarray, sd: np.ndarray, weights: np.ndarray | float = 1.0) -> np.ndarray:
    """Along the first axis, leaving NaN out."""
    centre = _median(values)
    weighted = np.clip(values - centre, -_CLIP_SD * sd, _CLIP_SD * sd) * weights
    total = (np.isfinite(weighted) * weights).sum(axis=0)
    return centre + np.nansum(weighted, axis=0) / np.maximum(total, 1e-300)


def _without_weekly_habit(hourly_lps: pd.DataFrame) -> pd.DataFrame:
    """Less what the same hour of the same weekday added in earlier weeks."""
    added = hourly_lps - hourly_lps.rolling(WEEK, min_periods=4, center=True).median()
    earlier = np.array([added.shift(WEEK * back).to_numpy().ravel() for back in range(1, HABIT_WEEKS + 1)])
    weeks = np.isfinite(earlier).sum(axis=0)
    habit = _clipped_mean(earlier, MAD_TO_SD * _median(np.abs(earlier - _median(earlier))))
    return hourly_lps - np.where(weeks > 1, habit * weeks / (weeks + 1), 0).reshape(hourly_lps.shape)


def _noise(hourly_lps: pd.DataFrame, night_hours: int) -> tuple[np.ndarray, np.ndarray]:
    """From the weeks before each date: the SD about its baseline of a night, and of each hour."""
    shifts = hourly_lps - hourly_lps.rolling(BASELINE_NIGHTS, min_periods=3).median().shift()
    night = pd.Series(np.abs(_median(shifts.to_numpy().T[:night_hours])))
    hours = shifts.abs().T.rolling(3, center=True, min_periods=1).mean().T
    night, hours = (
        MAD_TO_SD * each.rolling(NOISE_WEEKS * WEEK, min_periods=3).median().shift() for each in (night, hours)
    )
    # Until the scatter is known the nights decide, since use by day varies with the flow.
    guess = _FIRST_SD * hourly_lps.abs().rolling(BASELINE_NIGHTS, min_periods=1).median()
    return night.fillna(0).to_numpy(), hours.fillna(guess).clip(lower=_LEAST_SD_LPS).to_numpy()


def _fell_back(mnf_lps: pd.Series, flagged: pd.Timestamp, before_lps: float, step_lps: float) -> pd.Timestamp:
    """The first of three nights running on which over half of the rise was gone."""
    gone = (mnf_lps[mnf_lps.index > flagged] < before_lps + step_lps / 2).astype(float)
    return gone.index[gone.rolling(CONFIRMING_NIGHTS).min().shift(1 - CONFIRMING_NIGHTS) == 1].min()

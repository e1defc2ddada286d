"""Each night's lowest flow, and whether it can be believed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view

from ...monitoring.meter import BACKWARDS, FROZEN, Meter
from ...tables.running_totals import STOPPED
from ...tables.units import HOUR_S
from ...text import tr
from ..settings import NightSettings
from .slots import SLOT_S, DaySlots, known_mean

OK = "ok"
#: Why a night is left out, in order of precedence.
FAULTS = {
    "rota": tr("supplied for only part of the day"),
    "gap": tr("no readings"),
    "partial": tr("too few readings"),
    "zero": tr("a meter read zero"),
    "negative": tr("more left the zone than entered"),
    "stuck": tr("a meter's reading did not change"),
    "dip": tr("far below the nights around it"),
}
_HOUR = HOUR_S // SLOT_S
#: Of the readings that the zone's nights usually have.
_ENOUGH = 0.75
_DIP = 0.5


@dataclass(frozen=True, eq=False)
class Minima:
    """Arrays over the grid's dates."""

    status: np.ndarray
    #: Kept for faulty nights too.
    lowest_lps: np.ndarray
    #: The slots that the lowest flow was averaged over, shape (dates, slots).
    slots: np.ndarray
    #: The mean of each hour from the start of the night, shape (dates, 24); NaN on the day of a meter fault.
    hourly_lps: np.ndarray
    day_lps: np.ndarray
    #: The share of the night that the log usually covers.
    coverage: float


def find_minima(
    inlets: list[Meter], weights: list[float], grid: DaySlots, settings: NightSettings, rota: bool
) -> Minima:
    """The meters are added up first: the sum of their own minima would be too low."""
    meters = [grid.lay(meter.readings, 60 * settings.minutes) for meter in inlets]
    net = np.tensordot(weights, meters, 1)
    night = net[:, : grid.night_slots]
    width = max(round(60 * settings.minutes / SLOT_S), 1)
    means = known_mean(sliding_window_view(night, width, axis=1), 1.0)
    at = np.where(np.isnan(means), np.inf, means).argmin(axis=1)
    lowest = means[np.arange(len(at)), at]
    covered = np.isfinite(night).mean(axis=1)
    usual = float(np.quantile(covered[covered > 0], 0.75)) if covered.any() else 0.0
    zero, negative, stuck = (_marked(inlets, mark, grid) for mark in (STOPPED, BACKWARDS, FROZEN))
    unread = ~(zero | negative | stuck)
    faults = [
        np.full(len(net), rota),
        unread & (covered == 0),
        unread & (np.isnan(lowest) | (covered < _ENOUGH * usual)),
        zero | (lowest == 0),
        negative | (lowest < 0),
        stuck,
    ]
    faults.append(_dips(np.where(np.any(faults, axis=0), np.nan, lowest)))
    hourly = known_mean(net.reshape(len(net), -1, _HOUR), 0.75)
    hourly[np.any(faults[3:], axis=0) | rota] = np.nan
    return Minima(
        np.select(faults, list(FAULTS), OK).astype(object),
        lowest,
        at[:, None] + np.arange(width),
        hourly,
        known_mean(net, 0.95),
        usual,
    )


def duration_factor(settings: NightSettings) -> float:
    """1 for an hour and 1.016 for a quarter; by the logarithm of the time otherwise."""
    return settings.duration_factor or 1 + 0.016 * np.log(60 / settings.minutes) / np.log(4)


def _marked(inlets: list[Meter], mark: str, grid: DaySlots) -> np.ndarray:
    """The nights in which a reading was left out for this reason."""
    starts = grid.dates + pd.Timedelta(seconds=grid.start_s)
    ends = starts + pd.Timedelta(seconds=grid.night_slots * SLOT_S)
    found = np.zeros(len(starts), bool)
    for meter in inlets:
        own = (meter.marks == mark).to_numpy()
        found |= meter.marks.index[own].searchsorted(ends) > meter.mark_ends[own].searchsorted(starts, side="right")
    return found


def _dips(lowest: np.ndarray) -> np.ndarray:
    """Under half of the nights both before and after, as in a shut-off. A repair stays low, so it is no dip."""
    nights = pd.Series(lowest).dropna()
    before, after = (side.shift().rolling(5, min_periods=2).median() for side in (nights, nights[::-1]))
    dips = (nights < _DIP * before) & (nights < _DIP * after[::-1])
    return dips.reindex(range(len(lowest)), fill_value=False).to_numpy()

"""A tank's level as a flow meter: what leaves it, by its fall, less what the model draws from it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...hydraulics.replay import Replay
from ...tables.units import HOUR_S

_NEAR_LIMIT_M = 0.03


@dataclass(frozen=True, eq=False)
class TankBalance:
    #: By row, for the interval up to the next logged level. NaN where it cannot be trusted.
    residual_lps: np.ndarray
    #: Rows by rows: its derivative by each level reading.
    by_level: sparse.csr_matrix


def tank_balance(
    replay: Replay, column: int, volume_m3: np.ndarray, supply_lps: np.ndarray, regime: np.ndarray
) -> TankBalance:
    """Intervals in which a link switched are left out, since nobody knows at what moment it did."""
    network, readings = replay.session.network, replay.readings
    options, time_s, level_m = network.options, readings.time_s, readings.values[:, column]
    tank = network.tanks.iloc[readings.instruments[column].position - len(network.nodes) + len(network.tanks)]
    logged = np.flatnonzero(~np.isnan(level_m))
    first, last = logged[:-1], logged[1:]
    free = (level_m > tank.min_level_m + _NEAR_LIMIT_M) & (level_m < tank.max_level_m - _NEAR_LIMIT_M)
    switches = np.r_[0, np.cumsum(np.diff(regime) != 0)]
    span_s = time_s[last] - time_s[first]
    kept = free[first] & free[last] & (switches[first] == switches[last]) & (span_s > 0) & (span_s <= HOUR_S)
    first, last, span_s = first[kept], last[kept], span_s[kept]
    # A pattern's value holds to the end of its step; across steps the mean of both ends is nearer.
    clock_s = time_s + options.pattern_start_s
    within = clock_s[:-1] // options.pattern_step_s == (clock_s[1:] - 1) // options.pattern_step_s
    mean_lps = np.where(within, supply_lps[:-1], (supply_lps[:-1] + supply_lps[1:]) / 2)
    drawn_l = np.r_[0, np.cumsum(mean_lps * np.diff(time_s))]
    residual_lps = np.full(len(time_s), np.nan)
    residual_lps[first] = (1000 * (volume_m3[first] - volume_m3[last]) - (drawn_l[last] - drawn_l[first])) / span_s
    if tank.volume_curve:
        levels_m, volumes_m3 = network.curve(tank.volume_curve)
        area_m2 = np.ptp(volumes_m3) / np.ptp(levels_m)
    else:
        area_m2 = np.pi / 4 * tank.diameter_m**2
    slope = 1000 * area_m2 / span_s
    entries = (np.r_[slope, -slope], (np.r_[first, first], np.r_[first, last]))
    return TankBalance(residual_lps, sparse.csr_matrix(entries, shape=(len(time_s), len(time_s))))

"""Readings that a working instrument would not give. Each test takes a record with no gaps, and gives a mask.

What an instrument does habitually is no fault: pumps stop, rotas empty the mains, and tanks fill and drain.
"""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..tables.units import DAY_S, HOUR_S
from .meter import COARSE_S, usual_step_s

#: The largest numbers of loggers' registers and displays. Unlike -9999, each could also be a true reading.
_FULL_SCALE = (32767, 65535, 6553.5, 2**31 - 1, 2**32 - 1, 9999, 9999.9, 99999, 999999, 9999999)
#: A reading this many times a meter's usual peak is a fault; if it lasts and varies, as a burst does, `_WILD` times.
SPIKE, _WILD, _LASTING = 10, 100, 3
#: Scattered faults spoil less of a record than this.
_RARE = 0.15
#: Under this share of the usual flow, a meter idles.
_IDLE = 0.1
#: A logger in the open air reads less than the first, and one on a live main more than the second.
_DRY_M, _WET_M = 1.5, 4.0
_JUMP_M, _MOVES_M = 15.0, 0.5
_FROZEN_S, _FROZEN_READINGS = 3 * HOUR_S, 4


def spells(values: pd.Series) -> pd.Series:
    """A number for each run of equal values."""
    return pd.Series(np.cumsum(np.r_[True, values.to_numpy()[1:] != values.to_numpy()[:-1]]), values.index)


def usual_day(values: pd.Series, times: pd.DatetimeIndex) -> pd.Series:
    """The median of `values` at each of these times of day; NaN where they have none."""
    step_min = int(np.clip(usual_step_s(times) // 60, 15, 60))
    own, wanted = ((each.hour * 60 + each.minute) // step_min for each in (values.index, times))
    return pd.Series(values.groupby(own).median().reindex(wanted).to_numpy(), times)


def _lengths(runs: pd.Series) -> pd.Series:
    return pd.Series(np.bincount(runs)[runs], runs.index)


def _days(values: pd.Series) -> float:
    return len(values) * usual_step_s(values.index) / DAY_S


def _none(values: pd.Series) -> pd.Series:
    return pd.Series(False, values.index)


def _smooth(values: pd.Series) -> pd.Series:
    return values.rolling(7, center=True, min_periods=1).median()


def _is_habit(state: pd.Series) -> bool:
    """Whether it comes back: for much of the time, in lasting spells each week, or daily at one time."""
    runs, days, step_s = spells(state), _days(state), usual_step_s(state.index)
    lengths = runs[state].value_counts()
    if step_s >= 6 * DAY_S:
        return bool(state.mean() > 0.5 and len(lengths) > 1)
    if state.mean() > _RARE and (len(lengths) > 1 or days < 2):
        return True
    lasting = lengths[lengths >= (3 if step_s <= COARSE_S else 1)]
    if len(lasting) >= max(3, days / 7) and lasting.sum() > lengths.sum() / 2:
        return True
    daily = usual_day(state.astype(float), state.index)[state] == 1
    return bool(days >= 2 and len(lengths) > 1 and daily.mean() > 0.5)


def codes(values: pd.Series) -> pd.Series:
    """A full-scale number that the readings do not lead up to, or any one number that recurs far from all others."""
    found = values.isin(_FULL_SCALE)
    if found.any():
        others = values.mask(found)
        around = pd.concat([others.ffill(), others.bfill()], axis=1)
        steps = others.dropna().diff().abs()
        slack = 2 * steps.quantile(0.9) if len(steps) > 1 else 0.0
        found &= ~values.between(around.min(axis=1) - slack, around.max(axis=1) + slack)
    counts = values[~found].value_counts()
    recurs = counts >= 3 * counts.median()
    ordinary = counts.index[~recurs].to_numpy()
    if len(ordinary) < 8:
        return found
    low, high = np.quantile(ordinary, [0.02, 0.98])
    reach = max(high - low, abs(high), abs(low))
    for value in counts.index[recurs]:
        if value != 0 and (value > high + reach or value < min(low - reach, 0)):
            same = values == value
            # A pump of fixed speed beside a trickle.
            if not (same.mean() > _RARE and _is_habit(same)):
                found |= same
    return found


def spikes(values: pd.Series) -> pd.Series:
    sizes = values.abs()
    peak = sizes[sizes > 0].quantile(1 - _RARE, interpolation="lower")
    high = sizes > SPIKE * peak
    if not high.any():
        return high
    # A pump that runs for an hour a day is no fault.
    if sizes[high].nunique() > 1 and _is_daily_duty(sizes, high):
        peak = sizes[high].median()
    return sizes > peak * np.where(sizes.groupby(spells(high)).transform("nunique") >= _LASTING, _WILD, SPIKE)


def _is_daily_duty(sizes: pd.Series, high: pd.Series) -> bool:
    """High readings on most days, at one time or of one size."""
    days = high.groupby(high.index.normalize()).any()
    if len(days) < _LASTING or days.mean() <= 0.5:
        return False
    low, middle, top = sizes[high].quantile([0.1, 0.5, 0.9])
    return bool(top - low < 0.2 * middle or usual_day(high.astype(float), high.index)[high].mean() > 0.5)


def jumps(values: pd.Series, is_flow: bool) -> pd.Series:
    """Up to three readings far from both their neighbours and that time on other days."""
    if len(values) < 12:
        return _none(values)
    values = -values if is_flow and values.median() < 0 else values
    smooth = _smooth(values)
    usual = usual_day(values, values.index) if _days(values) >= _LASTING else smooth
    above, below = np.maximum(smooth, usual), np.minimum(smooth, usual)
    noise = 8 * (values - smooth).abs().quantile(0.75)
    if not is_flow:
        return np.maximum(values - above, below - values) > max(_JUMP_M, noise, smooth.max() - smooth.min())
    if smooth.quantile(_RARE) <= _IDLE * smooth.quantile(0.9):
        return _none(values)
    high = values - above > np.maximum(above, max(0.75 * smooth.quantile(0.9), noise))
    low = (values > 0) & (values < below / 4) & (below - values > noise / 2)
    if high.any() and (high.mean() > _RARE or _is_daily_duty(values, high)):
        high = _none(values)
    return high | (low & (low.any() and not _is_habit(low)))


def beyond_use(flows: pd.Series) -> pd.Series:
    """So far outside what the meter sustains that no hydrant or large customer explains it."""
    sizes = flows.abs()
    low, high = _smooth(sizes).quantile([0.1, 0.9])
    return ~sizes.between(low / 4, 2.5 * high)


def felt_elsewhere(pressures_m: pd.Series, others: list[pd.Series]) -> pd.Series:
    """Where another logger leaps the same way, by a quarter as much or more: then the water did."""
    leap_m, felt = pressures_m - _smooth(pressures_m), _none(pressures_m)
    for other in others:
        felt |= (other - _smooth(other)).reindex(leap_m.index) * leap_m > leap_m**2 / 4
    return felt


def backwards(flows: pd.Series) -> pd.Series:
    """Against a meter's one direction. A flow that truly turns passes through small values, or does so habitually."""
    flows = -flows if (flows < 0).sum() > (flows > 0).sum() else flows
    against, forwards = flows < 0, flows[flows > 0]
    if not against.any() or len(forwards) < 6 or _is_habit(against):
        return _none(flows)
    if forwards.quantile(0.02) > _IDLE * forwards.median():
        return against
    return against & (_lengths(spells(against)) <= 2) & (np.minimum(_smooth(flows), 0) - flows > forwards.median() / 2)


def stopped(flows: pd.Series) -> pd.Series:
    """No flow, at a meter that otherwise never comes near to stopping."""
    sizes = flows.abs()
    usual, seldom_read = sizes[sizes > 0].median(), usual_step_s(flows.index) >= DAY_S
    still = sizes <= (0.02 * usual if seldom_read else 0)
    if not still.any() or (~still).sum() < 2 or _is_habit(still):
        return _none(flows)
    # The interval in which it stopped, or started again, holds only part of its water.
    edge = (still.shift(fill_value=False) | still.shift(-1, fill_value=False)) & ~still
    running = sizes[~still & ~edge]
    if running.quantile(0.02) <= _IDLE * usual or (flows > 0).any() == (flows < 0).any():
        runs = spells(still)
        long = still & (_lengths(runs) * usual_step_s(flows.index) >= DAY_S)
        return long & (runs[still].nunique() == 1)
    return still | (edge & (sizes < 0.7 * running.quantile(0.1)))


def frozen(values: pd.Series, is_flow: bool) -> pd.Series:
    """One value, through hours in which the instrument moves on other days."""
    runs, step_s = spells(values), usual_step_s(values.index)
    lengths = _lengths(runs)
    live = values.abs() > (0.02 * values.abs().quantile(0.95) if is_flow else _DRY_M)
    held = live & (lengths >= _FROZEN_READINGS) & (lengths * step_s >= _FROZEN_S)
    all_day = held & (lengths * step_s >= DAY_S)
    rest = values[~all_day]
    if not held.any() or len(rest) < 6 or len(rest) * step_s < DAY_S / 2 or not (live & ~all_day).any():
        return _none(values)
    held &= lengths > 3 * lengths[live & ~all_day].median()
    # A set point, or a pump's duty, is held again and again.
    repeated = runs[lengths * step_s >= _FROZEN_S / 2].groupby(values).nunique()
    again = values.map(repeated) >= _LASTING
    if step_s > COARSE_S:
        return held & ~again
    usual = usual_day(rest, values.index).groupby(runs)
    least = 0.1 * rest.abs().median() if is_flow else _MOVES_M
    resolution = np.diff(np.unique(values)).min()
    moved = usual.transform("max") - usual.transform("min")
    longest = lengths[~all_day].groupby(values[~all_day]).max()
    outlasts = all_day & (lengths > 3 * values.map(longest)) & (runs[all_day].nunique() < _LASTING)
    return held & (moved > least) & (~again | outlasts) & (all_day | (moved > 3 * resolution))


def off_the_main(pressures_m: pd.Series, on_rota: bool) -> pd.Series:
    """No pressure, as before a logger is fitted and after it is taken off."""
    dry = pressures_m < _DRY_M
    if not dry.any() or dry.all():
        return dry & (not on_rota) & (pressures_m > -_DRY_M)
    runs = spells(dry)
    edge = (dry.shift(fill_value=False) | dry.shift(-1, fill_value=False)) & ~dry
    lowest_m = pressures_m[~dry & ~edge].quantile(0.02)
    if not lowest_m > _WET_M:
        return _none(dry)
    outer = runs.isin([1, runs.iloc[-1]])
    if on_rota or ((dry & ~outer).any() and _is_habit(dry)):
        lengths = _lengths(runs)
        longest = max(lengths[dry & ~outer].to_numpy().max(initial=0), DAY_S / usual_step_s(dry.index))
        return dry & outer & (lengths > (2 if (dry & ~outer).any() else 7) * longest)
    return dry | (edge & (pressures_m < 0.8 * lowest_m))

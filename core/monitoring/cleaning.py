"""Readings in L/s and m, less those that no instrument could have taken."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..errors import InputError
from ..network.model import Network
from ..progress import Progress
from ..tables.series import TimeSeries
from ..tables.units import HOUR_S
from ..text import tr
from .meter import LINK, TANK, Meter, usual_step_s
from .register import Entry

#: The largest numbers of loggers' registers and displays. Unlike -9999, each could also be a true reading.
_FULL_SCALE = (32767, 65535, 6553.5, 2**31 - 1, 2**32 - 1, 9999, 9999.9, 99999, 999999, 9999999)
#: A reading this many times a meter's usual peak is a fault; if it lasts and varies, as a burst does, `_WILD` times.
_SPIKE, _WILD, _LASTING = 10, 100, 3
_LEVEL_SLACK_M = 0.5
#: More impossible levels than this share are no faults: the column holds something else.
_MOST_FAULTY = 0.1


def without_codes(log: TimeSeries, progress: Progress) -> TimeSeries:
    """A full-scale number is a code unless the readings round it lead up to it."""
    values = log.values.replace([np.inf, -np.inf], np.nan)
    for name in values.columns[values.isin(_FULL_SCALE).any()]:
        column = values[name]
        suspect = column.isin(_FULL_SCALE)
        others = column.mask(suspect)
        around = pd.concat([others.ffill(), others.bfill()], axis=1)
        steps = others.dropna().diff().abs()
        slack = 2 * steps.quantile(0.9) if len(steps) > 1 else 0.0
        codes = suspect & ~column.between(around.min(axis=1) - slack, around.max(axis=1) + slack)
        _tell_dropped(log, name, codes, tr("are a logger's error code"), progress)
        values[name] = column.mask(codes)
    return replace(log, values=values)


def with_readings(
    meter: Meter, entry: Entry | None, network: Network | None, log: TimeSeries, flow_unit: str, progress: Progress
) -> Meter:
    values = log.flow_lps(meter.name, flow_unit) if meter.is_flow else log.metres(meter.name)
    values = values.dropna() if entry is None else values.dropna() * entry.factor + entry.offset
    meaning = log.meaning(meter.name) if meter.is_flow else "rates"
    ends = _ends(values.index, log.values[meter.name].dropna().index if meaning == "cumulative" else None)
    if meter.kind == TANK and network is not None:
        wrong = _impossible_levels(values, network.tanks.iloc[int(meter.place) - len(network.nodes)], log, meter.name)
        _tell_dropped(log, meter.name, wrong, tr("lie outside the tank"), progress)
    else:
        wrong = _spikes(values)
        _tell_dropped(log, meter.name, wrong, tr("are over {factor} times its usual peak", factor=_SPIKE), progress)
    pump = meter.kind == LINK and network is not None and network.links.table.iloc[int(meter.place)] == "pumps"
    if meter.is_flow and not pump and (zeros := int((values == 0).sum())):
        text = tr(
            '{count:,} reading(s) of "{name}" are exactly 0. If the logger was down, empty those cells.',
            count=zeros,
            name=meter.name,
        )
        progress.notify("zero-readings", text, about=meter.name)
    return replace(meter, readings=values[~wrong], ends=ends[~wrong.to_numpy()], from_volumes=meaning != "rates")


def _ends(stamps: pd.DatetimeIndex, read: pd.DatetimeIndex | None) -> pd.DatetimeIndex:
    """A running total's rate holds until it is next `read`. Any other reading too, unless a gap follows."""
    if read is not None:
        return read[read.searchsorted(stamps, side="right")]
    usual_s = np.full(len(stamps), usual_step_s(stamps))
    if len(stamps) > 1 and stamps.is_month_start.all() and not stamps.normalize().has_duplicates:
        usual_s = np.asarray((stamps + pd.offsets.MonthBegin() - stamps).total_seconds())
    steps_s = np.append(np.diff(stamps.to_numpy()) / np.timedelta64(1, "s"), np.inf)[: len(stamps)]
    return stamps + pd.to_timedelta(np.where(steps_s <= np.maximum(1.5 * usual_s, HOUR_S), steps_s, usual_s), unit="s")


def _spikes(values: pd.Series) -> pd.Series:
    sizes = values.abs()
    peak = sizes[sizes > 0].quantile(0.9, interpolation="lower")
    high = sizes > _SPIKE * peak
    if not high.any():
        return high
    # A pump that runs for an hour a day is no fault.
    daily = sizes.groupby(sizes.index.normalize()).max()
    if len(daily) >= _LASTING and sizes[high].nunique() > 1:
        peak = max(peak, daily.median())
    spells = sizes.groupby((high != high.shift(fill_value=False)).cumsum())
    return sizes > peak * np.where(spells.transform("nunique") >= _LASTING, _WILD, _SPIKE)


def _impossible_levels(levels_m: pd.Series, tank: pd.Series, log: TimeSeries, name: str) -> pd.Series:
    wrong = ~levels_m.between(-_LEVEL_SLACK_M, tank.max_level_m + _LEVEL_SLACK_M)
    if wrong.mean() > _MOST_FAULTY:
        raise InputError(
            tr(
                '{file}: tank "{name}" reads {level:g} m at {time:%Y-%m-%d %H:%M}, outside its 0 to {top:g} m. A '
                "tank's column is its level above the floor; for the flow out of it, name its outlet link.",
                file=log.source.name,
                name=name,
                level=levels_m[wrong].iloc[0],
                time=wrong.idxmax(),
                top=tank.max_level_m,
            )
        )
    return wrong


def _tell_dropped(log: TimeSeries, name: str, wrong: pd.Series, why: str, progress: Progress) -> None:
    if wrong.any():
        text = tr(
            '{file}: {count:,} reading(s) of "{name}" {why} and are left out, the first at {time:%Y-%m-%d %H:%M}.',
            file=log.source.name,
            count=int(wrong.sum()),
            name=name,
            why=why,
            time=wrong.idxmax(),
        )
        progress.notify("error-code", text, about=name)

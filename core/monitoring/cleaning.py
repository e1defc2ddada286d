"""Readings in L/s and m, less those that no working instrument gave. Each one left out is marked and counted."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..errors import InputError
from ..network.model import Network
from ..progress import Progress
from ..tables.running_totals import FAULT, STOPPED
from ..tables.series import TimeSeries
from ..tables.units import HOUR_S
from ..text import tr
from . import faults
from .meter import BACKWARDS, FROZEN, LINK, TANK, ZONE, Meter, usual_step_s
from .register import Entry

_LEVEL_SLACK_M = 0.5
#: More impossible levels than this share are no faults: the column holds something else.
_MOST_FAULTY = 0.1
#: With more than this share left out, the rest may not stand for the period.
_MUCH = 0.25


def without_codes(log: TimeSeries, progress: Progress) -> TimeSeries:
    """Before anything is judged from a column's values."""
    values = log.values.replace([np.inf, -np.inf], np.nan)
    for name in values.columns[values.notna().any()]:
        progress.check()
        codes = faults.codes(values[name].dropna())
        if codes.any():
            _tell(log.source.name, name, codes, "error-code", tr("are a logger's error code"), progress)
            values.loc[codes.index[codes], name] = np.nan
    return replace(log, values=values)


def with_readings(meter: Meter, entry: Entry | None, log: TimeSeries, flow_unit: str) -> Meter:
    meaning = log.meaning(meter.name) if meter.is_flow else "rates"
    if meaning == "cumulative":
        intervals = log.intervals(meter.name, flow_unit)
        known, marked = intervals[intervals.rate.notna()], intervals[intervals["mark"] != ""]
        values, ends = known.rate.rename(meter.name), pd.DatetimeIndex(known.end)
        meter = replace(meter, marks=marked["mark"], mark_ends=pd.DatetimeIndex(marked.end), from_totals=True)
    else:
        values = (log.flow_lps(meter.name, flow_unit) if meter.is_flow else log.metres(meter.name)).dropna()
        ends = _ends(values.index)
    values = values if entry is None else values * entry.factor + entry.offset
    return replace(meter, readings=values, ends=ends, from_volumes=meaning != "rates")


def _ends(stamps: pd.DatetimeIndex) -> pd.DatetimeIndex:
    """A reading holds until the next, unless a gap follows."""
    usual_s = np.full(len(stamps), usual_step_s(stamps))
    if len(stamps) > 1 and stamps.is_month_start.all() and not stamps.normalize().has_duplicates:
        usual_s = np.asarray((stamps + pd.offsets.MonthBegin() - stamps).total_seconds())
    steps_s = np.append(np.diff(stamps.to_numpy()) / np.timedelta64(1, "s"), np.inf)[: len(stamps)]
    return stamps + pd.to_timedelta(np.where(steps_s <= np.maximum(1.5 * usual_s, HOUR_S), steps_s, usual_s), unit="s")


def cleaned(network: Network | None, meters: list[Meter], file: str, balance: bool, progress: Progress) -> list[Meter]:
    """A `balance` cannot do without a tank's level; other jobs can."""
    return [_Cleaner(network, meter, file, progress).cleaned(meters, balance) for meter in meters]


class _Cleaner:
    def __init__(self, network: Network | None, meter: Meter, file: str, progress: Progress) -> None:
        self.network, self.meter, self.file, self.progress = network, meter, file, progress

    def cleaned(self, meters: list[Meter], balance: bool) -> Meter:
        self.progress.check()
        network, meter = self.network, self.meter
        if meter.readings.empty:
            return meter
        if meter.kind == TANK and network is not None:
            self._levels(network.tanks.max_level_m.iloc[int(meter.place) - len(network.nodes)], balance)
            return self.meter
        why = tr("are over {factor} times its usual peak", factor=faults.SPIKE)
        if meter.is_flow:
            if not meter.from_totals:
                self._drop(faults.spikes(meter.readings), FAULT, "error-code", why)
            self._flows([other for other in meters if other is not meter and _are_linked(meter, other)])
        else:
            dry = faults.off_the_main(meter.readings, network is not None and bool(len(network.rota)))
            self._drop(dry, STOPPED, "logger-off-main", tr("show no pressure, as when a logger is off its hydrant,"))
            if len(self.meter.readings):
                self._drop(faults.spikes(self.meter.readings), FAULT, "error-code", why)
                others = [other.readings for other in meters if other is not meter and not other.is_flow]
                self._frozen_and_wild([each[each > 0] for each in others])
        return self.meter

    def _flows(self, linked: list[Meter]) -> None:
        network, meter = self.network, self.meter
        pump = at_tank = False
        if meter.kind == LINK and network is not None:
            pump = network.links.table.iloc[int(meter.place)] == "pumps"
            at_tank = network.link_ends[int(meter.place)].max() >= len(network.nodes) - len(network.tanks)
        if not (meter.from_totals or at_tank):
            against = _unexplained(faults.backwards(meter.readings), meter, linked)
            self._drop(against, BACKWARDS, "readings-backwards", tr("run against all its others"))
        if pump:
            return
        if not at_tank:
            still = _unexplained(faults.stopped(self.meter.readings), self.meter, linked)
            self._drop(still, STOPPED, "meter-stopped", tr("show a meter that stopped, where it otherwise never does,"))
            self._frozen_and_wild([])
        if zeros := int((self.meter.readings == 0).sum()):
            # A job may yet leave them out: a search for leaks where the model has flow, or a night that reads zero.
            text = tr(
                '{file}: {count:,} reading(s) of "{name}" are exactly 0. They count as no flow, except any that '
                "another notice leaves out. If the meter or its logger was down, empty those cells.",
                file=self.file,
                count=zeros,
                name=meter.name,
            )
            self.progress.notify("zero-readings", text, about=meter.name)

    def _frozen_and_wild(self, other_pressures_m: list[pd.Series]) -> None:
        is_flow = self.meter.is_flow
        # A running total's errors cancel from one interval to the next, so none may be taken out alone.
        if not self.meter.from_totals:
            why = tr("are frozen at one value")
            self._drop(faults.frozen(self.meter.readings, is_flow), FROZEN, "readings-frozen", why)
            values, jumps = self.meter.readings, faults.jumps(self.meter.readings, is_flow)
            if jumps.any():
                jumps &= ~faults.felt_elsewhere(values, other_pressures_m)
            wild = jumps & faults.beyond_use(values) if is_flow else jumps
            self._drop(wild, FAULT, "readings-wild", tr("leap far from those round them"))
            if (odd := jumps & ~wild).any():
                text = tr(
                    '{count:,} reading(s) of "{name}" stand out from those round them, the first at '
                    "{time:%Y-%m-%d %H:%M}. They could be true, and are kept. If they are not, empty those cells.",
                    count=int(odd.sum()),
                    name=self.meter.name,
                    time=odd.idxmax(),
                )
                self.progress.notify("readings-odd", text, about=self.meter.name)

    def _levels(self, top_m: float, balance: bool) -> None:
        levels_m = self.meter.readings
        wrong = ~levels_m.between(-_LEVEL_SLACK_M, top_m + _LEVEL_SLACK_M)
        if wrong.mean() > (_MOST_FAULTY if balance else 0.5):
            text = tr(
                '{file}: tank "{name}" reads {level:g} m at {time:%Y-%m-%d %H:%M}, outside its 0 to {top:g} m. A '
                "tank's column is its level above the floor; for the flow out of it, name its outlet link.",
                file=self.file,
                name=self.meter.name,
                level=levels_m[wrong].iloc[0],
                time=wrong.idxmax(),
                top=top_m,
            )
            if balance:
                raise InputError(text)
            self.progress.notify("level-outside-tank", text, about=self.meter.name)
            wrong[:] = True
        self._drop(wrong, FAULT, "error-code", tr("lie outside the tank"))
        levels_m = self.meter.readings
        if len(levels_m):
            # A full or empty tank stands still.
            between = levels_m.between(levels_m.min() + 0.05, levels_m.max() - 0.05)
            self._drop(
                faults.frozen(levels_m, False) & between, FROZEN, "readings-frozen", tr("are frozen at one value")
            )

    def _drop(self, wrong: pd.Series, mark: str, code: str, why: str) -> None:
        if not wrong.any():
            return
        meter, out = self.meter, wrong.to_numpy()
        _tell(self.file, meter.name, wrong, code, why, self.progress)
        marks = pd.DataFrame({"mark": mark, "end": meter.ends[out]}, meter.readings.index[out])
        if len(meter.marks):
            marks = pd.concat([pd.DataFrame({"mark": meter.marks, "end": meter.mark_ends}), marks])
            marks = marks[~marks.index.duplicated(keep="last")].sort_index()
        self.meter = replace(
            meter,
            readings=meter.readings[~out],
            ends=meter.ends[~out],
            marks=marks["mark"],
            mark_ends=pd.DatetimeIndex(marks.end),
        )


def _are_linked(meter: Meter, other: Meter) -> bool:
    """Whether one's water may pass the other, or take its place."""
    apart = ZONE in (meter.kind, other.kind) and not set(meter.zones) & set(other.zones)
    return other.is_flow and not apart and len(other.readings) > 1


def _unexplained(odd: pd.Series, meter: Meter, linked: list[Meter]) -> pd.Series:
    """None, if another meter changes by as much at those times: then a valve was turned, or a pump."""
    if not odd.any():
        return odd
    change = abs((meter.readings - faults.usual_day(meter.readings[~odd], odd.index))[odd].dropna().median())
    for other in linked:
        flows = other.readings
        during = odd.reindex(flows.index, method="ffill", fill_value=False)
        if during.any() and not during.all():
            moved = (flows - faults.usual_day(flows[~during], flows.index)).abs()
            # One logger may fail on all its channels.
            then, otherwise, flow = (each.dropna().median() for each in (moved[during], moved[~during], flows[during]))
            if then > max(0.4 * change, 2 * otherwise) and flow:
                return odd & False
    return odd


def _tell(file: str, name: str, wrong: pd.Series, code: str, why: str, progress: Progress) -> None:
    text = tr(
        '{file}: {count:,} of the {total:,} readings of "{name}" {why} and are left out, from {first:%Y-%m-%d %H:%M} '
        "to {last:%Y-%m-%d %H:%M}. Have the instrument checked.",
        file=file,
        count=int(wrong.sum()),
        total=len(wrong),
        name=name,
        why=why,
        first=wrong.idxmax(),
        last=wrong[::-1].idxmax(),
    )
    progress.notify(code, text, "doubt" if wrong.mean() > _MUCH else "warning", about=name, elements=[name])

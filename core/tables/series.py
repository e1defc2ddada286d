"""Logger and meter records: one column of readings for each instrument, on one local clock."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path

import numpy as np
import pandas as pd

from ..errors import InputError
from ..notices import Severity
from ..progress import Progress
from ..text import listing, tr
from .headers import split_header
from .joined_logs import joined
from .log_columns import LogColumn, read_log_columns
from .log_words import SAYS_TOTAL, title_units
from .reader import Source, read_table
from .running_totals import interval_rates, register_intervals, rises_and_falls
from .settings import AUTO, TableOptions
from .several import files_of, name_of
from .stamps import read_stamps
from .units import HEAD_UNITS, HEADER_FLOW_UNITS, VOLUME_UNITS

#: So many rises with next to no fall are no accident; a day of real flow falls about as often as it rises.
_REGISTER_RISES, _MANY_RISES = 5, 20
_LEAST_TOTAL = 1000


@dataclass(frozen=True)
class TimeSeries:
    source: Path
    #: As the file has them, by local clock time: sorted, no time twice, and NaN in gaps.
    values: pd.DataFrame
    #: The unit that the file gives each column, or "".
    units: dict[str, str]
    options: TableOptions = field(default_factory=TableOptions)
    progress: Progress = field(default_factory=Progress)
    #: False where the file has only hours or clock times, which were placed on a nominal date.
    is_dated: bool = True
    #: By column: the times at which differing readings were averaged, and the header that the readings stood under.
    averaged: dict[str, pd.Index] = field(default_factory=dict)
    headers: dict[str, str] = field(default_factory=dict)
    #: By column: the units in the titles above it. They serve only once it is known what the column measures.
    title_units: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def flow_lps(self, column: str, flow_unit: str) -> pd.Series:
        """A unit in the file wins over `flow_unit`. Rates made from volumes stand at the start of their interval."""
        meaning, values = self.meaning(column), self.values[column]
        if meaning == "volumes":
            return interval_rates(values) * self._litres(column, flow_unit)
        if meaning == "cumulative":
            return self.intervals(column, flow_unit).rate.reindex(values.index).rename(column)
        unit = self._flow_unit(column)
        if not unit:
            text = tr("it names no unit, and was read in {unit} (FLOW_UNIT).", unit=flow_unit)
            self._notify(column, "unit-assumed", text, "info")
        elif HEADER_FLOW_UNITS.get(unit) != HEADER_FLOW_UNITS[flow_unit]:
            self._tell_unit(unit, flow_unit)
        return values * HEADER_FLOW_UNITS.get(unit, HEADER_FLOW_UNITS[flow_unit])

    def intervals(self, column: str, flow_unit: str) -> pd.DataFrame:
        """Of a running total, as `register_intervals` gives them, with rates in L/s."""
        litres, unsure = self._litres(column, flow_unit), self.averaged.get(column, pd.DatetimeIndex([]))
        found = register_intervals(self.values[column], unsure, self.options.rollover, partial(self._notify, column))
        return found.assign(rate=found.rate * litres)

    def _flow_unit(self, column: str) -> str:
        return self._unit(column, {**HEADER_FLOW_UNITS, **VOLUME_UNITS}, tr("flow or volume"))

    def _litres(self, column: str, flow_unit: str) -> float:
        unit = self._flow_unit(column)
        if unit not in VOLUME_UNITS:
            if flow_unit in ("gpm", "MGD"):
                raise self._error(column, tr("its volumes have no unit. Add one to its name, such as (gal) or (ft3)."))
            text = tr("its volumes were taken as m³. If they are not, add the unit to its name.")
            self._notify(column, "volume-unit", text)
        if self.values[column].count() == 1:
            raise self._error(column, tr("one volume gives no flow. Add more rows, or give a flow rate."))
        return 1000 * VOLUME_UNITS.get(unit, 1.0)

    def metres(self, column: str) -> pd.Series:
        """A pressure or level; in m unless the file gives another unit."""
        unit = self._unit(column, HEAD_UNITS, tr("pressure or level"))
        if not unit:
            self._notify(column, "head-unit-assumed", tr("it names no unit, and was read in m of water."), "info")
        return self.values[column] * HEAD_UNITS[unit or "m"]

    def _unit(self, column: str, allowed: dict[str, float], quantity: str) -> str:
        titled = [unit for unit in self.title_units.get(column, ()) if unit in allowed]
        unit = self.units.get(column, "") or (titled[0] if len(titled) == 1 else "")
        if unit and unit not in allowed:
            problem = tr(
                '"{unit}" is not a unit of {quantity}. Use one of {units}.',
                unit=unit,
                quantity=quantity,
                units=", ".join(allowed),
            )
            raise self._error(column, problem)
        if not unit and column.endswith((")", "]")):
            text = tr('"{text}" is not a known unit, and was taken as part of the name.', text=split_header(column)[1])
            self._notify(column, "unit-unknown", text)
        return unit

    def meaning(self, column: str) -> str:
        """What a column of flows holds: "rates", "cumulative" or "volumes"."""
        chosen, unit, values = self.options.flow_values, self._flow_unit(column), self.values[column]
        rises, falls = rises_and_falls(values)
        only_rises, wavers = rises >= max(_REGISTER_RISES, 10 * falls), falls > rises / 4
        if unit in HEADER_FLOW_UNITS and not (only_rises and (chosen == "cumulative" or rises >= _MANY_RISES)):
            if only_rises and chosen == AUTO:
                text = tr("it only rises. If it is a meter's running total, set TABLE_FLOW_VALUES.")
                self._notify(column, "only-rises", text)
            return "rates"
        if chosen == "cumulative" and wavers:
            raise self._error(column, tr("it often falls, so it is no running total. Correct TABLE_FLOW_VALUES."))
        if chosen != AUTO:
            if only_rises and chosen != "cumulative":
                text = tr("it only rises, like a meter's running total. Check TABLE_FLOW_VALUES.")
                self._notify(column, "only-rises", text)
            return "rates" if unit in HEADER_FLOW_UNITS and chosen == "volumes" else chosen
        named = not wavers and SAYS_TOTAL.search(self.headers.get(column, column))
        # Flow too may rise through a spring, or through each day's hours of supply, but it stays small beside a total.
        drops, large = int((values.dropna().diff() < 0).sum()), values.max() >= _LEAST_TOTAL
        lasting = rises >= _MANY_RISES and drops <= (1 + rises // 50) * large
        plainly = only_rises and (unit or lasting or (large and self._is_coarse))
        if unit not in HEADER_FLOW_UNITS and (named or plainly or (self._holds_totals and _is_steady(values, wavers))):
            text = tr("it was read as a meter's running total. If it is not, set TABLE_FLOW_VALUES.")
            self._notify(column, "running-total", text)
            return "cumulative"
        if unit in VOLUME_UNITS and wavers:
            text = tr("each value was read as the volume of the interval that starts at its time.")
            self._notify(column, "interval-volumes", text)
            return "volumes"
        if unit or only_rises:
            problem = tr(
                "it may hold flow rates, a meter's running total or the volume of each interval. "
                "Set TABLE_FLOW_VALUES to rates, cumulative or volumes."
            )
            raise self._error(column, problem)
        if rises and not wavers:
            text = tr("it was read as flow rates. If it is a meter's running total, set TABLE_FLOW_VALUES.")
            self._notify(column, "read-as-rates", text)
        return "rates"

    @cached_property
    def _is_coarse(self) -> bool:
        """Whether each instrument is read once a day at most."""
        return not any(column.dropna().index.normalize().has_duplicates for _, column in self.values.items())

    @cached_property
    def _holds_totals(self) -> bool:
        """Whether this is a table of meter readings. It then also explains a stopped meter, or one read only twice."""
        if not self._is_coarse:
            return False
        rises, falls = np.array([rises_and_falls(column) for _, column in self.values.items()]).T
        rising = (rises > 0) & (rises >= 10 * falls)
        large = np.median(np.nan_to_num(self.values.max())) >= _LEAST_TOTAL
        return bool(large and rising.mean() >= 0.75 and rises[rising].sum() >= _REGISTER_RISES)

    def _tell_unit(self, unit: str, flow_unit: str) -> None:
        if unit in HEADER_FLOW_UNITS:
            text = tr(
                "{path} gives flows in {unit}, which was used instead of {chosen} (FLOW_UNIT).",
                path=self.source,
                unit=unit,
                chosen=flow_unit,
            )
        else:
            text = tr(
                "{path}: values in {unit} were read as rates in {chosen} (FLOW_UNIT).",
                path=self.source,
                unit=unit,
                chosen=flow_unit,
            )
        self.progress.notify("flow-unit", text)

    def _about(self, column: str, text: str) -> str:
        return tr('{path}, column "{column}": {text}', path=self.source, column=column, text=text)

    def _notify(self, column: str, code: str, text: str, severity: Severity = "warning") -> None:
        self.progress.notify(code, self._about(column, text), severity, about=column)

    def _error(self, column: str, text: str) -> InputError:
        return InputError(self._about(column, text))


def _is_steady(values: pd.Series, wavers: bool) -> bool:
    """A net total may fall as well as rise, but by little beside its size."""
    return not wavers or bool(values.dropna().diff().abs().median() < 0.1 * values.abs().median())


def read_series(path: Source, options: TableOptions | None = None, progress: Progress | None = None) -> TimeSeries:
    """From a file, several files or a folder of them, a layer or a frame."""
    options, progress = options or TableOptions(), progress or Progress()
    files = files_of(path) if isinstance(path, (str, Path)) else []
    sources: list[Source] = [*files] or [path]
    logs, is_dated = {}, True
    for done, each in enumerate(sources):
        table = read_table(each, options, progress.part(done / len(sources), (done + 1) / len(sources)))
        stamps, titled = read_stamps(table), title_units(table.titles)
        is_dated &= stamps.is_dated
        logs[files[done] if files else table.source] = [
            replace(c, titled=titled) for c in read_log_columns(table, stamps)
        ]
    source, label, progress, instruments = table.source, table.label, table.progress, next(iter(logs.values()))
    if len(files) > 1:
        source, label, instruments = name_of(files), str(name_of(files)), joined(logs)
        text = tr(
            "{files} were read as one log, of {names}.",
            files=listing(file.name for file in files),
            names=listing(instrument.name for instrument in instruments),
        )
        progress.notify("files-joined", text, "info")
    columns, averaged = {}, {}
    for instrument in instruments:
        progress.check()
        columns[instrument.name], averaged[instrument.name] = _once_each(instrument, label)
    _report_repeats(instruments, averaged, label, progress)
    values = pd.DataFrame(columns).sort_index().rename_axis("time")
    progress.info(
        tr(
            "{path}: {count:,} instrument(s) from {first:%Y-%m-%d %H:%M} to {last:%Y-%m-%d %H:%M}.",
            path=label,
            count=len(columns),
            first=values.index[0],
            last=values.index[-1],
        )
    )
    _report_strays(values.index, label, progress)
    units, headers = {i.name: i.unit for i in instruments}, {i.name: i.header for i in instruments}
    titles = {instrument.name: instrument.titled for instrument in instruments}
    return TimeSeries(source, values, units, options, progress, is_dated, averaged, headers, titles)


def _once_each(instrument: LogColumn, label: str) -> tuple[pd.Series, pd.Index]:
    """One reading for each time, and the times at which differing ones were averaged."""
    readings = instrument.readings
    if readings.index.is_unique:
        return readings, readings.index[:0]
    grouped = readings.groupby(level=0)
    differs = grouped.max() > grouped.min()
    if differs.sum() > max(0.2 * len(differs), 4) or grouped.nunique().max() > 4:
        raise InputError(
            tr(
                '{path}: "{name}" has different readings for the same time, at {times}. Give each row its date and '
                'a 24-hour time; if the rows come from several instruments, name these in a column "id".',
                path=label,
                name=instrument.name,
                times=listing(differs.index[differs].strftime("%Y-%m-%d %H:%M"), 3),
            )
        )
    return grouped.mean().where(differs, grouped.first()), differs.index[differs]


def _report_repeats(
    instruments: list[LogColumn], averaged: dict[str, pd.Index], label: str, progress: Progress
) -> None:
    repeats = max(int(instrument.readings.index.duplicated().sum()) for instrument in instruments)
    times = sorted({time for index in averaged.values() for time in index})
    if times:
        progress.notify(
            "times-averaged",
            tr(
                "{path}: different readings for one time, as when clocks go back, were averaged at {times}.",
                path=label,
                times=listing((f"{time:%Y-%m-%d %H:%M}" for time in times), 4),
            ),
        )
    if repeats > len(times):
        progress.notify(
            "times-repeated",
            tr("{path}: {count:,} repeated time(s) were counted once.", path=label, count=repeats - len(times)),
        )


def _report_strays(times: pd.DatetimeIndex, label: str, progress: Progress) -> None:
    """A mistyped year, or a logger whose clock was reset."""
    steps = times[1:] - times[:-1]
    if len(steps) > 2 and steps.max() > max(pd.Timedelta(days=300), 10 * steps.median()):
        progress.notify(
            "times-jump",
            tr(
                "{path}: the times jump from {before:%Y-%m-%d} to {after:%Y-%m-%d}. Check these dates.",
                path=label,
                before=times[steps.argmax()],
                after=times[steps.argmax() + 1],
            ),
        )

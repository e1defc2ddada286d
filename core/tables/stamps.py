"""The time of each row of a time series, from whichever columns hold it."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from ..text import listing, tr
from .column_dates import utc_rows
from .date_text import clock_seconds, split_date
from .dates import parse_dates
from .header_row import DATE, NUMBER, usual_kind
from .headers import known_unit
from .names import name_key
from .reader import Table
from .units import DAY_S, HOUR_S

#: A Monday. Records with times but no dates start on it.
NOMINAL_DATE = pd.Timestamp("2001-01-01")
SECONDS = {"s": 1, "min": 60, "h": HOUR_S, "d": DAY_S}

_DATE_NAME = re.compile(r"(?i)date|stamp|fecha|datum|^data$|تار[یي]خ|^(day|month|period|epoch|unix.*)$")
#: Whole names only, since "Pump run time" and the tank "T" are instruments.
_TIME_NAME = re.compile(
    r"(?-i:t)|(?:elapsed |local |sim\w* |model )?time(?: of day)?|elapsed|clock|(?:uhr)?zeit|زمان|وقت", re.I
)
_UNIT_NAMES = {
    "d": "d day days",
    "h": "h hour hours hr hrs hora heure ora ساعت الساعة",
    "min": "min minute minutes",
    "s": "s sec second seconds",
}
_SECOND_CHOICE = re.compile(r"(?i)(?<![a-z])(end|to|until|utc|gmt|received|created|exported|updated)(?![a-z])")


@dataclass(frozen=True)
class Stamps:
    times: pd.Series
    #: The columns that hold times, used or not.
    columns: list[str]
    is_dated: bool = True
    #: Times of day alone, which start again at midnight.
    is_clock: bool = False


def read_stamps(table: Table) -> Stamps:
    roles = {column: _role(table, column) for column in table.columns}
    ranked = sorted(
        filter(roles.get, roles), key=lambda c: (bool(_SECOND_CHOICE.search(c)), -len(set(table.sample(c))))
    )
    dated, clocks, counts = ([c for c in ranked if roles[c] == role] for role in ("date", "clock", "count"))
    parts = [column for column in map(table.find, ("year", "month", "day")) if column]
    if dated or len(parts) == 3:
        return Stamps(_dated(table, dated, parts, clocks, counts), [*ranked, *parts])
    if not ranked:
        raise InputError(
            tr(
                '{path} has no column of times among {columns}. Add one named "time" with values like '
                "2024-03-31 23:45, one row for each time; or set TABLE_HEADER_ROW or TABLE_SHEET.",
                path=table.label,
                columns=listing(table.columns),
            )
        )
    elapsed = _elapsed(table, clocks, counts)
    table.progress.notify(
        "no-dates",
        tr("{path} has times but no dates, so it starts on {day:%Y-%m-%d}.", path=table.label, day=NOMINAL_DATE),
    )
    return Stamps(NOMINAL_DATE + elapsed, ranked, False, bool(elapsed.max() <= pd.Timedelta(days=1)))


def _dated(table: Table, dated: list[str], parts: list[str], clocks: list[str], counts: list[str]) -> pd.Series:
    times = table.dates(dated[0]) if dated else _from_parts(table, parts)
    source = dated[:1] or parts
    counts = [column for column in counts if _unit(table, column) != "d"]
    if (clocks or counts) and _whole_days(times):
        # Reports print the date on a day's first row only.
        times = times.ffill() + _time_of_day(table, clocks, counts)
        source = source + (clocks[:1] or counts)
    table.progress.info(tr("{path}: the times come from {columns}.", path=table.label, columns=listing(source)))
    return _local(table, times, source)


def unwrap_clock(times: pd.Series) -> pd.Series:
    """Start a new day wherever the clock passes midnight, in a record that runs forwards or backwards."""
    hours = times.diff() / pd.Timedelta(hours=1)
    direction = -1 if (hours < 0).sum() > (hours > 0).sum() else 1
    days = direction * (direction * hours <= -12).cumsum()
    if (direction * hours + 24 * direction * days.diff() < -1).any():
        return times  # The rows are in no order, so they say nothing about days.
    return times + pd.to_timedelta(days - days.min(), unit="D")


def _role(table: Table, column: str) -> str:
    sample, name = table.sample(column), table.name(column)
    kind = usual_kind(sample)
    if kind == DATE:
        return "clock" if 2 * sum(not math.isnan(clock_seconds(word)) for word in sample) > len(sample) else "date"
    if kind == NUMBER:
        named = _DATE_NAME.search(name) or _TIME_NAME.fullmatch(name) or column == "#1"
        if (
            named
            and _unit(table, column) in (None, "", "d")
            and all(map(_is_day_number, sample[:: 1 + len(sample) // 3]))
        ):
            return "date"
        return "" if _unit(table, column) is None else "count"
    # So that the error quotes a cell, where the dates are in a form that is not understood.
    return "date" if sample and name_key(name) in ("date", "time", "datetime", "timestamp") else ""


def _is_day_number(word: str) -> bool:
    parts = split_date(word)
    return len(word) >= 5 and (1950 <= parts.first <= 2100 or 1300 <= parts.first <= 1425) and parts.second <= 12


def _unit(table: Table, column: str) -> str | None:
    """What a column of times counts in: "" if its name does not say, and None if it is no such column."""
    name, unit = table.name(column).replace("_", " "), table.unit(column)
    start, _, last = re.sub(r"(?i) (of day|ending|beginning)$", "", name).rpartition(" ")
    named = next((unit for unit, names in _UNIT_NAMES.items() if last.lower() in names.split()), "")
    if named and (_TIME_NAME.fullmatch(start) or (not start and last.lower() not in ("d", "h", "s", "min"))):
        return named
    if _TIME_NAME.fullmatch(name) and (unit in SECONDS or not known_unit(unit)):
        return unit if unit in SECONDS else ""
    return None


def _whole_days(days: pd.Series) -> bool:
    return bool((days.dropna() == days.dropna().dt.normalize()).all())


def _from_parts(table: Table, columns: list[str]) -> pd.Series:
    year, month, day = (table.text(column) for column in columns)
    days = parse_dates(year + "-" + month + "-" + day, "year-first")
    _refuse(table, days.isna(), tr("the year, month and day do not make a date. Correct them."))
    return days


def _clock(table: Table, column: str) -> pd.Series:
    cells = table.column(column)
    seconds = np.array([clock_seconds(word) for word in cells], dtype=float)
    unreadable = np.isnan(seconds)
    cells.refuse(unreadable & ~cells.missing(unreadable), tr("is not a time of day. Write it like 23:45."))
    return cells.spread(seconds)


def _time_of_day(table: Table, clocks: list[str], counts: list[str]) -> pd.Series:
    if clocks:
        seconds = _clock(table, clocks[0])
    elif len(counts) == 1 and _unit(table, counts[0]) in ("", "h"):
        seconds = _numbered_clock(table, counts[0])
    else:
        seconds = _counted(table, counts)
    _refuse(table, (seconds < 0) | (seconds > DAY_S), tr("the time of day is not between 0:00 and 24:00. Correct it."))
    return pd.to_timedelta(seconds.round(), unit="s")


def _numbered_clock(table: Table, column: str) -> pd.Series:
    """Hours, 2345 for 23:45, or a spreadsheet's fraction of a day."""
    values = table.numbers(column)
    if values.max() > 24:
        _refuse(
            table,
            (values % 100 >= 60) | (values.between(25, 59) & (values.max() < 100)),
            tr("the time of day is not understood. Write it like 23:45."),
        )
        return values // 100 * HOUR_S + values % 100 * 60
    if values.max() <= 1 and not _unit(table, column):
        return (values * DAY_S / 60).round() * 60
    # 23.45 is a clock time where no fraction reaches .60.
    minutes = (values % 1 * 100).round()
    if minutes.max() < 60 and minutes.isin([15, 30, 45]).any():
        return values // 1 * HOUR_S + minutes * 60
    return values * HOUR_S


def _elapsed(table: Table, clocks: list[str], counts: list[str]) -> pd.Series:
    days = [column for column in counts if _unit(table, column) == "d"]
    seconds = _clock(table, clocks[0]) + _counted(table, days) if clocks else _counted(table, counts)
    _refuse(table, seconds.abs() > 3e9, tr("the time is too far from zero. Give dates and times instead."))
    if days and (clocks or len(counts) > 1):
        seconds -= seconds.min() // DAY_S * DAY_S
    return pd.to_timedelta(seconds.round(), unit="s")


def _counted(table: Table, columns: list[str]) -> pd.Series:
    """Seconds in columns of days, hours, minutes and seconds; the first of each."""
    units = {_unit(table, column) or "": column for column in reversed(columns)}
    if "" in units and not set(units) & {"h", "min", "s"}:
        units["h"] = _taken_as_hours(table, units[""])
    seconds = pd.Series(0.0, index=table.rows)
    for unit in set(units) - {""}:
        seconds += table.numbers(units[unit]) * SECONDS[unit]
    return seconds


def _taken_as_hours(table: Table, column: str) -> str:
    values = np.unique(table.numbers(column).dropna())
    if len(values) > 1 and (np.median(np.diff(values)) > 4 or (values[-1] <= 1 and len(values) > 5)):
        raise InputError(
            tr(
                '{path}, column "{column}": the times have no unit. Rename it "time (s)", "time (min)", "time (h)" '
                'or "time (d)".',
                path=table.label,
                column=column,
            )
        )
    table.progress.notify(
        "times-as-hours",
        tr('{path}, column "{column}": the times were taken as hours.', path=table.label, column=column),
    )
    return column


def _local(table: Table, times: pd.Series, columns: list[str]) -> pd.Series:
    is_utc = pd.Series(False, index=table.rows)
    for column in columns:
        is_utc |= utc_rows(table.column(column))
    zone = table.options.time_zone
    if not is_utc.any():
        return times
    if not zone:
        table.progress.notify(
            "utc-as-local",
            tr(
                "{path}: its UTC times were taken as local time. If the two differ, set TABLE_TIME_ZONE.",
                path=table.label,
            ),
        )
        return times
    try:
        return times.dt.tz_localize("UTC").dt.tz_convert(zone).dt.tz_localize(None)
    except (KeyError, ValueError, OSError, IndexError) as error:
        raise InputError(
            tr('"{zone}" is not a time zone. Write TABLE_TIME_ZONE like Asia/Tehran or +03:30.', zone=zone)
        ) from error


def _refuse(table: Table, rows: pd.Series, problem: str) -> None:
    if rows.any():
        raise InputError(tr("{path}, row {row}: {problem}", path=table.label, row=rows.idxmax(), problem=problem))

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
from .headers import match_key
from .reader import Table
from .units import DAY_S, HOUR_S

#: A Monday. Records with times but no dates start on it.
NOMINAL_DATE = pd.Timestamp("2001-01-01")
SECONDS = {"s": 1, "min": 60, "h": HOUR_S, "d": DAY_S}

_DATE_NAME = re.compile(r"(?i)date|stamp|fecha|datum|^data$|تار[یي]خ|^(day|month|period|epoch|unix.*)$")
_TIME_NAME = re.compile(r"(?i)(?<![a-z])time|^(t|hours?|hrs?|hora|heure|ora|zeit|uhrzeit|elapsed.*)$|ساع[تة]|زمان|وقت")
_UNIT_NAMES = {
    "h": "hour hours hr hrs hora heure ساعت",
    "min": "minute minutes",
    "s": "second seconds",
    "d": "day days",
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
    dated, clocks, counts = (
        sorted((c for c in roles if roles[c] == role), key=lambda c: bool(_SECOND_CHOICE.search(c)))
        for role in ("date", "clock", "count")
    )
    parts = [table.find(name) for name in ("year", "month", "day")]
    used = [*dated, *clocks, *counts]
    if dated or all(parts):
        days = table.dates(dated[0]) if dated else _from_parts(table, [part for part in parts if part])
        source = dated[:1]
        if (clocks or counts) and _whole_days(days):
            # Reports print the date on a day's first row only.
            days = days.ffill() + _time_of_day(table, clocks, counts)
            source += (clocks or counts)[:1]
        if len(dated) > 1:
            table.progress.info(tr('{path}: times come from "{column}".', path=table.label, column=dated[0]))
        stamps = Stamps(_local(table, days, source), [*used, *filter(None, parts)])
    elif used:
        stamps = Stamps(NOMINAL_DATE + _elapsed(table, clocks, counts), used, False, bool(clocks) and not counts)
        table.progress.warn(
            tr("{path} has times but no dates, so it starts on {day:%Y-%m-%d}.", path=table.label, day=NOMINAL_DATE)
        )
    else:
        raise InputError(
            tr(
                '{path} has no column of times among {columns}. Add one named "time" with values like '
                "2024-03-31 23:45, one row for each time; or set TABLE_HEADER_ROW or TABLE_SHEET.",
                path=table.label,
                columns=listing(table.columns),
            )
        )
    return stamps


def unwrap_clock(times: pd.Series) -> pd.Series:
    """Start a new day wherever the clock passes midnight, in a record that runs forwards or backwards."""
    hours = times.diff() / pd.Timedelta(hours=1)
    direction = -1 if hours.median() < 0 else 1
    days = direction * (direction * hours <= -12).cumsum()
    return times + pd.to_timedelta(days - days.min(), unit="D")


def _role(table: Table, column: str) -> str:
    sample, name = table.sample(column), table.name(column)
    kind = usual_kind(sample)
    if kind == DATE:
        return "clock" if 2 * sum(not math.isnan(clock_seconds(word)) for word in sample) > len(sample) else "date"
    named = _DATE_NAME.search(name) or _TIME_NAME.search(name)
    if kind == NUMBER and named and 2 * sum(map(_is_day_number, sample)) > len(sample):
        return "date"
    if kind == NUMBER and (_TIME_NAME.search(name) or _unit(table, column)) and table.unit(column) in ("", *SECONDS):
        return "count"
    # So that the error quotes a cell, where the dates are in a form that is not understood.
    plain_name = match_key(name) in ("date", "time", "datetime", "timestamp")
    return "date" if plain_name and sample and kind != NUMBER else ""


def _is_day_number(word: str) -> bool:
    parts = split_date(word)
    return len(word) >= 5 and (1950 <= parts.first <= 2100 or 1300 <= parts.first <= 1425) and parts.second <= 12


def _unit(table: Table, column: str) -> str:
    name = table.name(column).lower()
    by_name = next((unit for unit, names in _UNIT_NAMES.items() if name in names.split()), "")
    return table.unit(column) if _TIME_NAME.search(name) and table.unit(column) in SECONDS else by_name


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
    counts = [column for column in counts if _unit(table, column) != "d"]
    if clocks:
        seconds = _clock(table, clocks[0])
        # A day that runs 00:15 ... 24:00 is whole; beyond that the date and the time disagree.
        _refuse(table, seconds > DAY_S, tr("the time of day is past 24:00. Correct it."))
    elif len(counts) == 1 and _unit(table, counts[0]) in ("", "h"):
        seconds = _numbered_clock(table, counts[0])
    else:
        seconds = _counted(table, counts)
    return pd.to_timedelta(seconds.round(), unit="s")


def _numbered_clock(table: Table, column: str) -> pd.Series:
    """Hours, 2345 for 23:45, or a spreadsheet's fraction of a day."""
    values = table.numbers(column)
    _refuse(table, (values < 0) | (values > 2400), tr("the time of day is not understood. Write it like 23:45."))
    if values.max() > 24:
        _refuse(table, values % 100 >= 60, tr("the time of day is not understood. Write it like 23:45."))
        return values // 100 * HOUR_S + values % 100 * 60
    if values.max() <= 1 and not _unit(table, column):
        return (values * DAY_S / 60).round() * 60
    # 23.45 is a clock time where no fraction reaches .60 and some are no tenths or quarters of an hour.
    minutes = (values % 1 * 100).round()
    if minutes.max() < 60 and minutes.isin([15, 30, 45]).any() and not minutes.isin([25]).all():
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
    units = {_unit(table, column): column for column in reversed(columns)}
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
    table.progress.warn(
        tr('{path}, column "{column}": the times were taken as hours.', path=table.label, column=column)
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
        table.progress.warn(
            tr(
                "{path}: its UTC times were taken as local time. If the two differ, set TABLE_TIME_ZONE.",
                path=table.label,
            )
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

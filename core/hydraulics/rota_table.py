"""A user's table of supply turns, as rows of a model's `rota`."""

from __future__ import annotations

import re
import unicodedata

import numpy as np
import pandas as pd

from ..errors import InputError
from ..network.schema import WEEKDAYS
from ..tables.names import ZONE_HEADERS
from ..tables.quantities import read_text, refuse, row_problems
from ..tables.reader import Table
from ..text import listing, tr

_EVERY_ZONE = ("", "*", "all")
_EVERY_DAY = ("", "*", "all", "daily", "every day", "everyday")
_DAY_NAMES = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
# A spreadsheet may put a date before a time.
_CLOCK = re.compile(r"(?:\d{4}-\d\d-\d\d[ t])?(\d\d?)(?:[:h](\d\d)?(?::\d\d)?|([.,]\d+))?\s*(?:([ap])\.?m\.?)?")


def read_rota(table: Table) -> pd.DataFrame:
    """zone, start_h, hours and days. `start_h` is NaN where only the hours are given."""
    start = table.find("start", "start_time", "from", "on", "open", "opens")
    end = table.find("end", "end_time", "to", "until", "off", "close", "closes")
    length = table.find("hours", "supply_hours", "hours_per_day", "duration")
    zone, day = table.find(*ZONE_HEADERS), table.find("days", "day", "weekdays", "weekday")
    if length is None and (start is None or end is None):
        raise InputError(
            tr(
                "{path} needs the columns start and end, or hours, but has {columns}. It may also have zone and days.",
                path=table.source,
                columns=listing(table.columns, 20),
            )
        )
    if unused := [column for column in table.columns if column not in (start, end, length, zone, day)]:
        # Under another name, a column of zones or days would be passed over, and every turn would hold everywhere.
        if zone is None and len(table) > 1:
            table.require(*ZONE_HEADERS)
        text = tr("{file}: these columns were not used: {names}.", file=table.source.name, names=listing(unused, 20))
        table.progress.notify("column-unused", text)
    problems: list[str] = []
    start_h, end_h = (_times(table, column, problems) for column in (start, end))
    stated_h = _times(table, length, problems)
    between_h = ((end_h - start_h) % 24).replace(0.0, 24.0)
    hours = stated_h.fillna(between_h)
    days = read_text(table, day).map(_weekdays)
    if not problems:
        problems += row_problems(hours.isna(), tr("give a start and an end, or the hours."))
    problems += row_problems((stated_h - between_h).abs() > 0.02, tr("the hours differ from the end less the start."))
    problems += row_problems(days.isna(), tr("write the days in English, as Mon, Thu or as Mon-Fri."))
    zones = read_text(table, zone)
    twice = pd.DataFrame({"zone": zones, "days": days}).duplicated(keep=False) & start_h.isna() & end_h.isna()
    problems += row_problems(twice, tr("a zone with several turns a day needs the start of each."))
    refuse(table, problems)
    if zone is not None and (zones == "").any():
        text = tr(
            "{file}: rows {rows} name no zone, so they hold for every zone that has no row.",
            file=table.source.name,
            rows=listing(zones.index[zones == ""]),
        )
        table.progress.notify("rota-row-without-zone", text)
    return pd.DataFrame(
        {
            "zone": zones.where(~zones.str.lower().isin(_EVERY_ZONE), ""),
            "start_h": start_h.fillna(end_h - hours) % 24,
            "hours": hours,
            "days": days,
        }
    )


def _times(table: Table, column: str | None, problems: list[str]) -> pd.Series:
    written = read_text(table, column)
    hours = written.map(_hours).astype(float)
    message = tr("{column} must be from 0 to 24 hours, written as 6, 6.5, 06:30 or 6:30 pm.", column=column)
    problems += row_problems((written != "") & ~hours.between(0, 24), message)
    if written.str.fullmatch(r"\d\d?\.(15|30|45)").any():
        text = tr(
            "{file}: {column} is read as decimal hours, so 6.30 is 06:18. Write 6:30 for half past six.",
            file=table.source.name,
            column=column,
        )
        table.progress.notify("rota-decimal-hours", text)
    return hours


def _hours(text: str) -> float:
    text = unicodedata.normalize("NFKC", text).lower()
    if not (found := _CLOCK.fullmatch(text)):
        return float(pd.to_numeric(text or "nan", errors="coerce"))
    hour, minutes, fraction, half = int(found[1]), int(found[2] or 0), found[3] or ".0", found[4]
    if minutes >= 60 or (half and not 1 <= hour <= 12):
        return np.nan
    return (hour % 12 + 12 * (half == "p") if half else hour) + minutes / 60 + float("." + fraction[1:])


def _weekdays(text: str) -> str | None:
    """As the model has them: "" for every day, or such as "mon,thu". None if they cannot be read."""
    if text.lower() in _EVERY_DAY:
        return ""
    chosen: set[int] = set()
    spans = re.sub(r"\s*(?:[-\u2013]|\bto\b)\s*", "-", text.lower())
    for span in filter(None, re.split(r"[\s,;/&+.]+|\band\b", spans)):
        ends = [[day for day in range(7) if _DAY_NAMES[day].startswith(name)] for name in span.split("-")]
        if len(ends) > 2 or any(len(days) != 1 for days in ends):
            return None
        first, last = ends[0][0], ends[-1][0]
        chosen.update((first + later) % 7 for later in range((last - first) % 7 + 1))
    return ",".join(WEEKDAYS[day] for day in sorted(chosen)) or None

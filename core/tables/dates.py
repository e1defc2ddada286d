"""Columns of dates: day-first, month-first, year-first or Solar Hijri, as the cells together show."""

from __future__ import annotations

import datetime as dt
from collections.abc import Iterable
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from . import solar_hijri
from .date_text import SETTLED, SHORT_YEAR, YEAR_LAST, Parts, full_year, split_date
from .settings import AUTO

FIRST_YEAR, LAST_YEAR = 1800, 2200
_NAT = np.datetime64("NaT", "s")
_DAY = np.timedelta64(1, "D")


class Dates:
    """Some distinct cells, ready to be read in any order of day, month and year."""

    def __init__(self, parts: Iterable[Parts]) -> None:
        columns = np.array(list(parts), dtype=float).reshape(-1, len(Parts._fields)).T
        self.kind, self.first, self.second, self.third = columns[:4].astype(np.int64)
        self.seconds = np.nan_to_num(columns[4]).astype(np.int64).astype("timedelta64[s]")
        self.is_utc = columns[5] > 0
        self.in_doubt = (self.kind == YEAR_LAST) | (self.kind == SHORT_YEAR)

    def read(self, order: str) -> np.ndarray:
        """As `datetime64[s]`, with NaT for cells that are no date in this order."""
        short = self.kind == SHORT_YEAR
        year_first = (self.kind == SETTLED) | (short & (order in ("year-first", "solar-hijri")))
        day, month = (self.second, self.first) if order == "month-first" else (self.first, self.second)
        year = np.where(year_first, self.first, self.third)
        centuries = np.array([full_year(digits, order == "solar-hijri") for digits in range(100)])
        year = np.where(short, centuries[year % 100], year)
        days = _days(year, np.where(year_first, self.second, month), np.where(year_first, self.third, day))
        return days + self.seconds

    def orders(self) -> list[str]:
        """The orders that read most cells; just one where they agree on every cell."""
        orders = ["day-first", "month-first"]
        if (self.kind == SHORT_YEAR).any():
            orders += ["year-first", "solar-hijri"]
        read = {order: self.read(order) for order in orders}
        failures = {order: np.isnat(dates).sum() for order, dates in read.items()}
        best = [order for order in orders if failures[order] == min(failures.values())]
        same = all(np.array_equal(read[order].view("i8"), read[best[0]].view("i8")) for order in best)
        return best[:1] if same else best

    def by_sequence(self, orders: list[str]) -> list[str]:
        """Narrow the orders to those in which the dates run on as a record does."""
        stamps = {order: np.unique(dates[~np.isnat(dates)]) for order in orders for dates in [self.read(order)]}
        if min(map(len, stamps.values())) < 2:
            return orders
        days = {order: np.unique(stamps[order].astype("datetime64[D]")) for order in orders}
        if all(len(stamps[order]) >= 2 * len(days[order]) for order in orders):
            # Several readings a day: a logger does not pause for a month each midnight.
            return [
                order for order in orders if 2 * (np.diff(days[order]) == _DAY).sum() >= len(days[order]) - 1
            ] or orders
        # Days read as years scatter the dates over decades.
        spans = {order: np.ptp(stamps[order]) for order in orders}
        widest = max(10 * min(spans.values()), 1000 * _DAY)
        orders = [order for order in orders if order in ("day-first", "month-first") or spans[order] < widest]
        return [order for order in orders if _evenly_spaced(stamps[order])] or orders

    def swapped_by_spreadsheet(self, order: str) -> bool:
        """Whether a spreadsheet set to the other order converted the dates it could, and left the rest as text."""
        settled = self.kind == SETTLED
        if not (settled.any() and self.in_doubt.any()) or (self.third[settled] > 12).any():
            return False
        if (np.maximum(self.first, self.second)[self.in_doubt] <= 12).any():
            return False
        dates = self.read(order)
        swapped = np.where(settled, _days(self.first, self.third, self.second) + self.seconds, dates)
        return bool(np.ptp(swapped) < np.ptp(dates))


def _days(year: np.ndarray, month: np.ndarray, day: np.ndarray) -> np.ndarray:
    start = ((year - 1970) * 12 + month - 1).astype("datetime64[M]")
    days = start.astype("datetime64[D]") + (day - 1).astype("timedelta64[D]")
    exists = (days.astype("datetime64[M]") == start) & (month >= 1) & (month <= 12)
    exists &= (year >= FIRST_YEAR) & (year <= LAST_YEAR)
    return np.where(exists, days, solar_hijri.to_gregorian(year, month, day))


def _evenly_spaced(stamps: np.ndarray) -> bool:
    steps = np.diff(stamps) / _DAY
    return len(steps) >= 2 and steps.max() <= 1.15 * steps.min()


def parse_dates(values: pd.Series, order: str = AUTO) -> pd.Series:
    """Naive datetimes from dates, years and text, with NaT for what is empty or unreadable.

    A date such as 01/02/2024 is NaT too, unless the other values or `order` settle it.
    """
    codes, distinct = pd.factorize(np.array([_as_text(value) for value in values], dtype=object))
    dates = Dates(map(split_date, distinct))
    orders = dates.orders()
    if order in orders:
        orders = [order]
    elif "day-first" in orders or "month-first" in orders:
        orders = [order for order in orders if order in ("day-first", "month-first")]
    found = dates.read(orders[0])
    for other in orders[1:]:
        found = np.where(found == dates.read(other), found, _NAT)
    return pd.Series(found.astype("datetime64[ns]")[codes], index=values.index, name=values.name)


def _as_text(value: Any) -> str:
    if isinstance(value, Real):
        return f"{float(value):.15g}"
    return str(value) if isinstance(value, (str, dt.date, np.datetime64)) else ""

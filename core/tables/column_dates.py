"""A table's column as dates, and how 01/02/2024 is settled."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np
import pandas as pd

from ..errors import InputError
from ..text import listing, tr
from .column import Column
from .date_text import split_date
from .dates import Dates
from .settings import TableOptions

_HEADER_ORDERS = {
    "day-first": r"(?i)\b(dd?|jj|tt|gg)[./-]mm?[./-][yaj]{2}",
    "month-first": r"(?i)\bmm?[./-]dd?[./-]yy",
    "year-first": r"(?i)\byy[./-]mm[./-]dd",
    "solar-hijri": r"(?i)jalali|shamsi|شمس",
}


def read_dates(column: Column, options: TableOptions, others: Iterable[Column] = ()) -> pd.Series:
    dates = Dates(map(split_date, column))
    orders = dates.orders()
    found = dates.read(orders[0])
    unreadable = np.isnat(found)
    column.refuse(
        unreadable & dates.in_doubt & ~np.isnat(np.fmax(dates.read("day-first"), dates.read("month-first"))),
        tr("has its day and month in another order than other rows. Write all dates one way, best as 2024-03-31."),
    )
    column.refuse(
        unreadable & ~column.missing(unreadable),
        tr("is not a Gregorian or Solar Hijri date. Write it like 2024-03-31, 31/03/2024 23:45 or 1403/01/12."),
    )
    order = orders[0] if len(orders) == 1 else _settle(column, dates, orders, options.date_order, others)
    if dates.swapped_by_spreadsheet(order):
        column.refuse(
            dates.in_doubt,
            tr(
                "is text among dates that all fall on days 1 to 12: a spreadsheet seems to have swapped their day "
                "and month. Use the original export, or import its dates as text."
            ),
        )
    return column.spread(dates.read(order).astype("datetime64[ns]"))


def utc_rows(column: Column) -> pd.Series:
    """Which rows the cells, or the column's name, mark as UTC."""
    if re.search(r"(?i)(?<![a-z])(utc|gmt)(?![a-z]| ?[-+] ?0?[1-9])", column.header):
        return column.spread(np.ones(len(column.words), dtype=bool))
    ends = [*column.words[:3], *column.words[-3:]]
    if not any(split_date(word).is_utc for word in ends):
        return column.spread(np.zeros(len(column.words), dtype=bool))
    dates = Dates(map(split_date, column))
    # Beside +01:00 in summer, +00:00 is a local clock in winter.
    return column.spread(dates.is_utc & dates.is_utc[dates.kind > 0].all())


def _settle(column: Column, dates: Dates, orders: list[str], chosen: str, others: Iterable[Column]) -> str:
    """By the column's name, the table's other dates, the user's word, and last the run of the dates."""
    named = [order for order in orders if re.search(_HEADER_ORDERS.get(order, "$^"), column.header)]
    if named:
        return named[-1]
    for other in others:
        theirs = Dates(map(split_date, replace(other, words=other.words[:20_000])))
        if theirs.in_doubt.any() and _settles(theirs):
            orders = [order for order in orders if order in theirs.orders()] or orders
    likely = dates.by_sequence(orders)
    # Nobody writes the month first with dots.
    if "day-first" in likely and all(word.count(".") >= 2 for word in column.words[dates.in_doubt]):
        likely = [order for order in likely if order != "month-first"]
    if chosen in orders:
        if chosen not in likely:
            column.notify(
                "date-order-in-doubt",
                dates.in_doubt,
                tr("was read as TABLE_DATE_ORDER says, but looks {order}.", order=likely[0]),
            )
        return chosen
    if len(likely) > 1:
        raise _ambiguous(column, dates, likely)
    if len(orders) > 1:
        found = dates.read(likely[0])
        column.progress.notify(
            "date-order",
            tr(
                '{path}, column "{column}": the dates were read {order}, and so run from {first} to {last}. '
                "If that is wrong, set TABLE_DATE_ORDER.",
                path=column.grid.label,
                column=column.header,
                order=likely[0],
                first=np.nanmin(found).astype("datetime64[D]"),
                last=np.nanmax(found).astype("datetime64[D]"),
            ),
        )
    return likely[0]


def _settles(dates: Dates) -> bool:
    """Whether some order fails on these dates; 01/01 and 02/02 read alike in both."""
    failures = {np.isnat(dates.read(order)).sum() for order in ("day-first", "month-first")}
    return len(failures) > 1


def _ambiguous(column: Column, dates: Dates, orders: list[str]) -> InputError:
    read = [dates.read(order).astype("datetime64[D]") for order in orders]
    differing = np.any([(found != read[0]) & ~np.isnat(found) for found in read], axis=0)
    first = int(np.argmax(differing))
    problem = tr(
        "can be read in more than one way: {readings}. No other date shows which, so set TABLE_DATE_ORDER.",
        readings=listing(f"{found[first]} ({order})" for order, found in zip(orders, read)),
    )
    return InputError(column.message(differing if differing.any() else dates.in_doubt, problem))

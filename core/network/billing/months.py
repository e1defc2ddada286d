"""Billing periods written as a month or a quarter: 2024-03, 3/2024, 202403, Mar 2024, 2024 Q1, 1403/01."""

from __future__ import annotations

import re

import pandas as pd

from ...tables.dates import parse_dates
from ...tables.numbers import plain_digits

#: Stands in where months come without a year. It is not a leap year.
NO_YEAR = 2001

_NAMES = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_YEAR = r"(?P<year>(?:1[349]|2[01])\d\d)"
_MONTH = r"(?:(?P<month>\d\d?)|(?P<name>[a-z]{3,9})|q(?P<quarter>[1-4]))"
_GAP = r"[-/._ ]*"
_FORMS = tuple(
    re.compile(form)
    for form in (
        _YEAR + _GAP + _MONTH,
        _MONTH + _GAP + _YEAR,
        r"(?P<name>[a-z]{3,9})[-/._ ']*(?P<short>\d\d)",
        r"(?P<name>[a-z]{3,9})|q(?P<quarter>[1-4])",
        _YEAR,
    )
)


def month_spans(labels: pd.Series) -> pd.DataFrame:
    """`start` and `end` (the day after the last) of each label; NaT where it names no month, quarter or year."""
    codes, distinct = pd.factorize(labels)
    edges = pd.DataFrame([_edges(label) for label in distinct], columns=["start", "end"], dtype=object)
    dates = {edge: parse_dates(edges[edge], "year-first").to_numpy()[codes] for edge in edges}
    return pd.DataFrame(dates, index=labels.index)


def _edges(label: str) -> tuple[str, str]:
    text = plain_digits(label).strip().lower()
    parts = next((match.groupdict() for form in _FORMS if (match := form.fullmatch(text))), None)
    if parts is None:
        return "", ""
    year = int(parts.get("year") or (2000 + int(parts["short"]) if parts.get("short") else NO_YEAR))
    if parts.get("quarter"):
        first, count = 3 * int(parts["quarter"]) - 2, 3
    elif parts.get("name"):
        first, count = next((n for n, name in enumerate(_NAMES, 1) if name.startswith(parts["name"])), 0), 1
    else:
        first, count = (int(parts["month"]), 1) if parts.get("month") else (1, 12)
    if not 1 <= first <= 12:
        return "", ""
    years, month = divmod(first - 1 + count, 12)
    return f"{year}-{first:02}-01", f"{year + years}-{month + 1:02}-01"

"""A table's column as numbers, and how 1,234 and 1.234 are settled."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import islice
from typing import Callable

import numpy as np
import pandas as pd

from ..text import tr
from .column import Column
from .headers import known_unit, split_header
from .numbers import Readings, both_ways
from .settings import AUTO

#: Points and commas in these say nothing about how the table writes its quantities.
_NOT_QUANTITY = re.compile(r"(?i)(?<![a-z])(id|code|no|zone|dma|date|time|period|version|x|y|lat\w*|lon\w*)(?![a-z])")
#: Iranian offices write the decimal mark as a slash.
_PERSIAN_SLASH = re.compile(r"-?[۰-۹٠-٩,٬]+/[۰-۹٠-٩]+")
_WITH_UNIT = re.compile(r"(.*[\d.,]) ?([^\W\d].{0,10})")
_EVIDENCE_WORDS = 5000


def read_numbers(
    column: Column, decimal: str, table_mark: Callable[[], str], words_are_gaps: bool = False
) -> pd.Series:
    """With `words_are_gaps`, a logger's "Error" or "No data" is a gap rather than a fault."""
    readings = _readings(column, column)
    missing = column.missing(readings.unreadable)
    faulty = readings.unreadable & ~missing
    if words_are_gaps:
        wordy = np.zeros_like(faulty)
        wordy[faulty] = [word.startswith("#") or not re.search(r"\d", word) for word in column.words[faulty]]
        column.notify("not-a-number", wordy, tr("is not a number, and was taken as a gap."))
        faulty &= ~wordy
    else:
        column.notify("empty-cell", missing & (column.words != ""), tr("was taken as an empty cell."))
    formulas = np.zeros_like(faulty)
    formulas[faulty] = [word.startswith("=") for word in column.words[faulty]]
    column.refuse(formulas, tr("is a formula with no stored result. Open the file in a spreadsheet and save it."))
    column.refuse(faulty, tr("is not a number. Correct it or leave the cell empty; a unit belongs in the column name."))
    if known_unit(split_header(column.header)[1]) not in ("", "%"):
        shares = np.array([word.endswith("%") for word in column.words], dtype=bool)
        column.refuse(shares, tr("is a percentage, but the column's name gives another unit. Correct one of them."))
    if len(readings.marks) == 2:
        rarer = min(map(readings.proving, ("comma", "point")), key=np.sum)
        column.notify(
            "decimal-marks-mixed",
            rarer,
            tr("does not have the decimal mark of other cells. Each was read by its own; check them."),
        )
    mark = _settle(column, readings, decimal, table_mark) if readings.ambiguous.any() else ""
    return column.spread(readings.values(mark))


def mark_shown(column: Column) -> set[str]:
    """The decimal marks that a column of quantities proves."""
    if _NOT_QUANTITY.search(column.header):
        return set()
    readings = _readings(column, islice(column, _EVIDENCE_WORDS))
    return readings.marks if readings.unreadable.sum() <= max(2, 0.1 * len(readings.point)) else set()


def _readings(column: Column, words: Iterable[str]) -> Readings:
    unit = split_header(column.header)[1]

    def read(word: str, is_stored: bool) -> tuple[float, float]:
        point, comma = both_ways(word)
        if is_stored:
            return point, point
        if point == point or comma == comma:
            return point, comma
        if _PERSIAN_SLASH.fullmatch(word):
            return both_ways(word.replace("/", "٫"))
        suffixed = _WITH_UNIT.fullmatch(word) if unit and len(word) < 40 else None
        return both_ways(suffixed[1]) if suffixed and known_unit(suffixed[2]) == unit else (point, comma)

    return Readings.of(map(read, words, column.is_stored_number))


def _settle(column: Column, readings: Readings, decimal: str, table_mark: Callable[[], str]) -> str:
    """By the column's own cells, the other columns, the user's word, and last the habits of comma-separated files."""
    ambiguous, marks = readings.ambiguous, readings.marks
    shown = next(iter(marks)) if len(marks) == 1 else "" if marks else table_mark()
    mark = shown or (decimal if decimal != AUTO else "")
    if not mark and not marks and _is_plain_csv(column, readings):
        return "point"
    if not mark:
        column.refuse(
            ambiguous,
            tr(
                "may be a fraction or a number in the thousands, and no other cell shows which. "
                "Set TABLE_DECIMAL to the table's decimal mark, point or comma."
            ),
        )
    thousands = ambiguous & (np.abs(readings.values(mark)) >= 1000)
    if shown and decimal not in (AUTO, shown):
        column.notify(
            "decimal-mark",
            ambiguous,
            tr("was read with the decimal mark that other cells show, not that of TABLE_DECIMAL."),
        )
    elif shown and thousands.sum() > 3 * readings.proving(mark).sum():
        column.notify("thousands", thousands, tr("was read as a number in the thousands, as other cells suggest."))
    return mark


def _is_plain_csv(column: Column, readings: Readings) -> bool:
    """Where commas part the cells, a point is the decimal mark; but 987 beside 1.234 suggests otherwise."""
    ambiguous = readings.ambiguous
    if column.grid.delimiter != "," or (np.abs(readings.point) > np.abs(readings.comma))[ambiguous].any():
        return False
    whole = np.abs(readings.point[~ambiguous & ~readings.unreadable])
    whole = whole[whole > 0]
    return not len(whole) or whole.max() >= 1000 or np.median(whole) < 3 * np.median(np.abs(readings.point[ambiguous]))

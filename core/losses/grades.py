"""How an input was obtained, which sets its margin where none is given."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import pandas as pd

from ..estimate import margin_name
from ..progress import Progress
from ..tables import quantities as c
from ..tables.headers import header_key
from ..tables.reader import Table
from ..text import tr

#: Each grade's word, which may be written in its place, and its 95 % margin.
GRADES = {
    "A": ("tested", 2.0),
    "B": ("measured", 5.0),
    "C": ("calculated", 20.0),
    "D": ("estimated", 50.0),
    "E": ("assumed", 100.0),
}
MARGINS_PCT = {grade: margin for grade, (_, margin) in GRADES.items()}
_SPELLINGS = {text: grade for grade, (word, _) in GRADES.items() for text in (grade.lower(), word)}


def grade_name(name: str) -> str:
    return f"{name}_grade"


def read_graded(
    table: Table, columns: Sequence[c.Column], progress: Progress, others: Iterable[str | None] = ()
) -> pd.DataFrame:
    """As `read_columns`, with `x_grade` for each input x that has such a column."""
    known = {
        header_key(grade_name(f"{column.name} {unit}")): column.name
        for column in columns
        for unit in ("", *column.units)
    }
    graded = {header: known[header_key(header)] for header in table.columns if header_key(header) in known}
    rows, problems = c.read_columns(table, columns, progress, [*others, *graded]), []
    for header, name in graded.items():
        written = c.read_text(table, header).str.casefold()
        grades = written.map(_SPELLINGS)
        choices = ", ".join(f"{grade} ({word})" for grade, (word, _) in GRADES.items())
        text = tr("{column} must be one of {grades}.", column=header, grades=choices)
        problems += c.row_problems((written != "") & grades.isna(), text)
        margins = rows[margin_name(name)].fillna(grades.map(MARGINS_PCT).astype(float))
        rows = rows.assign(**{grade_name(name): grades, margin_name(name): margins})
    c.refuse(table, problems)
    return rows

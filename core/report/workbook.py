"""Workbooks and CSV files from frames. Users' text stays text: a spreadsheet never runs it as a formula."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from ..errors import InputError
from ..fields import Field
from ..progress import Progress
from ..text import tr

MOST_ROWS = 1_048_575
_BATCH = 5_000
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?")


@dataclass(frozen=True, eq=False)
class Sheet:
    title: str
    frame: pd.DataFrame
    fields: Sequence[Field]
    #: Head columns with their names, not their labels, so that the sheet can be read back as an input.
    names: bool = False


def write_workbook(path: str | Path, sheets: Iterable[Sheet], progress: Progress | None = None) -> None:
    book = Workbook(write_only=True)
    for sheet in sheets:
        if len(sheet.frame) > MOST_ROWS:
            raise InputError(
                tr("The sheet {title} has too many rows for Excel. Save it as a layer instead.", title=sheet.title)
            )
        page = book.create_sheet(re.sub(r"[\\/*?:\[\]\x00-\x1f]", " ", sheet.title).strip("' ")[:29] or None)
        page.freeze_panes = "B2"
        for column, field in enumerate(sheet.fields, 1):
            page.column_dimensions[get_column_letter(column)].width = _width(sheet.frame[field.name], field)
        page.append([_heading(page, field.name if sheet.names else field.heading) for field in sheet.fields])
        for row in _rows(sheet.frame, sheet.fields, progress):
            page.append([_cell(page, value, field) for value, field in zip(row, sheet.fields)])
    book.save(path)


def write_csv(path: str | Path, frame: pd.DataFrame, fields: Sequence[Field], progress: Progress | None = None) -> None:
    """Headed by the fields' names. The byte-order mark tells Excel that the file is UTF-8."""
    with Path(path).open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(inert(field.name) for field in fields)
        for row in _rows(frame, fields, progress):
            writer.writerow(inert(value) if isinstance(value, str) else value for value in row)


def inert(text: str) -> str:
    """Text for a CSV cell, behind an apostrophe if a spreadsheet would take it for a formula."""
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def _rows(frame: pd.DataFrame, fields: Sequence[Field], progress: Progress | None) -> Iterator[tuple[Any, ...]]:
    for start in range(0, len(frame), _BATCH):
        if progress is not None:
            progress.check()
        part = frame.iloc[start : start + _BATCH]
        yield from zip(*([_plain(value, field) for value in part[field.name].tolist()] for field in fields))


def _plain(value: Any, field: Field) -> Any:
    if pd.isna(value):
        return None
    if field.kind == "number" and isinstance(value, (str, pd.Timestamp)):
        # A form's column of values holds names and dates too.
        return value if isinstance(value, str) else value.date().isoformat()
    if field.kind in ("number", "integer"):
        return None if math.isinf(value) else round(value) if field.kind == "integer" else float(value)
    if field.kind in ("date", "datetime"):
        stamp = pd.Timestamp(value).tz_localize(None)
        return stamp.date() if field.kind == "date" else stamp.to_pydatetime()
    return bool(value) if field.kind == "boolean" else str(value)


def _cell(page: Any, value: Any, field: Field) -> Any:
    if isinstance(value, str):
        return _text(page, value) if value else None
    if not isinstance(value, float):
        return value
    cell = WriteOnlyCell(page, value)
    cell.number_format = "#,##0" + ("." + "0" * field.decimals if field.decimals else "")
    return cell


def _text(page: Any, text: str) -> Any:
    cell = WriteOnlyCell(page, ILLEGAL_CHARACTERS_RE.sub(" ", text))
    cell.data_type = "s"
    if _FORMULA.match(text):
        # Without this, editing the cell in Excel would turn it into a formula.
        cell.quotePrefix = True
    return cell


def _heading(page: Any, text: str) -> Any:
    cell = _text(page, text)
    cell.font = Font(bold=True)
    cell.fill = PatternFill("solid", fgColor="EEF5FA")
    cell.alignment = Alignment(wrap_text=True, vertical="bottom")
    return cell


def _width(values: pd.Series, field: Field) -> int:
    longest = max((len(str(value)) for value in values.iloc[:200]), default=0) if field.kind == "text" else 0
    return min(max(longest + 2, 18), 70)

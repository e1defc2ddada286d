"""Excel workbooks (.xlsx)."""

from __future__ import annotations

import datetime as dt
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Any, Callable

import openpyxl

from ..errors import InputError, WaterLossError
from ..progress import Progress
from ..text import listing, tr
from .cell_grid import STORED_NUMBER, CellGrid, make_grid
from .settings import MOST_WORKBOOK_BYTES, TableOptions

#: A formula with no stored result, as scripts write them.
_UNCALCULATED = re.compile(rb'<c (?![^>]*t="str")[^>]*><f[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>')
_SAMPLE_ROWS = 200
#: By name, what gives each sheet's rows.
Sheets = dict[str, Callable[[], Iterator[list[str]]]]


def read_workbook(data: bytes, label: str, options: TableOptions, progress: Progress) -> CellGrid:
    try:
        with warnings.catch_warnings():
            # About styles and extensions, which do not matter here.
            warnings.filterwarnings("ignore", module="openpyxl")
            return _read(data, label, options, progress)
    except (WaterLossError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever zip, zlib and XML parsers raise.
        raise InputError(
            tr("{path} is damaged or is not an Excel workbook. Save it again as .xlsx or CSV.", path=label)
        ) from error


def _read(data: bytes, label: str, options: TableOptions, progress: Progress) -> CellGrid:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_unpacked(archive, label)
        uncalculated = any(_UNCALCULATED.search(archive.read(n)) for n in archive.namelist() if "worksheets/" in n)
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    sheets: Sheets = {sheet.title: partial(_rows, sheet) for sheet in book.worksheets}
    shown = [sheet.title for sheet in book.worksheets if sheet.sheet_state == "visible"] or list(sheets)
    name, label = choose_sheet(sheets, shown, label, options.sheet, progress)
    rows = sheets[name]()
    if uncalculated:
        rows = _with_formulas(rows, openpyxl.load_workbook(io.BytesIO(data), read_only=True)[name])
    return make_grid(label, rows, progress.check)


def check_unpacked(archive: zipfile.ZipFile, label: str) -> None:
    if sum(member.file_size for member in archive.infolist()) > MOST_WORKBOOK_BYTES:
        raise InputError(
            tr(
                "{path} unpacks to more than {size:g} GB. Save the sheet as CSV.",
                path=label,
                size=MOST_WORKBOOK_BYTES / 1e9,
            )
        )


def choose_sheet(sheets: Sheets, shown: list[str], label: str, wanted: str, progress: Progress) -> tuple[str, str]:
    """Its name, and what messages call it."""
    if len(sheets) == 1:
        return next(iter(sheets)), label
    by_name = {name.strip().casefold(): name for name in sheets}
    named = [by_name[key] for name in (wanted, *wanted.split(",")) if (key := name.strip().casefold()) in by_name]
    name = named[0] if named else _only_table(sheets, shown, label, wanted, progress)
    return name, tr('{path}, sheet "{sheet}"', path=label, sheet=name)


def _only_table(sheets: Sheets, shown: list[str], label: str, wanted: str, progress: Progress) -> str:
    samples = {name: [row for row in islice(sheets[name](), _SAMPLE_ROWS) if sum(map(bool, row)) > 1] for name in shown}
    tables = [sheet for sheet, rows in samples.items() if len(rows) > 1] or shown[:1]
    # Sheets of one shape are months or zones, and the first alone would be part of the data.
    widths = [max(map(len, samples[sheet]), default=0) for sheet in tables]
    if wanted or widths.count(widths[0]) > 1 or max(widths) > widths[0]:
        raise InputError(
            tr(
                "{path} has the sheets {sheets}. Name the one to read in TABLE_SHEET.",
                path=label,
                sheets=listing(sheets),
                # The panel offers these, since the text shows only the first few.
                names=list(sheets),
            )
        )
    others = [name for name in sheets if name != tables[0]]
    progress.notify(
        "sheet-chosen",
        tr(
            '{path}: read the sheet "{sheet}", and not {others}. TABLE_SHEET chooses another.',
            path=label,
            sheet=tables[0],
            others=listing(others),
        ),
        "warning" if len(tables) > 1 else "info",
    )
    return tables[0]


def _rows(sheet: Any) -> Iterator[list[str]]:
    # The size that a sheet declares is often wrong.
    sheet.reset_dimensions()
    for cells in sheet.iter_rows():
        row = [_text(cell) for cell in cells]
        while row and not row[-1]:
            row.pop()
        yield row


def _with_formulas(rows: Iterator[list[str]], sheet: Any) -> Iterator[list[str]]:
    """Show a formula that has no result, so that it is reported rather than taken for an empty cell."""
    for row, formulas in zip(rows, _rows(sheet)):
        row = row + [""] * (len(formulas) - len(row))
        yield [value or formula for value, formula in zip(row, formulas)]


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, (str, bool)):
        return "" if value is None else str(value)
    if isinstance(value, (int, float)):
        return STORED_NUMBER + _number(value, cell.number_format or "")
    if isinstance(value, dt.datetime) and value.year <= 1904 and not re.search("(?i)yy|dd", cell.number_format):
        # A time of 24:00 or more, in a cell formatted as a clock.
        value -= dt.datetime(1904, 1, 1) if value.year == 1904 else dt.datetime(1899, 12, 31)
    if isinstance(value, dt.time):
        value = dt.datetime.combine(dt.date.min, value) - dt.datetime.min
    if isinstance(value, dt.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, dt.datetime):
        return (value + dt.timedelta(seconds=0.5)).isoformat(" ", "seconds").removesuffix(" 00:00:00")
    return str(value)


def _number(value: float, style: str) -> str:
    """As the sheet shows it where that changes the meaning: 007 and 5%."""
    if "%" in style and "%" in re.sub(r'"[^"]*"|\\.', "", style):
        return f"{value * 100:.15g}%"
    if isinstance(value, float) and not value.is_integer():
        return repr(float(value))
    return str(int(value)).zfill(0 if style.strip("0") else len(style))

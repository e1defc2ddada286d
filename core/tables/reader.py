"""The one reader of users' tables, as text, workbooks or layers."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Union

import numpy as np
import pandas as pd

from ..errors import InputError
from ..files import read_bytes
from ..progress import Progress
from ..text import listing, tr
from .body import data_rows
from .cell_grid import STORED_NUMBER, CellGrid, make_grid
from .column import Column
from .column_dates import read_dates
from .column_numbers import mark_shown, read_numbers
from .delimited import check_file_size, read_delimited
from .header_row import find_header
from .headers import split_header
from .names import name_key
from .numbers import plain_id
from .settings import MOST_BYTES, TableOptions
from .several import files_of, name_of

if TYPE_CHECKING:
    from .layers import Layer

Source = Union[str, Path, "Layer", pd.DataFrame]


class Table:
    """Cells stay text until asked for. Every Series is indexed by the file's row numbers."""

    def __init__(
        self, source: Path, body: CellGrid, names: list[str], options: TableOptions, progress: Progress
    ) -> None:
        self.source = source
        #: The file, and the sheet, as messages name them.
        self.label = body.label
        self.rows = pd.Index(body.rows, name="row")
        self.options = options
        self.progress = progress
        #: Holds the rows' shapes, where the table is a layer's.
        self.layer: Layer | None = None
        #: The cells above the column names.
        self.titles: list[str] = []
        self._body = body
        self._places = _places(names, body)
        self.repeated = {name for name, count in Counter(names).items() if count > 1}

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def columns(self) -> list[str]:
        """The headers as the file has them. A repeated one gains " #2", and a blank one is "#" and its place."""
        return list(self._places)

    @cached_property
    def cells(self) -> pd.DataFrame:
        """The whole table as text."""
        words = self._body.words[self._body.codes[:, list(self._places.values())]]
        return pd.DataFrame(words, index=self.rows, columns=self.columns, dtype=object)

    def lines(self, columns: list[str]) -> np.ndarray:
        """The cells as `make_grid` takes them."""
        words = np.where(self._body.is_stored_number, STORED_NUMBER + self._body.words, self._body.words)
        return words[self._body.codes[:, [self._places[column] for column in columns]]]

    def name(self, column: str) -> str:
        """The header without its unit."""
        return split_header(column)[0]

    def unit(self, column: str) -> str:
        """A key of one of the tables in `units.py` where the unit is known; "" if the header gives none."""
        return split_header(column)[1]

    def find(self, *names: str) -> str | None:
        """The column with the first of these names, whatever its case, spacing and unit."""
        for name in names:
            found = self._keys.get(name_key(name), [])
            found = [column for column in found if name_key(column) == name_key(name)] or found
            if len(found) > 1 or (found and found[0] in self.repeated):
                raise InputError(
                    tr(
                        '{path} has more than one column for "{name}": {columns}. Remove or rename all but one.',
                        path=self.label,
                        name=name,
                        columns=listing(found),
                    )
                )
            if found:
                return found[0]
        return None

    def require(self, *names: str) -> str:
        column = self.find(*names)
        if column is None:
            raise InputError(
                tr(
                    "{path} needs a column named {names}, but has {columns}. Rename one; or, if these are not its "
                    "column names, set TABLE_HEADER_ROW or TABLE_SHEET.",
                    path=self.label,
                    names=tr(" or ").join(f'"{name}"' for name in names[:4]),
                    columns=listing(self.columns, 20),
                )
            )
        return column

    def text(self, column: str) -> pd.Series:
        """Trimmed, and "" where empty. Ids keep their leading zeros."""
        cells = self.column(column)
        rounded = np.array(
            ["E+" in word and bool(re.fullmatch(r"\d[.,]?\d*E\+\d\d", word)) for word in cells.words], bool
        )
        advice = tr("looks like a long id that a spreadsheet has rounded. Export the column as text.")
        cells.notify("id-rounded", rounded, advice)
        return cells.spread(np.array([plain_id(word) for word in cells.words], dtype=object))

    def numbers(self, column: str) -> pd.Series:
        """Floats in the column's own unit, NaN where empty. Any other text is an error."""
        return read_numbers(self.column(column), self.options.decimal, lambda: self.decimal_mark)

    def dates(self, column: str) -> pd.Series:
        """Naive Gregorian datetimes, NaT where empty. Any other text is an error."""
        others = (self.column(other) for other in self.columns if other != column and self._has_dates(other))
        return read_dates(self.column(column), self.options, others)

    def column(self, column: str) -> Column:
        return Column.of(self._body, self._places[column], column, self.progress)

    def sample(self, column: str, most: int = 300) -> list[str]:
        """Filled cells from all along the column."""
        codes = self._body.codes[:, self._places[column]]
        codes = codes[codes > 0]
        return list(self._body.words[codes[:: 1 + len(codes) // most]])

    @cached_property
    def decimal_mark(self) -> str:
        """The mark that all columns of numbers agree on; "" if they show none, or both."""
        marks = {mark for column in self.columns for mark in mark_shown(self.column(column))}
        return marks.pop() if len(marks) == 1 else ""

    def _has_dates(self, column: str) -> bool:
        return any(re.match(r"\d\d?([./-])\d\d?\1\d\d", word) for word in self.sample(column, 5))

    @cached_property
    def _keys(self) -> dict[str, list[str]]:
        keys: dict[str, list[str]] = {}
        for column in self.columns:
            name, unit = split_header(column)
            for key in {name_key(text) for text in (column, name, name + unit.replace("%", "pct"))}:
                keys.setdefault(key, []).append(column)
        return keys


def read_table(
    source: Source, options: TableOptions | None = None, progress: Progress | None = None, known: Iterable[str] = ()
) -> Table:
    """From a file, several of the same columns, a layer or a frame. The table has at least one row of data.

    `known` names restore those that a Shapefile cut short.
    """
    options, progress = options or TableOptions(), progress or Progress()
    if isinstance(source, (str, Path)):
        source, *others = files = files_of(source)
        if others:
            return _stacked(files, options, progress)
    if not isinstance(source, (str, Path)) or Path(source).suffix.lower() == ".dbf":
        from .layers import open_layer  # A file needs none of the libraries of maps.

        layer = open_layer(source, tr("The table"))
        table = layer.table(options, progress, known)
        table.layer = layer
        return table
    path = Path(source)
    try:
        grid = _read_grid(path, options, progress)
    except MemoryError as error:
        raise InputError(
            tr("{path} does not fit in memory. Export a shorter period, or only the columns needed.", path=path)
        ) from error
    if not len(grid):
        raise InputError(tr("{path} is empty. Choose a table with column names and data.", path=grid.label))
    header = find_header(grid, options.header_row)
    body = data_rows(grid, header, progress)
    if not len(body):
        raise InputError(
            tr(
                "{path} has no rows below its column names in row {row}. Fill it in, or set TABLE_HEADER_ROW.",
                path=grid.label,
                row=grid.rows[header.end - 1],
            )
        )
    # Columns are parsed later, and must not move the bar back.
    table = Table(path, body, header.names, options, replace(progress, on_fraction=lambda _: None))
    table.titles = [cell for row in range(header.start) for cell in grid.line(row) if cell]
    return table


def table_of(
    label: str, names: Sequence[str], rows: Iterable[Sequence[object]], options: TableOptions, progress: Progress
) -> Table:
    """From values that are in cells already, such as a layer's attributes. Rows are numbered from 1."""
    body = make_grid(label, ([_cell(value) for value in row] for row in rows), progress.check)
    if not len(body):
        raise InputError(tr("{layer} has no rows. Fill it in, or check its filter and selection.", layer=label))
    return Table(Path(label), body, list(names), options, progress)


def _cell(value: object) -> str:
    if value is None or value != value:
        return ""
    if isinstance(value, (int, float)):
        return STORED_NUMBER + repr(int(value) if float(value).is_integer() else float(value))
    return str(value)


def _stacked(files: list[Path], options: TableOptions, progress: Progress) -> Table:
    """Rows are numbered from 1, on through the files."""
    tables = [read_table(path, options, progress.part(0, 0)) for path in files]
    first = tables[0]
    for table in tables:
        if set(table.columns) != set(first.columns):
            raise InputError(
                tr(
                    "{path} does not have the same columns as {first}: {columns}. Rename them, or leave the file out.",
                    path=table.label,
                    first=first.label,
                    columns=listing(sorted(set(table.columns) ^ set(first.columns))),
                )
            )
    source = name_of(files)
    body = make_grid(str(source), (row for table in tables for row in table.lines(first.columns)), progress.check)
    progress.notify("files-joined", tr("Read as one table: {files}.", files=listing(p.name for p in files)), "info")
    return Table(source, body, first.columns, options, first.progress)


def _read_grid(path: Path, options: TableOptions, progress: Progress) -> CellGrid:
    """By its content: billing systems give CSV files the ending .xls, and the like."""
    start, label = read_bytes(path, 1024), str(path)
    if path.stat().st_size > MOST_BYTES:
        raise InputError(
            tr(
                "{path} is larger than {size:g} GB. Export a shorter period, or only the columns needed.",
                path=path,
                size=MOST_BYTES / 1e9,
            )
        )
    other = _other_format(start)
    if other:
        raise InputError(
            tr("{path} is {format}, which cannot be read as a table. Save it as .xlsx or CSV.", path=path, format=other)
        )
    is_ods = bool(re.match(rb"PK.*opendocument", start, re.DOTALL)) or (start[:2], path.suffix) == (b"PK", ".ods")
    if is_ods or re.match(rb"\xd0\xcf\x11\xe0|\x09[\x00\x02\x04\x08].\x00", start, re.DOTALL):
        from .spreadsheets import read_spreadsheet

        return read_spreadsheet(path, is_ods, options, progress)
    if start.startswith(b"PK\x03\x04"):
        from .workbook import read_workbook  # openpyxl is slow to load.

        return read_workbook(read_bytes(path), label, options, progress)
    check_file_size(path, progress)
    return read_delimited(read_bytes(path), label, options, progress)


def _other_format(start: bytes) -> str:
    formats = {
        rb"SQLite format": tr("a GeoPackage or another database"),
        rb"%PDF": tr("a PDF document"),
        rb"(?i)(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table|head|meta|style)": tr("a web page or XML file"),
    }
    return next((name for pattern, name in formats.items() if re.match(pattern, start, re.DOTALL)), "")


def _places(names: list[str], body: CellGrid) -> dict[str, int]:
    places: dict[str, int] = {}
    for place, name in enumerate(names):
        if name or body.codes[:, place].any():
            unique, count = plain_id(name) or f"#{place + 1}", 1
            while unique in places:
                count += 1
                unique = f"{name} #{count}"
            places[unique] = place
    return places

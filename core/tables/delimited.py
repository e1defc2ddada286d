"""CSV and other delimited text."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..progress import Progress
from ..text import tr
from .cell_grid import CellGrid, check_size, make_grid
from .encoding import as_utf8
from .numbers import is_number
from .settings import MOST_ROWS, TableOptions

#: Where two fit equally well the earlier wins, since commas also stand inside numbers and names.
DELIMITERS = "\t;|؛,،"
_ANY_DELIMITER = re.compile(f"[{DELIMITERS}]")


def check_file_size(path: Path, progress: Progress) -> None:
    """By counting its lines, before it is held in memory."""
    if path.stat().st_size < MOST_ROWS:
        return
    with path.open("rb") as file:
        start = file.read(200_000).decode(errors="ignore").replace("\0", "")
        delimiter = _delimiter(start)
        lines = re.sub(r'"[^"]*"', "", start).splitlines()
        width, rows = 1 + int(np.median([line.count(delimiter) for line in lines or [""]])), len(lines) - 1
        while block := file.read(2**24):
            progress.check()
            rows += block.count(b"\n")
            check_size(str(path), rows, width)


def read_delimited(data: bytes, label: str, options: TableOptions, progress: Progress) -> CellGrid:
    data = as_utf8(data, label, options.encoding, progress).rstrip(b"\0\x1a")
    if b"\0" in data:
        raise InputError(
            tr(
                "{path}, row {row}: the file holds a NUL byte, so it is damaged or is not a table. "
                "Export it again as CSV or .xlsx.",
                path=label,
                row=data.count(b"\n", 0, data.find(b"\0")) + 1,
            )
        )
    check_size(label, data.count(b"\n"), 1)
    declared = re.match(rb'(?i)"?sep=([\t;|,:~^ ])"?[;,]*(?=[\r\n])', data)
    if declared:
        data = data[declared.end() :]
    delimiter = declared[1].decode() if declared else _delimiter(data[:200_000].decode(errors="ignore"))
    stream = io.BytesIO(data)
    text = io.TextIOWrapper(stream, encoding="utf-8", newline="")
    rows = _rows(text, delimiter, label)
    grid = make_grid(label, rows, lambda: progress.step(stream.tell() / max(len(data), 1)), delimiter)
    if b'"' in data:
        _check_quotes(grid)
    return grid


def _rows(text: io.TextIOBase, delimiter: str, label: str) -> Iterator[list[str]]:
    reader = csv.reader(text, delimiter=delimiter, skipinitialspace=True)
    row = 0
    try:
        for cells in reader:
            row += 1
            yield cells
    except csv.Error as error:
        raise _open_quote(label, row + 1) from error


def _delimiter(start: str) -> str:
    """The one that splits most rows, and leaves fewest of the others inside cells that are not numbers."""

    def fit(delimiter: str) -> float:
        score = 0.0
        with suppress(csv.Error):
            for row in islice(
                csv.reader(io.StringIO(start, newline=""), delimiter=delimiter, skipinitialspace=True), 300
            ):
                if len(row) > 1:
                    score += 2 - sum(
                        bool(_ANY_DELIMITER.search(cell.strip())) and not is_number(cell) for cell in row
                    ) / len(row)
        return score

    scores = {delimiter: fit(delimiter) for delimiter in DELIMITERS if delimiter in start}
    return max(scores, key=scores.__getitem__) if any(scores.values()) else ","


def _check_quotes(grid: CellGrid) -> None:
    """A stray quotation mark makes one cell of all the rows up to the next."""
    separators = max(int(np.median(grid.lengths)) - 1, 1) if len(grid) else 1
    for code, word in enumerate(grid.words):
        if "\n" not in word and "\r" not in word:
            continue
        lines = [line for line in word.splitlines() if line.strip()]
        if word.count(grid.delimiter) >= separators * max(len(lines) - 1, 1) and re.search(r"\d", lines[-1] + lines[0]):
            row = int(np.argmax((grid.codes == code).any(axis=1)))
            # An address on several lines leaves the row whole, and has a space after each comma.
            if grid.lengths[row] != separators + 1 or re.search(rf"{re.escape(grid.delimiter)}\S", word):
                raise _open_quote(grid.label, grid.rows[row])


def _open_quote(label: str, row: int) -> InputError:
    return InputError(
        tr(
            '{path}, row {row}: a quotation mark (") is never closed, so the rows after it run into one cell. '
            "Remove it, or export the table again.",
            path=label,
            row=row,
        )
    )

"""A file's cells before anything is known of their meaning. Each distinct text is stored, and later parsed, once."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice
from typing import Callable

import numpy as np
import pandas as pd

from ..errors import InputError
from ..text import tr
from .numbers import INVISIBLE
from .settings import MOST_CELLS, MOST_COLUMNS, MOST_ROWS

#: Put before a cell that a workbook stores as a number, whose decimal mark is therefore not in doubt.
STORED_NUMBER = "\uf8f0"
_BLOCK_CELLS = 100_000


@dataclass(frozen=True)
class CellGrid:
    #: The file, and the sheet, as messages name them.
    label: str
    #: Positions in `words`, by row and column; 0 is the empty cell.
    codes: np.ndarray
    words: np.ndarray
    is_stored_number: np.ndarray
    #: Each row's number as a spreadsheet shows it, and how many cells the file gave it.
    rows: np.ndarray
    lengths: np.ndarray
    #: "" for a workbook.
    delimiter: str = ""

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, rows: np.ndarray | slice) -> CellGrid:
        return replace(self, codes=self.codes[rows], rows=self.rows[rows], lengths=self.lengths[rows])

    def line(self, position: int) -> list[str]:
        return list(self.words[self.codes[position]])


def make_grid(label: str, rows: Iterable[Sequence[str]], on_block: Callable[[], None], delimiter: str = "") -> CellGrid:
    """Rows with nothing in them are left out; the gaps in `rows` show where they were."""
    known = {"": 0}
    blocks: list[np.ndarray] = []
    lengths = [np.zeros(0, dtype=np.int32)]
    source, count, width = iter(rows), 0, 1
    while block := list(islice(source, max(1, _BLOCK_CELLS // width) if count else 10)):
        on_block()
        sizes = np.fromiter(map(len, block), dtype=np.int32, count=len(block))
        count, width = count + len(block), max(width, int(sizes.max()))
        check_size(label, count, width)
        local, distinct = pd.factorize(np.array(list(chain.from_iterable(block)), dtype=object))
        lookup = np.array([known.setdefault(_clean(word), len(known)) for word in distinct], dtype=np.int32)
        codes = np.zeros((len(block), width), dtype=np.int32)
        codes[np.arange(width) < sizes[:, None]] = lookup[local]
        blocks.append(codes)
        lengths.append(sizes)
    padded = [np.pad(codes, ((0, 0), (0, width - codes.shape[1]))) for codes in blocks]
    codes = np.concatenate([np.zeros((0, width), dtype=np.int32), *padded])
    stored = np.array([word.startswith(STORED_NUMBER) for word in known])
    words = np.array([word.removeprefix(STORED_NUMBER) for word in known], dtype=object)
    grid = CellGrid(label, codes, words, stored, np.arange(1, count + 1), np.concatenate(lengths), delimiter)
    return grid.take(codes.any(axis=1))


def _clean(word: str) -> str:
    if not word.isascii():
        word = unicodedata.normalize("NFC", word.translate(INVISIBLE)).replace("\xa0", " ")
    word = word.strip()
    if word == STORED_NUMBER:
        return ""
    # Two ways in which exports keep a spreadsheet from dropping leading zeros.
    if word.startswith('="') and word.endswith('"'):
        return _clean(word[2:-1][:100])
    return word[1:] if word.startswith("'") and word[1:].isdigit() else word


def check_size(label: str, rows: int, columns: int) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        raise InputError(
            tr(
                "{path} is too large: a table may have {rows:,} rows, {columns:,} columns and {cells:,} cells. "
                "Export a shorter period, or only the columns needed.",
                path=label,
                rows=MOST_ROWS,
                columns=MOST_COLUMNS,
                cells=MOST_CELLS,
            )
        )

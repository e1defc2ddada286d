"""One column as its distinct texts, with the way back to the rows that hold them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from ..progress import Progress
from ..text import tr
from .cell_grid import CellGrid
from .numbers import MISSING

_CHECK_EVERY = 20_000


@dataclass(frozen=True)
class Column:
    """Masks and values that its methods take have one entry for each of `words`."""

    grid: CellGrid
    header: str
    codes: np.ndarray
    words: np.ndarray
    is_stored_number: np.ndarray
    progress: Progress

    @classmethod
    def of(cls, grid: CellGrid, place: int, header: str, progress: Progress) -> Column:
        progress.check()
        codes, distinct = pd.factorize(grid.codes[:, place])
        return cls(grid, header, codes, grid.words[distinct], grid.is_stored_number[distinct], progress)

    def __iter__(self) -> Iterator[str]:
        for start in range(0, len(self.words), _CHECK_EVERY):
            self.progress.check()
            yield from self.words[start : start + _CHECK_EVERY]

    def missing(self, unreadable: np.ndarray) -> np.ndarray:
        """Those of the unreadable words that stand for no value."""
        missing = np.zeros(len(self.words), dtype=bool)
        missing[unreadable] = [word.lower() in MISSING for word in self.words[unreadable]]
        return missing

    def spread(self, values: np.ndarray) -> pd.Series:
        index = pd.Index(self.grid.rows, name="row")
        return pd.Series(values[self.codes], index=index, name=self.header, dtype=values.dtype)

    def message(self, words: np.ndarray, problem: str) -> str:
        """Name the first cell with one of these words, say what is wrong with it, and count the rest."""
        rows = np.flatnonzero(words[self.codes])
        text = tr(
            '{path}, row {row}, column "{column}": "{value}" {problem}',
            path=self.grid.label,
            row=self.grid.rows[rows[0]],
            column=self.header,
            value=self.words[self.codes[rows[0]]][:60],
            problem=problem,
        )
        return text if len(rows) == 1 else tr("{text} ({count:,} such cells)", text=text, count=len(rows))

    def refuse(self, words: np.ndarray, problem: str) -> None:
        if words.any():
            raise InputError(self.message(words, problem))

    def notify(self, code: str, words: np.ndarray, problem: str) -> None:
        if words.any():
            self.progress.notify(code, self.message(words, problem))

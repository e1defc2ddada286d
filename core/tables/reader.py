"""The one reader of users' tables."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ..errors import InputError
from ..progress import Progress
from ..text import listing, tr
from .dates import parse_dates
from .numbers import parse_numbers
from .settings import TableOptions

_UNIT = re.compile(r"(.*?)(?:\s*\((.*)\)|_(m3|m3h|m3d|lps|af|mg|km|mi|m|psi|bar|mm))?$")


@dataclass
class Table:
    source: Path
    #: Text, indexed by the file's row numbers.
    cells: pd.DataFrame

    def __len__(self) -> int:
        return len(self.cells)

    @property
    def columns(self) -> list[str]:
        """The headers, as the file has them."""
        return list(self.cells.columns)

    def name(self, column: str) -> str:
        """The header without its unit."""
        return _UNIT.findall(column)[0][0]

    def unit(self, column: str) -> str:
        """A key of one of the tables in `units.py` where the unit is known; "" if the header gives none."""
        unit = "".join(_UNIT.findall(column)[0][1:])
        return {"mg": "MG", "m3h": "m3/h", "m3d": "m3/d", "lps": "L/s"}.get(unit, unit)

    def find(self, *names: str) -> str | None:
        for name in names:
            for column in self.columns:
                if re.sub(r"[\W_]", "", name.lower()) in (
                    re.sub(r"[\W_]", "", text.lower()) for text in (column, self.name(column))
                ):
                    return column
        return None

    def require(self, *names: str) -> str:
        column = self.find(*names)
        if column is None:
            raise InputError(tr("{path} needs a column named {names}.", path=self.source, names=listing(names)))
        return column

    def text(self, column: str) -> pd.Series:
        return self.cells[column]

    def numbers(self, column: str) -> pd.Series:
        return parse_numbers(self.cells[column])

    def dates(self, column: str) -> pd.Series:
        return parse_dates(self.cells[column])


def read_table(path: str | Path, options: TableOptions | None = None, progress: Progress | None = None) -> Table:
    read = pd.read_excel if str(path).endswith(".xlsx") else pd.read_csv
    cells = read(path, dtype=str, keep_default_na=False)
    cells.index += 2
    return Table(Path(path), cells)

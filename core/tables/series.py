"""Logger and meter records."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ..progress import Progress
from .reader import read_table
from .settings import TableOptions
from .units import HEAD_UNITS, HEADER_FLOW_UNITS


@dataclass
class TimeSeries:
    source: Path
    values: pd.DataFrame
    units: dict[str, str]

    def flow_lps(self, column: str, flow_unit: str) -> pd.Series:
        return self.values[column] * HEADER_FLOW_UNITS[self.units[column] or flow_unit]

    def metres(self, column: str) -> pd.Series:
        return self.values[column] * HEAD_UNITS[self.units[column] or "m"]


def read_series(path: str | Path, options: TableOptions | None = None, progress: Progress | None = None) -> TimeSeries:
    table = read_table(path, options, progress)
    time, *others = table.columns
    values = pd.DataFrame({table.name(column): table.numbers(column) for column in others})
    values = values.groupby(table.dates(time).rename("time")).mean()
    return TimeSeries(Path(path), values, {table.name(column): table.unit(column) for column in others})

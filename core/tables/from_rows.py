"""A table from values that are already in cells, such as a layer's attributes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from ..errors import InputError
from ..progress import Progress
from ..text import tr
from .cell_grid import STORED_NUMBER, make_grid
from .reader import Table
from .settings import TableOptions


def table_of(
    label: str, names: Sequence[str], rows: Iterable[Sequence[object]], options: TableOptions, progress: Progress
) -> Table:
    """Rows are numbered from 1, as in an attribute table."""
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

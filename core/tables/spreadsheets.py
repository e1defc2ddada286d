"""OpenDocument (.ods) and old Excel (.xls) workbooks, through GDAL."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Callable

import pyogrio

from ..errors import InputError, WaterLossError
from ..progress import Progress
from ..text import tr
from .cell_grid import STORED_NUMBER, CellGrid, make_grid
from .settings import TableOptions
from .workbook import Sheets, check_unpacked, choose_sheet

#: Every row as text: the names are found later, as in any other table.
_AS_TEXT = {
    f"OGR_{driver}_{option}": value
    for driver in ("ODS", "XLS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?")
_DURATION = re.compile(r"PT(\d+)H(\d+)M(\d+)[.,\d]*S")


def read_spreadsheet(path: Path, is_ods: bool, options: TableOptions, progress: Progress) -> CellGrid:
    label = str(path)
    try:
        if is_ods:
            with zipfile.ZipFile(path) as archive:
                check_unpacked(archive, label)
        with _by_pyogrio(path) if is_ods else _by_ogr(path) as sheets:
            name, label = choose_sheet(sheets, list(sheets), label, options.sheet, progress)
            return make_grid(label, sheets[name](), progress.check)
    except (WaterLossError, MemoryError):
        raise
    except ImportError as error:
        raise InputError(
            tr("{path} is an old Excel workbook (.xls), which needs QGIS's GDAL. Save it as .xlsx or CSV.", path=label)
        ) from error
    except Exception as error:  # Each GDAL binding has errors of its own.
        raise InputError(
            tr(
                "{path} cannot be read as a workbook (.ods) or (.xls): it is damaged, has a password or has the "
                "wrong ending. Save it as .xlsx or CSV.",
                path=label,
            )
        ) from error


@contextmanager
def _as_text(get: Callable[[str], Any], put: Callable[[str, Any], Any]) -> Iterator[None]:
    before = {name: get(name) for name in _AS_TEXT}
    try:
        for name, value in _AS_TEXT.items():
            put(name, value)
        yield
    finally:
        for name, value in before.items():
            put(name, value)


@contextmanager
def _by_pyogrio(path: Path) -> Iterator[Sheets]:
    def rows(name: str) -> Iterator[list[str]]:
        return map(_row, pyogrio.read_dataframe(path, layer=name, read_geometry=False).to_numpy())

    with _as_text(pyogrio.get_gdal_config_option, lambda name, value: pyogrio.set_gdal_config_options({name: value})):
        yield {name: partial(rows, name) for name, _ in pyogrio.list_layers(path)}


@contextmanager
def _by_ogr(path: Path) -> Iterator[Sheets]:
    """The GDAL in pyogrio's wheels has no driver for .xls."""
    from osgeo import gdal

    def rows(place: int) -> Iterator[list[str]]:
        layer = book.GetLayer(place)
        layer.ResetReading()
        return (_row(map(row.GetField, range(row.GetFieldCount()))) for row in layer)

    with _as_text(gdal.GetThreadLocalConfigOption, gdal.SetThreadLocalConfigOption):
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLS"])
        yield {book.GetLayer(place).GetName(): partial(rows, place) for place in range(book.GetLayerCount())}


def _row(cells: Iterable[object]) -> list[str]:
    row = [_text(cell) if isinstance(cell, str) else "" for cell in cells]
    while row and not row[-1]:
        row.pop()
    return row


def _text(cell: str) -> str:
    if clock := _DURATION.fullmatch(cell):
        return ":".join(clock.groups())
    return STORED_NUMBER + cell if _NUMBER.fullmatch(cell) else cell

"""Where a run's outputs go, checked against its inputs and one another before the work."""

from __future__ import annotations

import sqlite3
from collections.abc import Collection, Iterable
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from .errors import InputError
from .files import Changes, check_writable, same_file, writing
from .text import tr

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg")


@dataclass(frozen=True)
class Place:
    """A file, or one table of a GeoPackage, with the input or output that names it."""

    title: str
    path: Path
    table: str = ""
    #: Of an input that is a model: its tables. The file may gain others.
    own_tables: Collection[str] = ()
    #: Of an output: the title of the input that it may replace, being its next version.
    updates: str = ""
    #: Of an output: whether it is a map layer, which a rerun replaces though QGIS shows it.
    is_layer: bool = False

    @property
    def in_place(self) -> bool:
        shown = self.is_layer and Path(f"{self.path}-wal").exists()
        return bool(self.table or self.updates or shown)

    @property
    def address(self) -> str:
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    def draft(self, changes: Changes) -> Path:
        return changes.copy(self.path) if self.table else changes.draft(self.path, in_place=self.in_place)


def split_address(address: str | Path) -> tuple[Path, str]:
    """The file, and the layer if one is named, of FILE|layername=NAME|..."""
    file, *options = str(address).split("|")
    return Path(file), next((option.partition("=")[2] for option in options if option.startswith("layername=")), "")


def check_places(outputs: Iterable[Place], inputs: Iterable[Place]) -> None:
    taken = list(inputs)
    for output in outputs:
        for other in taken:
            if other.title != output.updates and _harms(output, other):
                raise overwriting(output.title, output.address, other.title)
        check_writable(output.path.resolve(), output.in_place)
        if output.table and output.path.exists():
            _check_database(output.path)
        taken.append(output)


def overwriting(output: str, address: str, other: str) -> InputError:
    return InputError(
        tr(
            "{output} would overwrite {path}, which is also {other}. Choose a new file name.",
            output=output,
            path=address,
            other=other,
        )
    )


def _harms(output: Place, other: Place) -> bool:
    if other.path.is_dir():
        return output.path.exists() and same_file(output.path.resolve().parent, other.path)
    if not (same_file(output.path, other.path) or same_file(_main_file(output.path), _main_file(other.path))):
        return False
    if output.table and other.own_tables:
        return output.table.lower() in other.own_tables
    return not (output.table and other.table) or output.table.lower() == other.table.lower()


def _main_file(path: Path) -> Path:
    return path.with_suffix(".shp") if path.suffix.lower() in _SHAPEFILE else path


def _check_database(path: Path) -> None:
    with writing(path), closing(sqlite3.connect(path)) as database:
        database.execute("SELECT count(*) FROM sqlite_master").fetchall()

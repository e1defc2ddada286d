"""The study's GeoPackage. Plain tables go through GDAL; bills, customers and readings are packed blocks."""

from __future__ import annotations

import json
import sqlite3
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError

from ..errors import InputError
from ..files import Changes, writing
from ..progress import Progress
from ..tables.gpkg_write import write_layer
from ..text import tr
from .fields import RESULTS, TABLES

FORMAT_VERSION = 1
#: A block is a few facts as JSON and some arrays, under a kind and a key.
Block = tuple[dict[str, Any], dict[str, np.ndarray]]
Packed = tuple[str, bytes]
_STORED = {"number": "float64", "integer": "float64", "boolean": "bool"}
#: Columns that a study may lack, which then read as empty.
_MAY_LACK = {"along"}
_HAS_SETTINGS = "SELECT 1 FROM sqlite_master WHERE name = 'study_settings'"
_SCHEMA = """
    CREATE TABLE IF NOT EXISTS study_settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE IF NOT EXISTS study_blocks (
        kind TEXT NOT NULL, key TEXT NOT NULL, about TEXT NOT NULL, data BLOB NOT NULL, PRIMARY KEY (kind, key)
    );
"""


def is_study(path: str | Path) -> bool:
    try:
        with _reading(Path(path)) as file:
            return bool(file.execute(_HAS_SETTINGS).fetchone())
    except InputError:
        return False


class Study:
    """A study's file, with the changes made since it was opened. Without a path it is a new one."""

    def __init__(self, path: str | Path | None = None) -> None:
        self.path = None if path is None else Path(path)
        self.settings: dict[str, Any] = {}
        self._stored: set[str] = set()
        self._about: dict[str, dict[str, dict[str, Any]]] = {}
        self._tables: dict[str, pd.DataFrame] = {}
        self._changed: dict[str, pd.DataFrame | None] = {}
        self._blocks: dict[tuple[str, str], Packed | None] = {}
        if self.path is not None:
            self._open(self.path)
        self._opened_with = json.loads(json.dumps(self.settings))

    def _open(self, path: Path) -> None:
        with _reading(path) as file:
            if not file.execute(_HAS_SETTINGS).fetchone():
                raise InputError(tr("{path} is not a study. Make one with 'Track losses'.", path=path))
            self.settings = {key: json.loads(value) for key, value in file.execute("SELECT * FROM study_settings")}
            if self.settings.get("format_version") != FORMAT_VERSION:
                raise InputError(tr("{path} was written by a newer Water Loss Analysis. Update the plugin.", path=path))
            self._stored = {name for (name,) in file.execute("SELECT table_name FROM gpkg_contents")}
            for kind, key, about in file.execute("SELECT kind, key, about FROM study_blocks"):
                self._about.setdefault(kind, {})[key] = json.loads(about)

    def has(self, name: str) -> bool:
        return self._changed[name] is not None if name in self._changed else name in self._stored

    def table(self, name: str) -> pd.DataFrame:
        """Empty, with its columns, if the study has none of that name. Do not change it in place."""
        if name not in self._tables:
            frame = pd.DataFrame(columns=[field.name for field in TABLES.get(name, ())])
            if self.path is not None and self.has(name):
                try:
                    frame = pyogrio.read_dataframe(self.path, layer=name)
                except (DataSourceError, DataLayerError) as error:
                    raise _damaged(self.path, error) from error
                if missing := [field.name for field in TABLES.get(name, ()) if field.name not in frame]:
                    if name not in RESULTS and not set(missing) <= _MAY_LACK:
                        raise _damaged(self.path, f"{name}.{missing[0]}")
                    frame = frame.assign(**dict.fromkeys(missing, np.nan))
                if isinstance(frame, gpd.GeoDataFrame) and frame.crs and frame.crs.name.lower().startswith("undefined"):
                    frame.crs = None
            self._tables[name] = _typed(name, frame)
        return self._tables[name]

    def put(self, name: str, frame: pd.DataFrame | None) -> None:
        """None deletes the table."""
        self._tables.pop(name, None)
        if frame is not None:
            frame = self._tables[name] = _typed(name, frame.reset_index(drop=True))
        self._changed[name] = frame

    def blocks(self, kind: str) -> dict[str, dict[str, Any]]:
        """The facts of each block, by key and in its order."""
        return dict(sorted(self._about.get(kind, {}).items()))

    def block(self, kind: str, key: str) -> dict[str, np.ndarray]:
        return self.many(kind, [key])[key]

    def many(self, kind: str, keys: Iterable[str]) -> dict[str, dict[str, np.ndarray]]:
        """The arrays of these blocks, by key."""
        held = {key: self._blocks.get((kind, key)) for key in keys}
        found = {key: _unpacked(*packed) for key, packed in held.items() if packed}
        if self.path is not None and len(found) < len(held):
            with _reading(self.path) as file:
                for key in held.keys() - found.keys():
                    row = file.execute("SELECT about, data FROM study_blocks WHERE kind = ? AND key = ?", (kind, key))
                    found[key] = _unpacked(*row.fetchone())
        return found

    def put_block(self, kind: str, key: str, block: Block | None) -> None:
        packed = self._blocks[kind, key] = None if block is None else _packed(*block)
        self._about.setdefault(kind, {}).pop(key, None)
        if packed is not None:
            self._about[kind][key] = json.loads(packed[0])

    def write(self, draft: Path, progress: Progress | None = None) -> None:
        """To a new file: a copy of the old one as it is now, with the changes."""
        progress = progress or Progress()
        try:
            if self.path is None:
                write_layer(self.table("sources"), draft, "sources")
            else:
                with _reading(self.path) as old, closing(sqlite3.connect(draft)) as new:
                    new.execute("PRAGMA synchronous = OFF")
                    old.backup(new, pages=8192, progress=lambda *_: progress.check())
                    new.execute("PRAGMA journal_mode = DELETE")
            for name, frame in self._changed.items():
                # GDAL cannot drop a table here, so a deleted one is first made a plain and empty one.
                _write_table(pd.DataFrame({"gone": []}) if frame is None else frame, draft, name, progress)
            with closing(sqlite3.connect(draft)) as file, file:
                file.executescript(_SCHEMA)
                self._write_rest(file)
        except sqlite3.Error as error:
            raise OSError(str(error)) from error

    def _write_rest(self, file: sqlite3.Connection) -> None:
        settings = {**self.settings, "format_version": FORMAT_VERSION}
        for key in {*settings, *self._opened_with}:
            if settings.get(key) is None:
                file.execute("DELETE FROM study_settings WHERE key = ?", (key,))
            elif settings[key] != self._opened_with.get(key):
                file.execute(
                    "REPLACE INTO study_settings VALUES (?, ?)", (key, json.dumps(settings[key], sort_keys=True))
                )
        for place, packed in self._blocks.items():
            if packed is None:
                file.execute("DELETE FROM study_blocks WHERE kind = ? AND key = ?", place)
            else:
                file.execute("REPLACE INTO study_blocks VALUES (?, ?, ?, ?)", (*place, *packed))
        for name in (name for name, frame in self._changed.items() if frame is None):
            file.execute('DROP TABLE "{}"'.format(name.replace('"', '""')))
            file.execute("DELETE FROM gpkg_contents WHERE table_name = ?", (name,))
            file.execute("DELETE FROM gpkg_ogr_contents WHERE table_name = ?", (name,))


def open_study(path: Path) -> Study:
    """A new one if there is no such file."""
    return Study(path if path.exists() else None)


def keep(
    path: str | Path, settings: Mapping[str, Any] | None = None, tables: Mapping[str, pd.DataFrame | None] | None = None
) -> None:
    """Put these settings and tables in the study, which is made if there is none. None deletes one. All or nothing."""
    with Changes() as changes, writing(path):
        draft = changes.draft(path, in_place=True)
        study = open_study(Path(path))
        study.settings.update(settings or {})
        for name, frame in (tables or {}).items():
            study.put(name, frame)
        study.write(draft)


def _typed(name: str, frame: pd.DataFrame) -> pd.DataFrame:
    fields = [field for field in TABLES.get(name, ()) if field.name in frame]
    texts = {field.name: frame[field.name].astype(object).fillna("") for field in fields if field.kind == "text"}
    return frame.assign(**texts).astype({field.name: _STORED[field.kind] for field in fields if field.kind in _STORED})


def _write_table(frame: pd.DataFrame, path: Path, name: str, progress: Progress) -> None:
    kind = None
    if isinstance(frame, gpd.GeoDataFrame):
        kinds = sorted(set(frame.geom_type.dropna()), key=len)
        kind = kinds[-1] if len({each.removeprefix("Multi") for each in kinds}) == 1 else "Unknown"
    whole = {field.name: "Int32" for field in TABLES.get(name, ()) if field.kind == "integer" and field.name in frame}
    write_layer(frame.round(dict.fromkeys(whole, 0)).astype(whole), path, name, kind, progress)


def _packed(about: dict[str, Any], arrays: dict[str, np.ndarray]) -> Packed:
    """Each array is compressed by itself: texts as JSON, numbers as they lie in memory, little-endian."""
    parts, listed = [], []
    for name, values in arrays.items():
        kind = "json" if values.dtype == object else values.dtype.newbyteorder("<").str
        raw = json.dumps(values.tolist()).encode() if kind == "json" else values.astype(kind).tobytes()
        parts.append(zlib.compress(raw, 1))
        listed.append([name, kind, len(parts[-1])])
    return json.dumps({**about, "arrays": listed}, sort_keys=True), b"".join(parts)


def _unpacked(about: str, data: bytes) -> dict[str, np.ndarray]:
    arrays, at = {}, 0
    for name, kind, size in json.loads(about)["arrays"]:
        raw, at = zlib.decompress(data[at : at + size]), at + size
        arrays[name] = np.array(json.loads(raw), dtype=object) if kind == "json" else np.frombuffer(raw, kind)
    return arrays


@contextmanager
def _reading(path: Path) -> Iterator[sqlite3.Connection]:
    # Not a read-only URI: those fail on Windows shares, and leave the log of a file in WAL mode behind.
    if not path.is_file():
        raise InputError(tr("Cannot find {path}. Check the file's name and place.", path=path))
    try:
        with closing(sqlite3.connect(path)) as file:
            yield file
    except (sqlite3.DatabaseError, zlib.error, ValueError, TypeError, KeyError) as error:
        if "disk is full" in str(error):
            raise OSError(str(error)) from error
        raise _damaged(path, error) from error


def _damaged(path: Path, reason: object) -> InputError:
    return InputError(
        tr(
            "{path} cannot be read as a study ({reason}). Restore a copy, or start a new study from all the files.",
            path=path,
            reason=reason,
        )
    )

"""Adding a layer to a GeoPackage. GDAL makes the table; the rows of a large one go in by SQL, which is far quicker."""

from __future__ import annotations

import sqlite3
import struct
import warnings
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from itertools import chain
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from ..progress import Progress
from .gpkg_index import clear_index, fill_index, insert, outward, quoted

#: Rows written at once; more would make a cancel wait.
_BATCH = 20_000
_FEW = 5_000
#: SQLite's instructions between two looks for a cancel.
_INSTRUCTIONS = 1_000_000
_SET_EXTENT = "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?"
_POINT, _LINE, _POLYGON = 0, 1, 3
#: The flags of a shape's header: little-endian, with a box, or empty.
_BARE, _BOXED, _EMPTY = 0x01, 0x03, 0x11


def batches(frame: pd.DataFrame) -> Iterator[pd.DataFrame]:
    """A frame without rows is one batch."""
    return (frame.iloc[start : start + _BATCH] for start in range(0, max(len(frame), 1), _BATCH))


def write_layer(
    frame: pd.DataFrame, path: Path, layer: str, geometry_type: str | None = None, progress: Progress | None = None
) -> None:
    """Add one layer to a GeoPackage that nothing else has open."""
    progress = progress or Progress()
    progress.check()
    if len(frame) > _FEW and _is_plain(frame, geometry_type):
        return write_parts([frame], path, layer, geometry_type, progress)
    for done, batch in enumerate(batches(frame)):
        progress.check()
        _by_gdal(batch, path, layer, geometry_type, append=done > 0)
    return None


def write_parts(
    parts: Iterable[pd.DataFrame], path: Path, layer: str, geometry_type: str | None, progress: Progress
) -> None:
    """One or more frames with the same columns: of text, numbers, flags, times in UTC and flat shapes only."""
    parts = iter(parts)
    first = next(parts)
    _by_gdal(first.iloc[:0], path, layer, geometry_type)
    with _filling(path, layer) as database:
        _fill(database, layer, chain([first], parts), progress)


def copy_rows(source: Path, path: Path, layer: str, progress: Progress) -> bool:
    """Fill an empty layer, and its index, from its like in another GeoPackage. False where that cannot be done."""
    with _filling(path, layer, source) as database:
        ask = "SELECT column_name, srs_id FROM {}.gpkg_geometry_columns WHERE table_name = ?"
        ours, theirs = (database.execute(ask.format(name), [layer]).fetchone() for name in ("main", "source"))
        tree = f"rtree_{layer}_{ours[0]}"
        # Each shape holds the number that its file has for the CRS.
        if ours != theirs or not clear_index(database, tree):
            return False
        database.set_progress_handler(progress.is_cancelled, _INSTRUCTIONS)
        try:
            for table in map(quoted, (layer, f"{tree}_node", f"{tree}_parent", f"{tree}_rowid")):
                database.execute(f"INSERT INTO main.{table} SELECT * FROM source.{table}")  # nosec B608
        finally:
            database.set_progress_handler(None, 0)
            progress.check()
        extent = database.execute(
            "SELECT min_x, min_y, max_x, max_y FROM source.gpkg_contents WHERE table_name = ?", [layer]
        )
        database.execute(_SET_EXTENT, [*extent.fetchone(), layer])
    return True


@contextmanager
def _filling(path: Path, layer: str, source: Path | None = None) -> Iterator[sqlite3.Connection]:
    """One transaction, in which the empty layer's triggers are set aside: they need functions that only GDAL has."""
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database, database:
            # The file is a draft, which is flushed once, as it is put in place.
            database.execute("PRAGMA synchronous = OFF")
            if source is not None:
                database.execute("ATTACH ? AS source", [str(source)])
            database.execute("BEGIN")
            triggers = database.execute(
                "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [layer]
            ).fetchall()
            for name, _ in triggers:
                database.execute(f"DROP TRIGGER {quoted(name)}")
            yield database
            if any("gpkg_ogr_contents" in sql for _, sql in triggers):
                (count,) = database.execute(f"SELECT count(*) FROM {quoted(layer)}").fetchone()  # nosec B608
                database.execute("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [count, layer])
            for _, sql in triggers:
                database.execute(sql)
    except sqlite3.Error as error:
        raise OSError(str(error)) from error


def _by_gdal(frame: pd.DataFrame, path: Path, layer: str, geometry_type: str | None, append: bool = False) -> None:
    # Older GDAL, as in QGIS 3.22, warns about version 1.4.
    how: dict[str, Any] = {"driver": "GPKG", "geometry_type": geometry_type, "dataset_options": {"VERSION": "1.2"}}
    how["promote_to_multi"] = str(geometry_type).startswith("Multi")
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "'crs' was not provided")
        try:
            pyogrio.write_dataframe(frame, path, layer=layer, append=append, **how)
        except (DataSourceError, DataLayerError) as error:
            raise OSError(str(error)) from error


def _is_plain(frame: pd.DataFrame, geometry_type: str | None) -> bool:
    """Users' own columns may hold anything, which is left to GDAL."""
    mapped = isinstance(frame, gpd.GeoDataFrame)
    if mapped != bool(geometry_type) or (mapped and shapely.has_z(_shapes(frame)).any()):
        return False
    return frame.index.name is None and all(
        str(name).lower() != "fid"
        and (column.dtype.kind in "fib" or pd.api.types.infer_dtype(column) in ("string", "empty"))
        for name, column in frame.items()
        if not (mapped and name == frame.geometry.name)
    )


def _fill(database: sqlite3.Connection, layer: str, parts: Iterable[pd.DataFrame], progress: Progress) -> None:
    mapped = database.execute(
        "SELECT column_name, srs_id, geometry_type_name FROM gpkg_geometry_columns WHERE table_name = ?", [layer]
    ).fetchone()
    boxes, corners = [], []
    for batch in (batch for part in parts if len(part) for batch in batches(part)):
        progress.check()
        columns = {str(name): _values(column) for name, column in batch.items() if column.dtype.name != "geometry"}
        same = {name: columns.pop(name)[0] for name in list(columns)[1:] if _is_constant(columns[name])}
        if mapped:
            shapes = _shapes(batch)
            bounds = shapely.bounds(shapes)
            boxes.append(outward(bounds))
            if len(finite := bounds[np.isfinite(bounds).all(axis=1)]):
                corners += [finite[:, :2].min(axis=0), finite[:, 2:].max(axis=0)]
            columns[mapped[0]] = _blobs(shapes, bounds, mapped[1], mapped[2].startswith("MULTI"))
        insert(database, layer, list(columns), np.column_stack(list(columns.values())), same)
    if corners:
        database.execute(_SET_EXTENT, [*np.min(corners, axis=0).tolist(), *np.max(corners, axis=0).tolist(), layer])
        _index(database, layer, f"rtree_{layer}_{mapped[0]}", boxes, progress)


def _index(database: sqlite3.Connection, layer: str, tree: str, parts: list[np.ndarray], progress: Progress) -> None:
    """Takes the boxes out of `parts`, so that they are in memory once."""
    boxes = np.concatenate([parts.pop(0) for _ in range(len(parts))])
    placed = np.flatnonzero(np.isfinite(boxes).all(axis=1))
    boxes = boxes[placed]
    if len(placed) and database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [tree]).fetchone():
        first = database.execute(f"SELECT min(rowid) FROM {quoted(layer)}").fetchone()[0]  # nosec B608
        fill_index(database, tree, np.add(first, placed, out=placed), boxes, progress)


def _shapes(frame: gpd.GeoDataFrame) -> np.ndarray:
    """A new array: shapely locks the one it works on, which another thread may be writing too."""
    return np.asarray(frame.geometry.array).copy()


def _values(column: pd.Series) -> np.ndarray:
    """A gap is NaN, which SQLite stores as NULL and takes faster than None."""
    if column.dtype.kind == "M":
        codes, times = pd.factorize(column)
        return np.array([*(f"{text[:-3]}Z" for text in times.strftime("%Y-%m-%dT%H:%M:%S.%f")), np.nan], object)[codes]
    if column.dtype.kind == "b":
        column = column.astype("Int8")
    if column.dtype == float or (column.dtype == object and pd.api.types.infer_dtype(column, False) == "string"):
        return column.to_numpy(dtype=object)
    return column.to_numpy(dtype=object, na_value=np.nan)


def _is_constant(values: np.ndarray) -> bool:
    if pd.isna(values[0]):
        return bool(pd.isna(values).all())
    return values[0] == values[-1] and values.tolist().count(values[0]) == len(values)


def _blobs(shapes: np.ndarray, bounds: np.ndarray, srs_id: int, multi: bool) -> np.ndarray:
    """Each shape as a GeoPackage stores it: a header, its box unless it is a point, and its WKB."""
    blobs, kinds = np.full(len(shapes), np.nan, dtype=object), shapely.get_type_id(shapes)
    counts, boxes = shapely.get_num_coordinates(shapes), bounds[:, [0, 2, 1, 3]]
    headers = {flags: struct.pack("<2sBBi", b"GP", 0, flags, srs_id) for flags in (_BARE, _BOXED, _EMPTY)}
    simple = ((kinds == _POINT) | (kinds == _LINE)) & (counts > 0)
    # Those with as many vertices are as long, and are laid out together.
    for count in np.unique(counts[simple]):
        rows = np.flatnonzero(simple & (counts == count))
        xy = shapely.get_coordinates(shapes[rows]).reshape(len(rows), -1)
        start = struct.pack("<BI", 1, 1) if count == 1 else struct.pack("<BII", 1, 2, count)
        if multi:
            start = _of_one(start) + start
        header = (headers[_BARE],) if count == 1 and not multi else (headers[_BOXED], boxes[rows])
        blobs[rows] = _joined(*header, start, xy)
    rows = np.flatnonzero(~simple & (kinds >= 0))
    for row, wkb in zip(rows, shapely.to_wkb(shapes[rows], output_dimension=2, byte_order=1)):
        if multi and kinds[row] in (_POINT, _LINE, _POLYGON):
            wkb = _of_one(wkb) + wkb
        start = headers[_BOXED] + struct.pack("<4d", *boxes[row]) if counts[row] else headers[_EMPTY]
        blobs[row] = start + wkb
    return blobs


def _of_one(wkb: bytes) -> bytes:
    """What goes before a single shape to make it multipart."""
    return struct.pack("<BII", 1, wkb[1] + 3, 1)


def _joined(*pieces: Any) -> np.ndarray:
    """For each row of the arrays, the bytes of all pieces. The last piece is an array."""
    table = np.hstack(
        [
            np.tile(np.frombuffer(piece, np.uint8), (len(pieces[-1]), 1))
            if isinstance(piece, bytes)
            else np.ascontiguousarray(piece, "<f8").view(np.uint8)
            for piece in pieces
        ]
    )
    return table.view(f"V{table.shape[1]}").ravel().astype(object)

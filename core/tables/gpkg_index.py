"""A GeoPackage layer's R-tree, packed whole. SQLite would take some 10 µs to place each feature in it."""

from __future__ import annotations

import math
import sqlite3
from collections.abc import Mapping, Sequence

import numpy as np

from ..progress import Progress

#: What SQLite before 3.32 allows in one statement.
_MOST_VALUES = 999
#: How many are prepared at once, which bounds memory and the wait for a cancel.
_ROWS, _NODES = 50_000, 1_000
#: An entry of a node, as SQLite stores it: a feature or a child, and its box as min x, max x, min y, max y.
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def insert(
    database: sqlite3.Connection,
    table: str,
    names: Sequence[str],
    rows: np.ndarray,
    same: Mapping[str, object] | None = None,
) -> None:
    """Many rows to a statement, since each value and each statement costs time. `same` is what all rows have alike."""
    same = same or {}
    each = max(1, (_MOST_VALUES - len(same)) // len(names))
    whole, first = len(rows) - len(rows) % each, list(same.values())
    start = f"INSERT INTO {quoted(table)} ({', '.join(map(quoted, [*same, *names]))}) SELECT {'?, ' * len(same)}*"  # nosec B608
    for count, part in ((each, rows[:whole]), (1, rows[whole:])):
        marks = ",".join([f"({','.join('?' * len(names))})"] * count)
        values = (first + row for row in part.reshape(-1, count * len(names)).tolist())
        database.executemany(f"{start} FROM (VALUES {marks})", values)


def clear_index(database: sqlite3.Connection, name: str) -> bool:
    """Remove an empty R-tree's root. Some builds, such as Apple's, let only SQLite itself write the tree's tables."""
    try:
        database.execute(f"DELETE FROM {quoted(f'{name}_node')}")  # nosec B608
    except sqlite3.DatabaseError:
        return False
    return True


def fill_index(database: sqlite3.Connection, name: str, ids: np.ndarray, boxes: np.ndarray, progress: Progress) -> None:
    """`name` is an empty R-tree. `boxes` come from `outward`, one for each of the ascending `ids`."""
    nodes = f"{name}_node"
    size = database.execute(f"SELECT length(data) FROM {quoted(nodes)}").fetchone()[0]  # nosec B608
    if not clear_index(database, name):
        return _insert_all(database, name, ("id", "minx", "maxx", "miny", "maxy"), (ids, *boxes.T), progress)
    capacity, depth, first = (size - 4) // _CELL.itemsize, 0, 2
    while True:
        progress.check()
        order, starts = _tiled(boxes, capacity), np.arange(0, len(ids), capacity)
        numbers = first + np.arange(len(starts)) if len(starts) > 1 else np.array([1])
        holders = np.empty(len(ids), np.int32)
        holders[order] = numbers.astype(np.int32).repeat(capacity)[: len(ids)]
        table, names = ("parent", ("nodeno", "parentnode")) if depth else ("rowid", ("rowid", "nodeno"))
        _insert_all(database, f"{name}_{table}", names, (ids, holders), progress)
        boxes = boxes[order]
        for at in range(0, len(starts), _NODES):
            own = slice(at * capacity, (at + _NODES) * capacity)
            data = _nodes(ids[order[own]], boxes[own], capacity, size, depth * (len(starts) == 1))
            _insert_all(database, nodes, ("nodeno", "data"), (numbers[at : at + _NODES], data), progress)
        if len(starts) == 1:
            return None
        lows, highs = np.minimum.reduceat(boxes, starts), np.maximum.reduceat(boxes, starts)
        ids, boxes, depth, first = numbers, np.where([True, False] * 2, lows, highs), depth + 1, numbers[-1] + 1


def _insert_all(
    database: sqlite3.Connection, table: str, names: Sequence[str], columns: Sequence[np.ndarray], progress: Progress
) -> None:
    for start in range(0, len(columns[0]), _ROWS):
        progress.check()
        insert(database, table, names, np.column_stack([column[start : start + _ROWS] for column in columns]))


def outward(bounds: np.ndarray) -> np.ndarray:
    """Shapely's bounds as the tree keeps them: in single precision, and never smaller than the shape."""
    boxes = np.empty((len(bounds), 4), np.float32)
    for column, (source, way) in enumerate(((0, -1), (2, 1), (1, -1), (3, 1))):
        near = bounds[:, source].astype(np.float32)
        inside = way * near < way * bounds[:, source]
        boxes[:, column] = np.where(inside, np.nextafter(near, np.float32(way * np.inf)), near)
    return boxes


def _tiled(boxes: np.ndarray, capacity: int) -> np.ndarray:
    """Sort-tile-recursive order: upright strips, each from south to north."""
    order = np.argsort(boxes[:, 0] + boxes[:, 1])
    strip, y = capacity * math.ceil(math.sqrt(len(boxes) / capacity)), boxes[:, 2] + boxes[:, 3]
    return np.concatenate([part[np.argsort(y[part])] for part in np.split(order, range(strip, len(order), strip))])


def _nodes(ids: np.ndarray, boxes: np.ndarray, capacity: int, size: int, depth: int) -> np.ndarray:
    count = math.ceil(len(ids) / capacity)
    cells = np.zeros(count * capacity, _CELL)
    cells["id"][: len(ids)], cells["box"][: len(ids)] = ids, boxes
    layout = {"names": ["depth", "count", "cells"], "formats": [">u2", ">u2", (_CELL, capacity)], "itemsize": size}
    nodes = np.zeros(count, np.dtype(layout))  # type: ignore[call-overload]
    nodes["depth"], nodes["cells"] = depth, cells.reshape(count, capacity)
    nodes["count"] = np.minimum(capacity, len(ids) - capacity * np.arange(count))
    return nodes.view(f"V{size}").astype(object)

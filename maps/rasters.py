"""Heights from a raster, read a tile at a time."""

from __future__ import annotations

from typing import Any

import numpy as np
from pyproj import Transformer
from qgis.core import Qgis, QgsRasterLayer, QgsRectangle

from ..core.errors import InputError
from ..core.progress import Progress
from ..core.text import tr
from .frames import pyproj_crs

TILE = 512
#: Cells that differ by more than this are a cliff or an undeclared no-data code, and are not blended.
_CLIFF = 50.0
_TYPES = {"Byte": "u1", "Int8": "i1", "UInt16": "u2", "Int16": "i2", "UInt32": "u4", "Int32": "i4"}
_TYPES.update(Float32="f4", Float64="f8")


def sample(layer: QgsRasterLayer, xy: np.ndarray, crs: Any, progress: Progress) -> np.ndarray:
    """Band 1 at each place, blended between cell centres; NaN off the raster and on its no-data."""
    # A provider belongs to one thread, and the layer's own may be drawing the map.
    provider = layer.dataProvider().clone()
    extent, size = provider.extent(), np.array([provider.xSize(), provider.ySize()])
    if not size.all():
        raise InputError(tr("The raster {name} is a picture service. Choose a file of heights.", name=layer.name()))
    own_crs = pyproj_crs(layer.crs())
    if own_crs is None or crs is None:
        progress.warn(tr("The raster or the pipes have no CRS, so both are taken to share their coordinates."))
    elif own_crs != crs:
        xy = np.column_stack(Transformer.from_crs(crs, own_crs, always_xy=True).transform(*np.ascontiguousarray(xy.T)))
    corner = np.array([extent.xMinimum(), extent.yMaximum()])
    cell = np.array([extent.width(), -extent.height()]) / size
    place = (xy - corner) / cell
    inside = np.flatnonzero(((place >= -1e-6) & (place <= size + 1e-6)).all(axis=1))
    tiles = (place[inside] // TILE).astype(np.int64).clip(0, (size - 1) // TILE)
    key = tiles[:, 1] * size[0] + tiles[:, 0]
    order = np.argsort(key)
    heights = np.full(len(xy), np.nan)
    for rows in filter(len, np.split(order, np.flatnonzero(np.diff(key[order])) + 1)):
        progress.check()
        low, high = np.maximum(tiles[rows[0]] * TILE - 1, 0), np.minimum((tiles[rows[0]] + 1) * TILE + 1, size)
        area = QgsRectangle(*(corner + low * cell).tolist(), *(corner + high * cell).tolist())
        heights[inside[rows]] = _blend(_read(provider, area, *(high - low).tolist()), place[inside[rows]] - low)
    return heights


def _read(provider: Any, area: QgsRectangle, width: int, height: int) -> np.ndarray:
    block = provider.block(1, area, width, height)
    types = {getattr(Qgis.DataType, name, None): code for name, code in _TYPES.items()}
    if not block.isValid() or block.dataType() not in types:
        raise InputError(tr("Cannot read heights from the raster (DEM). Check that QGIS can draw it."))
    cells = np.frombuffer(bytes(block.data()), types[block.dataType()]).astype(float)
    if block.hasNoDataValue():
        cells[np.isclose(cells, block.noDataValue(), rtol=1e-7, atol=0)] = np.nan
    elif block.hasNoData():
        cells[[block.isNoData(index) for index in range(len(cells))]] = np.nan
    return cells.reshape(height, width)


def _blend(cells: np.ndarray, place: np.ndarray) -> np.ndarray:
    last = np.array(cells.shape[::-1]) - 1
    column, row = place.astype(int).clip(0, last).T
    own = cells[row, column]
    low = np.floor(place - 0.5).astype(int)
    share = place - 0.5 - low
    blended = np.zeros(len(place))
    for side in ((0, 0), (0, 1), (1, 0), (1, 1)):
        column, row = (low + side).clip(0, last).T
        with np.errstate(invalid="ignore"):
            near = np.where(np.abs(cells[row, column] - own) <= _CLIFF, cells[row, column], own)
            blended += near * np.where(side, share, 1 - share).prod(axis=1)
    return blended

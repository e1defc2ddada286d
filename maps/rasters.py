"""A QGIS raster layer for the builder, with the CRS and no-data that its user gave it."""

from __future__ import annotations

import weakref

import numpy as np
from qgis.core import Qgis, QgsRasterLayer, QgsRectangle

from ..core.errors import InputError
from ..core.network.build.terrain import Raster, band_unit, without_code
from ..core.text import tr
from .frames import pyproj_crs
from .layout.main_thread import discard, handed_over

_TYPES = {"Byte": "u1", "Int8": "i1", "UInt16": "u2", "Int16": "i2", "UInt32": "u4", "Int32": "i4"}
_TYPES.update(Float32="f4", Float64="f8")


def raster_of(layer: QgsRasterLayer) -> Raster:
    # A provider belongs to one thread, and the layer's own may be drawing the map.
    provider = layer.dataProvider().clone()
    extent, size = provider.extent(), (provider.xSize(), provider.ySize())
    if not all(size):
        discard(provider)
        raise InputError(tr("The raster {name} is a picture service. Choose a file of heights.", name=layer.name()))
    west, north, across, down = (
        extent.xMinimum(),
        extent.yMaximum(),
        extent.width() / size[0],
        extent.height() / size[1],
    )
    types = {getattr(Qgis.DataType, name, None): code for name, code in _TYPES.items()}

    def read(column: int, row: int, width: int, height: int) -> np.ndarray:
        left, top = west + column * across, north - row * down
        block = provider.block(1, QgsRectangle(left, top - height * down, left + width * across, top), width, height)
        if not block.isValid() or block.dataType() not in types:
            raise InputError(tr("Cannot read heights from the raster (DEM). Check that QGIS can draw it."))
        cells = np.frombuffer(bytes(block.data()), types[block.dataType()])
        cells = without_code(cells, block.noDataValue() if block.hasNoDataValue() else None)
        if block.hasNoData() and not block.hasNoDataValue():
            cells[[block.isNoData(index) for index in range(len(cells))]] = np.nan
        return cells.reshape(height, width)

    weakref.finalize(read, discard, handed_over(provider)).atexit = False  # type: ignore[misc]
    unit = band_unit(layer.source()) if layer.providerType() == "gdal" else ""
    return Raster(size, (west, across, 0, north, 0, -down), pyproj_crs(layer.crs()), read, unit)

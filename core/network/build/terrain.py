"""Heights from a raster, read a tile at a time by whichever library opened it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import CRS

from ...errors import InputError
from ...progress import Progress
from ...tables.headers import known_unit
from ...tables.units import HEAD_UNITS
from ...text import tr
from ..projection import transformed

TILE = 512
#: Cells that differ by more than this are a cliff or an undeclared no-data code, and are not blended.
_CLIFF = 50.0


@dataclass(frozen=True)
class Raster:
    #: Columns and rows.
    size: tuple[int, int]
    #: x of the top left corner, its steps by column and by row; then the same for y.
    geotransform: tuple[float, ...]
    crs: Any
    #: From a first column, first row, width and height to band 1's heights, with NaN for no data.
    read: Callable[[int, int, int, int], np.ndarray]
    #: Of the heights, as the file writes it; "" if it does not.
    unit: str = ""


def sample(source: Raster | Path, xy: np.ndarray, crs: Any, progress: Progress, unit: str = "m") -> np.ndarray:
    """The height at each place, blended between cell centres; NaN off the raster and on its no-data.

    Heights are in `unit`. They are taken to be so already, unless the raster states another.
    """
    if isinstance(source, Path):
        with _opened(source) as raster:
            return sample(raster, xy, crs, progress, unit)
    if source.crs is None or crs is None:
        text = tr("The raster or the pipes have no CRS, so both are taken to share their coordinates.")
        progress.notify("raster-crs-assumed", text)
    elif source.crs != crs:
        xy = transformed(xy, crs, source.crs)
    size, affine = np.array(source.size), np.reshape(source.geotransform, (2, 3))
    with np.errstate(invalid="ignore"):
        place = (xy - affine[:, 0]) @ np.linalg.inv(affine[:, 1:]).T
    inside = np.flatnonzero(((place >= -1e-6) & (place <= size + 1e-6)).all(axis=1))
    tiles = (place[inside] // TILE).astype(np.int64).clip(0, (size - 1) // TILE)
    key = tiles[:, 1] * size[0] + tiles[:, 0]
    order = np.argsort(key)
    heights = np.full(len(xy), np.nan)
    for rows in filter(len, np.split(order, np.flatnonzero(np.diff(key[order])) + 1)):
        progress.check()
        low, high = np.maximum(tiles[rows[0]] * TILE - 1, 0), np.minimum((tiles[rows[0]] + 1) * TILE + 1, size)
        cells = source.read(*low.tolist(), *(high - low).tolist())
        heights[inside[rows]] = _blend(cells, place[inside[rows]] - low)
    return heights * _to_unit(source, unit, progress)


def band_unit(source: str) -> str:
    """For a raster that QGIS has opened, since it does not tell."""
    with ExitStack() as stack, suppress(InputError):
        return _by_gdal(source, stack).unit
    return ""


def _to_unit(raster: Raster, unit: str, progress: Progress) -> float:
    upward = [axis.unit_name for axis in getattr(raster.crs, "axis_info", ()) if axis.direction == "up"]
    stated = raster.unit or next(iter(upward), "")
    own = "ft" if re.search(r"(?i)f(?:oo|ee)?t", stated) else known_unit(stated)
    if own not in ("m", "cm", "mm", "ft"):
        text = tr(
            "The raster states no unit of height that is known, so it is read in {unit} (HEIGHT_UNIT).", unit=unit
        )
        progress.notify("raster-unit-assumed", text, "warning" if stated else "info")
        return 1.0
    if own != unit:
        text = tr(
            "The raster states that its heights are in {own}, and was read so. Water levels and other heights are "
            "read in {unit}: if they are in {own} too, set HEIGHT_UNIT.",
            own=own,
            unit=unit,
        )
        progress.notify("raster-unit-differs", text)
    return HEAD_UNITS[own] / HEAD_UNITS[unit]


def without_code(cells: np.ndarray, no_data: float | None) -> np.ndarray:
    """A code declared in double precision may be stored in single."""
    cells = cells.astype(float)
    return cells if no_data is None else np.where(np.isclose(cells, no_data, rtol=1e-7, atol=0), np.nan, cells)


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


@contextmanager
def _opened(path: Path) -> Iterator[Raster]:
    if not path.exists():
        raise InputError(tr("Cannot find {path}. Check the file's name and place.", path=path))
    with ExitStack() as stack:
        for reader in (_by_gdal, _by_rasterio):
            with suppress(ImportError):
                raster = reader(path, stack)
                break
        else:
            raise InputError(
                tr("Outside QGIS, reading DEM needs rasterio or GDAL. Install either, or give ELEVATION_POINTS.")
            )
        yield raster


def _unreadable(path: Path | str) -> InputError:
    return InputError(tr("Cannot read heights from {path} (DEM). Give a raster such as a GeoTIFF.", path=path))


def _by_gdal(path: Path | str, stack: ExitStack) -> Raster:
    """Whether GDAL raises or returns None is a switch that its host sets."""
    from osgeo import gdal

    gdal.PushErrorHandler("CPLQuietErrorHandler")
    stack.callback(gdal.PopErrorHandler)
    file = None
    with suppress(RuntimeError):
        file = gdal.Open(str(path))
    if file is None or not file.RasterCount:
        raise _unreadable(path)

    def read(column: int, row: int, width: int, height: int) -> np.ndarray:
        band, data = file.GetRasterBand(1), None
        # As bytes, since GDAL's array module may be built for another numpy.
        with suppress(RuntimeError):
            data = band.ReadRaster(column, row, width, height, buf_type=gdal.GDT_Float64)
        if data is None:
            raise _unreadable(path)
        cells = without_code(np.frombuffer(data, float).reshape(height, width), band.GetNoDataValue())
        return cells * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)

    wkt, unit = file.GetProjection(), file.GetRasterBand(1).GetUnitType()
    return Raster((file.RasterXSize, file.RasterYSize), file.GetGeoTransform(), CRS(wkt) if wkt else None, read, unit)


def _by_rasterio(path: Path, stack: ExitStack) -> Raster:
    import rasterio

    try:
        file = stack.enter_context(rasterio.open(path))
    except OSError as error:
        raise _unreadable(path) from error
    if not file.count:
        raise _unreadable(path)

    def read(column: int, row: int, width: int, height: int) -> np.ndarray:
        try:
            cells = file.read(1, window=((row, row + height), (column, column + width)))
        except OSError as error:
            raise _unreadable(path) from error
        return without_code(cells, file.nodata) * file.scales[0] + file.offsets[0]

    return Raster(
        (file.width, file.height),
        file.transform.to_gdal(),
        CRS(file.crs.wkt) if file.crs else None,
        read,
        file.units[0] or "",
    )

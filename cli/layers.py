"""Vector files, read into the frames that `core` takes."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import geopandas as gpd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError

from ..core.errors import InputError
from ..core.text import listing


def file_of(address: str) -> Path:
    return Path(address.partition("|layername=")[0])


def read_layer(address: str) -> gpd.GeoDataFrame:
    """Indexed by feature id. `address` is a file, or FILE|layername=NAME as QGIS writes it."""
    path, name = file_of(address), address.partition("|layername=")[2]
    if not path.exists():
        raise InputError(f"Cannot find {path}. Check the file's name and place.")
    try:
        names = [layer for layer, geometry in pyogrio.list_layers(path) if geometry]
        if not names:
            raise InputError(f"{path} holds no geometry. Give a GeoPackage, Shapefile or GeoJSON file that does.")
        if name not in names and (name or len(names) > 1):
            raise InputError(
                f'Choose a layer of {path}, as in "{path}|layername={names[0]}". It has: {listing(names)}.'
            )
        frame = pyogrio.read_dataframe(path, layer=name or names[0], fid_as_index=True)
    except (DataSourceError, DataLayerError) as error:
        raise InputError(f"Cannot read {path} as a layer: {error}") from error
    if frame.empty:
        raise InputError(f"{address} has no features.")
    undefined = frame.crs is not None and frame.crs.name.lower().startswith("undefined")
    return frame.set_crs(None, allow_override=True) if undefined else frame


def with_columns(layer: gpd.GeoDataFrame, fields: Mapping[str, str], address: str) -> gpd.GeoDataFrame:
    """Only these `fields` (column name to field name), as plain values. Those named "" are left out."""
    names = list(layer.columns.drop("geometry"))
    known = {**{name.lower(): name for name in names}, **{name: name for name in names}}
    frame = layer[["geometry"]].copy()
    for column, field in fields.items():
        if not field:
            continue
        if (name := known.get(field) or known.get(field.lower())) is None:
            raise InputError(f"{address} has no field '{field}'. Choose one of: {listing(names, 30)}.")
        frame[column] = layer[name].astype(object).where(layer[name].notna(), None)
    return frame

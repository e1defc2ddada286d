"""Reading and writing a large GeoPackage layer in bulk, where that gives just what QGIS would."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyogrio.errors import DataLayerError, DataSourceError
from qgis.core import QgsFields, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ..core.fields import Field
from ..core.progress import Progress
from ..core.tables.gpkg_read import read_parts
from ..core.tables.gpkg_write import batches, write_parts
from .frames import BATCH, pyproj_crs

#: The kind of array that each type of field must arrive as. Integers with gaps would come as rounded floats.
_ARRAY_KINDS = {"String": "O", "Real": "f", "Integer": "i", "Integer64": "i"}
_PLAIN_SHAPES = (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.MultiLineString)
_STORED_TYPES = {
    "text": object,
    "number": float,
    "integer": "Int32",
    "boolean": "boolean",
    "datetime": "datetime64[ns, UTC]",
}


def read_stored(
    layer: QgsVectorLayer | None, fields: Mapping[str, str], crs: Any, progress: Progress
) -> gpd.GeoDataFrame | None:
    """Like `frames.read_frame`, but numbers stay typed, with NaN in gaps. None where QGIS must do the reading."""
    if layer is None or not _as_stored(layer):
        return None
    own_crs = pyproj_crs(layer.crs())
    known = layer.fields()
    positions = [known.lookupField(name) for name in fields.values()]
    stored = all(at >= 0 and known.fieldOrigin(at) == QgsFields.FieldOrigin.OriginProvider for at in positions)
    address = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    # pyogrio's own SQLite must keep away from a file that QGIS is writing.
    if not stored or (crs is not None and crs != own_crs) or Path(f"{address['path']}-wal").exists():
        return None
    wanted = {column: known.at(at) for column, at in zip(fields, positions)}
    if any(field.typeName() not in _ARRAY_KINDS or field.name() == "geometry" for field in wanted.values()):
        return None
    table, names = address.get("layerName") or address.get("layerId") or 0, [field.name() for field in wanted.values()]
    try:
        read = read_parts(address["path"], table, names, progress)
    except (DataSourceError, DataLayerError):
        return None
    for field in wanted.values():
        if field.name() not in read or read[field.name()].dtype.kind != _ARRAY_KINDS[field.typeName()]:
            return None
    shapes = np.array(read.geometry.array)
    shapes[shapely.is_empty(shapes)] = None
    columns = pd.DataFrame({column: read[field.name()] for column, field in wanted.items()}, read.index)
    return gpd.GeoDataFrame(columns, geometry=gpd.array.GeometryArray(shapes), crs=own_crs)


def is_bulky(frame: pd.DataFrame | Callable[[], object], fields: Sequence[Field]) -> bool:
    """Rows that come in parts are many."""
    return (callable(frame) or len(frame) > BATCH) and all(field.kind in _STORED_TYPES for field in fields)


def write_stored(
    parts: Iterable[pd.DataFrame],
    fields: Sequence[Field],
    geometry: str | None,
    crs: Any,
    path: Path,
    layer: str,
    progress: Progress,
) -> None:
    """Add the layer to a draft GeoPackage."""
    no_rows = pd.DataFrame(columns=[*(field.name for field in fields), "geometry"])
    stored = (_stored(batch, fields, geometry, crs) for part in chain([no_rows], parts) for batch in batches(part))
    write_parts(stored, path, layer, geometry, progress)


def _stored(frame: pd.DataFrame, fields: Sequence[Field], geometry: str | None, crs: Any) -> pd.DataFrame:
    columns = {}
    for field in fields:
        values = frame[field.name]
        if field.kind == "integer":
            values = values.astype(float).round()
        elif field.kind == "datetime":
            # The Temporal Controller works in UTC, and a model's clock knows no daylight saving.
            values = pd.to_datetime(values, cache=False).dt.tz_localize(None).dt.floor("s").dt.tz_localize("UTC")
        elif field.kind == "text" and pd.api.types.infer_dtype(values) != "string":
            values = values.map(str, na_action="ignore")
        columns[field.name] = values.astype(_STORED_TYPES[field.kind])
    if not geometry:
        return pd.DataFrame(columns, copy=False)
    shapes = gpd.array.GeometryArray(np.asarray(frame["geometry"].array))
    return gpd.GeoDataFrame({**columns, "geometry": shapes}, crs=crs, copy=False)


def _as_stored(layer: QgsVectorLayer) -> bool:
    return (
        layer.providerType() == "ogr"
        and layer.storageType() == "GPKG"
        and layer.wkbType() in _PLAIN_SHAPES
        and layer.featureCount() > BATCH
        and not (layer.subsetString() or layer.isEditable() or "geometrytype=" in layer.source())
    )

"""Reading and writing a large GeoPackage layer in bulk, where that gives just what QGIS would."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import geopandas as gpd
import pandas as pd
import pyogrio.raw
import shapely
from pyogrio.errors import DataLayerError, DataSourceError
from qgis.core import QgsFields, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ..core.fields import Field
from ..core.network.gpkg import write_layer
from ..core.progress import Progress
from .frames import BATCH, pyproj_crs

#: The kind of array that each type of field must arrive as. Integers with gaps would come as rounded floats.
_ARRAY_KINDS = {"String": "O", "Real": "f", "Integer": "i", "Integer64": "i"}
_PLAIN_SHAPES = (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.MultiLineString)
_STORED_TYPES = {"text": object, "number": float, "integer": "Int32", "boolean": "boolean"}


def read_stored(layer: QgsVectorLayer | None, fields: Mapping[str, str], crs: Any) -> gpd.GeoDataFrame | None:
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
    try:
        about, ids, wkb, arrays = pyogrio.raw.read(
            address["path"],
            layer=address.get("layerName") or address.get("layerId") or 0,
            columns=[field.name() for field in wanted.values()],
            return_fids=True,
        )
    except (DataSourceError, DataLayerError):
        return None
    read = dict(zip(about["fields"], arrays))
    for field in wanted.values():
        if field.name() not in read or read[field.name()].dtype.kind != _ARRAY_KINDS.get(field.typeName()):
            return None
    shapes = shapely.from_wkb(wkb, on_invalid="ignore")
    shapes[shapely.is_empty(shapes)] = None
    table = pd.DataFrame({column: read[field.name()] for column, field in wanted.items()}, pd.Index(ids, name="fid"))
    return gpd.GeoDataFrame(table, geometry=gpd.array.GeometryArray(shapes), crs=own_crs)


def is_bulky(frame: pd.DataFrame, fields: Sequence[Field]) -> bool:
    return len(frame) > BATCH and all(field.kind in _STORED_TYPES for field in fields)


def write_stored(
    frame: pd.DataFrame, fields: Sequence[Field], geometry: str | None, path: Path, layer: str, progress: Progress
) -> None:
    """Add the layer to a draft GeoPackage."""
    columns = {}
    for field in fields:
        values = frame[field.name]
        if field.kind == "integer":
            values = values.astype(float).round()
        elif field.kind == "text" and pd.api.types.infer_dtype(values) != "string":
            values = values.map(str, na_action="ignore")
        columns[field.name] = values.astype(_STORED_TYPES[field.kind])
    table = pd.DataFrame(columns)
    if geometry:
        shapes = frame["geometry"].to_numpy()
        shapes = shapely.force_2d(shapes) if shapely.has_z(shapes).any() else shapes
        table = gpd.GeoDataFrame(table, geometry=gpd.array.GeometryArray(shapes), crs=getattr(frame, "crs", None))
    write_layer(table, path, layer, geometry, progress)


def _as_stored(layer: QgsVectorLayer) -> bool:
    return (
        layer.providerType() == "ogr"
        and layer.storageType() == "GPKG"
        and layer.wkbType() in _PLAIN_SHAPES
        and layer.featureCount() > BATCH
        and not (layer.subsetString() or layer.isEditable() or "geometrytype=" in layer.source())
    )

"""Reading a large GeoPackage layer in one call, where that gives just what QGIS would."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import geopandas as gpd
import pandas as pd
import pyogrio.raw
import shapely
from pyogrio.errors import DataLayerError, DataSourceError
from qgis.core import QgsFields, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from .frames import BATCH, pyproj_crs

#: The kind of array that each type of field must arrive as. Integers with gaps would come as rounded floats.
_ARRAY_KINDS = {"String": "O", "Real": "f", "Integer": "i", "Integer64": "i"}


def read_points(layer: QgsVectorLayer | None, fields: Mapping[str, str], crs: Any) -> gpd.GeoDataFrame | None:
    """Like `frames.read_frame` for a whole layer, but an empty number is NaN. None where QGIS must do the reading."""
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


def _as_stored(layer: QgsVectorLayer) -> bool:
    return (
        layer.providerType() == "ogr"
        and layer.storageType() == "GPKG"
        and layer.wkbType() == QgsWkbTypes.Type.Point
        and layer.featureCount() > BATCH
        and not (layer.subsetString() or layer.isEditable() or "geometrytype=" in layer.source())
    )

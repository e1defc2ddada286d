"""QGIS features to frames, and frames to QGIS sinks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QVariant

from ..core.errors import InputError
from ..core.fields import Field
from ..core.progress import Progress
from ..core.tables import layers
from ..core.text import tr

BATCH = 10_000
# Faulty geometry is ours to repair and report, not Processing's to skip.
_AS_THEY_ARE = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
_PLAIN = {str, int, float, bool, type(None)}


def qgis_crs(crs: Any) -> QgsCoordinateReferenceSystem:
    if crs is None:
        return QgsCoordinateReferenceSystem()
    authority = crs.to_authority(min_confidence=100)
    known = QgsCoordinateReferenceSystem(":".join(authority)) if authority else QgsCoordinateReferenceSystem()
    return known if known.isValid() else QgsCoordinateReferenceSystem.fromWkt(crs.to_wkt())


def pyproj_crs(crs: QgsCoordinateReferenceSystem) -> CRS | None:
    if not crs.isValid() or crs.description().lower().startswith("undefined"):
        return None
    if crs.authid().startswith("EPSG:"):
        return CRS.from_user_input(crs.authid())
    return CRS.from_wkt(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def read_frame(
    source: QgsProcessingFeatureSource,
    label: str,
    fields: Mapping[str, str],
    crs: Any,
    transforms: QgsCoordinateTransformContext,
    progress: Progress,
) -> gpd.GeoDataFrame:
    """Every feature, indexed by its id, with `fields` (column name to field name) as plain Python values.

    Curves become lines, and an empty geometry None. Where `crs` and the layer's are both known, QGIS reprojects.
    """
    positions = [_field_position(source, label, field) for field in fields.values()]
    refuse_false_degrees(source, label)
    request = QgsFeatureRequest().setSubsetOfAttributes(positions)
    own_crs = pyproj_crs(source.sourceCrs())
    if crs is not None and own_crs is not None and crs != own_crs:
        request.setDestinationCrs(qgis_crs(crs), transforms)
        own_crs = crs
    ids: list[int] = []
    rows, shapes = [], []
    for feature in source.getFeatures(request, _AS_THEY_ARE):
        if len(ids) % BATCH == 0:
            progress.check()
        ids.append(feature.id())
        rows.append(feature.attributes())
        shapes.append(_wkb(feature.geometry()))
    columns = {}
    for column, position in zip(fields, positions):
        progress.check()
        columns[column] = np.array([_plain(row[position]) for row in rows], dtype=object)
    geometry = np.array(shapes, dtype=object)
    for start in range(0, len(ids), BATCH):
        progress.check()
        geometry[start : start + BATCH] = shapely.from_wkb(geometry[start : start + BATCH], on_invalid="ignore")
    geometry[shapely.is_empty(geometry)] = None
    table = pd.DataFrame(columns, index=pd.Index(ids, name="fid", dtype="int64"), dtype=object)
    return gpd.GeoDataFrame(table, geometry=gpd.array.from_shapely(geometry), crs=own_crs)


def refuse_false_degrees(source: QgsProcessingFeatureSource, label: str) -> None:
    if not source.sourceCrs().isGeographic() or pyproj_crs(source.sourceCrs()) is None:
        return
    first = source.getFeatures(QgsFeatureRequest().setNoAttributes().setLimit(100), _AS_THEY_ARE)
    centres = [feature.geometry().boundingBox().center() for feature in first if not feature.geometry().isEmpty()]
    layers.refuse_false_degrees([(centre.x(), centre.y()) for centre in centres], label, source.sourceCrs().authid())


def _field_position(source: QgsProcessingFeatureSource, label: str, name: str) -> int:
    position = source.fields().lookupField(name)
    if position < 0:
        raise layers.missing_field(label, source.sourceName(), name, source.fields().names())
    return position


def _wkb(geometry: QgsGeometry) -> bytes | None:
    if geometry.isNull():
        return None
    kind = geometry.wkbType()
    if QgsWkbTypes.isCurvedType(kind):
        geometry = QgsGeometry(geometry.constGet().segmentize())
    if QgsWkbTypes.hasM(kind):
        geometry.get().dropMValue()
    return bytes(geometry.asWkb())


def _plain(value: Any) -> Any:
    if type(value) in _PLAIN:
        return value
    if getattr(value, "isNull", bool)():
        return None
    if isinstance(value, QDateTime):
        return value.toPyDateTime()
    return value.toPyDate() if isinstance(value, QDate) else str(value)


def wkb_type(geometry: str | None) -> Any:
    return QgsWkbTypes.parseType(geometry) if geometry else QgsWkbTypes.Type.NoGeometry


def qgis_fields(fields: Sequence[Field]) -> QgsFields:
    if Qgis.QGIS_VERSION_INT >= 33800:
        meta = QMetaType.Type
        types = (meta.QString, meta.Double, meta.Int, meta.Bool, meta.QDate, meta.QDateTime)
    else:
        old = QVariant.Type
        types = (old.String, old.Double, old.Int, old.Bool, old.Date, old.DateTime)
    by_kind = dict(zip(("text", "number", "integer", "boolean", "date", "datetime"), types))
    result = QgsFields()
    for field in fields:
        result.append(QgsField(field.name, by_kind[field.kind]))
    return result


def write_frame(
    frame: pd.DataFrame, fields: Sequence[Field], geometry: str | None, sink: QgsFeatureSink, progress: Progress
) -> None:
    for start in range(0, len(frame), BATCH):
        progress.check()
        part = frame.iloc[start : start + BATCH]
        features = []
        for row in zip(*(_qt_values(part[field.name], field) for field in fields)):
            feature = QgsFeature()
            feature.setAttributes(list(row))
            features.append(feature)
        if geometry:
            _set_geometries(features, part["geometry"].to_numpy(), geometry.startswith("Multi"))
        if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise InputError(
                tr("Cannot write an output layer: {reason}. Choose another destination.", reason=sink.lastError())
            )


def close_sink(sink: QgsFeatureSink) -> None:
    if hasattr(sink, "finalize"):
        sink.finalize()
    sip.delete(sink)


def _set_geometries(features: list[QgsFeature], shapes: np.ndarray, multi: bool) -> None:
    for feature, wkb in zip(features, shapely.to_wkb(shapes, output_dimension=2)):
        if wkb is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(wkb)
            if multi:
                geometry.convertToMultiType()
            feature.setGeometry(geometry)


def _qt_values(column: pd.Series, field: Field) -> list[Any]:
    known = column.notna().to_numpy()
    present = column[known]
    values = np.full(len(column), None, dtype=object)
    if field.kind in ("date", "datetime"):
        codes, stamps = pd.factorize(pd.to_datetime(present))
        converted = np.empty(len(stamps), dtype=object)
        converted[:] = [_qt_time(stamp, field.kind) for stamp in stamps]
        values[known] = converted[codes]
    else:
        plain = {"text": str, "number": float, "integer": round, "boolean": bool}[field.kind]
        values[known] = list(map(plain, present.tolist()))  # type: ignore[call-overload]
    return values.tolist()


def _qt_time(stamp: pd.Timestamp, kind: str) -> Any:
    if kind == "date":
        return QDate(stamp.year, stamp.month, stamp.day)
    # The Temporal Controller works in UTC, and a model's clock knows no daylight saving.
    return QDateTime.fromString(stamp.strftime("%Y-%m-%dT%H:%M:%SZ"), Qt.DateFormat.ISODate)

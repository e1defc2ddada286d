"""Users' QGIS expressions, evaluated over a table of the model."""

from __future__ import annotations

import numpy as np
import pandas as pd
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeatureRequest, QgsMemoryProviderUtils, QgsVectorLayer

from ..core.errors import InputError
from ..core.fields import Field, text_field
from ..core.network.model import Network
from ..core.network.schema import TABLES
from ..core.progress import Progress
from ..core.text import listing, tr
from . import frames
from .layout.main_thread import scratch


def matching_rows(
    network: Network, table: str, text: str, label: str, context: QgsExpressionContext, progress: Progress
) -> np.ndarray:
    """Which rows make the expression true. It sees the model's columns, those that users added, and the geometry."""
    frame = network.table(table)
    expression = QgsExpression(text)
    if expression.hasParserError():
        raise _failure(label, expression.parserErrorString())
    fields = _fields_used(frame, table, expression, label)
    geometry = TABLES[table].geometry if expression.needsGeometry() else None
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        table, frames.qgis_fields(fields), frames.wkb_type(geometry), frames.qgis_crs(network.crs)
    )
    with scratch(layer):
        frames.write_frame(frame, fields, geometry, layer.dataProvider(), progress)
        return _matches(layer, expression, label, context, progress)


def _matches(
    layer: QgsVectorLayer, expression: QgsExpression, label: str, context: QgsExpressionContext, progress: Progress
) -> np.ndarray:
    context.appendScope(layer.createExpressionContextScope())
    context.setFields(layer.fields())
    expression.prepare(context)
    matches = np.zeros(layer.featureCount(), dtype=bool)
    for position, feature in enumerate(layer.getFeatures()):
        progress.check()
        context.setFeature(feature)
        matches[position] = bool(expression.evaluate(context))
        if expression.hasEvalError():
            raise _failure(label, expression.evalErrorString())
    return matches


def _fields_used(frame: pd.DataFrame, table: str, expression: QgsExpression, label: str) -> list[Field]:
    declared = {field.name: field for field in TABLES[table].fields}
    fields = [
        declared.get(name) or (Field(name, name) if frame[name].dtype.kind in "iuf" else text_field(name, name))
        for name in frame.columns
        if name != "geometry"
    ]
    if QgsFeatureRequest.ALL_ATTRIBUTES in expression.referencedColumns():
        return fields
    used = {name.lower() for name in expression.referencedColumns()}
    if unknown := used - {field.name.lower() for field in fields}:
        known = listing((field.name for field in fields), 40)
        raise _failure(
            label, tr("there is no field {names}, only {known}", names=listing(sorted(unknown)), known=known)
        )
    return [field for field in fields if field.name.lower() in used] or fields[:1]


def _failure(label: str, reason: str) -> InputError:
    return InputError(
        tr("{parameter} cannot be used: {reason}. Correct the expression.", parameter=label, reason=reason.strip())
    )

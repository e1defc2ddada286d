"""A run's parameters as the plain values, and layers, that a workflow takes."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import geopandas as gpd
from qgis.core import QgsField, QgsProject, QgsProviderRegistry, QgsVectorLayer, QgsVectorLayerFeatureSource
from qgis.PyQt.QtCore import QDate, QDateTime

from ...core.errors import InputError
from ...core.tables.domains import code_text, file_domains
from ...core.tables.layers import Layer, is_layer_address
from ...core.text import listing, tr
from ...core.workflows.common.settings import Setting
from ...maps.frames import pyproj_crs, qgis_crs
from .definitions import named_file
from .inputs import Inputs

_READERS = {"number": "Double", "integer": "Int", "flag": "Boolean", "choice": "EnumString", "map_layers": "LayerList"}


class QgisLayer(Layer):
    def __init__(self, inputs: Inputs, parameter: str) -> None:
        self._inputs, self._parameter = inputs, parameter
        source: Any = inputs.source(parameter)
        self.source = source
        self.label = inputs.label(parameter)
        self.name = self.source.sourceName() or self.label
        layer = inputs.value("VectorLayer", parameter)
        self._table = ""
        if layer is not None and layer.providerType() == "ogr":
            self.path = Path(layer.source().split("|")[0])
            self._table = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("layerName") or ""

    @property
    def fields(self) -> list[str]:
        return self.source.fields().names()

    @property
    def count(self) -> int:
        return self.source.featureCount()

    def read(self, fields: Mapping[str, str] | None = None, crs: Any = None, typed: bool = False) -> gpd.GeoDataFrame:
        chosen = {column: field for column, field in (fields or {}).items() if field}
        return self._inputs.features(self._parameter, chosen, crs, typed)

    def domain(self, field: str) -> Mapping[str, str]:
        """What the attribute table shows comes before what the file declares."""
        fields = self.source.fields()
        project = self._inputs.context.project() or QgsProject.instance()
        shown = shown_labels(fields.at(fields.lookupField(field)), project)()
        return shown or (file_domains(self.path, self._table).get(field.lower(), {}) if self.path else {})


def shown_labels(field: QgsField, project: QgsProject) -> Callable[[], dict[str, str]]:
    """What gives them by `code_text`, on any thread, as the attribute table shows them."""
    widget = field.editorWidgetSetup()
    if widget.type() == "ValueMap":
        entries = widget.config().get("map") or {}
        entries = [entries] if isinstance(entries, dict) else entries
        return lambda: {code_text(code): label for entry in entries for label, code in entry.items()}
    if widget.type() == "ValueRelation":
        # QGIS's own cache of these pairs is not safe to read from Python.
        config = widget.config()
        lookup, names = project.mapLayer(config.get("Layer", "")), (config.get("Key"), config.get("Value"))
        if isinstance(lookup, QgsVectorLayer) and set(names) <= set(lookup.fields().names()):
            rows = QgsVectorLayerFeatureSource(lookup)
            return lambda: {code_text(row[names[0]]): str(row[names[1]] or "") for row in rows.getFeatures()}
    return dict


def value_of(inputs: Inputs, setting: Setting[Any]) -> Any:
    name, kind = setting.parameter, setting.kind
    if not inputs.given(name):
        return None
    raw = inputs.parameters[name]
    if kind in ("table", "table_layer"):
        file = named_file(raw)
        if file is not None and not is_layer_address(file):
            return file
        # A file that does not exist is best refused by the reader of tables.
        if kind == "table" and isinstance(raw, str) and inputs.value("Source", name) is None:
            return inputs.path(name)
    if kind in ("layer", "table", "table_layer"):
        return QgisLayer(inputs, name)
    if kind == "model":
        _notice_unsaved_edits(inputs, inputs.path(name))
    if kind in ("model", "file"):
        return inputs.path(name)
    if kind == "crs":
        return pyproj_crs(inputs.value("Crs", name))
    if kind == "point":
        return lambda crs: _point(inputs, name, crs)
    if kind == "raster":
        if (raster := inputs.value("RasterLayer", name)) is None:
            raise InputError(tr("Cannot open {path} as the raster for {parameter}.", path=raw, parameter=setting.title))
        return raster.source()
    if kind == "date":
        day = raw.date() if isinstance(raw, QDateTime) else raw
        return day.toPyDate() if isinstance(day, QDate) else day if isinstance(day, str) else _date(inputs, name)
    # An expression is read as text, since QGIS's own reader turns a faulty one into none at all.
    return inputs.value(_READERS.get(kind, "String"), name)


def _notice_unsaved_edits(inputs: Inputs, model: Path) -> None:
    """A model is read from its file, which lacks what QGIS still holds in an edit buffer."""
    project = inputs.context.project()
    edited = [
        layer.name()
        for layer in (project.mapLayers().values() if project else ())
        if isinstance(layer, QgsVectorLayer)
        and layer.isModified()
        and Path(layer.source().split("|")[0]).resolve() == model.resolve()
    ]
    if edited:
        text = tr(
            "The model's layers {names} have edits that are not saved, so this run is without them. Choose Layer > "
            "Save Layer Edits, and run again.",
            names=listing(edited),
        )
        inputs.progress.notify("model-edits-unsaved", text, "doubt")


def _date(inputs: Inputs, name: str) -> Any:
    day = inputs.value("Date", name)
    return day.toPyDate() if day.isValid() else inputs.parameters[name]


def _point(inputs: Inputs, name: str, crs: Any) -> tuple[float, float]:
    point = inputs.algorithm.parameterAsPoint(inputs.parameters, name, inputs.context, qgis_crs(crs))
    return point.x(), point.y()

"""The project's layers as inputs: which are tables, and copies of them that a task can read."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import geopandas as gpd
from qgis.core import (
    QgsMapLayer,
    QgsMimeDataUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...algorithms.common.recent import OUTPUT_PROPERTY, vector_layers
from ...algorithms.common.values import shown_labels
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.routine.choices import live_address, live_id
from ...core.routine.preview import is_table, names_repairs
from ...core.routine.roles import LAYER_ROLES, is_result
from ...core.tables.domains import file_domains
from ...core.tables.layers import Layer, file_of, is_layer_address
from ...core.text import tr
from ...maps.frames import read_frame
from ...maps.rasters import raster_of


def table_of(layer: QgsMapLayer) -> str:
    """Its address, if it is a table that a run takes in rather than a layer; else ""."""
    if not isinstance(layer, QgsVectorLayer):
        return ""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = parts.get("path") if layer.providerType() in ("ogr", "delimitedtext") else None
    address = f"{path}|layername={parts['layerName']}" if path and parts.get("layerName") else path
    address = address if path and is_layer_address(path) else path
    if layer.isSpatial() and not (names_repairs(layer.name()) or (address and names_repairs(Path(address).name))):
        return ""
    # Our own reader knows more of a file's dates and units than QGIS does, but nothing of what QGIS adds to it.
    is_plain = not (layer.subsetString() or layer.isModified() or layer.vectorJoins())
    is_ours = address and (is_layer_address(address) or (is_table(address) and not layer.isSpatial()))
    return str(address) if is_plain and is_ours else live_address(layer.id(), layer.name())


def loaded_tables(project: QgsProject) -> dict[str, str]:
    """Their names, by address."""
    own = (layer for layer in vector_layers(project) if not layer.customProperty(OUTPUT_PROPERTY))
    return {
        table: layer.name() for layer in own if not is_result(layer.fields().names()) and (table := table_of(layer))
    }


def live_tables(project: QgsProject, addresses: Iterable[str]) -> dict[str, Layer]:
    """A copy of each that is live, by address."""
    live: dict[str, Layer] = {}
    for address in filter(live_id, addresses):
        layer = project.mapLayer(live_id(address))
        if layer is None or not layer.isValid():
            text = tr("The table {name} cannot be read. Repair its layer, or leave it out.", name=Path(address).name)
            raise InputError(text)
        live[address] = _Snapshot(layer, layer.name(), project)
    return live


def address_of(layer: QgsMapLayer) -> dict[str, str]:
    """As `Choices.layers` keeps it, without any password."""
    return {"id": layer.id(), "name": layer.name(), "provider": layer.providerType(), "source": layer.publicSource()}


def layer_at(project: QgsProject, address: Mapping[str, str]) -> QgsMapLayer | None:
    source = address["source"]
    alike = (each for each in project.mapLayers().values() if source in (each.id(), each.publicSource(), each.source()))
    layer = project.mapLayer(address.get("id", "")) or next(alike, None)
    return layer if layer is not None and layer.isValid() else None


def readable(project: QgsProject, role: str, address: Mapping[str, str]) -> Any:
    """What a workflow takes. It outlives the layer, should that be removed while a task reads it."""
    layer, source = layer_at(project, address), address["source"]
    if isinstance(layer, QgsVectorLayer):
        return _Snapshot(layer, LAYER_ROLES[role].label, project)
    if layer is not None:
        return raster_of(layer)
    # A filter is QGIS's to apply.
    is_whole = "|" not in source.replace("|layername=", "")
    if address["provider"] in ("ogr", "gdal") and is_whole and file_of(source).exists():
        return source
    raise InputError(tr("The layer {name} is not in the project. Add it, or choose another.", name=address["name"]))


def source_of_drop(project: QgsProject, dropped: QgsMimeDataUtils.Uri) -> str:
    """A layer's id, or a file's address. A database's table that comes from the Browser is added to the project."""
    if project.mapLayer(dropped.layerId) is not None:
        return str(dropped.layerId)
    is_file = dropped.layerType != "vector" or dropped.providerKey == "ogr"
    if not is_file and layer_at(project, {"source": dropped.uri}) is None:
        layer = QgsVectorLayer(dropped.uri, dropped.name, dropped.providerKey)
        # Not its source, which may hold a password.
        return str(project.addMapLayer(layer).id() if layer.isValid() else dropped.name)
    return str(dropped.uri)


def opened_layers(address: str) -> list[QgsMapLayer]:
    """Each layer of a file."""
    name = file_of(address).stem
    first = QgsVectorLayer(address, address.partition("|layername=")[2] or name, "ogr")
    if not first.isValid():
        return [layer for layer in [QgsRasterLayer(address, name)] if layer.isValid()]
    names = [part.name() for part in QgsProviderRegistry.instance().querySublayers(address)]
    if "|" in address or len(names) < 2:
        return [first]
    layers = (QgsVectorLayer(f"{address}|layername={each}", each, "ogr") for each in names)
    return [layer for layer in layers if layer.isSpatial()]


class _Features:
    """As much of a Processing source as `read_frame` asks for."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        source, fields, crs, name = QgsVectorLayerFeatureSource(layer), layer.fields(), layer.crs(), layer.name()
        self.getFeatures = lambda request, _: source.getFeatures(request)
        self.fields, self.sourceCrs, self.sourceName = lambda: fields, lambda: crs, lambda: name


class _Snapshot(Layer):
    def __init__(self, layer: QgsVectorLayer, label: str, project: QgsProject) -> None:
        self.name, self.label, self._count = layer.name(), label, layer.featureCount()
        self._features: Any = _Features(layer)
        self._transforms = project.transformContext()
        self._labels = {field.name().lower(): shown_labels(field, project) for field in layer.fields()}
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        self.path = Path(parts["path"]) if layer.providerType() == "ogr" else None
        self._table = parts.get("layerName") or ""

    @property
    def fields(self) -> list[str]:
        return self._features.fields().names()

    @property
    def count(self) -> int:
        return self._count

    def domain(self, field: str) -> Mapping[str, str]:
        shown = self._labels.get(field.lower(), dict)()
        return shown or (file_domains(self.path, self._table).get(field.lower(), {}) if self.path else {})

    def read(self, fields: Mapping[str, str] | None = None, crs: Any = None, typed: bool = False) -> gpd.GeoDataFrame:
        chosen = {column: field for column, field in (fields or {}).items() if field}
        return read_frame(self._features, self.label, chosen, crs, self._transforms, Progress())

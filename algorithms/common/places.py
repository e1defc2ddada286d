"""What each of a run's parameters really points at, found as QGIS would, and checked before the work."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Union

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...core.destinations import Place, check_places, overwriting, split_address
from ...core.errors import WaterLossError
from ...core.files import restoring
from ...core.tables.several import inputs_at
from ...core.workflows.common.saving import MODEL_TABLES
from ...maps.layout.main_thread import discard_now
from .definitions import named_file
from .inputs import Inputs
from .postgis import PostgisTable

#: None is a temporary layer, an appending, or a kind of database that QGIS writes as it will.
Destination = Union[Place, PostgisTable, None]
_LAYER_READERS = {"source": "VectorLayer", "file": "VectorLayer", "raster": "RasterLayer", "multilayer": "LayerList"}


def checked_destinations(inputs: Inputs, updates: Mapping[str, str] | None = None) -> dict[str, Destination]:
    """`updates` names, for an output, the input that it may replace."""
    found = {
        item.name(): _destination(inputs, item, (updates or {}).get(item.name(), ""))
        for item in inputs.algorithm.destinationParameterDefinitions()
        if inputs.given(item.name())
    }
    read = list(_sources(inputs))
    check_places(*([each for each in group if isinstance(each, Place)] for group in (found.values(), read)))
    taken = [each for each in read if isinstance(each, PostgisTable)]
    for table in (each for each in found.values() if isinstance(each, PostgisTable)):
        if other := next((other for other in taken if table.is_same(other)), None):
            raise overwriting(table.title, table.name, other.title)
        table.check()
        taken.append(table)
    return found


@contextmanager
def as_one_run(model: Any, parameters: dict[str, Any], context: Any, feedback: Any) -> Iterator[None]:
    """Around a model, whose steps know only their own parameters, and each write as they end."""
    inputs = Inputs(model, parameters, context, feedback or QgsProcessingFeedback())
    try:
        files = {each.path.resolve() for each in checked_destinations(inputs).values() if isinstance(each, Place)}
        with restoring(files):
            try:
                yield
                inputs.progress.check()
            except BaseException:
                # Windows cannot put back a file that a later step has open.
                context.setLayersToLoadOnCompletion({})
                discard_now(map(context.takeResultLayer, context.temporaryLayerStore().mapLayers()))
                raise
    except WaterLossError as error:
        raise QgsProcessingException(str(error)) from None


def _destination(inputs: Inputs, definition: Any, updates: str) -> Destination:
    name, title = definition.name(), inputs.label(definition.name())
    if definition.type() != "sink":
        return Place(title, Path(inputs.value("FileOutput", name)), updates=inputs.label(updates) if updates else "")
    value = inputs.parameters[name]
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        if value.useRemapping():
            return None
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(inputs.context.expressionContext(), "")[0]
    if not value or value == "TEMPORARY_OUTPUT":
        return None
    # Two letters or fewer before a colon are a Windows drive.
    provider, address = (
        prefixed.groups() if (prefixed := re.match(r"(\w{3,}):(?://)?(.*)", str(value))) else ("", value)
    )
    if provider in ("postgres", "postgis"):
        return PostgisTable(title, address)
    if provider not in ("", "ogr"):
        return None
    uri = QgsDataSourceUri(address) if provider and "dbname=" in address else None
    path, table = (Path(uri.database()), uri.table()) if uri else split_address(address)
    if not QgsVectorFileWriter.driverForExtension(path.suffix or "none"):
        path = Path(f"{path}.gpkg")
    if table and path.suffix.lower() not in (".gpkg", ".sqlite"):
        return None
    return Place(title, path, table, is_layer=True)


def _sources(inputs: Inputs) -> Iterator[Place | PostgisTable]:
    for definition in inputs.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if definition.isDestination() or kind not in _LAYER_READERS or not inputs.given(name):
            continue
        title, value = inputs.label(name), inputs.parameters[name]
        tables = MODEL_TABLES if name == "MODEL" else ()
        if kind != "multilayer" and (file := named_file(value)):
            yield from inputs_at(title, file, tables)
            continue
        if kind == "file" and isinstance(value, str):
            yield from inputs_at(title, inputs.path(name) if name == "MODEL" else value, tables)
        layers = inputs.value(_LAYER_READERS[kind], name)
        for layer in layers if isinstance(layers, list) else [] if layers is None else [layers]:
            parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
            if layer.providerType() == "postgres":
                yield PostgisTable(title, layer.source())
            elif parts.get("path"):
                yield Place(title, Path(parts["path"]), parts.get("layerName") or "")

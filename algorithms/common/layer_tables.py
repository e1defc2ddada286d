"""A parameter that takes either a table file or a layer, so that users can edit it in QGIS or chain it."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingParameterFeatureSource

from ...core.errors import InputError
from ...core.text import tr
from . import parameters as p
from .tables import table_options

if TYPE_CHECKING:
    import geopandas as gpd

    from ...core.tables.reader import Table
    from .inputs import Inputs

_TABLE_FILES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")
_SHAPEFILE_NAME = 10


class _TableOrLayer(QgsProcessingParameterFeatureSource):
    """QGIS would turn away tables that it cannot open as a layer, though our reader can."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return _table_file(value) is not None or super().checkValueIsAcceptable(value, context)


def table_or_layer(name: str, label: str, help_text: str) -> p.Parameter:
    return p.described(_TableOrLayer(name, label, [p.TABLE]), help_text)


def read_table_or_layer(
    inputs: Inputs, name: str, known: Iterable[str], crs: Any = None
) -> tuple[Table, gpd.GeoSeries]:
    """The table, and the shapes of those rows that have one. `known` names restore what a Shapefile cut short."""
    import geopandas as gpd

    from ...core.tables.from_rows import table_of
    from ...core.tables.reader import read_table
    from ...maps.frames import read_frame

    options, progress, label = table_options(inputs), inputs.progress, inputs.label(name)
    if path := _table_file(inputs.parameters.get(name)):
        return read_table(path, options, progress.part(0, 0)), gpd.GeoSeries([], crs=crs)
    source = inputs.source(name)
    if source is None:
        raise InputError(tr("Choose a table or layer for {parameter}.", parameter=label))
    fields = source.fields().names()
    columns = {f"field {place}": field for place, field in enumerate(fields)}
    frame = read_frame(source, label, columns, crs, inputs.context.transformContext(), progress)
    cut = max(map(len, fields), default=0) == _SHAPEFILE_NAME
    whole = {each[:_SHAPEFILE_NAME]: each for each in known} if cut else {}
    names = [whole.get(field, field) for field in fields]
    table = table_of(source.sourceName() or label, names, frame[list(columns)].to_numpy(), options, progress)
    shapes = frame.geometry.set_axis(range(1, len(frame) + 1))
    return table, shapes[shapes.notna()]


def _table_file(value: Any) -> Path | None:
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and not value.selectedFeaturesOnly:
        value = value.source.staticValue()
    is_table = isinstance(value, str) and value.lower().endswith(_TABLE_FILES) and Path(value).is_file()
    return Path(value) if is_table else None

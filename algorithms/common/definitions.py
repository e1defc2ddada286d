"""A job's declared inputs and outputs as Processing parameters."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis import core as q

from ...core.text import tr
from ...core.workflows.common import settings as s
from ...core.workflows.common.job import Job
from ...core.workflows.common.results import Output

_TYPES = q.QgsProcessing.SourceType
_GEOMETRIES = {
    s.POINTS: _TYPES.TypeVectorPoint,
    s.LINES: _TYPES.TypeVectorLine,
    s.POLYGONS: _TYPES.TypeVectorPolygon,
    s.ANY_GEOMETRY: _TYPES.TypeVectorAnyGeometry,
    s.TABLE: _TYPES.TypeVector,
}
_FIGURES = {
    "number": q.QgsProcessingOutputNumber,
    "text": q.QgsProcessingOutputString,
    "flag": q.QgsProcessingOutputBoolean,
}
_PLAIN = {
    "crs": q.QgsProcessingParameterCrs,
    "point": q.QgsProcessingParameterPoint,
    "raster": q.QgsProcessingParameterRasterLayer,
    "text": q.QgsProcessingParameterString,
}
#: An integer spin box overflows past 32 bits.
_WIDEST_INTEGER = 2e9


class _LayerOrTable(q.QgsProcessingParameterFeatureSource):
    """QGIS would turn away tables that it cannot open as a layer, though our reader can."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return named_file(value) is not None or super().checkValueIsAcceptable(value, context)


class _TableOrLayer(q.QgsProcessingParameterFile):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        is_layer = isinstance(value, (q.QgsVectorLayer, q.QgsProcessingFeatureSourceDefinition))
        return is_layer or super().checkValueIsAcceptable(value, context)


def named_file(value: Any) -> Path | None:
    """The file that a value names whole, with no layer name or selection."""
    if isinstance(value, q.QgsProcessingFeatureSourceDefinition) and not value.selectedFeaturesOnly:
        value = value.source.staticValue()
    try:
        return Path(value) if isinstance(value, str) and value and Path(value).exists() else None
    except OSError:
        # A layer's address can be too long for a path.
        return None


def definitions(job: Job[Any, Any]) -> Iterator[Any]:
    settings = list(job.settings.values())
    if "output" in job.destinations and job.destinations["output"].kind == "model":
        load = s.flag(tr("Open the model's layers"), tr("Add the new model to the project."), True, advanced=True)
        load.name = "load_model"
        settings.append(load)
    for setting in settings:
        parameter = _parameter(setting)
        if setting.dialog_default is not None:
            parameter.setGuiDefaultValueOverride(setting.dialog_default)
        yield _described(parameter, setting)
    for output in job.result.outputs().values():
        is_figure = not output.is_destination
        yield _FIGURES[output.kind](output.parameter, output.label) if is_figure else _destination(output)


def _described(parameter: Any, declared: s.Setting[Any] | Output[Any]) -> Any:
    parameter.setHelp(declared.help)
    if declared.advanced:
        parameter.setFlags(parameter.flags() | q.QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def _parameter(setting: s.Setting[Any]) -> Any:
    kind, default, parent = setting.kind, setting.default, setting.parent.upper()
    named, optional = (setting.parameter, setting.label), not setting.required
    if kind in ("number", "integer"):
        return _number(setting)
    if kind == "flag":
        return q.QgsProcessingParameterBoolean(*named, default)
    if kind == "choice":
        return q.QgsProcessingParameterEnum(*named, list(setting.options), False, default, usesStaticStrings=True)
    if kind in ("model", "file", "table"):
        every_file = f"{setting.file_filter};;{tr('All files')} (*.*)"
        box = _TableOrLayer if kind == "table" else q.QgsProcessingParameterFile
        return box(*named, optional=optional, fileFilter=every_file)
    if kind in ("layer", "table_layer"):
        box = _LayerOrTable if kind == "table_layer" else q.QgsProcessingParameterFeatureSource
        return box(*named, [_GEOMETRIES[geometry] for geometry in setting.options], optional=optional)
    if kind == "field":
        return q.QgsProcessingParameterField(*named, parentLayerParameterName=parent, optional=optional)
    if kind == "expression":
        return q.QgsProcessingParameterExpression(*named, None, parent, optional=optional)
    if kind == "date":
        return q.QgsProcessingParameterDateTime(*named, q.QgsProcessingParameterDateTime.Type.Date, optional=optional)
    if kind == "map_layers":
        return q.QgsProcessingParameterMultipleLayers(*named, _TYPES.TypeMapLayer, optional=optional)
    return _PLAIN[kind](*named, default, optional=optional)


def _number(setting: s.Setting[Any]) -> Any:
    kinds, whole = q.QgsProcessingParameterNumber.Type, setting.kind == "integer"
    optional = setting.default is None and not setting.required
    parameter = q.QgsProcessingParameterNumber(
        setting.parameter, setting.label, kinds.Integer if whole else kinds.Double, setting.default, optional
    )
    widest = _WIDEST_INTEGER if whole else s.NO_LIMIT
    parameter.setMinimum(max(setting.minimum, -widest))
    parameter.setMaximum(min(setting.maximum, widest))
    return parameter


def _destination(output: Output[Any]) -> Any:
    """Every destination but OUTPUT is optional."""
    box, kind = (
        (q.QgsProcessingParameterFeatureSink, _GEOMETRIES[output.geometry])
        if output.kind == "layer"
        else (q.QgsProcessingParameterFileDestination, output.file_filter)
    )
    return _described(
        box(output.parameter, output.label, kind, None, output.name != "output", output.by_default), output
    )

"""Short ways to declare Processing parameters. Each takes its help text, so that none goes without."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.tables.units import FLOW_UNITS
from ...core.text import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector


def described(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def advanced(*parameters: Parameter) -> tuple[Parameter, ...]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameters


def source(name: str, label: str, help_text: str, *types: Any, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterFeatureSource(name, label, list(types), optional=optional), help_text)


def field(name: str, label: str, help_text: str, parent: str, *, optional: bool = True) -> Parameter:
    parameter = QgsProcessingParameterField(name, label, parentLayerParameterName=parent, optional=optional)
    return described(parameter, help_text)


def expression(name: str, label: str, help_text: str, parent: str = "") -> Parameter:
    return described(QgsProcessingParameterExpression(name, label, None, parent, optional=True), help_text)


def raster(name: str, label: str, help_text: str) -> Parameter:
    return described(QgsProcessingParameterRasterLayer(name, label, optional=True), help_text)


def crs(name: str, label: str, help_text: str) -> Parameter:
    return described(QgsProcessingParameterCrs(name, label, optional=True), help_text)


def number(
    name: str,
    label: str,
    help_text: str,
    default: float | None = None,
    *,
    minimum: float = -1e15,
    maximum: float = 1e15,
    integer: bool = False,
    required: bool = False,
) -> Parameter:
    """Without a default it is optional, unless `required`."""
    kinds = QgsProcessingParameterNumber.Type
    optional = default is None and not required
    parameter = QgsProcessingParameterNumber(name, label, kinds.Integer if integer else kinds.Double, default, optional)
    # An integer spin box overflows past 32 bits.
    widest = 2e9 if integer else 1e15
    parameter.setMinimum(max(minimum, -widest))
    parameter.setMaximum(min(maximum, widest))
    return described(parameter, help_text)


def flag(name: str, label: str, help_text: str, default: bool = False) -> Parameter:
    return described(QgsProcessingParameterBoolean(name, label, default), help_text)


def text(name: str, label: str, help_text: str, default: str | None = None) -> Parameter:
    return described(QgsProcessingParameterString(name, label, default, optional=True), help_text)


def choice(name: str, label: str, help_text: str, options: Iterable[str], default: str = "") -> Parameter:
    """The default is the first option unless another is named."""
    listed = list(options)
    parameter = QgsProcessingParameterEnum(name, label, listed, False, default or listed[0], usesStaticStrings=True)
    return described(parameter, help_text)


def flow_unit(help_text: str) -> Parameter:
    return choice("FLOW_UNIT", tr("Flow unit"), help_text, FLOW_UNITS)


def demand_model() -> Parameter:
    help_text = tr("pda: customers get less where pressure is low. dda: they always get all. model: as the model says.")
    return choice("DEMAND_MODEL", tr("Demand model"), help_text, ("model", "pda", "dda"))


def file(name: str, label: str, help_text: str, file_filter: str, *, optional: bool = False) -> Parameter:
    every_file = tr("All files") + " (*.*)"
    parameter = QgsProcessingParameterFile(name, label, optional=optional, fileFilter=f"{file_filter};;{every_file}")
    return described(parameter, help_text)


def table_file(name: str, label: str, help_text: str, *, optional: bool = False) -> Parameter:
    return file(name, label, help_text, tr("Tables") + " (*.csv *.tsv *.txt *.xlsx *.xlsm)", optional=optional)


def model(help_text: str = "", *, optional: bool = False) -> Parameter:
    help_text = help_text or tr("A model GeoPackage, or an EPANET .inp file.")
    return file("MODEL", tr("Model"), help_text, tr("Models") + " (*.gpkg *.inp)", optional=optional)


def sink(name: str, label: str, help_text: str, geometry: Any = ANY_GEOMETRY, *, by_default: bool = True) -> Parameter:
    """Every destination but OUTPUT is optional."""
    parameter = QgsProcessingParameterFeatureSink(name, label, geometry, None, name != "OUTPUT", by_default)
    return described(parameter, help_text)


def file_output(name: str, label: str, help_text: str, file_filter: str, *, by_default: bool = True) -> Parameter:
    parameter = QgsProcessingParameterFileDestination(name, label, file_filter, None, name != "OUTPUT", by_default)
    return described(parameter, help_text)


def report(help_text: str) -> Parameter:
    return file_output("REPORT", tr("Report"), help_text, "HTML (*.html)")


def model_output(label: str) -> tuple[Parameter, ...]:
    """OUTPUT, and the switch that Processing lacks for opening a file of many layers."""
    load = flag("LOAD_MODEL", tr("Open the model's layers"), tr("Add the new model to the project."), True)
    help_text = tr("A new model GeoPackage. The input is never changed.")
    return (*advanced(load), file_output("OUTPUT", label, help_text, "GeoPackage (*.gpkg)"))


def number_result(name: str, label: str) -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber(name, label)


def text_result(name: str, label: str) -> QgsProcessingOutputString:
    return QgsProcessingOutputString(name, label)


def flag_result(name: str, label: str) -> QgsProcessingOutputBoolean:
    return QgsProcessingOutputBoolean(name, label)

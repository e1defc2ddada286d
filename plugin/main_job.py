"""The Processing model that goes from layers to a report in one dialog.

It is assembled from the algorithms' own parameters, so it has their labels, help and defaults in any language.
`make generated` saves it in models/, for the model designer.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QIcon

from ..algorithms.common.adapter import Adapter
from ..algorithms.common.base import ICONS
from ..core.text import tr

MAIN_JOB = "layerstoreport"
TITLE = tr("From layers to report")
HELP = tr(
    "Builds a model from your layers, attaches the customers, fits leakage to the inflow log, and writes maps and "
    "reports.\n\n"
    "Give the pipes, a source with its head, elevations, the customers and their bills, and the inflow log; "
    "monthly readings will do. If water comes for only part of the day, give the hours. Read the issues layer and the "
    "report's doubts before you trust the result.\n\n"
    "Fields with obvious names are found, and the log says which. Other fields, pumps, spot heights, the period and "
    "the report's title are under Advanced.\n\n"
    "If a message names a parameter that is not here, run that step by itself from the toolbox."
)
_Source = QgsProcessingModelChildParameterSource
_TABLE_OPTIONS = "TABLE_ENCODING TABLE_DECIMAL TABLE_DATE_ORDER TABLE_SHEET"
#: The dozen inputs that come before Advanced.
_FIRST = "PIPES DIAMETER_FIELD SOURCES DEM TANKS VALVES CUSTOMERS BILLING ZONES INFLOW FLOW_UNIT SUPPLY_HOURS"
#: Where two steps use one name for different things: the model's name and label for it.
_RENAMED = {
    ("build", "ID_FIELD"): ("PIPE_ID_FIELD", tr("Pipe id field")),
    ("build", "FLOW_UNIT"): ("PUMP_FLOW_UNIT", tr("Flow unit of pumps and valves")),
    ("customers", "FLOW_UNIT"): ("USE_UNIT", tr("Unit of the mean use field")),
    ("losses", "FLOW_UNIT"): ("FLOW_UNIT", tr("Flow unit of the inflow log")),
    ("losses", "METERS"): ("METER_REGISTER", tr("Register of the log's meters")),
}
#: Outputs that the map report needs, but that a script may leave out.
_OPTIONAL = ("SUMMARY", "NOTICE_LAYER")


@dataclass(frozen=True)
class _Step:
    name: str
    algorithm: str
    asked: str
    outputs: str
    #: Each input that is an earlier step's output.
    fed: dict[str, tuple[str, str]] = field(default_factory=dict)
    fixed: dict[str, Any] = field(default_factory=dict)


_STEPS = (
    _Step(
        "build",
        "buildmodel",
        "PIPES DIAMETER_FIELD DIAMETER_UNIT MATERIAL_FIELD YEAR_FIELD TOLERANCE SOURCES HEAD_FIELD SOURCE_HEAD DEM "
        "ELEVATION_POINTS ELEVATION_FIELD TANKS PUMPS VALVES ID_FIELD LENGTH_FIELD LENGTH_UNIT ELEVATION HEIGHT_UNIT "
        "SOURCE_PRESSURE_FIELD PRESSURE_UNIT FLOW_UNIT METERS NUMBERED_IDS",
        "ISSUES",
        fixed={"LOAD_MODEL": False},
    ),
    _Step(
        "customers",
        "attachcustomers",
        "CUSTOMERS ID_FIELD VOLUME_FIELD FLOW_UNIT BILLING BILLING_UNIT MAX_DISTANCE MAX_DIAMETER ZONES ZONE_FIELD "
        f"BILLING_ID BILLING_VOLUME PERIOD_DAYS {_TABLE_OPTIONS}",
        "CONNECTIONS",
        {"MODEL": ("build", "OUTPUT")},
        {"LOAD_MODEL": False},
    ),
    _Step(
        "losses",
        "analyselosses",
        "INFLOW FLOW_UNIT METERS START END ZONES ZONE_FIELD SUPPLY_HOURS SUPPLY_HOURS_FIELD ROTA APPARENT_PCT N1 "
        "ESTIMATE WEIGHTING PRODUCTION_COST TARIFF CURRENCY YEAR UNBILLED_PCT COUNT_UNATTACHED INCOME "
        f"TABLE_FLOW_VALUES {_TABLE_OPTIONS} LOAD_MODEL",
        "OUTPUT PIPE_LOSSES ZONE_LOSSES SUMMARY NOTICE_LAYER REPORT",
        {"MODEL": ("customers", "OUTPUT")},
    ),
    _Step(
        "maps",
        "mapreport",
        "TITLE SUBTITLE LOGO PAGE_SIZE ADD_LAYOUT",
        "OUTPUT",
        {name: ("losses", name) for name in ("PIPE_LOSSES", "ZONE_LOSSES", "HOURLY", *_OPTIONAL)},
    ),
)


def assemble(model: QgsProcessingModelAlgorithm) -> None:
    """Fill an empty model. The provider must be registered, since steps are found by id."""
    # This keeps the outputs' names, "step:OUTPUT", the same in every QGIS.
    model.loadVariant({})
    model.setName(TITLE)
    order: list[str] = []
    for column, step in enumerate(_STEPS):
        child = QgsProcessingModelChildAlgorithm(f"waterloss:{step.algorithm}")
        child.setChildId(step.name)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(420 + 620 * column, 120))
        first = len(order)
        for name in step.asked.split():
            definition = child.algorithm().parameterDefinition(name).clone()
            if (step.name, name) in _RENAMED:
                definition.setName(_RENAMED[step.name, name][0])
                definition.setDescription(_RENAMED[step.name, name][1])
            if definition.name() not in _FIRST.split():
                definition.setFlags(definition.flags() | definition.Flag.FlagAdvanced)
            child.addParameterSources(name, [_Source.fromModelParameter(definition.name())])
            if definition.name() not in order:
                box = QgsProcessingModelParameter(definition.name())
                box.setPosition(QPointF(130 + 620 * column, 180 + 45 * (len(order) - first)))
                order.append(definition.name())
                model.addModelParameter(definition, box)
                # Otherwise its handle lives as long as the model's, which can outlast the model: see remembered.Input.
                sip.transferto(definition, None)
        for name, (earlier, output) in step.fed.items():
            child.addParameterSources(name, [_Source.fromChildOutput(earlier, output)])
        for name, value in {**_defaults(child), **step.fixed}.items():
            child.addParameterSources(name, [_Source.fromStaticValue(value)])
        child.setModelOutputs({name: _output(child, name, row) for row, name in enumerate(step.outputs.split())})
        model.addChildAlgorithm(child)
    model.setParameterOrder(order)
    model.setHelpContent({"ALG_DESC": HELP, **{name: model.parameterDefinition(name).help() for name in order}})
    model.updateDestinationParameters()


def _defaults(child: QgsProcessingModelChildAlgorithm) -> dict[str, Any]:
    """The designer wants a value for every required input, even one that has a default."""
    linked = child.parameterSources()
    return {
        item.name(): item.defaultValue()
        for item in child.algorithm().parameterDefinitions()
        if not (item.isDestination() or item.flags() & item.Flag.FlagOptional or item.name() in linked)
    }


def _output(child: QgsProcessingModelChildAlgorithm, name: str, row: int) -> QgsProcessingModelOutput:
    output = QgsProcessingModelOutput(name, child.algorithm().parameterDefinition(name).description())
    output.setChildId(child.childId())
    output.setChildOutputName(name)
    # A model does not write an output that the user skips, even if a later step needs it.
    needed = any((child.childId(), name) in step.fed.values() for step in _STEPS)
    output.setMandatory(needed and name not in _OPTIONAL)
    output.setPosition(child.position() + QPointF(70, 110 + 45 * row))
    return output


class MainJob(QgsProcessingModelAlgorithm):
    """A plain model's id is its title, which would change with the language."""

    def __init__(self) -> None:
        super().__init__()
        assemble(self)

    def createInstance(self) -> MainJob:
        return MainJob()

    def name(self) -> str:
        return MAIN_JOB

    def shortDescription(self) -> str:
        return HELP.split("\n\n")[0]

    def shortHelpString(self) -> str:
        return HELP.replace("\n\n", "\n")

    def svgIconPath(self) -> str:
        return str(ICONS / "waterloss.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        values = dict(parameters)
        for name in _OPTIONAL:
            values[f"losses:{name}"] = values.get(f"losses:{name}") or QgsProcessing.TEMPORARY_OUTPUT
        # METERS is the layer of meters to build into the model. Everywhere else it is the register, so it may be here.
        meters = self.parameterAsSource(values, "METERS", context) if values.get("METERS") else None
        if meters is not None and not values.get("METER_REGISTER"):
            sided = {"from_zone", "to_zone"} & {name.lower() for name in meters.fields().names()}
            if sided or meters.wkbType() == QgsWkbTypes.Type.NoGeometry:
                values["METER_REGISTER"] = values.pop("METERS")
        from ..algorithms.common.places import as_one_run

        with as_one_run(self, values, context, feedback):
            return super().processAlgorithm(values, context, feedback)

    # A model prepares its steps in the background, too late for a first import of the libraries.
    prepareAlgorithm = Adapter.prepareAlgorithm

"""The base of every algorithm. It adds no parameters: each algorithm lists its own."""

from __future__ import annotations

from abc import abstractmethod
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import WaterLossError
from ...core.text import tr
from .libraries import import_libraries, keep_proj_context

if TYPE_CHECKING:
    from .inputs import Inputs
    from .outputs import Outputs

ICONS = Path(__file__).parents[2] / "icons"
GROUPS = {
    "model": tr("1 Model"),
    "losses": tr("2 Losses"),
    "leaks": tr("3 Leaks"),
    "pressure": tr("4 Pressure"),
    "report": tr("5 Report"),
}


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses set the four names, and define `initAlgorithm` and `compute`.

    Their modules load with QGIS, so they import pandas, and whatever needs it, inside `compute`.
    """

    NAME: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[str]
    #: Paragraphs, separated by blank lines.
    HELP: ClassVar[str]

    @abstractmethod
    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        """Compute, hand what is to be written to `outputs`, and return the headline numbers."""

    def add(self, *definitions: Any) -> None:
        for definition in definitions:
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                self.addParameter(definition)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # This runs on the main thread, where the first import of a compiled library is safe.
        try:
            import_libraries()
        except WaterLossError as error:
            raise QgsProcessingException(str(error)) from None
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from .inputs import Inputs
        from .outputs import Outputs

        keep_proj_context()
        try:
            inputs = Inputs(self, parameters, context, feedback or QgsProcessingFeedback())
            outputs = Outputs(inputs)
            headline = self.compute(inputs, outputs)
            return {**headline, **outputs.write(), "NOTICE_CODES": " ".join(inputs.progress.codes)}
        except WaterLossError as error:
            raise QgsProcessingException(str(error)) from None

    def createInstance(self) -> Algorithm:
        return type(self)()

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return self.TITLE

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return GROUPS[self.GROUP]

    def shortDescription(self) -> str:
        return self.HELP.split("\n\n")[0]

    def shortHelpString(self) -> str:
        return self.HELP.replace("\n\n", "\n")

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.GROUP}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

"""How an algorithm presents itself in the toolbox."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ...core.text import tr

ICONS = Path(__file__).parents[2] / "icons"
#: Called whenever QGIS asks for an algorithm, as it does for each dialog. A model's steps count too.
ON_CREATION: list[Callable[[], None]] = []
GROUPS = {
    "model": tr("1 Model"),
    "losses": tr("2 Losses"),
    "leaks": tr("3 Leaks"),
    "pressure": tr("4 Pressure"),
    "planning": tr("5 Planning"),
    "report": tr("6 Report"),
}


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses set the four names."""

    NAME: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[str]
    #: Paragraphs, separated by blank lines.
    HELP: ClassVar[str]

    def add(self, *definitions: Any) -> None:
        for definition in definitions:
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                self.addParameter(definition)

    def createInstance(self) -> Algorithm:
        for tell in ON_CREATION:
            tell()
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

"""The installer as an algorithm, for computers that are set up by script."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
)

from ...algorithms.common.base import Algorithm
from ...core.errors import Cancelled, WaterLossError
from ...core.progress import Progress
from ...core.text import tr
from . import folder


class InstallLibraries(Algorithm):
    """No adapter: a workflow needs the very libraries that this installs."""

    NAME = "installlibraries"
    GROUP = "waterloss"
    TITLE = tr("Install libraries")
    HELP = tr(
        "Installs the Python libraries that this QGIS lacks into your QGIS profile, with pip.\n\n"
        "It needs no administrator's rights, and never replaces the numpy, scipy or GDAL of QGIS. Without your "
        "consent it only says what is missing."
    )

    def group(self) -> str:
        return tr("Setup")

    def initAlgorithm(self, config: Any = None) -> None:
        wheels = QgsProcessingParameterFile(
            "WHEELS", tr("Folder of wheels"), QgsProcessingParameterFile.Behavior.Folder, optional=True
        )
        wheels.setHelp(tr("For a computer that is offline. If empty, the libraries are downloaded."))
        consent = QgsProcessingParameterBoolean("CONSENT", tr("I agree to install the missing libraries"), False)
        consent.setHelp(tr("With the libraries they need."))
        self.add(consent, wheels, QgsProcessingOutputString("INSTALLED", tr("Libraries installed")))

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        from .interpreter import proxy_address

        self._proxy = proxy_address()
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from .install import install, needs_restart, offline_route
        from .needs import Needs

        feedback = feedback or QgsProcessingFeedback()
        if not self.parameterAsBoolean(parameters, "CONSENT", context):
            if missing := Needs.on(sys.path).names:
                cause = tr("These Python libraries are missing: {names}.", names=missing)
                raise QgsProcessingException(f"{cause} {tr('Set CONSENT to install them.')}\n\n{offline_route()}")
            feedback.pushInfo(tr("All the libraries are there."))
            return {"INSTALLED": ""}
        wheels = self.parameterAsFile(parameters, "WHEELS", context)
        progress = Progress(
            lambda done: feedback.setProgress(100 * done), feedback.pushInfo, is_cancelled=feedback.isCanceled
        )
        try:
            installed = install(Path(wheels) if wheels else None, progress, self._proxy)
        except Cancelled as error:
            raise QgsProcessingException(str(error)) from None
        except WaterLossError as error:
            raise QgsProcessingException(f"{error}\n\n{offline_route()}") from None
        folder.activate()
        if needs_restart(installed):
            feedback.pushWarning(tr("The libraries are installed. Restart QGIS to use them."))
        return {"INSTALLED": " ".join(installed)}

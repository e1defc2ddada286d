"""The Processing provider."""

from __future__ import annotations

import pkgutil

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import algorithms
from ..algorithms.common.base import ICONS, Algorithm
from ..core.text import tr
from .installer.algorithm import InstallLibraries
from .main_job import MainJob


def algorithm_classes() -> list[type[Algorithm]]:
    """The algorithm in each module of `algorithms`, so that adding one is adding a file."""
    names = [module.name for module in pkgutil.iter_modules(algorithms.__path__) if not module.ispkg]
    # Not importlib: QGIS unloads only what went through __import__, and a stale module would hide its algorithm.
    modules = [__import__(f"{algorithms.__name__}.{name}", fromlist=["*"]) for name in names]
    return [
        member
        for module in modules
        for member in vars(module).values()
        if isinstance(member, type) and issubclass(member, Algorithm) and member.__module__ == module.__name__
    ]


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "waterloss"

    def name(self) -> str:
        return tr("Water Loss Analysis")

    def svgIconPath(self) -> str:
        return str(ICONS / "waterloss.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for algorithm in (*algorithm_classes(), InstallLibraries):
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            self.addAlgorithm(MainJob())

    def register(self) -> None:
        QgsApplication.processingRegistry().addProvider(self)
        # Only now can a model find its steps.
        self.addAlgorithm(MainJob())
        self.algorithmsLoaded.emit()

"""Printing for the command and for scripts, where QGIS may not be running."""

from __future__ import annotations

import atexit
import os
import sys
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateTransformContext, QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.report.atlas.content import Content
from ...core.report.atlas.settings import Look
from ...core.text import tr
from .report import Printed, print_report


def print_headless(content: Content, look: Look, background: Iterable[Any] | str | Path, progress: Progress) -> Printed:
    _application()
    layers = [_opened(layer) for layer in ([background] if isinstance(background, (str, Path)) else background)]
    return print_report(content, look, layers, progress, QgsCoordinateTransformContext())


@cache
def _application() -> QCoreApplication:
    if running := QCoreApplication.instance():
        return running
    # Only here: on Windows and macOS the offscreen platform has no fonts, and their own needs no display.
    if sys.platform not in ("win32", "darwin"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    atexit.register(application.exitQgis)
    return application


def _opened(source: Any) -> QgsMapLayer:
    if isinstance(source, QgsMapLayer):
        return source
    for kind in (QgsVectorLayer, QgsRasterLayer):
        if (layer := kind(str(source), Path(source).stem)).isValid():
            return layer
    raise InputError(tr("QGIS cannot open {path}, given as BACKGROUND. Give a vector or raster file.", path=source))

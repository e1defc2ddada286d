"""Opening the panel. Its libraries must first be imported on the main thread, which takes a second or two."""

from __future__ import annotations

import gc
import sys
import threading
import time
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEventLoop, Qt
from qgis.PyQt.QtWidgets import QApplication

from ...algorithms.common.libraries import import_libraries

if TYPE_CHECKING:
    from .dock import Panel

#: Where a project names its study.
STUDY_ENTRY = ("waterloss", "study")
_BREATH_S = 0.03


def study_of(project: QgsProject) -> Path | None:
    written = project.readEntry(*STUDY_ENTRY)[0]
    return Path(project.readPath(written)) if written else None


class _Breathing:
    """A finder that finds nothing, but lets the window repaint between modules.

    Clicks wait, since one might start an algorithm that needs a library which is only half there.
    """

    def __init__(self) -> None:
        self._due = time.monotonic() + _BREATH_S

    def find_spec(self, *_: Any) -> None:
        if threading.current_thread() is threading.main_thread() and time.monotonic() > self._due:
            self._due = float("inf")
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            self._due = time.monotonic() + _BREATH_S


def new_panel(iface: Any) -> Panel:
    """Raises `WaterLossError` if a library is missing."""
    finder: Any = _Breathing()
    sys.meta_path.insert(0, finder)
    QApplication.setOverrideCursor(Qt.CursorShape.BusyCursor)
    try:
        import_libraries()
        from .dock import Panel
    finally:
        QApplication.restoreOverrideCursor()
        sys.meta_path.remove(finder)
    # A full collection stops every thread, and would spend a quarter of a second on these modules' objects.
    gc.freeze()
    return Panel(iface)

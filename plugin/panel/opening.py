"""Importing what the panel needs, a little at a time between events."""

from __future__ import annotations

import gc
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...algorithms.common.libraries import import_libraries
from ...core.errors import WaterLossError

#: Where a project names its study.
STUDY_ENTRY = ("waterloss", "study")
#: For the main thread, where that is safe. An import cannot be paused, so each follows its parts. Some may be absent.
_LIBRARY_PARTS = """
    numpy numpy.random numpy.ma dateutil.parser pytz pyarrow numexpr bottleneck pandas
    scipy.sparse scipy.linalg scipy.special scipy.spatial scipy.optimize scipy.interpolate scipy.integrate
    scipy.ndimage scipy.fft pydoc scipy.stats shapely pyproj geopandas pyogrio jinja2 lxml.etree PIL.Image openpyxl
    pyparsing matplotlib matplotlib.ft2font matplotlib.font_manager matplotlib.patches matplotlib.collections
    matplotlib.axis matplotlib.axes matplotlib.figure
"""
#: These take too long for one slice: the second reads every font of the machine, once. Neither brings a native library
#: with a state of its own, as numpy, scipy and the libraries of maps do. Whoever imports one meanwhile waits for it.
_ON_A_THREAD = ("pandas", "matplotlib.font_manager")
_PLUGIN, _DOCK = __name__.rsplit(".", 3)[0], f"{__package__}.dock"
_SLICE_S, _PAUSE_MS = 0.03, 1


def study_of(project: QgsProject) -> Path | None:
    written = project.readEntry(*STUDY_ENTRY)[0]
    return Path(project.readPath(written)) if written else None


class Loader(QObject):
    """The main thread leaves no module half run between events, so the user may do anything meanwhile."""

    #: `dock` can now be imported at no cost.
    loaded = pyqtSignal()
    #: With the reason why a library is of no use.
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._steps: Iterator[None] | None = None
        self._threads: list[threading.Thread] = []
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._step)

    def start(self) -> None:
        if self._steps is None:
            self._steps = _steps(self._threads)
            self._timer.start(_PAUSE_MS)

    def close(self) -> None:
        self._timer.stop()
        for thread in self._threads:
            thread.join()
        gc.unfreeze()

    def _step(self) -> None:
        steps: Any = self._steps
        self._steps, collects = None, gc.isenabled()
        # A full collection stops every thread, and would spend a quarter of a second on these modules' objects.
        gc.disable()
        try:
            next(steps)
        except StopIteration:
            self.loaded.emit()
        except WaterLossError as error:
            self.failed.emit(str(error))
        else:
            self._steps = steps
            self._timer.start(_PAUSE_MS)
        finally:
            gc.freeze()
            if collects:
                gc.enable()


def _steps(threads: list[threading.Thread]) -> Iterator[None]:
    for name in (name for name in _LIBRARY_PARTS.split() if name not in sys.modules):
        if name in _ON_A_THREAD:
            threads.append(thread := threading.Thread(target=_try_import, args=(name,), daemon=True))
            thread.start()
            while thread.is_alive():
                thread.join(_SLICE_S)
                yield
        else:
            _try_import(name)
            yield
    import_libraries()
    wanted, finder = [_DOCK], _Deadline()
    while wanted:
        try:
            finder.import_briefly(wanted[-1])
            wanted.pop()
        except _NotNow as stop:
            wanted.append(stop.args[0])
        yield


def _try_import(name: str) -> None:
    # `import_libraries` meets the same fault, and says what to do.
    with suppress(Exception):
        __import__(name)


class _NotNow(Exception):
    pass


class _Deadline:
    """A finder that gives up at the first of our own modules that is asked for too late.

    Python forgets the modules that were waiting for it. They have only run their imports, and can begin again.
    """

    def __init__(self) -> None:
        self._due, self._begun = 0.0, set[str]()

    def import_briefly(self, name: str) -> None:
        finder: Any = self
        self._due = time.monotonic() + _SLICE_S
        self._begun.add(name)
        sys.meta_path.insert(0, finder)
        try:
            __import__(name)
        finally:
            sys.meta_path.remove(finder)

    def find_spec(self, name: str, *_: Any) -> None:
        is_late = threading.current_thread() is threading.main_thread() and time.monotonic() > self._due
        if is_late and name.startswith(f"{_PLUGIN}.") and name not in self._begun:
            raise _NotNow(name)

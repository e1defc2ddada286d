"""The panel's work, one piece at a time, on QGIS's task manager."""

from __future__ import annotations

import threading
import traceback
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.common.libraries import keep_proj_context
from ...core.errors import Cancelled, WaterLossError
from ...core.progress import Progress
from ...core.text import tr

Work = Callable[[Progress], Any]
#: For a cancelled task to end. Only a database or a disk that does not answer takes so long.
_PATIENCE_S = 20


@dataclass(eq=False)
class _Piece:
    title: str
    work: Work
    #: Given the result, on the main thread. None once nobody wants it.
    done: Callable[[Any], None] | None
    #: Housekeeping: the user did not ask for it, and cannot cancel it.
    quiet: bool


class _Task(QgsTask):
    said = pyqtSignal(str)
    ended = pyqtSignal()

    def __init__(self, piece: _Piece) -> None:
        flags = QgsTask.Flag.CanCancel
        # So that housekeeping never holds up quitting. Older QGIS has only the first.
        for name in ("CancelWithoutPrompt", "Hidden", "Silent") if piece.quiet else ("Silent",):
            flags |= getattr(QgsTask.Flag, name, flags)
        super().__init__(piece.title, flags)
        self.piece, self.stop = piece, threading.Event()
        self.at_work = threading.Lock()
        self.result: Any = None
        self.error: WaterLossError | None = Cancelled(tr("Cancelled. Nothing was written."))

    def cancel(self) -> None:
        self.stop.set()
        super().cancel()

    def run(self) -> bool:
        with self.at_work:
            if not self.stop.is_set():
                self._work()
        return True

    def _work(self) -> None:
        try:
            keep_proj_context()
            progress = Progress(
                lambda done: self.setProgress(100 * done), self.said.emit, is_cancelled=self.stop.is_set
            )
            self.result, self.error = self.piece.work(progress), None
        except WaterLossError as error:
            # Their frames may hold a layer's iterator, and with it one of QGIS's few connections to that source.
            error.__cause__ = error.__context__ = None
            self.error = error.with_traceback(None)
        except Exception as error:  # Else it would end QGIS.
            QgsMessageLog.logMessage(traceback.format_exc(), "Water Loss Analysis", Qgis.MessageLevel.Critical)
            self.error = WaterLossError(tr("A fault of the plugin: {reason}. See Log Messages.", reason=repr(error)))

    def forget(self) -> None:
        """Let go of the layers' sources here, not on whichever thread next collects garbage, or after QGIS's end."""
        self.piece, self.result = replace(self.piece, work=bool, done=None), None

    def finished(self, result: bool) -> None:
        self.ended.emit()


class Worker(QObject):
    #: Work began or ended.
    changed = pyqtSignal()
    advanced = pyqtSignal(float)
    said = pyqtSignal(str)
    failed = pyqtSignal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._waiting: list[_Piece] = []
        self._task: _Task | None = None
        self._is_closed = False

    @property
    def is_idle(self) -> bool:
        return not self._pieces()

    @property
    def is_busy(self) -> bool:
        """With something that the user asked for."""
        return any(not piece.quiet for piece in self._pieces())

    def has(self, title: str) -> bool:
        return any(piece.title == title for piece in self._pieces())

    def do(self, title: str, work: Work, done: Callable[[Any], None], quiet: bool = False) -> None:
        self._waiting.append(_Piece(title, work, done, quiet))
        self._next()

    def cancel(self) -> None:
        self._waiting = [piece for piece in self._waiting if piece.quiet]
        if self._task is not None and not self._task.piece.quiet:
            self._task.cancel()
        self.changed.emit()

    def drop(self, title: str = "") -> None:
        """Stop the work of this title, or all, and never report it."""
        self._waiting = [piece for piece in self._waiting if title and piece.title != title]
        if self._task is not None and title in ("", self._task.piece.title):
            self._task.piece.done = None
            self._task.cancel()

    def wait(self) -> None:
        """For a dropped task to end."""
        if self._task is not None and self._task.at_work.acquire(timeout=_PATIENCE_S):
            self._task.at_work.release()

    def close(self) -> None:
        """So that no task is still at work when QGIS unloads the plugin, or takes down Python and its providers."""
        self._is_closed = True
        self.blockSignals(True)
        self.drop()
        self.wait()
        if self._task is not None:
            self._task.forget()

    def _pieces(self) -> list[_Piece]:
        return self._waiting + ([] if self._task is None else [self._task.piece])

    def _next(self) -> None:
        if self._task is None and self._waiting and not self._is_closed:
            task = self._task = _Task(self._waiting.pop(0))
            task.ended.connect(self._ended)
            task.progressChanged.connect(self.advanced)
            if not task.piece.quiet:
                task.said.connect(self.said)
                self.said.emit(task.piece.title)
            QgsApplication.taskManager().addTask(task)
        self.changed.emit()

    def _ended(self) -> None:
        task: Any = self._task
        self._task = None
        if task.stop.is_set() and task.piece.done is not None:
            # QGIS may have cancelled it in order to quit, and would then ask about the next.
            self._waiting = [piece for piece in self._waiting if piece.quiet]
        try:
            if task.piece.done is not None and task.error is not None:
                self.failed.emit(task.error)
            elif task.piece.done is not None:
                if not task.piece.quiet:
                    self.said.emit("")
                task.piece.done(task.result)
        finally:
            task.forget()
            self._next()

"""Layouts and projects may be touched only on the main thread, and algorithms and models run on others."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ...core.progress import Progress

T = TypeVar("T")
_POLL_S = 0.1
# An errand outlives a caller that is cancelled while it is still queued.
_queued: set[_Errand] = set()


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, work: Callable[[], Any]) -> None:
        super().__init__()
        self._work = work
        self.outcome: Future[Any] = Future()

    @pyqtSlot()
    def run(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(self._work())
            except Exception as error:  # Raised again in the caller's thread.
                self.outcome.set_exception(error)
        _queued.discard(self)


def on_main_thread(work: Callable[[], T], progress: Progress) -> T:
    """Wait for the result. A cancel ends the wait, since a QGIS that is closing waits for its tasks in turn."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        return work()
    errand = _Errand(work)
    errand.moveToThread(main)
    errand.sent.connect(errand.run, Qt.ConnectionType.QueuedConnection)
    _queued.add(errand)
    errand.sent.emit()
    while not wait([errand.outcome], _POLL_S).done:
        if progress.is_cancelled() and errand.outcome.cancel():
            progress.check()
    return errand.outcome.result()

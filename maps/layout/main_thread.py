"""Layouts and projects may be touched only on the main thread, and algorithms and models run on others."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from functools import partial
from typing import Any, TypeVar

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ...core.progress import Progress

T = TypeVar("T")
_POLL_S, _PATIENCE_S = 0.1, 5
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


def _sent(work: Callable[[], Any]) -> _Errand:
    errand = handed_over(_Errand(work))
    errand.sent.connect(errand.run, Qt.ConnectionType.QueuedConnection)
    _queued.add(errand)
    errand.sent.emit()
    return errand


def _is_main() -> bool:
    return QThread.currentThread() == QCoreApplication.instance().thread()


def discard(thing: QObject) -> None:
    """How to be rid of a layer or provider in a background run.

    When a QObject that QGIS made is deleted on another thread, PyQt hears of it later, by its address. It then marks
    as deleted whatever has taken that address meanwhile.
    """
    if _is_main():
        sip.delete(thing)
    else:
        _sent(partial(sip.delete, handed_over(thing)))


def discard_now(things: Iterable[QObject]) -> None:
    """Wait until they are gone, and their files closed. Not for ever, since a QGIS that is closing waits in turn."""
    for thing in things:
        discard(thing)
    if not _is_main():
        # Errands run in the order sent.
        wait([_sent(lambda: None).outcome], _PATIENCE_S)


def handed_over(thing: Any) -> Any:
    """Make it the main thread's, or PyQt would leave its deletion to this one."""
    thing.moveToThread(QCoreApplication.instance().thread())
    return thing


@contextmanager
def scratch(layer: T) -> Iterator[T]:
    """A layer for the length of the block."""
    try:
        yield layer
    finally:
        discard(layer)


def on_main_thread(work: Callable[[], T], progress: Progress) -> T:
    """Wait for the result. A cancel ends the wait, since a QGIS that is closing waits for its tasks in turn."""
    if _is_main():
        return work()
    errand = _sent(work)
    while not wait([errand.outcome], _POLL_S).done:
        if progress.is_cancelled() and errand.outcome.cancel():
            progress.check()
    return errand.outcome.result()

"""What keeps a city's runs short: a second thread, and fewer sweeps of Python's garbage collector."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from threading import Event
from typing import TypeVar

from .progress import Progress

T = TypeVar("T")
_POLL_S = 0.05
#: Collections of the middle generation between two full ones. Python's own number is 10.
_RARELY = 1000


@contextmanager
def meanwhile(work: Callable[[Progress], T], progress: Progress) -> Iterator[Callable[[], T]]:
    """Do `work` on another thread, and give a function that waits for its result. It must touch nothing of QGIS.

    Its notices are lost. Leaving the block cancels it, and waits until it has stopped.
    """
    left = Event()
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(work, Progress(is_cancelled=left.is_set))

        def result() -> T:
            while not wait([running], _POLL_S).done:
                progress.check()
            return running.result()

        try:
            yield result
        finally:
            left.set()


@contextmanager
def few_collections() -> Iterator[None]:
    """A full collection visits every shape in memory, and Python starts one whenever they have grown by a quarter."""
    usual = gc.get_threshold()
    gc.set_threshold(*usual[:2], _RARELY)
    try:
        yield
    finally:
        # Of runs that overlap, only the first saw the usual numbers.
        if usual[2] != _RARELY:
            gc.set_threshold(*usual)

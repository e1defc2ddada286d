"""Every measurement runs in a new process, so that its peak memory is its own."""

from __future__ import annotations

import multiprocessing
import resource
import statistics
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from .job import Side


def apart(function: Callable[..., Any], *arguments: Any, timeout_s: float | None = None) -> tuple[Any, float]:
    """The function's result, and the peak memory in MB."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply_async(_with_peak, (function, *arguments)).get(timeout_s)


def _with_peak(function: Callable[..., Any], *arguments: Any) -> tuple[Any, float]:
    result = function(*arguments)
    return result, max(
        resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)
    ) / 1024


def measure(side: Side, folder: Path) -> float:
    """The median seconds. A first call, which imports libraries and warms caches, is not counted unless it is alone."""
    work = side(folder)
    seconds = []
    for _ in range(work.repeats + (work.repeats > 1)):
        start = time.perf_counter()
        work.call()
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds[-work.repeats :]) * work.scale

"""Every measurement runs in a new process, so that its peak memory is its own."""

from __future__ import annotations

import multiprocessing
import resource
import statistics
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from .job import Side, looks


class Timing(NamedTuple):
    seconds: float
    cpu_s: float
    #: The longest time without a look for a cancel; None for what is no algorithm of the plugin.
    wait_s: float | None


def apart(function: Callable[..., Any], *arguments: Any, timeout_s: float | None = None) -> tuple[Any, float]:
    """The function's result, and the peak memory in MB."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply_async(_with_peak, (function, *arguments)).get(timeout_s)


def _with_peak(function: Callable[..., Any], *arguments: Any) -> tuple[Any, float]:
    result = function(*arguments)
    return result, max(
        resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)
    ) / 1024


def timed(call: Callable[[], object]) -> Timing:
    looks[:], cpu = [time.perf_counter()], _cpu_s()
    call()
    moments = sorted([*looks, time.perf_counter()])
    wait_s = max(after - before for before, after in zip(moments, moments[1:]))
    return Timing(moments[-1] - moments[0], _cpu_s() - cpu, wait_s if len(moments) > 2 else None)


def _cpu_s() -> float:
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def measure(side: Side, folder: Path, once: bool = False) -> Timing:
    """The median call. A first, which imports modules and warms caches, is not counted unless it is alone."""
    work = side(folder)
    repeats = 1 if once else work.repeats
    timings = [timed(work.call) for _ in range(repeats + (repeats > 1))][-repeats:]
    seconds, cpu_s = (statistics.median(each[place] for each in timings) * work.scale for place in (0, 1))
    return Timing(seconds, cpu_s, max((each.wait_s for each in timings if each.wait_s), default=None))

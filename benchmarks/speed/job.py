"""What a benchmark is made of."""

from __future__ import annotations

import importlib
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

SHARED = Path(__file__).resolve().parents[3] / "shared"
#: The plugin that this process measures.
package = __name__.partition(".")[0]
#: The moments at which an algorithm looked for a cancel.
looks: list[float] = []


class Absent(Exception):
    """What a side needs is not on this machine. The message says how to get it."""


@dataclass(frozen=True)
class Work:
    """`call` is timed. Where it does only a sample of the job, its time is multiplied by `scale`."""

    call: Callable[[], object]
    scale: float = 1.0
    repeats: int = 5


#: Prepares, untimed, in a scratch folder that the sides of a job share.
Side = Callable[[Path], Work]


@dataclass(frozen=True)
class Peer:
    name: str
    side: Side
    #: The least ratio of its time to ours; None for a peer that is shown only as a limit.
    target: float | None
    #: For a slow one: a single call, with none to warm up.
    once: bool = False


@dataclass(frozen=True)
class Job:
    name: str
    ours: Side
    peers: tuple[Peer, ...]
    #: Writes the inputs, in a process of its own so that its memory is not counted.
    prepare: Callable[[Path], object] = Path.exists


def network_file(name: str) -> Path:
    return SHARED / "data" / "inp" / f"{name}.inp"


def module(name: str) -> Any:
    return importlib.import_module(f"{package}.{name}")


def algorithm(name: str, **parameters: object) -> Callable[[], dict]:
    """A whole Processing algorithm, from its files to its files, in a QGIS that is already started."""
    from qgis import processing
    from qgis.core import QgsProcessingFeedback

    class Watching(QgsProcessingFeedback):
        def isCanceled(self) -> bool:
            looks.append(time.perf_counter())
            return False

    module("examples.headless").start_qgis()
    # QGIS does this once a session, before the first run's task starts, so no single call should be charged with it.
    module("algorithms.common.libraries").import_libraries()
    values = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    return lambda: processing.run(name, values, feedback=Watching())

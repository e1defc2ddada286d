"""What a benchmark is made of."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

SHARED = Path(__file__).resolve().parents[3] / "shared"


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


@dataclass(frozen=True)
class Job:
    name: str
    ours: Side
    peers: tuple[Peer, ...]
    #: Writes the inputs, in a process of its own so that its memory is not counted.
    prepare: Callable[[Path], object] = Path.exists


def network_file(name: str) -> Path:
    return SHARED / "data" / "inp" / f"{name}.inp"


def algorithm(name: str, **parameters: object) -> Callable[[], dict]:
    """A whole Processing algorithm, from its files to its files, in a QGIS that is already started."""
    from qgis import processing

    from ...examples.headless import start_qgis

    start_qgis()
    values = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    return lambda: processing.run(name, values)

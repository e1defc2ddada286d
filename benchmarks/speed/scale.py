"""The chain from layers to losses on a synthetic city."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from .job import algorithm
from .layers import analyse_call, attach_call, build_call
from .processes import Timing, timed

#: The least ratio of the release's time to ours.
TARGET = 2


@dataclass(frozen=True)
class City:
    name: str
    pipes: int
    customers: int
    one_grid: bool = False


CITIES = (City("city of districts", 200_000, 1_000_000), City("single grid", 50_000, 250_000, one_grid=True))


def run_chain(folder: Path) -> list[Timing]:
    calls = {"buildmodel": build_call, "attachcustomers": attach_call, "analyselosses": analyse_call}
    return [timed(algorithm(f"waterloss:{name}", **call(folder))) for name, call in calls.items()]

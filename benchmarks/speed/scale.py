"""The chain from layers to losses on a synthetic city, and the longest wait for a cancel on the way."""

from __future__ import annotations

import time
from pathlib import Path

from .job import algorithm
from .layers import attach_call, build_call

PIPES, CUSTOMERS = 200_000, 1_000_000


def run_chain(folder: Path) -> dict[str, tuple[float, float]]:
    """For each algorithm: its seconds, and the longest that it went without looking for a cancel."""
    from ...core.progress import Progress

    looks: list[float] = []
    check = Progress.check

    def timed_check(progress: Progress) -> None:
        looks.append(time.perf_counter())
        check(progress)

    Progress.check = timed_check
    results = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "PIPE_LOSSES", "ZONE_LOSSES")}
    inputs = {"MODEL": folder / "attached.gpkg", "INFLOW": folder / "inflow.csv", "FLOW_UNIT": "m3/d"}
    calls = {
        "buildmodel": build_call(folder),
        "attachcustomers": attach_call(folder),
        "analyselosses": {**inputs, **results, "REPORT": folder / "report.html"},
    }
    times = {}
    for name, parameters in calls.items():
        call = algorithm(f"waterloss:{name}", **parameters)
        looks[:] = [time.perf_counter()]
        call()
        looks.append(time.perf_counter())
        times[name] = (looks[-1] - looks[0], max(after - before for before, after in zip(looks, looks[1:])))
    return times

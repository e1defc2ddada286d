"""Optimise pressure with one new valve: its time on Net6, and its saving on L-Town beside the release's."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from .hydraulics import AREA, EXPANSION, _wntr_read_and_day
from .job import Absent, Job, Peer, Work, algorithm, network_file

SAVING_JOB = "optimisepressure L-TOWN, its first 24 hours"


def _write_leaking(name: str, folder: Path) -> Path:
    from ...tests.support.epanet23 import with_leakage

    if not network_file(name).exists():
        raise Absent(f"needs {network_file(name)}")
    return with_leakage(network_file(name), folder / "leaking.inp", AREA, EXPANSION)


def _optimise(folder: Path, **more: object) -> Work:
    layers = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "VALVES", "SAVINGS", "CRITICAL_POINTS")}
    inputs = {"MODEL": folder / "leaking.inp", "NEW_VALVES": 1, **more}
    return Work(algorithm("waterloss:optimisepressure", **inputs, **layers, REPORT=folder / "report.html"), repeats=1)


def ltown_saving_m3d(folder: Path) -> float:
    _write_leaking("L-TOWN", folder)
    return _optimise(folder, MIN_PRESSURE=20, DAYS=1).call()["SAVING_M3D"]  # type: ignore[index]


JOBS = (
    Job(
        "optimisepressure Net6",
        _optimise,
        (Peer("WNTR read and day", partial(_wntr_read_and_day, "Net6"), 1 / 60),),
        partial(_write_leaking, "Net6"),
    ),
)

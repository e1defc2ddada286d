"""Sensitivities against central differences in EPANET 2.3: python -m waterloss.benchmarks.accuracy.sensitivities"""

from __future__ import annotations

import tempfile
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import epanet.toolkit as en
import numpy as np
import pandas as pd

from ...core.hydraulics.sensitivity import moment_at
from ...core.leaks.detection import sensitivity_table
from ...core.leaks.sites import loggers_at
from ...core.network.storage import read_model
from ...core.progress import Progress
from ...core.tables.units import HOUR_S
from .leak_cases import INP

CASES = INP.parents[1] / "cases"
#: Each with its hour, and a step in L/s that is small beside the flows in its pipes, yet above EPANET's rounding.
NETWORKS = {
    "grid30": (CASES / "grid30.inp", 0, 0.05),
    "Net3": (INP / "Net3.inp", 3, 0.05),
    "C-Town": (INP / "CTOWN.inp", 3, 0.05),
    "L-Town": (INP / "L-TOWN.inp", 3, 0.01),
    "Tabriz": (CASES / "tabriz.inp", 0, 0.01),
}
LOGGERS = 30


class Paused:
    """EPANET 2.3 at one moment of a run, in m and L/s."""

    def __init__(self, project: Any) -> None:
        self.project = project

    def pressures_m(self, nodes: Sequence[str], leak_at: str = "", leak_lps: float = 0.0) -> np.ndarray:
        project = self.project
        if leak_at:
            node = en.getnodeindex(project, leak_at)
            en.adddemand(project, node, leak_lps / en.getoption(project, en.DEMANDMULT), "steady", "")
        for _ in range(4):
            en.runH(project)
        values = np.array([en.getnodevalue(project, en.getnodeindex(project, name), en.PRESSURE) for name in nodes])
        if leak_at:
            en.deletedemand(project, node, en.getnumdemands(project, node))
        return values


@contextmanager
def paused(path: Path, hour: int) -> Iterator[Paused]:
    project = en.createproject()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            en.open(project, str(path), str(Path(folder) / "report"), "")
            en.setflowunits(project, en.LPS)
            en.setstatusreport(project, 0)
            for option, value in ((en.PRESS_UNITS, en.METERS), (en.ACCURACY, 1e-4), (en.UNBALANCED, 0)):
                en.setoption(project, option, value)
            en.settimeparam(project, en.DURATION, (hour + 1) * HOUR_S)
            en.addpattern(project, "steady")
            en.openH(project)
            en.initH(project, 0)
            while en.runH(project) < hour * HOUR_S:
                en.nextH(project)
            yield Paused(project)
        finally:
            en.deleteproject(project)


def errors_pct(ours: pd.DataFrame, path: Path, hour: int, step_lps: float) -> tuple[float, float]:
    """Of a matrix of junctions by loggers: the error of the whole, and the worst over its logger's largest entry."""
    with paused(path, hour) as engine:
        up, down = (
            np.array([engine.pressures_m(list(ours.columns), node, flow) for node in ours.index])
            for flow in (step_lps, -step_lps)
        )
    expected = (up - down) / (2 * step_lps)
    error, size = ours.to_numpy() - expected, np.abs(expected).max(axis=0)
    # A logger that a valve holds at its setting answers nothing.
    worst = (np.abs(error) / np.maximum(size, 1e-3 * size.max())).max()
    return float(100 * np.linalg.norm(error) / np.linalg.norm(expected)), float(100 * worst)


def main() -> None:
    for name, (path, hour, step_lps) in NETWORKS.items():
        network = read_model(path, Progress())
        loggers = loggers_at(network, np.linspace(0, len(network.junctions) - 1, LOGGERS).astype(int))
        with moment_at(network, hour * HOUR_S, Progress()) as moment:
            ours = sensitivity_table(moment, loggers, Progress())[0].set_index("node")
        whole, worst = errors_pct(ours, path, hour, step_lps)
        print(f"{name}: {len(ours)} junctions, whole matrix {whole:.3f} %, worst entry {worst:.2f} %")


if __name__ == "__main__":
    main()

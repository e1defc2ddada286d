"""L-Town with leakage, optimised, exported and run again in EPANET 2.3.

python -m waterloss.benchmarks.accuracy.pressure_ltown [DAYS]
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import pandas as pd

from ...tests.support import epanet23  # isort: skip  (EPANET 2.3 must load before 2.2)
from ...core.hydraulics.export import export_inp
from ...core.network.model import Network
from ...core.network.storage import read_model
from ...core.pressure.optimise.optimum import optimise, plan_name
from ...core.pressure.settings import SearchSettings, ServiceSettings, WorkCosts
from ...core.pressure.works import lowered
from ...core.progress import Progress
from ...core.tables.units import DAY_S
from .leak_cases import INP

LIMIT_M = 20.0


def in_epanet(network: Network) -> tuple[float, pd.Series]:
    """Leakage in m³/day, and the lowest pressure at each junction."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "model.inp"
        path.write_text(export_inp(network, Progress()), encoding="utf-8")
        run = epanet23.solve(path)
    days = network.options.duration_s / DAY_S
    return run.volume_m3(run.leak_lps).sum() / days, run.pressure_m[run.junctions].min()


def main(days: int = 7) -> None:
    network = read_model(INP / "L-TOWN.inp", Progress()).with_options(duration_s=days * DAY_S)
    network = network.with_(pipes=network.pipes.assign(leak_area=1.0, leak_expansion=0.02))
    now_m3d = in_epanet(network)[0]
    print(f"Leakage now: {now_m3d:.1f} m³/day\nplan | claimed, EPANET 2.3 (m³/day) | lowest pressure (m)", flush=True)

    def report(name: str, changed: Network, claimed_m3d: float = float("nan")) -> None:
        leak_m3d, lowest_m = in_epanet(changed)
        print(f"{name} | {claimed_m3d:.1f} {now_m3d - leak_m3d:.1f} | {lowest_m.min():.3f}", flush=True)

    # Pressure falls metre for metre with an equal lowering, so one correction finds the limit.
    drop_m = 8.0 + in_epanet(lowered(network, 8.0))[1].min() - LIMIT_M
    report(f"All PRVs lowered by {drop_m:.2f} m", lowered(network, drop_m))
    for settings in (SearchSettings(new_valves=2), SearchSettings(periods=4)):
        for plan in optimise(network, ServiceSettings(LIMIT_M), settings, WorkCosts(), Progress()).plans:
            exported = plan.network.with_options(accuracy=network.options.accuracy)
            report(f"{plan_name(plan)}, {settings.periods} a day", exported, plan.saving_m3d)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))

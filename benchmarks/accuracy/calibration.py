"""Whether calibration recovers known roughness: python -m waterloss.benchmarks.accuracy.calibration

The readings come from EPANET 2.3, on a network whose pipes of each diameter share an unknown factor on their C.
"""

from __future__ import annotations

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from ...core.calibration.analysis import Calibration, calibrate
from ...core.calibration.groups import pipe_groups
from ...core.calibration.settings import CalibrationOptions
from ...core.calibration.unknowns import ROUGHNESS
from ...core.hydraulics.export import export_inp
from ...core.monitoring.clock import match_readings
from ...core.network.model import Network
from ...core.network.storage import read_model
from ...core.progress import Progress
from ...core.tables.series import TimeSeries, read_series
from .leak_cases import C_TOWN, INP, L_TOWN, Town, generate

FIRST_SEED = 9000
#: Each with its number of cases.
TOWNS = {"L-Town": (L_TOWN, 6), "C-Town": (C_TOWN, 4)}


def fitted(network: Network, series: TimeSeries, flow_unit: str) -> Calibration:
    return calibrate(network, match_readings(network, series, flow_unit, Progress()), CalibrationOptions(), Progress())


def recovery(town: Town, seed: int) -> pd.DataFrame:
    """One row a group. On top of its factor, each pipe and each demand is off by up to 10 %, and use is noisy."""
    network = read_model(town.path, Progress())
    pipes, groups = network.pipes, pipe_groups(network, CalibrationOptions.group_by)
    names = sorted(set(groups))
    factors = pd.Series(np.random.default_rng(seed).uniform(0.65, 1.05, len(names)), names)
    true = network.with_(pipes=pipes.assign(roughness=pipes.roughness * factors[groups].to_numpy()))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "true.inp"
        path.write_text(export_inp(true, Progress()), encoding="utf-8")
        day = generate(replace(town, path=path), seed).reference
    assert day is not None
    result = fitted(network, day, "L/s")
    table = result.parameters[result.parameters.kind == ROUGHNESS]
    truth = table.before * factors[table.group].to_numpy()
    return table.assign(
        seed=seed,
        error_pct=100 * (table.after / truth - 1).abs(),
        in_margin=(table.after - truth).abs() <= table.margin,
        before_m=result.errors.before_m,
        after_m=result.errors.after_m,
    )


def main() -> None:
    network = read_model(L_TOWN.path, Progress())
    result = fitted(network, read_series(INP.parents[1] / "cases" / "ltown" / "reference.csv"), "m3/h")
    errors = (result.errors.before_m, result.errors.after_m, result.errors.no_offsets_m)
    print("L-Town reference day: {:.4f} m before, {:.4f} m after, {:.4f} m without offsets".format(*errors))
    for name in sys.argv[1:] or TOWNS:
        town, cases = TOWNS[name]
        table = pd.concat(recovery(town, FIRST_SEED + seed) for seed in range(cases))
        summary = table.groupby("status").agg(
            groups=("error_pct", "size"),
            within_5_pct=("error_pct", lambda errors: int((errors <= 5).sum())),
            median_pct=("error_pct", "median"),
            worst_pct=("error_pct", "max"),
            in_margin=("in_margin", "sum"),
        )
        errors_m = table.groupby("seed")[["before_m", "after_m"]].first()
        print(name, summary.round(1), errors_m.median().round(3), sep="\n")
        print("lower in", int((errors_m.after_m < errors_m.before_m).sum()), "of", cases, flush=True)


if __name__ == "__main__":
    main()

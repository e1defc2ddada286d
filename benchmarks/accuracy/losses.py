"""The figures of docs/validation/losses.md: python -m waterloss.benchmarks.accuracy.losses"""

from __future__ import annotations

import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from ...examples.headless import start_qgis
from ...examples.workspace import Workspace
from . import georgia_audits, night_bursts

DATA = Path(__file__).resolve().parents[3] / "shared" / "data"
SEEDS = range(21, 31)
#: The step detector's defaults were chosen on the nights before this date.
HELD_OUT = "2022-01-01"


def audits(work: Workspace) -> None:
    every = georgia_audits.compared(DATA / "georgia_audits.csv", work.run, work.folder)
    print(f"Real losses agree in {every.real_agrees.sum()} of {len(every)} audits")
    causes = ["real_agrees", "ili_agrees", "ili_agrees_unrounded", "private_pipe"]
    print(every[every.ILI.notna()].groupby(causes).size())


def bursts(work: Workspace, **parameters: Any) -> None:
    print(f"Night flow with {parameters or 'its defaults'}")
    path, run = DATA / "district_inflows.csv", partial(work.run, **parameters)
    nights, steps = night_bursts.analysed(path, run, work.folder)
    found = pd.concat(night_bursts.trial(path, nights, run, work.folder, seed) for seed in SEEDS)
    parts = {"all": "date.notna()", "chosen on": f"date < '{HELD_OUT}'", "held out": f"date >= '{HELD_OUT}'"}
    parts.update({zone: f"zone == '{zone}'" for zone in nights.zone.unique()})
    for name, test in parts.items():
        own = found.assign(date=found.start).query(test)
        print(
            f"{name}: {len(own)} bursts, {own.in_three_nights.mean():.1%} in three nights, "
            f"{own.in_three_usable.mean():.1%} in three usable nights; "
            f"{night_bursts.alarms_per_year(nights.query(test), steps.query(test)):.1f} alarms a year"
        )


if __name__ == "__main__":
    start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        audits(Workspace(Path(folder)))
        bursts(Workspace(Path(folder)))

"""Synthetic logs of the 30-node grid, solved by EPANET 2.3."""

import numpy as np
import pandas as pd

from support import epanet23
from support.data import CASES
from support.epanet23 import en

GRID = CASES / "grid30.inp"
LOGGERS = ["3", "6", "10", "14", "17", "20", "24", "25", "27", "29"]
SHAPE = np.array([3, 2, 2, 2, 3, 5, 8, 11, 11, 10, 10, 10, 10, 10, 9, 9, 9, 10, 11, 11, 9, 7, 5, 4]) / 11


def snapshot(leaks, loggers, path, day="2025-01-13"):
    """One row of pressures, with `leaks` as steady flows in L/s by node."""

    def prepare(project):
        for node, flow_lps in leaks.items():
            en.setbasedemand(project, en.getnodeindex(project, str(node)), 1, 50 + flow_lps)

    row = epanet23.solve(GRID, 0, prepare).pressure_m[[str(node) for node in loggers]]
    row.set_axis(pd.DatetimeIndex([day], name="time")).round(4).to_csv(path, date_format="%Y-%m-%d %H:%M")
    return path


def daily_model(path):
    """The grid with a daily pattern."""
    pattern = "[PATTERNS]\n1 " + " ".join(f"{factor:.4f}" for factor in SHAPE)
    path.write_text(GRID.read_text().replace("[END]", f"{pattern}\n[TIMES]\nDuration 24\n[END]"))
    return path


def day(model, leaks, date, seed, demand=1.0):
    """Half-hourly logs, with emitters of about the flows in `leaks`. Roughness and demands are off."""
    lasting, daily = np.random.default_rng(0), np.random.default_rng(seed)

    def prepare(project):
        for link in range(1, 51):
            en.setlinkvalue(project, link, en.ROUGHNESS, 0.26 * lasting.uniform(0.7, 1.3))
        for node in range(1, 31):
            en.setbasedemand(project, node, 1, 50 * demand * lasting.uniform(0.9, 1.1) * daily.normal(1, 0.005))
        for node, flow_lps in leaks.items():
            en.setnodevalue(project, en.getnodeindex(project, str(node)), en.EMITTER, flow_lps / 10)

    run = epanet23.solve(model, 23 * 3600, prepare)
    logs = run.pressure_m[LOGGERS].assign(P1=run.flow_lps.P1).loc[np.arange(48) // 2 * 3600]
    logs += daily.normal(0, [0.02] * len(LOGGERS) + [2.0], logs.shape)
    logs.index = pd.DatetimeIndex(pd.Timestamp(date) + pd.to_timedelta(np.arange(48) * 30, unit="min"), name="time")
    return logs.round(2), run.leak_lps[[str(node) for node in leaks]].mean().to_dict()

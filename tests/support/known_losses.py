"""Networks whose leakage EPANET 2.3 knows, and the logs that their meters would give."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from . import epanet23
from .data import CASES

START = pd.Timestamp("2024-03-04")
DAY = np.array([4, 3, 3, 3, 4, 7, 12, 16, 15, 13, 12, 12, 13, 12, 11, 10, 11, 13, 15, 14, 12, 9, 7, 5]) / 10.25

#: Two districts on a slope, in series, with a village upstream of the first meter. The inlet is drawn backwards.
TWO_DISTRICTS = """
[JUNCTIONS]
up 60 1
a1 55 2
a2 45 3
a3 35 2
b1 30 1
b2 15 2
b3 5 2
[RESERVOIRS]
lake 100
[PIPES]
trunk lake up 500 300 120
inlet a1 up 1 250 120
pa1 a1 a2 900 200 120
pa2 a2 a3 700 150 120
pa3 a1 a3 1200 100 120
transfer a3 b1 1 150 120
pb1 b1 b2 800 150 120
pb2 b2 b3 600 100 120
boundary a2 b2 1 100 120 0 Closed
[COORDINATES]
lake 0 0
up 500 0
a1 510 0
a2 1200 500
a3 1700 0
b1 1900 0
b2 2400 600
b3 3000 600
[OPTIONS]
Units LPS
Accuracy 0.00001
"""


@dataclass
class Case:
    """`model` has flat demands and no leakage; `truth` has both a pattern and leaks."""

    model: Path
    truth: epanet23.Run

    @property
    def pipe_m3d(self):
        return self.truth.volume_m3(self.truth.pipe_leak_lps) * 86400 / self.truth.flow_lps.index[-1]

    def log(self, flows, levels=(), step_s=3600):
        """Mean flows over each step, by link id or as {column: link id}, and levels at its start."""
        index = self.truth.flow_lps.index
        edges = np.arange(0, index[-1] + 1, step_s)
        columns = {name: np.interp(edges, index, self.truth.pressure_m[name]) for name in levels}
        for name, link in flows.items() if isinstance(flows, dict) else zip(flows, flows):
            volume = np.r_[0, np.cumsum(self.truth.flow_lps[link].to_numpy()[:-1] * np.diff(index))]
            columns[name] = np.append(np.diff(np.interp(edges, index, volume)) / step_s, np.nan)
        return pd.DataFrame(columns, (START + pd.to_timedelta(edges, unit="s")).rename("time")).dropna(how="all")


def with_day(text, folder, leaks, days=1):
    """`leaks` maps a pipe to its leak area and expansion."""
    text = text.split("[END]")[0]
    model, truth = folder / "model.inp", folder / "truth.inp"
    model.write_text(text)
    rows = "".join(f"{pipe} {area} {expansion}\n" for pipe, (area, expansion) in leaks.items())
    pattern = " ".join(f"{value:.6f}" for value in DAY / DAY.mean())
    truth.write_text(f"{text}\n[PATTERNS]\nday {pattern}\n[OPTIONS]\nPattern day\n[LEAKAGE]\n{rows}")
    return Case(model, epanet23.solve(truth, days * 86400))


def grid(folder, area=2.0, expansion=0.0):
    text = (CASES / "grid30.inp").read_text()
    lines = text.split("[PIPES]")[1].split("[")[0].splitlines()
    pipes = [line.split()[0] for line in lines if line.strip() and not line.startswith(";")]
    return with_day(text, folder, dict.fromkeys(pipes, (area, expansion)))


def two_districts(folder, days=1):
    leaks = {**dict.fromkeys(("pa1", "pa2", "pa3"), (3, 0)), **dict.fromkeys(("pb1", "pb2"), (9, 0))}
    return with_day(TWO_DISTRICTS, folder, leaks, days)


def leaking(path, area, expansion, days=1):
    """An .inp with its own patterns."""
    return Case(path, epanet23.solve(path, days * 86400, epanet23.leak_everywhere(area, expansion)))

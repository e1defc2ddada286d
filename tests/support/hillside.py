"""Small synthetic networks for pressure management, written as .inp text so that EPANET 2.3 can check them.

R --main-- in ==V== out --feed-- a0 --h0_0-- a1 --h0_1-- a2 ...      pipes v<row>_<column> join the rows
                                 b0 --h1_0-- b1 ...
"""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

FACTORS = (0.4, 2.0, 0.7, 0.9)
_TIMES = "[TIMES]\nDuration 24\nHydraulic Timestep 6\nPattern Timestep 6\nReport Timestep 6\n"
_COMMON = f"[PATTERNS]\nday {' '.join(map(str, FACTORS))}\n{_TIMES}[OPTIONS]\nUnits LPS\nAccuracy 0.00001\n"


@dataclass(frozen=True)
class Hillside:
    #: id: (elevation, demand, x, y)
    junctions: dict
    #: id: (start, end, length, diameter, leak area)
    pipes: dict
    valves: str = "V in out 200 PRV 50"

    @classmethod
    def of(cls, seed=0, rows=2, columns=3):
        """A grid that falls away from its inlet, unevenly."""
        random = np.random.default_rng(seed)
        junctions = {"in": (40, 0, -200, 0), "out": (40, 0, -180, 0)}
        pipes = {"main": ("R", "in", 200, 250, 0), "feed": ("out", "a0", 180, 200, 1)}
        for row in range(rows):
            for column in range(columns):
                name = f"{'abcd'[row]}{column}"
                elevation = round(40 - 8 * column - 3 * row + random.uniform(-6, 6), 1)
                junctions[name] = (elevation, round(random.uniform(0.5, 2), 2), 300 * column, -300 * row)
                behind = {f"h{row}_{column - 1}": f"{name[0]}{column - 1}"} if column else {}
                above = {f"v{row - 1}_{column}": f"{'abcd'[row - 1]}{column}"} if row else {}
                for pipe, start in {**behind, **above}.items():
                    sizes = (random.integers(200, 500), random.choice([80, 100, 150]), round(random.uniform(1, 4), 1))
                    pipes[pipe] = (start, name, *sizes)
        return cls(junctions, pipes)

    def with_second_inlet(self):
        """The valve N feeds the grid's last junction, at the same head as V."""
        last = list(self.junctions)[-1]
        junctions = {**self.junctions, "in2": (20, 0, -200, -600), "out2": (20, 0, -180, -600)}
        pipes = {**self.pipes, "main2": ("R", "in2", 900, 150, 0), "feed2": ("out2", last, 400, 100, 1)}
        return Hillside(junctions, pipes, f"{self.valves}\nN in2 out2 150 PRV 70")

    def text(self, extra=""):
        lines = ["[RESERVOIRS]", "R 110", "[JUNCTIONS]"]
        lines += [f"{name} {z} {demand} day" for name, (z, demand, _, _) in self.junctions.items()]
        lines += ["[PIPES]", *(f"{name} {a} {b} {m} {mm} 110" for name, (a, b, m, mm, _) in self.pipes.items())]
        lines += ["[VALVES]", self.valves, extra, "[LEAKAGE]"]
        lines += [f"{name} {pipe[4]} {pipe[4] * 0.02:g}" for name, pipe in self.pipes.items()]
        lines += ["[COORDINATES]", "R -400 0", *(f"{name} {x} {y}" for name, (*_, x, y) in self.junctions.items())]
        return "\n".join([*lines, _COMMON])

    def write(self, folder, extra=""):
        path = Path(folder) / "hillside.inp"
        path.write_text(self.text(extra))
        return path


#: A tank that floats on the grid's far corner, and fills through the day at the present setting.
TANK = "[TANKS]\nT 80 3 0 9 25 0\n[PIPES]\nriser b2 T 300 80 110\n[COORDINATES]\nT 700 -400\n"


def chain(folder, head_m, extra=""):
    """14 level junctions with equal use and equal head loss, the last of them with 26 m at the peak."""
    lines = ["[RESERVOIRS]", f"n0 {head_m}", "[JUNCTIONS]", *(f"n{node} 0 1 day" for node in range(1, 15)), "[PIPES]"]
    for node in range(1, 15):
        peak_m3s = (15 - node) * max(FACTORS) / 1000
        diameter_m = (10.667 * 100 * (peak_m3s / 120) ** 1.852 / ((head_m - 26) / 14)) ** (1 / 4.871)
        lines.append(f"p{node} n{node - 1} n{node} 100 {1000 * diameter_m:.4f} 120")
    lines += ["[COORDINATES]", *(f"n{node} {100 * node} 0" for node in range(15)), extra]
    path = Path(folder) / "chain.inp"
    path.write_text("\n".join([*lines, _COMMON]))
    return path

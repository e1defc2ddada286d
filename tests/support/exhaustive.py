"""Every setting, place for a PRV and set of closures on a `Hillside`, in EPANET 2.3 and none of our code."""

import tempfile
import warnings
from contextlib import contextmanager
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import epanet.toolkit as en
import numpy as np
from scipy import optimize, sparse

from .hillside import FACTORS

_LOWEST_M, _HIGHEST_M = 5.0, 70.0


def best_savings_m3d(hill, limit_m, most_closures):
    """The greatest saving with the existing valve alone, that with a new one too, and its pipe, inlet and closures."""
    with _opened(hill, limit_m) as model:
        now_m3d, alone_m3d = model.run(50.0)[1], model.least_leakage_m3d()
    grid = [name for name in hill.pipes if name not in ("main", "feed")]
    closure_sets = [each for count in range(most_closures + 1) for each in combinations(grid, count)]
    closure_sets = [each for each in closure_sets if _joined(hill, each)]
    coarse = []
    for pipe in grid:
        for side in (0, 1):
            with _opened(hill, limit_m, pipe, side) as model:
                for closures in closure_sets:
                    if pipe not in closures:
                        coarse.append((*model.scan(closures, np.arange(_LOWEST_M, 80, 2.0)), pipe, side, closures))
    fine = [(alone_m3d, ())]
    # A setting up to 2 m too high costs a few per cent, so every layout that near the best is looked at closely.
    for leak_m3d, setting_m, pipe, side, closures in coarse:
        if leak_m3d < min(1.06 * min(coarse)[0], alone_m3d):
            with _opened(hill, limit_m, pipe, side) as model:
                near_m = np.arange(max(setting_m - 2, _LOWEST_M), setting_m + 2, 0.04)
                fine.append((model.scan(closures, near_m)[0], (pipe, hill.pipes[pipe][side], *closures)))
    return now_m3d - alone_m3d, now_m3d - min(fine)[0], min(fine)[1]


def best_pair_m3d(hill, limit_m):
    """The greatest saving over the settings of the two valves of `with_second_inlet`."""
    with _opened(hill, limit_m) as model:
        now_m3d = model.run(50.0)[1]
        return now_m3d - model.scan((), np.arange(_LOWEST_M, 80, 0.05))[0]


def _joined(hill, closures):
    names = ["R", *hill.junctions]
    ends = [("in", "out"), *(pipe[:2] for name, pipe in hill.pipes.items() if name not in closures)]
    starts, stops = np.array([[names.index(end) for end in pair] for pair in ends]).T
    graph = sparse.coo_matrix((np.ones(len(ends)), (starts, stops)), shape=(len(names),) * 2)
    return sparse.csgraph.connected_components(graph, directed=False)[0] == 1


@contextmanager
def _opened(hill, limit_m, pipe=None, side=0):
    extra = ""
    if pipe:
        inlet, far = hill.pipes[pipe][side], hill.pipes[pipe][1 - side]
        junctions = {**hill.junctions, "new": (hill.junctions[inlet][0], 0, 0, 0)}
        hill = replace(hill, junctions=junctions, pipes={**hill.pipes, pipe: ("new", far, *hill.pipes[pipe][2:])})
        extra = f"N {inlet} new {hill.pipes[pipe][3]} PRV 80"
    project = en.createproject()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        en.open(project, str(hill.write(folder, extra)), str(Path(folder) / "report"), "")
        en.setreport(project, "MESSAGES NO")
        en.openH(project)
        yield _Model(project, hill, limit_m)
        en.closeH(project)
        en.deleteproject(project)


class _Model:
    def __init__(self, project, hill, limit_m):
        self._project, self._hill, self._limit_m = project, hill, limit_m
        self._customers = [en.getnodeindex(project, name) for name, node in hill.junctions.items() if node[1]]
        self._source, self._valve = en.getnodeindex(project, "R"), en.getlinkindex(project, "V")
        self._highest_inlet_m = np.inf
        self._use_lps = sum(node[1] for node in hill.junctions.values()) * np.mean(FACTORS)

    def run(self, setting_m):
        """Pressure to spare, and leakage in m³/day."""
        project, lowest_m, inflow_lps = self._project, np.inf, 0.0
        en.setlinkvalue(project, self._valve, en.INITSETTING, setting_m)
        en.initH(project, 10)
        for factor in FACTORS:
            en.runH(project)
            if factor == min(FACTORS) and "new" in self._hill.junctions:
                inlet = en.getlinknodes(project, en.getlinkindex(project, "N"))[0]
                self._highest_inlet_m = en.getnodevalue(project, inlet, en.PRESSURE)
            lowest_m = min(lowest_m, *(en.getnodevalue(project, node, en.PRESSURE) for node in self._customers))
            inflow_lps -= en.getnodevalue(project, self._source, en.DEMAND) / len(FACTORS)
            en.nextH(project)
        return lowest_m - self._limit_m, (inflow_lps - self._use_lps) * 86.4

    def least_leakage_m3d(self):
        """With the existing valve as low as it can go: all pressures rise with it."""
        if self.run(_HIGHEST_M)[0] < 0:
            return np.inf
        if self.run(_LOWEST_M)[0] >= 0:
            return self.run(_LOWEST_M)[1]
        # Where the new valve holds the critical point, the spare pressure is flat; the offset makes it cross.
        return self.run(optimize.brentq(lambda m: self.run(m)[0] + 1e-3, _LOWEST_M, _HIGHEST_M, xtol=2e-3))[1]

    def scan(self, closures, settings_m):
        """The least leakage over these rising settings of the new valve, until it stands open, and its setting."""
        project, found = self._project, []
        for name in self._hill.pipes:
            en.setlinkvalue(project, en.getlinkindex(project, name), en.INITSTATUS, name not in closures)
        for setting_m in settings_m:
            en.setlinkvalue(project, en.getlinkindex(project, "N"), en.INITSETTING, float(setting_m))
            found.append((self.least_leakage_m3d(), setting_m))
            if self._highest_inlet_m < setting_m:
                break
        return min(found)

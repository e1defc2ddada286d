"""The optimiser against an exhaustive search, on synthetic networks of 8 customers and 10 pipes in 3 loops.

python -m waterloss.benchmarks.accuracy.pressure_search [FIRST_SEED LAST_SEED]
"""

from __future__ import annotations

import sys
import tempfile

from ...tests.support.exhaustive import best_pair_m3d, best_savings_m3d  # isort: skip  (EPANET 2.3 must load before 2.2)
from ...core.network.storage import read_model
from ...core.pressure.optimise.optimum import optimise
from ...core.pressure.settings import SearchSettings, ServiceSettings, WorkCosts
from ...core.progress import Progress
from ...tests.support.hillside import Hillside

LIMIT_M = 20.0
CLOSURES = 2


def savings_m3d(hill: Hillside, new_valves: int) -> list[float]:
    with tempfile.TemporaryDirectory() as folder:
        network = read_model(hill.write(folder), Progress())
    settings = SearchSettings(new_valves=new_valves, max_closures=CLOSURES)
    plans = optimise(network, ServiceSettings(LIMIT_M), settings, WorkCosts(), Progress()).plans
    return [plans[0].saving_m3d, plans[-1].saving_m3d]


def main(first: int = 31, last: int = 50) -> None:
    print("seed | one valve: exhaustive, ours (m³/day), shortfall | and a new valve | two existing valves")
    for seed in range(first, last + 1):
        hill = Hillside.of(seed, rows=2, columns=4)
        twice_fed = hill.with_second_inlet()
        exhaustive = [*best_savings_m3d(hill, LIMIT_M, CLOSURES)[:2], best_pair_m3d(twice_fed, LIMIT_M)]
        pairs = zip(exhaustive, [*savings_m3d(hill, 1), savings_m3d(twice_fed, 0)[0]])
        cells = [f"{best:7.2f} {ours:7.2f} {100 * (1 - ours / best):6.2f} %" for best, ours in pairs]
        print(f"{seed:4d}", *cells, sep=" | ", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))

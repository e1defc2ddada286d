"""Large public models with leakage, given one new valve, exported and run again in EPANET 2.3.

python -m waterloss.benchmarks.accuracy.pressure_large [MODEL...]
"""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path

from ...tests.support import epanet23  # isort: skip  (EPANET 2.3 must load before 2.2)
from ...core.network.storage import read_model
from ...core.pressure.optimise.optimum import optimise
from ...core.pressure.settings import SearchSettings, ServiceSettings, WorkCosts
from ...core.progress import Progress
from .leak_cases import INP
from .pressure_ltown import LIMIT_M, in_epanet


def main(names: list[str]) -> None:
    print("model | CPU s | leakage now | saving: claimed, EPANET 2.3 (m³/day) | least to spare in EPANET 2.3 (m)")
    for name in names or ["Net6", "BWSN_Network_2"]:
        with tempfile.TemporaryDirectory() as folder:
            network = read_model(epanet23.with_leakage(INP / f"{name}.inp", Path(folder) / "leaking.inp"), Progress())
        start_s = time.process_time()
        best = optimise(network, ServiceSettings(LIMIT_M), SearchSettings(new_valves=1), WorkCosts(), Progress()).best
        cpu_s, baseline = time.process_time() - start_s, best.verdict.baseline
        (now_m3d, before_m), (leak_m3d, after_m) = in_epanet(baseline.network), in_epanet(best.network)
        customers = network.junctions["id"][baseline.service.served]
        spare_m = (after_m[customers] - before_m[customers].clip(upper=LIMIT_M)).min()
        savings = f"{best.saving_m3d:.0f} {now_m3d - leak_m3d:.0f}"
        print(f"{name} | {cpu_s:.0f} | {now_m3d:.0f} | {savings} | {spare_m:.3f}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])

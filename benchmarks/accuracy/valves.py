"""Shut-offs, step tests and districts against WNTR and EPANET 2.3.

python -m waterloss.benchmarks.accuracy.valves shutoffs MODEL | steps LEAK_LPS... | districts MODEL
"""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from ...tests.support import epanet23, valved  # isort: skip  (EPANET 2.3 must load before 2.2)
from ...core.network.storage import read_model
from ...core.planning.shut_offs import Isolation
from ...core.progress import Progress
from ...core.workflows.design_districts import design_districts
from ...core.workflows.export_inp import export_inp
from ...core.workflows.shut_off import shut_off
from ...core.workflows.step_test import step_test

BURSTS, TOWNS, NIGHTS, LIMIT_M = 30, 4, 10, 20.0


def shutoffs(path: str, folder: Path) -> None:
    network = read_model(Path(path), Progress())
    isolation, theirs = Isolation(network, Progress()), valved.wntr_segments(network)
    links, middle = network.link_ids.get_indexer(theirs["pipe"]), (theirs.low + theirs.high).to_numpy() / 2
    # WNTR knows no shut valve's place, and a stretch of no length has no middle.
    real = (theirs.high > theirs.low).to_numpy()
    ours = isolation.segments.of_piece[isolation.segments.pieces_at(links, middle)][real]
    print(f"{len(set(ours))} segments; the same as WNTR's: {valved.same_parts(ours, theirs.segment[real])}")
    names = valved.write_split(network, folder / "split.inp") if len(network.customers) else None
    inp = folder / "split.inp" if names else path
    today, same, seconds = valved.dry_in_epanet(inp, ()), 0, []
    for pipe in network.pipes["id"].sample(BURSTS, random_state=0):
        start = time.process_time()
        found = shut_off(network, pipe=pipe)
        seconds.append(time.process_time() - start)
        sources = [names[source] if names else source for source in found.detail.sources]
        same += valved.dry_in_epanet(inp, set(found.valves["id"]), sources) - today == set(found.customers["id"])
    print(
        f"EPANET dries the same in {same} of {BURSTS}. CPU s: median {np.median(seconds):.2f}, most {max(seconds):.2f}"
    )


def steps(sizes_lps: list[float]) -> None:
    for leak_lps in sizes_lps:
        rng, right, sure, sure_and_right = np.random.default_rng(0), 0, 0, 0
        for seed in range(10, 10 + TOWNS):
            network = valved.town(seed, main_mm=(50, 150)[seed % 2])
            plan, count = step_test(network), len(network.junctions)
            for _ in range(NIGHTS):
                leaks_lps = rng.exponential(0.5 / count, count)
                leaks_lps[at := int(rng.integers(count))] += leak_lps
                found = step_test(
                    network, inflow=valved.night_log(network, plan.valves, leaks_lps, rng), flow_unit="L/s"
                )
                hit = found.worst_step == valved.step_of(network, plan, at)
                stands_out = "no-step-stands-out" not in {notice.code for notice in found.notices}
                right, sure, sure_and_right = right + hit, sure + stands_out, sure_and_right + (hit and stands_out)
        print(
            f"{leak_lps} L/s: {right} of {TOWNS * NIGHTS} right; {sure_and_right} of the {sure} that stood out",
            flush=True,
        )


def districts(path: str, folder: Path) -> None:
    network, start = read_model(Path(path), Progress()), time.process_time()
    design = design_districts(network, count=8, min_pressure=LIMIT_M)
    print(design, f"{time.process_time() - start:.1f} CPU s")
    for sizes in (design.output.junctions.zone.value_counts(), design.districts.mains_km, design.districts.demand_lps):
        print(f"largest over smallest, by {sizes.name}: {sizes.max() / sizes.min():.2f}")
    lowest = []
    for model in (network, design.output):
        export_inp(model, output=folder / "model.inp")
        run = epanet23.solve(folder / "model.inp", max(network.options.duration_s, 86400))
        lowest.append(run.pressure_m[run.junctions].min())
    held = lowest[0] >= LIMIT_M
    print(f"lowest pressure of the {held.sum()} junctions that had {LIMIT_M:g} m: {lowest[1][held].min():.1f} m")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        if sys.argv[1] == "steps":
            steps([float(size) for size in sys.argv[2:]])
        else:
            {"shutoffs": shutoffs, "districts": districts}[sys.argv[1]](sys.argv[2], Path(scratch))

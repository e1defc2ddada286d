"""Simulated and fitted leakage against EPANET 2.3: python -m waterloss.benchmarks.accuracy.leakage"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests"))

from support import epanet23, known_losses
from support.data import shared

from ...core.hydraulics.simulation import simulate
from ...core.losses.analysis.analyse import analyse_losses
from ...core.losses.analysis.settings import AnalysisSettings
from ...core.network.storage import read_model
from ...core.progress import Progress
from ...core.tables.series import read_series

NETWORKS = ("Net3", "CTOWN", "L-TOWN", "Net6")
AREA, EXPANSION = 1.0, 0.02
#: The true area and expansion, and the N1 that the analysis is given: right twice, then merely the default.
LAWS = ((2.0, 0.0, 0.5), (0.0, 0.04, 1.5), (AREA, EXPANSION, AnalysisSettings.n1))


def simulated(name: str, folder: Path) -> None:
    path = epanet23.with_leakage(shared(f"data/inp/{name}.inp"), folder / "leaky.inp", AREA, EXPANSION)
    theirs = epanet23.solve(path, 86400)
    summary = simulate(read_model(path, Progress()).with_options(duration_s=86400), Progress())
    print(
        f"{name}: {summary.volume_m3(summary.leak_lps):,.1f} m³, EPANET 2.3 "
        f"{theirs.volume_m3(theirs.leak_lps).sum():,.1f}"
    )


def recovered(name: str, case: known_losses.Case, n1: float, folder: Path) -> None:
    """From the hourly flow at each source, with and without the tanks' levels."""
    network = read_model(case.model, Progress())
    at_sources = network.links.from_node.isin(network.reservoirs["id"]) | network.links.to_node.isin(
        network.reservoirs["id"]
    )
    inlets = {f"link:{link}": link for link in network.link_ids[at_sources]}
    for levels in dict.fromkeys(((), tuple(network.tanks["id"]))):
        case.log(inlets, levels).to_csv(folder / "log.csv")
        analysis = analyse_losses(network, read_series(folder / "log.csv"), AnalysisSettings(n1=n1), Progress())
        found = analysis.pipes.set_index("id").leak_m3d.dropna()
        truth = case.pipe_m3d[found.index]
        total = analysis.real_m3d / truth.sum() - 1
        errors = (found / truth - 1)[truth > 0].abs()
        print(
            f"{name}, N1 {n1}, {len(levels)} of {len(network.tanks)} tanks logged: total {total:+.2%}; "
            f"{(errors <= 0.05).mean():.1%} of pipes within 5 %, the worst {errors.max():.1%}"
        )


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for name in NETWORKS:
            simulated(name, folder)
        for area, expansion, n1 in LAWS:
            recovered("grid30", known_losses.grid(folder, 10 * area, 10 * expansion), n1, folder)
            for name in NETWORKS:
                recovered(name, known_losses.leaking(shared(f"data/inp/{name}.inp"), area, expansion), n1, folder)


if __name__ == "__main__":
    main()

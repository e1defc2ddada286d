"""The figures of docs/validation/best-estimate.md: python -m waterloss.benchmarks.accuracy.best_estimate [SEED]"""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests"))

from support import epanet23, known_losses
from support.data import CASES, shared

from ...core.network.model import Network
from ...core.network.storage import read_model
from ...core.progress import Progress
from ...core.tables.units import DAY_S, M3D_PER_LPS
from ...core.workflows.analyse_losses import analyse_losses

DISTRICTS, SEED = 200, 2
KINDS = {"hourly": 0.6, "monthly": 0.2, "intermittent": 0.2}
#: Patterns of use from published models, whose quietest hours draw from 11 to 56 % of the mean.
HOMES = {"L-TOWN": ["P-Residential"], "Richmond_standard": ["Fac_1313", "Fac_1010", "Fac_1616"], "MICROPOLIS_v1": ["1"]}
WORKS = {"L-TOWN": ["P-Commercial", "P-Industrial"], "CTOWN": ["DMA1_pat"]}
en = epanet23.en


def mean_days(patterns: dict[str, list[str]]) -> list[np.ndarray]:
    days = []
    for name, ids in patterns.items():
        network = read_model(shared(f"data/inp/{name}.inp"), Progress())
        steps = np.arange(0, 7 * DAY_S, 300) // network.options.pattern_step_s
        for values in (network.multipliers[pattern] for pattern in ids):
            day = values[steps % len(values)].reshape(7, 24, 12).mean(axis=(0, 2))
            days.append(day / day.mean())
    return days


def billed_as(network: Network, billed_m3d: float) -> Network:
    scale = billed_m3d / M3D_PER_LPS / network.demands.demand_lps.sum()
    demands = network.demands.assign(demand_lps=network.demands.demand_lps * scale, pattern="")
    return network.with_(demands=demands).with_options(demand_multiplier=1.0)


def leakage_lps(path: Path, day: np.ndarray, load: float, area: float, expansion: float) -> np.ndarray:
    """By hour, from EPANET 2.3."""

    def prepare(project: Any) -> None:
        en.addpattern(project, "synthetic")
        pattern, values = en.getpatternindex(project, "synthetic"), en.doubleArray(24)
        for hour, value in enumerate(day):
            values[hour] = value
        en.setpattern(project, pattern, values, 24)
        for node in range(1, en.getcount(project, en.NODECOUNT) - en.getcount(project, en.TANKCOUNT) + 1):
            for demand in range(1, en.getnumdemands(project, node) + 1):
                en.setdemandpattern(project, node, demand, pattern)
        for step in (en.PATTERNSTEP, en.REPORTSTEP, en.HYDSTEP):
            en.settimeparam(project, step, 3600)
        en.setoption(project, en.DEMANDMULT, load)
        epanet23.leak_everywhere(area, expansion)(project)

    return epanet23.solve(path, DAY_S, prepare).leak_lps.sum(axis=1).loc[np.arange(24) * 3600].to_numpy()


def scored(network: Network, log: pd.DataFrame, true_m3d: float, **settings: Any) -> dict[str, float]:
    """With only the log, billed use and connections."""
    result = analyse_losses(network, inflow=log, **settings)
    (best,), total = result.detail.bests.values(), result.detail.total
    found = {name: figures[0] for name, figures in best.methods.items()}
    found.update(balance=total.real_m3d, combined=total.best_m3d)
    return {
        **{name: abs(value / true_m3d - 1) for name, value in found.items()},
        "holds": total.best_low_m3d <= true_m3d <= total.best_high_m3d,
        "half_width": (total.best_high_m3d - total.best_low_m3d) / 2 / total.best_m3d,
        "balance_holds": abs(total.real_m3d - true_m3d) <= abs(total.real_m3d) * total.real_margin_pct / 100,
    }


def own_districts(folder: Path, seed: int) -> Iterator[dict[str, Any]]:
    rng, homes, works = np.random.default_rng(seed), mean_days(HOMES), mean_days(WORKS)
    (folder / "slope.inp").write_text(known_losses.TWO_DISTRICTS)
    paths = [CASES / "grid30.inp", folder / "slope.inp", shared("data/inp/PES.inp"), shared("data/inp/BAK.inp")]
    networks = {path: read_model(path, Progress()) for path in paths}
    for _ in range(DISTRICTS):
        path, kind = paths[rng.integers(len(paths))], rng.choice(list(KINDS), p=list(KINDS.values()))
        network, trade = networks[path], rng.beta(1, 7)
        day = (1 - trade) * homes[rng.integers(len(homes))] + trade * works[rng.integers(len(works))]
        day[:6] += rng.uniform(0.1, 0.5) * (rng.random() < 0.1)  # Roof tanks.
        hours = int(rng.integers(6, 17)) if kind == "intermittent" else 24
        wet = (np.arange(24) - 6) % 24 < hours
        day = np.where(wet, day if hours == 24 else np.exp(-((np.arange(24) - 6) % 24) / hours), 0)
        day /= day.mean()
        load = rng.uniform(0.3, 0.8) / day.max()
        use_lps = network.demands.demand_lps.sum() * load * day
        share, plastic = rng.uniform(0.05, 0.5), rng.random()
        leak = partial(leakage_lps, path, day, load)
        size = share / (1 - share) * use_lps.mean() / (leak(1 - plastic, 0.03 * plastic) * wet).mean()
        leak_lps = leak(size * (1 - plastic), size * 0.03 * plastic) * wet

        reads = rng.choice([rng.normal(1, 0.02), rng.uniform(0.75, 0.92), rng.uniform(1.03, 1.1)], p=[0.8, 0.14, 0.06])
        billed_m3d = use_lps.mean() * M3D_PER_LPS / (1 + rng.gamma(2, 0.055)) * (1 + 0.04 * rng.standard_t(5))
        by_day = np.repeat(rng.normal(1, 0.04, 14), 24) * rng.normal(1, 0.05, 14 * 24)
        flow_lps = reads * (np.tile(use_lps, 14) * by_day + np.tile(leak_lps, 14))
        log = pd.DataFrame(
            {"time": pd.date_range("2025-03-03", periods=len(flow_lps), freq="60min"), "inlet (L/s)": flow_lps}
        )
        if kind == "monthly":
            dates = pd.date_range("2025-01-01", periods=4, freq="MS")
            log = pd.DataFrame({"date": dates, "inlet (m3)": (dates - dates[0]).days * flow_lps.mean() * M3D_PER_LPS})
        settings = {"connection_count": round(billed_m3d / rng.uniform(0.25, 1.2)), "supply_hours": hours}
        settings["table_flow_values"] = "cumulative" if kind == "monthly" else "rates"
        yield {"kind": kind, **scored(billed_as(network, billed_m3d), log, leak_lps.mean() * M3D_PER_LPS, **settings)}


def tabriz_cases() -> Iterator[dict[str, Any]]:
    network = read_model(Path(__file__).parents[2] / "examples" / "tabriz.inp", Progress())
    flows = pd.read_csv(shared("cases/losses/inflow_lps.csv"))
    for case in pd.read_csv(shared("cases/losses/cases.csv")).itertuples():
        model, log = billed_as(network, case.billed_m3d), flows[["time", case.case]]
        yield {"kind": "Tabriz", **scored(model, log, case.true_real_m3d, connection_count=case.connections)}


def show(rows: Iterator[dict[str, Any]]) -> None:
    table = pd.DataFrame(rows)
    medians = dict.fromkeys(("balance", "night_flow", "combined", "half_width"), "median")
    kinds = pd.concat([table, table.assign(kind="all")]).assign(count=1).groupby("kind")
    print(kinds.agg({"count": "sum", **medians, "holds": "sum", "balance_holds": "sum"}).round(3).to_string())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        show(own_districts(Path(scratch), int(sys.argv[1]) if sys.argv[1:] else SEED))
    show(tabriz_cases())

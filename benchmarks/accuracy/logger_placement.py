"""Placed loggers against random ones, judged by how near the locator then comes to the same leaks.

python -m waterloss.benchmarks.accuracy.logger_placement [recorded] [L-Town] [C-Town]
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from ...core.leaks.locate.settings import LocateOptions
from ...core.leaks.logging_plan import Request, plan_logging
from ...core.leaks.settings import NEVER, NightTest
from ...core.leaks.sites import named_instruments
from ...core.network.model import Network
from ...core.network.storage import read_model
from ...core.progress import Progress
from ...core.tables.series import TimeSeries, read_series
from .leak_cases import C_TOWN, INP, L_TOWN, Case, TrueLeak, generate
from .leak_scores import score

LOGGERS, CASES, FIRST_SEED = 8, 20, 7000
RECORDED = INP.parents[1] / "cases" / "ltown"
#: Each with its number of random sets.
STUDIES = {"recorded": (L_TOWN, 9), "L-Town": (L_TOWN, 5), "C-Town": (C_TOWN, 5)}
#: A leak that is missed, or placed farther off, counts as this far.
FARTHEST_M = 2000.0


def recorded_cases() -> Iterator[Case]:
    def day(name: str) -> TimeSeries:
        series = read_series(RECORDED / f"{name}.csv")
        return replace(series, units={**series.units, **dict.fromkeys(L_TOWN.links, "m3/h")})

    for row in pd.read_csv(RECORDED / "answers.csv").query("leak_m3h > 0").itertuples():
        yield Case(day("reference"), day(row.case), (TrueLeak(row.pipe, 0.5, row.leak_m3h / 3.6),))


def distances_m(network: Network, cases: list[Case], unused: set[str]) -> np.ndarray:
    def fewer(series: TimeSeries | None) -> TimeSeries:
        assert series is not None
        return replace(series, values=series.values.drop(columns=list(unused)))

    trimmed = (replace(case, reference=fewer(case.reference), readings=fewer(case.readings)) for case in cases)
    return np.array([score(network, case, LocateOptions(max_leaks=1))[0]["distance_m"] for case in trimmed])


def study(name: str) -> pd.DataFrame:
    """Every set has the town's flow meters and tank levels. The recorded days allow only the nodes that they log."""
    town, random_sets = STUDIES[name]
    network = read_model(town.path, Progress())
    ids = network.junctions["id"]
    sites = ids[ids.isin(town.nodes)] if name == "recorded" else ids
    meters = named_instruments(network, ",".join(town.links), "")
    request = Request(LOGGERS, meters, pd.Series(sites.index), test=NightTest(NEVER))
    sets = {"placed": {each.name for each in plan_logging(network, request, Progress()).placement.added}}
    for seed in range(random_sets):
        sets[f"random {seed}"] = set(np.random.default_rng(seed).choice(sites, LOGGERS, replace=False).tolist())
    if name == "recorded":
        logged, cases = set(sites), list(recorded_cases())
    else:
        logged = set().union(*sets.values())
        everywhere = replace(town, nodes=(*sorted(logged), *network.tanks["id"]))
        cases = [generate(everywhere, FIRST_SEED + seed) for seed in range(CASES)]
    rows = {}
    for label, chosen in sets.items():
        apart_m = distances_m(network, cases, logged - chosen).clip(0, FARTHEST_M)
        rows[label] = {"median_m": np.median(apart_m), "mean_m": apart_m.mean(), "within_300_m": (apart_m <= 300).sum()}
        print(name, label, rows[label], file=sys.stderr, flush=True)
    table = pd.DataFrame(rows).T
    table.loc["median of random"] = table.iloc[1:].median()
    return table.assign(leaks=len(cases))


if __name__ == "__main__":
    for each in sys.argv[1:] or STUDIES:
        print(each, study(each).round(0), sep="\n", flush=True)

"""How well leaks are located: python -m waterloss.benchmarks.accuracy.leaks [STUDY...]"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from ...core.network.storage import read_model
from ...core.progress import Progress
from ...core.tables.series import TimeSeries, read_series
from .leak_cases import C_TOWN, INP, L_TOWN, Case, Town, TrueLeak, generate
from .leak_scores import by_correlation, distance_m, score

#: The method's constants were chosen on seeds below 1000.
FIRST_SEED = 1000
_LEAKS_IN_TURN = (1, 1, 1, 2, 0)
NEAR_M = 300


def shared_days() -> Iterator[Case]:
    """The days in ../shared/cases/ltown. Their answers name a pipe, so each leak is taken to be at its middle."""
    folder = INP.parents[1] / "cases" / "ltown"

    def day(name: str) -> TimeSeries:
        series = read_series(folder / f"{name}.csv")
        return replace(series, units=dict.fromkeys(L_TOWN.links, "m3/h"))

    reference = day("reference")
    for answer in pd.read_csv(folder / "answers.csv").itertuples():
        leaks = (TrueLeak(answer.pipe, 0.5, answer.leak_m3h / 3.6),) if answer.leak_m3h > 0 else ()
        yield Case(reference, day(answer.case), leaks)


def synthetic(town: Town, count: int, reference: bool = True) -> Iterator[Case]:
    for rank in range(count):
        case = generate(town, FIRST_SEED + rank, _LEAKS_IN_TURN[rank % len(_LEAKS_IN_TURN)])
        yield case if reference else replace(case, reference=None)


STUDIES = {
    "ltown": (L_TOWN, shared_days),
    "synthetic-ltown": (L_TOWN, partial(synthetic, L_TOWN, 60)),
    "synthetic-ctown": (C_TOWN, partial(synthetic, C_TOWN, 50)),
    "no-reference": (L_TOWN, partial(synthetic, L_TOWN, 20, reference=False)),
}


def study(town: Town, cases: Iterable[Case]) -> pd.DataFrame:
    network, rows = read_model(town.path, Progress()), []
    for case in cases:
        rows += score(network, case)
        if len(case.leaks) == 1 and case.reference is not None:
            rows[-1]["correlation_m"] = distance_m(network, case.leaks[0], by_correlation(network, case))
    return pd.DataFrame(rows)


def describe(rows: pd.DataFrame) -> Iterator[str]:
    def distances(values: pd.Series) -> str:
        return f"{(values <= NEAR_M).sum()} of {len(values)} within {NEAR_M} m, median {values.median():.0f} m"

    for count, group in rows.groupby("leaks"):
        per_day = max(count, 1)
        right = (group.found == count).sum() // per_day
        yield (
            f"{len(group) // per_day} days with {count} leak(s): count right on {right}, "
            f"too high on {(group.found > count).sum() // per_day}; an instrument doubted on "
            f"{(group.faulty > 0).sum() // per_day}; median CPU {group.cpu_s.median():.1f} s"
        )
        if count:
            held, on_pipe, sized = (group[name].eq(True).sum() for name in ("in_area", "pipe_in_area", "in_margin"))
            yield f"  weighted fit: {distances(group.distance_m)}"
            yield f"  median flow error {group.flow_error_pct.fillna(np.inf).median():.1f} %, {sized} within the margin"
            yield f"  {held} in the area ({on_pipe} on a pipe that it takes in), median {group.search_m.median():.0f} m"
        if count == 1 and "correlation_m" in group:
            yield f"  sensitivity correlation: {distances(group.correlation_m)}"


def main() -> None:
    for name in sys.argv[1:] or STUDIES:
        town, cases = STUDIES[name]
        print(name, *describe(study(town, cases())), sep="\n", flush=True)


if __name__ == "__main__":
    main()

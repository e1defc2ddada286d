"""Simulated leaks in real logs.

python -m waterloss.benchmarks.accuracy.real_leaks [shared|own|no-history] [PART/PARTS]
"""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import islice

import numpy as np
import pandas as pd
from scipy.sparse import csgraph

from ...core.hydraulics.replay import Replay
from ...core.leaks.locate.analysis import History, locate_leaks
from ...core.leaks.locate.settings import LocateOptions
from ...core.monitoring.clock import match_readings
from ...core.network.model import Network
from ...core.network.storage import read_model
from ...core.progress import Progress
from ...core.tables.series import TimeSeries, read_series
from ...core.topology.distances import distance_graph, node_lengths_m
from .leak_cases import INP

FOLDER = INP.parents[1] / "cases" / "bristol"
_OWN_LEAKS, _ROWS_A_DAY = 12, 96
#: Its name, the readings, the reference, the history, and the leaking node and its flow.
Case = tuple[str, TimeSeries, TimeSeries, "TimeSeries | None", str, float]


def shared(history: TimeSeries | None) -> Iterator[Case]:
    read = cache(read_series)
    for row in pd.read_csv(FOLDER / "answers.csv", keep_default_na=False).itertuples():
        now, before = (read(FOLDER / f"{name}.csv") for name in (row.readings, row.reference))
        yield "one day" if row.node else "untouched", now, before, history, row.node, float(row.leak_lps or 0)


def own(network: Network, history: TimeSeries) -> Iterator[Case]:
    """Leaks of 1-5 L/s, solved with roughness off by up to 15 %, begin on a week's fifth day.

    The three days before are the reference, and the other two weeks the history.
    """
    random, log = np.random.default_rng(1000), history.values
    rough = network.pipes.roughness * random.uniform(0.85, 1.15, len(network.pipes))
    day = match_readings(network, replace(history, values=log[:_ROWS_A_DAY]), "L/s", Progress())
    length_m = node_lengths_m(network)[: len(network.junctions)]
    with Replay(network.with_(pipes=network.pipes.assign(roughness=rough)), day, Progress(), day.only([])) as replay:
        dry, plain = replay.simulated(), replay.session.leakage
        pressure_m = np.nan_to_num(replay.session.solve().pressure_m[: len(length_m)])
        length_m = length_m * (pressure_m > 10)
        for number, node in enumerate(random.choice(len(length_m), _OWN_LEAKS, p=length_m / length_m.sum())):
            flow_lps, week = random.uniform(1, 5), np.arange(len(log)) // (7 * _ROWS_A_DAY) == number % 3
            replay.session.leakage = plain.with_points(np.array([node]), flow_lps / np.sqrt(pressure_m[node]), 0.5)
            effect = pd.DataFrame(np.tile(replay.simulated() - dry, (3, 1)), columns=day.names)
            after = log[week][4 * _ROWS_A_DAY :] + effect.reindex(columns=log.columns).fillna(0.0).to_numpy()
            before = log[week][_ROWS_A_DAY : 4 * _ROWS_A_DAY]
            for name, now in (("one day", after[:_ROWS_A_DAY]), ("three days", after)):
                logs = (replace(history, values=each) for each in (now, before, log[~week]))
                yield name, *logs, network.node_ids[node], flow_lps


def score(network: Network, case: Case) -> dict[str, object]:
    name, now, before, past, node, flow_lps = case
    began, history = time.process_time(), past and History(past, "L/s")
    located = locate_leaks(network, now, before, "L/s", LocateOptions(), Progress(), None, history)
    row = {"case": name, "cpu_s": time.process_time() - began, "found": len(located.areas), "true_lps": flow_lps}
    row.update(suspects=len(located.finding.faulty), chance=located.finding.chance, leak_lps=located.leak_lps)
    if node and located.detected:
        places, true = located.finding.places, network.node_ids.get_loc(node)
        pipe, chosen = network.link_ids.get_loc(located.pipes.pipe_id.iloc[0]), np.concatenate(located.chosen)
        to_ends_m = csgraph.dijkstra(distance_graph(network), False, true)[network.link_ends[pipe]]
        held = ((places.ends[chosen] == true) & (places.shares[chosen] == 1)).any()
        miss_m = to_ends_m.min() + network.pipes.length_m[pipe] / 2
        row.update(miss_m=miss_m, near=float(miss_m <= 300), held=float(held), search_m=located.search_length_m)
    return row


def main() -> None:
    study, part = [*sys.argv[1:], *["shared", "1/1"][len(sys.argv) - 1 :]]
    first, step = map(int, part.split("/"))
    network, history = read_model(FOLDER / "model.inp", Progress()), read_series(FOLDER / "history.csv")
    cases = own(network, history) if study == "own" else shared(history if study == "shared" else None)
    rows = []
    for case in islice(cases, first - 1, None, step):
        rows.append(score(network, case))
        print({name: round(value, 2) if isinstance(value, float) else value for name, value in rows[-1].items()})
        sys.stdout.flush()
    by_case = pd.DataFrame(rows).assign(reported=lambda frame: frame.found > 0, days=1).groupby("case")
    print(by_case[["days", "reported", "near", "held", "suspects"]].sum())
    print(by_case[["miss_m", "search_m", "cpu_s"]].median().round(1))


if __name__ == "__main__":
    main()

"""Simulated leaks in real logs.

python -m waterloss.benchmarks.accuracy.real_leaks [shared|no-history|own|chosen|no-reference|watch] [PART/PARTS]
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
from ...core.leaks.locate.analysis import History, Located, locate_leaks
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
#: The watched leaks begin at 10:00 on the log's 17th day, and at 2:00 on its 20th.
_WATCHED_ROWS = (16 * _ROWS_A_DAY + 40, 19 * _ROWS_A_DAY + 8)
#: Its name, the readings, the reference, the history, and the leaking node and its flow.
Case = tuple[str, TimeSeries, "TimeSeries | None", "TimeSeries | None", str, float]


def shared(history: TimeSeries | None) -> Iterator[Case]:
    read = cache(read_series)
    for row in pd.read_csv(FOLDER / "answers.csv", keep_default_na=False).itertuples():
        now, before = (read(FOLDER / f"{name}.csv") for name in (row.readings, row.reference))
        yield "one day" if row.node else "untouched", now, before, history, row.node, float(row.leak_lps or 0)


def own_leaks(network: Network, history: TimeSeries) -> Iterator[tuple[str, float, np.ndarray]]:
    """The node, the flow of 1-5 L/s, and a day of its effect on the log, solved with roughness off by up to 15 %."""
    random, log = np.random.default_rng(1000), history.values
    rough = network.pipes.roughness * random.uniform(0.85, 1.15, len(network.pipes))
    day = match_readings(network, replace(history, values=log[:_ROWS_A_DAY]), "L/s", Progress())
    length_m = node_lengths_m(network)[: len(network.junctions)]
    with Replay(network.with_(pipes=network.pipes.assign(roughness=rough)), day, Progress(), day.only([])) as replay:
        dry, plain = replay.simulated(), replay.session.leakage
        pressure_m = np.nan_to_num(replay.session.solve().pressure_m[: len(length_m)])
        length_m = length_m * (pressure_m > 10)
        for node in random.choice(len(length_m), _OWN_LEAKS, p=length_m / length_m.sum()):
            flow_lps = random.uniform(1, 5)
            replay.session.leakage = plain.with_points(np.array([node]), flow_lps / np.sqrt(pressure_m[node]), 0.5)
            effect = pd.DataFrame(replay.simulated() - dry, columns=day.names).reindex(columns=log.columns)
            yield network.node_ids[node], flow_lps, effect.fillna(0.0).to_numpy()


def own(network: Network, history: TimeSeries, study: str) -> Iterator[Case]:
    """Each leak begins on a week's fifth day. The three days before are the reference, the other weeks the history."""
    log = history.values
    for number, (node, flow_lps, effect) in enumerate(own_leaks(network, history)):
        week = np.arange(len(log)) // (7 * _ROWS_A_DAY) == number % 3
        after = log[week][4 * _ROWS_A_DAY :] + np.tile(effect, (3, 1))
        one, three, before, others, earlier = (
            replace(history, values=each)
            for each in (
                after[:_ROWS_A_DAY],
                after,
                log[week][_ROWS_A_DAY : 4 * _ROWS_A_DAY],
                log[~week],
                log[log.index < after.index[0]],
            )
        )
        if study == "own":
            yield "one day", one, before, others, node, flow_lps
            yield "three days", three, before, others, node, flow_lps
        else:
            yield study, one, None, earlier if study == "chosen" else None, node, flow_lps


def watch(network: Network, history: TimeSeries) -> pd.DataFrame:
    """All three weeks as one log, in whose last week one leak begins and then another. Each leak that is reported."""
    log, leaks = history.values.copy(), list(islice(own_leaks(network, history), 0, 3, 2))
    for (node, flow_lps, effect), row in zip(leaks, _WATCHED_ROWS):
        log.iloc[row:] += np.resize(effect, log.shape)[row:]
        print(f"{flow_lps:.2f} L/s at {node} from {log.index[row]}")
    located = locate_leaks(network, replace(history, values=log), None, "L/s", LocateOptions(), Progress())
    found = pd.DataFrame(located.areas[["since", "until", "leak_lps", "length_m"]])
    for node, _, _ in leaks:
        found[f"miss_m {node}"] = [_miss_m(network, node, pipe) for pipe in located.areas.pipe_id]
        found[f"holds {node}"] = [_holds(network, located, node, chosen) for chosen in located.chosen]
    return found


def score(network: Network, case: Case) -> dict[str, object]:
    name, now, before, past, node, flow_lps = case
    began, history = time.process_time(), past and History(past, "L/s")
    located = locate_leaks(network, now, before, "L/s", LocateOptions(), Progress(), None, history)
    row = {"case": name, "cpu_s": time.process_time() - began, "found": len(located.areas), "true_lps": flow_lps}
    row.update(suspects=len(located.finding.faulty), chance=located.finding.chance, leak_lps=located.leak_lps)
    if node and located.detected:
        miss_m = _miss_m(network, node, located.pipes.pipe_id.iloc[0])
        held = _holds(network, located, node, np.concatenate(located.chosen))
        row.update(miss_m=miss_m, near=float(miss_m <= 300), held=float(held), search_m=located.search_length_m)
    return row


def _miss_m(network: Network, node: str, pipe_id: str) -> float:
    pipe = network.link_ids.get_loc(pipe_id)
    to_nodes_m = csgraph.dijkstra(distance_graph(network), False, network.node_ids.get_loc(node))
    return float(to_nodes_m[network.link_ends[pipe]].min() + network.pipes.length_m[pipe] / 2)


def _holds(network: Network, located: Located, node: str, chosen: np.ndarray) -> bool:
    places = located.finding.places
    return bool(((places.ends[chosen] == network.node_ids.get_loc(node)) & (places.shares[chosen] == 1)).any())


def main() -> None:
    study, part = [*sys.argv[1:], *["shared", "1/1"][len(sys.argv) - 1 :]]
    first, step = map(int, part.split("/"))
    network, history = read_model(FOLDER / "model.inp", Progress()), read_series(FOLDER / "history.csv")
    if study == "watch":
        print(watch(network, history).round(2).to_string())
        return
    given = {"shared": history, "no-history": None}
    cases = shared(given[study]) if study in given else own(network, history, study)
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

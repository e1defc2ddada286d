"""How near the locator comes to the leaks of a case, and sensitivity correlation beside it."""

from __future__ import annotations

import time
from typing import Any

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csgraph

from ...core.hydraulics.readings import PRESSURE
from ...core.hydraulics.replay import Replay
from ...core.leaks.locate.analysis import Located, locate_leaks
from ...core.leaks.locate.period import Period
from ...core.leaks.locate.response import TrialLeaks, respond
from ...core.leaks.locate.settings import LocateOptions
from ...core.monitoring.clock import match_readings
from ...core.network.model import Network
from ...core.progress import Progress
from ...core.topology.distances import distance_graph
from .leak_cases import Case, TrueLeak


def score(network: Network, case: Case, options: LocateOptions | None = None) -> list[dict[str, Any]]:
    """One row for each true leak, or one for a quiet day. A leak that is not found is infinitely far."""
    progress, began = Progress(), time.process_time()
    located = locate_leaks(network, case.readings, case.reference, "L/s", options or LocateOptions(), progress)
    shared = {
        "leaks": len(case.leaks),
        "found": len(located.areas),
        "faulty": len(located.finding.faulty),
        "cpu_s": time.process_time() - began,
    }
    rows = [{**shared, "true_lps": leak.flow_lps, "distance_m": np.inf} for leak in case.leaks] or [shared]
    if case.leaks and located.detected:
        # With one leak the answer is the pipe of rank 1; with more, each area's likeliest pipe.
        guesses = located.pipes.pipe_id[:1] if len(located.areas) == 1 else located.areas.pipe_id
        apart_m = np.array([[distance_m(network, leak, pipe) for pipe in guesses] for leak in case.leaks])
        for true, found in zip(*linear_sum_assignment(apart_m.clip(0, 1e9))):
            rows[true].update(_match(network, located, case.leaks[true], found), distance_m=apart_m[true, found])
    return rows


def distance_m(network: Network, leak: TrueLeak, pipe_id: str) -> float:
    """Along the pipes, from the leak to the middle of a pipe."""
    own, other = network.link_ids.get_indexer([leak.pipe_id, pipe_id])
    length_m = network.pipes.length_m.to_numpy()
    if own == other:
        return abs(leak.fraction - 0.5) * length_m[own]
    graph = distance_graph(network)
    from_ends = csgraph.dijkstra(graph, False, network.link_ends[own])[:, network.link_ends[other]]
    to_ends = np.array([leak.fraction, 1 - leak.fraction]) * length_m[own]
    return float((from_ends + to_ends[:, None]).min() + length_m[other] / 2)


def by_correlation(network: Network, case: Case) -> str:
    """The pipe whose mean pressure sensitivities correlate best with the mean change from the reference.

    It is given the same replayed tank levels, pump states and derivatives as the weighted fit.
    """
    change_m = np.zeros(1)
    for sign, series in ((-1, case.reference), (1, case.readings)):
        assert series is not None
        with Replay(network, match_readings(network, series, "L/s", Progress()), Progress()) as replay:
            period = Period(replay, 1, Progress())
            loggers = np.array([period.channels[channel].kind == PRESSURE for channel in period.channel])
            change_m = change_m + sign * period.residual[loggers]
            by_junction = respond(period, TrialLeaks.none(), 0.5).by_leak[loggers] if sign > 0 else None
    assert by_junction is not None
    by_pipe = by_junction[:, np.minimum(network.link_ends[: len(network.pipes)], len(network.junctions))].sum(axis=2)
    return str(network.link_ids[(change_m @ by_pipe / (np.linalg.norm(by_pipe, axis=0) + 1e-30)).argmax()])


def _match(network: Network, located: Located, leak: TrueLeak, rank: int) -> dict[str, Any]:
    places, area, chosen = located.finding.places, located.areas.iloc[rank], located.chosen[rank]
    spans = places.span[chosen][places.pipe[chosen] == network.link_ids.get_loc(leak.pipe_id)]
    return {
        "flow_error_pct": 100 * abs(area.leak_lps / leak.flow_lps - 1),
        "in_margin": abs(area.leak_lps - leak.flow_lps) <= area.margin_lps,
        "in_area": bool(((spans[:, 0] <= leak.fraction) & (leak.fraction <= spans[:, 1])).any()),
        "pipe_in_area": bool(len(spans)),
        "area_probability": area.probability,
        "search_m": area.length_m,
    }

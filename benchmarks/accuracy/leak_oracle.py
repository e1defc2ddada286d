"""What C-Town's loggers allow at best: python -m waterloss.benchmarks.accuracy.leak_oracle

An oracle is told the true size of every noise, and linearises the model at the true leaks. It weighs hourly means by
Bayes' rule over all places and all pairs of places, and names the pipes most likely to lie within 300 m of a leak.
It is scored with and without being told the number of leaks and the range of their flows.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack

import numpy as np
import pandas as pd
from scipy import linalg
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csgraph
from scipy.special import log_ndtr, logsumexp, softmax

from ...core.hydraulics.readings import FLOW, PRESSURE
from ...core.hydraulics.replay import Replay
from ...core.leaks.locate.period import Period
from ...core.leaks.locate.places import Places
from ...core.leaks.locate.response import Response, TrialLeaks, respond
from ...core.monitoring.clock import match_readings
from ...core.network.model import Network
from ...core.network.storage import read_model
from ...core.progress import Progress
from ...core.topology.distances import distance_graph
from .leak_cases import C_TOWN, HEIGHT_SD_M, Case, TrueNoise
from .leak_scores import distance_m
from .leaks import NEAR_M, STUDIES

#: Of a uniform error of ±10 %, and the power of roughness in head loss.
_LASTING_SD, _LOSS_POWER = 0.1 / 3**0.5, 1.852
#: Pairs of places that stand for the chances of all pairs.
_DRAWS = 1000
#: The study's days with no leak, one and two.
_DAYS_BY_COUNT = (1, 3, 1)
#: The mean and deviation of a leak's flow: those of the true range, and of a law with the locator's median, 8.5 L/s.
_TOLD_FLOWS, _ANY_FLOW = (np.mean(C_TOWN.leak_lps), np.ptp(C_TOWN.leak_lps) / 12**0.5), (0.0, 12.6)


def covariance(periods: Sequence[Period], responses: Sequence[Response], noise: TrueNoise) -> np.ndarray:
    """Of the hourly means, by the law that `leak_cases` draws from."""
    channels = [period.channels[channel] for period in periods for channel in period.channel]
    kind, position = np.array([each.kind for each in channels]), np.array([each.position for each in channels])
    same = (kind[:, None] == kind) & (position[:, None] == position)
    day = linalg.block_diag(*(np.ones(period.overlap.shape) for period in periods))
    hour = linalg.block_diag(*(period.block[:, None] == period.block for period in periods))
    reading = linalg.block_diag(*(period.overlap for period in periods))
    demand, loss, head = (
        np.vstack([getattr(each, name) for each in responses]) for name in ("by_demand", "by_loss", "by_head")
    )
    network, total = periods[0].session.network, demand.sum(axis=1)
    loss, level = loss[:, : len(network.pipes)], head[:, len(network.reservoirs) :][:, : len(network.tanks)]
    flow_lps = np.concatenate([period.magnitude for period in periods]) * (kind == FLOW)
    return (
        demand @ demand.T * (_LASTING_SD**2 + noise.node_by_day**2 * day + noise.node_by_hour**2 * hour)
        + np.outer(total, total) * (noise.all_by_day**2 * day + noise.all_by_hour**2 * hour)
        + loss @ loss.T * (_LOSS_POWER * _LASTING_SD) ** 2
        + same * (kind == PRESSURE) * (HEIGHT_SD_M**2 + noise.logger_m**2 * reading)
        + same * reading * (noise.meter**2 * np.outer(flow_lps, flow_lps) + 1e-5)
        + noise.logger_m**2 * (level @ level.T * reading + linalg.block_diag(*(p.level_noise for p in periods)))
    )


def evidence(network: Network, case: Case) -> tuple[Places, np.ndarray, np.ndarray]:
    """The places, and the whitened signatures by junction and residual of the readings."""
    assert case.reference is not None and case.noise is not None
    quiet = Progress()
    with ExitStack() as stack:
        logs = (match_readings(network, each, "L/s", quiet) for each in (case.reference, case.readings))
        periods = [Period(stack.enter_context(Replay(network, each, quiet)), 24, quiet) for each in logs]
        before = respond(periods[0], TrialLeaks.none(), 0.5)
        pipes = network.link_ids.get_indexer([leak.pipe_id for leak in case.leaks])
        flows_lps = np.array([leak.flow_lps * np.array([1 - leak.fraction, leak.fraction]) for leak in case.leaks])
        ends = network.link_ends[pipes]
        now = respond(periods[1], TrialLeaks(ends, flows_lps / before.unit_flow_lps[ends]), 0.5)
        factor = linalg.cholesky(covariance(periods, [before, now], case.noise), lower=True)
    curvature = now.change - now.by_leak[:, ends.ravel()] @ now.trial_lps.ravel()
    early = len(before.change)
    residual = linalg.solve_triangular(factor, np.r_[periods[0].residual, periods[1].residual - curvature], lower=True)
    signatures = linalg.solve_triangular(factor[early:, early:], now.by_leak, lower=True)
    return Places.of(network, now.unit_flow_lps > 0), signatures, residual[early:]


def judge(network: Network, case: Case, apart_m: np.ndarray) -> Iterator[dict[str, object]]:
    """By what the oracle is told: how many leaks it expects to place within reach, and how many it does."""
    places, signatures, residual = evidence(network, case)
    gram, match = places.between(places.between(signatures.T @ signatures).T), places.between(residual @ signatures)
    near = _within_reach(network, places, apart_m)
    for told_range, flows in ((True, _TOLD_FLOWS), (False, _ANY_FLOW)):
        log_odds = _log_odds(gram, match, places.log_prior, *flows)
        counts = softmax(np.log(_DAYS_BY_COUNT) + np.array([0, *map(logsumexp, log_odds)]))
        choices = {count: _best_pipes(softmax(each), near) for count, each in enumerate(log_odds, 1)}
        for told_count in (True, False):
            count = len(case.leaks) if told_count else int(counts.argmax())
            named, expected = choices.get(count, ([], 0.0))
            hit = [[distance_m(network, leak, network.link_ids[at]) <= NEAR_M for at in named] for leak in case.leaks]
            placed = np.array(hit, int)[linear_sum_assignment(np.array(hit, int), maximize=True)].sum()
            told = {"told the count": told_count, "told the flows' range": told_range}
            yield {**told, "leaks a day": len(case.leaks), "named": count, "expected": expected, "placed": placed}


def _log_odds(
    gram: np.ndarray, match: np.ndarray, log_prior: np.ndarray, mean_lps: float, sd_lps: float
) -> tuple[np.ndarray, np.ndarray]:
    """Against no leak: of one at each place, and of two at each pair. Flows follow a normal law, cut off at zero."""
    ridge = sd_lps**-2
    size, match = np.diag(gram) + ridge, match + ridge * mean_lps
    each = log_prior - np.log(sd_lps) - ridge * mean_lps**2 / 2 - log_ndtr(mean_lps / sd_lps)
    one = each + match**2 / size / 2 - np.log(size) / 2 + log_ndtr(match / np.sqrt(size))
    volume = np.outer(size, size) - gram**2
    first_lps = (np.outer(match, size) - gram * match) / volume
    half = each[:, None] + first_lps * match[:, None] / 2 + log_ndtr(first_lps * np.sqrt(volume / size))
    return one, half + half.T - np.log(volume) / 2


def _best_pipes(chances: np.ndarray, near: np.ndarray) -> tuple[list[int], float]:
    """From the chances of places, or of pairs of places. Also the leaks that they are expected to place."""
    if chances.ndim == 1:
        hits = chances @ near
    else:
        marks = (np.arange(_DRAWS) + 0.5) / _DRAWS
        first, second = (near[each] for each in np.divmod(np.searchsorted(chances.cumsum(), marks), len(chances)))
        # Each leak is matched with one of the two pipes, whichever way round places more.
        hits = np.array(
            [np.maximum(first[:, [at]] + second, second[:, [at]] + first).mean(axis=0) for at in range(near.shape[1])]
        )
    return list(np.unravel_index(hits.argmax(), hits.shape)), hits.max()


def _within_reach(network: Network, places: Places, apart_m: np.ndarray) -> np.ndarray:
    """Places by pipes: 1 where the pipe's middle is near enough."""
    length_m = network.pipes.length_m.to_numpy()
    ends, along_m = network.link_ends[: len(length_m)], places.shares[:, ::-1] * length_m[places.pipe, None]
    to_nodes_m = (apart_m[ends[places.pipe]] + along_m[:, :, None]).min(axis=1)
    to_pipes_m = to_nodes_m[:, ends].min(axis=2) + length_m / 2
    to_pipes_m[np.arange(len(places.pipe)), places.pipe] = np.abs(places.fraction - 0.5) * length_m[places.pipe]
    return (to_pipes_m <= NEAR_M).astype(np.uint8)


def main() -> None:
    network = read_model(C_TOWN.path, Progress())
    apart_m = csgraph.dijkstra(distance_graph(network), False)
    cases = (case for case in STUDIES["synthetic-ctown"][1]() if case.leaks)
    rows = pd.DataFrame([row for case in cases for row in judge(network, case, apart_m)])
    print(rows.groupby(list(rows.columns[:3])).sum().round(1))


if __name__ == "__main__":
    main()

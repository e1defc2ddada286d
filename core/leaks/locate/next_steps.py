"""From a leak's probabilities to the crew: where to begin, and where to log next."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.sparse import csgraph

from ...hydraulics.jacobian import Linearisation, Observations
from ...hydraulics.readings import PRESSURE
from ...network.model import Network
from ...network.schema import ALONG
from ...topology.distances import distance_graph
from .period import Period
from .places import Places

#: A crew listens along about this much main to each side of where it begins.
_REACH_M = 300.0
#: Pipes whose surroundings hold within this of the most probability are as good as the best.
_AS_GOOD = 0.02
#: Places that stand for a leak's probabilities, and the junctions that are tried for a logger.
_DRAWS, _BATCH, _MOST_CANDIDATES = 200, 25, 100
#: At most this many loggers are named, while each rules out this share of the places that still look alike.
_MOST_LOGGERS, _WORTH_LOGGING = 3, 0.05


def central_place(network: Network, places: Places, probability: np.ndarray) -> int:
    """The best place on the pipe that has most probability within reach of its middle."""
    graph, length_m = distance_graph(network), network.pipes.length_m.to_numpy()
    ends, near = network.link_ends[: len(length_m)], np.zeros(len(length_m))
    for drawn in _draws(probability).reshape(-1, _BATCH):
        pipes, fraction = places.pipe[drawn], places.fraction[drawn]
        start, end = (csgraph.dijkstra(graph, False, nodes, limit=_REACH_M) for nodes in ends[pipes].T)
        to_nodes = np.minimum(
            start + (fraction * length_m[pipes])[:, None], end + ((1 - fraction) * length_m[pipes])[:, None]
        )
        apart_m = to_nodes[:, ends].min(axis=2) + length_m / 2
        apart_m[np.arange(_BATCH), pipes] = np.abs(fraction - 0.5) * length_m[pipes]
        near += (apart_m <= _REACH_M).sum(axis=0) / _DRAWS
    own = np.bincount(places.pipe, probability, len(length_m))
    near[own <= 0] = -1
    mine = np.flatnonzero(places.pipe == np.where(near >= near.max() - _AS_GOOD, own, -1).argmax())
    return int(mine[(probability / places.length_m)[mine].round(15).argmax()])


def next_loggers(
    period: Period, places: Places, probability: np.ndarray, flow_lps: float, noise_m: float
) -> list[tuple[str, str]]:
    """The (hydrant, junction) pairs whose pressures would best tell the leak's possible places apart.

    Without hydrants in the model any junction will do, and the hydrant is "".
    """
    network, drawn = period.session.network, _draws(probability)
    sites = _sites(network, places, drawn)
    sites = sites.drop([each.position for each in period.channels if each.kind == PRESSURE], errors="ignore")
    if sites.empty:
        return []
    observed = Observations.of(network, sites.index)
    slopes = [
        Linearisation(period.session, state, flow_lps / 2).derivatives(observed).by_outflow
        for _, state in period.visit(leading_only=True)
    ]
    falls = places.between(np.pad(np.mean(slopes, axis=0), ((0, 0), (0, 1))), drawn) * flow_lps / noise_m
    likeness = np.exp(-((falls[:, :, None] - falls[:, None]) ** 2) / 4)
    alike = np.ones((_DRAWS, _DRAWS))
    chosen: list[int] = []
    for _ in range(_MOST_LOGGERS):
        left = (likeness * alike).sum(axis=(1, 2))
        left[chosen] = np.inf
        if left.min() > (1 - _WORTH_LOGGING) * alike.sum():
            break
        chosen.append(int(left.argmin()))
        alike = alike * likeness[chosen[-1]]
    return [(str(sites.iloc[at]), str(network.node_ids[sites.index[at]])) for at in chosen]


def _draws(probability: np.ndarray) -> np.ndarray:
    marks = (np.arange(_DRAWS) + 0.5) / _DRAWS * probability.sum()
    return np.searchsorted(np.cumsum(probability), marks).clip(0, len(probability) - 1)


def _sites(network: Network, places: Places, drawn: np.ndarray) -> pd.Series:
    """By junction, the hydrant that stands for it: of those nearest to the drawn places."""
    count, hydrants = len(network.junctions), network.hydrants
    junctions = places.ends[drawn, (places.fraction[drawn] > 0.5) * 1]
    junctions = np.unique(junctions[junctions < count])
    hydrants = hydrants[hydrants.operable.astype(bool) & hydrants.pipe_id.isin(network.pipes["id"])]
    pipes = network.link_ids.get_indexer(hydrants.pipe_id)
    far_end = hydrants[ALONG.name].to_numpy(float) > 0.5
    sites = pd.Series(hydrants["id"].to_numpy(), network.link_ends[pipes, far_end * 1], dtype=object)
    sites = sites[~sites.index.duplicated() & (sites.index < count)]
    if len(sites):
        nearest = csgraph.dijkstra(distance_graph(network), False, sites.index, True, min_only=True)[2][junctions]
        sites = sites.loc[np.unique(nearest[nearest >= 0])]
    else:
        sites = pd.Series("", junctions, dtype=object)
    return sites.iloc[:: max(-(-len(sites) // _MOST_CANDIDATES), 1)]

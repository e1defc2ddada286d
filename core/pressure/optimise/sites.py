"""Promising places for one more PRV, each with the closures that make a zone of it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, zip_longest
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...hydraulics.jacobian import Linearisation, Observations
from ...hydraulics.session import Session, State
from ...network.graph import components, fed_nodes, passable_links
from ...network.model import Network
from ...progress import Progress
from ..verdict import Baseline
from ..works import one_way_links, reducing_valves
from .plan import Layout, Site

_LEAST_DROP_M = 0.2
_DROP_QUANTILES = (0.02, 0.08, 0.16, 0.3, 0.45, 0.6, 0.75, 0.9)
#: What a boundary pipe must earn, as shares of the zone's leakage slope. Lower prices give more closures.
_BOUNDARY_PRICES = (0.002, 0.01, 0.05)
_FLOW_UNITS = 1_000_000
_TRACED = 200
#: Zones that share this much are one idea; each further site for it waits this many turns.
_ALIKE = 0.6
_FOLLOWER_DELAY = 4


class Survey:
    """Pass `watch` to a run of the layout as it is tuned; `sites` then proposes where to go on."""

    def __init__(self, layout: Layout, baseline: Baseline, spacing_s: int) -> None:
        network = self._network = layout.network
        self._layout, self._baseline, self._spacing_s = layout, baseline, spacing_s
        self._low_m = np.full((len(layout.starts_s), len(network.nodes)), np.nan)
        self._head_m, self._leak_slope, self._wet_samples = np.zeros((3, len(network.nodes)))
        self._flow_lps, self._by_head_loss = np.zeros((2, len(network.links)))
        self._next_s = 0

    def watch(self, session: Session, state: State) -> None:
        period = self._layout.period(state.time_s)
        self._low_m[period] = np.fmin(self._low_m[period], state.head_m)
        wet = ~np.isnan(state.head_m)
        # Under a rota, a zone's hours may all fall between two samples.
        if state.time_s >= self._next_s or (wet & (self._wet_samples == 0)).any():
            linear = Linearisation(session, state)
            slope = np.asarray(linear.outflow_slope.sum(axis=0)).ravel()
            self._leak_slope[: len(slope)] += slope
            self._by_head_loss += linear.derivatives(Observations.weighted(self._network, slope)).by_head_loss[0]
            self._wet_samples += wet
            self._head_m += np.nan_to_num(state.head_m - self._head_m) / self._wet_samples.clip(1)
            self._flow_lps += linear.flow_lps
            self._next_s += self._spacing_s * (state.time_s >= self._next_s)

    def sites(self, usable: np.ndarray, may_hold: np.ndarray, most_closures: int, progress: Progress) -> list[Site]:
        """Best first, by a linear estimate. `usable` pipes may be closed, and `may_hold` ones take a valve."""
        graph = _Graph(self._network, self._flow_lps, usable, may_hold, most_closures)
        lows_m = np.nansum(self._low_m, axis=0) / (~np.isnan(self._low_m)).sum(axis=0).clip(1)
        spare_m = self._spare_m(lows_m)
        # A fixed outlet also takes off what the inlet gains outside the peak.
        swing_m = (self._head_m - lows_m).clip(0)
        reach_m = graph.least_downstream(spare_m) + swing_m[graph.upper]
        gains = (-self._by_head_loss * np.sign(self._flow_lps) * reach_m.clip(0, 1e3))[: len(usable)]
        first = [pipe for pipe in np.argsort(-gains)[:_TRACED] if may_hold[pipe] and gains[pipe] > 0]
        alone = {self.site(int(pipe), frozenset()): graph.downstream(pipe) for pipe in first}
        areas = [*alone.values(), *graph.zones_with_spare(spare_m, self._leak_slope, progress)]
        # An area around a valve that we set can fall with that valve, once it is parted from the rest.
        freed_m = self._spare_m(lows_m, self._layout.links)
        own = graph.zones_with_spare(freed_m, self._leak_slope, progress) if len(self._layout.links) else ()
        rankings = (
            self._zoned(graph, areas, spare_m, swing_m),
            self._zoned(graph, (zone for zone in own if spare_m[zone].min() < _LEAST_DROP_M), freed_m, swing_m),
            alone,
        )
        return in_turns(*map(_unlike_first, rankings))

    def _zoned(
        self, graph: _Graph, zones: Iterable[np.ndarray], spare_m: np.ndarray, swing_m: np.ndarray
    ) -> dict[Site, np.ndarray]:
        """Sites with the nodes of their zones, best first."""
        found = []
        for zone in zones:
            for pipe, closures in graph.enclosures(zone):
                outside = int(zone[self._network.link_ends[pipe, 0]])
                site = Site(pipe, int(self._baseline.network.link_ends[pipe, outside]), closures)
                drop_m = min(spare_m[zone].min(), 1e3) + swing_m[self._network.link_ends[pipe, outside]]
                if drop_m > _LEAST_DROP_M:
                    found.append((self._leak_slope[zone].sum() * drop_m, site, zone))
        return {site: zone for _, site, zone in sorted(found, key=lambda each: -each[0])}

    def site(self, pipe: int, closures: frozenset[int]) -> Site:
        """A valve that faces the pipe's present flow."""
        ends = self._baseline.network.link_ends[pipe]
        return Site(pipe, int(ends[int(self._flow_lps[pipe] < 0)]), closures)

    def bypasses(self, usable: np.ndarray) -> np.ndarray:
        """Pipes whose closure would most cut leakage, by its slope and the head that they lose now."""
        start_m, end_m = self._head_m[self._network.link_ends].T
        gain = -self._by_head_loss * np.sign(self._flow_lps) * np.abs(end_m - start_m)
        order = np.argsort(-gain[: len(usable)])
        return order[usable[order]]

    def _spare_m(self, lows_m: np.ndarray, following: Any = ()) -> np.ndarray:
        """How far each node's head could fall. Sources, tanks, and outlets but those of `following`, cannot."""
        network, floor_m = self._network, self._baseline.floor_m
        spare_m = np.full(len(lows_m), np.inf)
        spare_m[: len(floor_m)] = lows_m[: len(floor_m)] - network.junctions.elevation_m[: len(floor_m)] - floor_m
        spare_m[len(network.junctions) :] = 0.0
        valves = network.link_ends[len(network.pipes) + len(network.pumps) :][reducing_valves(network)]
        np.minimum.at(spare_m, valves[:, 0], (lows_m[valves[:, 0]] - lows_m[valves[:, 1]]).clip(0))
        spare_m[network.link_ends[np.setdiff1d(np.flatnonzero(one_way_links(network)), following), 1]] = 0.0
        return spare_m.clip(0)


def in_turns(*rankings: list[Site]) -> list[Site]:
    """One list from several, whose estimates do not compare."""
    return list(dict.fromkeys(site for site in chain.from_iterable(zip_longest(*rankings)) if site is not None))


def _unlike_first(zones: dict[Site, np.ndarray]) -> list[Site]:
    """Neighbouring sites command much the same zone, and would fill the shortlist with one idea."""
    leaders: list[np.ndarray] = []
    followers: list[int] = []
    turn = {}
    for site, zone in zones.items():
        like = next(
            (at for at, other in enumerate(leaders) if (zone & other).sum() > _ALIKE * (zone | other).sum()), -1
        )
        if like < 0:
            leaders.append(zone)
            followers.append(-1)
        followers[like] += 1
        turn[site] = like % len(leaders) + _FOLLOWER_DELAY * followers[like]
    return sorted(turn, key=lambda site: turn[site])


class _Graph:
    """The open links that pass a change of head on, each pointing the way that its water mostly goes."""

    def __init__(
        self, network: Network, flow_lps: np.ndarray, usable: np.ndarray, may_hold: np.ndarray, most_closures: int
    ) -> None:
        self._network, self._most_closures = network, most_closures
        self._flow_lps, self._count = np.abs(flow_lps), len(network.nodes)
        self._usable, self._may_hold = (np.pad(each, (0, len(flow_lps) - len(each))) for each in (usable, may_hold))
        self._passable = passable_links(network)
        self._fed = fed_nodes(network, self._passable)
        self._open = np.flatnonzero(self._passable & ~one_way_links(network))
        self.upper, self._lower = np.where(flow_lps[:, None] < 0, network.link_ends[:, ::-1], network.link_ends).T
        joins = (np.ones(len(self._open)), (self.upper[self._open], self._lower[self._open]))
        self._along = sparse.csr_matrix(joins, shape=(self._count, self._count))

    def downstream(self, pipe: int) -> np.ndarray:
        zone = np.zeros(self._count, bool)
        zone[csgraph.breadth_first_order(self._along, self._lower[pipe], return_predecessors=False)] = True
        return zone

    def least_downstream(self, values: np.ndarray) -> np.ndarray:
        """By link. As a shortest path, up the flow at no cost, from a start that reaches each node at its value."""
        rows = np.r_[self._lower[self._open], np.full(self._count, self._count)]
        columns = np.r_[self.upper[self._open], np.arange(self._count)]
        costs = np.r_[np.full(len(self._open), 1e-9), values.clip(1e-9, 1e6)]
        graph = sparse.csr_matrix((costs, (rows, columns)), shape=(self._count + 1, self._count + 1))
        return csgraph.dijkstra(graph, indices=self._count)[self._lower]

    def zones_with_spare(self, spare_m: np.ndarray, worth: np.ndarray, progress: Progress) -> Iterator[np.ndarray]:
        """For several drops, the areas that could all fall so far, trimmed to few boundary pipes by a minimum cut."""
        roomy = spare_m[np.isfinite(spare_m) & (spare_m > _LEAST_DROP_M)]
        ends = self._network.link_ends[self._open]
        for drop_m in np.unique(np.quantile(roomy, _DROP_QUANTILES)) if len(roomy) else ():
            allowed = spare_m >= drop_m
            total = max(worth[allowed].sum(), 1e-30)
            for price in _BOUNDARY_PRICES:
                progress.check()
                inside = self._best_area(allowed, worth.clip(0) / total, price)
                labels = components(self._count, ends[inside[ends].all(axis=1)])
                worths = np.bincount(labels[inside], worth[inside], 1)
                yield from (inside & (labels == label) for label in np.argsort(-worths)[:3] if worths[label] > 0)

    def enclosures(self, zone: np.ndarray) -> Iterator[tuple[int, frozenset[int]]]:
        """Ways to feed a zone through one pipe and close the rest: the two pipes that bring in most."""
        edge = self._open[zone[self.upper[self._open]] != zone[self._lower[self._open]]]
        if len(edge) > self._most_closures + 1 or not self._usable[edge].all():
            return
        inlets = edge[self._may_hold[edge]]
        inflow_lps = self._flow_lps[inlets] * np.where(zone[self._lower[inlets]], 1, -1)
        for pipe in inlets[np.argsort(-inflow_lps)][: np.clip((inflow_lps > 0).sum(), 1, 2)]:
            passable = self._passable.copy()
            passable[edge[edge != pipe]] = False
            if len(edge) == 1 or (fed_nodes(self._network, passable) == self._fed).all():
                yield int(pipe), frozenset(edge[edge != pipe].tolist())

    def _best_area(self, allowed: np.ndarray, worth: np.ndarray, price: float) -> np.ndarray:
        source, sink, nodes = self._count, self._count + 1, np.arange(self._count)
        upper, lower = self.upper[self._open], self._lower[self._open]
        cut = np.where(self._usable[self._open], price, 2.0)
        rows = np.r_[upper, lower, np.where(allowed, source, nodes)]
        columns = np.r_[lower, upper, np.where(allowed, nodes, sink)]
        sizes = np.ceil(np.r_[cut, cut, np.where(allowed, worth, 2.0)] * _FLOW_UNITS).astype(np.int32)
        capacity = sparse.csr_matrix((sizes, (rows, columns)), shape=(sink + 1, sink + 1))
        result = csgraph.maximum_flow(capacity, source, sink)
        # Older scipy calls the flow "residual".
        left = (capacity - (result.flow if hasattr(result, "flow") else result.residual)) > 0
        inside = np.zeros(sink + 1, bool)
        inside[csgraph.breadth_first_order(left, source, return_predecessors=False)] = True
        return inside[: self._count] & allowed

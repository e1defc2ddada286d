"""Sites in a network of few loops, where whole sets of closures can be tried.

Each set is run once. Any pipe that is then the only way into an area could take the valve, and what that would save
follows from that run's pressures without another. A valve in a loop is judged from two runs: with its pipe open,
and shut.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...errors import SolverError
from ...hydraulics.session import Session, State
from ...hydraulics.toolkit import LinkValue
from ...network.graph import passable_links
from ...progress import Progress
from ..verdict import TOLERANCE_M, Baseline
from ..works import one_way_links, pressure_zones, reducing_valves
from .plan import Site, Tuned

_MOST_PIPES = 500
_MOST_LOOP_PIPES = 100
_MOST_STEPS = 48
_SITES_PER_SET = 2
_AMPLE_M = 1e3


def branch_sites(
    plan: Tuned, usable: np.ndarray, may_hold: np.ndarray, most_closures: int, runs: int, progress: Progress
) -> tuple[list[Site], list[Site]]:
    """Sites on branches and sites in loops, best first; none where the network is too large.

    The best sets of each size grow by one more closure.
    """
    options = plan.layout.network.options
    if len(usable) > _MOST_PIPES or options.duration_s > _MOST_STEPS * options.hydraulic_step_s:
        return [], []
    on_branches: dict[Site, float] = {}
    in_loops: dict[Site, float] = {}
    with Session(plan.network, progress.quiet()) as session:
        trials = _Trials(session, plan, usable, may_hold)
        if len(trials.closable(frozenset())) > _MOST_LOOP_PIPES:
            return [], []
        sets: list[frozenset[int]] = [frozenset()]
        fewer: dict[frozenset[int], _Day] = {}
        for size in range(most_closures + 2):
            days = {closures: day for closures in sets if (day := trials.day(closures)) is not None}
            least = {}
            for closures, day in days.items():
                in_loops.update(trials.in_loops(closures, day, fewer))
                if size <= most_closures and day.serves:
                    sites = sorted(trials.on_branches(closures, day), key=lambda each: each[1])[:_SITES_PER_SET]
                    on_branches.update(sites)
                    least[closures] = sites[0][1] if sites else np.inf
            leaders = sorted(least, key=lambda closures: least[closures])
            grown = (closures | {pipe} for closures in leaders for pipe in trials.closable(closures))
            sets, fewer = list(dict.fromkeys(grown))[: max(runs // (most_closures + 1), _MOST_LOOP_PIPES)], days
    return sorted(on_branches, key=lambda site: on_branches[site]), sorted(in_loops, key=lambda site: in_loops[site])


@dataclass(frozen=True, eq=False)
class _Day:
    """One run. Arrays are by moment and node."""

    times_s: list[int]
    periods: np.ndarray
    head_m: np.ndarray
    #: How far each head is below what it must be, and how far resetting the present valves would move it.
    short_m: np.ndarray
    change_m: np.ndarray
    litres: _Litres

    @property
    def serves(self) -> bool:
        return bool((self.short_m - self.change_m).max() <= TOLERANCE_M)


def _most_in_period(periods: np.ndarray, values: np.ndarray) -> np.ndarray:
    return np.where(periods[:, None] == periods, values, -np.inf).max(axis=1)


class _Trials:
    def __init__(self, session: Session, plan: Tuned, usable: np.ndarray, may_hold: np.ndarray) -> None:
        network = session.network
        self._session, self._layout, self._baseline = session, plan.layout, plan.verdict.baseline
        self._usable, self._may_hold = np.flatnonzero(usable), may_hold
        one_way = one_way_links(network)
        self._joining = passable_links(network) & ~one_way
        self._feeds = np.r_[np.arange(len(network.junctions), len(network.nodes)), network.link_ends[one_way, 1]]
        self._valve_ends = network.link_ends[len(network.links) - len(network.valves) :][reducing_valves(network)]
        self._floor_m = _floor_heads_m(self._baseline, len(network.nodes))
        # A zone follows its valves only if nothing else feeds it.
        zones, own = pressure_zones(network), network.link_ends[plan.layout.links, 1]
        following = np.setdiff1d(zones[own], zones[np.setdiff1d(self._feeds, own)])
        self._following = [np.flatnonzero(zones == zone) for zone in following]

    def closable(self, closures: frozenset[int]) -> list[int]:
        return sorted(set(self._usable.tolist()) - closures - {link for link, _ in self._branches(closures)})

    def day(self, closures: frozenset[int]) -> _Day | None:
        session = self._session
        session.set_links(LinkValue.INITIAL_STATUS, self._usable, ~np.isin(self._usable, list(closures)))
        try:
            states = list(session.steps())
        except SolverError:
            return None
        times_s = [state.time_s for state in states]
        periods = np.array([self._layout.period(time_s) for time_s in times_s])
        head_m = np.array([state.head_m for state in states])
        need_m = np.tile(self._floor_m, (len(states), 1))
        for inlet, outlet in self._valve_ends:
            need_m[:, inlet] = np.fmax(need_m[:, inlet], np.fmin(head_m[:, inlet], head_m[:, outlet]))
        short_m = np.nan_to_num(need_m - head_m, nan=-_AMPLE_M, neginf=-_AMPLE_M)
        change_m = np.zeros(head_m.shape)
        for nodes in self._following:
            change_m[:, nodes] = _most_in_period(periods, short_m[:, nodes].max(axis=1))[:, None]
        return _Day(times_s, periods, np.nan_to_num(head_m), short_m, change_m, _Litres(session, states))

    def on_branches(self, closures: frozenset[int], day: _Day) -> Iterator[tuple[Site, float]]:
        """The leakage, in litres, to be expected with a valve on each branch."""
        ends, without_l = self._session.network.link_ends, day.litres.at(day.change_m, slice(None))
        for link, nodes in self._branches(closures):
            if link < len(self._may_hold) and self._may_hold[link]:
                side = int(ends[link, 0] == nodes[0])
                inlet_m = day.head_m[:, ends[link, side]]
                outlet_m = _most_in_period(day.periods, inlet_m + day.short_m[:, nodes].max(axis=1))
                lower_m = np.minimum((outlet_m - inlet_m)[:, None], day.change_m[:, nodes])
                site = Site(link, int(self._baseline.network.link_ends[link, side]), closures)
                yield site, without_l.sum() - without_l[nodes].sum() + day.litres.at(lower_m, nodes).sum()

    def in_loops(
        self, closures: frozenset[int], shut: _Day, fewer: dict[frozenset[int], _Day]
    ) -> Iterator[tuple[Site, float]]:
        """The same with a valve in place of each closure. It lies between shut and open, as near shut as it may."""
        for link in sorted(closures):
            opened = fewer.get(closures - {link})
            if self._may_hold[link] and opened is not None and opened.serves and opened.times_s == shut.times_s:
                fall_m = opened.head_m - shut.head_m
                room = np.where(fall_m > TOLERANCE_M, (opened.change_m - opened.short_m) / fall_m.clip(TOLERANCE_M), 1)
                change_m = opened.change_m - room.min(axis=1).clip(0, 1)[:, None] * fall_m
                side = int(shut.head_m[:, self._session.network.link_ends[link]].mean(axis=0).argmax())
                site = Site(link, int(self._baseline.network.link_ends[link, side]), closures - {link})
                yield site, opened.litres.at(change_m, slice(None)).sum()

    def _branches(self, closures: frozenset[int]) -> Iterator[tuple[int, np.ndarray]]:
        """Each link that is the only way in, with the nodes beyond it, nearest first."""
        network = self._session.network
        root = len(network.nodes)
        links = np.setdiff1d(np.flatnonzero(self._joining), list(closures))
        ends = np.vstack([network.link_ends[links], np.column_stack([self._feeds, np.full(len(self._feeds), root)])])
        graph = sparse.csr_matrix((np.ones(len(ends)), ends.T), shape=(root + 1, root + 1))
        order, parents = csgraph.depth_first_order(graph, root, directed=False)
        place = np.full(root + 1, -1)
        place[order] = np.arange(len(order))
        upper, lower = np.where(place[ends[:, :1]] < place[ends[:, 1:]], ends, ends[:, ::-1]).T
        # In a depth-first tree every link joins a node to an ancestor, so this sums the links out of each subtree.
        leaving = np.bincount(lower, minlength=root + 1) - np.bincount(upper, minlength=root + 1)
        size = np.ones(root + 1, int)
        for node in order[:0:-1]:
            leaving[parents[node]] += leaving[node]
            size[parents[node]] += size[node]
        for link, node in zip(links.tolist(), lower):
            if place[node] > 0 and leaving[node] == 1:
                yield link, order[place[node] : place[node] + size[node]]


class _Litres:
    """A run's leakage by node, scaled to other pressures by its overall exponent."""

    def __init__(self, session: Session, states: list[State]) -> None:
        # Under a rota the day may begin dry.
        first, count = next((state for state in states if state.leak_lps.any()), states[0]), len(states[0].leak_lps)
        seconds = np.diff([state.time_s for state in states], append=states[-1].time_s)
        self._pressure_m = np.nan_to_num([state.pressure_m for state in states]).clip(1e-3)
        self._litres = np.zeros(self._pressure_m.shape)
        self._litres[:, :count] = np.array([state.leak_lps for state in states]) * seconds[:, None]
        halved_lps = session.leakage.flows_lps(first.pressure_m[:count] / 2)[0].sum()
        self._exponent = np.log2(first.leak_lps.sum() / halved_lps) if halved_lps > 0 else 1.0

    def at(self, change_m: np.ndarray, nodes: np.ndarray | slice) -> np.ndarray:
        kept = (1 + change_m / self._pressure_m[:, nodes]).clip(0) ** self._exponent
        return (self._litres[:, nodes] * kept).sum(axis=0)


def _floor_heads_m(baseline: Baseline, node_count: int) -> np.ndarray:
    heads_m = np.full(node_count, -np.inf)
    heads_m[: len(baseline.floor_m)] = baseline.network.junctions.elevation_m + baseline.floor_m
    return heads_m

"""A model held open in EPANET, to be solved again and again with leakage.

EPANET has one emitter exponent and no power law for pipes. So every junction gets a linear emitter, and each time
step repeats: solve, evaluate the true laws at the new pressures, refresh the emitters.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import SolverError
from ..network.model import Network
from ..progress import Progress
from ..tables.units import DAY_S
from ..text import listing, tr
from .convergence import Convergence, run_time
from .demands import Demands
from .emitters import NO_LEAK, Emitters
from .fed_part import CutOffs, fed_part
from .leakage import Leakage
from .model_warnings import warn_of_misreadings
from .opening import open_project
from .rota import Timetable, tell_of_rota
from .tanks import TankLimits
from .toolkit import LinkState, LinkValue, NodeValue, Reader, Time

_MOST_REFRESHES = 80
#: After this many solves a link stopped at a tank stays so, lest it open and shut for ever.
_MOST_REOPENINGS = 6
_NEGLIGIBLE_LPS = 1e-7
#: Only a fixed demand forced through a valve takes a head below this.
_STARVED_HEAD_M = -1e5
_NONE = np.empty(0, int)


@dataclass(frozen=True, eq=False)
class State:
    """The network at one moment. Arrays follow the whole model; what has no water is NaN in `head_m`."""

    time_s: int
    #: By node. A tank's pressure is its level.
    head_m: np.ndarray
    pressure_m: np.ndarray
    #: By junction: delivered to customers, asked for but not delivered, and leaking.
    demand_lps: np.ndarray
    deficit_lps: np.ndarray
    leak_lps: np.ndarray
    #: By pipe; point leaks are not in it.
    pipe_leak_lps: np.ndarray
    #: Into the network from each reservoir, then each tank.
    supply_lps: np.ndarray
    #: `head_m`, but known also at junctions that are out of their turn in the rota, since water may pass them.
    passing_head_m: np.ndarray


class Session:
    """Use as a context manager. Nodes and links are addressed by their position in the whole model.

    `steps` runs the clock. For finer control: `restart`, then `solve` and `advance` in turn; `solve` may be
    repeated after changing `leakage`, `demands` or any value, and starts from the last solution.

    Outside its hours in the model's rota a junction has no pressure, demand or leakage. Water may still pass it.
    """

    def __init__(
        self,
        network: Network,
        progress: Progress,
        tolerance: float = 2e-4,
        *,
        leave_out: np.ndarray | None = None,
        storage: bool = False,
        float_valves: bool = False,
    ) -> None:
        """`tolerance` is the share of all leakage by which the emitters may differ from the laws.

        Nodes marked in `leave_out` are treated as not fed. With `storage`, customers draw into tanks of their own.
        With `float_valves` a full tank's inlets stay shut until its level has fallen a little; in EPANET they open
        at once, and each refill costs a step. Tanks that chatter get them in any case.
        """
        self.network = network
        self.leakage = Leakage.of(network)
        self.tolerance = tolerance
        #: Whether point leaks draw water in at negative pressure, as in EPANET. It counts as negative demand.
        self.backflow = False
        #: Whether a new run starts from the last solution. That saves iterations, but runs no longer repeat exactly.
        self.warm_restarts = False
        self._solved = self._set_from_outside = False
        self.time_s = 0
        #: Counts changes to links' diameter, length, roughness or minor loss.
        self.resizes = 0
        self._progress = progress
        part = fed_part(network, progress, leave_out)
        warn_of_misreadings(part.network, progress)
        self.unfed, self.fed_nodes, self.fed_links = part.unfed, part.nodes, part.links
        count = self._count = len(network.junctions)
        self._engine_node = np.cumsum(part.nodes) * part.nodes
        self._engine_link = np.cumsum(part.links) * part.links
        self._elevation_m = network.nodes.elevation_m.to_numpy(copy=True)
        self._cut_offs = CutOffs(network, part.links)
        self.project = open_project(part.network, progress)
        self._emitters = Emitters(self.project, self._engine_node[:count])
        self._heads_m = self.node_reader(NodeValue.HEAD, np.arange(len(part.nodes)))
        self._intakes_lps = self.node_reader(NodeValue.DEMAND, np.arange(count, len(part.nodes)), missing=0.0)
        self._statuses = self.link_reader(LinkValue.STATUS, self._cut_offs.watched)
        self._tanks = TankLimits(self, float_valves, progress)
        self._timetable = Timetable(network)
        tell_of_rota(network, self._timetable, progress)
        self.demands = Demands(network, self.project, self._engine_node, self._timetable, storage)
        self._convergence = Convergence(self.project, network.options, self.demands, progress)
        self.restart()

    def __enter__(self) -> Session:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.project.close()

    def steps(self, duration_s: int | None = None) -> Iterator[State]:
        """Every solved moment from the start to the end, both included. Each holds until the next.

        While the loop is paused on a state, `links` and `nodes` read that same moment.
        """
        duration_s = self.restart(duration_s)
        while True:
            yield self.solve()
            if self.time_s >= duration_s:
                return
            if not self.advance():
                raise SolverError(
                    tr("EPANET halted at {time}, before the end of the run, so there is no result.", time=self._clock())
                )

    def restart(self, duration_s: int | None = None) -> int:
        """Back to time 0, with the starting levels and statuses."""
        self._duration_s = self.network.options.duration_s if duration_s is None else duration_s
        self.project.set_time(Time.DURATION, self._duration_s)
        self._tanks.restart()
        self.project.restart(keep_flows=(warm := self.warm_restarts and self._solved))
        if not warm:
            self.demands.drive_by_pressure()
        if self.demands.storage:
            self.demands.storage.restart()
        self.time_s = 0
        return self._duration_s

    def advance(self, most_s: int | None = None) -> int:
        """Move tanks and the clock to the next event, or by `most_s`. Returns the seconds passed, 0 at the end."""
        step_s = self._tanks.advance(min(self._longest_step_s(), most_s or DAY_S))
        self.time_s += step_s
        if self.demands.storage:
            self.demands.storage.advance(step_s, self.time_s)
        return step_s

    def jump_to(self, time_s: int) -> None:
        """Set the clock, and so the patterns, leaving tanks and statuses as they are."""
        self.project.set_time(Time.NOW, time_s)
        self.time_s = time_s

    def solve(self) -> State:
        count, time_s, self._solved = self._count, self.time_s, False
        self.demands.begin(time_s, self._longest_step_s())
        self._convergence.begin(time_s, self.tolerance)
        self._tanks.open_freed()
        leakage, cut_off, dry = self.leakage_now(), _NONE, _NONE
        if self._timetable.intermittent:
            dry = np.flatnonzero(~self._timetable.supplied(time_s)[self._timetable.of_junction])
            self._emitters.shut(dry)
        if self._set_from_outside:
            # A demand behind shut pipes takes heads so low that round-off can keep a solve from settling.
            self.demands.suspend(cut_off := self._cut_offs.shut_in(self._statuses() > 0))
        damping, last_error = 1.0, math.inf
        for attempt in range(_MOST_REFRESHES):
            self._progress.check()
            self._convergence.solve()
            now_cut = self._cut_offs.junctions(self._tanks.passable(self._cut_offs.watched, self._statuses() > 0))
            cut_off = np.union1d(cut_off, now_cut) if len(cut_off) and now_cut is not cut_off else now_cut
            # EPANET would push a fixed demand through a closed link, and draw that water from upstream.
            if self.demands.suspend(cut_off):
                continue
            passing_m = self._heads_m()
            if self._tanks.enforce(passing_m, may_open=attempt < _MOST_REOPENINGS):
                continue
            # The pressure that the emitters feel, even where there is no water.
            engine_m = passing_m[:count] - self._elevation_m[:count]
            if len(cut_off):
                engine_m[np.isnan(engine_m)] = 0.0
                passing_m[cut_off] = np.nan
            head_m = passing_m.copy()
            head_m[dry] = np.nan
            pressure_m = head_m - self._elevation_m
            junction_m = pressure_m[:count]
            if self.demands.follow_pressure(junction_m, time_s, may_stop=attempt == 0):
                continue
            leak_lps, pipe_leak_lps = leakage.flows_lps(junction_m)
            drawn_lps = self._emitters.lps_per_m * engine_m
            back_lps = self.leakage.points_lps(-junction_m) if self.backflow else 0.0
            moved_lps = leak_lps + back_lps
            error = self._leak_error_lps(leak_lps - back_lps - drawn_lps, cut_off, dry)
            if error <= self.tolerance * moved_lps.sum() + _NEGLIGIBLE_LPS:
                demand_lps, deficit_lps = self._delivered(junction_m, drawn_lps, len(cut_off) + len(dry) > 0)
                supply_lps = 0.0 - self._intakes_lps()
                if self._convergence.wants_polish(supply_lps.sum(), (demand_lps + drawn_lps).sum()):
                    continue
                if np.count_nonzero(pressure_m < _STARVED_HEAD_M):
                    break
                self._solved = True
                flows_lps = demand_lps - back_lps, deficit_lps, leak_lps, pipe_leak_lps, supply_lps
                return State(time_s, head_m, pressure_m, *flows_lps, passing_head_m=passing_m)
            # Steep laws under heavy leakage overshoot.
            damping = max(damping * 0.7, 0.1) if error > 0.8 * last_error else damping
            last_error = error
            self._emitters.refresh(moved_lps, np.abs(engine_m) if self.backflow else engine_m, damping, self.tolerance)
        raise self._unsettled()

    def leakage_now(self) -> Leakage:
        """`leakage`, less that of the pipes that the rota leaves dry at this time."""
        if not self._timetable.intermittent:
            return self.leakage
        return self.leakage.of_pipes(self._timetable.supplied(self.time_s)[self._timetable.of_pipe])

    def links(self, which: LinkValue, links: np.ndarray | None = None) -> np.ndarray:
        """A value of some links, or all. Links left out of the run read as closed, with no flow."""
        indices = self._engine_link if links is None else self._engine_link[links]
        values = np.full(len(indices), float(LinkState.CLOSED if which == LinkValue.STATE else 0))
        values[indices > 0] = self.project.links(which, indices[indices > 0])
        return values

    def nodes(self, which: NodeValue, nodes: np.ndarray) -> np.ndarray:
        indices = self._engine_node[nodes]
        values = np.full(len(indices), np.nan)
        values[indices > 0] = self.project.nodes(which, indices[indices > 0])
        return values

    def node_reader(self, which: NodeValue, nodes: np.ndarray, missing: float = np.nan) -> Reader:
        """Like `nodes`, for what is read at every step."""
        indices = self._engine_node[nodes]
        present = np.flatnonzero(indices)
        read = self.project.node_reader(which, indices[present])
        if len(present) == len(indices):
            return read

        def read_all() -> np.ndarray:
            values = np.full(len(indices), missing)
            values[present] = read()
            return values

        return read_all

    def link_reader(self, which: LinkValue, links: np.ndarray) -> Reader:
        """Like `links`, for what is read at every step. They must all be in the run."""
        return self.project.link_reader(which, self._engine_link[links])

    def set_links(self, which: LinkValue, links: Any, values: Any) -> None:
        """STATUS and SETTING last until `restart`; the others stay. To feed an unfed part, open a new session."""
        links = np.atleast_1d(np.asarray(links, dtype=int))
        if which in (LinkValue.STATUS, LinkValue.INITIAL_STATUS, LinkValue.SETTING, LinkValue.INITIAL_SETTING):
            self._watch(links)
        else:
            self.resizes += 1
        self.project.set_links(which, *_in_engine(self._engine_link[links], values))

    def set_levels(self, nodes: Any, level_m: Any) -> None:
        """A tank's level above its floor, or a reservoir's head, for now and for later restarts."""
        nodes = np.atleast_1d(np.asarray(nodes, dtype=int))
        self._tanks.forget_levels(nodes)
        self.project.set_nodes(NodeValue.TANK_LEVEL, *_in_engine(self._engine_node[nodes], level_m))

    def set_accuracy(self, accuracy: float) -> None:
        """EPANET's relative flow error, down to 1e-8."""
        self._convergence.set_accuracy(accuracy)

    def _watch(self, links: np.ndarray) -> None:
        if self._cut_offs.watch(links):
            self._set_from_outside = True
            self._statuses = self.link_reader(LinkValue.STATUS, self._cut_offs.watched)

    def _longest_step_s(self) -> int:
        usual_s, left_s = self.network.options.hydraulic_step_s, self._duration_s - self.time_s
        # EPANET would step past an end that does not fall on a whole step.
        longest_s = min(left_s if left_s > 0 else usual_s, usual_s, self._timetable.until_change_s(self.time_s))
        storage = self.demands.storage
        if storage and self._timetable.supplied(self.time_s)[self._timetable.of_junction].any():
            return min(longest_s, storage.step_s - self.time_s % storage.step_s)
        return min(longest_s, DAY_S - self.time_s % DAY_S) if storage else longest_s

    def _leak_error_lps(self, excess_lps: np.ndarray, *waterless: np.ndarray) -> float:
        """A shut emitter counts for nothing where there is no water, whatever pressure the engine gives it."""
        for junctions in filter(len, waterless):
            excess_lps[junctions[self._emitters.lps_per_m[junctions] <= NO_LEAK]] = 0.0
        return np.abs(excess_lps).sum()

    def _unsettled(self) -> SolverError:
        starved = self.nodes(NodeValue.HEAD, np.arange(self._count)) < _STARVED_HEAD_M
        if starved.any():
            return SolverError(
                tr(
                    "At {time} a valve lets less water through than {ids} demand, so there is no result. Check the "
                    "valves' settings, or make demand pressure-driven.",
                    time=self._clock(),
                    ids=listing(self.network.junctions["id"][starved], 5),
                )
            )
        return SolverError(
            tr(
                "Leakage did not settle at {time}, so there is no result. It is probably far more than the pipes can "
                "carry: check the leakage coefficients, diameters and units.",
                time=self._clock(),
            )
        )

    def _delivered(
        self, pressure_m: np.ndarray, drawn_lps: np.ndarray, partly_dry: bool
    ) -> tuple[np.ndarray, np.ndarray]:
        requested_lps = self.demands.requested_lps(self.time_s)
        if not (partly_dry or self.demands.pressure_driven):
            return requested_lps, np.zeros(self._count)
        requested_lps = requested_lps * self.fed_nodes[: self._count]
        demand_lps = np.where(np.isnan(pressure_m), 0.0, requested_lps)
        if len(trapped := np.flatnonzero(demand_lps > requested_lps)):
            self._progress.notify(
                "inflow-shut-in",
                tr(
                    "The inflow (negative demand) at {ids} is left out while closed links shut it in.",
                    ids=listing(self.network.node_ids[trapped], 5),
                ),
                elements=self.network.node_ids[trapped],
                table="junctions",
            )
        if storage := self.demands.storage:
            drawing = np.flatnonzero(demand_lps > 0)
            demand_lps[drawing] = self.nodes(NodeValue.DEMAND, drawing) - drawn_lps[drawing]
            return demand_lps, storage.deficit_lps(demand_lps) * self.fed_nodes[: self._count]
        if self.demands.pressure_driven:
            spare_m = np.where(demand_lps > 0, pressure_m - self.network.options.required_pressure_m, 0.0)
            demand_lps += self.project.engine.surplus_lps_per_m * spare_m.clip(0)
            short = np.flatnonzero(spare_m < 0)
            delivered = self.nodes(NodeValue.DEMAND, short) - drawn_lps[short]
            demand_lps[short] = np.clip(delivered, 0.0, requested_lps[short])
        return demand_lps, np.maximum(requested_lps - demand_lps, 0.0)

    def _clock(self) -> str:
        return run_time(self.time_s)


def _in_engine(indices: np.ndarray, values: Any) -> tuple[np.ndarray, np.ndarray]:
    present = indices > 0
    return indices[present], np.broadcast_to(np.asarray(values, dtype=float), indices.shape)[present]

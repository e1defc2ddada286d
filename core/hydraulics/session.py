"""A model held open in EPANET, to be solved again and again with leakage.

EPANET 2.2 has one emitter exponent and no pipe leakage. So every junction gets a linear emitter, and each time
step repeats: solve, evaluate the true laws at the new pressures, refresh the emitters.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import InputError, SolverError
from ..network.inp.names import numbered_names, renamed
from ..network.inp.writer import Writer, inp_text
from ..network.model import Network
from ..progress import Progress
from ..tables.units import DAY_S, HOUR_S
from ..text import listing, tr
from .demands import Demands
from .fed_part import CutOffs, fed_part
from .leakage import Leakage
from .model_warnings import warn_of_misreadings
from .rota import Timetable, tell_of_rota
from .tanks import TankLimits
from .toolkit import LinkState, LinkValue, NodeValue, Option, Project, RefusedModel, Time

# An emitter set to exactly 0 keeps reporting its last flow, so "none" is this many L/s per m.
_NO_LEAK = 1e-14
_MOST_REFRESHES = 80
_MOST_POLISHES = 5
#: After this many solves a link stopped at a tank stays so, lest it open and shut for ever.
_MOST_REOPENINGS = 6
_USUAL_ACCURACY = 1e-3
#: EPANET's accuracy is of all flows together, so a small pipe's head loss can be far off when it stops.
_HEAD_ERROR_M = 0.005
_MOST_HEAD_MISSES = 3
#: Beyond this, one call to EPANET can take seconds.
_SLOW_JUNCTIONS = 15_000
_NEGLIGIBLE_LPS = 1e-7
_SEEPAGE_LPS = 1e-4
#: Only a fixed demand forced through a valve takes a head below this.
_STARVED_HEAD_M = -1e5
#: What pressure-driven demand delivers beyond the full demand, for each m above the required pressure.
_SURPLUS_LPS_PER_M = 1e-8 * 28.317 / 0.3048
#: Damping limit and status-check spacing, tried in turn when a solve does not settle.
_RESCUES = ((0.0, 2), (0.1, 5), (10.0, 10))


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
        #: Whether point leaks draw water in at negative pressure, as in EPANET. It counts as negative demand.
        self.backflow = False
        self.time_s = 0
        #: Counts changes to links' diameter, length, roughness or minor loss.
        self.resizes = 0
        self._progress = progress
        self._tolerance = tolerance
        part = fed_part(network, progress, leave_out)
        warn_of_misreadings(part.network, progress)
        self.unfed, self.fed_nodes, self.fed_links = part.unfed, part.nodes, part.links
        count = self._count = len(network.junctions)
        self._engine_node = np.cumsum(part.nodes) * part.nodes
        self._engine_link = np.cumsum(part.links) * part.links
        self._fed = np.flatnonzero(part.nodes)
        self._sources = self._fed[self._fed >= count]
        self._elevation_m = network.nodes.elevation_m.to_numpy(copy=True)
        self._cut_offs = CutOffs(network, part.links)
        self._emitters = np.full(count, _NO_LEAK)
        #: Whether a solve has left water unaccounted for. A second solve at once is then the cheapest cure.
        self._lags = False
        self._accuracy = network.options.accuracy
        self._head_misses = 0
        self.project = _open(part.network, progress)
        self._tanks = TankLimits(self, float_valves, progress)
        self._timetable = Timetable(network)
        tell_of_rota(network, self._timetable, progress)
        self.demands = Demands(network, self.project, self._engine_node, self._timetable, storage)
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
        self.project.restart()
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
        cut_off = np.zeros(self._count, bool)
        self.demands.begin(self.time_s, self._longest_step_s())
        self._tanks.open_freed()
        dry, leakage = ~self._timetable.supplied(self.time_s)[self._timetable.of_junction], self.leakage_now()
        self._drain(dry)
        damping, last_error, last_gap_lps, polishes = 1.0, np.inf, np.inf, _MOST_POLISHES
        for attempt in range(_MOST_REFRESHES):
            self._progress.check()
            self._balance()
            if self._lags and attempt == 0 and not self.demands.pressure_driven:
                self._balance()
            now_cut = self._cut_offs.junctions(self.links(LinkValue.STATUS, self._cut_offs.watched) > 0)
            cut_off = cut_off | now_cut
            # EPANET would push a fixed demand through a closed link, and draw that water from upstream.
            if self.demands.suspend(cut_off):
                continue
            head_m = np.full(len(self._elevation_m), np.nan)
            head_m[self._fed] = self.project.nodes(NodeValue.HEAD, self._engine_node[self._fed])
            if self._tanks.enforce(head_m, may_open=attempt < _MOST_REOPENINGS):
                continue
            engine_m = np.nan_to_num(head_m - self._elevation_m)[: self._count]
            head_m[: self._count][cut_off] = np.nan
            passing_m = head_m.copy()
            head_m[: self._count][dry] = np.nan
            pressure_m = head_m - self._elevation_m
            if self.demands.follow_pressure(pressure_m[: self._count], self.time_s, may_stop=attempt == 0):
                continue
            leak_lps, pipe_leak_lps = leakage.flows_lps(pressure_m[: self._count])
            drawn_lps = self._emitters * engine_m
            back_lps = self.leakage.points_lps(-pressure_m[: self._count]) if self.backflow else np.zeros(1)
            error = np.abs(leak_lps - back_lps - drawn_lps)[~(cut_off | dry) | (self._emitters > _NO_LEAK)].sum()
            if error <= self._tolerance * (leak_lps.sum() + back_lps.sum()) + _NEGLIGIBLE_LPS:
                demand_lps, deficit_lps = self._delivered(pressure_m[: self._count], drawn_lps)
                supply_lps = np.zeros(len(head_m) - self._count)
                supply_lps[self._sources - self._count] = -self.project.nodes(
                    NodeValue.DEMAND, self._engine_node[self._sources]
                )
                # The flow through an active valve lags an iteration, which at a loose accuracy loses water.
                used_lps = demand_lps.sum() + drawn_lps.sum()
                gap_lps = abs(supply_lps.sum() - used_lps)
                if polishes and gap_lps > self._tolerance * abs(used_lps) + _SEEPAGE_LPS:
                    # Repeating does not help pressure-driven demand, which starts afresh, nor seepage at closed links.
                    stuck, last_gap_lps = gap_lps > 0.95 * last_gap_lps, gap_lps
                    polishes -= 1
                    self._lags = True
                    if (stuck or polishes == 1) and self._accuracy > _USUAL_ACCURACY:
                        self.set_accuracy(_USUAL_ACCURACY)
                        continue
                    if not stuck:
                        continue
                if (pressure_m < _STARVED_HEAD_M).any():
                    break
                demand_lps -= back_lps
                return State(
                    self.time_s,
                    head_m,
                    pressure_m,
                    demand_lps,
                    deficit_lps,
                    leak_lps,
                    pipe_leak_lps,
                    supply_lps,
                    passing_m,
                )
            # Steep laws under heavy leakage overshoot.
            damping = max(damping * 0.7, 0.1) if error > 0.8 * last_error else damping
            last_error = error
            self._refresh(leak_lps + back_lps, np.abs(engine_m) if self.backflow else engine_m, damping)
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

    def set_links(self, which: LinkValue, links: Any, values: Any) -> None:
        """STATUS and SETTING last until `restart`; the others stay. To feed an unfed part, open a new session."""
        links = np.atleast_1d(np.asarray(links, dtype=int))
        if which in (LinkValue.STATUS, LinkValue.INITIAL_STATUS, LinkValue.SETTING, LinkValue.INITIAL_SETTING):
            self._cut_offs.watch(links)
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
        self._accuracy = accuracy
        self.project.call("EN_setoption", Option.ACCURACY, accuracy)

    def _longest_step_s(self) -> int:
        usual_s, left_s = self.network.options.hydraulic_step_s, self._duration_s - self.time_s
        # EPANET would step past an end that does not fall on a whole step.
        longest_s = min(left_s if left_s > 0 else usual_s, usual_s, self._timetable.until_change_s(self.time_s))
        storage = self.demands.storage
        if storage and self._timetable.supplied(self.time_s)[self._timetable.of_junction].any():
            return min(longest_s, storage.step_s - self.time_s % storage.step_s)
        return min(longest_s, DAY_S - self.time_s % DAY_S) if storage else longest_s

    def _balance(self) -> None:
        self._converge()
        if self.project.head_error_m() > _HEAD_ERROR_M and self._head_misses < _MOST_HEAD_MISSES:
            self._match_heads()

    def _match_heads(self) -> None:
        """Asked for only when needed, since some models can never meet it and would use up every trial."""
        self.project.call("EN_setoption", Option.HEAD_ERROR, _HEAD_ERROR_M)
        matched = self.project.solve()
        self.project.call("EN_setoption", Option.HEAD_ERROR, float(self.network.options.head_error_m))
        if not matched:
            self._head_misses += 1
            self._converge()
            if self._head_misses == 1 and (error_m := self.project.head_error_m()) > 2 * _HEAD_ERROR_M:
                text = tr(
                    "At {time} a link's head loss is {error:.2g} m from what its flow gives, so pressures may be that "
                    "far off. Check for very small pipes, and for valves or pumps that work against each other.",
                    time=self._clock(),
                    error=error_m,
                )
                self._progress.notify("heads-unsettled", text)

    def _converge(self) -> None:
        if self.project.solve() or (self.demands.drive_by_pressure() and self.project.solve()):
            return
        options = self.network.options
        try:
            for damp_limit, check_frequency in _RESCUES:
                self._set_solver(damp_limit, check_frequency, max(options.trials, 200))
                if self.project.solve():
                    return
        finally:
            self._set_solver(options.damp_limit, options.check_frequency, options.trials)
        raise SolverError(
            tr(
                "The hydraulics did not converge at {time}, so there is no result. Check for valves or pumps that work "
                "against each other, impossible diameters, and demands that the sources cannot meet.",
                time=self._clock(),
            )
        )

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

    def _set_solver(self, damp_limit: float, check_frequency: int, trials: int) -> None:
        self.project.call("EN_setoption", Option.DAMP_LIMIT, float(damp_limit))
        self.project.call("EN_setoption", Option.CHECK_FREQUENCY, float(check_frequency))
        self.project.call("EN_setoption", Option.TRIALS, float(trials))

    def _drain(self, dry: np.ndarray) -> None:
        leaking = np.flatnonzero(dry & (self._emitters > _NO_LEAK))
        self._emitters[leaking] = _NO_LEAK
        self.project.set_nodes(NodeValue.EMITTER, self._engine_node[leaking], self._emitters[leaking])

    def _refresh(self, leak_lps: np.ndarray, pressure_m: np.ndarray, damping: float) -> None:
        wanted = np.maximum(leak_lps / np.maximum(pressure_m, 1e-9), _NO_LEAK)
        wanted = np.where(leak_lps > 0, self._emitters + damping * (wanted - self._emitters), _NO_LEAK)
        stale = np.flatnonzero(np.abs(wanted - self._emitters) > 0.1 * self._tolerance * damping * wanted)
        self._emitters[stale] = wanted[stale]
        self.project.set_nodes(NodeValue.EMITTER, self._engine_node[stale], wanted[stale])

    def _delivered(self, pressure_m: np.ndarray, drawn_lps: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        requested_lps = self.demands.requested_lps(self.time_s) * (self._engine_node[: self._count] > 0)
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
            return demand_lps, storage.deficit_lps(demand_lps) * (self._engine_node[: self._count] > 0)
        if self.demands.pressure_driven:
            spare_m = np.where(demand_lps > 0, pressure_m - self.network.options.required_pressure_m, 0.0)
            demand_lps += _SURPLUS_LPS_PER_M * spare_m.clip(0)
            short = np.flatnonzero(spare_m < 0)
            delivered = self.nodes(NodeValue.DEMAND, short) - drawn_lps[short]
            demand_lps[short] = np.clip(delivered, 0.0, requested_lps[short])
        return demand_lps, np.maximum(requested_lps - demand_lps, 0.0)

    def _clock(self) -> str:
        return f"{self.time_s // HOUR_S}:{self.time_s % HOUR_S // 60:02d}"


def _in_engine(indices: np.ndarray, values: Any) -> tuple[np.ndarray, np.ndarray]:
    present = indices > 0
    return indices[present], np.broadcast_to(np.asarray(values, dtype=float), indices.shape)[present]


def _open(network: Network, progress: Progress) -> Project:
    # Our pressures are heads, so the fluid's weight has no part to play.
    options = replace(network.options, flow_units="LPS", specific_gravity=1.0)
    progress.check()
    names = numbered_names(network)
    writer = Writer(replace(renamed(network, names), options=options), for_engine=True)
    progress.check()
    sections = writer.hydraulics(emitter_exponent=1.0)
    progress.check()
    sections["EMITTERS"] = writer.emitters(np.full(len(network.junctions), _NO_LEAK), 1.0)
    # EPANET's own least head-loss gradient turns round-off into flows that never settle in a still network.
    sections["OPTIONS"].append("RQTOL 1e-4")
    sections["REPORT"] = ["Status No", "Summary No"]
    try:
        return Project(inp_text(sections), progress if len(network.junctions) > _SLOW_JUNCTIONS else None)
    except RefusedModel as refusal:
        raise InputError(
            tr(
                "EPANET refuses the model. Correct this and try again:\n{reason}",
                reason=_own_ids(refusal.report, network),
            )
        ) from None


def _own_ids(report: str, network: Network) -> str:
    """EPANET's complaint with users' ids in place of the numbers that it was given."""

    def named(ids: Any) -> Any:
        return lambda match: match[1] + (str(ids[int(match[2]) - 1]) if int(match[2]) <= len(ids) else match[2])

    report = re.sub(
        r"(?i)(\[(?:PIPES|PUMPS|VALVES)\] section:\s*|(?:pump|link) )(\d+).*", named(network.link_ids), report
    )
    return re.sub(r"(?i)(\[(?:TANKS|JUNCTIONS)\] section:\s*|node )(\d+).*", named(network.node_ids), report)

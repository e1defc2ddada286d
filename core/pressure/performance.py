"""One full run of a model, reduced to what pressure management judges it by."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ..errors import SolverError
from ..estimate import ratio
from ..hydraulics.night import quietest_hour
from ..hydraulics.rota import Timetable
from ..hydraulics.session import Session, State
from ..hydraulics.simulation import Summary, run
from ..hydraulics.toolkit import LinkValue, Time
from ..network.model import Network
from ..progress import Progress
from ..tables.units import DAY_S, HOUR_S, M3D_PER_LPS
from ..zones.in_model import unmodelled_m3d
from .service import Service
from .works import pressure_zones

Watcher = Callable[[Session, State], None]

#: How far a tank may end below its mark, in m, and how far from its usual top it may stop, as a share of its range.
LEVEL_TOLERANCE_M = 0.02
_REFILL_SHARE = 0.03
_OVERTIME_DAYS = 2


@dataclass(frozen=True, eq=False)
class Performance:
    network: Network
    summary: Summary
    #: By junction of the present model, over its hours of supply. No water in those counts as no pressure.
    lowest_m: np.ndarray
    lowest_at_s: np.ndarray
    #: The mean over time of how far pressure is below the customers' limit.
    shortfall_m: np.ndarray
    dry_share: np.ndarray
    #: By hour of the clock: means of leakage and demand, and the lowest pressure of any customer.
    hourly_leak_lps: np.ndarray
    hourly_demand_lps: np.ndarray
    hourly_lowest_m: np.ndarray
    #: By link, the mean of hourly samples.
    flow_lps: np.ndarray
    #: By tank: its last level, and its highest in the days after the run (NaN unless it is one that is topped up).
    end_level_m: np.ndarray
    refill_level_m: np.ndarray
    #: By tank: its mean level in those days, if it rises and falls with the pumps of another tank; else NaN.
    riding_level_m: np.ndarray
    unfed_lps: float
    #: Flow in m³/day times head, over all pumps.
    lift_m4d: float = 0.0

    @property
    def leak_m3d(self) -> float:
        return float(self.summary.leak_lps.sum()) * M3D_PER_LPS

    @property
    def real_m3d(self) -> float:
        """The total of the model's analysis: the leakage, and the loss of the parts that could not be solved."""
        return self.leak_m3d + float(unmodelled_m3d(self.network).sum())

    @property
    def unmet_lps(self) -> float:
        """Includes the demand of parts that no source reaches, which a run leaves out."""
        return float(self.summary.deficit_lps.sum()) + self.unfed_lps

    @property
    def days(self) -> float:
        return self.summary.duration_s / DAY_S

    @property
    def night_hour(self) -> int:
        return quietest_hour(self.hourly_demand_lps)

    @property
    def mean_m(self) -> np.ndarray:
        return self.summary.mean_pressure_m[: len(self.lowest_m)]

    @property
    def highest_m(self) -> np.ndarray:
        return self.summary.max_pressure_m[: len(self.lowest_m)]

    @property
    def pipe_pressure_m(self) -> np.ndarray:
        return on_pipes(self.network, self.summary.mean_pressure_m[: len(self.network.junctions)])

    @property
    def source_head_m(self) -> np.ndarray:
        """The mean. A pattern multiplies a source's head, and some files keep the whole level in the pattern."""
        sources = self.network.reservoirs
        above_m = self.summary.mean_pressure_m[len(self.network.junctions) :][: len(sources)]
        return sources.head_m.to_numpy() + np.nan_to_num(above_m)

    @property
    def floating(self) -> np.ndarray:
        """The tanks that ride on the network, with nothing that tops them up."""
        return np.isnan(self.refill_level_m) & ~np.isnan(self.end_level_m)

    @property
    def level_marks_m(self) -> np.ndarray:
        """Where each tank must end after a change: where it began, or where it ends now if that is lower."""
        return np.fmin(self.network.tanks.level_m.to_numpy(), self.end_level_m)

    def recovered(self, end_level_m: np.ndarray, refill_level_m: np.ndarray) -> np.ndarray:
        """Which tanks recover, at these levels, as well as they do in this run."""
        tanks = self.network.tanks
        top_m = self.refill_level_m - _REFILL_SHARE * (tanks.max_level_m - tanks.min_level_m).to_numpy()
        top_m = np.where(np.isnan(self.riding_level_m), top_m, self.riding_level_m - LEVEL_TOLERANCE_M)
        return ~(end_level_m < self.level_marks_m - LEVEL_TOLERANCE_M) | (refill_level_m >= top_m)


def saving_m3d(before: Performance, after: Performance) -> float:
    """The fall in leakage, less what now spills from tanks instead. Unmet demand and storage have no part in it."""
    spilled_m3 = after.summary.spilled_m3.sum() - before.summary.spilled_m3.sum()
    return before.leak_m3d - after.leak_m3d - max(float(spilled_m3), 0.0) / before.days


def on_pipes(network: Network, by_junction: np.ndarray) -> np.ndarray:
    """The mean of the known values at each pipe's end junctions."""
    ends = np.minimum(network.link_ends[: len(network.pipes)], len(by_junction))
    values = np.append(by_junction, np.nan)[ends]
    return ratio(np.nansum(values, axis=1), (~np.isnan(values)).sum(axis=1))


def clock_s(network: Network, time_s: int) -> int:
    return (time_s + network.options.start_clock_s) % DAY_S


def measure(
    network: Network,
    service: Service,
    progress: Progress,
    before: Performance | None = None,
    watcher: Watcher | None = None,
) -> Performance:
    """Run the model. `before` is the run of the present model, where `network` is a changed one."""
    with Session(network, progress) as session:
        return measure_in(session, service, progress, before, watcher)


def measure_in(
    session: Session, service: Service, progress: Progress, before: Performance | None, watcher: Watcher | None
) -> Performance:
    record = _Record(session, service)

    def on_state(session: Session, state: State) -> None:
        record.add(session, state)
        if watcher is not None:
            watcher(session, state)

    summary = run(session, progress, on_state=on_state)
    refill_m, riding_m = _refill_levels(session, record, before)
    seconds = np.where(record.hour_s > 0, record.hour_s, np.nan)
    return Performance(
        session.network,
        summary,
        np.nan_to_num(record.lowest_m, posinf=0.0),
        record.lowest_at_s,
        record.shortfall_m_s / summary.duration_s,
        np.nan_to_num(ratio(record.dry_s, record.supplied_s), nan=1.0),
        record.hour_leak_l / seconds,
        record.hour_demand_l / seconds,
        np.nan_to_num(record.hour_lowest_m, nan=np.nan, posinf=np.nan),
        record.flow_lps / record.flow_samples,
        record.level_m,
        refill_m,
        riding_m,
        record.unfed_l / summary.duration_s,
        record.lift_l_m / summary.duration_s * M3D_PER_LPS,
    )


class _Record:
    def __init__(self, session: Session, service: Service) -> None:
        network, count = session.network, len(service.served)
        self._network, self._service = network, service
        self._last: State | None = None
        self._unfed = np.flatnonzero(~session.fed_nodes[: len(network.junctions)])
        self.unfed_l = self.lift_l_m = self._lift_lps_m = 0.0
        self._pumps = np.flatnonzero(network.links.table == "pumps")
        self.lowest_m, self.lowest_at_s = np.full(count, np.inf), np.zeros(count, int)
        self._timetable = Timetable(network)
        self.shortfall_m_s, self.dry_s, self.supplied_s = np.zeros((3, count))
        self.hour_s, self.hour_leak_l, self.hour_demand_l = np.zeros((3, 24))
        self.hour_lowest_m = np.full(24, np.nan)
        self.flow_lps, self.flow_samples = np.zeros(len(network.links)), 0
        self.level_m, self.highest_level_m = np.zeros((2, len(network.tanks)))

    def add(self, session: Session, state: State) -> None:
        pressure_m = np.where(self._supplied(state), np.nan_to_num(state.pressure_m[: len(self.lowest_m)]), np.inf)
        self.lowest_at_s[pressure_m < self.lowest_m] = state.time_s
        self.lowest_m = np.minimum(self.lowest_m, pressure_m)
        self.level_m = _levels_m(self._network, state)
        self.highest_level_m = np.fmax(self.highest_level_m, self.level_m)
        if self.flow_samples * HOUR_S <= state.time_s < self._network.options.duration_s:
            self.flow_lps += session.links(LinkValue.FLOW)
            self.flow_samples += 1
        if self._last is not None:
            self._hold(self._last, state.time_s)
            self.lift_l_m += self._lift_lps_m * (state.time_s - self._last.time_s)
            if len(self._unfed):
                asked_lps = session.demands.requested_lps(self._last.time_s)[self._unfed].clip(0).sum()
                self.unfed_l += asked_lps * (state.time_s - self._last.time_s)
        if len(self._pumps):
            gain_m = np.nan_to_num(np.diff(state.passing_head_m[self._network.link_ends[self._pumps]])[:, 0])
            self._lift_lps_m = float(session.links(LinkValue.FLOW, self._pumps).clip(0) @ gain_m.clip(0))
        self._last = state

    def _supplied(self, state: State) -> np.ndarray:
        return self._timetable.supplied(state.time_s)[self._timetable.of_junction[: len(self.lowest_m)]]

    def _hold(self, state: State, until_s: int) -> None:
        service = self._service
        pressure_m = state.pressure_m[: len(self.lowest_m)]
        dry = np.isnan(pressure_m)
        pressure_m = np.where(dry, 0.0, pressure_m)
        supplied_s = self._supplied(state) * (until_s - state.time_s)
        self.supplied_s += supplied_s
        self.dry_s += dry * supplied_s
        self.shortfall_m_s += np.maximum(service.min_pressure_m - pressure_m, 0.0) * supplied_s
        lowest_m = pressure_m[service.served & ~dry].min(initial=np.inf)
        time_s = state.time_s
        while time_s < until_s:
            hour, past_s = divmod(clock_s(self._network, time_s), HOUR_S)
            seconds = min(HOUR_S - past_s, until_s - time_s)
            self.hour_s[hour] += seconds
            self.hour_leak_l[hour] += state.leak_lps.sum() * seconds
            self.hour_demand_l[hour] += (state.demand_lps.clip(0).sum() + state.deficit_lps.sum()) * seconds
            self.hour_lowest_m[hour] = np.fmin(self.hour_lowest_m[hour], lowest_m)
            time_s += seconds


def _levels_m(network: Network, state: State) -> np.ndarray:
    return state.pressure_m[len(state.pressure_m) - len(network.tanks) :]


def _refill_levels(session: Session, record: _Record, before: Performance | None) -> tuple[np.ndarray, np.ndarray]:
    """A tank that is topped up by its level ends anywhere in its cycle, so run on to see whether it fills again.

    So does any tank in the same pressure zone. That one has no top of its own, and must get back to its mean.
    """
    network, tanks = session.network, session.network.tanks
    if tanks.empty:
        return np.zeros(0), np.zeros(0)
    controls, rules = network.controls[network.controls.enabled], network.rules[network.rules.enabled]
    switching = tanks["id"].isin([*controls.node_id, *rules.element_id[rules["object"] == "NODE"]]).to_numpy()
    zones = pressure_zones(network)[-len(tanks) :]
    riding = np.isin(zones, zones[switching])
    if before is None:
        topped_up = switching | (record.highest_level_m >= tanks.max_level_m.to_numpy() - 1e-3)
        riding &= ~topped_up
    else:
        topped_up = ~np.isnan(before.refill_level_m) & np.isnan(before.riding_level_m)
        riding &= ~np.isnan(before.riding_level_m)
    cycling = topped_up | riding
    highest_m = np.where(cycling, 0.0, np.nan)

    def undecided() -> bool:
        return bool((cycling if before is None else cycling & ~before.recovered(record.level_m, highest_m)).any())

    # A changed model gets a day more, since its cycle may have slipped.
    end_s = session.time_s + (_OVERTIME_DAYS + (before is not None)) * DAY_S
    session.project.set_time(Time.DURATION, end_s)
    levels_m, steps_s = [record.level_m], [1]
    # A tank that has not filled by the time the hydraulics fail has not recovered.
    with suppress(SolverError):
        while undecided() and session.time_s < end_s and (step_s := session.advance()):
            levels_m.append(_levels_m(network, session.solve()))
            steps_s.append(step_s)
            highest_m = np.maximum(highest_m, levels_m[-1])
    return highest_m, np.where(riding, np.average(levels_m, axis=0, weights=steps_s), np.nan)

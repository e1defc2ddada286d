"""What one step of a night test shows, and what it does to customers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...hydraulics.jacobian import Linearisation
from ...hydraulics.readings import Instrument
from ...hydraulics.sensitivity import Moment, observations
from ...hydraulics.toolkit import LinkValue
from ...network.graph import fed_nodes, passable_links
from ...progress import Progress
from ...text import listing, tr
from ..detection import design_signals, thresholds
from ..settings import Detection, NightTest
from .moves import CLOSE, OPEN, Step, arranged

OK, LOW_PRESSURE, HIGH_PRESSURE, CUTS_OFF = "ok", "low pressure", "high pressure", "cuts off customers"
#: Where pressure is short already, a step may take this much more.
_TOLERATED_M = 0.5
#: A smaller fall is the solver's own error.
_FELT_M = 0.01
#: A larger rise could burst a main, and mostly means that a pump is working against a closed valve.
_LARGEST_RISE_M = 10.0


@dataclass(frozen=True, eq=False)
class Outcome:
    step: Step
    status: str
    #: By pipe. Nothing counts as seen in a step that harms customers.
    seen: np.ndarray
    #: The lowest pressure of the customers who lose some, without a leak.
    lowest_m: float
    #: Without a leak, by move: the flow through its link and the head lost across it.
    flow_lps: np.ndarray
    head_loss_m: np.ndarray
    #: By logger of the step: its reading without a leak, in m or L/s, and the least change that means one.
    reading: np.ndarray
    alarm: np.ndarray


class Night:
    """The network at the hour of the test, with the `standing` instruments in place."""

    def __init__(
        self, moment: Moment, standing: Sequence[Instrument], detection: Detection, leak_lps: float, test: NightTest
    ) -> None:
        self.moment, self.standing = moment, list(standing)
        self.detection, self.leak_lps, self.test = detection, leak_lps, test
        network = moment.network
        self._served = (network.base_demand_lps > 0) | (network.junctions.connections > 0).to_numpy()
        needed_m = np.where(self._served, test.min_pressure_m, 0.0)
        before_m = moment.junction_pressure_m
        self._floor_m = np.minimum(needed_m, before_m - _TOLERATED_M * (before_m < needed_m + _TOLERATED_M))

    def seen_unaided(self, progress: Progress) -> np.ndarray:
        """By pipe, with no valve moved."""
        return (design_signals(self.moment, self.standing, self.detection, self.leak_lps, progress) >= 1).any(axis=0)

    def harm(self, changed: Moment) -> tuple[str, np.ndarray]:
        """A status, and the junctions that suffer."""
        pressure_m = changed.junction_pressure_m
        cut_off = self._served & np.isnan(pressure_m) & ~np.isnan(self._floor_m)
        high = pressure_m > self.moment.junction_pressure_m + _LARGEST_RISE_M
        harms = ((CUTS_OFF, cut_off), (LOW_PRESSURE, pressure_m < self._floor_m), (HIGH_PRESSURE, high))
        return next(((status, harmed) for status, harmed in harms if harmed.any()), (OK, high))

    def outcome(self, step: Step, progress: Progress) -> Outcome:
        network = self.moment.network
        links = np.array([move.link for move in step.moves], dtype=int)
        passable = passable_links(network)
        passable[links] = [move.action != CLOSE for move in step.moves]
        # Traced first, since EPANET may not settle on a network that is mostly shut off.
        cut_off = self._served & ~np.isnan(self._floor_m) & ~fed_nodes(network, passable)[: len(self._served)]
        if cut_off.any():
            return self._refused(step, CUTS_OFF, cut_off, 0.0, progress)
        with arranged(self.moment, step.moves) as changed:
            pressure_m = np.nan_to_num(changed.junction_pressure_m)
            affected_m = pressure_m[self._served & (pressure_m < self.moment.junction_pressure_m - _FELT_M)]
            lowest_m = float(affected_m.min()) if len(affected_m) else np.nan
            status, harmed = self.harm(changed)
            if status != OK:
                return self._refused(step, status, harmed, lowest_m, progress)
            flow_lps, state = changed.session.links(LinkValue.FLOW), changed.state
            least = (
                self.alarm(changed, step.loggers) if step.moves else thresholds(changed, step.loggers, self.detection)
            )
            seen = (design_signals(changed, step.loggers, self.detection, self.leak_lps, progress, least) >= 1).any(
                axis=0
            )
        # Nobody knows on which side of its valve a leak on such a pipe would be.
        seen[[move.link for move in step.moves if move.action != OPEN and move.link < len(seen)]] = False
        start, end = network.link_ends[links].T
        loss_m = np.abs(state.passing_head_m[start] - state.passing_head_m[end])
        reading = observations(network, step.loggers).values(state.pressure_m, flow_lps)
        return Outcome(step, OK, seen, lowest_m, np.abs(flow_lps[links]), loss_m, reading, least)

    def _refused(self, step: Step, status: str, harmed: np.ndarray, lowest_m: float, progress: Progress) -> Outcome:
        network = self.moment.network
        progress.notify(
            "step-harms-customers",
            tr(
                "Step {step} must not be carried out ({status}): see junctions {ids}. It is not counted.",
                step=step.name,
                status=status,
                ids=listing(network.junctions["id"][harmed]),
            ),
            "doubt",
            elements=network.junctions["id"][harmed],
            table="junctions",
        )
        by_move, by_logger = np.full(len(step.moves), np.nan), np.full(len(step.loggers), np.nan)
        return Outcome(
            step, status, np.zeros(len(network.pipes), bool), lowest_m, by_move, by_move, by_logger, by_logger
        )

    def alarm(self, changed: Moment, instruments: Sequence[Instrument]) -> np.ndarray:
        """The least change that means a leak. With valves moved, only the model says what a reading should be."""
        network, state = changed.network, changed.state
        linear = Linearisation(changed.session, state)
        start, end = network.link_ends.T
        loss_m = (
            np.nan_to_num(state.passing_head_m[start] - state.passing_head_m[end])
            * (network.links.table != "pumps").to_numpy()
        )
        observed = observations(network, instruments)
        by_resistance = observed.values(*linear.response(head_loss_m=loss_m))
        by_use = observed.values(*linear.response(outflow_lps=state.demand_lps.clip(0) + state.leak_lps))
        doubt = np.hypot(by_resistance * self.test.resistance_pct, by_use * self.test.use_pct) / 100
        return np.maximum(doubt, thresholds(changed, instruments, self.detection))

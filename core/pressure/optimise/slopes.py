"""How leakage, pressures and tank levels answer to the valves' settings, gathered during one run.

A slope is a row with an entry for each valve and period. Tanks carry a change forward through the day.
"""

from __future__ import annotations

import numpy as np

from ...hydraulics.jacobian import Linearisation, incidence
from ...hydraulics.replay import tank_areas_m2
from ...hydraulics.session import Session, State
from ...hydraulics.toolkit import LinkState, LinkValue
from ...tables.units import M3D_PER_LPS
from ..verdict import Baseline
from .plan import Layout

# A junction this near its floor gets a fresh slope whenever it sinks to a new low.
_NEAR_M = 0.5
_NEW_LOW_M = 0.02
_ROWS_PER_VALVE = 6
_FELT = 0.01


class Slopes:
    """Pass `watch` to a run of the layout."""

    def __init__(self, layout: Layout, baseline: Baseline, spacing_s: int, tanks_move: bool = True) -> None:
        network = layout.network
        self._layout, self._spacing_s = layout, spacing_s
        self._links, self._floor_m = layout.links, baseline.floor_m
        self._outlets = network.link_ends[self._links, 1]
        valves, periods, tanks = len(self._links), len(layout.starts_s), len(network.tanks)
        self._shape = (valves, periods)
        self._limit_m = baseline.service.min_pressure_m
        self._wet = baseline.run.dry_share == 0
        #: The junctions that are below the limit already.
        self.short = np.flatnonzero(baseline.service.served & (baseline.run.shortfall_m > 0))
        #: Slopes of leakage in m³/day, of those junctions' mean shortfall, and of tank levels at the end.
        self.leak = np.zeros(valves * periods)
        self.shortfall = np.zeros((len(self.short), valves * periods))
        self.level = np.zeros((tanks, valves * periods))
        #: Pressure to spare at junctions and moments that may bind, and its slopes.
        self.slack_m: list[np.ndarray] = []
        self.slack: list[np.ndarray] = []
        #: By valve and period: whether it ever regulated, whether it ever stood open, and its outlet's least pressure.
        self.regulated, self.stood_open = np.zeros((2, valves, periods), bool)
        self.outlet_low_m = np.full((valves, periods), np.nan)
        self._seen_m = np.full((periods, len(self._floor_m)), np.inf)
        self._into_tanks = -incidence(network).T.tocsr()[len(network.nodes) - tanks :]
        self._area_m2 = tank_areas_m2(network)
        # Level switches undo a change of level, so only floating tanks pass one on.
        self._floating = np.flatnonzero(baseline.run.floating & tanks_move)
        self._dry = np.zeros(len(network.nodes), bool)
        self._rates: tuple[np.ndarray, ...] = ()
        self._time_s, self._sampled_s, self._period = 0, -spacing_s, -1

    def watch(self, session: Session, state: State) -> None:
        network = self._layout.network
        share = (state.time_s - self._time_s) / network.options.duration_s
        for total, rate in zip((self.leak, self.shortfall, self.level), self._rates):
            total += rate * share
        self._time_s = state.time_s
        period = self._layout.period(state.time_s)
        outlet_m = state.pressure_m[self._outlets]
        # What a valve does while its outlet is dry says nothing of its setting.
        status = np.where(np.isnan(outlet_m), LinkState.CLOSED, session.links(LinkValue.STATE, self._links))
        self.outlet_low_m[:, period] = np.fmin(self.outlet_low_m[:, period], outlet_m)
        self.stood_open[:, period] |= status > LinkState.CLOSED
        slack_m = np.where(self._wet, state.pressure_m[: len(self._floor_m)] - self._floor_m, np.nan)
        new_low = (slack_m < _NEAR_M) & (slack_m < self._seen_m[period] - _NEW_LOW_M * np.maximum(1, -5 * slack_m))
        # A rota turns zones on and off, and the slopes with them.
        dry = np.isnan(state.pressure_m)
        turned, self._dry = (dry != self._dry).any(), dry
        if new_low.any() or turned or period != self._period or state.time_s >= self._sampled_s + self._spacing_s:
            self._period, self._sampled_s = period, state.time_s
            self.regulated[:, period] |= status == LinkState.ACTIVE
            self._seen_m[period] = np.fmin(self._seen_m[period], slack_m)
            self._sample(Linearisation(session, state), state, slack_m)

    def _sample(self, linear: Linearisation, state: State, slack_m: np.ndarray) -> None:
        network = self._layout.network
        (valves, periods), floating = self._shape, self._floating
        tanks, own = len(floating), valves + np.arange(len(floating))
        turn = np.zeros((len(network.links), valves + tanks))
        turn[self._links, np.arange(valves)] = 1.0
        rise = np.zeros((len(network.reservoirs) + len(self.level), valves + tanks))
        rise[len(network.reservoirs) + floating, own] = 1.0
        head_m, flow_lps = linear.response(fixed_head_m=rise, setting=turn)
        head_m = head_m[: len(network.junctions)]
        causes = np.zeros((valves + tanks, valves * periods))
        causes[np.arange(valves), np.arange(valves) * periods + self._period] = 1.0
        causes[valves:] = self.level[floating]
        filling = self._into_tanks @ flow_lps / 1000 / self._area_m2[:, None]
        # A small tank settles within one step, which a plain sum of rates would overshoot.
        settling = np.ones((len(filling), 1))
        settling[floating, 0] += self._spacing_s * np.abs(filling[floating, own])
        below = state.pressure_m[self.short] < self._limit_m + _NEW_LOW_M
        self._rates = (
            M3D_PER_LPS * (linear.outflow_slope @ head_m).sum(axis=0) @ causes,
            -(head_m[self.short] * below[:, None]) @ causes,
            filling @ causes / settling * network.options.duration_s,
        )
        rows = _binding(slack_m, head_m[: len(slack_m)])
        self.slack_m.append(slack_m[rows])
        self.slack.append(head_m[rows] @ causes)


def _binding(slack_m: np.ndarray, response: np.ndarray) -> np.ndarray:
    """The junctions that each cause would first bring to their floor."""
    felt = (response > _FELT) & ~np.isnan(slack_m)[:, None]
    reach_m = np.where(felt, slack_m[:, None] / np.maximum(response, _FELT), np.inf)
    most = min(_ROWS_PER_VALVE, len(slack_m))
    first = np.argpartition(reach_m, most - 1, axis=0)[:most]
    return np.unique(first[np.take_along_axis(felt, first, axis=0)])

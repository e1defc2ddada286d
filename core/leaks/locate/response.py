"""How a period's observations answer a leak, and each thing that the model may have wrong."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import SolverError
from ...hydraulics.jacobian import Linearisation
from ...hydraulics.leakage import Leakage
from ...hydraulics.session import State
from ...hydraulics.toolkit import LinkValue
from ...network.graph import controlled_links
from ...network.schema import PRESSURE_VALVES
from .period import Period, Sample

#: Rows whose demands are averaged for one sample.
_MOST_DEMAND_ROWS = 8


@dataclass(frozen=True, eq=False)
class TrialLeaks:
    """Leaks as the model carries them: each is shared between the two ends of its pipe."""

    #: Shape (leaks, 2). A source or tank is given as the number of junctions, and takes nothing.
    ends: np.ndarray
    #: L/s at 1 m of pressure, at each end.
    coefficient: np.ndarray

    @classmethod
    def none(cls) -> TrialLeaks:
        return cls(np.empty((0, 2), int), np.empty((0, 2)))

    def moved(self, leak: int, junction: int, coefficient: float) -> TrialLeaks:
        ends, coefficients = self.ends.copy(), self.coefficient.copy()
        ends[leak], coefficients[leak] = junction, (coefficient, 0.0)
        return TrialLeaks(ends, coefficients)

    def added_to(self, leakage: Leakage, exponent: float) -> Leakage:
        used = self.coefficient > 0
        return leakage.with_points(self.ends[used], self.coefficient[used], exponent)


@dataclass(frozen=True, eq=False)
class Response:
    """Matrices have a row for each observation. They hold near `trial`."""

    trial: TrialLeaks
    #: What the trial's leaks change, on the full model.
    change: np.ndarray
    #: By junction, with a last column of zeros for sources and tanks: for a leak of 1 L/s on average.
    by_leak: np.ndarray
    #: What each observation's channel reads.
    value: np.ndarray
    #: By junction, then 0: the mean flow of a leak whose coefficient is 1.
    unit_flow_lps: np.ndarray
    #: For twice the demand of each junction, and twice the head loss of each pipe or the lift of each pump.
    by_demand: np.ndarray
    by_loss: np.ndarray
    #: For 1 m more at each reservoir, tank and pressure valve.
    by_head: np.ndarray
    #: For each tank level and link state that is not logged being wrong by a usual amount.
    by_unlogged: np.ndarray
    mean_demand_lps: float

    @property
    def trial_lps(self) -> np.ndarray:
        """The mean flow at each end of each of the trial's leaks."""
        return self.trial.coefficient * self.unit_flow_lps[self.trial.ends]


def respond(period: Period, trial: TrialLeaks, exponent: float) -> Response:
    session, network = period.session, period.session.network
    count, size = len(network.junctions), len(period.residual)
    sums: dict[str, np.ndarray] = {}
    unit_flow_lps, demand_lps = np.zeros(count + 1), 0.0
    leaking, terms = trial.added_to(session.leakage, exponent), _Terms(period)
    for sample, state in period.visit():
        if len(trial.ends):
            session.leakage = leaking
            state = session.solve()
        pressure_m = np.append(np.nan_to_num(state.pressure_m[:count]), 0.0)
        flow_lps = np.where(pressure_m > 0, pressure_m.clip(1e-9) ** exponent, 0.0)
        value = np.nan_to_num(period.observe(state))
        parts = terms.at(sample, state, flow_lps)
        parts["value"] = value[:, None]
        parts["change"] = (value - np.nan_to_num(period.simulated[sample.row]))[:, None]
        for name, part in parts.items():
            if name not in sums:
                sums[name] = np.zeros((size, part.shape[1]))
            sums[name][sample.observations] += sample.weight[:, None] * part[sample.channels]
        share = len(sample.rows) / sum(len(each.rows) for each in period.samples)
        unit_flow_lps += share * flow_lps
        demand_lps += share * float(state.demand_lps.clip(0).sum() + state.leak_lps.sum())
    per_lps = 1 / np.maximum(unit_flow_lps, 1e-9)
    change, by_leak = sums.pop("change")[:, 0] * bool(len(trial.ends)), sums.pop("by_leak") * per_lps
    value = sums.pop("value")[:, 0]
    return Response(trial, change, by_leak, value, unit_flow_lps, **sums, mean_demand_lps=demand_lps)


def changes(period: Period, trials: Sequence[TrialLeaks], exponent: float) -> np.ndarray:
    """Trials by observations: what each changes on the full model. NaN where that cannot be solved."""
    session = period.session
    leakage, result = session.leakage, np.zeros((len(trials), len(period.residual)))
    for sample, state in period.visit():
        before = np.nan_to_num(period.observe(state))
        for row, trial in enumerate(trials):
            session.leakage = trial.added_to(leakage, exponent)
            try:
                change = (np.nan_to_num(period.observe(session.solve())) - before)[sample.channels]
            except SolverError:
                change = np.nan
            result[row, sample.observations] += sample.weight * change
    return result


def probe(period: Period, response: Response, moves: Sequence[tuple[int, int]], exponent: float) -> np.ndarray:
    """For each (leak, junction): what `by_leak` misses, per L/s, when that leak moves there on the full model."""
    trial, (leaks, junctions) = response.trial, np.transpose(moves)
    flows_lps = response.trial_lps.sum(axis=1).clip(1e-6)[leaks]
    coefficients = flows_lps / response.unit_flow_lps[junctions].clip(1e-9)
    solved = changes(period, list(map(trial.moved, leaks, junctions, coefficients)), exponent).T
    taken_out = (response.by_leak[:, trial.ends] * response.trial_lps).sum(axis=2)[:, leaks]
    expected = response.change[:, None] + response.by_leak[:, junctions] * flows_lps - taken_out
    return np.nan_to_num(solved - expected) / flows_lps


class _Terms:
    """One sample's derivatives, by channel."""

    def __init__(self, period: Period) -> None:
        self._period = period
        network = self._network = period.session.network
        self._count, self._first_valve = len(network.junctions), len(network.pipes) + len(network.pumps)
        self._pressure_valves = self._first_valve + np.flatnonzero(network.valves["type"].isin(PRESSURE_VALVES))
        self._guessed_links = np.setdiff1d(np.flatnonzero(controlled_links(network)), period.replay.switches)
        self._range_m = (network.tanks.max_level_m - network.tanks.min_level_m).to_numpy()
        usual_lps = np.zeros(len(network.links))
        usual_lps[len(network.pipes) : self._first_valve] = [
            flows.mean() if len(flows := network.curve(name)[0]) else 0.0 for name in network.pumps.curve
        ]
        self._usual_lps = usual_lps[self._guessed_links]

    def at(self, sample: Sample, state: State, unit_flow_lps: np.ndarray) -> dict[str, np.ndarray]:
        period, network, session = self._period, self._network, self._period.session
        derivatives = Linearisation(session, state).derivatives(period.observed)
        by_outflow = np.pad(derivatives.by_outflow, ((0, 0), (0, 1)))
        times_s = period.replay.readings.time_s[sample.rows[:: -(-len(sample.rows) // _MOST_DEMAND_ROWS)]]
        demand_lps = np.mean([session.demands.requested_lps(int(time_s)) for time_s in times_s], axis=0)
        start, end = network.link_ends[: self._first_valve].T
        across_m = np.nan_to_num(state.passing_head_m[start] - state.passing_head_m[end])
        unlogged = np.ones(len(network.tanks), bool)
        unlogged[period.replay.tanks - len(network.nodes) + len(unlogged)] = np.isnan(period.replay.level_m[sample.row])
        by_level = derivatives.by_fixed_head[:, len(network.reservoirs) :]
        start, end = np.minimum(network.link_ends[self._guessed_links], self._count).T
        switched_lps = np.maximum(np.abs(session.links(LinkValue.FLOW, self._guessed_links)), self._usual_lps)
        return {
            "by_leak": by_outflow * unit_flow_lps,
            "by_demand": derivatives.by_outflow * demand_lps,
            "by_loss": derivatives.by_head_loss[:, : self._first_valve] * across_m,
            "by_head": np.hstack([derivatives.by_fixed_head, derivatives.by_setting[:, self._pressure_valves]]),
            "by_unlogged": np.hstack(
                [by_level * unlogged * self._range_m, (by_outflow[:, start] - by_outflow[:, end]) * switched_lps]
            ),
        }

"""What the instruments would read for given values of the unknowns, and the derivatives of that."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..hydraulics.jacobian import Linearisation, Observations
from ..hydraulics.leakage import Leakage
from ..hydraulics.readings import FLOW, LEVEL
from ..hydraulics.replay import Replay, tank_areas_m2
from ..hydraulics.sensitivity import observations
from ..hydraulics.session import State
from ..hydraulics.toolkit import LinkValue
from ..progress import Progress
from .unknowns import Unknowns
from .within_groups import WithinGroups

#: A tank this near a limit is held there by EPANET, whatever the unknowns are.
_AT_LIMIT_M = 1e-3


@dataclass(frozen=True, eq=False)
class Trial:
    values: np.ndarray
    #: By time and instrument, without offsets.
    modelled: np.ndarray
    #: By time, instrument and unknown.
    slopes: np.ndarray
    #: By time, instrument and mixture of `WithinGroups`.
    by_differences: np.ndarray
    #: By unknown: the mean flow of 1 of it, if it is a leakage.
    unit_leak_lps: np.ndarray


def imposed_instruments(replay: Replay) -> np.ndarray:
    """By instrument: whether the model is made to agree with it."""
    return (replay.readings.kinds != FLOW) & np.isin(replay.readings.positions, replay.boundaries.imposed)


class Forward:
    """Logged levels and valve outlets are imposed on the model, so only other pressures and flows are compared."""

    def __init__(self, replay: Replay, rows: np.ndarray, unknowns: Unknowns, progress: Progress) -> None:
        self.replay, self._rows, self._unknowns, self._progress = replay, rows, unknowns, progress
        network = self._network = unknowns.network
        self._within_groups = WithinGroups(unknowns)
        self._compared = (replay.readings.kinds != LEVEL) & ~imposed_instruments(replay)
        self.readings = replay.readings.at(rows).only(self._compared)
        self.offsets = unknowns.loggers[self._compared].toarray()
        tanks = np.arange(len(network.nodes) - len(network.tanks), len(network.nodes))
        #: By time and tank.
        self._logged = np.zeros((len(rows), len(tanks)), bool)
        self._logged[:, np.searchsorted(tanks, replay.tanks)] = ~np.isnan(replay.level_m[rows])
        self._free = np.flatnonzero(~self._logged.all(axis=0))
        self._tanks = tanks[self._free]
        self._area_m2 = tank_areas_m2(network)[self._free]
        # EPANET holds the level of a tank without area.
        self._area_m2[self._area_m2 <= 0] = np.inf
        self._observed = Observations.stacked(
            observations(network, self.readings.instruments), Observations.of(network, supplies=self._tanks)
        )
        ends = unknowns.unit_leakage.ends
        inner = ends < len(network.junctions)
        shares = (inner / np.maximum(inner.sum(axis=1, keepdims=True), 1))[inner]
        shape = (len(network.junctions), len(ends))
        self._pipe_to_ends = sparse.csr_matrix((shares, (ends[inner], np.nonzero(inner)[0])), shape=shape)

    def trial(self, values: np.ndarray) -> Trial:
        roughness, count = self.load(values), len(self.readings.instruments)
        modelled, slopes, by_differences, leak_lps = [], [], [], []
        level_slopes, time_s = np.zeros((len(self._free), len(values))), self.readings.time_s
        for done, (_, state) in enumerate(self.states()):
            self._progress.check()
            modelled.append(self.replay.observe(state)[self._compared])
            derivatives = Linearisation(self.replay.session, state).derivatives(self._observed)
            leaks, use_lps = self._unit_leaks(state), state.demand_lps.clip(0)
            outflow = self._unknowns.using_junctions.multiply(use_lps[:, None]) + leaks
            by_roughness = derivatives.by_roughness * roughness
            slope = derivatives.by_outflow @ outflow + by_roughness @ self._unknowns.rough_pipes
            by_differences.append(
                self._within_groups.effects(derivatives.by_outflow * use_lps, by_roughness, slope)[:count]
            )
            if len(self._free):
                # An unlogged tank remembers what each unknown did to it earlier.
                by_level = derivatives.by_fixed_head[:, self._tanks - len(self._network.junctions)]
                level_slopes[self._logged[done, self._free] | self._at_limit(state)] = 0
                per_lps = (time_s[min(done + 1, len(time_s) - 1)] - time_s[done]) / 1000 / self._area_m2[:, None]
                drawn, slope = per_lps * slope[count:], slope[:count] + by_level[:count] @ level_slopes
                level_slopes = np.linalg.solve(np.eye(len(drawn)) + per_lps * by_level[count:], level_slopes - drawn)
            slopes.append(slope + self.offsets)
            leak_lps.append(np.ravel(leaks.sum(axis=0)))
        return Trial(values, np.array(modelled), np.array(slopes), np.array(by_differences), np.mean(leak_lps, axis=0))

    def states(self) -> Iterator[tuple[int, State]]:
        return self.replay.states(self._rows)

    def modelled(self) -> np.ndarray:
        """By time and instrument, for the session as it stands."""
        return self.replay.simulated(self._rows)[:, self._compared]

    def load(self, values: np.ndarray) -> np.ndarray:
        """Put the values in the session. Returns each pipe's roughness."""
        model, session = self._unknowns.model(values), self.replay.session
        roughness = model.pipes.roughness.to_numpy()
        session.set_links(LinkValue.ROUGHNESS, np.flatnonzero(roughness > 0), roughness[roughness > 0])
        session.demands.set_base(model.demands.demand_lps.to_numpy())
        session.leakage = Leakage.of(model)
        return roughness

    def _unit_leaks(self, state: State) -> sparse.csr_matrix:
        """Junctions by unknowns."""
        unknowns, pressure_m = self._unknowns, state.pressure_m[: len(self._network.junctions)]
        by_pipe = unknowns.leaking_pipes.multiply(unknowns.unit_leakage.flows_lps(pressure_m)[1][:, None])
        points = unknowns.leaking_junctions.multiply(unknowns.unit_leakage.points_lps(pressure_m)[:, None])
        return (self._pipe_to_ends @ by_pipe + points).tocsr()

    def _at_limit(self, state: State) -> np.ndarray:
        level_m, tanks = state.pressure_m[self._tanks], self._network.tanks
        low_m, high_m = (tanks[name].to_numpy()[self._free] for name in ("min_level_m", "max_level_m"))
        return ~((level_m > low_m + _AT_LIMIT_M) & (level_m < high_m - _AT_LIMIT_M))

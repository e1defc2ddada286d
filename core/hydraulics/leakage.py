"""The three leakage laws. Pressures are those of the junctions, NaN where there is no water."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from scipy import sparse

from ..network.model import Network
from ..progress import Progress
from ..text import tr
from .settings import USUAL_N1

#: L/s through 1 mm² under 1 m of head: 0.6 √(2g), with EPANET's g of 32.2 ft/s².
ORIFICE_LPS = 0.6 * (2 * 32.2 * 0.3048) ** 0.5 * 1e-3
# An end of a pipe takes half its power-law leakage, fading to none as its own pressure falls from this to zero.
_FULL_SHARE_M = 1.0
#: FAVAD's exponent changes with pressure, so it is quoted at this one.
_QUOTED_AT_M = 50.0
_SAME_N1 = 0.05
_NO_PRESSURE = np.array([np.nan])


@dataclass(frozen=True, eq=False)
class Leakage:
    """All coefficients are L/s at 1 m of pressure. Change them with `dataclasses.replace`."""

    #: Each pipe's two nodes; a tank or reservoir is given as the number of junctions.
    ends: np.ndarray
    #: Power law, by pipe.
    power_coeff: np.ndarray
    power_exponent: np.ndarray
    #: FAVAD, by pipe: the terms in √h and h^1.5.
    fixed_coeff: np.ndarray
    variable_coeff: np.ndarray
    #: Point leaks: a junction may have several.
    point_at: np.ndarray
    point_coeff: np.ndarray
    point_exponent: np.ndarray

    @classmethod
    def of(cls, network: Network) -> Leakage:
        pipes, junctions = network.pipes, network.junctions
        length_m = pipes.length_m.to_numpy()
        point_at = np.flatnonzero(junctions.emitter_coeff > 0)
        return cls(
            ends=np.minimum(network.link_ends[: len(pipes)], len(junctions)),
            power_coeff=pipes.leak_coeff.to_numpy() * length_m / 1000,
            power_exponent=pipes.leak_exponent.to_numpy(),
            fixed_coeff=ORIFICE_LPS * pipes.leak_area.to_numpy() * length_m / 100,
            variable_coeff=ORIFICE_LPS * pipes.leak_expansion.to_numpy() * length_m / 100,
            point_at=point_at,
            point_coeff=junctions.emitter_coeff.to_numpy()[point_at],
            point_exponent=junctions.emitter_exponent.to_numpy()[point_at],
        )

    def with_points(self, junctions: object, coefficients: object, exponent: float) -> Leakage:
        """Add point leaks at these positions. With exponent 0 the coefficient is a fixed flow in L/s."""
        at = np.atleast_1d(np.asarray(junctions, dtype=int))
        return replace(
            self,
            point_at=np.r_[self.point_at, at],
            point_coeff=np.r_[self.point_coeff, np.broadcast_to(np.asarray(coefficients, dtype=float), at.shape)],
            point_exponent=np.r_[self.point_exponent, np.full(len(at), exponent)],
        )

    def of_pipes(self, pipes: np.ndarray) -> Leakage:
        """With only these pipes leaking. Point leaks stay."""
        return replace(
            self,
            power_coeff=self.power_coeff * pipes,
            fixed_coeff=self.fixed_coeff * pipes,
            variable_coeff=self.variable_coeff * pipes,
        )

    def flows_lps(self, pressure_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Leakage drawn at each junction (point leaks included), and lost from each pipe."""
        at_ends = self._at_ends(self._end_pressures_m(pressure_m))
        by_junction = np.bincount(self._sides.ravel(), at_ends.ravel(), len(pressure_m) + 1)[:-1]
        if len(self.point_at):
            by_junction = by_junction + self.points_lps(pressure_m)
        return by_junction.astype(float, copy=False), at_ends[0] + at_ends[1]

    def points_lps(self, pressure_m: np.ndarray) -> np.ndarray:
        flows = self.point_coeff * _power(pressure_m[self.point_at], self.point_exponent)
        return np.bincount(self.point_at, flows, len(pressure_m)).astype(float)

    def jacobian(self, pressure_m: np.ndarray) -> sparse.csr_matrix:
        """The derivative of each junction's leakage by each junction's pressure, in L/s per m."""
        count = len(pressure_m)
        end_m, sides = self._end_pressures_m(pressure_m), self._sides
        # Each pipe's law depends on two pressures only, so differencing it is cheap and serves every law.
        step_m = 1e-4
        nudges = np.eye(2)[:, :, None] * step_m
        slopes = [(self._at_ends(end_m + nudge) - self._at_ends(end_m - nudge)) / (2 * step_m) for nudge in nudges]
        point_m, exponent = pressure_m[self.point_at], self.point_exponent
        values = np.r_[
            slopes[0].ravel(), slopes[1].ravel(), self.point_coeff * exponent * _power(point_m, exponent - 1)
        ]
        rows = np.r_[sides.ravel(), sides.ravel(), self.point_at]
        columns = np.r_[sides[0], sides[0], sides[1], sides[1], self.point_at]
        return sparse.csr_matrix((values, (rows, columns)), shape=(count + 1, count + 1))[:count, :count]

    @cached_property
    def _sides(self) -> np.ndarray:
        """`ends` as a row of starts and a row of ends, on which numpy is several times faster."""
        return np.ascontiguousarray(self.ends.T)

    @cached_property
    def _laws(self) -> tuple[bool, bool]:
        """Whether any pipe follows the power law, and FAVAD."""
        return bool(self.power_coeff.any()), bool(self.fixed_coeff.any() or self.variable_coeff.any())

    def _end_pressures_m(self, pressure_m: np.ndarray) -> np.ndarray:
        return np.concatenate((pressure_m, _NO_PRESSURE)).take(self._sides)

    def _at_ends(self, end_m: np.ndarray) -> np.ndarray:
        """Each pipe's leakage as drawn at its two ends. An end without a pressure leaves all to the other."""
        has_power, has_favad = self._laws
        if not (has_power or has_favad):
            return np.zeros(end_m.shape)
        share, head_m = np.where(np.isnan(end_m[0] + end_m[1]), 1.0, 0.5), np.fmax(end_m, 0.0)
        flows = (self.fixed_coeff + self.variable_coeff * head_m) * np.sqrt(head_m) * share if has_favad else 0.0
        if has_power:
            end_m = np.where(np.isnan(end_m), 0.0, end_m)
            total = self.power_coeff * _power((end_m[0] + end_m[1]) * share, self.power_exponent)
            weight = np.minimum(head_m, _FULL_SHARE_M)
            flows += weight * (total / np.maximum(weight[0] + weight[1], 1e-300))
        return np.asarray(flows)


def model_n1(network: Network, pipes: np.ndarray | None = None, pressure_m: float = _QUOTED_AT_M) -> float | None:
    """d ln Q / d ln P of the leakage of all pipes, or of these. None if they do not leak."""
    flow_lps, weighted = (
        values[slice(None) if pipes is None else pipes].sum() for values in _n1_terms(network, pressure_m)
    )
    return round(float(weighted / flow_lps), 6) if flow_lps > 0 else None


def zone_n1(network: Network, pressure_m: float = _QUOTED_AT_M) -> pd.Series:
    """`model_n1` of each zone whose pipes leak."""
    flow_lps, weighted = (pd.Series(v).groupby(network.pipes.zone).sum() for v in _n1_terms(network, pressure_m))
    return (weighted / flow_lps)[flow_lps > 0].round(6)


def chosen_n1(stated: float | None, network: Network | None, progress: Progress) -> float:
    """The exponent that the user stated, else the model's own, else the usual one."""
    own = None if network is None else model_n1(network)
    if own is None:
        return USUAL_N1 if stated is None else stated
    if stated is None:
        progress.notify("n1-from-model", tr("The leakage exponent is the model's own, {n1:.2f}.", n1=own), "info")
        return own
    if abs(stated - own) > _SAME_N1:
        progress.notify(
            "n1-differs",
            tr(
                "The leakage exponent is set to {stated:.2f}, but the model's pipes leak with {own:.2f}. Leave N1 "
                "empty to use the model's.",
                stated=stated,
                own=own,
            ),
        )
    return stated


def _n1_terms(network: Network, pressure_m: float) -> tuple[np.ndarray, np.ndarray]:
    """Each pipe's leakage at this pressure, and the same with each law's part multiplied by its exponent."""
    laws = Leakage.of(network)
    power = laws.power_coeff * pressure_m**laws.power_exponent
    fixed, variable = laws.fixed_coeff * pressure_m**0.5, laws.variable_coeff * pressure_m**1.5
    return power + fixed + variable, power * laws.power_exponent + 0.5 * fixed + 1.5 * variable


def _power(pressure_m: np.ndarray, exponent: np.ndarray) -> np.ndarray:
    wet = pressure_m > 0
    return np.where(wet, pressure_m, 1.0) ** exponent * wet

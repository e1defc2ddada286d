"""The head-loss laws of pipes, pumps and valves as EPANET has them, and their slopes. Metres and L/s throughout."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..network.model import Network

# EPANET's constants are in feet, and its own rounding of them shows in the fourth digit.
_FOOT_M = 0.3048
_CFS_LPS = 28.317
_WATER_FT2_S = 1.1e-5
_HAZEN_WILLIAMS = 1.852
_LAMINAR_END, _TURBULENT_START = 2000.0, 4000.0
_NUDGE = 1e-6


def velocity_head(diameter_mm: np.ndarray) -> np.ndarray:
    """The head in m that a loss coefficient of 1 takes from 1 L/s."""
    return 0.02517 * _FOOT_M / (diameter_mm / 1000 / _FOOT_M) ** 4 / _CFS_LPS**2


@dataclass(frozen=True, eq=False)
class PipeLaw:
    """Flows may have leading axes; the last follows the pipes."""

    formula: str
    roughness: np.ndarray
    diameter_mm: np.ndarray
    #: Friction loss at 1 L/s; under Darcy-Weisbach, for a friction factor of 1.
    resistance: np.ndarray
    minor: np.ndarray
    #: The Reynolds number at 1 L/s.
    reynolds: np.ndarray

    @classmethod
    def of(
        cls, network: Network, diameter_mm: np.ndarray, length_m: np.ndarray, roughness: np.ndarray, minor: np.ndarray
    ) -> PipeLaw:
        formula, bore_ft = network.options.headloss, diameter_mm / 1000 / _FOOT_M
        area_ft2 = np.pi * bore_ft**2 / 4
        if formula == "H-W":
            per_m = 4.727 / (roughness * _CFS_LPS) ** _HAZEN_WILLIAMS / bore_ft**4.871
        elif formula == "D-W":
            per_m = 1 / (2 * 32.2 * bore_ft * (area_ft2 * _CFS_LPS) ** 2)
        else:
            per_m = (roughness / (1.49 * area_ft2 * _CFS_LPS)) ** 2 * (bore_ft / 4) ** -1.333
        reynolds = bore_ft / (area_ft2 * _CFS_LPS * _WATER_FT2_S * network.options.viscosity)
        return cls(formula, roughness, diameter_mm, per_m * length_m, minor * velocity_head(diameter_mm), reynolds)

    def loss_m(self, flow_lps: np.ndarray) -> np.ndarray:
        size = np.abs(flow_lps)
        return np.sign(flow_lps) * (self._friction_m(size, self.roughness) + self.minor * size**2)

    def slope(self, flow_lps: np.ndarray) -> np.ndarray:
        """Of the loss by the flow."""
        size = np.maximum(np.abs(flow_lps), 1e-12)
        friction_m = self._friction_m(size, self.roughness)
        if self.formula == "D-W":
            power = np.log(self._friction_m(size * (1 + _NUDGE), self.roughness) / friction_m) / np.log1p(_NUDGE)
        else:
            power = _HAZEN_WILLIAMS if self.formula == "H-W" else 2.0
        return power * friction_m / size + 2 * self.minor * size

    def by_roughness(self, flow_lps: np.ndarray) -> np.ndarray:
        """The derivative of the loss by the roughness, in the formula's own unit."""
        size = np.abs(flow_lps)
        friction_m = self._friction_m(size, self.roughness)
        if self.formula == "D-W":
            return np.sign(flow_lps) * (self._friction_m(size, self.roughness + _NUDGE) - friction_m) / _NUDGE
        return np.sign(flow_lps) * friction_m * (-_HAZEN_WILLIAMS if self.formula == "H-W" else 2.0) / self.roughness

    def _friction_m(self, size_lps: np.ndarray, roughness: np.ndarray) -> np.ndarray:
        if self.formula == "D-W":
            factor = _friction_factor(np.maximum(self.reynolds * size_lps, 1e-30), roughness / self.diameter_mm)
            return self.resistance * factor * size_lps**2
        return self.resistance * size_lps ** (_HAZEN_WILLIAMS if self.formula == "H-W" else 2)


def _friction_factor(reynolds: np.ndarray, relative_roughness: np.ndarray) -> np.ndarray:
    """Laminar, then Swamee and Jain's formula, joined by the cubic that meets both in value and slope."""
    viscous = 5.74 / np.maximum(reynolds, _TURBULENT_START) ** 0.9
    inner = relative_roughness / 3.7 + viscous
    turbulent = 0.25 / np.log10(inner) ** 2
    # Slopes are by `along`, which runs from 0 to 1 over the transition.
    end_slope = 0.9 * turbulent * viscous / (inner * np.log(inner))
    start = 64 / _LAMINAR_END
    along = np.clip(reynolds / _LAMINAR_END - 1, 0.0, 1.0)
    rest = 1 - along
    joined = rest**2 * start * (1 + along) + along**2 * (turbulent * (1 + 2 * rest) - end_slope * rest)
    return np.where(reynolds <= _LAMINAR_END, 64 / reynolds, joined)


@dataclass(frozen=True, eq=False)
class Curve:
    """Head against flow: straight between the points, and beyond the ends."""

    flow_lps: np.ndarray
    head_m: np.ndarray

    def slope(self, flow_lps: float) -> float:
        if len(self.flow_lps) == 1:
            return float(self.head_m[0] / self.flow_lps[0])
        end = min(max(int(np.searchsorted(self.flow_lps, flow_lps)), 1), len(self.flow_lps) - 1)
        return float((self.head_m[end] - self.head_m[end - 1]) / (self.flow_lps[end] - self.flow_lps[end - 1]))


def pump_slope(curve: Curve | None, flow_lps: float, gain_m: float, speed: float) -> float:
    """The head that a running pump gives up for 1 L/s more. Without a curve it runs at constant power."""
    flow_lps = max(abs(flow_lps), 1e-6)
    if curve is None:
        return abs(gain_m) / flow_lps
    flows, heads = curve.flow_lps, curve.head_m
    if len(flows) == 1:
        flows, heads = flows[0] * np.array([0, 1, 2]), heads[0] * np.array([1.33334, 1, 0])
    if len(flows) != 3 or flows[0] != 0:
        return -curve.slope(flow_lps / speed) * speed
    power = np.log((heads[0] - heads[2]) / (heads[0] - heads[1])) / np.log(flows[2] / flows[1])
    return float(power * (heads[0] - heads[1]) * speed**2 * (flow_lps / speed / flows[1]) ** power / flow_lps)

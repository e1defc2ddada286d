"""Customers who draw into tanks of their own: as fast as the pressure allows, until they have the day's water."""

from __future__ import annotations

import numpy as np

from ..network.model import Network
from ..tables.units import DAY_S, HOUR_S

#: More than any pump adds.
_MOST_LIFT_M = 1000.0
#: Shares of the day's water: what a store may lack and count as full, and by which one step may over- or underfill it.
_FULL, _OVER, _UNDER = 1e-3, 1e-3, 1e-2
_STEPS_S = (3600, 1800, 900, 600, 300, 120, 60)
_LEAST_STEPS = 16


class CustomerStorage:
    """Arrays are by junction. Stores are empty at the start of each day of the run.

    A store that would fill within a step takes what it lacks evenly over that step, which saves a solve for each.
    """

    def __init__(self, network: Network, supply_h: np.ndarray) -> None:
        options = self._options = network.options
        self._supply_s = np.where(supply_h > 0, supply_h * HOUR_S, DAY_S)
        self._span_m = options.required_pressure_m - options.minimum_pressure_m
        # EPANET caps a demand at its required pressure. So it is given one that no main reaches, and demands to match.
        relief_m = np.ptp(np.r_[network.nodes.elevation_m, network.tanks.elevation_m + network.tanks.max_level_m])
        raised = len(network.pumps) or (network.reservoirs.pattern != "").any() or (network.base_demand_lps < 0).any()
        no_cap_m = relief_m + self._span_m + _MOST_LIFT_M * bool(raised)
        self.required_pressure_m = options.minimum_pressure_m + no_cap_m
        self._boost = (no_cap_m / self._span_m) ** options.pressure_exponent
        fitting = [step for step in _STEPS_S if step * _LEAST_STEPS <= self._supply_s.min()]
        self.step_s = max(fitting, default=_STEPS_S[-1])
        self.restart()

    def restart(self) -> None:
        count = len(self._supply_s)
        self._taken_l, self._asked_l, self._earlier_short_l = np.zeros((3, count))
        self._day_l, self._usual_lps, self._drawn_lps = np.zeros((3, count))
        self._pressure_m = np.full(count, np.nan)
        self._opening = np.ones(count)
        self._most_lps, self._ahead_s = np.zeros(count), 1

    @property
    def factors(self) -> np.ndarray:
        """On the engine's demands. An inflow is no customer."""
        return np.where(self._usual_lps > 0, self._boost * self._opening, 1.0)

    @property
    def short_m3(self) -> np.ndarray:
        """What customers have gone without so far."""
        short_l = (self._asked_l - self._taken_l).clip(0)
        return (self._earlier_short_l + np.where(short_l > 2 * _FULL * self._day_l, short_l, 0.0)) / 1000

    def begin(self, usual_lps: np.ndarray, ahead_s: int) -> None:
        """`usual_lps` is the day's use over the hours of supply, or 0 outside them."""
        self._usual_lps, self._ahead_s = usual_lps, ahead_s
        self._day_l = np.where(usual_lps > 0, usual_lps * self._supply_s, self._day_l)
        room_l = self._day_l - self._taken_l
        self._most_lps = np.where(room_l > _FULL * self._day_l, room_l / ahead_s, 0.0)
        self._opening = self._opening_for(self._free_lps(self._pressure_m))

    def follow(self, pressure_m: np.ndarray) -> bool:
        """Throttle the stores that these pressures would overfill. Returns whether `factors` changed."""
        self._pressure_m = pressure_m
        free_lps = self._free_lps(pressure_m)
        excess_l = (free_lps * self._opening - np.minimum(free_lps, self._most_lps)) * self._ahead_s
        if ((excess_l <= _OVER * self._day_l) & (excess_l >= -_UNDER * self._day_l)).all():
            return False
        self._opening = self._opening_for(free_lps)
        return True

    def deficit_lps(self, drawn_lps: np.ndarray) -> np.ndarray:
        """Note what is drawn from now on, and return by how much the stores that are not nearly full fall behind."""
        self._drawn_lps = drawn_lps
        return (self._usual_lps - drawn_lps).clip(0) * (self._opening == 1)

    def advance(self, step_s: int, time_s: int) -> None:
        self._taken_l = self._taken_l + self._drawn_lps.clip(0) * step_s
        self._asked_l = self._asked_l + self._usual_lps.clip(0) * step_s
        if step_s and time_s % DAY_S == 0:
            self._earlier_short_l = self.short_m3 * 1000
            self._taken_l, self._asked_l = np.zeros((2, len(self._supply_s)))

    def _free_lps(self, pressure_m: np.ndarray) -> np.ndarray:
        above_m = np.nan_to_num(pressure_m - self._options.minimum_pressure_m).clip(0)
        return self._usual_lps.clip(0) * (above_m / self._span_m) ** self._options.pressure_exponent

    def _opening_for(self, free_lps: np.ndarray) -> np.ndarray:
        return np.where(self._most_lps > 0, self._most_lps / np.maximum(free_lps, self._most_lps).clip(1e-300), 0.0)

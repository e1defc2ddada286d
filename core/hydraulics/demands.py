"""What customers ask for at each moment, kept in step with the engine's own copy."""

from __future__ import annotations

import ctypes
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from ..network.model import Network
from ..tables.units import DAY_S
from .customer_storage import CustomerStorage
from .rota import DAY_MINUTES, Timetable
from .toolkit import Project

_NOBODY = np.empty(0, int)


class Demands:
    """Under a rota, what a pattern would use in the dry hours is drawn evenly in the others."""

    def __init__(
        self, network: Network, project: Project, engine_node: np.ndarray, timetable: Timetable, storage: bool
    ) -> None:
        self._project = project
        self._options = network.options
        self._count = len(network.junctions)
        demands = network.demands
        self._junction = network.node_ids.get_indexer(demands.junction_id)
        self._engine_node = engine_node[self._junction]
        order = np.argsort(self._junction, kind="stable")
        self._engine_slot = np.empty(len(order), int)
        self._engine_slot[order] = np.arange(1, len(order) + 1) - np.searchsorted(*[self._junction[order]] * 2)
        self._pattern_ids = {name: position for position, name in enumerate(network.patterns["id"].unique())}
        # No pattern is -1, which picks the constant at the end.
        self._multipliers = [*(network.multipliers[name] for name in self._pattern_ids), np.ones(1)]
        self._base_lps = demands.demand_lps.to_numpy(copy=True)
        self._sent_lps = self._base_lps.copy()
        self._suspended = _NOBODY
        self.storage = CustomerStorage(network, timetable.hours[timetable.of_junction]) if storage else None
        #: How the engine is solving just now.
        self.pressure_driven = network.options.demand_model == "pda"
        self._reshaped = storage or timetable.intermittent
        # Demands with the same pattern and the same hours form a group. Those never supplied still ask, in vain.
        self._days = timetable.days | ~timetable.days.any(axis=1, keepdims=True)
        self._never = timetable.hours[timetable.of_junction] == 0
        pattern = np.array([self._pattern_ids.get(name, -1) for name in demands.pattern.tolist()], dtype=int)
        kinds = len(timetable.days)
        pairs, self._group = np.unique(pattern * kinds + timetable.of_junction[self._junction], return_inverse=True)
        self._groups = np.column_stack(np.divmod(pairs, kinds))
        self._group_patterns = self._groups[:, 0].tolist()
        self._shaped_day: tuple[int, np.ndarray] | None = None
        if self._reshaped:
            self._give_groups_patterns()
        if self.storage:
            self._set_model(True, again=True)
        self._send()

    def requested_lps(self, time_s: int) -> np.ndarray:
        """By junction. Customers with storage take more or less than this, as the pressure allows."""
        multipliers = self._group_multipliers(time_s) * self._options.demand_multiplier
        flows = self._base_lps * multipliers.take(self._group)
        return np.bincount(self._junction, flows, self._count).astype(float, copy=False)

    def set_base(self, demand_lps: np.ndarray) -> None:
        """New base demands, one for each row of the model's `demands`."""
        self._base_lps = np.array(demand_lps, dtype=float)
        self._send()

    def set_pattern(self, pattern_id: str, multipliers: np.ndarray) -> None:
        """Replace one of the model's patterns."""
        position = self._pattern_ids[pattern_id]
        self._multipliers[position], self._shaped_day = np.array(multipliers, dtype=float), None
        self._send_pattern(position + 1, self._multipliers[position])

    @contextmanager
    def at_mean(self, times_s: np.ndarray | None = None) -> Iterator[None]:
        """For a while, every customer's pattern is flat at its mean: of the whole pattern, or at these times."""
        used = set(self._group_patterns)
        own = {name: self._multipliers[at] for name, at in self._pattern_ids.items() if at in used}
        for name, multipliers in own.items():
            chosen = multipliers if times_s is None else multipliers[self._period(times_s) % len(multipliers)]
            self.set_pattern(name, chosen.mean(keepdims=True))
        try:
            yield
        finally:
            for name, multipliers in own.items():
                self.set_pattern(name, multipliers)

    def begin(self, time_s: int, ahead_s: int) -> None:
        """Set the engine for a moment that will hold for up to `ahead_s`."""
        if self._reshaped:
            for group, multiplier in enumerate(self._group_multipliers(time_s)):
                self._send_pattern(len(self._pattern_ids) + group + 1, np.array([multiplier]))
        if self.storage:
            self.storage.begin(self.requested_lps(time_s), ahead_s)
        if self.storage or len(self._suspended):
            self._suspended = _NOBODY
            self._send()

    def suspend(self, junctions: np.ndarray) -> bool:
        """Draw nothing at these positions, and draw again at all others. Returns whether the engine changed."""
        if junctions.tobytes() == self._suspended.tobytes():
            return False
        self._suspended = junctions
        return self._send()

    def follow_pressure(self, pressure_m: np.ndarray, time_s: int, may_stop: bool) -> bool:
        """Be pressure-driven only while a customer is short of pressure. Returns whether the engine changed.

        In that mode EPANET gives everybody else a trickle too much, which adds up where demands are small.
        """
        if self.storage:
            return self.storage.follow(pressure_m) and self._send()
        if self._options.demand_model != "pda":
            return False
        low = pressure_m < self._options.required_pressure_m
        short = bool(low.any() and (self.requested_lps(time_s)[low] > 0).any())
        return (short or may_stop) and self._set_model(short)

    def drive_by_pressure(self) -> bool:
        """The safer mode to start in, where the model asks for it. Returns whether the engine changed."""
        return self._set_model(self._options.demand_model == "pda" or self.storage is not None)

    def _group_multipliers(self, time_s: int) -> np.ndarray:
        if not self._reshaped:
            return self._patterns_at(time_s)
        day = time_s // DAY_S
        if self._shaped_day is None or self._shaped_day[0] != day:
            usual, wet = self._patterns_at(day * DAY_S + 60 * np.arange(DAY_MINUTES)), self._days[self._groups[:, 1]]
            usual = usual.reshape(wet.shape)
            kept = usual * wet * (self.storage is None)
            moved = (usual - kept).sum(axis=1, keepdims=True) / wet.sum(axis=1, keepdims=True)
            self._shaped_day = day, kept + moved * wet
        return self._shaped_day[1][:, time_s % DAY_S // 60]

    def _patterns_at(self, times_s: np.ndarray | int) -> np.ndarray:
        """By group and time."""
        period = self._period(times_s)
        patterns = map(self._multipliers.__getitem__, self._group_patterns)
        return np.array([pattern[period % len(pattern)] for pattern in patterns])

    def _period(self, times_s: Any) -> Any:
        return (times_s + self._options.pattern_start_s) // self._options.pattern_step_s

    def _give_groups_patterns(self) -> None:
        """Each holds one value, which `begin` sets: a rota's turns need not fall on the patterns' steps."""
        for group in range(len(self._groups)):
            self._project.call("EN_addpattern", f"group{group}".encode())
        rows, patterns = self._engine_node > 0, len(self._pattern_ids) + self._group + 1
        for demand in zip(*(values[rows].tolist() for values in (self._engine_node, self._engine_slot, patterns))):
            self._project.call("EN_setdemandpattern", *demand)

    def _send_pattern(self, index: int, values: np.ndarray) -> None:
        self._project.call("EN_setpattern", index, values.ctypes.data_as(ctypes.POINTER(ctypes.c_double)), len(values))

    def _set_model(self, pressure_driven: bool, again: bool = False) -> bool:
        if pressure_driven == self.pressure_driven and not again:
            return False
        self.pressure_driven, options = pressure_driven, self._options
        law = (options.minimum_pressure_m, (self.storage or options).required_pressure_m, options.pressure_exponent)
        self._project.call("EN_setdemandmodel", int(pressure_driven), *map(float, law))
        return True

    def _send(self) -> bool:
        factors = ~self._never * (self.storage.factors if self.storage else 1.0)
        factors[self._suspended] = 0.0
        flows_lps = self._base_lps * factors[self._junction]
        rows = np.flatnonzero((flows_lps != self._sent_lps) & (self._engine_node > 0))
        self._sent_lps = flows_lps
        for demand in zip(*(values[rows].tolist() for values in (self._engine_node, self._engine_slot, flows_lps))):
            self._project.call("EN_setbasedemand", *demand)
        return bool(len(rows))

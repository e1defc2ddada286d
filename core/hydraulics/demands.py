"""What customers ask for at each moment, kept in step with the engine's own copy."""

from __future__ import annotations

import ctypes

import numpy as np
import pandas as pd

from ..network.model import Network
from .toolkit import Project


class Demands:
    def __init__(self, network: Network, project: Project, engine_node: np.ndarray) -> None:
        self._project = project
        self._options = network.options
        self._count = len(network.junctions)
        demands = network.demands
        self._junction = network.node_ids.get_indexer(demands.junction_id)
        self._engine_node = engine_node[self._junction]
        self._engine_slot = demands.groupby("junction_id").cumcount().to_numpy() + 1
        self._pattern_ids = pd.Index(network.patterns["id"].unique())
        self._multipliers = [network.multipliers[name] for name in self._pattern_ids]
        # No pattern is -1, which picks the constant appended in `requested_lps`.
        self._pattern = self._pattern_ids.get_indexer(demands.pattern)
        self._base_lps = demands.demand_lps.to_numpy(copy=True)
        self._suspended = np.zeros(self._count, bool)
        #: How the engine is solving just now.
        self.pressure_driven = network.options.demand_model == "pda"

    def requested_lps(self, time_s: int) -> np.ndarray:
        """By junction."""
        period = (time_s + self._options.pattern_start_s) // self._options.pattern_step_s
        now = np.array([*(pattern[period % len(pattern)] for pattern in self._multipliers), 1.0])
        flows = self._base_lps * now[self._pattern] * self._options.demand_multiplier
        return np.bincount(self._junction, flows, self._count).astype(float)

    def set_base(self, demand_lps: np.ndarray) -> None:
        """New base demands, one for each row of the model's `demands`."""
        changed = np.flatnonzero(demand_lps != self._base_lps)
        self._base_lps = np.array(demand_lps, dtype=float)
        self._send(changed)

    def set_pattern(self, pattern_id: str, multipliers: np.ndarray) -> None:
        """Replace one of the model's patterns."""
        position = self._pattern_ids.get_loc(pattern_id)
        values = self._multipliers[position] = np.array(multipliers, dtype=float)
        pointer = values.ctypes.data_as(ctypes.POINTER(ctypes.c_double))
        self._project.call("EN_setpattern", position + 1, pointer, len(values))

    def suspend(self, junctions: np.ndarray) -> bool:
        """Draw nothing at these junctions, and draw again at all others. Returns whether the engine changed."""
        changed = junctions != self._suspended
        if not changed.any():
            return False
        self._suspended = junctions
        rows = np.flatnonzero(changed[self._junction] & (self._base_lps != 0) & (self._engine_node > 0))
        self._send(rows)
        return bool(len(rows))

    def follow_pressure(self, pressure_m: np.ndarray, time_s: int, may_stop: bool) -> bool:
        """Be pressure-driven only while a customer is short of pressure. Returns whether the engine changed.

        In that mode EPANET 2.2 gives everybody else a trickle too much, which adds up where demands are small.
        """
        if self._options.demand_model != "pda":
            return False
        low = pressure_m < self._options.required_pressure_m
        short = bool(low.any() and (self.requested_lps(time_s)[low] > 0).any())
        return (short or may_stop) and self._set_model(short)

    def drive_by_pressure(self) -> bool:
        """The safer mode to start in, where the model asks for it. Returns whether the engine changed."""
        return self._set_model(self._options.demand_model == "pda")

    def _set_model(self, pressure_driven: bool) -> bool:
        if pressure_driven == self.pressure_driven:
            return False
        self.pressure_driven, options = pressure_driven, self._options
        law = (options.minimum_pressure_m, options.required_pressure_m, options.pressure_exponent)
        self._project.call("EN_setdemandmodel", int(pressure_driven), *map(float, law))
        return True

    def _send(self, rows: np.ndarray) -> None:
        rows = rows[self._engine_node[rows] > 0]
        flows = np.where(self._suspended[self._junction[rows]], 0.0, self._base_lps[rows])
        for node, slot, flow in zip(self._engine_node[rows].tolist(), self._engine_slot[rows].tolist(), flows.tolist()):
            self._project.call("EN_setbasedemand", node, slot, flow)

"""The linear emitters through which EPANET draws leakage of any law."""

from __future__ import annotations

import numpy as np

from .toolkit import NodeValue, Project

#: An emitter set to exactly 0 goes on reporting a flow, so "none" is this many L/s per m.
NO_LEAK = 1e-14
#: Setting every emitter in one call takes as long as setting this share of them one by one.
_BULK_SHARE = 0.2


class Emitters:
    """Arrays are by junction."""

    def __init__(self, project: Project, engine_node: np.ndarray) -> None:
        self._project, self._engine_node = project, engine_node
        self.lps_per_m = np.full(len(engine_node), NO_LEAK)

    def shut(self, junctions: np.ndarray) -> None:
        leaking = junctions[self.lps_per_m[junctions] > NO_LEAK]
        self._set(leaking, np.full(len(leaking), NO_LEAK))

    def refresh(self, leak_lps: np.ndarray, pressure_m: np.ndarray, damping: float, tolerance: float) -> None:
        """Move by the share `damping` towards these flows at these pressures. Changes far under `tolerance` wait."""
        now = self.lps_per_m
        wanted = np.maximum(leak_lps / np.maximum(pressure_m, 1e-9), NO_LEAK)
        wanted = np.where(leak_lps > 0, now + damping * (wanted - now), NO_LEAK)
        (stale,) = (np.abs(wanted - now) > 0.1 * tolerance * damping * wanted).nonzero()
        self._set(stale, wanted[stale])

    def _set(self, junctions: np.ndarray, lps_per_m: np.ndarray) -> None:
        self.lps_per_m[junctions] = lps_per_m
        if self._project.engine.in_bulk and len(junctions) > _BULK_SHARE * len(self.lps_per_m):
            self._project.set_all_junctions(NodeValue.EMITTER, self.lps_per_m[self._engine_node > 0])
        else:
            self._project.set_nodes(NodeValue.EMITTER, self._engine_node[junctions], lps_per_m)

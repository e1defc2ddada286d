"""The PRV settings, and the places for more PRVs, that lose least water."""

from __future__ import annotations

from ..core.workflows.optimise_pressure import PressurePlan, optimise_pressure
from .common.adapter import Adapter, Looks


class OptimisePressure(Adapter):
    JOB = optimise_pressure

    def looks(self, result: PressurePlan) -> Looks:
        from ..core.pressure.effects import LEAK_CHANGE
        from ..maps.pressure_styles import by_scenario, change_style, critical_style, works_style

        return {
            "valves": [works_style()],
            "plans": [by_scenario(works_style(), list(result.savings.scenario[::-1]))],
            "critical_points": [critical_style()],
            "pipe_changes": [change_style(LEAK_CHANGE, result.pipe_changes.leak_change_m3d_km)],
        }

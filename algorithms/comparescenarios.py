"""Users' own proposals, run, priced and ranked."""

from __future__ import annotations

from ..core.workflows.compare_scenarios import ScenarioRanking, compare_scenarios
from .common.adapter import Adapter, Looks


class CompareScenarios(Adapter):
    JOB = compare_scenarios

    def looks(self, result: ScenarioRanking) -> Looks:
        from ..core.pressure import effects
        from ..maps.pressure_styles import by_scenario, change_style, node_change_style

        # One scale serves all, and is that of the scenario shown first.
        names, first = list(result.detail.verdicts), list(result.detail.verdicts.values())[:1]
        leakage = change_style(effects.LEAK_CHANGE, [effects.pipe_effects(each).leak_change_m3d_km for each in first])
        pressure = node_change_style([effects.node_effects(each).pressure_change_m for each in first])
        return {"pipe_changes": [by_scenario(leakage, names)], "node_changes": [by_scenario(pressure, names)]}

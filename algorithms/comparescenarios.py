"""Users' own proposals, run, priced and ranked."""

from __future__ import annotations

from ..core.text import tr
from ..core.workflows.compare_scenarios import ScenarioRanking, compare_scenarios
from .common.adapter import Adapter, Looks


class CompareScenarios(Adapter):
    JOB = compare_scenarios

    def looks(self, result: ScenarioRanking) -> Looks:
        from ..core.pressure import effects
        from ..core.report.colours import RED
        from ..maps.pressure_styles import by_scenario, change_style

        # One scale serves all, and is that of the scenario shown first.
        names, first = list(result.detail.verdicts), list(result.detail.verdicts.values())[:1]
        leakage = change_style(effects.LEAK_CHANGE, [effects.pipe_effects(each).leak_change_m3d_km for each in first])
        change_m = [effects.node_effects(each).pressure_change_m for each in first]
        failing = ('"fails"', tr("Below its limit, or cut off"), RED, 1.5, "triangle")
        pressure = change_style(effects.PRESSURE_CHANGE, change_m, 0.6, [failing])
        return {"pipe_changes": [by_scenario(leakage, names)], "node_changes": [by_scenario(pressure, names)]}

"""The PRV settings, and the places for more PRVs, that lose least water."""

from __future__ import annotations

from ..core.text import tr
from ..core.workflows.optimise_pressure import PressurePlan, optimise_pressure
from .common.adapter import Adapter, Looks


class OptimisePressure(Adapter):
    JOB = optimise_pressure

    def looks(self, result: PressurePlan) -> Looks:
        from ..core.network.schema import ID
        from ..core.pressure.effects import LEAK_CHANGE
        from ..core.pressure.scenario_table import ELEMENT
        from ..core.report.colours import BLACK, BLUE, ORANGE, PURPLE, RED
        from ..maps import styles
        from ..maps.pressure_styles import by_scenario, change_style

        actions = [
            ("action = 'set'", tr("PRV to reset"), BLUE, 2.0, "diamond"),
            ("action = 'add'", tr("New PRV"), PURPLE, 2.6, "star"),
            ("action = 'close'", tr("Pipe to close"), BLACK, 1.5, "square"),
        ]
        points = [
            ('NOT "critical"', tr("Within 1 m of its limit"), ORANGE, 0.9),
            ('"critical"', tr("Critical point: put a logger here"), RED, 2.2, "triangle"),
        ]
        works = styles.combined(styles.rules(actions), styles.labels(ELEMENT))
        return {
            "valves": [works],
            "plans": [by_scenario(works, list(result.savings.scenario[::-1]))],
            "critical_points": [styles.rules(points), styles.labels(ID, where='"critical"')],
            "pipe_changes": [change_style(LEAK_CHANGE, result.pipe_changes.leak_change_m3d_km)],
        }

"""The plan's actions, mapped by kind."""

from __future__ import annotations

from qgis.core import QgsRenderContext, QgsVectorLayer

from ..core.workflows.plan_actions import ActionPlan, plan_actions
from .common.adapter import Adapter, Looks


class PlanActions(Adapter):
    JOB = plan_actions

    def looks(self, result: ActionPlan) -> Looks:
        from ..core.planning.plan import fields as f
        from ..core.report.job_files import COLOURS
        from ..maps import styles

        # Widest first, so that actions on the same pipes all show.
        widths = {f.PRESSURE: 3.6, f.SURVEY: 2.0, f.METERS: 0.7, f.RENEWAL: 3.0}
        classes = {action: (f.ACTIONS[action], COLOURS[action], width) for action, width in widths.items()}
        return {"output": [styles.categories(f.ACTION, classes), _in_legend_order]}


def _in_legend_order(layer: QgsVectorLayer) -> None:
    for level, symbol in enumerate(layer.renderer().symbols(QgsRenderContext())):
        symbol.symbolLayer(0).setRenderingPass(level)
    layer.renderer().setUsingSymbolLevels(True)

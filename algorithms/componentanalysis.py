"""Real losses from the bottom up, mapped by pipe."""

from __future__ import annotations

from ..core.workflows.component_analysis import ComponentResult, component_analysis
from .common.adapter import Adapter, Looks


class ComponentAnalysis(Adapter):
    JOB = component_analysis

    def looks(self, result: ComponentResult) -> Looks:
        from ..core.losses.components.fields import PER_KM
        from ..maps import styles

        look = styles.graduated(PER_KM, result.detail.pipes.background_m3d_km)
        return {"output": [look], "section_totals": [look]}

"""How often to survey each zone for leaks, and where to go next."""

from __future__ import annotations

from ..core.workflows.economic_leakage import EconomicLevels, economic_leakage
from .common.adapter import Adapter, Looks


class EconomicLeakage(Adapter):
    JOB = economic_leakage

    def looks(self, result: EconomicLevels) -> Looks:
        from ..core.network.schema import ZONE
        from ..maps import styles
        from ..maps.pressure_styles import survey_style

        return {"output": [survey_style(), styles.labels(ZONE)] if result.made["output"].geometry else []}

"""The top-down water balance, mapped by zone."""

from __future__ import annotations

from ..core.workflows.water_balance import Balance, water_balance
from .common.adapter import Adapter, Looks


class WaterBalance(Adapter):
    JOB = water_balance

    def looks(self, result: Balance) -> Looks:
        from ..core.network.schema import ZONE
        from ..maps import styles
        from ..maps.loss_styles import balance_style

        audit = result.detail
        return {"output": [balance_style(audit.results, audit.settings.income), styles.labels(ZONE)]}

"""What household tanks would allow."""

from __future__ import annotations

from ..core.text import tr
from ..core.workflows.household_tanks import TankSavings, household_tanks
from .common.adapter import Adapter, Looks


class HouseholdTanks(Adapter):
    JOB = household_tanks

    def looks(self, result: TankSavings) -> Looks:
        from ..core.network.schema import ID
        from ..core.pressure.household import REDUCTION
        from ..core.report.colours import BLUE
        from ..maps import styles

        reduction = styles.graduated(REDUCTION, result.output.reduction_pct, styles.FLOW, no_value=tr("No leakage"))
        return {"output": [reduction], "heads": [styles.single(BLUE, 2.0, "diamond"), styles.labels(ID)]}

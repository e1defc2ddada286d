"""How often to survey each zone for leaks, and where to go next."""

from __future__ import annotations

from ..core.text import tr
from ..core.workflows.economic_leakage import EconomicLevels, economic_leakage
from .common.adapter import Adapter, Looks


class EconomicLeakage(Adapter):
    JOB = economic_leakage

    def looks(self, result: EconomicLevels) -> Looks:
        from ..core.network.schema import ZONE
        from ..core.report.colours import BLUE, GREY, ORANGE, RED, SKY
        from ..maps import styles

        due = [
            ('"due_days" = 0 AND "rank" = 1', tr("Survey first"), RED),
            ('"due_days" = 0 AND "rank" > 1', tr("Survey now"), ORANGE),
            ('"due_days" > 0 AND "due_days" <= 365', tr("Due within 365 days"), SKY),
            ('"due_days" > 365', tr("Due in over 365 days"), BLUE),
            ('"due_days" IS NULL', tr("No survey due, or no result"), GREY),
        ]
        return {"output": [styles.rules(due), styles.labels(ZONE)] if result.made["output"].geometry else []}

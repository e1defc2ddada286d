"""The valves that shut a burst, and who is left dry."""

from __future__ import annotations

from ..core.text import tr
from ..core.workflows.shut_off import ShutOffResult, shut_off
from .common.adapter import Adapter, Looks


class ShutOff(Adapter):
    JOB = shut_off

    def looks(self, result: ShutOffResult) -> Looks:
        from ..core.network.schema import ID
        from ..core.planning import shut_offs as off
        from ..core.report.colours import BLACK, BLUE, GREY, ORANGE, PURPLE, RED, SKY
        from ..maps import styles

        causes = {off.ISOLATED: (tr("Shut off"), RED, 2.4), off.DOWNSTREAM: (tr("Fed through it"), ORANGE, 1.6)}
        roles = {
            off.BACKUP: (tr("Shut if another fails"), BLUE, 1.5, "diamond"),
            off.OPTIONAL: (tr("Optional"), GREY, 1.3, "diamond"),
        }
        return {
            "output": [styles.categories(off.CAUSE, causes)],
            "valves": [styles.single(BLACK, 2.2, "diamond"), styles.labels(ID)],
            "other_valves": [styles.categories(off.ROLE, roles)],
            "customers": [styles.single(RED, 0.8)],
            "low_pressure": [styles.single(PURPLE, 0.8)],
            "hydrants": [styles.single(SKY, 1.5, "triangle")],
        }

"""Segments, coloured by the customers that each one's shut-off leaves dry."""

from __future__ import annotations

from ..core.workflows.valve_segments import ValveSegments, valve_segments
from .common.adapter import Adapter, Looks


class Segments(Adapter):
    JOB = valve_segments

    def looks(self, result: ValveSegments) -> Looks:
        from ..core.planning.shut_offs import DRY_CUSTOMERS
        from ..core.report.colours import BLUE
        from ..maps import styles

        return {"output": [styles.graduated(DRY_CUSTOMERS, result.detail.customers)], "pipes": [styles.single(BLUE)]}

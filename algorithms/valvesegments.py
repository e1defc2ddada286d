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

        # The few worst are what matters, so the upper classes are narrow.
        customers = result.detail.customers
        breaks = sorted({float(f"{edge:.2g}") for edge in customers.quantile([0.5, 0.8, 0.95, 0.99])} - {0.0})
        return {
            "output": [styles.graduated(DRY_CUSTOMERS, customers, breaks=breaks, sizes=(0.5, 2.0))],
            "pipes": [styles.single(BLUE)],
        }

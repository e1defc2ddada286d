"""A correlator's reading on the map."""

from __future__ import annotations

from ..core.workflows.correlate_leak import CorrelatedLeak, correlate_leak
from .common.adapter import Adapter, Looks


class CorrelateLeak(Adapter):
    JOB = correlate_leak

    def looks(self, result: CorrelatedLeak) -> Looks:
        from ..core.report.colours import RED, SKY
        from ..maps import styles

        return {"path": [styles.single(SKY, 2.4)], "output": [styles.single(RED, 2.4, "star")]}

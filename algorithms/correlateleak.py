"""A correlator's reading on the map."""

from __future__ import annotations

from ..core.workflows.correlate_leak import CorrelatedLeak, correlate_leak
from .common.adapter import Adapter, Looks


class CorrelateLeak(Adapter):
    JOB = correlate_leak

    def looks(self, result: CorrelatedLeak) -> Looks:
        from ..maps import leak_styles

        return {"path": [leak_styles.path_style()], "output": [leak_styles.leak_point_style()]}

"""Where the leaks are, from pressure and flow logs."""

from __future__ import annotations

from ..core.workflows.locate_leaks import LocatedLeaks, locate_leaks
from .common.adapter import Adapter, Looks


class LocateLeaks(Adapter):
    JOB = locate_leaks

    def looks(self, result: LocatedLeaks) -> Looks:
        from ..maps import leak_styles

        return {
            "output": [leak_styles.probability_style()],
            "search_areas": [leak_styles.area_style()],
            "leaks": [leak_styles.leak_point_style()],
            "instruments": [leak_styles.instrument_style()],
        }

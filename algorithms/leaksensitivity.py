"""What a set of loggers can and cannot see."""

from __future__ import annotations

from ..core.text import tr
from ..core.workflows.leak_sensitivity import Sensitivity, leak_sensitivity
from .common.adapter import Adapter, Looks


class LeakSensitivity(Adapter):
    JOB = leak_sensitivity

    def looks(self, result: Sensitivity) -> Looks:
        from ..core.leaks.detection import BLIND, DRY, LEAK_INDEX, SMALLEST
        from ..core.report.colours import GREY, SKY
        from ..core.report.legends import graded
        from ..maps import styles

        # Classes are multiples of the leak looked for, so that two sets of loggers compare colour for colour.
        breaks = [float(f"{result.detail.leak_lps * factor:.3g}") for factor in (0.5, 1, 2, 5, 10)]
        sight = [
            *graded(SMALLEST, [], styles.COLUMN, breaks=breaks, sizes=(1.0, 2.0)),
            (f"status = '{BLIND}'", tr("No leak of any size is seen"), SKY, 2.4),
            (f"status = '{DRY}'", tr("No water"), GREY, 1),
        ]
        index = styles.graduated(
            LEAK_INDEX, [float("nan")], breaks=(10, 30, 50, 70, 90), sizes=(0.8, 1.8), no_value=tr("No water")
        )
        return {"output": [styles.rules(sight, SMALLEST)], "leak_index": [index]}

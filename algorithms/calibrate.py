"""Fit a model to pressure and flow logs."""

from __future__ import annotations

from ..core.workflows.calibrate import Calibrated, calibrate
from .common.adapter import Adapter, Looks


class Calibrate(Adapter):
    JOB = calibrate

    def looks(self, result: Calibrated) -> Looks:
        from ..maps import logger_styles

        return {"residuals": [logger_styles.residuals()]}

"""Fit a model to pressure and flow logs."""

from __future__ import annotations

from ..core.text import tr
from ..core.workflows.calibrate import Calibrated, calibrate
from .common.adapter import Adapter, Looks


class Calibrate(Adapter):
    JOB = calibrate

    def looks(self, result: Calibrated) -> Looks:
        from ..core.calibration.fields import RMSE
        from ..maps import styles

        breaks, no_value = (0.05, 0.1, 0.25, 0.5, 1), tr("Flow meter, or no value")
        errors = styles.graduated(RMSE, [float("nan")], breaks=breaks, sizes=(1.3, 2.6), no_value=no_value)
        return {"residuals": [errors]}

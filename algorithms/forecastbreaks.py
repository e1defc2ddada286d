"""Breaks a year, mapped by pipe."""

from __future__ import annotations

from ..core.workflows.forecast_breaks import BreakForecast, forecast_breaks
from .common.adapter import Adapter, Looks


class ForecastBreaks(Adapter):
    JOB = forecast_breaks

    def looks(self, result: BreakForecast) -> Looks:
        from ..core.planning.breaks.fields import RATE
        from ..maps import styles

        return {"output": [styles.graduated(RATE, result.detail.pipes.breaks_100km_year)]}

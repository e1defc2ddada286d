"""Where to put loggers, and the night test."""

from __future__ import annotations

from ..core.workflows.place_loggers import PlacedLoggers, place_loggers
from .common.adapter import Adapter, Looks


class PlaceLoggers(Adapter):
    JOB = place_loggers

    def looks(self, result: PlacedLoggers) -> Looks:
        from ..maps import logger_styles

        return {
            "coverage": [logger_styles.coverage()],
            "valve_plan": [logger_styles.actions()],
            "output": [logger_styles.loggers()],
        }

"""Where to put loggers, and the night test."""

from __future__ import annotations

from ..core.text import tr
from ..core.workflows.place_loggers import PlacedLoggers, place_loggers
from .common.adapter import Adapter, Looks


class PlaceLoggers(Adapter):
    JOB = place_loggers

    def looks(self, result: PlacedLoggers) -> Looks:
        from ..core.leaks import detection
        from ..core.leaks import plan_layers as layers
        from ..core.leaks.night_test import moves
        from ..core.report.colours import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, SKY, YELLOW
        from ..maps import styles

        coverage = {
            detection.SEEN: (tr("Seen by the loggers"), BLUE, 1.2),
            layers.TEST_ONLY: (tr("Seen in the night test only"), ORANGE, 1.2),
            layers.NOT_SEEN: (tr("Not seen"), BLACK, 1.6),
            detection.DRY: (tr("No water"), GREY, 1.0),
        }
        actions = {
            moves.CLOSE: (tr("Close, in the step shown"), BLACK, 1.8, "cross_fill"),
            moves.OPEN: (tr("Open"), SKY, 1.8, "diamond"),
            moves.THROTTLE: (tr("Throttle"), PURPLE, 2.2, "diamond"),
            moves.NARROW: (tr("Narrow"), PURPLE, 2.0, "pentagon"),
            moves.LOG: (tr("Log"), YELLOW, 2.8, "triangle"),
        }
        loggers = {
            layers.NEW: (tr("New logger, with its order"), GREEN, 2.0),
            layers.EXISTING: (tr("In place already"), BLACK, 1.6, "square"),
        }
        return {
            "coverage": [styles.categories(layers.COVERAGE_STATUS, coverage)],
            "valve_plan": [styles.categories(layers.ACTION, actions), styles.labels(layers.STEP)],
            "output": [styles.categories(layers.LOGGER_STATUS, loggers), styles.labels(layers.ORDER)],
        }

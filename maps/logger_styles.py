"""Styles for what loggers see, where to put them, the night test, and how well a model fits them."""

from __future__ import annotations

from qgis.core import QgsRuleBasedRenderer, QgsVectorLayer

from ..core.calibration.fields import RMSE
from ..core.leaks import detection
from ..core.leaks import plan_layers as layers
from ..core.leaks.night_test import moves
from ..core.report.colours import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, SKY, YELLOW
from ..core.text import tr
from . import styles


def sight_style(sight: detection.Sight) -> styles.Style:
    """Classes are multiples of the leak looked for, so that two sets of loggers compare colour for colour."""
    breaks = [float(f"{sight.leak_lps * factor:.3g}") for factor in (0.5, 1, 2, 5, 10)]
    sized = styles.graduated(detection.SMALLEST, [], breaks=breaks, sizes=(1.0, 2.0))
    unseen = (
        (detection.BLIND, tr("No leak of any size is seen"), SKY, 2.4),
        (detection.DRY, tr("No water"), GREY, 1),
    )

    def apply(layer: QgsVectorLayer) -> None:
        if not layer.isSpatial():
            return
        sized(layer)
        for status, label, colour, size in unseen:
            rule = QgsRuleBasedRenderer.Rule(styles.symbol(layer, colour, size), 0, 0, f"status = '{status}'", label)
            layer.renderer().rootRule().appendChild(rule)

    return apply


def leak_index_style() -> styles.Style:
    return styles.graduated(
        detection.LEAK_INDEX, [float("nan")], breaks=(10, 30, 50, 70, 90), sizes=(0.8, 1.8), no_value=tr("No water")
    )


def loggers() -> styles.Style:
    classes = {
        layers.NEW: (tr("New logger, with its order"), GREEN, 2.0),
        layers.EXISTING: (tr("In place already"), BLACK, 1.6, "square"),
    }
    return styles.combined(styles.categories(layers.LOGGER_STATUS, classes), styles.labels(layers.ORDER))


def actions() -> styles.Style:
    classes = {
        moves.CLOSE: (tr("Close, in the step shown"), BLACK, 1.8, "cross_fill"),
        moves.OPEN: (tr("Open"), SKY, 1.8, "diamond"),
        moves.THROTTLE: (tr("Throttle"), PURPLE, 2.2, "diamond"),
        moves.NARROW: (tr("Narrow"), PURPLE, 2.0, "pentagon"),
        moves.LOG: (tr("Log"), YELLOW, 2.8, "triangle"),
    }
    return styles.combined(styles.categories(layers.ACTION, classes), styles.labels(layers.STEP))


def coverage() -> styles.Style:
    classes = {
        detection.SEEN: (tr("Seen by the loggers"), BLUE, 1.2),
        layers.TEST_ONLY: (tr("Seen in the night test only"), ORANGE, 1.2),
        layers.NOT_SEEN: (tr("Not seen"), BLACK, 1.6),
        detection.DRY: (tr("No water"), GREY, 1.0),
    }
    return styles.categories(layers.COVERAGE_STATUS, classes)


def residuals() -> styles.Style:
    return styles.graduated(
        RMSE, [float("nan")], breaks=(0.05, 0.1, 0.25, 0.5, 1), sizes=(1.3, 2.6), no_value=tr("Flow meter, or no value")
    )

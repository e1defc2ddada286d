"""Styles of what pressure management changes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsRuleBasedRenderer, QgsVectorLayer

from ..core.fields import Field
from ..core.network.schema import ID
from ..core.pressure.effects import PRESSURE_CHANGE
from ..core.pressure.scenario_table import ELEMENT
from ..core.report.colours import BLACK, BLUE, GREY, ORANGE, PURPLE, RED, SKY
from ..core.report.legends import range_label, round_breaks
from ..core.text import tr
from . import styles

_FALLS = (("#08306b", 2.4), (BLUE, 1.9), (SKY, 1.4))
#: A change under this share of the larger ones is shown as none.
_SLIGHT = 0.03


def change_style(field: Field, values: Any, size: float = 1.0, extra: Sequence[tuple[Any, ...]] = ()) -> styles.Style:
    """Falls in blue, rises in orange, and grey for next to no change."""
    numbers = np.asarray(values, dtype=float)
    numbers = numbers[np.isfinite(numbers)]
    least = 10.0**-field.decimals
    sizes = np.abs(numbers[np.abs(numbers) > least])
    slight = float(f"{max(_SLIGHT * np.quantile(sizes, 0.9) if len(sizes) else 0, least):.1g}")
    falls = [edge for edge in round_breaks(numbers[numbers < -slight], len(_FALLS)) if edge < -slight]
    edges = [*map(float, falls), -slight, slight]
    looks = [*_FALLS[-len(falls) - 1 :], (GREY, 1.0), (ORANGE, 1.9)]
    classes = []
    for low, high, (colour, scale) in zip([None, *edges], [*edges, None], looks):
        tests = (f"{styles.COLUMN} {sign} {edge!r}" for sign, edge in ((">=", low), ("<", high)) if edge)
        classes.append((" AND ".join(tests), range_label(low, high, field), colour, size * scale))
    return styles.rules([*classes, (f"{styles.COLUMN} IS NULL", tr("No water"), BLACK, size), *extra], field)


def node_change_style(change_m: Any) -> styles.Style:
    failing = ('"fails"', tr("Below its limit, or cut off"), RED, 1.5, "triangle")
    return change_style(PRESSURE_CHANGE, change_m, 0.6, [failing])


def by_scenario(style: styles.Style, names: Sequence[str]) -> styles.Style:
    """A branch of the legend for each scenario. They lie on top of each other, so only the first is switched on."""

    def apply(layer: QgsVectorLayer) -> None:
        style(layer)
        if not layer.isSpatial():
            return
        root = QgsRuleBasedRenderer.Rule(None)
        for place, name in enumerate(names):
            branch = QgsRuleBasedRenderer.Rule(None, 0, 0, f'"scenario" = {QgsExpression.quotedString(name)}', name)
            for rule in layer.renderer().rootRule().children():
                branch.appendChild(rule.clone())
            branch.setActive(place == 0)
            root.appendChild(branch)
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return apply


def works_style() -> styles.Style:
    classes = [
        ("action = 'set'", tr("PRV to reset"), BLUE, 2.0, "diamond"),
        ("action = 'add'", tr("New PRV"), PURPLE, 2.6, "star"),
        ("action = 'close'", tr("Pipe to close"), BLACK, 1.5, "square"),
    ]
    return styles.combined(styles.rules(classes), styles.labels(ELEMENT))


def critical_style() -> styles.Style:
    classes = [
        ('NOT "critical"', tr("Within 1 m of its limit"), ORANGE, 0.9),
        ('"critical"', tr("Critical point: put a logger here"), RED, 2.2, "triangle"),
    ]

    def label_critical(layer: QgsVectorLayer) -> None:
        styles.labels(ID)(layer)
        settings = layer.labeling().settings()
        settings.fieldName, settings.isExpression = """if("critical", "id", NULL)""", True
        layer.labeling().setSettings(settings)

    return styles.combined(styles.rules(classes), label_critical)


def survey_style() -> styles.Style:
    """By when the next survey is due."""
    return styles.rules(
        [
            ('"due_days" = 0 AND "rank" = 1', tr("Survey first"), RED),
            ('"due_days" = 0 AND "rank" > 1', tr("Survey now"), ORANGE),
            ('"due_days" > 0 AND "due_days" <= 365', tr("Due within 365 days"), SKY),
            ('"due_days" > 365', tr("Due in over 365 days"), BLUE),
            ('"due_days" IS NULL', tr("No survey due, or no result"), GREY),
        ]
    )

"""Styles of what pressure management changes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsRuleBasedRenderer, QgsVectorLayer

from ..core.fields import Field
from ..core.report.colours import BLACK, BLUE, GREY, ORANGE, SKY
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

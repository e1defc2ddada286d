"""Styles for located leaks."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsVectorLayer

from ..core.leaks.locate import fields
from ..core.report.colours import BLACK, BLUE, GREY, ORANGE, RED, SKY
from ..core.text import tr
from . import styles

_BREAKS = (0.002, 0.02, 0.1, 0.25)


def probability_style() -> styles.Style:
    """The classes are fixed, so that a day without a leak looks like one."""
    graded = styles.graduated(fields.PROBABILITY, [], breaks=_BREAKS, sizes=(1.2, 3.6))
    percent = replace(fields.PROBABILITY, unit=tr("% chance"))
    limits = [100 * limit for limit in _BREAKS]

    def apply(layer: QgsVectorLayer) -> None:
        if not layer.isSpatial():
            return
        graded(layer)
        rules = layer.renderer().rootRule().children()
        for rule, low, high in zip(rules, [None, *limits], [*limits, None]):
            rule.setLabel(styles.range_label(low, high, percent))
        rules[0].setSymbol(styles.symbol(layer, GREY, 0.5))

    return apply


def area_style() -> styles.Style:
    return styles.combined(styles.single(ORANGE), styles.labels(fields.LEAK))


def leak_point_style() -> styles.Style:
    return styles.single(RED, 2.4, "star")


def instrument_style() -> styles.Style:
    return styles.categories(
        fields.STATUS,
        {
            fields.USED: (tr("Logger or meter"), BLUE, 1.3, "triangle"),
            fields.SUSPECT: (tr("Disagrees with all others"), BLACK, 2.0, "diamond"),
        },
    )


def path_style() -> styles.Style:
    return styles.single(SKY, 2.4)

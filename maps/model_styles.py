"""How the model's own layers look."""

from __future__ import annotations

import numpy as np

from ..core.network.model import Network
from ..core.network.schema import DIAMETER, TABLES
from ..core.report.colours import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, RED, SKY
from ..core.report.legends import range_label
from ..core.text import tr
from . import styles
from .model_forms import form

_DIAMETER_BREAKS_MM = (50, 100, 200, 400)
_BLUES = ("#9ecae1", "#6baed6", "#3182bd", "#08519c", "#08306b")


def model_styles(network: Network) -> dict[str, styles.Style]:
    unfed = tr("Not fed")
    looks = {
        "junctions": styles.rules([('"fed"', tr("Junction"), "#525252", 0.45), ("ELSE", unfed, RED, 0.7)]),
        "reservoirs": styles.single(BLUE, 2.2, "triangle"),
        "tanks": styles.single(SKY, 2.0, "square"),
        "pipes": _pipes(network.pipes.diameter_mm.to_numpy(), unfed),
        "pumps": styles.combined(styles.single(GREEN, 2.0), styles.midpoint_marker("circle")),
        "valves": styles.combined(
            styles.rules(
                [
                    ("\"status\" = 'closed'", tr("Closed"), BLACK, 1.6),
                    ("\"status\" <> 'closed' AND \"type\" <> 'TCV'", tr("Control valve"), PURPLE, 1.6),
                    ("ELSE", tr("Open"), GREY, 1.0),
                ]
            ),
            styles.midpoint_marker("diamond"),
        ),
        "unattached": styles.single(ORANGE),
        "customers": styles.single(GREY, 0.35),
        "isolation_valves": styles.rules(
            [("\"status\" = 'closed'", tr("Closed"), BLACK, 1.0), ("ELSE", tr("Open"), SKY, 0.7)]
        ),
        "hydrants": styles.single(GREEN, 0.8, "triangle"),
        "instruments": styles.single(PURPLE, 1.6, "square"),
    }
    return {
        name: styles.combined(styles.aliases(table.fields), looks.get(name, styles.combined()), form(name))
        for name, table in TABLES.items()
    }


def _pipes(diameters_mm: np.ndarray, unfed: str) -> styles.Style:
    in_use = "\"fed\" AND coalesce(\"status\", '') <> 'closed'"
    edges = (0, *_DIAMETER_BREAKS_MM, 100_000)
    classes = []
    for rank, (low, high, colour) in enumerate(zip(edges, edges[1:], _BLUES)):
        if ((diameters_mm >= low) & (diameters_mm < high)).any():
            label = range_label(low or None, high if high in _DIAMETER_BREAKS_MM else None, DIAMETER)
            test = f'{in_use} AND "diameter_mm" >= {low} AND "diameter_mm" < {high}'
            classes.append((test, label, colour, 0.7 + 0.45 * rank))
    closed = ('"fed" AND "status" = \'closed\'', tr("Closed"), BLACK, 1.4)
    return styles.rules([*classes, closed, ('NOT "fed"', unfed, RED), ("ELSE", tr("Other"), GREY)])

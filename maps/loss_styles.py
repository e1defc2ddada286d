"""Styles of the balance and of the accounts worth a visit."""

from __future__ import annotations

import pandas as pd

from ..core.losses.apparent.fields import REASON, REASONS
from ..core.losses.indicators import BAND_LIMITS, BANDS, ILI, NRW_PCT
from ..core.report.colours import BLUE, GREY, ORANGE, PURPLE, RED, SKY, YELLOW
from ..core.text import tr
from . import styles


def balance_style(results: pd.DataFrame, income: str) -> styles.Style:
    """Each zone's last period, by ILI band, or by non-revenue water where no zone has an ILI."""
    if results.ili.isna().all():
        edges = (10.0, 20.0, 30.0, 40.0)
        lows, highs = (None, *edges), (*edges, None)
        value, ranges = "nrw_pct", [styles.range_label(low, high, NRW_PCT) for low, high in zip(lows, highs)]
        labels = [tr("Non-revenue water {range}", range=text) for text in ranges]
    else:
        edges = BAND_LIMITS[income]
        lows, highs = (None, *edges), (*edges, None)
        value, ranges = "ili", [" ".join(styles.range_label(low, high, ILI).split()) for low, high in zip(lows, highs)]
        labels = [tr("{band}: ILI {range}", band=band, range=text) for band, text in zip(BANDS, ranges)]
    last = '"latest"'
    classes = [
        (f'{last} AND "real_m3" >= 0 AND "{value}" >= {low or 0} AND "{value}" < {high or 1e30}', label, colour)
        for low, high, label, colour in zip(lows, highs, labels, (BLUE, SKY, YELLOW, ORANGE, RED))
    ]
    unknown = f'{last} AND ("real_m3" < 0 OR "{value}" IS NULL)'
    return styles.rules([*classes, (unknown, tr("No figure, or negative real losses"), GREY)])


def account_style() -> styles.Style:
    looks = ((RED, 1.5, "circle"), (PURPLE, 1.4, "square"), (ORANGE, 1.7, "triangle"), (BLUE, 1.5, "diamond"), (GREY,))
    return styles.categories(REASON, {reason: (label, *look) for (reason, label), look in zip(REASONS.items(), looks)})

"""Styles of losses by pipe and by zone, of the balance, and of the accounts worth a visit."""

from __future__ import annotations

from collections.abc import Sequence

import pandas as pd

from ..core.losses.analysis.fields import LEAK_RATE, SEVERITY
from ..core.losses.apparent.fields import REASON, REASONS
from ..core.network.schema import ZONE
from ..core.planning.priorities import measure
from ..core.report.colours import BLUE, GREY, ORANGE, PURPLE, RED, SKY, YELLOW
from ..core.report.legends import pipe_losses, range_label
from ..core.text import tr
from ..core.zones.fields import ILI, NRW_PCT, PER_CONNECTION
from ..core.zones.indicators import BAND_LIMITS, BANDS
from . import styles


def balance_style(results: pd.DataFrame, income: str) -> styles.Style:
    """Each zone's last period: by ILI band; per connection if some zone is too small for one; else by NRW."""
    shown = results[results.latest & (results.real_m3 >= 0)]
    rated = shown[shown.ili.notna()]
    edges: Sequence[float]
    if len(rated) and (rated.ili_band != "").all():
        field, edges, names = ILI, BAND_LIMITS[income], [tr("{band}: ILI", band=band) for band in BANDS]
    elif shown.real_l_conn_d.notna().any():
        field, edges, names = PER_CONNECTION, (50.0, 100.0, 200.0, 400.0), [tr("Real losses")] * len(BANDS)
    else:
        field, edges, names = NRW_PCT, (10.0, 20.0, 30.0, 40.0), [tr("Non-revenue water")] * len(BANDS)
    value, lows, highs = styles.COLUMN, (None, *edges), (*edges, None)
    ranges = (range_label(low, high, field) for low, high in zip(lows, highs))
    labels = [" ".join([name, *text.split()]) for name, text in zip(names, ranges)]
    last = '"latest"'
    classes = [
        (f'{last} AND "real_m3" >= 0 AND {value} >= {low or 0} AND {value} < {high or 1e30}', label, colour)
        for low, high, label, colour in zip(lows, highs, labels, (BLUE, SKY, YELLOW, ORANGE, RED))
    ]
    unknown = f'{last} AND ("real_m3" < 0 OR {value} IS NULL)'
    return styles.rules([*classes, (unknown, tr("No figure, or negative real losses"), GREY)], field)


def account_style() -> styles.Style:
    looks = ((RED, 1.5, "circle"), (PURPLE, 1.4, "square"), (ORANGE, 1.7, "triangle"), (BLUE, 1.5, "diamond"), (GREY,))
    return styles.categories(REASON, {reason: (label, *look) for (reason, label), look in zip(REASONS.items(), looks)})


def notice_style() -> styles.Style:
    classes = {
        "doubt": (tr("Could overturn the result"), RED, 1.6),
        "warning": (tr("Check"), ORANGE, 1.2),
        "info": (tr("Note"), GREY, 0.8),
    }
    return styles.categories(SEVERITY, classes)


def pipe_loss_style(pipes: pd.DataFrame) -> styles.Style:
    return styles.rules(pipe_losses(pipes, styles.COLUMN), LEAK_RATE)


def zone_loss_style(zones: pd.DataFrame) -> styles.Style:
    """By the figure that ranks the zones."""
    rate = measure(zones)
    return styles.combined(styles.graduated(rate, zones[rate.name], no_value=tr("Not known")), styles.labels(ZONE))

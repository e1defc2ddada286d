"""How the results of a loss analysis look."""

from __future__ import annotations

import pandas as pd

from ..core.losses.analysis.fields import ALLOCATED, LEAK_RATE
from ..core.network.schema import ZONE
from ..core.planning.priorities import measure
from ..core.report.colours import GREY
from ..core.text import tr
from . import styles

#: Outside the colours of loss, so that no reader takes them for better or worse.
_EVEN, _BY_WEIGHT = "#35566b", "#4f9a78"


def pipe_loss_style(pipes: pd.DataFrame) -> styles.Style:
    """Only ranked pipes are coloured by their loss. Those whose loss is unknown are grey."""
    known = (pipes.basis == ALLOCATED) & pipes.leak_m3d_km.notna()
    even = known & pipes["rank"].isna() & (pipes.leak_m3d_km > 0)
    by_weight = pipes.get("shared_by", "") == "weight"
    # A Shapefile cuts the rate's name, but not that of the volume.
    is_known = f"""("basis" = '{ALLOCATED}' AND "leak_m3d" IS NOT NULL)"""
    is_even = f"""({is_known} AND "rank" IS NULL AND "leak_m3d" > 0)"""
    is_by_weight = """coalesce(attribute('shared_by') = 'weight', false)"""
    plain = (
        (even & ~by_weight, f"{is_even} AND NOT {is_by_weight}", tr("Pipes hardly differ"), _EVEN, 1.2),
        (even & by_weight, f"{is_even} AND {is_by_weight}", tr("Shared by weight alone"), _BY_WEIGHT, 1.2),
        (~known, f"NOT coalesce({is_known}, false)", tr("Not known"), GREY, 1.0),
    )
    rates = pipes.leak_m3d_km[known & ~even]
    graded = styles.graduated(LEAK_RATE, rates, only=f"{is_known} AND NOT {is_even}")
    return styles.combined(
        graded if len(rates) else styles.rules([]), styles.further_rules([look[1:] for look in plain if look[0].any()])
    )


def zone_loss_style(zones: pd.DataFrame) -> styles.Style:
    """By the figure that ranks the zones."""
    rate = measure(zones)
    return styles.combined(styles.graduated(rate, zones[rate.name], no_value=tr("Not known")), styles.labels(ZONE))

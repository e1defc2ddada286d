"""Whether the balance, the night flow and the components tell the same story about real losses."""

from __future__ import annotations

from itertools import combinations

import numpy as np
import pandas as pd

from ..fields import Field, text_field
from ..text import tr
from .columns import margin
from .indicators import ratio
from .margins import margin_field

ESTIMATES = {
    "balance": Field("balance_m3d", tr("Real losses by balance"), "m³/day", decimals=1),
    "night_flow": Field("night_flow_m3d", tr("Real losses by night flow"), "m³/day", decimals=1),
    "components": Field("components_m3d", tr("Real losses by components"), "m³/day", decimals=1),
}
DIFFERENCES = {
    "night_flow": Field("night_diff_pct", tr("Night flow against the balance"), "%", decimals=1),
    "components": Field("comp_diff_pct", tr("Components against the balance"), "%", decimals=1),
}
VERDICT = text_field("agreement", tr("Agreement"))
FIELDS = (
    *(field for name, own in ESTIMATES.items() for field in (own, margin_field(name, own))),
    *DIFFERENCES.values(),
    VERDICT,
)
AGREE, DISAGREE, UNKNOWN = "agree", "disagree", "unknown"


def reconcile(estimates: pd.DataFrame) -> pd.DataFrame:
    """Add the differences and the verdict, which is "" where fewer than two methods have a figure."""
    pairs = pd.DataFrame({pair: verdicts(estimates, *pair) for pair in combinations(ESTIMATES, 2)})
    order = (DISAGREE, UNKNOWN, AGREE)
    overall = np.select([pairs.eq(verdict).any(axis=1) for verdict in order], order, "")
    differences = {
        field.name: 100 * (ratio(estimates[ESTIMATES[name].name], estimates.balance_m3d) - 1)
        for name, field in DIFFERENCES.items()
    }
    return estimates.assign(**differences, agreement=overall.astype(object))


def verdicts(estimates: pd.DataFrame, first: str, second: str) -> np.ndarray:
    """Two figures agree if they differ by no more than the margin of their difference.

    A missing margin could only widen that, so it leaves agreement standing but disagreement unproven.
    """
    one, other = (estimates[ESTIMATES[name].name] for name in (first, second))
    spreads = [value.abs() * estimates[margin(name)] / 100 for name, value in ((first, one), (second, other))]
    close = (one - other).abs() <= np.hypot(*(spread.fillna(0) for spread in spreads)) + 1e-6 * one.abs()
    conditions = [one.isna() | other.isna(), close, spreads[0].isna() | spreads[1].isna()]
    return np.select(conditions, ["", AGREE, UNKNOWN], DISAGREE)

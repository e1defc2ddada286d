"""Whether the balance, the night flow and the components tell the same story about real losses."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np
import pandas as pd

from ..estimate import Estimate, margin_field, margin_name, ratio
from ..fields import Field, text_field
from ..text import tr
from ..zones.fields import BY_BALANCE

METHODS = {"balance": tr("Water balance"), "night_flow": tr("Night flow"), "components": tr("Components")}
ESTIMATES = {
    "balance": BY_BALANCE,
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
    pairs = pd.DataFrame({pair: _verdicts(estimates, *pair) for pair in combinations(ESTIMATES, 2)})
    order = (DISAGREE, UNKNOWN, AGREE)
    overall = np.select([pairs.eq(verdict).any(axis=1) for verdict in order], order, "")
    differences = {
        field.name: 100 * (ratio(estimates[ESTIMATES[name].name], estimates.balance_m3d) - 1)
        for name, field in DIFFERENCES.items()
    }
    return estimates.assign(**differences, agreement=overall.astype(object))


@dataclass(frozen=True, eq=False)
class Comparison:
    #: By each method that has a figure: `real` and `spread` in m³/day, `margin` and `difference` in %.
    methods: pd.DataFrame
    pairs: dict[tuple[str, str], str]
    conclusion: str


def compared(row: pd.Series) -> Comparison:
    """The working of one row of `reconcile`."""
    table = row.to_frame().T.infer_objects()
    known = {name: _estimate(table, name)[0] for name, field in ESTIMATES.items() if pd.notna(row[field.name])}
    methods = pd.DataFrame(
        [
            (
                own.value,
                own.margin,
                row[margin_name(name)],
                row[DIFFERENCES[name].name] if name in DIFFERENCES else np.nan,
            )
            for name, own in known.items()
        ],
        list(known),
        ["real", "spread", "margin", "difference"],
    )
    conclusions = {
        AGREE: tr("The methods agree within their margins."),
        UNKNOWN: tr("The figures differ, but without a margin for each it cannot be said whether that matters."),
        DISAGREE: tr(
            "The methods disagree by more than their margins, so an input is wrong or the periods differ. Before "
            "acting, test the inlet meter and the boundary valves, and check apparent losses and night use."
        ),
    }
    pairs = {pair: _verdicts(table, *pair)[0] for pair in combinations(known, 2)}
    return Comparison(methods, pairs, conclusions[row.agreement])


def _verdicts(estimates: pd.DataFrame, first: str, second: str) -> np.ndarray:
    """Two figures agree if they differ by no more than the margin of their difference.

    A missing margin could only widen that, so it leaves agreement standing but disagreement unproven.
    """
    one, other = (_estimate(estimates, name) for name in (first, second))
    gap = one - other
    close = np.abs(gap.value) <= gap.margin + 1e-6 * np.abs(one.value)
    unproven = estimates[[margin_name(first), margin_name(second)]].isna().any(axis=1)
    return np.select([np.isnan(gap.value), close, unproven], ["", AGREE, UNKNOWN], DISAGREE)


def _estimate(estimates: pd.DataFrame, method: str) -> Estimate:
    return Estimate.measured(estimates[ESTIMATES[method].name], estimates[margin_name(method)], method)

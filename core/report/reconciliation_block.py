"""Real losses by each method, side by side."""

from __future__ import annotations

from itertools import combinations

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..fields import Field, text_field
from ..losses.columns import margin
from ..losses.reconciliation import AGREE, DIFFERENCES, DISAGREE, ESTIMATES, UNKNOWN, verdicts
from ..text import tr
from .charts import new_chart
from .colours import BLACK, SKY
from .loss_blocks import MARGIN
from .page import Page


def add_reconciliation(page: Page, row: pd.Series) -> None:
    """`row` has been through `reconcile`. Nothing is added unless two methods have a figure."""
    if not row.agreement:
        return
    labels = {"balance": tr("Water balance"), "night_flow": tr("Night flow"), "components": tr("Components")}
    names = [name for name, field in ESTIMATES.items() if pd.notna(row[field.name])]
    table = pd.DataFrame(
        {
            "method": [labels[name] for name in names],
            "real": [row[ESTIMATES[name].name] for name in names],
            "margin": [row[margin(name)] for name in names],
            "difference": [row[DIFFERENCES[name].name] if name in DIFFERENCES else np.nan for name in names],
        }
    )
    page.heading(tr("Do the methods agree?"), 3)
    (page.text if row.agreement == AGREE else page.note)(_verdict(row.agreement))
    fields = (
        text_field("method", tr("Method")),
        Field("real", tr("Real losses"), "m³/day", decimals=1),
        MARGIN,
        Field("difference", tr("Against the balance"), "%", decimals=1),
    )
    page.table(table, fields)
    page.chart(_chart(table), tr("Real losses by each method. The lines are 95 % margins, where known."))
    words = {AGREE: tr("agree"), DISAGREE: tr("disagree"), UNKNOWN: tr("differ, but a margin is missing")}
    one_row = row.to_frame().T.infer_objects()
    if len(names) > 2:
        page.bullets(
            f"{labels[one]} / {labels[other]}: {words[verdicts(one_row, one, other)[0]]}"
            for one, other in combinations(names, 2)
        )
    if {"night_flow", "components"} <= set(names):
        page.text(
            tr(
                "Night flow sees only the leaks that ran on the logged nights, while components add a year's reported "
                "bursts. Components that were corrected by night flow are not an independent check on it."
            )
        )


def _verdict(agreement: str) -> str:
    if agreement == AGREE:
        return tr("The methods agree within their margins.")
    if agreement == UNKNOWN:
        return tr("The figures differ, but without a margin for each it cannot be said whether that matters.")
    return tr(
        "The methods disagree by more than their margins, so an input is wrong or the periods differ. Before acting, "
        "test the inlet meter and the boundary valves, and check apparent losses and night use."
    )


def _chart(table: pd.DataFrame) -> Figure:
    figure, axes = new_chart(tr("Real losses (m³/day)"), height_in=0.8 + 0.4 * len(table))
    spread = (table.real.abs() * table.margin / 100).fillna(0)
    axes.barh(list(table.method), table.real, 0.6, xerr=spread, color=SKY, ecolor=BLACK)
    axes.invert_yaxis()
    return figure

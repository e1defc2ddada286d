"""Real losses by each method, side by side."""

from __future__ import annotations

import pandas as pd
from matplotlib.figure import Figure

from ..fields import Field, text_field
from ..losses.reconciliation import AGREE, DISAGREE, METHODS, UNKNOWN, compared
from ..text import tr
from .charts import new_chart
from .colours import BLACK, SKY
from .loss_blocks import MARGIN
from .page import Page


def add_reconciliation(page: Page, row: pd.Series) -> None:
    """`row` has been through `reconcile`. Nothing is added unless two methods have a figure."""
    if not row.agreement:
        return
    comparison = compared(row)
    table = comparison.methods.assign(method=comparison.methods.index.map(METHODS))
    page.heading(tr("Do the methods agree?"), 3)
    (page.text if row.agreement == AGREE else page.note)(comparison.conclusion)
    fields = (
        text_field("method", tr("Method")),
        Field("real", tr("Real losses"), "m³/day", decimals=1),
        MARGIN,
        Field("difference", tr("Against the balance"), "%", decimals=1),
    )
    page.table(table, fields)
    page.chart(_chart(table), tr("Real losses by each method. The lines are 95 % margins, where known."))
    words = {AGREE: tr("agree"), DISAGREE: tr("disagree"), UNKNOWN: tr("differ, but a margin is missing")}
    if len(comparison.pairs) > 1:
        page.bullets(
            f"{METHODS[one]} / {METHODS[other]}: {words[said]}" for (one, other), said in comparison.pairs.items()
        )
    if ("night_flow", "components") in comparison.pairs:
        page.text(
            tr(
                "Night flow sees only the leaks that ran on the logged nights, while components add a year's reported "
                "bursts. Components that were corrected by night flow are not an independent check on it."
            )
        )


def _chart(table: pd.DataFrame) -> Figure:
    figure, axes = new_chart(tr("Real losses (m³/day)"), height_in=0.8 + 0.4 * len(table))
    axes.barh(list(table.method), table.real, 0.6, xerr=table.spread, color=SKY, ecolor=BLACK)
    axes.invert_yaxis()
    return figure

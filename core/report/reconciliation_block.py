"""Real losses by each method: side by side, and beside the one figure that is made of them."""

from __future__ import annotations

import pandas as pd
from matplotlib.figure import Figure

from ..fields import Field, text_field
from ..losses.combined.evidence import Combined
from ..losses.combined.wording import next_measurements, suggestion
from ..losses.reconciliation import AGREE, DISAGREE, METHODS, UNKNOWN, compared
from ..text import tr
from .charts import new_chart
from .colours import BLACK, BLUE, SKY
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
    page.chart(_margins_chart(table), tr("Real losses by each method. The lines are 95 % margins, where known."))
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


def _margins_chart(table: pd.DataFrame) -> Figure:
    figure, axes = new_chart(tr("Real losses (m³/day)"), height_in=0.8 + 0.4 * len(table))
    axes.barh(list(table.method), table.real, 0.6, xerr=table.spread, color=SKY, ecolor=BLACK)
    axes.invert_yaxis()
    return figure


def add_combined(page: Page, best: Combined) -> None:
    """`best` was made with `explain`. Nothing is added where it has no figure."""
    if not best.methods:
        return
    caption = tr("Real losses by each method alone, and the best estimate from all of them. Lines are 95 % ranges.")
    page.chart(_ranges_chart(best), caption)
    alone = tr("Only the balance is known, so nothing checks the meter or the bills, and the range is wide.")
    page.text(suggestion(best) or (alone if len(best.methods) == 1 else tr("The methods agree within their ranges.")))
    if lines := next_measurements(best):
        page.text(tr("What would narrow the range most:"))
        page.bullets(lines)


def _ranges_chart(best: Combined) -> Figure:
    rows = {METHODS[name]: figures for name, figures in best.methods.items()}
    rows[tr("Best estimate")] = (best.real_m3d, best.low_m3d, best.high_m3d)
    figure, axes = new_chart(tr("Real losses (m³/day)"), height_in=0.8 + 0.45 * len(rows))
    axes.axvspan(best.low_m3d, best.high_m3d, color=SKY, alpha=0.2, linewidth=0)
    for row, (value, low, high) in enumerate(rows.values()):
        colour, width = (BLUE, 3.5) if row == len(rows) - 1 else (BLACK, 1.2)
        axes.plot([low, high], [row, row], color=colour, linewidth=width)
        axes.plot(value, row, "o", color=colour, markersize=4 + 1.5 * width)
        axes.annotate(f"{value:,.0f}", (value, row), (0, 6), textcoords="offset points", ha="center", color=colour)
    axes.set_yticks(range(len(rows)), list(rows))
    axes.set_ylim(len(rows) - 0.5, -0.8)
    # Only a method that itself gives less than nothing takes the axis below zero.
    values = [value for value, _, _ in rows.values()]
    axes.set_xlim(min(0, 1.3 * min(values)), min(axes.get_xlim()[1], 1.6 * max(best.high_m3d, *values)))
    return figure

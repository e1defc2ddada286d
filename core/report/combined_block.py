"""Each method beside the one figure that is made of them, with the reasons and the next measurements."""

from __future__ import annotations

from matplotlib.figure import Figure

from ..losses.combined.evidence import Combined
from ..losses.combined.wording import next_measurements, suggestion
from ..losses.reconciliation import METHODS
from ..text import tr
from .charts import new_chart
from .colours import BLACK, BLUE, SKY
from .page import Page


def add_combined(page: Page, best: Combined) -> None:
    """`best` was made with `explain`. Nothing is added where it has no figure."""
    if not best.methods:
        return
    caption = tr("Real losses by each method alone, and the best estimate from all of them. Lines are 95 % ranges.")
    page.chart(methods_chart(best), caption)
    alone = tr("Only the balance is known, so nothing checks the meter or the bills, and the range is wide.")
    page.text(suggestion(best) or (alone if len(best.methods) == 1 else tr("The methods agree within their ranges.")))
    if lines := next_measurements(best):
        page.text(tr("What would narrow the range most:"))
        page.bullets(lines)


def methods_chart(best: Combined) -> Figure:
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

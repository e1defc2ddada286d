"""Blocks that the pressure reports share."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..pressure.performance import Performance
from ..pressure.verdict import Baseline
from ..text import tr
from .charts import legend_above, new_chart, plain
from .colours import GREY, RED, SERIES
from .page import Page

_COLOURS = [colour for colour in SERIES if colour != RED]
MOST_LINES = 4


def add_day(page: Page, baseline: Baseline, runs: Mapping[str, Performance], leakage: bool = True) -> None:
    """Leakage and the lowest pressure through the day, now and after each change."""
    shown = [(tr("Now"), baseline.run, GREY), *zip(runs, runs.values(), _COLOURS[:MOST_LINES])]
    charts = [("hourly_leak_lps", tr("Leakage (L/s)"), tr("Leakage through the day."))] if leakage else []
    charts += [("hourly_lowest_m", tr("Lowest pressure (m)"), tr("The lowest pressure of any customer in each hour."))]
    for name, label, caption in charts:
        figure, axes = new_chart(tr("Hour of the day"), label, 2.8)
        for title, run, colour in shown:
            # A legend leaves out names that begin with an underscore.
            look = {"color": colour, "linewidth": 2, "label": " " + plain(title[:45])}
            axes.stairs(getattr(run, name), np.arange(25), baseline=None, **look)
        if name == "hourly_lowest_m":
            axes.axhline(baseline.service.min_pressure_m, color=RED, linestyle="--", linewidth=1, label=tr(" Limit"))
        low, high = axes.get_ylim()
        axes.set(xlim=(0, 24), xticks=range(0, 25, 3), ylim=(min(low, 0), 1.08 * high))
        legend_above(axes, 2 if len(shown) > 2 else 3)
        page.chart(figure, caption)


def add_caveat(page: Page) -> None:
    page.note(
        tr(
            "These figures are only as good as the model. Before changing anything, log the pressure at the lowest "
            "points, check fire flow and tall buildings, and then lower the pressure in steps."
        )
    )

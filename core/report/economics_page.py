"""The report on the economic level of leakage."""

from __future__ import annotations

import pandas as pd
from matplotlib.figure import Figure

from ..network.schema import ZONE
from ..pressure import economic_level as e
from ..progress import Progress
from ..text import tr
from .charts import legend_above, new_chart
from .colours import BLACK, BLUE, GREEN, ORANGE, RED
from .loss_blocks import add_listing, detailed
from .page import Page


def economics_page(levels: pd.DataFrame, curves: pd.DataFrame, source: str, progress: Progress) -> Page:
    page = Page(tr("Economic level of leakage"), source)
    solved = levels[levels.economic_m3d.notna()]
    page.figures((field, solved[field.name].sum(min_count=1)) for field in (e.PRESENT, e.ECONOMIC, e.BUDGET, e.GAIN))
    if len(solved) < len(levels):
        page.note(tr("These totals leave out {count:,} zones that have no result.", count=len(levels) - len(solved)))
    if (solved.assumed != "").any():
        page.note(tr("Some of these figures rest on assumptions, not measurements. They are listed at the end."))
    page.heading(tr("Where the next survey pays most"))
    page.text(tr("Zones are in order of how soon the water saved repays a survey. 0 days means that one is due now."))
    add_listing(page, levels, [e.RANK, ZONE, *e.PLAN_FIELDS])
    page.heading(tr("Present and economic levels"))
    add_listing(page, levels, [ZONE, *e.LEVEL_FIELDS, e.VALUE])
    page.heading(tr("Cost curves"))
    page.text(tr("More surveys keep leakage lower. The economic level is where the two costs together are least."))
    for _, zone in detailed(page, levels[levels.interval_days.notna()]):
        progress.check()
        page.heading(zone["zone"], 3)
        caption = tr("Survey every {days:,.0f} days. {assumed}", days=zone.interval_days, assumed=zone.assumed)
        page.chart(_chart(zone, curves[curves.zone == zone["zone"]]), caption)
    page.notices(progress.notices)
    return page


def _chart(zone: pd.Series, curve: pd.DataFrame) -> Figure:
    figure, axes = new_chart(e.LEVEL.heading, tr("Cost a year"), 2.8)
    lines = (
        (e.BUDGET, tr("Surveys"), ORANGE),
        (e.WATER_COST, tr("Water lost"), BLUE),
        (e.TOTAL_COST, tr("Total"), BLACK),
    )
    for field, label, colour in lines:
        axes.plot(curve.leakage_m3d.to_numpy(), curve[field.name].to_numpy(), color=colour, label=label)
    axes.axvline(zone.economic_m3d, color=GREEN, linestyle="--", label=e.ECONOMIC.label)
    axes.axvline(zone.present_m3d, color=RED, linestyle=":", label=e.PRESENT.label)
    axes.set_ylim(bottom=0)
    axes.yaxis.set_major_formatter("{x:,.0f}")
    legend_above(axes, 5)
    return figure

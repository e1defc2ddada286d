"""The report of a forecast of breaks."""

from __future__ import annotations

import pandas as pd

from ..fields import Field
from ..network.materials import MATERIALS
from ..network.schema import LENGTH, MATERIAL, YEAR
from ..planning.breaks import fields as f
from ..planning.breaks.rates import BackTest, Forecast
from ..progress import Progress
from ..text import tr
from ..zones.fields import MAINS
from .charts import legend_above, new_chart
from .loss_blocks import add_listing
from .page import Page

_MOST_PIPES = 25


def breaks_page(done: Forecast, source: str, progress: Progress) -> Page:
    page = Page(tr("Breaks forecast for {year}", year=done.year), source)
    names = [MATERIALS[key].label if key in MATERIALS else key or tr("Not known") for key in done.pipes.material]
    pipes = pd.DataFrame(done.pipes).assign(material=names, mains_km=done.pipes.length_m / 1000)
    total, km = pipes.breaks_per_year.sum(), pipes.mains_km.sum()
    used = Field("used", tr("Breaks learnt from"), decimals=0)
    page.figures([(f.TOTAL, total), (f.RATE, 100 * total / km), (MAINS, km), (used, done.record.count)])
    page.doubts(progress.notices)
    if done.test:
        _add_test(page, done.test)
    page.heading(tr("Pipes with the most breaks to come"))
    page.text(tr("The map ranks pipes by breaks per km instead, which is what renewal buys."))
    shown = [f.PIPE, f.PER_YEAR, f.CHANCE, f.SEEN, MATERIAL, YEAR, f.DIAMETER, LENGTH, f.RATE]
    add_listing(page, pipes.sort_values("breaks_per_year", ascending=False), shown, _MOST_PIPES)
    page.heading(tr("By material"))
    groups = pipes.groupby("material", as_index=False)[["mains_km", "breaks_seen", "breaks_per_year"]].sum()
    groups = groups.assign(
        total_per_year=groups.breaks_per_year, breaks_100km_year=100 * groups.breaks_per_year / groups.mains_km
    )
    add_listing(
        page, groups.sort_values("breaks_per_year", ascending=False), [MATERIAL, MAINS, f.SEEN, f.TOTAL, f.RATE]
    )
    page.notices(progress.notices)
    return page


def _add_test(page: Page, test: BackTest) -> None:
    page.heading(tr("Back-test: would it have worked?"))
    page.text(
        tr(
            "From the breaks before {first} alone, the same method forecast {forecast:,.0f} breaks for {first} to "
            "{last}. There were {actual:,.0f}. A tenth of the length chosen by chance would hold 10 % of them.",
            first=test.first,
            last=test.last,
            forecast=test.forecast,
            actual=test.actual,
        )
    )
    page.table(pd.DataFrame(list(test.caught_pct.items()), columns=["method", "caught_pct"]), [f.METHOD, f.CAUGHT])
    figure, axes = new_chart(tr("Length of pipe, worst first (%)"), tr("Later breaks (%)"), 3.6)
    for place, (name, (length, breaks)) in enumerate(test.curves.items()):
        axes.plot(100 * length, 100 * breaks, label=name, linewidth=1.2 if place else 2.6)
    axes.set(xlim=(0, 50), ylim=(0, 100))
    legend_above(axes, 2)
    page.chart(figure, tr("The higher the line, the more breaks a length of renewal would have prevented."))

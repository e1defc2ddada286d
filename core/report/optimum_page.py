"""The report of optimised pressure."""

from __future__ import annotations

import pandas as pd
from matplotlib.figure import Figure

from ..pressure import effects, scenario_table
from ..pressure.comparison import SAVING_PCT
from ..pressure.optimise import optimum
from ..progress import Progress
from ..text import tr
from .charts import new_chart
from .loss_blocks import add_listing
from .page import Page
from .pressure_blocks import add_caveat, add_day


def optimum_page(result: optimum.Optimum, source: str, progress: Progress) -> Page:
    verdict, savings = result.best.verdict, result.savings()
    baseline, best = verdict.baseline, savings.iloc[-1]
    limit_m = baseline.service.min_pressure_m
    page = Page(tr("Optimised pressure"), tr("{source}, minimum pressure {limit:g} m", source=source, limit=limit_m))
    headline = (effects.SAVING, SAVING_PCT, optimum.NEW_VALVES, optimum.CLOSURES)
    page.figures([(effects.LEAK_BEFORE, baseline.run.real_m3d), *((field, best[field.name]) for field in headline)])
    if len(works := result.works(result.best)):
        add_caveat(page)
        page.heading(tr("What to do"))
        page.text(
            tr("set: reset this PRV. add: fit a PRV on this pipe, fed from the inlet node. close: shut this pipe.")
        )
        left_out = (scenario_table.SCENARIO, scenario_table.VALVE_ID)
        add_listing(page, works, [field for field in optimum.VALVE_FIELDS if field not in left_out])
    if len(savings) > 1:
        page.heading(tr("Saving against the number of new valves"))
        page.chart(_chart(savings), tr("Each plan is confirmed by a full run."))
        add_listing(page, savings, optimum.SAVING_FIELDS[1:])
    page.heading(tr("Through the day"))
    add_day(page, baseline, {tr("Optimised"): verdict.run})
    page.heading(tr("Critical points"))
    page.text(tr("In each pressure zone, the junction with least pressure to spare. Put a logger there."))
    points = result.critical_points()
    add_listing(page, points[points.critical], optimum.CRITICAL_FIELDS[:-1])
    page.notices(progress.notices)
    return page


def _chart(savings: pd.DataFrame) -> Figure:
    figure, axes = new_chart(optimum.NEW_VALVES.heading, effects.SAVING.heading, 2.6)
    bars = axes.bar(savings.new_valves.to_numpy(), savings.saving_m3d.to_numpy(), 0.5)
    axes.bar_label(bars, [f"{saving:,.1f}" for saving in savings.saving_m3d])
    axes.set_xticks(savings.new_valves.to_numpy())
    axes.margins(y=0.12)
    return figure

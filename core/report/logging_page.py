"""The report of a logging plan, which doubles as the crew's sheet."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..fields import Field
from ..leaks import plan_layers as layers
from ..leaks.logging_plan import LoggingPlan
from ..network.schema import ID
from ..notices import Notice
from ..text import clock_text, tr
from .charts import legend_above, new_chart
from .loss_blocks import add_listing
from .page import Page


def logging_page(plan: LoggingPlan, source: str, notices: Sequence[Notice]) -> Page:
    page, placement = Page(tr("Logging plan"), source), plan.placement
    page.text(
        tr(
            "For a leak of {flow:g} L/s and loggers that show {accuracy:g} m, on {mains:,.0f} m of mains.",
            flow=plan.leak_lps,
            accuracy=plan.request.detection.pressure_m,
            mains=plan.mains_m,
        )
    )
    day, night = (clock_text(time_s + plan.network.options.start_clock_s) for time_s in (plan.day_s, plan.night_s))
    seen = {tr("Seen at {time}", time=day): plan.day_m, tr("Seen at {time}", time=night): plan.night_m}
    if plan.outcomes:
        seen[tr("Seen with the night test")] = plan.tested_m
    page.figures(
        (Field("share", label, "%", decimals=0), plan.pct_of_mains(length_m)) for label, length_m in seen.items()
    )
    page.doubts(notices)
    if placement.instruments:
        page.heading(tr("Loggers"))
        if placement.added:
            caption = tr("Stop where both lines flatten. The lower the look-alike line, the smaller the search.")
            page.chart(_chart(plan), caption)
        shown = [layers.ORDER, ID, layers.FEATURE, layers.COVERED, layers.GAIN, layers.SEARCH]
        add_listing(page, layers.logger_layer(plan), shown)
    if plan.outcomes:
        _add_night_test(page, plan, night)
    page.notices(notices)
    return page


def _add_night_test(page: Page, plan: LoggingPlan, night: str) -> None:
    page.heading(tr("Night test, at {time}", time=night))
    page.note(
        tr(
            "A throttled area cannot supply a fire hydrant, and moving valves can discolour the water. Stay at the "
            "valve, turn it slowly, and put every valve back before the next step."
        )
    )
    add_listing(page, layers.step_table(plan), layers.STEP_FIELDS)
    page.text(
        tr(
            "An opening is the diameter of a sharp-edged orifice. A part-closed gate valve is far less exact: use an "
            "orifice plate or a bypass, or repeat the same number of turns on a night known to be without the leak."
        )
    )
    actions = layers.valve_layer(plan)
    for outcome in plan.outcomes:
        page.heading(tr("Step {step}: {status}", step=outcome.step.name, status=outcome.status), 3)
        add_listing(page, actions[actions.step == outcome.step.name], layers.VALVE_FIELDS[1:])


def _chart(plan: LoggingPlan) -> Figure:
    placement = plan.placement
    figure, axes = new_chart(tr("Loggers added"), tr("Share of the mains (%)"))
    added = np.arange(len(placement.covered_m))
    axes.plot(added, plan.pct_of_mains(placement.covered_m), "o-", label=tr("On which the leak is seen"))
    axes.plot(added, plan.pct_of_mains(placement.search_m), "s--", label=tr("That look like the leak's own place"))
    axes.set_ylim(-3, 103)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    legend_above(axes)
    return figure

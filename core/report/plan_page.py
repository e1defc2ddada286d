"""The report of a plan for a budget."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..fields import Field, text_field
from ..network.schema import ZONE
from ..planning.plan import fields as f
from ..planning.plan.choice import Plan
from ..progress import Progress
from ..tables.names import zone_label
from ..text import tr
from .charts import legend_above, new_chart
from .colours import BLACK, GREY
from .job_files import COLOURS
from .loss_blocks import add_listing
from .page import Page

_MOST_ACTIONS = 100


def plan_page(plan: Plan, used: Sequence[tuple[str, float, float | None]], source: str, progress: Progress) -> Page:
    """`used` holds the label, value and default of each price and assumption."""
    page, actions = Page(tr("Plan of action"), source), plan.actions
    budget = Field("budget", tr("Budget"), decimals=0)
    totals = [(field, actions[field.name].sum()) for field in (f.COST, f.SAVING, f.BENEFIT)]
    page.figures([(budget, plan.settings.budget), *totals])
    page.doubts(progress.notices)
    if plan.settings.has_example_prices:
        page.note(tr("Some prices are the examples, as marked below. Give your own before you commit money."))
    if len(actions):
        named = actions.assign(action=actions.action.map(f.ACTIONS), zone=actions.zone.map(zone_label), count=1)
        kinds = named.groupby("action", as_index=False, sort=False)[["count", "cost", "saving_m3d", "benefit_year"]]
        page.table(kinds.sum(), [f.ACTION, Field("count", tr("Jobs"), kind="integer"), f.COST, f.SAVING, f.BENEFIT])
        page.text(
            tr(
                "Where actions would save the same water, each is credited only with what it adds to those above it. "
                "New meters save no water: their figure is use that becomes billed."
            )
        )
        page.heading(tr("Water saved against money spent"))
        page.chart(_curve(plan), tr("Where the line flattens, more money buys little."))
        page.heading(tr("The actions, in order"))
        add_listing(page, named, [f.RANK, f.ACTION, ZONE, f.TASK, f.COST, f.SAVING, f.PAYBACK, f.PAYS], _MOST_ACTIONS)
    page.heading(tr("What the plan rests on"))
    page.bullets(
        [
            tr("Savings are estimates. A pipe's leakage is its share of its zone's: confirm it before renewing."),
            tr(
                "Cuts in pressure are judged from mean pressures, and not simulated. Design each with Optimise "
                "pressure, which also checks the zones that are fed through it."
            ),
            tr("The budget pays for the work once. Upkeep, such as repeating surveys, comes out of the yearly gain."),
        ]
    )
    lines = [(name, f"{value:,.12g}", tr("example") if value == usual else tr("yours")) for name, value, usual in used]
    columns = {"name": tr("Price or assumption"), "value": tr("Value"), "origin": tr("Origin")}
    page.table(pd.DataFrame(lines, columns=list(columns)), [text_field(*each) for each in columns.items()])
    page.notices(progress.notices)
    return page


def _curve(plan: Plan) -> Figure:
    figure, axes = new_chart(f.SPENT.heading, f.SAVING.heading, 3.4)
    actions, beyond = plan.actions, pd.concat([plan.actions.tail(1), plan.beyond])
    axes.plot(np.append(0, actions.total_cost), np.append(0, actions.total_saving_m3d), color=BLACK, linewidth=1)
    for action, own in actions.groupby("action", sort=False):
        axes.scatter(own.total_cost, own.total_saving_m3d, 22, COLOURS[action], label=f.ACTIONS[action], zorder=3)
    if len(plan.beyond):
        spent, saved = beyond.total_cost.to_numpy(), beyond.total_saving_m3d.to_numpy()
        axes.plot(spent, saved, "--", color=GREY, label=tr("With more money"))
    if plan.settings.budget <= 3 * beyond.total_cost.max():
        axes.axvline(plan.settings.budget, color=BLACK, linestyle=":", label=tr("Budget"))
    axes.set(xlim=(0, None), ylim=(0, None))
    axes.xaxis.set_major_formatter("{x:,.0f}")
    legend_above(axes, 3)
    return figure

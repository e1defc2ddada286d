"""The report of compared scenarios."""

from __future__ import annotations

import pandas as pd

from ..pressure import comparison as c
from ..pressure.effects import SAVING
from ..pressure.scenario_table import CAPITAL, SCENARIO
from ..pressure.settings import Prices
from ..pressure.verdict import OK
from ..pressure.wording import recommendation
from ..progress import Progress
from ..text import tr
from .loss_blocks import add_listing, bar_chart
from .page import Page
from .pressure_blocks import add_caveat, add_day


def scenarios_page(result: c.Comparison, source: str, progress: Progress) -> Page:
    ranking, best = result.ranking, result.best
    proposed, ranked = ranking[ranking.status != c.PRESENT], ranking[ranking.status == OK]
    ran = pd.concat([ranking[ranking.status == c.PRESENT], proposed[proposed.status != c.FAILED]])
    limit_m = result.baseline.service.min_pressure_m
    page = Page(tr("Pressure scenarios"), tr("{source}, minimum pressure {limit:g} m", source=source, limit=limit_m))
    page.heading(tr("Recommendation"))
    page.text(recommendation(ranking, result.prices))
    if best is not None:
        page.figures_of(best, [SAVING, CAPITAL, c.RATIO, c.NPV, c.PAYBACK])
        add_caveat(page)
    page.doubts(progress.notices)
    page.heading(tr("Ranking"))
    add_listing(page, proposed, [c.RANK, SCENARIO, c.STATUS, SAVING, *c.MONEY_FIELDS])
    if len(ranked) < len(proposed):
        page.note(
            tr("Scenarios without a rank do harm or could not be run, whatever they would earn. See their notes.")
        )
    page.text(_terms(result.prices))
    if len(ranked) > 1:
        page.chart(bar_chart(list(ranked.scenario), list(ranked.npv), c.NPV.heading), tr("Scenarios that do no harm."))
    page.heading(tr("Leakage"))
    add_listing(page, ran, [SCENARIO, *c.LOSS_FIELDS])
    add_listing(page, ran, [SCENARIO, *c.WATER_FIELDS])
    page.heading(tr("Service"))
    add_listing(page, ran, [SCENARIO, *c.SERVICE_FIELDS, c.HIGHEST, c.ABOVE])
    page.text(tr("The maximum pressure is {most:g} m.", most=result.high_m))
    if proposed.household_tanks.any() or proposed.pumping_kwh_d.any():
        page.heading(tr("Tanks and pumping"))
        add_listing(page, proposed, [SCENARIO, c.TANKS, c.ENERGY, c.PUMPING])
    add_day(page, result.baseline, {name: result.verdicts[name].run for name in ranked.scenario})
    page.heading(tr("The work in each scenario"))
    add_listing(page, proposed, [SCENARIO, c.WORKS, c.NOTES])
    page.notices(progress.notices)
    return page


def _terms(prices: Prices) -> str:
    water = tr(
        "Water is valued at {value:,g} for each m³, over {years} years at a discount rate of {rate:g} %. Only leakage "
        "counts as a saving: water that customers no longer get does not, nor does water drawn from tanks.",
        value=prices.water_value,
        years=prices.years,
        rate=prices.discount_pct,
    )
    if not (prices.bursts_per_year and prices.burst_cost):
        return " ".join([water, tr("Fewer bursts are not priced, since their number and cost were not both given.")])
    bursts = tr(
        "Benefits include fewer repairs, from {count:,g} a year at {cost:,.0f} each.",
        count=prices.bursts_per_year,
        cost=prices.burst_cost,
    )
    return " ".join([water, bursts])

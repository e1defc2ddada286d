"""One ranked plan for a budget, and the crews' jobs."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..planning.plan.settings import PRICES, PlanSettings
from ..pressure.settings import Prices
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.pressure import note_example_prices, water_value_setting

if TYPE_CHECKING:
    from ..planning.plan.choice import Plan
    from ..study.store import Study

_D = PlanSettings
_IN_PLACE = tr("From Analyse losses, in place of the study's.")


def _price(label: str, help_text: str, default: float) -> s.Setting[float]:
    return s.number(label, tr("{what} The default is only an example.", what=help_text), default, minimum=1e-9)


def _assumed(label: str, help_text: str, default: float, least: float = 0, most: float = 100) -> s.Setting[float]:
    return s.tuning(label, help_text, default, minimum=least, maximum=most)


class PlanInputs(s.Inputs):
    study = s.optional(s.file(tr("Study"), tr("From Track losses. Or give the results below."), "GeoPackage (*.gpkg)"))
    zone_losses = s.results(tr("Losses by zone"), _IN_PLACE)
    pipe_losses = s.optional_layer(tr("Losses by pipe"), _IN_PLACE, s.LINES)
    forecast = s.results(tr("Breaks by pipe"), tr("From Forecast breaks. Renewal then gains the repairs it avoids."))
    budget = s.number(tr("Budget"), tr("The most to spend, in the currency of the prices."), minimum=0)
    water_value = water_value_setting()
    tariff = _price(tr("Tariff for 1 m³"), tr("What use earns once a new meter records it."), _D.tariff)
    survey_cost = _price(tr("Cost of surveying 1 km of mains"), tr("Without repairs."), _D.survey_cost)
    valve_cost = _price(tr("Cost of a pressure-reducing valve"), tr("Fitted, with its chamber."), _D.valve_cost)
    renewal_cost = _price(
        tr("Cost of renewing 1 m of main"), tr("At 100 mm, with its services; 200 mm costs half more."), _D.renewal_cost
    )
    meter_cost = _price(tr("Cost of a customer's meter"), tr("Fitted."), _D.meter_cost)
    repair_cost = _price(tr("Cost of a repair"), tr("Of one leak or break."), _D.repair_cost)
    only_paying = s.flag(
        tr("Only actions that pay"), tr("Leave money unspent, rather than save water at a loss."), advanced=True
    )
    discount_pct = _assumed(tr("Discount rate (%)"), tr("To judge whether an action pays."), Prices.discount_pct)
    years = s.integer(
        tr("Years of benefit"), tr("To judge whether an action pays."), Prices.years, minimum=1, advanced=True
    )
    min_pressure = _assumed(tr("Minimum pressure (m)"), tr("What every customer must keep."), _D.min_pressure)
    peak_drop = _assumed(tr("Fall in pressure at peak use (m)"), tr("Below the day's mean."), _D.peak_drop)
    n1 = _assumed(tr("Leakage exponent N1"), tr("How steeply leakage follows pressure."), _D.n1, 0.1, 3)
    survey_finds_pct = _assumed(
        tr("Leakage that a survey ends (%)"), tr("Of that above the unavoidable level."), _D.survey_finds_pct
    )
    leak_flow = _assumed(
        tr("Flow of a leak found (m³/day)"), tr("Gives the number of repairs."), _D.leak_flow, 0.01, 1e4
    )
    renewal_saves_pct = _assumed(tr("Leakage that renewal ends (%)"), tr("Of the pipe's own."), _D.renewal_saves_pct)
    project_length = _assumed(
        tr("Length of a renewal project (m)"), tr("None is under half of this."), _D.project_length, 20, 1e4
    )
    meter_share_pct = _assumed(
        tr("Apparent losses due to old meters (%)"), tr("The rest is theft and billing errors."), _D.meter_share_pct
    )
    meter_ageing_pct = _assumed(
        tr("Yearly growth of a meter's error (%)"), tr("Of the water that passes."), _D.meter_ageing_pct, 0.01
    )


class ActionPlan(r.Result):
    output = r.layer(tr("Ranked actions"), tr("One row an action, drawn as the pipes that it concerns."))
    jobs = r.file(
        tr("Jobs for crews"),
        tr("A point a job. A GeoPackage has a form for QField, and goes back into Track losses as its repairs."),
        "GeoPackage (*.gpkg);;GPX (*.gpx);;KML (*.kml)",
    )
    job_sheets = r.text_file(tr("Job sheets"), tr("To print: a page a job, with its map and place."), "HTML (*.html)")
    report = r.report(tr("The plan, and the curve of water saved against money spent."))
    cost = r.number(tr("Cost of the plan"))
    saving_m3d = r.number(tr("Water saved or newly billed (m³/day)"))
    benefit_year = r.number(tr("Gain a year, after upkeep"))


@workflow(
    group="planning",
    title=tr("Plan actions"),
    help_text=tr(
        "Chooses the leak surveys, pressure management, pipe renewals and new customer meters that gain most for a "
        "budget, and ranks them. Water that two actions would both save is counted once.\n\n"
        "Give a study, or the zones and pipes of Analyse losses, and your own prices.\n\n"
        "Crews fill in the jobs in QField or on paper. Give that file to Track losses as its repairs."
    ),
)
def plan_actions(given: PlanInputs, progress: Progress) -> ActionPlan:
    """Choose and rank the actions that gain most for a budget.

    Example:
        losses = wl.analyse_losses("town.gpkg", inflow="inflow.csv")
        plan = wl.plan_actions(zone_losses=losses.zone_losses, pipe_losses=losses.pipe_losses, budget=50_000)
        plan.saving_m3d, plan.output[["action", "zone", "cost"]]
    """
    import geopandas as gpd

    from ..network.projection import reproject
    from ..planning.breaks.fields import FOR_OTHERS
    from ..planning.plan import candidates, choice, evidence, fields, jobs
    from ..report import job_files
    from ..report.plan_page import plan_page
    from ..study.store import Study
    from .common.earlier import read_results

    study = Study(given.study)
    zones, pipes = _losses(given, study)
    given = _with_prices_of(study, given)
    zones, pipes, crs = evidence.prepared(zones, pipes, read_results(given.forecast, FOR_OTHERS), progress)
    note_example_prices(given, *PRICES)
    settings = given.into(PlanSettings)
    possible = candidates.candidates(zones, pipes, settings, progress.part(0.1, 0.6))
    plan = choice.make_plan(possible, zones.real_m3d, settings, given.into(Prices), progress.part(0.6, 1))
    _judge(plan, progress)
    actions = plan.actions
    shapes = gpd.array.from_shapely(actions.geometry.to_numpy(object))
    drawn = reproject(gpd.GeoDataFrame(actions.drop(columns="geometry"), geometry=shapes, crs=zones.crs), crs)
    crews = jobs.job_list(actions, zones.crs)
    numbers = (item for item in given.settings().values() if item.kind in ("number", "integer"))
    used = [(item.label, getattr(given, item.name), item.default) for item in numbers]
    source = given.source_name("zone_losses" if given.has("zone_losses") else "study")
    return ActionPlan(
        plan,
        output=r.Rows(drawn, fields.ACTION_FIELDS, "MultiLineString"),
        jobs=lambda path: job_files.write_jobs(crews, path),
        job_sheets=lambda: job_files.job_sheets(crews, actions, pipes),
        report=lambda: plan_page(plan, used, source, progress).html(),
        **{name: actions[name].sum() for name in ("cost", "saving_m3d", "benefit_year")},
    )


def _losses(given: PlanInputs, study: Study) -> tuple[Any, Any]:
    from ..losses.analysis import fields as pipe
    from ..study.districts import Districts
    from ..study.results import placed
    from ..zones import fields as zone
    from .common.earlier import read_results

    zones = read_results(given.zone_losses, (zone.ZONE, zone.REAL), newer=zone.ZONE_FIELDS)
    pipes = read_results(given.pipe_losses, (pipe.ID, pipe.ZONE, pipe.LEAK, pipe.LENGTH), newer=pipe.PIPE_FIELDS)
    if zones is None and given.study is None:
        raise InputError(tr("Give STUDY, or ZONE_LOSSES from Analyse losses."))
    if zones is None:
        zones = placed(study.table("league"), Districts(study))
    if pipes is None and study.has("pipe_losses"):
        pipes = study.table("pipe_losses").rename(columns={"loss_m3d": "leak_m3d"})
    return zones, pipes


def _with_prices_of(study: Study, given: PlanInputs) -> PlanInputs:
    """A dialog sends every default, so the study's own prices replace those too."""
    kept, values = study.settings.get("inputs", {}), dict(given.values)
    for name, theirs in (("water_value", "production_cost"), ("tariff", "tariff")):
        if kept.get(theirs) and getattr(given, name) == getattr(_D, name):
            values[name] = kept[theirs]
            said = tr("{parameter} is the study's, {value:g}.", parameter=given.label(name), value=kept[theirs])
            given.progress.notify("price-from-study", said, "info", about=name)
    return PlanInputs(values, given.progress)


def _judge(plan: Plan, progress: Progress) -> None:
    actions, budget = plan.actions, plan.settings.budget
    if not (actions.pays.all()):
        losing = actions[~actions.pays]
        said = tr(
            "{count:,} actions, costing {cost:,.0f}, save water but do not repay their cost with interest. "
            "ONLY_PAYING leaves them out.",
            count=len(losing),
            cost=losing.cost.sum(),
        )
        progress.notify("actions-do-not-pay", said, "doubt")
    if actions.cost.sum() < 0.9 * budget or actions.empty:
        said = tr(
            "{left:,.0f} of the budget is left: nothing else both fits it and gains anything at these prices.",
            left=budget - actions.cost.sum(),
        )
        progress.notify("budget-left", said, "doubt" if actions.empty else "info")

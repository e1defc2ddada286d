"""The PRV settings, and the places for more PRVs, that lose least water."""

from __future__ import annotations

from ..pressure.settings import SearchSettings, WorkCosts
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.pressure import ServiceInputs


def _cost(label: str, default: float) -> s.Setting[float]:
    help_text = tr("Written into the plan, for Compare scenarios. It does not steer the search.")
    return s.tuning(label, help_text, default)


class OptimisationInputs(ServiceInputs):
    model = ServiceInputs.model
    min_pressure = ServiceInputs.min_pressure
    new_valves = s.integer(
        tr("New PRVs, at most"),
        tr("0 only resets the existing ones. Each new valve takes a search of its own."),
        SearchSettings.new_valves,
        minimum=0,
        maximum=50,
    )
    periods = s.integer(
        tr("Settings a day"),
        tr("1 gives fixed settings. With more, the times of change follow the demand."),
        SearchSettings.periods,
        minimum=1,
        maximum=24,
    )
    period_starts = s.text(
        tr("Times at which settings change"), tr("Such as 06:00, 23:00. Replaces PERIODS."), advanced=True
    )
    keep = s.text(
        tr("Valves and pipes to leave alone"),
        tr("Ids, separated by commas. These are not reset, closed or given a valve."),
        advanced=True,
    )
    max_closures = s.integer(
        tr("Closures for each new PRV, at most"),
        tr("Pipes closed so that water cannot go round the valve."),
        SearchSettings.max_closures,
        minimum=0,
        maximum=50,
        advanced=True,
    )
    min_diameter = s.tuning(
        tr("Smallest pipe for a new PRV (mm)"), tr("Smaller pipes may still be closed."), SearchSettings.min_diameter_mm
    )
    candidates = s.integer(
        tr("Places to try for each new PRV"),
        tr("More may find a better place, and take longer."),
        SearchSettings.candidates,
        minimum=1,
        maximum=1000,
        advanced=True,
    )
    valve_cost = _cost(tr("Cost of a new PRV"), WorkCosts.valve)
    controller_cost = _cost(tr("Cost of a time controller"), WorkCosts.controller)
    closure_cost = _cost(tr("Cost of closing a pipe"), WorkCosts.closure)
    upkeep_pct = _cost(tr("Upkeep (% of the cost a year)"), WorkCosts.upkeep_pct)


class PressurePlan(r.Result):
    output = r.model(tr("Optimised model"))
    valves = r.layer(
        tr("Valves to set, add and close"), tr("The best plan, as a scenario that Compare scenarios reads."), s.POINTS
    )
    plans = r.layer(
        tr("Plans with each number of valves"),
        tr("Like the valves, with one scenario for each number of new valves."),
        s.POINTS,
        by_default=False,
    )
    savings = r.layer(tr("Saving by number of valves"), tr("One row a plan."), s.TABLE)
    critical_points = r.layer(
        tr("Critical points"),
        tr("The junction with least to spare in each pressure zone, and all within 1 m of their limit."),
        s.POINTS,
    )
    pipe_changes = r.layer(tr("Change in leakage"), tr("Each pipe before and after."), s.LINES)
    report = r.report(tr("The plan, the saving against the number of valves, and the critical points."))
    saving_m3d = r.number(tr("Saving (m³/day)"))
    saving_pct = r.number(tr("Saving (%)"))
    leakage_m3d = r.number(tr("Leakage after (m³/day)"))
    valves_added = r.number(tr("New valves in the plan"))


@workflow(
    group="pressure",
    title=tr("Optimise pressure"),
    help_text=tr(
        "Finds the settings of the model's PRVs, and places for new ones, that lose least water while every customer "
        "keeps the minimum pressure and tanks recover.\n\n"
        "Every figure comes from a full run of the proposed model. To price the result, give its valves to Compare "
        "scenarios. Export the model to get the schedules as EPANET controls.\n\n"
        "The plan uses up all the pressure that the model has to spare. Calibrate the model first, and leave a margin "
        "in the minimum pressure for its errors and for fire flow, which is not checked."
    ),
)
def optimise_pressure(given: OptimisationInputs, progress: Progress) -> PressurePlan:
    """Find the PRV settings, and the places for new PRVs, that lose least water.

    Example:
        plan = wl.optimise_pressure("leaking.gpkg", min_pressure=20)
        plan.saving_m3d, plan.valves[["action", "element", "value_m"]]
    """
    from ..pressure import effects
    from ..pressure.optimise import optimum
    from ..report.optimum_page import optimum_page

    search = given.into(SearchSettings, min_diameter_mm=given.min_diameter)
    costs = WorkCosts(given.valve_cost, given.controller_cost, given.closure_cost, given.upkeep_pct)
    made = optimum.optimise(given.served_model(), given.limits, search, costs, progress)
    savings = made.savings()
    best = savings.iloc[-1]
    return PressurePlan(
        made,
        output=made.network,
        valves=r.Rows(made.works(made.best), optimum.VALVE_FIELDS, "Point"),
        plans=r.Rows(made.works(*made.plans), optimum.VALVE_FIELDS, "Point"),
        savings=r.Rows(savings, optimum.SAVING_FIELDS),
        critical_points=r.Rows(made.critical_points(), optimum.CRITICAL_FIELDS, "Point"),
        pipe_changes=r.Rows(effects.pipe_effects(made.best.verdict), effects.PIPE_FIELDS, "LineString"),
        report=lambda: optimum_page(made, given.source_name("model"), progress).html(),
        saving_m3d=best.saving_m3d,
        saving_pct=best.saving_pct,
        leakage_m3d=best.leak_m3d,
        valves_added=int(best.new_valves),
    )

"""The PRV settings, and the places for more PRVs, that lose least water."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.pressure.settings import SearchSettings, WorkCosts
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.service import served_model, service_parameters, service_settings

if TYPE_CHECKING:
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class OptimisePressure(Algorithm):
    NAME = "optimisepressure"
    GROUP = "pressure"
    TITLE = tr("Optimise pressure")
    HELP = tr(
        "Finds the settings of the model's PRVs, and places for new ones, that lose least water while every customer "
        "keeps the minimum pressure and tanks recover.\n\n"
        "Every figure comes from a full run of the proposed model. To price the result, give its valves to Compare "
        "scenarios. Export the model to get the schedules as EPANET controls.\n\n"
        "The plan uses up all the pressure that the model has to spare. Calibrate the model first, and leave a margin "
        "in the minimum pressure for its errors and for fire flow, which is not checked."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.model(tr("A model with leakage, such as the one that Analyse losses writes.")),
            *service_parameters(),
            p.number(
                "NEW_VALVES",
                tr("New PRVs, at most"),
                tr("0 only resets the existing ones. Each new valve takes a search of its own."),
                SearchSettings.new_valves,
                minimum=0,
                maximum=50,
                integer=True,
            ),
            p.number(
                "PERIODS",
                tr("Settings a day"),
                tr("1 gives fixed settings. With more, the times of change follow the demand."),
                SearchSettings.periods,
                minimum=1,
                maximum=24,
                integer=True,
            ),
            *p.advanced(*_search_parameters(), *_cost_parameters()),
            *p.model_output(tr("Optimised model")),
            p.sink(
                "VALVES",
                tr("Valves to set, add and close"),
                tr("The best plan, as a scenario that Compare scenarios reads."),
                p.POINTS,
            ),
            p.sink(
                "PLANS",
                tr("Plans with each number of valves"),
                tr("Like the valves, with one scenario for each number of new valves."),
                p.POINTS,
                by_default=False,
            ),
            p.sink("SAVINGS", tr("Saving by number of valves"), tr("One row a plan."), p.TABLE),
            p.sink(
                "CRITICAL_POINTS",
                tr("Critical points"),
                tr("The junction with least to spare in each pressure zone, and all within 1 m of their limit."),
                p.POINTS,
            ),
            p.sink("PIPE_CHANGES", tr("Change in leakage"), tr("Each pipe before and after."), p.LINES),
            p.report(tr("The plan, the saving against the number of valves, and the critical points.")),
            p.number_result("SAVING_M3D", tr("Saving (m³/day)")),
            p.number_result("SAVING_PCT", tr("Saving (%)")),
            p.number_result("LEAKAGE_M3D", tr("Leakage after (m³/day)")),
            p.number_result("VALVES_ADDED", tr("New valves in the plan")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.pressure import effects
        from ..core.pressure.optimise import optimum
        from ..core.report.optimum_page import optimum_page
        from ..maps import pressure_styles as looks

        progress = inputs.progress
        network, limits = served_model(inputs), service_settings(inputs)
        result = optimum.optimise(network, limits, _search(inputs), _costs(inputs), progress)
        savings, pipes = result.savings(), effects.pipe_effects(result.best.verdict)
        plans = looks.by_scenario(looks.works_style(), list(savings.scenario[::-1]))
        leakage = looks.change_style(effects.LEAK_CHANGE, pipes.leak_change_m3d_km)

        outputs.model("OUTPUT", result.network)
        outputs.layer("PIPE_CHANGES", pipes, effects.PIPE_FIELDS, "LineString", leakage)
        outputs.layer("VALVES", result.works(result.best), optimum.VALVE_FIELDS, "Point", looks.works_style())
        outputs.layer("PLANS", result.works(*result.plans), optimum.VALVE_FIELDS, "Point", plans)
        outputs.layer("SAVINGS", savings, optimum.SAVING_FIELDS, None)
        points = result.critical_points()
        outputs.layer("CRITICAL_POINTS", points, optimum.CRITICAL_FIELDS, "Point", looks.critical_style())
        outputs.html("REPORT", lambda: optimum_page(result, inputs.path("MODEL").name, progress).html())
        best = savings.iloc[-1]
        return {
            "SAVING_M3D": float(best.saving_m3d),
            "SAVING_PCT": float(best.saving_pct),
            "LEAKAGE_M3D": float(best.leak_m3d),
            "VALVES_ADDED": int(best.new_valves),
        }


def _search_parameters() -> tuple[p.Parameter, ...]:
    return (
        p.text("PERIOD_STARTS", tr("Times at which settings change"), tr("Such as 06:00, 23:00. Replaces PERIODS.")),
        p.text(
            "KEEP",
            tr("Valves and pipes to leave alone"),
            tr("Ids, separated by commas. These are not reset, closed or given a valve."),
        ),
        p.number(
            "MAX_CLOSURES",
            tr("Closures for each new PRV, at most"),
            tr("Pipes closed so that water cannot go round the valve."),
            SearchSettings.max_closures,
            minimum=0,
            maximum=50,
            integer=True,
        ),
        p.number(
            "MIN_DIAMETER",
            tr("Smallest pipe for a new PRV (mm)"),
            tr("Smaller pipes may still be closed."),
            SearchSettings.min_diameter_mm,
            minimum=0,
        ),
        p.number(
            "CANDIDATES",
            tr("Places to try for each new PRV"),
            tr("More may find a better place, and take longer."),
            SearchSettings.candidates,
            minimum=1,
            maximum=1000,
            integer=True,
        ),
    )


def _cost_parameters() -> tuple[p.Parameter, ...]:
    help_text = tr("Written into the plan, for Compare scenarios. It does not steer the search.")
    return (
        p.number("VALVE_COST", tr("Cost of a new PRV"), help_text, WorkCosts.valve, minimum=0),
        p.number("CONTROLLER_COST", tr("Cost of a time controller"), help_text, WorkCosts.controller, minimum=0),
        p.number("CLOSURE_COST", tr("Cost of closing a pipe"), help_text, WorkCosts.closure, minimum=0),
        p.number("UPKEEP_PCT", tr("Upkeep (% of the cost a year)"), help_text, WorkCosts.upkeep_pct, minimum=0),
    )


def _search(inputs: Inputs) -> SearchSettings:
    return SearchSettings(
        new_valves=inputs.integer("NEW_VALVES"),
        periods=inputs.integer("PERIODS"),
        period_starts=inputs.text("PERIOD_STARTS"),
        max_closures=inputs.integer("MAX_CLOSURES"),
        min_diameter_mm=inputs.number("MIN_DIAMETER"),
        keep=inputs.text("KEEP"),
        candidates=inputs.integer("CANDIDATES"),
    )


def _costs(inputs: Inputs) -> WorkCosts:
    return WorkCosts(*map(inputs.number, ("VALVE_COST", "CONTROLLER_COST", "CLOSURE_COST", "UPKEEP_PCT")))

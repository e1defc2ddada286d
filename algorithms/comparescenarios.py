"""Users' own proposals, run, priced and ranked."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.pressure.settings import AssetSettings, Prices
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.layer_tables import read_table_or_layer, table_or_layer
from .common.service import price, served_model, service_parameters, service_settings, water_value
from .common.tables import table_parameters

if TYPE_CHECKING:
    from ..core.pressure.comparison import Comparison
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class CompareScenarios(Algorithm):
    NAME = "comparescenarios"
    GROUP = "pressure"
    TITLE = tr("Compare scenarios")
    HELP = tr(
        "Runs each of your proposals on a model with leakage, and ranks them by net present value.\n\n"
        "The table has a row for each piece of work, and rows with the same scenario name belong together. Its columns "
        "are scenario, action, element, value_m, schedule, capital_cost and yearly_cost. The actions are set, lower, "
        "add, move and remove for PRVs; close and open; head for a source; replace for pipes; and cost. Start from "
        "examples/templates/scenarios.csv in the plugin's folder, or from the valves that Optimise pressure writes.\n\n"
        "Only leakage counts as a saving. A scenario that lowers pressure too far, cuts customers off, runs a tank "
        "down or cannot be carried out is named and not ranked; the others still run."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.model(tr("A model with leakage, such as the one that Analyse losses writes.")),
            table_or_layer(
                "SCENARIOS",
                tr("Scenarios"),
                tr("A CSV or Excel file, or a layer. In a layer, a row's shape can pick its pipes and valves."),
            ),
            *service_parameters(),
            water_value(),
            p.number(
                "DISCOUNT_PCT",
                tr("Discount rate (% a year)"),
                tr("Net of inflation, since prices are held constant."),
                Prices.discount_pct,
                minimum=0,
                maximum=100,
            ),
            p.number(
                "YEARS",
                tr("Years of benefit"),
                tr("The life of the work."),
                Prices.years,
                minimum=1,
                maximum=200,
                integer=True,
            ),
            *p.advanced(*_burst_parameters(), *_asset_parameters()),
            *table_parameters(),
            p.sink("OUTPUT", tr("Scenario ranking"), tr("One row a scenario, and one for the present state."), p.TABLE),
            p.sink(
                "PIPE_CHANGES",
                tr("Change in leakage"),
                tr("Each pipe in each scenario. Switch scenarios in the legend."),
                p.LINES,
            ),
            p.sink(
                "NODE_CHANGES",
                tr("Change in pressure"),
                tr("Each junction in each scenario. Switch scenarios in the legend."),
                p.POINTS,
            ),
            p.file_output(
                "BEST_MODEL",
                tr("Model of the recommended scenario"),
                tr("Written only if a scenario is recommended."),
                "GeoPackage (*.gpkg)",
                by_default=False,
            ),
            p.report(tr("The recommendation, the ranking and the reasons.")),
            p.text_result("BEST", tr("Recommended scenario; empty if none pays")),
            p.text_result("RECOMMENDATION", tr("Recommendation in words")),
            p.number_result("SAVING_M3D", tr("Its saving (m³/day)")),
            p.number_result("NPV", tr("Its net present value")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from dataclasses import replace

        from ..core.pressure.comparison import RANKING_FIELDS, compare
        from ..core.pressure.scenario_table import HEADERS, read_scenarios
        from ..core.pressure.wording import recommendation
        from ..core.report.scenarios_page import scenarios_page

        network, progress = served_model(inputs), inputs.progress
        table, shapes = read_table_or_layer(inputs, "SCENARIOS", HEADERS, network.crs)
        scenarios = read_scenarios(table, progress, shapes.to_dict())
        prices = _prices(inputs)
        assets = AssetSettings(inputs.optional_number("CONNECTIONS"), inputs.number("PRIVATE_PIPE"))
        result = compare(network, scenarios, service_settings(inputs), prices, assets, progress)
        best, advice = result.best, recommendation(result.ranking, prices)
        progress.info(advice)

        outputs.layer("OUTPUT", result.ranking, RANKING_FIELDS, None)
        _map_changes(result, outputs)
        if outputs.wanted("BEST_MODEL") and best is None:
            progress.warn(tr("No scenario is recommended, so BEST_MODEL is not written."))
        elif best is not None and outputs.wanted("BEST_MODEL"):
            outputs.model("BEST_MODEL", replace(result.verdicts[best.scenario].run.network, options=network.options))
        outputs.html("REPORT", lambda: scenarios_page(result, inputs.path("MODEL").name, progress).html())
        return {
            "BEST": "" if best is None else best.scenario,
            "RECOMMENDATION": advice,
            "SAVING_M3D": 0.0 if best is None else float(best.saving_m3d),
            "NPV": 0.0 if best is None else float(best.npv),
        }


def _burst_parameters() -> tuple[p.Parameter, ...]:
    both = tr("With both the count and the cost, fewer repairs are a benefit too.")
    return (
        p.number("BURSTS_PER_YEAR", tr("Bursts a year now"), both, Prices.bursts_per_year, minimum=0),
        p.number("BURST_COST", tr("Cost of one repair"), both, Prices.burst_cost, minimum=0),
        p.number(
            "BURST_FACTOR",
            tr("Burst factor"),
            tr("Bursts fall by this many % for each 1 % off the highest pressure. Utilities find 0.7 to 2.8."),
            Prices.burst_factor,
            minimum=0,
            maximum=10,
        ),
    )


def _asset_parameters() -> tuple[p.Parameter, ...]:
    return (
        p.number("CONNECTIONS", tr("Connections"), tr("For the UARL. If empty, those of the model."), minimum=1),
        p.number(
            "PRIVATE_PIPE",
            tr("Private pipe per connection (m)"),
            tr("For the UARL: from the property line to the meter."),
            AssetSettings.private_pipe_m,
            minimum=0,
        ),
    )


def _prices(inputs: Inputs) -> Prices:
    return Prices(
        water_value=price(inputs, "WATER_VALUE"),
        discount_pct=inputs.number("DISCOUNT_PCT"),
        years=inputs.integer("YEARS"),
        bursts_per_year=inputs.number("BURSTS_PER_YEAR"),
        burst_cost=inputs.number("BURST_COST"),
        burst_factor=inputs.number("BURST_FACTOR"),
    )


def _map_changes(result: Comparison, outputs: Outputs) -> None:
    from ..core.pressure import effects
    from ..core.pressure.scenario_table import SCENARIO
    from ..maps.pressure_styles import by_scenario, change_style, node_change_style

    names, crs = list(result.verdicts), result.baseline.network.crs
    pipes = [effects.pipe_effects(verdict).assign(scenario=name) for name, verdict in result.verdicts.items()]
    nodes = [effects.node_effects(verdict).assign(scenario=name) for name, verdict in result.verdicts.items()]
    # One scale serves all, and is that of the scenario shown first.
    leakage = change_style(effects.LEAK_CHANGE, [each.leak_change_m3d_km for each in pipes[:1]])
    pressure = node_change_style([each.pressure_change_m for each in nodes[:1]])
    pipe_fields, node_fields = (SCENARIO, *effects.PIPE_FIELDS), (SCENARIO, *effects.NODE_FIELDS)
    outputs.stream("PIPE_CHANGES", pipes, pipe_fields, "LineString", crs, by_scenario(leakage, names))
    outputs.stream("NODE_CHANGES", nodes, node_fields, "Point", crs, by_scenario(pressure, names))

"""Users' own proposals, run, priced and ranked."""

from __future__ import annotations

from dataclasses import replace

from ..pressure.settings import AssetSettings, Prices
from ..progress import Progress
from ..text import tr
from ..zones.settings import UARL_FORMULAS
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.pressure import ServiceInputs, TankPriceInputs, note_example_prices
from .common.tables import TableInputs

_BURSTS = tr("With both the count and the cost, fewer repairs are a benefit too.")


class ScenarioInputs(TankPriceInputs, ServiceInputs, TableInputs):
    model = ServiceInputs.model
    scenarios = s.table_layer(
        tr("Scenarios"), tr("A CSV or Excel file, or a layer. In a layer, a row's shape can pick its pipes and valves.")
    )
    min_pressure = ServiceInputs.min_pressure
    max_pressure = s.optional_number(
        tr("Maximum pressure (m)"),
        tr("A scenario that takes customers above it is not ranked. If empty, those above 50 m are only counted."),
        minimum=1,
        advanced=False,
    )
    bursts_per_year = s.tuning(tr("Bursts a year now"), _BURSTS, Prices.bursts_per_year)
    burst_cost = s.tuning(tr("Cost of one repair"), _BURSTS, Prices.burst_cost)
    burst_factor = s.tuning(
        tr("Burst factor"),
        tr("Bursts fall by this many % for each 1 % off the highest pressure. Utilities find 0.7 to 2.8."),
        Prices.burst_factor,
        maximum=10,
    )
    connections = s.optional_number(tr("Connections"), tr("For the UARL. If empty, those of the model."), minimum=1)
    private_pipe = s.tuning(
        tr("Private pipe per connection (m)"),
        tr("For the UARL: from the property line to the meter."),
        AssetSettings.private_pipe_m,
    )
    uarl_formula = s.choice(
        tr("UARL formula"), tr("AWWA's gives about 0.8 % more than IWA's."), UARL_FORMULAS, advanced=True
    )


class ScenarioRanking(r.Result):
    output = r.layer(tr("Scenario ranking"), tr("One row a scenario, and one for the present state."), s.TABLE)
    pipe_changes = r.layer(
        tr("Change in leakage"), tr("Each pipe in each scenario. Switch scenarios in the legend."), s.LINES
    )
    node_changes = r.layer(
        tr("Change in pressure"), tr("Each junction in each scenario. Switch scenarios in the legend."), s.POINTS
    )
    best_model = r.model(
        tr("Model of the recommended scenario"), tr("Written only if a scenario is recommended."), by_default=False
    )
    report = r.report(tr("The recommendation, the ranking and the reasons."))
    best = r.text(tr("Recommended scenario; empty if none pays"))
    recommendation = r.text(tr("Recommendation in words"))
    saving_m3d = r.number(tr("Its saving (m³/day)"))
    npv = r.number(tr("Its net present value"))


@workflow(
    group="pressure",
    title=tr("Compare scenarios"),
    help_text=tr(
        "Runs each of your proposals on a model with leakage, and ranks them by net present value.\n\n"
        "The table has a row for each piece of work, and rows with the same scenario name belong together. Its columns "
        "are scenario, action, element, value_m, schedule, capital_cost and yearly_cost. The actions are set, lower, "
        "add, move and remove for PRVs; close and open; head for a source; replace for pipes; tanks in homes; and "
        "cost. Start from examples/templates/scenarios.csv in the plugin's folder, or from the valves that "
        "Optimise pressure writes.\n\n"
        "Only leakage counts as a saving. A scenario that lowers pressure too far, cuts customers off, runs a tank "
        "down or cannot be carried out is named and not ranked; the others still run."
    ),
)
def compare_scenarios(given: ScenarioInputs, progress: Progress) -> ScenarioRanking:
    """Run each proposal on a model with leakage, price it and rank it.

    Example:
        ranked = wl.compare_scenarios("leaking.gpkg", "scenarios.csv", min_pressure=20, water_value=0.4)
        ranked.recommendation, ranked.output[["scenario", "saving_m3d", "npv"]]
    """
    from ..pressure import effects
    from ..pressure.comparison import RANKING_FIELDS, compare
    from ..pressure.scenario_table import HEADERS, SCENARIO, read_scenarios
    from ..pressure.wording import recommendation
    from ..report.scenarios_page import scenarios_page
    from ..tables.layers import Layer

    network, source = given.served_model(), given.scenarios
    table = given.read_table(source, HEADERS)
    scenarios = read_scenarios(
        table, progress, source.shapes(network.crs).to_dict() if isinstance(source, Layer) else {}
    )
    note_example_prices(given, "water_value")
    prices, assets = given.into(Prices), AssetSettings(given.connections, given.private_pipe, given.uarl_formula)
    made = compare(
        network, scenarios, replace(given.limits, max_pressure_m=given.max_pressure), prices, assets, progress
    )
    best, advice, verdicts = made.best, recommendation(made.ranking, prices), made.verdicts
    progress.info(advice)
    if best is None and given.wanted("best_model"):
        progress.notify("no-best-model", tr("No scenario is recommended, so BEST_MODEL is not written."))
    return ScenarioRanking(
        made,
        output=r.Rows(made.ranking, RANKING_FIELDS),
        pipe_changes=r.Rows(
            lambda: (effects.pipe_effects(each).assign(scenario=name) for name, each in verdicts.items()),
            (SCENARIO, *effects.PIPE_FIELDS),
            "LineString",
            network.crs,
        ),
        node_changes=r.Rows(
            lambda: (effects.node_effects(each).assign(scenario=name) for name, each in verdicts.items()),
            (SCENARIO, *effects.NODE_FIELDS),
            "Point",
            network.crs,
        ),
        best_model=None if best is None else replace(verdicts[best.scenario].run.network, options=network.options),
        report=lambda: scenarios_page(made, given.source_name("model"), progress).html(),
        best="" if best is None else best.scenario,
        recommendation=advice,
        saving_m3d=0.0 if best is None else best.saving_m3d,
        npv=0.0 if best is None else best.npv,
    )

"""The main job: how much is lost, and where."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.losses.analysis.settings import PATTERN_SOURCES, WEIGHTINGS, AnalysisSettings
from ..core.losses.settings import INCOMES, UARL_FORMULAS
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.tables import table_options, table_parameters
from .common.zones import read_zones, zone_parameters

if TYPE_CHECKING:
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class AnalyseLosses(Algorithm):
    NAME = "analyselosses"
    GROUP = "losses"
    TITLE = tr("Analyse losses")
    HELP = tr(
        "Compares metered inflow with billed use, and fits pressure-dependent leakage to the model so that it "
        "matches the meters.\n\n"
        "Head each flow column of the log with the id of its metered link or source, or with the name of its zone. "
        "A single column of any other name is the whole network's inflow. Add a column of levels for each tank.\n\n"
        "Loss by pipe is an allocation by pressure and weight, not a found leak. To find a leak, use Locate leaks."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        usual = AnalysisSettings
        self.add(
            p.model(tr("A model with billed use as its demands, as Attach customers makes.")),
            p.table_file(
                "INFLOW", tr("Inflow log"), tr("A time column and a column for each meter, for a day or more.")
            ),
            p.flow_unit(tr("Of the log, where a column's name gives none.")),
            *zone_parameters(
                tr("Results are given by these. If empty, by the model's zones or its metered districts.")
            ),
            p.number(
                "APPARENT_PCT",
                tr("Apparent losses (% of billed use)"),
                tr("Meter error, theft and billing errors. At 0 they all count as leakage."),
                usual.apparent_pct,
                minimum=0,
                maximum=200,
            ),
            p.number(
                "N1",
                tr("Leakage exponent N1"),
                tr("0.5 for holes in metal pipes, 1.5 for plastic and for background leakage."),
                usual.n1,
                minimum=0.1,
                maximum=3,
            ),
            p.choice(
                "WEIGHTING",
                tr("Share leakage by"),
                tr("Beside pressure: each pipe's length, its connections, or its age, material and customers' use."),
                WEIGHTINGS,
            ),
            *_method_parameters(),
            *_indicator_parameters(),
            *table_parameters(series=True),
            *p.model_output(tr("Model with leakage")),
            p.sink("ZONE_LOSSES", tr("Losses by zone"), tr("The balance and indicators of each zone."), p.POLYGONS),
            p.sink("PIPE_LOSSES", tr("Losses by pipe"), tr("Each pipe's share of its district's leakage."), p.LINES),
            p.sink("HOURLY", tr("Inflow by hour"), tr("Each district's mean day, measured and modelled."), p.TABLE),
            p.report(tr("The balance, the fit, the worst pipes and every assumption.")),
            p.number_result("REAL_LOSS_M3D", tr("Real losses (m³/day)")),
            p.number_result("SUPPLIED_M3D", tr("Water supplied (m³/day)")),
            p.number_result("BILLED_M3D", tr("Billed use (m³/day)")),
            p.number_result("APPARENT_LOSS_M3D", tr("Apparent losses (m³/day)")),
            p.number_result("NRW_PCT", tr("Non-revenue water (%)")),
            p.number_result("ILI", tr("Infrastructure leakage index")),
            p.number_result("SHORTFALL_M3D", tr("Use beyond the inflow, a sign of bad data (m³/day)")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.losses.analysis import fields
        from ..core.losses.analysis.analyse import analyse_losses
        from ..core.report.losses_page import losses_page
        from ..core.tables.series import read_series
        from ..maps.analysis_styles import pipe_loss_style, zone_loss_style
        from .common.loss_layers import read_results, total

        progress, network = inputs.progress, inputs.model()
        log = read_series(inputs.path("INFLOW"), table_options(inputs), progress)
        zones, sections = read_zones(inputs, network.crs), read_results(inputs, "SECTIONS", fields.SECTION_FIELDS)
        analysis = analyse_losses(network, log, _settings(inputs), progress.part(0.1, 1), zones, sections)
        outputs.model("OUTPUT", analysis.network)
        outputs.layer(
            "ZONE_LOSSES", analysis.zones, fields.ZONE_FIELDS, "MultiPolygon", zone_loss_style(analysis.zones)
        )
        outputs.layer("PIPE_LOSSES", analysis.pipes, fields.PIPE_FIELDS, "LineString", pipe_loss_style(analysis.pipes))
        outputs.layer("HOURLY", analysis.hourly, fields.HOURLY_FIELDS, None)
        sources = f"{inputs.path('MODEL').name}, {log.source.name}"
        outputs.html("REPORT", lambda: losses_page(analysis, sources, progress))
        totals = {"SUPPLIED_M3D": "supplied_m3d", "BILLED_M3D": "billed_m3d", "APPARENT_LOSS_M3D": "apparent_m3d"}
        totals.update(NRW_PCT="nrw_pct", ILI="ili")
        return {
            "REAL_LOSS_M3D": analysis.real_m3d,
            "SHORTFALL_M3D": analysis.shortfall_m3d,
            **{result: total(analysis.total[[name]]) for result, name in totals.items()},
        }


def _settings(inputs: Inputs) -> AnalysisSettings:
    return AnalysisSettings(
        flow_unit=inputs.choice("FLOW_UNIT"),
        n1=inputs.number("N1"),
        apparent_pct=inputs.number("APPARENT_PCT"),
        unbilled_pct=inputs.number("UNBILLED_PCT"),
        weighting=inputs.choice("WEIGHTING"),
        year=inputs.integer("YEAR") if inputs.given("YEAR") else None,
        pattern=inputs.choice("PATTERN"),
        count_unattached=inputs.flag("COUNT_UNATTACHED"),
        connections=inputs.optional_number("CONNECTION_COUNT"),
        private_pipe_m=inputs.number("PRIVATE_PIPE"),
        formula=inputs.choice("UARL_FORMULA"),
        income=inputs.choice("INCOME"),
        meter_margin_pct=inputs.number("METER_MARGIN_PCT"),
        billed_margin_pct=inputs.number("BILLED_MARGIN_PCT"),
        apparent_margin_pct=inputs.number("APPARENT_MARGIN_PCT"),
        pressure_margin_pct=inputs.number("PRESSURE_MARGIN_PCT"),
    )


def _method_parameters() -> tuple[p.Parameter, ...]:
    return p.advanced(
        p.source(
            "SECTIONS",
            tr("Background losses by pipe"),
            tr("The output of Component analysis. If given, leakage is shared by it."),
            p.TABLE,
            optional=True,
        ),
        p.number(
            "YEAR", tr("Year of the analysis"), tr("For pipes' ages. If empty, this year."), minimum=1900, integer=True
        ),
        p.number(
            "UNBILLED_PCT",
            tr("Unbilled authorised use (% of inflow)"),
            tr("Flushing, fire fighting and public use. Audits often take 1.25."),
            AnalysisSettings.unbilled_pct,
            minimum=0,
            maximum=90,
        ),
        p.choice(
            "PATTERN",
            tr("Demand pattern"),
            tr("inflow: derived from the log, less leakage. model: the model's own patterns are kept."),
            PATTERN_SOURCES,
        ),
        p.flag(
            "COUNT_UNATTACHED",
            tr("Count unattached customers as supplied"),
            tr("Turn this off if the customers that reach no fed pipe get their water elsewhere."),
            AnalysisSettings.count_unattached,
        ),
    )


def _indicator_parameters() -> tuple[p.Parameter, ...]:
    usual, about = AnalysisSettings, tr("A 95 % limit, carried to the results.")
    margins = (
        ("METER_MARGIN_PCT", tr("Margin of each inflow meter (%)"), usual.meter_margin_pct),
        ("BILLED_MARGIN_PCT", tr("Margin of billed use (%)"), usual.billed_margin_pct),
        ("APPARENT_MARGIN_PCT", tr("Margin of apparent losses and unbilled use (%)"), usual.apparent_margin_pct),
        ("PRESSURE_MARGIN_PCT", tr("Margin of average pressure (%)"), usual.pressure_margin_pct),
    )
    return p.advanced(
        p.number("CONNECTION_COUNT", tr("Connections"), tr("For the ILI, where the model counts none."), minimum=0),
        p.number(
            "PRIVATE_PIPE",
            tr("Private pipe per connection (m)"),
            tr("From the property line to the meter."),
            usual.private_pipe_m,
            minimum=0,
        ),
        p.choice("UARL_FORMULA", tr("UARL formula"), tr("AWWA's gives about 0.8 % more than IWA's."), UARL_FORMULAS),
        p.choice("INCOME", tr("Country's income"), tr("Chooses the ILI bands."), INCOMES),
        *(p.number(name, label, about, default, minimum=0, maximum=500) for name, label, default in margins),
    )

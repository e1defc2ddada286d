"""How often to survey each zone for leaks, and where to go next."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.pressure.settings import SurveySettings
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.layer_tables import read_table_or_layer, table_or_layer
from .common.service import price, water_value
from .common.tables import table_parameters
from .common.zones import read_zones, zone_parameters

if TYPE_CHECKING:
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class EconomicLeakage(Algorithm):
    NAME = "economicleakage"
    GROUP = "pressure"
    TITLE = tr("Economic leakage")
    HELP = tr(
        "Finds how often each zone should be surveyed for leaks, the leakage at which saving more would cost more "
        "than it is worth, and where the next survey pays most.\n\n"
        "Give the zone results of Analyse losses, Night flow or Water balance. Night flow over some months is best, "
        "since it measures how fast leakage rises. Or give your own table: zone, leakage_m3d, mains_km, and if known "
        "background_m3d, reported_m3d, rise_m3d_per_day, survey_cost and water_value.\n\n"
        "Whatever had to be assumed is written beside each zone."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            table_or_layer("ZONE_RESULTS", tr("Zone results"), tr("A layer, or a CSV or Excel file: one row a zone.")),
            water_value(),
            p.number(
                "SURVEY_COST",
                tr("Cost of surveying 1 km of mains"),
                tr("Without repairs, which cost the same whenever the leak is found. The default is only an example."),
                SurveySettings.cost_per_km,
                minimum=0,
            ),
            p.number(
                "SURVEY_ZONE_COST",
                tr("Fixed cost of surveying a zone"),
                tr("Added to the cost by length."),
                SurveySettings.cost_per_zone,
                minimum=0,
            ),
            *zone_parameters(tr("Polygons named like the zones, to map results that have no shapes of their own.")),
            *p.advanced(
                p.number(
                    "RISE",
                    tr("Rate of rise (m³/day per km, each year)"),
                    tr("For zones that give none: how fast leakage grows when nobody looks for it."),
                    minimum=1e-6,
                ),
                p.number(
                    "YEARS_SINCE_SURVEY",
                    tr("Years since the last survey"),
                    tr("Without any rate of rise, today's findable leakage is taken to have built up over this time."),
                    SurveySettings.years_since_survey,
                    minimum=0.05,
                ),
                p.number(
                    "UARL_MULTIPLE",
                    tr("Leakage that no survey finds (times the UARL)"),
                    tr("For zones that give no background leakage. 1 suits good pipes; old ones need more."),
                    SurveySettings.uarl_multiple,
                    minimum=0,
                ),
            ),
            *table_parameters(),
            p.sink("OUTPUT", tr("Economic leakage by zone"), tr("One row a zone, in the order to survey them.")),
            p.sink("CURVES", tr("Cost curves"), tr("Each zone's yearly costs against its leakage."), p.TABLE),
            p.report(tr("The survey order, the economic levels and the cost curves.")),
            p.text_result("NEXT_ZONE", tr("Zone where a survey pays back soonest")),
            p.number_result("PRESENT_M3D", tr("Present leakage of the zones with a result (m³/day)")),
            p.number_result("ECONOMIC_M3D", tr("Their economic level (m³/day)")),
            p.number_result("YEARLY_SURVEY_COST", tr("Survey budget a year")),
            p.number_result("YEARLY_GAIN", tr("Yearly gain, after that budget")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        import geopandas as gpd

        from ..core.pressure import economic_level as economics
        from ..core.pressure.zone_results import HEADERS, read_zone_results
        from ..core.report.economics_page import economics_page
        from ..maps.pressure_styles import survey_style
        from .common.loss_layers import total, write_by_zone

        progress = inputs.progress
        settings = SurveySettings(
            water_value=price(inputs, "WATER_VALUE"),
            cost_per_km=price(inputs, "SURVEY_COST"),
            cost_per_zone=inputs.number("SURVEY_ZONE_COST"),
            rise_m3d_km_year=inputs.optional_number("RISE"),
            years_since_survey=inputs.number("YEARS_SINCE_SURVEY"),
            uarl_multiple=inputs.number("UARL_MULTIPLE"),
        )
        table, shapes = read_table_or_layer(inputs, "ZONE_RESULTS", HEADERS)
        levels = economics.economic_levels(read_zone_results(table, progress), settings, progress)
        curves = economics.cost_curves(levels)
        zones, shapes = read_zones(inputs), shapes[shapes.index.isin(levels.index)]
        if zones is None and shapes.geom_type.str.endswith("Polygon").any():
            zones = gpd.GeoDataFrame({"zone": levels.zone[shapes.index]}, geometry=shapes)

        write_by_zone(inputs, outputs, levels, economics.ZONE_FIELDS, zones, survey_style())
        outputs.layer("CURVES", curves, economics.CURVE_FIELDS, None)
        outputs.html("REPORT", lambda: economics_page(levels, curves, table.source.name, progress).html())
        solved, ranked = levels[levels.economic_m3d.notna()], levels.zone[levels["rank"].notna()]
        return {
            "NEXT_ZONE": ranked.iloc[0] if len(ranked) else "",
            "PRESENT_M3D": total(solved.present_m3d),
            "ECONOMIC_M3D": total(solved.economic_m3d),
            "YEARLY_SURVEY_COST": total(solved.yearly_survey_cost),
            "YEARLY_GAIN": total(solved.yearly_gain),
        }

"""How often to survey each zone for leaks, and where to go next."""

from __future__ import annotations

from ..pressure.settings import SurveySettings
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.pressure import note_example_prices, water_value_setting
from .common.tables import TableInputs
from .common.zones import read_zones, rows_by_zone, zone_field_setting, zones_setting


class SurveyInputs(TableInputs):
    zone_results = s.table_layer(tr("Zone results"), tr("A layer, or a CSV or Excel file: one row a zone."))
    water_value = water_value_setting()
    survey_cost = s.number(
        tr("Cost of surveying 1 km of mains"),
        tr("Without repairs, which cost the same whenever the leak is found. The default is only an example."),
        SurveySettings.cost_per_km,
        minimum=0,
    )
    survey_zone_cost = s.number(
        tr("Fixed cost of surveying a zone"),
        tr("Added to the cost by length."),
        SurveySettings.cost_per_zone,
        minimum=0,
    )
    zones = zones_setting(tr("Polygons named like the zones, to map results that have no shapes of their own."))
    zone_field = zone_field_setting()
    rise = s.optional_number(
        tr("Rate of rise (m³/day per km, each year)"),
        tr("For zones that give none: how fast leakage grows when nobody looks for it."),
        minimum=1e-6,
    )
    years_since_survey = s.tuning(
        tr("Years since the last survey"),
        tr("Without any rate of rise, today's findable leakage is taken to have built up over this time."),
        SurveySettings.years_since_survey,
        minimum=0.05,
    )
    uarl_multiple = s.tuning(
        tr("Leakage that no survey finds (times the UARL)"),
        tr("For zones that give no background leakage. 1 suits good pipes; old ones need more."),
        SurveySettings.uarl_multiple,
    )


class EconomicLevels(r.Result):
    output = r.layer(tr("Economic leakage by zone"), tr("One row a zone, in the order to survey them."))
    curves = r.layer(tr("Cost curves"), tr("Each zone's yearly costs against its leakage."), s.TABLE)
    report = r.report(tr("The survey order, the economic levels and the cost curves."))
    next_zone = r.text(tr("Zone where a survey pays back soonest"))
    present_m3d = r.number(tr("Present leakage of the zones with a result (m³/day)"))
    economic_m3d = r.number(tr("Their economic level (m³/day)"))
    yearly_survey_cost = r.number(tr("Survey budget a year"))
    yearly_gain = r.number(tr("Yearly gain, after that budget"))


@workflow(
    group="pressure",
    title=tr("Economic leakage"),
    help_text=tr(
        "Finds how often each zone should be surveyed for leaks, the leakage at which saving more would cost more "
        "than it is worth, and where the next survey pays most.\n\n"
        "Give the zone results of Analyse losses, Night flow or Water balance. Night flow over some months is best, "
        "since it measures how fast leakage rises. Or give your own table: zone, leakage_m3d, mains_km, and if known "
        "background_m3d, reported_m3d, rise_m3d_per_day, survey_cost and water_value.\n\n"
        "Whatever had to be assumed is written beside each zone."
    ),
)
def economic_leakage(given: SurveyInputs, progress: Progress) -> EconomicLevels:
    """Find how often to survey each zone for leaks, and where the next survey pays most.

    Example:
        losses = wl.analyse_losses("town.gpkg", inflow="inflow.csv")
        surveys = wl.economic_leakage(losses.zone_losses, water_value=0.4, survey_cost=150)
        surveys.next_zone, surveys.output[["zone", "interval_days"]]
    """
    import geopandas as gpd

    from ..pressure import economic_level as economics
    from ..pressure.zone_results import HEADERS, read_zone_results
    from ..report.economics_page import economics_page
    from ..tables.layers import Layer

    note_example_prices(given, "water_value", "survey_cost")
    settings = given.into(
        SurveySettings, cost_per_km=given.survey_cost, cost_per_zone=given.survey_zone_cost, rise_m3d_km_year=given.rise
    )
    table = given.read_table(given.zone_results, HEADERS)
    levels = economics.economic_levels(read_zone_results(table, progress), settings, progress)
    curves, zones = economics.cost_curves(levels), read_zones(given.zones, given.zone_field, progress)
    if zones is None and isinstance(given.zone_results, Layer):
        shapes = given.zone_results.shapes()
        shapes = shapes[shapes.index.isin(levels.index)]
        if shapes.geom_type.str.endswith("Polygon").any():
            zones = gpd.GeoDataFrame({"zone": levels.zone[shapes.index]}, geometry=shapes)
    solved, ranked = levels[levels.economic_m3d.notna()], levels.zone[levels["rank"].notna()]
    sums = ("present_m3d", "economic_m3d", "yearly_survey_cost", "yearly_gain")
    return EconomicLevels(
        levels,
        output=rows_by_zone(levels, economics.ZONE_FIELDS, zones, progress),
        curves=r.Rows(curves, economics.CURVE_FIELDS),
        report=lambda: economics_page(levels, curves, given.source_name("zone_results"), progress).html(),
        next_zone=next(iter(ranked), ""),
        **{name: solved[name].sum(min_count=1) for name in sums},
    )

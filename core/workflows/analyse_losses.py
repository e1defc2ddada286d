"""The main job: how much is lost, and where."""

from __future__ import annotations

from dataclasses import replace

from ..losses.analysis.settings import PATTERN_SOURCES, WEIGHTINGS, AnalysisSettings
from ..progress import Progress
from ..text import tr
from ..zones.settings import COMBINED, ESTIMATES, INCOMES, UARL_FORMULAS
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.supply import SupplyInputs, supply_hours_setting
from .common.tables import MeteredInputs, meters_setting
from .common.zones import read_zones, zone_field_setting, zones_setting

_USUAL = AnalysisSettings()


def _margin(label: str, default: float) -> s.Setting[float]:
    return s.tuning(label, tr("A 95 % limit, carried to the results."), default, maximum=500)


class LossInputs(MeteredInputs):
    model = s.model(tr("A model with billed use as its demands, as Attach customers makes."), options=(s.CARRY,))
    inflow = s.table(tr("Inflow log"), tr("A time column and a column for each meter: flows, or running totals."))
    flow_unit = s.flow_unit(tr("Of the log, where a column's name gives none."))
    meters = meters_setting()
    start = s.date(tr("First day"), tr("Of the readings and bills that are compared. If empty, the log's first."))
    end = s.date(tr("End day"), tr("The period stops before this day. If empty, it ends with the log."))
    zones = zones_setting(tr("Results are given by these. If empty, by the model's zones or its metered districts."))
    zone_field = zone_field_setting()
    supply_hours = supply_hours_setting()
    apparent_pct = s.number(
        tr("Apparent losses (% of billed use)"),
        tr("Meter error, theft and billing errors. Leave 0 if unknown: the balance then counts them as leakage."),
        _USUAL.apparent_pct,
        minimum=0,
        maximum=200,
    )
    estimate = s.choice(
        tr("Estimate of real losses"),
        tr(
            "The figure that the model, maps and reports follow. combined: the best estimate from the balance, the "
            "night flow and any components. balance: inflow less use, which a script gets unless it asks."
        ),
        ESTIMATES,
        dialog_default=COMBINED,
    )
    n1 = s.tuning(
        tr("Leakage exponent N1"),
        tr("0.5 for holes in metal pipes, 1.5 for plastic and for background leakage."),
        _USUAL.n1,
        minimum=0.1,
        maximum=3,
    )
    weighting = s.choice(
        tr("Share leakage by"),
        tr("Beside pressure: each pipe's length, its connections, or its age, material and customers' use."),
        WEIGHTINGS,
    )
    supply_hours_field = s.field(
        tr("Supply hours field"), tr("Each zone's hours of supply a day, where they differ."), "zones", advanced=True
    )
    rota = replace(SupplyInputs.rota, advanced=True)
    production_cost = s.optional_number(tr("Cost of producing 1 m³"), tr("Gives the yearly cost of real losses."))
    tariff = s.optional_number(tr("Tariff for 1 m³"), tr("Gives the yearly cost of apparent losses."))
    currency = s.text(tr("Currency"), tr("Of the prices, as reports should print it."), advanced=True)
    sections = s.results(
        tr("Background losses by pipe"),
        tr(
            "The output of Component analysis or Forecast breaks, or the pipes of a Step test. If given, leakage "
            "is shared by it, and components count in the best estimate."
        ),
        advanced=True,
    )
    night_flow = s.results(
        tr("Night-flow results"),
        tr("The zones from Night flow, if you know more than the log shows. They count in the best estimate."),
        advanced=True,
    )
    year = s.optional_integer(tr("Year of the analysis"), tr("For pipes' ages. If empty, this year."), 1900)
    unbilled_pct = s.tuning(
        tr("Unbilled authorised use (% of inflow)"),
        tr("Flushing, fire fighting and public use. Audits often take 1.25."),
        _USUAL.unbilled_pct,
        maximum=90,
    )
    pattern = s.choice(
        tr("Demand pattern"),
        tr("inflow: derived from the log, less leakage. model: the model's own patterns are kept."),
        PATTERN_SOURCES,
        advanced=True,
    )
    count_unattached = s.flag(
        tr("Count unattached customers as supplied"),
        tr("Turn this off if the customers that reach no fed pipe get their water elsewhere."),
        _USUAL.count_unattached,
        advanced=True,
    )
    connection_count = s.optional_number(tr("Connections"), tr("For the ILI, where the model counts none."))
    private_pipe = s.tuning(
        tr("Private pipe per connection (m)"), tr("From the property line to the meter."), _USUAL.private_pipe_m
    )
    uarl_formula = s.choice(
        tr("UARL formula"), tr("AWWA's gives about 0.8 % more than IWA's."), UARL_FORMULAS, advanced=True
    )
    income = s.choice(tr("Country's income"), tr("Chooses the ILI bands."), INCOMES, advanced=True)
    meter_margin_pct = _margin(tr("Margin of each inflow meter (%)"), _USUAL.meter_margin_pct)
    billed_margin_pct = _margin(tr("Margin of billed use (%)"), _USUAL.billed_margin_pct)
    apparent_margin_pct = _margin(tr("Margin of apparent losses and unbilled use (%)"), _USUAL.apparent_margin_pct)
    pressure_margin_pct = _margin(tr("Margin of average pressure (%)"), _USUAL.pressure_margin_pct)


class Losses(r.Result):
    output = r.model(tr("Model with leakage"))
    zone_losses = r.layer(tr("Losses by zone"), tr("The balance and indicators of each zone."), s.POLYGONS)
    pipe_losses = r.layer(tr("Losses by pipe"), tr("Each pipe's share of its district's leakage."), s.LINES)
    hourly = r.layer(tr("Inflow by hour"), tr("Each district's mean day, measured and modelled."), s.TABLE)
    summary = r.layer(tr("Summary"), tr("One row: the totals, the period, and how much is covered."), s.TABLE)
    notice_layer = r.layer(tr("Notices"), tr("The run's doubts and warnings, at the places they are about."), s.POINTS)
    report = r.report(tr("The balance, the fit, the worst pipes and every assumption."))
    real_loss_m3d = r.number(tr("Real losses (m³/day)"))
    best_loss_m3d = r.number(tr("Real losses, best estimate from all the evidence (m³/day)"))
    best_low_m3d = r.number(tr("Lower 95 % limit of the best estimate (m³/day)"))
    best_high_m3d = r.number(tr("Upper 95 % limit of the best estimate (m³/day)"))
    supplied_m3d = r.number(tr("Water supplied (m³/day)"))
    billed_m3d = r.number(tr("Billed use (m³/day)"))
    apparent_loss_m3d = r.number(tr("Apparent losses (m³/day)"))
    nrw_pct = r.number(tr("Non-revenue water (%)"))
    ili = r.number(tr("Infrastructure leakage index"))
    shortfall_m3d = r.number(tr("Use beyond the inflow, a sign of bad data (m³/day)"))
    covered_pct = r.number(tr("Billed use that the meters cover (%)"))
    covered_mains_pct = r.number(tr("Mains that the meters cover (%)"))
    cost_year = r.number(tr("Yearly cost of losses"))


@workflow(
    group="losses",
    title=tr("Analyse losses"),
    help_text=tr(
        "Compares metered inflow with the bills of the same days, and fits pressure-dependent leakage to the model so "
        "that it matches the meters.\n\n"
        "It also combines that balance with the night flow into a best estimate with a 95 % range, and says what to "
        "measure next.\n\n"
        "Head each flow column of the log with the id of its metered link or source, or with the name of its zone. "
        "A single column of any other name is the whole network's inflow. Add a column of levels for each tank. "
        "Monthly readings will do.\n\n"
        "Loss by pipe is an allocation by pressure and weight, not a found leak. To find a leak, use Locate leaks."
    ),
)
def analyse_losses(given: LossInputs, progress: Progress) -> Losses:
    """Balance each metered district, and share its real losses among its pipes.

    Example:
        result = wl.analyse_losses("town.gpkg", inflow="inflow.csv", flow_unit="m3/h", apparent_pct=8)
        result.real_loss_m3d, result.pipe_losses.nsmallest(10, "rank"), result.notices[0].code
    """
    from ..losses.analysis import analyse, fields
    from ..losses.night.fields import ZONES_FOR_BALANCE
    from ..report.losses_page import losses_page
    from .common.earlier import read_results

    network, hours = given.model, {"supply_hours": given.supply_hours_field} if given.supply_hours_field else {}
    settings = given.into(
        AnalysisSettings,
        connections=given.connection_count,
        private_pipe_m=given.private_pipe,
        formula=given.uarl_formula,
    )
    analysis = analyse.analyse_losses(
        network,
        given.read_log(given.inflow),
        settings,
        progress.part(0.1, 1),
        read_zones(given.zones, given.zone_field, progress, network.crs, **hours),
        read_results(given.sections, fields.SECTION_FIELDS, fields.FORECAST_FIELDS, newer=fields.COMPONENT_FIELDS),
        given.register,
        given.read_table(given.rota),
        read_results(given.night_flow, ZONES_FOR_BALANCE),
    )
    total = analysis.total
    return Losses(
        analysis,
        output=analysis.network,
        zone_losses=r.Rows(analysis.zones, fields.ZONE_FIELDS, "MultiPolygon"),
        pipe_losses=r.Rows(analysis.pipes, fields.PIPE_FIELDS, "LineString"),
        hourly=r.Rows(analysis.hourly, fields.HOURLY_FIELDS),
        summary=r.Rows(total.to_frame().T.infer_objects(), fields.SUMMARY_FIELDS),
        notice_layer=r.Rows(analysis.notices, fields.NOTICE_FIELDS, "Point"),
        report=lambda: losses_page(analysis, given.source_name("inflow"), progress),
        real_loss_m3d=analysis.real_m3d,
        best_loss_m3d=total.best_m3d,
        **total[["best_low_m3d", "best_high_m3d"]],
        apparent_loss_m3d=total.apparent_m3d,
        shortfall_m3d=analysis.shortfall_m3d,
        **total[["supplied_m3d", "billed_m3d", "nrw_pct", "ili", "covered_pct", "covered_mains_pct", "cost_year"]],
    )

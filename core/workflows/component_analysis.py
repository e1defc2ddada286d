"""Real losses from the bottom up."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..losses.settings import BACKGROUND_METHODS, BurstKind, BurstSettings, ComponentSettings
from ..progress import Progress
from ..tables.names import ZONE_HEADERS, obvious_field
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.night_use import NightUseInputs
from .common.zones import read_zones, zone_field_setting, zoned_model, zones_setting

if TYPE_CHECKING:
    import pandas as pd

    from ..network.model import Network

_D, _B = ComponentSettings, BurstSettings
_ONE_ZONE_FLOW = tr("Their flow in a single zone, in the flow unit.")
_IN_PLACE_OF_REPAIRS = tr("Reported in a single zone, in place of a repair layer.")


def _repair_field(label: str, usual: str) -> s.Setting[str]:
    return s.field(label, tr("If empty, a field named {name} is used.", name=usual), "bursts", advanced=True)


def _reported(kind: str, usual: BurstKind) -> tuple[s.Setting[Any], ...]:
    return (
        s.tuning(tr("{kind}: duration (days)", kind=kind), tr("Awareness, location and repair together."), usual.days),
        s.tuning(
            tr("{kind}: flow per m of pressure (L/h)", kind=kind),
            tr("Used where no flow or hole is given."),
            usual.rate_lph,
        ),
        s.optional_number(tr("{kind}: flow (L/min)", kind=kind), tr("At night pressure, for those without their own.")),
        s.optional_number(
            tr("{kind}: hole diameter (mm)", kind=kind), tr("Gives the flow of those without their own.")
        ),
    )


def _times(kind: str) -> tuple[s.Setting[float | None], ...]:
    stage = tr("Awareness, location and repair together replace the duration.")
    return (
        s.optional_number(tr("{kind}: awareness time (h)", kind=kind), stage),
        s.optional_number(tr("{kind}: location time (h)", kind=kind), stage),
        s.optional_number(tr("{kind}: repair time (h)", kind=kind), stage),
        s.optional_number(tr("{kind}: target duration (h)", kind=kind), tr("Gives the saving if none ran for longer.")),
    )


def _unreported(kind: str, usual: BurstKind, share_pct: float) -> tuple[s.Setting[float], ...]:
    return (
        s.tuning(tr("{kind}: unreported (%)", kind=kind), tr("Their number, over that of reported bursts."), share_pct),
        s.tuning(
            tr("{kind}: unreported, duration (days)", kind=kind), tr("About half the time between surveys."), usual.days
        ),
        s.tuning(tr("{kind}: unreported, flow per m (L/h)", kind=kind), tr("Per m of pressure."), usual.rate_lph),
    )


class ComponentInputs(NightUseInputs):
    model = s.model()
    night_flow = s.results(tr("Night-flow results"), tr("The zones from Night flow."))
    mnf = s.optional_number(
        tr("Minimum night flow"), tr("Of a single zone, as an hour's mean, in the flow unit."), advanced=False
    )
    zone_data = s.optional_table(
        tr("Zone table"),
        tr(
            "One row a zone: zone, and any of mnf_lps, connections, night_pressure_m, pressure_m, "
            "hour_day_factor, inflow_m3d, billed_m3d, unbilled_m3d, apparent_m3d, background_m3d, "
            "mains_bursts, service_bursts, reported_bursts_lps, found_bursts_lps."
        ),
    )
    zones = zones_setting(tr("Polygons that divide the model. If empty, the model's own zones are used."))
    zone_field = zone_field_setting(advanced=True)
    method = s.choice(
        tr("First estimate of background loss"),
        tr("From age and material, the IWA rate, the UK rates for pipes in three conditions, or a share of peak use."),
        BACKGROUND_METHODS,
    )
    bursts = s.optional_layer(
        tr("Repairs"),
        tr("One feature a reported burst. Without geometry it needs a zone field, if the model has several zones."),
        s.TABLE,
    )
    mains_bursts = s.optional_number(tr("Bursts on mains a year"), _IN_PLACE_OF_REPAIRS, advanced=False)
    service_bursts = s.optional_number(tr("Bursts on services a year"), _IN_PLACE_OF_REPAIRS, advanced=False)
    inflow_m3d = s.optional_number(
        tr("Metered inflow (m³/day)"), tr("Of a single zone. The meter factor is not applied to it.")
    )
    billed_m3d = s.optional_number(
        tr("Billed use (m³/day)"), tr("Of a single zone. If empty, the model's mean demand.")
    )
    apparent_m3d = s.optional_number(tr("Apparent losses (m³/day)"), tr("Of a single zone."), minimum=-s.NO_LIMIT)

    asset_field = s.field(
        tr("Repairs: asset field"),
        tr("Holds main or service. If empty, a field named asset is used."),
        "bursts",
        advanced=True,
    )
    burst_years = s.optional_number(
        tr("Repairs: years covered"), tr("If empty, it is judged from their dates, or is one year."), minimum=0.01
    )
    date_field = _repair_field(tr("Repairs: date field"), "date")
    flow_field = _repair_field(tr("Repairs: flow field (L/s)"), "flow_lps")
    orifice_field = _repair_field(tr("Repairs: hole diameter field (mm)"), "orifice_mm")
    days_field = _repair_field(tr("Repairs: duration field (days)"), "days")
    max_distance = s.tuning(
        tr("Repairs: greatest distance from a pipe (m)"),
        tr("Those farther away are left out."),
        _B.max_distance_m,
        minimum=0.01,
    )
    mains_days, mains_rate, mains_flow, mains_orifice = _reported(tr("Mains bursts"), _B.mains)
    mains_awareness, mains_location, mains_repair, mains_target = _times(tr("Mains bursts"))
    unreported_mains_pct, unreported_mains_days, unreported_mains_rate = _unreported(
        tr("Mains bursts"), _B.unreported_mains, _B.unreported_mains_pct
    )
    service_days, service_rate, service_flow, service_orifice = _reported(tr("Service bursts"), _B.services)
    service_awareness, service_location, service_repair, service_target = _times(tr("Service bursts"))
    unreported_service_pct, unreported_service_days, unreported_service_rate = _unreported(
        tr("Service bursts"), _B.unreported_services, _B.unreported_services_pct
    )
    discharge_coefficient = s.tuning(
        tr("Discharge coefficient"), tr("Of a burst's hole."), _B.discharge_coefficient, minimum=0.1, maximum=1
    )
    burst_margin_pct = s.tuning(tr("Margin of burst volumes (%)"), tr("Their 95 % margin."), _B.margin_pct)

    year = s.optional_integer(
        tr("Year of the analysis"), tr("Pipes' ages count to it. If empty, this year."), minimum=1800, maximum=2200
    )
    lives = s.optional_table(
        tr("Lives of materials"), tr("Replaces the usual ones: material, start_pct, life_years."), advanced=True
    )
    end_pct = s.optional_number(
        tr("Loss at the end of a pipe's life (%)"),
        tr("Of its use. If empty, it is solved for from the inflow, or is 30."),
        minimum=5,
        maximum=100,
    )
    inflow_pct = s.tuning(tr("Background loss to solve for (%)"), tr("Of the inflow."), _D.inflow_pct, maximum=100)
    first_estimate_m3d = s.optional_number(
        tr("First estimate of background loss (m³/day)"), tr("A single zone's total, if known.")
    )
    peak_use_pct = s.tuning(tr("Share of peak use (%)"), tr("For the peak-use method."), _D.peak_use_pct, maximum=100)
    mean_pressure = s.optional_number(
        tr("Mean pressure over the day (m)"),
        tr("Scales burst flows from night pressure. If empty, it comes from the model."),
        minimum=0.1,
        maximum=400,
    )
    reported_bursts = s.optional_number(tr("Reported bursts running on the night"), _ONE_ZONE_FLOW)
    found_bursts = s.optional_number(tr("Unreported bursts found since"), _ONE_ZONE_FLOW)
    equivalent_burst = s.tuning(
        tr("Equivalent burst (m³/h)"),
        tr("The excess volume is also given as a number of these."),
        _D.burst_m3h,
        minimum=0.01,
    )
    use_at_50m = s.flag(
        tr("Night use and bursts are as at 50 m"),
        tr("Switch off if they are figures at the zone's own night pressure."),
        _D.use_at_50m,
        advanced=True,
    )
    estimate_margin_pct = s.tuning(
        tr("Margin of the first estimate (%)"),
        tr("Its 95 % margin, which matters only without a night flow."),
        _D.margin_pct,
    )


class ComponentResult(r.Result):
    output = r.layer(
        tr("Losses by pipe section"),
        tr("One feature a pipe, with its section and its share of the section's losses."),
        s.LINES,
    )
    section_totals = r.layer(tr("Section totals"), tr("One feature a section."), s.LINES, by_default=False)
    zone_totals = r.layer(tr("Components by zone"), tr("The working and the bottom-up balance."), s.TABLE)
    report = r.report(tr("The bottom-up balance, its working, and whether the methods agree."))
    workbook = r.file(
        tr("Workbook"), tr("The table of sections with its working, and the zones."), "Excel (*.xlsx)", by_default=False
    )
    background_m3d = r.number(tr("Background leakage (m³/day)"))
    bursts_m3d = r.number(tr("Bursts (m³/day)"))
    real_loss_m3d = r.number(tr("Real losses (m³/day)"))


@workflow(
    group="losses",
    title=tr("Component analysis"),
    help_text=tr(
        "Estimates background leakage for each section of pipe from its age and material, corrects it to the night "
        "flow, adds a year's bursts, and builds the water balance from the bottom up.\n\n"
        "Give the results of Night flow, or a single zone's minimum night flow as a number. The output can weight "
        "the leakage in Analyse losses, and Water balance compares it with its own figure."
    ),
)
def component_analysis(given: ComponentInputs, progress: Progress) -> ComponentResult:
    """Build real losses from each section's background leakage and a year's bursts.

    Example:
        parts = wl.component_analysis("town.gpkg", method="iwa")
        parts.background_m3d, parts.section_totals.head()
    """
    from ..losses.components import fields, preparation
    from ..losses.components.analysis import analyse
    from ..report.components_page import components_page
    from ..report.workbook import Sheet, write_workbook

    settings = given.into(ComponentSettings, burst_m3h=given.equivalent_burst, margin_pct=given.estimate_margin_pct)
    network = zoned_model(given.model, read_zones(given.zones, given.zone_field, progress), progress)
    use, bursts = given.night_use(network), _burst_settings(given)
    facts = _facts(given, network, use.n1, progress)
    lives = preparation.read_lives(given.read_table(given.lives), progress)
    pipes = preparation.pipe_table(network, facts, settings, lives, progress.part(0.6, 0.7))
    facts = preparation.settled_facts(facts, pipes, network, use, progress)
    done = analyse(pipes, facts, _repairs(given, network, bursts, progress), settings, bursts, progress.part(0.8, 1))
    sheets = [
        Sheet(tr("Sections"), done.sections.sort_values(["zone", "section"]), fields.SHEET_FIELDS),
        Sheet(tr("Zones"), done.zones, fields.ZONE_FIELDS),
    ]
    return ComponentResult(
        done,
        output=r.Rows(done.pipes, fields.PIPE_FIELDS, "LineString"),
        section_totals=r.Rows(done.sections, fields.SECTION_FIELDS, "MultiLineString"),
        zone_totals=r.Rows(done.zones, fields.ZONE_FIELDS),
        report=lambda: components_page(done.zones, done.sections, given.source_name("model"), progress).html(),
        workbook=lambda target: write_workbook(target, sheets, progress),
        background_m3d=done.zones.background_m3d.sum(min_count=1),
        bursts_m3d=done.zones.bursts_m3d.sum(min_count=1),
        real_loss_m3d=done.zones.real_m3d.sum(min_count=1),
    )


def _facts(given: ComponentInputs, network: Network, n1: float, progress: Progress) -> pd.DataFrame:
    import pandas as pd

    from ..hydraulics.night import night_window
    from ..losses import zone_facts
    from ..losses.components.preparation import with_night_results
    from ..losses.night.fields import FOR_COMPONENTS
    from .common.earlier import read_results

    typed = {
        **given.given_facts(),
        **{name: given.flow_lps(name) for name in ("mnf", "reported_bursts", "found_bursts")},
        **{name: getattr(given, f"{name}_m3d") for name in ("inflow", "billed", "apparent")},
        "mains_bursts": given.mains_bursts,
        "service_bursts": given.service_bursts,
        "background": given.first_estimate_m3d,
        "pressure": given.mean_pressure,
    }
    zones = pd.Index(sorted(set(network.pipes.zone)), dtype=object)
    facts = zone_facts.gather_facts(zones, given.read_table(given.zone_data), typed, progress)
    if given.night_flow is not None:
        results = read_results(given.night_flow, FOR_COMPONENTS)
        facts = with_night_results(facts, results, given.label("night_flow"), progress)
    facts = zone_facts.with_model_assets(facts, network, progress)
    return zone_facts.with_model_pressures(facts, network, night_window(), n1, progress.part(0.1, 0.6))


def _reported_kind(given: ComponentInputs, asset: str) -> BurstKind:
    rate, days, flow, orifice, target, *stages = (
        getattr(given, f"{asset}_{name}")
        for name in ("rate", "days", "flow", "orifice", "target", "awareness", "location", "repair")
    )
    if any(hours is not None for hours in stages):
        if None in stages:
            text = tr(
                "Give all of {asset}_AWARENESS, {asset}_LOCATION and {asset}_REPAIR; 0 where one is within another.",
                asset=asset.upper(),
            )
            raise InputError(text)
        days = sum(stages) / 24
    return BurstKind(rate, days, flow, orifice, None if target is None else target / 24)


def _burst_settings(given: ComponentInputs) -> BurstSettings:
    return given.into(
        BurstSettings,
        mains=_reported_kind(given, "mains"),
        services=_reported_kind(given, "service"),
        unreported_mains=BurstKind(given.unreported_mains_rate, given.unreported_mains_days),
        unreported_services=BurstKind(given.unreported_service_rate, given.unreported_service_days),
        unreported_services_pct=given.unreported_service_pct,
        years=given.burst_years,
        max_distance_m=given.max_distance,
        margin_pct=given.burst_margin_pct,
    )


def _repairs(
    given: ComponentInputs, network: Network, bursts: BurstSettings, progress: Progress
) -> pd.DataFrame | None:
    from ..losses.components.repairs import place_repairs

    if given.bursts is None:
        return None
    named = {
        "asset": (given.asset_field, ("asset", "asset_type")),
        "date": (given.date_field, ("date", "repair_date", "repaired")),
        "flow_lps": (given.flow_field, ("flow_lps",)),
        "orifice_mm": (given.orifice_field, ("orifice_mm",)),
        "days": (given.days_field, ("days", "duration_days")),
        "zone": ("", ZONE_HEADERS),
    }
    fields = {column: field or obvious_field(given.bursts.fields, usual) for column, (field, usual) in named.items()}
    read = ", ".join(filter(None, fields.values()))
    progress.info(tr("Fields read from the repairs: {names}.", names=read or tr("none")))
    return place_repairs(given.bursts.read(fields), network, bursts, given.table_options, progress)

"""Leakage and new bursts from inflow logs."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..losses.settings import NightSettings
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.night_use import NightUseInputs
from .common.tables import MeteredInputs, meters_setting
from .common.zones import read_zones, rows_by_zone, zone_field_setting, zoned_model, zones_setting

if TYPE_CHECKING:
    import geopandas as gpd
    import pandas as pd

    from ..losses.night.zones import NightZones

_D = NightSettings


class NightFlowInputs(NightUseInputs, MeteredInputs):
    inflow = s.table(tr("Inflow log"), tr("A time column, and a column for each zone, meter or link of the model."))
    flow_unit = s.flow_unit(tr("Of the log's columns whose names give no unit."))
    pressure = s.optional_table(
        tr("Pressure log"),
        tr(
            "A time column, and pressures in m, headed by a zone, a junction of the model or a logger of METERS. "
            "Log at a point of average pressure; several loggers in a zone are averaged."
        ),
    )
    meters = meters_setting(s.table)
    zone_data = s.optional_table(
        tr("Zone table"),
        tr(
            "One row a zone: zone, and any of connections, population, night_use_lps, exceptional_use_lps, "
            "mains_km, private_pipe_km, night_pressure_m, n1, hour_day_factor, meter_factor, background_m3d."
        ),
    )
    zones = zones_setting(tr("Polygons named like the log's zones, to map the results."))
    zone_field = zone_field_setting()
    model = s.optional(s.model(tr("Gives the mains, connections, pressures and N1 that nothing else does.")))
    step_test = s.optional_table(
        tr("Pressure step test"),
        tr("Gives N1. One row a step: zone, pressure_m, flow_lps, and if known night_use_lps and bursts_lps."),
        advanced=True,
    )
    night_start = s.tuning(
        tr("Night starts (h)"), tr("By the log's clock; 23 is the evening before."), _D.start_h, maximum=24
    )
    night_end = s.tuning(tr("Night ends (h)"), tr("By the log's clock."), _D.end_h, maximum=24)
    mnf_minutes = s.integer(
        tr("Minutes to average over"),
        tr("The minimum is the lowest mean over this time."),
        _D.minutes,
        minimum=5,
        maximum=60,
        advanced=True,
    )
    duration_factor = s.optional_number(
        tr("Duration factor"), tr("If empty, 1 for an hour and 1.016 for 15 minutes."), minimum=0.5, maximum=2
    )
    recent_nights = s.integer(
        tr("Nights that give the present level"),
        tr("A zone's figures are the median of its last usable nights."),
        _D.recent_nights,
        minimum=1,
        advanced=True,
    )
    step_pct = s.tuning(
        tr("Smallest step rise (%)"),
        tr("Of the night flow. Lower it to find smaller bursts, with more false alarms."),
        _D.step_pct,
        minimum=0.1,
    )
    step_score = s.tuning(
        tr("Smallest step rise (deviations)"), tr("Of the zone's own change from night to night."), _D.step_score
    )


class NightFlowResult(r.Result):
    output = r.layer(tr("Night flow by zone"), tr("One row a zone, ranked by recoverable volume."))
    nights = r.layer(tr("Nights"), tr("One row a zone and night. A night whose status is not ok has no flow."), s.TABLE)
    steps = r.layer(tr("Step rises"), tr("Lasting rises in night flow, with their dates and sizes."), s.TABLE)
    report = r.report(tr("The ranking, and a chart of each zone."))
    leakage_m3d = r.number(tr("Leakage of all zones (m³/day)"))
    recoverable_m3d = r.number(tr("Recoverable volume (m³/day)"))
    step_count = r.number(tr("Step rises found"))


@workflow(
    group="losses",
    title=tr("Night flow"),
    help_text=tr(
        "Finds each zone's minimum night flow in inflow logs, turns it into daily leakage, dates the step rises that "
        "suggest a new burst, and ranks the zones by the volume that could be recovered.\n\n"
        "Give the connections, in the zone table or through a model: without them night use is not known, and "
        "leakage is overstated. The method needs a zone that is supplied all day and night."
    ),
)
def night_flow(given: NightFlowInputs, progress: Progress) -> NightFlowResult:
    """Turn each zone's minimum night flow into daily leakage, and date the rises that suggest a burst.

    Example:
        night = wl.night_flow("inflow.csv", flow_unit="m3/h", model="town.gpkg")
        night.leakage_m3d, night.output[["zone", "mnf_lps", "recoverable_m3d"]], night.steps
    """
    from ..losses import zone_facts
    from ..losses.night import analysis, fields, outlook
    from ..losses.night.slots import night_hours
    from ..losses.night.zones import night_zones
    from ..monitoring.meters import flows_and_levels, read_meters
    from ..report.night_page import night_page
    from ..tables.names import ZONE_HEADERS
    from ..tables.quantities import read_text

    settings = given.into(NightSettings, start_h=given.night_start, end_h=given.night_end, minutes=given.mnf_minutes)
    log = given.read_log(given.inflow, progress.part(0, 0.3, tr("Reading the log")))
    polygons, table = read_zones(given.zones, given.zone_field, progress), given.read_table(given.zone_data)
    network = given.model and zoned_model(given.model, polygons, progress)
    named = [] if table is None or network is None else read_text(table, table.find(*ZONE_HEADERS))
    meters = read_meters(network, log, given.flow_unit, progress, given.register, zones=named)
    zones, use = night_zones(network, flows_and_levels(meters, progress), progress), given.night_use(network)

    facts = zone_facts.gather_facts(zones.names, table, given.given_facts(), progress)
    if zones.network is not None:
        facts = zone_facts.with_model_assets(facts, zones.network, progress)
    # A step test needs the connections, and the hour-day factor needs its N1.
    facts = analysis.settled_facts(facts, given.read_table(given.step_test), use, progress)
    if zones.network is not None:
        solving = progress.part(0.3, 0.5)
        facts = zone_facts.with_model_pressures(facts, zones.network, night_hours(settings), use.n1, solving)
    found = analysis.analyse(zones, _pressures(given, zones, facts), facts, settings, use, progress.part(0.5, 1))
    ahead = outlook.with_outlook(found.zones, facts, zones.network)
    return NightFlowResult(
        found,
        output=rows_by_zone(ahead, (*fields.ZONE_FIELDS, *outlook.FIELDS), _outlines(polygons, zones), progress),
        nights=r.Rows(found.nights, fields.NIGHT_FIELDS),
        steps=r.Rows(found.steps, fields.STEP_FIELDS),
        report=lambda: night_page(replace(found, zones=ahead), given.source_name("inflow"), progress).html(),
        leakage_m3d=found.zones.leakage_m3d.sum(min_count=1),
        recoverable_m3d=found.zones.recoverable_m3d.sum(min_count=1),
        step_count=len(found.steps),
    )


def _pressures(given: NightFlowInputs, zones: NightZones, facts: pd.DataFrame) -> dict[str, list[pd.Series]]:
    from ..hydraulics.readings import PRESSURE
    from ..losses.night.zones import zone_pressures
    from ..monitoring.meters import read_meters

    if given.pressure is None:
        return {}
    progress = given.progress.part(0.5, 0.5)
    log = given.read_log(given.pressure, progress)
    loggers = read_meters(
        zones.network, log, given.flow_unit, progress, given.register, holds=PRESSURE, zones=facts.index
    )
    return zone_pressures(loggers, zones, facts, log.source.name, progress)


def _outlines(polygons: gpd.GeoDataFrame | None, zones: NightZones) -> gpd.GeoDataFrame | None:
    """A district is drawn as the zones that it holds; as a plain table, if it holds none."""
    if polygons is None or zones.holders is None:
        return polygons
    names = polygons["zone"].map(zones.holders)
    return polygons.assign(zone=names)[names.isin(zones.names)] if names.isin(zones.names).any() else None

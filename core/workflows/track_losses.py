"""The monthly routine: a study that remembers."""

from __future__ import annotations

from dataclasses import fields, replace
from typing import TYPE_CHECKING

from ..errors import InputError
from ..network.billing.settings import COLUMN_NAMES
from ..progress import Progress
from ..study.settings import StudySettings
from ..tables.names import obvious_field
from ..tables.settings import AUTO
from ..tables.units import FLOW_UNITS
from ..text import tr
from ..zones.settings import INCOMES
from .common import results as r
from .common import settings as s
from .common.billing import BillingInputs
from .common.job import workflow
from .common.supply import supply_hours_setting
from .common.tables import MeteredInputs, meters_setting
from .common.zones import read_zones, zone_field_setting, zoned_model, zones_setting

if TYPE_CHECKING:
    from ..study.bills import Ledger
    from ..study.districts import Districts
    from ..study.store import Study

_STUDIES = tr("Studies") + " (*.gpkg)"
#: These describe one run's files, so a study does not keep them.
_FORGOTTEN = ("redrawn", "table_sheet", "table_header_row")
_STATED = {"pressure_m": "pressure_field", "supply_hours": "supply_hours_field", "target_pct": "target_field"}


class TrackingInputs(BillingInputs, MeteredInputs):
    study = s.optional(
        s.file(
            tr("Study"), tr("Last month's. Then give only what is new: it remembers the rest."), _STUDIES, leads=True
        )
    )
    zones = zones_setting(tr("The districts' polygons."))
    zone_field = zone_field_setting()
    customers = s.optional_layer(tr("Customers"), tr("Meters, connections or buildings."), s.POINTS, s.POLYGONS)
    id_field = s.field(
        tr("Customer id field"),
        tr("Bills are joined by it. If empty, a field such as customer_id, or the only one that holds the bills' ids."),
        "customers",
    )
    billing = BillingInputs.billing
    inflow = s.optional_table(
        tr("Bulk readings"), tr("Running totals, volumes or flows, on any days: by district, or by meter.")
    )
    meters = meters_setting()
    pipes = s.optional_layer(tr("Pipes"), tr("They add losses per km, and the map by pipe."), s.LINES)
    model = s.optional(s.model(tr("It adds pipes and pressures, and places meters that are named by their links.")))
    repairs = s.optional(
        s.table_layer(tr("Repairs"), tr("A date for each, and its point or a column zone. They show what was saved."))
    )
    target_pct = s.optional_number(
        tr("Target for non-revenue water (%)"), tr("For every district."), advanced=False, maximum=99
    )
    flow_unit = s.choice(
        tr("Flow unit"),
        tr("Of flows whose column gives none. With auto, the study's, or else L/s."),
        (AUTO, *FLOW_UNITS),
        advanced=True,
    )
    billing_unit = replace(BillingInputs.billing_unit, advanced=True)
    apparent_pct = s.optional_number(
        tr("Apparent losses (% of billed use)"), tr("Meter error, theft and billing errors."), maximum=200
    )
    unbilled_pct = s.optional_number(
        tr("Unbilled authorised use (% of inflow)"), tr("Flushing, fire fighting and public use."), maximum=90
    )
    production_cost = s.optional_number(tr("Cost of producing 1 m³"), tr("Gives the worth of real losses."))
    tariff = s.optional_number(tr("Tariff for 1 m³"), tr("Gives the worth of apparent losses."))
    currency = s.text(tr("Currency"), tr("Of the prices, as reports should print it."), advanced=True)
    pressure = s.optional_number(
        tr("Average pressure (m)"), tr("For the districts that have no other."), minimum=0.1, maximum=400
    )
    supply_hours = supply_hours_setting(advanced=True)
    pressure_field = s.field(
        tr("Pressure field"), tr("Each district's average pressure, in m."), "zones", advanced=True
    )
    supply_hours_field = s.field(
        tr("Supply hours field"), tr("Each district's hours of supply a day."), "zones", advanced=True
    )
    target_field = s.field(tr("Target field"), tr("Each district's own target, in %."), "zones", advanced=True)
    income = s.choice(
        tr("Country's income"),
        tr("Chooses the ILI bands. With auto, the study's, or else high."),
        (AUTO, *INCOMES),
        advanced=True,
    )
    redrawn = s.date(
        tr("New boundaries hold from"),
        tr("If empty, from the first new month. A date before the study's first month corrects its whole history."),
        advanced=True,
    )


class Tracking(r.Result):
    output = r.file(
        tr("Study"), tr("Everything given so far, and the results. It may be STUDY itself."), _STUDIES, updates="study"
    )
    months = r.layer(
        tr("Districts by month"), tr("Each month's balance. The Temporal Controller plays it."), s.POLYGONS
    )
    changes = r.layer(tr("Changes"), tr("Dated rises and falls in losses, and meter faults."), s.TABLE)
    league = r.layer(tr("League table"), tr("Each district as it stands, by what could be recovered."), s.POLYGONS)
    savings = r.layer(tr("Savings"), tr("What each period's repairs saved."), s.TABLE, by_default=False)
    pipe_losses = r.layer(
        tr("Losses by pipe"), tr("Each pipe's share of its district's leakage."), s.LINES, by_default=False
    )
    report = r.report(tr("One file with a clickable map and the trends. It opens offline, and on a phone."))
    pdf = r.file(tr("PDF"), tr("A page for the manager, and one for each district."), "PDF (*.pdf)", by_default=False)
    workbook = r.file(tr("Workbook"), tr("Every table."), "Excel (*.xlsx)", by_default=False)
    last_month = r.text(tr("Newest month"))
    nrw_pct = r.number(tr("Non-revenue water in the newest month (%)"))
    nrw_12m_pct = r.number(tr("Non-revenue water over twelve months (%)"))
    recoverable_m3d = r.number(tr("Recoverable (m³/day)"))
    worsened = r.number(tr("Districts that got worse in the last three months"))
    worsened_zones = r.text(tr("Their names"))


@workflow(
    group="losses",
    title=tr("Track losses"),
    help_text=tr(
        "Gives every district's balance for every month, dates the rises and falls, and ranks the districts. It needs "
        "no model: polygons, customers, bills and bulk readings will do.\n\n"
        "Next month, give the study and the new bills and readings. What they restate is replaced, and the run says "
        "what changed. Settings that you leave empty stay as they were.\n\n"
        "Bills and readings may be of any days: each is spread over the time that it covers. A month is provisional "
        "until its bills are in. Replaced and stopped meters are marked, and never taken for a change in losses."
    ),
)
def track_losses(given: TrackingInputs, progress: Progress) -> Tracking:
    """Start a study of monthly losses by district, or add new bills and readings to one.

    Example:
        wl.track_losses(zones="dma.gpkg", customers="customers.gpkg", billing="bills.csv", inflow="readings.csv",
                        output="study.gpkg")
        june = wl.track_losses(study="study.gpkg", billing="june.csv", inflow="june_readings.csv", output="study.gpkg")
        june.worsened_zones, june.months, june.changes
    """
    from ..report.atlas.settings import Look
    from ..report.tracking.page import study_page
    from ..report.tracking.pdf import study_pdf
    from ..report.tracking.workbook import write_study_workbook
    from ..study import fields as f
    from ..study.billed import update_billed
    from ..study.districts import Districts
    from ..study.results import placed, playing, work_out
    from ..study.store import Study

    study = Study(given.study)
    given = _with_remembered(given, study)
    kept = study.settings["inputs"]
    settings = StudySettings(**{each.name: kept[each.name] for each in fields(StudySettings) if each.name in kept})
    districts = Districts(study)
    ledger = _take_in(given, study, districts, settings, progress.part(0, 0.5))
    update_billed(study, ledger, districts, progress.part(0.5, 0.75, tr("Spreading the bills over the months")))
    del ledger
    work_out(study, districts, settings, progress.part(0.75, 1, tr("Balancing the districts")))

    table, totals, saving = study.table("league"), study.table("totals"), progress.part(1, 1)
    newest = totals.iloc[-1] if len(totals) else {}
    shape, worse = "MultiPolygon" if districts.epochs else None, table.zone[table.worsened]
    return Tracking(
        study,
        output=lambda path: study.write(path, saving),
        months=r.Rows(placed(playing(study.table("months")), districts), (*f.MONTH_FIELDS, f.START, f.END), shape),
        changes=r.Rows(study.table("changes"), f.CHANGE_FIELDS),
        league=r.Rows(placed(table, districts), f.LEAGUE_FIELDS, shape),
        savings=r.Rows(study.table("savings"), f.SAVING_FIELDS),
        pipe_losses=r.Rows(study.table("pipe_losses"), f.PIPE_FIELDS, "MultiLineString")
        if study.has("pipes")
        else None,
        report=lambda: study_page(study),
        pdf=lambda path: path.write_bytes(study_pdf(study, Look(tr("Water losses by month")), saving)[0]),
        workbook=lambda path: write_study_workbook(study, path, saving),
        last_month=newest.get("month", ""),
        nrw_pct=newest.get("nrw_pct"),
        nrw_12m_pct=newest.get("nrw_12m_pct"),
        recoverable_m3d=table.recoverable_m3d.sum(min_count=1),
        worsened=len(worse),
        worsened_zones=", ".join(worse),
    )


def _with_remembered(given: TrackingInputs, study: Study) -> TrackingInputs:
    """A dialog sends every default, so a default cannot overrule what the study remembers."""
    kept = dict(study.settings.get("inputs", {}))
    values = dict(given.values)
    for name, setting in given.settings().items():
        if setting.is_source or name in _FORGOTTEN:
            continue
        if given.has(name) and getattr(given, name) != setting.default:
            if name in kept and kept[name] != getattr(given, name) and not setting.parent:
                text = tr(
                    "{parameter} was {old}, and is now {new}.",
                    parameter=setting.parameter,
                    old=kept[name],
                    new=getattr(given, name),
                )
                given.progress.notify("setting-changed", text, about=name)
            kept[name] = getattr(given, name)
        elif name in kept:
            layer = getattr(given, setting.parent) if setting.parent else None
            if layer is None or kept[name] in layer.fields:
                values[name] = kept[name]
    study.settings["inputs"] = kept
    # Layers that were opened above are not read again.
    values.update({name: vars(given)[name] for name in ("zones", "customers") if vars(given).get(name)})
    return TrackingInputs(values, given.progress)


def _take_in(
    given: TrackingInputs, study: Study, districts: Districts, settings: StudySettings, progress: Progress
) -> Ledger:
    import pandas as pd

    from ..network.billing.linked import find_link
    from ..network.customers.ids import field_with_ids
    from ..study import assets, readings, repairs
    from ..study.bills import Ledger

    since = ""
    stated = {column: getattr(given, name) for column, name in _STATED.items() if getattr(given, name)}
    if (zones := read_zones(given.zones, given.zone_field, progress, **stated)) is not None:
        since = districts.set_zones(zones, f"{given.redrawn:%Y-%m}" if given.redrawn else "", progress)
        assets.set_stated(study, zones, districts)
    if given.has("billing") and given.customers is None and not len(districts.ids):
        raise InputError(tr("Bills reach their districts through their customers. Give CUSTOMERS and ZONES too."))
    id_field = given.id_field or obvious_field(
        given.customers.fields if given.customers else (), COLUMN_NAMES["customer"]
    )
    link = None if given.billing_id else find_link(given.billing, id_field)
    bills = given.read_bills(progress.part(0.05, 0.4, tr("Reading the tables")), [link.meter if link else id_field])
    if link and bills is not None:
        bills = link.to_customers(bills, progress)
    if given.customers is not None:
        id_field = id_field or field_with_ids(
            given.customers, pd.Series([] if bills is None else bills.customer_id, dtype=object), progress
        )
        study.settings["inputs"]["id_field"] = id_field
        districts.set_customers(given.customers.read({"id": id_field}, typed=True), progress.part(0.4, 0.6))
    ledger = Ledger(study, districts.ids)
    if bills is not None:
        ledger.add(bills, given.source_name("billing"), progress.part(0.6, 0.8))
    if given.register is not None:
        readings.add_register(study, given.register, districts, since, progress)
    if given.inflow is not None:
        readings.add_readings(study, given.read_log(given.inflow), districts, progress.part(0.8, 0.9))
    if given.pipes is not None:
        assets.set_pipes(study, given.pipes.read(), districts, progress)
    if given.model is not None:
        network = zoned_model(given.model, districts.polygons() if districts.epochs else None, progress)
        assets.set_model(study, network, districts, progress.part(0.9, 1))
        readings.place_by_model(study, network, settings.flow_unit, progress)
    if given.repairs is not None:
        table = given.read_table(given.repairs)
        names = {*districts.names, *study.table("instruments").zone, *readings.stored_meters(study).meter} - {""}
        new = repairs.read_repairs(table, districts, sorted(names), progress)
        study.put("repairs", repairs.merged_repairs(study.table("repairs"), new))
    used = [name for name, setting in given.settings().items() if setting.is_source and given.has(name)]
    sources = {(name.upper(), given.source_name(name)) for name in used if name != "study"}
    sources |= set(study.table("sources").itertuples(index=False, name=None))
    study.put("sources", pd.DataFrame(sorted(sources), columns=["input", "name"]))
    return ledger

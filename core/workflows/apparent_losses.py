"""Apparent losses from survey counts, meter tests and bills."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..errors import InputError
from ..losses.settings import ApparentSettings
from ..network.billing.settings import COLUMN_NAMES
from ..progress import Progress
from ..tables.names import obvious_field
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.billing import BillingInputs
from .common.job import workflow
from .common.zones import read_zones, rows_by_zone, zone_field_setting, zones_setting

if TYPE_CHECKING:
    import geopandas as gpd

    from ..losses.apparent.accounts import Billing

_D = ApparentSettings


class ApparentInputs(BillingInputs):
    survey = s.optional_table(
        tr("Survey counts"),
        tr(
            "One row a zone: zone, days, billed_m3, customers, and any of zero_accounts, unregistered, "
            "illegal, human_pct, broken_meters with broken_recorded_m3, correction_factor, and start_flow_lph "
            "with tested_start_flow_lph, low_flow_hours and low_flow_share_pct. An account's use is "
            "mean_use_m3, or household_size times use_per_person_lpd, or the mean billed."
        ),
    )
    meter_tests = s.optional_table(
        tr("Meter tests"),
        tr(
            "One row a test: flow_lph, time_share or volume_share, and error_pct (negative if the meter reads "
            "low), or correction_factor. Optional: zone; group with meters or billed_m3; class with "
            "nominal_flow_m3h. Rows of start_flow_lph and meters give the mean starting flow."
        ),
    )
    customers = s.optional_layer(
        tr("Customers"), tr("Places the billed accounts, to map them and find their neighbours."), s.POINTS, s.POLYGONS
    )
    id_field = s.field(
        tr("Customer id field"),
        tr("Bills are joined by it. If empty, a field such as customer_id is used."),
        "customers",
    )
    zones = zones_setting(tr("Polygons named like the survey's zones. They also divide the customers."))
    zone_field = zone_field_setting()
    buildings = s.optional_layer(
        tr("Buildings or properties"),
        tr("Those with no account among the customers are listed, as places to look for illegal connections."),
        s.POINTS,
        s.POLYGONS,
        advanced=True,
    )
    building_reach = s.tuning(
        tr("Greatest distance of an account from its building (m)"),
        tr("Each account counts for its nearest building only."),
        _D.reach_m,
        minimum=0.01,
    )
    street_field = s.field(tr("Street field"), tr("With the house number."), "customers", advanced=True)
    number_field = s.field(
        tr("House number field"), tr("Short gaps in a street's numbers are listed."), "customers", advanced=True
    )
    illegal_factor = s.tuning(
        tr("Use of an illegal connection"), tr("As a multiple of an account's."), _D.illegal_factor
    )
    lasting_bills = s.integer(
        tr("Bills that make a change lasting"),
        tr("So many in a row for a zero or a drop, and one more for a stuck reading."),
        _D.periods,
        minimum=1,
        advanced=True,
    )
    drop_pct = s.tuning(
        tr("Smallest drop (%)"),
        tr("Of the account's earlier use, allowing for the season."),
        _D.drop_pct,
        minimum=1,
        maximum=99,
    )
    low_pct = s.tuning(
        tr("Low use (%)"),
        tr("An account below this share of its neighbours' median use is listed."),
        _D.low_pct,
        maximum=99,
    )
    neighbours = s.integer(
        tr("Neighbours to compare with"),
        tr("The nearest accounts of the same category."),
        _D.neighbours,
        minimum=3,
        maximum=100,
        advanced=True,
    )


class Apparent(r.Result):
    output = r.layer(tr("Apparent losses"), tr("One row a zone, with each part and the lines of the water balance."))
    accounts = r.layer(tr("Accounts worth a visit"), tr("From the bills, each with its reason and estimated volume."))
    unlisted = r.layer(
        tr("Places with no account"), tr("Buildings with none, and gaps in house numbers."), s.POINTS, by_default=False
    )
    report = r.report(tr("Each zone's parts, the meter tests and the largest accounts."))
    apparent_m3 = r.number(tr("Apparent losses of all zones (m³)"))
    account_count = r.number(tr("Accounts worth a visit"))


@workflow(
    group="losses",
    title=tr("Apparent losses"),
    help_text=tr(
        "Estimates the water that customers use but are not billed for, from survey counts, meter tests and billing "
        "history, and maps the accounts worth a visit.\n\n"
        "Give a survey table, a billing table or both. A part with no data is left empty, not taken as zero. Water "
        "balance takes the output as its APPARENT input."
    ),
)
def apparent_losses(given: ApparentInputs, progress: Progress) -> Apparent:
    """Estimate the water that is used but not billed, and list the accounts worth a visit.

    Example:
        found = wl.apparent_losses(billing="bills.csv", customers="customers.gpkg")
        found.apparent_m3, found.accounts[["customer_id", "reason", "missing_m3d"]]
    """
    from ..losses.apparent import accounts, fields, meter_tests, survey
    from ..report.apparent_page import apparent_page

    if not (given.has("survey") or given.has("billing") or _seeks_unlisted(given)):
        raise InputError(tr("Give SURVEY, BILLING or both; or CUSTOMERS with BUILDINGS."))
    settings = given.into(ApparentSettings, periods=given.lasting_bills)
    zones = read_zones(given.zones, given.zone_field, progress)
    counts, bench = given.read_table(given.survey), given.read_table(given.meter_tests)
    rows = None if counts is None else survey.read_survey(counts, progress)
    tests = None if bench is None else meter_tests.read_tests(bench, progress)
    billing, suspects = _screened(given, zones, settings, progress), None
    if billing is not None:
        rows, suspects = accounts.with_billing(rows, billing, progress), billing.suspects
    unlisted = _unlisted(given, zones, progress)
    if unlisted is not None:
        rows = accounts.with_unlisted(rows, unlisted, progress)
    if tests is not None:
        rows = meter_tests.with_tests(rows, tests, progress)
    results = survey.apparent_losses(rows, settings, progress)
    geometry = "Point" if given.has("customers") else None
    return Apparent(
        results,
        output=rows_by_zone(results, fields.FIELDS, zones, progress),
        accounts=None if suspects is None else r.Rows(suspects, fields.ACCOUNT_FIELDS, geometry),
        unlisted=None if unlisted is None else r.Rows(unlisted, fields.UNLISTED_FIELDS, "Point"),
        report=lambda: apparent_page(results, tests, suspects, progress).html(),
        apparent_m3=results.apparent_m3.sum(min_count=1),
        account_count=0 if suspects is None else len(suspects),
    )


def _seeks_unlisted(given: ApparentInputs) -> bool:
    return any(map(given.has, ("buildings", "street_field", "number_field")))


def _unlisted(given: ApparentInputs, zones: gpd.GeoDataFrame | None, progress: Progress) -> gpd.GeoDataFrame | None:
    from ..losses.apparent.unlisted import find_unlisted

    if not _seeks_unlisted(given):
        return None
    if given.customers is None or bool(given.street_field) != bool(given.number_field):
        raise InputError(tr("BUILDINGS needs CUSTOMERS. House numbers need CUSTOMERS, STREET_FIELD and NUMBER_FIELD."))
    customers = given.customers.read({"street": given.street_field, "number": given.number_field})
    buildings = None if given.buildings is None else given.buildings.read()
    return find_unlisted(customers, buildings, zones, given.building_reach, progress)


def _screened(
    given: ApparentInputs, zones: gpd.GeoDataFrame | None, settings: ApparentSettings, progress: Progress
) -> Billing | None:
    from ..losses.apparent.accounts import screen

    customers, field = None, ""
    if given.customers is not None and (given.has("billing") or not _seeks_unlisted(given)):
        field = given.id_field or obvious_field(given.customers.fields, COLUMN_NAMES["customer"])
        if not field or not given.has("billing"):
            raise InputError(tr("The customer layer needs BILLING and ID_FIELD."))
        customers = given.customers.read({"id": field})
    bills = given.read_bills(progress.part(0.25, 0.4), [field])
    if bills is None:
        return None
    return screen(bills, customers, zones, settings, progress.part(0.4, 0.95, tr("Screening the accounts")))

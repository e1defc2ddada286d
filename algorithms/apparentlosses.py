"""Apparent losses from survey counts, meter tests and bills."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.errors import InputError
from ..core.losses.settings import ApparentSettings
from ..core.network.billing.settings import COLUMN_NAMES
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.billing import billing_parameters, read_bills
from .common.tables import table_parameters
from .common.zones import obvious_field, read_zones, zone_parameters

if TYPE_CHECKING:
    import geopandas as gpd

    from ..core.losses.apparent.accounts import Billing
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class ApparentLosses(Algorithm):
    NAME = "apparentlosses"
    TITLE = tr("Apparent losses")
    GROUP = "losses"
    HELP = tr(
        "Estimates the water that customers use but are not billed for, from survey counts, meter tests and billing "
        "history, and maps the accounts worth a visit.\n\n"
        "Give a survey table, a billing table or both. A part with no data is left empty, not taken as zero. Water "
        "balance takes the output as its APPARENT input."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.table_file(
                "SURVEY",
                tr("Survey counts"),
                tr(
                    "One row a zone: zone, days, billed_m3, customers, and any of zero_accounts, unregistered, "
                    "illegal, human_pct, broken_meters with broken_recorded_m3, correction_factor, and start_flow_lph "
                    "with tested_start_flow_lph, low_flow_hours and low_flow_share_pct. An account's use is "
                    "mean_use_m3, or household_size times use_per_person_lpd, or the mean billed."
                ),
                optional=True,
            ),
            p.table_file(
                "METER_TESTS",
                tr("Meter tests"),
                tr(
                    "One row a test: flow_lph, time_share and error_pct (negative if the meter reads low), or "
                    "correction_factor. Optional: zone; group with meters or billed_m3; class with nominal_flow_m3h."
                ),
                optional=True,
            ),
            *billing_parameters(tr("One row a bill: the customer's id, a volume, and its dates or month.")),
            p.source(
                "CUSTOMERS",
                tr("Customers"),
                tr("Places the billed accounts, to map them and find their neighbours."),
                p.POINTS,
                p.POLYGONS,
                optional=True,
            ),
            p.field(
                "ID_FIELD",
                tr("Customer id field"),
                tr("Bills are joined by it. If empty, a field such as customer_id is used."),
                "CUSTOMERS",
            ),
            *zone_parameters(tr("Polygons named like the survey's zones. They also divide the customers.")),
            *p.advanced(
                p.number(
                    "ILLEGAL_FACTOR",
                    tr("Use of an illegal connection"),
                    tr("As a multiple of an account's."),
                    ApparentSettings.illegal_factor,
                    minimum=0,
                ),
                p.number(
                    "LASTING_BILLS",
                    tr("Bills that make a change lasting"),
                    tr("So many in a row for a zero or a drop, and one more for a stuck reading."),
                    ApparentSettings.periods,
                    minimum=1,
                    integer=True,
                ),
                p.number(
                    "DROP_PCT",
                    tr("Smallest drop (%)"),
                    tr("Of the account's earlier use, allowing for the season."),
                    ApparentSettings.drop_pct,
                    minimum=1,
                    maximum=99,
                ),
                p.number(
                    "LOW_PCT",
                    tr("Low use (%)"),
                    tr("An account below this share of its neighbours' median use is listed."),
                    ApparentSettings.low_pct,
                    minimum=0,
                    maximum=99,
                ),
                p.number(
                    "NEIGHBOURS",
                    tr("Neighbours to compare with"),
                    tr("The nearest accounts of the same category."),
                    ApparentSettings.neighbours,
                    minimum=3,
                    maximum=100,
                    integer=True,
                ),
            ),
            *table_parameters(),
            p.sink(
                "OUTPUT",
                tr("Apparent losses"),
                tr("One row a zone, with each part and the lines of the water balance."),
            ),
            p.sink(
                "ACCOUNTS",
                tr("Accounts worth a visit"),
                tr("From the bills, each with its reason and estimated volume."),
            ),
            p.report(tr("Each zone's parts, the meter tests and the largest accounts.")),
            p.number_result("APPARENT_M3", tr("Apparent losses of all zones (m³)")),
            p.number_result("ACCOUNT_COUNT", tr("Accounts worth a visit")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.losses.apparent import accounts, fields, meter_tests, survey
        from ..core.report.apparent_page import apparent_page
        from ..maps import styles
        from ..maps.loss_styles import account_style
        from .common.loss_layers import optional_table, total, write_by_zone

        if not (inputs.given("SURVEY") or inputs.given("BILLING")):
            raise InputError(tr("Choose a survey table (SURVEY), a billing table (BILLING) or both."))
        progress, settings, zones = inputs.progress, _settings(inputs), read_zones(inputs)
        counts, bench = optional_table(inputs, "SURVEY"), optional_table(inputs, "METER_TESTS")
        rows = None if counts is None else survey.read_survey(counts, progress)
        tests = None if bench is None else meter_tests.read_tests(bench, progress)
        billing = _billing(inputs, zones, settings)
        suspects = None if billing is None else billing.suspects
        if billing is not None:
            rows = accounts.with_billing(rows, billing, progress)
            geometry = "Point" if inputs.given("CUSTOMERS") else None
            outputs.layer("ACCOUNTS", billing.suspects, fields.ACCOUNT_FIELDS, geometry, account_style())
        if tests is not None:
            rows = meter_tests.with_tests(rows, tests, progress)
        results = survey.apparent_losses(rows, settings, progress)
        write_by_zone(
            inputs, outputs, results, fields.FIELDS, zones, styles.graduated(fields.DAILY, results.apparent_m3d)
        )
        outputs.html("REPORT", lambda: apparent_page(results, tests, suspects, progress).html())
        return {"APPARENT_M3": total(results.apparent_m3), "ACCOUNT_COUNT": 0 if suspects is None else len(suspects)}


def _settings(inputs: Inputs) -> ApparentSettings:
    return ApparentSettings(
        illegal_factor=inputs.number("ILLEGAL_FACTOR"),
        periods=inputs.integer("LASTING_BILLS"),
        drop_pct=inputs.number("DROP_PCT"),
        low_pct=inputs.number("LOW_PCT"),
        neighbours=inputs.integer("NEIGHBOURS"),
    )


def _billing(inputs: Inputs, zones: gpd.GeoDataFrame | None, settings: ApparentSettings) -> Billing | None:
    from ..core.losses.apparent.accounts import screen
    from ..maps.frames import read_frame

    source, customers, field = inputs.source("CUSTOMERS"), None, ""
    if source is not None:
        field = inputs.text("ID_FIELD") or obvious_field(source.fields().names(), COLUMN_NAMES["customer"])
        if not field or not inputs.given("BILLING"):
            raise InputError(tr("The customer layer needs a billing table (BILLING) and an id field (ID_FIELD)."))
        transforms = inputs.context.transformContext()
        customers = read_frame(source, inputs.label("CUSTOMERS"), {"id": field}, None, transforms, inputs.progress)
    bills = read_bills(inputs, [field])
    if bills is None:
        return None
    return screen(bills, customers, zones, settings, inputs.progress.part(0.4, 0.95, tr("Screening the accounts")))

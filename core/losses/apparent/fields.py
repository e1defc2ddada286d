"""The columns of the apparent-loss results."""

from __future__ import annotations

from ...estimate import margin_field
from ...fields import Field, text_field
from ...network.schema import CATEGORY, CUSTOMER_ID, ZONE
from ...text import tr
from ...zones.fields import APPARENT as DAILY
from ..balance.fields import DAYS, VOLUMES


def _volume(name: str, label: str) -> Field:
    return Field(f"{name}_m3", label, "m³", decimals=1)


PARTS = {
    name: _volume(name, label)
    for name, label in (
        ("zero_billed", tr("Active accounts billed zero")),
        ("unregistered", tr("Connections missing from billing")),
        ("human", tr("Reading and entry errors")),
        ("low_flow", tr("Flow below the meters' start")),
        ("inaccuracy", tr("Meter inaccuracy")),
        ("broken", tr("Broken meters")),
        ("illegal", tr("Illegal connections")),
    )
}
#: The parts that make up each line of the water balance.
GROUPS = {
    "unauthorised": ("illegal",),
    "meter_error": ("low_flow", "inaccuracy", "broken"),
    "data_error": ("zero_billed", "unregistered", "human"),
}
TOTALS = {
    **{name: _volume(name, VOLUMES[name].label) for name in ("apparent", *GROUPS)},
    "public_use": _volume("public_use", tr("Unmetered public use, which is not a loss")),
}
MARGINS = {name: margin_field(name, field) for name, field in {**TOTALS, **PARTS}.items()}
SHARE = Field("apparent_pct", tr("Share of billed use"), "%", decimals=1)
ERROR = Field("registration_pct", tr("Mean meter error; positive reads high"), "%")
RESALE = _volume("resale", tr("Resale behind meters: lost revenue, not lost water"))
SUSPECT = _volume("suspect", tr("Unconfirmed volume at the other accounts worth a visit"))
START = Field("tested_start_flow_lph", tr("Mean starting flow of the tested meters"), "L/h", decimals=1)
PARK = _volume("park", tr("Park watering, within the public use"))
RESALE_COST = Field("resale_cost", tr("Revenue lost by resale"), decimals=0)
UNLISTED = Field("unlisted", tr("Places that may have no account"), kind="integer")
UNASSESSED = text_field("not_assessed", tr("Parts not assessed"))
FIELDS = (
    *(ZONE, DAYS, *TOTALS.values(), DAILY, SHARE, *PARTS.values(), ERROR, RESALE, SUSPECT),
    *(*(MARGINS[name] for name in TOTALS), UNASSESSED, START, PARK, RESALE_COST, UNLISTED),
)
FOR_BALANCE = (ZONE, DAYS, *(field for name in (*GROUPS, "public_use") for field in (TOTALS[name], MARGINS[name])))
ITEMISED_FOR_BALANCE = (*FOR_BALANCE, *PARTS.values())

REASON = text_field("reason", tr("Reason"))
REASONS = {
    "zero": tr("Fell to zero"),
    "stuck": tr("Same volume on every recent bill"),
    "drop": tr("Sudden, lasting drop"),
    "low": tr("Far below similar neighbours"),
    "never": tr("Never billed any volume"),
}
MISSING = Field("missing_m3d", tr("Estimated unbilled use"), "m³/day", decimals=3)
ACCOUNT_FIELDS = (
    *(CUSTOMER_ID, ZONE, CATEGORY, REASON, Field("since", tr("Since"), kind="date")),
    Field("billed_m3d", tr("Billed now"), "m³/day", decimals=3),
    Field("expected_m3d", tr("Expected"), "m³/day", decimals=3),
    *(MISSING, _volume("missing", tr("Estimated volume so far"))),
)
UNLISTED_FIELDS = (REASON, text_field("place", tr("Building or address")), ZONE)
TEST_FIELDS = (
    *(ZONE, text_field("group", tr("Make or size")), Field("flow_lph", tr("Test flow"), "L/h", decimals=1)),
    *(Field("tests", tr("Tests"), kind="integer"), Field("error", tr("Mean error"), "%")),
    Field("allowed", tr("Allowed by ISO 4064"), "± %", decimals=0),
    Field("failed", tr("Tests outside it"), kind="integer"),
)

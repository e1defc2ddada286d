"""The columns of a finished balance."""

from __future__ import annotations

from ...estimate import margin_field
from ...fields import Field, text_field
from ...network.schema import CONNECTIONS, ZONE
from ...text import tr
from ...zones import fields as zone
from ...zones.fields import MAINS, PRESSURE
from .. import reconciliation

_LABELS = {
    "supplied": tr("Water supplied"),
    "billed": tr("Billed use"),
    "unbilled": tr("Unbilled authorised use"),
    "authorised": tr("Authorised use"),
    "nrw": tr("Non-revenue water"),
    "losses": tr("Water losses"),
    "apparent": tr("Apparent losses"),
    "real": tr("Real losses"),
    "uarl": tr("Unavoidable real losses, UARL"),
    "billed_metered": tr("Billed metered use"),
    "billed_unmetered": tr("Billed unmetered use"),
    "unbilled_metered": tr("Unbilled metered use"),
    "unbilled_unmetered": tr("Unbilled unmetered use"),
    "unauthorised": tr("Unauthorised use"),
    "meter_error": tr("Customer meter error"),
    "data_error": tr("Data errors"),
    "real_reservoir": tr("Reservoir leakage"),
    "real_overflow": tr("Reservoir overflow"),
    "real_trunk": tr("Leakage from trunk mains"),
    "real_mains": tr("Leakage from mains"),
    "real_services": tr("Leakage from services"),
    "faster_repair": tr("Saving from faster repair"),
}
VOLUMES = {name: Field(f"{name}_m3", label, "m³", decimals=0) for name, label in _LABELS.items()}
#: Every computed figure, by the name that its margin takes.
RESULTS = {
    **VOLUMES,
    "ili": zone.ILI,
    "nrw_pct": zone.NRW_PCT,
    "real_l_conn_d": zone.PER_CONNECTION,
    "real_m3d_km": zone.PER_KM,
    "uarl_l_conn_d": Field("uarl_l_conn_d", tr("UARL per connection"), "L/day", decimals=1),
    "apparent_cost": Field("apparent_cost", tr("Cost of apparent losses"), decimals=0),
    "real_cost": Field("real_cost", tr("Cost of real losses"), decimals=0),
    "unbilled_cost": Field("unbilled_cost", tr("Cost of unbilled use"), decimals=0),
    "nrw_cost": Field("nrw_cost", tr("Cost of non-revenue water"), decimals=0),
    "unauthorised_pct": Field("unauthorised_pct", tr("Unauthorised use over the supply"), "%"),
}
MARGINS = {name: margin_field(name, field) for name, field in RESULTS.items()}

PERIOD = text_field("period", tr("Period"))
DAYS = Field("days", tr("Days"), decimals=0)
LATEST = Field("latest", tr("The zone's last period"), kind="boolean")
DEFAULTS = text_field("defaults", tr("Defaults used"))
ADVICE = text_field("advice", tr("What the band calls for"))
WEAKEST = text_field("weakest_input", tr("Input that most needs better data"))
TARGETS = text_field("targets_missed", tr("Targets missed"))
FIELDS = (
    *(ZONE, PERIOD, DAYS, *RESULTS.values(), zone.BAND, MAINS, CONNECTIONS, PRESSURE, zone.SUPPLY_HOURS),
    *(*MARGINS.values(), *reconciliation.FIELDS, WEAKEST, DEFAULTS, zone.CAUTION, LATEST, zone.RANK, ADVICE, TARGETS),
    *(*zone.BEST_FIELDS, zone.ESTIMATE, zone.CORRECTION),
)
SHORTFALL = Field("shortfall_m3", tr("Use beyond supply"), "m³", decimals=0)
#: Of all rows together.
TOTAL_FIELDS = (
    *(VOLUMES[name] for name in ("supplied", "billed", "unbilled", "apparent", "nrw", "real", "uarl")),
    *(zone.NRW_PCT, zone.PER_CONNECTION, zone.PER_KM, zone.ILI, zone.BAND, zone.CAUTION),
    *(MARGINS[name] for name in ("supplied", "apparent", *zone.MARGINS)),
    *(zone.BEST, zone.BEST_LOW, zone.BEST_HIGH, SHORTFALL),
)
PRIORITY_FIELDS = (
    text_field("input", tr("Input")),
    text_field("grade", tr("Grade")),
    Field("margin_pct", tr("Its margin"), "%", decimals=1),
    Field("real_share_pct", tr("Share of the variance of real losses"), "%", decimals=0),
    Field("ili_share_pct", tr("Share of the variance of the ILI"), "%", decimals=0),
)

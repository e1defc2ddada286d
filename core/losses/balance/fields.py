"""The columns of a finished balance."""

from __future__ import annotations

from ...fields import Field, text_field
from ...network.schema import CONNECTIONS, ZONE
from ...text import tr
from .. import indicators, reconciliation
from ..margins import margin_field
from ..zone_assets import MAINS, PRESSURE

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
}
VOLUMES = {name: Field(f"{name}_m3", label, "m³", decimals=0) for name, label in _LABELS.items()}
#: Every computed figure, by the name that its margin takes.
RESULTS = {
    **VOLUMES,
    "ili": indicators.ILI,
    "nrw_pct": indicators.NRW_PCT,
    "real_l_conn_d": indicators.PER_CONNECTION,
    "real_m3d_km": indicators.PER_KM,
    "uarl_l_conn_d": Field("uarl_l_conn_d", tr("UARL per connection"), "L/day", decimals=1),
    "apparent_cost": Field("apparent_cost", tr("Cost of apparent losses"), decimals=0),
    "real_cost": Field("real_cost", tr("Cost of real losses"), decimals=0),
}
MARGINS = {name: margin_field(name, field) for name, field in RESULTS.items()}

PERIOD = text_field("period", tr("Period"))
DAYS = Field("days", tr("Days"), decimals=0)
LATEST = Field("latest", tr("The zone's last period"), kind="boolean")
DEFAULTS = text_field("defaults", tr("Defaults used"))
WEAKEST = text_field("weakest_input", tr("Input that most needs better data"))
FIELDS = (
    *(ZONE, PERIOD, DAYS, *RESULTS.values(), indicators.BAND, MAINS, CONNECTIONS, PRESSURE),
    *(*MARGINS.values(), *reconciliation.FIELDS, WEAKEST, DEFAULTS, indicators.CAUTION, LATEST),
)
PRIORITY_FIELDS = (
    text_field("input", tr("Input")),
    Field("margin_pct", tr("Its margin"), "%", decimals=1),
    Field("real_share_pct", tr("Share of the variance of real losses"), "%", decimals=0),
    Field("ili_share_pct", tr("Share of the variance of the ILI"), "%", decimals=0),
)

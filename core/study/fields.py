"""The columns of a study's tables."""

from __future__ import annotations

from ..fields import Field, text_field
from ..network.schema import CONNECTIONS, ZONE
from ..text import tr
from ..zones.fields import ILI, MAINS, NRW, NRW_PCT, PRESSURE, REAL, SUPPLIED, SUPPLY_HOURS, ZONE_FIELDS

FINAL, PROVISIONAL, ESTIMATED, INCOMPLETE = "final", "provisional", "estimated", "incomplete"
METER_FAULT, NO_BILLS, NOT_METERED = "meter fault", "no bills", "not metered"
STATUSES = {
    FINAL: tr("final"),
    PROVISIONAL: tr("provisional"),
    ESTIMATED: tr("estimated bills"),
    INCOMPLETE: tr("incomplete"),
    METER_FAULT: tr("meter fault"),
    NO_BILLS: tr("no bills"),
    NOT_METERED: tr("not metered"),
}
RISE, FALL, METER = "rise", "fall", "meter"
KINDS = {RISE: tr("rise"), FALL: tr("fall"), METER: tr("meter")}


def _volume(name: str, label: str) -> Field:
    return Field(name, label, "m³", decimals=0)


def _rate(name: str, label: str) -> Field:
    return Field(name, label, "m³/day", decimals=1)


MONTH = text_field("month", tr("Month"))
STATUS = text_field("status", tr("Status"))
NOTE = text_field("note", tr("Note"))
SUPPLIED_M3 = _volume("supplied_m3", tr("Water supplied"))
BILLED_M3 = _volume("billed_m3", tr("Billed use"))
NRW_M3 = _volume("nrw_m3", tr("Non-revenue water"))
ROLLING_M3 = _volume("nrw_12m_m3", tr("Non-revenue water, 12 months"))
ROLLING_PCT = Field("nrw_12m_pct", tr("Non-revenue share, 12 months"), "%", decimals=1)
NIGHT = Field("night_lps", tr("Minimum night flow"), "L/s")
TARGET = Field("target_pct", tr("Target"), "%", decimals=1)
START = Field("month_start", tr("First day"), kind="datetime")
END = Field("month_end", tr("Last moment"), kind="datetime")
_BALANCE = (MONTH, SUPPLIED_M3, BILLED_M3, NRW_M3, NRW_PCT, STATUS, SUPPLIED, NRW, ROLLING_M3, ROLLING_PCT)
TOTAL_FIELDS = (*_BALANCE, Field("zones", tr("Districts counted"), kind="integer"))
MONTH_FIELDS = (
    *(ZONE, *_BALANCE, REAL, ILI, NIGHT, TARGET),
    Field("read_pct", tr("Days with bulk readings"), "%", decimals=0),
    Field("estimated_pct", tr("Billed use that is estimated or awaited"), "%", decimals=0),
    NOTE,
)

KIND = text_field("kind", tr("Kind"))
CHANGE = _rate("change_m3d", tr("Change"))
MARGIN = _rate("margin_m3d", tr("95 % margin"))
CHANGE_FIELDS = (ZONE, MONTH, KIND, CHANGE, MARGIN, NOTE)

SINCE = text_field("since", tr("Since"))
RECOVERABLE = _rate("recoverable_m3d", tr("Recoverable"))
WORTH = Field("recoverable_year", tr("Yearly worth of recoverable losses"), decimals=0)
RANK_VOLUME = Field("rank_volume", tr("Rank by volume"), kind="integer")
RANK_MONEY = Field("rank_money", tr("Rank by money"), kind="integer")
OVER_TARGET = _rate("over_target_m3d", tr("Above target"))
WORSENED = Field("worsened", tr("Got worse"), kind="boolean")
LEAGUE_FIELDS = (
    *(ZONE, RANK_VOLUME, RANK_MONEY, RECOVERABLE, WORTH, WORSENED, SINCE, ROLLING_PCT, TARGET, OVER_TARGET),
    *(field for field in ZONE_FIELDS if field != ZONE),
)

REPAIR_COUNT = Field("repairs", tr("Repairs"), kind="integer")
SAVED = _rate("saved_m3d", tr("Saved"))
FIRST_MONTH, LAST_MONTH = text_field("first_month", tr("From")), text_field("last_month", tr("To"))
SAVING_FIELDS = (ZONE, FIRST_MONTH, LAST_MONTH, REPAIR_COUNT, SAVED, MARGIN, NOTE)

_ID = text_field("id", tr("Id"))
_LENGTH = Field("length_m", tr("Length"), "m")
PIPE_LOSS = Field("loss_m3d", tr("Share of the district's real losses"), "m³/day", decimals=3)
PIPE_RATE = Field("loss_m3d_km", tr("Real losses per km"), "m³/day/km", decimals=1)
PIPE_FIELDS = (_ID, ZONE, _LENGTH, PRESSURE, PIPE_LOSS, PIPE_RATE)


def _plain(texts: str, numbers: str = "") -> tuple[Field, ...]:
    return (*(text_field(name, name) for name in texts.split()), *(Field(name, name) for name in numbers.split()))


#: Every table that a study keeps in plain rows. docs/study.md describes them.
TABLES: dict[str, tuple[Field, ...]] = {
    "zones": (ZONE, CONNECTIONS, MAINS, PRESSURE, SUPPLY_HOURS, TARGET),
    "boundaries": _plain("zone since"),
    "facts": _plain("zone", "pressure_m model_pressure_m supply_hours model_supply_hours target_pct"),
    "pipes": (_ID, _LENGTH, PRESSURE),
    "instruments": _plain("meter zone since kind unit element_id role", "weight factor offset lon lat along"),
    "billed": _plain("zone month", "billed_m3 filled_m3 awaited_m3 estimated_m3 accounts"),
    "unmatched": _plain("customer_id month", "volume_m3"),
    "repairs": _plain("id date zone"),
    "sources": _plain("input name"),
    "notices": _plain("code severity about text"),
    "months": MONTH_FIELDS,
    "totals": TOTAL_FIELDS,
    "changes": CHANGE_FIELDS,
    "league": LEAGUE_FIELDS,
    "savings": SAVING_FIELDS,
    "pipe_losses": PIPE_FIELDS,
}
#: Each run writes these anew, so they may gain columns within one format.
RESULTS = ("zones", "months", "totals", "changes", "league", "savings", "pipe_losses")

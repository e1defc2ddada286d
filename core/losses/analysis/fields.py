"""The columns of a loss analysis."""

from __future__ import annotations

from dataclasses import replace

from ...fields import Field, text_field
from ...network.schema import CONNECTIONS, DIAMETER, ID, LENGTH, MATERIAL, YEAR, ZONE
from ...text import tr
from ..indicators import BAND, CAUTION, ILI, NRW_PCT, PER_CONNECTION, PER_KM, UARL
from ..margins import margin_field
from ..zone_assets import MAINS, PRESSURE

#: Values of `basis`. A zone's loss is metered, or a share of a larger district's; a pipe's is always a share.
METERED, ALLOCATED, INCONSISTENT, UNMETERED, UNFED = "metered", "allocated", "inconsistent", "not metered", "not fed"


def _daily(name: str, label: str, decimals: int = 1) -> Field:
    return Field(name, label, "m³/day", decimals=decimals)


DISTRICT = text_field("district", tr("Metered district"))
BASIS = text_field("basis", tr("Basis"))
RANK = Field("rank", tr("Rank"), kind="integer")
LEAK = _daily("leak_m3d", tr("Allocated leakage"), 2)
LEAK_RATE = Field("leak_m3d_km", tr("Allocated leakage per km"), "m³/day/km", decimals=1)
PIPE_FIELDS = (
    ID,
    LEAK,
    LEAK_RATE,
    RANK,
    PRESSURE,
    ZONE,
    DISTRICT,
    BASIS,
    LENGTH,
    DIAMETER,
    MATERIAL,
    YEAR,
    CONNECTIONS,
)

SUPPLIED = _daily("supplied_m3d", tr("Water supplied"))
BILLED = _daily("billed_m3d", tr("Billed use"))
UNBILLED = _daily("unbilled_m3d", tr("Unbilled authorised use"))
APPARENT = _daily("apparent_m3d", tr("Apparent losses"))
REAL = _daily("real_m3d", tr("Real losses"))
NRW = _daily("nrw_m3d", tr("Non-revenue water"))
NRW_SHARE = replace(NRW_PCT, label=tr("Non-revenue share"))
MARGINS = {name: margin_field(name, of) for name, of in (("nrw", NRW), ("real", REAL), ("uarl", UARL), ("ili", ILI))}
ZONE_FIELDS = (
    ZONE,
    BASIS,
    SUPPLIED,
    BILLED,
    NRW,
    NRW_SHARE,
    UNBILLED,
    APPARENT,
    REAL,
    PER_KM,
    PER_CONNECTION,
    MAINS,
    CONNECTIONS,
    PRESSURE,
    UARL,
    ILI,
    BAND,
    *MARGINS.values(),
    CAUTION,
)

HOUR = Field("hour", tr("Hour of the day"), "h")
MEASURED = Field("measured_lps", tr("Measured inflow"), "L/s")
MODELLED = Field("modelled_lps", tr("Modelled inflow"), "L/s")
LEAKING = Field("leak_lps", tr("Leakage"), "L/s")
HOURLY_FIELDS = (DISTRICT, HOUR, MEASURED, MODELLED, LEAKING)

METERS = text_field("meters", tr("Meters"))
MEASURED_DAILY = _daily("measured_m3d", tr("Measured inflow"))
MODELLED_DAILY = _daily("modelled_m3d", tr("Modelled inflow"))
STORED = _daily("stored_m3d", tr("Gain in tanks"))
ERROR = Field("error_pct", tr("Mean hourly error"), "%", decimals=1)
DISTRICT_FIELDS = (DISTRICT, METERS, MEASURED_DAILY, MODELLED_DAILY, ERROR, STORED, REAL)

#: What is read from a component analysis.
SECTION_FIELDS = (text_field("pipe_id", tr("Pipe")), _daily("background_m3d", tr("Background loss")))

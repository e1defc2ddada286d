"""The columns of a loss analysis."""

from __future__ import annotations

from ...fields import Field, text_field
from ...network.schema import CONNECTIONS, DIAMETER, ID, LENGTH, MATERIAL, YEAR, ZONE
from ...text import tr
from ...zones import fields as zone_fields
from ...zones.fields import BASIS, PRESSURE, REAL, TOTAL_FIELDS

#: Values of `basis`: a zone's, and one more for a pipe that no source reaches. A pipe's loss is never metered.
METERED, ALLOCATED = zone_fields.METERED, zone_fields.ALLOCATED
INCONSISTENT, UNMETERED, UNFED = zone_fields.INCONSISTENT, zone_fields.UNMETERED, "not fed"


def _daily(name: str, label: str, decimals: int = 1) -> Field:
    return Field(name, label, "m³/day", decimals=decimals)


DISTRICT = text_field("district", tr("Metered district"))
#: Values of `shared_by`: whether modelled pressure had a say in the pipes' shares, or the hydraulics were not solved.
BY_PRESSURE, BY_WEIGHT = "pressure", "weight"
SHARED_BY = text_field("shared_by", tr("Shared by"))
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
    SHARED_BY,
)
ZONE_FIELDS = (*zone_fields.ZONE_FIELDS, SHARED_BY)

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

PERIOD_START = text_field("period_start", tr("Start of the period"))
PERIOD_END = text_field("period_end", tr("End of the period"))
COVERED = Field("covered_pct", tr("Billed use covered"), "%", decimals=0)
COVERED_MAINS = Field("covered_mains_pct", tr("Mains covered"), "%", decimals=0)
SUMMARY_FIELDS = (
    PERIOD_START,
    PERIOD_END,
    Field("days", tr("Length of the period"), "days", decimals=1),
    text_field("bills_start", tr("First day billed")),
    text_field("bills_end", tr("End of the bills")),
    Field("coarse", tr("Readings are too far apart to show the hours"), kind="integer"),
    Field("reading_hours", tr("Time between readings"), "h"),
    Field("districts", tr("Metered districts"), kind="integer"),
    COVERED,
    COVERED_MAINS,
    Field("covered_km", tr("Mains covered"), "km", decimals=1),
    Field("all_mains_km", tr("All mains"), "km", decimals=1),
    Field("least_supply_hours", tr("Shortest supply"), "h/day", decimals=1),
    Field("most_supply_hours", tr("Longest supply"), "h/day", decimals=1),
    *TOTAL_FIELDS,
    text_field("currency", tr("Currency")),
    *ZONE_FIELDS[1:],
)

SEVERITY = text_field("severity", tr("Severity"))
NOTICE_FIELDS = (
    text_field("code", tr("Code")),
    SEVERITY,
    Field("doubt", tr("Could overturn the result"), kind="integer"),
    text_field("message", tr("Message")),
    text_field("element", tr("Element")),
)

#: What is read from a component analysis.
SECTION_FIELDS = (text_field("pipe_id", tr("Pipe")), _daily("background_m3d", tr("Background loss")))
COMPONENT_FIELDS = (REAL, zone_fields.MARGINS["real"])
#: What is read from a forecast of breaks.
FORECAST_FIELDS = (SECTION_FIELDS[0], Field("breaks_per_year", tr("Breaks a year")))

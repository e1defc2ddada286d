"""The columns of the night-flow results."""

from __future__ import annotations

from ...estimate import margin_field
from ...fields import Field, text_field
from ...network.schema import CONNECTIONS, ZONE
from ...text import tr
from ...zones.fields import CAUTION, MAINS, PRESSURE

DATE = Field("date", tr("Night"), kind="date")
MNF = Field("mnf_lps", tr("Minimum night flow"), "L/s")
MNF50 = Field("mnf50_lps", tr("Minimum night flow at 50 m"), "L/s")
NIGHT_PRESSURE = Field("night_pressure_m", tr("Night pressure"), "m", decimals=1)
PCF = Field("pcf", tr("Pressure correction factor"), decimals=3)
FACTOR = Field("hour_day_factor", tr("Hour-day factor"), decimals=3)
LEAKAGE = Field("leakage_m3d", tr("Leakage"), "m³/day", decimals=1)
LEAKAGE_MARGIN = margin_field("leakage", LEAKAGE)
MEAN_LEAKAGE = Field("mean_leakage_m3d", tr("Mean leakage over the log"), "m³/day", decimals=1)
MEAN_MARGIN = margin_field("mean_leakage", MEAN_LEAKAGE)
INFLOW = Field("inflow_m3d", tr("Inflow"), "m³/day", decimals=1)
NIGHT_USE = Field("night_use_lps", tr("Night use"), "L/s")
USE_SD = Field("use_sd_lps", tr("Standard deviation of night use"), "L/s", decimals=3)
N1 = Field("n1", tr("Leakage exponent N1"))
TESTED_N1 = Field("tested_n1", tr("N1 by step test"))
FIXED_AREA = Field("fixed_area_pct", tr("Fixed share of the leak area"), "%", decimals=0)
BACKGROUND = Field("background_m3d", tr("Background leakage"), "m³/day", decimals=1)
RISE = Field("rise_m3d_per_day", tr("Rate of rise"), "m³/day each day", decimals=3)
RECOVERABLE = Field("recoverable_m3d", tr("Recoverable"), "m³/day", decimals=1)
BASIS = text_field("target", tr("Recoverable down to"))
BASES = {"background": tr("background leakage"), "lowest": tr("lowest level logged")}
RANK = Field("rank", tr("Rank"), kind="integer")
USABLE = Field("usable_nights", tr("Usable nights"), kind="integer")
LEFT_OUT = Field("left_out", tr("Nights left out"), kind="integer")
LAST_NIGHT = Field("last_night", tr("Last usable night"), kind="date")
STEP_COUNT = Field("steps", tr("Step rises"), kind="integer")
STEP = Field("step_lps", tr("Step rise"), "L/s")

NIGHT_FIELDS = (
    *(ZONE, DATE, MNF, text_field("status", tr("Status")), text_field("time", tr("Lowest flow began at"))),
    *(Field("lowest_lps", tr("Lowest flow logged, usable or not"), "L/s"), NIGHT_PRESSURE, MNF50, FACTOR),
    *(LEAKAGE, LEAKAGE_MARGIN, INFLOW, STEP),
)
ZONE_FIELDS = (
    *(ZONE, RANK, RECOVERABLE, BASIS, LEAKAGE, LEAKAGE_MARGIN, MEAN_LEAKAGE, MEAN_MARGIN, BACKGROUND, RISE, MNF),
    *(MNF50, NIGHT_USE, USE_SD, NIGHT_PRESSURE, PCF, FACTOR, N1, TESTED_N1, FIXED_AREA, INFLOW, MAINS, CONNECTIONS),
    *(
        PRESSURE,
        USABLE,
        LEFT_OUT,
        LAST_NIGHT,
        STEP_COUNT,
        Field("last_step", tr("Last step rise"), kind="date"),
        CAUTION,
    ),
)
STEP_FIELDS = (
    *(ZONE, Field("date", tr("First night"), kind="date"), Field("flagged", tr("Flagged on"), kind="date")),
    *(Field("before_lps", tr("Night flow before"), "L/s"), STEP),
    Field("ended", tr("Flow fell back on"), kind="date"),
)
ZONES_FOR_BALANCE = (ZONE, MEAN_LEAKAGE, MEAN_MARGIN)
NIGHTS_FOR_BALANCE = (ZONE, DATE, LEAKAGE, LEAKAGE_MARGIN)
FOR_COMPONENTS = (ZONE, MNF, NIGHT_USE, NIGHT_PRESSURE, PRESSURE, FACTOR, N1, INFLOW, CONNECTIONS)

"""The columns of a forecast of breaks."""

from __future__ import annotations

from ...fields import Field, text_field
from ...network.schema import LENGTH, MATERIAL, YEAR
from ...text import tr

PIPE = text_field("pipe_id", tr("Pipe"))
PER_YEAR = Field("breaks_per_year", tr("Breaks a year"), decimals=3)
RATE = Field("breaks_100km_year", tr("Break rate"), "per 100 km a year", decimals=1)
RANK = Field("rank", tr("Rank"), kind="integer")
SEEN = Field("breaks_seen", tr("Breaks on record"), decimals=0)
CHANCE = Field("chance_pct", tr("Chance of a break in the year"), "%", decimals=1)
DIAMETER = Field("diameter_mm", tr("Diameter"), "mm", decimals=0)
PIPE_FIELDS = (PIPE, PER_YEAR, RATE, RANK, CHANCE, SEEN, MATERIAL, YEAR, DIAMETER, LENGTH)
FOR_OTHERS = (PIPE, PER_YEAR)

TOTAL = Field("total_per_year", tr("Breaks a year"), decimals=1)
METHOD = text_field("method", tr("Pipes ranked by"))
CAUGHT = Field("caught_pct", tr("Later breaks in the worst tenth of the length"), "%", decimals=0)

"""The columns of the component analysis."""

from __future__ import annotations

from ...fields import Field, text_field
from ...network.schema import CONNECTIONS, DIAMETER, LENGTH, MATERIAL, YEAR, ZONE
from ...text import tr
from ...zones.fields import APPARENT, BILLED, CAUTION, MAINS, MARGINS, REAL, UNBILLED
from .. import reconciliation
from ..night.fields import BACKGROUND, FACTOR, MNF, NIGHT_PRESSURE, NIGHT_USE, PCF, USE_SD


def _daily(name: str, label: str) -> Field:
    return Field(f"{name}_m3d", label, "m³/day", decimals=1)


def _share(name: str, label: str) -> Field:
    return Field(f"{name}_pct", label, "%", decimals=1)


SECTION = Field("section", tr("Section"), kind="integer")
FIRST = _daily("first", tr("First estimate of background loss"))
INBL = Field("inbl_lps", tr("First estimate at night, INBL"), "L/s", decimals=3)
PER_KM = Field("background_m3d_km", tr("Background leakage per km"), "m³/day/km", decimals=1)
BURSTS = _daily("bursts", tr("Bursts"))
REAL_MARGIN = MARGINS["real"]
USE = _daily("use", tr("Use delivered"))
LOSS_PCT = _share("loss", tr("First estimate over use"))
AGE = Field("age_years", tr("Age"), "years", decimals=0)
_RUN = (ZONE, MATERIAL, YEAR, AGE, DIAMETER, LENGTH, CONNECTIONS, USE, LOSS_PCT, FIRST, INBL, BACKGROUND, PER_KM)
PIPE_FIELDS = (text_field("pipe_id", tr("Pipe")), SECTION, *_RUN, BURSTS, REAL, REAL_MARGIN)
SECTION_FIELDS = (SECTION, Field("pipes", tr("Pipes"), kind="integer"), *_RUN, BURSTS, REAL)
#: The working, from a section's age to its corrected loss.
SHEET_FIELDS = (
    *(ZONE, SECTION, MATERIAL, DIAMETER, LENGTH, YEAR, AGE, Field("life_years", tr("Life"), "years", decimals=0)),
    *(_share("start", tr("Loss when new")), LOSS_PCT, CONNECTIONS, USE, FIRST, INBL),
    _share("share", tr("Share of the zone's INBL")),
    Field("excess_lps", tr("Correction to the night flow"), "L/s", decimals=3),
    Field("night_lps", tr("Corrected loss at night"), "L/s", decimals=3),
    *(BACKGROUND, PER_KM, BURSTS, REAL, text_field("pipe_ids", tr("Pipes"))),
)

MNF50 = Field("mnf50_m3h", tr("Minimum night flow at 50 m"), "m³/h")
EXCESS = Field("excess_m3h", tr("Excess volume"), "m³/h")
EQUIVALENT = Field("equivalent_bursts", tr("Equivalent bursts"), decimals=1)
NIGHT_STEPS = (
    *(
        MNF,
        NIGHT_PRESSURE,
        PCF,
        MNF50,
        NIGHT_USE,
        USE_SD,
        FACTOR,
        _share("end", tr("Loss at the end of a pipe's life")),
    ),
    *(FIRST, INBL, EXCESS, EQUIVALENT),
)
YEARLY = {
    "mains": Field("mains_m3y", tr("Reported bursts on mains"), "m³/year", decimals=0),
    "services": Field("services_m3y", tr("Reported bursts on services"), "m³/year", decimals=0),
    "unreported": Field("unreported_m3y", tr("Unreported bursts"), "m³/year", decimals=0),
}
PARTS = {"billed": BILLED, "unbilled": UNBILLED, "apparent": APPARENT, "background": BACKGROUND, "bursts": BURSTS}
INPUT = Field("input_m3y", tr("Input, from the bottom up"), "m³/year", decimals=0)
LOSSES_PCT = _share("losses", tr("Losses as a share of the input"))
METERED = _daily("metered", tr("Metered input"))
METER_GAP = _share("meter_gap", tr("Metered input against the bottom-up one"))
FASTER = Field("faster_repair_m3y", tr("Saving from faster repair"), "m³/year", decimals=0)
ZONE_FIELDS = (
    *(ZONE, MAINS, CONNECTIONS, *NIGHT_STEPS, *YEARLY.values(), *PARTS.values(), REAL, REAL_MARGIN, INPUT),
    *(_share(name, tr("{part}: share of the input", part=field.label)) for name, field in PARTS.items()),
    *(LOSSES_PCT, METERED, METER_GAP, *reconciliation.FIELDS, CAUTION, FASTER),
)
FOR_BALANCE = (ZONE, REAL, REAL_MARGIN)

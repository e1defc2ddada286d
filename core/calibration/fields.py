"""The columns of a calibration's tables."""

from __future__ import annotations

from ..fields import Field, text_field
from ..network.schema import ID
from ..text import tr

DETERMINED, WEAK, UNDETERMINED, AT_LIMIT, NOT_ADDED = "determined", "weak", "undetermined", "at limit", "not added"
#: Kinds of value that are found, or read from the logs, rather than fitted.
SHUT_VALVE, THROTTLED_VALVE = "shut valve", "throttled valve"
SOURCE_HEAD, VALVE_SETTING = "source head", "valve setting"

UNIT = text_field("unit", tr("Unit"))
KIND = text_field("kind", tr("Kind"))
PARAMETER_FIELDS = (
    KIND,
    text_field("group", tr("Group, zone, valve or logger")),
    UNIT,
    Field("before", tr("Before"), decimals=3),
    Field("after", tr("After"), decimals=3),
    Field("margin", tr("95 % margin"), decimals=3),
    text_field("status", tr("Status")),
    text_field("confused_with", tr("Hard to tell from")),
)
RMSE = Field("rmse_m", tr("Pressure error, held back"), "m", decimals=3)
RESIDUAL_FIELDS = (
    ID,
    KIND,
    UNIT,
    Field("readings", tr("Readings compared"), kind="integer"),
    Field("before", tr("Error before, held back"), decimals=3),
    Field("after", tr("Error after, held back"), decimals=3),
    Field("fitted", tr("Error after, times fitted"), decimals=3),
    Field("offset_m", tr("Reads too high by"), "m", decimals=3),
    RMSE,
)
SERIES_FIELDS = (
    ID,
    Field("time", tr("Time"), kind="datetime"),
    UNIT,
    Field("measured", tr("Reading"), decimals=3),
    Field("before", tr("Model before"), decimals=3),
    Field("after", tr("Model after, with the offset"), decimals=3),
    Field("residual", tr("Reading less model after"), decimals=3),
    Field("held_back", tr("Held back from the fit"), kind="boolean"),
)

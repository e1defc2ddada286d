"""The columns of a search's results."""

from __future__ import annotations

from ...fields import Field, text_field
from ...network.schema import LENGTH, ZONE
from ...text import tr

PIPE_ID = text_field("pipe_id", tr("Pipe"))
RANK = Field("rank", tr("Rank"), kind="integer")
PROBABILITY = Field("probability", tr("Probability of holding a leak"), decimals=3)
LEAK = Field("leak", tr("Leak"), kind="integer")
FLOW = Field("leak_lps", tr("Leak flow"), "L/s")
MARGIN = Field("margin_lps", tr("95 % margin of the flow"), "L/s")
LIKELIEST_PIPE = text_field("pipe_id", tr("Pipe to begin at"))
SEARCH_LENGTH = Field("length_m", tr("Main to search"), "m", decimals=0)
NOTE = text_field("note", tr("Note"))
STATUS = text_field("status", tr("Status: used or suspect"))
SINCE, UNTIL = text_field("since", tr("Began")), text_field("until", tr("Ended"))
USED, SUSPECT = "used", "suspect"

PIPE_FIELDS = (
    PIPE_ID,
    RANK,
    PROBABILITY,
    Field("leak", tr("In the search area of leak"), kind="integer"),
    LENGTH,
    ZONE,
)
AREA_FIELDS = (
    LEAK,
    FLOW,
    MARGIN,
    PROBABILITY,
    SEARCH_LENGTH,
    Field("pipes", tr("Pipes"), kind="integer"),
    Field("parts", tr("Separate parts"), kind="integer"),
    LIKELIEST_PIPE,
    ZONE,
    SINCE,
    UNTIL,
    text_field("log_next", tr("Hydrants or nodes to log next")),
    NOTE,
)
POINT_FIELDS = (
    LEAK,
    FLOW,
    MARGIN,
    PIPE_ID,
    Field("along_m", tr("Distance from the pipe's start"), "m", decimals=0),
    text_field("node_id", tr("Nearest node")),
    SINCE,
    UNTIL,
)
INSTRUMENT_FIELDS = (
    text_field("id", tr("Instrument")),
    text_field("kind", tr("Measures")),
    Field("change", tr("Change"), decimals=3),
    Field("explained", tr("Change that the leaks explain"), decimals=3),
    text_field("unit", tr("Unit")),
    Field("leak_index", tr("Fall in pressure as a share of the largest"), "%", decimals=1),
    STATUS,
)
CANDIDATE_FIELDS = (
    RANK,
    text_field("nodes", tr("Leaking nodes")),
    Field("mismatch_pct", tr("Worst ratio's distance from the measured one"), "%"),
)

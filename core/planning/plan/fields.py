"""The columns of a plan and of its jobs."""

from __future__ import annotations

from ...fields import Field, text_field
from ...network.schema import ZONE
from ...text import tr

SURVEY, PRESSURE, RENEWAL, METERS = "survey", "pressure", "renewal", "meters"
ACTIONS = {
    SURVEY: tr("Leak survey"),
    PRESSURE: tr("Pressure management"),
    RENEWAL: tr("Pipe renewal"),
    METERS: tr("Customer meters"),
}

RANK = Field("rank", tr("Rank"), kind="integer")
ACTION = text_field("action", tr("Action"))
TASK = text_field("task", tr("What to do"))
COST = Field("cost", tr("Cost"), decimals=0)
SAVING = Field("saving_m3d", tr("Water saved"), "m³/day", decimals=1)
ALONE = Field("alone_m3d", tr("Water saved if done alone"), "m³/day", decimals=1)
UPKEEP = Field("upkeep_year", tr("Upkeep a year"), decimals=0)
BENEFIT = Field("benefit_year", tr("Gain a year, after upkeep"), decimals=0)
PAYBACK = Field("payback_years", tr("Pays back in"), "years", decimals=1)
PAYS = Field("pays", tr("Pays, with interest"), kind="boolean")
SPENT = Field("total_cost", tr("Money spent"), decimals=0)
SAVED = Field("total_saving_m3d", tr("Water saved so far"), "m³/day", decimals=1)
LENGTH = Field("length_m", tr("Length"), "m", decimals=0)
BREAKS = Field("breaks_per_year", tr("Breaks avoided a year"))
PIPES = text_field("pipe_ids", tr("Pipes"))
ACTION_FIELDS = (
    *(RANK, ACTION, ZONE, TASK, COST, SAVING, ALONE, BENEFIT, UPKEEP, PAYBACK, PAYS, SPENT, SAVED),
    *(LENGTH, BREAKS, PIPES),
)

TO_DO, DONE = "to do", "done"
STATUSES = {TO_DO: tr("To do"), DONE: tr("Done"), "nothing found": tr("Nothing found")}
JOB = text_field("job", tr("Job"))
GIVEN_TO_CREW = (
    *(JOB, ACTION, ZONE, TASK, PIPES),
    *(Field("latitude", tr("Latitude"), decimals=6), Field("longitude", tr("Longitude"), decimals=6)),
)
FILLED_BY_CREW = (
    text_field("status", tr("Status")),
    Field("date", tr("Date finished"), kind="date"),
    Field("flow_lps", tr("Flow of the leaks mended"), "L/s"),
    text_field("crew", tr("Crew")),
    text_field("notes", tr("Notes")),
)
JOB_FIELDS = (*GIVEN_TO_CREW, *FILLED_BY_CREW)

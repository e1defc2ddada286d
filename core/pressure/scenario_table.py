"""The table of scenarios: a row for each piece of work, and one scenario for all rows of one name."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..fields import Field, text_field
from ..progress import Progress
from ..tables.quantities import HEAD, PERCENT, Column, read_columns, read_text, refuse, row_problems
from ..tables.reader import Table
from ..tables.units import DIAMETER_UNITS
from ..text import tr

SCENARIO = text_field("scenario", tr("Scenario"))
ACTION = text_field("action", tr("Action"))
ELEMENT = text_field("element", tr("Valve, pipe or source"))
VALUE = Field("value_m", tr("Setting"), "m")
SCHEDULE = text_field("schedule", tr("Schedule (time=m)"))
INLET = text_field("inlet_node", tr("Inlet node"))
CAPITAL = Field("capital_cost", tr("Capital cost"), decimals=0)
YEARLY = Field("yearly_cost", tr("Yearly cost"), decimals=0)
#: What the optimiser writes, so that its results can be read back.
WORK_FIELDS = (SCENARIO, ACTION, ELEMENT, VALUE, SCHEDULE, INLET, CAPITAL, YEARLY)
VALVE_ID = text_field("id", tr("Id in the new model"))
PRESENT = Field("present_m", tr("Present setting"), "m")
FLOW = Field("flow_lps", tr("Mean flow"), "L/s")

_TEXTS = ("schedule", "to_pipe", "inlet_node")
_NUMBERS = (
    Column("value", HEAD, lowest=-np.inf),
    Column("diameter", DIAMETER_UNITS, above_zero=True),
    Column("roughness", above_zero=True),
    Column("leakage_kept", PERCENT, highest=100),
    Column("share", PERCENT, highest=100, above_zero=True),
    Column("capital_cost"),
    Column("yearly_cost", lowest=-np.inf),
)
_REMARKS = ("note", "notes", "comment", "description", "fid", VALVE_ID.name, PRESENT.name, FLOW.name)
HEADERS = (*_TEXTS, *(column.header for column in _NUMBERS))


@dataclass(frozen=True)
class Work:
    """Empty text is "", an empty number NaN."""

    row: int
    action: str
    element: str = ""
    value_m: float = np.nan
    schedule: str = ""
    #: m in one unit of the schedule's settings.
    schedule_unit_m: float = 1.0
    to_pipe: str = ""
    inlet_node: str = ""
    diameter_mm: float = np.nan
    roughness: float = np.nan
    leakage_kept_pct: float = np.nan
    #: In the model's CRS. It picks the elements where `element` is empty.
    shape: Any = None
    share_pct: float = np.nan


@dataclass(frozen=True)
class Scenario:
    name: str
    works: tuple[Work, ...]
    capital_cost: float = 0.0
    yearly_cost: float = 0.0

    @property
    def tanks(self) -> tuple[str, float]:
        """The position of the household tanks that it fits, and the share of customers who get one."""
        own = [work for work in self.works if work.action == "tanks"]
        return (
            (own[0].element.casefold() or "roof", float(np.nan_to_num(own[0].share_pct / 100, nan=1)))
            if own
            else ("", 0)
        )


def read_scenarios(table: Table, progress: Progress, shapes: Mapping[int, Any] | None = None) -> list[Scenario]:
    """`shapes` holds each row's geometry, where the table is a layer."""
    headers = {
        "scenario": table.require("scenario", "name"),
        "action": table.require("action"),
        "element": table.find("element", "element_id", "id"),
        **{name: table.find(name) for name in _TEXTS},
    }
    numbers = read_columns(table, _NUMBERS, progress, [*headers.values(), *map(table.find, _REMARKS)])
    texts = pd.DataFrame({name: read_text(table, header) for name, header in headers.items()})
    problems = row_problems(texts.scenario == "", tr("the scenario has no name. Repeat the name on each of its rows."))
    schedule_unit_m = _schedule_unit_m(table, headers["schedule"])
    if np.isnan(schedule_unit_m) and (texts.schedule != "").any():
        problems.append(tr("Give the schedule's unit in its column name, as in schedule_m or schedule_psi."))
    refuse(table, problems)

    def work(row: int) -> Work:
        text, number = texts.loc[row], numbers.loc[row]
        return Work(
            row,
            re.sub(r"[\s_-]+(?:prv|valve|pipe|source)s?$", "", text.action.casefold()),
            text.element,
            number.value,
            text.schedule,
            schedule_unit_m,
            text.to_pipe,
            text.inlet_node,
            number.diameter,
            number.roughness,
            number.leakage_kept,
            (shapes or {}).get(row),
            number.share,
        )

    return [
        Scenario(name, tuple(map(work, rows.index)), float(rows.capital_cost.sum()), float(rows.yearly_cost.sum()))
        for name, rows in numbers.groupby(_one_spelling(texts.scenario, progress), sort=False)
    ]


def _one_spelling(names: pd.Series, progress: Progress) -> pd.Series:
    """A slip of case or spacing must not split a scenario, and so drop some of its work and costs."""
    keys = names.map(lambda name: " ".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip("."))
    first = names.groupby(keys).transform("first")
    for name, taken in zip(names[names != first], first[names != first]):
        progress.notify(
            "scenario-name-matched", tr("'{name}' is taken to be the scenario '{taken}'.", name=name, taken=taken)
        )
    return first


def _schedule_unit_m(table: Table, header: str | None) -> float:
    """A schedule with no unit of its own is in m, unless fixed settings are not: then it could be either."""
    if header and table.unit(header):
        return HEAD.get(table.unit(header), np.nan)
    units = {table.unit(column) for column in table.columns if table.name(column).casefold() == "value"}
    return 1.0 if units <= {"m"} else np.nan

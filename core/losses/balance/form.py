"""The balance as a numbered form of 70 rows, to be filled in and read back.

It follows the form of Iran's water-balance guide. Each row stands for a column of the balance's table, and any other
column may follow as a further row under its own name.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from ...estimate import margin_name
from ...fields import Field, text_field
from ...progress import Progress
from ...tables import quantities as c
from ...tables.column_numbers import read_numbers
from ...tables.headers import snake
from ...tables.reader import Table, table_of
from ...text import listing, tr
from ..apparent.fields import GROUPS as SURVEYED
from ..grades import MARGINS_PCT, grade_name
from .derived import bottom_up, derived
from .fields import VOLUMES
from .reading import bulk_meters, columns_for
from .volumes import itemised_unmetered

if TYPE_CHECKING:
    from .audit import Audit


@dataclass(frozen=True)
class Line:
    #: A column of the table; or, behind "=", a figure that is only worked out.
    name: str
    label: str
    how: str = ""
    unit: str = "m³"


def _source(name: str, label: str) -> tuple[Line, Line]:
    error = tr("What its meter missed; negative if it reads high")
    return Line(f"source_{name}", label), Line(f"correction_{name}", tr("{source}: meter error", source=label), error)


def _items(total: str, **labels: str) -> list[Line]:
    return [Line(f"{total}_{name}", label) for name, label in labels.items()]


def _sum(rows: str) -> str:
    return tr("Rows {rows}. Enter it only in place of them.", rows=rows)


_EVENTS = tr("Count × flow × duration")
_NIGHT = tr("Count × flow × duration, with hidden leaks; or its share of the night leakage")
_LINES = (
    Line("mains", tr("Length of trunk and distribution mains"), unit="km"),
    Line("population", tr("People served"), unit=""),
    Line("connections_homes", tr("Connections to homes"), unit=""),
    Line("connections_trade", tr("Connections to trade and industry"), unit=""),
    Line("hydrants", tr("Hydrants"), unit=""),
    Line("pressure", tr("Average pressure"), unit="m"),
    *_source("wells", tr("Wells")),
    *_source("qanats", tr("Qanats")),
    *_source("springs", tr("Springs")),
    *_source("bought", tr("Treated water bought")),
    *_source("works", tr("Intake of treatment works")),
    *_source("other", tr("Other sources")),
    Line("correction_storage", tr("Taken from storage"), tr("Negative if the reservoirs ended fuller")),
    Line("=corrections", tr("All corrections"), "8 + 10 + … + 18 + 19"),
    Line("=sources", tr("All sources, as read"), "7 + 9 + … + 17"),
    Line("supplied", tr("Water supplied"), _sum("20 + 21")),
    *_items(
        "billed_metered",
        homes=tr("Billed and metered: homes"),
        trade=tr("Billed and metered: trade and industry"),
        other=tr("Billed and metered: others"),
        adjustments=tr("Corrections to readings and bills (±)"),
        pending=tr("Read, but with no bill issued yet"),
    ),
    Line("billed_metered", tr("Billed metered use"), _sum("23-27")),
    *_items(
        "billed_unmetered",
        customers=tr("Billed without a meter: customers"),
        average=tr("Billed at an average use"),
        institutions=tr("Billed without a meter: institutions"),
        broken=tr("Billed by estimate: broken meters"),
        zero=tr("Billed by estimate: meters that show no use"),
        legalised=tr("Back bills of connections made legal"),
        tankers=tr("Sold by tanker"),
        damage=tr("Charged to those who damaged pipes"),
        municipal=tr("Set off against the municipality's charges"),
        other=tr("Billed by estimate: others"),
    ),
    Line("billed_unmetered", tr("Billed unmetered use"), _sum("29-38")),
    Line("=nrw", tr("Non-revenue water"), "22 − 28 − 39"),
    *_items(
        "unbilled_metered",
        allowance=tr("Metered, within a free allowance"),
        public=tr("Metered, free: the utility and public buildings"),
        hydrants=tr("Metered, free: hydrants and standpipes"),
        other=tr("Metered, free: others"),
    ),
    Line("unbilled_metered", tr("Unbilled metered use"), _sum("41-44")),
    Line("flushing", tr("Flushing mains, reservoirs and filters")),
    Line("sewer_cleaning", tr("Cleaning sewers")),
    Line("fire_fighting", tr("Fire fighting")),
    Line("public_use", tr("Unmetered, free: the utility, public buildings and parks")),
    Line("other_unmetered", tr("Unmetered, free: others")),
    Line("unbilled_unmetered", tr("Unbilled unmetered use, itemised"), _sum("46-50")),
    Line("=usual", tr("Unbilled unmetered use, by default"), tr("UNBILLED_PCT of row 22")),
    Line("=unmetered", tr("Unbilled unmetered use, as counted"), tr("Row 51 or 52, by UNBILLED_RULE")),
    Line("=losses", tr("Water losses"), "40 − 45 − 53"),
    Line("unauthorised", tr("Unauthorised use"), tr("Count × mean use. If empty, UNAUTHORISED_PCT of row 22.")),
    Line("data_error_zero_billed", tr("Active accounts billed zero"), tr("Count × mean use")),
    Line("data_error_unregistered", tr("Connections missing from billing"), tr("Count × mean use")),
    Line("data_error_human", tr("Reading and entry errors"), tr("A share of billed use")),
    Line("meter_error_low_flow", tr("Flow below the meters' start"), tr("As Apparent losses works it out")),
    Line("meter_error_inaccuracy", tr("Meter inaccuracy"), tr("Tested error × billed use")),
    Line("meter_error_broken", tr("Broken meters"), tr("Expected less recorded use")),
    Line("apparent", tr("Apparent losses"), _sum("55-61")),
    Line("=real", tr("Real losses by balance"), "54 − 62"),
    Line("overflow", tr("Reservoir overflow"), _EVENTS),
    Line("reservoir", tr("Reservoir leakage"), tr("From a drop test")),
    Line("trunk_leak", tr("Leakage from trunk mains"), _EVENTS),
    Line("mains_leak", tr("Leakage from mains"), _NIGHT),
    Line("services_leak", tr("Leakage from services"), _NIGHT),
    Line("components", tr("Real losses by components"), _sum("64-68")),
    Line("=best", tr("Real losses: the final figure"), tr("Rows 63 and 69 and any night flow, weighed together")),
)
LINES = {
    "zone": Line("zone", tr("Zone or system"), unit=""),
    "period": Line("period", tr("Name of the period"), unit=""),
    "start": Line("start", tr("First day"), tr("Such as 2024-03-20"), ""),
    "days": Line("days", tr("Days in the period"), tr("Needed. All volumes cover these days."), ""),
    "author": Line("", tr("Filled in by, and when"), unit=""),
    **{str(number): line for number, line in enumerate(_LINES, 1)},
    "exported": Line("exported", tr("Water exported"), tr("Comes off row 22")),
    "private_pipe": Line("private_pipe", tr("Private pipe up to the meters"), unit="km"),
    "supply_hours": Line("supply_hours", tr("Hours of supply a day"), unit=""),
    "night_flow": Line("night_flow", tr("Real losses by night flow")),
    "tariff": Line("tariff", tr("Tariff"), unit="per m³"),
    "production_cost": Line("production_cost", tr("Cost of producing water"), unit="per m³"),
}
_TEXTS = ("zone", "period", "start")
_CELLS = ("value", "margin_pct", "grade")


def is_form(table: Table) -> bool:
    return {"row", "value"} <= set(map(snake, table.columns))


def form_as_table(form: Table, progress: Progress) -> Table:
    """The balance's table, with a row for each column of values: `value`, `value_2` and so on."""
    headers = {snake(header): header for header in form.columns}
    keys = c.read_text(form, headers["row"]).str.casefold()
    units = c.read_text(form, headers.get("unit")).map(snake)
    c.refuse(form, c.row_problems(keys.duplicated() & (keys != ""), tr("the form already has this row.")))
    records, problems, ignored = [], [], set()
    for ending in (name[5:] for name in headers if re.fullmatch(r"value(_\d+)?", name)):
        value, margin, grade = (headers.get(cell + ending) for cell in _CELLS)
        texts, record = c.read_text(form, value), {}
        numbers = _numbers(form, str(value), ~keys.isin([*_TEXTS, "author"]))
        margins = form.numbers(margin) if margin else pd.Series(np.nan, form.rows)
        grades = c.read_text(form, grade)
        unknown = (texts != "") & ~keys.isin(LINES) & ~keys.str.contains("[a-z]")
        problems += c.row_problems(unknown, tr("give the form's row number, from 1 to 70, or a column's name."))
        for row, key in keys[~unknown & (keys != "")].items():
            line = LINES.get(key, Line(key, "", unit=""))
            if line.name.startswith("="):
                ignored |= {key} if texts[row] else set()
            elif key in _TEXTS:
                record[key] = texts[row]
            elif line.name:
                header = f"{line.name}_{units[row] or snake(line.unit)}".rstrip("_")
                cells = {header: numbers[row], margin_name(line.name): margins[row], grade_name(line.name): grades[row]}
                record.update({name: cell for name, cell in cells.items() if pd.notna(cell) and cell != ""})
        if record.keys() - set(_TEXTS):
            records.append(record)
    if not records:
        problems.append(tr("The form is empty. Fill in its column value."))
    c.refuse(form, problems)
    if ignored:
        text = tr(
            "Rows {rows} of the form are worked out, so their values were not used.", rows=listing(sorted(ignored))
        )
        progress.notify("form-rows-unused", text)
    names = list(dict.fromkeys(name for record in records for name in record))
    label = tr("{path} (a row here is a column of values)", path=form.source.name)
    return table_of(label, names, ([record.get(name) for name in names] for record in records), form.options, progress)


def _numbers(form: Table, header: str, numeric: pd.Series) -> pd.Series:
    cells = form.column(header)
    # Names and dates share the column. The last word, an empty one, takes their place.
    used = np.isin(np.arange(len(cells.words)), cells.codes[numeric.to_numpy()])
    cells = replace(
        cells,
        codes=np.where(numeric, cells.codes, len(cells.words)),
        words=np.append(np.where(used, cells.words, ""), ""),
        is_stored_number=np.append(cells.is_stored_number & used, False),
    )
    return read_numbers(cells, form.options.decimal, lambda: "")


def filled_form(audit: Audit | None) -> tuple[pd.DataFrame, list[Field]]:
    """The inputs and results of each zone and period side by side; a blank form for None."""
    lines = dict(LINES)
    rows = pd.DataFrame(index=[0]) if audit is None else audit.rows
    results = pd.DataFrame(index=[0]) if audit is None else _results(audit)
    named = {line.name for line in lines.values()}
    for column in columns_for(rows.columns) if audit else ():
        if column.name not in named and rows[[column.name, margin_name(column.name)]].notna().any(axis=None):
            label = VOLUMES[column.name].label if column.name in VOLUMES else ""
            lines[column.name] = Line(column.name, label, unit=next(iter(column.units)))
    table = {
        "row": list(lines),
        "item": [line.label for line in lines.values()],
        "unit": [line.unit for line in lines.values()],
    }
    fields = [text_field(name, name) for name in table]
    for place, (number, row) in enumerate(rows.iterrows(), 1):
        ending, names = f"_{place}" if place > 1 else "", [line.name for line in lines.values()]
        grades = [row.get(grade_name(name)) for name in names]
        margins = [row.get(margin_name(name)) for name in names]
        own = {
            "value": [row.get(name) for name in names],
            # A margin that only repeats its grade's would outlast a change of grade.
            "margin_pct": [None if MARGINS_PCT.get(grade) == pct else pct for grade, pct in zip(grades, margins)],
            "grade": grades,
            "result": [results.loc[number].get(name.lstrip("=")) for name in names],
        }
        table.update({name + ending: values for name, values in own.items()})
        fields += [Field(name + ending, name, kind="text" if name == "grade" else "number") for name in own]
    table["how"] = [line.how for line in lines.values()]
    return pd.DataFrame(table, dtype=object), [*fields, text_field("how", "how")]


def _results(audit: Audit) -> pd.DataFrame:
    rows, results = derived(audit.rows), audit.by_balance
    counted = ("supplied", "billed_metered", "billed_unmetered", "unbilled_metered", "apparent")
    inflows = rows[[name for name, sign in bulk_meters(rows).items() if sign > 0]].sum(axis=1, min_count=1)
    exports = rows[[name for name, sign in bulk_meters(rows).items() if sign < 0]].sum(axis=1)
    own = bottom_up(rows)
    return pd.DataFrame(
        {
            **{name: results[f"{name}_m3"] for name in (*counted, "nrw", "losses", "real", *SURVEYED)},
            **{f"{line}_{part}": rows.get(f"surveyed_{part}") for line, own in SURVEYED.items() for part in own},
            "sources": inflows,
            "corrections": results.supplied_m3 - inflows + exports,
            "unbilled_unmetered": itemised_unmetered(rows),
            "usual": results.supplied_m3 * audit.settings.unbilled_pct / 100,
            "unmetered": results.unbilled_unmetered_m3,
            **{asset if asset in rows and asset != "mains" else f"{asset}_leak": own[asset] for asset in own},
            "components": rows.components.fillna(own.sum(axis=1, min_count=1)),
            "best": (audit.results.best_m3d * rows.days).fillna(results.real_m3),
        }
    )

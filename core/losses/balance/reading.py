"""The balance's input table."""

from __future__ import annotations

import re

import pandas as pd

from ...progress import Progress
from ...tables import quantities as c
from ...tables.headers import snake
from ...tables.names import ZONE_HEADERS, one_spelling
from ...tables.quantities import Column, row_problems
from ...tables.reader import Table
from ...tables.zone_rows import notify_zones
from ...text import tr

#: Each group's total may be given with its parts, or in their place.
GROUPS = {
    "billed": ("billed_metered", "billed_unmetered"),
    "unbilled": ("unbilled_metered", "unbilled_unmetered"),
    "apparent": ("unauthorised", "meter_error", "data_error"),
}
UNMETERED_ITEMS = ("flushing", "fire_fighting", "public_use")
STORAGE_EVENTS = ("reservoir", "overflow")
REPAIRS = ("trunk", "mains", "services")
#: What one m³ through each kind of bulk meter adds to the supply.
METER_SIGNS = {"source": 1, "import": 1, "export": -1}
_METER_TOTALS = ("sources", "imported", "exported")
_METER = re.compile(r"(source|import|export)(s|ed)?(_.+)?")
_VOLUMES = (
    *("supplied", "billed", *GROUPS["billed"], "unbilled", *GROUPS["unbilled"], *UNMETERED_ITEMS, "unauthorised"),
    *("uarl", "night_flow", "components", *STORAGE_EVENTS),
)
_SIGNED_VOLUMES = ("correction", "storage_increase", "apparent", "meter_error", "data_error")
COLUMNS = (
    Column("days", above_zero=True),
    *(Column(name, c.VOLUME) for name in _VOLUMES),
    *(Column(name, c.VOLUME, -float("inf")) for name in _SIGNED_VOLUMES),
    *(Column(name, c.PERCENT, -50, 90) for name in ("supplied_under", "meter_under")),
    Column("mains", c.LENGTH),
    Column("connections"),
    Column("private_pipe", c.LENGTH),
    Column("pressure", c.HEAD, highest=400),
    Column("supply_hours", highest=24, above_zero=True),
    Column("tariff", c.PRICE),
    Column("production_cost", c.PRICE),
    *(
        Column(f"{asset}_{what}", units)
        for asset in (*STORAGE_EVENTS, *REPAIRS)
        for what, units in (("count", c.PLAIN), ("flow", c.FLOW), ("duration", c.HOURS))
    ),
)


def read_balance(table: Table, progress: Progress) -> pd.DataFrame:
    """One row a zone and period, in m³, km, m, L/s and hours."""
    zone, period, start = table.find(*ZONE_HEADERS), table.find("period", "year"), table.find("start")
    meters = [
        column
        for name in _meter_names(table)
        for column in (Column(name, c.VOLUME), Column(f"{name}_under", c.PERCENT, -50, 90))
    ]
    rows = c.read_columns(table, [*COLUMNS, *meters], progress, (zone, period, start))
    starts = table.dates(start) if start else pd.Series(pd.NaT, index=rows.index, dtype="datetime64[ns]")
    written = c.read_zone_column(table, zone)
    rows = rows.assign(zone=one_spelling(written), period=c.read_text(table, period), start=starts)
    text = tr("The zone's name is spelt in several ways, which are taken as one.")
    notify_zones(progress, "zone-respelt", rows.zone[rows.zone != written], text)
    c.refuse(table, _problems(rows))
    return rows


def bulk_meters(rows: pd.DataFrame) -> dict[str, int]:
    """The columns that hold a source, an import or an export, and the sign of each."""
    return {name: METER_SIGNS[name[:6]] for name in rows.columns if _METER.fullmatch(name) and f"{name}_under" in rows}


def _meter_names(table: Table) -> list[str]:
    units = sorted({snake(unit) for unit in (*c.VOLUME, *c.DAILY)} | {"m3h", "m3d"}, key=len, reverse=True)
    names = list(_METER_TOTALS)
    for header in map(snake, table.columns):
        name = next((header[: -len(unit) - 1] for unit in units if header.endswith(f"_{unit}")), "")
        if _METER.fullmatch(name):
            names.append(name)
    return list(dict.fromkeys(names))


def _problems(rows: pd.DataFrame) -> list[str]:
    inflows = [name for name, sign in bulk_meters(rows).items() if sign > 0]
    problems = [
        *row_problems(rows.days.isna(), tr("give days, the length of the period.")),
        *row_problems(
            rows[["supplied", *inflows]].isna().all(axis=1), tr("give supplied_m3, or sources_m3 and imported_m3.")
        ),
        *row_problems(
            rows[["billed", *GROUPS["billed"]]].isna().all(axis=1),
            tr("give billed_metered_m3 or billed_unmetered_m3; write 0 if nothing was billed."),
        ),
    ]
    for kind, total in zip(METER_SIGNS, _METER_TOTALS):
        items = [name for name in bulk_meters(rows) if name.startswith(kind) and name != total]
        both = rows[total].notna() & rows[items].notna().any(axis=1)
        problems += row_problems(both, tr("give {total} or its meters one by one, not both.", total=total))
    for total, parts in GROUPS.items():
        rest = rows[total] - rows[list(parts)].sum(axis=1)
        whole = rows[list(parts)].notna().all(axis=1)
        # Meter errors can be negative, so a part of the apparent losses may exceed their total.
        wrong = (rest.abs() > 1e-3 * rows[total].abs()) & (whole | ((rest < 0) & (total != "apparent")))
        problems += row_problems(wrong, tr("{total} is not the sum of its parts. Give one or the other.", total=total))
    for asset in (*STORAGE_EVENTS, *REPAIRS):
        given = rows[[f"{asset}_{what}" for what in ("count", "flow", "duration")]].notna()
        partial = given.any(axis=1) & ~given.all(axis=1) & (rows[f"{asset}_count"] != 0)
        problems += row_problems(
            partial, tr("give all of {asset}_count, {asset}_flow_lpm and {asset}_duration_h.", asset=asset)
        )
    return problems

"""The balance's input table."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np
import pandas as pd

from ...progress import Progress
from ...tables import quantities as c
from ...tables.headers import snake
from ...tables.names import ZONE_HEADERS, one_spelling
from ...tables.quantities import Column, row_problems
from ...tables.reader import Table
from ...tables.zone_rows import notify_zones
from ...text import listing, tr
from ..grades import read_graded
from ..settings import AREA_UNITS
from .derived import (
    BANDS,
    GROUPS,
    ITEMISED,
    REPAIRS,
    STAGES,
    STORAGE_EVENTS,
    derived,
    items,
    lost_m3,
    meter_factor,
    pumps,
    stems,
)

UNMETERED_ITEMS = ("flushing", "sewer_cleaning", "fire_fighting", "public_use", "other_unmetered")
#: What one m³ through each kind of bulk meter adds to the supply.
METER_SIGNS = {"source": 1, "import": 1, "export": -1}
_METER_TOTALS = ("sources", "imported", "exported")
_METER = re.compile(r"(source|import|export)(s|ed)?(_.+)?")
_FACTOR = re.compile(r"((?:supplied|source|import|export).*?)_((low|mid|high)_)?factor")
_ABOUT_METER = re.compile(r".*_(under|factor|(low|mid|high)_(hours|share))")
#: These end in part of a unit, not in an item's name.
_SCALED = re.compile(r".*_(thousands?|millions?|k|m|x?1(_?000)+|imp|imperial|uk|us)")
_PUMP = re.compile(r"(pump(?:_.+?)?)_(hours|rated_flow)")
_VOLUMES = (
    *("trunk_in", "trunk_out", *(f"{asset}_leak" for asset in REPAIRS)),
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
    *(Column(name) for name in ("connections", "population", "hydrants")),
    Column("private_pipe", c.LENGTH),
    Column("pressure", c.HEAD, highest=400),
    Column("supply_hours", highest=24, above_zero=True),
    *(Column(name, c.PRICE) for name in ("tariff", "production_cost", "unbilled_price")),
    Column("reservoir_area", AREA_UNITS),
    Column("reservoir_fall", {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}),
    Column("reservoir_test", c.HOURS, above_zero=True),
    *(Column(f"{asset}_{what}", c.HOURS) for asset in REPAIRS for what in (*STAGES, "target")),
    *(
        Column(f"{asset}_{what}", units)
        for asset in (*STORAGE_EVENTS, *REPAIRS)
        for what, units in (("count", c.PLAIN), ("flow", c.FLOW), ("duration", c.HOURS))
    ),
)


def read_balance(table: Table, progress: Progress) -> pd.DataFrame:
    """One row a zone and period, in m³, km, m, L/s and hours."""
    zone, period, start = table.find(*ZONE_HEADERS), table.find("period", "year"), table.find("start")
    rows = read_graded(table, columns_for(_own_names(table)), progress, (zone, period, start)).copy()
    starts = table.dates(start) if start else pd.Series(pd.NaT, index=rows.index, dtype="datetime64[ns]")
    written = c.read_zone_column(table, zone)
    rows = rows.assign(zone=one_spelling(written), period=c.read_text(table, period), start=starts)
    text = tr("The zone's name is spelt in several ways, which are taken as one.")
    notify_zones(progress, "zone-respelt", rows.zone[rows.zone != written], text)
    c.refuse(table, _derivation_problems(rows))
    for total in ITEMISED:
        differs = (rows[total] - rows[items(rows, total)].sum(axis=1, min_count=1)).abs() > 1e-3 * rows[total].abs()
        text = tr("The items of {total} do not add up to the total given, which was used.", total=total)
        if summed := [name for name in items(rows, total) if (rows[name].notna() & rows[total].isna()).any()]:
            said = tr("{total} is the sum of {names}.", total=total, names=listing(summed, 10))
            progress.notify("items-summed", said, "info")
        notify_zones(progress, "items-differ", rows.zone[differs], text)
    return rows


def bulk_meters(rows: pd.DataFrame) -> dict[str, int]:
    """The columns that hold a source, an import or an export, and the sign of each."""
    return {name: METER_SIGNS[name[:6]] for name in rows.columns if _METER.fullmatch(name) and f"{name}_under" in rows}


def columns_for(names: Iterable[str]) -> list[Column]:
    """`COLUMNS`, and those of the meters, pumps and items among these names of volumes and other inputs."""
    columns = {column.name: column for column in COLUMNS}
    names = [name for name in names if not re.search("_(margin_pct|grade)$", name)]
    tested = {found[1] for name in names if (found := _FACTOR.fullmatch(name))}
    more = [column for name in names if (found := _PUMP.fullmatch(name)) for column in _pump_columns(found[1])]
    for name in dict.fromkeys(["supplied", *_METER_TOTALS, *names, *(column.name for column in more)]):
        total = next((total for total in ITEMISED if name.startswith(f"{total}_")), "")
        if total:
            more.append(replace(columns[total], name=name, lowest=0 if total == "connections" else -np.inf))
            more += [Column(name.replace(total, "tariff", 1), c.PRICE)] if total == "meter_error" else []
        elif (name == "supplied" or _METER.fullmatch(name)) and not _ABOUT_METER.fullmatch(name):
            more += [Column(name, c.VOLUME), Column(f"{name}_under", c.PERCENT, -50, 90)]
            more += _factor_columns(name) if name in tested else []
    return list({**{column.name: column for column in more}, **columns}.values())


def _factor_columns(meter: str) -> list[Column]:
    return [
        *(Column(f"{meter}_{band}factor", lowest=0.2, highest=5) for band in ("", *(f"{band}_" for band in BANDS))),
        *(Column(f"{meter}_{band}_hours", highest=24) for band in BANDS),
        *(Column(f"{meter}_{band}_share", c.PERCENT, highest=100) for band in BANDS),
    ]


def _pump_columns(pump: str) -> list[Column]:
    return [
        Column(f"source_{pump}", c.VOLUME),
        Column(f"{pump}_rated_flow", c.FLOW, above_zero=True),
        *(Column(f"{pump}_{what}", c.HEAD, above_zero=True) for what in ("head", "rated_head", "shutoff_head")),
        Column(f"{pump}_hours", highest=24),
    ]


def _own_names(table: Table) -> list[str]:
    """The names in the headers that may be of the user's own making, without their units."""
    units = sorted({snake(unit) for unit in (*c.VOLUME, *c.DAILY)} | {"m3h", "m3d"}, key=len, reverse=True)
    names = []
    for column in table.columns:
        header = f"{snake(table.name(column))}_m3" if table.unit(column) in c.VOLUME else snake(column)
        names += [header[: -len(unit) - 1] for unit in units if header.endswith(f"_{unit}")][:1]
        plain = (
            _FACTOR.fullmatch(header) or _PUMP.fullmatch(header) or re.fullmatch("connections_(homes|trade)", header)
        )
        names += [header] if plain else []
    return [name for name in names if not _SCALED.fullmatch(name)]


def _derivation_problems(rows: pd.DataFrame) -> list[str]:
    full, problems = derived(rows), []

    def unfinished(begun: list[str], result: pd.Series, text: str) -> None:
        problems.extend(row_problems(rows[begun].notna().any(axis=1) & result.isna(), text))

    for meter in stems(rows, "_low_factor"):
        begun = [column.name for column in _factor_columns(meter)]
        text = tr("give each of {meter}'s low, mid and high factors with its _hours or its _share_pct.", meter=meter)
        unfinished(begun, meter_factor(rows, meter), text)
        both = rows[f"{meter}_under"].notna() & meter_factor(rows, meter).notna()
        problems += row_problems(both, tr("give {meter}_under_pct or its factors, not both.", meter=meter))
    for pump in pumps(rows):
        text = tr(
            "give {pump}_hours, {pump}_rated_flow_m3h, {pump}_rated_head_m and {pump}_head_m. Both heads must be "
            "below the shut-off head.",
            pump=pump,
        )
        unfinished([column.name for column in _pump_columns(pump)], full[f"source_{pump}"], text)
    text = tr("a drop test needs reservoir_area_m2, reservoir_fall_mm and reservoir_test_h.")
    unfinished(["reservoir_area", "reservoir_fall", "reservoir_test"], full.reservoir, text)
    unfinished(["trunk_in", "trunk_out"], rows.trunk_in - rows.trunk_out, tr("give both trunk_in_m3 and trunk_out_m3."))
    for total in ITEMISED:
        own = rows[items(rows, total)].notna()
        twice = own.filter(regex="_(total|sum|all)$").any(axis=1) & (own.sum(axis=1) > 1)
        problems += row_problems(twice, tr("a total stands among the items of {total}. Remove it.", total=total))
    for asset in REPAIRS:
        stages = rows[[f"{asset}_{stage}" for stage in STAGES]].sum(axis=1, min_count=1)
        wrong = (stages - rows[f"{asset}_duration"]).abs() > 1e-3 * stages
        problems += row_problems(wrong, tr("{asset}_duration is not the sum of its stages.", asset=asset))
        text = tr("{asset}_target needs the count, flow and duration of repairs.", asset=asset)
        unfinished([f"{asset}_target"], lost_m3(full, asset), text)
    return problems + _problems(full)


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
        meters = [name for name in bulk_meters(rows) if name.startswith(kind) and name != total]
        both = rows[total].notna() & rows[meters].notna().any(axis=1)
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

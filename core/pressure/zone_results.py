"""Each zone's leakage, from a user's table or from the results of the loss algorithms."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..errors import InputError
from ..progress import Progress
from ..tables.headers import header_key
from ..tables.names import ZONE_HEADERS
from ..tables.quantities import (
    DAILY,
    HEAD,
    LENGTH,
    VOLUME,
    Column,
    Units,
    read_columns,
    read_text,
    read_zone_column,
    refuse,
    row_problems,
)
from ..tables.reader import Table
from ..tables.units import DAYS_PER_YEAR
from ..text import tr

_RATES = ("leakage", "real", "background", "reported", "uarl")


def _columns(rate_units: Units) -> list[Column]:
    return [
        # Balances and night flows can come out below zero.
        *(Column(name, rate_units, lowest=-np.inf if name in ("leakage", "real") else 0) for name in _RATES),
        Column("rise", {"m3d_per_day": 1.0, "m3d_per_year": 1 / DAYS_PER_YEAR}, lowest=-np.inf),
        Column("mains", LENGTH),
        Column("connections"),
        Column("pressure", HEAD),
        Column("supply_hours", above_zero=True, highest=24),
        Column("survey_cost", above_zero=True),
        Column("water_value", above_zero=True),
    ]


HEADERS = tuple(column.header for column in _columns(DAILY))


def read_zone_results(table: Table, progress: Progress) -> pd.DataFrame:
    """A row a zone, indexed as the table is, with its present `leakage` in m³/day and whatever else is known."""
    header = table.find(*ZONE_HEADERS, "name")
    # A balance gives volumes over its days.
    over_days = "days" in map(header_key, table.columns)
    columns = [Column("days", above_zero=True), *_columns(VOLUME)] if over_days else _columns(DAILY)
    computed = bool({"ili", "mnflps"} & set(map(header_key, table.columns)))
    others = _unwanted(table, columns) if computed else []
    zones = read_columns(table, columns, progress, [header, table.find("fid"), *others])
    if over_days:
        refuse(table, row_problems(zones["days"].isna(), tr("days is empty. Give the length of the period.")))
        zones[list(_RATES)] = zones[list(_RATES)].div(zones["days"], axis=0)
    zones["zone"] = read_text(table, header) if computed else read_zone_column(table, header)
    zones["zone"] = zones["zone"].replace("", tr("(no name)"))
    zones["leakage"] = zones.leakage.fillna(zones["real"])
    if computed and (latest := table.find("latest")):
        zones = _latest(zones, read_text(table, latest), progress)
    if zones.leakage.isna().all():
        raise InputError(
            tr(
                "{path} gives no leakage. Use the zones of Analyse losses, Night flow or Water balance, or add a "
                "column leakage_m3d.",
                path=table.source,
            )
        )
    refuse(table, row_problems(zones["zone"].duplicated(), tr("the zone is listed twice. Keep one row a zone.")))
    return zones


def _unwanted(table: Table, columns: list[Column]) -> list[str]:
    """Other algorithms' outputs have many more columns, some named much like ours."""
    ours = {
        header_key(f"{column.name} {unit}")
        for column in columns
        for unit in (*column.units, *(DAILY if column.units is VOLUME else ()))
    }
    return [name for name in table.columns if header_key(name) not in ours]


def _latest(zones: pd.DataFrame, marks: pd.Series, progress: Progress) -> pd.DataFrame:
    earlier = ~marks.str.lower().isin(["1", "true", "t", "yes"]) & zones["zone"].duplicated(keep=False)
    if earlier.any():
        progress.info(tr("Each zone's last period is used; {count:,} earlier rows are not.", count=int(earlier.sum())))
    return zones[~earlier]

"""Tables of quantities, one row a zone or a test, whose headers end in their units."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..errors import InputError, raise_problems
from ..estimate import margin_name
from ..progress import Progress
from ..text import listing, tr
from .headers import header_key, split_header
from .reader import Table
from .units import HEAD_UNITS, HEADER_FLOW_UNITS, LENGTH_UNITS, M3D_PER_LPS, VOLUME_UNITS

Units = Mapping[str, float]

PLAIN: Units = {"": 1.0}
PERCENT: Units = {"pct": 1.0, "percent": 1.0}
VOLUME: Units = VOLUME_UNITS
LENGTH: Units = {**LENGTH_UNITS, "miles": LENGTH_UNITS["mi"]}
HEAD: Units = {unit: HEAD_UNITS[unit] for unit in ("m", "psi", "bar", "kPa", "ft")}
FLOW: Units = {"lps": 1.0, "lpm": 1 / 60, "lph": 1 / 3600, "lpd": 1 / 86400, **HEADER_FLOW_UNITS}
DAILY: Units = {"m3d": 1.0, **{unit: lps * M3D_PER_LPS for unit, lps in FLOW.items()}}
HOURS: Units = {"h": 1.0, "min": 1 / 60, "days": 24.0, "hours": 1.0, "d": 24.0}
PRICE: Units = {f"per_{unit}": 1 / m3 for unit, m3 in VOLUME_UNITS.items()}

#: A header this like a known one is a slip of the pen, not a column of the user's own.
_ALIKE = 0.88


@dataclass(frozen=True)
class Column:
    name: str
    #: The first is the unit that values are converted to.
    units: Units = field(default_factory=lambda: PLAIN)
    lowest: float = 0.0
    highest: float = np.inf
    above_zero: bool = False

    @property
    def header(self) -> str:
        return f"{self.name}_{next(iter(self.units))}".rstrip("_")


def read_columns(
    table: Table, columns: Sequence[Column], progress: Progress, others: Iterable[str | None] = ()
) -> pd.DataFrame:
    """Each column and its margin by name, NaN where empty, indexed by the file's row numbers.

    A volume may be given as a flow, over the row's `days`. `others` are headers that the caller reads itself.
    """
    known = _headers(columns)
    own = [header for header in table.columns if header not in set(others)]
    # Any spelling of a unit serves: "litres" for L.
    keys = {h: key if (key := header_key(h)) in known else header_key(" ".join(split_header(h))) for h in own}
    problems = _strangers([header for header in own if keys[header] not in known], known, table, progress)
    values = blank(columns, table.rows)
    # Flows come last, when the days are known.
    for header in sorted((h for h in own if keys[h] in known), key=lambda h: known[keys[h]][2]):
        column, factor, daily = known[keys[header]]
        numbers = table.numbers(header)
        scaled = numbers * factor * (values["days"] if daily else 1.0)
        problems += _out_of_range(header, column, numbers, numbers * factor)
        twice = numbers.notna() & values[column.name].notna() & ~np.isclose(scaled, values[column.name], rtol=1e-3)
        problems += row_problems(twice, tr("{column} differs from the same figure in another column.", column=header))
        no_days = numbers.notna() & scaled.isna()
        problems += row_problems(no_days, tr("{column} is a flow, so give the days as well.", column=header))
        values[column.name] = values[column.name].fillna(scaled)
    refuse(table, problems)
    return values


def blank(columns: Sequence[Column], index: Iterable[object]) -> pd.DataFrame:
    """As `read_columns` gives it, with nothing known."""
    return pd.DataFrame(np.nan, index, [name for each in columns for name in (each.name, margin_name(each.name))])


def read_text(table: Table, header: str | None) -> pd.Series:
    if header is None:
        return pd.Series("", index=table.rows, dtype=object)
    return table.text(header)


def read_zone_column(table: Table, header: str | None) -> pd.Series:
    """A table of one row needs no name for its zone."""
    zones = read_text(table, header)
    if len(table) > 1 and header is None:
        raise InputError(tr("{path} has several rows, so it needs a column named zone.", path=table.source))
    if len(table) > 1:
        refuse(table, row_problems(zones == "", tr("the zone has no name.")))
    return zones


def row_problems(wrong: pd.Series, message: str) -> list[str]:
    rows = wrong.index[wrong.to_numpy(dtype=bool)]
    return [tr("Row {rows}: {message}", rows=listing(rows), message=message)] if len(rows) else []


def refuse(table: Table, problems: Sequence[str]) -> None:
    raise_problems(tr("{path} cannot be used as it is. Correct these:", path=table.source), problems)


def _headers(columns: Sequence[Column]) -> dict[str, tuple[Column, float, bool]]:
    """By header's key: the column it fills, its factor, and whether it is a daily rate."""
    known = {}
    over_days = any(column.name == "days" for column in columns)
    for column in columns:
        spread = (Column(margin_name(column.name), highest=1000), 1.0, False)
        known[header_key(margin_name(column.name))] = spread
        rates = DAILY if over_days and column.units is VOLUME else {}
        for units in (rates, column.units):
            for unit, factor in units.items():
                known[header_key(f"{column.name} {unit}")] = (column, factor, units is rates)
                known[header_key(margin_name(f"{column.name} {unit}"))] = spread
    return known


def _strangers(
    headers: list[str], known: Mapping[str, tuple[Column, float, bool]], table: Table, progress: Progress
) -> list[str]:
    bare = {header_key(column.name): column for column, _, _ in known.values()}
    problems, unused = [], []
    for header in headers:
        if (read_text(table, header) == "").all():
            continue
        stem = bare.get(header_key(header)) or bare.get(header_key(re.sub(r"[(\[].*", "", header)))
        alike = difflib.get_close_matches(header_key(header), known, 1, _ALIKE)
        meant = stem or (known[alike[0]][0] if alike else None)
        if meant is None:
            unused.append(header)
        else:
            problems.append(
                tr(
                    "The column '{header}' is not known, or lacks a known unit. Did you mean {meant}? "
                    "If not, remove it.",
                    header=header,
                    meant=meant.header,
                )
            )
    if unused:
        progress.notify(
            "column-unused",
            tr("{file}: these columns were not used: {names}.", file=table.source.name, names=listing(unused, 20)),
        )
    return problems


def _out_of_range(header: str, column: Column, written: pd.Series, values: pd.Series) -> list[str]:
    wrong = (values < column.lowest) | (values > column.highest) | np.isinf(values)
    if column.above_zero:
        wrong |= values == 0
    if column.highest < np.inf:
        allowed = tr("between {low:g} and {high:g}", low=column.lowest, high=column.highest)
    else:
        allowed = tr("above 0") if column.above_zero else tr("{low:g} or more", low=column.lowest)
    found = listing(f"{value:g}" for value in written[wrong])
    return row_problems(
        wrong, tr("{column} is {found}, but must be {allowed}.", column=header, found=found, allowed=allowed)
    )

"""The instruments of several files as one log: a file for each period, for each logger, or both."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import pandas as pd

from ..errors import InputError
from ..text import tr
from .log_columns import LogColumn
from .log_words import is_general, quantity_of
from .names import name_key
from .units import HEAD_UNITS, HEADER_FLOW_UNITS, VOLUME_UNITS

_MONTHS = "jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(tember)?|oct(ober)?|(nov|dec)(ember)?"
_PERIOD = re.compile(
    rf"(?i)[\s_-]*((?<!\d)20\d\d([_.-]?\d\d){{1,2}}(?!\d)|(?<![a-z])({_MONTHS})([\s_-]?20\d\d)?(?![a-z]))"
)


def joined(logs: dict[Path, list[LogColumn]]) -> list[LogColumn]:
    """Columns of one name are one instrument, unless they differ at the same times: then their files name them."""
    by_name: dict[str, list[tuple[Path, LogColumn]]] = {}
    for path, columns in logs.items():
        for column in columns:
            by_name.setdefault(column.name, []).append((path, column))
    clashing = {name for name, parts in by_name.items() if _clash([column for _, column in parts])}
    found: dict[str, list[tuple[Path, LogColumn]]] = {}
    for path, columns in logs.items():
        logger = _PERIOD.sub("", path.stem).strip(" _-") or path.stem
        flows = [column for column in columns if quantity_of(column.name, column.unit) == "flow"]
        for column in columns:
            name = column.name
            if name in clashing or (clashing and is_general(name)):
                name = logger if len(columns) == 1 or [column.name] == [f.name for f in flows] else f"{logger} {name}"
            name = next(
                (other for other in found if name_key(other) == name_key(name) and found[other][-1][0] != path), name
            )
            found.setdefault(name, []).append((path, column))
    return [_one(name, parts) for name, parts in found.items()]


def _clash(columns: list[LogColumn]) -> bool:
    """Exports often repeat the days at which they meet, but then they agree."""
    records = [column.readings.dropna().groupby(level=0).first() for column in columns]
    records = sorted((record for record in records if len(record)), key=lambda record: record.index[0])
    for before, after in zip(records, records[1:]):
        shared = after[after.index <= before.index[-1]]
        if len(shared) > min(4, len(after) - 1) and (before.reindex(shared.index) != shared).mean() > 0.5:
            return True
    return False


def _one(name: str, parts: list[tuple[Path, LogColumn]]) -> LogColumn:
    (first_path, first), records = parts[0], []
    sizes = next((units for units in (HEADER_FLOW_UNITS, VOLUME_UNITS, HEAD_UNITS) if first.unit in units), {})
    for path, column in parts:
        if column.unit != first.unit and column.unit not in sizes:
            raise InputError(
                tr(
                    '"{name}" does not have the same kind of unit in {first} as in {other}. Write its unit in both.',
                    name=name,
                    first=first_path,
                    other=path,
                )
            )
        records.append(column.readings * (sizes[column.unit] / sizes[first.unit] if sizes else 1.0))
    return replace(first, name=name, readings=pd.concat(records))

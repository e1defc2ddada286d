"""Which instrument each reading belongs to: one a column (wide), or named in each row (long)."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..errors import InputError
from ..text import listing, tr
from .column_numbers import read_numbers
from .header_row import DATE, EMPTY, NUMBER, TEXT, kind_of, usual_kind
from .headers import known_unit
from .log_words import HOUSEKEEPING, extremes, is_general, is_value, name_and_unit, quantity_of
from .names import name_key
from .quality import FLAG, flagged
from .reader import Table
from .settings import MOST_CELLS
from .stamps import Stamps, unwrap_clock

_ID = re.compile(
    r"(?:sensor|tag|instrument|node|link|pipe|zone|dma|district|meter|logger|site|station|location|point|device|asset|"
    r"element|series|channel|parameter|variable|quantity|منطقه|زون|کنتور|)(?:id|name|code|no|number|)"
)
_COUNTER = re.compile(r"|id|no|nr|n|row|index|rec|record|recordno|unnamed0|ردیف")
_REMARK = re.compile(r"(?i)(?<![a-z])(comments?|notes?|remarks?)(?![a-z])")
_UNIT = re.compile(
    r"(?i)(?<![^\W_])(?:(?:eng\w*?)?units?|uom|unidad(?:es?)?|unit[éeà]|einheit|ед\.? ?изм\w*|واحد)(?![^\W_])"
)
_UNIT_IN_CELL = re.compile(r".*?\d ?([^\W\d].{0,10})")
#: What loggers write when they have no reading.
NO_READING = (-999, -999.9, -999.99, -9999, -9999.9, -9999.99, -99999, -999999, -32767, -32768)


@dataclass(frozen=True)
class LogColumn:
    name: str
    unit: str
    #: In the file's order, indexed by time.
    readings: pd.Series
    #: The name of the column, which may say what the readings are.
    header: str
    #: The units in the titles above it.
    titled: tuple[str, ...] = ()


def read_log_columns(table: Table, stamps: Stamps) -> list[LogColumn]:
    kinds = {column: usual_kind(table.sample(column)) for column in table.columns if column not in stamps.columns}
    _refuse_times_across(table, list(kinds))
    in_cells = {c: unit for c in kinds if kinds[c] == TEXT and (unit := _unit_in_cells(table.sample(c)))}
    kinds.update(dict.fromkeys(in_cells, NUMBER))
    unit_columns = [c for c in kinds if _UNIT.search(c) and kinds[c] != NUMBER]
    flags = [c for c in kinds if FLAG.search(c) and not _is_measured(table, c, kinds[c])]
    others = [c for c in kinds if c not in (*unit_columns, *flags) and not _REMARK.search(c)]
    others = [c for c in others if not _is_counter(table, c, kinds[c])]
    keys = _keys(table, stamps.times, {column: kinds[column] for column in others})
    values = _without_spare(table, keys, [c for c in others if c not in keys and _holds_readings(table, c, kinds[c])])
    if not values:
        raise InputError(
            tr(
                "{path} has no column of readings beside its times, only {columns}.",
                path=table.label,
                columns=listing(table.columns),
            )
        )
    unused = [column for column in kinds if column not in (*keys, *values, *unit_columns, *flags)]
    if unused:
        table.progress.notify(
            "column-unused",
            tr(
                "{path}: these columns hold no readings and were left out: {names}.",
                path=table.label,
                names=listing(unused),
            ),
        )
    frame = pd.DataFrame({column: _readings(table, column, in_cells.get(column, "")) for column in values})
    frame = _placed(table, frame, stamps.times.notna(), tr("time"))
    for flag in flags:
        _leave_flagged(table, frame, flag, _described(table, flag, FLAG, flags, values))
    units = {column: pd.Series(unit, table.rows) for column, unit in in_cells.items()}
    for column in unit_columns:
        units.update(dict.fromkeys(_described(table, column, _UNIT, unit_columns, values), table.text(column)))
    general = len(values) == 1 and is_general(name_and_unit(values[0])[0])
    if not general and all(table.text(key).nunique() == 1 for key in keys):
        keys = []
    groups = _groups(table, frame, keys, stamps.times.nunique())
    return _named(table, [i for name, rows in groups for i in _instruments(table, name, rows, stamps, units)])


def _is_measured(table: Table, column: str, kind: int) -> bool:
    """Flag Hill and State Street are zones."""
    numbers = {word for word in table.sample(column) if kind == NUMBER}
    return bool(name_and_unit(column)[1]) or len(numbers) > 12 or any(re.search(r"[.,]\d*[1-9]", n) for n in numbers)


def _unit_in_cells(sample: list[str]) -> str:
    found = [known_unit(cell[1]) if (cell := _UNIT_IN_CELL.fullmatch(word)) else "" for word in sample]
    unit, count = Counter(found).most_common(1)[0]
    return unit if count > 0.8 * len(found) and quantity_of("", unit) else ""


def _without_spare(table: Table, keys: list[str], values: list[str]) -> list[str]:
    """Less extremes beside a mean; and, in a long table, the coordinates, sizes and codes beside the readings."""
    spare = extremes(values)
    values = [column for column in values if column not in spare]
    if not keys or len(values) < 2 or table.text(keys[0]).nunique() < 2:
        return values
    groups = [table.text(key) for key in keys]
    varying = [c for c in values if table.text(c).groupby(groups).nunique().max() > 1] or values
    named = [c for c in varying if is_value(name_and_unit(c)[0])]
    measured = [c for c in varying if quantity_of(*name_and_unit(c)) and not HOUSEKEEPING.search(c)]
    return [c for c in varying if c in (*named, *measured)] or [c for c in varying if not HOUSEKEEPING.search(c)]


def _described(table: Table, column: str, word: re.Pattern[str], alike: list[str], values: list[str]) -> list[str]:
    """The readings that a column of flags or units is about: those it names, or follows, or else all."""
    rest = name_key(word.sub("", re.sub(r" #\d+$", "", column)))
    named = [value for value in values if rest and name_key(name_and_unit(value)[0]) == rest]
    if named or HOUSEKEEPING.search(column):
        return named
    before = [other for other in table.columns[: table.columns.index(column)] if other in values]
    return before[-1:] if before and (len(alike) > 1 or len(before) < len(values)) else values


def _leave_flagged(table: Table, frame: pd.DataFrame, flag: str, columns: list[str]) -> None:
    cells = table.text(flag).loc[frame.index]
    bad = flagged(flag, cells) & frame[columns].notna().any(axis=1)
    if bad.any():
        text = tr(
            '{path}: {count:,} of {total:,} rows are marked {marks} in "{column}", and their readings are left out. '
            "If those are sound, remove that column.",
            path=table.label,
            count=int(bad.sum()),
            total=len(bad),
            marks=listing(cells[bad].unique(), 4),
            column=flag,
        )
        table.progress.notify("readings-flagged", text, about=flag)
        frame.loc[bad, columns] = np.nan
    elif columns and cells.nunique() > 1:
        text = tr(
            '{path}: "{column}" holds {marks}, and no reading was left out for it. Write Bad there for '
            "any that should be.",
            path=table.label,
            column=flag,
            marks=listing(filter(None, cells.unique()), 4),
        )
        table.progress.notify("flags-unused", text, about=flag)


def _refuse_times_across(table: Table, columns: list[str]) -> None:
    timed = [column for column in columns if kind_of(column) == DATE and re.search(r"[:/]|\d{4}-", column)]
    if len(timed) > max(2, len(columns) / 2):
        raise InputError(
            tr(
                "{path} has times as column names ({names}). Rearrange it to one row for each time.",
                path=table.label,
                names=listing(timed, 3),
            )
        )


def _is_counter(table: Table, column: str, kind: int) -> bool:
    if kind != NUMBER or not (column.startswith("#") or _COUNTER.fullmatch(name_key(column))):
        return False
    return bool((pd.to_numeric(table.text(column), errors="coerce").diff().abs().iloc[1:] == 1).all())


def _holds_readings(table: Table, column: str, kind: int) -> bool:
    """A logger that was down most of the time still counts."""
    return kind in (NUMBER, EMPTY) or (kind == TEXT and NUMBER in map(kind_of, table.sample(column)))


def _keys(table: Table, times: pd.Series, kinds: dict[str, int]) -> list[str]:
    """The columns that name the instrument of a row."""
    named = [column for column in kinds if name_key(column) and _ID.fullmatch(name_key(column))]
    wordy = [c for c in kinds if kinds[c] == TEXT and c not in named and not _holds_readings(table, c, TEXT)]
    rows = pd.DataFrame({"": times})
    keys: list[str] = []
    repeats = rows.duplicated().sum()
    # The finest first: a sensor's id alone does what its zone and id do together.
    for column in (*sorted(named, key=lambda c: (kinds[c] != TEXT, -table.text(c).nunique())), *wordy):
        if not repeats or len(keys) == len(kinds) - 1:
            break
        trial = rows.assign(**{f"key {len(keys)}": table.text(column)})
        left = trial.duplicated().sum()
        # An hour repeated in autumn does not make a long table of a wide one.
        is_id = column in named and kinds[column] == TEXT
        if left < repeats and (
            is_id or (repeats - left >= 0.2 * len(rows) and table.text(column).nunique() < len(rows))
        ):
            rows, repeats, keys = trial, left, [*keys, column]
    # Loggers whose clocks never coincide, or one logger alone.
    return keys or [column for column in named if kinds[column] == TEXT or _is_numbered_id(table, column)][:1]


def _is_numbered_id(table: Table, column: str) -> bool:
    ids = table.text(column)
    return (
        name_key(column) != "meter"
        and len(table.columns) > 2
        and bool(ids.str.isdigit().all())
        and ids.nunique() <= len(ids) / 4
    )


def _readings(table: Table, column: str, unit: str) -> pd.Series:
    cells = table.column(column)
    cells = replace(cells, header=f"{column} ({unit})") if unit and not table.unit(column) else cells
    values = read_numbers(cells, table.options.decimal, lambda: table.decimal_mark, words_are_gaps=True)
    absent = values.isin(NO_READING) | (values.abs() >= 1e30)
    words = np.zeros(len(cells.words), dtype=bool)
    words[cells.codes[absent.to_numpy()]] = True
    cells.notify("error-code", words, tr("is a logger's code for no reading, and was taken as a gap."))
    return values.mask(absent)


def _placed(table: Table, frame: pd.DataFrame, has_it: pd.Series, what: str) -> pd.DataFrame:
    has_it = has_it.loc[frame.index]
    lost = ~has_it & frame.notna().any(axis=1)
    if lost.any() or not has_it.any():
        raise InputError(
            tr(
                "{path}, row {rows}: there is no {what}. Fill it in, or delete the row.",
                path=table.label,
                rows=listing(frame.index[lost if lost.any() else ~has_it]),
                what=what,
            )
        )
    return frame[has_it]


def _groups(table: Table, frame: pd.DataFrame, keys: list[str], time_count: int) -> list[tuple[str, pd.DataFrame]]:
    if not keys:
        return [("", frame)]
    names = table.text(keys[0])
    frame = _placed(table, frame, names != "", keys[0])
    for key in keys[1:]:
        names = names + " " + table.text(key)
    if names.nunique() * frame.shape[1] * time_count > MOST_CELLS / 10:
        raise InputError(
            tr(
                "{path} has {count:,} instruments and {times:,} different times, which is too many for one table. "
                "Split it, or round the times to a common step.",
                path=table.label,
                count=names.nunique(),
                times=time_count,
            )
        )
    return list(frame.groupby(names.loc[frame.index], sort=False))


def _instruments(
    table: Table, key: str, rows: pd.DataFrame, stamps: Stamps, units: dict[str, pd.Series]
) -> Iterator[LogColumn]:
    table.progress.check()
    times = stamps.times.loc[rows.index]
    index = pd.DatetimeIndex(unwrap_clock(times) if stamps.is_clock else times, name="time")
    own_name, own_unit = name_and_unit(key)
    columns = [column for column in rows if not key or rows[column].notna().any()] or list(rows)[:1]
    for column in columns:
        name, unit = name_and_unit(column)
        if key:
            name = own_name if len(columns) == 1 or is_value(name) else f"{own_name} {name}"
        if column in units and not unit:
            unit = _one_unit(table, name, units[column].loc[rows.index])
        yield LogColumn(
            name, own_unit or unit, pd.Series(rows[column].to_numpy(), index=index), f"{key} {column}".strip()
        )


def _one_unit(table: Table, name: str, cells: pd.Series) -> str:
    units = sorted({known_unit(cell) or cell for cell in cells.unique()} - {""})
    if len(units) > 1:
        raise InputError(
            tr(
                '{path}: "{name}" has readings in {units}. Give each instrument its own name and one unit.',
                path=table.label,
                name=name,
                units=listing(units),
            )
        )
    return units[0] if units else ""


def _named(table: Table, instruments: list[LogColumn]) -> list[LogColumn]:
    """Flow and pressure logged under one name keep their units, to stay apart."""
    counts = Counter(instrument.name for instrument in instruments)
    named = [replace(i, name=f"{i.name} ({i.unit})") if counts[i.name] > 1 and i.unit else i for i in instruments]
    repeated = [name for name, count in Counter(i.name for i in named).items() if count > 1]
    repeated += [i.name.removesuffix(" #2") for i in named if i.name.endswith(" #2") and i.name[:-3] in table.repeated]
    if repeated:
        raise InputError(
            tr(
                "{path} has more than one column named {names}. Rename or remove one.",
                path=table.label,
                names=listing(repeated),
            )
        )
    return named

"""Finding the row of column names among titles, logger details, units and data."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..text import tr
from .cell_grid import CellGrid
from .date_text import clock_seconds, split_date
from .headers import known_unit, split_header
from .numbers import MISSING, is_number

EMPTY, NUMBER, DATE, TEXT = range(4)
SAMPLE_ROWS = 200
_TIME_WORD = re.compile(r"(?i)date|time|stamp|hour|fecha|datum|zeit|تار[یي]خ|زمان|ساع")


@dataclass(frozen=True)
class Header:
    """Positions in the grid: titles come before `start`, and data from `end` on."""

    start: int
    end: int
    names: list[str]


def kind_of(word: str) -> int:
    if word.lower() in MISSING:
        return EMPTY
    if is_number(word):
        return NUMBER
    return DATE if split_date(word).kind or not math.isnan(clock_seconds(word)) else TEXT


def cell_kinds(grid: CellGrid) -> np.ndarray:
    distinct, inverse = np.unique(grid.codes.ravel(), return_inverse=True)
    return np.array([kind_of(word) for word in grid.words[distinct]], dtype=int)[inverse].reshape(grid.codes.shape)


def column_kinds(kinds: np.ndarray) -> np.ndarray:
    return np.array([_commonest(column) for column in kinds.T])


def usual_kind(words: list[str]) -> int:
    return _commonest([kind_of(word) for word in words])


def _commonest(kinds: Iterable[int]) -> int:
    """Of the filled cells. In a tie the lower cells win, since names and titles come first."""
    counts = Counter(kind for kind in list(kinds)[::-1] if kind != EMPTY)
    return counts.most_common(1)[0][0] if counts else EMPTY


def find_header(grid: CellGrid, header_row: int) -> Header:
    if grid.line(0)[0] == "TOA5" and len(grid) > 3:
        # Campbell's loggers: the station, the names, their units, and how each was sampled.
        names = [name.removesuffix("_Avg") for name in grid.line(1)]
        units = ["" if unit in ("TS", "RN") else unit for unit in grid.line(2)]
        return Header(1, 4, [_with_unit(name, unit, grid.label) for name, unit in zip(names, units)])
    position = _given_row(grid, header_row) if header_row else _names_row(grid.take(slice(SAMPLE_ROWS)))
    names, start, end = grid.line(position), position, position + 1
    above = grid.line(position - 1) if position and grid.rows[position] - grid.rows[position - 1] == 1 else []
    if not header_row and _completes(above, names):
        names, start = _joined(above, names), position - 1
    if end < len(grid) - 1 and _is_units(grid.line(end)) and not _is_record(grid, end):
        names = [_with_unit(name, unit.strip("()[]"), grid.label) for name, unit in zip(names, grid.line(end))]
        end += 1
    return Header(start, end, [" ".join(name.split()) for name in names])


def _with_unit(name: str, unit: str, label: str) -> str:
    own = known_unit(split_header(name)[1])
    if own and known_unit(unit) not in ("", own):
        raise InputError(
            tr(
                '{path}: "{name}" has the unit "{unit}" below it. Remove the wrong one.',
                path=label,
                name=name,
                unit=unit,
            )
        )
    return f"{name} ({unit})" if name and not own and unit.lower() not in MISSING else name


def _given_row(grid: CellGrid, row: int) -> int:
    if row not in grid.rows:
        raise InputError(
            tr("{path}: row {row} is empty. Correct TABLE_HEADER_ROW, or leave it empty.", path=grid.label, row=row)
        )
    return int(np.searchsorted(grid.rows, row))


def _names_row(sample: CellGrid) -> int:
    kinds = cell_kinds(sample)
    usual = column_kinds(kinds[min(len(sample) // 2, 50) :])
    filled = sample.codes > 0
    used = filled[len(sample) // 2 :].mean(axis=0) >= 0.5
    wide = [row for row in range(len(sample)) if _could_name(sample.line(row), filled[row], used)] or [0]
    found = _words_above_values(sample, kinds, usual, wide)
    if found is not None:
        return found
    first = wide[0]
    if TEXT in kinds[first] and DATE not in kinds[first][usual == DATE]:
        return first
    if first and filled[first - 1].sum() > 1:
        return first - 1
    raise InputError(
        tr(
            "{path}: row {row} holds values, and no row above it names the columns. Add a row of names, "
            "or give its number in TABLE_HEADER_ROW.",
            path=sample.label,
            row=sample.rows[first],
        )
    )


def _words_above_values(sample: CellGrid, kinds: np.ndarray, usual: np.ndarray, wide: list[int]) -> int | None:
    """Of the rows before the data that have words where the data has values, the one most like names."""
    dated, valued = usual == DATE, (usual == DATE) | (usual == NUMBER)
    found, best = None, 0
    for row in range(wide[0], len(sample)):
        cells, wordy = sample.line(row), (kinds[row] == TEXT) & valued
        has_date, has_values = DATE in kinds[row][dated], np.isin(kinds[row], (NUMBER, DATE)).any()
        if row in wide and not has_date and (wordy[dated].any() or 2 * wordy.sum() > valued.sum() - dated.sum()):
            score = 2 * any(_TIME_WORD.search(cells[place]) for place in np.flatnonzero(dated)) + (not has_values)
            follows = found is not None and sample.rows[row] - sample.rows[found] == row - found
            # One word among the numbers may be a slip in the first row of data.
            as_good = score == best and not has_values and not (follows and wordy.sum() < 2)
            if found is None or ((score > best or as_good) and not _is_units(cells)):
                found, best = row, score
        elif has_date or not dated.any():
            if row in wide[3:] or (found is not None and (has_date or NUMBER in kinds[row][valued])):
                break
    return found


def _could_name(cells: list[str], filled: np.ndarray, used: np.ndarray) -> bool:
    first = next(cell for cell in cells if cell)
    if first.endswith(":") and not all(cell.endswith(":") for cell in cells if cell):
        return False
    # The corner above the times or ids is often blank.
    corner = used.any() and not filled[np.argmax(used)]
    return (filled & used).sum() + corner >= max(0.7 * used.sum(), min(used.sum(), 2))


def _is_units(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell.lower() not in MISSING]
    formats = [cell for cell in filled if re.fullmatch(r"(?i)[(\[].*[)\]]|[dmyhs]+(?:[-/:. ][dmyhs]+)+|units?:?", cell)]
    units = [cell for cell in filled if cell not in formats and known_unit(cell) and cell.lower() not in _NAMES]
    if any(kind_of(cell) in (NUMBER, DATE) for cell in filled):
        return False
    return len(units) + len(formats) >= 0.6 * len(filled)


def _is_record(grid: CellGrid, row: int) -> bool:
    """Words that only look like units, as "M3, North, in" does, stand above other words and no values."""
    below = cell_kinds(grid.take(slice(row + 1, row + SAMPLE_ROWS)))[:, grid.codes[row] > 0]
    return any(map(known_unit, grid.line(row))) and bool((column_kinds(below) == TEXT).all()) and NUMBER not in below


#: Spellings of units that are just as often the name of a column or a zone.
_NAMES = frozenset({"a", "d", "y", "hour", "day", "days", "month", "year", "meter", "minute"})


def _completes(above: list[str], names: list[str]) -> bool:
    """Whether the names repeat, or have holes, without the row above."""
    named = [name for name in names if name]
    lacking = len(set(named)) < len(named) or any(upper and not lower for upper, lower in zip(above, names))
    return lacking and any(above[1:])


def _joined(above: list[str], names: list[str]) -> list[str]:
    repeats = Counter(names)
    group, joined = "", []
    for upper, lower in zip(above, names):
        # A merged cell holds its text in its first column.
        group = upper or (group if lower else "")
        if not lower or not group:
            joined.append(lower or upper)
        elif known_unit(lower.strip("()[]")):
            joined.append(f"{group} ({lower.strip('()[]')})")
        else:
            joined.append(f"{group} {lower}" if repeats[lower] > 1 else lower)
    return joined

"""Telling the rows of data from totals, notes and repeated names."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..errors import InputError
from ..progress import Progress
from ..text import listing, tr
from .cell_grid import CellGrid
from .header_row import DATE, NUMBER, SAMPLE_ROWS, TEXT, Header, cell_kinds, column_kinds, kind_of
from .numbers import parse_numbers

_TOTALS = (
    r"(?:grand |sub[- ]?)?total[se]?(?: general| général| geral)?|sum|summe|gesamt|suma|somme|totaal|toplam|"
    r"jumla|итого|جمع(?: [کك]ل)?|(?:ال)?مجموع|(?:ال)?[إا]جمال[يی]"
)
_TOTAL = re.compile(rf"(?i)(?:{_TOTALS})\W*")
_PERHAPS_TOTAL = re.compile(rf"(?i)^(?:{_TOTALS})\b|\b(?:{_TOTALS})\W*$|^(?:all(?: \w+)?|overall|(?:whole )?system)$")
_LETTERS = re.compile(r"[^\W\d]{3}")
_LABEL_COLUMNS = 6
_STATISTIC = re.compile(r"(?i)(?:average|avg|mean|median|min|max|minimum|maximum|count|std ?dev|م[یي]انگ[یي]ن)\W*")
_NOTE = re.compile(r"(?i)[*#`(]|(?:notes?|source|generated|printed|exported|page|end of)\b|\d+ (?:rows|records)\b")
#: Rows whose sums are checked; a table with more candidates has them as data.
_MOST_SUMS = 2000


def data_rows(grid: CellGrid, header: Header, progress: Progress) -> CellGrid:
    """Every row left out is reported."""
    body = grid.take(slice(header.end, None))
    _report(grid, np.arange(header.start), tr("above the column names"), progress)
    if not len(body):
        return body
    repeated = np.zeros(len(body), dtype=bool)
    for names in grid.codes[header.start : header.end]:
        repeated |= (body.codes == names).all(axis=1)
    body = _without(body, repeated, tr("that repeat the column names"), progress)
    if len(body) > 1:
        usual = column_kinds(cell_kinds(body.take(slice(SAMPLE_ROWS))))
        body = _without(body, _notes(body, usual), tr("of notes"), progress)
        body = _without(body, _totals(body, usual, progress), tr("of totals"), progress)
    empty = grid.rows[-1] - grid.rows[header.end - 1] - (len(grid) - header.end)
    if empty:
        progress.info(tr("{path}: skipped {count:,} empty row(s).", path=grid.label, count=empty))
    if grid.delimiter and len(body):
        _check_lengths(body, int(grid.lengths[header.start : header.end].max()), header.names, progress)
    return body


def _without(body: CellGrid, unwanted: np.ndarray, what: str, progress: Progress) -> CellGrid:
    _report(body, np.flatnonzero(unwanted), what, progress)
    return body.take(~unwanted) if unwanted.any() else body


def _report(grid: CellGrid, positions: np.ndarray, what: str, progress: Progress) -> None:
    if len(positions):
        progress.notify(
            "rows-skipped",
            tr(
                '{path}: skipped {count:,} row(s) {what}: {rows} ("{text}").',
                path=grid.label,
                count=len(positions),
                what=what,
                rows=listing(grid.rows[positions]),
                text=" ".join(filter(None, grid.line(positions[0])))[:60],
            ),
        )


def _notes(body: CellGrid, usual: np.ndarray) -> np.ndarray:
    """Lone cells of text, where they cannot be a record whose values are all missing."""
    notes = np.zeros(len(body), dtype=bool)
    lone = np.count_nonzero(body.codes, axis=1) == 1
    if lone.all():
        return notes
    last_full = np.flatnonzero(~lone)[-1]
    for row in np.flatnonzero(lone)[-_MOST_SUMS:]:
        column = int(np.argmax(body.codes[row] > 0))
        word = body.words[body.codes[row, column]]
        set_apart = row > last_full and body.rows[row] - body.rows[last_full] > row - last_full
        out_of_place = usual[column] == DATE and not re.match(r"\d", word)
        notes[row] = kind_of(word) == TEXT and bool(_NOTE.match(word) or out_of_place or (set_apart and " " in word))
    return notes


def _totals(body: CellGrid, usual: np.ndarray, progress: Progress) -> np.ndarray:
    """A word alone does not make a total: Total is also a chain of fuel stations, and Max a name."""
    usually_filled = (body.codes[:SAMPLE_ROWS] > 0).mean(axis=0) > 0.5
    describing = usually_filled & (np.isin(usual, (TEXT, DATE)) | (np.cumsum(usually_filled) == 1))
    labelled = _labels(body, progress)
    totals, sums, last = np.zeros(len(body), dtype=bool), _Sums(body, usual), len(body) - 1
    for count, row in enumerate(np.flatnonzero(labelled.any(axis=1))):
        progress.check()
        place = int(np.argmax(labelled[row]))
        word, leads = body.words[body.codes[row, place]], not body.codes[row, :place].any()
        others = describing & (np.arange(len(usual)) != place)
        misplaced = leads and usual[place] in (DATE, NUMBER)
        if _STATISTIC.fullmatch(word):
            totals[row] = misplaced or (leads and row > 0 and totals[row - 1])
            continue
        is_plain, has_word = bool(_TOTAL.fullmatch(word)), bool(_TOTAL.search(word))
        alone = not body.codes[row, others].any() and (is_plain or (has_word and others.any()))
        totals[row] = misplaced or alone or (is_plain and leads and row == last)
        if not totals[row] and count < _MOST_SUMS:
            totals[row] = sums.matches(row, totals, 1 if has_word and leads else 2) > 0
        if is_plain and leads and not totals[row] and count < 3:
            _question(
                body,
                row,
                tr("is not the sum of the rows above, so it was read as data. If it is a total, delete it."),
                progress,
            )
    if not totals[last] and describing.any() and not body.codes[last, describing].any():
        totals[last] = sums.matches(last, totals) > 0
    elif not totals[last] and 2 < last < SAMPLE_ROWS and DATE not in usual and sums.matches(last, totals) > 1:
        _question(
            body,
            last,
            tr("equals the sum of the rows above, but was read as data. If it is a total, delete it."),
            progress,
        )
    return totals if not totals.all() else ~totals


def _labels(body: CellGrid, progress: Progress) -> np.ndarray:
    """Which of each row's first cells could name a total."""
    start = body.codes[:, :_LABEL_COLUMNS]
    present = np.zeros(len(body.words), dtype=bool)
    present[start] = True
    is_label = np.zeros(len(body.words), dtype=bool)
    for codes in np.array_split(np.flatnonzero(present), 1 + len(present) // 50_000):
        progress.check()
        is_label[codes] = [
            len(word) < 60
            and bool(_LETTERS.search(word) and (_PERHAPS_TOTAL.search(word) or _STATISTIC.fullmatch(word)))
            for word in body.words[codes]
        ]
    return is_label[start]


def _question(body: CellGrid, row: int, doubt: str, progress: Progress) -> None:
    label = next(filter(None, body.line(row)))
    progress.notify(
        "row-in-doubt",
        tr('{path}, row {row}: "{label}" {doubt}', path=body.label, row=body.rows[row], label=label, doubt=doubt),
    )


class _Sums:
    def __init__(self, body: CellGrid, usual: np.ndarray) -> None:
        self.body, self.columns = body, np.flatnonzero(usual == NUMBER)[:20]
        self.values: np.ndarray | None = None

    def matches(self, row: int, totals: np.ndarray, fewest_rows: int = 2) -> int:
        """In how many columns the row is the sum of those since the last total, of all above, or of all others."""
        if self.values is None:
            self.values = np.zeros((len(self.body), len(self.columns)))
            for place, column in enumerate(self.columns):
                codes, distinct = pd.factorize(self.body.codes[:, column])
                self.values[:, place] = parse_numbers(pd.Series(self.body.words[distinct])).fillna(0).to_numpy()[codes]
        own = self.values[row]
        start = row - int(np.argmax(np.append(totals[:row][::-1], True)))
        parts = [self.values[start:row]] if row - start >= fewest_rows else []
        if row in (0, len(totals) - 1) and len(totals) > fewest_rows:
            parts.append(self.values[~totals & (np.arange(len(totals)) != row)])
        return max((int((np.isclose(p.sum(axis=0), own, rtol=1e-4) & (own != 0)).sum()) for p in parts), default=0)


def _check_lengths(body: CellGrid, expected: int, names: list[str], progress: Progress) -> None:
    """A separator inside a value shifts the rest of its row into the wrong columns."""
    last_named = max(place for place, name in enumerate(names) if name)
    long = body.lengths > expected
    shifted = long & body.codes[:, last_named + 1 :].any(axis=1)
    if 0 < long.mean() < 0.5:
        # Spare separators are harmless, unless they pushed a value into a column that is otherwise empty.
        shifted |= long & (body.codes[:, last_named] > 0) & ((body.codes[~long, last_named] > 0).mean() < 0.5)
    if shifted.any():
        row = int(np.argmax(shifted))
        raise InputError(
            tr(
                '{path}, row {row}: {count} cells stand under {expected} column names: "{text}". Put quotation marks '
                'round values that contain "{delimiter}", or give the row of names in TABLE_HEADER_ROW.',
                path=body.label,
                row=body.rows[row],
                count=body.lengths[row],
                expected=expected,
                text=body.delimiter.join(body.line(row)[: body.lengths[row]])[:80],
                delimiter=body.delimiter,
            )
        )
    short = body.lengths <= last_named
    if short.any():
        progress.notify(
            "rows-short",
            tr(
                "{path}: {count:,} row(s) have fewer cells than there are columns, and their last cells were taken "
                "as empty: {rows}. Check that the file is whole.",
                path=body.label,
                count=short.sum(),
                rows=listing(body.rows[short]),
            ),
        )

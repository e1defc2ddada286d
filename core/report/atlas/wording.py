"""Users' names and uncertain numbers, as they are printed."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

import pandas as pd

from ...fields import Field
from ...losses.matching import zone_label
from ...text import listing
from ..page import formatted

NAME_LETTERS = 36


@dataclass(frozen=True)
class Grid:
    """A table of finished text."""

    headings: list[str]
    #: For each column, whether it is set flush right.
    numeric: list[bool]
    rows: list[list[str]]


def name(text: str, letters: int = NAME_LETTERS) -> str:
    """On one line. A long name loses its middle, since names often differ only at the end."""
    text = " ".join("".join(" " if unicodedata.category(c) == "Cc" else c for c in text).split())
    if len(text) > letters:
        tail = letters // 3
        text = f"{text[: letters - tail - 1]}…{text[-tail:]}"
    # Unless it is isolated, a Persian name pulls the numbers and brackets beside it into its own direction.
    return f"\u2068{text}\u2069" if any(unicodedata.bidirectional(c) in ("R", "AL") for c in text) else text


def zone_name(text: str, letters: int = NAME_LETTERS) -> str:
    return name(zone_label(text), letters)


def zone_names(zones: Iterable[str], most: int = 3) -> str:
    return listing(map(zone_name, zones), most)


def amount(value: float) -> str:
    """No decimal where the margins would make it meaningless."""
    return formatted(value, Field("", "", decimals=0 if abs(value) >= 100 else 1))


def margin(value: float, margin_pct: float) -> str:
    spread = abs(value) * margin_pct / 100
    return "" if pd.isna(spread) else f"± {amount(spread)}"


def grid(frame: pd.DataFrame, columns: Iterable[tuple[Field, str]]) -> Grid:
    """Each column is a field and a short label. Those that are empty throughout are left out."""
    cells = {
        (field, label): [formatted(value, field) or "–" for value in frame[field.name]] for field, label in columns
    }
    shown = {column: texts for column, texts in cells.items() if set(texts) != {"–"}}
    return Grid(
        [f"{label}\n{field.unit or ' '}" for field, label in shown],
        [field.kind != "text" for field, _ in shown],
        [list(row) for row in zip(*shown.values())],
    )

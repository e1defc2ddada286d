"""Users' names and uncertain numbers, as they are printed."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...estimate import ratio
from ...fields import Field
from ...tables.names import zone_label
from ...text import listing, tr
from ...zones import fields as f
from ...zones.indicators import ili_cautions
from ...zones.ranges import ili_range, real_range
from ...zones.settings import COMBINED
from ..page import formatted

NAME_LETTERS = 36


@dataclass(frozen=True)
class TextTable:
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


def basis_label(basis: str) -> str:
    return {
        f.METERED: tr("metered"),
        f.ALLOCATED: tr("allocated"),
        f.INCONSISTENT: tr("inconsistent"),
        f.UNMETERED: tr("not metered"),
    }.get(basis, basis)


def amount(value: float) -> str:
    """No decimal where the margins would make it meaningless."""
    return formatted(value, Field("", "", decimals=0 if abs(value) >= 100 else 1))


def rate_unit(rate: Field, intermittent: bool) -> str:
    """Under a rota, a zone's rates are scaled up to a day under pressure."""
    if rate.name == f.PER_CONNECTION.name:
        return tr("L/24 h of supply") if intermittent else tr("L/day")
    return tr("m³/km/24 h of supply") if intermittent else rate.unit


def money(value: float, currency: str) -> str:
    """To three figures, which is more than the volumes are good for."""
    return f"{float(f'{value:.3g}'):,.0f} {currency}".strip()


def cost_label(zone: pd.Series) -> str:
    """With only one of the two prices, `cost_year` is that of only one kind of loss."""
    if pd.isna(zone.real_cost_year):
        return tr("Cost of apparent losses")
    return tr("Cost of leakage") if pd.isna(zone.apparent_cost_year) and zone.apparent_m3d > 0 else tr("Cost of losses")


def own_cautions(zones: pd.DataFrame) -> list[str]:
    """Each zone's `caution`, less what it says of an ILI that is marked as giving no verdict anyway."""
    about_ili = ili_cautions(zones.ili, zones.mains_km, zones.connections, zones.pressure_m)
    as_first_released = tr("The zone is too small for a reliable ILI.")
    return [
        text.replace(repeated, "").replace(as_first_released, "").strip() if small else text
        for text, repeated, small in zip(zones.caution, about_ili, zones.small)
    ]


def margin(value: float, margin_pct: float) -> str:
    spread = abs(value) * margin_pct / 100
    return "" if pd.isna(spread) else f"± {amount(spread)}"


def spread(zone: pd.Series, name: str) -> str:
    """Of the zone's ILI, or of its real losses in any unit: a margin, or the limits of a lopsided range."""
    is_ili = name == f.ILI.name
    if zone.estimate != COMBINED:
        return margin(zone[name], zone.ili_margin_pct if is_ili else zone.real_margin_pct)
    limits = np.array(ili_range(zone)) if is_ili else ratio(real_range(zone), zone.real_m3d) * zone[name]
    return "" if np.isnan(limits).any() else "–".join(map(amount, limits))


def with_spread(zone: pd.Series, name: str) -> str:
    """Such as "97.0 ± 58.1" or "193 (76.0–419)"."""
    around = spread(zone, name)
    return f"{amount(zone[name])} ({around})" if "–" in around else f"{amount(zone[name])} {around}".strip()


def text_table(frame: pd.DataFrame, columns: Iterable[tuple[Field, str]]) -> TextTable:
    """Each column is a field and a short label. Those that are empty throughout are left out."""
    cells = {
        (field, label): [formatted(value, field) or "–" for value in frame[field.name]] for field, label in columns
    }
    shown = {column: texts for column, texts in cells.items() if set(texts) != {"–"}}
    return TextTable(
        [f"{label}\n{field.unit or ' '}" for field, label in shown],
        [field.kind != "text" for field, _ in shown],
        [list(row) for row in zip(*shown.values())],
    )

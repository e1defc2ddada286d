"""Blocks that the loss reports share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from ..fields import Field, text_field
from ..text import tr
from ..zones.ranges import band_range
from .charts import new_chart, plain
from .page import Page, formatted

#: More would make a page too slow to build and to open; the layers hold every row.
MOST_DETAILED = 40
MOST_LISTED = 500
MOST_BARS = 25
_SLIGHT_CORRECTION = 5e-4
MARGIN = Field("margin", tr("95 % margin"), "%", decimals=1)


def add_listing(page: Page, frame: pd.DataFrame, fields: Sequence[Field], most: int = MOST_LISTED) -> None:
    """The first rows, without the columns that are empty throughout."""
    if shown := [field for field in fields if _has_values(frame[field.name])]:
        page.table(frame.iloc[:most], shown)
    if len(frame) > most:
        page.text(
            tr("These are the first {most} of {count:,} rows. The layer has them all.", most=most, count=len(frame))
        )


def add_values(page: Page, row: pd.Series, fields: list[Field], margins_pct: list[float] | None = None) -> None:
    """One line for each figure that is known."""
    lines = [
        (field.label, formatted(row[field.name], field), field.unit, spread)
        for field, spread in zip(fields, margins_pct or [float("nan")] * len(fields))
        if pd.notna(row[field.name])
    ]
    columns = [
        text_field("name", tr("Figure")),
        text_field("value", tr("Value")),
        text_field("unit", tr("Unit")),
        MARGIN,
    ]
    add_listing(page, pd.DataFrame(lines, columns=[column.name for column in columns]), columns)


def detailed(page: Page, frame: pd.DataFrame) -> list[tuple[object, pd.Series]]:
    """The rows that get a section of their own."""
    if len(frame) > MOST_DETAILED:
        page.text(tr("Details follow for the first {most} of {count:,}.", most=MOST_DETAILED, count=len(frame)))
    return list(frame.iloc[:MOST_DETAILED].iterrows())


def band_letters(zone: Any) -> str:
    """Such as "B", or "B–D" where the ILI's range spans bands."""
    return "–".join(dict.fromkeys(band_range(zone)))


def band_text(zone: Any) -> str:
    best, worst = band_range(zone)
    return tr("band {band}", band=best) if best == worst else tr("band {best} to {worst}", best=best, worst=worst)


def correction_note(zone: pd.Series) -> str:
    """Empty where the supply is shown as it was metered."""
    if not abs(zone.correction_m3d) > _SLIGHT_CORRECTION * abs(zone.supplied_m3d):
        return ""
    return tr(
        "The meters read {metered:,.0f} m³/day. The supply shown is corrected by {correction:+,.0f} for their "
        "likely error and that of the bills.",
        metered=zone.supplied_m3d - zone.correction_m3d,
        correction=zone.correction_m3d,
    )


def bar_chart(labels: list[str], values: list[float], x_label: str) -> Figure:
    labels, values = labels[:MOST_BARS], values[:MOST_BARS]
    figure, axes = new_chart(x_label, height_in=0.9 + 0.28 * len(labels))
    axes.barh(range(len(labels)), values, 0.65, tick_label=[plain(label[:40]) for label in labels])
    axes.invert_yaxis()
    return figure


def _has_values(column: pd.Series) -> bool:
    return bool((column.notna() & (column.astype(object) != "")).any())

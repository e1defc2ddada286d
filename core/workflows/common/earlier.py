"""One job's output as another's input."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import geopandas as gpd
import pandas as pd

from ...errors import InputError
from ...fields import Field
from ...report.workbook import inert
from ...tables.dates import parse_dates
from ...tables.layers import Layer
from ...tables.numbers import parse_numbers
from ...text import listing, tr


def read_results(
    layer: Layer | None, *shapes: Sequence[Field], newer: Sequence[Field] = (), may_be_empty: bool = False
) -> Any:
    """The layer has the fields of one of `shapes`. Those of the others are empty. None without a layer.

    `newer` fields are those that an earlier release did not write; where the layer lacks them, they are empty too.
    """
    if layer is None:
        return None
    present, optional = {name.lower() for name in layer.fields}, {field.name for field in newer}
    missing = [[field.name for field in shape if field.name not in present | optional] for shape in shapes]
    if all(missing):
        raise InputError(
            tr(
                "{layer} lacks the fields {names}. Choose the output that its help names, and save that as a "
                "GeoPackage: a Shapefile cuts field names short.",
                layer=layer.label,
                names=listing(sorted(missing, key=len)[0]),
            )
        )
    fields = [field for field in (*shapes[missing.index([])], *newer) if field.name in present]
    frame = layer.read({field.name: field.name for field in fields})
    if frame.empty and not may_be_empty:
        raise InputError(
            tr("{layer} has no features. Check its filter and selection, or leave it out.", layer=layer.label)
        )
    typed = pd.DataFrame({field.name: _typed(frame[field.name], field) for field in fields}, frame.index)
    every = {field.name: field for shape in (*shapes, newer) for field in shape}
    blank = {name: "" for name, field in every.items() if name in optional - present and field.kind == "text"}
    return gpd.GeoDataFrame(typed.reindex(columns=list(every)).assign(**blank), geometry=frame.geometry)


def _typed(values: pd.Series, field: Field) -> pd.Series:
    text = values.map(lambda value: "" if value is None else str(value).strip()).astype(object)
    if field.kind == "text":
        # A layer saved as CSV has an apostrophe before whatever looks like a formula.
        return text.map(lambda word: word[1:] if word[:1] == "'" and inert(word[1:]) == word else word)
    if field.kind == "boolean":
        return text.map(lambda word: word.lower() in ("true", "1", "1.0")).astype(bool)
    return parse_dates(text) if field.kind in ("date", "datetime") else parse_numbers(text, "point")

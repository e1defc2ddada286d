"""What the loss algorithms share: results by zone on the map, and one algorithm's output as another's input."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...core.errors import InputError
from ...core.fields import Field
from ...core.losses.matching import renamed, warn_zones
from ...core.network.model import Network
from ...core.network.zones import assign_zones
from ...core.report.workbook import inert
from ...core.tables.dates import parse_dates
from ...core.tables.numbers import parse_numbers
from ...core.tables.reader import Table, read_table
from ...core.text import listing, tr
from ...maps import styles
from ...maps.frames import read_frame
from .inputs import Inputs
from .outputs import Outputs
from .tables import table_options


def optional_table(inputs: Inputs, name: str) -> Table | None:
    return read_table(inputs.path(name), table_options(inputs), inputs.progress) if inputs.given(name) else None


def zoned_model(inputs: Inputs, zones: gpd.GeoDataFrame | None) -> Network:
    network = inputs.model()
    return network if zones is None else assign_zones(network, zones, inputs.progress)


def read_results(inputs: Inputs, name: str, *shapes: Sequence[Field]) -> pd.DataFrame | None:
    """Another algorithm's output, which has the fields of one of `shapes`. Those of the others are empty."""
    source = inputs.source(name)
    if source is None:
        return None
    label = inputs.label(name)
    missing = [[field.name for field in shape if source.fields().lookupField(field.name) < 0] for shape in shapes]
    if all(missing):
        raise InputError(
            tr(
                "{layer} lacks the fields {names}. Choose the output that its help names, and save that as a "
                "GeoPackage: a Shapefile cuts field names short.",
                layer=label,
                names=listing(sorted(missing, key=len)[0]),
            )
        )
    fields = shapes[missing.index([])]
    wanted = {field.name: field.name for field in fields}
    frame = read_frame(source, label, wanted, None, inputs.context.transformContext(), inputs.progress)
    if frame.empty:
        raise InputError(tr("{layer} has no features. Check its filter and selection, or leave it out.", layer=label))
    typed = pd.DataFrame({field.name: _typed(frame[field.name], field) for field in fields})
    return typed.reindex(columns=list(dict.fromkeys(field.name for shape in shapes for field in shape)))


def _typed(values: pd.Series, field: Field) -> pd.Series:
    text = values.map(lambda value: "" if value is None else str(value).strip()).astype(object)
    if field.kind == "text":
        # A layer saved as CSV has an apostrophe before whatever looks like a formula.
        return text.map(lambda word: word[1:] if word[:1] == "'" and inert(word[1:]) == word else word)
    return parse_dates(text) if field.kind == "date" else parse_numbers(text, "point")


def write_by_zone(
    inputs: Inputs,
    outputs: Outputs,
    frame: pd.DataFrame,
    fields: Sequence[Field],
    zones: gpd.GeoDataFrame | None,
    *looks: styles.Style,
) -> None:
    """OUTPUT: the rows on their zones' polygons, or a plain table without them."""
    if zones is None:
        outputs.layer("OUTPUT", frame, fields, None)
        return
    names = renamed(zones["zone"], frame["zone"], inputs.label("ZONES"), inputs.progress)
    shapes = pd.Series(zones.geometry.to_numpy()).groupby(names)
    merged = {name: _area(parts.to_numpy()) for name, parts in shapes}
    geometry = np.array([merged.get(name) for name in frame["zone"]], dtype=object)
    unplaced = frame["zone"][shapely.is_missing(geometry)]
    warn_zones(
        inputs.progress, unplaced, tr("No polygon has this zone's name, so it is in the table but not on the map.")
    )
    placed = gpd.GeoDataFrame(frame, geometry=gpd.array.from_shapely(geometry), crs=zones.crs)
    outputs.layer("OUTPUT", placed, fields, "MultiPolygon", *looks, styles.labels(fields[0]))


def _area(shapes: np.ndarray) -> Any:
    parts = shapely.get_parts(shapely.get_parts(shapely.make_valid(shapes)))
    polygons = parts[shapely.area(parts) > 0]
    return shapely.union_all(polygons) if len(polygons) else None


def total(values: pd.Series) -> float | None:
    """A headline sum; None where nothing is known."""
    return float(values.sum()) if values.notna().any() else None

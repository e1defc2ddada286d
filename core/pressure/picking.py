"""Which elements of the model a row of a scenario means: those it names, or those its shape points at."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd

from ..errors import InputError
from ..network.projection import metric_crs, reproject
from ..text import listed, listing, tr
from .scenario_table import Work

REACH_M = 25.0


def picked(work: Work, elements: gpd.GeoDataFrame, kind: str) -> list[str]:
    """Ids among `elements`. `kind` says what those are, for messages."""
    if work.element:
        return named(work.element, elements["id"], kind)
    if work.shape is None:
        raise InputError(tr("Name the {kind} in the element column.", kind=kind))
    placed = elements[elements.geometry.notna()]
    ids = _at_shape(work.shape, placed) if len(placed) else []
    if not ids:
        raise InputError(
            tr(
                "No {kind} lies inside the shape, or within {reach:g} m of it. Move it, or fill in element.",
                kind=kind,
                reach=REACH_M,
            )
        )
    return ids


def named(text: str, ids: pd.Series, kind: str) -> list[str]:
    """One id, or several between commas or semicolons."""
    known = set(ids)
    names = [text] if text in known else listed(text)
    unknown = [name for name in names if name not in known] if names else [text]
    if unknown:
        raise InputError(
            tr("The model has no {kind} {ids}. Use an id from the model's layers.", kind=kind, ids=listing(unknown))
        )
    return list(dict.fromkeys(names))


def _at_shape(shape: object, elements: gpd.GeoDataFrame) -> list[str]:
    crs = metric_crs(elements)
    shapes = reproject(elements.geometry, crs)
    parts = reproject(gpd.GeoSeries([shape], crs=elements.crs), crs).explode(index_parts=False)
    chosen = np.zeros(len(elements), bool)
    for part in parts:
        if part.area > 0:
            middles = shapes.interpolate(0.5, normalized=True) if shapes.length.all() else shapes.centroid
            chosen |= middles.within(part.buffer(0)).to_numpy()
        else:
            distance_m = shapes.distance(part.interpolate(0.5, normalized=True) if part.length else part).to_numpy()
            chosen[distance_m.argmin()] |= distance_m.min() <= REACH_M
    return list(elements["id"][chosen])

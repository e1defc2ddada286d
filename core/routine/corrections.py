"""The user's corrections, replayed on each month's layers as they are read. The layers themselves never change."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..network.customers.ids import as_text
from ..network.projection import metric_crs, reproject, transformed
from ..progress import Progress
from ..tables.layers import Layer, open_layer
from ..text import tr
from .choices import HEAD, LINK, MOVE, SHUT, Correction
from .roles import LAYER_ROLES

_KINDS = {"pipes": LINK, "sources": HEAD, "valves": SHUT, "customers": MOVE}
#: How far an asset that keeps its id may have moved; and one known only by its place, or the end of a link.
_NAMED_M, _PLACED_M = 100.0, 2.0
#: A link so short marks two pipes that cross.
_CROSSING_M = 0.15


def corrected(
    layers: Mapping[str, Any], corrections: Sequence[Correction], progress: Progress, height_m: float = 1.0
) -> dict[str, Any]:
    """`height_m` is the size of the unit in which the layers give heights."""
    result = dict(layers)
    for role, kind in _KINDS.items():
        if role in layers and (own := [each for each in corrections if each.kind == kind]):
            result[role] = _Corrected(open_layer(layers[role], LAYER_ROLES[role].label, True), own, progress, height_m)
    return result


def places(correction: Correction, crs: Any) -> np.ndarray:
    """Its rows of x and y."""
    return transformed(np.reshape(correction.xy, (-1, 2)), correction.crs or None, crs)


class _Corrected(Layer):
    def __init__(self, layer: Layer, corrections: Sequence[Correction], progress: Progress, height_m: float) -> None:
        self._layer, self._corrections, self._progress, self._height_m = layer, corrections, progress, height_m
        self.name, self.label, self.path = layer.name, layer.label, layer.path

    @property
    def fields(self) -> list[str]:
        return self._layer.fields

    @property
    def count(self) -> int:
        return self._layer.count

    def domain(self, field: str) -> Mapping[str, str]:
        return self._layer.domain(field)

    def read(self, fields: Mapping[str, str] | None = None, crs: Any = None, typed: bool = False) -> gpd.GeoDataFrame:
        frame = self._layer.read(fields, crs, typed)
        metric = metric_crs(frame)
        ground, shapes = reproject(frame.geometry, metric).to_numpy(), np.array(frame.geometry.to_numpy())
        table, links = pd.DataFrame(frame.drop(columns="geometry")), []
        ids = as_text(table["id"] if "id" in table else table.index.to_series())
        for each in self._corrections:
            own, spots = places(each, frame.crs), places(each, metric)
            away = [np.nan_to_num(shapely.distance(ground, spot), nan=np.inf) for spot in shapely.points(spots)]
            if each.kind == LINK and np.hypot(*(spots[1] - spots[0])) < _CROSSING_M:
                found = _join(shapes, np.flatnonzero(np.maximum(*away) < _CROSSING_M), own)
            elif each.kind == LINK:
                found = max(map(np.min, away)) <= _PLACED_M
                links += [(away[0].argmin(), shapely.linestrings(own))] * int(found)
            elif found := (at := _asset(each, ids, away[0])) >= 0:
                if each.kind == MOVE:
                    shapes[at] = shapely.points(own[1])
                else:
                    column, value = ("head", each.value / self._height_m) if each.kind == HEAD else ("closed", "closed")
                    table[column] = table[column].astype(object) if column in table else None
                    table.loc[table.index[at], column] = value
            if not found:
                text = tr("A correction no longer fits the layers, and was not used: {what}.", what=each.text)
                self._progress.notify("correction-lost", text, about=each.name)
        if links:
            table, shapes = _with_links(table, shapes, links)
        return gpd.GeoDataFrame(table, geometry=gpd.array.from_shapely(shapes), crs=frame.crs)


def _asset(correction: Correction, ids: np.ndarray, away_m: np.ndarray) -> int:
    """Its position, or -1."""
    for near_m, reach_m in ((np.where(ids == correction.name, away_m, np.inf), _NAMED_M), (away_m, _PLACED_M)):
        if len(near_m) and near_m.min() <= reach_m:
            return int(near_m.argmin())
    return -1


def _join(shapes: np.ndarray, crossing: np.ndarray, ends: np.ndarray) -> bool:
    """Give the pipes a vertex in common."""
    spot, reach = shapely.points(ends.mean(axis=0)), np.hypot(*(ends[1] - ends[0]))
    shapes[crossing] = shapely.snap(shapes[crossing], spot, max(reach, 1e-9))
    return len(crossing) > 1


def _with_links(table: pd.DataFrame, shapes: np.ndarray, links: list[Any]) -> tuple[pd.DataFrame, np.ndarray]:
    """Each is of the size and material of the pipe that it continues."""
    added = table.iloc[[pipe for pipe, _ in links]].copy()
    added.index = pd.Index(table.index.max() + 1 + np.arange(len(links)), name=table.index.name)
    for column in {"length", "start_elevation", "end_elevation"} & set(added):
        added[column] = None
    if "id" in added:
        added["id"] = [f"link-{number + 1}" for number in range(len(links))]
    lines = np.empty(len(links), object)
    lines[:] = [line for _, line in links]
    return pd.concat([table.astype(object), added.astype(object)]), np.concatenate([shapes, lines])

"""Telling what was redrawn from what was typed. Each pipe's checksum goes with it when it is split or copied."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..build.lines import tips
from ..model import Network
from ..projection import metric_crs, transformed

CHECKSUM = "checksum"
#: Four parts and a flag stay exact in a float, which is how a column with gaps is read.
_PARTS, _BITS = ("shape", "length", "ends", "zone"), 13


def checksums(network: Network) -> np.ndarray:
    pipes = network.pipes
    parts = sum(part << (1 + _BITS * place) for place, part in enumerate(_hashes(pipes)))
    return parts + _agree(pipes, _drawn_m(pipes))


def changes(pipes: gpd.GeoDataFrame) -> pd.DataFrame:
    """Whether each pipe's shape, length, ends and zone differ from those saved, and whether it was `to_scale`."""
    saved = pd.to_numeric(pipes[CHECKSUM], errors="coerce").to_numpy(dtype=float)
    new, saved = np.isnan(saved), np.nan_to_num(saved).astype(np.int64)
    differs = {
        name: new | (part != (saved >> (1 + _BITS * place)) % 2**_BITS)
        for place, (name, part) in enumerate(zip(_PARTS, _hashes(pipes)))
    }
    return pd.DataFrame({**differs, "to_scale": saved % 2 == 1, "new": new, "parent": saved})


def to_scale(pipes: pd.DataFrame, shapes_m: np.ndarray) -> np.ndarray:
    """Whether each length is the drawn one, but for the snapping of its ends."""
    return _agree(pipes, shapely.length(shapes_m))


def _agree(pipes: pd.DataFrame, drawn_m: np.ndarray) -> np.ndarray:
    return abs(pipes.length_m.to_numpy() - drawn_m) <= np.maximum(1.0, 0.02 * drawn_m)


def _drawn_m(pipes: gpd.GeoDataFrame) -> np.ndarray:
    """The lengths of `in_metres`, from the coordinates alone where that is simple."""
    shapes, metric = pipes.geometry.to_numpy(), metric_crs(pipes.iloc[:: 1 + len(pipes) // 2000])
    if metric is None or (shapely.get_type_id(shapes) != shapely.GeometryType.LINESTRING).any():
        return shapely.length(in_metres(pipes.geometry, pipes))
    xy, owner = shapely.get_coordinates(shapes, return_index=True)
    steps, within = np.hypot(*np.diff(transformed(xy, pipes.crs, metric), axis=0).T), np.diff(owner) == 0
    return np.bincount(owner[1:][within], steps[within], len(pipes))


def in_metres(shapes: gpd.GeoSeries, pipes: gpd.GeoDataFrame) -> np.ndarray:
    """Without a CRS, the pipes' lengths give the scale."""
    if (metric := metric_crs(pipes.iloc[:: 1 + len(pipes) // 2000])) is not None:
        return shapes.to_crs(metric).to_numpy()
    drawn = shapely.length(pipes.geometry.to_numpy())
    known = (drawn > 0) & (pipes.length_m.to_numpy() > 0)
    scale = np.median(pipes.length_m.to_numpy()[known] / drawn[known]) if known.any() else 1.0
    return shapely.transform(shapes.to_numpy(), lambda xy: xy * scale)


def _hashes(pipes: gpd.GeoDataFrame) -> list[np.ndarray]:
    shapes = pipes.geometry.to_numpy()
    xy, owner = shapely.get_coordinates(shapes, return_index=True)
    sums = [np.bincount(owner, axis, len(pipes)) for axis in xy.T]
    shape = pd.DataFrame(np.nan_to_num(np.column_stack([tips(shapes).reshape(-1, 4), *sums])) + 0.0)
    parts = (shape, pipes.length_m, pd.DataFrame(pipes[["from_node", "to_node"]]), pipes.zone)
    return [(pd.util.hash_pandas_object(part, index=False).to_numpy() % 2**_BITS).astype(np.int64) for part in parts]

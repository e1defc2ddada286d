"""Reading a large GeoPackage layer a part at a time, so that a cancel need not wait for all of it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
import pyogrio.raw
import shapely

from ..progress import Progress
from .gpkg_index import quoted

_BATCH = 30_000
#: A column of text is judged by this many of its first values.
_SAMPLE = 200


def read_parts(path: str | Path, layer: str | int, columns: Sequence[str] | None, progress: Progress) -> pd.DataFrame:
    """Like `pyogrio.read_dataframe`, indexed by feature id. A shape that cannot be read is None."""
    progress.check()
    about = pyogrio.read_info(path, layer=layer)
    kinds = {kind for name, kind in zip(about["fields"], about["dtypes"]) if columns is None or name in columns}
    key, count = about.get("fid_column"), about["features"]
    # pyogrio has its own way with dates.
    if count <= _BATCH or not key or any(str(kind).startswith("datetime") for kind in kinds):
        return pyogrio.read_dataframe(path, layer=layer, columns=columns, fid_as_index=True, on_invalid="ignore")
    table, key = quoted(about["layer_name"]), quoted(key)
    span = f"SELECT CAST(min({key}) AS TEXT) AS low, CAST(max({key}) AS TEXT) AS high FROM {table}"  # nosec B608
    low, high = (int(each[0]) for each in pyogrio.raw.read(path, sql=span)[3])
    step, parts = (high - low) * _BATCH // count + 1, []
    for start in range(low, high + 1, step):
        progress.check()
        where = f"{key} BETWEEN {start} AND {min(start + step - 1, high)}"
        meta, ids, wkb, arrays = pyogrio.raw.read(path, layer=layer, columns=columns, where=where, return_fids=True)
        shapes = [] if wkb is None else [shapely.from_wkb(wkb, on_invalid="ignore")]
        parts.append([ids, *map(_sharing_text, arrays), *shapes])
    ids, *arrays = (np.concatenate([part for part in column if len(part)]) for column in zip(*parts))
    progress.check()
    index = pd.Index(ids, name="fid")
    frame = pd.DataFrame(
        {name: pd.Series(each, index, each.dtype) for name, each in zip(meta["fields"], arrays)}, index
    )
    return gpd.GeoDataFrame(frame, geometry=gpd.array.GeometryArray(arrays[-1]), crs=meta["crs"]) if shapes else frame


def _sharing_text(values: np.ndarray) -> np.ndarray:
    """A million copies of one word would take 60 MB."""
    if values.dtype != object or pd.api.types.infer_dtype(values, False) != "string":
        return values
    if len(set(values[:_SAMPLE])) > _SAMPLE / 2:
        return values
    codes, words = pd.factorize(values)
    return words[codes]

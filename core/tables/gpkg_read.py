"""Reading a large GeoPackage layer a part at a time, so that a cancel need not wait for all of it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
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


def read_parts(
    path: str | Path,
    layer: str | int,
    columns: Sequence[str] | None,
    progress: Progress,
    known: Mapping[str, pd.Index] | None = None,
    with_shapes: bool = True,
) -> pd.DataFrame:
    """Like `pyogrio.read_dataframe`, indexed by feature id. A shape that cannot be read is None.

    `known` has, by column, distinct texts that are in memory already, and need not be kept again for each row.
    """
    progress.check()
    about = pyogrio.read_info(path, layer=layer)
    kinds = {kind for name, kind in zip(about["fields"], about["dtypes"]) if columns is None or name in columns}
    key, count = about.get("fid_column"), about["features"]
    what = {"layer": layer, "columns": columns, "read_geometry": with_shapes}
    # pyogrio has its own way with dates.
    if count <= _BATCH or not key or any(str(kind).startswith("datetime") for kind in kinds):
        return pyogrio.read_dataframe(path, **what, fid_as_index=True, on_invalid="ignore")
    table, key = quoted(about["layer_name"]), quoted(key)
    # SQLite finds one end of the keys at once, but reads the whole table for both.
    low_sql, high_sql = (f"(SELECT CAST({end}({key}) AS TEXT) FROM {table})" for end in ("min", "max"))  # nosec B608
    span = f"SELECT {low_sql} AS low, {high_sql} AS high"  # nosec B608
    low, high = (int(each[0]) for each in pyogrio.raw.read(path, sql=span)[3])
    step, parts = (high - low) * _BATCH // count + 1, []
    for start in range(low, high + 1, step):
        progress.check()
        where = f"{key} BETWEEN {start} AND {min(start + step - 1, high)}"
        meta, ids, wkb, arrays = pyogrio.raw.read(path, **what, where=where, return_fids=True)
        shapes = [] if wkb is None else [shapely.from_wkb(wkb, on_invalid="ignore")]
        texts = (_sharing_text(each, (known or {}).get(name)) for name, each in zip(meta["fields"], arrays))
        if len(ids):
            parts.append([ids, *texts, *shapes])
    ids, *arrays = (np.concatenate([part.pop(0) for part in parts]) for _ in range(len(parts[0])))
    progress.check()
    index = pd.Index(ids, name="fid")
    series = {name: pd.Series(each, index, each.dtype, copy=False) for name, each in zip(meta["fields"], arrays)}
    frame = pd.DataFrame(series, index, copy=False)
    return gpd.GeoDataFrame(frame, geometry=gpd.array.GeometryArray(arrays[-1]), crs=meta["crs"]) if shapes else frame


def _sharing_text(values: np.ndarray, known: pd.Index | None) -> np.ndarray:
    """A million copies of one word would take 60 MB."""
    if values.dtype != object or pd.api.types.infer_dtype(values, False) != "string":
        return values
    if known is not None and len(known):
        at = known.get_indexer(pd.Index(values, dtype=object))
        return np.where(at < 0, values, known.to_numpy()[at])
    if len(set(values[:_SAMPLE])) > _SAMPLE / 2:
        return values
    codes, words = pd.factorize(values)
    return words[codes]

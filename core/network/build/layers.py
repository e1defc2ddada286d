"""Users' layers made ready: one CRS in metres, ids, and only what is in service and on the map."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ...errors import InputError
from ...text import tr
from ..projection import reproject
from ..zones import places
from . import values
from .draft import Draft
from .lines import rounded, sweep


def model_crs(layers: Mapping[str, gpd.GeoDataFrame], draft: Draft) -> Any:
    """The pipes' CRS. If they have none: degrees where they can be nothing else, or that of a layer they lie on."""
    pipes = layers["PIPES"]
    if pipes.crs is not None:
        if pipes.crs.is_projected and _in_degrees(pipes):
            raise InputError(
                tr(
                    "The pipes' coordinates look like degrees, but their CRS is {crs}. Assign the layer the CRS it "
                    "was drawn in, such as EPSG:4326.",
                    crs=pipes.crs.name,
                )
            )
        return pipes.crs
    beside = [layer.crs for layer in layers.values() if layer.crs is not None and _lies_on(layer, pipes)]
    crs = beside[0] if beside else CRS.from_epsg(4326) if _in_degrees(pipes) else None
    taken = tr("metres on a local grid") if crs is None else crs.name
    message = tr("The layer has no CRS; its coordinates were taken as {crs}. Assign it the CRS it was drawn in.")
    draft.issues.add("no_crs", "PIPES", [""], [None], message, crs=taken)
    draft.progress.notify("crs-assumed", f"PIPES: {message.format(crs=taken)}")
    return crs


def _in_degrees(layer: gpd.GeoDataFrame) -> bool:
    shapes = layer.geometry.to_numpy()
    lengths = shapely.length(shapes)
    drawn = lengths > 0
    return bool(drawn.any() and np.median(lengths[drawn]) < 0.1 and (abs(layer.total_bounds) <= (180, 90) * 2).all())


def _lies_on(layer: gpd.GeoDataFrame, pipes: gpd.GeoDataFrame) -> bool:
    if layer.geometry.isna().all() or pipes.geometry.isna().all():
        return False
    low, high = pipes.total_bounds.reshape(2, 2)
    middle = np.median(shapely.get_coordinates(layer.geometry.to_numpy()), axis=0)
    return bool((np.abs(middle - (low + high) / 2) <= (high - low).max()).all())


def prepare(name: str, layer: gpd.GeoDataFrame, crs: Any, metric: Any, draft: Draft) -> pd.DataFrame:
    """The layer's columns with `asset_id`, `named`, `status` and `geometry`, in an order set by place alone."""
    if layer.crs is None and crs is not None:
        if name != "PIPES" and len(layer):
            message = tr("The layer has no CRS, and was taken to share that of the pipes.")
            draft.issues.add("no_crs", name, [""], [None], message)
        layer = layer.set_crs(crs)
    table = pd.DataFrame(layer.drop(columns="geometry")).reset_index(drop=True)
    shapes = reproject(layer.geometry, metric).to_numpy()
    draft.progress.check()
    ids = values.texts(column(table, "id"))
    table["named"] = ids != ""
    ids[ids == ""] = layer.index[ids == ""].astype(str)
    table["asset_id"] = ids
    table["geometry"] = pd.Series(shapes, dtype=object)
    table = _on_the_map(name, table, draft)
    return _in_service(name, table, draft) if name == "PIPES" else _in_order(_in_service(name, table, draft))


def column(table: pd.DataFrame, name: str) -> np.ndarray:
    """A field that users may not have chosen."""
    return table[name].to_numpy(dtype=object) if name in table else np.full(len(table), None)


def note(kind: str, table: pd.DataFrame, which: Any, draft: Draft, message: str, **facts: Any) -> None:
    """An issue on each of these features. Arrays among `facts` cover the whole table."""
    which = np.asarray(which)
    for layer in pd.unique(table.layer.to_numpy()[which]):
        rows = which & (table.layer == layer).to_numpy()
        chosen = {key: np.asarray(value)[rows] if np.ndim(value) else value for key, value in facts.items()}
        shapes = table["geometry"].to_numpy()[rows]
        draft.issues.add(kind, layer, table.asset_id.to_numpy()[rows], shapes, message, **chosen)


def numbers(table: pd.DataFrame, name: str) -> np.ndarray:
    return values.numbers(column(table, name)) if name in table else np.full(len(table), np.nan)


def checked(
    table: pd.DataFrame, name: str, label: str, limits: tuple[float, float], draft: Draft, read: Any = 1.0
) -> np.ndarray:
    """A field's numbers, NaN where empty or impossible. `read` is a factor, or the numbers if already read."""
    if name not in table:
        return np.full(len(table), np.nan)
    found = read if np.ndim(read) else numbers(table, name) * read
    good = (found >= limits[0]) & (found <= limits[1])
    if not good.all():
        text = values.texts(column(table, name))
        message = tr("'{text}' cannot be its {label} (expected {low:g} to {high:g}). Correct the value or its unit.")
        facts = {"text": text, "label": label, "low": limits[0], "high": limits[1]}
        note("bad_value", table, ~good & (text != ""), draft, message, **facts)
    return np.where(good, found, np.nan)


def _on_the_map(name: str, table: pd.DataFrame, draft: Draft) -> pd.DataFrame:
    shapes = table["geometry"].to_numpy()
    xy, owner = shapely.get_coordinates(shapes, return_index=True)
    usable = np.bincount(owner, minlength=len(table)) > 0
    usable[owner[~(np.abs(xy) < 1e9).all(axis=1)]] = False
    if name == "PIPES":
        usable &= shapely.get_dimensions(shapes) == 1
    message = tr("Has no geometry, or none that can be placed. Draw it again or delete it.")
    # Without one of these, every pressure is wrong.
    kind = "not_placed" if name in ("SOURCES", "TANKS", "PUMPS") else "no_geometry"
    draft.issues.add(kind, name, table.asset_id[~usable], np.full((~usable).sum(), None), message)
    if name == "PIPES" and not usable.any():
        raise InputError(tr("No feature of the pipe layer (PIPES) is a line that can be placed. Check layer and CRS."))
    return table[usable].assign(layer=name)


def _in_service(name: str, table: pd.DataFrame, draft: Draft) -> pd.DataFrame:
    raw = column(table, "status")
    status = values.statuses(raw, draft.settings)
    shut = values.flags(column(table, "closed")) | values.flags(column(table, "open"), yes=False)
    shut |= values.statuses(column(table, "position"), draft.settings) == "closed"
    shut |= (status == "") & values.says_closed(column(table, "type"))
    status[shut & (status != "abandoned")] = "closed"
    retired = values.statuses(column(table, "lifecycle"), draft.settings) == "abandoned"
    status[retired], raw = "abandoned", np.where(retired, column(table, "lifecycle"), raw)
    message = tr("Its status '{text}' is not known, so it is open. Name it in CLOSED_VALUES or ABANDONED_VALUES.")
    note("bad_value", table, status == "?", draft, message, text=raw)
    gone = status == "abandoned"
    note("abandoned", table, gone, draft, tr("Left out, since its status is '{text}'."), text=raw)
    if name == "PIPES" and gone.any():
        draft.left_out_m["abandoned"] = float(shapely.length(table["geometry"].to_numpy()[gone]).sum())
        if gone.all():
            raise InputError(tr("Every pipe has a status that means it is not in service. Check STATUS_FIELD."))
    status[np.isin(status, ["", "?"])] = "open"
    return table.assign(status=status)[~gone].reset_index(drop=True)


def _in_order(table: pd.DataFrame) -> pd.DataFrame:
    xy = places(table["geometry"].to_numpy())
    rank = rounded(sweep(xy))
    # Features on one spot go by their attributes.
    tied, words = pd.Series(rank).duplicated(keep=False).to_numpy(), np.full(len(table), "", dtype=object)
    words[tied] = [repr(row) for row in table[tied].drop(columns=["asset_id", "geometry"]).to_numpy().tolist()]
    table = table.assign(x=xy[:, 0], y=xy[:, 1])
    return table.iloc[np.lexsort((pd.factorize(words, sort=True)[0], rank))].reset_index(drop=True)

"""Ids: the asset's own wherever it is unique, and otherwise made from the place."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from ...text import tr
from ..ids import codes
from ..projection import transformed
from .draft import Draft
from .layers import note
from .lines import TOUCH_M, Lines, M, firsts, norm, rounded, sweep

PREFIXES = {
    "": "J",
    "PIPES": "P",
    "SOURCES": "S",
    "TANKS": "T",
    "PUMPS": "PU",
    "VALVES": "V",
    "METERS": "M",
    "HYDRANTS": "H",
}
#: A place is a cell of about 0.1 m. The odd offset keeps round coordinates off the cells' edges.
_CELLS_PER_DEGREE, _CELLS_PER_M, _OFFSET = 1e6, 10.0, 0.4137
#: Signs in the code of an element without a name, and in that which tells apart the pieces of one asset.
_WHOLE, _PIECE = 7, 4


def note_repeats(table: pd.DataFrame, draft: Draft) -> None:
    message = tr("Shares its id with another feature, so an ending was added to it in the model.")
    note("repeated_id", table, table.named & table.asset_id.where(table.named).duplicated(keep=False), draft, message)
    if table.named.any():
        note("repeated_id", table, ~table.named, draft, tr("Has no id, so one was made up for the model."))


def own_names(table: pd.DataFrame) -> np.ndarray:
    """Blank where `asset_id` is only the feature's number, which changes."""
    return table.asset_id.where(table.named.astype(bool), "").to_numpy(dtype=object)


def unique_ids(names: np.ndarray, layers: np.ndarray, xy: np.ndarray, metric: Any, numbered: bool) -> np.ndarray:
    """Blanks become P-K3M9QX7, and a name used more than once in a layer becomes name.K3M9, by the place `xy`.

    If `numbered`, they become P1, P2... and name.1, name.2... in the order given.
    """
    if not len(names):
        return names
    table = pd.DataFrame({"name": names, "layer": layers}, dtype=object)
    key = pd.factorize(table.name)[0] * len(PREFIXES) + pd.factorize(table.layer)[0]
    blank, prefixes = names == "", table.layer.map(PREFIXES).to_numpy(dtype=object)
    made = blank | pd.Series(key).duplicated(keep=False).to_numpy()
    stems = np.where(blank, prefixes + ("" if numbered else "-"), names + ".")[made]
    ids = names.copy()
    if numbered:
        ids[made] = stems + (pd.Series(key[made]).groupby(key[made]).cumcount() + 1).astype(str).to_numpy(dtype=object)
    else:
        ids[made] = _from_place(stems, blank[made], _cells(xy[made], metric))
        # A name stays its first layer's when that asset is split, or it would pass to a valve elsewhere.
        yields = ~made & (table.layer != table.groupby("name").layer.transform("first")).to_numpy()
        ids[yields] += "_" + prefixes[yields]
    # Users' own ids come first, so that it is ours that give way.
    order = np.argsort(made, kind="stable")
    while (clash := order[pd.Series(ids[order], dtype=object).duplicated().to_numpy()]).size:
        ids[clash] += "_" + prefixes[clash]
    return ids


def node_anchors(lines: Lines, draft: Draft) -> np.ndarray:
    """The place that names each node. Loose ends meet at a centre that moves with each edit, so one of them serves."""
    drawn, own = draft.drawn_ends[lines.part], lines.xy[lines.tips]
    uncut = np.abs(lines.points[lines.tips, M] - draft.column("drawn_m", lines)[:, None] * [0, 1]) <= TOUCH_M
    shift_m = norm(drawn - own)
    moved = (uncut & (shift_m > TOUCH_M) & (shift_m <= 2 * draft.settings.tolerance_m)).ravel()
    places = np.where(moved[:, None], drawn.reshape(-1, 2), own.reshape(-1, 2))
    return places[firsts(lines.ends.ravel(), moved, rounded(sweep(places)))]


def _cells(xy: np.ndarray, metric: Any) -> np.ndarray:
    """In degrees where possible, since the layers' CRS may change and the build's own moves with their extent."""
    return xy * _CELLS_PER_M if metric is None else transformed(xy, metric, "EPSG:4326") * _CELLS_PER_DEGREE


def _from_place(stems: np.ndarray, blank: np.ndarray, cells: np.ndarray) -> np.ndarray:
    keys = np.floor(cells + _OFFSET)
    ids = stems + np.where(blank, codes(keys, _WHOLE), codes(keys, _PIECE))
    # All that share a code give it up, so that it never passes from one to another.
    shared = pd.Series(ids, dtype=object).str.casefold().duplicated(keep=False).to_numpy()
    if shared.any():
        finer = np.floor(cells[shared] * 20 + _OFFSET)
        spots = pd.DataFrame(finer).assign(stem=[stem.casefold() for stem in stems[shared]])
        turn = spots.groupby(list(spots)).cumcount().to_numpy()
        ids[shared] += codes(np.column_stack([finer, turn]), 3)
    return ids

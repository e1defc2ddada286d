"""Ids: the asset's own wherever it is unique, and never dependent on the order of the features."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...text import tr
from .draft import Draft
from .layers import note

PREFIXES = {"PIPES": "P", "SOURCES": "S", "TANKS": "T", "PUMPS": "PU", "VALVES": "V", "METERS": "M", "": "J"}


def note_repeats(table: pd.DataFrame, draft: Draft) -> None:
    message = tr("Shares its id with another feature, so a number was added to it in the model.")
    note("repeated_id", table, table.named & table.asset_id.where(table.named).duplicated(keep=False), draft, message)
    if table.named.any():
        note("repeated_id", table, ~table.named, draft, tr("Has no id, so one was made up for the model."))


def unique_ids(names: np.ndarray, layers: np.ndarray) -> np.ndarray:
    """Blanks become P1, P2...; a name used more than once in a layer becomes name.1, name.2..."""
    table = pd.DataFrame({"name": names, "layer": layers}, dtype=object)
    key = pd.factorize(table.name)[0] * len(PREFIXES) + pd.factorize(table.layer)[0]
    blank = names == ""
    made = blank | pd.Series(key).duplicated(keep=False).to_numpy()
    number = (pd.Series(key[made]).groupby(key[made]).cumcount() + 1).astype(str).to_numpy(dtype=object)
    ids = names.copy()
    ids[made] = (
        np.where(blank[made], table.layer[made].map(PREFIXES).to_numpy(dtype=object), names[made] + ".") + number
    )
    # Users' own ids come first, so that it is ours that give way.
    order = np.argsort(made, kind="stable")
    while (clash := order[pd.Series(ids[order], dtype=object).duplicated().to_numpy()]).size:
        ids[clash] += "_" + table.layer.iloc[clash].map(PREFIXES).to_numpy(dtype=object)
    return ids

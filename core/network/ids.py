"""Ids made from a place, which outlast edits elsewhere, and the numbered ids that do not."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np
import pandas as pd

from ..progress import Progress
from ..text import listing, tr
from .model import Network
from .schema import LINK_TABLES, NODE_TABLES

#: No vowels, so that no code is a word, and neither 0 nor 1, which are misread.
_LETTERS = "BCDFGHJKMNPQRSTVWXZ"
_SIGNS = np.array(list(_LETTERS + "23456789"))
_NUMBERED = re.compile(r"(?:[JPSTVM]|PU)\d+|.+\.\d+", re.IGNORECASE)
_MADE_FROM_PLACE = rf"J-[{_LETTERS}][{''.join(_SIGNS)}]{{6}}"


def codes(keys: np.ndarray, length: int) -> np.ndarray:
    """A code for each row of whole numbers. It begins with a letter, so it is never taken for a running number.

    Users' files hold these codes: the arithmetic, which is SplitMix64's, must never change.
    """
    state = np.zeros(len(keys), np.uint64)
    for column in keys.astype(np.int64).T:
        state = (state ^ column.astype(np.uint64)) + np.uint64(0x9E3779B97F4A7C15)
        state = (state ^ state >> np.uint64(30)) * np.uint64(0xBF58476D1CE4E5B9)
        state = (state ^ state >> np.uint64(27)) * np.uint64(0x94D049BB133111EB)
        state ^= state >> np.uint64(31)
    signs = np.empty((len(keys), length), "U1")
    for position in range(length):
        state, digit = np.divmod(state, np.uint64(len(_SIGNS) if position else len(_LETTERS)))
        signs[:, position] = _SIGNS[digit.astype(int)]
    return signs.view(f"U{length}")[:, 0].astype(object)


def note_numbered_ids(names: Iterable[str], network: Network, progress: Progress) -> str:
    """Warn where a user's file names elements by running numbers such as J12 or 408.2, which any edit shifts.

    Returns the remedy if the model has no such ids, for an error about them; otherwise "".
    """
    numbered = [name for name in dict.fromkeys(map(str, names)) if _NUMBERED.fullmatch(name.strip())]
    # An imported model has no asset ids, and its author chose its names.
    if not numbered or not (network.pipes.asset_id != "").any():
        return ""
    elements = pd.concat([network.table(name)[["id", "asset_id"]] for name in (*NODE_TABLES, *LINK_TABLES)])
    made_up = dict(zip(elements["id"].str.casefold(), elements["id"] != elements.asset_id))
    instruments = network.instruments
    own = set(instruments["id"][instruments["id"] != instruments.element_id].str.casefold())
    found = {name: made_up.get(name.strip().casefold()) for name in numbered if name.strip().casefold() not in own}
    # An unnamed asset's asset_id is its feature's number, which no numbered id equals.
    if shifting := [name for name, made in found.items() if made]:
        text = tr(
            "{ids} are running numbers, which shift whenever a pipe is added or removed. If the layers were edited "
            "since this file was made, they now name other places. Name your instruments in METERS instead.",
            ids=listing(shifting),
        )
        progress.notify("numbered-ids", text, elements=shifting)
    unknown = [name for name, made in found.items() if made is None]
    if not unknown or not network.junctions["id"].str.fullmatch(_MADE_FROM_PLACE).any():
        return ""
    remedy = tr(
        "{ids} look like the running numbers of a model built by an earlier version. Ids now come from the place. To "
        "keep those numbers, build the model from the same layers with NUMBERED_IDS; or name instruments in METERS.",
        ids=listing(unknown),
    )
    progress.notify("numbered-ids-unknown", remedy)
    return remedy

"""The same zone in two tables."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import pandas as pd

from ..errors import InputError
from ..notices import Severity
from ..progress import Progress
from ..text import Text, listing, tr, values_of
from .names import Names, zone_label


def renamed(offered: Iterable[str], wanted: Iterable[str], source: str, progress: Progress) -> np.ndarray:
    """Each offered name as `wanted` spells it, or None. Two lone zones are one."""
    offered, wanted = list(offered), list(dict.fromkeys(wanted))
    known = Names(wanted)
    found = {name: known.find(name) for name in dict.fromkeys(offered)}
    named = [name for name in wanted if name] or wanted
    if len(found) == len(named) == 1 and found[offered[0]] not in named:
        if offered[0] and named[0]:
            progress.notify(
                "lone-zone",
                tr(
                    "{source}: the zone '{one}' is taken to be '{other}'.",
                    source=source,
                    one=offered[0],
                    other=named[0],
                ),
            )
        found[offered[0]] = named[0]
    strays = [zone_label(name) for name, match in found.items() if match is None]
    if strays and len(strays) == len(found):
        raise InputError(
            tr(
                "{source}: none of its zones ({offered}) is among {wanted}. Give the zones the same names in both.",
                source=source,
                offered=listing(strays),
                wanted=listing(map(zone_label, wanted)),
            )
        )
    if strays:
        progress.notify(
            "zone-unmatched",
            tr(
                "{source}: these zones match none here and were not used: {zones}.",
                source=source,
                zones=listing(strays),
            ),
        )
    return np.array([found[name] for name in offered], dtype=object)


def by_zone(other: pd.DataFrame, zones: pd.Series | pd.Index, source: str, progress: Progress) -> pd.DataFrame:
    """The row of `other` for each of `zones`, NaN where it has none. The index is the series', or the zones."""
    names = renamed(other["zone"], zones, source, progress)
    rows = other.assign(zone=names)[pd.notna(names)].set_index("zone")
    if rows.index.has_duplicates:
        raise InputError(
            tr(
                "{source} has several rows for {zones}. Keep one row a zone.",
                source=source,
                zones=listing(rows.index[rows.index.duplicated()].unique()),
            )
        )
    return rows.reindex(list(zones)).set_axis(zones.index if isinstance(zones, pd.Series) else zones)


def notify_zones(
    progress: Progress, code: str, zones: Iterable[str], text: str, severity: Severity = "warning"
) -> None:
    """One notice for all of `zones`, and none if there are none."""
    names = list(dict.fromkeys(zones))
    if names:
        shown = Text(text if names == [""] else f"{listing(map(zone_label, names))}: {text}")
        shown.values = {**values_of(text), "zones": names}
        progress.notify(code, shown, severity)


def joined(reasons: Iterable[tuple[pd.Series, str]], index: pd.Index, separator: str = " ") -> pd.Series:
    """For each row, the texts whose condition holds."""
    texts = pd.Series("", index=index, dtype=object)
    for holds, text in reasons:
        texts = texts.mask(holds, texts + separator + text)
    return texts.str[len(separator) :].astype(object)

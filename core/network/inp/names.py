"""Ids that EPANET accepts, in place of users' own."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, replace
from zlib import crc32

import numpy as np
import pandas as pd

from ..model import Network
from ..schema import LINK_TABLES, NODE_TABLES

# EPANET's limit is 31, but 2.2 cuts pattern and curve ids one byte sooner.
_LONGEST_ID_BYTES = 30
_FORBIDDEN = re.compile(r'[\s;"\x00-\x1f]|^[\[*]')
#: What Delphi reads as a whole number, though it would not write it so.
_ODD_NUMBER = re.compile(r"[0+]\d+|(?:\$|0?x)[\da-f]+", re.IGNORECASE)

#: Where each kind of id is used.
_USES = {
    "nodes": [
        *((table, "id") for table in NODE_TABLES),
        *((table, end) for table in LINK_TABLES for end in ("from_node", "to_node")),
        ("demands", "junction_id"),
        ("controls", "node_id"),
    ],
    "links": [*((table, "id") for table in LINK_TABLES), ("controls", "link_id")],
    "patterns": [("patterns", "id"), ("demands", "pattern"), ("reservoirs", "pattern"), ("pumps", "pattern")],
    "curves": [("curves", "id"), ("tanks", "volume_curve"), ("pumps", "curve"), ("valves", "curve")],
    "rules": [("rules", "rule_id")],
}
_KINDS = {use: kind for kind, uses in _USES.items() for use in uses}
_ELEMENT = ("rules", "element_id")


@dataclass(frozen=True)
class Names:
    """Old id to new, for the ids that change."""

    nodes: Mapping[str, str]
    links: Mapping[str, str]
    patterns: Mapping[str, str]
    curves: Mapping[str, str]
    rules: Mapping[str, str]


def _ids(network: Network) -> list[list[str]]:
    columns = (network.node_ids, network.link_ids, network.patterns["id"], network.curves["id"], network.rules.rule_id)
    return [list(dict.fromkeys(column.tolist())) for column in columns]


def numbered_names(network: Network) -> Names:
    """Every id becomes its position, counted from 1."""
    return Names(*({name: str(rank) for rank, name in enumerate(ids, 1)} for ids in _ids(network)))


def safe_names(network: Network, desktop: bool = False) -> Names:
    """Only the ids that EPANET would refuse change, and as little as they can.

    EPANET's `desktop` program also ignores letter case, and gives the status of a valve 007 to the link 7.
    """
    nodes, links, *others = _ids(network)
    switched = (*network.pumps["id"], *network.valves["id"]) if desktop else ()
    misread = {name for name in switched if _ODD_NUMBER.fullmatch(name)}
    fold = str.casefold if desktop else str
    return Names(_made_safe(nodes, fold), _made_safe(links, fold, misread), *(_made_safe(ids, fold) for ids in others))


def _made_safe(ids: list[str], fold: Callable[[str], str], misread: Container[str] = ()) -> dict[str, str]:
    spelt = {name: _clipped(_FORBIDDEN.sub("_", name) if name else "_", "_" * (name in misread)) for name in ids}
    users = Counter(map(fold, spelt.values()))
    untouched = Counter(fold(name) for name, safe in spelt.items() if name == safe)
    for name, safe in spelt.items():
        if users[fold(safe)] > 1 and (name != safe or untouched[fold(name)] > 1):
            # From the id alone, so that it does not pass to another element when the model is edited.
            code = crc32(name.encode())
            while fold(spelt[name]) in users:
                spelt[name], code = _clipped(safe, f"~{code:08x}"), code + 1
            users[fold(spelt[name])] = 1
    return {name: safe for name, safe in spelt.items() if safe != name}


def _clipped(stem: str, suffix: str) -> str:
    return stem.encode()[: _LONGEST_ID_BYTES - len(suffix)].decode(errors="ignore") + suffix


def renamed(network: Network, names: Names) -> Network:
    tables: dict[str, pd.DataFrame] = {}
    for table, column in (*_KINDS, _ELEMENT):
        if table not in tables:
            tables[table] = network.table(table).copy()
        if len(frame := tables[table]):
            frame[column] = pd.Series(renamed_column(network, table, column, names), frame.index, dtype=object)
    return replace(network, **tables)  # type: ignore[arg-type]


def renamed_column(network: Network, table: str, column: str, names: Names | None) -> np.ndarray:
    """Any column, with the ids in it under their new names."""
    frame = network.table(table)
    values = frame[column].to_numpy()
    if names and (table, column) == _ELEMENT:
        return np.where(frame["object"] == "NODE", _mapped(values, names.nodes), _mapped(values, names.links))
    return _mapped(values, getattr(names, _KINDS[table, column])) if names and (table, column) in _KINDS else values


def _mapped(ids: np.ndarray, names: Mapping[str, str]) -> np.ndarray:
    old = ids.tolist()
    return np.array(list(map(names.get, old, old)), dtype=object)

"""Ids that EPANET accepts, in place of users' own."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import pandas as pd

from ..model import Network
from ..schema import LINK_TABLES, NODE_TABLES

# EPANET's limit is 31, but 2.2 cuts pattern and curve ids one byte sooner.
_LONGEST_ID_BYTES = 30
_FORBIDDEN = re.compile(r'[\s;"\x00-\x1f]|^[\[*]')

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
    return [list(column.unique()) for column in columns]


def numbered_names(network: Network) -> Names:
    """Every id becomes its position, counted from 1."""
    return Names(*({name: str(rank) for rank, name in enumerate(ids, 1)} for ids in _ids(network)))


def safe_names(network: Network) -> Names:
    """Only the ids that EPANET would refuse change, and as little as they can."""
    return Names(*map(_made_safe, _ids(network)))


def _made_safe(ids: Iterable[str]) -> dict[str, str]:
    taken = set(ids)
    changed: dict[str, str] = {}
    for name in ids:
        if name and len(name.encode()) <= _LONGEST_ID_BYTES and not _FORBIDDEN.search(name):
            continue
        stem, suffix, attempt = _FORBIDDEN.sub("_", name).encode(), "", len(changed)
        while (safe := stem[: _LONGEST_ID_BYTES - len(suffix)].decode(errors="ignore") + suffix) in taken:
            attempt += 1
            suffix = f"~{attempt}"
        changed[name] = safe
        taken.add(safe)
    return changed


def renamed(network: Network, names: Names) -> Network:
    tables: dict[str, pd.DataFrame] = {}
    for kind, uses in _USES.items():
        for table, column in uses:
            if table not in tables:
                tables[table] = network.table(table).copy()
            if len(frame := tables[table]):
                frame[column] = _mapped(frame[column], getattr(names, kind))
    rules = tables["rules"]
    as_node, as_link = _mapped(rules.element_id, names.nodes), _mapped(rules.element_id, names.links)
    rules["element_id"] = as_node.where(rules["object"] == "NODE", as_link)
    return replace(network, **tables)  # type: ignore[arg-type]


def _mapped(ids: pd.Series, names: Mapping[str, str]) -> pd.Series:
    old = ids.tolist()
    return pd.Series(list(map(names.get, old, old)), index=ids.index, dtype=object)

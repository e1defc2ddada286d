"""A zone typed on pipes, passed on to the nodes and customers that balances go by."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...progress import Progress
from ...text import listing, tr
from ..model import Network
from ..schema import NODE_TABLES, PLACED_TABLES, TABLES


def follow_zones(network: Network, typed: np.ndarray | None, progress: Progress) -> Network:
    """`typed` marks the pipes whose zone was edited; None if the file cannot tell."""
    pipes = network.pipes
    on_pipes, on_nodes = set(pipes.zone), {zone for name in NODE_TABLES for zone in network.table(name).zone}
    # One zone without nodes and another without pipes are the two halves of a renaming.
    no_nodes, no_pipes = on_pipes - on_nodes - {""}, set(network.junctions.zone) - on_pipes
    if typed is None:
        typed = pipes.zone.isin(no_nodes).to_numpy() & bool(no_pipes)
    if not typed.any():
        if no_nodes and no_pipes - {""}:
            text = tr(
                "Only pipes are in {pipes}, and only nodes in {nodes}. If a zone was renamed, rename it on the pipes.",
                pipes=listing(sorted(no_nodes)),
                nodes=listing(sorted(no_pipes - {""})),
            )
            progress.notify("zones-disagree", text)
        return network
    ends = pd.DataFrame({"node": np.r_[pipes.from_node, pipes.to_node], "zone": np.tile(pipes.zone, 2)})
    ends["old"] = ends.node.map(dict(zip(network.node_ids, network.nodes.zone)))
    # A node stays in its zone while one of its pipes does.
    moved = ends[np.tile(typed, 2) & ~ends.node.isin(ends.node[ends.zone == ends.old])].dropna()
    of_node, of_pipe = dict(zip(moved.node, moved.zone)), dict(zip(pipes["id"][typed], pipes.zone[typed]))
    heirs = moved[~moved.old.isin(on_pipes | {""})].groupby("old").zone.unique()
    renamed = {old: new[0] for old, new in heirs.items() if len(new) == 1}
    tables = {}
    for name in TABLES:
        rows = network.table(name)
        if columns := [column for column in ("zone", "from_zone", "to_zone") if column in rows]:
            rows = rows.assign(**{column: _mapped(rows[column], renamed, rows[column]) for column in columns})
            if name in NODE_TABLES:
                rows["zone"] = _mapped(rows["id"], of_node, rows.zone)
            elif name in PLACED_TABLES:
                rows["zone"] = _mapped(rows.pipe_id, of_pipe, rows.zone)
            tables[name] = rows
    if of_node:
        text = tr(
            "The zone of {pipes:,} pipes was edited. {nodes:,} nodes, with their demands, follow them into {zones}.",
            pipes=len(of_pipe),
            nodes=len(of_node),
            zones=listing(moved.zone.unique()),
        )
        progress.notify("zones-follow-pipes", text, elements=of_pipe, table="pipes")
    return network.with_(**tables)


def _mapped(keys: pd.Series, new: dict[str, str], present: pd.Series) -> np.ndarray:
    return np.where(keys.isin(new), keys.map(new), present)

"""What is connected to what: as much of graphs as a model needs to be built and checked. `topology` has the rest."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse import csgraph

from .model import Network


def components(node_count: int, ends: np.ndarray) -> np.ndarray:
    """A label for each node, equal for nodes joined by the links in `ends`."""
    joins = sparse.coo_matrix((np.ones(len(ends), bool), (ends[:, 0], ends[:, 1])), shape=(node_count, node_count))
    return csgraph.connected_components(joins, directed=False)[1]


def lightest_links(ends: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The position of the lightest link between each two nodes that `ends` joins."""
    order = np.argsort(weights, kind="stable")
    low, high = np.sort(ends[order], axis=1).astype(np.int64).T
    return order[~pd.Series(low << 32 | high).duplicated().to_numpy()]


def link_graph(node_count: int, ends: np.ndarray, weights: np.ndarray) -> sparse.csr_matrix:
    """For undirected shortest paths. A plain sparse matrix would add up parallel links, and lose those of weight 0."""
    links = lightest_links(ends, weights)
    pairs = np.sort(ends[links], axis=1).astype(np.int32)
    return sparse.csr_matrix((weights[links] + 1e-6, tuple(pairs.T)), shape=(node_count, node_count))


def nearest_origin(graph: sparse.csr_matrix, origins: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each node of a `link_graph`, how far the nearest of `origins` is and which it is; negative if none."""
    distance, _, origin = csgraph.dijkstra(graph, False, origins, True, min_only=True)
    return distance, origin


def controlled_links(network: Network) -> np.ndarray:
    """Links that a control, a rule or a pump's pattern may switch."""
    controls, rules, pumps = network.controls, network.rules, network.pumps
    acting = rules.element_id[rules.enabled & rule_actions(network)] if len(rules) else ()
    ids = {*controls.link_id[controls.enabled], *acting, *pumps["id"][pumps.pattern != ""]}
    return network.link_ids.isin(ids) if ids else np.zeros(len(network.link_ids), bool)


def rule_actions(network: Network) -> np.ndarray:
    """Which rows of `rules` are actions rather than conditions."""
    rules = network.rules.sort_values("step", kind="stable")
    begun = rules.clause.eq("THEN").astype(int).groupby(rules.rule_id).cummax()
    return begun.sort_index().to_numpy(dtype=bool)


def passable_links(network: Network) -> np.ndarray:
    """Links that are open, or may open during a run."""
    return (network.links.status != "closed").to_numpy() | controlled_links(network)


def fed_nodes(network: Network, passable: np.ndarray | None = None) -> np.ndarray:
    """Nodes with a path to a reservoir or tank through `passable` links (by default, all that can open)."""
    if passable is None:
        passable = passable_links(network)
    labels = components(len(network.nodes), network.link_ends[passable])
    return np.isin(labels, labels[len(network.junctions) :])


def mark_fed(network: Network) -> Network:
    """Refresh the `fed` column. It is for maps only: runs trace for themselves."""
    nodes = fed_nodes(network)
    links = nodes[network.link_ends].any(axis=1)
    marked = {"junctions": network.junctions.assign(fed=nodes[: len(network.junctions)])}
    for name in ("pipes", "pumps", "valves"):
        marked[name] = network.table(name).assign(fed=links[(network.links.table == name).to_numpy()])
    return network.with_frames(**marked)

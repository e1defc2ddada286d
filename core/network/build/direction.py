"""Which way pumps and valves face. How a line was digitised says nothing of that, so it comes from the sources."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely
from scipy.sparse import csgraph

from ...text import tr
from .attributes import link_graph
from .draft import Draft
from .layers import note
from .lines import Lines, as_complex, rounded
from .placing import line_tips

ONE_WAY = ("pump", "PRV", "PSV", "PBV", "FCV", "check")
#: Longer than any path, so that paths are compared first by the devices they pass.
_DEVICE_M = 1e8


def backwards_lines(
    lines: Lines, devices: pd.DataFrame, stores: pd.DataFrame, closed: np.ndarray, draft: Draft
) -> np.ndarray:
    """The lines whose water flows from their end to their start."""
    flipped = draft.column("flipped", lines)
    backwards = flipped & (draft.column("status", lines) == "cv")
    directed = devices[devices["type"].isin([*ONE_WAY, "meter"])]
    if directed.empty:
        return backwards
    line = directed.line.to_numpy()
    if draft.settings.drawn_direction:
        backwards[line] = _as_drawn(lines, directed, flipped[line])
        return backwards
    one_way = directed["type"].isin(ONE_WAY).to_numpy()
    weights = lines.span_m.copy()
    weights[line[one_way]] = _DEVICE_M
    weights[closed] = 100 * _DEVICE_M
    graph = link_graph(len(lines.node_xy), lines.ends, weights)
    # A pump or check valve may fill a tank, so for them a tank is an origin only where no source reaches.
    lifts = directed["type"].isin(["pump", "check"]).to_numpy()
    distance, head = _from_stores(graph, stores, lines.ends[line])
    from_source, source_head = _from_stores(graph, stores[stores.layer == "SOURCES"], lines.ends[line])
    use = lifts & np.isfinite(from_source).all(axis=1)
    distance[use], head[use] = from_source[use], source_head[use]

    distance = np.minimum(distance, 1e14)
    sure = np.abs(distance[:, 0] - distance[:, 1]) > _DEVICE_M / 2
    fall = np.nan_to_num(head[:, 0] - head[:, 1]) * np.where(lifts, -1, 1)
    backwards[line] = np.where(~sure & one_way & (fall != 0), fall < 0, rounded(distance[:, 0] - distance[:, 1]) > 0)
    message = tr("The sources do not show which way it faces. Check from_node and to_node in the model.")
    note("direction", directed, one_way & ~sure, draft, message)
    dead_end = (lines.degree[lines.ends[line]] == 1) & ~np.isin(lines.ends[line], stores.node)
    message = tr("Lies at a dead end, so nothing flows through it. Add the source or pipe on its other side.")
    note("doubtful_place", directed, dead_end.any(axis=1), draft, message)
    return backwards


def _from_stores(graph: object, stores: pd.DataFrame, nodes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """How far each of the nodes is from its nearest store, and that store's head."""
    if stores.empty:
        return np.full(nodes.shape, np.inf), np.full(nodes.shape, np.nan)
    distance, _, origin = csgraph.dijkstra(graph, False, stores.node.to_numpy(), True, min_only=True)
    head = stores.set_index("node").head_m.reindex(origin[nodes].ravel()).to_numpy(dtype=float, copy=True)
    return distance[nodes], head.reshape(nodes.shape)


def _as_drawn(lines: Lines, devices: pd.DataFrame, flipped: np.ndarray) -> np.ndarray:
    """A point faces the way its pipe was drawn; a line, its own way."""
    own = as_complex(np.diff(line_tips(devices["geometry"].to_numpy()), axis=1)[:, 0])
    drawn = (shapely.get_dimensions(devices["geometry"].to_numpy()) == 1) & (own != 0)
    return np.where(drawn, (own * lines.headings[devices.line.to_numpy(), 0].conjugate()).real < 0, flipped)

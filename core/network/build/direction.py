"""Which way pumps and valves face. How a line was digitised says nothing of that, so it comes from the sources."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...text import tr
from ..graph import link_graph, nearest_origin
from .draft import Draft
from .layers import note
from .lines import Lines, as_complex, rounded, tips

ONE_WAY = ("pump", "PRV", "PSV", "PBV", "FCV", "check")
#: Longer than any path, so that paths are compared first by the devices they pass.
_DEVICE_M = 1e8
_USUAL_LIFT_M = 50.0


def backwards_lines(
    lines: Lines, devices: pd.DataFrame, stores: pd.DataFrame, closed: np.ndarray, draft: Draft
) -> np.ndarray:
    """The lines to turn round. Pipes run as they were drawn, since users' flow logs are signed that way."""
    flipped = draft.column("flipped", lines)
    backwards = flipped.copy()
    directed = devices[devices["type"].isin([*ONE_WAY, "meter"])]
    if directed.empty:
        return backwards
    line = directed.line.to_numpy()
    if draft.settings.drawn_direction:
        backwards[line] = _as_drawn(lines, directed, flipped[line])
        return backwards
    weights = lines.span_m.copy()
    weights[line[directed["type"].isin(ONE_WAY)]] = _DEVICE_M
    weights[closed] = 100 * _DEVICE_M
    graph = link_graph(len(lines.node_xy), lines.ends, weights)
    heads = pd.Series(stores.head_m.to_numpy(dtype=float), stores.node.to_numpy())

    # A pump or check valve may fill a tank, so for them a tank is an origin only where no source reaches.
    lifting = directed["type"].isin(["pump", "check"])
    lifts, valves = directed[lifting], directed[~lifting]
    ends = lines.ends[lifts.line]
    distance, head = _from_origins(graph, heads[(stores.layer == "SOURCES").to_numpy()], ends)
    far = np.isinf(distance).any(axis=1)
    distance[far], head[far] = _from_origins(graph, heads, ends[far])
    backwards[lifts.line] = turned = _against_the_flow(lifts, distance, -head, draft)

    # To a valve, a pump's outlet is one more origin.
    rows, inlet = np.flatnonzero(lifts["type"] == "pump"), turned.astype(int)
    lifted = head[rows, inlet[rows]] + lifts.head_m.fillna(_USUAL_LIFT_M).to_numpy()[rows]
    origins = pd.Series(np.r_[heads, lifted], np.r_[heads.index, ends[rows, 1 - inlet[rows]]]).dropna()
    distance, head = _from_origins(graph, origins[~origins.index.duplicated()], lines.ends[valves.line])
    backwards[valves.line] = _against_the_flow(valves, distance, head, draft)

    return backwards


def note_dead_ends(lines: Lines, devices: pd.DataFrame, stores: pd.DataFrame, draft: Draft) -> None:
    ends = lines.ends[devices.line]
    dead_end = ((lines.degree[ends] == 1) & ~np.isin(ends, stores.node)).any(axis=1)
    message = tr("Lies at a dead end, so nothing flows through it. Add the source or pipe on its other side.")
    note("doubtful_place", devices, dead_end & devices["type"].isin([*ONE_WAY, "meter"]), draft, message)


def _from_origins(graph: object, heads: pd.Series, nodes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """How far each of the nodes is from the nearest node of `heads`, and the head there."""
    if heads.empty or not len(nodes):
        return np.full(nodes.shape, np.inf), np.full(nodes.shape, np.nan)
    distance, origin = nearest_origin(graph, heads.index.to_numpy(dtype=int))
    return distance[nodes], heads.reindex(origin[nodes].ravel()).to_numpy(copy=True).reshape(nodes.shape)


def _against_the_flow(devices: pd.DataFrame, distance: np.ndarray, drive: np.ndarray, draft: Draft) -> np.ndarray:
    """Water leaves the origins. Where both ends have a supply, it runs from the higher `drive` to the lower."""
    lead = -np.diff(np.minimum(distance, 1e14))[:, 0]
    doubtful = devices["type"].isin(ONE_WAY).to_numpy() & (np.abs(lead) < _DEVICE_M / 2)
    message = tr("The sources do not show which way it faces. Check from_node and to_node in the model.")
    note("direction", devices, doubtful, draft, message)
    rise = rounded(np.nan_to_num(np.diff(drive)[:, 0]))
    return np.where(doubtful & (rise != 0), rise > 0, rounded(lead) > 0)


def _as_drawn(lines: Lines, devices: pd.DataFrame, flipped: np.ndarray) -> np.ndarray:
    """A point faces the way its pipe was drawn; a line, its own way."""
    own = as_complex(np.diff(tips(devices["geometry"].to_numpy()), axis=1)[:, 0])
    drawn = (shapely.get_dimensions(devices["geometry"].to_numpy()) == 1) & (own != 0)
    return np.where(drawn, (own * lines.headings[devices.line.to_numpy(), 0].conjugate()).real < 0, flipped)

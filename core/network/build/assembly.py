"""The finished lines and equipment as the tables of a model."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ...text import tr
from ..model import Network
from ..projection import transformed
from ..schema import TABLES
from .devices import finish_pumps, finish_valves
from .draft import Draft
from .fittings import as_points, instruments
from .layers import note
from .lines import Lines, rounded, sweep
from .naming import node_anchors, own_names, unique_ids
from .parts import reached, traced_zones, zones_of_nodes

#: From names, layers and places to ids.
Namer = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]


@dataclass(frozen=True)
class Plan:
    lines: Lines
    #: A row for each line, even those that devices take.
    pipes: pd.DataFrame
    #: A row for each node of `lines`.
    nodes: pd.DataFrame
    #: Sources and tanks, with their `node`.
    stores: pd.DataFrame
    #: Pumps, valves and meters, with their `line`.
    devices: pd.DataFrame
    closed: np.ndarray
    backwards: np.ndarray


def assemble(
    plan: Plan, fittings: dict[str, pd.DataFrame], meters: pd.DataFrame, metric: Any, crs: Any, draft: Draft
) -> Network:
    """`fittings` are the tables of places on lines; `meters` holds loggers too."""
    lines, devices, line = plan.lines, plan.devices, plan.devices.line.to_numpy()
    namer = partial(unique_ids, metric=metric, numbered=draft.settings.numbered_ids)
    node_ids = _node_ids(plan, node_anchors(lines, draft), namer)
    draft.progress.check()
    pipe_ids, device_ids = _link_ids(plan, namer)
    draft.progress.check()
    ends = np.where(plan.backwards[:, None], lines.ends[:, ::-1], lines.ends)
    stores = plan.stores.assign(id=node_ids[plan.stores.node])
    devices = devices.assign(id=device_ids, pipe_mm=plan.pipes.diameter_mm.to_numpy()[line])
    node_zones, line_zones = _zones(plan, ends, stores, devices, draft)

    turned = lines.take(np.arange(len(lines)), plan.backwards)
    # To a micrometre, which takes away the noise of projecting there and back.
    xy = transformed(turned.xy, metric, crs).round(11 if crs is not None and crs.is_geographic else 6)
    draft.progress.check()
    fed = reached(lines, plan.closed, stores.node.to_numpy())
    links = {
        "from_node": node_ids[ends[:, 0]],
        "to_node": node_ids[ends[:, 1]],
        "zone": line_zones,
        "fed": fed[ends].any(axis=1),
        "geometry": shapely.linestrings(xy, indices=turned.line_of),
    }
    node_xy = np.empty_like(lines.node_xy)
    node_xy[ends] = xy[turned.tips]
    draft.progress.check()
    points = shapely.points(node_xy)
    nodes = plan.nodes.assign(id=node_ids, zone=node_zones, fed=fed, geometry=points)

    pipes = plan.pipes.assign(id=pipe_ids, **links)
    checks = devices[devices["type"] == "check"]
    as_pipes = pipes.iloc[checks.line].assign(
        id=checks["id"].to_numpy(),
        asset_id=checks.asset_id.to_numpy(),
        status=np.where(checks.status == "closed", "closed", "cv"),
    )
    # Issues still show the features where they were drawn, so the links' own geometry comes last.
    pumps, curves = finish_pumps(devices[devices["type"] == "pump"], draft)
    valves = finish_valves(devices[~devices["type"].isin(["pump", "check"])], draft)
    stores = stores.assign(zone=node_zones[stores.node], geometry=points[stores.node])
    tables = {
        "junctions": nodes.drop(stores.node).sort_values("rank", kind="stable"),
        "reservoirs": stores[stores.layer == "SOURCES"],
        "tanks": stores[stores.layer == "TANKS"],
        "pipes": pd.concat([pipes.drop(line), as_pipes]) if len(checks) else pipes.drop(line),
        "pumps": pumps.assign(**{name: column[pumps.line] for name, column in links.items()}),
        "valves": valves.assign(**{name: column[valves.line] for name, column in links.items()}),
        "instruments": as_points(instruments(meters, devices), metric, crs),
    }
    for name, table in fittings.items():
        along = np.where(plan.backwards[table.line], 1 - table.along, table.along).round(6)
        on_pipe = table.assign(pipe_id=pipe_ids[table.line], along=along, zone=line_zones[table.line])
        tables[name] = as_points(on_pipe, metric, crs)
    draft.progress.check()
    return Network.of(crs, curves=curves, **{name: _own_columns(name, table) for name, table in tables.items()})


def node_table(lines: Lines, heights: np.ndarray, guessed: np.ndarray, names: np.ndarray) -> pd.DataFrame:
    filled = np.where(guessed, "elevation_m", "")
    rank = rounded(sweep(lines.node_xy))
    return pd.DataFrame({"elevation_m": heights.round(4), "filled": filled, "asset_id": names, "rank": rank})


def _own_columns(name: str, table: pd.DataFrame) -> pd.DataFrame:
    return table[table.columns.intersection([*(field.name for field in TABLES[name].fields), "geometry"])]


def _node_ids(plan: Plan, xy: np.ndarray, name: Namer) -> np.ndarray:
    names, layers = plan.nodes.asset_id.to_numpy(dtype=object, copy=True), np.full(len(plan.nodes), "", dtype=object)
    names[plan.stores.node], layers[plan.stores.node] = own_names(plan.stores), plan.stores.layer
    order = np.lexsort((plan.nodes["rank"], layers == ""))
    ids = np.empty(len(order), dtype=object)
    ids[order] = name(names[order], layers[order], xy[order])
    return ids


def _link_ids(plan: Plan, name: Namer) -> tuple[np.ndarray, np.ndarray]:
    real = np.delete(np.arange(len(plan.pipes)), plan.devices.line)
    pipes = plan.pipes.iloc[real]
    middles = plan.lines.at(plan.lines.stations[plan.lines.tips[real]].mean(axis=1))[:, :2]
    xy = np.r_[middles, plan.devices[["x", "y"]].to_numpy(dtype=float)]
    ids = name(np.r_[own_names(pipes), own_names(plan.devices)], np.r_[pipes.layer, plan.devices.layer], xy)
    pipe_ids = np.full(len(plan.pipes), "", dtype=object)
    pipe_ids[real] = ids[: len(real)]
    return pipe_ids, ids[len(real) :]


def _zones(
    plan: Plan, ends: np.ndarray, stores: pd.DataFrame, devices: pd.DataFrame, draft: Draft
) -> tuple[np.ndarray, np.ndarray]:
    """The zone of each node and of each line."""
    if not draft.settings.trace_zones:
        zones = plan.pipes.zone.to_numpy(dtype=object)
        return zones_of_nodes(plan.lines, zones), zones
    meters = devices[devices["type"] == "meter"].sort_values("id")
    stores = stores.sort_values(["layer", "id"])
    borders = plan.closed.copy()
    borders[meters.line] = True
    inlets = pd.Series(np.r_[meters["id"], stores["id"]], np.r_[ends[meters.line, 1], stores.node], dtype=object)
    zones = traced_zones(plan.lines, borders, inlets)
    bypassed = zones[ends[meters.line, 0]] == zones[ends[meters.line, 1]]
    message = tr("Water can pass round this meter, so it bounds no zone. Look for a boundary valve that is not closed.")
    note("open_boundary", meters, bypassed, draft, message)
    # The way a closed pipe or valve was drawn must not choose its zone.
    ends = np.where(plan.closed[:, None], plan.lines.ends, ends)
    return zones, np.where(zones[ends[:, 1]] == "", zones[ends[:, 0]], zones[ends[:, 1]])

"""Work on a network. Existing junctions and pipes keep their positions, so results compare row by row."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import LineString
from shapely.ops import substring

from ..errors import InputError
from ..network.graph import rule_actions
from ..network.model import Network
from ..text import tr
from ..topology.sections import sections
from .schedules import released

_VALVE_LENGTH_M = 1.0
_STUB_LENGTH_M = 0.1


def reducing_valves(network: Network) -> np.ndarray:
    return ((network.valves["type"] == "PRV") & (network.valves.status == "active")).to_numpy()


def one_way_links(network: Network) -> np.ndarray:
    """Pumps and working PRVs, which do not pass a change of head on."""
    return np.r_[np.zeros(len(network.pipes), bool), np.ones(len(network.pumps), bool), reducing_valves(network)]


def pressure_zones(network: Network) -> np.ndarray:
    """A label for each node."""
    return sections(network, one_way_links(network))


def with_status(network: Network, link_ids: Sequence[str], status: str) -> Network:
    """Links fixed "open" or "closed". An open valve no longer regulates; a check valve stays one."""
    network = released(network, link_ids)
    changed = {}
    for name in ("pipes", "pumps", "valves"):
        links = network.table(name)
        chosen = links["id"].isin(link_ids) & ((links.status != "cv") | (status == "closed"))
        if chosen.any():
            changed[name] = links.assign(status=links.status.mask(chosen, status))
    if "pumps" in changed:
        # A pump's pattern would start it again.
        pumps = changed["pumps"]
        changed["pumps"] = pumps.assign(pattern=pumps.pattern.mask(pumps["id"].isin(link_ids), ""))
    return network.with_(**changed)


def lowered(network: Network, valve_drop_m: Any = 0.0, source_drop_m: Any = 0.0) -> Network:
    """Drops are by valve and by reservoir. A valve's timed and ruled settings fall with it."""
    valves, controls, rules, sources = network.valves, network.controls, network.rules, network.reservoirs
    drops = pd.Series(valve_drop_m, index=valves["id"], dtype=float)

    def less(values: pd.Series, drop_m: pd.Series) -> pd.Series:
        return values.mask(drop_m.fillna(0) != 0, (values - drop_m).clip(lower=0))

    setting_rows = rule_actions(network) & (rules.attribute == "SETTING")
    network = network.with_(
        valves=valves.assign(setting=less(valves.setting, valves["id"].map(drops))),
        controls=controls.assign(setting=less(controls.setting, controls.link_id.map(drops))),
        rules=rules.assign(value=less(rules.value, rules.element_id.map(drops).where(setting_rows))),
    )
    return _with_lower_sources(network, np.broadcast_to(source_drop_m, len(sources)))


def _with_lower_sources(network: Network, drop_m: np.ndarray) -> Network:
    present = network.reservoirs
    sources = present.assign(head_m=present.head_m - drop_m)
    # A pattern multiplies the head, so a patterned source needs a new one to fall by the same amount at all hours.
    for row in np.flatnonzero((drop_m != 0) & (sources.pattern != "")):
        heads_m = present.head_m[row] * network.multipliers[present.pattern[row]] - drop_m[row]
        # No pattern can lift a head of 0.
        sources.loc[row, "head_m"] = sources.head_m[row] or 1.0
        network, name = with_pattern(network, "head", heads_m / sources.head_m[row])
        sources.loc[row, "pattern"] = name
    return network.with_(reservoirs=sources)


def with_pattern(network: Network, stem: str, multipliers: np.ndarray) -> tuple[Network, str]:
    name = _unused(stem, pd.Index(network.patterns["id"]))
    rows = pd.DataFrame({"id": name, "step": np.arange(len(multipliers)), "multiplier": multipliers})
    return network.with_(patterns=pd.concat([network.patterns, rows]) if len(network.patterns) else rows), name


def renewed(
    network: Network, pipes: np.ndarray, leak_share: np.ndarray, diameter_mm: float, roughness: float
) -> Network:
    """The pipes at these positions keep a share of their leakage. NaN keeps a diameter or a roughness."""
    frame = network.pipes.copy()
    for column in ("leak_coeff", "leak_area", "leak_expansion"):
        frame.loc[pipes, column] *= leak_share
    for column, value in (("diameter_mm", diameter_mm), ("roughness", roughness)):
        if not np.isnan(value):
            frame.loc[pipes, column] = value
    return network.with_(pipes=frame)


def valve_site(network: Network, pipe: int, inlet: int) -> int:
    """The junction at which a PRV on this pipe stands: the inlet, or the far end if the inlet is a source or tank."""
    ends = sorted(network.link_ends[pipe], key=lambda end: end != inlet)
    junctions = [end for end in ends if end < len(network.junctions)]
    if not junctions:
        raise InputError(
            tr("Pipe {id} ends at no junction, so it cannot take a PRV. Choose another.", id=network.link_ids[pipe])
        )
    return int(junctions[0])


def with_new_valve(network: Network, pipe: int, inlet: int) -> tuple[Network, str]:
    """A PRV, as yet wide open, for water that enters the pipe from the node `inlet`. Also gives its id."""
    site = valve_site(network, pipe, inlet)
    old, pipes = network.junctions.iloc[site], network.pipes.copy()
    host = pipes.iloc[pipe]
    at_start = host.from_node == old["id"]
    name = _unused(f"PRV_{host['id']}", network.link_ids)
    beyond = _unused(f"{name}_a", network.node_ids)
    piece, rest = _cut(host.geometry, min(_VALVE_LENGTH_M / host.length_m, 0.1), at_start)
    pipes.loc[pipe, "from_node" if at_start else "to_node"] = beyond
    pipes.loc[pipe, "geometry"] = rest
    shared = {"zone": host.zone, "description": tr("Proposed")}
    place = {**shared, "elevation_m": old.elevation_m}
    junctions = [{**place, "id": beyond, "geometry": piece and piece.interpolate(1, normalized=True)}]
    near = old["id"]
    valves = network.valves
    # EPANET refuses most pairs of control valves that share a node.
    if near in {*valves.from_node, *valves.to_node}:
        near = _unused(f"{name}_b", network.node_ids)
        stub, piece = _cut(piece, 0.5, True)
        junctions.append({**place, "id": near, "geometry": stub and stub.interpolate(1, normalized=True)})
        ends = {"id": _unused(f"{name}_stub", network.link_ids), "from_node": old["id"], "to_node": near}
        sizes = {"length_m": _STUB_LENGTH_M, "diameter_mm": host.diameter_mm, "roughness": host.roughness}
        pipes = _appended(pipes, [{**shared, **ends, **sizes, "geometry": stub}])
    ends = {"from_node": near, "to_node": beyond, "geometry": piece}
    if site != inlet:
        ends = {"from_node": beyond, "to_node": near, "geometry": piece and piece.reverse()}
    valve = {**shared, **ends, "id": name, "type": "PRV", "diameter_mm": host.diameter_mm, "status": "open"}
    tables = {"junctions": _appended(network.junctions, junctions), "valves": _appended(valves, [valve])}
    return network.with_(pipes=pipes, **tables), name


def _cut(line: LineString | None, share: float, at_start: bool) -> tuple[Any, Any]:
    """A short piece, drawn from one end inwards, and the rest of the line."""
    if line is None or not line.length:
        return line, line
    if at_start:
        return substring(line, 0, share, normalized=True), substring(line, share, 1, normalized=True)
    return substring(line, 1, 1 - share, normalized=True), substring(line, 0, 1 - share, normalized=True)


def _appended(frame: pd.DataFrame, rows: list[dict[str, Any]]) -> pd.DataFrame:
    columns = {name: np.array([row.get(name) for row in rows], dtype=object) for name in frame.columns}
    joined = pd.DataFrame({name: np.r_[frame[name].to_numpy(dtype=object), new] for name, new in columns.items()})
    return joined.infer_objects()


def _unused(name: str, taken: pd.Index) -> str:
    candidate, number = name, 1
    while candidate in taken:
        number += 1
        candidate = f"{name}_{number}"
    return candidate

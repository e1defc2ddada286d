"""The parts of a network whose whole inflow is metered."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from ..network.graph import fed_nodes, passable_links
from ..network.model import Network
from ..progress import Progress
from ..tables.log_words import SAYS_EXPORT
from ..tables.names import Names
from ..tables.units import M3D_PER_LPS
from ..text import listing, tr
from ..topology.sections import sections
from .meter import LINK, SOURCE, WHOLE, ZONE, Meter
from .places import REACH_M, model_zones, node_zones, split_prefix

OUTSIDE = -1
WHOLE_NAME = "network"


@dataclass(frozen=True, eq=False)
class Districts:
    names: list[str]
    #: The district of each node and each pipe, or OUTSIDE.
    of_node: np.ndarray
    of_pipe: np.ndarray
    #: By meter and district: what one L/s at the meter adds to the district's inflow.
    signs: np.ndarray
    #: Whether the meters are links and sources, rather than totals that hold everything entering a zone.
    by_link: bool
    fed: np.ndarray

    def total(self, labels: np.ndarray, values: np.ndarray) -> np.ndarray:
        """Sum `values` by district, given the district of each."""
        return np.bincount(labels + 1, values, len(self.names) + 1)[1:].astype(float)

    def of_junctions(self, values: np.ndarray) -> np.ndarray:
        return self.total(self.of_node[: len(values)], values)


def spread(by_district: np.ndarray, labels: np.ndarray, outside: float = 0.0) -> np.ndarray:
    """Each element's district's value."""
    return np.append(by_district, outside)[labels]


def find_districts(
    network: Network, meters: list[Meter], injects: np.ndarray, progress: Progress, keep_unfed: bool = False
) -> Districts:
    """Zones, if the log or the register names any; or else the parts that the metered links enclose.

    `injects` marks the junctions at which a negative demand brings water in. With `keep_unfed`, a zone also holds
    those of its nodes that no water reaches in the model.
    """
    fed = fed_nodes(network)
    entries = np.r_[injects, np.ones(len(network.reservoirs), bool), np.zeros(len(network.tanks), bool)]
    by_link = not any(meter.zones or meter.kind == WHOLE for meter in meters)
    if by_link:
        names, of_node, signs = _between_meters(network, meters, fed, entries, progress)
    else:
        names, of_node, signs = _by_zone(network, meters, fed, entries, progress, keep_unfed)
    ends = of_node[network.link_ends[: len(network.pipes)]]
    of_pipe = np.where(ends[:, 1] >= 0, ends[:, 1], ends[:, 0])
    if any(meter.zones for meter in meters):
        # A pipe across a border goes with the end that shares its zone.
        from_zone = network.nodes.zone.to_numpy()[network.link_ends[: len(network.pipes), 0]]
        of_pipe = np.where((from_zone == network.pipes.zone.to_numpy()) & (ends[:, 0] >= 0), ends[:, 0], of_pipe)
    return Districts(names, of_node, of_pipe, signs, by_link, fed)


def zone_signs(network: Network | None, meters: list[Meter], progress: Progress) -> pd.DataFrame:
    """By meter's name and by zone: what one L/s at the meter adds to the zone's inflow.

    Meters in links and at sources serve the zones that nothing else does, if their whole inflow follows.
    """
    zones = list(dict.fromkeys(zone for meter in meters for zone in meter.zones))
    names = [meter.name for meter in meters]
    signs = pd.DataFrame([[meter.zones.get(zone, 0.0) for zone in zones] for meter in meters], names, zones)
    bare = [meter.name for meter in meters if meter.kind in (LINK, SOURCE) and not meter.zones]
    if network is None or not bare:
        return signs
    ends, passable = node_zones(network)[network.link_ends], passable_links(network)
    of_links, of_meters = _equations(network, meters, signs)
    stated = {zone for meter in meters if meter.kind == ZONE for zone in meter.zones}
    for zone in sorted(set(ends.ravel()) - {"", *stated}):
        wanted = _entering(ends, zone) * passable
        # The links alone, if they will do.
        for first in (len(zones), 0) if wanted.any() else ():
            used = wanted.astype(bool) | (of_links[first:].any(axis=0) & passable)
            shares = np.linalg.lstsq(of_links[first:, used].T, wanted[used], rcond=None)[0]
            if np.allclose(shares @ of_links[first:, used], wanted[used]):
                signs[zone] = np.round(shares @ of_meters[first:], 9)
                break
    _tell_idle([name for name in bare if not signs.loc[name].any()], progress)
    return signs


def _equations(network: Network, meters: list[Meter], signs: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """A and B of A @ flows in links = B @ readings: a row for each zone, then for each flow that has a place."""
    ends = node_zones(network)[network.link_ends]
    placed = [row for row, meter in enumerate(meters) if meter.is_flow and meter.kind != ZONE]
    of_links = [*(_entering(ends, zone) for zone in signs), *(_links_of(network, meters[row]) for row in placed)]
    return np.array(of_links), np.vstack([signs.to_numpy().T, np.eye(len(meters))[placed]])


def in_links(network: Network, meters: list[Meter], progress: Progress) -> list[Meter]:
    """With the inflows of zones, sources and the network as flows in links, where they leave no doubt of those."""
    totals = [meter for meter in meters if meter.is_flow and meter.kind != LINK]
    if not totals:
        return meters
    flows = [meter for meter in meters if meter.is_flow]
    of_links, of_meters = _equations(network, flows, zone_signs(None, flows, progress))
    links = np.flatnonzero(of_links.any(axis=0) & passable_links(network))
    inverse = np.linalg.pinv(of_links[:, links])
    settled = np.isclose(np.diag(inverse @ of_links[:, links]), 1)
    logged = {meter.place for meter in flows if meter.kind == LINK}
    found, used = [], set()
    for link, weights in zip(links[settled], np.round(inverse @ of_meters, 9)[settled]):
        parts = [(flows[k], weights[k]) for k in np.flatnonzero(weights)]
        used |= {meter.name for meter, _ in parts}
        if link not in logged:
            first = parts[0][0]
            readings = sum(weight * meter.readings for meter, weight in parts).reindex(first.readings.index)
            name = first.name if len(parts) == 1 and first.kind != LINK else f"link:{network.link_ids[link]}"
            known = readings.notna().to_numpy()
            found.append(Meter(name, LINK, int(link), readings[known], first.ends[known]))
            text = tr(
                "The flow in link {id} is taken from {names}.",
                id=network.link_ids[link],
                names=listing(meter.name for meter, _ in parts),
            )
            progress.notify("flow-in-link", text, "info", about=name)
    return [meter for meter in meters if meter not in totals or meter.name not in used] + found


def _entering(ends: np.ndarray, zone: str) -> np.ndarray:
    """By link: 1 if it is drawn into the zone, -1 if out of it."""
    return (ends[:, 1] == zone).astype(float) - (ends[:, 0] == zone)


def _links_of(network: Network, meter: Meter) -> np.ndarray:
    """By link: what its flow adds to the meter's."""
    if meter.kind == LINK:
        return (np.arange(len(network.links)) == meter.place).astype(float)
    giving = np.zeros(len(network.nodes))
    if meter.kind == SOURCE:
        giving[int(meter.place)] = 1
    elif meter.kind == WHOLE:
        giving[network.nodes.table == ("reservoirs" if len(network.reservoirs) else "tanks")] = 1
    return -np.diff(giving[network.link_ends])[:, 0]


def _by_zone(
    network: Network, meters: list[Meter], fed: np.ndarray, entries: np.ndarray, progress: Progress, keep_unfed: bool
) -> tuple[list[str], np.ndarray, np.ndarray]:
    if any(meter.kind == WHOLE for meter in meters):
        names, of_node = [WHOLE_NAME], np.zeros(len(fed), int)
        signs = np.array([[float(meter.kind == WHOLE)] for meter in meters])
    else:
        by_zone = zone_signs(network, meters, progress)
        # A column that a zone heads was matched to it already, so that zone exists even if it holds nothing.
        headed = Names(split_prefix(meter.name)[1] for meter in meters)
        known = by_zone.columns.isin([*model_zones(network), *(zone for zone in by_zone if headed.find(zone))])
        if not known.all():
            text = tr(
                "The model has no zone named {zones}. Give METERS and the zones the same names.",
                zones=listing(by_zone.columns[~known]),
            )
            if not known.any():
                raise InputError(text)
            progress.notify("zone-unmatched", text)
        names, signs = list(by_zone.columns[known]), by_zone.to_numpy()[:, known]
        of_node = pd.Index(names, dtype=object).get_indexer(network.nodes.zone)
    count = len(network.junctions)
    if dry := [name for district, name in enumerate(names) if district not in of_node[:count][fed[:count]]]:
        text = tr(
            "The network is not fed in {zones}: no junction there has an open path to a source or tank. Add a "
            "source, check that it touches a pipe, and check for closed valves.",
            zones=listing(dry),
        )
        progress.notify("district-not-fed", text, "doubt")
    # Where only tanks feed a network, they are what the inflow comes from.
    parts = sections(network)
    feeding = ~np.isin(parts, parts[entries])
    feeding[:count] = False
    return names, np.where(feeding | ~(fed | keep_unfed), OUTSIDE, of_node), signs


def _tell_idle(names: list[str], progress: Progress) -> None:
    if names:
        text = tr("The meters {names} bound no closed district, and are not used.", names=listing(names))
        progress.notify("meter-idle", text, elements=names)


def _between_meters(
    network: Network, meters: list[Meter], fed: np.ndarray, entries: np.ndarray, progress: Progress
) -> tuple[list[str], np.ndarray, np.ndarray]:
    count, first_tank = len(network.junctions), len(fed) - len(network.tanks)
    parts = sections(network, np.isin(np.arange(len(network.links)), [m.place for m in meters if m.kind == LINK]))
    sides = {row: _sides(network, meter, parts) for row, meter in enumerate(meters) if meter.is_flow}
    touched = np.unique([part for side in sides.values() for part in side]).astype(int)
    signs = np.array([[sides.get(row, {}).get(part, 0.0) for part in touched] for row in range(len(meters))])
    inward_lps = signs * np.array([meter.mean for meter in meters])[:, None]

    free = np.setdiff1d(np.arange(count, first_tank), [meter.place for meter in meters if meter.kind == SOURCE])
    self_fed = np.isin(touched, np.r_[parts[first_tank:], parts[entries]]) & ~(inward_lps > 0).any(axis=0)
    closed = np.isin(touched, parts[:count][fed[:count]]) & ~np.isin(touched, parts[free]) & ~self_fed
    closed &= ~_beyond_border(network, meters, parts, touched, inward_lps * closed, progress)
    if not closed.any():
        raise InputError(
            tr(
                "The meters {names} enclose no part of the network: it is not fed, or water also reaches it unmetered "
                "(its sources are {sources}). Add a column for every inlet and outlet, or close the boundary valves.",
                names=listing(meter.name for meter in meters if meter.is_flow),
                sources=listing(network.node_ids[count:]) or tr("none"),
            )
        )
    signs, inward_lps = signs[:, closed], inward_lps[:, closed]
    _tell_idle([meters[row].name for row in sides if not signs[row].any()], progress)
    number = np.full(parts.max() + 1, OUTSIDE)
    number[touched[closed]] = np.arange(closed.sum())
    of_node = np.where(fed, number[parts], OUTSIDE)
    inlets = np.where(signs != 0, inward_lps, -np.inf).argmax(axis=0)
    return _names(network, of_node, [meters[row].name for row in inlets]), of_node, signs


def _beyond_border(
    network: Network,
    meters: list[Meter],
    parts: np.ndarray,
    touched: np.ndarray,
    inward_lps: np.ndarray,
    progress: Progress,
) -> np.ndarray:
    """The parts that stand for a neighbour: the model ends behind their meters, with no use and no tank."""
    using = network.node_ids.isin(network.demands.junction_id[network.demands.demand_lps != 0])
    if not using.any():
        return np.zeros(len(touched), bool)
    using[len(network.junctions) :] = True
    ends = parts[network.link_ends[: len(network.pipes)]]
    inner = ends[:, 0] == ends[:, 1]
    mains_m = np.bincount(ends[inner, 0], network.pipes.length_m[inner], parts.max() + 1)[touched]
    named = np.array([bool(SAYS_EXPORT.search(meter.name)) for meter in meters]) @ (inward_lps != 0)
    one_way = (inward_lps != 0).any(axis=0) & ~((inward_lps > 0).any(axis=0) & (inward_lps < 0).any(axis=0))
    beyond = one_way & ~np.isin(touched, parts[using]) & ((mains_m <= REACH_M) | named)
    for row, part in zip(*np.nonzero(inward_lps * beyond)):
        text = tr(
            'The model has no use beyond "{name}", so its {volume:,.0f} m³/day are taken as {what}. If they are not, '
            "give its direction in METERS, or attach the customers there.",
            name=meters[row].name,
            volume=abs(inward_lps[row, part]) * M3D_PER_LPS,
            what=tr("an export") if inward_lps[row, part] > 0 else tr("an import"),
        )
        progress.notify("meter-at-border", text, about=meters[row].name)
    return beyond


def _sides(network: Network, meter: Meter, parts: np.ndarray) -> dict[int, float]:
    if meter.kind == SOURCE:
        return {parts[int(meter.place)]: 1.0}
    start, end = parts[network.link_ends[int(meter.place)]]
    return {} if start == end else {start: -1.0, end: 1.0}


def _names(network: Network, of_node: np.ndarray, inlets: list[str]) -> list[str]:
    """A district takes the name of the zone that it matches, or else that of its main inlet."""
    of_junction = of_node[: len(network.junctions)]
    zones = network.junctions.zone[of_junction >= 0]
    members = zones.groupby(of_junction[of_junction >= 0])
    names: list[str] = []
    for district, inlet in enumerate(inlets):
        own = members.get_group(district)
        zone = own.mode().iloc[0]
        shared = (own == zone).sum()
        matches = zone and shared >= 0.9 * max(len(own), (zones == zone).sum())
        name = zone if matches else WHOLE_NAME if len(inlets) == 1 else inlet
        names.append(name if name not in names else f"{name} ({district + 1})")
    return names

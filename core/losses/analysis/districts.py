"""The parts of a network whose whole inflow is metered. Each has a balance and a leakage coefficient of its own."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...network.graph import components, fed_nodes, passable_links
from ...network.model import Network
from ...progress import Progress
from ...text import listing, tr
from .meters import LINK, SOURCE, TANK, WHOLE, ZONE, Meter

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


def find_districts(network: Network, meters: list[Meter], injects: np.ndarray, progress: Progress) -> Districts:
    """`injects` marks the junctions at which a negative demand brings water in."""
    fed = fed_nodes(network)
    entries = np.r_[injects, np.ones(len(network.reservoirs), bool), np.zeros(len(network.tanks), bool)]
    by_link = any(meter.kind in (LINK, SOURCE) for meter in meters)
    divide = _between_meters if by_link else _by_zone
    names, of_node, signs = divide(network, meters, fed, entries, progress)
    ends = of_node[network.link_ends[: len(network.pipes)]]
    of_pipe = np.where(ends[:, 1] >= 0, ends[:, 1], ends[:, 0])
    if any(meter.kind == ZONE for meter in meters):
        # A pipe across a border goes with the end that shares its zone.
        from_zone = network.nodes.zone.to_numpy()[network.link_ends[: len(network.pipes), 0]]
        of_pipe = np.where((from_zone == network.pipes.zone.to_numpy()) & (ends[:, 0] >= 0), ends[:, 0], of_pipe)
    return Districts(names, of_node, of_pipe, signs, by_link, fed)


def _by_zone(
    network: Network, meters: list[Meter], fed: np.ndarray, entries: np.ndarray, progress: Progress
) -> tuple[list[str], np.ndarray, np.ndarray]:
    rows = [row for row, meter in enumerate(meters) if meter.kind != TANK]
    of_node = np.full(len(fed), OUTSIDE)
    for district, row in enumerate(rows):
        of_node[fed & ((meters[row].kind == WHOLE) | (network.nodes.zone == meters[row].place).to_numpy())] = district
    # Where only tanks feed a network, they are what the inflow comes from.
    parts = components(len(fed), network.link_ends[passable_links(network)])
    feeding = ~np.isin(parts, parts[entries])
    feeding[: len(network.junctions)] = False
    of_node[feeding] = OUTSIDE
    names = [str(meters[row].place) or WHOLE_NAME for row in rows]
    dry = [name for district, name in enumerate(names) if district not in of_node[: len(network.junctions)]]
    if dry:
        raise InputError(
            tr(
                "The network is not fed in {zones}: no junction there has an open path to a source or tank. Add a "
                "source, check that it touches a pipe, and check for closed valves.",
                zones=listing(dry),
            )
        )
    return names, of_node, np.eye(len(meters))[:, rows]


def _between_meters(
    network: Network, meters: list[Meter], fed: np.ndarray, entries: np.ndarray, progress: Progress
) -> tuple[list[str], np.ndarray, np.ndarray]:
    count, first_tank = len(network.junctions), len(fed) - len(network.tanks)
    unmetered = passable_links(network)
    unmetered[[int(meter.place) for meter in meters if meter.kind == LINK]] = False
    parts = components(len(fed), network.link_ends[unmetered])
    sides = {row: _sides(network, meter, parts) for row, meter in enumerate(meters) if meter.kind != TANK}
    touched = np.unique([part for side in sides.values() for part in side]).astype(int)
    signs = np.array([[sides.get(row, {}).get(part, 0.0) for part in touched] for row in range(len(meters))])
    inward_lps = signs * np.array([meter.readings.mean() for meter in meters])[:, None]

    free = np.setdiff1d(np.arange(count, first_tank), [meter.place for meter in meters if meter.kind == SOURCE])
    self_fed = np.isin(touched, np.r_[parts[first_tank:], parts[entries]]) & ~(inward_lps > 0).any(axis=0)
    closed = np.isin(touched, parts[:count][fed[:count]]) & ~np.isin(touched, parts[free]) & ~self_fed
    if not closed.any():
        raise InputError(
            tr(
                "The meters {names} enclose no part of the network: it is not fed, or water also reaches it unmetered "
                "(its sources are {sources}). Add a column for every inlet and outlet, or close the boundary valves.",
                names=listing(meter.name for meter in meters if meter.kind != TANK),
                sources=listing(network.node_ids[count:]) or tr("none"),
            )
        )
    signs, inward_lps = signs[:, closed], inward_lps[:, closed]
    idle = [meters[row].name for row in sides if not signs[row].any()]
    if idle:
        progress.warn(tr("The meters {names} bound no closed district, and are not used.", names=listing(idle)))
    number = np.full(parts.max() + 1, OUTSIDE)
    number[touched[closed]] = np.arange(closed.sum())
    of_node = np.where(fed, number[parts], OUTSIDE)
    inlets = np.where(signs != 0, inward_lps, -np.inf).argmax(axis=0)
    return _names(network, of_node, [meters[row].name for row in inlets]), of_node, signs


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

"""The order in which a zone is shut, from its far end, in a night's step test."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.sparse import csgraph

from ..errors import InputError
from ..monitoring.places import model_zones
from ..network.graph import components, fed_nodes, link_graph, passable_links
from ..network.model import Network
from ..progress import Progress
from ..tables.names import Names
from ..text import listing, tr
from ..topology.partition import partition
from ..topology.segments import Segments
from .consumers import consumers


@dataclass(frozen=True, eq=False)
class StepPlan:
    """Steps count from 1. The one after the last that is shut is the rest, by the inlet. 0 is outside the test."""

    zone: str
    segments: Segments
    #: How many are shut.
    count: int
    of_node: np.ndarray
    of_piece: np.ndarray
    #: The gates to shut, in order, and the step of each.
    gates: np.ndarray
    of_gate: np.ndarray
    #: With their `step`.
    consumers: pd.DataFrame
    #: Ids of the links through which water enters.
    inlets: list[str]

    def totals(self, steps: np.ndarray, values: np.ndarray) -> np.ndarray:
        """For each step, and the rest."""
        return np.bincount(steps, values, self.count + 2)[1:].astype(float)


def plan_steps(network: Network, zone: str, most: int, failed: Collection[str], progress: Progress) -> StepPlan:
    zone, area, supplying = _area(network, zone, progress)
    ends, pipes = network.link_ends, network.links.table == "pipes"
    touching = area[ends].any(axis=1)
    entering = touching & supplying[ends].any(axis=1) & passable_links(network)
    inlets = list(network.link_ids[entering])
    if len(inlets) > 1:
        text = tr(
            "Water can enter or leave the zone by {count} links: {ids}. For the night, shut those whose flow is not "
            "in the log. Any tank beyond them must neither fill nor feed unmetered.",
            count=len(inlets),
            ids=listing(inlets),
        )
        progress.notify("several-inlets", text, elements=inlets, table="pipes")
    segments = Segments(network, failed)
    unit, gates = _units(segments, touching, supplying)
    if unit.max() < 2 and not (segments.gates.placed & touching[segments.gates.link]).any():
        assumed = area[ends].all(axis=1) & (pipes & (network.links.status == "open")).to_numpy()
        segments = Segments(network, failed, assumed)
        unit, gates = _units(segments, touching, supplying)
        text = tr(
            "The model has next to no valves in this zone, so the plan names pipes to shut. Find a valve on each "
            "before the night, or give Build model your valve layer."
        )
        progress.notify("valves-assumed", text, "doubt")
    if unit.max() < 1:
        raise InputError(tr("No valve parts any of zone {zone} from its inlet, so it has no steps.", zone=zone))
    own = (area[ends].all(axis=1) | (touching & (network.links.zone == zone).to_numpy()))[segments.link]
    own &= unit[segments.of_piece] >= 0
    length_m = np.bincount(unit[segments.of_piece[own]], segments.length_m[own], unit.max() + 1)
    sides = unit[segments.of_piece[segments.sides[gates]]]
    parts = partition(sides, np.ones(len(sides)), length_m[:, None], most + 1, progress)
    count = int(parts.max())
    # The farthest part goes first, so that each has water until its own turn.
    far = csgraph.dijkstra(link_graph(count + 1, parts[sides], np.ones(len(sides))), False, parts[0])
    of_unit = 1 + np.argsort(np.argsort(-far, kind="stable"))[parts]
    of_segment = np.where(unit >= 0, of_unit[unit], 0)
    # Behind a check valve or pump, a stretch may lose its water sooner than its segment.
    of_cell = of_segment[segments.of_cell] * segments.fed
    for step in range(count, 0, -1):
        of_cell[segments.dry_cells((of_segment > 0) & (of_segment <= step)) & (of_cell > 0)] = step
    steps = of_unit[sides]
    shut = np.flatnonzero(steps[:, 0] != steps[:, 1])
    shut = shut[np.argsort(steps[shut].min(axis=1), kind="stable")]
    users = consumers(segments, progress.quiet())
    users = users[area[users.near] | (area[users.far] & (of_cell[users.cell] <= count))]
    return StepPlan(
        zone,
        segments,
        count,
        of_cell[segments.node_cell] * area,
        of_cell[segments.piece_cell] * own,
        gates[shut],
        steps[shut].min(axis=1),
        users.assign(step=of_cell[users.cell]),
        inlets,
    )


def _area(network: Network, name: str, progress: Progress) -> tuple[str, np.ndarray, np.ndarray]:
    """The zone as the model spells it; its nodes, with those that only it feeds; and the others that have water."""
    known = model_zones(network)
    zone = Names(known).find(name) if name else known[0] if len(known) == 1 else None if known else ""
    if zone is None:
        zones = listing(known, 30) or tr("none, so leave it empty to test the whole network")
        raise InputError(tr("ZONE cannot be '{name}'. The model's zones: {zones}.", name=name, zones=zones))
    inside = ((network.nodes.zone == zone) & (network.nodes.table == "junctions")).to_numpy()
    supplying = fed_nodes(network, passable_links(network) & ~inside[network.link_ends].any(axis=1))
    area = fed_nodes(network) & ~supplying
    if not area.any():
        raise InputError(tr("No source reaches a junction of zone {zone}. Look for a gap in its mains.", zone=zone))
    if (inside & ~area).any():
        text = tr(
            "No source reaches {count:,} of the zone's junctions. No step has them.", count=(inside & ~area).sum()
        )
        progress.notify("unfed", text, elements=network.node_ids[inside & ~area], table="junctions")
    if (beyond := area & ~inside).any():
        text = tr(
            "{count:,} junctions outside the zone get their water only through it, so they are in the test too. The "
            "log must hold all that enters the zone, with nothing taken off for them.",
            count=int(beyond.sum()),
        )
        progress.notify("fed-through-zone", text, elements=network.node_ids[beyond], table="junctions")
    return zone, area, supplying


def _units(segments: Segments, touching: np.ndarray, supplying: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A number for each segment in the test, -1 for others; and the gates between them. 0 is all that feeds them."""
    merged = np.arange(1, segments.count + 1)
    merged[segments.of_node[supplying]] = 0
    near = touching[segments.gates.link.to_numpy()[segments.open_gates]]
    labels = components(segments.count + 1, merged[segments.joins[near]])
    reached = labels[merged] == labels[0]
    unit = np.full(segments.count, -1)
    unit[reached] = np.unique(merged[reached], return_inverse=True)[1]
    return unit, segments.open_gates[near & reached[segments.joins].all(axis=1)]

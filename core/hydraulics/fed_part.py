"""Which parts of a model have water: before a run, and as pumps, valves and tanks switch during it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError, SolverError
from ..network.graph import components, controlled_links, fed_nodes
from ..network.model import Network
from ..network.schema import LINK_TABLES, NODE_TABLES
from ..progress import Progress
from ..tables.units import M3D_PER_LPS
from ..text import listing, tr


@dataclass(frozen=True)
class Unfed:
    """What a run leaves out because no source can reach it."""

    junctions: int
    length_m: float
    demand_lps: float


@dataclass(frozen=True, eq=False)
class FedPart:
    network: Network
    #: Which nodes and links of the whole model are in `network`.
    nodes: np.ndarray
    links: np.ndarray
    unfed: Unfed


def fed_part(network: Network, progress: Progress, leave_out: np.ndarray | None = None) -> FedPart:
    """The part that EPANET is given. It would "solve" an island too, to nonsense."""
    count = len(network.junctions)
    nodes = fed_nodes(network)
    if not nodes[:count].any():
        raise InputError(
            tr(
                "The network is not fed: no junction has an open path to a source or tank. Add a source, check that it "
                "touches a pipe, and check for closed valves."
            )
        )
    links = nodes[network.link_ends].all(axis=1)
    dry_pipes = ~nodes[network.link_ends[: len(network.pipes)]].any(axis=1)
    unfed = Unfed(
        int((~nodes[:count]).sum()),
        float(network.pipes.length_m.to_numpy()[dry_pipes].sum()),
        float(network.base_demand_lps[~nodes[:count]].sum() * network.options.demand_multiplier),
    )
    if unfed.junctions:
        progress.notify(
            "unfed",
            tr(
                "No source reaches {count:,} junctions ({ids}), with {length:,.0f} m of pipe and {demand:,.3f} L/s of "
                "demand. They are left out of the run.",
                count=unfed.junctions,
                ids=listing(network.node_ids[~nodes], 5),
                length=unfed.length_m,
                demand=unfed.demand_lps,
            ),
            elements=network.node_ids[~nodes],
            table="junctions",
            length_m=unfed.length_m,
            volume_m3d=unfed.demand_lps * M3D_PER_LPS,
        )
    if leave_out is not None:
        links &= ~leave_out[network.link_ends].any(axis=1)
        if not (network.link_ends[links] < count).any():
            raise SolverError(tr("No part of the model can be solved."))
    # EPANET refuses a source that has no link.
    nodes = np.bincount(network.link_ends[links].ravel(), minlength=len(nodes)) > 0
    return FedPart(without_disabled(subset(network, nodes, links, progress)), nodes, links, unfed)


def without_disabled(network: Network) -> Network:
    """EPANET 2.2 cannot disable a control or rule."""
    if network.controls.enabled.all() and network.rules.enabled.all():
        return network
    rules = network.rules[~network.rules.rule_id.isin(network.rules.rule_id[~network.rules.enabled])]
    controls = network.controls[network.controls.enabled]
    return replace(network, controls=controls.reset_index(drop=True), rules=rules.reset_index(drop=True))


def subset(network: Network, nodes: np.ndarray, links: np.ndarray, progress: Progress) -> Network:
    if nodes.all() and links.all():
        return network
    controls, rules = network.controls, network.rules
    gone_nodes, gone_links = network.node_ids[~nodes], network.link_ids[~links]
    idle_controls = controls.link_id.isin(gone_links) | controls.node_id.isin(gone_nodes)
    names_gone = np.where(
        rules["object"] == "NODE", rules.element_id.isin(gone_nodes), rules.element_id.isin(gone_links)
    )
    idle_rules = rules.rule_id[names_gone].unique()
    if idle_controls.any() or len(idle_rules):
        progress.notify(
            "controls-unfed",
            tr(
                "{controls:,} controls and {rules:,} rules name parts that are not fed, and are left out.",
                controls=int(idle_controls.sum()),
                rules=len(idle_rules),
            ),
        )
    tables = {
        **{name: network.table(name)[nodes[network.nodes.table == name]] for name in NODE_TABLES},
        **{name: network.table(name)[links[network.links.table == name]] for name in LINK_TABLES},
        "demands": network.demands[~network.demands.junction_id.isin(gone_nodes)],
        "controls": controls[~idle_controls],
        "rules": rules[~rules.rule_id.isin(idle_rules)],
    }
    return replace(network, **{name: frame.reset_index(drop=True) for name, frame in tables.items()})


class CutOffs:
    """Finds junctions that closed links have cut off, on a graph shrunk to the links that can switch."""

    _last: tuple[bytes | None, np.ndarray]

    def __init__(self, network: Network, links: np.ndarray) -> None:
        self._network = network
        self._links = links
        count = len(network.junctions)
        valves = network.valves
        self._statuses = network.links.status.to_numpy()
        switching = controlled_links(network) | (self._statuses == "cv")
        switching |= (network.link_ends >= count + len(network.reservoirs)).any(axis=1)
        switching[len(network.pipes) :] |= np.r_[np.ones(len(network.pumps), bool), valves["type"].to_numpy() != "TCV"]
        self._by_itself = switching
        self._shrink(switching & links)

    def watch(self, links: np.ndarray) -> bool:
        """Also follow these links, whose status is about to be changed from outside. Returns whether any is new."""
        if new := bool((self._links[links] & ~self._switching[links]).any()):
            switching = self._switching.copy()
            switching[links] = True
            self._shrink(switching & self._links)
        return new

    def junctions(self, is_open: np.ndarray) -> np.ndarray:
        """The positions of the junctions with no path to a source, given which of the `watched` links are open."""
        key = is_open.tobytes()
        if key != self._last[0]:
            fed = self._has_source.copy()
            start, end = self._watched_ends[:, is_open]
            # So few links are left that spreading outwards beats setting up a graph.
            while len(frontier := (fed[start] != fed[end]).nonzero()[0]):
                fed[start[frontier]] = fed[end[frontier]] = True
            self._last = (key, (~fed).take(self._part_of_junction).nonzero()[0])
        return self._last[1]

    def shut_in(self, is_open: np.ndarray) -> np.ndarray:
        """Like `junctions`, but only those that stay so whatever a solve does to pumps, valves and tanks' links."""
        return self.junctions(is_open | self._by_itself[self.watched])

    def _shrink(self, switching: np.ndarray) -> None:
        network = self._network
        always_open = self._links & ~switching & (self._statuses != "closed")
        self._switching, self.watched = switching, np.flatnonzero(switching)
        parts, count = (
            components(len(network.nodes), network.link_ends[always_open]).astype(int),
            len(network.junctions),
        )
        self._part_of_junction, self._watched_ends = parts[:count], parts[network.link_ends[switching]].T
        self._has_source = np.bincount(parts[count:], minlength=parts.max() + 1) > 0
        self._last = (None, np.empty(0, int))

"""The sections into which closed links, valves and meters divide a network."""

from __future__ import annotations

import numpy as np

from ..network.graph import components, passable_links
from ..network.model import Network


def sections(network: Network, dividing: np.ndarray | None = None, passable: np.ndarray | None = None) -> np.ndarray:
    """A label for each node, equal for those that stay joined when the `dividing` links are cut.

    Both are masks over the links. By default, water passes every link that is open or may open during a run.
    """
    joining = passable_links(network) if passable is None else passable
    return components(len(network.node_ids), network.link_ends[joining if dividing is None else joining & ~dividing])


def isolating_links(network: Network) -> np.ndarray:
    """The links that are isolation valves: every TCV but a meter. Those that are no link are in `isolation_valves`."""
    valves = network.valves
    isolating = ((valves["type"] == "TCV") & (valves.tag != "meter")).to_numpy()
    return np.pad(isolating, (len(network.link_ids) - len(valves), 0))

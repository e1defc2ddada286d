"""Finding an instrument in the model: by an element's id, or by where it stands."""

from __future__ import annotations

import re
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

import geopandas as gpd
import numpy as np
import shapely

from ..hydraulics.readings import FLOW, LEVEL, PRESSURE, Instrument
from ..network.model import Network
from ..network.projection import metric_crs, reproject
from ..tables.names import Names

#: An instrument further than this from the model stands on a main that the model lacks.
REACH_M = 50.0
#: Closer than this, two places are the same.
SAME_PLACE_M = 0.5
_IDS: WeakKeyDictionary[Network, tuple[Names, Names]] = WeakKeyDictionary()


def split_prefix(name: str) -> tuple[str, str]:
    """The prefix (node, link or zone; "" if there is none), and the rest of the name."""
    prefixed = re.fullmatch(r"(?is)\s*(node|link|zone)\s*:\s*(.*?)\s*", name)
    return (prefixed[1].lower(), prefixed[2]) if prefixed else ("", name)


def instrument_named(network: Network, name: str, loosely: bool = True) -> Instrument | None:
    """The node of that id, or else the link; `link:7` and `node:7` leave no doubt. None if there is neither."""
    if network not in _IDS:
        _IDS[network] = Names(network.node_ids), Names(network.link_ids)
    prefix, rest = split_prefix(name)
    tries = [(prefix == "node", rest)] * (prefix in ("node", "link")) + [(True, name), (False, name)]
    for loose in (False, True)[: 1 + loosely]:
        for is_node, wanted in tries:
            found = _IDS[network][not is_node].find(wanted, loose)
            if found is not None:
                position = int((network.node_ids if is_node else network.link_ids).get_loc(found))
                at_junction = position < len(network.junctions)
                return Instrument(name, (PRESSURE if at_junction else LEVEL) if is_node else FLOW, position)
    return None


def model_zones(network: Network) -> list[str]:
    """A zone may hold customers but no main."""
    tables = (network.junctions, network.pipes, network.unattached)
    return list(dict.fromkeys(zone for table in tables for zone in table.zone.unique() if zone))


def node_zones(network: Network) -> np.ndarray:
    """Sources lie outside every zone: what leaves them enters it."""
    return np.where(network.nodes.table == "reservoirs", "", network.nodes.zone.to_numpy())


class Ground:
    """Distances in metres from a point, in the model's CRS, to its nodes and links."""

    def __init__(self, network: Network) -> None:
        self._network = network

    def to_nodes_m(self, point: Any) -> np.ndarray:
        return self._distances_m(point, self._shapes[0])

    def to_links_m(self, point: Any) -> np.ndarray:
        return self._distances_m(point, self._shapes[1])

    def _distances_m(self, point: Any, shapes: np.ndarray) -> np.ndarray:
        placed = self._in_metres(gpd.GeoSeries([point], crs=self._network.crs))[0]
        return np.nan_to_num(shapely.distance(placed, shapes), nan=np.inf, posinf=np.inf)

    def _in_metres(self, shapes: gpd.GeoSeries) -> np.ndarray:
        return reproject(shapes, self._crs).to_numpy()

    @cached_property
    def _crs(self) -> Any:
        return metric_crs(self._network.nodes)

    @cached_property
    def _shapes(self) -> list[np.ndarray]:
        return [self._in_metres(table.geometry) for table in (self._network.nodes, self._network.links)]

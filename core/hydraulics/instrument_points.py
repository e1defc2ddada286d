"""Where to draw instruments."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
import shapely

from ..network.model import Network
from .readings import FLOW, Instrument


def link_points(network: Network, links: Any) -> np.ndarray:
    return shapely.line_interpolate_point(network.links.geometry.to_numpy()[links], 0.5, normalized=True)


def instrument_points(network: Network, instruments: Iterable[Instrument]) -> list[Any]:
    return [
        link_points(network, each.position) if each.kind == FLOW else network.nodes.geometry.iloc[each.position]
        for each in instruments
    ]

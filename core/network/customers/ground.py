"""Turning a model's coordinates into metres on the ground."""

from __future__ import annotations

from typing import Any, Callable

import geopandas as gpd
import numpy as np
import shapely

from ...errors import InputError
from ...progress import Progress
from ...tables.units import M_PER_FT
from ...text import tr
from ..model import Network
from ..projection import projector

ToMetres = Callable[[np.ndarray], np.ndarray]

_SAMPLE = 2000
#: Drawn and stated lengths agree within this factor when the coordinates' unit is the right one.
_AGREEMENT = 1.25


def ground(network: Network, customers_crs: Any, progress: Progress) -> tuple[Any, ToMetres]:
    """The CRS that the model is drawn in, if it can be told, and a function from its x, y to true metres."""
    pipes = network.pipes[shapely.length(network.pipes.geometry.to_numpy()) > 0]
    if pipes.empty:
        raise InputError(
            tr("The model's pipes have no coordinates, so no customer can be placed on them. Use a model with a map.")
        )
    pipes = pipes.iloc[:: 1 + len(pipes) // _SAMPLE]
    if network.crs is not None:
        if customers_crs is None:
            progress.notify(
                "customers-without-crs",
                tr("The customers have no CRS, and are taken to be in {crs}.", crs=network.crs.name),
            )
        return network.crs, projector(pipes)
    if customers_crs is not None and (to_metres := _if_it_fits(pipes, customers_crs)):
        progress.notify(
            "model-crs-assumed",
            tr("The model has no CRS, and is taken to be in the customers': {crs}.", crs=customers_crs.name),
        )
        return customers_crs, to_metres
    unit_m = _local_unit_m(pipes, progress)
    return None, lambda xy: xy * unit_m


def _if_it_fits(pipes: gpd.GeoDataFrame, crs: Any) -> ToMetres | None:
    try:
        to_metres = projector(pipes.set_crs(crs))
    except InputError:
        return None
    return to_metres if _agree(_stated_over_drawn(pipes, to_metres), 1.0) else None


def _local_unit_m(pipes: gpd.GeoDataFrame, progress: Progress) -> float:
    ratio = _stated_over_drawn(pipes, lambda xy: xy)
    if _agree(ratio, M_PER_FT):
        progress.notify(
            "model-in-feet", tr("The model has no CRS. Its pipe lengths show that its coordinates are feet.")
        )
        return M_PER_FT
    if _agree(ratio, 1.0):
        progress.info(tr("The model has no CRS. Its pipe lengths show that its coordinates are metres."))
    else:
        progress.notify(
            "model-in-map-units",
            tr(
                "The model has no CRS, and a unit of its map is about {ratio:.3g} m of pipe. Distances, MAX_DISTANCE "
                "too, are in map units. Import the model with its CRS to get metres.",
                ratio=ratio,
            ),
        )
    return 1.0


def _stated_over_drawn(pipes: gpd.GeoDataFrame, to_metres: ToMetres) -> float:
    with np.errstate(all="ignore"):
        drawn = shapely.length(shapely.transform(pipes.geometry.to_numpy(), to_metres))
        return float(np.median(pipes.length_m.to_numpy() / drawn))


def _agree(ratio: float, expected: float) -> bool:
    return expected / _AGREEMENT < ratio < expected * _AGREEMENT

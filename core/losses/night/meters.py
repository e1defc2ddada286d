"""Which meters feed which zone."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...network.model import Network
from ...progress import Progress
from ...tables.reader import Table
from ...text import listing, tr
from .. import columns as c
from ..matching import zone_key

#: For each zone, what one L/s at each of its meters adds to its inflow.
Wiring = dict[str, dict[str, float]]
_SIGNS = {"": 1.0, "in": 1.0, "inlet": 1.0, "import": 1.0, "out": -1.0, "outlet": -1.0, "export": -1.0}


def wire(meters: Sequence[str], table: Table | None, network: Network | None, progress: Progress) -> Wiring:
    """By the table; else by the model, if every column names one of its links; else each column is a zone."""
    if table is not None:
        return _from_table(meters, table, progress)
    if network is not None and not {*map(zone_key, meters)} & {*map(zone_key, network.pipes.zone.unique())}:
        links = network.link_ids.get_indexer([meter.removeprefix("link:") for meter in meters])
        if (links >= 0).all():
            return _from_model(meters, links, network, progress)
    return {meter: {meter: 1.0} for meter in meters}


def _from_table(meters: Sequence[str], table: Table, progress: Progress) -> Wiring:
    headers = [table.require("meter", "meter_id", "id"), table.require(*c.ZONE_HEADERS), table.find("direction")]
    factors = c.read_columns(table, [c.Column("factor", lowest=0.2, highest=5)], progress, headers).factor.fillna(1.0)
    names, zones, directions = (c.read_text(table, header) for header in headers)
    names = names.map(zone_key).map({zone_key(meter): meter for meter in meters})
    zones = zones.groupby(zones.map(zone_key)).transform("first")
    signs = directions.str.casefold().map(_SIGNS)
    twice = pd.concat([names, zones], axis=1).duplicated() & names.notna()
    c.refuse(
        table,
        [
            *c.row_problems(
                names.isna(), tr("the meter is not among the log's columns: {names}.", names=listing(meters))
            ),
            *c.row_problems(zones == "", tr("the zone has no name.")),
            *c.row_problems(signs.isna(), tr("direction must be in or out.")),
            *c.row_problems(twice, tr("the meter is listed twice for this zone.")),
        ],
    )
    if unused := [meter for meter in meters if meter not in set(names)]:
        progress.warn(tr("These meters belong to no zone and were not used: {names}.", names=listing(unused)))
    wiring: Wiring = {}
    for name, zone, weight in zip(names, zones, signs * factors):
        wiring.setdefault(zone, {})[name] = weight
    return wiring


def _from_model(meters: Sequence[str], links: np.ndarray, network: Network, progress: Progress) -> Wiring:
    """Tanks and sources lie outside every zone, so that filling a tank is not taken for leakage."""
    zones = [*network.junctions.zone, *[None] * (len(network.nodes) - len(network.junctions))]
    zoned = any(zones)
    wiring: Wiring = {}
    inside = []
    for meter, (start, end) in zip(meters, network.link_ends[links]):
        sides = {zones[start]: -1.0, zones[end]: 1.0}
        if len(sides) == 1:
            inside.append(meter)
        for zone, sign in sides.items():
            if zone or (zone == "" and not zoned):
                wiring.setdefault(zone, {})[meter] = sign
    if inside:
        progress.warn(
            tr(
                "The links {names} cross no zone's border, and are taken as inlets. METERS can say otherwise.",
                names=listing(inside),
            )
        )
    progress.info(tr("The log's columns are links of the model; flow is positive from a link's start to its end."))
    return wiring or {meter: {meter: 1.0} for meter in meters}

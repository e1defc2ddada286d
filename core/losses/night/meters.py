"""Which meters and pressure loggers belong to which zone."""

from __future__ import annotations

from collections.abc import Sequence

import pandas as pd

from ...hydraulics.readings import FLOW, instrument_named
from ...network.model import Network
from ...progress import Progress
from ...tables.reader import Table
from ...tables.series import TimeSeries
from ...text import listing, tr
from .. import columns as c
from ..analysis.meters import LINK, read_meters
from ..matching import renamed, warn_zones, zone_key

#: For each zone, what one L/s at each of its meters adds to its inflow.
Wiring = dict[str, dict[str, float]]
_SIGNS = {"": 1.0, "in": 1.0, "inlet": 1.0, "import": 1.0, "out": -1.0, "outlet": -1.0, "export": -1.0}


def wire(log: TimeSeries, flow_unit: str, table: Table | None, network: Network | None, progress: Progress) -> Wiring:
    """By the table; else by the model, if the columns name its elements; else each column is a zone."""
    meters = list(log.values.columns)
    if table is not None:
        return _from_table(meters, table, progress)
    if network is not None and not {*map(zone_key, meters)} & {*map(zone_key, network.pipes.zone.unique())}:
        elements = [instrument_named(network, meter) for meter in meters]
        if all(elements) and any(element and element.kind == FLOW for element in elements):
            return _from_model(log, flow_unit, network, progress)
    return {meter: {meter: 1.0} for meter in meters}


def pressure_loggers(
    loggers: Sequence[str], facts: pd.DataFrame, network: Network | None, source: str, progress: Progress
) -> dict[str, list[str]]:
    """The columns of a pressure log for each zone: named after it, or after junctions of the model within it."""
    named = bool({*map(zone_key, loggers)} & {*map(zone_key, facts.index)})
    if not named and len(facts) == 1:
        zones = [facts.index[0]] * len(loggers)
    elif not named and network is not None and set(loggers) <= set(network.junctions["id"]):
        in_model = network.junctions.set_index("id").zone[list(loggers)]
        zones = list(renamed(in_model, facts.index, source, progress))
    else:
        zones = list(renamed(loggers, facts.index, source, progress))
    found: dict[str, list[str]] = {}
    for logger, zone in zip(loggers, zones):
        if zone is not None:
            found.setdefault(zone, []).append(logger)
    if not named:
        for zone, own in found.items():
            warn_zones(progress, [zone], tr("Its average pressure is taken from {names}.", names=listing(own)))
    return found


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


def _from_model(log: TimeSeries, flow_unit: str, network: Network, progress: Progress) -> Wiring:
    """Tanks and sources lie outside every zone, so that filling a tank is not taken for leakage."""
    meters = [meter for meter in read_meters(network, log, flow_unit, progress.quiet()) if meter.kind == LINK]
    zones = [*network.junctions.zone, *[None] * (len(network.nodes) - len(network.junctions))]
    zoned = any(zones)
    wiring: Wiring = {}
    inside, turned = [], []
    for meter in meters:
        start, end = network.link_ends[int(meter.place)]
        # `read_meters` turns the readings of a link that is drawn against its flow.
        if meter.readings.sum() * log.flow_lps(meter.name, flow_unit)[meter.readings.index].sum() < 0:
            start, end = end, start
            turned.append(meter.name)
        sides = {zones[start]: -1.0, zones[end]: 1.0}
        if len(sides) == 1:
            inside.append(meter.name)
        for zone, sign in sides.items():
            if zone or (zone == "" and not zoned):
                wiring.setdefault(zone, {})[meter.name] = sign
    unused = list(log.values.columns.difference([meter.name for meter in meters]))
    for names, message in (
        (unused, tr("These columns name nodes, not links, and were not used:")),
        (turned, tr("These links are drawn against their flow; their readings are taken to run with the water:")),
        (inside, tr("These links cross no zone's border, and are taken as inlets; METERS can say otherwise:")),
    ):
        if names:
            progress.warn(f"{message} {listing(names)}.")
    return wiring or {meter.name: {meter.name: 1.0} for meter in meters}

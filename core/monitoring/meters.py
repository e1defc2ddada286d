"""The one way to read a log of instruments, so that every job reads it alike."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ..errors import InputError
from ..hydraulics.readings import FLOW
from ..network.model import Network
from ..progress import Progress
from ..tables.names import Names
from ..tables.reader import Table
from ..tables.series import TimeSeries
from ..text import listing, tr
from .cleaning import cleaned, with_readings, without_codes
from .matching import ColumnMatcher
from .meter import JUNCTION, TANK, ZONE_PRESSURE, Meter
from .orientation import oriented
from .register import read_register
from .timing import question_times


def read_meters(
    network: Network | None,
    log: TimeSeries,
    flow_unit: str,
    progress: Progress,
    register: Table | None = None,
    *,
    holds: str = FLOW,
    zones: Iterable[str] = (),
) -> list[Meter]:
    """Each usable column: matched, placed, cleaned and oriented.

    `register` is the METERS table. `holds` is what a column is where nothing else tells: FLOW, PRESSURE, or "" in a
    log of both. `zones` are names that columns may bear beside the model's; with no model, any name is a zone.
    """
    entries = read_register(register, network, progress)
    listed = Names(entries)
    stated = {name: entries[found].unit for name in log.values.columns if (found := listed.find(name)) is not None}
    log = replace(log, units={**stated, **{name: unit for name, unit in log.units.items() if unit}})
    log = without_codes(log, progress)
    matcher = ColumnMatcher(network, log, entries, holds, zones, progress)
    meters = matcher.meters()
    # A battery's voltage must not sway what the other columns are taken to hold.
    flows = replace(log, values=log.values[[meter.name for meter in meters if meter.is_flow]])
    meters = [
        with_readings(meter, matcher.entries.get(meter.name), flows if meter.is_flow else log, flow_unit)
        for meter in meters
    ]
    meters = cleaned(network, meters, log.source.name, holds == FLOW, progress)
    # A job can go on without a logger, but a balance cannot without a meter or a tank.
    meters = [m for m in meters if len(m.readings) or m.is_flow or (m.kind == TANK and holds == FLOW)] or meters
    if few := [meter.name for meter in meters if len(meter.readings) < 1 + (meter.kind == TANK and holds == FLOW)]:
        raise InputError(
            tr(
                "{file}: the columns {names} have too few sound readings. Fill them in, or remove them.",
                file=log.source.name,
                names=listing(few),
            )
        )
    question_times(network, meters, log, progress)
    return oriented(network, meters, matcher.entries, progress)


def flows_and_levels(meters: list[Meter], progress: Progress) -> list[Meter]:
    """What a balance can use."""
    if pressures := [meter.name for meter in meters if meter.kind in (JUNCTION, ZONE_PRESSURE)]:
        text = tr(
            "{names} are pressures, which a balance does not use. For a flow, write link: before the id.",
            names=listing(pressures),
        )
        progress.notify("pressures-unused", text, elements=pressures)
    return [meter for meter in meters if meter.name not in pressures]

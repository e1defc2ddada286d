"""What each column of an inflow log measures, and its readings made fit to add up."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...errors import InputError
from ...hydraulics.readings import FLOW, PRESSURE, instrument_named
from ...hydraulics.session import Session
from ...hydraulics.toolkit import LinkValue
from ...network.model import Network
from ...progress import Progress
from ...tables.series import TimeSeries
from ...tables.units import DAY_S
from ...text import listing, tr
from ..matching import zone_key

LINK, SOURCE, ZONE, WHOLE, TANK = "link", "source", "zone", "whole", "tank"
_JUNCTION, _UNKNOWN = "junction", "unknown"
#: A reading this many times a meter's usual peak is a logger's error code.
_SPIKE = 10
_STILL_LPS = 1e-3
_LEVEL_SLACK_M = 0.5


@dataclass(frozen=True, eq=False)
class Meter:
    name: str
    kind: str
    #: A link's or node's position, or a zone's name.
    place: int | str
    #: Flow in L/s, or a tank's level in m. No gaps: they are left out.
    readings: pd.Series


def read_meters(network: Network, log: TimeSeries, flow_unit: str, progress: Progress) -> list[Meter]:
    meters = []
    for name, (kind, place) in _meanings(network, log, progress).items():
        values = log.metres(name) if kind == TANK else log.flow_lps(name, flow_unit)
        meter = Meter(name, kind, place, values[np.isfinite(values)])
        meter = _possible_levels(network, meter, log) if kind == TANK else _without_spikes(meter, log, progress)
        if len(meter.readings) < (2 if kind == TANK else 1):
            raise InputError(
                tr(
                    '{file}: column "{name}" has too few readings. Fill it in, or remove it.',
                    file=log.source.name,
                    name=name,
                )
            )
        meters.append(meter)
    places = pd.Series([(meter.kind, meter.place) for meter in meters])
    if places.duplicated().any():
        twins = [meter.name for meter, twin in zip(meters, places.duplicated(keep=False)) if twin]
        raise InputError(
            tr(
                "Columns {names} of {file} name the same place. Keep one of them.",
                names=listing(twins),
                file=log.source.name,
            )
        )
    _question_zeros(network, meters, progress)
    return _oriented(network, meters, progress)


def _meanings(network: Network, log: TimeSeries, progress: Progress) -> dict[str, tuple[str, int | str]]:
    names, file = [str(name) for name in log.values.columns], log.source.name
    zones = {zone_key(zone): zone for zone in network.junctions.zone.unique() if zone}
    as_zone = {name: zones.get(zone_key(name.removeprefix("zone:"))) for name in names}
    found = {name: _element(network, name) for name in names}
    # Zones are often numbered, like nodes and links. They win unless another column is plainly a meter.
    by_element = any(found[name][0] in (LINK, SOURCE) and as_zone[name] is None for name in names)
    for name, zone in as_zone.items():
        if zone is not None and (found[name][0] == _UNKNOWN or not (by_element or found[name][0] == TANK)):
            found[name] = (ZONE, zone)

    def of(*kinds: str) -> list[str]:
        return [name for name in names if found[name][0] in kinds]

    if of(ZONE) and of(LINK, SOURCE):
        raise InputError(
            tr(
                "{file} mixes zones ({zones}) with links or sources ({links}). Head every flow column in one way.",
                file=file,
                zones=listing(of(ZONE)),
                links=listing(of(LINK, SOURCE)),
            )
        )
    if not of(ZONE, LINK, SOURCE):
        if len(of(_UNKNOWN)) != 1:
            raise _no_flow_column(network, file, names, of(_JUNCTION, TANK))
        name = of(_UNKNOWN)[0]
        found[name] = (WHOLE, "")
        progress.warn(
            tr('"{name}" names no link, source or zone, and is taken as all the inflow of the network.', name=name)
        )
    if of(_UNKNOWN):
        progress.warn(
            tr(
                "{file}: {names} name no link, source, tank or zone, and are not used.",
                file=file,
                names=listing(of(_UNKNOWN)),
            )
        )
    if of(_JUNCTION):
        progress.warn(
            tr(
                "{file}: {names} are junctions, whose pressures are not used here. For a flow, write link: before the "
                "id.",
                file=file,
                names=listing(of(_JUNCTION)),
            )
        )
    return {name: found[name] for name in of(LINK, SOURCE, ZONE, WHOLE, TANK)}


def _element(network: Network, name: str) -> tuple[str, int | str]:
    instrument = instrument_named(network, name) or instrument_named(network, _as_spelt(network, name))
    if instrument is None:
        return _UNKNOWN, ""
    is_source = instrument.position < len(network.junctions) + len(network.reservoirs)
    kind = {FLOW: LINK, PRESSURE: _JUNCTION}.get(instrument.kind, SOURCE if is_source else TANK)
    return kind, instrument.position


def _as_spelt(network: Network, name: str) -> str:
    """The one id that differs from `name` in letter case alone, or else `name`."""
    prefix = name[:5] if name[:5].lower() in ("link:", "node:") else ""
    wanted = name[len(prefix) :].strip().casefold()
    alike = {other for other in (*network.node_ids, *network.link_ids) if other.casefold() == wanted}
    return prefix + alike.pop() if len(alike) == 1 else name


def _no_flow_column(network: Network, file: str, names: list[str], nodes: list[str]) -> InputError:
    both = [name for name in nodes if name in network.link_ids]
    if both:
        return InputError(
            tr(
                '{file} has no flow column: "{name}" is both a node and a link, and so means the node. For the flow in '
                'the link, head the column "link:{name}".',
                file=file,
                name=both[0],
            )
        )
    at_sources = network.link_ids[(network.link_ends >= len(network.junctions)).any(axis=1)]
    return InputError(
        tr(
            "No column of {file} ({names}) names a link, source or zone of the model. Head each flow with the id of "
            "its metered link, such as {links}, or with its zone; or keep one column, for the whole network.",
            file=file,
            names=listing(names),
            links=listing(at_sources, 3),
        )
    )


def _possible_levels(network: Network, meter: Meter, log: TimeSeries) -> Meter:
    tank = network.tanks.iloc[int(meter.place) - len(network.nodes)]
    wrong = meter.readings[~meter.readings.between(-_LEVEL_SLACK_M, tank.max_level_m + _LEVEL_SLACK_M)]
    if len(wrong):
        raise InputError(
            tr(
                '{file}: tank "{name}" reads {level:g} m at {time:%Y-%m-%d %H:%M}, outside its 0 to {top:g} m. A '
                "tank's "
                "column is its level above the floor; for the flow out of it, name its outlet link.",
                file=log.source.name,
                name=meter.name,
                level=wrong.iloc[0],
                time=wrong.index[0],
                top=tank.max_level_m,
            )
        )
    return meter


def _without_spikes(meter: Meter, log: TimeSeries, progress: Progress) -> Meter:
    sizes = meter.readings.abs()
    spikes = sizes > _SPIKE * sizes[sizes > 0].quantile(0.9, interpolation="lower")
    if spikes.any():
        progress.warn(
            tr(
                '{file}: {count:,} readings of "{name}" are over {factor} times its usual peak and are left out, the '
                "first at {time:%Y-%m-%d %H:%M}.",
                file=log.source.name,
                count=int(spikes.sum()),
                name=meter.name,
                factor=_SPIKE,
                time=spikes.idxmax(),
            )
        )
    return replace(meter, readings=meter.readings[~spikes])


def _question_zeros(network: Network, meters: list[Meter], progress: Progress) -> None:
    for meter in meters:
        pump = meter.kind == LINK and network.links.table.iloc[int(meter.place)] == "pumps"
        zeros = int((meter.readings == 0).sum())
        if zeros and meter.kind != TANK and not pump:
            progress.warn(
                tr(
                    '{count:,} readings of "{name}" are exactly 0, and are taken as no flow. If the logger was down, '
                    "empty those cells.",
                    count=zeros,
                    name=meter.name,
                )
            )


def _oriented(network: Network, meters: list[Meter], progress: Progress) -> list[Meter]:
    """A meter counts forwards whichever way its pipe was drawn. A log with any negative flow is taken as signed."""
    in_links = [meter for meter in meters if meter.kind == LINK]
    if not in_links or any((meter.readings < -0.05 * meter.readings.abs().max()).any() for meter in in_links):
        return meters
    links = np.array([meter.place for meter in in_links], dtype=int)
    doubted = network.links.table.to_numpy()[links] != "pumps"
    backward = np.zeros(len(links), bool)
    if doubted.any():
        with Session(network, progress.quiet()) as session:
            for _ in session.steps(DAY_S):
                flow_lps = session.links(LinkValue.FLOW, links)
                doubted &= flow_lps < _STILL_LPS
                backward |= flow_lps < -_STILL_LPS
                if not doubted.any():
                    break
    turned = [meter.name for meter, turn in zip(in_links, doubted & backward) if turn]
    if turned:
        progress.warn(
            tr(
                "The links {names} are drawn against their flow. Their readings are taken to run with the water.",
                names=listing(turned),
            )
        )
    return [replace(meter, readings=-meter.readings) if meter.name in turned else meter for meter in meters]

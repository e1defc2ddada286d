"""The zones whose night flow a log gives: their meters, their pressure loggers, and whether the method applies."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...errors import InputError
from ...hydraulics.rota import zone_supply_hours
from ...monitoring.districts import WHOLE_NAME, Districts, find_districts, zone_signs
from ...monitoring.meter import JUNCTION, LINK, WHOLE, ZONE_PRESSURE, Meter
from ...monitoring.rota import inflow_rota
from ...network.model import Network
from ...progress import Progress
from ...tables.names import Names, zone_label
from ...tables.zone_rows import notify_zones, renamed
from ...text import listing, tr


@dataclass(frozen=True, eq=False)
class NightZones:
    meters: dict[str, Meter]
    #: By meter and zone: what one L/s at the meter adds to the zone's inflow.
    signs: pd.DataFrame
    #: With these zones as its own.
    network: Network | None = None
    #: Where the meters enclose other parts than the model's zones: the part that holds each whole zone.
    holders: dict[str, str] | None = None

    @property
    def names(self) -> pd.Index:
        return pd.Index(self.signs.columns, dtype=object)

    def inlets(self, zone: str) -> tuple[list[Meter], list[float]]:
        weights = self.signs[zone][self.signs[zone] != 0]
        return [self.meters[name] for name in weights.index], list(weights)


def night_zones(network: Network | None, meters: list[Meter], progress: Progress) -> NightZones:
    """The zones that the log or the register names; or else the districts that the meters enclose."""
    meters = [meter for meter in meters if meter.is_flow]
    by_name = {meter.name: meter for meter in meters}
    if network is None or any(meter.zones for meter in meters):
        return NightZones(by_name, zone_signs(network, meters, progress), network)
    try:
        districts = find_districts(network, meters, np.zeros(len(network.junctions), bool), progress)
    except InputError:
        return NightZones(by_name, _unclosed(network, meters, progress), network)
    names = districts.names
    if names == [WHOLE_NAME]:
        count = len(network.junctions)
        unnamed = not any(network.junctions.zone) and (districts.of_node[:count] == 0)[districts.fed[:count]].all()
        names = [meters[0].name if meters[0].kind == WHOLE else "" if unnamed else WHOLE_NAME]
    return NightZones(by_name, pd.DataFrame(districts.signs, list(by_name), names), *_zoned(network, districts, names))


def _zoned(network: Network, districts: Districts, names: list[str]) -> tuple[Network, dict[str, str]]:
    labels, count = np.array([*names, ""], dtype=object), len(network.junctions)
    fed = districts.fed[:count]
    within = pd.Series(labels[districts.of_node[:count]][fed]).groupby(network.junctions.zone.to_numpy()[fed])
    holders = {zone: own.mode().iloc[0] for zone, own in within if own.value_counts(normalize=True).iloc[0] >= 0.9}
    # A metered pipe's connections stay with its own zone, if that is at one of its ends.
    own = network.pipes.zone.map(holders).to_numpy()
    stays = (labels[districts.of_node[network.link_ends[: len(own)]]] == own[:, None]).any(axis=1)
    zoned = network.with_(
        junctions=network.junctions.assign(zone=labels[districts.of_node[:count]]),
        tanks=network.tanks.assign(zone=labels[districts.of_node[len(network.nodes) - len(network.tanks) :]]),
        pipes=network.pipes.assign(zone=np.where(stays, own, labels[districts.of_pipe])),
        unattached=network.unattached.assign(zone=[holders.get(zone, "") for zone in network.unattached.zone]),
        rota=network.rota.assign(zone=[holders.get(zone, zone) if zone else "" for zone in network.rota.zone]),
    )
    return zoned, holders


def _unclosed(network: Network, meters: list[Meter], progress: Progress) -> pd.DataFrame:
    """Another way in may well be idle at night, so each meter still counts for the zones at its ends."""
    text = tr(
        "In the model, water can also pass round the meters {names}. Night flow is right only if none does at night.",
        names=listing(meter.name for meter in meters),
    )
    progress.notify("district-not-closed", text, "doubt")
    zones = [*network.junctions.zone, *[None] * (len(network.nodes) - len(network.junctions))]
    sided = []
    for meter in meters:
        ends = network.link_ends[int(meter.place)] if meter.kind == LINK else []
        sides = {zones[end]: sign for end, sign in zip(ends, (-1.0, 1.0))}
        if len(sides) == 1:
            sides = dict.fromkeys(sides, 1.0 if meter.mean >= 0 else -1.0)
        own = {zone: sign for zone, sign in sides.items() if zone or (zone == "" and not any(zones))}
        sided.append(replace(meter, zones=own or {meter.name: 1.0}))
    return zone_signs(None, sided, progress)


def on_rota(zones: NightZones, facts: pd.DataFrame, progress: Progress) -> list[str]:
    """The zones that are supplied for only part of the day, by their log or by the model."""
    network, rotas = zones.network, {}
    in_model = facts.model_zone.dropna() if network is not None else pd.Series(dtype=object)
    stored = [] if network is None else list(in_model.index[in_model.isin(_zones_with_tanks(zones, network))])
    text = tr("It holds a tank. What fills the tank at night passes for leakage: meter the tank's inlet too.")
    notify_zones(progress, "tank-in-zone", stored, text, "doubt")
    if network is not None:
        for zone, hours in zip(in_model.index, zone_supply_hours(network, in_model)):
            if hours < 24:
                rotas[zone] = tr("{hours:.3g} hours a day in the model", hours=hours)
    for zone in zones.names.difference(stored, sort=False):
        if rota := inflow_rota(*zones.inlets(zone)):
            rotas[zone] = tr("{hours:.3g} hours a day in the log, {when}", hours=rota.hours, when=rota.text)
    if rotas:
        text = tr(
            "The night-flow method does not apply under a rota, since customers fill their tanks whenever water "
            "comes: {zones}. Use Analyse losses with SUPPLY_HOURS, or log several days of unbroken supply.",
            zones=listing(f"{zone_label(zone)} ({hours})" for zone, hours in rotas.items()),
        )
        if len(rotas) == len(zones.names):
            raise InputError(text)
        progress.notify("rota-no-night-flow", text, "doubt")
    return list(rotas)


def _zones_with_tanks(zones: NightZones, network: Network) -> set[str]:
    """A tank behind a metered link lies outside."""
    first = len(network.nodes) - len(network.tanks)
    unmetered = np.delete(network.link_ends, [int(m.place) for m in zones.meters.values() if m.kind == LINK], axis=0)
    return set(network.tanks.zone[np.isin(np.arange(first, len(network.nodes)), unmetered)])


def zone_pressures(
    loggers: list[Meter], zones: NightZones, facts: pd.DataFrame, source: str, progress: Progress
) -> dict[str, list[pd.Series]]:
    """Each zone's pressure records. With one zone, loggers may have any name."""
    loggers = [logger for logger in loggers if logger.kind in (JUNCTION, ZONE_PRESSURE)]
    network, known = zones.network, Names(facts.index)
    places = [
        network.junctions.zone.iloc[int(logger.place)] if network and logger.kind == JUNCTION else str(logger.place)
        for logger in loggers
    ]
    if len(facts) == 1 and not any(known.find(place) is not None for place in places):
        places = [facts.index[0]] * len(places)
    found: dict[str, list[Meter]] = {}
    for logger, zone in zip(loggers, renamed(places, facts.index, source, progress)):
        if zone is not None:
            found.setdefault(zone, []).append(logger)
    for zone, own in found.items():
        if [known.find(logger.name) for logger in own] != [zone]:
            text = tr(
                "The average pressure of {zone} is taken from {names}.",
                zone=zone_label(zone),
                names=listing(logger.name for logger in own),
            )
            progress.notify("pressure-loggers", text, about=zone)
    return {zone: [logger.readings for logger in own] for zone, own in found.items()}

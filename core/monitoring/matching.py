"""What each column of a log measures, and where."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from ..errors import InputError
from ..hydraulics.readings import FLOW, LEVEL, PRESSURE, Instrument
from ..network.ids import note_numbered_ids
from ..network.model import Network
from ..progress import Progress
from ..tables.log_words import HOUSEKEEPING, SAYS_EXPORT, SAYS_TOTAL, is_general, quantity_of
from ..tables.names import Names
from ..tables.series import TimeSeries
from ..tables.units import VOLUME_UNITS
from ..text import listing, tr
from .meter import JUNCTION, LINK, SOURCE, SOURCE_HEAD, TANK, WHOLE, ZONE, ZONE_PRESSURE, Meter
from .places import REACH_M, SAME_PLACE_M, Ground, instrument_named, model_zones, split_prefix
from .register import Entry

#: Over a day, flow swings by more than this share of its middle value, and pressure seldom does.
_STEADY = 0.35
_HEAD_SWING_M = 15.0
_KINDS = {"flow": FLOW, "pressure": PRESSURE, "": ""}


class ColumnMatcher:
    """The register comes first, then the model's ids and zones.

    `holds` is what a column is where nothing else tells: FLOW, PRESSURE, or "" in a log of both.
    """

    def __init__(
        self,
        network: Network | None,
        log: TimeSeries,
        register: Mapping[str, Entry],
        holds: str,
        zones: Iterable[str],
        progress: Progress,
    ) -> None:
        self.network, self.log, self.register, self.holds, self.progress = network, log, register, holds, progress
        self.file, self.columns = log.source.name, [str(name) for name in log.values.columns]
        self.ground = None if network is None else Ground(network)
        in_model = [] if network is None else model_zones(network)
        spelt = Names(in_model)
        self.zones = Names(spelt.find(zone) or zone for zone in (*in_model, *zones) if zone)
        listed = Names(register)
        found = {name: listed.find(name) or listed.find(self._bare(name)) for name in self.columns}
        #: By column, for those that the register lists.
        self.entries = {name: register[entry] for name, entry in found.items() if entry is not None}
        for name in [name for name, entry in self.entries.items() if self._is_namesake(name, entry)]:
            del self.entries[name]
        self.unused: dict[str, list[str]] = {}

    def meters(self) -> list[Meter]:
        """In the log's order, as yet without readings."""
        logged = np.isfinite(self.log.values).any()
        self._leave(tr("hold no readings"), [name for name in self.columns if not logged[name]])
        own = [name for name in self.columns if logged[name] and self._is_housekeeping(name)]
        self._leave(tr("hold neither flow nor pressure"), own)
        names = [name for name in self.columns if logged[name] and name not in own]
        found = {name: self._registered(name, self.entries[name]) for name in names if name in self.entries}
        free = [name for name in names if name not in found]
        found.update(self._by_name(free))
        ids = [self.entries[name].element if name in self.entries else name for name in names]
        remedy = "" if self.network is None else note_numbered_ids(filter(None, ids), self.network, self.progress)
        unknown = [name for name in names if name not in found]
        found.update(self._by_elimination(unknown, [meter for meter in found.values() if meter], bool(remedy)))
        spare = [name for name in unknown if name not in found]
        heads = [
            name for name in spare if self.holds == FLOW and (self._by_unit(name) or self._by_words(name)) == PRESSURE
        ]
        self._leave(tr("hold pressures or levels"), heads)
        self._leave(tr("name nothing in the model or in METERS"), [name for name in spare if name not in heads])
        meters = self._whole_zones([meter for name in names if (meter := found.get(name))])
        for reason, columns in self.unused.items():
            text = tr(
                "{file}: these columns {reason}, and are not used: {names}.",
                file=self.file,
                reason=reason,
                names=listing(columns, 50),
            )
            self.progress.notify("column-unused", text, elements=columns)
        if not any(meter.is_flow or self.holds != FLOW for meter in meters):
            raise InputError(f"{self._nothing_matches()} {remedy}".strip())
        self._refuse_twins(meters)
        return meters

    def _is_namesake(self, name: str, entry: Entry) -> bool:
        """A logger that is registered under its node's id is not the flow in the link of that id."""
        if self.network is None or entry.kind != PRESSURE or entry.element != f"node:{entry.name}":
            return False
        return (self._by_unit(name) or self.holds) == FLOW and entry.name in self.network.link_ids

    def _leave(self, reason: str, names: list[str]) -> None:
        if names:
            self.unused.setdefault(reason, []).extend(names)

    def _bare(self, name: str) -> str:
        """Flow and pressure logged under one name keep their units in it, or in a long table their columns' names."""
        logger, _, column = name.rpartition(" ")
        if (
            logger
            and is_general(column)
            and self.holds
            and self._by_words(name) == self.holds
            and self._is_known(logger)
        ):
            return logger
        return name.removesuffix(f" ({self.log.units.get(name, '')})")

    def _is_known(self, logger: str) -> bool:
        in_model = self.network is not None and instrument_named(self.network, logger, loosely=False)
        return bool(in_model or self.zones.find(logger) or logger in self.register)

    def _is_housekeeping(self, name: str) -> bool:
        if name in self.entries or self.zones.find(name) or split_prefix(name)[0]:
            return False
        if self.network is not None and instrument_named(self.network, name, loosely=False):
            return False
        unit = self.log.units.get(name, "")
        return unit in ("%", "°C") or (not self._by_unit(name) and bool(HOUSEKEEPING.search(name)))

    def _by_unit(self, name: str) -> str:
        unit = self.log.units.get(name, "") or (self.entries[name].unit if name in self.entries else "")
        return _KINDS[quantity_of("", unit)]

    def _by_words(self, name: str) -> str:
        return _KINDS[quantity_of(self.log.headers.get(name, name))]

    def _is_steady(self, name: str) -> bool:
        low, middle, high = self.log.values[name].quantile([0.1, 0.5, 0.9])
        return bool(high - low < _STEADY * middle) and not self.log.values[name].dropna().is_monotonic_increasing

    def _by_name(self, names: list[str]) -> dict[str, Meter | None]:
        zones = {name: self._zone_named(name) for name in names}
        elements = {name: self._element_named(name, self._bare(name), self._by_unit(name)) for name in names}
        # Zones are often numbered, like nodes and links. They win unless another column is plainly a meter.
        by_element = not self.holds or any(
            each and (each.kind == PRESSURE) == (self.holds == PRESSURE) and not self._is_tank(each) and not zones[name]
            for name, each in elements.items()
        )
        found: dict[str, Meter | None] = {}
        for name, element in elements.items():
            if element and (zones[name] is None or by_element or self._is_tank(element)):
                found[name] = self._at(element, self._by_unit(name))
            elif (zone := zones[name]) is not None:
                flow = self.holds or (FLOW if split_prefix(name)[0] or not self._is_steady(name) else PRESSURE)
                found[name] = _in_zones(name, {zone: 1.0}, self._by_unit(name) or flow)
        return found

    def _zone_named(self, name: str) -> str | None:
        prefix, rest = split_prefix(self._bare(name))
        if prefix == "zone":
            return self.zones.find(rest) or (rest if self.network is None else None)
        return None if prefix else self.zones.find(rest)

    def _element_named(self, name: str, written: str, kind: str) -> Instrument | None:
        if self.network is None or split_prefix(written)[0] == "zone":
            return None
        found = instrument_named(self.network, f"link:{written}", loosely=False) if kind == FLOW else None
        found = found or instrument_named(self.network, written, loosely=False)
        if found is None and self.zones.find(written) is None:
            found = instrument_named(self.network, written)
            # The only column of an inflow log is no pressure, however like a junction's its name is.
            if found and found.kind == PRESSURE and self.holds == FLOW and len(self.columns) == 1:
                return None
        # Pressure loggers are often called P1 and P2, as pipes are.
        if found is None or (found.kind == FLOW and self.holds == PRESSURE and kind != FLOW):
            return None
        return replace(found, name=name)

    def _is_tank(self, element: Instrument) -> bool:
        network = self.network
        return bool(network and element.kind == LEVEL and element.position >= len(network.nodes) - len(network.tanks))

    def _at(self, element: Instrument, kind: str) -> Meter | None:
        name = element.name
        if element.kind != LEVEL or self._is_tank(element):
            return Meter(name, {FLOW: LINK, PRESSURE: JUNCTION, LEVEL: TANK}[element.kind], element.position)
        if kind == FLOW or (not kind and not self._is_head(element)):
            return Meter(name, SOURCE, element.position)
        if not self.holds:
            return Meter(name, SOURCE_HEAD, element.position)
        self._leave(tr("hold the level of a source, which the model sets"), [name])
        return None

    def _is_head(self, source: Instrument) -> bool:
        head_m = np.nan if self.network is None else self.network.nodes.elevation_m.iloc[source.position]
        signs = [abs(self.log.values[source.name].median() - head_m) < _HEAD_SWING_M, self._is_steady(source.name)]
        return all(signs) if self.holds == FLOW else any(signs) or self.log.values[source.name].nunique() == 1

    def _registered(self, name: str, entry: Entry) -> Meter | None:
        kind = (self._by_unit(name) or PRESSURE) if self.holds == PRESSURE else entry.kind or self._by_unit(name)
        zones = {self.zones.find(zone) or zone: sign for zone, sign in entry.zones.items()}
        element = None
        if self.network is not None and entry.element:
            element = self._element_named(name, entry.element, kind)
        if element is None and entry.point is not None:
            element = self._element_near(name, entry, kind or self._by_words(name), zones)
        if element is not None:
            meter = self._at(element, kind)
            return replace(meter, zones=zones) if meter and meter.is_flow else meter
        if zones:
            return _in_zones(name, zones, kind or self.holds or (PRESSURE if self._is_steady(name) else FLOW))
        if self.network is None:
            self._leave(tr("have no zone in METERS, and there is no model to place them in"), [name])
        elif entry.point is None:
            self._leave(tr("have no point in METERS, and no element_id that the model knows"), [name])
        else:
            self._leave(tr("are registered over {reach:g} m from the model", reach=REACH_M), [name])
        return None

    def _element_near(self, name: str, entry: Entry, kind: str, zones: dict[str, float]) -> Instrument | None:
        network = self.network
        if network is None or self.ground is None or not len(network.links):
            return None
        nodes_m, links_m = self.ground.to_nodes_m(entry.point), self.ground.to_links_m(entry.point)
        if min(nodes_m.min(), links_m.min()) > REACH_M:
            return None
        at_node = nodes_m.min() <= links_m.min() + SAME_PLACE_M
        node, first_tank = int(nodes_m.argmin()), len(nodes_m) - len(network.tanks)
        if not kind:
            signs = [at_node, self._is_steady(name)]
            is_head = self.holds == PRESSURE or (all(signs) if self.holds else any(signs))
            kind = LEVEL if at_node and node >= first_tank else PRESSURE if is_head else FLOW
            text = tr(
                '"{name}" is taken to measure {what}. If it does not, add a column kind to METERS.',
                name=name,
                what={FLOW: tr("flow"), PRESSURE: tr("pressure"), LEVEL: tr("a tank's level")}[kind],
            )
            self.progress.notify(f"taken-as-{kind}", text, about=name)
        if kind == FLOW:
            if at_node and len(network.junctions) <= node < first_tank:
                return Instrument(name, LEVEL, node)
            return Instrument(name, FLOW, self._likeliest_link(network, name, links_m, zones))
        if kind == LEVEL or (at_node and node >= first_tank):
            near = first_tank < len(nodes_m) and nodes_m[first_tank:].min() <= REACH_M
            return Instrument(name, LEVEL, first_tank + int(nodes_m[first_tank:].argmin())) if near else None
        # The nearest junction may lie on another street, or beyond a closed valve.
        ends = [end for end in network.link_ends[links_m.argmin()] if end < len(network.junctions)]
        return Instrument(name, PRESSURE, int(min(ends, key=lambda end: nodes_m[end]))) if ends else None

    def _likeliest_link(self, network: Network, name: str, links_m: np.ndarray, zones: dict[str, float]) -> int:
        """Of links that meet at the meter: one that the model calls a meter, or else one across a zone's border."""
        near = np.flatnonzero(links_m <= links_m.min() + SAME_PLACE_M)
        sides = network.nodes.zone.to_numpy()[network.link_ends[near]]
        is_meter = network.link_ids[near].isin(network.valves["id"][network.valves.tag == "meter"])
        crosses = (sides[:, 0] != sides[:, 1]) * (1 + np.isin(sides, list(zones)).sum(axis=1))
        score = (4 * is_meter + crosses + 1) * (network.links.status.to_numpy()[near] != "closed")
        best = near[score == score.max()]
        link = int(best[links_m[best].argmin()])
        if len(best) > 1:
            text = tr(
                '"{name}" stands where the links {ids} meet, and is taken to be in {id}. Move its point along its '
                "link, or give its element_id.",
                name=name,
                ids=listing(network.link_ids[best]),
                id=network.link_ids[link],
            )
            self.progress.notify("meter-at-joint", text, "doubt", about=name)
        return link

    def _by_elimination(self, unknown: list[str], found: list[Meter], numbered: bool) -> dict[str, Meter]:
        kinds = {name: self._by_unit(name) or self._by_words(name) or self.holds for name in unknown}
        if self.holds == PRESSURE:
            return {name: _in_zones(name, {name: 1.0}, PRESSURE) for name in unknown if kinds[name] != FLOW}
        flows = [name for name in unknown if kinds[name] == FLOW and not split_prefix(name)[0]]
        if any(self._by_words(name) == FLOW for name in flows):
            flows = [name for name in flows if name.lower() not in ("level", "head")]
        # Beside a column called just Flow stand that logger's other channels, not other meters.
        if len(plain := [name for name in flows if is_general(name) and self._by_words(name) == FLOW]) == 1:
            named = [name for name in flows if self._by_unit(name) or self._by_words(name) or SAYS_EXPORT.search(name)]
            flows = [name for name in named if name in plain or not self._is_its_total(name)]
        if self.network is None:
            if exports := [name for name in flows if SAYS_EXPORT.search(name) and not self.register]:
                text = tr(
                    "{names} may be water that leaves a zone, but each column is taken as a zone's inflow. To subtract "
                    "an export, give its from_zone in METERS.",
                    names=listing(exports),
                )
                self.progress.notify("export-as-zone", text, "doubt")
            return {} if self.register else {name: _in_zones(name, {self._bare(name): 1.0}, FLOW) for name in flows}
        if len(flows) != 1 or numbered or any(meter.is_flow for meter in found):
            return {}
        text = tr(
            '"{name}" names no link, source or zone, and is taken as all the inflow of the network.', name=flows[0]
        )
        self.progress.notify("whole-inflow", text)
        return {flows[0]: Meter(flows[0], WHOLE, "")}

    def _is_its_total(self, name: str) -> bool:
        return self.log.units.get(name) in VOLUME_UNITS or bool(SAYS_TOTAL.search(name)) or "total" in name.lower()

    def _whole_zones(self, meters: list[Meter]) -> list[Meter]:
        """A zone's meters count only if all of them were logged."""
        logged = {self.entries[meter.name].name for meter in meters if meter.name in self.entries}
        absent = [each for each in self.register.values() if each.name not in logged and each.kind in ("", FLOW)]
        short = {self.zones.find(zone) or zone: each.name for each in absent for zone in each.zones}
        listed = [meter for meter in meters if meter.name in self.entries and meter.is_flow]
        broken = sorted({zone for meter in listed for zone in meter.zones if zone in short})
        if not broken:
            return meters
        text = tr(
            "{file} has no readings of {meters}, so the inflow of {zones} is not known. Add them, or correct METERS.",
            file=self.file,
            meters=listing(dict.fromkeys(short[zone] for zone in broken)),
            zones=listing(broken),
        )
        cut = [
            replace(meter, zones={zone: sign for zone, sign in meter.zones.items() if zone not in short})
            if meter in listed
            else meter
            for meter in meters
        ]
        cut = [meter for meter in cut if meter.zones or meter.kind != ZONE]
        if self.holds == FLOW and not any(meter.is_flow for meter in cut):
            raise InputError(text)
        self.progress.notify("meter-not-logged", text, "doubt")
        return cut

    def _refuse_twins(self, meters: list[Meter]) -> None:
        single = [m for m in meters if m.kind != ZONE_PRESSURE and not (m.kind == ZONE and m.name in self.entries)]
        twins = pd.Series([(meter.kind, meter.place) for meter in single], dtype=object).duplicated(keep=False)
        names = [meter.name for meter, twin in zip(single, twins) if twin]
        listed = pd.Series({m.name: self.entries[m.name].name for m in meters if m.name in self.entries}, dtype=object)
        if names := names or list(listed.index[listed.duplicated(keep=False)]):
            raise InputError(
                tr(
                    "Columns {names} of {file} name the same place. Keep one of them.",
                    names=listing(names),
                    file=self.file,
                )
            )

    def _nothing_matches(self) -> str:
        network, names = self.network, listing(self.columns)
        if network is None:
            return tr(
                "No column of {file} ({names}) can be used. Head each with its zone, or with a meter of METERS.",
                file=self.file,
                names=names,
            )
        if self.holds != FLOW:
            return tr(
                "No column of {file} holds readings under the id of a junction, tank or link of the model. Its columns "
                "are {names}; the model's ids look like {ids}. Rename the columns, or place them with METERS.",
                file=self.file,
                names=names,
                ids=listing(network.node_ids[:3]),
            )
        if both := [name for name in self.columns if name in network.link_ids and name in network.node_ids]:
            return tr(
                '{file} has no flow column: "{name}" is both a node and a link, and so means the node. For the flow in '
                'the link, head the column "link:{name}".',
                file=self.file,
                name=both[0],
            )
        return tr(
            "No column of {file} ({names}) names a link, source or zone of the model. Head each flow with the id of "
            "its metered link, such as {links}, or with its zone; place the meters with METERS; or keep one column, "
            "for the whole network.",
            file=self.file,
            names=names,
            links=listing(network.link_ids[(network.link_ends >= len(network.junctions)).any(axis=1)], 3),
        )


def _in_zones(name: str, zones: dict[str, float], kind: str) -> Meter:
    entered = max(zones, key=lambda zone: zones[zone])
    return Meter(name, ZONE, entered, zones=zones) if kind == FLOW else Meter(name, ZONE_PRESSURE, entered)

"""The sections that describe nodes and links, as records in our units."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np

from ...text import listing, tr
from ..schema import LINK_TABLES, NODE_TABLES, VALVE_TYPES
from .lines import Line, LineError, Sections, is_number
from .read_options import FileOptions

Record = dict[str, Any]

_PIPE_STATUS = ("CV", "CLOSED", "OPEN")
_SHUT_LOSS_COEFFICIENT = 1e8


class Elements:
    def __init__(self, sections: Sections, file: FileOptions) -> None:
        self._sections = sections
        self._file = file
        self.units = file.units
        self.tables: dict[str, list[Record]] = {name: [] for name in (*NODE_TABLES, *LINK_TABLES)}
        self.nodes: dict[str, Record] = {}
        self.links: dict[str, Record] = {}
        #: The table of each node and link.
        self.node_table: dict[str, str] = {}
        self.link_table: dict[str, str] = {}
        self.patterns: dict[str, list[float]] = defaultdict(list)
        self.curves: dict[str, list[tuple[float, float]]] = defaultdict(list)
        self.curve_kinds: dict[str, str] = {}
        self.demands: dict[str, list[Record]] = {}
        self._listed_demands: set[str] = set()
        #: Each positional valve's loss coefficient when fully open, and its curve.
        self.positional: dict[str, tuple[float, str]] = {}
        #: The level of each tank without a diameter. As a reservoir it has a head only.
        self.fixed_level_m: dict[str, float] = {}

    def read(self) -> None:
        # A group refers only to those before it, so one wrong line does not make many look wrong.
        for group in (
            {"PATTERNS": self._pattern, "CURVES": self._curve},
            {"JUNCTIONS": self._junction, "RESERVOIRS": self._storage, "TANKS": self._storage},
            {"PIPES": self._pipe, "PUMPS": self._pump, "VALVES": self._valve},
            {"DEMANDS": self._demand, "EMITTERS": self._emitter, "LEAKAGE": self._leak, "STATUS": self._status},
            {"TAGS": self._tag},
        ):
            for section, parser in group.items():
                self._sections.parse(section, parser)
            self._sections.raise_problems()
        if self.positional:
            self._sections.progress.notify(
                "positional-valves",
                tr(
                    "Positional control valves became throttle valves (TCV) with the same head loss: {ids}.",
                    ids=listing(self.positional),
                ),
            )
        if self.fixed_level_m:
            self._sections.progress.notify(
                "tanks-without-diameter",
                tr(
                    "Tanks of diameter 0 became reservoirs, as in EPANET, so never empty or fill: {ids}. Give a tank "
                    "a diameter, even if it has a volume curve.",
                    ids=listing(self.fixed_level_m),
                ),
            )

    def setting(self, link_id: str, value: float) -> float:
        """A link's setting in our units."""
        if link_id not in self.positional:
            return value * self.units.setting(self.links[link_id].get("type", ""))
        open_loss, curve = self.positional[link_id]
        points = [(0.0, 0.0), *(point for point in self.curves.get(curve, ()) if 0 < point[0] <= 100)]
        opening, capacity = np.array(points if points[-1][0] == 100 else [*points, (100.0, 100.0)]).T
        share = min(float(np.interp(value, opening, capacity)) / 100, 1.0) if value < 100 else 1.0
        return open_loss / share**2 if share > 1e-6 else _SHUT_LOSS_COEFFICIENT

    def use_curve(self, line: Line, position: int, kind: str) -> str:
        """The curve's id; its use decides its units."""
        name = line.known(position, self.curves, tr("curve"))
        if self.units.curve(self.curve_kinds.setdefault(name, kind)) != self.units.curve(kind):
            raise LineError(tr("the curve '{name}' is used for two different things; make a copy", name=name))
        return name

    def _pattern(self, line: Line) -> None:
        self.patterns[line.tokens[0]] += [line.value(position) for position in range(1, max(len(line.tokens), 2))]

    def _curve(self, line: Line) -> None:
        point = (line.value(1), line.value(2))
        self.curves[line.tokens[0]].append(point)

    def _add(self, table: str, line: Line, **values: Any) -> Record:
        name = line.tokens[0]
        records, tables = (self.nodes, self.node_table) if table in NODE_TABLES else (self.links, self.link_table)
        if name in records:
            raise LineError(tr("the id '{name}' is used twice", name=name))
        records[name] = {"id": name, "asset_id": name, "description": line.comment, **values}
        tables[name] = table
        self.tables[table].append(records[name])
        return records[name]

    def _add_link(self, table: str, line: Line, **values: Any) -> Record:
        start, end = line.known(1, self.nodes, "node"), line.known(2, self.nodes, "node")
        return self._add(table, line, from_node=start, to_node=end, **values)

    def _pattern_id(self, line: Line, position: int, default: str = "") -> str:
        if line.token(position, ""):
            return line.known(position, self.patterns, "pattern")
        return default if default in self.patterns else ""

    def _demand_record(self, line: Line, position: int, category: str) -> Record:
        return {
            "junction_id": line.tokens[0],
            "category": category,
            "demand_lps": line.value(position) * self.units.flow,
            "pattern": self._pattern_id(line, position + 1, self._file.default_pattern),
        }

    def _junction(self, line: Line) -> None:
        elevation_m = line.value(1, 0.0) * self.units.length
        self._add("junctions", line, elevation_m=elevation_m, emitter_exponent=self._file.emitter_exponent)
        if line.value(2, 0.0):
            self.demands[line.tokens[0]] = [self._demand_record(line, 2, "")]

    def _storage(self, line: Line) -> None:
        """Either section may hold either kind: EPANET goes by the values given."""
        length = self.units.length
        if len(line.tokens) <= 3:
            self._add("reservoirs", line, head_m=line.value(1) * length, pattern=self._pattern_id(line, 2))
            return
        elevation, level, lowest, highest, diameter = (line.value(position) * length for position in range(1, 6))
        if diameter == 0:
            self._add("reservoirs", line, head_m=elevation + level)
            self.fixed_level_m[line.tokens[0]] = level
            return
        self._add(
            "tanks",
            line,
            elevation_m=elevation,
            level_m=level,
            min_level_m=lowest,
            max_level_m=highest,
            diameter_m=diameter,
            min_volume_m3=line.value(6, 0.0) * self.units.volume,
            volume_curve="" if line.token(7, "*") in ("*", "") else self.use_curve(line, 7, "volume"),
            overflow=len(line.tokens) > 8 and line.choice(8, ("YES", "NO")) == "YES",
        )

    def _pipe(self, line: Line) -> None:
        units, count = self.units, len(line.tokens)
        status_at = 7 if count > 7 else 6 if count == 7 and not is_number(line.tokens[6]) else None
        self._add_link(
            "pipes",
            line,
            length_m=line.value(3) * units.length,
            diameter_mm=line.value(4) * units.diameter,
            roughness=line.value(5) * units.roughness,
            minor_loss=0.0 if status_at == 6 else line.value(6, 0.0),
            status=line.choice(status_at, _PIPE_STATUS).lower() if status_at else "open",
        )

    def _pump(self, line: Line) -> None:
        pump = self._add_link("pumps", line)
        if is_number(line.token(3)):
            raise LineError(tr("this is EPANET 1's form of a pump; write POWER and a value, or HEAD and a curve's id"))
        for position in range(3, len(line.tokens), 2):
            word = line.choice(position, ("POWER", "HEAD", "PATT", "SPEE"))
            if word == "POWER":
                pump.update(power_kw=line.value(position + 1) * self.units.power, curve="")
            elif word == "HEAD":
                pump.update(curve=self.use_curve(line, position + 1, "pump"), power_kw=None)
            elif word == "PATT":
                pump["pattern"] = self._pattern_id(line, position + 1)
            else:
                pump["speed"] = line.value(position + 1)

    def _valve(self, line: Line) -> None:
        kind = line.choice(4, (*VALVE_TYPES, "PCV"))
        diameter_mm = line.value(3) * self.units.diameter
        valve = self._add_link("valves", line, type=kind, diameter_mm=diameter_mm, minor_loss=line.value(6, 0.0))
        if kind == "GPV":
            valve["curve"] = self.use_curve(line, 5, "headloss")
            return
        if kind == "PCV":
            curve = line.known(7, self.curves, tr("curve")) if len(line.tokens) > 7 else ""
            self.positional[valve["id"]] = (valve["minor_loss"], curve)
            valve["type"] = "TCV"
        valve["setting"] = self.setting(valve["id"], line.value(5, 0.0))

    def _at_junction(self, line: Line) -> bool:
        name = line.known(0, self.nodes, "node")
        if self.node_table[name] != "junctions":
            self._sections.progress.notify(
                "line-without-effect",
                tr(
                    "Line {number}: {name} is not a junction, so the line has no effect.", number=line.number, name=name
                ),
            )
        return self.node_table[name] == "junctions"

    def _demand(self, line: Line) -> None:
        if self._at_junction(line):
            name = line.tokens[0]
            # The first line for a junction replaces the demand given in [JUNCTIONS].
            if name not in self._listed_demands:
                self._listed_demands.add(name)
                self.demands[name] = []
            self.demands[name].append(self._demand_record(line, 1, line.comment))

    def _emitter(self, line: Line) -> None:
        if self._at_junction(line):
            per_m = self.units.emitter_pressure ** -min(self._file.emitter_exponent, 100)
            self.nodes[line.tokens[0]]["emitter_coeff"] = line.value(1) * self.units.flow * per_m

    def _leak(self, line: Line) -> None:
        name = line.known(0, self.links, "link")
        if self.link_table[name] == "pipes":
            # Both are per 100 of the file's length units; the expansion is per metre of head in any file.
            length = self.units.length
            self.links[name].update(leak_area=line.value(1) / length, leak_expansion=line.value(2) / length)

    def _status(self, line: Line) -> None:
        last = max(len(line.tokens) - 1, 1)
        word = line.keyword(last, ("OPEN", "CLOSED", "ACTIVE")).lower()
        value = None if word else line.value(last)
        for name in [line.known(0, self.links, "link")] if last == 1 else self._links_between(*line.tokens[:2]):
            link, table = self.links[name], self.link_table[name]
            if link.get("status") == "cv":
                if last == 1:
                    raise LineError(tr("a check valve's status cannot be set"))
            elif table == "pumps" and value is not None:
                link.update({"status": "open", "speed": value} if value else {"status": "closed"})
            elif table == "valves" and value is not None:
                link.update(status="active", setting=self.setting(name, value))
            elif value is None:
                link["status"] = word
                if table == "pumps" and word == "open":
                    link["speed"] = 1.0

    def _links_between(self, first: str, last: str) -> list[str]:
        if first.isdecimal() and last.isdecimal():
            return [name for name in self.links if name.isdecimal() and int(first) <= int(name) <= int(last)]
        return [name for name in self.links if first <= name <= last]

    def _tag(self, line: Line) -> None:
        kind = line.choice(0, ("NODE", "LINK"))
        records = self.nodes if kind == "NODE" else self.links
        records[line.known(1, records, kind.lower())]["tag"] = line.token(2)

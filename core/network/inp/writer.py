"""A `Network` as the text of an .inp file. Its ids, or the `Names` given for them, must suit EPANET."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np
import shapely

from ...tables.units import HOUR_S
from ..model import Network
from ..schema import TABLES
from .names import Names, renamed_column
from .read_geometry import MADE_UP_POSITION
from .units import Units

Lines = Iterable[str]
_PER_PATTERN_LINE = 6
_PIPE_STATUSES = {"open": "Open", "closed": "Closed", "cv": "CV"}
# EPANET reads at most 1,024 bytes a line, and takes the rest for a line of its own.
_LONGEST_COMMENT = 200


def inp_text(sections: dict[str, list[str]]) -> str:
    blocks = ("\n".join([f"[{name}]", *lines, ""]) for name, lines in sections.items() if lines)
    return "\n".join([*blocks, "[END]", ""])


def one_line(text: str) -> str:
    return " ".join(text.replace("\0", " ").split())[:_LONGEST_COMMENT]


def _readable(values: np.ndarray) -> list[str]:
    return [f"{value:.12g}" for value in values.tolist()]


def _without_point(values: np.ndarray) -> list[str]:
    """1.5 as 150000000000e-11. EPANET parses numbers in the host's locale, and this form reads alike in all."""
    exponents = np.floor(np.log10(np.abs(values) + 1e-200)).astype(int) - 11
    digits = np.round(values / 10.0**exponents).astype(np.int64)
    return [f"{whole}e{exponent}" for whole, exponent in zip(digits.tolist(), exponents.tolist())]


def _clock(seconds: float) -> str:
    minutes, second = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02d}:{second:02d}"


def _time_of_day(seconds: int) -> str:
    """WNTR takes a bare 12:30 for half past midnight."""
    half, rest = divmod(seconds, 12 * HOUR_S)
    return f"{_clock(rest + 12 * HOUR_S * (rest < HOUR_S))} {'PM' if half % 2 else 'AM'}"


def _constant_pattern(network: Network) -> str:
    """An unused name for the default pattern, where EPANET would give constant demands the one named "1"."""
    if "1" not in network.multipliers or (network.demands.pattern != "").all():
        return ""
    name, taken = "constant", {name.casefold() for name in network.multipliers}
    while name in taken:
        name += "_"
    return name


class _Columns:
    """A table's columns as plain arrays. On a small model, pandas would take longer than solving it."""

    def __init__(self, network: Network, table: str, names: Names | None) -> None:
        self._network, self._table, self._names = network, table, names

    def __getattr__(self, column: str) -> np.ndarray:
        values = self.__dict__[column] = renamed_column(self._network, self._table, column, self._names)
        return values


class Writer:
    """`for_engine` writes what the solver needs and no more, in numbers that no locale can misread."""

    def __init__(self, network: Network, for_engine: bool = False, names: Names | None = None) -> None:
        options = network.options
        self._network, self._names = network, names
        self._tables = {name: _Columns(network, name, names) for name in TABLES}
        self._for_engine = for_engine
        self._units = Units.of(options.flow_units, options.headloss, options.specific_gravity)
        self._spelt = _without_point if for_engine else _readable
        self._valve_types = dict(zip(self._tables["valves"].id, self._tables["valves"].type))
        # The engine accepts a default pattern that does not exist. WNTR does not.
        self._constant = "none" if for_engine else _constant_pattern(network)

    def hydraulics(self, emitter_exponent: float, check: Callable[[], object] = bool) -> dict[str, list[str]]:
        """Every section that bears on flows, except leakage. `check` is called before each, for a cancel."""
        parts = {
            "JUNCTIONS": self._junctions,
            "RESERVOIRS": self._reservoirs,
            "TANKS": self._tanks,
            "PIPES": self._pipes,
            "PUMPS": self._pumps,
            "VALVES": self._valves,
            "DEMANDS": self._demands,
            "STATUS": self._statuses,
            "PATTERNS": self._patterns,
            "CURVES": self._curves,
            "CONTROLS": self._controls,
            "RULES": self._rules,
            "TIMES": self._times,
        }
        sections = {}
        for name, lines in parts.items():
            check()
            sections[name] = list(lines())
        return {**sections, "OPTIONS": list(self._options(emitter_exponent))}

    def emitters(self, coefficients: np.ndarray, exponent: float) -> list[str]:
        """`coefficients` are L/s at 1 m of pressure, one for each junction."""
        factor = self._units.flow / self._units.emitter_pressure**exponent
        leaking = coefficients > 0
        return self._rows(self._tables["junctions"].id[leaking], self._numbers(coefficients[leaking], factor))

    def leakage(self, areas: np.ndarray, expansions: np.ndarray) -> list[str]:
        leaking = (areas > 0) | (expansions > 0)
        columns = (self._numbers(values[leaking], 1 / self._units.length) for values in (areas, expansions))
        return self._rows(self._tables["pipes"].id[leaking], *columns)

    def drawing(self) -> dict[str, list[str]]:
        """Under the network's own ids."""
        network = self._network
        filled = np.r_[network.junctions.filled, network.reservoirs.filled, network.tanks.filled]
        placed = network.nodes[filled != MADE_UP_POSITION]
        xy, node = shapely.get_coordinates(placed.geometry.to_numpy(), return_index=True)
        path, link = shapely.get_coordinates(network.links.geometry.to_numpy(), return_index=True)
        inner = (link == np.r_[-1, link[:-1]]) & (link == np.r_[link[1:], -1]) if len(link) else link.astype(bool)
        return {
            "COORDINATES": self._rows(placed["id"].to_numpy()[node], *map(self._numbers, xy.T)),
            "VERTICES": self._rows(network.link_ids[link[inner]], *map(self._numbers, path[inner].T)),
        }

    def _numbers(self, values: Any, factor: float = 1.0) -> np.ndarray:
        distinct, at = np.unique(np.asarray(values, dtype=float) / factor, return_inverse=True)
        return np.array(self._spelt(distinct), dtype=object)[at]

    def _number(self, value: float) -> str:
        return self._spelt(np.array([value], dtype=float))[0]

    def _rows(self, *columns: Any) -> list[str]:
        return list(map(str.rstrip, map("\t".join, zip(*(np.asarray(column).tolist() for column in columns)))))

    def _commented(self, rows: list[str], table: _Columns, column: str = "description") -> list[str]:
        if self._for_engine:
            return rows
        return [f"{row}\t;{one_line(text)}" if text else row for row, text in zip(rows, getattr(table, column))]

    def _junctions(self) -> Lines:
        junctions = self._tables["junctions"]
        elevations = self._numbers(junctions.elevation_m, self._units.length)
        return self._commented(self._rows(junctions.id, elevations), junctions)

    def _reservoirs(self) -> Lines:
        sources = self._tables["reservoirs"]
        heads = self._numbers(sources.head_m, self._units.length)
        return self._commented(self._rows(sources.id, heads, sources.pattern), sources)

    def _tanks(self) -> Lines:
        tanks = self._tables["tanks"]
        lengths = (tanks.elevation_m, tanks.level_m, tanks.min_level_m, tanks.max_level_m, tanks.diameter_m)
        rows = self._rows(
            tanks.id,
            *(self._numbers(values, self._units.length) for values in lengths),
            self._numbers(tanks.min_volume_m3, self._units.volume),
            np.where(tanks.overflow & (tanks.volume_curve == ""), "*", tanks.volume_curve),
            np.where(tanks.overflow, "YES", ""),
        )
        return self._commented(rows, tanks)

    def _links(self, links: _Columns, *columns: Any) -> Lines:
        return self._commented(self._rows(links.id, links.from_node, links.to_node, *columns), links)

    def _pipes(self) -> Lines:
        pipes, units = self._tables["pipes"], self._units
        return self._links(
            pipes,
            self._numbers(pipes.length_m, units.length),
            self._numbers(pipes.diameter_mm, units.diameter),
            self._numbers(pipes.roughness, units.roughness),
            self._numbers(pipes.minor_loss),
            np.array([_PIPE_STATUSES[status] for status in pipes.status], dtype=object),
        )

    def _pumps(self) -> Lines:
        pumps = self._tables["pumps"]
        properties = [
            (f"HEAD {curve}" if curve else f"POWER {self._number(power_kw / self._units.power)}")
            + (f" SPEED {self._number(speed)}" if speed != 1 else "")
            + (f" PATTERN {pattern}" if pattern else "")
            for curve, power_kw, speed, pattern in zip(pumps.curve, pumps.power_kw, pumps.speed, pumps.pattern)
        ]
        return self._links(pumps, properties)

    def _valves(self) -> Lines:
        valves = self._tables["valves"]
        settings = self._numbers(np.nan_to_num(valves.setting) / [self._units.setting(kind) for kind in valves.type])
        return self._links(
            valves,
            self._numbers(valves.diameter_mm, self._units.diameter),
            valves.type,
            np.where(valves.type == "GPV", valves.curve, settings),
            self._numbers(valves.minor_loss),
        )

    def _demands(self) -> Lines:
        demands = self._tables["demands"]
        flows = self._numbers(demands.demand_lps, self._units.flow)
        return self._commented(self._rows(demands.junction_id, flows, demands.pattern), demands, "category")

    def _statuses(self) -> Lines:
        pumps, valves = self._tables["pumps"], self._tables["valves"]
        for links, stated in ((pumps, pumps.status == "closed"), (valves, valves.status != "active")):
            yield from self._rows(links.id[stated], [status.title() for status in links.status[stated]])

    def _patterns(self) -> Lines:
        for own, multipliers in self._network.multipliers.items():
            name, numbers = self._names.patterns.get(own, own) if self._names else own, self._spelt(multipliers)
            for start in range(0, len(numbers), _PER_PATTERN_LINE):
                yield "\t".join([name, *numbers[start : start + _PER_PATTERN_LINE]])
        if self._constant and not self._for_engine:
            yield f"{self._constant}\t1"

    def _curves(self) -> Lines:
        tables, points = self._tables, self._tables["curves"]
        # Use decides a curve's units, whatever its `kind` column says.
        kinds = {
            **dict(zip(points.id, points.kind)),
            **dict.fromkeys(tables["pumps"].curve, "pump"),
            **dict.fromkeys(tables["valves"].curve, "headloss"),
            **dict.fromkeys(tables["tanks"].volume_curve, "volume"),
        }
        ranks = {name: rank for rank, name in enumerate(kinds)}
        order = np.lexsort((points.x, np.array([ranks[name] for name in points.id], int)))
        ids = points.id[order]
        x_factors, y_factors = np.array([self._units.curve(kinds[name]) for name in ids]).reshape(-1, 2).T
        rows = self._rows(ids, self._numbers(points.x[order] / x_factors), self._numbers(points.y[order] / y_factors))
        for row, name, before in zip(rows, ids, [None, *ids]):
            # EPANET's desktop program takes every curve without this line for a pump's.
            if name != before and kinds[name] != "other":
                yield f";{kinds[name].upper()}: {name}"
            yield row

    def _controls(self) -> Lines:
        units, controls = self._units, self._tables["controls"]
        junctions = set(controls.node_id).intersection(self._tables["junctions"].id)
        level_factors = [units.pressure if node in junctions else units.length for node in controls.node_id]
        levels = self._numbers(np.nan_to_num(controls.level_m) / level_factors)
        for row, (link, trigger) in enumerate(zip(controls.link_id, controls.trigger)):
            factor = units.setting(self._valve_types.get(link, ""))
            action = controls.status[row].upper() or self._number(controls.setting[row] / factor)
            if trigger in ("time", "clocktime"):
                when = f"AT {trigger.upper()} {_clock(float(controls.time_h[row]) * HOUR_S)}"
            else:
                when = f"IF NODE {controls.node_id[row]} {trigger.upper()} {levels[row]}"
            yield f"LINK {link} {action} {when}" + ("" if controls.enabled[row] else " DISABLED")

    def _rules(self) -> Iterator[str]:
        if not len(self._network.rules):
            return
        ids = self._tables["rules"]
        rules = self._network.rules.assign(rule_id=ids.rule_id, element_id=ids.element_id)
        for name, rows in rules.groupby("rule_id", sort=False):
            yield f"RULE {name}"
            for row in rows.sort_values("step", kind="stable").itertuples():
                if row.status:
                    value = row.status.upper()
                elif row.attribute in ("TIME", "CLOCKTIME"):
                    value = _clock(row.value * HOUR_S)
                else:
                    factor = self._units.rule_value(row.attribute, self._valve_types.get(row.element_id, ""))
                    value = self._number(row.value / factor)
                yield " ".join(
                    filter(None, (row.clause, row.object, row.element_id, row.attribute, row.relation, value))
                )
            if rows.priority.max():
                yield f"PRIORITY {self._number(rows.priority.max())}"
            if not rows.enabled.all():
                yield "DISABLED"

    def _times(self) -> Lines:
        options = self._network.options
        times = {
            "Duration": options.duration_s,
            "Hydraulic Timestep": options.hydraulic_step_s,
            "Pattern Timestep": options.pattern_step_s,
            "Pattern Start": options.pattern_start_s,
            "Report Timestep": options.report_step_s,
            "Report Start": options.report_start_s,
            **({"Rule Timestep": options.rule_step_s} if options.rule_step_s else {}),
        }
        start = f"Start ClockTime\t{_time_of_day(options.start_clock_s)}"
        return [*(f"{name}\t{_clock(seconds)}" for name, seconds in times.items()), start]

    def _options(self, emitter_exponent: float) -> Lines:
        options, units = self._network.options, self._units
        numbers = {
            "Specific Gravity": options.specific_gravity,
            "Viscosity": options.viscosity,
            "Trials": options.trials,
            "Accuracy": options.accuracy,
            "CHECKFREQ": options.check_frequency,
            "MAXCHECK": options.max_check,
            "DAMPLIMIT": options.damp_limit,
            "HEADERROR": options.head_error_m / units.length,
            "FLOWCHANGE": options.flow_change_lps / units.flow,
            "Demand Multiplier": options.demand_multiplier,
            "Emitter Exponent": emitter_exponent,
        }
        if options.demand_model == "pda":
            numbers["Minimum Pressure"] = options.minimum_pressure_m / units.pressure
            # EPANET refuses a narrower range, in the file's own units.
            narrowest = numbers["Minimum Pressure"] + 0.100001
            numbers["Required Pressure"] = max(options.required_pressure_m / units.pressure, narrowest)
            numbers["Pressure Exponent"] = options.pressure_exponent
        yield f"Units\t{options.flow_units}"
        yield f"Headloss\t{options.headloss}"
        yield f"Demand Model\t{options.demand_model.upper()}"
        # Extra trials freeze the valves, and may converge on a wrong state.
        yield "Unbalanced\tContinue" + ("" if self._for_engine else " 10")
        if self._constant:
            yield f"Pattern\t{self._constant}"
        yield from (f"{name}\t{self._number(value)}" for name, value in numbers.items() if value)

"""What must hold in a model. Users edit models by hand, so each is checked when it is read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict

import numpy as np
import pandas as pd

from ..errors import raise_problems
from ..text import listing, tr
from .graph import rule_actions
from .model import Network
from .schema import (
    FLOW_UNIT_CODES,
    INSTRUMENT_KINDS,
    LINK_TABLES,
    NODE_TABLES,
    RULE_ATTRIBUTES,
    RULE_RELATIONS,
    TABLES,
    VALVE_TYPES,
    WEEKDAYS,
)

_LONGEST_RUN_S = 2_000_000_000  # EPANET's clock is a 32-bit number on Windows.
_LARGEST_VALUE = 1e30

_POSITIVE = {
    "pipes": ("length_m", "diameter_mm", "roughness", "leak_exponent"),
    "valves": ("diameter_mm",),
    "junctions": ("emitter_exponent",),
}
_NOT_NEGATIVE = {
    "pipes": ("minor_loss", "leak_coeff", "leak_area", "leak_expansion", "connections"),
    "valves": ("minor_loss",),
    "junctions": ("emitter_coeff", "connections"),
    "tanks": ("level_m", "min_level_m", "max_level_m", "diameter_m", "min_volume_m3"),
    "pumps": ("speed",),
}
_NUMBER = {
    "junctions": ("elevation_m",),
    "tanks": ("elevation_m",),
    "reservoirs": ("head_m",),
    "demands": ("demand_lps",),
    "instruments": ("factor", "offset"),
    "patterns": ("step", "multiplier"),
    "curves": ("x", "y"),
    "rules": ("step", "priority"),
}
WORDS = {
    ("pipes", "status"): ("open", "closed", "cv"),
    ("pumps", "status"): ("open", "closed"),
    ("valves", "status"): ("active", "open", "closed"),
    ("valves", "type"): VALVE_TYPES,
    ("isolation_valves", "status"): ("open", "closed"),
    ("instruments", "kind"): (*INSTRUMENT_KINDS, ""),
    ("controls", "status"): ("open", "closed", ""),
    ("controls", "trigger"): ("time", "clocktime", "above", "below"),
    ("rules", "clause"): ("IF", "AND", "OR", "THEN", "ELSE"),
    ("rules", "object"): tuple(RULE_ATTRIBUTES),
    ("rules", "relation"): RULE_RELATIONS,
    ("rules", "status"): ("open", "closed", "active", ""),
}


def check_network(network: Network, source: str) -> None:
    """Raise one error that lists all that is wrong."""
    heading = tr("The model {source} cannot be used. Correct these and try again:", source=source)
    # The later checks look elements up by id.
    raise_problems(heading, list(_ids(network)))
    checks = (_values, _references, _equipment, _places, _rota, _operations, _options)
    raise_problems(heading, [problem for check in checks for problem in check(network)])


def _where(network: Network, table: str, wrong: pd.Series | np.ndarray, problem: str) -> Iterator[str]:
    if np.asarray(wrong).any():
        frame = network.table(table)[np.asarray(wrong)]
        yield f"{table} {listing(frame[TABLES[table].fields[0].name].unique())}: {problem}"


def _ids(network: Network) -> Iterator[str]:
    if network.junctions.empty:
        yield tr("it has no junctions")
    if network.links.empty:
        yield tr("it has no pipes")
    for table in (*NODE_TABLES, *LINK_TABLES, "patterns", "curves"):
        if blank := int((network.table(table)["id"] == "").sum()):
            yield tr("{table}: {count:,} rows have no id", table=table, count=blank)
    for ids, tables in ((network.node_ids, NODE_TABLES), (network.link_ids, LINK_TABLES)):
        if not ids.is_unique:
            repeated = listing(ids[ids.duplicated()].unique())
            yield tr("{tables}: ids are used twice: {ids}", tables=", ".join(tables), ids=repeated)


def _values(network: Network) -> Iterator[str]:
    for columns, least, problem in (
        (_POSITIVE, 1 / _LARGEST_VALUE, tr("{column} must be a number above 0")),
        (_NOT_NEGATIVE, 0.0, tr("{column} must be a number, 0 or more")),
        (_NUMBER, -_LARGEST_VALUE, tr("{column} must be a number")),
    ):
        for table, names in columns.items():
            for name in names:
                values = network.table(table)[name].to_numpy()
                wrong = ~((values >= least) & (values <= _LARGEST_VALUE))
                yield from _where(network, table, wrong, problem.format(column=name))
    for (table, name), words in WORDS.items():
        problem = tr("{column} must be one of {words}", column=name, words=", ".join(filter(None, words)))
        yield from _where(network, table, ~network.table(table)[name].isin(words), problem)


def _references(network: Network) -> Iterator[str]:
    patterns, curves = ["", *network.multipliers], ["", *network.curves["id"].unique()]
    # Every run needs `link_ends`, so it is the quick way to know that all is well.
    nodes, loose = network.node_ids, LINK_TABLES if (network.link_ends < 0).any() else ()
    for table, column, known, target in (
        *((table, end, nodes, ", ".join(NODE_TABLES)) for table in loose for end in ("from_node", "to_node")),
        *((table, "pattern", patterns, "patterns") for table in ("demands", "reservoirs", "pumps")),
        ("demands", "junction_id", network.junctions["id"], "junctions"),
        ("tanks", "volume_curve", curves, "curves"),
        ("pumps", "curve", curves, "curves"),
        ("valves", "curve", curves, "curves"),
        ("controls", "link_id", network.link_ids, ", ".join(LINK_TABLES)),
    ):
        values = network.table(table)[column]
        if len(values) and (wrong := ~values.isin(known)).any():
            names = listing(values[wrong].unique())
            problem = tr("{column} '{names}' is not in {target}", column=column, names=names, target=target)
            yield from _where(network, table, wrong, problem)
    for table in LINK_TABLES:
        links = network.table(table)
        yield from _where(network, table, links.from_node == links.to_node, tr("both ends are the same node"))


def _equipment(network: Network) -> Iterator[str]:
    tanks, pumps, valves = network.tanks, network.pumps, network.valves
    outside = (tanks.level_m < tanks.min_level_m) | (tanks.level_m > tanks.max_level_m)
    yield from _where(network, "tanks", outside, tr("level_m must lie between min_level_m and max_level_m"))
    yield from _where(network, "tanks", tanks.diameter_m == 0, tr("diameter_m must be above 0"))
    idle = (pumps.curve == "") & ~pumps.power_kw.between(1e-9, _LARGEST_VALUE)
    yield from _where(network, "pumps", idle, tr("needs a curve or power_kw"))
    general = valves["type"] == "GPV"
    yield from _where(network, "valves", general & (valves.curve == ""), tr("a GPV needs a curve"))
    unset = ~general & (valves.status == "active") & ~np.isfinite(valves.setting)
    yield from _where(network, "valves", unset, tr("an active valve needs a setting"))
    fixed = [*network.reservoirs["id"], *tanks["id"]]
    direct = valves["type"].isin(["PRV", "PSV", "FCV"]) & (valves.from_node.isin(fixed) | valves.to_node.isin(fixed))
    yield from _where(network, "valves", direct, tr("needs a pipe between it and a reservoir or tank"))
    yield from _where(network, "curves", network.curves.duplicated(["id", "x"]), tr("two points have the same x"))
    for curve in set(pumps.curve) - {""}:
        if (np.diff(network.curve(curve)[1]) >= 0).any():
            yield tr("curves {curve}: a pump's head must fall as its flow rises", curve=curve)


def _places(network: Network) -> Iterator[str]:
    for table in network.checked_places:
        rows = network.table(table)
        wrong = ~rows.along.between(0, 1) & (rows.pipe_id.to_numpy() != "")
        yield from _where(network, table, wrong, tr("along must be a number from 0 to 1"))
    direction = network.instruments.direction
    wrong = direction.notna() & (direction.abs() != 1)
    yield from _where(network, "instruments", wrong, tr("direction must be 1, -1 or empty"))


def _rota(network: Network) -> Iterator[str]:
    rota = network.rota
    days = [{day.strip() for day in text.split(",")} <= {"", *WEEKDAYS} for text in rota.days]
    for wrong, problem in (
        (~rota.start_h.between(0, 24), tr("start_h must be an hour from 0 to 24")),
        (~rota.hours.between(0, 24 * 7), tr("hours must be a number from 0 to 168")),
        (~np.array(days, dtype=bool), tr("days must be empty, or some of {days}", days=",".join(WEEKDAYS))),
    ):
        if wrong.any():
            yield tr("rota, rows {rows}: {problem}", rows=listing(np.flatnonzero(wrong) + 1), problem=problem)


def _operations(network: Network) -> Iterator[str]:
    controls, rules = network.controls, network.rules
    timed = controls.trigger.isin(["time", "clocktime"])
    unknown_node = ~controls.node_id.isin(network.node_ids)
    for wrong, problem in (
        (timed & ~controls.time_h.between(0, _LONGEST_RUN_S / 3600), tr("needs time_h")),
        (~timed & (~np.isfinite(controls.level_m) | unknown_node), tr("needs level_m and the node_id of a node")),
        ((controls.status == "") & ~np.isfinite(controls.setting), tr("needs a status or a setting")),
        (controls.link_id.isin(network.pipes["id"][network.pipes.status == "cv"]), tr("cannot control a check valve")),
    ):
        yield from _where(network, "controls", wrong, problem)
    if rules.empty:
        return
    actions = pd.Series(rule_actions(network))
    first = rules.sort_values("step", kind="stable").groupby("rule_id").clause.transform("first").sort_index()
    attributes = [name in RULE_ATTRIBUTES.get(kind, ()) for kind, name in zip(rules["object"], rules.attribute)]
    for wrong, problem in (
        ((rules["object"] == "NODE") & ~rules.element_id.isin(network.node_ids), tr("names an unknown node")),
        ((rules["object"] == "LINK") & ~rules.element_id.isin(network.link_ids), tr("names an unknown link")),
        (~np.array(attributes), tr("names an attribute that its object does not have")),
        ((rules.status == "") & ~np.isfinite(rules.value), tr("needs a value or a status")),
        ((first != "IF") | ~actions.groupby(rules.rule_id).transform("any"), tr("needs an IF and a THEN")),
        (actions & ~rules.attribute.isin(["STATUS", "SETTING"]), tr("can only set a link's STATUS or SETTING")),
    ):
        yield from _where(network, "rules", wrong, problem)


def _options(network: Network) -> Iterator[str]:
    options = asdict(network.options)
    words = {"headloss": ("H-W", "D-W", "C-M"), "demand_model": ("pda", "dda"), "flow_units": FLOW_UNIT_CODES}
    positive = ("hydraulic_step_s", "pattern_step_s", "report_step_s", "pressure_exponent", "specific_gravity")
    for name, value in options.items():
        if name in words and value not in words[name]:
            yield tr("options: {name} must be one of {words}", name=name, words=", ".join(words[name]))
        elif isinstance(value, str):
            continue
        elif not 0 <= value <= _LONGEST_RUN_S or (value == 0 and name in (*positive, "viscosity", "trials")):
            yield tr("options: {name} cannot be {value}", name=name, value=value)
    if options["required_pressure_m"] <= options["minimum_pressure_m"]:
        yield tr("options: required_pressure_m must be above minimum_pressure_m")

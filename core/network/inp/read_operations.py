"""[CONTROLS] and [RULES]."""

from __future__ import annotations

from ...text import tr
from ..schema import RULE_ATTRIBUTES
from .lines import Line, LineError, Sections
from .read_elements import Elements, Record

_OBJECTS = {
    **dict.fromkeys(("JUNC", "RESER", "TANK", "NODE"), "NODE"),
    **dict.fromkeys(("PIPE", "PUMP", "VALVE", "LINK"), "LINK"),
    "SYSTEM": "SYSTEM",
}
_RELATIONS = {"=": "=", "<>": "<>", "<=": "<=", ">=": ">=", "<": "<", ">": ">"}
_RELATIONS.update(IS="=", NOT="<>", BELOW="<", ABOVE=">")
#: The part of a rule that each word may follow.
_FOLLOWS = {
    "IF": ("RULE",),
    "AND": ("IF", "THEN", "ELSE"),
    "OR": ("IF",),
    "THEN": ("IF",),
    "ELSE": ("THEN",),
    "PRIO": ("THEN", "ELSE"),
    "DISABLED": ("THEN", "ELSE", "PRIO"),
}


def read_controls(sections: Sections, elements: Elements) -> list[Record]:
    return sections.parse("CONTROLS", lambda line: _control(line, elements))


def _control(line: Line, elements: Elements) -> Record:
    enabled = not line.keyword(len(line.tokens) - 1, ["DISABLED"])
    line = line if enabled else line._replace(tokens=line.tokens[:-1])
    link = line.known(1, elements.links, "link")
    control: Record = {"link_id": link, "enabled": enabled, "status": line.keyword(2, ("OPEN", "CLOSED")).lower()}
    if not control["status"]:
        control["setting"] = elements.setting(link, line.value(2))
    if clock := line.keyword(4, ("TIME", "CLOCKTIME")):
        return {**control, "trigger": clock.lower(), "time_h": line.hours(5)}
    node = line.known(5, elements.nodes, "node")
    factor = elements.units.pressure if elements.node_table[node] == "junctions" else elements.units.length
    trigger = line.choice(6, ("ABOVE", "BELOW")).lower()
    return {**control, "trigger": trigger, "node_id": node, "level_m": line.value(7) * factor}


def read_rules(sections: Sections, elements: Elements) -> list[Record]:
    reader = _RuleReader(elements)
    sections.parse("RULES", reader.read)
    return [row for rows in reader.rules.values() for row in rows]


class _RuleReader:
    def __init__(self, elements: Elements) -> None:
        self._elements = elements
        self.rules: dict[str, list[Record]] = {}
        self._name = ""
        self._part = ""

    def read(self, line: Line) -> None:
        word = line.choice(0, ("RULE", *_FOLLOWS))
        if word == "RULE":
            self._name = line.token(1)
            # EPANET allows two rules of one name; our table tells rules apart by name.
            while self._name in self.rules:
                self._name += "+"
            self.rules[self._name] = []
        elif self._part not in _FOLLOWS[word]:
            raise LineError(tr("this clause is out of place in its rule"))
        if word not in ("AND", "OR"):
            self._part = word
        rows = self.rules[self._name]
        if word in ("PRIO", "DISABLED"):
            for row in rows:
                row.update({"priority": line.value(1)} if word == "PRIO" else {"enabled": False})
        elif word != "RULE":
            clause = self._condition(line) if self._part == "IF" else self._action(line)
            rows.append({"rule_id": self._name, "step": len(rows) + 1, "clause": word, **clause})

    def _condition(self, line: Line) -> Record:
        kind = _OBJECTS[line.choice(1, _OBJECTS)]
        elements = self._elements
        known = elements.nodes if kind == "NODE" else elements.links
        name, at = ("", 2) if kind == "SYSTEM" else (line.known(2, known, kind.lower()), 3)
        attribute = line.choice(at, (*RULE_ATTRIBUTES[kind], "GRADE")).replace("GRADE", "HEAD")
        relation = _RELATIONS[line.choice(at + 1, _RELATIONS)]
        condition: Record = {"object": kind, "element_id": name, "attribute": attribute, "relation": relation}
        if attribute in ("TIME", "CLOCKTIME"):
            return {**condition, "value": line.hours(at + 2)}
        if attribute == "SETTING" and name in elements.positional:
            raise LineError(tr("the engine has no positional control valve, so cannot test the setting of one"))
        last = max(len(line.tokens) - 1, at + 2)
        if status := line.keyword(last, ("OPEN", "CLOSED", "ACTIVE")):
            return {**condition, "status": status.lower()}
        valve_type = elements.links[name].get("type", "") if kind == "LINK" else ""
        floor_m = elements.fixed_level_m.get(name, 0.0) if attribute in ("LEVEL", "PRESSURE") else 0.0
        return {**condition, "value": line.value(last) * elements.units.rule_value(attribute, valve_type) - floor_m}

    def _action(self, line: Line) -> Record:
        name = line.known(2, self._elements.links, "link")
        action: Record = {"object": "LINK", "element_id": name, "relation": "="}
        if status := line.keyword(5, ("OPEN", "CLOSED", "ACTIVE")):
            return {**action, "attribute": "STATUS", "status": status.lower()}
        return {**action, "attribute": "SETTING", "value": self._elements.setting(name, line.value(5))}

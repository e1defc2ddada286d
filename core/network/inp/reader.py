"""An .inp file to a `Network`."""

from __future__ import annotations

from pathlib import Path

from ...progress import Progress
from ..model import Network
from .lines import Line, Sections
from .read_elements import Elements, Record
from .read_geometry import add_geometry
from .read_operations import read_controls, read_rules
from .read_options import KEPT_OPTIONS, read_options

KEPT_SECTIONS = ("QUALITY", "SOURCES", "REACTIONS", "MIXING", "ENERGY", "LABELS", "BACKDROP")


def read_inp(path: str | Path, progress: Progress, encoding: str = "") -> Network:
    sections = Sections(path, encoding, progress)
    file = read_options(sections)
    elements = Elements(sections, file)
    elements.read()
    controls = read_controls(sections, elements)
    rules = read_rules(sections, elements)
    extras = _extras(sections, elements)
    sections.raise_problems()
    add_geometry(sections, elements)
    curves = []
    for name, points in elements.curves.items():
        kind = elements.curve_kinds.get(name, "other")
        x_factor, y_factor = file.units.curve(kind)
        curves += [{"id": name, "kind": kind, "x": x * x_factor, "y": y * y_factor} for x, y in points]
    return Network.of(
        None,
        file.options,
        demands=[demand for demands in elements.demands.values() for demand in demands],
        patterns=[
            {"id": name, "step": step, "multiplier": multiplier}
            for name, multipliers in elements.patterns.items()
            for step, multiplier in enumerate(multipliers)
        ],
        curves=curves,
        controls=controls,
        rules=rules,
        extras=extras,
        **elements.tables,
    )


def _extras(sections: Sections, elements: Elements) -> list[Record]:
    """Lines with no bearing on hydraulics, each with the element it is about."""

    def keep(section: str, line: Line) -> Record:
        node = link = ""
        if section in ("QUALITY", "SOURCES", "MIXING"):
            node = line.token(0)
        elif section == "OPTIONS" and line.keyword(1, ["TRACE"]):
            node = line.token(2)
        elif section == "REACTIONS" and line.keyword(0, ["TANK"]):
            node = line.token(1)
        elif section in ("REACTIONS", "ENERGY") and line.keyword(0, ("BULK", "WALL", "PUMP")):
            link = line.token(1)
        if section == "ENERGY" and link and line.keyword(2, ["EFFI"]):
            elements.use_curve(line, 3, "efficiency")
        return {"section": section, "line": line.text, "node_id": node, "link_id": link}

    extras = [keep("TIMES", line) for line in sections["TIMES"] if line.keyword(0, ["QUAL"])]
    for section in (*KEPT_SECTIONS, "OPTIONS"):
        kept = sections.parse(section, lambda line: (line, keep(section, line)))  # noqa: B023
        extras += [record for line, record in kept if section != "OPTIONS" or line.keyword(0, KEPT_OPTIONS)]
    return extras

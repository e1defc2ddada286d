"""Hands a model to EPANET, under numbers in place of its ids."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import Any

from ..errors import InputError
from ..network.inp.names import numbered_names
from ..network.inp.units import KW_PER_HP
from ..network.inp.writer import Writer, inp_text
from ..network.model import Network
from ..progress import Progress
from ..text import listing, tr
from . import toolkit
from .toolkit import Project, RefusedModel

#: Beyond this, one call to EPANET can take a second.
_SLOW_JUNCTIONS = 4_000
#: By the kind of a valve that holds a node's pressure: the ends of other valves that may not be at that node.
_CLASHES = {
    "PRV": (("PRV", "from"), ("PRV", "to"), ("PSV", "from"), ("FCV", "from")),
    "PSV": (("PSV", "from"), ("PSV", "to"), ("FCV", "to")),
}


def open_project(network: Network, progress: Progress) -> Project:
    """In L/s and m, with no emitters yet. Those that are set later are linear."""
    progress.check()
    # Our pressures are heads, so the fluid's weight has no part to play.
    metric = network.with_options(flow_units="LPS", specific_gravity=1.0)
    if toolkit.load_engine().in_bulk and len(network.pumps):
        # In metric units EPANET 2.3 converts a pump's power twice.
        metric = metric.with_frames(pumps=metric.pumps.assign(power_kw=metric.pumps.power_kw * KW_PER_HP))
    _refuse_clashing_valves(network)
    writer = Writer(metric, for_engine=True, names=numbered_names(network))
    sections = writer.hydraulics(emitter_exponent=1.0, check=progress.check)
    # EPANET's own least head-loss gradient turns round-off into flows that never settle in a still network.
    sections["OPTIONS"].append("RQTOL 1e-4")
    sections["REPORT"] = ["Status No", "Summary No"]
    try:
        return Project(inp_text(sections), progress if len(network.junctions) > _SLOW_JUNCTIONS else None)
    except RefusedModel as refusal:
        raise InputError(
            tr(
                "EPANET refuses the model. Correct this and try again:\n{reason}",
                reason=_own_ids(refusal.report, network),
            )
        ) from None


def _refuse_clashing_valves(network: Network) -> None:
    """EPANET forbids a second valve at the node whose pressure one holds, but 2.3 overlooks the valve listed last."""
    valves = list(zip(*(network.valves[column].tolist() for column in ("id", "type", "from_node", "to_node"))))
    at_ends = defaultdict(list)
    for name, kind, start, end in valves:
        at_ends[kind, "from", start].append(name)
        at_ends[kind, "to", end].append(name)
    for name, kind, start, end in valves:
        node = end if kind == "PRV" else start
        if others := [each for way in _CLASHES.get(kind, ()) for each in at_ends[(*way, node)] if each != name]:
            raise InputError(
                tr(
                    "There is an illegal valve connection at {node}: EPANET cannot let {ids} meet there. Put a short "
                    "pipe between them.",
                    node=node,
                    ids=listing([name, *others]),
                )
            )


def _own_ids(report: str, network: Network) -> str:
    """EPANET's complaint with users' ids in place of the numbers that it was given."""

    def named(ids: Any) -> Any:
        return lambda match: match[1] + (str(ids[int(match[2]) - 1]) if int(match[2]) <= len(ids) else match[2])

    report = re.sub(
        r"(?i)(\[(?:PIPES|PUMPS|VALVES)\] section:\s*|(?:pump|link) )(\d+).*", named(network.link_ids), report
    )
    return re.sub(r"(?i)(\[(?:TANKS|JUNCTIONS)\] section:\s*|node )(\d+).*", named(network.node_ids), report)

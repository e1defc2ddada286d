"""A model as an .inp file for EPANET itself, with its leakage in a form that EPANET has."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ..errors import WaterLossError
from ..network.graph import fed_nodes
from ..network.inp.names import Names, renamed, safe_names
from ..network.inp.units import US_FLOW_UNITS
from ..network.inp.writer import Writer, inp_text, one_line
from ..network.model import Network
from ..network.schema import LINK_TABLES, NODE_TABLES
from ..progress import Progress
from ..text import listing, tr
from .fed_part import subset, without_disabled
from .leakage import ORIFICE_LPS, Leakage
from .simulation import simulate

_LOWEST_MATCHING_PRESSURE_M = 1.0
#: To EPANET a chemical's unit is only a label, but WNTR refuses any but mg and µg. Others become a comment.
_ODD_QUALITY_UNIT = re.compile(r"^(QUAL\w*\s+(?!TRACE\s)[^\s;]+)\s+(?!\S*[mu]g)([^\s;]+)", re.IGNORECASE)


@dataclass(frozen=True)
class Exported:
    text: str
    #: What the text holds, under the model's own ids.
    network: Network
    names: Names


def export_inp(network: Network, progress: Progress, version: str = "2.3", flow_units: str = "") -> str:
    return exported(network, progress, version, flow_units).text


def exported(
    network: Network, progress: Progress, version: str = "2.3", flow_units: str = "", desktop: bool = True
) -> Exported:
    """`version` "2.3" writes pipe leakage as [LEAKAGE], "2.2" as emitters. `flow_units` is an EPANET code.

    With `desktop`, the ids of a 2.2 file also suit EPANET's desktop program.
    """
    _report_left_behind(network, progress)
    extras_units = network.options.flow_units
    network = _without_islands(network, progress).with_options(flow_units=flow_units or extras_units)
    network = _for_22(network, progress) if version == "2.2" else _for_23(network, progress)
    names = safe_names(network, desktop and version == "2.2")
    _report_renaming(names, progress)
    safe = renamed(network, names)
    writer = Writer(safe)
    exponent = float(network.junctions.emitter_exponent.iloc[int(network.junctions.emitter_coeff.argmax())])
    sections = {
        "TITLE": [one_line(line).lstrip("[") for line in network.options.title.splitlines()],
        **writer.hydraulics(exponent),
        "EMITTERS": writer.emitters(network.junctions.emitter_coeff.to_numpy(), exponent),
        "LEAKAGE": writer.leakage(network.pipes.leak_area.to_numpy(), network.pipes.leak_expansion.to_numpy()),
        "TAGS": _tags(safe),
        **writer.drawing(),
    }
    same_units = (extras_units in US_FLOW_UNITS) == (network.options.flow_units in US_FLOW_UNITS)
    for section, line in _extras(safe, version, same_units, progress):
        sections.setdefault(section, []).append(line)
    if version == "2.3":
        _report_newer_features(network, sections, progress)
    return Exported(inp_text(sections), network, names)


def _report_left_behind(network: Network, progress: Progress) -> None:
    if len(network.rota):
        text = tr("An .inp file cannot hold the supply rota, so its network has water all day and leaks all day.")
        progress.notify("rota-left-out", text, "doubt")
    if count := len(network.isolation_valves):
        text = tr("{count:,} isolation valves are plain pipe in the file. See KEEP_OPEN_VALVES.", count=count)
        progress.notify("valves-left-out", text, "info")


def _report_newer_features(network: Network, sections: dict[str, list[str]], progress: Progress) -> None:
    features = {
        "[LEAKAGE]": sections["LEAKAGE"],
        "DISABLED": not (network.controls.enabled.all() and network.rules.enabled.all()),
        "CMS": network.options.flow_units == "CMS",
        "BACKFLOW": any(line.upper().startswith("BACK") for line in sections["OPTIONS"]),
    }
    if used := [name for name, present in features.items() if present]:
        text = tr(
            "The file uses {features}, which WNTR and EPANET 2.2 refuse or misread. For them, use EPANET_VERSION 2.2.",
            features=listing(used),
        )
        progress.notify("needs-epanet-2-3", text)


def _without_islands(network: Network, progress: Progress) -> Network:
    """EPANET cannot solve a file that holds an island."""
    count = len(network.junctions)
    joined = fed_nodes(network, np.ones(len(network.links), bool))
    if not joined[:count].any():
        progress.notify(
            "no-source", tr("No source is joined to the network, so EPANET will not be able to solve this file.")
        )
        return network
    if (shut_in := (joined & ~fed_nodes(network))[:count] & (network.base_demand_lps != 0)).any():
        progress.notify(
            "demand-behind-closed-links",
            tr(
                "Junctions {ids} have demand but lie behind closed links. EPANET's pressures there mean nothing.",
                ids=listing(network.junctions["id"][shut_in]),
            ),
        )
    links = joined[network.link_ends].all(axis=1)
    nodes = np.bincount(network.link_ends[links].ravel(), minlength=len(joined)) > 0
    if not nodes.all():
        progress.notify(
            "islands-left-out",
            tr(
                "Left out, since EPANET cannot solve what is not joined to a source: {nodes:,} nodes ({ids}), "
                "{length:,.0f} m of pipe and {demand:,.3f} L/s of demand.",
                nodes=int((~nodes).sum()),
                ids=listing(network.node_ids[~nodes], 5),
                length=network.pipes.length_m[~links[: len(network.pipes)]].sum(),
                demand=network.base_demand_lps[~nodes[:count]].sum(),
            ),
        )
    return subset(network, nodes, links, progress)


def _for_23(network: Network, progress: Progress) -> Network:
    pipes, junctions = network.pipes, network.junctions
    powered = network.pumps["id"][network.pumps.curve == ""]
    if len(powered) and network.options.flow_units not in US_FLOW_UNITS:
        progress.notify(
            "pump-power-in-metric-units",
            tr(
                "In metric units EPANET 2.3.5 gives constant-power pumps ({ids}) 34 % too much power. "
                "To run this file there, export it with INP_UNITS set to GPM.",
                ids=listing(powered),
            ),
        )
    mixed_emitters = junctions.emitter_exponent[junctions.emitter_coeff > 0].nunique() > 1
    if not (pipes.leak_coeff.any() or mixed_emitters):
        return network
    pressure_m = _matching_pressures(network, progress)
    if mixed_emitters:
        points_only = Leakage.of(network.with_(pipes=pipes.assign(leak_coeff=0.0, leak_area=0.0, leak_expansion=0.0)))
        network = _as_emitters(network, points_only, pressure_m, progress)
    return _power_as_favad(network, pressure_m, progress) if pipes.leak_coeff.any() else network


def _for_22(network: Network, progress: Progress) -> Network:
    enabled = without_disabled(network)
    if len(enabled.controls) + len(enabled.rules) < len(network.controls) + len(network.rules):
        progress.notify(
            "disabled-controls-left-out",
            tr("EPANET 2.2 cannot hold disabled controls and rules, so they are left out."),
        )
    if network.options.flow_units == "CMS":
        progress.notify("flow-units-changed", tr("EPANET 2.2 has no CMS, so flows are written in LPS."))
        enabled = enabled.with_options(flow_units="LPS")
    pipes, junctions = network.pipes, network.junctions
    laws = {"leak_coeff": 0.0, "leak_area": 0.0, "leak_expansion": 0.0}
    if not pipes[list(laws)].to_numpy().any() and junctions.emitter_exponent[junctions.emitter_coeff > 0].nunique() < 2:
        return enabled
    converted = _as_emitters(enabled, Leakage.of(network), _matching_pressures(network, progress), progress)
    return converted.with_(pipes=pipes.assign(**laws))


def _matching_pressures(network: Network, progress: Progress) -> np.ndarray:
    """Each junction's mean pressure, at which one law is made to match another."""
    try:
        summary = simulate(network, progress.quiet())
    except WaterLossError as error:
        raise type(error)(tr("Converting the leakage needs a run of the model. {reason}", reason=error)) from error
    pressure_m = summary.mean_pressure_m[: len(network.junctions)]
    return np.where(np.isnan(pressure_m), np.nanmean(pressure_m), pressure_m).clip(_LOWEST_MATCHING_PRESSURE_M)


def _as_emitters(network: Network, leakage: Leakage, pressure_m: np.ndarray, progress: Progress) -> Network:
    flows_lps = leakage.flows_lps(pressure_m)[0]
    # The exponent with which the total answers to a change of pressure as it really does.
    exponent = round(float((leakage.jacobian(pressure_m) @ pressure_m).sum() / max(flows_lps.sum(), 1e-30)), 3) or 0.5
    progress.notify(
        "leakage-as-emitters",
        tr(
            "Leakage is written as emitters with one exponent, {exponent:g}. That is an approximation: it matches the "
            "model at each junction's mean pressure, and drifts as pressures move from there. In EPANET an emitter "
            "at negative pressure draws water in.",
            exponent=exponent,
        ),
    )
    junctions = network.junctions.assign(emitter_coeff=flows_lps / pressure_m**exponent, emitter_exponent=exponent)
    return network.with_(junctions=junctions)


def _power_as_favad(network: Network, pressure_m: np.ndarray, progress: Progress) -> Network:
    """Fixed and variable areas that give each pipe the same flow, and as near as they can the same exponent."""
    pipes, laws = network.pipes, Leakage.of(network)
    none, per_area = np.zeros(len(pipes)), ORIFICE_LPS * pipes.length_m.to_numpy() / 100
    blank = replace(laws, power_coeff=none, fixed_coeff=none, variable_coeff=none)
    wanted_lps = replace(blank, power_coeff=laws.power_coeff).flows_lps(pressure_m)[1]
    by_area = replace(blank, fixed_coeff=per_area).flows_lps(pressure_m)[1].clip(1e-300)
    by_expansion = replace(blank, variable_coeff=per_area).flows_lps(pressure_m)[1].clip(1e-300)
    variable_share = (laws.power_exponent - 0.5).clip(0, 1)
    progress.notify(
        "leakage-as-areas",
        tr(
            "The power law of {count:,} pipes is written as [LEAKAGE]. That is an approximation: it matches the model "
            "at each pipe's mean pressure, and drifts as pressures move from there, most where N1 is above 1.5.",
            count=int((pipes.leak_coeff > 0).sum()),
        ),
    )
    return network.with_(
        pipes=pipes.assign(
            leak_coeff=0.0,
            leak_area=pipes.leak_area + (1 - variable_share) * wanted_lps / by_area,
            leak_expansion=pipes.leak_expansion + variable_share * wanted_lps / by_expansion,
        )
    )


def _report_renaming(names: Names, progress: Progress) -> None:
    changes = [f"{old} → {new}" for changed in vars(names).values() for old, new in changed.items()]
    if changes:
        progress.notify(
            "ids-changed",
            tr(
                "EPANET allows no spaces, quotes or semicolons in an id, nor more than 30 bytes, and its desktop "
                "program ignores letter case and leading zeros. So {count:,} were changed: {changes}.",
                count=len(changes),
                changes=listing(changes, 20),
            ),
        )


def _tags(network: Network) -> list[str]:
    tables = [("NODE", name) for name in NODE_TABLES] + [("LINK", name) for name in LINK_TABLES]
    return [
        "{}\t{}\t{}".format(kind, element, one_line(tag).translate({ord(sign): "_" for sign in ' ;"'}))
        for kind, name in tables
        for element, tag in zip(network.table(name)["id"], network.table(name).tag)
        if one_line(tag)
    ]


def _extras(network: Network, version: str, same_units: bool, progress: Progress) -> list[tuple[str, str]]:
    """The lines kept from the import that still hold."""
    extras = network.extras
    # That is EPANET's default, and only 2.3 can read it.
    extras = extras[~((extras.section == "OPTIONS") & extras.line.str.match(r"BACK\w*\s+\w+\s+YES", case=False))]
    holds = extras.node_id.isin(["", *network.node_ids]) & extras.link_id.isin(["", *network.link_ids])
    if not same_units:
        holds &= extras.section != "REACTIONS"
    if version == "2.2":
        holds &= ~((extras.section == "OPTIONS") & extras.line.str.upper().str.startswith("BACK"))
    if not holds.all():
        progress.notify(
            "inp-lines-left-out",
            tr(
                "{count:,} imported lines of {sections} are left out: their element, units or EPANET version changed.",
                count=int((~holds).sum()),
                sections=listing(f"[{name}]" for name in extras.section[~holds].unique()),
            ),
        )
    lines = [(section, " ".join(line.splitlines())) for section, line in zip(extras.section[holds], extras.line[holds])]
    return [
        (section, _ODD_QUALITY_UNIT.sub(r"\1 ;\2", line) if section == "OPTIONS" else line) for section, line in lines
    ]

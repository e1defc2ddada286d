"""Pressures and roughness that a solver accepts, but that no town has."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..progress import Progress
from ..tables.units import M_PER_FT
from ..text import listing, tr
from .graph import components, passable_links
from .model import Network

#: Low streets may see more, but not half of a town.
MOST_TYPICAL_PRESSURE_M = 120.0
#: Wider than any table of pipes, so that a calibrated value passes. By head-loss formula.
_ROUGHNESS = {"H-W": (20.0, 200.0), "D-W": (0.0, 50.0), "C-M": (0.004, 0.1)}


def question_network(network: Network, progress: Progress) -> None:
    _question_roughness(network, progress)
    _question_levels(network, progress)
    # Below a pump or a control valve, only a simulation knows the pressure.
    valves = network.valves
    controls = np.r_[np.zeros(len(network.pipes), bool), np.ones(len(network.pumps), bool), valves["type"] != "TCV"]
    static_m = _static_pressures_m(network, passable_links(network) & ~controls, "min")
    high = static_m > MOST_TYPICAL_PRESSURE_M
    if high.mean() > 0.5:
        text = tr(
            "With no water drawn, the typical pressure is {pressure:,.0f} m, which hardly any town has. Leakage rates "
            "and the ILI depend on it. Check the sources' water levels and the elevations: one or both may be in feet "
            "(HEIGHT_UNIT; {pressure:,.0f} ft is {metres:,.0f} m), or a pressure-reducing valve may be missing.",
            pressure=np.nanmedian(static_m),
            metres=np.nanmedian(static_m) * M_PER_FT,
        )
        progress.notify("pressure-implausible", text, "doubt")


def _question_levels(network: Network, progress: Progress) -> None:
    if len(network.pumps) or (network.demands.demand_lps < 0).any():
        return
    static_m = _static_pressures_m(network, passable_links(network), "max")
    dry = static_m < 0
    if not dry.any() or dry.sum() < 0.9 * np.isfinite(static_m).sum():
        return
    text = tr(
        "The water level of {ids} is underground: typically {depth:,.1f} m below the junctions, with no pump to lift "
        "it. A head is a height above the datum, not a pressure. Correct HEAD_FIELD or SOURCE_HEAD, or give "
        "SOURCE_PRESSURE_FIELD, and check that heads and elevations share a unit.",
        ids=listing(network.node_ids[len(network.junctions) :]),
        depth=-np.median(static_m[dry]),
    )
    progress.notify("source-below-ground", text, "doubt")


def _static_pressures_m(network: Network, links: np.ndarray, pick: str) -> np.ndarray:
    """At each junction, under the lowest or highest water level that `links` join it to; NaN if there is none."""
    reservoirs, tanks, count = network.reservoirs, network.tanks, len(network.junctions)
    factors = [network.multipliers[name].max() if name else 1.0 for name in reservoirs.pattern]
    heads = pd.Series(np.r_[reservoirs.head_m * factors, tanks.elevation_m + tanks.max_level_m], dtype=float)
    part = components(len(network.node_ids), network.link_ends[links])
    return heads.groupby(part[count:]).agg(pick).reindex(part[:count]).to_numpy() - network.junctions.elevation_m.values


def _question_roughness(network: Network, progress: Progress) -> None:
    pipes, formula = network.pipes, network.options.headloss
    low, high = _ROUGHNESS[formula]
    odd = pipes[~pipes.roughness.between(low, high)]
    if len(odd):
        text = tr(
            "{count:,} pipes have a roughness that no pipe has under the {formula} formula ({low:g} to {high:g}): "
            "{pipes}. It may belong to another formula. Correct it, since pressures depend on it.",
            count=len(odd),
            formula=formula,
            low=low,
            high=high,
            pipes=listing(f"{name} ({value:g})" for name, value in zip(odd["id"], odd.roughness)),
        )
        # Too smooth a pipe loses next to no head, which modellers use for dummy links; too rough a one blocks its main.
        grave = len(odd) > 0.1 * len(pipes) or (odd.roughness < low if formula == "H-W" else odd.roughness > high).any()
        progress.notify(
            "roughness-implausible", text, "doubt" if grave else "warning", elements=odd["id"], table="pipes"
        )

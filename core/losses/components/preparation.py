"""The zones' facts and the pipes' use, made ready for a component analysis."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd

from ...errors import InputError
from ...network.materials import material_keys
from ...network.model import Network
from ...progress import Progress
from ...tables import quantities as c
from ...tables.names import zone_label
from ...tables.reader import Table
from ...tables.units import M3D_PER_LPS
from ...tables.zone_rows import by_zone, notify_zones
from ...text import listing, tr
from .. import zone_facts
from ..analysis.use import without_earlier_analysis
from ..settings import ComponentSettings, NightUseSettings
from .ageing import LIVES, Lives, pipe_use_m3d, pipe_wear
from .background import shares
from .sections import section_numbers


def with_night_results(facts: pd.DataFrame, results: pd.DataFrame, source: str, progress: Progress) -> pd.DataFrame:
    """Fill the gaps from `nightflow`'s zones, whose flows already have their meter factor."""
    own = by_zone(results, facts.index, source, progress)
    taken = facts.mnf.isna() & own.mnf_lps.notna()
    if (again := taken & (facts.meter_factor.fillna(1) != 1)).any():
        notify_zones(
            progress,
            "meter-factor-once",
            facts.index[again],
            tr("The meter factor was not applied again to the night-flow results."),
        )
    stated = facts.exceptional_use.notna() | facts.population.notna()
    own = own.assign(night_use_lps=own.night_use_lps.mask(stated))
    names = {
        "mnf_lps": "mnf",
        "night_use_lps": "night_use",
        "night_pressure_m": "night_pressure",
        "pressure_m": "pressure",
        "inflow_m3d": "inflow",
    }
    return facts.assign(meter_factor=facts.meter_factor.mask(taken, 1.0)).fillna(own.rename(columns=names))


def read_lives(table: Table | None, progress: Progress) -> Lives:
    """The usual lives, with those of the user's table in their place."""
    if table is None:
        return LIVES
    header = table.require("material")
    columns = (c.Column("start", c.PERCENT, highest=100), c.Column("life", {"years": 1.0, "": 1.0}, above_zero=True))
    rows, names = c.read_columns(table, columns, progress, [header]), c.read_text(table, header)
    empty = rows[["start", "life"]].isna().any(axis=1) | (names == "")
    c.refuse(table, c.row_problems(empty, tr("give material, start_pct and life_years.")))
    keys = [key or name.casefold() for key, name in zip(material_keys(names), names)]
    lives = dict(zip(keys, zip(rows.start, rows.life)))
    if overruled := [name for name, key, *own in zip(names, keys, rows.start, rows.life) if lives[key] != tuple(own)]:
        text = tr(
            "LIVES has a later row for the same material as {names}, which is used instead. Keep one row a material.",
            names=listing(overruled),
        )
        progress.notify("lives-repeated", text)
    return {**LIVES, **lives}


def pipe_table(
    network: Network, facts: pd.DataFrame, settings: ComponentSettings, lives: Lives, progress: Progress
) -> gpd.GeoDataFrame:
    """The pipes, with use and connections scaled to the totals that were given for their zones."""
    own = ["id", "zone", "material", "year", "diameter_mm", "length_m", "connections", "geometry"]
    wear = pipe_wear(network, progress if settings.method == "age" else progress.quiet(), settings.year, lives)
    pipes = network.pipes[own].rename(columns={"id": "pipe_id"}).join(wear)
    billed_only = without_earlier_analysis(network, progress.quiet())
    pipes = pipes.assign(section=section_numbers(network), use_m3d=pipe_use_m3d(billed_only))
    billed, connections = (pipes.zone.map(facts[name]) for name in ("billed", "connections"))
    pipes["use_m3d"] = (billed * shares(pipes, pipes.use_m3d)).fillna(pipes.use_m3d)
    served = pipes.connections if pipes.connections.any() else pipes.use_m3d
    pipes["connections"] = (connections * shares(pipes, served)).fillna(pipes.connections)
    return pipes


def settled_facts(
    facts: pd.DataFrame, pipes: pd.DataFrame, network: Network, use: NightUseSettings, progress: Progress
) -> pd.DataFrame:
    """Every default filled in, and said."""
    text = tr("Billed use is taken to be the model's mean demand, with that of unattached customers.")
    notify_zones(progress, "billed-from-model", facts.index[facts.billed.isna()], text)
    text = tr("The hour-day factor is the default, {factor:.3f}.", factor=use.hour_day_factor)
    notify_zones(progress, "default-hour-day-factor", facts.index[facts.hour_day_factor.isna()], text)
    defaults = {"n1": use.n1, "hour_day_factor": use.hour_day_factor, "condition_factor": use.condition_factor}
    facts = zone_facts.with_margins(facts.fillna(defaults), use)
    loose_m3d = network.unattached.groupby("zone").demand_lps.sum() * M3D_PER_LPS
    facts["billed"] = facts.billed.fillna(pipes.use_m3d.groupby(pipes.zone).sum().add(loose_m3d, fill_value=0))
    if (nowhere := loose_m3d[~loose_m3d.index.isin(facts.index)].sum()) > 0:
        progress.notify(
            "billed-in-no-zone",
            tr("{volume:,.1f} m³/day of billed use lies in no zone, and is left out.", volume=nowhere),
        )
    blind = facts.index[facts.mnf.notna() & facts.night_pressure.isna()]
    if len(blind):
        raise InputError(
            tr(
                "{zones}: the model has no pressure there at night. Check its sources, or give NIGHT_PRESSURE.",
                zones=listing(map(zone_label, blind)),
            )
        )
    return facts.assign(
        mnf=facts.mnf * facts.meter_factor.fillna(1.0),
        pcf=zone_facts.pressure_correction(facts.night_pressure, facts, use.correction),
        burst_factor=np.sqrt(facts.pressure / facts.night_pressure).fillna(1.0),
        peak_factor=_peak_factor(network),
        inflow_margin_pct=facts.inflow_margin_pct.fillna(use.meter_margin_pct),
    )


def _peak_factor(network: Network) -> float:
    """The demand-weighted peak of the patterns, over their mean."""
    peaks = {name: values.max() / values.mean() for name, values in network.multipliers.items() if values.mean() > 0}
    weights = network.demands.demand_lps.clip(lower=0)
    factors = network.demands.pattern.map(peaks).astype(float).fillna(1.0)
    return float(np.average(factors, weights=weights)) if weights.sum() > 0 else 1.0

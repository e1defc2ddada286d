"""What a model knows of each zone: its mains, its connections and its average pressure."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..fields import Field
from ..network.model import Network
from ..progress import Progress
from ..text import tr
from .indicators import ratio

MAINS = Field("mains_km", tr("Mains"), "km")
PRESSURE = Field("pressure_m", tr("Average pressure"), "m", decimals=1)


def zone_assets(network: Network, pressure_m: np.ndarray | None = None) -> pd.DataFrame:
    """`mains_km`, `connections` and `pressure_m`, indexed by zone ("" for what lies in none).

    `pressure_m` is one value a junction, or (times, junctions), which gives the mean over the times.
    """
    pipes, junctions = network.pipes, network.junctions
    zones = zone_names(network)
    on_pipes = pipes.groupby("zone")[["length_m", "connections"]].sum().reindex(zones, fill_value=0.0)
    at_junctions = junctions.groupby("zone").connections.sum().reindex(zones, fill_value=0.0)
    # Both tables count the same customers. Pipes hold whole ones, so they come first.
    connections = on_pipes.connections if pipes.connections.any() else at_junctions
    assets = pd.DataFrame({"mains_km": on_pipes.length_m / 1000, "connections": connections, "pressure_m": np.nan})
    if pressure_m is not None:
        assets["pressure_m"] = zone_pressures(network, pressure_m).mean()
    return assets


def audited_assets(network: Network, progress: Progress) -> pd.DataFrame:
    """`zone_assets`, with the customers that reached no pipe. `connections` is NaN where a zone has none."""
    assets, loose = zone_assets(network), network.unattached
    counts = loose.zone[loose.geometry.notna()].value_counts().reindex(assets.index, fill_value=0)
    if counts.any():
        progress.warn(tr("The model's connections include {count:,} customers that reach no pipe.", count=counts.sum()))
    connections = assets.connections + counts
    return assets.assign(connections=connections.where(connections > 0))


def zone_names(network: Network) -> pd.Index:
    return pd.Index(sorted({*network.pipes.zone, *network.junctions.zone}), name="zone", dtype=object)


def zone_pressures(network: Network, pressure_m: np.ndarray) -> pd.DataFrame:
    """Average pressure, a row for each time and a column for each zone.

    Junctions weigh by their connections, or by the mains they end where the zone has no connections.
    NaN pressures are left out, and negative ones count as zero.
    """
    pressures = np.atleast_2d(np.asarray(pressure_m, dtype=float))[:, : len(network.junctions)]
    zones = zone_names(network)
    codes = zones.get_indexer(network.junctions.zone)
    connections = network.junctions.connections.to_numpy()
    if not connections.any():
        connections = _at_junctions(network, network.pipes.connections.to_numpy())
    lengths = _at_junctions(network, np.nan_to_num(network.pipes.length_m.to_numpy()))
    means = np.full((len(pressures), len(zones)), np.nan)
    for row, values in zip(means, pressures):
        known = np.isfinite(values)
        wet = np.where(known, values, 0.0).clip(0)
        for weights in (connections * known, lengths * known):
            mean = ratio(np.bincount(codes, weights * wet, len(zones)), np.bincount(codes, weights, len(zones)))
            np.copyto(row, mean, where=np.isnan(row))
    return pd.DataFrame(means, columns=zones)


def _at_junctions(network: Network, per_pipe: np.ndarray) -> np.ndarray:
    ends = network.link_ends[: len(network.pipes)]
    return np.bincount(ends.ravel(), np.repeat(per_pipe / 2, 2), len(network.nodes))[: len(network.junctions)]

"""What a model knows of each zone: its mains, connections, private pipe, average pressure and hours of supply."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..estimate import ratio
from ..hydraulics.rota import zone_supply_hours
from ..network.graph import fed_nodes
from ..network.model import Network
from ..progress import Progress
from ..text import tr
from ..topology.distances import at_nodes

#: One array for the junctions and one for the pipes.
Pair = tuple[np.ndarray, np.ndarray]
#: Terrain and water levels are seldom known better than this, so a lower pressure may be several times too low.
LEAST_PRESSURE_M = 5.0
#: With more of its mains under that, a zone's average tells of the model's faults and would inflate its ILI.
LOW_SHARE = 1 / 3


def zone_assets(
    network: Network,
    pressure_m: np.ndarray | None = None,
    *,
    zones: Pair | None = None,
    counted: Pair | None = None,
    more_connections: np.ndarray | None = None,
    connections: float | None = None,
    private_pipe_m: float = 0.0,
    supply_hours: float | Mapping[str, float] | pd.Series | None = None,
) -> pd.DataFrame:
    """`mains_km`, `connections`, `private_pipe_km`, `pressure_m` and `supply_hours` by zone; "" is in none.

    Connections are NaN where uncounted, and the pressure where much of the zone has next to none.

    pressure_m: each junction's mean while it is supplied, or (times, junctions) for the mean over the times.
    zones: the zone of each junction and pipe, in place of the model's.
    counted: the junctions and pipes whose mains and pressures count; by default all.
    more_connections: by junction, the customers that no counted pipe serves. By default they are the model's own,
        each in the zone where it stands.
    connections: the total for a model that counts none, to be shared by use.
    private_pipe_m: for each connection.
    supply_hours: for all zones or by zone, in place of the model's rota.
    """
    pipes, junctions = network.pipes, network.junctions
    named = zones or (junctions.zone.to_numpy(), pipes.zone.to_numpy())
    inside = counted or (np.ones(len(junctions), bool), np.ones(len(pipes), bool))
    names = pd.Index(sorted({*named[0][inside[0]], *named[1][inside[1]], *filter(None, named[1])}), dtype=object)

    def summed(values: np.ndarray | pd.Series, of_zone: np.ndarray | pd.Series) -> np.ndarray:
        return np.bincount(names.get_indexer(of_zone) + 1, np.nan_to_num(values), len(names) + 1)[1:].astype(float)

    # Both tables count the same customers. Pipes hold whole ones, so they come first.
    table = int(pipes.connections.any())
    own = (junctions, pipes)[table].connections.to_numpy()
    use, weights = network.mean_use_lps() * inside[0], junction_connections(network)
    count = summed(own * inside[table], named[table])
    if not own.any():
        weights = np.nan_to_num((connections or 0) * ratio(use, use.sum()))
        count = summed(weights, named[0])
    elif more_connections is not None:
        count += summed(more_connections * inside[0], named[0])
    else:
        loose = network.unattached.zone[network.unattached.geometry.notna()]
        strays = summed(own * ~inside[table], named[table]) + summed(np.ones(len(loose)), loose)
        count += strays * names.isin(_places_of_strays(names))
    # No connection is a fact only where nobody draws water.
    count[(count == 0) & ((summed(use, named[0]) > 0) | (not count.any()))] = np.nan

    assets = pd.DataFrame(index=names.rename("zone"))
    assets["mains_km"] = summed(pipes.length_m * inside[1], named[1]) / 1000
    assets["connections"] = count
    assets["private_pipe_km"] = count * private_pipe_m / 1000
    assets["pressure_m"] = np.nan
    if pressure_m is not None:
        codes = np.where(inside[0], names.get_indexer(named[0]), -1)
        pipe_m, length_m = pipe_pressures_m(network, pressure_m), pipes.length_m * inside[1]
        low_m, known_m = (
            summed(length_m * which, named[1]) for which in (pipe_m < LEAST_PRESSURE_M, np.isfinite(pipe_m))
        )
        means = _mean_pressures(network, pressure_m, weights, codes, names).mean()
        assets["pressure_m"] = means.mask(low_m > LOW_SHARE * known_m)
    by_zone = isinstance(supply_hours, (Mapping, pd.Series))
    assets["supply_hours"] = pd.Series(supply_hours, dtype=float) if by_zone else supply_hours
    by_rota = pd.Series(zone_supply_hours(network, names), assets.index)
    return assets.assign(supply_hours=assets.supply_hours.astype(float).fillna(by_rota))


def fed(network: Network) -> Pair:
    """The junctions and pipes that a source reaches."""
    nodes = fed_nodes(network)
    return nodes[: len(network.junctions)], nodes[network.link_ends[: len(network.pipes)]].any(axis=1)


def audited_assets(
    network: Network, progress: Progress, pressure_m: np.ndarray | None = None, counted: Pair | None = None
) -> pd.DataFrame:
    """`zone_assets`, saying what it counts that a map of the model does not show."""
    assets, loose = zone_assets(network, pressure_m, counted=counted), network.unattached
    if count := int((loose.geometry.notna() & loose.zone.isin(_places_of_strays(assets.index))).sum()):
        text = tr("The model's connections include {count:,} customers that reach no pipe.", count=count)
        progress.notify("connections-unattached", text)
    return assets


def _places_of_strays(names: pd.Index) -> pd.Index:
    """In a model with zones, a customer who stands in none belongs to none."""
    return names[(names != "") | (len(names) == 1)]


def pipe_pressures_m(network: Network, pressure_m: np.ndarray) -> np.ndarray:
    """The mean over the times and over each pipe's junctions, where it is known."""
    count = len(network.junctions)
    mean_m = pd.DataFrame(np.atleast_2d(pressure_m)[:, :count]).mean().to_numpy()
    end_m = np.append(mean_m, np.nan)[np.minimum(network.link_ends[: len(network.pipes)], count)]
    return ratio(np.nansum(end_m, axis=1), np.isfinite(end_m).sum(axis=1))


def zone_pressures(network: Network, pressure_m: np.ndarray) -> pd.DataFrame:
    """Average pressure, a row for each time and a column for each zone.

    Junctions weigh by their connections, or by the mains they end where the zone has no connections.
    NaN pressures are left out, and negative ones count as zero.
    """
    names = pd.Index(sorted({*network.pipes.zone, *network.junctions.zone}), name="zone", dtype=object)
    codes = names.get_indexer(network.junctions.zone)
    return _mean_pressures(network, pressure_m, junction_connections(network), codes, names)


def _mean_pressures(
    network: Network, pressure_m: np.ndarray, connections: np.ndarray, codes: np.ndarray, names: pd.Index
) -> pd.DataFrame:
    pressures = np.atleast_2d(np.asarray(pressure_m, dtype=float))[:, : len(codes)]
    lengths = at_nodes(network, np.nan_to_num(network.pipes.length_m.to_numpy()))[: len(codes)]
    means = np.full((len(pressures), len(names)), np.nan)
    for row, values in zip(means, pressures):
        known = np.isfinite(values)
        wet = np.where(known, values, 0.0).clip(0)
        for weights in (connections * known, lengths * known):
            top, bottom = (np.bincount(codes + 1, part, len(names) + 1)[1:] for part in (weights * wet, weights))
            np.copyto(row, ratio(top, bottom), where=np.isnan(row))
    return pd.DataFrame(means, columns=names)


def junction_connections(network: Network) -> np.ndarray:
    """The junctions' own, or else half of those of each pipe that they end."""
    own = network.junctions.connections.to_numpy()
    return own if own.any() else at_nodes(network, network.pipes.connections.to_numpy())[: len(own)]

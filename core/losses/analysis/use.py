"""Billed use by junction, whether or not it reached a pipe."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ...errors import InputError
from ...network.model import Network
from ...network.zones import places
from ...progress import Progress
from ...tables.units import DAY_S, M3D_PER_LPS
from ...text import listing, tr
from .day import Clock
from .districts import Districts

#: The demand categories that an analysis adds to a model. They are data, so they are not translated.
UNATTACHED, APPARENT, UNBILLED = "unattached use", "apparent losses", "unbilled use"


@dataclass(frozen=True, eq=False)
class Use:
    #: By row of the model's demands: its junction, and its mean over the log.
    junction: np.ndarray
    mean_lps: np.ndarray
    #: By junction: billed use on its pipes, and the use and customers near it that no fed pipe serves.
    attached_lps: np.ndarray
    stray_lps: np.ndarray
    stray_connections: np.ndarray
    #: By slot and district: water that negative demands bring in.
    injected_lps: np.ndarray

    @property
    def billed_lps(self) -> np.ndarray:
        return self.attached_lps + self.stray_lps


def without_earlier_analysis(network: Network, progress: Progress) -> Network:
    """So that analysing a result again does not count its apparent losses as billed."""
    added = network.demands.category.isin((UNATTACHED, APPARENT, UNBILLED))
    if not added.any():
        return network
    progress.warn(
        tr(
            "An earlier analysis added {volume:,.1f} m³/day to the model's demands ({names}). That is removed first.",
            volume=mean_demands_lps(network)[added].sum() * M3D_PER_LPS,
            names=listing(network.demands.category[added].unique()),
        )
    )
    return network.with_(demands=network.demands[~added])


def mean_demands_lps(network: Network, days: int | None = None) -> np.ndarray:
    """Each demand's mean over the model's first days, or over the whole cycle of its pattern."""
    options, means = network.options, {"": 1.0}
    for name, values in network.multipliers.items():
        if days is None:
            means[name] = values.mean()
            continue
        # The running total of a repeating step function, read at both ends of the period.
        steps = np.array([options.pattern_start_s, options.pattern_start_s + days * DAY_S]) / options.pattern_step_s
        cycles, within = np.divmod(steps, len(values))
        totals = cycles * values.sum() + np.interp(within, np.arange(len(values) + 1), np.r_[0, values.cumsum()])
        means[name] = np.diff(totals)[0] / np.diff(steps)[0]
    factors = network.demands.pattern.map(means).to_numpy(dtype=float)
    return network.demands.demand_lps.to_numpy() * factors * options.demand_multiplier


def injecting(network: Network) -> np.ndarray:
    """Which junctions have a negative demand."""
    return network.junctions["id"].isin(network.demands.junction_id[mean_demands_lps(network) < 0]).to_numpy()


def billed_use(network: Network, districts: Districts, clock: Clock, count_strays: bool, progress: Progress) -> Use:
    count = len(network.junctions)
    junction = network.node_ids.get_indexer(network.demands.junction_id)
    mean_lps = mean_demands_lps(network, clock.log_days)
    own_lps = np.bincount(junction, mean_lps.clip(0), count).astype(float)
    attached_lps = own_lps * districts.fed[:count]
    if not districts.of_junctions(attached_lps).any():
        raise InputError(
            tr(
                "The metered part of the model has no billed use, so all its inflow would count as lost. Attach "
                "customers with their volumes first."
            )
        )
    cycle_lps = mean_demands_lps(network).clip(0).sum()
    if abs(own_lps.sum() - cycle_lps) > 0.005 * cycle_lps:
        progress.warn(
            tr(
                "The model's patterns differ from day to day. The log is taken to start on their first day, which "
                "makes billed use {used:,.1f} m³/day; over their whole cycle it is {cycle:,.1f}.",
                used=own_lps.sum() * M3D_PER_LPS,
                cycle=cycle_lps * M3D_PER_LPS,
            )
        )
    strays = _strays(network, districts, own_lps)
    stray_lps, stray_connections = _placed(network, districts, strays, attached_lps)
    if metered_lps := districts.of_junctions(stray_lps).sum():
        message = (
            tr(
                "{volume:,.1f} m³/day of billed use reaches no fed pipe. It counts as billed in the nearest district; "
                "if it is supplied from elsewhere, real losses are that much higher. Turn COUNT_UNATTACHED off then."
            )
            if count_strays
            else tr("{volume:,.1f} m³/day of billed use reaches no fed pipe, and is left out (COUNT_UNATTACHED).")
        )
        progress.warn(message.format(volume=metered_lps * M3D_PER_LPS))
    injected_lps = _injected_lps(network, districts, clock, junction, mean_lps < 0, progress)
    return Use(
        junction, mean_lps, attached_lps, stray_lps * count_strays, stray_connections * count_strays, injected_lps
    )


def _strays(network: Network, districts: Districts, own_lps: np.ndarray) -> pd.DataFrame:
    """Unattached customers, bills of no customer, and the customers of pipes that no source reaches."""
    unfed = ~districts.fed[: len(network.junctions)]
    loose, dry = network.unattached, network.junctions[unfed]
    xy = places(np.concatenate([loose.geometry.to_numpy(), dry.geometry.to_numpy()]))
    return pd.DataFrame(
        {
            "x": xy[:, 0],
            "y": xy[:, 1],
            "zone": np.r_[loose.zone, dry.zone],
            "lps": np.r_[loose.demand_lps.fillna(0), own_lps[unfed]],
            "connections": np.r_[np.isfinite(xy[: len(loose), 0]), dry.connections],
        }
    )


def _placed(network: Network, districts: Districts, strays: pd.DataFrame, attached_lps: np.ndarray) -> np.ndarray:
    """Use and connections by junction: the nearest fed one of their zone, or all of them for what has no place."""
    totals = np.zeros((len(network.junctions), 2))
    if strays.empty:
        return totals.T
    fed, zones = districts.fed[: len(totals)], network.junctions.zone.to_numpy()
    xy = places(network.junctions.geometry.to_numpy())
    degrees = network.crs is not None and network.crs.is_geographic
    scale = np.array([np.cos(np.radians(np.nanmedian(xy[:, 1]))) if degrees else 1.0, 1.0])
    for zone, rows in strays.groupby("zone"):
        near = fed & (zones == zone) if zone and (fed & (zones == zone)).any() else fed
        mapped = np.flatnonzero(near & np.isfinite(xy[:, 0]))
        amounts = rows[["lps", "connections"]].to_numpy(dtype=float)
        placed = rows.x.notna().to_numpy() & bool(len(mapped))
        if placed.any():
            nearest = cKDTree(xy[mapped] * scale).query(rows[["x", "y"]].to_numpy()[placed] * scale)[1]
            np.add.at(totals, mapped[nearest], amounts[placed])
        shares = attached_lps * near if attached_lps[near].any() else near
        totals += np.outer(shares / shares.sum(), amounts[~placed].sum(axis=0))
    return totals.T


def _injected_lps(
    network: Network, districts: Districts, clock: Clock, junction: np.ndarray, rows: np.ndarray, progress: Progress
) -> np.ndarray:
    options, demands = network.options, network.demands
    periods = (clock.edges_s[:-1] + options.pattern_start_s) // options.pattern_step_s
    injected = np.zeros((len(periods), len(districts.names)))
    rows = np.flatnonzero(rows & (districts.of_node[junction] >= 0))
    for row in rows:
        pattern = network.multipliers.get(demands.pattern.iloc[row], np.ones(1))
        base_lps = demands.demand_lps.iloc[row] * options.demand_multiplier
        injected[:, districts.of_node[junction[row]]] -= base_lps * pattern[periods % len(pattern)]
    if len(rows):
        message = (
            tr("Negative demands bring in {volume:,.1f} m³/day at {ids}. That is added to the metered inflow.")
            if districts.by_link
            else tr("Negative demands bring in {volume:,.1f} m³/day at {ids}. The log is taken to include that.")
        )
        ids = listing(demands.junction_id.iloc[rows].unique())
        progress.warn(message.format(volume=injected.mean(axis=0).sum() * M3D_PER_LPS, ids=ids))
    return injected

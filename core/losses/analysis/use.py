"""Billed use, and the zone and district that each part of it counts in."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ...errors import InputError
from ...monitoring.districts import OUTSIDE, Districts
from ...network.model import Network
from ...network.projection import projector
from ...network.zones import places
from ...progress import Progress
from ...tables.units import DAY_S, M3D_PER_LPS
from ...text import listing, tr
from .mean_day import Clock

#: The demand categories that an analysis adds to a model. They are data, so they are not translated.
UNATTACHED, APPARENT, UNBILLED = "unattached use", "apparent losses", "unbilled use"
#: A customer who stands in no zone and further than this from any fed junction is nobody's neighbour.
_NEAR_M = 500.0


@dataclass(frozen=True, eq=False)
class Use:
    #: By row of the model's demands: its junction, and its mean over the log.
    junction: np.ndarray
    mean_lps: np.ndarray
    #: By junction: the model's own billed use, where a source reaches it.
    attached_lps: np.ndarray
    #: All billed use, in rows of `zone`, `district` (or OUTSIDE) and `lps`.
    accounts: pd.DataFrame
    #: By district.
    billed_lps: np.ndarray
    #: By junction: customers that count there, though no fed pipe serves them.
    stray_connections: np.ndarray
    #: By slot and district: water that negative demands bring in.
    injected_lps: np.ndarray


def without_earlier_analysis(network: Network, progress: Progress) -> Network:
    """So that analysing a result again does not count its apparent losses as billed."""
    added = network.demands.category.isin((UNATTACHED, APPARENT, UNBILLED))
    if not added.any():
        return network
    progress.notify(
        "earlier-analysis",
        tr(
            "An earlier analysis added {volume:,.1f} m³/day to the model's demands ({names}). That is removed first.",
            volume=mean_demands_lps(network)[added].sum() * M3D_PER_LPS,
            names=listing(network.demands.category[added].unique()),
        ),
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


def billed_use(
    network: Network, districts: Districts, zones: np.ndarray, clock: Clock, count_strays: bool, progress: Progress
) -> Use:
    """`zones` names the zone that each junction is reported in."""
    count = len(network.junctions)
    junction = network.node_ids.get_indexer(network.demands.junction_id)
    mean_lps = mean_demands_lps(network, clock.log_days)
    own_lps = np.bincount(junction, mean_lps.clip(0), count).astype(float)
    cycle_lps = mean_demands_lps(network).clip(0).sum()
    if abs(own_lps.sum() - cycle_lps) > 0.005 * cycle_lps:
        progress.notify(
            "patterns-vary-by-day",
            tr(
                "The model's patterns differ from day to day. The log is taken to start on their first day, which "
                "makes billed use {used:,.1f} m³/day; over their whole cycle it is {cycle:,.1f}.",
                used=own_lps.sum() * M3D_PER_LPS,
                cycle=cycle_lps * M3D_PER_LPS,
            ),
        )
    of_junction = districts.of_node[:count]
    served = districts.fed[:count] | (of_junction >= 0)
    attached = pd.DataFrame({"zone": zones, "district": of_junction, "lps": own_lps * served})
    strays = _placed(network, districts, attached, _strays(network, own_lps, ~served))
    _report_strays(strays, count_strays, progress)
    strays.loc[np.full(len(strays), not count_strays), ["district", "junction"]] = OUTSIDE
    parts = [attached, strays[attached.columns], *_across_borders(network, districts, served, progress)]
    accounts = pd.concat([part for part in parts if len(part)], ignore_index=True)
    billed_lps = districts.total(accounts.district.to_numpy(), accounts.lps.to_numpy()).clip(0)
    if not billed_lps.any():
        raise InputError(
            tr(
                "The metered part of the model has no billed use, so all its inflow would count as lost. Attach "
                "customers with their volumes first."
            )
        )
    connections = np.bincount(strays.junction + 1, strays.connections, count + 1)[1:].astype(float)
    injected_lps = _injected_lps(network, districts, clock, junction, mean_lps < 0, progress)
    return Use(junction, mean_lps, attached.lps.to_numpy(), accounts, billed_lps, connections, injected_lps)


def _across_borders(
    network: Network, districts: Districts, served: np.ndarray, progress: Progress
) -> list[pd.DataFrame]:
    """A zone's total meets the bills of the customers who stand in it, wherever the ends of their pipes lie."""
    if districts.by_link or not (zoned := network.customer_zones) - {""} or not zoned & set(districts.names):
        return []
    known = {"", *network.junctions.zone, *districts.names}
    customers = network.read_customers(progress, ["pipe_id", "along", "zone", "demand_lps"])
    pipe = network.with_frames(customers=customers).pipe_positions("customers")
    moved = (pipe >= 0) & customers.zone.isin(known).to_numpy()
    ends, customers = network.link_ends[pipe[moved]], customers[moved]
    ends = np.where(ends < len(network.junctions), ends, ends[:, ::-1])
    along = customers.along.to_numpy()
    lps = np.column_stack([1 - along, along]) * customers.demand_lps.fillna(0).to_numpy()[:, None] * served[ends]
    ends, zones = ends.ravel(), customers.zone.to_numpy()
    return [
        pd.DataFrame(
            {"zone": network.junctions.zone.to_numpy()[ends], "district": districts.of_node[ends], "lps": -lps.ravel()}
        ),
        pd.DataFrame({"zone": zones, "district": pd.Index(districts.names).get_indexer(zones), "lps": lps.sum(axis=1)}),
    ]


def _strays(network: Network, own_lps: np.ndarray, unserved: np.ndarray) -> pd.DataFrame:
    """Unattached customers, bills of no customer, and the customers of pipes that no source reaches."""
    loose, dry = network.unattached, network.junctions[unserved]
    xy = places(np.concatenate([loose.geometry.to_numpy(), dry.geometry.to_numpy()]))
    return pd.DataFrame(
        {
            "x": xy[:, 0],
            "y": xy[:, 1],
            "zone": pd.Series(np.r_[loose.zone, dry.zone], dtype=object),
            "lps": np.r_[loose.demand_lps.fillna(0), own_lps[unserved]],
            "connections": np.r_[np.isfinite(xy[: len(loose), 0]), dry.connections],
        }
    )


def _placed(network: Network, districts: Districts, attached: pd.DataFrame, strays: pd.DataFrame) -> pd.DataFrame:
    """Each stray with its `district` and `junction`, or OUTSIDE: in the zone where it stands, and never in another."""
    of_junction, zones = attached.district.to_numpy(), network.junctions.zone.to_numpy()
    served = districts.fed[: len(zones)] | (of_junction >= 0)
    sole = districts.names[0] not in zones and len(districts.names) == 1 and (of_junction[served] == 0).all()
    xy = places(network.junctions.geometry.to_numpy())
    to_metres = projector(network.junctions) if strays.x.notna().any() else np.asarray
    parts = [strays[:0].assign(district=OUTSIDE, junction=OUTSIDE)]
    for zone, rows in strays.groupby("zone"):
        near = served & (zones == zone)
        mapped = np.flatnonzero(near & np.isfinite(xy[:, 0]))
        placed, junction = rows.x.notna().to_numpy(), np.full(len(rows), OUTSIDE)
        if len(mapped) and placed.any():
            distance_m, nearest = cKDTree(to_metres(xy[mapped])).query(to_metres(rows[["x", "y"]].to_numpy()[placed]))
            junction[placed] = np.where((distance_m <= _NEAR_M) | bool(zone) | sole, mapped[nearest], OUTSIDE)
        # One meter on the whole network, or the zone's own total, covers the customer wherever the pipes are.
        own = 0 if sole else districts.names.index(zone) if zone in districts.names and not districts.by_link else -1
        rows = rows.assign(
            junction=junction,
            district=np.where(junction >= 0, of_junction[junction], own),
            zone=np.where(junction >= 0, attached.zone.to_numpy()[junction], zone),
        )
        # What has no place at all follows the billed use of its zone, or of the whole network.
        shares = attached[near if zone else served].groupby(["zone", "district"], as_index=False).lps.sum()
        nowhere = (~placed | (bool(zone) and not len(mapped))) & (shares.lps.sum() > 0)
        parts.append(rows[~nowhere])
        if nowhere.any():
            lps = rows.lps[nowhere].sum() * shares.lps / shares.lps.sum()
            parts.append(shares.assign(lps=lps, junction=OUTSIDE, connections=0.0))
    return pd.concat([part for part in parts if len(part)] or parts, ignore_index=True)


def _report_strays(strays: pd.DataFrame, counted: bool, progress: Progress) -> None:
    if inside := strays.lps[strays.district >= 0].sum() * M3D_PER_LPS:
        text = (
            tr(
                "{volume:,.1f} m³/day of billed use reaches no fed pipe. It counts as billed in the district where it "
                "stands; if it is supplied from elsewhere, real losses are that much higher. Turn COUNT_UNATTACHED off "
                "then.",
                volume=inside,
            )
            if counted
            else tr(
                "{volume:,.1f} m³/day of billed use reaches no fed pipe, and is left out by COUNT_UNATTACHED.",
                volume=inside,
            )
        )
        progress.notify("unattached-use", text, volume_m3d=inside)
    if outside := strays.lps[strays.district < 0].sum() * M3D_PER_LPS:
        progress.notify(
            "use-in-no-district",
            tr(
                "{volume:,.1f} m³/day of billed use reaches no fed pipe and stands in no metered district, so it "
                "counts in none. If a district supplies it, draw its pipes or widen the zone.",
                volume=outside,
            ),
            volume_m3d=outside,
        )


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
        names = demands.junction_id.iloc[rows].unique()
        ids, volume = listing(names), injected.mean(axis=0).sum() * M3D_PER_LPS
        text = (
            tr(
                "Negative demands bring in {volume:,.1f} m³/day at {ids}. That is added to the metered inflow.",
                volume=volume,
                ids=ids,
            )
            if districts.by_link
            else tr(
                "Negative demands bring in {volume:,.1f} m³/day at {ids}. The log is taken to include that.",
                volume=volume,
                ids=ids,
            )
        )
        progress.notify("negative-demands", text, elements=names, table="junctions", volume_m3d=volume)
    return injected

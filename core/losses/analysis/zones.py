"""The balance and indicators of each zone, from those of the metered districts that it lies in."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import sparse

from ...network.model import Network
from ...tables.units import M3D_PER_LPS
from ...text import tr
from .. import indicators
from ..indicators import ratio
from ..matching import joined
from ..zone_assets import zone_assets, zone_pressures
from .districts import Districts
from .fields import ALLOCATED, INCONSISTENT, METERED, UNMETERED
from .settings import AnalysisSettings

#: A zone's loss is metered if no more than this share of its water is, or should be, another zone's.
_STRAY_SHARE = 0.02


@dataclass(frozen=True, eq=False)
class Shares:
    """The balance, spread over the junctions of the districts, in L/s."""

    billed_lps: np.ndarray
    unbilled_lps: np.ndarray
    apparent_lps: np.ndarray
    real_lps: np.ndarray
    pressure_m: np.ndarray
    #: Those that no pipe of the model counts.
    more_connections: np.ndarray
    #: By district: the 95 % margin of supply, and whether use exceeds it.
    supply_margin_lps: np.ndarray
    inconsistent: np.ndarray
    #: Short cautions, each with the districts that it holds for.
    doubts: list[tuple[np.ndarray, str]]


def reported_zones(network: Network, districts: Districts) -> tuple[np.ndarray, np.ndarray]:
    """The zone of each junction and each pipe: the model's, or the district where the model has none."""
    if (network.junctions.zone != "").any():
        return network.junctions.zone.to_numpy(), network.pipes.zone.to_numpy()
    names = np.array([*districts.names, ""], dtype=object)
    return names[districts.of_node[: len(network.junctions)]], names[districts.of_pipe]


def zone_losses(
    network: Network,
    districts: Districts,
    shares: Shares,
    zones: tuple[np.ndarray, np.ndarray],
    settings: AnalysisSettings,
) -> pd.DataFrame:
    """A row for each of the `zones` of junctions and pipes, with the greatest real losses first."""
    of_junction = districts.of_node[: len(network.junctions)]
    inside = of_junction >= 0
    names = pd.Index(
        sorted({*zones[0][inside], *zones[1][districts.of_pipe >= 0], *filter(None, zones[1])}), dtype=object
    )
    codes = np.where(inside, names.get_indexer(zones[0]), -1)

    def by_district(values: np.ndarray) -> np.ndarray:
        shape = (len(names), len(districts.names))
        return sparse.coo_matrix((values[inside], (codes[inside], of_junction[inside])), shape).toarray()

    table = _assets(
        network, shares, codes, np.where(districts.of_pipe >= 0, names.get_indexer(zones[1]), -1), len(names)
    )
    table["connections"] += by_district(shares.more_connections).sum(axis=1)
    table["connections"] = table.connections.where(table.connections > 0)
    assessed = by_district(np.ones(len(codes))).any(axis=1)
    for name in ("billed", "unbilled", "apparent", "real"):
        table[f"{name}_m3d"] = (
            np.where(assessed, by_district(getattr(shares, f"{name}_lps")).sum(axis=1), np.nan) * M3D_PER_LPS
        )
    table["supplied_m3d"] = table.billed_m3d + table.unbilled_m3d + table.apparent_m3d + table.real_m3d

    water = by_district(shares.billed_lps + shares.real_lps.clip(0))
    held = np.nan_to_num(ratio(water, water.sum(axis=0)))
    stray = (np.minimum(held, 1 - held) * water.sum(axis=0)).sum(axis=1)
    bad = water[:, shares.inconsistent].sum(axis=1) > _STRAY_SHARE * water.sum(axis=1)
    conditions = [~assessed, bad, stray <= _STRAY_SHARE * water.sum(axis=1)]
    table["basis"] = np.select(conditions, [UNMETERED, INCONSISTENT, METERED], ALLOCATED).astype(object)
    _add_indicators(table, settings)
    supply_margin_m3d = np.sqrt(((held * shares.supply_margin_lps) ** 2).sum(axis=1)) * M3D_PER_LPS
    _add_margins(table, np.where(conditions[2] & assessed, supply_margin_m3d, np.nan), settings)
    table["caution"] = _cautions(
        table, [(water[:, where].sum(axis=1) > _STRAY_SHARE * water.sum(axis=1), text) for where, text in shares.doubts]
    )
    return table.assign(zone=names).sort_values("real_m3d", ascending=False, kind="stable").reset_index(drop=True)


def _assets(network: Network, shares: Shares, of_junction: np.ndarray, of_pipe: np.ndarray, count: int) -> pd.DataFrame:
    """Only what is metered counts, so the zones are given as numbers, with -1 for all the rest."""
    numbered = replace(
        network, junctions=network.junctions.assign(zone=of_junction), pipes=network.pipes.assign(zone=of_pipe)
    )
    assets = zone_assets(numbered).reindex(range(count))
    # Pressure weighs by the same connections as the UARL counts.
    junctions = numbered.junctions.assign(connections=network.junctions.connections + shares.more_connections)
    assets["pressure_m"] = zone_pressures(replace(numbered, junctions=junctions), shares.pressure_m).iloc[0]
    return assets.reset_index(drop=True)


def _add_indicators(table: pd.DataFrame, settings: AnalysisSettings) -> None:
    real_m3d = table.real_m3d.where(table.basis != INCONSISTENT)
    private_km = table.connections * settings.private_pipe_m / 1000
    table["nrw_m3d"] = indicators.top_down(table.supplied_m3d, table.billed_m3d, 0, 0).nrw
    table["nrw_pct"] = 100 * ratio(table.nrw_m3d, table.supplied_m3d)
    table["real_m3d_km"] = indicators.m3_per_km_day(real_m3d, table.mains_km)
    table["real_l_conn_d"] = indicators.litres_per_connection_day(real_m3d, table.connections)
    table["uarl_m3d"] = indicators.uarl_m3d(
        table.mains_km, table.connections, private_km, table.pressure_m, formula=settings.formula
    )
    table["ili"] = indicators.ili(real_m3d, table.uarl_m3d)
    # A band is advice, and an allocated zone's ILI only mirrors the weights.
    table["ili_band"] = indicators.ili_band(table.ili.where(table.basis == METERED), settings.income)


def _add_margins(table: pd.DataFrame, supply_m3d: np.ndarray, settings: AnalysisSettings) -> None:
    """Variances add. Apparent losses move with billed use, and unbilled use with supply."""
    billed_m3d = table.billed_m3d * settings.billed_margin_pct / 100
    guessed_m3d = (table.apparent_m3d + table.unbilled_m3d) * settings.apparent_margin_pct / 100
    parts = (
        supply_m3d * (1 - settings.unbilled_pct / 100),
        billed_m3d * (1 + settings.apparent_pct / 100),
        guessed_m3d,
    )
    table["nrw_margin_pct"] = 100 * ratio(np.hypot(supply_m3d, billed_m3d), table.nrw_m3d.abs())
    table["real_margin_pct"] = 100 * ratio(np.sqrt(sum(part**2 for part in parts)), table.real_m3d.abs())
    table["uarl_margin_pct"] = np.where(table.uarl_m3d.notna(), settings.pressure_margin_pct, np.nan)
    table["ili_margin_pct"] = np.hypot(table.real_margin_pct, table.uarl_margin_pct).where(table.ili.notna())


def _cautions(table: pd.DataFrame, doubts: list[tuple[np.ndarray, str]]) -> pd.Series:
    own = joined(
        (
            *((pd.Series(holds, table.index), text) for holds, text in doubts),
            (table.basis == UNMETERED, tr("No meter encloses this zone.")),
            (table.basis == INCONSISTENT, tr("More is used than was supplied, so real losses are unknown.")),
            (table.basis == ALLOCATED, tr("This is a share of a larger district's loss, not a measurement.")),
            (
                table.real_margin_pct.gt(100) & (table.basis == METERED),
                tr("Real losses are within their margin of zero."),
            ),
            (
                table.connections.isna() & (table.basis != UNMETERED),
                tr("With no count of connections there is no ILI."),
            ),
        ),
        table.index,
    )
    about_ili = indicators.ili_cautions(table.ili, table.mains_km, table.connections, table.pressure_m)
    return pd.Series([f"{first} {second}".strip() for first, second in zip(own, about_ili)], table.index, dtype=object)

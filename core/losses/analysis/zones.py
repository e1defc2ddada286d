"""The balance and indicators of each zone, from those of the metered districts that it lies in."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy import sparse

from ...estimate import Estimate, ratio
from ...hydraulics.rota import zone_supply_hours
from ...monitoring.districts import Districts, spread
from ...network.model import Network
from ...tables.units import M3D_PER_LPS
from ...tables.zone_rows import joined
from ...text import tr
from ...zones.assets import Pair, zone_assets
from ...zones.fields import ALLOCATED, INCONSISTENT, METERED, UNMETERED
from ...zones.figures import Volumes, zone_figures
from ...zones.settings import COMBINED, Rating
from .best import metered_m3d
from .fields import BY_PRESSURE, BY_WEIGHT
from .fit import Fit
from .settings import AnalysisSettings
from .use import APPARENT, UNBILLED, Use

#: A zone's loss is metered if no more than this share of its water is, or should be, another zone's.
_STRAY_SHARE = 0.02


def reported_zones(network: Network, districts: Districts) -> Pair:
    """The zone of each junction and each pipe: the model's, or the district where the model has none."""
    if network.junctions.zone.any():
        return network.junctions.zone.to_numpy(), network.pipes.zone.to_numpy()
    names = np.array([*districts.names, ""], dtype=object)
    return names[districts.of_node[: len(network.junctions)]], names[districts.of_pipe]


def zone_losses(
    network: Network,
    fit: Fit,
    use: Use,
    added_lps: dict[str, np.ndarray],
    best: pd.DataFrame,
    settings: AnalysisSettings,
    cautions: list[tuple[np.ndarray, str]],
    unbanded: list[tuple[np.ndarray, str]],
) -> pd.DataFrame:
    """A row for each zone, the greatest real losses first.

    `best` and the arrays are by district. `unbanded` are further cautions, which also withhold the band.
    """
    problem, districts = fit.problem, fit.problem.districts
    zones, of_junction = reported_zones(network, districts), districts.of_node[: len(network.junctions)]
    accounts = use.accounts[use.accounts.district >= 0]
    assets = _assets(network, fit, use, settings)
    totalled = np.where(problem.by_zone, np.arange(len(districts.names)), -1)
    names = assets.index.union(pd.Index([*accounts.zone, *districts.names * problem.by_zone]).unique())
    assets = assets.reindex(names.astype(object).rename("zone")).fillna({"mains_km": 0.0})
    assets["supply_hours"] = zone_supply_hours(network, names if network.junctions.zone.any() else [""] * len(names))

    def table(of_zone: object, district: np.ndarray, values: object) -> np.ndarray:
        """Sums by zone and district."""
        rows, inside = names.get_indexer(of_zone), district >= 0
        sums = np.broadcast_to(np.asarray(values, dtype=float), len(rows))[inside]
        return sparse.coo_matrix((sums, (rows[inside], district[inside])), (len(names), len(districts.names))).toarray()

    present = table(zones[0], of_junction, 1) + table(districts.names, totalled, 1)
    billed = table(accounts.zone, accounts.district.to_numpy(), accounts.lps).clip(0)
    weighed = table(zones[1], districts.of_pipe, fit.pipe_lps * problem.by_weight)
    modelled = _shares(table(zones[0], of_junction, 0 if fit.summary is None else fit.summary.leak_lps))
    lost = (modelled * (fit.real_lps - weighed.sum(axis=0)).clip(0) + weighed) * (fit.real_lps > 0)
    of_loss, of_use = _shares(lost, billed, present), _shares(billed)
    real, unbilled, apparent = of_loss * fit.real_lps, of_use * added_lps[UNBILLED], of_use * added_lps[APPARENT]
    water = billed + real.clip(0)
    held = _shares(water, present)

    def mostly_not(among: np.ndarray) -> np.ndarray:
        weights = np.where(water.any(axis=1)[:, None], water, held)
        return weights[:, among].sum(axis=1) <= _STRAY_SHARE * weights.sum(axis=1)

    assessed = (present + water).any(axis=1)
    stray = (np.minimum(held, 1 - held) * water.sum(axis=0)).sum(axis=1)
    conditions = [~assessed, ~mostly_not(fit.real_lps < 0), stray <= _STRAY_SHARE * water.sum(axis=1)]
    billed_m3d, unbilled_m3d, apparent_m3d, real_m3d = (
        np.where(assessed, lps.sum(axis=1), np.nan) * M3D_PER_LPS for lps in (billed, unbilled, apparent, real)
    )
    inflow = metered_m3d(problem, settings)
    supplied = Estimate(billed_m3d + unbilled_m3d + apparent_m3d + real_m3d, inflow.combined(held).errors)
    margins = settings.billed_margin_pct, settings.apparent_margin_pct
    rows = zone_figures(
        assets,
        Volumes.assumed(supplied, billed_m3d, unbilled_m3d, apparent_m3d, *margins),
        Rating(settings.formula, settings.income, settings.pressure_margin_pct),
        np.select(conditions, [UNMETERED, INCONSISTENT, METERED], ALLOCATED).astype(object),
        np.nan if settings.tariff is None else settings.tariff,
        np.nan if settings.production_cost is None else settings.production_cost,
        best=_zone_bests(best, of_loss, of_use, held, assessed, mostly_not(best.best_m3d.isna().to_numpy()), settings),
    )
    cautions = [*cautions, *unbanded]
    unsolved = table(zones[1], districts.of_pipe, problem.by_weight).any(axis=1)
    modelled_zone = assessed & (rows.mains_km > 0) & ~unsolved
    low = (
        modelled_zone & rows.pressure_m.isna(),
        tr("Modelled pressure is too low for an ILI, or to trust the pipes' order."),
    )
    own = joined([*((pd.Series(~mostly_not(among)), text) for among, text in cautions), low], rows.index)
    rows = rows.assign(
        ili_band=rows.ili_band.where(mostly_not(np.any([among for among, _ in unbanded], axis=0)), ""),
        caution=[f"{first} {second}".strip() for first, second in zip(own, rows.caution)],
        shared_by=np.select([unsolved, modelled_zone], [BY_WEIGHT, BY_PRESSURE], "").astype(object),
    )
    return rows.sort_values("real_m3d", ascending=False, kind="stable").reset_index(drop=True)


def _zone_bests(
    best: pd.DataFrame,
    of_loss: np.ndarray,
    of_use: np.ndarray,
    of_water: np.ndarray,
    assessed: np.ndarray,
    known: np.ndarray,
    settings: AnalysisSettings,
) -> pd.DataFrame:
    """Each zone's part of its districts' best estimates. The shares are by zone and district."""
    shares = dict.fromkeys(("best_m3d", "best_low_m3d", "best_high_m3d"), of_loss) | {"best_apparent_m3d": of_use}
    rows = pd.DataFrame({name: share @ best[name].fillna(0) for name, share in shares.items()})
    rows[~(assessed & known)] = np.nan
    widest = (of_loss * (best.best_high_m3d - best.best_low_m3d).fillna(0).to_numpy()).argmax(axis=1)
    corrected = of_water @ best.correction_m3d.fillna(0) * (settings.estimate == COMBINED)
    return rows.assign(
        estimate=settings.estimate,
        balance_m3d=np.where(assessed, of_loss @ best.balance_m3d, np.nan),
        correction_m3d=np.where(assessed, corrected, np.nan),
        measure_next=np.where(rows.best_m3d > 0, best.measure_next.to_numpy()[widest], "").astype(object),
    )


def junction_pressures_m(network: Network, fit: Fit) -> np.ndarray:
    """Means while supplied. Those of a district that the model could not make lose its water mean nothing."""
    count, problem = len(network.junctions), fit.problem
    pressure_m = np.full(count, np.nan) if fit.summary is None else fit.summary.mean_pressure_m[:count]
    return np.where(spread(problem.solved_share == 0, problem.districts.of_node[:count]) > 0, np.nan, pressure_m)


def _assets(network: Network, fit: Fit, use: Use, settings: AnalysisSettings) -> pd.DataFrame:
    districts = fit.problem.districts
    return zone_assets(
        network,
        junction_pressures_m(network, fit),
        zones=reported_zones(network, districts),
        counted=(districts.of_node[: len(network.junctions)] >= 0, districts.of_pipe >= 0),
        more_connections=use.stray_connections,
        connections=settings.connections,
        private_pipe_m=settings.private_pipe_m,
    )


def _shares(*choices: np.ndarray) -> np.ndarray:
    """Each district's column as shares, from the first of the tables that has anything in it."""
    shares = np.zeros(choices[0].shape)
    for table in reversed(choices):
        shares = np.where(table.any(axis=0), np.nan_to_num(ratio(table, table.sum(axis=0))), shares)
    return shares

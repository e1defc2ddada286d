"""Each district as it stands now, ranked by what could be recovered."""

from __future__ import annotations

from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd

from ..estimate import Estimate, ratio
from ..losses.analysis.settings import AnalysisSettings
from ..losses.balance.best import best_estimates
from ..losses.combined.evidence import Evidence
from ..progress import Progress
from ..tables.units import DAYS_PER_YEAR, M3D_PER_LPS
from ..zones import indicators
from ..zones.fields import INCONSISTENT, METERED, UNMETERED
from ..zones.figures import Volumes, zone_figures
from ..zones.settings import Rating
from . import fields as f
from .calendar import first_day, month_name, month_number
from .months import History
from .settings import StudySettings

#: A rise that still stands is news for so many months.
RECENT_MONTHS = 3
_USUAL = AnalysisSettings()


def rated_months(months: pd.DataFrame, zones: pd.DataFrame, settings: StudySettings) -> pd.DataFrame:
    """With real losses, the ILI and the target. `zones` is indexed by name."""
    own = zones.reindex(months.zone).set_axis(months.index)
    real = _volumes(months.supplied_m3d.to_numpy(), (months.supplied_m3d - months.nrw_m3d).to_numpy(), settings).real
    uarl = indicators.uarl_m3d(own.mains_km, own.connections, 0, own.pressure_m, own.supply_hours)
    ili = indicators.ili(np.where(real.value >= 0, real.value, np.nan), uarl.to_numpy())
    return months.assign(real_m3d=real.value, ili=ili, target_pct=own.target_pct)


def _volumes(supplied: np.ndarray, billed: np.ndarray, settings: StudySettings) -> Volumes:
    return Volumes.assumed(
        Estimate.measured(supplied, _USUAL.meter_margin_pct, "meter"),
        billed,
        supplied * settings.unbilled_pct / 100,
        billed * (settings.apparent_pct or 0) / 100,
        _USUAL.billed_margin_pct,
        _USUAL.apparent_margin_pct,
    )


def league(past: History, zones: pd.DataFrame, settings: StudySettings, progress: Progress) -> pd.DataFrame:
    """A year's mean would hide a recent burst, so each district is judged on the months since its last change."""
    rows = {zone: _standing(own, past, zone) for zone, own in past.months.groupby("zone")}
    names = ["since", "supplied", "billed", "night_lps", "nrw_12m_pct", "worsened"]
    now = pd.DataFrame(rows.values(), list(rows), names).reindex(zones.index)
    supplied, billed = now.supplied.to_numpy(dtype=float), now.billed.to_numpy(dtype=float)
    volumes, best = _volumes(supplied, billed, settings), _combined(now, zones, settings, progress)
    # With a night flow, the combined figure stands, and what it leaves of the balance is apparent.
    nightly = (now.night_lps.notna() & (zones.supply_hours >= 24)).to_numpy() & best.best_m3d.notna().to_numpy()
    best = best.assign(estimate=np.where(nightly, "combined", "balance"), balance_m3d=volumes.real.value)
    volumes = replace(volumes, apparent=volumes.apparent + np.where(nightly, best.balance_m3d - best.best_m3d, 0))
    basis = np.select([np.isnan(supplied - billed), volumes.real.value < 0], [UNMETERED, INCONSISTENT], METERED)
    tariff, cost = (np.nan if price is None else price for price in (settings.tariff, settings.production_cost))
    assets = zones.drop(columns="target_pct").assign(private_pipe_km=0.0)
    table = zone_figures(assets, volumes, Rating(income=settings.income), basis, tariff, cost, best=best)
    recoverable = (table.real_m3d - table.uarl_m3d.fillna(0)).clip(lower=0)
    apparent = table.apparent_m3d.clip(lower=0)
    worth = pd.concat([recoverable * cost, apparent * tariff], axis=1).sum(axis=1, min_count=1) * DAYS_PER_YEAR
    target = zones.target_pct.to_numpy()
    table = table.assign(
        recoverable_m3d=recoverable,
        recoverable_year=worth,
        rank_volume=recoverable.rank(ascending=False, method="first"),
        rank_money=worth.rank(ascending=False, method="first"),
        worsened=now.worsened.eq(True).to_numpy(),
        since=now.since.fillna("").to_numpy(),
        nrw_12m_pct=now.nrw_12m_pct.to_numpy(),
        target_pct=target,
        # With less lost, less is supplied too.
        over_target_m3d=(supplied - ratio(billed, 1 - target / 100)).clip(0),
    )
    return table.sort_values(["rank_volume", "zone"], ignore_index=True)[[field.name for field in f.LEAGUE_FIELDS]]


def _standing(own: pd.DataFrame, past: History, zone: str) -> tuple[str, float, float, float, float, bool]:
    trend, numbers = past.trends.get(zone), own.month.map(month_number).to_numpy()
    if trend is None:
        return "", np.nan, np.nan, np.nan, np.nan, False
    last = trend.steps[-1] if trend.steps else None
    changed = last.month if last else 0
    since = max(trend.months[-1] - 11, trend.months[0], changed)
    used = np.isin(numbers, trend.months) & (numbers >= since)
    # The month of a change may hold some of both levels, and a provisional one is partly a guess.
    for better in (numbers > changed, (own.status != f.PROVISIONAL).to_numpy()):
        used = used & better if (used & better).any() else used
    days = (first_day(numbers + 1) - first_day(numbers))[used].sum()
    is_rise = last is not None and last.change_m3d > 0 and changed not in trend.breaks
    worsened = is_rise and changed > numbers[-1] - RECENT_MONTHS
    rolling, night = own.nrw_12m_pct.dropna(), own.night_lps[used].mean()
    supplied, billed = (own[name][used].sum(min_count=1) / days for name in ("supplied_m3", "billed_m3"))
    return month_name(since), supplied, billed, night, rolling.iloc[-1] if len(rolling) else np.nan, worsened


def _combined(now: pd.DataFrame, zones: pd.DataFrame, settings: StudySettings, progress: Progress) -> pd.DataFrame:
    known = [
        Evidence(
            row.supplied,
            row.billed,
            row.supplied * settings.unbilled_pct / 100,
            np.nan if settings.apparent_pct is None else row.billed * settings.apparent_pct / 100,
            connections=zone.connections,
            night_m3d=row.night_lps * M3D_PER_LPS if zone.supply_hours >= 24 else np.nan,
            all_day=zone.supply_hours >= 24,
        )
        for row, zone in zip(now.itertuples(), zones.itertuples())
    ]
    # The league shows the supply as it was metered.
    return best_estimates(pd.Series(known, dtype=object), progress).drop(columns="correction_m3d")


def pipe_losses(pipes: gpd.GeoDataFrame, table: pd.DataFrame, n1: float) -> gpd.GeoDataFrame:
    """Each district's real losses, shared by length and pressure. `pipes` have their `zone`; `table` is the league."""
    real = table.set_index("zone").real_m3d
    pipes = pipes[pipes.zone.map(real) >= 0]
    pressure = pipes.pressure_m.clip(lower=0)
    weight = pipes.length_m * pressure.fillna(pressure.groupby(pipes.zone).transform("mean")).fillna(1) ** n1
    loss = pipes.zone.map(real) * weight / weight.groupby(pipes.zone).transform("sum")
    return pipes.assign(loss_m3d=loss, loss_m3d_km=1000 * loss / pipes.length_m.where(pipes.length_m > 0))

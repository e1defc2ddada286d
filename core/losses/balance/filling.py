"""Empty cells of the balance's table, filled from a model and from the other analyses. What users typed stays."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...estimate import Estimate, margin_name, ratio
from ...network.model import Network
from ...progress import Progress
from ...tables.zone_rows import by_zone, notify_zones, renamed
from ...text import tr
from ...zones.assets import audited_assets, fed
from ...zones.pressures import mean_pressures_m
from ..apparent.fields import GROUPS as SURVEYED
from .audit import latest
from .derived import GROUPS, derived


def with_model(rows: pd.DataFrame, network: Network, progress: Progress) -> pd.DataFrame:
    counted = _counted(network)
    pressure_m = mean_pressures_m(network, progress) if rows.pressure.isna().any() else None
    assets = audited_assets(network, progress, pressure_m, counted)
    assets["unfed_km"] = network.pipes.length_m[~counted[1]].groupby(network.pipes.zone).sum() / 1000
    own = by_zone(assets.reset_index(), rows.zone, tr("The model"), progress)
    taken = {
        "mains": (own.mains_km, tr("The mains length")),
        "connections": (own.connections.where(derived(rows).connections.isna()), tr("The number of connections")),
        "pressure": (own.pressure_m, tr("The average pressure")),
        "supply_hours": (own.supply_hours.where(own.supply_hours < 24), tr("The number of supply hours")),
    }
    for name, (values, label) in taken.items():
        filled = rows[name].isna() & values.notna()
        notify_zones(progress, "fact-from-model", rows.zone[filled], tr("{what} comes from the model.", what=label))
    text = tr("The model has no usable pressure in much of the zone. Check its sources' levels, or give pressure_m.")
    notify_zones(
        progress, "no-pressure", rows.zone[rows.pressure.isna() & own.pressure_m.isna() & own.mains_km.notna()], text
    )
    left_out = own.unfed_km[rows.mains.isna()].groupby(rows.zone).first().dropna()
    text = tr(
        "{km:,.2f} km of mains that no source reaches are left out. To count them, give mains_km.", km=left_out.sum()
    )
    notify_zones(progress, "mains-not-fed", left_out.index, text)
    return rows.assign(**{name: rows[name].fillna(values) for name, (values, _) in taken.items()})


def _counted(network: Network) -> tuple[np.ndarray, np.ndarray]:
    """What a source reaches, as in a run; and all of a zone that none reaches, which has no other length."""
    junctions, pipes = fed(network)
    wet = network.pipes.zone[pipes].unique()
    return junctions | ~network.junctions.zone.isin(wet).to_numpy(), pipes | ~network.pipes.zone.isin(wet).to_numpy()


def with_apparent(rows: pd.DataFrame, apparent: pd.DataFrame, source: str, progress: Progress) -> pd.DataFrame:
    """Apparent losses a day, for every period of the zone."""
    own = by_zone(apparent, rows.zone, source, progress)
    notify_zones(
        progress,
        "zone-without-results",
        rows.zone[own.days.isna()],
        tr("{source} has no row for the zone.", source=source),
    )
    full = derived(rows)
    for name in (*GROUPS["apparent"], "public_use"):
        volume = own[f"{name}_m3"] * ratio(rows.days, own.days)
        typed = full[name].notna() | rows["apparent" if name in GROUPS["apparent"] else "unbilled"].notna()
        if name == "meter_error":
            typed |= rows.meter_under.notna()
        kept = tr("The table's own figure for {name} was kept, rather than that of {source}.", name=name, source=source)
        notify_zones(progress, "table-figure-kept", rows.zone[typed & volume.notna()], kept)
        rows = _filled(rows, name, volume.mask(typed), own.get(margin_name(name), np.nan))
        # Only for the form to show: the totals carry the volumes and their margins.
        for part in SURVEYED.get(name, ()):
            rows[f"surveyed_{part}"] = (own.get(f"{part}_m3", np.nan) * (rows.days / own.days)).mask(typed)
    return rows


def with_night_flow(rows: pd.DataFrame, nights: pd.DataFrame, source: str, progress: Progress) -> pd.DataFrame:
    """From the table of nights, averaged over each period, or from the summary by zone."""
    if nights["date"].isna().all():
        own = by_zone(nights, rows.zone, source, progress)
        return _for_last_period(rows, "night_flow", own.mean_leakage_m3d, own.mean_leakage_margin_pct, progress)
    nights = nights.assign(zone=renamed(nights.zone, rows.zone, source, progress)).dropna(subset=["leakage_m3d"])
    of_zone = dict(list(nights.groupby("zone")))
    means = pd.DataFrame(np.nan, index=rows.index, columns=["leakage_m3d", "margin_pct"])
    last = latest(rows)
    for row, zone, start, days in zip(rows.index, rows.zone, rows.start, rows.days):
        own = of_zone.get(zone, nights.iloc[:0])
        if pd.notna(start):
            own = own[(own["date"] >= start) & (own["date"] < start + pd.Timedelta(days=days))]
        elif not last[row]:
            continue
        # The same meter and night use serve every night.
        together = Estimate.measured(own.leakage_m3d, own.leakage_margin_pct, "nights", shared=True).sum()
        means.loc[row] = [own.leakage_m3d.mean(), together.margin_pct]
    missing = tr("{source} has no usable night for a period. Periods are placed by their start column.", source=source)
    notify_zones(progress, "period-without-nights", rows.zone[means.leakage_m3d.isna()], missing)
    return _filled(rows, "night_flow", means.leakage_m3d * rows.days, means.margin_pct)


def with_components(rows: pd.DataFrame, parts: pd.DataFrame, source: str, progress: Progress) -> pd.DataFrame:
    """From the table by zone, or by pipe. The pipes of a zone share one error, so their margins add."""
    sums = {
        zone: Estimate.measured(own.real_m3d, own.real_margin_pct, "components", shared=True).sum()
        for zone, own in parts.groupby("zone")
    }
    table = pd.DataFrame(
        [(zone, own.value, own.margin_pct) for zone, own in sums.items()], columns=["zone", "real", "margin"]
    )
    own = by_zone(table, rows.zone, source, progress)
    return _for_last_period(rows, "components", own["real"], own.margin, progress)


def _for_last_period(
    rows: pd.DataFrame, name: str, daily_m3: pd.Series, margin_pct: pd.Series, progress: Progress
) -> pd.DataFrame:
    last = latest(rows)
    message = tr("Results without dates are compared with the zone's last period only.")
    notify_zones(progress, "last-period-only", rows.zone[~last & daily_m3.notna()], message)
    return _filled(rows, name, (daily_m3 * rows.days).where(last), margin_pct)


def _filled(rows: pd.DataFrame, name: str, values: pd.Series, margin_pct: pd.Series | float) -> pd.DataFrame:
    values = values.where(derived(rows)[name].isna())
    spread = rows[margin_name(name)].mask(values.notna() & rows[margin_name(name)].isna(), margin_pct)
    return rows.assign(**{name: rows[name].fillna(values), margin_name(name): spread})

"""Empty cells of the balance's table, filled from a model and from the other analyses. What users typed stays."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...network.model import Network
from ...progress import Progress
from ...text import tr
from ..columns import margin
from ..indicators import ratio
from ..matching import by_zone, renamed, warn_zones
from ..model_pressure import hourly_pressures
from ..zone_assets import audited_assets
from .audit import latest
from .reading import GROUPS


def with_model(rows: pd.DataFrame, network: Network, progress: Progress) -> pd.DataFrame:
    assets = audited_assets(network, progress)
    if rows.pressure.isna().any():
        assets["pressure_m"] = hourly_pressures(network, progress).mean()
    own = by_zone(assets.reset_index(), rows.zone, tr("The model"), progress)
    taken = {"mains": own.mains_km, "connections": own.connections, "pressure": own.pressure_m}
    labels = {
        "mains": tr("The mains length"),
        "connections": tr("The number of connections"),
        "pressure": tr("The average pressure"),
    }
    for name, values in taken.items():
        filled = rows[name].isna() & values.notna()
        warn_zones(progress, rows.zone[filled], tr("{what} comes from the model.", what=labels[name]))
    return rows.assign(**{name: rows[name].fillna(values) for name, values in taken.items()})


def with_apparent(rows: pd.DataFrame, apparent: pd.DataFrame, source: str, progress: Progress) -> pd.DataFrame:
    """Apparent losses a day, for every period of the zone."""
    own = by_zone(apparent, rows.zone, source, progress)
    warn_zones(progress, rows.zone[own.days.isna()], tr("{source} has no row for the zone.", source=source))
    for name in (*GROUPS["apparent"], "public_use"):
        volume = own[f"{name}_m3"] * ratio(rows.days, own.days)
        typed = rows[name].notna() | rows["apparent" if name in GROUPS["apparent"] else "unbilled"].notna()
        if name == "meter_error":
            typed |= rows.meter_under.notna()
        kept = tr("The table's own figure for {name} was kept, rather than that of {source}.", name=name, source=source)
        warn_zones(progress, rows.zone[typed & volume.notna()], kept)
        rows = _filled(rows, name, volume.mask(typed), own.get(margin(name), np.nan))
    return rows


def with_night_flow(rows: pd.DataFrame, nights: pd.DataFrame, source: str, progress: Progress) -> pd.DataFrame:
    """From the table of nights, averaged over each period, or from the summary by zone."""
    if nights["date"].isna().all():
        own = by_zone(nights, rows.zone, source, progress)
        return _for_last_period(rows, "night_flow", own.mean_leakage_m3d, own.mean_leakage_margin_pct, progress)
    nights = nights.assign(zone=renamed(nights.zone, rows.zone, source, progress)).dropna(subset=["leakage_m3d"])
    of_zone = dict(list(nights.groupby("zone")))
    means = pd.DataFrame(np.nan, index=rows.index, columns=["leakage_m3d", "spread"])
    last = latest(rows)
    for row, zone, start, days in zip(rows.index, rows.zone, rows.start, rows.days):
        own = of_zone.get(zone, nights.iloc[:0])
        if pd.notna(start):
            own = own[(own["date"] >= start) & (own["date"] < start + pd.Timedelta(days=days))]
        elif not last[row]:
            continue
        means.loc[row] = [own.leakage_m3d.mean(), (own.leakage_m3d * own.leakage_margin_pct).mean()]
    missing = tr("{source} has no usable night for a period. Periods are placed by their start column.", source=source)
    warn_zones(progress, rows.zone[means.leakage_m3d.isna()], missing)
    spread = pd.Series(ratio(means.spread, means.leakage_m3d), index=rows.index)
    return _filled(rows, "night_flow", means.leakage_m3d * rows.days, spread)


def with_components(rows: pd.DataFrame, parts: pd.DataFrame, source: str, progress: Progress) -> pd.DataFrame:
    """From the table by zone, or by pipe. The pipes of a zone share one error, so their margins add."""
    sums = parts.assign(spread=parts.real_m3d * parts.real_margin_pct).groupby("zone")[["real_m3d", "spread"]]
    own = by_zone(sums.sum(min_count=1).reset_index(), rows.zone, source, progress)
    return _for_last_period(rows, "components", own.real_m3d, own.spread / own.real_m3d, progress)


def _for_last_period(
    rows: pd.DataFrame, name: str, daily_m3: pd.Series, margin_pct: pd.Series, progress: Progress
) -> pd.DataFrame:
    last = latest(rows)
    message = tr("Results without dates are compared with the zone's last period only.")
    warn_zones(progress, rows.zone[~last & daily_m3.notna()], message)
    return _filled(rows, name, (daily_m3 * rows.days).where(last), margin_pct)


def _filled(rows: pd.DataFrame, name: str, values: pd.Series, margin_pct: pd.Series | float) -> pd.DataFrame:
    empty = rows[name].isna() & values.notna()
    spread = rows[margin(name)].mask(empty & rows[margin(name)].isna(), margin_pct)
    return rows.assign(**{name: rows[name].fillna(values), margin(name): spread})

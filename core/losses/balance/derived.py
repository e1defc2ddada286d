"""Inputs of the balance that follow from other inputs: items, meter factors, pumps, and tests in the field."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ...tables.units import HOUR_S

GROUPS = {
    "billed": ("billed_metered", "billed_unmetered"),
    "unbilled": ("unbilled_metered", "unbilled_unmetered"),
    "apparent": ("unauthorised", "meter_error", "data_error"),
}
#: These may be given as items with names of the user's own, such as `meter_error_trade`.
ITEMISED = (*(part for parts in GROUPS.values() for part in parts), "correction", "connections")
STORAGE_EVENTS = ("reservoir", "overflow")
REPAIRS = ("trunk", "mains", "services")
STAGES = ("awareness", "location", "repair")
BANDS = ("low", "mid", "high")
_NOT_ITEMS = re.compile(r".*_(margin_pct|scale|grade)")


def items(rows: pd.DataFrame, total: str) -> list[str]:
    return [name for name in rows.columns if name.startswith(f"{total}_") and not _NOT_ITEMS.fullmatch(name)]


def stems(rows: pd.DataFrame, ending: str) -> list[str]:
    return [name.removesuffix(ending) for name in rows.columns if name.endswith(ending)]


def pumps(rows: pd.DataFrame) -> list[str]:
    return stems(rows, "_rated_flow")


def derived(rows: pd.DataFrame) -> pd.DataFrame:
    """`rows`, with each empty cell filled that follows from others."""
    found = {total: rows[items(rows, total)].sum(axis=1, min_count=1) for total in ITEMISED if items(rows, total)}
    found.update({f"{meter}_under": 100 * (1 - 1 / meter_factor(rows, meter)) for meter in stems(rows, "_low_factor")})
    found.update({f"source_{pump}": _pumped_m3(rows, pump) for pump in pumps(rows)})
    for asset in REPAIRS:
        found[f"{asset}_duration"] = rows[[f"{asset}_{stage}" for stage in STAGES]].sum(axis=1, min_count=1)
    found["reservoir"] = rows.reservoir_area * rows.reservoir_fall / rows.reservoir_test * 24 * rows.days
    rows = rows.assign(**{name: rows[name].fillna(values.astype(float)) for name, values in found.items()})
    # Repairs alone are only the reported bursts, so they make no estimate of the whole.
    whole = rows.mains_leak.notna() & rows.services_leak.notna()
    return rows.assign(components=rows.components.fillna(bottom_up(rows).sum(axis=1).where(whole)))


def meter_factor(rows: pd.DataFrame, meter: str) -> pd.Series:
    """True over recorded volume. Each band of flow weighs by its share of the volume read, or else by its hours."""
    factors, shares, hours = (
        rows[[f"{meter}_{band}_{what}" for band in BANDS]].set_axis(BANDS, axis=1)
        for what in ("factor", "share", "hours")
    )
    weights = shares.mask(shares.isna().all(axis=1), hours, axis=0)
    total = weights.sum(axis=1).where((factors.isna() == weights.isna()).all(axis=1))
    return rows[f"{meter}_factor"].fillna((factors * weights).sum(axis=1) / total.where(total > 0))


def lost_m3(rows: pd.DataFrame, asset: str, hours: pd.Series | None = None) -> pd.Series:
    hours = rows[f"{asset}_duration"] if hours is None else hours
    return rows[f"{asset}_count"] * rows[f"{asset}_flow"] * hours * HOUR_S / 1000


def bottom_up(rows: pd.DataFrame) -> pd.DataFrame:
    """What each asset loses by its own records."""
    given = {
        asset: rows[asset if asset in STORAGE_EVENTS else f"{asset}_leak"] for asset in (*STORAGE_EVENTS, *REPAIRS)
    }
    given["trunk"] = (rows.trunk_in - rows.trunk_out).fillna(given["trunk"])
    return pd.DataFrame({asset: volume.fillna(lost_m3(rows, asset)) for asset, volume in given.items()})


def _pumped_m3(rows: pd.DataFrame, pump: str) -> pd.Series:
    """On the parabola through the rated point and the shut-off head, which EPANET too puts at 4/3 of the rated."""
    rated_m, head_m = rows[f"{pump}_rated_head"], rows[f"{pump}_head"]
    shut_m = rows[f"{pump}_shutoff_head"].fillna(4 / 3 * rated_m)
    share = ((shut_m - head_m) / (shut_m - rated_m)).where((shut_m > head_m) & (shut_m > rated_m))
    return rows[f"{pump}_rated_flow"] * np.sqrt(share) * rows[f"{pump}_hours"] * HOUR_S / 1000 * rows.days

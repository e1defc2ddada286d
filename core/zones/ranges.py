"""The 95 % ranges of a zone's loss, ILI and band, and of a sum of zones. A best estimate's range is lopsided."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ..estimate import ratio
from .indicators import ili_band
from .settings import COMBINED, INCOMES

#: Districts have their own meters, but one season, one billing system and like customers.
_CORRELATION = 0.5
#: A best estimate's range never reaches zero. One that reaches below this share of it is as good as there.
_NEXT_TO_NOTHING = 0.2


def real_range(zone: Mapping[str, Any]) -> tuple[float, float]:
    """Of the figure that stands as real losses; NaN where it has no margin."""
    margin = abs(zone["real_m3d"]) * zone["real_margin_pct"] / 100
    if zone.get("estimate") == COMBINED and pd.notna(margin):
        return zone["best_low_m3d"], zone["best_high_m3d"]
    return zone["real_m3d"] - margin, zone["real_m3d"] + margin


def ili_range(zone: Mapping[str, Any]) -> tuple[float, float]:
    """NaN where there is no margin."""
    shares = np.full(2, zone["ili_margin_pct"] / 100, dtype=float)
    if zone.get("estimate") == COMBINED:
        shares = np.hypot(ratio(real_range(zone), zone["best_m3d"]) - 1, np.nan_to_num(zone["uarl_margin_pct"]) / 100)
    under, over = abs(zone["ili"]) * shares
    return float(np.maximum(zone["ili"] - under, 0)), float(zone["ili"] + over)


def band_range(zone: Mapping[str, Any]) -> tuple[str, str]:
    """The best and the worst band that the ILI may be in. Without a margin, its own band twice."""
    limits = ili_range(zone)
    if not zone["ili_band"] or zone.get("income") not in INCOMES or np.isnan(limits).any():
        return zone["ili_band"], zone["ili_band"]
    best, worst = ili_band(limits, zone["income"])
    return best, worst


def may_be_nothing(zones: Any) -> Any:
    """Whether real losses may be no more than an error of the data. Of one zone, or of each in a table."""
    slight = zones.get("best_low_m3d", np.nan) < _NEXT_TO_NOTHING * zones.get("best_m3d", np.nan)
    return np.where(zones.get("estimate") == COMBINED, slight, zones["real_margin_pct"] >= 100)[()]


def total_range(best: Any, low: Any, high: Any, districts: Any = None) -> tuple[float, float, float]:
    """The sum and its 95 % limits, over the rows that are known. Rows of one of `districts` share all their error."""
    rows = pd.DataFrame(np.column_stack([best, low, high]).astype(float)).dropna()
    if rows.empty:
        return np.nan, np.nan, np.nan
    sums = (rows if districts is None else rows.groupby(np.asarray(districts)[rows.index]).sum()).to_numpy()
    whole, sides = sums[:, 0].sum(), np.abs(sums[:, 1:] - sums[:, :1])
    under, over = np.sqrt((1 - _CORRELATION) * (sides**2).sum(axis=0) + _CORRELATION * sides.sum(axis=0) ** 2)
    return float(whole), float(whole - under), float(whole + over)

"""One zone's nights: from the lowest flow to the day's leakage."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...tables.units import M3D_PER_LPS
from ..settings import NightSettings, NightUseSettings
from ..zone_facts import leakage_margin_pct, pressure_correction
from .minima import OK, Minima, duration_factor
from .slots import SLOT_S, DaySlots, known_mean


def zone_nights(
    minima: Minima,
    pressures_m: Sequence[pd.Series],
    facts: pd.Series,
    grid: DaySlots,
    settings: NightSettings,
    use: NightUseSettings,
) -> pd.DataFrame:
    """Indexed by date. A night that cannot be believed has no flow and no leakage."""
    usable = minima.status == OK
    mnf = pd.Series(minima.lowest_lps * facts.meter_factor * duration_factor(settings), grid.dates).where(usable)
    logged = _logged_pressure(pressures_m, minima, facts.n1, grid)
    night_pressure = _best(facts.stated_pressure, logged.night_pressure, facts.night_pressure)
    pressure = _best(np.nan, logged.relative * night_pressure, facts.pressure)
    factor = _best(facts.stated_factor, logged.factor, facts.hour_day_factor)
    minute = (grid.start_s + minima.slots[:, 0] * SLOT_S) // 60 % 1440
    leakage_lps = (mnf - np.nan_to_num(np.fmax(facts.use_lps, facts.exceptional_use))).clip(lower=0)
    return pd.DataFrame(
        {
            "mnf_lps": mnf,
            "status": minima.status,
            "time": [f"{at // 60:02}:{at % 60:02}" if ok else None for at, ok in zip(minute, usable)],
            "lowest_lps": minima.lowest_lps,
            "night_pressure_m": night_pressure,
            "pressure_m": pressure,
            "mnf50_lps": mnf / pressure_correction(night_pressure, facts, use.correction),
            "hour_day_factor": factor.fillna(use.hour_day_factor),
            "factor_known": factor.notna(),
            "pressure_logged": logged.factor.notna(),
            "leakage_m3d": leakage_lps * factor.fillna(use.hour_day_factor) * M3D_PER_LPS,
            "leakage_margin_pct": leakage_margin_pct(mnf, facts),
            "inflow_m3d": np.where(usable, minima.day_lps * facts.meter_factor * M3D_PER_LPS, np.nan),
        }
    )


def _best(stated: float, logged: pd.Series, modelled: float) -> pd.Series:
    if pd.notna(stated) or logged.isna().all():
        return pd.Series(modelled if pd.isna(stated) else stated, logged.index, dtype=float)
    return logged.fillna(logged.median())


def _logged_pressure(pressures_m: Sequence[pd.Series], minima: Minima, n1: float, grid: DaySlots) -> pd.DataFrame:
    """The pressure during the lowest flow, and the day's means of (pressure / that) and of its power N1."""
    if not pressures_m:
        return pd.DataFrame(np.nan, index=grid.dates, columns=["night_pressure", "relative", "factor"])
    # A gap at one logger is a gap for the zone, or the mean would jump.
    day = np.mean([grid.lay(record).clip(0) for record in pressures_m], axis=0)
    at_night = known_mean(np.take_along_axis(day, minima.slots, axis=1), 0.5)
    at_night[~(at_night > 0) | (minima.status != OK)] = np.nan
    relative, factor = (known_mean((day / at_night[:, None]) ** power, 0.9) for power in (1, n1))
    return pd.DataFrame({"night_pressure": at_night, "relative": relative, "factor": factor}, index=grid.dates)

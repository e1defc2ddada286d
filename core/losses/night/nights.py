"""One zone's nights: from the lowest flow to the day's leakage."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...tables.units import M3D_PER_LPS
from ..settings import NightSettings, NightUseSettings
from ..zone_facts import leakage_margin_pct, pressure_correction
from .grid import SLOT_S, Grid, known_mean
from .minima import OK, Minima, duration_factor


def zone_nights(
    minima: Minima,
    pressure_m: pd.Series | None,
    facts: pd.Series,
    grid: Grid,
    settings: NightSettings,
    use: NightUseSettings,
) -> pd.DataFrame:
    """Indexed by date. A night that cannot be believed has no flow and no leakage."""
    usable = minima.status == OK
    mnf = pd.Series(minima.lowest_lps * facts.meter_factor * duration_factor(settings), grid.dates).where(usable)
    logged = _logged_pressure(pressure_m, minima, facts.n1, grid)
    night_pressure = logged.night_pressure.fillna(logged.night_pressure.median()).fillna(facts.night_pressure)
    factor = logged.factor.fillna(logged.factor.median()).fillna(facts.hour_day_factor)
    minute = (grid.start_s + minima.slots[:, 0] * SLOT_S) // 60 % 1440
    leakage_lps = (mnf - np.nan_to_num(facts.use_lps)).clip(lower=0)
    return pd.DataFrame(
        {
            "mnf_lps": mnf,
            "status": minima.status,
            "time": [f"{at // 60:02}:{at % 60:02}" if ok else None for at, ok in zip(minute, usable)],
            "lowest_lps": minima.lowest_lps,
            "night_pressure_m": night_pressure,
            "mnf50_lps": mnf / pressure_correction(night_pressure, facts.n1, use.correction),
            "hour_day_factor": factor.fillna(use.hour_day_factor),
            "factor_known": factor.notna(),
            "pressure_logged": logged.factor.notna(),
            "leakage_m3d": leakage_lps * factor.fillna(use.hour_day_factor) * M3D_PER_LPS,
            "leakage_margin_pct": leakage_margin_pct(mnf, facts),
            "inflow_m3d": np.where(usable, minima.day_lps * facts.meter_factor * M3D_PER_LPS, np.nan),
        }
    )


def _logged_pressure(pressure_m: pd.Series | None, minima: Minima, n1: float, grid: Grid) -> pd.DataFrame:
    """The pressure during the lowest flow, and the day's mean of (pressure / that) ^ N1."""
    if pressure_m is None:
        return pd.DataFrame(np.nan, index=grid.dates, columns=["night_pressure", "factor"])
    day = grid.lay(pressure_m).clip(0)
    at_night = known_mean(np.take_along_axis(day, minima.slots, axis=1), 0.5)
    at_night[~(at_night > 0) | (minima.status != OK)] = np.nan
    factor = known_mean((day / at_night[:, None]) ** n1, 0.9)
    return pd.DataFrame({"night_pressure": at_night, "factor": factor}, index=grid.dates)

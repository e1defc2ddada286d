"""The top-down arithmetic and the IWA performance indicators. Every function takes numbers or arrays."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..estimate import ratio
from ..tables.units import KM_PER_MI, L_PER_GAL, M_PER_PSI
from ..text import tr
from .cautions import Caution, texts

_US = L_PER_GAL / M_PER_PSI
#: L/day at 1 m of pressure for a km of mains, a connection and a km of private pipe.
UARL_RATES = {"iwa": (18.0, 0.8, 25.0), "awwa": (5.41 * _US / KM_PER_MI, 0.15 * _US, 7.5 * _US / KM_PER_MI)}
BANDS = ("A1", "A2", "B", "C", "D")
GOOD_BANDS = BANDS[:2]
#: Where each band but the last ends, by the country's income.
BAND_LIMITS = {"high": (1.5, 2.0, 4.0, 8.0), "low-middle": (2.0, 4.0, 8.0, 16.0)}
SMALLEST_SYSTEM = 3000
LOWEST_PRESSURE_M = 25


@dataclass(frozen=True)
class TopDown:
    """In the unit of the volumes given."""

    authorised: Any
    nrw: Any
    losses: Any
    real: Any


def top_down(supplied: Any, billed: Any, unbilled: Any, apparent: Any) -> TopDown:
    nrw = supplied - billed
    return TopDown(billed + unbilled, nrw, nrw - unbilled, nrw - unbilled - apparent)


def share_pct(volume: Any, supplied: Any) -> Any:
    return 100 * ratio(volume, supplied)


def uarl_m3d(
    mains_km: Any, connections: Any, private_pipe_km: Any, pressure_m: Any, supply_hours: Any = 24, formula: str = "iwa"
) -> Any:
    """`formula` is "iwa" or "awwa"; the inputs are metric for both."""
    mains, service, private = UARL_RATES[formula]
    litres = (mains * mains_km + service * connections + private * private_pipe_km) * pressure_m
    return litres / 1000 * supply_hours / 24


def ili(real_m3d: Any, unavoidable_m3d: Any) -> Any:
    return ratio(real_m3d, unavoidable_m3d)


def litres_per_connection_day(real_m3d: Any, connections: Any, supply_hours: Any = 24) -> Any:
    """Per day under pressure, so that an intermittent supply does not look tighter than it is."""
    return ratio(1000 * real_m3d, connections * supply_hours / 24)


def m3_per_km_day(real_m3d: Any, mains_km: Any, supply_hours: Any = 24) -> Any:
    return ratio(real_m3d, mains_km * supply_hours / 24)


def too_small(mains_km: Any, connections: Any) -> Any:
    """Whether the UARL formula, which averages over many bursts, fails for want of them. False if size is unknown."""
    return 20 * np.asarray(mains_km, dtype=float) + np.asarray(connections, dtype=float) < SMALLEST_SYSTEM


def ili_band(index: Any, income: str = "high", mains_km: Any = np.nan, connections: Any = np.nan) -> Any:
    """`income` is "high" or "low-middle". An unknown or negative index has no band, nor has a small zone's."""
    values = np.where(too_small(mains_km, connections), np.nan, np.asarray(index, dtype=float))
    names = np.array([*BANDS, ""], dtype=object)
    return names[np.where(values >= 0, np.searchsorted(BAND_LIMITS[income], values, side="right"), len(BANDS))]


def band_advice(band: str) -> str:
    return {
        "A1": tr("Among the best. Cutting leakage further pays only where water is very scarce."),
        "A2": tr("Good. Weigh the cost before cutting leakage further."),
        "B": tr("Room to improve: look at pressure, leak surveys and maintenance."),
        "C": tr("Poor, and bearable only where water is cheap and plentiful. Step up leakage control."),
        "D": tr("Very wasteful. A leakage programme is urgent."),
    }.get(band, "")


def awwa_target(index: float) -> str:
    if index <= 3:
        return tr("This meets the AWWA target for scarce or dear water, 1 to 3.")
    if index <= 5:
        return tr("This meets the AWWA target for adequate water, 3 to 5, but not that for scarce water.")
    if index <= 8:
        return tr("This meets the AWWA target only for plentiful water, 5 to 8.")
    return tr("This is above every AWWA target.")


def ili_doubts(index: Any, mains_km: Any, connections: Any, pressure_m: Any) -> list[Caution]:
    index, mains_km, connections, pressure_m = np.broadcast_arrays(
        *(np.atleast_1d(np.asarray(values, dtype=float)) for values in (index, mains_km, connections, pressure_m))
    )
    known = np.isfinite(index)
    small = tr("The zone is too small for a reliable ILI, so it has no band. Compare its losses per connection.")
    low = tr("The ILI is unreliable below 25 m of pressure.")
    return [
        Caution(
            (index >= 0) & (index < 1), "ili-below-one", tr("An ILI below 1 usually means bad data: check the volumes.")
        ),
        Caution(known & too_small(mains_km, connections), "ili-small-zone", small),
        Caution(known & (pressure_m < LOWEST_PRESSURE_M), "ili-low-pressure", low),
    ]


def ili_cautions(index: Any, mains_km: Any, connections: Any, pressure_m: Any) -> list[str]:
    """For each zone, the reasons to doubt its ILI; "" where there are none."""
    return list(texts(ili_doubts(index, mains_km, connections, pressure_m)))

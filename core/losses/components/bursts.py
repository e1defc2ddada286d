"""The water that bursts lose in a year."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...progress import Progress
from ...tables.units import DAYS_PER_YEAR, HOUR_S
from ...tables.zone_rows import notify_zones
from ...text import tr
from ..settings import BurstKind, BurstSettings

GRAVITY = 9.80665
#: One row a repair or a count. `pipe` is a position among the pipes, or -1; the last three may be NaN.
EVENT_COLUMNS = ["zone", "pipe", "service", "per_year", "flow_lps", "orifice_mm", "days"]


def orifice_lps(diameter_mm: pd.Series, pressure_m: pd.Series, discharge_coefficient: float) -> pd.Series:
    return discharge_coefficient * np.pi / 4 * diameter_mm**2 * np.sqrt(2 * GRAVITY * pressure_m) / 1000


def burst_events(repairs: pd.DataFrame | None, facts: pd.DataFrame, progress: Progress) -> pd.DataFrame:
    """The repairs, and the yearly counts of zones that have none in the layer."""
    parts = [] if repairs is None else [repairs]
    recorded = facts.index.isin([] if repairs is None else repairs.zone)
    for service, counts in ((False, facts.mains_bursts), (True, facts.service_bursts)):
        kept = tr("The repair layer was used rather than the counts of bursts.")
        notify_zones(progress, "repairs-over-counts", facts.index[recorded & counts.notna()], kept)
        counts = counts[~recorded].dropna()
        parts.append(
            pd.DataFrame({"zone": counts.index, "pipe": -1, "service": service, "per_year": counts.to_numpy()})
        )
    events = pd.concat([part for part in parts if len(part)] or parts[-1:], ignore_index=True)
    return events.reindex(columns=EVENT_COLUMNS)


def burst_volumes(events: pd.DataFrame, facts: pd.DataFrame, settings: BurstSettings) -> pd.DataFrame:
    """`events` with the m³ a day that each stands for: `reported`, and the `unreported` that go with it.

    `faster` is what repair within the target time would save.
    """
    own = facts.loc[events.zone].set_axis(events.index)
    factor = own.burst_factor * events.per_year / DAYS_PER_YEAR * 24 * HOUR_S / 1000
    recorded = events.flow_lps.fillna(
        orifice_lps(events.orifice_mm, own.night_pressure, settings.discharge_coefficient)
    )

    def of_asset(told: BurstKind, hidden: BurstKind, hidden_pct: float) -> dict[str, pd.Series]:
        """As if every event were on that kind of asset."""
        days = events.days.fillna(told.days)
        reported = recorded.fillna(_flow_lps(told, own.night_pressure, settings)) * days * factor
        target_days = np.nan if told.target_days is None else told.target_days
        return {
            "faster": reported * (1 - target_days / days).clip(lower=0),
            "reported": reported,
            "unreported": _flow_lps(hidden, own.night_pressure, settings) * hidden.days * factor * hidden_pct / 100,
        }

    mains = of_asset(settings.mains, settings.unreported_mains, settings.unreported_mains_pct)
    services = of_asset(settings.services, settings.unreported_services, settings.unreported_services_pct)
    return events.assign(**{name: services[name].where(events.service, mains[name]) for name in mains})


def _flow_lps(kind: BurstKind, pressure_m: pd.Series, settings: BurstSettings) -> pd.Series | float:
    if kind.flow_lpm is not None:
        return kind.flow_lpm / 60
    if kind.orifice_mm is not None:
        return orifice_lps(kind.orifice_mm, pressure_m, settings.discharge_coefficient)
    return kind.rate_lph * pressure_m / HOUR_S

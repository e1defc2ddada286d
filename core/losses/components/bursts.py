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

    def daily(kind: BurstKind, flow_lps: pd.Series, days: pd.Series) -> pd.Series:
        return flow_lps.fillna(_flow_lps(kind, own.night_pressure, settings)) * days.fillna(kind.days) * factor

    unknown = events.days * np.nan
    mains, services = (daily(kind, recorded, events.days) for kind in (settings.mains, settings.services))
    hidden_mains = daily(settings.unreported_mains, unknown, unknown) * settings.unreported_mains_pct / 100
    hidden_services = daily(settings.unreported_services, unknown, unknown) * settings.unreported_services_pct / 100
    usual_days, target_days = (
        pd.Series(np.where(events.service, *pair), events.index, dtype=float)
        for pair in zip(*((kind.days, kind.target_days) for kind in (settings.services, settings.mains)))
    )
    reported = services.where(events.service, mains)
    return events.assign(
        faster=reported * (1 - target_days / events.days.fillna(usual_days)).clip(lower=0),
        reported=reported,
        unreported=hidden_services.where(events.service, hidden_mains),
    )


def _flow_lps(kind: BurstKind, pressure_m: pd.Series, settings: BurstSettings) -> pd.Series | float:
    if kind.flow_lpm is not None:
        return kind.flow_lpm / 60
    if kind.orifice_mm is not None:
        return orifice_lps(kind.orifice_mm, pressure_m, settings.discharge_coefficient)
    return kind.rate_lph * pressure_m / HOUR_S

"""The constants of the loss methods that users can change."""

from __future__ import annotations

from dataclasses import dataclass

from ..hydraulics.settings import NIGHT_END_H, NIGHT_START_H, USUAL_N1
from ..moved import moved_from
from ..zones.settings import BALANCE, Rating

__getattr__ = moved_from(__name__)

UNBILLED_RULES = ("itemised", "larger")
REPORT_UNITS = ("m3", "ML", "MG", "af")
PRESSURE_CORRECTIONS = ("power", "index")
BACKGROUND_METHODS = ("age", "iwa", "uk-good", "uk-average", "uk-poor", "peak-use")
AREA_UNITS = {"m2": 1.0, "ha": 1e4, "ft2": 0.3048**2}
UNGRADED = ("exact", "usual")
#: Usual targets: net night flow per connection, unauthorised use over the supply, and the highest pressure.
TARGET_NIGHT_LPH, TARGET_UNAUTHORISED_PCT, TARGET_PRESSURE_M = 6.0, 1.0, 50.0


@dataclass(frozen=True)
class BalanceSettings:
    formula: str = Rating.formula
    income: str = Rating.income
    unbilled_rule: str = "itemised"
    unbilled_pct: float = 1.25
    unauthorised_pct: float = 0.25
    data_error_pct: float = 0.25
    report_unit: str = "m3"
    ungraded: str = "exact"
    estimate: str = BALANCE


@dataclass(frozen=True)
class ApparentSettings:
    illegal_factor: float = 1.3
    #: How many bills in a row make a zero or a drop lasting. A stuck reading needs one more.
    periods: int = 3
    drop_pct: float = 50.0
    low_pct: float = 25.0
    neighbours: int = 10
    #: A building has an account if one lies within this distance of it.
    reach_m: float = 15.0


@dataclass(frozen=True)
class NightUseSettings:
    """What turns a night flow into leakage."""

    n1: float = USUAL_N1
    correction: str = "power"
    per_connection_lph: float = 2.5
    per_person_lph: float = 0.6
    active_pct: float = 25.0
    active_lph: float = 10.0
    #: Where no pressure record gives one.
    hour_day_factor: float = 20 / 24
    condition_factor: float = 1.0
    meter_margin_pct: float = 5.0
    use_margin_pct: float = 30.0
    factor_margin_pct: float = 10.0


@dataclass(frozen=True)
class NightSettings:
    start_h: float = NIGHT_START_H
    end_h: float = NIGHT_END_H
    minutes: int = 60
    duration_factor: float | None = None
    recent_nights: int = 7
    step_pct: float = 12.5
    step_score: float = 0.7


@dataclass(frozen=True)
class BurstKind:
    #: At 1 m of pressure; the flow is taken as proportional to pressure.
    rate_lph: float
    days: float
    #: Either one replaces the rate.
    flow_lpm: float | None = None
    orifice_mm: float | None = None
    #: The duration that faster repair would achieve.
    target_days: float | None = None


@dataclass(frozen=True)
class BurstSettings:
    mains: BurstKind = BurstKind(240.0, 3.0)
    services: BurstKind = BurstKind(32.0, 8.0)
    unreported_mains: BurstKind = BurstKind(120.0, 50.0)
    unreported_services: BurstKind = BurstKind(32.0, 100.0)
    unreported_mains_pct: float = 7.5
    unreported_services_pct: float = 32.5
    discharge_coefficient: float = 0.8
    years: float | None = None
    max_distance_m: float = 50.0
    margin_pct: float = 50.0


@dataclass(frozen=True)
class ComponentSettings:
    method: str = "age"
    year: int | None = None
    end_pct: float | None = None
    inflow_pct: float = 15.0
    peak_use_pct: float = 25.0
    burst_m3h: float = 1.6
    use_at_50m: bool = True
    #: Of a background loss that no night flow has corrected.
    margin_pct: float = 50.0

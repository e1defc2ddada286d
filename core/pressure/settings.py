"""The constants of pressure management that users can change."""

from __future__ import annotations

from dataclasses import dataclass

from ..losses.settings import TARGET_PRESSURE_M
from ..zones.settings import Rating

#: The pressure in the street that fills a household tank, by where the tank stands.
TANK_PRESSURES_M = {"roof": 26.0, "ground": 15.0}
#: A booster stands in for the street's pressure, from an open tank on the ground. Such small pumps are poor.
BOOSTER_HEAD_M, BOOSTER_EFFICIENCY = TANK_PRESSURES_M["roof"], 0.3


@dataclass(frozen=True)
class ServiceSettings:
    min_pressure_m: float = 26.0
    #: At junctions that serve nobody.
    mains_pressure_m: float = 5.0
    #: None takes the model's own duration in whole days, up to a week.
    days: int | None = None
    #: None only counts the customers above the usual target.
    max_pressure_m: float | None = None

    @property
    def high_m(self) -> float:
        return self.max_pressure_m or TARGET_PRESSURE_M


@dataclass(frozen=True)
class Prices:
    water_value: float = 0.5
    discount_pct: float = 20.0
    years: int = 20
    bursts_per_year: float = 0.0
    burst_cost: float = 0.0
    #: The fall in bursts, in %, for each 1 % by which the highest pressure falls.
    burst_factor: float = 1.4
    #: Of one household's tank, with its booster if it needs one.
    tank_cost: float = 0.0
    #: Of one kWh.
    energy_price: float = 0.0
    pump_efficiency_pct: float = 70.0


@dataclass(frozen=True)
class AssetSettings:
    """What the UARL needs and a model may not hold."""

    connections: float | None = None
    private_pipe_m: float = 0.0
    formula: str = Rating.formula


@dataclass(frozen=True)
class SearchSettings:
    new_valves: int = 0
    periods: int = 1
    #: Clock times, which replace `periods`.
    period_starts: str = ""
    max_closures: int = 4
    min_diameter_mm: float = 0.0
    #: Ids of valves and pipes to leave as they are.
    keep: str = ""
    candidates: int = 12


@dataclass(frozen=True)
class WorkCosts:
    valve: float = 0.0
    controller: float = 0.0
    closure: float = 0.0
    upkeep_pct: float = 3.0


@dataclass(frozen=True)
class HouseholdSettings:
    position: str = "roof"
    share_pct: float = 100.0
    #: None takes it from the position.
    tank_pressure_m: float | None = None
    lower_valves: bool = True
    exponent: float = 1.5
    #: Counts households where the model counts no connections.
    household_lpd: float = 600.0


@dataclass(frozen=True)
class SurveySettings:
    water_value: float = Prices.water_value
    cost_per_km: float = 200.0
    cost_per_zone: float = 0.0
    #: These give the rate of rise where none is measured; the first, if set, wins.
    rise_m3d_km_year: float | None = None
    years_since_survey: float = 3.0
    uarl_multiple: float = 1.0

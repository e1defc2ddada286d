"""The prices and assumptions of a plan that users can change. The prices are only examples."""

from __future__ import annotations

from dataclasses import dataclass

from ...pressure.settings import Prices, ServiceSettings, SurveySettings

PRICES = ("water_value", "tariff", "survey_cost", "valve_cost", "renewal_cost", "meter_cost", "repair_cost")


@dataclass(frozen=True)
class PlanSettings:
    budget: float
    water_value: float = Prices.water_value
    tariff: float = 1.0
    survey_cost: float = SurveySettings.cost_per_km
    valve_cost: float = 10_000.0
    #: For 1 m of 100 mm pipe.
    renewal_cost: float = 100.0
    meter_cost: float = 40.0
    repair_cost: float = 500.0
    only_paying: bool = False
    min_pressure: float = ServiceSettings.min_pressure_m
    #: From a pipe's mean pressure to its lowest.
    peak_drop: float = 5.0
    n1: float = 1.0
    survey_finds_pct: float = 50.0
    leak_flow: float = 10.0
    renewal_saves_pct: float = 80.0
    project_length: float = 200.0
    meter_share_pct: float = 50.0
    meter_ageing_pct: float = 0.5

    @property
    def has_example_prices(self) -> bool:
        return any(getattr(self, name) == getattr(PlanSettings, name) for name in PRICES)

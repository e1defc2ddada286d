"""The constants of step tests and district design that users can change."""

from __future__ import annotations

from dataclasses import dataclass

from ..pressure.settings import ServiceSettings


@dataclass(frozen=True)
class DistrictSettings:
    #: None takes it from `connections`.
    count: int | None = None
    connections: int = 1000
    min_pressure: float = ServiceSettings.min_pressure_m
    trunk_diameter: float | None = None
    days: int | None = None
    meter_cost: float = 5000.0
    valve_cost: float = 1000.0
    closure_cost: float = 100.0


@dataclass(frozen=True)
class StepSettings:
    steps: int = 8
    step_minutes: int = 15
    start: str = "01:00"

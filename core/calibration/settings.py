"""What users can say about a calibration. This loads with QGIS, so it imports nothing heavy."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class CalibrationOptions:
    #: Pipes that agree in these columns share one factor on their roughness.
    group_by: tuple[str, ...] = ("material", "diameter_mm")
    held_back_pct: float = 25.0
    #: How far off the model may be, as standard deviations. 0 leaves that kind of value alone.
    roughness_pct: float = 25.0
    demand_pct: float = 25.0
    leakage_pct: float = 100.0
    offset_m: float = 0.25
    #: In the model's own unit of roughness. None takes the usual limits of its formula.
    min_roughness: float | None = None
    max_roughness: float | None = None
    #: The least error of one reading.
    logger_noise_m: float = 0.01
    meter_noise_pct: float = 1.0
    most_times: int = 200
    #: How many wrongly open valves to look for.
    most_valves: int = 3

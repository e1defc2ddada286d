"""What users can say about a search for leaks."""

from __future__ import annotations

from dataclasses import dataclass

WEIGHTED_FIT, LEAK_INDEX = "weighted-fit", "leak-index"
METHODS = (WEIGHTED_FIT, LEAK_INDEX)
MOST_LEAKS = 4


@dataclass(frozen=True)
class LocateOptions:
    method: str = WEIGHTED_FIT
    max_leaks: int = 2
    #: A leak's flow goes with this power of its pressure.
    leak_exponent: float = 0.5
    #: The chance that a search area should have of holding its leak.
    confidence_pct: float = 90.0
    #: First guesses, as standard deviations; the fit corrects them as far as the readings allow.
    logger_noise_m: float = 0.02
    demand_uncertainty_pct: float = 10.0
    roughness_uncertainty_pct: float = 8.0
    #: Leak index: how far a ratio of drops may be from the measured one, and the total flow if it is known.
    ratio_tolerance_pct: float = 5.0
    total_leak_lps: float | None = None

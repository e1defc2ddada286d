"""Defaults that the parameters and the calculations share. This loads with QGIS, so it imports nothing heavy."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd

AUTO, ALWAYS, NEVER = NIGHT_TESTS = ("auto", "always", "never")
#: Where loggers see less than this share of the mains at night, a night test is called for.
ENOUGH_AT_NIGHT_PCT = 90.0
#: One equivalent service-pipe burst, 1.6 m³/h.
SMALLEST_DESIGN_LEAK_LPS = 0.45
LARGEST_DESIGN_LEAK_LPS = 5.0
DESIGN_LEAK_SHARE = 0.05


@dataclass(frozen=True)
class Detection:
    """What counts as seeing a leak."""

    #: The least change that a logger can be trusted to show.
    pressure_m: float = 0.1
    #: A meter's is a share of its reading, but no less than `flow_lps`.
    flow_pct: float = 2.0
    flow_lps: float = 0.2
    #: The leak to design for. None takes a share of the network's use.
    leak_lps: float | None = None
    #: How many leak positions are solved in full. None suits it to the model's size.
    full_solves: int | None = None
    #: The covariance of the change from one ordinary day to the next, where it was learnt. It replaces the accuracies.
    usual_change: pd.DataFrame | None = field(default=None, compare=False)


@dataclass(frozen=True)
class NightTest:
    when: str = AUTO
    #: Hours from the start of the run. None takes the hour of least use.
    hour: float | None = None
    steps: int = 3
    most_closed: int = 4
    min_pressure_m: float = 20.0
    smallest_opening_mm: float = 15.0
    #: A leak's signal must also exceed what these errors of the model would cause.
    resistance_pct: float = 20.0
    use_pct: float = 10.0

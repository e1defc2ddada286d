"""The choices of a loss analysis."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

from ...hydraulics.settings import USUAL_N1
from ...zones.settings import BALANCE

WEIGHTINGS = ("length", "connections", "age")
PATTERN_SOURCES = ("inflow", "model")


@dataclass(frozen=True)
class AnalysisSettings:
    flow_unit: str = "L/s"
    n1: float = USUAL_N1
    #: Of billed use.
    apparent_pct: float = 0.0
    #: Of supply.
    unbilled_pct: float = 0.0
    weighting: str = "length"
    #: In which pipes' ages are counted; None is this year.
    year: int | None = None
    pattern: str = "inflow"
    count_unattached: bool = True
    #: For a model that counts none.
    connections: float | None = None
    private_pipe_m: float = 0.0
    formula: str = "iwa"
    income: str = "high"
    meter_margin_pct: float = 5.0
    billed_margin_pct: float = 3.0
    apparent_margin_pct: float = 50.0
    pressure_margin_pct: float = 10.0
    #: The period, up to but not including `end`. None is the log's own.
    start: date | None = None
    end: date | None = None
    #: A day, for all zones. None is the model's own rota, or else all day.
    supply_hours: float | None = None
    #: For a m³: of apparent losses, and of real losses.
    tariff: float | None = None
    production_cost: float | None = None
    currency: str = ""
    #: Which figure the model and the results follow.
    estimate: str = BALANCE

    @property
    def apparent_unknown(self) -> bool:
        """Zero is what a user leaves who has no figure. Only zero with no margin says that there are none."""
        return not self.apparent_pct and self.apparent_margin_pct > 0

"""How a zone's losses are rated."""

from __future__ import annotations

from dataclasses import dataclass

UARL_FORMULAS = ("iwa", "awwa")
INCOMES = ("high", "low-middle")


@dataclass(frozen=True)
class Rating:
    formula: str = "iwa"
    income: str = "high"
    #: One model gives every zone's pressure, so they all share this error.
    pressure_margin_pct: float = 10.0


#: Values of `estimate`: which figure stands as real losses.
BALANCE, COMBINED = ESTIMATES = ("balance", "combined")
#: Of billed use. Apparent losses that nobody has estimated are less than this in 19 districts of 20.
UNKNOWN_APPARENT_PCT = 25.0

"""What a study assumes."""

from __future__ import annotations

from dataclasses import dataclass

from ..hydraulics.settings import USUAL_N1


@dataclass(frozen=True)
class StudySettings:
    flow_unit: str = "L/s"
    #: Of billed use; None where nobody has said.
    apparent_pct: float | None = None
    #: Of supply.
    unbilled_pct: float = 0.0
    #: For the districts that have none of their own.
    target_pct: float | None = None
    pressure: float | None = None
    supply_hours: float | None = None
    n1: float = USUAL_N1
    income: str = "high"
    production_cost: float | None = None
    tariff: float | None = None
    currency: str = ""

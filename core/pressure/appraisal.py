"""What a saving is worth. Capital is spent at the start; benefits and running costs fall at the end of each year."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..tables.units import DAYS_PER_YEAR
from .settings import Prices


@dataclass(frozen=True)
class Appraisal:
    """The ratio is NaN without a cost, and the payback where the work never pays."""

    yearly_benefit: float
    benefit_cost: float
    npv: float
    payback_years: float


def annuity(prices: Prices) -> float:
    """The present value of 1 a year."""
    rate = prices.discount_pct / 100
    return (1 - (1 + rate) ** -prices.years) / rate if rate else float(prices.years)


def appraise(saving_m3d: float, burst_change_pct: float, capital: float, yearly: float, prices: Prices) -> Appraisal:
    repairs = -burst_change_pct / 100 * prices.bursts_per_year * prices.burst_cost
    benefit = saving_m3d * DAYS_PER_YEAR * prices.water_value + repairs
    benefits, costs = benefit * annuity(prices), capital + yearly * annuity(prices)
    return Appraisal(
        benefit,
        benefits / costs if costs > 0 else math.nan,
        benefits - costs,
        capital / (benefit - yearly) if benefit > yearly else math.nan,
    )

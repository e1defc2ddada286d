"""What a saving is worth. Capital is spent at the start; benefits and running costs fall at the end of each year."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..tables.units import DAYS_PER_YEAR
from .settings import BOOSTER_EFFICIENCY, BOOSTER_HEAD_M, Prices

#: To lift 1 m³ of water by 1 m.
_KWH_PER_M4 = 9.80665 / 3600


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


def pumping_kwh_d(lift_m4d: float, boosted_m3d: float, prices: Prices) -> float:
    """Of the network's pumps, and of the boosters through which `boosted_m3d` pass in homes."""
    return _KWH_PER_M4 * (
        100 * lift_m4d / prices.pump_efficiency_pct + boosted_m3d * BOOSTER_HEAD_M / BOOSTER_EFFICIENCY
    )


def pumping_cost(kwh_d: float, prices: Prices) -> float:
    """A year's."""
    return kwh_d * DAYS_PER_YEAR * prices.energy_price


def appraise(
    saving_m3d: float, burst_change_pct: float, capital: float, yearly: float, prices: Prices, pumping: float = 0.0
) -> Appraisal:
    """`pumping` is the yearly change in its cost: a rise is a running cost, and a fall a benefit."""
    repairs = -burst_change_pct / 100 * prices.bursts_per_year * prices.burst_cost
    benefit = saving_m3d * DAYS_PER_YEAR * prices.water_value + repairs - min(pumping, 0)
    yearly += max(pumping, 0)
    benefits, costs = benefit * annuity(prices), capital + yearly * annuity(prices)
    return Appraisal(
        benefit,
        benefits / costs if costs > 0 else math.nan,
        benefits - costs,
        capital / (benefit - yearly) if benefit > yearly else math.nan,
    )

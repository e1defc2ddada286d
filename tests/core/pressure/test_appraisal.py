"""The arithmetic of Gholampoor et al. for zone D of Birjand."""

import math

import pytest

from waterloss.core.pressure.appraisal import annuity, appraise
from waterloss.core.pressure.settings import Prices
from waterloss.core.tables.units import M3D_PER_LPS
from waterloss.core.zones.indicators import ili


def test_birjand():
    saving_m3d = (69.71 - 57.00) * M3D_PER_LPS
    factor = sum(1.2**-year for year in range(1, 21))
    # The paper gives the discounted totals; this is the price that they imply.
    prices = Prices(water_value=1_551_613 / factor / (1098 * 365))
    result = appraise(saving_m3d, 0, 310_264, 0, prices)
    assert round(saving_m3d) == 1098
    assert round(ili(57.00, 4.91), 2) == 11.61
    assert annuity(prices) == pytest.approx(factor)
    assert round(result.benefit_cost, 2) == 5.00
    assert result.npv == pytest.approx(1_551_613 - 310_264, rel=1e-3)


def test_no_discount_no_cost_and_no_payback():
    prices = Prices(water_value=1, discount_pct=0, years=10)
    assert appraise(1, 0, 650, 0, prices).npv == 3000
    assert math.isnan(appraise(1, 0, 0, 0, prices).benefit_cost)
    assert math.isnan(appraise(1, 0, 100, 400, prices).payback_years)

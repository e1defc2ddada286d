from datetime import date

import geopandas as gpd
import pandas as pd
import pytest

from support.street import at, street
from waterloss.core.network.customers.attach import Settings, attach_customers
from waterloss.core.network.customers.period import billed_in
from waterloss.core.progress import Progress

MONTHS = pd.date_range("2025-01-01", periods=13, freq="MS")
#: m³ a day in each month of 2025. "shut" closes after March; "stray" is in no layer.
RATES = {"home": range(1, 13), "far": [2] * 6 + [4] * 6, "shut": [10] * 3, "stray": [0] * 6 + [8] * 6}


def billed(network, keep=False):
    rows = [
        {"customer_id": name, "start": start, "end": end, "days": (end - start).days, "rate": rate}
        for name, rates in RATES.items()
        for rate, start, end in zip(rates, MONTHS, MONTHS[1:])
    ]
    bills = pd.DataFrame(rows).eval("volume_m3 = rate * days").assign(row=0, meter_id="", category="")
    places = [at(125, 5), at(150, 900), at(300, 5)]
    homes = gpd.GeoDataFrame({"id": ["home", "far", "shut"]}, geometry=places, crs=32638)
    return attach_customers(network, homes, bills, None, Settings(keep_demands=keep), Progress()).network


def m3d(network):
    return [*network.base_demand_lps[:3] * 86.4, *network.unattached.demand_lps * 86.4]


def test_each_bill_is_spread_over_its_days():
    # Ten days of June and ten of July.
    period = billed_in(billed(street()), date(2025, 6, 21), date(2025, 7, 11), progress := Progress())
    assert m3d(period.network) == pytest.approx([0.75 * 6.5, 0.25 * 6.5, 0, 3, 4], abs=1e-4)
    assert list(period.network.customers.demand_lps * 86.4) == pytest.approx([6.5, 3, 0])
    assert (period.period_share, period.customer_share) == pytest.approx((1, 1))
    assert progress.codes == ["accounts-opened-or-closed"]


def test_the_months_add_up_to_the_bills_whatever_period_came_before():
    network, total_m3 = billed(street()), 0
    for start, end in zip(MONTHS, MONTHS[1:]):
        network = billed_in(network, start, end).network
        total_m3 += sum(m3d(network)) * (end - start).days
    assert total_m3 == pytest.approx(network.bills.volume_m3.sum())


def test_the_models_own_demands_stay():
    network = billed(street(demands={"junction_id": ["a"], "demand_lps": [1.0]}), keep=True)
    assert m3d(billed_in(network, MONTHS[0], MONTHS[1]).network)[0] == pytest.approx(86.4 + 0.75, abs=1e-4)


def test_days_after_the_last_bill_take_its_rate():
    period = billed_in(billed(street()), date(2025, 12, 22), date(2026, 1, 31), progress := Progress())
    assert sum(m3d(period.network)) == pytest.approx(12 + 4 + 8)
    assert period.period_share == pytest.approx(0.25)
    assert "bills-cover-part" in progress.codes


@pytest.mark.parametrize(
    ("model", "code"), [(street, "bills-undated"), (lambda: billed(street()), "bills-outside-period")]
)
def test_without_bills_of_the_period_the_model_is_unchanged(model, code):
    period = billed_in(network := model(), date(2026, 7, 1), date(2026, 7, 2), progress := Progress())
    assert period.network is network
    assert not period.overlaps
    assert progress.codes == [code]

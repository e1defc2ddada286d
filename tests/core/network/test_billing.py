from contextlib import suppress

import numpy as np
import pandas as pd
import pytest

from waterloss.core.errors import InputError
from waterloss.core.network.billing.history import read_billing
from waterloss.core.network.billing.rates import mean_use
from waterloss.core.network.billing.settings import BillingOptions
from waterloss.core.network.customers.ids import as_text, match_ids
from waterloss.core.progress import Progress

DATED = "customer_id,start,end,volume_m3"
METERED = "customer_id,meter,start,end,volume_m3"


@pytest.fixture
def daily_m3(tmp_path):
    """Customer A's m³ a day from a table whose rows are separated by |, and the warnings given."""

    def read(text, **options):
        path = tmp_path / "bills.csv"
        path.write_text(text.replace("|", "\n") + "\n", encoding="utf-8")
        progress = Progress()
        use = mean_use(read_billing(path, BillingOptions(**options), progress=progress), progress)
        return use.demand_lps["A"] * 86.4, "\n".join(progress.warnings)

    return read


@pytest.mark.parametrize(
    ("table", "options"),
    [
        (f"{DATED}|A,2024-01-01,2024-01-31,50|A,2024-02-01,2024-02-29,70", {}),
        (f"{DATED}|A,2024-02-01,2024-03-01,70|A,2024-01-01,2024-02-01,50", {}),
        (f"{DATED}|A,2024-01-01,2024-02-29,120", {}),
        (f"{DATED}|A,2024-01-01,2024-03-01,120", {}),
        (f"{DATED}|A,2024-01-01 00:00:00,2024-02-29 23:59:59,120", {}),
        (f"{DATED}|A,2024-01-03,2024-01-20,50|A,2024-01-20,2024-03-03,70", {}),
        (f"{DATED}|A,2024-01-03,2024-01-13,20", {"end_day": "excluded"}),
        (f"{DATED},days|A,2024-01-03,2024-01-13,20,10", {}),
        (f"{DATED}|A,2024-01-01,2024-01-31,62|A,2024-03-01,2024-03-31,62", {}),
        ("Account No,From,To,Consumption (L)|A,01/01/2024,31/01/2024,62000", {}),
        ("customer_id,meter,days,volume_m3|A,1,30,20|A,2,30,40", {}),
        ("customer_id,read_date,days,volume_m3|A,2024-01-20,20,50|A,2024-02-29,40,70", {}),
        ("customer_id,month,volume_m3|A,2024-01,50|A,2024-02,70", {}),
        ("customer_id,period,volume_m3|A,202401,50|A,202402,70", {}),
        ("customer_id,month,volume_m3|A,Jan-24,50|A,February 2024,70", {}),
        ("customer_id,month,volume_m3|A,1/2024,50|A,2/2024,70", {}),
        ("customer_id,year,month,volume_m3|A,2024,1,50|A,2024,2,70", {}),
        ("customer_id,month,volume_m3|A,March,50|A,April,72", {}),
        ("customer_id,month,volume_m3|A,2024-02-01,58", {}),
        ("customer_id,date,volume_m3|A,2024-01-31,50|A,2024-02-29,70", {}),
        ("customer_id,month,volume_m3|A,۱۴۰۳/۰۲,۶۲", {}),
        ("customer_id,period,volume_m3|A,2024 Q1,182", {}),
        ("customer_id,year,volume_m3|A,2023,730", {}),
        ("customer_id,month,volume_m3|A,2024-01,100|A,2024-03,140", {"period_days": 60}),
        ("customer_id,volume_m3|A,730", {"period_days": 365}),
        ("customer_id,use (m3/d)|A,2", {}),
        ("customer_id,use (m3/year)|A,730", {}),
        ("customer_id,month,use (m3/month)|A,2023-02,56", {}),
        ("customer_id,month,use (L/d)|A,2024-07,1000|A,2024-08,3000", {}),
        ("customer_id,days,litres|A,10,20000", {}),
        ("customer_id,days,delivered_m3|A,10,20", {}),
        ("customer_id,2024-01,2024-02|A,50,70", {"unit": "m3"}),
        ("customer_id,Jan,Feb,2024|A,62,56,118", {"unit": "m3"}),
        ("customer_id,Jan 2024,Jan 2024 (KES),Feb 2024,Feb 2024 (KES)|A,62,6200,58,5800", {"unit": "m3"}),
        ("customer_id,2024-01 (m3),2024-01 ($),2024-02 (m3)|A,62,6200,58", {}),
        ("customer_id,year,Jan,Feb|A,2022,31,28|A,2023,93,84", {"unit": "m3"}),
        ("customer_id,2024-01,2024-02,2024 Q1,2024|A,62,58,120,120", {"unit": "m3"}),
        ("customer_id,2023,2024-01|A,730,62", {"unit": "m3"}),
        ("customer_id,2024 Q1 (m3/month),2024 Q2 (m3/month)|A,60.833333,60.833333", {}),
        ("customer_id,2023 (m3/month),2024 (m3/month)|A,60.833333,60.833333", {}),
        ("kunde,menge,tage|A,5283.441,10", {"customer": "Kunde", "volume": "menge", "days": "tage", "unit": "gal"}),
        (f"{METERED}|A,1,2024-01-01,2024-01-31,31|A,2,2024-01-01,2024-01-31,31", {}),
        (f"{METERED}|A,old,2024-01-01,2024-01-31,50|A,new,2024-02-01,2024-02-29,70", {}),
    ],
)
def test_every_way_of_saying_two_cubic_metres_a_day(daily_m3, table, options):
    assert daily_m3(table, **options) == (pytest.approx(2), "")


@pytest.mark.parametrize(
    ("table", "options", "warning"),
    [
        ("customer_id,month,volume_m3|A,2024-01,62|A,2024-01,62", {}, "repeat another"),
        ("customer_id,month,volume_m3|A,2024-01,31|A,2024-01,31", {"keep_repeats": True}, "overlap"),
        ("customer_id,month,volume_m3|A,2024-01,62|A,2024-01,-62|A,2024-01,62", {}, "negative"),
        ("customer_id,month,volume_m3|A,2024-01,72|A,2024-02,-10", {}, "negative"),
        ("customer_id,days,volume_m3|A,30,90|A,30,-30", {}, "negative"),
        (f"{DATED}|A,2024-01-01,2024-02-29,100|A,2024-02-01,2024-02-29,20", {}, "overlap"),
        (f"{DATED}|A,2024-01-03,2024-01-12,20", {}, "BILLING_END_DAY"),
        ("customer_id,month,volume_m3|A,2024-01,62|A,2024-02,", {}, "rows 3"),
        ("customer_id,days,volume|A,30,60", {}, "BILLING_UNIT"),
        ("customer_id,days,volume_m3|A,30,60|A,30,60|A,10,20", {}, "BILLING_METER"),
        ("customer_id,year,mes,days,volume_m3|A,2024,1,30,50|A,2024,2,30,70", {}, "BILLING_METER"),
        ("customer_id,year,volume_m3|A,2024,50|A,2024,70", {"period_days": 30}, "BILLING_METER"),
        ("customer_id,month,volume_m3|A,2024-01,62|A,2024-02,58|A,2024-05,62", {}, "follow a month without"),
        ("customer_id,days,volume_m3|A,10,20|B,90,9|C,90,9", {}, "less than the usual 90 days"),
    ],
)
def test_what_is_assumed_is_said(daily_m3, table, options, warning):
    rate, warnings = daily_m3(table, **options)
    assert rate == pytest.approx(2)
    assert warning in warnings


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        ("customer_id,volume|A,1", {}, "PERIOD_DAYS"),
        ("who,days,volume|A,30,1", {}, "BILLING_ID"),
        ("customer_id,days,reading_m3|A,30,1", {}, "BILLING_VOLUME"),
        ("customer_id,days,amount|A,30,1", {}, "BILLING_VOLUME"),
        ("customer_id,days,volume|A,30,1", {"start": "begun"}, "no column 'begun'. Set BILLING_START"),
        ("customer_id,days,volume_m3|A,30,1", {"unit": "gal"}, "BILLING_UNIT is gal"),
        ("customer_id,days,volume|A,30,1|B,0,1", {}, "rows 3"),
        ("customer_id,days,volume|A,30,1|B,,1", {}, "rows 3"),
        ("customer_id,days,volume|A,30,", {}, "no billed volume"),
        ("customer_id,month,use,unit|A,2024-01,2,m3/d", {}, "no known unit of volume"),
        (f"{DATED}|A,2024-03-01,2024-01-31,1", {}, "ends before it starts"),
        (f"{DATED}|A,2024-01-01,2024-01-31,1|A,2024-02-01,,1", {}, "rows 3"),
        ("customer_id,month,volume|A,2024-01,1|A,2024-04,1|A,2024-07,1", {}, "PERIOD_DAYS"),
        ("customer_id,2024-01,2024-03|A,1,1", {}, "PERIOD_DAYS"),
        ("customer_id,date,volume|A,2024-01-20,1", {}, "PERIOD_DAYS"),
        ("customer_id,date,volume|A,2024-01-20,1|A,2024-01-21,1", {}, "PERIOD_DAYS"),
        ("customer_id,year,period,volume|A,2024,1,1|A,2024,2,1", {}, "PERIOD_DAYS"),
    ],
)
def test_what_cannot_be_known_is_asked(daily_m3, table, options, message):
    with pytest.raises(InputError, match=message):
        daily_m3(table, **options)


@pytest.mark.parametrize("seed", range(5))
def test_rates_agree_with_counting_days_on_a_calendar(daily_m3, seed):
    random = np.random.default_rng(seed)
    first, length, volume = random.integers(0, 300, 12), random.integers(1, 60, 12), random.integers(1, 99, 12)
    day = pd.date_range("2023-01-01", periods=400).strftime("%Y-%m-%d")
    bills = [f"{'AB'[k % 2]},{day[first[k]]},{day[first[k] + length[k]]},{volume[k]}" for k in range(12)]
    covered = {date for k in range(0, 12, 2) for date in range(first[k], first[k] + length[k])}
    rate, _ = daily_m3("|".join([DATED, *bills]), end_day="excluded")
    assert rate == pytest.approx(volume[::2].sum() / len(covered))


def test_ids_match_loosely_only_where_one_customer_fits():
    customers = as_text(pd.Series([7.0, "012", "12", " Ab ", "0", 10, None], dtype=object))
    billed = pd.Series(["007", "7.0", "۷", "012", "12", "0012", "AB", "00", "100", "1", ""])
    progress = Progress()
    assert list(match_ids(billed, customers, progress)) == [*"777", "012", "12", "0012", "Ab", "0", "100", "1", ""]
    assert "given to none: 0012" in progress.warnings[1]


@pytest.mark.parametrize("seed", range(4))
def test_damaged_bills_give_finite_rates_or_our_own_error(tmp_path, seed):
    random = np.random.default_rng(seed)
    usual = {
        "customer_id": ["A", "A", "B"],
        "volume_m3": ["1", "2", "3"],
        **dict.fromkeys(("start", "date"), ("2024-01-01", "2024-02-01", "2024-01-01")),
        "end": ["2024-01-31", "2024-02-29", "2024-01-31"],
        "days": ["31", "29", "31"],
        "month": ["1", "2", "1"],
        "year": ["2024"] * 3,
        "meter": ["1", "2", "1"],
        "2024-05": ["1", "2", "3"],
    }
    damage = ["", "0", "-5", "1e300", "x", "9999-12-31", "1800-01-01", "2199-12", "2024-13", "Q5", "May", "1403/12"]
    for _ in range(40):
        names = [name for place, name in enumerate(usual) if random.random() < (0.9 if place < 2 else 0.35)]
        table = pd.DataFrame({"note": "n", **{name: usual[name] for name in names}}, index=range(3))
        for _ in range(random.integers(3)):
            table.iloc[random.integers(3), random.integers(table.shape[1])] = str(random.choice(damage))
        table.to_csv(tmp_path / "bills.csv", index=False)
        options = BillingOptions(period_days=30.0 if random.random() < 0.2 else None)
        with suppress(InputError):
            use = mean_use(read_billing(tmp_path / "bills.csv", options), Progress())
            assert np.isfinite(use.demand_lps).all(), table

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support.losses import check_margin, point_frame, table, zone_frame
from support.street import at
from waterloss.core.errors import InputError
from waterloss.core.workflows.apparent_losses import apparent_losses
from waterloss.core.workflows.water_balance import water_balance

TABRIZ = {
    "days": 1, "customers": 748, "billed_m3": 558.49, "household_size": 4.5, "use_per_person_lpd": 250,
    "unregistered": 9, "human_pct": 1, "start_flow_lph": 15, "tested_start_flow_lph": 40.8, "low_flow_hours": 18,
    "low_flow_share_pct": 30, "pressure_factor": 0.917, "broken_meters": 154, "broken_recorded_m3": 112,
}  # fmt: skip
X1 = {
    "zone": "X1", "days": 365, "billed_m3": 5_546_293, "mean_use_m3": 570.9, "zero_accounts": 1488,
    "unregistered": 1373, "human_pct": 2.5, "correction_factor": 1.0006, "illegal": 82,
}  # fmt: skip
MONTHS = pd.period_range("2022-01", periods=24, freq="M")


@pytest.fixture
def survey(tmp_path):
    def run(record, *tests):
        bench = table(tmp_path / "tests.csv", *tests) if tests else None
        counts = table(tmp_path / "survey.csv", record)
        return apparent_losses(survey=counts, meter_tests=bench, report=tmp_path / "report.html").output.iloc[0]

    return run


def test_tabriz(survey):
    tests = ((50, 0.05, -25.37), (125, 0.05, -0.398), (200, 0.9, 3.62))
    found = survey(TABRIZ, *(dict(zip(("flow_lph", "time_share", "error_pct"), test)) for test in tests))
    assert (found.unregistered_m3, found.human_m3, found.broken_m3) == approx((10.125, 5.58, 61.25), abs=0.005)
    assert (found.low_flow_m3, found.registration_pct, found.apparent_m3) == approx((103.3, 3.1, 163.0), abs=0.05)
    # The source multiplies by the error as rounded.
    assert survey({**TABRIZ, "registration_pct": 3.1}).inaccuracy_m3 == approx(-17.31, abs=0.005)
    assert pd.isna(found.illegal_m3) and "Illegal connections" in found.not_assessed


def test_city_x1_and_its_balance(tmp_path):
    result = apparent_losses(survey=table(tmp_path / "survey.csv", X1))
    parts = result.output.iloc[0][
        [f"{name}_m3" for name in ("zero_billed", "unregistered", "human", "inaccuracy", "illegal")]
    ]
    assert list(parts) == approx([849_499, 783_846, 138_657, 3_328, 60_858], abs=0.5)
    assert result.apparent_m3 == approx(1_836_188, abs=0.5)
    volumes = table(
        tmp_path / "v.csv", {"days": 365, "supplied_m3": 10_503_367, "billed_m3": 5_546_293, "unbilled_m3": 90_000}
    )
    balance = water_balance(volumes, apparent=result.output)
    assert balance.real_m3 == approx(3_030_886, abs=0.5)


def test_the_guides_form_of_low_flow(survey):
    record = {"days": 30, "customers": 1000, "low_flow_lph": 10, "low_flow_hours": 5, "low_flow_share_pct": 20}
    found = survey({**record, "pressure_m": 20, "max_pressure_m": 40, "pressure_exponent": 1})
    assert found.low_flow_m3 == approx(10 * 5 * 30 * 1000 * 0.2 * 0.5 / 1000)


def test_public_use_and_resale_are_not_losses(survey):
    found = survey({**X1, "public_use_m3": 500, "resale_m3": 700})
    assert (found.apparent_m3, found.public_use_m3, found.resale_m3) == approx((1_836_188, 500, 700), abs=0.5)


def test_makes_of_meter_weigh_by_their_number(survey):
    makes = (
        {"make": "old", "meters": 300, "correction_factor": 1.08},
        {"make": "new", "meters": 100, "correction_factor": 0.96},
    )
    assert survey({"days": 1, "billed_m3": 1000}, *makes).inaccuracy_m3 == approx(50)


def test_tests_are_judged_by_their_iso_class(survey, tmp_path):
    meter = {"class": "B", "nominal_flow_m3h": 1.5, "error_pct": -3, "time_share": 1}
    survey({"days": 1, "billed_m3": 1000}, *({**meter, "flow_lph": flow} for flow in (29, 30, 119, 120)))
    cells = (tmp_path / "report.html").read_text("utf-8").replace('<td class="number">', "").replace("</td>", "|")
    for line in ("29.0|1|-3.00|–|–|", "30.0|1|-3.00|5|0|", "119.0|1|-3.00|5|0|", "120.0|1|-3.00|2|1|"):
        assert line in cells


def test_parts_that_share_a_mean_use_agree_with_monte_carlo(survey):
    found = survey({**X1, "mean_use_margin_pct": 20, "zero_accounts_margin_pct": 30, "human_margin_pct": 50})
    use, zero, human = (np.random.default_rng(pct).normal(1, pct / 196, 200_000) for pct in (20, 30, 50))
    drawn = 570.9 * use * (1488 * zero + 1373 + 82 * 1.3) + 138_657 * human + 3328
    check_margin("apparent losses by survey", found.apparent_margin_pct, drawn)


@pytest.mark.parametrize(
    ("record", "message"),
    [
        ({"days": 1, "illegal": 4}, "'Illegal connections' needs mean_use_m3"),
        ({"days": 1, "billed_m3": 5}, "gives no part"),
        ({**X1, "human_pct": 250}, "between 0 and 100"),
        ({**X1, "days": None}, "give days"),
    ],
)
def test_a_part_that_cannot_be_worked_out_is_refused(survey, record, message):
    with pytest.raises(InputError, match=message):
        survey(record)


def town(tmp_path, faults=True):
    """Two years of seasonal bills. Gardens in the east take five times what flats in the west do."""
    season = 1 + 0.4 * np.sin(np.arange(24) * np.pi / 6)
    daily = np.repeat([0.4, 2.0], 100)[:, None] * season * np.random.default_rng(5).lognormal(0, 0.12, (200, 24))
    volumes = (daily * MONTHS.days_in_month.to_numpy()).round(1)
    true = volumes.copy()
    if faults:
        volumes[110, 18:], volumes[120, 17:], volumes[150] = 0, 11, 0
        volumes[130, 14:] *= 0.3
        volumes[140] *= 0.2
        volumes[160, 10:12] = 0
    bills = pd.DataFrame(
        {"customer_id": np.repeat([f"C{n}" for n in range(200)], 24), "month": np.tile(MONTHS.astype(str), 200)}
    )
    bills.assign(volume_m3=volumes.ravel()).to_csv(tmp_path / "bills.csv", index=False)
    points = [(at(n % 10 * 10 + 200 * (n // 100), -(n % 100 // 10) * 10), {"customer_id": f"C{n}"}) for n in range(200)]
    return {"billing": tmp_path / "bills.csv", "customers": point_frame(points)}, (true - volumes).sum(axis=1)


def test_the_accounts_worth_a_visit(tmp_path):
    given, missed = town(tmp_path)
    result = apparent_losses(**given, zones=zone_frame("West", "East"))
    assert "C130" in result.report
    accounts = result.accounts.set_index("customer_id")
    assert accounts.reason.to_dict() == {
        "C110": "zero",
        "C120": "stuck",
        "C130": "drop",
        "C140": "low",
        "C150": "never",
    }
    assert accounts.missing_m3.to_dict() == approx({name: missed[int(name[1:])] for name in accounts.index}, rel=0.15)
    assert str(accounts.since["C130"])[:10] == "2023-03-01" and accounts.geometry["C110"] == at(200, -10)
    zones = result.output.set_index("zone")
    assert zones.apparent_m3.to_dict() == approx({"East": accounts.missing_m3["C110"], "West": 0})


@pytest.mark.parametrize("mapped", [True, False])
def test_sound_accounts_are_left_alone(tmp_path, mapped):
    given, _ = town(tmp_path, faults=False)
    given = given if mapped else {"billing": given["billing"], "low_pct": 10}
    result = apparent_losses(**given, report=tmp_path / "r.html")
    assert result.accounts.empty and result.apparent_m3 == 0


def test_too_few_bills_leave_zero_accounts_unassessed(tmp_path):
    given, _ = town(tmp_path)
    found = apparent_losses(**given, lasting_bills=24).output.iloc[0]
    assert pd.isna(found.zero_billed_m3) and "billed zero" in found.not_assessed


def test_meter_tests_under_two_spellings_of_a_zone_all_count(survey):
    tests = ({"zone": "DMA 1", "error_pct": -2}, {"zone": "dma-1", "error_pct": -6})
    assert survey({"zone": "DMA 1", "days": 1, "billed_m3": 1000}, *tests).registration_pct == approx(-4)

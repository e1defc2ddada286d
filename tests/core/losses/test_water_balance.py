import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support.data import ROOT
from support.losses import check_margin, street_model, table, zone_frame
from support.street import street
from waterloss.core.errors import InputError
from waterloss.core.workflows.water_balance import water_balance

MG = 3785.411784
PLAIN = {"zone": "A", "days": 365, "supplied_m3": 1_000_000, "billed_metered_m3": 600_000}
ASSETS = {"mains_km": 100, "connections": 5000, "pressure_m": 50}


@pytest.fixture
def balance(tmp_path):
    def run(*records, **parameters):
        result = water_balance(table(tmp_path / "volumes.csv", *records), **parameters)
        run.result, run.codes = result, [notice.code for notice in result.notices]
        return result.output.iloc[0] if len(records) == 1 else result.output

    return run


def test_city_x1(balance):
    found = balance({
        "days": 365, "supplied_m3": 10_503_367, "billed_m3": 5_546_293, "unbilled_m3": 90_000, "apparent_m3": 1_836_188,
        "mains_km": 188, "connections": 9715, "private_pipe_m": 9715, "pressure_m": 40, "night_flow_m3": 2_613_073,
        "mains_count": 536, "mains_duration_min": 324, "mains_flow_lpm": 74,
        "services_count": 2180, "services_duration_min": 286, "services_flow_lpm": 15.6,
    })  # fmt: skip
    assert (found.nrw_m3, found.real_m3) == approx((4_957_074, 3_030_886), abs=0.5)
    assert (found.real_mains_m3, found.real_services_m3) == approx((1_725_189, 1_305_697), abs=1)
    assert (found.real_l_conn_d, found.ili, found.night_diff_pct) == approx((854.7, 18.2, -13.8), abs=0.05)
    assert found.uarl_l_conn_d == approx(46.93, abs=0.005)
    assert found.ili_band == "D"


def test_the_us_example(balance):
    found = balance({
        "days": 365, "sources_mg": 3480.76, "correction_mg": 137.72, "imported_mg": 783.68, "billed_mg": 3258.20,
        "unbilled_metered_mg": 15.42, "unbilled_unmetered_mg": 183.82, "apparent_mg": 208.22,
        "production_cost_per_mg": 190,
    })  # fmt: skip
    volumes = found[["supplied_m3", "nrw_m3", "losses_m3", "real_m3"]] / MG
    assert list(volumes) == approx([4402.16, 1143.96, 944.72, 736.50], abs=0.005)
    assert found.real_cost == approx(139_935, abs=0.5)


def test_birjand_in_litres_a_second(balance):
    flows = {"supplied_lps": 208.37, "billed_lps": 122.05, "unbilled_lps": 0, "apparent_lps": 16.61, "uarl_lps": 5.81}
    found = balance({"days": 1, **flows})
    assert (found.nrw_pct, found.ili) == approx((41.4, 12.0), abs=0.05)
    assert (found.real_m3 / 86.4, found.ili_band) == (approx(69.71), "D")


def test_defaults_are_used_and_marked(balance):
    found = balance(PLAIN)
    assert (found.unbilled_m3, found.unauthorised_m3, found.data_error_m3) == (12_500, 2_500, 1_500)
    assert found.real_m3 == 383_500
    assert found.defaults == "unbilled_unmetered_m3, unauthorised_m3, meter_error_m3, data_error_m3"
    assert "Unauthorised use (default)" in balance.result.report
    assert pd.isna(found.ili) and pd.isna(found.real_margin_pct)
    zeros = dict.fromkeys(found.defaults.split(", "), 0)
    assert tuple(balance({**PLAIN, **zeros})[["real_m3", "defaults"]]) == (400_000, "")


@pytest.mark.parametrize(
    ("rule", "flushing", "expected"), [("itemised", 900, 1000), ("larger", 900, 12_500), ("larger", 19_900, 20_000)]
)
def test_itemised_unmetered_use(balance, rule, flushing, expected):
    assert (
        balance({**PLAIN, "flushing_m3": flushing, "fire_fighting_m3": 100}, unbilled_rule=rule).unbilled_m3 == expected
    )


def test_each_meter_is_corrected_on_its_own(balance):
    found = balance({
        "days": 30, "source_well_m3": 950, "source_well_under_pct": 5, "source_river_m3": 510,
        "source_river_under_pct": -2, "import_east_m3": 300, "export_west_m3": 90, "export_west_under_pct": 10,
        "storage_increase_m3": 50, "billed_metered_m3": 960, "meter_under_pct": 4,
    })  # fmt: skip
    assert (found.supplied_m3, found.meter_error_m3) == approx((1000 + 500 + 300 - 100 - 50, 40))


def test_us_units_give_the_metric_result(balance):
    metric = balance({**PLAIN, **ASSETS})
    us = balance({
        "Days": 365, "Supplied (af)": 1e6 / 1233.48184, "billed_metered_mg": 6e5 / MG,
        "mains_mi": 100 / 1.609344, "Connections": 5000, "pressure_psi": 50 * 1.422334,
    })  # fmt: skip
    assert (us.real_m3, us.ili) == approx((metric.real_m3, metric.ili), rel=1e-5)
    assert metric.uarl_m3 == approx((1800 + 4000) * 50 * 0.365)


def test_an_intermittent_supply_is_judged_on_its_hours_under_pressure(balance):
    whole, third = (row for _, row in balance({**PLAIN, **ASSETS}, {**PLAIN, **ASSETS, "supply_hours": 8}).iterrows())
    assert (third.ili, third.real_l_conn_d) == approx((3 * whole.ili, 3 * whole.real_l_conn_d))


@pytest.mark.parametrize(("income", "bands"), [("high", "A1 A2 B C D"), ("low-middle", "A1 A1 A2 B C")])
def test_ili_bands(balance, income, bands):
    volumes = {"days": 1, "billed_m3": 0, "unbilled_m3": 0, "apparent_m3": 0, "uarl_m3": 10}
    found = balance(*({"zone": f"Z{m3}", "supplied_m3": m3, **volumes} for m3 in (14, 19, 39, 79, 81)), income=income)
    assert " ".join(found.ili_band) == bands


def test_a_small_zone_gets_no_verdict_on_any_page(balance):
    found = balance({**PLAIN, **ASSETS, "mains_km": 10, "connections": 2700})
    assert found.ili > 8 and (found.ili_band, found.advice) == ("", "") and "Band" not in balance.result.report
    assert balance({**PLAIN, **ASSETS, "mains_km": 10, "connections": 2800}).advice in balance.result.report


def test_zones_rank_by_their_last_periods_losses_per_connection(balance):
    rows = (("A", "2023", 100), ("A", "2024", 900), ("B", "2024", 500))
    found = balance(*({**PLAIN, "zone": zone, "period": period, "connections": count} for zone, period, count in rows))
    assert list(found["rank"].fillna(0)) == [0, 2, 1]


def test_a_zones_meter_errs_alike_in_every_period_and_apart_from_other_zones(balance):
    row = {**PLAIN, "unbilled_m3": 0, "apparent_m3": 0, "supplied_margin_pct": 4}
    balance({**row, "period": "2023"}, {**row, "zone": "a.", "period": "2024"})
    assert "zone-respelt" in balance.codes
    assert (balance.result.real_m3, balance.result.real_margin_pct) == approx((800_000, 10))
    balance(row, {**row, "zone": "B"})
    assert balance.result.real_margin_pct == approx(10 / 2**0.5)


def test_zones_match_across_tables_whatever_their_punctuation(balance):
    found = balance({**PLAIN, "zone": "DMA-1"}, {**PLAIN, "zone": "DMA-2"}, zones=zone_frame("dma 1", "DMA_2"))
    assert found.geometry.notna().all()


def test_impossible_results_are_reported_as_bad_data(balance):
    negative = {**PLAIN, **ASSETS, "billed_metered_m3": 1_100_000, "production_cost_per_m3": 1}
    tight = {**PLAIN, **ASSETS, "zone": "B", "billed_metered_m3": 950_000}
    found = balance(negative, tight)
    assert found.real_m3[0] < 0 and found.caution[0] and not found.ili_band[0]
    assert found.real_cost.isna().all()
    assert {notice.code: notice.values.get("zones") for notice in balance.result.notices}["ili-below-one"] == ["B"]
    assert "real-losses-negative" in balance.codes and not found.advice.any()


def test_reservoir_losses_come_off_before_the_rest_is_divided(balance):
    events = {"overflow_count": 10, "overflow_flow_m3h": 50, "overflow_duration_h": 7, "reservoir_m3": 80_000}
    repairs = {f"{asset}_{what}": 2 for asset in ("trunk", "mains") for what in ("count", "flow_lps", "duration_h")}
    found = balance({**PLAIN, **events, **repairs, "mains_count": 4})
    assert (found.real_overflow_m3, found.real_trunk_m3, found.real_mains_m3) == approx((3500, 100_000, 200_000))


def test_margins_agree_with_monte_carlo(balance):
    given = {
        "supplied_m3": (1e6, 4), "billed_metered_m3": (55e4, 3), "billed_unmetered_m3": (5e4, 30),
        "unbilled_metered_m3": (1e4, 10), "unauthorised_m3": (2e4, 60), "meter_under_pct": (5, 40),
        "mains_km": (100, 5), "connections": (5000, 8), "private_pipe_km": (20, 40), "pressure_m": (50, 15),
        "supply_hours": (18, 10),
    }  # fmt: skip
    record = {name: value for name, (value, _) in given.items()}
    found = balance({"days": 365, **record, **{f"{name}_margin_pct": pct for name, (_, pct) in given.items()}})
    random = np.random.default_rng(1)
    x = pd.DataFrame({name: random.normal(value, value * pct / 196, 200_000) for name, (value, pct) in given.items()})
    read = x.billed_metered_m3 + x.unbilled_metered_m3
    nrw = x.supplied_m3 - x.billed_metered_m3 - x.billed_unmetered_m3
    apparent = x.unauthorised_m3 + read / (1 - x.meter_under_pct / 100) - read + 0.0025 * x.billed_metered_m3
    real = nrw - x.unbilled_metered_m3 - 0.0125 * x.supplied_m3 - apparent
    uarl = (18 * x.mains_km + 0.8 * x.connections + 25 * x.private_pipe_km) * x.pressure_m * 0.365 * x.supply_hours / 24
    drawn = {"nrw": nrw, "apparent": apparent, "real": real, "uarl": uarl, "ili": real / uarl}
    drawn.update(nrw_pct=nrw / x.supplied_m3, real_l_conn_d=real / x.connections / x.supply_hours)
    for name, values in drawn.items():
        check_margin(name, found[f"{name}_margin_pct"], values)
    assert found.weakest_input == "supplied"


@pytest.mark.parametrize(
    ("night_m3", "margin", "verdict"), [(340_000, 10, "agree"), (300_000, 10, "disagree"), (300_000, None, "unknown")]
)
def test_the_verdict_rests_on_the_margin_of_the_difference(balance, night_m3, margin, verdict):
    night = {"night_flow_m3": night_m3, "night_flow_margin_pct": margin}
    assert balance({**PLAIN, "supplied_margin_pct": 3, "meter_error_m3": 0, **night}).agreement == verdict


def test_a_model_fills_only_what_the_table_leaves_empty(balance, tmp_path):
    model = street_model(tmp_path / "street.gpkg", (0.1, 0.1, 0.1), connections=[10, 20, 30, 0, 0])
    records = ({**PLAIN, "zone": "west"}, {**PLAIN, "zone": "East", "connections": 7})
    found = balance(*records, model=model, zones=zone_frame("West", "East"))
    assert list(found.mains_km) == approx([0.2, 0.3]) and list(found.connections) == [30, 7]
    assert list(found.pressure_m) == approx([50, 50], abs=0.01)
    assert found.geometry.notna().all() and "ili-small-zone" in balance.codes


def test_a_models_rota_gives_the_hours_and_the_pressure_while_supplied(balance, tmp_path):
    rota = {"rota": {"zone": [""], "start_h": 6.0, "hours": 8.0}}
    found = balance(PLAIN, model=street_model(tmp_path / "m.gpkg", (0.01, 0.01, 0.01), tables=rota, connections=100))
    assert (found.supply_hours, found.pressure_m) == approx((8, 50), abs=0.01)
    assert found.uarl_m3 == approx((18 * 0.5 + 0.8 * 500) * 50 * 0.365 / 3, rel=1e-3)


@pytest.mark.parametrize("elevation_m", [48.0, 70.0])
def test_a_model_with_next_to_no_pressure_gives_a_balance_but_no_ili(balance, tmp_path, elevation_m):
    high = {"junctions": street().junctions.assign(elevation_m=elevation_m)}
    found = balance(PLAIN, model=street_model(tmp_path / "m.gpkg", (0.01, 0.01, 0.01), tables=high, connections=100))
    assert found.real_m3 == 383_500 and pd.isna(found.ili) and "no-pressure" in balance.codes


def test_the_template_can_be_filled_in(tmp_path):
    blank = ROOT / "examples" / "templates" / "water_balance.csv"
    with pytest.raises(InputError, match="no rows"):
        water_balance(blank)
    filled = table(
        tmp_path / "filled.csv", {**dict.fromkeys(pd.read_csv(blank).columns, 1), **PLAIN, "start": "2024-01-01"}
    )
    result = water_balance(filled)
    assert result.real_m3 == approx(399_994) and result.output.real_m3[0] == 399_994
    assert not [notice for notice in result.notices if "column" in notice.code]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"days": None}, "Row 2: give days"),
        ({"supplied_m3": -5}, "supplied_m3 is -5, but must be 0 or more"),
        ({"supplied_m3": "lots"}, "lots"),
        ({"billed_metered_m3": None}, "write 0 if nothing was billed"),
        ({"pressure": 40}, "Did you mean pressure_m"),
        ({"unauthorized_m2": 40}, "Did you mean unauthorised_m3"),
        ({"supply_hours": 25}, "between 0 and 24"),
        ({"supplied_mg": 5}, "differs from the same figure"),
        ({"billed_m3": 500_000}, "billed is not the sum of its parts"),
        ({"supplied_m3": None, "sources_m3": 9, "source_well_m3": 9}, "not both"),
        ({"mains_count": 3}, "give all of mains_count"),
    ],
)
def test_bad_tables_are_refused_by_row_and_remedy(balance, change, message):
    with pytest.raises(InputError, match=message):
        balance({**PLAIN, **change})


def test_a_negative_period_offsets_its_own_zone_and_no_other(balance):
    exact = {"days": 30, "billed_m3": 1000, "unbilled_m3": 0, "apparent_m3": 0}
    supplied = {("A", "1"): 1500, ("A", "2"): 900, ("B", "1"): 1100, ("B", "2"): 600}
    balance(*({**exact, "zone": zone, "period": period, "supplied_m3": m3} for (zone, period), m3 in supplied.items()))
    assert (balance.result.real_m3, balance.result.shortfall_m3, balance.result.nrw_m3) == approx((400, 300, 100))


def test_an_import_that_differs_from_the_export_is_another_meter(balance):
    exact = {"days": 1, "billed_m3": 100, "unbilled_m3": 0, "apparent_m3": 0}
    sending = {**exact, "zone": "A", "sources_m3": 1000, "exported_m3": 400, "exported_margin_pct": 10}
    balance(sending, {**exact, "zone": "B", "imported_m3": 300, "imported_margin_pct": 10})
    assert balance.result.real_margin_pct == approx(100 * 50 / 700) and "meters-between-zones" not in balance.codes

"""Months, their statuses, and the changes in them."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

import waterloss as wl
from support.data import CASES, shared
from support.studies import FIRSTS, bills, column, customers, readings, squares, village
from waterloss.benchmarks.accuracy.tracking import scores
from waterloss.core.study.trend import find_trend


def codes(run):
    return {notice.code for notice in run.notices}


def test_narok_against_its_truth():
    layers, case = f"{shared('data/narok.gpkg')}|layername=", shared("cases/narok")
    tables = {"billing": case / "bills.csv", "inflow": case / "readings.csv", "meters": case / "meters.csv"}
    run = wl.track_losses(
        zones=f"{layers}dma", zone_field="name", customers=f"{layers}meter", id_field="src_fid", **tables
    )
    truth = pd.read_csv(case / "truth.csv").query("customers >= 50")
    found = scores(run.months, run.changes, truth, pd.read_csv(case / "changes.csv"))
    assert found["within a point"] >= 0.95 * found["months"]
    assert found["dated"] >= 5
    assert found["false"] <= 2
    assert found["marked"] == 2 == (run.changes.kind == "meter").sum()


def test_a_synthetic_town_against_its_truth(made):
    run = wl.track_losses(**made.inputs)
    found = scores(run.months, run.changes, made.months, made.changes)
    assert found["within a point"] >= 0.9 * found["months"]
    assert (found["dated"], found["false"], found["marked"]) == (2, 0, 2)
    assert column(run, "D2", "note").str.contains("M2").sum() == 1
    assert "meter fault" in set(column(run, "D4", "status"))


def test_real_hourly_logs_alone_give_27_months():
    run = wl.track_losses(inflow=shared("data/district_inflows.csv"))
    assert (run.months.month.nunique(), run.months.zone.nunique()) == (27, 10)
    log = pd.read_csv(shared("data/district_inflows.csv"), index_col=0)
    march = log[log.index.str.contains("/03/2023")].mean().to_numpy() * 86.4 * 31
    last = run.months[run.months.month == "2023-03"].set_index("zone").loc[[f"DMA {n}" for n in range(1, 11)]]
    assert last.supplied_m3.to_numpy() == pytest.approx(march, rel=0.01)
    assert (last.night_lps < last.supplied_m3d / 86.4).all()


def test_giswater_s_billing_table_is_read_as_a_layer():
    path = shared("data/giswater.gpkg")
    tables = {"zones": "dma", "customers": "connec", "billing": "ext_rtc_hydrometer_x_data"}
    run = wl.track_losses(**{key: f"{path}|layername={name}" for key, name in tables.items()}, id_field="customer_code")
    assert sorted(set(run.months.month)) == ["2015-05", "2015-06", "2015-07"]
    zones, points, billed, meters = (
        gpd.read_file(path, layer=name) for name in (*tables.values(), "ext_rtc_hydrometer")
    )
    inside = points.customer_code[points.intersects(shapely.union_all(zones.geometry))]
    expected = billed["sum"][billed.hydrometer_id.isin(meters.hydrometer_id[meters.customer_code.isin(inside)])]
    assert run.months.billed_m3.sum() == pytest.approx(expected.sum())


def test_bills_and_readings_of_any_days_are_spread():
    billed, read = (
        pd.date_range(first, periods=14, freq=step) for first, step in (("2023-12-17", "31D"), ("2023-12-29", "29D"))
    )
    run = wl.track_losses(**village(billing=bills(billed), inflow=readings(read)))
    assert column(run, "A", "billed_m3")["2024-02"] == pytest.approx(290)
    assert column(run, "A", "supplied_m3")["2024-02"] == pytest.approx(362.5)
    assert column(run, "B").to_numpy() == pytest.approx(50)
    assert run.changes.empty


def test_the_newest_month_is_provisional_until_its_bills_arrive(tmp_path):
    study, days = tmp_path / "study.gpkg", pd.date_range("2023-12-15", periods=8, freq="31D")
    first = wl.track_losses(**village(6, billing=bills(days[:7])), output=study)
    assert list(column(first, "A", "status")[-2:]) == ["final", "provisional"]
    assert column(first, "A").to_numpy() == pytest.approx(20)
    second = wl.track_losses(study, billing=bills(days[6:]))
    assert set(second.months.status) == {"final"}
    assert "months-settled" in codes(second)


def test_a_missing_month_of_bills_and_a_closed_account_are_no_rise():
    table = bills()
    table = table[(table["from"] != FIRSTS[4]) & ((table.account != "c3") | (table["from"] < FIRSTS[7]))]
    run = wl.track_losses(**village(billing=table, inflow=readings(A=[12.5] * 7 + [11.5] * 5, B=20)))
    assert column(run, "A", "nrw_m3d").to_numpy() == pytest.approx(2.5)
    assert column(run, "A", "status")["2024-05"] == "estimated"
    assert run.changes.empty


def test_estimated_bills_are_pooled_with_the_bill_that_settles_them():
    table = bills().assign(estimated=lambda rows: np.where(rows["from"] == "2024-05-01", "yes", "no"))
    table["volume_m3"] += 15 * (table["from"] == "2024-06-01") - 15 * (table["from"] == "2024-05-01")
    run = wl.track_losses(**village(billing=table))
    assert column(run, "B").to_numpy() == pytest.approx(50)
    assert column(run, "B", "status")["2024-05"] == "estimated"


def test_a_district_that_got_worse_is_shown_as_it_is_now():
    inflow = readings(A=[10 / 0.68] * 10 + [10 / 0.32] * 2, B=20)
    run = wl.track_losses(**village(inflow=inflow), target_pct=20, production_cost=2)
    top = run.league.iloc[0]
    assert (run.worsened, run.worsened_zones, top.zone, top.since) == (1, "A", "A", "2024-11")
    assert (top.nrw_pct, top.recoverable_m3d, top.over_target_m3d) == pytest.approx((68, 21.25, 18.75))
    assert top.recoverable_year == pytest.approx(21.25 * 2 * 365)
    assert top.nrw_12m_pct == pytest.approx(100 - 366000 / (3050 / 0.68 + 610 / 0.32))
    assert run.changes[["month", "kind"]].to_numpy().tolist() == [["2024-11", "rise"]]


def test_a_new_meter_that_reads_higher_is_no_rise():
    inflow = readings(A=[12.5] * 6 + [15] * 6, B=20)
    inflow.loc[6:, "A (m3)"] -= inflow["A (m3)"][6] - 10
    run = wl.track_losses(**village(inflow=inflow))
    assert list(run.changes.kind) == ["meter"]
    assert run.changes.change_m3d[0] == pytest.approx(2.5, rel=0.1)


def test_a_meter_replaced_under_a_new_name_carries_on():
    log = pd.concat([readings(FIRSTS[:7], old=12.5), readings(FIRSTS[6:], new=12.5), readings(other=20)])
    meters = pd.DataFrame({"meter": ["old", "new", "other"], "zone": ["A", "A", "B"]})
    run = wl.track_losses(**village(inflow=log.groupby("date").first(), meters=meters))
    assert column(run, "A").to_numpy() == pytest.approx(20)
    assert set(run.changes.kind) == {"meter"}


def test_repairs_show_what_they_saved():
    repairs = gpd.GeoDataFrame({"date": ["2024-06-15"] * 2}, geometry=shapely.points([50, 150], 50), crs=32637)
    run = wl.track_losses(**village(inflow=readings(A=12.5, B=[20] * 5 + [17] + [14] * 6), repairs=repairs))
    assert run.savings.saved_m3d.tolist() == pytest.approx([0, 6], abs=0.01)
    assert (run.savings.margin_m3d > 0).all()
    assert run.changes[["month", "kind"]].to_numpy().tolist() == [["2024-06", "fall"]]


def test_each_level_adds_its_figures(tmp_path):
    study = tmp_path / "study.gpkg"
    first = wl.track_losses(**village(), output=study)
    pipes = gpd.GeoDataFrame(geometry=shapely.linestrings([[(0, 9), (75, 9)], [(75, 9), (100, 9)]]), crs=32637)
    zones = squares().assign(head=[40, None])
    second = wl.track_losses(study, pipes=pipes, zones=zones, pressure_field="head")
    assert second.pipe_losses.loss_m3d.tolist() == pytest.approx([1.875, 0.625])
    assert column(second, "A", "ili").to_numpy() == pytest.approx(2500 / ((18 * 0.1 + 0.8 * 10) * 40), rel=0.01)
    said = [sum(notice.code == "next-level" for notice in run.notices) for run in (first, second)]
    assert said[1] == said[0] - 2


def test_hourly_logs_add_night_flow_and_the_combined_estimate():
    hours = pd.date_range("2024-01-01", "2024-03-31 23:00", freq="60min")
    use = (
        np.where(hours.hour < 6, 0.2, (24 - 1.2) / 18)
        * 10
        / 86.4
        * np.random.default_rng(0).normal(1, 0.01, len(hours))
    )
    run = wl.track_losses(**village(3, inflow=pd.DataFrame({"A (L/s)": use + 0.1}, hours)))
    row = run.league.set_index("zone").loc["A"]
    assert column(run, "A", "night_lps").to_numpy() == pytest.approx(0.1 + 2 / 86.4, rel=0.01)
    assert (row.estimate, row.real_m3d) == ("combined", pytest.approx(row.best_m3d))
    assert row.best_low_m3d < 8.64 < row.best_high_m3d


def test_a_model_places_meters_and_gives_pressures():
    model = wl.import_inp(CASES / "grid30.inp").output
    zone = gpd.GeoDataFrame(
        {"zone": ["All"]}, geometry=[shapely.box(*model.pipes.total_bounds).buffer(5)], crs=model.crs
    )
    points = gpd.GeoDataFrame(customers(20)[["account"]], geometry=model.junctions.geometry.to_numpy()[:20])
    inflow = readings(**{model.reservoirs["id"].iloc[0]: 40})
    run = wl.track_losses(zones=zone, customers=points, billing=bills(), inflow=inflow, model=model)
    assert column(run, "All").to_numpy() == pytest.approx(50)
    assert run.league.ili.notna().all()
    assert run.pipe_losses.loss_m3d.sum() == pytest.approx(20)
    assert run.pipe_losses.loss_m3d_km.rank().corr(run.pipe_losses.pressure_m.rank()) > 0.99


def test_season_drift_and_noise_alone_give_few_changes():
    random, months, found = np.random.default_rng(0), np.arange(24), 0
    for _ in range(100):
        billed = 100 + 20 * np.sin(2 * np.pi * (months / 12 + random.random()))
        lost = 0.08 * billed + (40 + 0.1 * months) * random.normal(1, 0.04, 24)
        found += len(find_trend(months, lost, billed + lost, billed, np.zeros(24)).steps)
    assert found <= 3


@pytest.mark.parametrize(
    ("wrong", "named"),
    [
        ({"customers": None}, "CUSTOMERS"),
        ({"zones": None}, "ZONES"),
        ({"billing": bills(accounts=[77])}, "ID_FIELD"),
        ({"customers": customers().set_crs(32636, allow_override=True)}, "CRS"),
        ({"billing": bills()[["account", "volume_m3"]], "period_days": 30}, "BILLING_START"),
        ({"billing": None, "inflow": None}, "INFLOW"),
        ({"study": CASES / "format-2.gpkg"}, "not a study"),
        ({"study": CASES / "grid30.inp"}, "cannot be read as a study"),
    ],
)
def test_a_refusal_names_the_remedy(wrong, named):
    with pytest.raises(wl.InputError, match=named):
        wl.track_losses(**village(**wrong))


@pytest.mark.parametrize("left_out", [("zones", "customers", "billing"), ("inflow",)])
def test_half_a_balance_is_reported_too(tmp_path, left_out):
    files = {name: tmp_path / f"study.{ending}" for name, ending in (("pdf", "pdf"), ("workbook", "xlsx"))}
    run = wl.track_losses(**village(**dict.fromkeys(left_out)), **files)
    assert (len(run.months), run.nrw_pct) == (24, None)
    assert "2024-12" in run.report
    assert all(path.stat().st_size for path in files.values())


def test_a_first_reading_is_kept_though_it_gives_no_month(tmp_path):
    run = wl.track_losses(
        **village(billing=None, inflow=readings()[:1]), output=tmp_path / "s.gpkg", report=tmp_path / "r.html"
    )
    assert run.months.empty
    assert len(wl.track_losses(tmp_path / "s.gpkg", inflow=readings()[1:]).months) == 24


@pytest.mark.parametrize(("direction", "weight"), [("forward", 1), ("reverse", -1)])
def test_a_study_keeps_the_way_in_which_the_register_says_a_meter_counts(tmp_path, direction, weight):
    model = wl.import_inp(CASES / "grid30.inp").output
    zone = gpd.GeoDataFrame({"zone": ["All"]}, geometry=[shapely.box(*model.pipes.total_bounds).buffer(5)])
    points = gpd.GeoDataFrame(customers(20)[["account"]], geometry=model.junctions.geometry.to_numpy()[:20])
    inlet = model.pipes["id"][model.pipes.from_node.isin(model.reservoirs["id"])].iloc[0]
    meters = pd.DataFrame({"meter": ["Main"], "element_id": [f"link:{inlet}"], "direction": [direction]})
    given = {"zones": zone, "customers": points, "billing": bills(), "inflow": readings(Main=40), "meters": meters}
    wl.track_losses(**given, model=model, output=tmp_path / "study.gpkg")
    assert list(gpd.read_file(tmp_path / "study.gpkg", layer="instruments").weight) == [weight]

"""The worked values of Yaraghi (2001) and of Iran's water-balance guide, through the algorithms."""

import re

import geopandas as gpd
import numpy as np
import openpyxl
import pandas as pd
import pytest
from qgis.core import QgsProcessingException
from shapely import box

import waterloss as wl
from support import epanet23
from support.data import ROOT
from support.losses import hourly, output, saved, street_model, table
from support.toolbox import memory_layer, rows
from waterloss.core.losses.balance.form import filled_form
from waterloss.core.network.gpkg import write_gpkg

DAY = {"days": 1, "supplied_m3": 1000, "billed_metered_m3": 600, "unbilled_m3": 0, "apparent_m3": 100}
X1 = {"days": 365, "supplied_m3": 10_503_367, "billed_m3": 5_546_293, "unbilled_m3": 90_000, "apparent_m3": 1_836_188}


@pytest.fixture
def balance(toolbox, tmp_path):
    def run(record, **values):
        return output(toolbox, "waterbalance", INPUT=table(tmp_path / "in.csv", record), **values).iloc[0]

    return run


@pytest.fixture
def apparent(toolbox, tmp_path):
    def run(record, *tests, **values):
        values.update({"METER_TESTS": table(tmp_path / "tests.csv", *tests)} if tests else {})
        return output(toolbox, "apparentlosses", SURVEY=table(tmp_path / "survey.csv", record), **values).iloc[0]

    return run


@pytest.fixture
def night(toolbox, tmp_path):
    def run(facts, **values):
        values.update(INFLOW=saved(hourly(3, A=2.0), tmp_path / "log.csv"), ZONE_DATA=table(tmp_path / "z.csv", facts))
        return output(toolbox, "nightflow", **values).iloc[0]

    return run


@pytest.mark.parametrize("meter", ["supplied", "source_well"])
def test_a_meter_factor_that_varies_with_flow(balance, meter):
    bands = {"low": (1.37, 6), "mid": (0.975, 12), "high": (0.639, 6)}
    factors = {
        f"{meter}_{band}_{what}": value for band, own in bands.items() for what, value in zip(("factor", "hours"), own)
    }
    row = {"days": 1, f"{meter}_m3": 827.6, "billed_m3": 558.49}
    # The source cuts the mean, 0.98975, to 0.989.
    assert balance({**row, **factors}).supplied_m3 == pytest.approx(827.6 * 0.98975)
    assert balance({**row, f"{meter}_factor": 0.989}).supplied_m3 == pytest.approx(818.5, abs=0.01)


def test_starting_flow_from_a_sample(apparent):
    sample = [{"meters": n, "start_flow_lph": q} for n, q in zip((222, 4, 324, 17, 34), (30, 35, 45, 55, 65))]
    low = {"start_flow_lph": 15, "low_flow_hours": 18, "low_flow_share_pct": 30, "pressure_factor": 0.917}
    zone = apparent({"days": 1, "customers": 748, **low}, *sample)
    assert zone.tested_start_flow_lph == pytest.approx(40.8, abs=0.01)
    assert zone.low_flow_m3 == pytest.approx(103.3, abs=0.1)


def test_meter_tests_weighted_by_volume(apparent):
    tests = zip((50, 125, 200), (0.05, 0.85, 0.10), (-25.37, -0.398, 3.62))
    tests = [dict(zip(("flow_lph", "volume_share", "error_pct"), test)) for test in tests]
    assert apparent({"days": 1, "billed_m3": 100}, *tests).registration_pct == pytest.approx(-1.2448)


@pytest.mark.parametrize(("name", "least", "transitional"), [("A", 0.08, 0.30), ("B", 0.03, 0.20), ("C", 0.006, 0.015)])
def test_classes_of_large_meters(apparent, tmp_path, name, least, transitional):
    shares = (0.99 * least, least, 0.99 * transitional, transitional)
    meter = {"class": name, "nominal_flow_m3h": 15, "error_pct": -3, "time_share": 0.25}
    apparent(
        {"days": 1, "billed_m3": 100}, *({**meter, "flow_m3h": 15 * s} for s in shares), REPORT=tmp_path / "r.html"
    )
    cells = (tmp_path / "r.html").read_text(encoding="utf-8").split("Tests outside it")[1].split("</table>")[0]
    lines = [re.findall(r"<td[^>]*>(.*?)</td>", line)[-2:] for line in cells.split("<tr")[1:]]
    assert not lines[0][0].isdigit()
    assert lines[1:] == [["5", "0"], ["5", "0"], ["2", "1"]]


def test_leakage_at_another_pressure(night):
    zone = night({"connections": 100, "night_pressure_m": 50, "new_pressure_m": 32, "fixed_area_pct": 40})
    assert zone.new_leakage_m3d / zone.leakage_m3d == pytest.approx(0.4 * 0.8 + 0.6 * 0.512)


@pytest.mark.parametrize("measured", [{"sample_use_l": 1080, "sample_time_h": 3}, {"sample_fall_lps": 0.1}])
def test_measured_night_use(night, measured):
    assert night({"connections": 1000, "sample_customers": 200, **measured}).night_use_lps == pytest.approx(0.5)


@pytest.mark.parametrize(("connections", "verdict"), [(840, "missed"), (850, "met")])
def test_the_target_for_night_flow(night, connections, verdict):
    zone = night({"connections": connections})
    assert (zone.net_night_lph, zone.night_target) == (pytest.approx(7200 / connections - 2.5), verdict)


def test_the_other_targets(balance):
    row = {"days": 1, "supplied_m3": 1000, "billed_m3": 600}
    assert not balance({**row, "unauthorised_m3": 10, "pressure_m": 50}).targets_missed
    assert balance({**row, "unauthorised_m3": 11, "pressure_m": 51}).targets_missed == "unauthorised, pressure"


def test_the_average_pressure_point(toolbox, tmp_path):
    """The mean level is 20 m. Two hydrants are about there, and the one among the houses is chosen."""
    levels, counts = (10, 20, 30, 20.2), (50, 0, 50, 100)
    lines = ["[RESERVOIRS]", "n0 80", "[JUNCTIONS]", *(f"n{at} {z} 1" for at, z in enumerate(levels, 1)), "[PIPES]"]
    lines += [*(f"p{at} n{at - 1} n{at} 500 200 120" for at in range(1, 5)), "[OPTIONS]", "UNITS LPS", "[COORDINATES]"]
    (tmp_path / "m.inp").write_text("\n".join([*lines, *(f"n{at} {500 * at} 0" for at in range(5))]))
    network = wl.read_model(tmp_path / "m.inp")
    hydrants = gpd.GeoDataFrame(
        {
            "id": ["low", "lonely", "dense"],
            "pipe_id": ["p1", "p2", "p4"],
            "elevation_m": [10, 20.1, 20.5],
            "along": 0.98,
        },
        geometry=gpd.points_from_xy([490, 990, 1990], [0] * 3),
    )
    write_gpkg(
        network.with_(junctions=network.junctions.assign(connections=counts), hydrants=hydrants), tmp_path / "m.gpkg"
    )
    log = saved(hourly(3, inflow=2.0), tmp_path / "log.csv")
    zone = output(toolbox, "nightflow", INFLOW=log, MODEL=tmp_path / "m.gpkg").iloc[0]
    assert (zone.mean_ground_m, zone.azp_id) == (pytest.approx(20.1), "dense")
    assert output(toolbox, "nightflow", INFLOW=log, MODEL=tmp_path / "m.inp").azp_id[0] in ("n2", "n4")


def test_repair_times_kept_apart(balance, toolbox, tmp_path):
    mains = {"count": 536, "flow_lpm": 74, "awareness_min": 132, "repair_min": 192, "target_min": 250}
    services = {"count": 2180, "flow_lpm": 15.6, "awareness_min": 132, "repair_min": 154}
    times = {
        f"{asset}_{name}": v for asset, own in (("mains", mains), ("services", services)) for name, v in own.items()
    }
    zone = balance({**X1, **times})
    assert [zone.real_mains_m3, zone.real_services_m3] == pytest.approx([1_725_189, 1_305_697], rel=1e-5)
    assert zone.faster_repair_m3 == pytest.approx(536 * 74 * 74 / 1000)

    values = {
        "MAINS_BURSTS": 536,
        "MAINS_FLOW": 74,
        "MAINS_TARGET": 250 / 60,
        "NIGHT_PRESSURE": 40,
        "MEAN_PRESSURE": 40,
    }
    values.update(MAINS_AWARENESS=132 / 60, MAINS_LOCATION=0, MAINS_REPAIR=192 / 60, METHOD="iwa")
    model = street_model(tmp_path / "m.gpkg")
    zones = rows(
        toolbox.run("componentanalysis", MODEL=model, OUTPUT="memory:", ZONE_TOTALS="memory:", **values)["ZONE_TOTALS"]
    )
    assert zones.mains_m3y.sum() == pytest.approx(536 * 74 * 324 / 1000)
    assert zones.faster_repair_m3y.sum() == pytest.approx(536 * 74 * 74 / 1000)


def test_drop_test_and_trunk_meters(balance):
    drop = {"reservoir_area_m2": 400, "reservoir_fall_mm": 15, "reservoir_test_h": 12}
    trunk = {"trunk_in_m3": 1000, "trunk_out_m3": 950, "trunk_in_margin_pct": 2, "trunk_out_margin_pct": 1}
    zone = balance({**DAY, **drop, **trunk, "mains_leak_m3": 100, "services_leak_m3": 100})
    assert [zone.real_reservoir_m3, zone.real_trunk_m3, zone.real_mains_m3] == pytest.approx([12, 50, 119])
    assert zone.real_trunk_margin_pct == pytest.approx(100 * np.hypot(20, 9.5) / 50)


def test_supply_from_a_pump_agrees_with_epanet(balance, tmp_path):
    text = "[RESERVOIRS]\nlow 0\nhigh 50\n[JUNCTIONS]\nj 0\n[PIPES]\np j high 1 2000 140\n[PUMPS]\nP low j HEAD c\n"
    (tmp_path / "p.inp").write_text(text + "[CURVES]\nc 20 60\n[OPTIONS]\nUNITS LPS")
    pump = {"pump_rated_flow_m3h": 72, "pump_rated_head_m": 60, "pump_head_m": 50, "pump_hours": 10}
    zone = balance({"days": 30, "billed_m3": 100, **pump})
    assert zone.supplied_m3 == pytest.approx(epanet23.solve(tmp_path / "p.inp").flow_lps["P"].iloc[0] * 3.6 * 300, 1e-4)


def test_cost_of_non_revenue_water_by_class(balance):
    volumes = {"supplied": 4402.16, "billed": 3258.20, "unbilled": 199.24, "apparent": 208.22}
    volumes.update(meter_error_homes=134.33, meter_error_trade=29.97)
    prices = {"tariff": 3945, "tariff_homes": 4142, "tariff_trade": 3627, "production_cost": 190}
    row = {**{f"{name}_mg": v for name, v in volumes.items()}, **{f"{name}_per_mg": v for name, v in prices.items()}}
    # The volumes are printed to 0.01 million gallons, and half of that is worth $20.
    assert balance({"days": 365, **row}).nrw_cost == pytest.approx(1_764_317, abs=20)


def test_resale_and_parks(apparent):
    resale = {"resale_accounts": 692, "mean_use_m3": 570.9, "tariff_per_m3": 650, "resale_share_pct": 50}
    zone = apparent({"days": 365, **resale, "park_area_m2": 78_652, "park_watering_lpd": 5})
    assert [zone.resale_cost, zone.public_use_m3] == pytest.approx([128_395_410, 143_540], abs=0.5)
    assert pd.isna(zone.apparent_m3)


def test_buildings_and_house_numbers_without_an_account(toolbox):
    houses = {number: (500_000 + 5 * number, 4_200_000 + 30 * (number % 2)) for number in (1, 2, 3, 4, 5, 7, 41)}
    customers = [(f"POINT({x} {y - 6})", {"road": "Elm", "no": f"{n}a"}) for n, (x, y) in houses.items() if n != 5]
    buildings = [(box(x - 4, y - 4, x + 4, y + 4).wkt, {"n": n}) for n, (x, y) in houses.items()]
    layers = {"CUSTOMERS": memory_layer("Point", customers), "BUILDINGS": memory_layer("Polygon", buildings)}
    result = toolbox.run(
        "apparentlosses", **layers, STREET_FIELD="road", NUMBER_FIELD="no", OUTPUT="memory:", UNLISTED="memory:"
    )
    found = rows(result["UNLISTED"])
    assert list(found.reason) == ["no-account", "number-gap"]
    assert list(found.geometry.x) == pytest.approx([500_025] * 2, abs=0.01)
    assert (found.place[1], rows(result["OUTPUT"]).unlisted[0], result["APPARENT_M3"]) == ("Elm 5", 2, None)


def test_a_grade_sets_the_margin_that_is_not_given(balance):
    graded = {**DAY, "supplied_grade": "b", "apparent_grade": "Estimated"}
    assert balance(graded).real_margin_pct == pytest.approx(np.hypot(50, 50) / 3)
    assert balance({**graded, "supplied_margin_pct": 1}).real_margin_pct == pytest.approx(np.hypot(10, 50) / 3)
    assert balance(DAY, UNGRADED="usual").real_margin_pct == pytest.approx(np.linalg.norm([50, 30, 50]) / 3)


def test_unknown_apparent_losses_widen_the_margin(balance):
    row = {"days": 1, "supplied_m3": 1000, "billed_metered_m3": 600, "billed_margin_pct": 1}
    unknown, none = balance(row), balance({**row, "meter_error_m3": 0})
    assert unknown.real_m3 == none.real_m3
    assert unknown.real_margin_pct * unknown.real_m3 == pytest.approx(100 * np.hypot(6, 150))
    assert unknown.weakest_input == "unknown_apparent"


@pytest.mark.parametrize(
    "wrong",
    [
        {"supplied_grade": "7"},
        {"supplied_low_factor": 1.2},
        {"supplied_factor": 1.2, "supplied_under_pct": 3},
        {"reservoir_area_m2": 10},
        {"trunk_in_m3": 10},
        {"meter_error_homes_m3": 5, "meter_error_total_m3": 5},
        {"mains_target_h": 3},
        {"pump_hours": 5, "pump_rated_flow_lps": 5, "pump_rated_head_m": 30, "pump_head_m": 45},
    ],
    ids=lambda wrong: next(iter(wrong)),
)
def test_a_method_that_was_begun_must_be_finished(balance, wrong):
    with pytest.raises(QgsProcessingException, match="Row 2"):
        balance({**DAY, **wrong})


def test_part_of_a_unit_is_not_taken_for_an_item(balance):
    zone = balance({"days": 1, "source_well_thousand_m3": 9, "billed_metered_thousand_m3": 6})
    assert [zone.supplied_m3, zone.billed_m3] == pytest.approx([9000, 6000])


def filled_in(path, cells):
    book = openpyxl.load_workbook(ROOT / "examples/templates/balance_form.xlsx")
    for line in book.active.iter_rows(min_row=2):
        line[3].value = cells.get(line[0].value)
    book.save(path)
    return path


def test_the_form_is_filled_in_and_read_back(toolbox, tmp_path):
    cells = {"zone": "X1", "days": 365, "1": 188, "3": 9000, "4": 715, "6": 40, "private_pipe": 9.715}
    cells.update(
        {"7": 10_000_000, "8": 3_367, "13": 500_000, "23": 5_000_000, "24": 546_293, "46": 50_000, "47": 40_000}
    )
    cells.update({"55": 60_858, "56": 849_499, "57": 783_846, "58": 138_657, "60": 3_328, "67": 1.5e6, "68": 1.2e6})
    first = output(toolbox, "waterbalance", INPUT=filled_in(tmp_path / "in.xlsx", cells), FORM=tmp_path / "out.xlsx")
    form = pd.read_excel(tmp_path / "out.xlsx", dtype={"row": str}).set_index("row")
    assert [key for key in form.index if key.isdigit()] == [str(number) for number in range(1, 71)]
    assert list(form.result[["20", "21", "22", "40", "51", "62", "63", "69"]]) == pytest.approx(
        [3_367, 10_500_000, 10_503_367, 4_957_074, 90_000, 1_836_188, 3_030_886, 2.7e6]
    )
    assert first.ili[0] == pytest.approx(18.2, abs=0.05)
    assert 2.7e6 < form.result["70"] < 3.1e6
    pd.testing.assert_frame_equal(output(toolbox, "waterbalance", INPUT=tmp_path / "out.xlsx"), first)


def test_any_table_survives_the_form(toolbox, tmp_path):
    north = {"zone": "=North", "start": "2024-01-01", "days": 30, "source_river_mg": 5, "source_river_factor": 1.02}
    north.update(billed_m3=9000, billed_grade="C", meter_error_trade_m3=50, tariff_trade_per_m3=2, tariff_per_m3=1)
    south = {**DAY, "zone": "007", "period": "2023", "supplied_margin_pct": 3, "unauthorised_margin_pct": 9}
    first = output(toolbox, "waterbalance", INPUT=table(tmp_path / "in.csv", north, south), FORM=tmp_path / "form.xlsx")
    pd.testing.assert_frame_equal(output(toolbox, "waterbalance", INPUT=tmp_path / "form.xlsx"), first)


@pytest.mark.parametrize(("cells", "named"), [({"zone": "A"}, "empty"), ({"days": 1, "22": "much"}, "row 28")])
def test_a_bad_form_is_refused(toolbox, tmp_path, cells, named):
    with pytest.raises(QgsProcessingException, match=named):
        output(toolbox, "waterbalance", INPUT=filled_in(tmp_path / "in.xlsx", cells))


def test_the_blank_form_is_up_to_date():
    shipped = pd.read_excel(ROOT / "examples/templates/balance_form.xlsx", dtype=str).fillna("")
    columns = ["row", "item", "unit", "how"]
    assert shipped[columns].to_numpy().tolist() == filled_form(None)[0][columns].to_numpy().tolist()


def test_the_table_of_sections(toolbox, tmp_path):
    model = street_model(tmp_path / "m.gpkg", material="cast_iron", year=1962)
    values = {"MNF": 2, "CONNECTIONS": 100, "NIGHT_PRESSURE": 50, "HOUR_DAY_FACTOR": 0.8, "YEAR": 2001, "END_PCT": 30}
    result = toolbox.run("componentanalysis", MODEL=model, OUTPUT="memory:", WORKBOOK=tmp_path / "s.xlsx", **values)
    sheet = pd.read_excel(tmp_path / "s.xlsx", "Sections")
    assert sheet["First estimate over use (%)"].max() == pytest.approx(26.7, abs=0.05)
    assert set(sheet["Life (years)"]) == {45}
    assert sheet["Corrected loss at night (L/s)"].sum() * 0.8 * 86.4 == pytest.approx(result["BACKGROUND_M3D"])


def test_the_combined_estimate_drives_the_balance_only_when_asked(toolbox, tmp_path):
    row = {"days": 10, "supplied_m3d": 818.5, "billed_m3d": 558.5, "apparent_m3d": 163, "night_flow_m3d": 260}
    row.update(unbilled_m3=0, components_m3d=320, connections=748, mains_km=6, pressure_m=45)
    given = {"INPUT": table(tmp_path / "in.csv", row), "OUTPUT": "memory:", "REPORT": tmp_path / "r.html"}
    plain, combined = toolbox.run("waterbalance", **given), toolbox.run("waterbalance", **given, ESTIMATE="combined")
    assert plain["REAL_M3"] == pytest.approx(970)
    assert 97 < plain["BEST_LOSS_M3D"] == combined["BEST_LOSS_M3D"] == pytest.approx(combined["REAL_M3"] / 10)
    assert combined["BEST_LOW_M3D"] < 260 < combined["BEST_HIGH_M3D"]
    zone = rows(combined["OUTPUT"]).iloc[0]
    assert zone.supplied_m3 == pytest.approx(zone.billed_m3 + zone.apparent_m3 + zone.real_m3)
    assert [zone.balance_m3d, zone.ili, zone.real_margin_pct] == pytest.approx(
        [97, zone.best_ili, 50 * (zone.best_high_m3d - zone.best_low_m3d) / zone.best_m3d]
    )
    assert combined["REAL_MARGIN_PCT"] == pytest.approx(zone.real_margin_pct)


@pytest.mark.parametrize(("name", "shown"), [("ESTIMATE", "combined"), ("UNGRADED", "usual")])
def test_what_the_dialog_starts_on(toolbox, name, shown):
    from qgis.core import QgsApplication, QgsProcessingContext
    from qgis.gui import QgsGui, QgsProcessingGui

    parameter = QgsApplication.processingRegistry().algorithmById("waterloss:waterbalance").parameterDefinition(name)
    wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(parameter, QgsProcessingGui.Standard)
    context = QgsProcessingContext()
    widget = wrapper.createWrappedWidget(context)
    assert widget.currentText() == wrapper.parameterValue() == shown

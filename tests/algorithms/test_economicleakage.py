import pandas as pd
import pytest
from qgis.core import QgsProcessingException

from support.data import ROOT
from support.toolbox import memory_layer, rows

HEAD = "zone,leakage_m3d,background_m3d,reported_m3d,rise_m3d_per_day,mains_km"


@pytest.fixture
def economics(toolbox, tmp_path):
    def run(*lines, **parameters):
        (tmp_path / "zones.csv").write_text("\n".join(lines), encoding="utf-8")
        values = {"ZONE_RESULTS": tmp_path / "zones.csv", "WATER_VALUE": 0.5, "SURVEY_COST": 200, **parameters}
        run.result = toolbox.run("economicleakage", OUTPUT="memory:", **values)
        return rows(run.result["OUTPUT"]).set_index("zone")

    return run


def test_interval_level_and_order(economics):
    table = economics(HEAD, "tight,140,100,20,0.4,20", "leaky,620,100,20,0.4,20")
    # T = √(2 · 4,000 / (0.5 · 0.4)) = 200 days, and the level 100 + 20 + 0.4 · 200 / 2.
    assert list(table.index) == ["leaky", "tight"]
    assert list(table.interval_days) == pytest.approx([200, 200])
    assert list(table.economic_m3d) == pytest.approx([160, 160])
    assert list(table.excess_m3d) == pytest.approx([460, -20])
    assert list(table.payback_days) == pytest.approx([16, 400])
    assert list(table.due_days) == pytest.approx([0, 150])
    assert list(table.assumed) == ["", ""]
    assert economics.result["NEXT_ZONE"] == "leaky"
    assert economics.result["YEARLY_SURVEY_COST"] == pytest.approx(2 * 4000 * 365 / 200)


def test_the_curve_is_lowest_at_the_economic_level(economics, tmp_path):
    table = economics(HEAD, "<i>$a$,620,100,20,0.37,13", CURVES="memory:", REPORT=tmp_path / "report.html")
    curve = rows(economics.result["CURVES"])
    best = curve.loc[curve.yearly_total_cost.idxmin()]
    assert best.leakage_m3d == pytest.approx(table.economic_m3d.iloc[0])
    # At the optimum, surveys cost as much as the water that builds up between them.
    assert best.yearly_survey_cost == pytest.approx((best.leakage_m3d - 120) * 0.5 * 365)
    assert "&lt;i&gt;$a$" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_whatever_is_assumed_or_missing_is_said(economics, toolbox, tmp_path):
    lines = ("guess,500,100,,,10", "negative,-5,,,,10", "no length,300,100,,0.2,", "falling,300,100,,-0.1,10")
    table = economics(HEAD, *lines, YEARS_SINCE_SURVEY=2, REPORT=tmp_path / "report.html")
    assert table.rise_m3d_per_day["guess"] == pytest.approx(400 / 730)
    assert "2 years" in table.assumed["guess"]
    assert table.loc[["negative", "no length"], ["rank", "economic_m3d"]].isna().all().all()
    assert (table.economic_m3d["falling"], table.due_days["falling"]) == (100, 0)
    assert {"rise-assumed", "leakage-unknown", "survey-cost-unknown", "leakage-not-rising"} <= set(toolbox.codes)
    assert economics.result["PRESENT_M3D"] == 800
    assert economics(HEAD, lines[0], RISE=7.3).rise_m3d_per_day["guess"] == pytest.approx(0.2)


def test_zone_losses_keep_their_polygons(economics):
    values = {"zone": "north", "real_m3d": 300.0, "real_m3d_km": 30.0, "uarl_m3d": 40.0, "ili": 7.5, "mains_km": 10.0}
    layer = memory_layer("Polygon", [("POLYGON ((0 0, 9 0, 9 9, 0 0))", values)])
    row = economics(ZONE_RESULTS=layer, UARL_MULTIPLE=2).loc["north"]
    assert (row.present_m3d, row.floor_m3d, row.survey_cost, row.geometry.area) == (300, 80, 2000, 40.5)


def test_a_water_balance_gives_each_zones_last_period(economics, toolbox, tmp_path):
    lines = ["zone,period,days,supplied_m3,billed_metered_m3,mains_km,connections,pressure_m"]
    lines += [f"A,{year},365,{volume},500000,30,3000,40" for year, volume in ((2023, 900000), (2024, 800000))]
    (tmp_path / "balance.csv").write_text("\n".join(lines))
    balance = toolbox.run("waterbalance", INPUT=tmp_path / "balance.csv", OUTPUT="memory:")["OUTPUT"]
    last, row = rows(balance).set_index("period").loc["2024"], economics(ZONE_RESULTS=balance).loc["A"]
    assert (row.present_m3d, row.floor_m3d) == pytest.approx((last.real_m3 / 365, last.uarl_m3 / 365))


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_night_flow_gives_the_rate_of_rise(economics, toolbox, tmp_path, suffix):
    times = pd.date_range("2024-01-01", periods=24 * 200, freq=pd.Timedelta(hours=1))
    flows = 5 + 0.01 * times.day_of_year + abs(times.hour - 3) * (24 - times.hour) / 10 + 0.01 * (times.day % 3)
    pd.DataFrame({"time": times, "A": flows}).to_csv(tmp_path / "log.csv", index=False)
    (tmp_path / "facts.csv").write_text("zone,connections,mains_km,night_pressure_m\nA,1000,12,50")
    given = {"INFLOW": tmp_path / "log.csv", "FLOW_UNIT": "L/s", "ZONE_DATA": tmp_path / "facts.csv"}
    night = rows(toolbox.run("nightflow", OUTPUT="memory:", **given)["OUTPUT"]).iloc[0]
    toolbox.run("nightflow", OUTPUT=tmp_path / f"night.{suffix}", **given)
    # A Shapefile without shapes is only its .dbf.
    row = economics(ZONE_RESULTS=tmp_path / f"night.{suffix}".replace("shp", "dbf")).loc["A"]
    assert (row.present_m3d, row.floor_m3d) == pytest.approx((night.leakage_m3d, night.background_m3d))
    assert row.rise_m3d_per_day == pytest.approx(0.01 * 86.4 * night.hour_day_factor, rel=0.05)


def test_analyselosses_feeds_it(economics, toolbox, tmp_path):
    times = pd.date_range("2024-01-01", periods=48, freq=pd.Timedelta(hours=1))
    pd.DataFrame({"time": times, "inflow": 6 + 4 * (times.hour > 5)}).to_csv(tmp_path / "log.csv", index=False)
    given = {"MODEL": ROOT / "examples/tabriz.inp", "INFLOW": tmp_path / "log.csv", "FLOW_UNIT": "L/s"}
    losses = toolbox.run("analyselosses", OUTPUT=tmp_path / "model.gpkg", ZONE_LOSSES="memory:", **given)
    row = economics(ZONE_RESULTS=losses["ZONE_LOSSES"]).iloc[0]
    assert row.present_m3d == pytest.approx(losses["REAL_LOSS_M3D"])
    assert row.survey_cost == pytest.approx(200 * 6.46, rel=0.01)


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (("zone,mains_km", "A,3"), "gives no leakage"),
        (("zone,leakage_m3d", "A,3"), "cost of a survey is not known"),
        (("zone,leakage_m3d,mains_km", "A,3,1", "A,4,1"), "Row 3: the zone is listed twice"),
        (("zone,leakage,mains_km", "A,3,1"), "Did you mean leakage_m3d"),
    ],
)
def test_a_faulty_table_is_refused(economics, lines, message):
    with pytest.raises(QgsProcessingException, match=message):
        economics(*lines)

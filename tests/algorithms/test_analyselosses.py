"""Leakage that EPANET 2.3 knows must come back from the inflow alone."""

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsApplication, QgsProcessingContext
from qgis.gui import QgsGui, QgsProcessingGui

from support import known_losses as known
from support.data import ROOT, shared
from support.toolbox import memory_layer, open_layer, rows

LAYERS = dict.fromkeys(("PIPE_LOSSES", "ZONE_LOSSES", "HOURLY"), "TEMPORARY_OUTPUT")


@pytest.fixture
def analyse(toolbox, tmp_path):
    def run(model, log, **parameters):
        log.to_csv(tmp_path / "inflow.csv")
        files = {"INFLOW": tmp_path / "inflow.csv", "OUTPUT": tmp_path / "out.gpkg", "REPORT": tmp_path / "report.html"}
        return toolbox.run("analyselosses", **{"MODEL": model, "N1": 0.5, **files, **LAYERS, **parameters})

    return run


def assert_recovered(result, case, total=0.02, each=0.05, but=()):
    found = rows(result["PIPE_LOSSES"]).set_index("id").leak_m3d.astype(float).dropna()
    truth = case.pipe_m3d[found.index]
    assert result["REAL_LOSS_M3D"] == pytest.approx(truth.sum(), rel=total)
    assert found.sum() == pytest.approx(result["REAL_LOSS_M3D"], rel=3e-3)
    np.testing.assert_allclose(found.drop(list(but)), truth.drop(list(but)), rtol=each, atol=5e-4 * truth.sum())


@pytest.mark.parametrize(("area", "expansion", "n1"), [(20, 0, 0.5), (0, 0.3, 1.5), (10, 0.2, 1.18)])
def test_known_leakage_and_pattern_come_back(analyse, toolbox, tmp_path, area, expansion, n1):
    case = known.grid(tmp_path, area, expansion)
    inlet = case.truth.flow_lps.mean().idxmax()
    result = analyse(case.model, case.log({f"link:{inlet}": inlet}) * 3.6, FLOW_UNIT="m3/h", N1=n1)
    assert_recovered(result, case, total=1e-3)
    day = rows(result["HOURLY"])
    np.testing.assert_allclose(day.modelled_lps, day.measured_lps, rtol=5e-3)
    again = toolbox.run("simulate", MODEL=result["OUTPUT"])
    assert again["LEAKAGE_M3"] == pytest.approx(result["REAL_LOSS_M3D"], rel=1e-3)
    assert again["INFLOW_M3"] == pytest.approx(result["SUPPLIED_M3D"], rel=1e-3)


@pytest.mark.parametrize("levels", [True, False])
@pytest.mark.parametrize(("name", "inlets"), [("Net3", ("10", "60")), ("L-TOWN", ("p227", "p235"))])
def test_water_that_fills_tanks_is_not_leakage(analyse, toolbox, name, inlets, levels):
    case = known.leaking(shared(f"data/inp/{name}.inp"), 2.0, 0)
    tanks = {"Net3": ("1", "2", "3"), "L-TOWN": ("T1",)}[name]
    result = analyse(case.model, case.log({f"link:{link}": link for link in inlets}, tanks if levels else ()))
    # These have pressure at one end and next to none at the other, where the two laws part ways.
    assert_recovered(result, case, but=("101", "329") if name == "Net3" else ())
    assert any(code.startswith("tank-storage") for code in toolbox.codes) != levels


def test_tanks_that_the_model_cannot_follow_are_taken_as_level_and_widen_the_margin(analyse, toolbox):
    case = known.leaking(shared("data/inp/Net1.inp"), 10.0, 0)
    log = case.log({"link:9": "9"})
    log[:] = np.roll(log, 9, axis=0)
    result = analyse(case.model, log)
    assert result["SUPPLIED_M3D"] == pytest.approx(log["link:9"].mean() * 86.4)
    assert "tank-storage-assumed" in toolbox.codes
    tank_m3 = np.pi / 4 * (50.5 * 0.3048) ** 2 * 50 * 0.3048
    assert rows(result["ZONE_LOSSES"]).real_margin_pct[0] > 100 * tank_m3 / result["REAL_LOSS_M3D"]


def test_each_district_gets_its_own_leakage(analyse, toolbox, tmp_path):
    case = known.two_districts(tmp_path)
    result = analyse(case.model, case.log(["inlet", "transfer"]).abs())
    assert_recovered(result, case, total=1e-3, each=0.01)
    zones = rows(result["ZONE_LOSSES"]).set_index("zone")
    assert zones.real_m3d["transfer"] == pytest.approx(case.pipe_m3d[["pb1", "pb2"]].sum(), rel=1e-3)
    assert zones.billed_m3d.to_dict() == pytest.approx({"inlet": 7 * 86.4, "transfer": 5 * 86.4})
    assert set(zones.basis) == {"metered"}
    assert rows(result["PIPE_LOSSES"]).set_index("id").basis["trunk"] == "not metered"
    assert {"meter-turned", "not-metered"} <= set(toolbox.codes)
    assert result["COVERED_PCT"] == pytest.approx(100 * 12 / 13)
    assert result["COVERED_MAINS_PCT"] == pytest.approx(100 * 4202 / 4703, abs=0.03)


def zone_layer(*names):
    boxes = ((505, 1800), (1800, 3100))
    shapes = [f"POLYGON(({a} -50, {b} -50, {b} 700, {a} 700, {a} -50))" for a, b in boxes]
    return memory_layer("Polygon", [(shape, {"name": name}) for shape, name in zip(shapes, names)])


def test_columns_may_name_zones(analyse, tmp_path):
    case = known.two_districts(tmp_path)
    log = case.log({"north": "inlet", "SOUTH": "transfer"}).abs()
    log["north"] -= log["SOUTH"]
    result = analyse(case.model, log, ZONES=zone_layer("North", "South"))
    assert_recovered(result, case, total=1e-3, each=0.01)
    assert rows(result["ZONE_LOSSES"]).set_index("zone").geometry["South"].area == pytest.approx(1300 * 750)


def test_zones_inside_one_district_are_called_allocated(analyse, tmp_path):
    case = known.two_districts(tmp_path)
    result = analyse(case.model, case.log(["inlet"]), ZONES=zone_layer("<script>", "=1+1"), CONNECTION_COUNT=900)
    zones = rows(result["ZONE_LOSSES"])
    assert set(zones.basis) == {"allocated"}
    assert zones.real_margin_pct.isna().all() and zones.ili.notna().all() and set(zones.ili_band) == {""}
    assert zones.real_m3d.sum() == pytest.approx(case.pipe_m3d.sum(), rel=1e-3)
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<script>" not in report and "&lt;script&gt;" in report and "not a found leak" in report


def test_the_balance_and_indicators_follow_the_iwa_formulas(analyse, toolbox, tmp_path):
    case = known.two_districts(tmp_path)
    log = case.log({"anything": "trunk"})
    result = analyse(case.model, log, APPARENT_PCT=5, UNBILLED_PCT=1, CONNECTION_COUNT=4000, PRIVATE_PIPE=2)
    (zone,) = rows(result["ZONE_LOSSES"]).itertuples()
    supplied, billed = log["anything"].mean() * 86.4, 13 * 86.4
    assert (zone.supplied_m3d, zone.nrw_m3d) == pytest.approx((supplied, supplied - billed))
    assert zone.real_m3d == pytest.approx(0.99 * supplied - 1.05 * billed)
    assert zone.uarl_m3d == pytest.approx((18 * 4.703 + 0.8 * 4000 + 25 * 8) * zone.pressure_m / 1000)
    assert zone.ili == pytest.approx(zone.real_m3d / zone.uarl_m3d)

    random = np.random.default_rng(0)
    inflow, use, guess = (1 + random.normal(0, pct / 196, 40_000) for pct in (5, 3, 50))
    real = supplied * inflow * (1 - 0.01 * guess) - billed * use * (1 + 0.05 * guess)
    assert zone.real_margin_pct == pytest.approx(196 * real.std() / real.mean(), rel=0.03)

    assert toolbox.run("simulate", MODEL=result["OUTPUT"])["INFLOW_M3"] == pytest.approx(supplied, rel=1e-3)
    again = analyse(result["OUTPUT"], log, APPARENT_PCT=5, UNBILLED_PCT=1, OUTPUT=tmp_path / "again.gpkg")
    assert again["REAL_LOSS_M3D"] == pytest.approx(result["REAL_LOSS_M3D"])
    assert again["ILI"] is None and "no-connections" in toolbox.codes


def test_use_that_reached_no_pipe_is_billed_not_lost(analyse, toolbox, tmp_path):
    case = known.two_districts(tmp_path)
    places = (("POINT(1200 490)", 8.0), ("POINT(2400 590)", 3.0), ("POINT(3000 900)", 2.0))
    customers = memory_layer("Point", [(wkt, {"use": use}) for wkt, use in places])
    model = tmp_path / "customers.gpkg"
    toolbox.run("attachcustomers", MODEL=case.model, CUSTOMERS=customers, VOLUME_FIELD="use", OUTPUT=model)
    log = case.log(["trunk", "transfer"])
    result = analyse(model, log)
    zones = rows(result["ZONE_LOSSES"]).set_index("zone")
    assert zones.real_m3d["transfer"] == pytest.approx(case.pipe_m3d[["pb1", "pb2"]].sum(), rel=1e-3)
    assert zones.connections["transfer"] == 2
    elsewhere = analyse(model, log, COUNT_UNATTACHED=False)
    assert elsewhere["REAL_LOSS_M3D"] - result["REAL_LOSS_M3D"] == pytest.approx(2 * 86.4)


def test_inflow_below_billed_use_is_a_finding_that_hides_no_other_loss(analyse, toolbox, tmp_path):
    case = known.two_districts(tmp_path)
    log = case.log({"North": "inlet", "South": "transfer"}).abs()
    log["North"] = 5.0
    result = analyse(case.model, log, ZONES=zone_layer("North", "South"))
    assert result["REAL_LOSS_M3D"] == pytest.approx(case.pipe_m3d[["pb1", "pb2"]].sum(), rel=1e-3)
    assert result["SHORTFALL_M3D"] == pytest.approx(2 * 86.4)
    north = rows(result["ZONE_LOSSES"]).set_index("zone").loc["North"]
    assert north.basis == "inconsistent" and np.isnan(float(north.real_m3d_km or "nan"))
    assert "inflow-below-billed" in toolbox.codes and "604.8" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert result["SUPPLIED_M3D"] == pytest.approx(log.mean().sum() * 86.4)
    assert result["BILLED_M3D"] == pytest.approx(12 * 86.4)

    alone = analyse(case.model, case.log(["trunk"]) / 10)
    assert alone["REAL_LOSS_M3D"] == 0 and alone["NRW_PCT"] < 0 and "inflow-below-billed" in toolbox.codes


def test_weights_move_leakage_between_pipes_but_keep_the_total(analyse, tmp_path):
    case = known.two_districts(tmp_path)
    truth = case.pipe_m3d
    # At N1 = 0.5 the true weights are area times length.
    weights = {"pa1": 2700, "pa2": 2100, "pa3": 3600, "pb1": 7200, "pb2": 5400}
    sections = [(None, {"pipe_id": pipe, "background_m3d": float(weights.get(pipe, 0))}) for pipe in truth.index]
    assert_recovered(analyse(case.model, case.log(["trunk"]), SECTIONS=memory_layer("None", sections)), case, each=0.01)


def test_a_models_own_emitters_are_part_of_the_loss(analyse, tmp_path):
    case = known.with_day(known.TWO_DISTRICTS + "[EMITTERS]\nb3 0.2\n", tmp_path, {"pb1": (9, 0)})
    result = analyse(case.model, case.log(["trunk"]))
    assert result["REAL_LOSS_M3D"] == pytest.approx(case.truth.volume_m3(case.truth.leak_lps).sum(), rel=1e-3)
    assert rows(result["PIPE_LOSSES"]).leak_m3d.sum() == pytest.approx(case.pipe_m3d.sum(), rel=0.02)


def test_the_map_names_its_unit_and_greys_what_is_unknown(analyse, tmp_path):
    case = known.two_districts(tmp_path)
    result = analyse(case.model, case.log(["inlet"]), PIPE_LOSSES=tmp_path / "pipes.gpkg")
    layer = open_layer(result["PIPE_LOSSES"])
    *classes, unknown = (item.label() for item in layer.renderer().legendSymbolItems())
    assert all("m³/day/km" in label for label in classes) and unknown == "Not known"
    assert layer.attributeAlias(layer.fields().indexOf("leak_m3d")) == "Allocated leakage (m³/day)"


def test_the_map_does_not_paint_near_equal_pipes_as_best_and_worst(analyse):
    log = pd.DataFrame({"in": [5.0]}, pd.DatetimeIndex([known.START], name="time"))
    layer = analyse(ROOT / "examples" / "tabriz.inp", log)["PIPE_LOSSES"]
    assert len(layer.renderer().legendSymbolItems()) == 1


@pytest.mark.parametrize("algorithm", ["analyselosses", "layerstoreport"])
def test_dialogs_start_on_the_best_estimate_and_scripts_on_the_balance(toolbox, algorithm):
    opened = QgsApplication.processingRegistry().createAlgorithmById(f"waterloss:{algorithm}")
    parameter = opened.parameterDefinition("ESTIMATE")
    wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(parameter, QgsProcessingGui.Standard)
    context = QgsProcessingContext()
    widget = wrapper.createWrappedWidget(context)
    assert widget.currentText() == wrapper.parameterValue() == "combined" and parameter.defaultValue() == "balance"

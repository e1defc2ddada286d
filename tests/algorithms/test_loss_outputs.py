"""What the four loss algorithms write: users' names stay text, and maps are styled."""

import pandas as pd
import pytest
from openpyxl import load_workbook
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)

from support.data import ROOT, shared
from support.losses import TEMPORARY, hourly, output, saved, street_model, table, zone_layer
from support.street import at
from support.toolbox import Feedback, memory_layer, open_layer, rows
from waterloss.benchmarks.accuracy import georgia_audits

NAMES = ("<script>alert(1)</script> $\\x$", "=1+1")
VOLUMES = {"days": 30, "supplied_m3": 9000, "billed_m3": 6000, "mains_km": 9, "connections": 500, "pressure_m": 40}


@pytest.fixture
def calls(tmp_path):
    survey = {"days": 30, "billed_m3": 6000, "human_pct": 2}
    return {
        "waterbalance": {"INPUT": table(tmp_path / "v.csv", *({"zone": name, **VOLUMES} for name in NAMES))},
        "apparentlosses": {"SURVEY": table(tmp_path / "s.csv", *({"zone": name, **survey} for name in NAMES))},
        "nightflow": {"INFLOW": saved(hourly(3, **dict.fromkeys(NAMES, 2)), tmp_path / "log.csv")},
        "componentanalysis": {"MODEL": street_model(tmp_path / "street.gpkg")},
    }


@pytest.mark.parametrize("name", ["waterbalance", "apparentlosses", "nightflow", "componentanalysis"])
def test_names_stay_text_and_every_feature_is_drawn(toolbox, calls, tmp_path, name):
    files = {"OUTPUT": tmp_path / "out.gpkg", "REPORT": tmp_path / "report.html"}
    layer = open_layer(toolbox.run(name, **calls[name], ZONES=zone_layer(*NAMES), **files)["OUTPUT"])
    html = files["REPORT"].read_text()
    assert "<script" not in html and "&lt;script&gt;alert(1)&lt;/script&gt;" in html and "=1+1" in html
    assert {feature["zone"] for feature in layer.getFeatures()} == set(NAMES)
    renderer, context = layer.renderer(), QgsRenderContext()
    assert renderer.type() == "RuleRenderer" and all(field.alias() for field in list(layer.fields())[1:])
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        assert feature.hasGeometry() and len(renderer.symbolsForFeature(feature, context)) == 1
    renderer.stopRender(context)


def drawn(layer):
    """Each feature's colour, and each column's heading."""
    renderer, context, colours = layer.renderer(), QgsRenderContext(), []
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        colours.append([symbol.color().name() for symbol in renderer.symbolsForFeature(feature, context)])
    renderer.stopRender(context)
    return colours, [field.alias() for field in layer.fields() if field.name() != "fid"]


@pytest.mark.parametrize("name", ["waterbalance", "apparentlosses", "componentanalysis"])
def test_a_shapefile_is_drawn_and_headed_as_a_geopackage_is(toolbox, provider, calls, tmp_path, name):
    """Each of these maps a field whose name is too long, and has names that begin alike."""
    values = {**{key: str(path) for key, path in calls[name].items()}, "ZONES": zone_layer(*NAMES)}
    expected = drawn(open_layer(toolbox.run(name, **values, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]))
    path, context = str(tmp_path / "out.shp"), QgsProcessingContext()
    wanted = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
    assert provider.algorithm(name).run({**values, "OUTPUT": wanted}, context, Feedback())[1]
    assert drawn(open_layer(path)) == expected
    after_the_run = QgsVectorLayer(path, "", "ogr", QgsVectorLayer.LayerOptions(False))
    context.layerToLoadOnCompletionDetails(path).postProcessor().postProcessLayer(after_the_run, context, Feedback())
    assert drawn(after_the_run) == expected


def test_georgias_audits(toolbox, tmp_path):
    audits = georgia_audits.compared(shared("data/georgia_audits.csv"), toolbox.run, tmp_path)
    complete = audits[audits.ILI.notna()]
    assert len(audits) == 1851 and len(complete) > 1700
    assert (complete.real_agrees & complete.ili_agrees_unrounded).mean() >= 0.95


def test_repairs_and_customers_are_read_from_layers(toolbox, calls, tmp_path):
    repairs = memory_layer("Point", [(at(250, 3).wkt, {"Asset": "Main", "flow_lps": 5.0, "days": 2.0})])
    given = {"BURSTS": repairs, "BURST_YEARS": 1, "UNREPORTED_MAINS_PCT": 0, "MEAN_PRESSURE": 50, "NIGHT_PRESSURE": 50}
    pipes = output(toolbox, "componentanalysis", **calls["componentanalysis"], **given)
    assert list(pipes.bursts_m3d * 365) == pytest.approx([0, 0, 864, 0, 0], abs=1e-9)
    bills = [{"customer_id": "C1", "month": f"2024-0{n + 1}", "volume_m3": 30 * (n < 4)} for n in range(8)]
    customers = memory_layer("Point", [(at(5, 5).wkt, {"customer_id": "C1"})])
    billing = table(tmp_path / "bills.csv", *bills)
    result = toolbox.run("apparentlosses", BILLING=billing, CUSTOMERS=customers, OUTPUT=TEMPORARY, ACCOUNTS=TEMPORARY)
    assert list(rows(result["ACCOUNTS"]).iloc[0][["reason", "geometry"]]) == ["zero", at(5, 5)]


def test_the_three_methods_chain_by_zone(toolbox, tmp_path):
    model = street_model(tmp_path / "street.gpkg", (0.3, 0.3, 0.3), connections=[0, 360, 720, 0, 0])
    shared = {"MODEL": model, "ZONES": zone_layer("West", "East")}
    log = saved(hourly(10, West=2.25, East=1.5), tmp_path / "inflow.csv")
    night = toolbox.run(
        "nightflow", INFLOW=log, OUTPUT=tmp_path / "night.gpkg", NIGHTS=tmp_path / "nights.csv", **shared
    )
    parts = toolbox.run("componentanalysis", NIGHT_FLOW=night["OUTPUT"], ACTIVE_PCT=0, OUTPUT=TEMPORARY, **shared)
    common = {
        "start": "2024-03-01",
        "days": 10,
        "billed_m3": 1000,
        "unbilled_m3": 0,
        "apparent_m3": 0,
        "supplied_margin_pct": 2,
    }
    volumes = table(tmp_path / "v.csv", *({"zone": z, "supplied_m3": 2500, **common} for z in ("West", "East")))
    for nights in (night["OUTPUT"], night["NIGHTS"]):
        result = toolbox.run(
            "waterbalance",
            INPUT=volumes,
            NIGHT_FLOW=nights,
            COMPONENTS=parts["OUTPUT"],
            OUTPUT=TEMPORARY,
            REPORT=tmp_path / "b.html",
        )
        balance = rows(result["OUTPUT"])
        assert list(balance.night_flow_m3d) == pytest.approx([144, 72])
        assert list(balance.components_m3d) == pytest.approx([144, 72], rel=1e-3)
        assert list(balance.agreement) == ["agree", "disagree"]
    assert "The methods agree within their margins" in (tmp_path / "b.html").read_text()


def test_a_workbook_holds_no_formula(toolbox, calls, tmp_path):
    toolbox.run(
        "waterbalance", **calls["waterbalance"], OUTPUT=TEMPORARY, WORKBOOK=tmp_path / "b.xlsx", REPORT_UNIT="ML"
    )
    book = load_workbook(tmp_path / "b.xlsx")
    assert not [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    sheet = pd.read_excel(tmp_path / "b.xlsx", "Balance")
    assert tuple(sheet.Zone) == NAMES and list(sheet["Non-revenue water (ML)"]) == [3, 3]


def test_a_csv_layer_holds_no_formula(toolbox, calls, tmp_path):
    toolbox.run("apparentlosses", **calls["apparentlosses"], OUTPUT=tmp_path / "apparent.csv")
    assert list(pd.read_csv(tmp_path / "apparent.csv").zone) == [NAMES[0], "'=1+1"]
    balance = output(toolbox, "waterbalance", **calls["waterbalance"], APPARENT=tmp_path / "apparent.csv")
    assert list(balance.data_error_m3) == [120, 120]


@pytest.mark.parametrize(
    ("template", "name", "parameter", "records"),
    [
        ("apparent_survey", "apparentlosses", "SURVEY", [{}]),
        ("meter_tests", "apparentlosses", "METER_TESTS", [{"class": "B"}]),
        ("zone_data", "nightflow", "ZONE_DATA", [{}]),
        ("zone_meters", "nightflow", "METERS", [{"meter": name, "direction": "in"} for name in NAMES]),
        ("step_test", "nightflow", "STEP_TEST", [{"flow_lps": 9, "pressure_m": 2}, {"flow_lps": 5}]),
    ],
)
def test_every_column_of_a_template_is_read(toolbox, calls, tmp_path, template, name, parameter, records):
    ones = dict.fromkeys(pd.read_csv(ROOT / "examples" / "templates" / f"{template}.csv").columns, 1)
    filled = table(tmp_path / "filled.csv", *({**ones, "zone": NAMES[1], **record} for record in records))
    assert len(output(toolbox, name, **{**calls[name], parameter: filled}))
    assert "not used" not in toolbox.log

"""What the four loss algorithms write: users' names stay text, and maps are styled."""

import pandas as pd
import pytest
from openpyxl import load_workbook
from qgis.core import QgsRenderContext

from support.data import ROOT
from support.losses import TEMPORARY, hourly, output, saved, street_model, table, zone_layer
from support.toolbox import open_layer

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

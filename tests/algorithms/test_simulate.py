import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException

from support import epanet23
from support.data import CASES, ROOT, shared
from support.toolbox import Feedback, open_layer, rows

TEMPORARY = "TEMPORARY_OUTPUT"
DAY_S = 86400


def test_grid30_gives_its_published_pressures(toolbox, tmp_path):
    published = pd.read_csv(CASES / "grid30_pressures.csv", dtype={"node": str}).set_index("node")
    text = (CASES / "grid30.inp").read_text()
    junctions = [line.split() for line in text[: text.index("[RESERVOIRS]")].splitlines()]
    extra = "".join(f"{row[0]} {float(row[2]) + 25}\n" for row in junctions if row[:1] in (["17"], ["20"]))
    (tmp_path / "leaking.inp").write_text(text.replace("[END]", f"[DEMANDS]\n{extra}[END]"))
    for model, column in ((CASES / "grid30.inp", "no_leak_m"), (tmp_path / "leaking.inp", "leaks_17_20_m")):
        nodes = rows(toolbox.run("simulate", MODEL=model, NODES=TEMPORARY)["NODES"]).set_index("id")
        assert len(published) == 30
        assert (nodes.pressure_m[published.index] - published[column]).abs().max() < 0.01


@pytest.mark.parametrize("name", ["Net3", "CTOWN", "L-TOWN", "Net6"])
def test_a_day_of_leakage_matches_epanet_23_and_conserves_water(toolbox, tmp_path, name):
    model = epanet23.with_leakage(shared(f"data/inp/{name}.inp"), tmp_path / "leaking.inp")
    result = toolbox.run("simulate", MODEL=model, DURATION=24)
    theirs = epanet23.solve(model, DAY_S)
    assert result["LEAKAGE_M3"] == pytest.approx(theirs.volume_m3(theirs.leak_lps).sum(), rel=0.005)
    used = result["DEMAND_M3"] + result["LEAKAGE_M3"] + result["STORAGE_CHANGE_M3"]
    assert result["INFLOW_M3"] == pytest.approx(used, rel=0.001)


def test_a_rota_and_storage_deliver_the_day_s_use_in_the_hours_of_supply(toolbox, tmp_path):
    (tmp_path / "rota.csv").write_text("start,end\n06:00,14:00\n")
    model = {"MODEL": ROOT / "examples/tabriz.inp", "DURATION": 24, "LEAK_COEFF": 1e-3}
    always, hours = toolbox.run("simulate", **model), toolbox.run("simulate", SUPPLY_HOURS=8, **model)
    assert hours["DEMAND_M3"] == pytest.approx(always["DEMAND_M3"], rel=1e-3)
    assert 0.25 < hours["LEAKAGE_M3"] / always["LEAKAGE_M3"] < 1 / 3
    stored = toolbox.run("simulate", ROTA=tmp_path / "rota.csv", DEMAND_MODEL="storage", NODES=TEMPORARY, **model)
    assert stored["DEMAND_M3"] == pytest.approx(always["DEMAND_M3"], rel=2e-3) and stored["DEFICIT_M3"] == 0
    assert "intermittent-supply" in toolbox.codes
    junctions = rows(stored["NODES"]).query("type == 'junction'")
    assert sorted(set(junctions.time_h[junctions.pressure_m.notna()])) == list(range(6, 14))
    assert junctions.demand_lps[junctions.time_h == 13].sum() < 0.5 * junctions.demand_lps[junctions.time_h == 6].sum()
    dry = toolbox.run("simulate", ROTA=tmp_path / "rota.csv", NODES=TEMPORARY, **{**model, "DURATION": 0})
    assert dry["LEAKAGE_M3"] == 0


def test_results_are_styled_and_play_in_time(toolbox, tmp_path):
    result = toolbox.run(
        "simulate", MODEL=CASES / "grid30.inp", DURATION=2.5, LEAK_COEFF=0.01, N1=1.0,
        NODES=tmp_path / "nodes.gpkg", LINKS=TEMPORARY,
    )  # fmt: skip
    nodes, links = rows(result["NODES"]), rows(result["LINKS"])
    assert sorted(set(nodes.time_h)) == [0, 1, 2, 2.5]
    by_time = nodes.groupby("time").leak_lps.sum()
    assert by_time.to_numpy() == pytest.approx(links.groupby("time").leak_lps.sum().to_numpy())
    assert result["LEAKAGE_M3"] == pytest.approx(by_time.iloc[0] * 2.5 * 3.6, rel=1e-3)
    for output, unit, field in (("NODES", "m", "pressure_m"), ("LINKS", "L/s", "flow_lps")):
        layer = open_layer(result[output])
        if output == "NODES":
            # QGIS switches time off in any file that it opens, until its style is loaded once more.
            layer.loadDefaultStyle()
        assert layer.temporalProperties().isActive()
        assert all(unit in item.label() for item in layer.renderer().legendSymbolItems())
        assert layer.attributeAlias(layer.fields().indexOf(field)).endswith(f"({unit})")
    assert result["LINKS"].renderer().rootRule().children()[0].symbol().symbolLayer(1).layerType() == "MarkerLine"


def test_demand_model_is_the_users_choice(toolbox):
    short = {"MODEL": CASES / "grid30.inp", "DURATION": 1, "REQUIRED_PRESSURE": 60, "NODES": TEMPORARY}
    assert toolbox.run("simulate", DEMAND_MODEL="dda", **short)["DEFICIT_M3"] == 0
    nodes = rows(toolbox.run("simulate", DEMAND_MODEL="pda", **short)["NODES"]).query("type == 'junction'")
    asked = nodes.demand_lps + nodes.deficit_lps
    assert nodes.deficit_lps.sum() > 1
    assert nodes.demand_lps.to_numpy() == pytest.approx(asked * np.sqrt(nodes.pressure_m.clip(0, 60) / 60), abs=0.02)
    assert "demand-not-delivered" in toolbox.codes


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[JUNCTIONS]\na 0 1\nb 0 1\n[PIPES]\np a b 10 100 100\n", "not fed"),
        ("[JUNCTIONS]\na 0 1\n[RESERVOIRS]\nr 9\n[PIPES]\np r a 10 100 100 0 Closed\n", "not fed"),
        ("name,flow\n1,2\n", "neither a model GeoPackage nor"),
        (None, "Cannot read"),
    ],
)
def test_bad_models_give_a_message_and_no_output(toolbox, tmp_path, text, message):
    if text:
        (tmp_path / "model.inp").write_text(text)
    with pytest.raises(QgsProcessingException, match=message):
        toolbox.run("simulate", MODEL=tmp_path / "model.inp", NODES=tmp_path / "nodes.gpkg")
    assert not (tmp_path / "nodes.gpkg").exists()


def test_too_many_rows_are_refused_with_a_coarser_step(toolbox):
    with pytest.raises(QgsProcessingException, match=r"\(REPORT_STEP\) to 60 minutes"):
        toolbox.run("simulate", MODEL=CASES / "grid30.inp", DURATION=20_000, REPORT_STEP=1, NODES=TEMPORARY)


@pytest.mark.parametrize("at_percent", [30, 93])
def test_cancelling_leaves_no_output(toolbox, tmp_path, at_percent):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > at_percent and feedback.cancel())
    outputs = {"NODES": tmp_path / "nodes.gpkg", "LINKS": tmp_path / "links.shp"}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        toolbox.run("simulate", feedback, MODEL=CASES / "grid30.inp", DURATION=24, **outputs)
    assert list(tmp_path.iterdir()) == []


def test_narok_runs_with_its_tanks_and_conserves_water(toolbox, tmp_path):
    path = shared("data/narok.gpkg")
    layers = {"PIPES": "pipeline", "TANKS": "tank", "VALVES": "valve"}
    built = toolbox.run(
        "buildmodel", SOURCES=shared("cases/narok/sources.geojson"), HEAD_FIELD="head", DIAMETER_FIELD="pipesize",
        DEM=shared("cases/narok/dem.tif"), OUTPUT=tmp_path / "built.gpkg",
        **{name: f"{path}|layername={layer}" for name, layer in layers.items()},
    )  # fmt: skip
    model = toolbox.run(
        "attachcustomers", MODEL=built["OUTPUT"], CUSTOMERS=f"{path}|layername=meter", ID_FIELD="src_fid",
        BILLING=shared("cases/narok/bills.csv"), OUTPUT=tmp_path / "model.gpkg",
    )["OUTPUT"]  # fmt: skip
    for hours in (24, 8):
        result = toolbox.run("simulate", MODEL=model, SUPPLY_HOURS=hours, LEAK_COEFF=5e-4)
        used = result["DEMAND_M3"] + result["LEAKAGE_M3"] + result["STORAGE_CHANGE_M3"]
        assert result["INFLOW_M3"] == pytest.approx(used, rel=1e-3)
        assert result["UNSOLVED_LENGTH_M"] == 0 and result["DEMAND_M3"] > 2 * result["DEFICIT_M3"]

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.data import CASES, ROOT, shared
from support.street import at, street
from support.toolbox import Feedback, memory_layer, open_layer, rows
from waterloss.core.network.gpkg import write_gpkg
from waterloss.core.network.model import Network

TEMPORARY = "TEMPORARY_OUTPUT"
GRID, TABRIZ = CASES / "grid30.inp", ROOT / "examples" / "tabriz.inp"


def run(toolbox, **parameters):
    return toolbox.run("placeloggers", **{"OUTPUT": TEMPORARY, "NIGHT_TEST": "never", **parameters})


@pytest.fixture
def lane(tmp_path):
    write_gpkg(street(), tmp_path / "street.gpkg")
    return tmp_path / "street.gpkg"


def test_each_arm_of_a_star_gets_a_logger_in_its_far_half(toolbox, tmp_path):
    arms, places = "ABC", range(1, 7)
    pipes = [
        {"id": f"p{arm}{n}", "from_node": f"{arm}{n - 1}" if n > 1 else "r", "to_node": f"{arm}{n}"}
        for arm in arms
        for n in places
    ]
    network = Network.of(
        reservoirs=[{"id": "r", "head_m": 50}],
        junctions=[{"id": pipe["to_node"], "elevation_m": 0} for pipe in pipes],
        pipes=[dict(pipe, length_m=200, diameter_mm=80, roughness=120) for pipe in pipes],
        demands=[{"junction_id": pipe["to_node"], "demand_lps": 0.2} for pipe in pipes],
    )
    write_gpkg(network, tmp_path / "star.gpkg")
    loggers = rows(run(toolbox, MODEL=tmp_path / "star.gpkg", COUNT=3, LEAK_FLOW=2)["OUTPUT"])
    assert sorted(loggers["id"].str[0]) == list(arms)
    assert (loggers["id"].str[1].astype(int) > 3).all()
    assert loggers.covered_pct.tolist() == pytest.approx([100 / 3, 200 / 3, 100])


def test_what_each_logger_buys_agrees_with_leaksensitivity(toolbox):
    model = shared("data/inp/L-TOWN.inp")
    result = run(toolbox, MODEL=model, COUNT=4, FULL_SOLVES=60, COVERAGE=TEMPORARY)
    loggers = rows(result["OUTPUT"])
    assert loggers.order.tolist() == [1, 2, 3, 4]
    assert loggers["id"].is_unique
    assert (np.diff(loggers.search_m) < 0).all()
    assert loggers.gain_m.sum() == pytest.approx(result["COVERED_M"])
    assert rows(result["COVERAGE"]).query("by_day").length_m.sum() == pytest.approx(result["COVERED_M"])
    other = toolbox.run(
        "leaksensitivity", MODEL=model, LOGGERS=",".join(loggers["id"]), FULL_SOLVES=60, OUTPUT=TEMPORARY
    )
    assert result["COVERED_PCT"] == pytest.approx(other["COVERED_PCT"], abs=3)


def test_placed_loggers_beat_random_ones(toolbox):
    settings = {"MODEL": TABRIZ, "LEAK_FLOW": 2, "FULL_SOLVES": 24}
    placed = run(toolbox, COUNT=4, **settings)
    picks = (np.random.default_rng(seed).choice(np.arange(2, 330), 4, replace=False) for seed in range(5))
    others = [run(toolbox, COUNT=0, LOGGERS=",".join(map(str, ids)), **settings)["SEARCH_M"] for ids in picks]
    assert placed["SEARCH_M"] < min(others)


def test_existing_instruments_are_kept_and_not_doubled(toolbox):
    loggers = rows(run(toolbox, MODEL=GRID, COUNT=28, LOGGERS="3,26,link:P1")["OUTPUT"])
    assert loggers["id"][:3].tolist() == ["3", "26", "link:P1"]
    assert loggers.order.tolist() == [0, 0, 0, *range(1, 29)]
    assert loggers["id"].is_unique
    assert loggers.geometry.notna().all()


def test_only_candidates_with_water_are_chosen(toolbox, lane):
    spots = [(105, 30), (101, 2), (200, -195)]
    hydrants = memory_layer("Point", [(at(*xy).wkt, {"n": 1}) for xy in spots])
    loggers = rows(run(toolbox, MODEL=lane, COUNT=2, CANDIDATES=hydrants)["OUTPUT"])
    assert loggers[["id", "feature_id"]].to_numpy().tolist() == [["a", 2]]
    assert {"candidates-dry", "too-few-candidates"} <= set(toolbox.codes)


def test_the_names_of_the_toolbox_alone_give_styled_layers_and_a_report(toolbox, tmp_path):
    files = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "VALVE_PLAN", "COVERAGE")}
    toolbox.run("placeloggers", MODEL=TABRIZ, COUNT=2, REPORT=tmp_path / "plan.html", **files)
    for layer in map(open_layer, files.values()):
        assert layer.renderer().type() == "categorizedSymbol"
    assert "Step 1: ok" in (tmp_path / "plan.html").read_text(encoding="utf-8")


def test_nothing_to_do_is_an_error(toolbox):
    with pytest.raises(QgsProcessingException, match="nothing to place or judge"):
        run(toolbox, MODEL=GRID, COUNT=0)


def test_cancelling_writes_nothing(toolbox, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 60 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        toolbox.run("placeloggers", feedback, MODEL=TABRIZ, COUNT=2, OUTPUT=tmp_path / "loggers.gpkg")
    assert not list(tmp_path.iterdir())

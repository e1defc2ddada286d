import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException

from support.data import CASES, ROOT, shared
from support.street import at, street
from support.toolbox import memory_layer, open_layer, rows
from waterloss.benchmarks.accuracy import sensitivities as reference
from waterloss.core.network.gpkg import write_gpkg
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress

TEMPORARY = "TEMPORARY_OUTPUT"
GRID, TABRIZ = CASES / "grid30.inp", ROOT / "examples" / "tabriz.inp"


def run(toolbox, **parameters):
    return toolbox.run("leaksensitivity", **{"OUTPUT": TEMPORARY, **parameters})


def matrix(toolbox, tmp_path, **parameters):
    result = run(toolbox, MATRIX=tmp_path / "matrix.csv", FULL_SOLVES=1, **parameters)
    return pd.read_csv(result["MATRIX"], dtype={"node": str}).set_index("node")


@pytest.fixture
def lane(tmp_path):
    write_gpkg(street(), tmp_path / "street.gpkg")
    return tmp_path / "street.gpkg"


@pytest.mark.parametrize("name", reference.NETWORKS)
def test_the_matrix_matches_central_differences(toolbox, tmp_path, name):
    path, hour, step_lps = reference.NETWORKS[name]
    path = {"grid30": GRID, "Tabriz": TABRIZ}.get(name) or shared(f"data/inp/{path.name}")
    ids = read_model(path, Progress()).junctions["id"]
    loggers = list(ids[:: len(ids) // 8])
    ours = matrix(toolbox, tmp_path, MODEL=path, LOGGERS=", ".join(loggers), HOUR=hour)
    assert list(ours.columns) == loggers
    assert list(ours.index) == list(ids)
    assert max(reference.errors_pct(ours[:: 1 + len(ids) // 100], path, hour, step_lps)) < 2


def test_an_inlet_meter_reads_every_leak_whole(toolbox, tmp_path):
    ours = matrix(toolbox, tmp_path, MODEL=TABRIZ, LOGGERS="13,link:350")
    assert ours["link:350"].to_numpy() == pytest.approx(1, abs=1e-4)
    assert ours["13"]["52"] * 0.45 == pytest.approx(-0.002, abs=0.0005)


def test_the_smallest_leak_moves_a_logger_by_its_accuracy(toolbox):
    pipes = rows(run(toolbox, MODEL=TABRIZ, LOGGERS="13,117", ACCURACY=0.1)["OUTPUT"]).set_index("id")
    model = read_model(TABRIZ, Progress()).pipes.set_index("id")
    short = model[(model.length_m < 8) & (pipes.min_leak_lps < 5)]
    assert len(short) > 20
    with reference.paused(TABRIZ, 0) as engine:
        before_m = engine.pressures_m(["13", "117"])
        for name, pipe in short[::5].iterrows():
            ends = [
                engine.pressures_m(["13", "117"], end, pipes.min_leak_lps[name])
                for end in pipe[["from_node", "to_node"]]
            ]
            assert (before_m - np.mean(ends, axis=0)).max() == pytest.approx(0.1, rel=0.05)


def test_a_sample_of_full_solves_stands_for_the_rest(toolbox):
    every, few = (rows(run(toolbox, MODEL=TABRIZ, LOGGERS="13,117", FULL_SOLVES=n)["OUTPUT"]) for n in (400, 24))
    assert "estimated" in toolbox.log
    assert (few.min_leak_lps / every.min_leak_lps - 1).abs().quantile(0.9) < 0.1


def test_the_leak_index_is_the_published_one(toolbox):
    result = run(toolbox, MODEL=GRID, LOGGERS="1", LEAK_NODES="17, 20", LEAK_FLOW=25, LEAK_INDEX=TEMPORARY)
    index = rows(result["LEAK_INDEX"]).set_index("id").leak_index
    assert index[["1", "2", "17", "30"]].to_numpy() == pytest.approx([57.5, 68.2, 100, 95.3], abs=0.15)


def test_a_logger_behind_a_reducing_valve_is_blind_to_leaks_before_it(toolbox, tmp_path):
    network = street(demands={"junction_id": ["c"], "demand_lps": 1.0})
    valve = network.pipes[1:2].assign(type="PRV", setting=20.0, status="active")[
        ["id", "from_node", "to_node", "diameter_mm", "type", "setting", "status", "geometry"]
    ]
    pipes = network.pipes.drop(index=1).assign(diameter_mm=[300, 100, 100, 100])
    write_gpkg(network.with_(pipes=pipes, valves=valve), tmp_path / "valve.gpkg")
    result = run(toolbox, MODEL=tmp_path / "valve.gpkg", LOGGERS="c", LEAK_FLOW=5)
    pipes = rows(result["OUTPUT"]).set_index("id")
    assert pipes.status[["P1", "P3", "P5"]].tolist() == ["blind", "seen", "dry"]
    assert result["BLIND_M"] >= 100
    assert pd.isna(pipes.min_leak_lps["P1"])


def test_a_control_tripped_by_one_trial_does_not_touch_the_next(toolbox, tmp_path):
    network = street(demands={"junction_id": ["c"], "demand_lps": 1.0})
    bypass = network.pipes[1:2].assign(id="bypass", status="closed", diameter_mm=300.0)
    pipes = network.pipes.assign(diameter_mm=[300, 100, 40, 100, 100])
    plain = network.with_(pipes=pd.concat([pipes, bypass]), junctions=network.junctions[::-1])
    # Only a leak at c, which is tried first, lowers c so far.
    tripping = plain.with_(
        controls={"link_id": ["bypass"], "status": "open", "trigger": "below", "node_id": "c", "level_m": 40.0}
    )
    found = []
    for name, model in (("plain", plain), ("tripping", tripping)):
        write_gpkg(model, tmp_path / f"{name}.gpkg")
        found.append(rows(run(toolbox, MODEL=tmp_path / f"{name}.gpkg", LOGGERS="b")["OUTPUT"]).min_leak_lps[1])
    assert found[1] == pytest.approx(found[0], rel=0.02)


def test_points_go_to_the_nearest_junction_and_strays_are_named(toolbox, tmp_path, lane):
    points = memory_layer("Point", [(at(295, 8).wkt, {"n": 1}), (at(5000, 0).wkt, {"n": 2})])
    assert list(matrix(toolbox, tmp_path, MODEL=lane, LOGGER_LAYER=points).columns) == ["c"]
    assert "points-out-of-reach" in toolbox.codes


def test_the_map_is_styled_with_units(toolbox, tmp_path):
    layer = open_layer(run(toolbox, MODEL=GRID, LOGGERS="3 26", OUTPUT=tmp_path / "sight.gpkg")["OUTPUT"])
    assert "L/s" in layer.renderer().rootRule().children()[0].label()


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({}, "Say where the loggers are"),
        ({"LOGGERS": "c, nowhere"}, "no node or link named nowhere"),
        ({"LOGGERS": "c", "LEAK_NODES": "P1"}, "P1 are not junctions"),
        ({"LOGGERS": "c", "LEAK_NODES": "c", "LEAK_FLOW": 500}, "cannot bring 500 L/s to c"),
    ],
)
def test_bad_input_is_named(toolbox, lane, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(toolbox, MODEL=lane, **parameters)


def test_a_logger_without_water_gives_empty_cells(toolbox, tmp_path, lane):
    ours = matrix(toolbox, tmp_path, MODEL=lane, LOGGERS="c,e")
    assert ours.e.isna().all()
    assert ours.c.isna().tolist() == [False, False, False, True, True]
    assert "loggers-dry" in toolbox.codes


def test_a_source_level_alone_sees_nothing(toolbox, lane):
    assert run(toolbox, MODEL=lane, LOGGERS="r")["COVERED_M"] == 0
    assert "level-detects-nothing" in toolbox.codes

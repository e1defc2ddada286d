"""Shut-offs, segments, step tests and districts through QGIS."""

import numpy as np
import pytest

import waterloss as wl
from support.toolbox import rows
from support.valved import night_log, town
from waterloss.core.network.gpkg import write_gpkg


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("valves") / "town.gpkg"
    write_gpkg(town(2), path)
    return path


def temporary(*names):
    return dict.fromkeys(names, "TEMPORARY_OUTPUT")


def test_a_click_gives_the_valves_and_the_dry(toolbox, model, tmp_path):
    layers = temporary("OUTPUT", "VALVES", "OTHER_VALVES", "CUSTOMERS", "LOW_PRESSURE", "HYDRANTS")
    found = toolbox.run("shutoff", MODEL=model, POINT="403,450", REPORT=tmp_path / "sheet.html", **layers)
    own = wl.shut_off(model, point=(403, 450))
    assert list(rows(found["VALVES"])["id"]) == list(own.valves["id"])
    assert len(rows(found["CUSTOMERS"])) == found["DRY_CUSTOMERS"] > 0
    assert rows(found["OUTPUT"]).length.sum() == pytest.approx(found["DRY_LENGTH_M"])


def test_segments_cover_the_mains(toolbox, model):
    found = toolbox.run("valvesegments", MODEL=model, **temporary("OUTPUT", "PIPES"))
    segments = rows(found["OUTPUT"])
    assert segments.length.sum() == pytest.approx(town(2).pipes.length_m.sum())
    assert segments.customers[0] == found["WORST_CUSTOMERS"] == len(town(2).customers)


def test_a_step_test_is_planned_and_then_read(toolbox, model, tmp_path):
    given = {"MODEL": model, "ZONE": "A", "STEPS": 4, **temporary("OUTPUT", "VALVES", "PIPES")}
    valves = rows(toolbox.run("steptest", **given, REPORT=tmp_path / "sheet.html")["VALVES"])
    leaks_lps = np.where(np.arange(81) == 70, 1.0, 0.0)
    night_log(town(2), valves, leaks_lps, np.random.default_rng(0)).to_csv(tmp_path / "night.csv", index=False)
    found = toolbox.run("steptest", **given, INFLOW=tmp_path / "night.csv", REPORT=tmp_path / "result.html")
    steps = rows(found["OUTPUT"])
    assert found["WORST_STEP"] == steps.step[steps.distance(town(2).junctions.geometry[70]).idxmin()]


def test_districts_are_written_into_a_new_model(toolbox, model, tmp_path):
    files = {"OUTPUT": tmp_path / "districts.gpkg", "REPORT": tmp_path / "design.html"}
    layers = temporary("BOUNDARIES", "DISTRICTS", "POINTS")
    found = toolbox.run("designdistricts", MODEL=model, COUNT=3, MIN_PRESSURE=20, **files, **layers)
    designed, boundaries = wl.read_model(found["OUTPUT"]), rows(found["BOUNDARIES"])
    assert set(designed.customers.zone) == set(rows(found["DISTRICTS"]).zone) == {"D1", "D2", "D3"}
    closed = designed.pipes["id"][designed.pipes.status == "closed"]
    assert set(closed) == set(boundaries.link_id[boundaries.action == "close"])

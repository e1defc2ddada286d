"""Shut-offs, segments, step tests and districts through QGIS."""

import pytest

import waterloss as wl
from support.toolbox import rows
from support.valved import town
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

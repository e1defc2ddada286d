"""Large GeoPackages are read and written past QGIS, which must change nothing."""

import threading
import time

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition

from support.toolbox import Feedback, open_layer, rows
from waterloss.benchmarks.speed.city import write_city
from waterloss.benchmarks.speed.layers import analyse_call, attach_call, build_call
from waterloss.core.errors import Cancelled
from waterloss.core.network.gpkg import read_gpkg
from waterloss.core.progress import Progress
from waterloss.maps import direct


def with_gaps(path, **columns):
    frame = gpd.read_file(path)
    for name, row in columns.items():
        frame.loc[row, name] = None
    path.unlink()
    frame.to_file(path, VERSION="1.2")


def as_text(frame):
    """QGIS writes a missing shape as an empty one."""
    return (
        frame.to_wkt()
        .fillna({"geometry": ""})
        .replace({"geometry": {"MULTILINESTRING EMPTY": "", "LINESTRING EMPTY": ""}})
    )


def count_as_large(monkeypatch):
    monkeypatch.setattr(direct, "BATCH", 10)
    for name in ("gpkg_write._BATCH", "gpkg_write._FEW", "gpkg_read._BATCH"):
        monkeypatch.setattr(f"waterloss.core.tables.{name}", 70)
    monkeypatch.setattr("waterloss.core.network.gpkg._WORTH_CARRYING", 0)
    monkeypatch.setattr("waterloss.algorithms.common.outputs._WORTH_A_THREAD", 0)


def test_the_bulk_route_gives_what_qgis_gives(toolbox, tmp_path, monkeypatch):
    write_city(tmp_path, 200, 300, one_grid=True)
    with_gaps(tmp_path / "pipes.gpkg", material=3, id=4, geometry=5)
    with_gaps(tmp_path / "customers.gpkg", use=7, customer_id=8, geometry=9)
    gpd.GeoDataFrame({"head": [90.0]}, geometry=gpd.points_from_xy([500_000], [4_200_000]), crs=32638).to_file(
        tmp_path / "sources.gpkg", VERSION="1.2"
    )

    def run(source):
        build, attach = build_call(tmp_path), attach_call(tmp_path)
        built = toolbox.run("buildmodel", **{**build, "PIPES": source(str(build["PIPES"]))})
        attached = toolbox.run("attachcustomers", **{**attach, "CUSTOMERS": source(str(attach["CUSTOMERS"]))})
        model, layer = read_gpkg(attached["OUTPUT"]), open_layer(attached["CONNECTIONS"])
        about = [(field.name(), field.typeName(), field.alias()) for field in layer.fields()], layer.crs().authid()
        frames = (model.pipes, model.demands, rows(built["ISSUES"]), rows(layer))
        return about, [as_text(frame) if "geometry" in frame else frame for frame in frames]

    expected = run(QgsProcessingFeatureSourceDefinition)
    count_as_large(monkeypatch)
    pipes = open_layer(tmp_path / "pipes.gpkg")
    assert direct.read_stored(pipes, {"id": "id", "year": "year"}, None, Progress()) is not None
    found = run(str)
    assert found[0] == expected[0]
    assert np.sum(expected[1][-1].status == "attached") > 250
    for ours, theirs in zip(found[1], expected[1]):
        pd.testing.assert_frame_equal(ours, theirs)


@pytest.fixture
def town(toolbox, tmp_path):
    """Four zones, each with a total of its own, so that the analysis needs its customers' zones."""
    write_city(tmp_path, 200, 400, streets=6)
    toolbox.run("buildmodel", **build_call(tmp_path))
    toolbox.run("attachcustomers", **attach_call(tmp_path), ZONES=tmp_path / "zones.gpkg")
    return {**analyse_call(tmp_path), "INFLOW": tmp_path / "zone_inflow.csv"}


@pytest.mark.parametrize("rezoned", [False, True])
def test_an_analysis_gives_the_same_with_its_customers_carried(toolbox, town, tmp_path, monkeypatch, rezoned):
    def run():
        result = toolbox.run("analyselosses", **town, **({"ZONES": tmp_path / "zones.gpkg"} if rezoned else {}))
        model = read_gpkg(result["OUTPUT"])
        return result, [model.customers, model.pipes, model.demands, rows(result["ZONE_LOSSES"])]

    expected = run()
    count_as_large(monkeypatch)
    found = run()
    assert found[0] == expected[0]
    assert len(found[1][0]) == 400
    for ours, theirs in zip(found[1], expected[1]):
        pd.testing.assert_frame_equal(ours, theirs)


@pytest.mark.parametrize("fault", ["cancel", "full disk"])
def test_no_file_changes_unless_the_models_thread_ends_well(toolbox, town, tmp_path, monkeypatch, fault):
    feedback, stopped = Feedback(), []

    def write_gpkg(network, path, styles, progress):
        if fault == "full disk":
            raise OSError(fault)
        feedback.cancel()
        try:
            for _ in range(2000):
                time.sleep(0.01)
                progress.check()
        except Cancelled:
            stopped.append(threading.current_thread())
            raise

    count_as_large(monkeypatch)
    monkeypatch.setattr("waterloss.core.workflows.common.saving.write_gpkg", write_gpkg)
    before = set(tmp_path.iterdir())
    with pytest.raises(QgsProcessingException, match="Cancelled" if fault == "cancel" else r"OUTPUT\.gpkg: full disk"):
        toolbox.run("analyselosses", feedback, **town)
    assert set(tmp_path.iterdir()) == before
    assert [thread.is_alive() for thread in stopped] == [False] * (fault == "cancel")

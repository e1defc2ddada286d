"""Every kind of destination is checked before the work, and replaced all or not at all."""

import resource
import shutil
import signal
from contextlib import contextmanager
from itertools import count

import pyogrio
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from support.data import CASES
from support.losses import hourly, saved, street_model
from support.postgis import postgis_server
from support.profile import example_parameters
from support.toolbox import Feedback, open_layer, rows
from waterloss.examples.main_job import FOLDER

GRID = CASES / "grid30.inp"


@pytest.fixture
def job(tmp_path):
    return {"MODEL": street_model(tmp_path / "model.gpkg"), "INFLOW": saved(hourly(2, inlet=2), tmp_path / "log.csv")}


@pytest.fixture(scope="module")
def server(qgis_app):
    with postgis_server() as running:
        yield running


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


class CancelAt(Feedback):
    """Cancels at the n-th step of the bar from `start` per cent on."""

    def __init__(self, steps, start=85):
        super().__init__()
        left = count(steps, -1)
        self.progressChanged.connect(lambda done: start <= done < 100 and next(left) <= 0 and self.cancel())


@pytest.mark.parametrize(
    "destination", ["{0}/model", "{0}/./model.gpkg", table("{0}/model.gpkg", "pipes"), table("{0}/out.gpkg", "loss")]
)
def test_no_name_reaches_an_input_or_another_output(toolbox, job, tmp_path, destination):
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        toolbox.run("analyselosses", **job, OUTPUT=tmp_path / "out.gpkg", PIPE_LOSSES=destination.format(tmp_path))
    assert toolbox.log == ""
    assert contents(tmp_path) == before


def test_one_step_of_the_main_job_cannot_overwrite_another_s_input(toolbox, tmp_path):
    folder = shutil.copytree(FOLDER, tmp_path / "data")
    values = {**example_parameters(folder, tmp_path), "losses:REPORT": folder / "billing.csv"}
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        toolbox.run("layerstoreport", **values)
    assert contents(folder) == contents(FOLDER)


def test_a_main_job_that_fails_in_its_last_step_leaves_the_earlier_files(toolbox, tmp_path):
    (tmp_path / "logo.png").write_text("no picture")
    values = {**example_parameters(FOLDER, tmp_path), "LOGO": tmp_path / "logo.png"}
    (tmp_path / "page.html").write_text("last month's")
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException):
        toolbox.run("layerstoreport", **{**values, "losses:REPORT": tmp_path / "page.html"})
    assert contents(tmp_path) == before


@pytest.mark.parametrize("shown", [False, True])
def test_a_table_is_replaced_with_its_style_and_the_others_stay(toolbox, tmp_path, shown):
    path = tmp_path / "O'Neil results.gpkg"
    address = {name: table(str(path).replace("'", "\\'"), name.lower()) for name in ("LINKS", "NODES")}
    first = toolbox.run("simulate", MODEL=GRID, DURATION=0, **address)
    held = open_layer(first["NODES"]) if shown else None
    assert held is None or held.startEditing()
    second = toolbox.run("simulate", MODEL=GRID, DURATION=1, LINKS=address["LINKS"])
    assert (len(rows(second["LINKS"])), len(rows(first["NODES"]))) == (100, 31)
    assert open_layer(second["LINKS"]).attributeAlias(open_layer(second["LINKS"]).fields().indexOf("flow_lps"))
    del held
    assert sorted(pyogrio.read_dataframe(path, layer="layer_styles").f_table_name) == ["links", "nodes"]


def test_a_layer_is_opened_from_its_place_and_not_from_its_draft(provider, tmp_path):
    context, target = QgsProcessingContext(), tmp_path / "nodes.shp"
    wanted = QgsProcessingOutputLayerDefinition(str(target), QgsProject.instance())
    values = {"MODEL": str(GRID), "DURATION": 0, "NODES": wanted}
    results, ok = provider.algorithm("simulate").run(values, context, Feedback())
    assert ok and list(context.layersToLoadOnCompletion()) == [results["NODES"]] == [str(target)]
    assert {path.suffix for path in tmp_path.iterdir()} >= {".shp", ".shx", ".dbf", ".qml"}


def test_a_cancel_at_each_stage_keeps_every_earlier_output(toolbox, job, tmp_path):
    names = {"OUTPUT": "out.gpkg", "ZONE_LOSSES": "zones.shp", "HOURLY": "hourly.csv", "REPORT": "page.html"}
    outputs = {
        **{name: tmp_path / file for name, file in names.items()},
        "PIPE_LOSSES": table(tmp_path / "all.gpkg", "p"),
    }
    toolbox.run("analyselosses", **job, **outputs)
    before = contents(tmp_path)
    for stage in count():
        try:
            toolbox.run("analyselosses", CancelAt(stage), **job, **outputs, APPARENT_PCT=10)
            break
        except QgsProcessingException as error:
            assert "Nothing was written" in str(error)
            assert contents(tmp_path) == before
    assert stage >= 4
    assert contents(tmp_path)["zones.dbf"] != before["zones.dbf"]


@contextmanager
def little_room(size):
    """Writes past `size` fail as on a full disk, but without the rights that mounting one needs."""
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "csv", "fgb", "gml"])
def test_a_full_disk_is_an_error(toolbox, tmp_path, ending, capfd):
    target = tmp_path / f"nodes.{ending}"
    toolbox.run("simulate", MODEL=GRID, DURATION=0, NODES=target)
    before = contents(tmp_path)
    with capfd.disabled(), little_room(100_000), pytest.raises(QgsProcessingException, match="Cannot write"):
        toolbox.run("simulate", MODEL=GRID, DURATION=100, NODES=target)
    assert contents(tmp_path) == before


def test_postgis_tables_are_swapped_in_together_or_not_at_all(toolbox, server, tmp_path):
    def run(hours, feedback=None):
        tables = {name: f"postgres://{server.address(name.lower())}" for name in ("LINKS", "NODES")}
        toolbox.run("simulate", feedback, MODEL=GRID, DURATION=hours, **tables)

    def counts():
        return [QgsVectorLayer(server.address(name), name, "postgres").featureCount() for name in ("links", "nodes")]

    run(0)
    with pytest.raises(QgsProcessingException, match="Nothing was written"):
        run(1, CancelAt(1))
    assert counts() == [50, 31]
    server.execute("CREATE VIEW theirs AS SELECT * FROM nodes")
    with pytest.raises(QgsProcessingException, match="Cannot write"):
        run(1)
    assert toolbox.log == ""
    server.execute("DROP VIEW theirs")
    run(1)
    assert counts() == [100, 62]
    assert not QgsVectorLayer(server.address("links_waterloss_draft"), "draft", "postgres").isValid()
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        nodes = f"postgres://{server.address('nodes')}"
        toolbox.run("attachcustomers", MODEL=GRID, CUSTOMERS=nodes, OUTPUT=tmp_path / "m.gpkg", CONNECTIONS=nodes)

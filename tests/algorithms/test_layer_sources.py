"""Wherever the layers are kept, buildmodel and attachcustomers give the same result."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from support.postgis import postgis_server
from support.street import EAST, NORTH, at
from support.toolbox import memory_layer, rows
from waterloss.core.network.gpkg import read_gpkg
from waterloss.core.progress import Progress
from waterloss.maps.direct import read_stored
from waterloss.maps.frames import BATCH, pyproj_crs

FILES = {"shp": "EPSG:32638", "gpkg": "EPSG:32638", "geojson": "EPSG:4326"}


def line(*points):
    return shapely.LineString([at(*point) for point in points]).wkt


#: Features with `keep` 0 are decoys, which selections and filters must leave out.
FEATURES = {
    "PIPES": (
        "LineString",
        [
            (line((0, 0), (100, 0)), {"code": "001", "dn": 150, "keep": 1}),
            (line((100, 0), (100, 80)), {"code": "لوله", "dn": 80, "keep": 1}),
            (line((100, 0), (50, 9)), {"code": "decoy", "dn": 50, "keep": 0}),
        ],
    ),
    "SOURCES": ("Point", [(at(0, 0).wkt, {"code": "S", "keep": 1}), (at(100, 80).wkt, {"code": "decoy", "keep": 0})]),
    "CUSTOMERS": (
        "Point",
        [
            (at(50, 8).wkt, {"code": "0042", "lps": 0.25, "keep": 1}),
            (at(104, 60).wkt, {"code": "O'Neil; é", "lps": 0.5, "keep": 1}),
            (at(90, 40).wkt, {"code": "idle", "lps": None, "keep": 1}),
            (None, {"code": "unmapped", "lps": 1.0, "keep": 1}),
            (at(10, 1).wkt, {"code": "decoy", "lps": 9.0, "keep": 0}),
        ],
    ),
}


@pytest.fixture(scope="module")
def server(qgis_app):
    with postgis_server() as running:
        yield running


@pytest.fixture
def store(request, tmp_path):
    from qgis import processing

    def stored(name, kind, decoys):
        geometry, features = FEATURES[name]
        layer = memory_layer(geometry, [feature for feature in features if decoys or feature[1]["keep"]])
        if kind == "postgis":
            return request.getfixturevalue("server").upload(layer, name.lower())
        if kind == "memory":
            return layer
        path = str(tmp_path / f"{name}.{kind}")
        processing.run("native:reprojectlayer", {"INPUT": layer, "TARGET_CRS": FILES[kind], "OUTPUT": path})
        return QgsVectorLayer(path, name, "ogr")

    yield stored
    QgsProject.instance().removeAllMapLayers()


def narrowed(layer, how):
    if how == "filter":
        assert layer.setSubsetString('"keep" = 1')
    if how == "selection":
        QgsProject.instance().addMapLayer(layer)
        layer.selectByExpression('"keep" = 1')
        return QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)
    return layer


@pytest.mark.parametrize(
    ("kind", "how"),
    [
        *((kind, "whole") for kind in ("shp", "geojson")),
        *((kind, how) for kind in ("memory", "gpkg", "postgis") for how in ("selection", "filter")),
    ],
)
def test_every_source_gives_the_same_model(toolbox, store, tmp_path, kind, how):
    layers = {name: store(name, kind, how != "whole") for name in FEATURES}
    pipes, sources, customers = (narrowed(layer, how) for layer in layers.values())
    settings = {"ID_FIELD": "code", "DIAMETER_FIELD": "dn", "SOURCE_HEAD": 50, "ELEVATION": 10}
    built = toolbox.run("buildmodel", PIPES=pipes, SOURCES=sources, OUTPUT=tmp_path / "built.gpkg", **settings)
    result = toolbox.run(
        "attachcustomers",
        MODEL=built["OUTPUT"],
        CUSTOMERS=customers,
        ID_FIELD="code",
        VOLUME_FIELD="lps",
        OUTPUT=tmp_path / "model.gpkg",
        CONNECTIONS="memory:",
    )
    model, lines = read_gpkg(result["OUTPUT"]), rows(result["CONNECTIONS"]).set_index("customer_id")
    assert dict(zip(model.pipes["id"], model.pipes.length_m)) == pytest.approx({"001": 100, "لوله": 80}, abs=0.01)
    assert len(model.reservoirs) == 1
    assert dict(lines.pipe_id) == {"0042": "001", "O'Neil; é": "لوله", "idle": "لوله", "unmapped": None}
    assert dict(lines.distance_m.dropna()) == pytest.approx({"0042": 8, "O'Neil; é": 4, "idle": 10}, abs=0.01)
    assert sorted(model.demands.demand_lps) == pytest.approx([0.375, 0.375], abs=1e-4)
    assert list(model.unattached.demand_lps) == [1]


def test_postgis_by_address_with_its_own_types_and_as_a_destination(toolbox, store, server, tmp_path):
    layers = {name: store(name, "postgis", False) for name in FEATURES}
    server.execute("ALTER TABLE customers ALTER lps TYPE numeric(8, 3), ADD account bigint")
    server.execute("UPDATE customers SET account = 9007199254740992 + pk")
    settings = {"DIAMETER_FIELD": "dn", "SOURCE_HEAD": 50, "ELEVATION": 10, "OUTPUT": tmp_path / "built.gpkg"}
    built = toolbox.run("buildmodel", PIPES=layers["PIPES"], SOURCES=layers["SOURCES"], **settings)
    result = toolbox.run(
        "attachcustomers",
        MODEL=built["OUTPUT"],
        CUSTOMERS=f"postgres://{server.address('customers')}",
        VOLUME_FIELD="lps",
        OUTPUT=tmp_path / "model.gpkg",
        CONNECTIONS=f"postgres://{server.address('lines')}",
    )
    lines = rows(QgsVectorLayer(server.address("lines"), "lines", "postgres"))
    assert sorted(lines.customer_id) == [str(2**53 + key) for key in (1, 2, 3, 4)]
    assert lines.demand_lps.sum() == result["BILLED_LPS"] == 1.75


@pytest.fixture
def large_layer(qgis_app, tmp_path):
    count = BATCH + 5
    random = np.random.default_rng(0)
    points = shapely.points(random.uniform(0, 100, (count, 2)) + np.array([EAST, NORTH]))
    points[3] = None
    table = {
        "code": [None, *(f"0{k}" for k in range(1, count))],
        "lps": np.r_[np.nan, random.uniform(0, 0.01, count - 1)],
        "gappy": pd.array([None, *range(2**53, 2**53 + count - 1)], dtype="Int64"),
    }
    path = tmp_path / "large.gpkg"
    gpd.GeoDataFrame(table, geometry=points, crs=32638).to_file(path, dataset_options={"VERSION": "1.2"})
    return QgsVectorLayer(str(path), "large", "ogr")


def test_a_large_geopackage_read_at_once_gives_what_qgis_reads(toolbox, store, large_layer, tmp_path):
    layers = {name: store(name, "memory", False) for name in ("PIPES", "SOURCES")}
    toolbox.run("buildmodel", **layers, DIAMETER_FIELD="dn", SOURCE_HEAD=50, ELEVATION=10, OUTPUT=tmp_path / "m.gpkg")
    assert read_stored(large_layer, {"id": "CODE", "use": "lps"}, None, Progress()) is not None
    settings = {"MODEL": tmp_path / "m.gpkg", "VOLUME_FIELD": "lps", "MAX_DISTANCE": 30, "OUTPUT": tmp_path / "o.gpkg"}
    direct = toolbox.run("attachcustomers", CUSTOMERS=large_layer, CONNECTIONS=tmp_path / "lines.gpkg", **settings)
    copy = large_layer.materialize(QgsFeatureRequest())
    usual = toolbox.run("attachcustomers", CUSTOMERS=copy, CONNECTIONS="memory:", **settings)
    first, second = rows(direct["CONNECTIONS"]).drop(columns="fid"), rows(usual["CONNECTIONS"])
    pd.testing.assert_frame_equal(first.drop(columns="geometry"), second.drop(columns="geometry"))
    assert np.array_equal(first.bounds, second.bounds, equal_nan=True)


def test_qgis_reads_whatever_is_not_just_as_stored(large_layer):
    crs = pyproj_crs(large_layer.crs())
    assert read_stored(large_layer, {"id": "gappy"}, crs, Progress()) is None
    large_layer.addExpressionField(
        "lps * 2", type(large_layer.fields().at(2))("twice", large_layer.fields().at(2).type())
    )
    assert read_stored(large_layer, {"use": "twice"}, crs, Progress()) is None
    large_layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32639"))
    assert read_stored(large_layer, {}, crs, Progress()) is None
    large_layer.setSubsetString("fid > 1")
    assert read_stored(large_layer, {}, None, Progress()) is None
    large_layer.setSubsetString("")
    large_layer.startEditing()
    assert read_stored(large_layer, {}, None, Progress()) is None
    large_layer.rollBack()

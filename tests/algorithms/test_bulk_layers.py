"""Large GeoPackages are read and written past QGIS, which must change nothing."""

import geopandas as gpd
import numpy as np
import pandas as pd
from qgis.core import QgsProcessingFeatureSourceDefinition

from support.toolbox import open_layer, rows
from waterloss.benchmarks.speed.city import write_city
from waterloss.benchmarks.speed.layers import attach_call, build_call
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
    monkeypatch.setattr(direct, "BATCH", 10)
    for name in ("gpkg_write._BATCH", "gpkg_write._FEW", "gpkg_read._BATCH"):
        monkeypatch.setattr(f"waterloss.core.tables.{name}", 70)
    pipes = open_layer(tmp_path / "pipes.gpkg")
    assert direct.read_stored(pipes, {"id": "id", "year": "year"}, None, Progress()) is not None
    found = run(str)
    assert found[0] == expected[0]
    assert np.sum(expected[1][-1].status == "attached") > 250
    for ours, theirs in zip(found[1], expected[1]):
        pd.testing.assert_frame_equal(ours, theirs)

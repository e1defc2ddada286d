"""Large layers go past GDAL on the way in and come out in parts. GDAL's own writing and reading are the reference."""

import sqlite3
from contextlib import closing

import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
import pytest
import shapely

from waterloss.core.errors import Cancelled
from waterloss.core.progress import Progress
from waterloss.core.tables import gpkg_index, gpkg_read, gpkg_write

COUNT = 6_000
NAME = 'the "layer"'


def shapes_of(kind, random):
    xy = random.uniform(0, 5000, (COUNT, 1, 2)) + np.array([500_000, 4_200_000]) + random.uniform(0, 30, (COUNT, 4, 2))
    if kind == "Point":
        return shapely.points(xy[:, 0])
    lines = np.array([shapely.LineString(each[: 2 + row % 3]) for row, each in enumerate(xy)])
    if kind == "MultiLineString":
        lines[::5] = shapely.multilinestrings(lines[::5, None])
    return shapely.envelope(lines) if kind == "MultiPolygon" else lines


def table(kind):
    random, gaps = np.random.default_rng(0), np.arange(COUNT) % 7 == 3
    frame = pd.DataFrame(
        {
            "id": [f"لوله'{row}" for row in range(COUNT)],
            'say "what"': np.where(gaps, None, "open"),
            "none": None,
            "same": "it's",
            "third": 1 / 3,
            "flow": np.where(gaps, np.nan, random.normal(size=COUNT)),
            "year": pd.array(np.where(gaps, None, 1990), "Int32"),
            "late gap": pd.array([*range(COUNT - 1), None], "Int32"),
            "large": np.arange(COUNT) + 2**60,
            "fed": gaps,
            "known": pd.array(np.where(gaps, None, True), "boolean"),
        }
    )
    return gpd.GeoDataFrame(frame, geometry=np.where(gaps, None, shapes_of(kind, random)), crs=32638) if kind else frame


def stored(path):
    with closing(sqlite3.connect(path)) as database:
        queries = (
            f"SELECT * FROM {gpkg_index.quoted(NAME)}",
            "SELECT table_name, min_x, min_y, max_x, max_y FROM gpkg_contents",
            "SELECT * FROM gpkg_ogr_contents",
            "SELECT name, sql FROM sqlite_master ORDER BY name",
        )
        return [database.execute(query).fetchall() for query in queries]


@pytest.mark.parametrize("kind", [None, "Point", "LineString", "MultiLineString", "MultiPolygon"])
def test_the_file_holds_what_gdal_writes(tmp_path, monkeypatch, kind):
    frame = table(kind)
    gpkg_write._by_gdal(frame, tmp_path / "gdal.gpkg", NAME, kind)
    monkeypatch.setattr(gpkg_write, "_BATCH", 2_500)
    assert gpkg_write._is_plain(frame, kind)
    gpkg_write.write_layer(frame, tmp_path / "ours.gpkg", NAME, kind)
    ours, theirs = stored(tmp_path / "ours.gpkg"), stored(tmp_path / "gdal.gpkg")
    assert ours.pop(1)[0] == pytest.approx(theirs.pop(1)[0], abs=1e-6)
    assert ours == theirs


def test_the_index_finds_each_shape_before_and_after_an_edit(tmp_path):
    frame, path = table("LineString"), tmp_path / "pipes.gpkg"
    gpkg_write.write_layer(frame, path, "pipes", "LineString")
    pyogrio.write_dataframe(frame[:300], path, layer="pipes", append=True)
    frame = pd.concat([frame, frame[:300]], ignore_index=True)
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT rtreecheck('rtree_pipes_geom')").fetchone() == ("ok",)
        boxes = np.array(database.execute("SELECT minx, miny, maxx, maxy FROM rtree_pipes_geom ORDER BY id").fetchall())
    spare = (boxes - frame.bounds.dropna().to_numpy()) * [-1, -1, 1, 1]
    assert spare.min() >= 0 and spare.max() <= 1
    window = (501_000, 4_201_000, 502_000, 4_203_000)
    found = pyogrio.read_dataframe(path, bbox=window, fid_as_index=True)
    assert sorted(found.index - 1) == list(np.flatnonzero(frame.intersects(shapely.box(*window))))


@pytest.mark.parametrize("count", [1, 51, 52, 51 * 51 + 1])
@pytest.mark.parametrize("guarded", [False, True])
def test_trees_of_every_depth_are_sound_even_where_their_tables_are_guarded(count, guarded):
    corners = np.random.default_rng(1).uniform(-100, 100, (count, 2))
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute("CREATE VIRTUAL TABLE tree USING rtree(id, minx, maxx, miny, maxy)")
        if guarded:
            database.execute("CREATE TRIGGER guard BEFORE DELETE ON tree_node BEGIN SELECT raise(ABORT, 'no'); END")
        boxes = gpkg_index.outward(np.hstack([corners, corners + 1]))
        gpkg_index.fill_index(database, "tree", np.arange(count) + 1, boxes, Progress())
        assert database.execute("SELECT rtreecheck('tree')").fetchone() == ("ok",)
        east = database.execute("SELECT id FROM tree WHERE minx > 0 ORDER BY id").fetchall()
    assert [row - 1 for (row,) in east] == list(np.flatnonzero(corners[:, 0] > 0))


def test_a_users_dates_are_left_to_gdal(tmp_path):
    frame = table("Point").assign(laid=pd.Timestamp("2001-02-03 04:05"))
    gpkg_write.write_layer(frame, tmp_path / "a.gpkg", "a", "Point")
    assert (gpkg_read.read_parts(tmp_path / "a.gpkg", "a", None, Progress()).laid == frame.laid[0]).all()


@pytest.mark.parametrize("kind", [None, "LineString"])
def test_parts_add_up_to_what_gdal_reads_whole(tmp_path, monkeypatch, kind):
    path = tmp_path / "a.gpkg"
    ids = np.r_[np.arange(COUNT - 2) * 3 + 5, 40_000, 90_000]
    gpkg_write._by_gdal(table(kind).assign(fid=ids), path, NAME, kind)
    monkeypatch.setattr(gpkg_read, "_BATCH", 900)
    whole = pyogrio.read_dataframe(path, fid_as_index=True)
    text = dict.fromkeys(("id", 'say "what"', "none", "same"), object)
    parts = gpkg_read.read_parts(path, NAME, None, Progress(), {"id": pd.Index(whole["id"][::2], dtype=object)})
    pd.testing.assert_frame_equal(*(each.astype(text).fillna(dict.fromkeys(text, "")) for each in (parts, whole)))
    assert getattr(parts, "crs", None) == getattr(whole, "crs", None)


def test_a_cancel_is_seen_between_parts(tmp_path, monkeypatch):
    monkeypatch.setattr(gpkg_write, "_BATCH", 500)
    monkeypatch.setattr(gpkg_read, "_BATCH", 500)
    frame = table("Point")
    gpkg_write.write_layer(frame, tmp_path / "a.gpkg", "a", "Point")
    for work in (
        lambda progress: gpkg_write.write_layer(frame, tmp_path / "b.gpkg", "b", "Point", progress),
        lambda progress: gpkg_read.read_parts(tmp_path / "a.gpkg", "a", None, progress),
    ):
        with pytest.raises(Cancelled):
            work(Progress(is_cancelled=iter([False] * 8 + [True]).__next__))

"""Customers that are carried unread must come out as those that are read."""

import pickle
import sqlite3
import tempfile
from contextlib import closing

import numpy as np
import pandas as pd
import pyogrio
import pytest
import shapely
from pyproj import CRS

from support.data import CASES
from waterloss.core.errors import Cancelled, InputError
from waterloss.core.network import carried, gpkg
from waterloss.core.network.gpkg import write_gpkg
from waterloss.core.network.projection import located
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.tables import gpkg_write

COUNT = 300


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(gpkg, "_WORTH_CARRYING", 0)
    (tmp_path / "temp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))
    network, random = read_model(CASES / "everything.inp"), np.random.default_rng(0)
    loose = np.arange(COUNT) % 9 == 4
    customers = {
        "id": [f"ب{row}" for row in range(COUNT)],
        "pipe_id": np.where(loose, "", random.choice(network.pipes["id"], COUNT)),
        "along": np.where(loose, np.nan, random.random(COUNT)),
        "zone": random.choice(["", "A", "B"], COUNT),
        "demand_lps": random.random(COUNT),
        "status": np.where(loose, "no location", "attached"),
        "geometry": np.where(loose, None, shapely.points(random.uniform(0, 100, (COUNT, 2)))),
    }
    write_gpkg(located(network.with_(customers=customers), CRS(32638), Progress()), tmp_path / "model.gpkg")
    return tmp_path / "model.gpkg"


def edit(path, script):
    with closing(sqlite3.connect(path)) as database:
        for name in ("IsEmpty", "MinX", "MaxX", "MinY", "MaxY"):
            database.create_function(f"ST_{name}", 1, lambda _: 0)
        database.executescript(script)


def stored(path):
    queries = (
        *(f"SELECT * FROM {table}" for table in ("customers", "gpkg_ogr_contents", "sqlite_sequence")),
        "SELECT * FROM rtree_customers_geom ORDER BY id",
        "SELECT rtreecheck('rtree_customers_geom')",
        "SELECT table_name, min_x, min_y, max_x, max_y, srs_id FROM gpkg_contents",
        "SELECT name, sql FROM sqlite_master",
    )
    with closing(sqlite3.connect(path)) as database:
        return [sorted(database.execute(query), key=str) for query in queries]


def is_unread(model):
    return isinstance(model.held_customers, carried.Carried) and model.held_customers.frame is None


@pytest.mark.parametrize("meanwhile", ["nothing", "edited", "deleted"])
def test_they_arrive_whole_in_place_of_their_own_file_whatever_became_of_it(path, meanwhile):
    expected, model = stored(path), read_model(path, carry=True)
    if meanwhile == "edited":
        edit(path, "DELETE FROM customers WHERE fid > 7")
    elif meanwhile == "deleted":
        path.unlink()
    write_gpkg(model.with_(pipes=model.pipes.assign(roughness=99.0)), path)
    assert is_unread(model)
    assert stored(path) == expected
    assert len(pyogrio.read_dataframe(path, layer="customers", bbox=(0, 0, 100, 100))) == COUNT - 33


def test_they_are_read_when_asked_for_and_leave_no_file_behind(path):
    expected, model = read_model(path), read_model(path, carry=True)
    path.unlink()
    assert (model.count("customers"), model.customer_zones) == (COUNT, {"", "A", "B"})
    assert model.read_customers(Progress(), ["along"]).along.equals(expected.customers.along)
    with pytest.raises(Cancelled):
        model.read_customers(Progress(is_cancelled=lambda: True))
    assert is_unread(model)
    pd.testing.assert_frame_equal(model.customers, expected.customers)
    assert model.customers is model.customers
    saved = pickle.dumps(model)
    del model
    assert not list((path.parent / "temp").iterdir())
    pd.testing.assert_frame_equal(pickle.loads(saved).customers, expected.customers)


def test_the_copy_that_a_killed_run_left_is_removed_and_that_of_a_living_one_is_not(path):
    (left := path.parent / "temp" / "draft-killed").mkdir()
    (left / "waterloss.lock").write_text("locked")
    first, second = read_model(path, carry=True), read_model(path, carry=True)
    assert not left.exists()
    assert len(first.customers) == len(second.customers) == COUNT


def test_a_later_cancel_of_the_run_that_opened_the_model_does_not_matter(path):
    cancels = []
    model = read_model(path, Progress(is_cancelled=cancels.__len__), carry=True)
    cancels.append(True)
    assert len(model.customers) == COUNT


@pytest.mark.parametrize(
    "script",
    [
        "UPDATE customers SET along = 1.5 WHERE fid = 1",
        "UPDATE customers SET along = NULL WHERE fid = 1",
        "UPDATE customers SET pipe_id = 'gone' WHERE fid = 1",
        "UPDATE customers SET status = ' Attached' WHERE fid = 1",
        "UPDATE customers SET zone = NULL, pipe_id = NULL WHERE fid < 9",
        "UPDATE customers SET demand_lps = 'much' WHERE fid = 1",
        "ALTER TABLE customers ADD COLUMN street TEXT DEFAULT 'Long'",
        "DELETE FROM customers WHERE fid < 9",
        "DELETE FROM rtree_customers_geom WHERE id = 1",
        "UPDATE pipes SET zone = 'New'",
        "DELETE FROM pipes WHERE fid = 2",
        "PRAGMA journal_mode = WAL",
    ],
)
def test_an_edit_by_hand_ends_as_it_does_when_they_are_read(path, script):
    def outcome(carry):
        progress = Progress()
        try:
            write_gpkg(read_model(path, progress, carry=carry), path.with_name("next.gpkg"))
        except InputError as error:
            return str(error)
        return progress.codes, read_model(path.with_name("next.gpkg")).customers.to_wkt().to_csv()

    edit(path, script)
    assert outcome(True) == outcome(False)


@pytest.mark.parametrize("hindrance", ["guarded index", "no room", "another number for the CRS"])
def test_where_they_cannot_be_carried_they_are_read_and_written(path, monkeypatch, hindrance):
    expected = stored(path)
    if hindrance == "guarded index":
        monkeypatch.setattr(gpkg_write, "clear_index", lambda *_: False)
    elif hindrance == "no room":
        monkeypatch.setattr(tempfile, "tempdir", str(path))
    else:
        edit(path, "UPDATE gpkg_geometry_columns SET srs_id = 4326 WHERE table_name = 'customers'")
    model = read_model(path, carry=True)
    write_gpkg(model, path)
    assert not is_unread(model)
    assert stored(path) == expected

import sqlite3
from contextlib import closing

import pandas as pd
import pytest

from support.data import CASES
from waterloss.core.errors import InputError
from waterloss.core.network.gpkg import write_gpkg
from waterloss.core.network.schema import TABLES
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.workflows.simulate import simulate


@pytest.fixture
def network():
    return read_model(CASES / "everything.inp", Progress())


def furnished(network):
    """With a row in every table that format 2 added."""
    pipe, point = network.pipes["id"][0], network.junctions.geometry[0]
    place = {"pipe_id": pipe, "along": 0.25, "geometry": point}
    return network.with_(
        customers=[{"id": "007", "demand_lps": 0.5, "status": "attached", **place}, {"id": "ب", "geometry": None}],
        bills={
            "customer_id": ["007", "007", "ب"],
            "start": pd.to_datetime(["2025-01-11", "2025-02-11", "1969-12-01"]),
            "end": pd.to_datetime(["2025-02-11", "2025-03-11", "2025-01-01"]),
            "volume_m3": [12.1, -3.0, 0.0],
        },
        isolation_valves=[{"id": "V", "operable": False, **place}],
        hydrants=[{"id": "H", **place}],
        instruments=[{"id": "Inlet", "kind": "flow", "to_zone": "A", "direction": -1, "geometry": point}],
        rota=[{"start_h": 22, "hours": 8}, {"zone": "A", "start_h": 6.5, "hours": 30, "days": "mon,thu"}],
    )


def assert_same(model, expected):
    assert model.options == expected.options
    for name in (*TABLES, "bills"):
        pd.testing.assert_frame_equal(model.table(name), expected.table(name), check_categorical=False)


def test_customers_bills_fittings_instruments_and_rota_come_back(network, tmp_path):
    write_gpkg(furnished(network), tmp_path / "model.gpkg")
    assert_same(read_model(tmp_path / "model.gpkg", Progress()), furnished(network))


def test_a_closed_isolation_valve_closes_its_pipe(network, tmp_path):
    network = furnished(network)
    write_gpkg(network.with_(isolation_valves=network.isolation_valves.assign(status="Closed")), tmp_path / "m.gpkg")
    assert list(read_model(tmp_path / "m.gpkg", Progress()).pipes.status) == ["closed", *network.pipes.status[1:]]


def test_a_model_comes_back_whole_with_the_users_own_columns(network, tmp_path):
    network = network.with_(pipes=network.pipes.assign(street="=1+1", year=[1990, *[None] * 6]))
    write_gpkg(network, tmp_path / "model.gpkg")
    again = read_model(tmp_path / "model.gpkg", Progress())
    assert again.options == network.options
    for name in TABLES:
        pd.testing.assert_frame_equal(again.table(name), network.table(name), check_dtype=name != "pipes")


def test_a_file_of_format_1_still_opens_whole(network):
    """The file is frozen: a later format must read it, never rewrite it."""
    old = read_model(CASES / "format-1.gpkg", Progress())
    assert_same(old, network)


def test_a_file_of_format_1_gives_what_the_release_that_wrote_it_gave():
    run = simulate(CASES / "format-1.gpkg")
    assert (run.leakage_m3, run.demand_m3, run.inflow_m3) == pytest.approx((57.3993, 1036.8, 1232.6245), rel=1e-4)


def test_a_file_of_format_2_still_opens_whole(network):
    assert_same(read_model(CASES / "format-2.gpkg", Progress()), furnished(network))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("update options set value = '3' where key = 'format_version'", "newer Water Loss Analysis"),
        ("update options set value = 'soon' where key = 'duration_s'", "duration_s = soon"),
        ("update options set value = '0' where key = 'pattern_step_s'", "pattern_step_s cannot be 0"),
        ("update rota set days = 'often'", "rota, rows 1, 2: days"),
        ("update bills set start = 'abcd'", "is damaged"),
        ("drop table options", "not a Water Loss model"),
        ("drop table demands", "lost its tables demands"),
    ],
)
def test_a_changed_file_is_refused_with_the_cause(network, tmp_path, change, message):
    write_gpkg(furnished(network), tmp_path / "model.gpkg")
    with closing(sqlite3.connect(tmp_path / "model.gpkg")) as file, file:
        file.execute(change)
    with pytest.raises(InputError, match=message):
        read_model(tmp_path / "model.gpkg", Progress())


def test_a_truncated_file_is_refused(network, tmp_path):
    write_gpkg(network, path := tmp_path / "model.gpkg")
    path.write_bytes(path.read_bytes()[:20_000])
    with pytest.raises(InputError, match="is damaged"):
        read_model(path, Progress())


def test_an_open_file_is_not_replaced(network, tmp_path):
    write_gpkg(network, path := tmp_path / "model.gpkg")
    with closing(sqlite3.connect(path)) as file:
        file.execute("pragma journal_mode = wal")
        file.execute("select * from options").fetchall()
        with pytest.raises(InputError, match="is open in QGIS"):
            write_gpkg(network, path)
    assert [file.name for file in tmp_path.iterdir()] == ["model.gpkg"]

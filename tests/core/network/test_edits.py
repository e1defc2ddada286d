import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
import pytest
import shapely

import waterloss as wl
from support.assets import GRID, layer, pipes
from waterloss.core.network.gpkg import write_gpkg
from waterloss.core.network.leakage_demands import without_leakage_demands
from waterloss.core.progress import Progress


@pytest.fixture
def town():
    """S -a- -b- -c- along a street that climbs 1 m in 100, with the long way round stated for c."""
    lines = pipes(
        *([(x, 0), (x + 200, 0)] for x in (0, 200, 400)), area=["Low", "Low", "Top"], stated=[None, None, 300]
    )
    spots = layer(*((x, 0) for x in (0, 200, 400, 600)), elevation=[30, 32, 34, 36], id=["S", "A", "B", "C"])
    given = {"sources": layer((0, 0), head=80, id="S"), "elevation_points": spots}
    built = wl.build_model(lines, "diameter", pipe_zone_field="area", length_field="stated", **given).output
    homes = layer((220, 5), (380, 5), (500, 5), id=["near", "far", "top"], use=[1.0, 2.0, 4.0])
    return wl.attach_customers(built, homes, volume_field="use").output


@pytest.fixture(params=["checksums", "none"])
def edited(request, town, tmp_path):
    """The model and its notices after rows of its pipes, each a copy of one or new, replace those of `gone`."""

    def edit(gone, *rows):
        path, progress = tmp_path / "town.gpkg", Progress()
        write_gpkg(town, path)
        table = pd.DataFrame(pyogrio.read_dataframe(path, layer="pipes"))
        old = {row["id"]: row for row in table.to_dict("records")}
        new = [
            {**old.get(like, {}), **({"geometry": shapely.LineString(xy)} if xy else {}), **more}
            for like, xy, more in rows
        ]
        table = gpd.GeoDataFrame([*(row for name, row in old.items() if name not in gone), *new], crs=GRID)
        pyogrio.write_dataframe(table.drop(columns=["checksum"] * (request.param == "none")), path, layer="pipes")
        return wl.read_model(path, progress), progress.codes

    edit.recorded = request.param == "checksums"
    return edit


NEW = {"diameter_mm": 80, "roughness": 140, "fed": True}


def test_an_untouched_model_is_as_it_was(edited, town):
    model, codes = edited("")
    pd.testing.assert_frame_equal(model.pipes, town.pipes, check_like=True)
    assert not codes


def test_a_split_pipe_becomes_two_in_a_row(edited):
    model, codes = edited("b", ("b", [(250, 0), (400, 0)], {}), ("b", [(200, 0), (250, 0)], {}))
    second, first = model.pipes.iloc[-2], model.pipes.iloc[-1]
    assert (first["id"], first.from_node, first.to_node, second.to_node) == ("b", "A", second.from_node, "B")
    assert [first.length_m, second.length_m] == pytest.approx([50, 150])
    middle = model.junctions.iloc[-1]
    assert (middle.elevation_m, middle.zone, middle.filled) == (pytest.approx(32.5), "Low", "elevation_m")
    assert list(model.customers.pipe_id) == ["b", second["id"], "c"]
    assert model.base_demand_lps.sum() == pytest.approx(7)
    assert model.base_demand_lps[-1] == pytest.approx(1 * 20 / 50 + 2 * 20 / 150)
    assert model.pipes.connections.sum() == pytest.approx(3)
    assert {"pipes-follow-drawing", "junctions-added"} <= set(codes)


def test_a_branch_drawn_from_the_middle_of_a_main_joins_it(edited):
    model, _ = edited(
        "", ("", [(450, 0.2), (450, 80.2)], NEW), ("", [(450, 80.2), (470, 80.2)], {**NEW, "length_m": 55})
    )
    # The stated 300 m of the main are shared; the branch is measured; a typed length stands.
    assert list(model.pipes.length_m) == pytest.approx([200, 200, 75, 225, 80, 55])
    assert list(model.pipes.zone[2:]) == ["Top"] * 4
    assert model.pipes.from_node[4] == model.pipes.to_node[2] == model.pipes.from_node[3]
    assert np.isfinite(wl.simulate(model, duration=0).nodes.select_dtypes("number").iloc[:, 0]).all()


def test_a_moved_pipe_takes_the_ends_length_and_zone_of_its_new_place(edited):
    model, _ = edited("", ("c", [(0, 0), (0, 30), (200, 30), (200, 0)], {"id": "d"}), ("a", [(600, 0), (600, 40)], {}))
    bypass, spur = model.pipes.iloc[-2], model.pipes.iloc[-1]
    assert (bypass.from_node, bypass.to_node, bypass.zone) == ("S", "A", "Low")
    assert bypass.length_m == pytest.approx(300)
    assert (spur.from_node, spur.zone, spur.length_m) == ("C", "Top", pytest.approx(40))
    assert model.pipes["id"][0] == "a" != spur["id"]


def test_a_bend_lengthens_a_pipe_and_typed_values_stand(edited):
    bent, typed = (
        ("a", [(0, 0), (100, 75), (200, 0)], {}),
        ("b", None, {"length_m": 77, "from_node": "B", "to_node": "A"}),
    )
    model, _ = edited("ab", bent, typed)
    assert list(model.pipes.length_m) == pytest.approx([300, 250 if edited.recorded else 200, 77])
    assert model.pipes.from_node[2] == "B"


@pytest.mark.parametrize("edited", ["checksums"], indirect=True)
@pytest.mark.parametrize("drawn", [None, [(400, 0), (200, 0)]])
def test_customers_stay_where_they_are_when_a_pipe_s_ends_are_swapped(edited, town, drawn):
    model, _ = edited("b", ("b", drawn, {"from_node": "B", "to_node": "A"}))
    assert list(model.customers.along) == pytest.approx([0.9, 0.1, 0.5])
    assert model.base_demand_lps == pytest.approx(town.base_demand_lps)


def test_a_zone_renamed_on_the_pipes_is_renamed_throughout(edited):
    model, codes = edited("c", ("c", None, {"zone": "Hill"}))
    assert "Top" not in {*model.nodes.zone, *model.customers.zone}
    assert (model.nodes.zone[model.node_ids.get_loc("C")], model.customers.zone[2]) == ("Hill", "Hill")
    assert "zones-follow-pipes" in codes


def test_a_model_is_imported_by_the_address_of_one_of_its_layers(town, tmp_path):
    write_gpkg(town, tmp_path / "town.gpkg")
    assert wl.import_inp(f"{tmp_path / 'town.gpkg'}|layername=pipes").pipes == 3


def test_leakage_entered_as_demand_is_neither_billed_nor_followed(town):
    model = town.with_(
        demands={
            "junction_id": "A",
            "demand_lps": [1, 3, 0.5],
            "pattern": ["Homes_NoLeak", "Fugas", ""],
            "category": ["", "", "NRW"],
        },
        patterns={"id": ["Homes_NoLeak", "Homes_NoLeak", "Fugas"], "step": [0, 1, 0], "multiplier": [0.5, 1.5, 1]},
    )
    progress = Progress()
    assert without_leakage_demands(model, progress).demands.demand_lps.sum() == 1
    assert progress.notices[0].volume_m3d == pytest.approx(3.5 * 86.4)
    joined = wl.attach_customers(model, layer((300, 5), use=1.0), volume_field="use").output
    assert set(joined.demands.pattern) == {"Homes_NoLeak"}

"""Ids outlast edits elsewhere. Run with -s to see the figures."""

import re
import zlib

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from scipy.spatial import cKDTree

from support.assets import build, layer, messy_town, pipes
from support.data import CASES, shared
from waterloss.core.network.ids import codes, note_numbered_ids
from waterloss.core.network.inp.names import safe_names
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress

MAIN = [(0, 0), (1000, 0)]


def read(path, name=None, **columns):
    return gpd.read_file(shared(path), layer=name).rename(columns=columns)[[*columns.values(), "geometry"]]


def narok():
    return {
        "PIPES": read("data/narok.gpkg", "pipeline", src_fid="id", pipesize="diameter"),
        "SOURCES": read("cases/narok/sources.geojson", head="head"),
        "TANKS": read("data/narok.gpkg", "tank", capacity="capacity"),
        "VALVES": read("data/narok.gpkg", "valve", valvetype="type", status="status"),
    }


def giswater():
    return {"PIPES": read("data/giswater.gpkg", "arc", arc_id="id", arccat_id="diameter")}


def ky4():
    lines = gpd.read_file(shared("data/ky4/ky4_disconnected_pipes.geojson"))
    return {"PIPES": lines[["geometry"]].assign(id=lines["name"], diameter=lines.diameter * 1000), "tolerance_m": 15}


def edited(drawn, seed):
    """1 % of the pipes removed, as many branches added, one pipe far to the west, and all in a new order."""
    random, count, grid = np.random.default_rng(seed), len(drawn) // 100, drawn.estimate_utm_crs()
    kept = drawn.sample(len(drawn) - count, random_state=seed)
    feet = shapely.get_coordinates(kept.geometry[:count].to_crs(grid).interpolate(0.4, normalized=True))
    feet = np.r_[feet, [feet.min(axis=0) - 30_000]]
    lines = shapely.linestrings(np.stack([feet, feet + random.normal(0, 40, feet.shape)], axis=1))
    new = kept[: count + 1].assign(id=[f"new{n}" for n in range(count + 1)])
    new["geometry"] = gpd.GeoSeries(lines, crs=grid).to_crs(drawn.crs).to_numpy()
    return pd.concat([new, kept]).sample(frac=1, random_state=seed).reset_index(drop=True)


def places(table, grid):
    points = table.geometry.to_crs(grid).representative_point()
    return pd.DataFrame(shapely.get_coordinates(points), index=table["id"])


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize("town", [narok, giswater, ky4])
def test_junctions_keep_their_ids_when_pipes_are_added_removed_and_reordered(town, named):
    given = town()
    drawn = given.pop("PIPES")
    grid = drawn.estimate_utm_crs()
    before, after = (
        build(lines if named else lines.drop(columns="id"), **given, elevation=0).network
        for lines in (drawn, edited(drawn, 1))
    )
    old, new = places(before.junctions, grid), places(after.junctions, grid)
    # A junction that only a removed pipe made is gone, and its id with it.
    still_there = cKDTree(new).query(old)[0] <= given.get("tolerance_m", 0.5)
    survives = old.index.isin(new.index)
    print(
        f"{town.__name__}: {survives[still_there].mean():.2%} of {still_there.sum()} that remain keep their id;",
        end=" ",
    )
    print(f"{survives.mean():.2%} of all; pipes {before.pipes['id'].isin(after.pipes['id']).mean():.2%}")
    assert survives[still_there].mean() >= 0.99
    assert np.hypot(*(old[survives] - new.loc[old.index[survives]]).to_numpy().T).max() <= given.get("tolerance_m", 0.5)
    assert after.node_ids.str.casefold().is_unique
    assert after.link_ids.str.casefold().is_unique
    assert not any(vars(safe_names(after, desktop=True)).values())
    assert not any(re.fullmatch(r"[A-Z]+\d+|.*\.\d+", name) for name in after.node_ids)


def test_the_codes_never_change():
    """The first output of SplitMix64 from a state of 0 is published: 0xE220A8397B1DCDAF."""
    number, signs = 0xE220A8397B1DCDAF, "BCDFGHJKMNPQRSTVWXZ23456789"
    expected = signs[number % 19] + "".join(signs[number // 19 // 27**place % 27] for place in range(6))
    assert list(codes(np.zeros((1, 1)), 7)) == [expected]
    network = build(pipes(MAIN, [(300, 0), (300, 50)], id=["a", None])).network
    assert [*network.node_ids[:2], *network.link_ids] == ["J-BZD5X8B", "J-X9Q9JJW", "a.FV9C", "a.MSM3", "P-P3624WH"]


def test_a_new_branch_renames_only_the_piece_that_it_splits():
    branches = [[(x, 0), (x, 50)] for x in (600, 800, 200)]
    before, after = (build(pipes(MAIN, *branches[:count])).network for count in (2, 3))
    assert set(before.node_ids) < set(after.node_ids)
    assert list(before.pipes.length_m[~before.pipes["id"].isin(after.link_ids)].round()) == [600]


def test_a_dead_end_keeps_its_id_when_a_pipe_is_snapped_to_it_from_the_east():
    before, after = (build(pipes(*[MAIN, [(1000.4, 0), (1200, 0)]][:count])).network for count in (1, 2))
    assert set(before.node_ids) < set(after.node_ids)


def test_twins_in_one_trench_get_ids_of_their_own():
    network = build(pipes(MAIN, MAIN, MAIN, id=None, diameter=[100, 200, 300])).network
    assert network.link_ids.is_unique
    assert len(network.pipes) == 3


def test_a_pipe_s_name_does_not_pass_to_a_valve_when_the_pipe_is_split():
    valve = layer((500, 500), id=["a"], status=["closed"])
    lines = [MAIN, [(0, 500), (1000, 500)], [(300, 0), (300, 50)]]
    ids = [list(build(pipes(*lines[:count]), VALVES=valve).network.valves["id"]) for count in (2, 3)]
    assert ids == [["a_V"]] * 2


@pytest.mark.parametrize(("seed", "checksum"), list(enumerate([1333278851, 528092743, 400305572])))
def test_running_numbers_are_those_of_the_first_release(seed, checksum):
    """Of every id with its place or its ends, as release c25c2ec built them."""
    layers = messy_town(seed)
    network = build(layers.pop("PIPES"), **layers, tolerance_m=1, elevation=20, numbered_ids=True).network
    xy = shapely.get_coordinates(network.nodes.geometry).round(1)
    links = zip(network.link_ids, network.links.from_node, network.links.to_node)
    assert zlib.crc32(repr([*zip(network.node_ids, *xy.T.tolist()), *links]).encode()) == checksum


@pytest.mark.parametrize(
    ("numbered", "names", "told"),
    [
        (False, ["j2", "a.1"], ["numbered-ids-unknown"]),
        (True, ["j2", "a.1"], ["numbered-ids"]),
        (False, ["P7", "M1", "Inlet"], []),
        (True, ["P7", "M1", "Inlet"], []),
    ],
)
def test_a_log_that_uses_running_numbers_is_warned_of(numbered, names, told):
    drawn, meters = pipes(MAIN, [(300, 0), (300, 50)], id=["a", "P7"]), layer((600, 0), id=["M1"])
    network = build(drawn, METERS=meters, numbered_ids=numbered).network
    remedy = note_numbered_ids(names, network, progress := Progress())
    assert progress.codes == told
    assert ("NUMBERED_IDS" in remedy) == (told == ["numbered-ids-unknown"])


def test_an_imported_model_s_ids_are_its_author_s():
    note_numbered_ids(["p1", "J9"], read_model(CASES / "everything.inp", Progress()), progress := Progress())
    assert not progress.codes

"""Isolation valves, hydrants and instruments."""

import numpy as np
import pytest
import shapely

from support.assets import build, found, layer, messy_town, pipes
from waterloss.core.topology.sections import isolating_links

MAIN, BRANCH = [(1000, 0), (0, 0)], [(400, 0), (400, 200)]


def test_open_valves_are_places_on_pipes_and_closed_ones_are_links():
    valves = layer(
        (100, 1), (400, 0), (700, 0), (800, 0), (900, 50),
        id=["gate", "tee", "shut", "air", "stray"],
        type=["gate", "gate", "gate", "air", "gate"],
        status=["open", "open", "closed", "open", "open"],
    )  # fmt: skip
    result = build(pipes(MAIN, BRANCH, diameter=[200, 80], zone=["West", "Hill"]), VALVES=valves)
    network, placed = result.network, result.network.isolation_valves.set_index("id")
    assert list(network.pipes.asset_id[network.pipe_positions("isolation_valves")]) == ["a", "b"]
    assert placed.along.to_dict() == pytest.approx({"gate": 0.75, "tee": 0}, abs=1e-5)
    assert list(placed.zone) == ["West", "Hill"]
    assert list(network.link_ids[isolating_links(network)]) == ["shut"]
    assert list(found(result, "stray_valve").asset_id) == ["stray"]
    kept = build(pipes(MAIN, BRANCH), VALVES=valves, keep_open_valves=True).network
    assert (len(kept.isolation_valves), isolating_links(kept).sum()) == (0, 3)


@pytest.mark.parametrize("seed", range(4))
def test_each_place_is_the_nearest_on_any_pipe(seed):
    layers = messy_town(seed)
    hydrants = layer(*map(tuple, np.random.default_rng(seed).uniform(0, 400, (30, 2))))
    result = build(layers.pop("PIPES"), **layers, HYDRANTS=hydrants, tolerance_m=1, elevation=20)
    network = result.network
    assert len(network.hydrants) + len(found(result, "stray_hydrant")) == 30
    for name in ("isolation_valves", "hydrants"):
        rows, lines = network.table(name), network.pipes.geometry.to_numpy()
        on_pipe = shapely.line_interpolate_point(
            lines[network.pipe_positions(name)], rows.along.to_numpy(), normalized=True
        )
        nearest_m = shapely.distance(rows.geometry.to_numpy(), shapely.multilinestrings(lines))
        assert shapely.distance(rows.geometry.to_numpy(), on_pipe) == pytest.approx(nearest_m, abs=0.02)


def test_a_hydrant_has_its_own_elevation_else_the_ground_s():
    hydrants = layer((100, 10), (200, 10), id=["h1", "h2"], elevation=[55, None])
    network = build(pipes(MAIN), lambda xy, crs: 50 + xy[:, 0] / 100, HYDRANTS=hydrants).network
    assert list(network.hydrants.elevation_m) == pytest.approx([55, 52])


def test_instruments_keep_the_utility_s_names_and_only_flow_meters_divide_a_pipe():
    meters = layer(
        (100, 0),
        (300, 0),
        (500, 9),
        id=["a", "7", "8"],
        name=["Inlet North", None, "School"],
        kind=[None, "Flow", "Pressure logger"],
    )
    network = build(pipes(MAIN), METERS=meters).network
    register = network.instruments[["id", "kind", "element_id"]].to_numpy().tolist()
    assert register == [["Inlet North", "flow", "a_M"], ["7", "flow", "7"], ["School", "pressure", ""]]
    assert list(network.valves["id"]) == ["a_M", "7"]
    assert network.instruments.geometry[2].coords[0] == pytest.approx((500, 9), abs=1e-3)


def test_a_part_that_only_a_tank_feeds_or_that_only_crosses_the_main_is_named():
    drawn = pipes(MAIN, [(200, -50), (200, 50)], [(0, 300), (100, 300)])
    result = build(drawn, SOURCES=layer((0, 0), head=[50]), TANKS=layer((0, 300)), elevation=0)
    assert list(found(result, "tank_only").asset_id) == ["c"]
    assert [(issue.asset_id, "JOIN_CROSSINGS" in issue.message) for issue in found(result, "gap").itertuples()] == [
        ("b", True)
    ]

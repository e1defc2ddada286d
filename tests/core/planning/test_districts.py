"""Designed districts, held to their limits in EPANET 2.3."""

import networkx as nx
import numpy as np
import pytest
import shapely

import waterloss as wl
from support import epanet23
from support.data import shared
from support.valved import town
from waterloss.core.progress import Progress
from waterloss.core.topology.partition import partition


def lowest_m(network, path):
    wl.export_inp(network, output=path)
    run = epanet23.solve(path, 86400)
    return run.pressure_m[run.junctions].min()


def assert_sound(network, design, limit_m, folder):
    model = design.output
    zones = dict(zip(model.node_ids, model.nodes.zone))
    crossing = model.links[model.links.from_node.map(zones) != model.links.to_node.map(zones)]
    assert set(crossing["id"]) == set(design.boundaries.link_id)
    closed = set(design.boundaries.link_id[design.boundaries.action == "close"])
    assert set(crossing["id"][crossing.status == "closed"]) >= closed != set()
    graph = nx.Graph(zip(model.links.from_node, model.links.to_node))
    assert all(nx.is_connected(graph.subgraph(nodes["id"])) for _, nodes in model.nodes.groupby("zone"))
    before, after = lowest_m(network, folder / "before.inp"), lowest_m(model, folder / "after.inp")
    assert (after[before >= limit_m] >= limit_m).all()


@pytest.mark.parametrize(("name", "most"), [("inp/L-TOWN.inp", 27), ("ky4/ky4.inp", 24)])
def test_eight_districts_need_no_more_boundaries_than_modularity(name, most, tmp_path):
    network = wl.read_model(shared(f"data/{name}"))
    design = wl.design_districts(network, count=8, min_pressure=20, days=1)
    assert design.district_count == 8
    assert len(design.boundaries) <= most
    for sizes in (design.output.junctions.zone.value_counts(), design.districts.mains_km, design.districts.demand_lps):
        assert sizes.max() <= 3 * sizes.min()
    assert_sound(network, design, 20, tmp_path)


def test_cuts_are_at_valves_and_a_higher_limit_costs_meters(tmp_path):
    network = town(5, valve_share=1.0)
    tight_m = float(lowest_m(network, tmp_path / "today.inp").min()) - 0.3
    loose, tight = (wl.design_districts(network, count=4, min_pressure=limit_m) for limit_m in (5, tight_m))
    assert set(loose.boundaries.valve_id) <= set(network.isolation_valves["id"])
    assert loose.meter_count == 3 < tight.meter_count
    assert_sound(network, tight, tight_m, tmp_path)
    valves = loose.output.isolation_valves
    assert set(valves["id"][valves.status == "closed"]) == set(loose.boundaries.query("action == 'close'").valve_id)
    assert loose.cost == pytest.approx(loose.districts.cost.sum()) == 4 * 5000 + 100 * loose.closure_count
    points = loose.points
    assert (points.groupby("zone").role.agg(set) >= {"inlet meter", "average pressure", "critical"}).all()
    lowest = lowest_m(loose.output, tmp_path / "loose.inp")
    by_zone = lowest.groupby(loose.output.junctions.set_index("id").zone).idxmin()
    assert points[points.role == "critical"].set_index("zone")["id"].to_dict() == by_zone.to_dict()


def test_a_tank_with_a_volume_curve_limits_the_closures_as_the_same_cylinder_does():
    network = town(5, valve_share=1.0)
    line = shapely.linestrings([(800, 800), (900, 800)])
    riser = {**network.pipes.iloc[-1], "id": "riser", "from_node": "J80", "to_node": "T", "geometry": line}
    curve = {"id": "shape", "x": [0, 6], "y": [0, 6 * np.pi * 10**2]}
    network = network.with_(pipes=[*network.pipes.to_dict("records"), riser], curves=curve)
    tank = {"id": ["T"], "elevation_m": 40, "level_m": 3, "min_level_m": 0, "max_level_m": 6}

    def closed(**shape):
        model = network.with_(tanks={**tank, **shape, "geometry": shapely.points([(900, 800)])})
        return set(wl.design_districts(model, count=4, min_pressure=5).boundaries.query("action == 'close'").link_id)

    cylinder = closed(diameter_m=20)
    assert cylinder
    assert [closed(diameter_m=nominal_m, volume_curve="shape") for nominal_m in (0.01, 100)] == [cylinder] * 2


def test_a_kept_zone_stays_and_is_not_closed_off():
    network = town(5)
    zones = np.where(network.junctions.geometry.x >= 700, "D1", "old")
    network = network.with_(junctions=network.junctions.assign(zone=zones), rota={"zone": ["old"], "hours": 23.0})
    design = wl.design_districts(network, count=2, min_pressure=10, keep="d1")
    assert ((design.output.junctions.zone == "D1") == (zones == "D1")).all()
    assert set(design.districts.zone) == set(design.output.rota.zone) == {"D2", "D3"}
    assert set(design.boundaries.query("from_zone == 'D1' or to_zone == 'D1'").action) == {"meter"}


def test_trunk_mains_stay_outside():
    network = town(5)
    trunk = network.pipes.geometry.bounds.maxy == 0
    network = network.with_(pipes=network.pipes.assign(diameter_mm=np.where(trunk, 300.0, 100.0)))
    design = wl.design_districts(network, count=2, min_pressure=10, trunk_diameter=250)
    assert set(design.output.pipes.zone[trunk]) == {""}
    assert "outside-districts" in {notice.code for notice in design.notices}


def test_the_count_follows_the_connections():
    assert wl.design_districts(town(5), connections=330, min_pressure=10).district_count == 3
    assert wl.design_districts(town(5), min_pressure=10).district_count == 1


def test_an_unknown_zone_is_named():
    with pytest.raises(wl.InputError, match="North"):
        wl.design_districts(town(5), keep="North")


def test_a_large_graph_is_cut_at_its_bridges():
    """Four grids in a chain, large enough to be coarsened first."""
    grid = np.array(nx.convert_node_labels_to_integers(nx.grid_2d_graph(15, 15)).edges)
    ends = np.r_[np.concatenate([grid + 225 * part for part in range(4)]), [(224, 225), (449, 450), (674, 675)]]
    labels = partition(ends, np.ones(len(ends)), np.ones((900, 1)), 4, Progress())
    assert (labels[ends[:, 0]] != labels[ends[:, 1]]).sum() == 3

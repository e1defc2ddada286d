import numpy as np
import pytest
import shapely

from support.assets import build, found, layer, pipes
from waterloss.core.hydraulics.simulation import simulate
from waterloss.core.progress import Progress

MAIN = [(0, 0), (1000, 0)]
FLAT = {"elevation": 10, "SOURCES": layer((0, 0), id=["S"], head=[90])}


def pressures(network, demand_lps=0.0):
    """By x, with the demand at the junction farthest from the origin."""
    x = network.junctions.geometry.x
    drawing = network.with_(
        demands={"junction_id": [network.junctions["id"][x.abs().idxmax()]], "demand_lps": demand_lps}
    )
    summary = simulate(drawing.with_options(duration_s=0), Progress())
    return list(summary.mean_pressure_m[x.abs().argsort()])


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("drawn", [1, -1])
@pytest.mark.parametrize("place", [(0, 0), (400, 2)])
def test_a_prv_faces_away_from_the_source_and_holds_its_setting(side, drawn, place):
    valve = layer((side * place[0], place[1]), id=["V 1"], type=["Pressure reducing"], setting=["3"])
    result = build(pipes([(0, 0), (side * 1000, 0)][::drawn]), VALVES=valve, pressure_unit="bar", **FLAT)
    assert pressures(result.network, 0.01) == pytest.approx([80, 30.59, 30.59], abs=0.01)
    assert result.network.pipes.length_m.sum() == pytest.approx(1000)
    assert found(result, "direction").empty


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("place", [0, 300])
def test_a_pump_adds_its_duty_head_at_its_duty_flow(side, place):
    pump = layer((side * place, 0), head=["25"], flow=[36])
    result = build(pipes([(side * 1000, 0), (0, 0)], diameter=1000), PUMPS=pump, flow_unit="m3/h", **FLAT)
    assert pressures(result.network, 10)[-1] == pytest.approx(105, abs=0.01)


def test_head_loss_is_that_of_hazen_and_williams():
    network = build(pipes(MAIN, roughness=100), **FLAT).network
    assert 80 - pressures(network, 10)[-1] == pytest.approx(10.667 * 1000 * 0.01**1.852 / 100**1.852 / 0.1**4.871, 1e-3)


def test_two_prvs_into_one_zone_both_face_into_it():
    loop = pipes([(0, 0), (100, 0), (100, 50)], [(0, 0), (0, 900), (100, 900), (100, 50)])
    valves = layer((50, 0), (100, 100), id=["near", "far"], type="PRV", setting=30)
    result = build(loop, VALVES=valves, **FLAT)
    steps = {v.id: np.diff(shapely.get_coordinates(v.geometry), axis=0)[0] for v in result.network.valves.itertuples()}
    assert steps["near"][0] > 0.1
    assert steps["far"][1] < -0.1


def test_a_pump_faces_the_tank_it_fills_though_the_tank_is_nearer():
    result = build(
        pipes(MAIN), PUMPS=layer((990, 0), head=[50], flow=[5]), TANKS=layer((1000, 0), elevation=[60]), **FLAT
    )
    start, end = result.network.pumps.geometry[0].coords
    assert start[0] < end[0]


@pytest.mark.parametrize("side", [1, -1])
def test_a_valve_between_a_pump_and_its_tank_faces_the_tank(side):
    equipment = {
        "PUMPS": layer((side * 10, 0), head=[50], flow=[5]),
        "VALVES": layer((side * 900, 0), type=["FCV"], setting=[3]),
        "TANKS": layer((side * 1000, 0), elevation=[110]),
    }
    start, end = build(pipes([(0, 0), (side * 1000, 0)]), **equipment, **FLAT).network.valves.geometry[0].coords
    assert abs(start[0]) < abs(end[0])


def test_a_valve_with_a_setting_and_no_type_is_a_prv():
    result = build(pipes(MAIN), VALVES=layer((500, 0), setting=[30]), **FLAT)
    assert (result.network.valves["type"].item(), len(found(result, "doubtful_value"))) == ("PRV", 1)


def test_a_capacity_in_litres_is_questioned():
    result = build(pipes(MAIN), TANKS=layer(shapely.box(998, -2, 1002, 2), capacity=[50_000]), **FLAT)
    assert "m³" in found(result, "doubtful_value").message.item()


def test_a_bypassed_prv_is_flagged():
    streets = pipes(MAIN, [(100, 0), (100, 50), (600, 50), (600, 0)])
    assert len(found(build(streets, VALVES=layer((400, 0), type=["PRV"], setting=[30]), **FLAT), "direction")) == 1


def test_direction_as_drawn():
    result = build(pipes(MAIN[::-1]), PUMPS=layer((500, 0), power=[5]), drawn_direction=True, **FLAT)
    start, end = result.network.pumps.geometry[0].coords
    assert start[0] > end[0]


def test_pumps_on_one_spot_work_side_by_side():
    pumps = build(pipes(MAIN), PUMPS=layer((500, 0), (500, 0), head=20, flow=5), **FLAT).network.pumps
    assert (len(pumps), pumps.from_node.nunique(), pumps.to_node.nunique()) == (2, 1, 1)


@pytest.mark.parametrize("pump", [(501, 0), [(502, 0), (500, 0)]])
def test_a_pump_bridges_the_gap_it_is_drawn_in(pump):
    result = build(
        pipes([(0, 0), (500, 0)], [(502, 0), (1000, 0)], diameter=1000), PUMPS=layer(pump, head=[25], flow=[10]), **FLAT
    )
    assert pressures(result.network, 10)[-1] == pytest.approx(105, abs=0.01)


def test_only_valves_that_act_become_links():
    kinds = ["Gate Valve", "Air Release Valve", "washout", "sluice", "NRV", "PRV"]
    valves = layer(
        *((100 * n + 100, 0) for n in range(6)),
        id=kinds,
        type=kinds,
        status=["Opened", "closed", "closed", "Closed", None, None],
    )
    result = build(pipes(MAIN), VALVES=valves, **FLAT)
    network = result.network
    assert network.valves[["id", "type", "status"]].to_numpy().tolist() == [
        ["sluice", "TCV", "closed"],
        ["PRV", "PRV", "open"],
    ]
    assert network.pipes.set_index("id").status["NRV"] == "cv"
    assert network.pipes.groupby("fed").length_m.sum().tolist() == pytest.approx([600, 400], abs=0.2)
    assert list(found(result, "no_setting").asset_id) == ["PRV"]
    assert len(build(pipes(MAIN), VALVES=valves, keep_open_valves=True, **FLAT).network.valves) == 3


@pytest.mark.parametrize("y", [0, 0.2])
def test_a_closed_valve_at_a_tee_closes_the_branch(y):
    result = build(
        pipes(MAIN, [(500, 0), (500, 80)], diameter=[200, 50]), VALVES=layer((500, y), closed=[True]), **FLAT
    )
    assert list(result.network.pipes.query("not fed")["id"]) == ["b"]
    assert len(found(result, "doubtful_place")) == (y == 0)


def test_control_valves_on_one_spot_get_pipe_between_them():
    valves = layer((500, 0), (500, 0), (500, 0), type="PRV", setting=[40, 40, 40])
    result = build(pipes([(0, 0), (500, 0)], [(500, 0), (1000, 0)]), VALVES=valves, **FLAT)
    assert pressures(result.network, 0.01)[-1] == pytest.approx(40, abs=0.01)


def test_a_tank_polygon_joins_the_pipes_that_end_at_it():
    tank = layer(shapely.box(495, -5, 505, 5), id=["T"], capacity=[300])
    result = build(pipes([(0, 0), (496, 0)], [(506, 0), (900, 0)]), TANKS=tank, **FLAT)
    network = result.network
    assert network.pipes.to_node[0] == network.pipes.from_node[1] == "T"
    assert np.pi / 4 * network.tanks.diameter_m[0] ** 2 == pytest.approx(100, 1e-4)
    assert network.tanks.loc[0, ["elevation_m", "max_level_m", "level_m"]].tolist() == pytest.approx([10, 3, 1.5], 1e-4)
    assert network.tanks.filled[0] == "elevation_m, max_level_m, level_m"


def test_a_source_off_the_middle_of_a_pipe_splits_it():
    network = build(pipes(MAIN), SOURCES=layer((300, 3), id=["S"], head=[50]), numbered_ids=True).network
    assert network.pipes[["from_node", "to_node"]].to_numpy().tolist() == [["J1", "S"], ["S", "J2"]]
    assert list(network.pipes.length_m) == pytest.approx([300, 700], abs=1e-3)


def test_a_source_out_of_reach_leaves_the_model_unfed_and_says_how_far():
    result = build(pipes(MAIN), SOURCES=layer((300, 40), head=[50]))
    assert not result.network.pipes.fed.any()
    assert "40.0 m" in found(result, "not_placed").message.item()
    assert list(found(result, "no_source").severity) == ["error"]


def test_missing_heads_are_errors():
    result = build(pipes(MAIN), SOURCES=layer((0, 0), head=[0]), PUMPS=layer((500, 0)), elevation=300)
    assert result.network.reservoirs[["head_m", "filled"]].to_numpy().tolist() == [[300, "head_m"]]
    assert set(result.issues.kind[result.issues.severity == "error"]) == {"no_head", "no_pump_duty"}


def test_a_pipe_between_a_source_and_a_tank_gets_a_junction():
    assert len(build(pipes(MAIN), TANKS=layer((1000, 0)), **FLAT).network.junctions) == 1


def test_zones_from_a_field():
    network = build(pipes(MAIN, [(1000, 0), (1500, 0)], zone=[1.0, "North"]), **FLAT).network
    assert (list(network.pipes.zone), list(network.nodes.zone)) == (["1", "North"], ["1", "North", "1"])


@pytest.mark.parametrize("boundary", ["closed", "open"])
def test_zones_traced_between_meters_and_closed_valves(boundary):
    streets = pipes(MAIN, [(200, 0), (200, 300), (800, 300), (800, 0)])
    meters = layer((200, 10), (800, 10), id=["West", "East"])
    result = build(streets, METERS=meters, VALVES=layer((400, 300), status=[boundary]), trace_zones=True, **FLAT)
    expected = {"S": 1020, "West": 490, "East": 690} if boundary == "closed" else {"S": 1020, "East": 1180}
    assert dict(result.network.pipes.groupby("zone").length_m.sum()) == pytest.approx(expected, abs=0.5)
    assert {"West", "East"} <= set(result.network.valves["id"])


def test_a_meter_that_water_can_pass_round_is_flagged():
    streets = pipes(MAIN, [(200, 0), (200, 300), (800, 300), (800, 0)])
    assert len(found(build(streets, METERS=layer((200, 10)), trace_zones=True, **FLAT), "open_boundary")) == 1


@pytest.mark.parametrize(
    ("given", "floor_m", "level_m"),
    [({}, 138, 2), ({"level": 3}, 137, 3), ({"elevation": 139}, 139, 1), ({"elevation": 150}, 150, 2)],
)
def test_a_tank_s_head_gives_its_floor_or_its_level(given, floor_m, level_m):
    result = build(pipes([(0, 0), (100, 0)]), TANKS=layer((0, 0), head=140, **given), elevation=100)
    assert (result.network.tanks.elevation_m[0], result.network.tanks.level_m[0]) == (floor_m, level_m)
    assert len(found(result, "bad_value")) == (floor_m > 140)


def test_a_valve_whose_status_is_cv_is_a_check_valve():
    network = build(pipes(MAIN), VALVES=layer((500, 0), id=["V"], status=["CV"]), **FLAT).network
    assert list(network.pipes["id"][network.pipes.status == "cv"]) == ["V"]
    assert network.isolation_valves.empty


@pytest.mark.parametrize(
    ("given", "doubted"),
    [
        ({"elevation": 40, "max_level": 44}, True),
        ({"level": 142}, True),
        ({"elevation": 140, "max_level": 144}, False),
        ({"elevation": 140, "max_level": 30}, False),
        ({"elevation": 3, "max_level": 4}, False),
    ],
)
def test_a_tank_s_level_that_may_be_an_elevation_is_questioned(given, doubted):
    result = build(pipes(MAIN), TANKS=layer((1000, 0), **given), **FLAT)
    assert len(found(result, "doubtful_value")) == doubted


def test_a_source_without_geometry_is_an_error():
    result = build(pipes([(0, 0), (100, 0)]), SOURCES=layer((0, 0), None, head=50), elevation=0)
    assert list(found(result, "not_placed").severity) == ["error"]

import numpy as np
import pytest
import shapely

from waterloss.core.hydraulics.diagnosis import diagnose
from waterloss.core.hydraulics.session import Session
from waterloss.core.hydraulics.simulation import simulate
from waterloss.core.network.model import Network
from waterloss.core.progress import Progress
from waterloss.core.workflows.simulate import simulate as simulate_job

TANK = {"id": "rb", "elevation_m": 140, "level_m": 1, "max_level_m": 2, "diameter_m": 2}
VALVE = {"id": "v", "from_node": "b1", "to_node": "b2", "type": "FCV", "diameter_mm": 100, "setting": 0.1}


def two_towns(source=None, diameter_mm=100, valve=False, tank=False):
    """Town a is sound. The arguments spoil town b."""
    places = {f"{town}{rank}": shapely.Point(rank, y) for y, town in enumerate("ab") for rank in (1, 2)}
    places.update(ra=shapely.Point(0, 0), rb=shapely.Point(0, 1))
    ends = [("ra", "a1"), ("a1", "a2"), ("rb", "b1"), ("b1", "b2")][: 4 - valve]
    sources = [{"id": "ra", "head_m": 150}, {"id": "rb", "head_m": 150, **(source or {})}][: 2 - tank]
    return Network.of(
        reservoirs=[{**row, "geometry": places[row["id"]]} for row in sources],
        tanks=[{**TANK, "geometry": places["rb"]}] * tank,
        junctions=[{"id": name, "elevation_m": 100, "geometry": places[name]} for name in ("a1", "a2", "b1", "b2")],
        pipes=[
            {"id": a + b, "from_node": a, "to_node": b, "length_m": 500, "roughness": 120}
            | {"diameter_mm": diameter_mm if a == "b1" else 100, "geometry": shapely.LineString([places[a], places[b]])}
            for a, b in ends
        ],
        valves=[{**VALVE, "geometry": shapely.LineString([places["b1"], places["b2"]])}] * valve,
        demands={"junction_id": ["a2", "b2"], "demand_lps": 2.0},
    )


def test_a_sound_model_has_nothing_said_of_it():
    diagnosis = diagnose(two_towns(), Progress())
    assert not diagnosis.notices and not diagnosis.bad_nodes.any() and diagnosis.solvable


@pytest.mark.parametrize(
    ("fault", "code", "elements"),
    [
        ({"source": {"head_m": 40}}, "source-underground", ("rb",)),
        ({"source": {"head_m": 100.5, "filled": "head_m"}}, "source-no-head", ("rb",)),
        ({"source": {"head_m": 99}}, "source-too-low", ("b1", "b2")),
        ({"diameter_mm": 10}, "pipe-too-small", ("b1b2",)),
        ({"valve": True}, "valve-too-tight", ("v",)),
        ({"tank": True}, "tank-never-filled", ("rb",)),
    ],
)
def test_the_cause_is_named_and_placed_and_the_other_part_is_solved(fault, code, elements):
    network, progress = two_towns(**fault), Progress()
    diagnosis = diagnose(network, progress)
    (notice,) = progress.notices
    assert (notice.code, notice.elements, notice.severity) == (code, elements, "doubt")
    assert notice.place.centroid.y == 1
    with Session(network, Progress()) as session:
        assert [each.text for each in diagnose(network, Progress(), opened=session).notices] == [notice.text]
    assert diagnosis.bad_nodes[:4].tolist() == [False, False, True, True] and diagnosis.solvable
    summary = simulate(network, progress, leave_out=diagnosis.bad_nodes)
    assert summary.demand_lps == pytest.approx([0, 2, 0, 0], abs=1e-3)
    assert np.isnan(summary.mean_pressure_m[2:4]).all() and progress.codes == [code]


def test_a_quiet_first_hour_does_not_hide_a_pipe_that_is_too_small():
    network = two_towns(diameter_mm=10)
    patterns = {"id": "day", "step": [0, 1], "multiplier": [0.0, 2.0]}
    network = network.with_(patterns=patterns, demands=network.demands.assign(pattern="day"))
    with Session(network, Progress()) as session:
        assert [notice.code for notice in diagnose(network, Progress(), opened=session).notices] == ["pipe-too-small"]
        assert [state.demand_lps[1] for state in session.steps(3600)] == pytest.approx([0, 4], abs=1e-3)


def test_a_part_that_cannot_be_solved_does_not_sink_a_simulation():
    run = simulate_job(two_towns(valve=True), demand_model="dda")
    assert (run.demand_m3, run.unsolved_length_m) == pytest.approx((2 * 86.4, 500))
    assert {"part-unsolvable", "valve-too-tight"} <= {notice.code for notice in run.notices}

import numpy as np
import pytest

from support.chain import chain
from waterloss.core.hydraulics.session import Session
from waterloss.core.hydraulics.simulation import run, simulate
from waterloss.core.network.model import Network
from waterloss.core.progress import Progress

TANK = {"elevation_m": 30, "level_m": 1, "max_level_m": 2, "diameter_m": 1}


@pytest.mark.parametrize("demand_model", ["dda", "pda"])
def test_an_empty_tank_gives_nothing_through_an_outlet_that_loses_no_head(demand_model):
    network = chain([0, 0], 0.05, {"length_m": [0.5, 100]}).with_(reservoirs=None, tanks=[{"id": "r", **TANK}])
    summary = simulate(network.with_options(demand_model=demand_model), Progress())
    assert summary.volume_m3(summary.demand_lps) == pytest.approx(np.pi / 4, rel=5e-3)


def branches(count):
    """A source, and `count` small tanks, each joined straight to it and feeding one customer."""
    ranks = range(count)
    ends = [*(("r", f"t{rank}") for rank in ranks), *((f"t{rank}", f"j{rank}") for rank in ranks)]
    return Network.of(
        reservoirs=[{"id": "r", "head_m": 80}],
        tanks=[{"id": f"t{rank}", **TANK} for rank in ranks],
        junctions=[{"id": f"j{rank}", "elevation_m": 0} for rank in ranks],
        pipes=[
            {"id": a + b, "from_node": a, "to_node": b, "length_m": 500, "diameter_mm": 50, "roughness": 120}
            for a, b in ends
        ],
        demands=[{"junction_id": f"j{rank}", "demand_lps": 0.05 * (rank + 1)} for rank in ranks],
    )


@pytest.mark.parametrize("float_valves", [False, True])
def test_full_tanks_take_no_more_from_a_source_and_do_not_chatter(float_valves):
    progress, times_s = Progress(), []
    summary = simulate(branches(3), progress, lambda _, at: times_s.append(at.time_s), float_valves=float_valves)
    assert summary.demand_lps == pytest.approx([0.05, 0.1, 0.15], rel=1e-3)
    assert summary.volume_m3(summary.supply_lps[0]) == pytest.approx(0.3 * 86.4 + summary.stored_m3.sum(), rel=1e-3)
    assert len(times_s) < 200


def test_a_second_run_starts_from_the_same_levels():
    with Session(branches(3), Progress(), float_valves=True) as session:
        first, second = run(session, Progress()), run(session, Progress())
    assert second.stored_m3 == pytest.approx(first.stored_m3, abs=1e-6)

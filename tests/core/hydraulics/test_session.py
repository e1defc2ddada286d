import threading
import weakref

import numpy as np
import pytest
from scipy.optimize import brentq

from support.chain import chain, head_loss_m
from support.data import CASES, shared
from waterloss.core.errors import Cancelled, InputError, SolverError
from waterloss.core.hydraulics.convergence import ROUGH
from waterloss.core.hydraulics.leakage import Leakage
from waterloss.core.hydraulics.session import Session
from waterloss.core.hydraulics.simulation import run, simulate
from waterloss.core.hydraulics.toolkit import LinkValue, NodeValue, Project
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress


@pytest.mark.parametrize("n1", [0.5, 1.0, 1.18, 1.5, 2.5])
@pytest.mark.parametrize("at_50_m_lps", [1.0, 40.0])
def test_power_law_against_the_hand_solution_even_when_leakage_is_heavy(n1, at_50_m_lps):
    coefficient = at_50_m_lps / 50**n1
    pressure = brentq(lambda p: 50 - head_loss_m(coefficient * p**n1) - p, 0, 50)
    summary = simulate(chain([0], pipes={"leak_coeff": coefficient, "leak_exponent": n1}), Progress())
    assert summary.pipe_leak_lps[0] == pytest.approx(coefficient * pressure**n1, rel=2e-3)
    assert summary.mean_pressure_m[0] == pytest.approx(pressure, rel=2e-3)


def test_the_three_laws_add_up_each_by_its_formula():
    network = chain(
        [0, 20], pipes={"leak_coeff": [0, 0.002], "leak_exponent": 1.5, "leak_area": [0, 2], "leak_expansion": [0, 0.1]}
    )
    network = network.with_(junctions=network.junctions.assign(emitter_coeff=[0, 0.01], emitter_exponent=0.8))
    summary = simulate(network, Progress())
    ends = summary.mean_pressure_m[:2]
    favad = (0.6 * np.sqrt(2 * 9.81 * ends) * 5 * (2 + 0.1 * ends) / 1000).sum()
    assert summary.pipe_leak_lps[1] == pytest.approx(0.002 * ends.mean() ** 1.5 + favad, rel=1e-3)
    assert summary.supply_lps[0] == pytest.approx(summary.pipe_leak_lps[1] + 0.01 * ends[1] ** 0.8, rel=1e-3)


def test_nothing_leaks_in_or_out_above_the_water_level():
    network = chain([60, 70], pipes={"leak_coeff": 1.0, "leak_area": 5.0})
    progress = Progress()
    summary = simulate(network.with_(junctions=network.junctions.assign(emitter_coeff=1.0)), progress)
    assert summary.leak_lps.tolist() == [0, 0]
    assert summary.mean_pressure_m[:2] == pytest.approx([-10, -20])
    assert "emitters-dry" in progress.codes


def test_the_leakage_jacobian_matches_differences():
    network = read_model(CASES / "everything.inp", Progress())
    leakage = Leakage.of(network.with_(pipes=network.pipes.assign(leak_coeff=0.01)))
    pressure = np.array([60, 50, 40, 0.5, -3, np.nan, 20, 30.0])
    columns = [
        (leakage.flows_lps(pressure + step)[0] - leakage.flows_lps(pressure - step)[0]) / 2e-3
        for step in np.eye(8) * 1e-3
    ]
    assert leakage.jacobian(pressure).toarray() == pytest.approx(np.array(columns).T, abs=1e-7)


def test_unfed_parts_are_left_out_and_counted():
    progress = Progress()
    summary = simulate(chain([0, 0, 0], 2.0, {"status": ["open", "closed", "open"]}), progress)
    assert (summary.unfed.junctions, summary.unfed.length_m, summary.unfed.demand_lps) == (2, 1000, 2.0)
    assert np.isnan(summary.mean_pressure_m[1:3]).all()
    assert summary.supply_lps[0] == pytest.approx(0, abs=1e-3)
    assert (progress.notices[0].code, progress.notices[0].length_m) == ("unfed", 1000)


@pytest.mark.parametrize("demand_model", ["dda", "pda"])
def test_customers_cut_off_for_six_hours_get_nothing_then(demand_model):
    controls = {"link_id": "p1", "status": ["closed", "open"], "trigger": "time", "time_h": [6, 12]}
    network = chain([0, 0], 2.0, {"leak_coeff": 0.001}, controls=controls).with_options(demand_model=demand_model)
    summary = simulate(network, Progress())
    assert (summary.demand_lps[1], summary.deficit_lps[1]) == pytest.approx((1.5, 0.5))
    assert summary.supply_lps[0] == pytest.approx(1.5 + summary.leak_lps.sum(), rel=1e-3)
    assert summary.min_pressure_m[1] > 40


@pytest.mark.parametrize("demand_model", ["dda", "pda"])
def test_a_tank_gives_no_more_than_it_holds(demand_model):
    tank = {"id": "r", "elevation_m": 40, "level_m": 2, "max_level_m": 3, "diameter_m": 4}
    network = chain([0, 0], 1.0).with_(reservoirs=None, tanks=[tank]).with_options(demand_model=demand_model)
    summary = simulate(network, Progress())
    assert summary.volume_m3(summary.demand_lps) == pytest.approx(np.pi * 4 * 2, rel=1e-3)


def test_a_run_that_cannot_converge_is_no_result():
    network = read_model(CASES / "grid30.inp", Progress()).with_options(head_error_m=1e-18)
    with pytest.raises(SolverError, match="did not converge at 0:00"):
        simulate(network, Progress())


def test_too_few_trials_in_the_file_still_give_the_converged_answer():
    network = read_model(CASES / "grid30.inp", Progress())
    starved = simulate(network.with_options(trials=1), Progress())
    assert starved.mean_pressure_m == pytest.approx(simulate(network, Progress()).mean_pressure_m, abs=1e-3)


def test_a_run_that_halts_is_no_result(monkeypatch):
    monkeypatch.setattr(Project, "advance", lambda _: 0)
    with pytest.raises(SolverError, match="halted at 0:00"):
        simulate(chain(), Progress())


def test_a_session_follows_changes_made_in_memory():
    with Session(chain([0]), Progress()) as session:
        session.demands.set_base(np.array([3.0]))
        session.leakage = session.leakage.with_points(0, 2.0, 0.0)
        assert session.solve().pressure_m[0] == pytest.approx(50 - head_loss_m(5.0), abs=0.02)


def test_a_reader_follows_the_run_and_refuses_once_the_engine_is_gone():
    with Session(chain([0, 0], 2.0, {"status": ["open", "closed"]}), Progress()) as session:
        heads_m = session.node_reader(NodeValue.HEAD, np.array([1, 0]))
        session.solve()
        before_m = heads_m()
        session.set_levels(2, 40.0)
        session.solve()
        assert np.array([before_m, heads_m()]) == pytest.approx(np.array([[np.nan, 50], [np.nan, 40]]), nan_ok=True)
    with pytest.raises(RuntimeError, match="closed"):
        heads_m()


def test_a_warm_restart_and_a_rough_run_give_the_day_of_a_cold_one():
    network = read_model(shared("data/inp/CTOWN.inp"), Progress()).with_options(duration_s=86400)
    with Session(network.with_(pipes=network.pipes.assign(leak_coeff=0.005, leak_exponent=1.3)), Progress()) as session:
        cold = run(session, Progress())
        session.warm_restarts = True
        warm = run(session, Progress())
        session.tolerance = ROUGH
        rough = run(session, Progress())
    assert warm.mean_pressure_m == pytest.approx(cold.mean_pressure_m, abs=0.01)
    assert warm.leak_lps.sum() == pytest.approx(cold.leak_lps.sum(), rel=2e-4)
    assert rough.leak_lps.sum() == pytest.approx(cold.leak_lps.sum(), rel=ROUGH)


@pytest.mark.parametrize("top_m", [0, 45])
def test_many_tiny_demands_are_met_and_conserved_when_pressure_driven(top_m):
    network = chain([*[0] * 199, top_m]).with_options(duration_s=0)
    network = network.with_(demands={"junction_id": network.junctions["id"], "demand_lps": 1e-3})
    summary = simulate(network, Progress())
    assert summary.supply_lps[0] == pytest.approx(summary.demand_lps.sum(), rel=1e-3)
    assert (summary.deficit_lps[-1] > 0) == bool(top_m)
    assert top_m or summary.supply_lps[0] == pytest.approx(0.2, rel=1e-4)


def test_a_cancel_does_not_wait_for_a_slow_solve_and_the_project_is_freed_after_it(monkeypatch):
    monkeypatch.setattr("waterloss.core.hydraulics.opening._SLOW_JUNCTIONS", 0)
    began, may_end = threading.Event(), threading.Event()
    network = chain(demand_lps=1.0)
    with pytest.raises(Cancelled), Session(network, Progress(is_cancelled=began.is_set)) as session:
        assert session.solve().pressure_m[0] == pytest.approx(50 - head_loss_m(1.0), abs=1e-3)
        worker, folder, solve = session.project._worker, session.project._folder, session.project._slow.EN_runH
        monkeypatch.setattr(
            session.project._slow, "EN_runH", lambda *given: began.set() or (may_end.wait(60) and solve(*given))
        )
        session.solve()
    assert folder.exists()
    may_end.set()
    worker.shutdown()
    assert not folder.exists()


def test_a_loose_accuracy_is_tightened_until_water_is_conserved():
    network = read_model(shared("data/inp/exnet-3.inp"), Progress())
    summary = simulate(network.with_options(demand_model="pda", required_pressure_m=15.0), Progress())
    assert network.options.accuracy == 0.1 and summary.deficit_lps.sum() > 1
    assert summary.supply_lps.sum() == pytest.approx(summary.demand_lps.sum(), rel=2e-4)


def test_a_fixed_demand_behind_too_tight_a_valve_is_blamed_on_the_valve():
    valve = {"id": "v", "from_node": "j0", "to_node": "j1", "type": "FCV", "diameter_mm": 100, "setting": 1}
    network = chain(demand_lps=50, pipes={"status": ["open", "closed"]}, valves=[valve])
    with pytest.raises(SolverError, match="a valve lets less water through than j1 demand"):
        simulate(network.with_options(demand_model="dda"), Progress())
    assert simulate(network.with_options(demand_model="pda"), Progress()).demand_lps[1] == pytest.approx(1, rel=1e-3)


@pytest.mark.parametrize("name", ["CTOWN.inp", "BAK.inp", "Richmond_standard.inp"])
def test_each_pipe_s_head_loss_matches_its_flow_at_a_loose_accuracy(name):
    network = read_model(shared(f"data/inp/{name}"), Progress()).with_options(accuracy=0.01)
    pipes, ends = network.pipes, network.link_ends[: len(network.pipes)]
    assert network.options.headloss == "H-W"
    # EPANET's own form of Hazen-Williams, in feet.
    diameter_ft, length_ft = pipes.diameter_mm / 304.8, pipes.length_m / 0.3048
    friction = 4.727 * length_ft / pipes.roughness**1.852 / diameter_ft**4.871
    with Session(network, Progress()) as session:
        for state in session.steps(min(network.options.duration_s, 86400)):
            cfs = session.links(LinkValue.FLOW)[: len(pipes)] / 28.317
            loss_ft = (
                friction * np.abs(cfs) ** 0.852 * cfs + 0.02517 * pipes.minor_loss * np.abs(cfs) * cfs / diameter_ft**4
            )
            error_m = np.abs(state.head_m[ends[:, 0]] - state.head_m[ends[:, 1]] - 0.3048 * loss_ft)
            assert np.nanmax(error_m[cfs != 0]) < 0.01


def test_junctions_that_do_not_leak_draw_only_their_use_beside_many_that_do():
    network = chain([0, 0, 0, 45], 0.5, {"leak_coeff": [0.001, 0.001, 0, 0]}).with_options(demand_model="pda")
    with Session(network, Progress()) as session:
        state = session.solve()
        assert 0 < state.demand_lps[3] < 0.5
        assert session.nodes(NodeValue.DEMAND, np.arange(4)) == pytest.approx(
            state.demand_lps + state.leak_lps, abs=1e-4
        )


def test_a_demand_without_a_pattern_is_constant_though_a_pattern_is_called_1():
    network = chain([0], 1.0, patterns={"id": "1", "step": [0, 1], "multiplier": [3.0, 5.0]})
    assert simulate(network, Progress()).supply_lps[0] == pytest.approx(1.0, rel=1e-4)


def test_a_closed_session_is_freed_at_once():
    with Session(chain(), Progress()) as session:
        session.solve()
    freed = weakref.ref(session)
    del session
    assert freed() is None


def test_a_constant_power_pump_gives_the_water_its_power():
    pump = {"id": "lift", "from_node": "j0", "to_node": "j1", "power_kw": 0.5}
    network = chain([0, 0], 2.0)
    pressure_m = simulate(network.with_(pipes=network.pipes[:1], pumps=[pump]), Progress()).mean_pressure_m
    assert 9.81 * 0.002 * (pressure_m[1] - pressure_m[0]) == pytest.approx(0.5, rel=2e-3)


@pytest.mark.parametrize("kinds", [("PRV", "PRV"), ("PRV", "PSV"), ("PRV", "FCV"), ("PSV", "PSV"), ("FCV", "PSV")])
def test_valves_that_may_not_meet_are_refused_by_name(kinds):
    network = chain([0, 0, 0], 1.0)
    ends = {"id": ["v", "w"], "from_node": ["j0", "j1"], "to_node": ["j1", "j2"]}
    valves = {**ends, "type": kinds, "diameter_mm": 100, "setting": 20}
    with pytest.raises(InputError, match=r"j1.*(v.*w|w.*v)"):
        simulate(network.with_(pipes=network.pipes[:1], valves=valves), Progress())

"""Step tests, on nights that EPANET 2.3 makes."""

import numpy as np
import pandas as pd
import pytest

import waterloss as wl
from support.valved import dry_in_epanet, night_log, step_of, town, write_split

LEAK_AT = 60
#: The true mean, for tests before midnight, when the model's pattern still has the day's use.
NIGHT_USE_LPH = 0.2 * 0.006 * 3600


@pytest.fixture(scope="module")
def planned():
    """Behind a narrow main, pressure rises by several metres during the test."""
    network = town(4, main_mm=45)
    return network, wl.step_test(network, zone="a", steps=5)


def night(planned, leak_lps=1.0, **more):
    network, plan = planned
    leaks_lps = np.full(len(network.junctions), 0.01)
    leaks_lps[LEAK_AT] += leak_lps
    return night_log(network, plan.valves, leaks_lps, np.random.default_rng(0), **more)


def result(planned, log, **more):
    return wl.step_test(planned[0], zone="A", steps=5, inflow=log, flow_unit="L/s", **more)


def codes(found):
    return {notice.code for notice in found.notices}


def test_each_step_dries_its_own_customers_and_no_others(planned, tmp_path):
    network, plan = planned
    write_split(network, tmp_path / "split.inp")
    users = plan.detail.plan.consumers
    for step in range(1, 6):
        dry = dry_in_epanet(tmp_path / "split.inp", set(plan.valves["id"][plan.valves.step <= step]))
        assert dry == set(users["id"][users.step <= step])
        assert len(dry) == plan.output.customers[:step].sum()
    assert plan.output.shut_at.tolist() == ["01:00", "01:15", "01:30", "01:45", "02:00", ""]
    assert plan.output.leakage_lps.isna().all()
    assert all(valve in plan.report for valve in plan.valves["id"])


def test_leakage_is_found_in_spite_of_the_rise_in_pressure(planned):
    network, plan = planned
    found = result(planned, night(planned, noise=0, use_error=0), n1=1.0, night_use=NIGHT_USE_LPH)
    true_lps = 0.01 * np.bincount(plan.detail.plan.of_node)[1:]
    true_lps[(step := step_of(network, plan, LEAK_AT)) - 1] += 1
    steps = found.output
    assert steps.leakage_lps.to_numpy() == pytest.approx(true_lps, abs=0.08)
    assert (steps.fall_lps - steps.night_use_lps)[step - 1] < true_lps[step - 1] - 0.12
    assert found.worst_step == step


@pytest.mark.parametrize(
    ("made", "first"),
    [({}, "01:00"), ({"start": "01:15"}, "01:15"), ({"start": "23:30", "minutes": 20, "every": 5}, "23:30")],
)
def test_the_times_are_found_in_the_log(planned, made, first):
    found = result(planned, night(planned, **made), night_use=NIGHT_USE_LPH)
    assert found.worst_step == step_of(*planned, LEAK_AT)
    assert abs(pd.Timestamp(found.output.shut_at[0]) - pd.Timestamp(first)) <= pd.Timedelta(minutes=5)
    assert ("times-from-log" in codes(found)) == bool(made)


def test_the_crew_s_times_are_kept_and_doubted_if_the_log_denies_them(planned):
    log = night(planned, start="23:30", noise=0.01)
    found = result(planned, log, times="23:30, 23:45, 00:00, 00:15, 00:30", night_use=NIGHT_USE_LPH)
    assert found.worst_step == step_of(*planned, LEAK_AT)
    assert not [notice for notice in found.notices if notice.severity == "doubt"]
    assert "step-unsteady" in codes(result(planned, log, times="23:20"))
    assert "times-doubted" in codes(result(planned, log, times="23:15"))


def test_a_night_use_that_the_log_denies_is_lowered(planned):
    found = result(planned, night(planned), night_use=30)
    assert "night-use-lowered" in codes(found)
    assert found.worst_step == step_of(*planned, LEAK_AT)


def test_a_reading_for_each_step_is_enough(planned):
    assert result(planned, night(planned)[40:130:15]).worst_step == step_of(*planned, LEAK_AT)


def test_the_inlet_is_found_among_other_columns(planned):
    log = night(planned).rename(columns={"inlet": "P0"}).assign(P7=lambda log: 0.3 * log.P0)
    assert result(planned, log).worst_step == step_of(*planned, LEAK_AT)


def test_a_night_without_a_leak_or_without_steps_says_so(planned):
    assert "no-step-stands-out" in codes(result(planned, night(planned, 0.0)))
    steady = night(planned).assign(inlet=lambda log: np.random.default_rng(0).normal(3, 0.05, len(log)))
    assert "no-steps-in-log" in codes(result(planned, steady))


def test_the_result_weights_the_map(planned):
    pipes = result(planned, night(planned)).pipes
    days = pd.DataFrame({"time": pd.date_range("2024-03-01", periods=24, freq="60min"), "A": 7.5})
    losses = wl.analyse_losses(town(4), inflow=days, flow_unit="L/s", sections=pipes).pipe_losses
    worst = losses.sort_values("rank", ascending=False)["id"].iloc[-5:]
    assert set(pipes.set_index("pipe_id").step[worst]) == {step_of(*planned, LEAK_AT)}


def test_without_valves_the_plan_names_pipes():
    network = town(4).with_(isolation_valves=None)
    plan = wl.step_test(network, steps=3)
    assert "valves-assumed" in codes(plan)
    assert set(plan.valves["id"]) < set(network.pipes["id"])


@pytest.mark.parametrize(("given", "named"), [({"zone": "B"}, "ZONE"), ({"times": "1:00, 1:20"}, "TIMES")])
def test_wrong_input_is_named(planned, given, named):
    with pytest.raises(wl.InputError, match=named):
        wl.step_test(planned[0], **given)


def test_a_log_of_other_hours_is_refused(planned):
    with pytest.raises(wl.InputError, match="TIMES"):
        result(planned, night(planned), times="04:00")

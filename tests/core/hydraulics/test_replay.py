from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from support import epanet23
from support.data import shared
from support.epanet23 import en
from waterloss.core.hydraulics.readings import FLOW, LEVEL, PRESSURE, Instrument, Readings
from waterloss.core.hydraulics.replay import Replay
from waterloss.core.monitoring.clock import match_readings
from waterloss.core.monitoring.places import instrument_named
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.tables.series import TimeSeries

STEP_S = 1200


@pytest.fixture(scope="module")
def net1():
    return read_model(shared("data/inp/Net1.inp"), Progress())


def logs(level_ft=None):
    """Net1 every 20 minutes, which is finer than its own step."""

    def prepare(project):
        en.settimeparam(project, en.REPORTSTEP, STEP_S)
        if level_ft:
            en.setnodevalue(project, en.getnodeindex(project, "2"), en.TANKLEVEL, level_ft)

    run = epanet23.solve(shared("data/inp/Net1.inp"), 86400, prepare)
    frame = run.pressure_m[["22", "2"]].assign(**{"link:9": run.flow_lps["9"]}).loc[np.arange(0, 86400, STEP_S)]
    return frame.set_axis(pd.Timestamp("2025-01-08") + pd.to_timedelta(frame.index, unit="s"))


def matched(network, frame, progress=None):
    return match_readings(network, TimeSeries(Path("log.csv"), frame, {}), "L/s", progress or Progress())


def test_an_id_means_the_node_unless_it_says_link(net1):
    kinds = [instrument_named(net1, name).kind for name in ("10", "link:10", "Node: 10", "2", "110")]
    assert kinds == [PRESSURE, FLOW, PRESSURE, LEVEL, FLOW]
    assert instrument_named(net1, "22.0").position == net1.node_ids.get_loc("22")
    assert instrument_named(net1, "link:2") is None


def test_times_between_the_models_steps_are_met_exactly(net1):
    truth = logs()
    with Replay(net1, matched(net1, truth[["22"]]), Progress()) as replay:
        times_s, levels_m = zip(*((state.time_s, state.pressure_m[-1]) for _, state in replay.states()))
    assert list(times_s) == list(range(0, 86400, STEP_S))
    assert levels_m == pytest.approx(truth["2"].to_numpy(), abs=0.01)


def test_logged_levels_and_pump_states_override_the_models(net1):
    truth = logs(level_ft=137)
    with Replay(net1, matched(net1, truth), Progress()) as replay:
        assert replay.independent
        assert replay.simulated() == pytest.approx(truth.to_numpy(), abs=0.05)
    with Replay(net1, matched(net1, truth[["22"]]), Progress()) as replay:
        assert np.abs(replay.simulated()[:, 0] - truth["22"]).max() > 3


def test_what_cannot_be_used_is_named(net1):
    progress, truth = Progress(), logs()
    readings = matched(net1, truth.assign(**{"2": truth["2"] - 20, "9": 1.0, "rain": 0.0, "23": np.nan}), progress)
    with Replay(net1, readings, progress) as replay:
        assert not len(replay.tanks)
    assert "level-below-tank" in progress.codes
    assert {name for notice in progress.notices for name in notice.elements} == {"rain", "9", "23"}


def test_weekly_patterns_start_on_monday_and_the_clock_time_counts(net1):
    weekly = net1.with_(patterns={"id": "1", "step": range(84), "multiplier": np.linspace(0.5, 1.5, 84)})
    wednesday = logs()[["22"]]
    assert matched(weekly, wednesday).time_s[0] == 2 * 86400
    assert matched(net1.with_options(start_clock_s=6 * 3600), wednesday).time_s[0] == 18 * 3600


VALVED = """
[JUNCTIONS]
A 10 0
B 10 0
C 5 8 use
[RESERVOIRS]
R {head} level
[PIPES]
1 R A 800 150 110
2 B C 600 100 110
[VALVES]
V A B 100 PRV 30
[PATTERNS]
use 0.5 1.0 1.5 1.2
level {levels}
[CONTROLS]
LINK V {morning} AT CLOCKTIME 7 AM
LINK V {night} AT CLOCKTIME 10 PM
[TIMES]
PATTERN TIMESTEP 6:00
START CLOCKTIME 2 AM
[OPTIONS]
UNITS LPS
[END]
"""
MODELLED = {"head": 80, "levels": "1 1 1.01 1", "morning": 35, "night": 25}
REAL = {"head": 83, "levels": "1 0.98 1 1.02", "morning": 38, "night": 21}


def valved(tmp_path, real, names, change=lambda values: None):
    """The model replayed on these logs of the `real` network; what it gives at A and C, and what EPANET 2.3 does."""
    (tmp_path / "model.inp").write_text(VALVED.format(**MODELLED))
    (tmp_path / "real.inp").write_text(VALVED.format(**real))
    network, progress = read_model(tmp_path / "model.inp", Progress()), Progress()
    time_s = np.arange(0, 2 * 86400, 3600)
    logged = epanet23.solve(tmp_path / "real.inp", 2 * 86400).pressure_m.loc[time_s]
    logged["R"] = real["head"] * np.array(real["levels"].split(), float)[time_s // 21600 % 4]
    names = ["A", "C", *names]
    instruments = tuple(Instrument(n, LEVEL if n == "R" else PRESSURE, network.node_ids.get_loc(n)) for n in names)
    values = logged[names].to_numpy(copy=True)
    change(values)
    readings = Readings("log.csv", instruments, pd.to_datetime(time_s, unit="s"), time_s, values)
    with Replay(network, readings, progress) as replay:
        assert replay.independent
        return replay.simulated()[:, :2], logged[["A", "C"]].to_numpy(), progress.codes


def test_valves_follow_their_clock_without_a_run_from_the_start(tmp_path):
    simulated, true, codes = valved(tmp_path, MODELLED, [])
    assert simulated == pytest.approx(true, abs=0.005) and "heads-from-log" not in codes


def test_logged_heads_of_a_source_and_a_valve_drive_the_model(tmp_path):
    simulated, true, codes = valved(tmp_path, REAL, ["R", "B"])
    assert simulated == pytest.approx(true, abs=0.005) and "heads-from-log" in codes


def test_a_gap_or_a_dropout_in_a_logged_head_keeps_its_usual_distance_from_the_model(tmp_path):
    def spoil(values):
        values[10:20, 2], values[30, 3] = np.nan, 0.0

    simulated, true, _ = valved(tmp_path, {**MODELLED, "head": 82, "morning": 37, "night": 27}, ["R", "B"], spoil)
    assert simulated == pytest.approx(true, abs=0.03)


def test_a_depth_of_water_is_not_taken_for_a_head(tmp_path):
    def as_depth(values):
        values[:, 2] -= 77

    simulated, true, codes = valved(tmp_path, MODELLED, ["R"], as_depth)
    assert simulated == pytest.approx(true, abs=0.005) and "head-far-from-model" in codes

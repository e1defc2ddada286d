from pathlib import Path

import epanet.toolkit as en
import numpy as np
import pandas as pd
import pytest

from support import epanet23
from support.data import shared
from waterloss.core.hydraulics.readings import FLOW, LEVEL, PRESSURE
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

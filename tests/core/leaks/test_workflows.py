"""The jobs as plain functions, on frames."""

import pandas as pd
import pytest

from support import grid_logs
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.workflows.calibrate import calibrate
from waterloss.core.workflows.correlate_leak import correlate_leak
from waterloss.core.workflows.locate_leaks import locate_leaks
from waterloss.core.workflows.place_loggers import place_loggers


@pytest.fixture(scope="module")
def case(tmp_path_factory):
    """The grid as one zone, a day without a leak, and a day with one at node 22."""
    path = grid_logs.daily_model(tmp_path_factory.mktemp("grid") / "daily.inp")
    network = read_model(path, Progress())
    network = network.with_(junctions=network.junctions.assign(zone="Old Town"))
    return network, grid_logs.day(path, {}, "2025-01-06", 1)[0], grid_logs.day(path, {22: 30}, "2025-01-13", 2)[0]


def with_gap(log):
    return log.assign(P1=log.P1.mask(log.index == log.index[9]))


def awkward(log):
    """A reversed meter under its zone's name, an error code in the gap, a battery, and a logger's own name."""
    log = log.assign(P1=(-with_gap(log).P1).fillna(65535), battery=3.6)
    return log.rename(columns={"P1": "zone:old town", "17": "school"})


METERS = pd.DataFrame({"meter": ["School"], "element_id": ["17"]})
TOLD = {"column-unused", "error-code", "flow-in-link", "meter-turned"}


def codes(result):
    return {notice.code for notice in result.notices}


def test_an_awkward_log_locates_the_same_leak(case):
    network, before, now = case
    plain = locate_leaks(network, with_gap(now), reference=with_gap(before), flow_unit="L/s")
    other = locate_leaks(network, awkward(now), reference=awkward(before), meters=METERS, flow_unit="L/s")
    assert list(plain.leaks.node_id) == list(other.leaks.node_id) == ["22"]
    assert other.leak_lps == pytest.approx(plain.leak_lps, rel=1e-6)
    assert codes(other) - codes(plain) == TOLD


def test_an_awkward_log_calibrates_the_same_model(case):
    network, before, _ = case
    plain = calibrate(network, with_gap(before), flow_unit="L/s", max_times=12)
    other = calibrate(network, awkward(before), meters=METERS, flow_unit="L/s", max_times=12)
    assert other.output.pipes.roughness.tolist() == pytest.approx(plain.output.pipes.roughness.tolist())
    assert other.rmse_lps == pytest.approx(plain.rmse_lps)
    assert codes(other) - codes(plain) == TOLD


def test_loggers_are_placed_among_a_frame_of_candidates(case):
    network = case[0]
    plan = place_loggers(network, count=2, candidates=network.junctions[["geometry"]].iloc[[4, 21]])
    assert set(zip(plan.output["id"], plan.output.feature_id)) == {("5", 4), ("22", 21)}


def test_a_correlator_takes_plain_coordinates(case):
    leak = correlate_leak(case[0], (0, 0), (2000, -1000), delay=500, sound_speed=1200)
    assert (leak.path_m, leak.from_a_m) == pytest.approx((3000, 1200))

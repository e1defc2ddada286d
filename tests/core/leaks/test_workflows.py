"""The jobs as plain functions, on frames."""

import numpy as np
import pandas as pd
import pytest

from support import grid_logs
from waterloss.core.errors import InputError
from waterloss.core.hydraulics.sensitivity import moments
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


def under_rota(log):
    """As logged where water comes from 06:00 to 14:00."""
    return log.mul((log.index.hour >= 6) & (log.index.hour < 14), axis=0)


@pytest.fixture(scope="module")
def rota(case):
    network = case[0]
    patterns = network.patterns.assign(multiplier=network.patterns.multiplier * network.patterns.step.between(6, 13))
    return network.with_(patterns=patterns, rota={"zone": [""], "start_h": 6, "hours": 8})


def test_under_a_rota_a_leak_is_what_the_hours_of_supply_show(case, rota):
    network, before, now = case
    found = locate_leaks(rota, under_rota(now), reference=under_rota(before), flow_unit="L/s")
    wanted = locate_leaks(network, now[12:28], reference=before[12:28], flow_unit="L/s")
    assert list(found.leaks.node_id) == ["22"]
    assert found.leak_lps == pytest.approx(wanted.leak_lps, rel=0.02)
    assert "readings-under-rota" in codes(found)
    assert not locate_leaks(rota, under_rota(before).shift(7, "D"), reference=under_rota(before)).detected


def test_under_a_rota_calibration_fits_the_hours_of_supply(case, rota):
    network, before, _ = case
    found, wanted = (
        calibrate(rota, under_rota(before), flow_unit="L/s"),
        calibrate(network, before[12:28], flow_unit="L/s"),
    )
    assert found.output.pipes.roughness.tolist() == pytest.approx(wanted.output.pipes.roughness.tolist(), rel=0.01)
    assert found.output.base_demand_lps == pytest.approx(wanted.output.base_demand_lps, rel=0.001)
    with pytest.raises(InputError, match="no zone has water"):
        calibrate(rota, under_rota(before)[:12])


@pytest.fixture(scope="module")
def turns(case):
    """Junctions 1 to 15 have water in the morning, and the rest in the afternoon."""
    network = case[0]
    zone = np.where(np.arange(31) < 15, "early", "late")
    return network.with_(
        junctions=network.junctions.assign(zone=zone[:30]),
        pipes=network.pipes.assign(zone=zone[network.link_ends.min(axis=1)]),
        rota={"zone": ["early", "late"], "start_h": [4, 12], "hours": 8},
    )


def test_a_leak_is_found_in_a_zone_whose_water_passes_a_dry_one(turns):
    def log(network, day):
        at = [int(name) - 1 for name in grid_logs.LOGGERS]
        rows = np.array([each.state.pressure_m[at] for each in moments(network, np.arange(24) * 3600, Progress())])
        rows += np.random.default_rng(int(day[-2:])).normal(0, 0.02, rows.shape)
        return pd.DataFrame(np.nan_to_num(rows), pd.date_range(day, periods=24, freq="60min"), grid_logs.LOGGERS)

    turns = turns.with_(demands=turns.demands.assign(demand_lps=20.0))
    leaking = turns.with_(junctions=turns.junctions.assign(emitter_coeff=3.0 * (turns.junctions["id"] == "22")))
    found = locate_leaks(turns, log(leaking, "2025-01-13"), reference=log(turns, "2025-01-06"))
    assert list(found.leaks.node_id) == ["22"]
    assert "instrument-suspect" not in codes(found)


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_zones_that_take_turns_are_planned_one_at_a_time(turns):
    for hour, zone in ((6, "early"), (15, "late")):
        plan = place_loggers(turns, count=2, hour=hour, night_test="never")
        assert set(turns.junctions.set_index("id").zone[plan.output["id"]]) == {zone}
        assert {"mains-dry-at-hour", "night-under-rota"} <= codes(plan)

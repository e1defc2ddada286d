"""Noise that loggers share, long logs, and what is logged at the source."""

import numpy as np
import pandas as pd
import pytest

from support import grid_logs
from waterloss.core.errors import InputError
from waterloss.core.leaks.locate.learning import covariance, fading
from waterloss.core.leaks.locate.next_steps import central_place
from waterloss.core.leaks.locate.places import Places
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.workflows.leak_sensitivity import leak_sensitivity
from waterloss.core.workflows.locate_leaks import locate_leaks
from waterloss.core.workflows.place_loggers import place_loggers

START = pd.Timestamp("2025-01-06")


class Town:
    def __init__(self, folder):
        self.path = grid_logs.daily_model(folder / "daily.inp")
        self.network = read_model(self.path, Progress())

    def day(self, number, leaks=None, sway_m=0.0):
        """With `sway_m`, the loggers move together in two patterns that no cause in the model gives."""
        log = grid_logs.day(self.path, leaks or {}, START + pd.Timedelta(days=number), number)[0]
        patterns, random = np.random.default_rng(0).normal(size=(2, 10)), np.random.default_rng([number, 1])
        sway = random.normal(size=2) + random.normal(size=(24, 2)).repeat(2, axis=0)
        log[grid_logs.LOGGERS] += sway_m * sway @ patterns
        return log


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    return Town(tmp_path_factory.mktemp("grid"))


@pytest.fixture(scope="module")
def history(town):
    return pd.concat([town.day(number, sway_m=0.3) for number in range(10)])


def codes(result):
    return {notice.code for notice in result.notices}


def test_a_covariance_is_recovered_through_gaps_and_outliers():
    random, true = np.random.default_rng(0), np.array([[1, 0.9, 0.5], [0.9, 1, 0.6], [0.5, 0.6, 1]])
    samples = pd.DataFrame(random.multivariate_normal(np.zeros(3), true, 2000)).mask(random.random((2000, 3)) < 0.3)
    samples.iloc[:10, 0] = 1e3
    found = covariance(samples, 0.0, 2).to_numpy()
    assert found / np.sqrt(np.outer(np.diag(found), np.diag(found))) == pytest.approx(true, abs=0.06)
    assert np.diag(found) == pytest.approx(1, abs=0.3)


def test_shared_noise_is_no_leak_and_hides_none(town, history):
    quiet = locate_leaks(town.network, town.day(10, sway_m=0.3), history=history)
    assert not quiet.detected and {"noise-learnt", "reference-chosen"} <= codes(quiet)
    assert not {"instrument-suspect", "no-reference"} & codes(quiet)
    found = locate_leaks(town.network, town.day(10, {22: 30}, 0.3), history=history)
    assert found.leak_count == 1 and found.leak_probability < 1
    assert found.leak_lps == pytest.approx(grid_logs.day(town.path, {22: 30}, START, 10)[1]["22"], rel=0.15)
    assert found.search_areas.distance(town.network.junctions.set_index("id").geometry["22"]).min() < 50


def test_far_days_count_less_only_where_errors_wander():
    errors = np.random.default_rng(0).normal(size=(2, 400, 8))
    hours = pd.date_range(START, periods=400 * 24, freq="60min")

    def share(days):
        return fading([pd.DataFrame(days.repeat(24, axis=0), hours[: 24 * len(days)])])

    assert share(errors[0]) > 0.75 and share(errors[0].cumsum(axis=0)) == 0.35
    # Steps of half the noise's variance: the Kalman filter's gain settles at a half.
    assert share(errors[0] + 0.5**0.5 * errors[1].cumsum(axis=0)) == pytest.approx(0.5, abs=0.08)
    assert share(errors[0, :3].cumsum(axis=0)) == 1


def test_the_days_next_to_the_readings_weigh_most_in_a_reference_that_wanders(town):
    days = [town.day(number) for number in range(7)]
    for number, day in enumerate(days):
        day[grid_logs.LOGGERS] += number * np.resize([1.0, -1.0], 10)
    weights = [1, 0.35, 0.15, 0.15, 0.15, 0.15]
    for later, mean_age in ((0, np.average(range(1, 7), weights=weights)), (7, 3.5)):
        found = locate_leaks(town.network, days[6].shift(later, freq="D"), reference=pd.concat(days[:6]))
        change_m = found.instruments.set_index("id").change[grid_logs.LOGGERS]
        assert change_m.abs().mean() == pytest.approx(mean_age, abs=0.1)


def test_a_logger_is_suspect_only_beyond_its_usual_swings(town, history):
    now, swinging = town.day(10, sway_m=0.3), history.copy()
    now["14"] += 3
    swinging.loc[swinging.index.normalize().isin(START + pd.to_timedelta([2, 5], unit="D")), "14"] += 8
    found, usual = (
        locate_leaks(town.network, now, reference=history[-48:], history=each) for each in (history, swinging)
    )
    assert list(found.instruments["id"][found.instruments.status == "suspect"]) == ["14"]
    assert "instrument-suspect" not in codes(usual) and not usual.detected and not found.detected


def test_a_history_of_the_same_times_or_of_one_day_is_told_of(town):
    before, now = town.day(0), town.day(1)
    assert "history-unused" in codes(locate_leaks(town.network, now, reference=before, history=now))
    assert "history-short" in codes(locate_leaks(town.network, now, history=before))


@pytest.mark.parametrize("seed", range(3))
def test_any_pattern_of_gaps_gives_an_answer(town, history, seed):
    random = np.random.default_rng(seed)

    def holed(log):
        log = log.mask(random.random(log.shape) < 0.2)
        for name in log:
            first = random.integers(len(log))
            log.loc[log.index[first : first + random.integers(len(log) * 0.7)], name] = np.nan
        return log.drop(columns=random.choice(grid_logs.LOGGERS))

    past = holed(history) if seed else None
    found = locate_leaks(
        town.network, holed(town.day(11, {22: 60}, 0.3)), reference=holed(town.day(10, sway_m=0.3)), history=past
    )
    assert found.detected


def test_a_logged_fall_of_the_source_is_no_leak(town):
    source = town.network.reservoirs.iloc[0]
    before, now = (town.day(number).assign(**{source["id"]: source.head_m}) for number in (0, 1))
    now[[*grid_logs.LOGGERS, source["id"]]] -= 2 + np.sin(np.arange(48) / 5)[:, None]
    found = locate_leaks(town.network, now, reference=before)
    assert not found.detected and "heads-from-log" in codes(found) and "change-unexplained" not in codes(found)


def test_a_long_log_gives_each_burst_its_date_and_place(town):
    leaks = [{}] * 3 + [{22: 30}] * 3 + [{22: 30, 6: 40}] * 3 + [{6: 40}] * 2
    found = locate_leaks(town.network, pd.concat([town.day(number, each) for number, each in enumerate(leaks)]))
    assert list(found.leaks.node_id) == ["22", "6"]
    times = pd.to_datetime([*found.leaks.since, found.leaks.until[0]])
    assert list((times - START) / pd.Timedelta(days=1)) == pytest.approx([3, 6, 9], abs=0.3)
    assert found.leaks.until[1] == "" and found.leak_lps == pytest.approx(found.leaks.leak_lps[1])


def test_a_quiet_week_holds_no_burst(town, history):
    assert not locate_leaks(town.network, history[48 * 3 :], reference=history[: 48 * 3]).detected


def test_an_alarm_is_doubted_when_night_inflow_fell(town):
    now = town.day(1, {22: 30})
    now.loc[now.index.hour < 5, "P1"] -= 45
    found = locate_leaks(town.network, now, reference=town.day(0))
    assert found.detected and found.leak_probability <= 0.6 and "night-inflow-fell" in codes(found)


def test_a_large_area_names_hydrants_that_shrink_it(town):
    pipes, few = town.network.pipes, ["3", "27", "P1"]
    hydrants = town.network.hydrants.reindex(range(len(pipes))).assign(
        id="H" + pipes["id"], pipe_id=pipes["id"], along=0.9, operable=True, geometry=pipes.interpolate(0.9, True)
    )
    network = town.network.with_(hydrants=hydrants.assign(zone="", asset_id=""))
    before, now = town.day(0), town.day(1, {22: 30})
    found = locate_leaks(network, now[few], reference=before[few])
    named = found.search_areas.log_next[0].split(", ")
    assert 1 <= len(named) <= 3 and set(named) <= set(hydrants["id"])
    assert found.next_logger == pipes.to_node[pipes["id"] == named[0][1:]].item()


def test_the_crew_begins_where_most_probability_is_near(town):
    network = town.network.with_(pipes=town.network.pipes.assign(length_m=100.0))
    places = Places.of(network, np.arange(31) < 30)
    around = np.flatnonzero((network.link_ends == network.node_ids.get_loc("22")).any(axis=1))
    probability = np.isin(places.pipe, around) / np.isin(places.pipe, around).sum() * 0.65
    probability[np.flatnonzero(places.pipe == 0)[0]] = 0.35
    assert places.pipe[central_place(network, places, probability)] in around


def test_blind_spots_and_placement_follow_the_learnt_noise(town):
    calm, history = (pd.concat([town.day(number, sway_m=sway_m) for number in range(10)]) for sway_m in (0, 2))
    smallest = [
        leak_sensitivity(town.network, history=each[["24"]]).output.min_leak_lps.median() for each in (calm, history)
    ]
    assert smallest[1] > 2 * smallest[0]
    covered = [
        place_loggers(town.network, count=1, history=each[["3"]], leak_flow=10, night_test="never").covered_pct
        for each in (calm, history)
    ]
    assert covered[0] > covered[1]
    with pytest.raises(InputError, match="HISTORY"):
        leak_sensitivity(town.network, history=calm[:48])

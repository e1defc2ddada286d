"""Bad readings are left out and counted; what an instrument does habitually is kept."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support.street import street
from waterloss.core.errors import InputError
from waterloss.core.losses.analysis.analyse import analyse_losses
from waterloss.core.losses.analysis.settings import AnalysisSettings
from waterloss.core.losses.night.minima import find_minima
from waterloss.core.losses.night.slots import DaySlots
from waterloss.core.losses.settings import NightSettings
from waterloss.core.monitoring.clock import match_readings
from waterloss.core.monitoring.meters import read_meters
from waterloss.core.progress import Progress
from waterloss.core.tables.reader import read_table
from waterloss.core.tables.series import read_series

TIMES = pd.date_range("2024-03-04", periods=14 * 24, freq=pd.Timedelta(hours=1), name="time")
ROWS = np.arange(len(TIMES))
NOISE = np.random.default_rng(1).normal(1, 0.02, len(TIMES))
FLOW = pd.Series((4.5 - 2 * np.cos((ROWS - 3) * np.pi / 12)) * NOISE, TIMES).round(2)
HEAD = (55 - 2 * FLOW).round(2)


def town():
    """It bills 3 L/s, so that `FLOW` leaves a loss of 1.5."""
    return street("EPSG:32638", demands={"junction_id": list("abc"), "demand_lps": 1.0})


def read(columns, network=None, register=None, **more):
    progress = Progress()
    log = read_series(pd.DataFrame(columns), None, progress)
    meters = read_meters(network, log, "L/s", progress, None if register is None else read_table(register), **more)
    return {meter.name: meter for meter in meters}, progress.codes


def rows(start, end, step=1):
    return np.isin(ROWS, range(start, end, step))


@pytest.mark.parametrize(
    ("wrong", "value", "code"),
    [
        (rows(50, 60), 4.444, "readings-frozen"),
        (rows(60, 336), 4.444, "readings-frozen"),
        (rows(50, 80), 0, "meter-stopped"),
        (rows(100, 336), 0, "meter-stopped"),
        (rows(5, 336, 17), 0, "meter-stopped"),
        (rows(5, 336, 17), 25, "error-code"),
        (rows(0, 200), 888.8, "error-code"),
        (rows(2, 336, 24), 65535, "error-code"),
        (rows(9, 336, 11), 30 * FLOW, "error-code"),
        (rows(9, 336, 70), 8 * FLOW, "readings-wild"),
        (rows(27, 28), 0.1, "readings-wild"),
        (rows(9, 10), -40, "readings-backwards"),
        (rows(9, 336, 17), -1, "readings-backwards"),
        (rows(40, 70), -FLOW, "readings-backwards"),
    ],
)
@pytest.mark.parametrize("sign", [1, -1])
def test_a_bad_flow_is_left_out_and_does_not_decide_the_direction(wrong, value, code, sign):
    value = value if code == "error-code" else sign * value
    meters, codes = read({"P1": (sign * FLOW).mask(wrong, value)}, town())
    assert list(meters["P1"].readings) == approx(list(FLOW[~wrong]))
    assert code in codes and ("meter-turned" in codes) == (sign < 0)


ON = np.repeat(np.random.default_rng(2).random(len(TIMES) // 6) < 0.6, 6)


@pytest.mark.parametrize(
    "flow",
    [
        (12 * NOISE * ON),
        (12.0 * ON),
        np.where(ON, 12.0, FLOW / 50),
        FLOW.round(),
        FLOW.clip(upper=5.5),
        FLOW - 3,
        FLOW.where(ON, -FLOW),
        FLOW.where(TIMES.hour != 3, 0),
        FLOW + 20 * rows(200, 336),
        FLOW + 20 * (TIMES.hour == 14),
        FLOW.where(TIMES.day % 3 == 0, 0),
    ],
)
def test_pumps_set_points_tanks_bursts_and_rotas_lose_no_reading(flow):
    assert len(read({"A": pd.Series(flow, TIMES)})[0]["A"].readings) == len(TIMES)


def test_the_zeros_that_are_kept_are_counted_by_file(tmp_path):
    """A job may read two logs of one meter."""
    flow, progress = FLOW.where(TIMES.hour != 3, 0).rename("A"), Progress()
    for name in ("before.csv", "after.csv"):
        flow.to_csv(tmp_path / name)
        read_meters(None, read_series(tmp_path / name), "L/s", progress)
    told = [(each.values["file"], each.values["count"]) for each in progress.notices if each.code == "zero-readings"]
    assert told == [("before.csv", 14), ("after.csv", 14)]


def test_a_meter_of_flow_and_pressure_holds_what_its_log_does():
    register = pd.DataFrame({"meter": ["A"], "zone": "Z", "kind": "Flow and pressure"})
    assert read({"A": FLOW}, None, register)[0]["A"].is_flow
    assert not read({"A": HEAD}, None, register, holds="pressure")[0]["A"].is_flow


def test_an_inlet_may_be_shut_while_another_takes_over():
    shut = rows(50, 80)
    register = pd.DataFrame({"meter": ["A", "B"], "to_zone": "Z"})
    meters, _ = read({"A": FLOW.mask(shut, 0), "B": FLOW * (1 + shut)}, None, register)
    assert len(meters["A"].readings) == len(TIMES)


def minima(columns, weights, **settings):
    meters, settings = list(read(columns)[0].values()), NightSettings(**settings)
    return find_minima(meters, weights, DaySlots.covering(meters[0].readings.index, settings), settings, False)


def test_a_pump_that_stops_on_some_nights_costs_none_of_them():
    pump = pd.Series(12 * NOISE * ON, TIMES)
    found = minima({"Inlet": FLOW + pump, "Pump": pump}, [1, -1])
    assert set(found.status) == {"ok"} and found.lowest_lps == approx(2.5, rel=0.06)


@pytest.mark.parametrize("late_s", [0, 130, 150, 437, -20])
def test_stamps_off_the_quarter_hour_give_the_same_minimum(late_s):
    times = pd.date_range("2024-03-04", periods=3 * 96, freq="15min", name="time")
    flow = pd.Series(np.where((times.hour == 3) & (times.minute == 15), 4.0, 5.0), times + pd.Timedelta(seconds=late_s))
    assert minima({"A": flow}, [1], minutes=15).lowest_lps[:3] == approx(4)


def test_a_logger_off_its_hydrant_is_left_out_but_a_rota_is_not():
    off = rows(0, 10) | rows(250, 336)
    meters, codes = read({"a": HEAD.mask(off, NOISE - 1), "b": HEAD.where(TIMES.hour < 8, 0)}, town(), holds="")
    assert list(meters["a"].readings) == approx(list(HEAD[~off])) and "logger-off-main" in codes
    assert len(meters["b"].readings) == len(TIMES)


def test_a_leap_in_pressure_is_believed_if_another_logger_felt_it():
    leap = 25 * rows(40, 41)
    for share, kept in ((0, len(TIMES) - 1), (0.5, len(TIMES))):
        meters, _ = read({"A": HEAD - leap, "B": HEAD - share * leap}, holds="pressure")
        assert len(meters["A"].readings) == kept


def test_a_tank_that_is_mostly_out_of_range_stops_only_a_balance():
    network = town()
    feed = network.pipes[-1:].assign(id="feed", from_node="e", to_node="T")
    tank = {"id": "T", "elevation_m": 40, "level_m": 2, "max_level_m": 4, "diameter_m": 5}
    network = network.with_(tanks=[tank], pipes=pd.concat([network.pipes, feed]))
    log, progress = read_series(pd.DataFrame({"P1": FLOW, "T": HEAD})), Progress()
    assert match_readings(network, log, "L/s", progress).names == ["P1"] and "level-outside-tank" in progress.codes
    with pytest.raises(InputError, match="outside its 0 to 4 m"):
        read_meters(network, log, "L/s", progress)


@pytest.mark.parametrize("hours", [0, 1, 4, -5, 9])
def test_a_clock_that_is_hours_off_is_doubted(hours):
    late = FLOW.set_axis(TIMES + pd.Timedelta(hours=hours))
    assert ("clock-off" in read({"A": late})[1]) == (abs(hours) > 1)
    heads = {"A": HEAD, "B": HEAD + 3, "C": HEAD - 5, "D": 55 - 2 * late}
    assert ("clock-off" in read(heads, holds="pressure")[1]) == (abs(hours) > 1)


def test_spot_readings_are_doubted_and_daily_means_are_not():
    assert "spot-readings" in read({"A": FLOW[15::24]})[1]
    assert "spot-readings" not in read({"A (m3/d)": FLOW[8::24], "B": FLOW[::24]})[1]


def test_a_running_total_is_marked_where_it_rolled_over_was_replaced_or_stopped():
    months = pd.date_range("2024-01-01", periods=13, freq="MS", name="date")
    total = 1000.0 * np.arange(13) + [0, 20, 10, 40, 30, 0, 50, 20, 60, 10, 30, 0, 40]
    late = np.arange(13) > 5
    columns = {
        "rollover": (total + 94500) % 100000,
        "replaced": np.where(late, total - 5600, total + 91500),
        "stopped": np.where(late, np.maximum(total - 2020, 5000), total) + 20000,
        "fault": np.where(np.arange(13) == 6, total - 2500, total) + 20000,
        "copied": np.where(np.arange(13) == 6, 5000, total) + 20000,
    }
    meters, codes = read(pd.DataFrame(columns, months))
    for name, count in (("rollover", 1), ("replaced", 1), ("stopped", 2), ("fault", 2), ("copied", 0)):
        assert meters[name].marks.to_dict() == dict.fromkeys(months[5 : 5 + count], name)
        assert list(meters[name].mark_ends) == list(months[6 : 6 + count])
        assert meters[name].mean * 86.4 == approx(33, rel=0.02)
    assert {"meter-rolled-over", "meter-replaced", "meter-stopped", "register-fault"} <= set(codes)


def analysed(log, network=None):
    progress = Progress()
    series = read_series(pd.DataFrame(log), None, progress)
    return analyse_losses(network or town(), series, AnalysisSettings(n1=0.5), progress).real_m3d, progress.codes


@pytest.mark.parametrize("ends", ["bc", "cb"])
def test_an_export_is_no_loss_whichever_way_its_pipe_is_drawn(ends):
    network = street("EPSG:32638", demands={"junction_id": list("ab"), "demand_lps": 1.5})
    pipes = network.pipes.assign(from_node=[*"ra", ends[0], *"bd"], to_node=[*"ab", ends[1], *"de"])
    network = network.with_(pipes=pipes)
    loss_m3d, codes = analysed({"P1": 1.2 * FLOW, "P3": 0.2 * FLOW}, network)
    assert loss_m3d == approx(analysed({"P1": FLOW})[0], rel=0.01) and "meter-at-border" in codes


def spoilt(seed):
    """A week or two, up to a tenth of which is spoilt in one to three ways, in spells or here and there."""
    random = np.random.default_rng(seed)
    clean = FLOW[: 24 * random.choice([7, 14])]
    flow, quality, ways = clean.to_numpy(copy=True), np.full(len(clean), "Good"), random.integers(1, 4)
    for way in random.choice(["frozen", "flagged", "code", "wild", "negative", "zero"], ways):
        count = random.integers(1, len(flow) // 10 // ways + 1)
        start = random.integers(1, len(flow) - count)
        lasts = way == "frozen" or (way != "wild" and random.random() < 0.5)
        at = np.arange(start, start + count) if lasts else random.choice(len(flow), count, replace=False)
        flow[at] = {
            "frozen": flow[start - 1],
            "flagged": flow[at] * random.uniform(0, 3),
            "code": random.choice([-1, -99, 32, 99, 255, 888.8, 9999, 65535, 1e9]),
            "wild": flow[at] * 10 ** random.uniform(0.5, 3, count),
            "negative": -flow[at] * random.uniform(0.2, 5),
            "zero": 0,
        }[way]
        quality[at] = "Bad" if way == "flagged" else quality[at]
    return clean, pd.DataFrame({"P1": flow, "Quality": quality}, clean.index)


@pytest.mark.parametrize("seed", range(20))
def test_a_tenth_of_a_log_spoilt_moves_the_loss_little(seed):
    clean, log = spoilt(seed)
    loss_m3d, codes = analysed(log)
    assert loss_m3d == approx((clean.mean() - 3) * 86.4, rel=0.05) or "readings-odd" in codes
    assert "meter-turned" not in codes

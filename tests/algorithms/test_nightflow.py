import datetime

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support.data import shared
from support.losses import DAY, TEMPORARY, check_margin, hourly, saved, street_model, table, zone_layer
from support.toolbox import rows
from waterloss.benchmarks.accuracy import night_bursts


@pytest.fixture
def night(toolbox, tmp_path):
    def run(log, unit="L/s", **parameters):
        sinks = dict.fromkeys(("OUTPUT", "NIGHTS", "STEPS"), TEMPORARY)
        path = saved(log, tmp_path / "inflow.csv")
        result = toolbox.run(
            "nightflow", INFLOW=path, FLOW_UNIT=unit, REPORT=tmp_path / "r.html", **sinks, **parameters
        )
        zones, nights, steps = (rows(result[name]) for name in sinks)
        return zones.set_index("zone"), nights, steps

    return run


def noisy(log, share=0.02):
    return log * np.random.default_rng(3).normal(1, share, log.shape)


def test_tabriz(night):
    times = pd.date_range("2000-08-01", periods=20, freq="15min", name="time")
    log = pd.DataFrame({"inlet (m3)": [2.38 if time.hour == 3 and not time.minute else 2.6 for time in times]}, times)
    zones, nights, _ = night(
        log,
        TABLE_FLOW_VALUES="volumes",
        MNF_MINUTES=15,
        METER_FACTOR=1.37,
        PCF=1.069,
        CONNECTIONS=748,
        NIGHT_PRESSURE=53,
    )
    assert zones.mnf50_lps.item() * 3.6 == approx(12.40, abs=0.005)
    assert zones.use_sd_lps.item() * 3600 == approx(118.4, abs=0.05)
    assert list(nights.time) == ["03:00"]


def test_the_leakage_index(night, tmp_path):
    expected = {20: 0.329, 40: 0.753, 60: 1.271, 100: 2.592}
    facts = table(tmp_path / "zones.csv", *({"zone": f"Z{m}", "night_pressure_m": m} for m in expected))
    zones, _, _ = night(hourly(2, **{f"Z{m}": 1 for m in expected}), ZONE_DATA=facts, PRESSURE_CORRECTION="index")
    assert dict(zip(zones.night_pressure_m, zones.pcf)) == approx(expected, abs=0.0005)


@pytest.mark.parametrize(
    ("given", "use_lps"),
    [
        ({"CONNECTIONS": 1440}, 1),
        ({"CONNECTIONS": 1440, "POPULATION": 12_000}, 2),
        ({"POPULATION": 6000, "EXCEPTIONAL_USE": 7.2}, 3),
    ],
)
def test_leakage_is_night_flow_less_night_use_for_twenty_hours(night, given, use_lps):
    zones, nights, _ = night(hourly(3, A=36), "m3/h", **given)
    assert list(nights.mnf_lps) == approx([10] * 3)
    assert zones.leakage_m3d.item() == approx((10 - use_lps) * 3.6 * 20)


def test_logged_pressure_recovers_the_days_true_leakage(night, tmp_path):
    pressure = hourly(3, A=1).assign(A=lambda log: 70 - 10 * log.A)
    leakage = 0.02 * pressure**1.5
    logged = saved(pressure.assign(B=pressure.A + 4, A=pressure.A - 4), tmp_path / "pressure.csv")
    log = (leakage + hourly(3, A=1) ** 4).rename(columns={"A": "town"})
    zones, _, _ = night(log, PRESSURE=logged, CONNECTIONS=1440, N1=1.5)
    assert zones.night_pressure_m.item() == approx(60)
    assert zones.leakage_m3d.item() == approx(leakage.A.mean() * 86.4)
    assert night(log, PRESSURE=logged, HOUR_DAY_FACTOR=0.7)[0].hour_day_factor.item() == 0.7


def test_meters_are_added_before_the_minimum_is_taken(night, tmp_path):
    log = hourly(2, north=4, south=4, link=1)
    log["south"] = np.roll(log.south, -2)
    meters = [
        ("north", "A", "in", None),
        ("south", "A", "in", 1.1),
        ("link", "A", "out", None),
        ("link", "B", "in", None),
    ]
    wiring = table(
        tmp_path / "meters.csv", *(dict(zip(("meter", "zone", "direction", "factor"), row)) for row in meters)
    )
    zones, _, _ = night(log, METERS=wiring)
    assert zones.mnf_lps.to_dict() == approx({"A": (log.north + 1.1 * log.south - log.link)[:5].min(), "B": 1})


def test_a_model_wires_links_and_loggers_to_its_zones(night, tmp_path):
    model = street_model(tmp_path / "street.gpkg", connections=[0, 720, 1440, 0, 0])
    pressure = saved(hourly(2, a=1, c=1) * 0 + [40, 30], tmp_path / "pressure.csv")
    zones, _, _ = night(hourly(2, P1=9, P2=4), MODEL=model, ZONES=zone_layer("West", "East"), PRESSURE=pressure)
    assert zones.mnf_lps.to_dict() == approx({"West": 5, "East": 4})
    assert zones.night_use_lps.to_dict() == approx({"West": 0.5, "East": 1})
    assert zones.night_pressure_m.to_dict() == approx({"West": 40, "East": 30})


def test_a_meter_counts_forwards_whichever_way_its_pipe_is_drawn(night, toolbox, tmp_path):
    model = street_model(tmp_path / "street.gpkg", from_node=list("aabbd"), to_node=list("rbcde"))
    assert night(hourly(2, P1=9, c=40), MODEL=model)[0].mnf_lps.item() == 9
    assert {"meter-turned", "pressures-unused"} <= set(toolbox.codes)


def test_faulty_nights_are_marked_and_never_read_as_zero(night, toolbox):
    log = noisy(hourly(30, A=10))
    log.loc["2024-03-05", "A"] = np.nan
    log.loc["2024-03-08 01:00":"2024-03-08 03:00", "A"] = np.nan
    log.loc["2024-03-11 02:00", "A"] = 0
    log.loc["2024-03-14 02:00", "A"] = -3
    log.loc["2024-03-17", "A"] = 12.5
    log.loc["2024-03-20 00:00":"2024-03-20 05:00", "A"] *= 0.2
    zones, nights, steps = night(log.drop(log.loc["2024-03-23"].index))
    faults = nights[nights.status != "ok"]
    expected = {5: "gap", 8: "partial", 11: "zero", 14: "negative", 17: "stuck", 20: "dip", 23: "gap"}
    assert {date.day: status for date, status in zip(faults.date, faults.status)} == expected
    assert faults.mnf_lps.isna().all() and faults.leakage_m3d.isna().all() and nights.mnf_lps.min() > 9
    assert zones.left_out.item() == 7 and steps.empty and "nights-left-out" in toolbox.codes


def test_a_zone_without_readings_leaves_the_others_alone(night):
    log = hourly(5, A=2, B=3)
    zones, _, _ = night(log.assign(B=log.B.where(log.index.hour > 8)))
    assert zones.usable_nights.to_dict() == {"A": 5, "B": 0}
    assert np.isnan(zones.leakage_m3d["B"]) and "No night" in zones.caution["B"]


def test_a_fine_log_is_averaged_over_an_hour(night):
    log = hourly(2, A=10).resample("5min").ffill()
    log.loc["2024-03-01 03:10", "A"] = 4
    assert list(night(log)[1].mnf_lps) == approx([9.5, 10])


def test_a_burst_is_dated_and_sized_and_a_spike_is_not_one(night):
    log = noisy(hourly(70, A=10, B=10))
    log.loc["2024-03-20 14:00":"2024-03-30 14:00", "A"] += 2
    log.loc["2024-05-05 14:00":, "A"] += 3
    log.loc["2024-04-10":"2024-04-11", "B"] += 8
    zones, _, steps = night(log)
    assert list(steps.zone) == ["A", "A"] and list(steps.step_lps) == approx([2, 3], abs=0.25)
    dates = [datetime.date(2024, 3, day) for day in (21, 23, 31)]
    assert list(steps.loc[0, ["date", "flagged", "ended"]]) == dates and steps.ended[1] is None
    assert list(zones.index) == ["A", "B"] and zones.recoverable_m3d["A"] == approx(3 * 72, rel=0.15)


@pytest.mark.parametrize("hours", [range(24), range(5), [3]])
def test_a_gap_does_not_hold_up_the_alarm(night, hours):
    log = noisy(hourly(40, A=10), 0.01)
    log.loc["2024-03-20 14:00":, "A"] += 2
    log.loc["2024-03-21":"2024-03-22", "A"] = np.nan
    _, _, steps = night(log[log.index.hour.isin(hours)])
    assert list(steps.date) == list(steps.flagged) == [datetime.date(2024, 3, 23)]


def test_a_weekly_night_shift_is_learnt_as_a_habit(night):
    log = noisy(hourly(120, A=10))
    log.loc[log.index.day_of_week.isin([2, 3, 4]), "A"] += 2.5
    log.loc["2024-06-01":, "A"] += 2
    _, _, steps = night(log)
    assert [date for date in steps.date if date.month > 4] == [datetime.date(2024, 6, 1)]


def test_what_is_recoverable_is_not_guessed_from_a_short_log(night, tmp_path):
    known = {"zone": "A", "connections": 1440, "mains_km": 18, "night_pressure_m": 50}
    zones, _, _ = night(hourly(3, A=5, B=2, C=9), ZONE_DATA=table(tmp_path / "zones.csv", known))
    assert zones["rank"].to_dict() == {"A": 1, "C": 2, "B": 3}
    assert zones.recoverable_m3d["A"] == approx((5 - 1 - 0.6) * 72) and zones.recoverable_m3d.count() == 1


def test_the_rate_of_rise_looks_past_repairs(night):
    log = noisy(hourly(360, rising=10, level=10))
    log["rising"] += np.arange(len(log)) / 24 % 120 * 2 / 72
    assert night(log)[0].rise_m3d_per_day.to_dict() == approx({"rising": 2, "level": 0}, abs=0.1)


def test_a_step_test_gives_n1_and_the_factors_are_redone(night, tmp_path):
    flows = {m: 1 + 0.5 * (m / 50) ** 0.5 + 3 * (m / 50) ** 1.3 for m in (50, 40, 30)}
    test = table(
        tmp_path / "test.csv", *({"pressure_m": m, "flow_lps": lps, "bursts_lps": 0.5} for m, lps in flows.items())
    )
    model = street_model(tmp_path / "street.gpkg", (0, 0, 5), DAY, connections=[0, 0, 1440, 0, 0])
    tested, told = (
        night(hourly(2, A=5), MODEL=model, **given)[0].iloc[0] for given in ({"STEP_TEST": test}, {"N1": 1.3})
    )
    assert tested.n1 == approx(1.3) and 10 < tested.fixed_area_pct < 25
    assert (tested.pcf, tested.hour_day_factor) == approx(
        (told.pcf, told.hour_day_factor)
    ) and told.hour_day_factor < 0.95


def test_the_margin_of_leakage_agrees_with_monte_carlo(night):
    zones, _, _ = night(hourly(2, A=3), CONNECTIONS=1440)
    random, draws = np.random.default_rng(2), 200_000
    meter, use, factor = (random.normal(1, pct / 196, draws) for pct in (5, 30, 10))
    active = (random.binomial(1440, 0.25, draws) - 360) * 10 / 3600
    check_margin("night flow", zones.leakage_margin_pct.item(), (3 * meter - use - active) * factor)


def test_ten_real_districts_and_bursts_added_to_them(toolbox, tmp_path):
    path = shared("data/district_inflows.csv")
    nights, steps = night_bursts.analysed(path, toolbox.run, tmp_path)
    raw = pd.read_csv(path, index_col=0).rename(columns=lambda name: name.removesuffix(" (L/s)"))
    raw.index = pd.to_datetime(raw.index, format="%d/%m/%Y %H:%M")
    lowest = raw.groupby(level=0).mean().between_time("00:00", "04:00").resample("D").min().stack()
    assert nights.zone.nunique() == 10 and len(nights) > 7500
    assert list(nights.mnf_lps) == approx(list(lowest[list(zip(nights.date, nights.zone))]))
    assert night_bursts.alarms_per_year(nights, steps) < 4
    assert night_bursts.trial(path, nights, toolbox.run, tmp_path, seed=0).in_three_nights.mean() > 0.8


@pytest.mark.parametrize(
    ("log", "parameters", "message"),
    [
        (hourly(9, A=5).iloc[::24], {}, "one value a day"),
        (hourly(3, A=-5), {}, "Check the meters' directions"),
        (hourly(3, A=5, B=5), {"CONNECTIONS": 100}, "ZONE_DATA"),
        (hourly(3, A=5), {"NIGHT_START": 3, "NIGHT_END": 3.5}, "MNF_MINUTES"),
    ],
)
def test_what_cannot_give_a_night_flow_is_refused(night, log, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        night(log, **parameters)

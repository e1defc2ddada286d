import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support.losses import DAY, check_margin, hourly, saved, street_model, table
from support.street import street
from waterloss.core.errors import InputError
from waterloss.core.losses.night.bursts import log_odds_of_rise
from waterloss.core.workflows.night_flow import night_flow


@pytest.fixture
def night():
    def run(log, unit="L/s", **settings):
        result = night_flow(log, flow_unit=unit, **settings)
        run.codes = [notice.code for notice in result.notices]
        return result.output.set_index("zone"), result.nights, result.steps

    return run


def noisy(log, share=0.02):
    return log * np.random.default_rng(3).normal(1, share, log.shape)


def test_tabriz(night):
    times = pd.date_range("2000-08-01", periods=20, freq="15min", name="time")
    log = pd.DataFrame({"inlet (m3)": [2.38 if time.hour == 3 and not time.minute else 2.6 for time in times]}, times)
    zones, nights, _ = night(
        log,
        table_flow_values="volumes",
        mnf_minutes=15,
        meter_factor=1.37,
        pcf=1.069,
        connections=748,
        night_pressure=53,
    )
    assert zones.mnf50_lps.item() * 3.6 == approx(12.40, abs=0.005)
    assert zones.use_sd_lps.item() * 3600 == approx(118.4, abs=0.05)
    assert list(nights.time) == ["03:00"]


def test_the_leakage_index(night, tmp_path):
    expected = {20: 0.329, 40: 0.753, 60: 1.271, 100: 2.592}
    facts = table(tmp_path / "zones.csv", *({"zone": f"Z{m}", "night_pressure_m": m} for m in expected))
    zones, _, _ = night(hourly(2, **{f"Z{m}": 1 for m in expected}), zone_data=facts, pressure_correction="index")
    assert dict(zip(zones.night_pressure_m, zones.pcf)) == approx(expected, abs=0.0005)


@pytest.mark.parametrize(
    ("given", "use_lps"),
    [
        ({"connections": 1440}, 1),
        ({"connections": 1440, "population": 12_000}, 2),
        ({"population": 6000, "exceptional_use": 7.2}, 3),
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
    zones, _, _ = night(log, pressure=logged, connections=1440, n1=1.5)
    assert zones.night_pressure_m.item() == approx(60)
    assert zones.leakage_m3d.item() == approx(leakage.A.mean() * 86.4)
    assert night(log, pressure=logged, hour_day_factor=0.7)[0].hour_day_factor.item() == 0.7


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
    zones, _, _ = night(log, meters=wiring)
    assert zones.mnf_lps.to_dict() == approx({"A": (log.north + 1.1 * log.south - log.link)[:5].min(), "B": 1})


def test_a_meter_counts_forwards_whichever_way_its_pipe_is_drawn(night, tmp_path):
    model = street_model(tmp_path / "street.gpkg", from_node=list("aabbd"), to_node=list("rbcde"))
    assert night(hourly(2, P1=9, c=40), model=model)[0].mnf_lps.item() == 9
    assert {"meter-turned", "pressures-unused"} <= set(night.codes)


def test_faulty_nights_are_marked_and_never_read_as_zero(night):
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
    assert zones.left_out.item() == 7 and steps.empty and "nights-left-out" in night.codes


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
    dates = [pd.Timestamp(2024, 3, day) for day in (21, 23, 31)]
    assert list(steps.loc[0, ["date", "flagged", "ended"]]) == dates and pd.isna(steps.ended[1])
    assert list(zones.index) == ["A", "B"] and zones.recoverable_m3d["A"] == approx(3 * 72, rel=0.15)


@pytest.mark.parametrize("hours", [range(24), range(5), [3]])
def test_a_gap_does_not_hold_up_the_alarm(night, hours):
    log = noisy(hourly(40, A=10), 0.01)
    log.loc["2024-03-20 14:00":, "A"] += 2
    log.loc["2024-03-21":"2024-03-22", "A"] = np.nan
    _, _, steps = night(log[log.index.hour.isin(hours)])
    assert list(steps.date) == list(steps.flagged) == [pd.Timestamp(2024, 3, 23)]


def test_the_odds_of_a_rise_ignore_gaps_and_each_hours_own_level():
    hour, sd = np.arange(221), np.linspace(0.5, 1, 24)
    step = 2.0 * (hour >= 160)
    gapped = np.where((hour > 180) & (hour < 200), np.nan, step)
    whole, with_gap, drift = (log_odds_of_rise(each, sd, 1) for each in (step, gapped, hour / 110))
    assert whole > with_gap > 3 and drift < 0
    assert log_odds_of_rise(step + np.sin(hour % 24), sd, 1) == approx(whole, rel=0.02)


def test_an_alarm_uses_no_later_reading_and_the_end_of_a_shut_off_is_none(night):
    log = noisy(hourly(70, A=10, B=10), 0.08)
    log.loc["2024-04-20 14:00":, "A"] += 2.5
    log.loc["2024-04-20 06:00":"2024-04-20 22:00", "B"] = 0.5
    early, late = (night(log[:end])[2] for end in ("2024-04-23 05:00", None))
    assert list(late.zone) == ["A"] and list(late.date) == [pd.Timestamp(2024, 4, 21)]
    assert list(early.flagged) == list(late.flagged) and late.step_lps.item() == approx(2.5, rel=0.3)


def test_a_weekly_night_shift_is_learnt_as_a_habit(night):
    log = noisy(hourly(120, A=10))
    log.loc[log.index.day_of_week.isin([2, 3, 4]), "A"] += 2.5
    log.loc["2024-06-01":, "A"] += 2
    _, _, steps = night(log)
    assert [date for date in steps.date if date.month > 4] == [pd.Timestamp(2024, 6, 1)]


def test_what_is_recoverable_is_not_guessed_from_a_short_log(night, tmp_path):
    known = {"zone": "A", "connections": 1440, "mains_km": 18, "night_pressure_m": 50}
    zones, _, _ = night(hourly(3, A=5, B=2, C=9), zone_data=table(tmp_path / "zones.csv", known))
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
        night(hourly(2, A=5), model=model, **given)[0].iloc[0] for given in ({"step_test": test}, {"n1": 1.3})
    )
    assert tested.n1 == approx(1.3) and 10 < tested.fixed_area_pct < 25
    assert (tested.pcf, tested.hour_day_factor) == approx(
        (told.pcf, told.hour_day_factor)
    ) and told.hour_day_factor < 0.95


def test_the_margin_of_leakage_agrees_with_monte_carlo(night):
    zones, _, _ = night(hourly(2, A=3), connections=1440)
    random, draws = np.random.default_rng(2), 200_000
    meter, use, factor = (random.normal(1, pct / 196, draws) for pct in (5, 30, 10))
    active = (random.binomial(1440, 0.25, draws) - 360) * 10 / 3600
    check_margin("night flow", zones.leakage_margin_pct.item(), (3 * meter - use - active) * factor)


@pytest.mark.parametrize(
    ("log", "parameters", "message"),
    [
        (hourly(9, A=5).iloc[::24], {}, "one value a day"),
        (hourly(3, A=-5), {}, "Check the meters' directions"),
        (hourly(3, A=5, B=5), {"connections": 100}, "ZONE_DATA"),
        (hourly(3, A=5), {"night_start": 3, "night_end": 3.5}, "MNF_MINUTES"),
    ],
)
def test_what_cannot_give_a_night_flow_is_refused(night, log, parameters, message):
    with pytest.raises(InputError, match=message):
        night(log, **parameters)


def test_a_zone_on_a_rota_gets_no_figure_and_the_others_keep_theirs(night):
    log = hourly(4, A=2, B=3)
    log["B"] = log.B.where(log.index.hour < 8, 0.02)
    zones, nights, _ = night(log)
    assert zones.usable_nights.to_dict() == {"A": 4, "B": 0} and "rota-no-night-flow" in night.codes
    assert set(nights.status[nights.zone == "B"]) == {"rota"}
    with pytest.raises(InputError, match=r"rota.*8 hours a day in the log, 00:00–08:00"):
        night(log[["B"]])


def test_a_rota_in_the_model_is_believed(night, tmp_path):
    model = street_model(tmp_path / "m.gpkg", tables={"rota": [{"start_h": 6, "hours": 8}]})
    with pytest.raises(InputError, match="8 hours a day in the model"):
        night(hourly(2, P1=5), model=model)


def test_a_fitted_models_exponent_wins_over_the_usual_one(night, tmp_path):
    model = street_model(tmp_path / "m.gpkg", leak_coeff=0.1, leak_exponent=0.5)
    found = [night(hourly(2, A=5), **given)[0].n1.item() for given in ({}, {"model": model}, {"model": model, "n1": 1})]
    assert found == approx([1.18, 0.5, 1])


def test_a_meter_answers_for_all_the_connections_behind_it(night):
    network = street(demands={"junction_id": list("abc"), "demand_lps": 1.0})
    network = network.with_(
        junctions=network.junctions.assign(zone=["West", *["East"] * 4]),
        pipes=network.pipes.assign(zone=["West", *["East"] * 4], connections=[720, 720, 1440, 0, 0]),
    )
    assert night(hourly(2, P1=9), model=network)[0].night_use_lps.to_dict() == approx({"network": 2})
    assert night(hourly(2, P2=9), model=network)[0].night_use_lps.to_dict() == approx({"East": 1.5})


def test_a_second_way_in_and_a_tank_are_doubts(night):
    network = street(demands={"junction_id": list("abc"), "demand_lps": 1.0})
    second = network.pipes[:1].assign(id="P6", to_node="c")
    assert night(hourly(2, P1=9), model=network.with_(pipes=pd.concat([network.pipes, second])))[0].mnf_lps.item() == 9
    assert "district-not-closed" in night.codes
    tank = {"id": "t", "elevation_m": 40, "level_m": 2, "max_level_m": 4, "diameter_m": 20}
    feed = second.assign(from_node="t")
    night(hourly(2, P1=9), model=network.with_(tanks=[tank], pipes=pd.concat([network.pipes, feed])))
    assert "tank-in-zone" in night.codes

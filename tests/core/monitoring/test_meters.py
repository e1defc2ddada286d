"""Logs as they come, and registers as utilities keep them."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support.data import shared
from support.street import at, street
from waterloss.core.errors import InputError, WaterLossError
from waterloss.core.hydraulics.session import Session
from waterloss.core.monitoring.clock import between, match_readings, period
from waterloss.core.monitoring.districts import find_districts, zone_signs
from waterloss.core.monitoring.meters import read_meters
from waterloss.core.monitoring.rota import district_rotas, find_rota
from waterloss.core.progress import Progress
from waterloss.core.tables.names import Names
from waterloss.core.tables.reader import read_table
from waterloss.core.tables.series import read_series

TIMES = pd.date_range("2024-03-04", periods=72, freq=pd.Timedelta(hours=1), name="time")
FLOW = pd.Series(3 + np.cos(np.arange(72) * np.pi / 12), TIMES)
HEAD = 48 - FLOW / 10


def town(crs="EPSG:32638", **pipes):
    """DMA-1 holds a; DMA-2, which is fed through it by P2, holds the rest."""
    network = street(crs, demands={"junction_id": list("abc"), "demand_lps": 1.0})
    return network.with_(
        junctions=network.junctions.assign(zone=["DMA-1", *["DMA-2"] * 4]), pipes=network.pipes.assign(**pipes)
    )


def read(network, columns, register=None, **more):
    progress = Progress()
    table = None if register is None else read_table(register)
    meters = read_meters(network, read_series(pd.DataFrame(columns), None, progress), "L/s", progress, table, **more)
    return {meter.name: meter for meter in meters}, progress.codes


def inflows(network, meters):
    meters = list(meters.values())
    districts = find_districts(network, meters, np.zeros(5, bool), Progress())
    return dict(zip(districts.names, np.array([meter.mean for meter in meters]) @ districts.signs))


def test_the_closest_likeness_decides_and_a_tie_decides_nothing():
    names = Names(["DMA 1", "p1", "P1", "11", "7", "Café", "منطقه 2"])
    asked = ["dma-1", "P1", "p-1", "1.1", "7.0", "CAFE", "منطقه ۲"]
    assert [names.find(name) for name in asked] == ["DMA 1", "P1", None, None, "7", "Café", "منطقه 2"]


SIDES = pd.DataFrame({"meter": ["Main", "Cross"], "from_zone": ["", "dma 1"], "to_zone": ["dma 1", "dma 2"]})
ROWS = pd.DataFrame({"meter": ["Main", "Cross", "cross"], "zone": ["DMA-1", "DMA-1", "DMA-2"]})
POINTS = gpd.GeoDataFrame({"meter": ["Main", "Cross"]}, geometry=[at(50, 3), at(150, -2)], crs=32638)
OWN = {"MAIN": 3 * FLOW, "cross": 2 * FLOW}
WAYS = {
    "links": ({"p1": 3 * FLOW, "LINK: p2": 2 * FLOW}, None),
    "zones": ({"dma 1": FLOW, "Zone: dma_2": 2 * FLOW}, None),
    "a zone and links": ({"P1": 3 * FLOW, "P2": 2 * FLOW, "zone:DMA-2": 2 * FLOW}, None),
    "an inlet and a zone beyond": ({"P1": 3 * FLOW, "zone:DMA-2": 2 * FLOW}, None),
    "a source and a link": ({"R": 3 * FLOW, "P2": 2 * FLOW}, None),
    "a reversed link": ({"P1": 3 * FLOW, "P2": -2 * FLOW}, None),
    "a reversed zone": ({"DMA-1": FLOW, "DMA-2": -2 * FLOW}, None),
    "sides": (OWN, SIDES),
    "sides, one reversed": ({**OWN, "cross": -2 * FLOW}, SIDES),
    "rows": (OWN, ROWS.assign(direction=["in", "out", "in"])),
    "elements": (OWN, SIDES[["meter"]].assign(element_id=["p1", "p2"])),
    "elements and sides": ({**OWN, "MAIN": -3 * FLOW}, SIDES.assign(pipe=["P1", "P2"])),
    "a unit and a factor": ({**OWN, "MAIN": 7.2 * FLOW}, SIDES.assign(unit=["m3/h", ""], factor=[1.5, None])),
    "points": (OWN, POINTS),
    "points in degrees": (OWN, POINTS.to_crs(4326)),
    "x and y": (OWN, pd.DataFrame({"name": POINTS.meter, "x": POINTS.geometry.x, "y": POINTS.geometry.y})),
}


@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize("way", WAYS)
def test_every_way_to_name_the_meters_gives_the_same_water(way, backwards):
    network = town(from_node=list("rbbbd"), to_node=list("aacde")) if backwards else town()
    columns, register = WAYS[way]
    columns = {**columns, "Battery (V)": 3.6 + 0 * FLOW}
    if backwards and way == "a reversed link":
        columns["P1"] = -columns["P1"]
    assert inflows(network, read(network, columns, register)[0]) == approx({"DMA-1": 3, "DMA-2": 6})
    table = None if register is None else read_table(register)
    readings = match_readings(network, read_series(pd.DataFrame(columns)), "L/s", Progress(), register=table)
    assert dict(zip(readings.positions, readings.values.mean(axis=0))) == approx({0: 9, 1: -6 if backwards else 6})


def test_the_models_own_instruments_serve_unless_the_register_overrules_them():
    own = {"id": ["Main", "Cross"], "kind": "flow", "element_id": ["P1", "P3"]}
    network = town().with_(instruments=own)
    assert [meter.place for meter in read(network, OWN)[0].values()] == [0, 2]
    assert [meter.place for meter in read(network, OWN, POINTS[1:])[0].values()] == [0, 1]


def test_points_are_told_apart_by_their_readings_and_one_far_away_is_left_out():
    points = gpd.GeoDataFrame({"meter": ["X", "Y", "Z"]}, geometry=[at(50, 0), at(300, 2), at(900, 0)], crs=32638)
    for holds in ("flow", ""):
        meters, codes = read(town("EPSG:4326"), {"X": FLOW, "Y": HEAD, "Z": HEAD}, points, holds=holds)
        assert [(meter.kind, meter.place) for meter in meters.values()] == [("link", 0), ("junction", 2)]
        assert "column-unused" in codes


def test_a_zone_with_a_meter_missing_from_the_log_is_left_out():
    register = pd.concat([SIDES, pd.DataFrame([{"meter": "Well", "from_zone": "", "to_zone": "DMA 2"}])])
    meters, codes = read(None, OWN, register)
    assert list(zone_signs(None, list(meters.values()), Progress())) == ["dma 1"] and "meter-not-logged" in codes


@pytest.mark.parametrize(("code", "rows"), [(65535, [5]), (65535, range(0, 72, 3)), (-9999, [5]), (1234567, [5])])
def test_error_codes_are_gaps_however_many(code, rows):
    wrong = np.isin(np.arange(72), rows)
    meters, codes = read(town(), {"P1": FLOW.mask(wrong, code), "b": HEAD.mask(wrong, code)})
    assert list(meters["P1"].readings) == approx(list(FLOW[~wrong])) and "error-code" in codes
    assert list(meters["b"].readings) == approx(list(HEAD[~wrong]))


def test_a_running_total_may_pass_through_a_code_and_may_hold_one():
    total = pd.Series(65535 + 36.0 * np.arange(-10, 62), TIMES)
    meter = read(None, {"A": total.mask(np.arange(72) == 40, 99999)})[0]["A"]
    assert list(meter.readings) == approx([10] * 70) and meter.held_s.sum() == 71 * 3600


def test_a_pump_that_runs_an_hour_a_day_and_a_burst_are_no_faults():
    pumped, burst = FLOW.mask(TIMES.hour == 7, 30 * FLOW + np.arange(72)), FLOW.mask(np.arange(72) > 67, 30 * FLOW)
    assert [len(meter.readings) for meter in read(None, {"A": pumped, "B": burst})[0].values()] == [72, 72]


def test_a_stray_column_is_the_whole_inflow_only_where_it_must_be_a_flow():
    assert read(town(), {"Gauge 9": FLOW, "Batt": HEAD})[0]["Gauge 9"].kind == "whole"
    assert read(town(), {"Inlet": FLOW, "b": HEAD}, holds="")[0]["Inlet"].kind == "whole"
    assert list(read(town(), {"Gauge 9": HEAD, "b": HEAD}, holds="")[0]) == ["b"]


MONTHS = pd.to_datetime(["2025-01-01", "2025-02-01", "2025-03-01", "2025-04-01"]).rename("date")
TOTALS = {"A": [5000, 8100, 13700, 16800], "B": [9000, 9031, 9059, 9090], "C": [70, 80, 90, 95], "Stopped": 4000}


def test_monthly_totals_need_no_setting_and_are_cut_to_a_period():
    meters, codes = read(None, pd.DataFrame(TOTALS, MONTHS))
    assert meters["Stopped"].mean == 0 and "running-total" in codes
    assert period(list(meters.values())) == (MONTHS[0], MONTHS[-1])
    cut = between(list(meters.values()), "2025-01-22", "2025-02-11", Progress())
    assert cut[0].mean * 86.4 == approx(150) and period(cut) == (pd.Timestamp("2025-01-22"), pd.Timestamp("2025-02-11"))
    with pytest.raises(InputError, match="START and END"):
        between(cut, "2026-01-01", None, Progress())


def test_narok_gives_the_same_water_by_district_and_by_bulk_meter():
    def supplied_m3(name, register=None):
        meters = read_meters(None, read_series(shared(f"cases/narok/{name}.csv")), "L/s", Progress(), register)
        meters = between(meters, "2025-02-01", "2025-05-01", Progress())
        return (
            pd.Series({meter.name: meter.mean for meter in meters}) @ zone_signs(None, meters, Progress()) * 86.4 * 89
        )

    truth = pd.read_csv(shared("cases/narok/truth.csv")).query("'2025-02' <= month <= '2025-04'")
    truth = truth.groupby("zone").supplied_m3.sum().to_dict()
    assert supplied_m3("district_readings").to_dict() == approx(truth, abs=2)
    assert supplied_m3("readings", read_table(shared("cases/narok/meters.csv"))).to_dict() == approx(truth, rel=0.02)


@pytest.mark.parametrize(
    ("on", "hours", "text"),
    [
        ((TIMES.hour >= 6) & (TIMES.hour < 14), 8, "06:00–14:00"),
        ((TIMES.hour >= 20) | (TIMES.hour < 6), 10, "20:00–06:00"),
        (TIMES.day == 5, 8, "on some days only"),
    ],
)
def test_a_rota_is_noticed_with_its_hours(on, hours, text):
    meters = list(read(town(), {"P1": FLOW.where(on, 0.01)})[0].values())
    (rota,) = district_rotas(town(), meters, find_districts(town(), meters, np.zeros(5, bool), Progress())).values()
    assert (rota.hours, rota.text) == (approx(hours), text)


@pytest.mark.parametrize(
    "on", [TIMES.hour >= 0, TIMES.hour % 4 < 2, TIMES.hour > 2, (TIMES.day != 5) | (TIMES.hour < 6)]
)
def test_a_cycling_pump_a_quiet_night_and_one_outage_are_no_rota(on):
    assert find_rota(read(None, {"A": FLOW.where(on, 0)})[0]["A"]) is None


@pytest.mark.parametrize(
    ("register", "message"),
    [
        (SIDES[["meter"]].assign(make="X"), "Row 1, 2: give its zone"),
        (ROWS.assign(direction=["in", "up", "in"]), "Row 2: direction"),
        (pd.concat([SIDES, SIDES]), "listed twice"),
        (SIDES.assign(unit="buckets"), "unit is not known"),
    ],
)
def test_a_faulty_register_is_refused_by_row(register, message):
    with pytest.raises(InputError, match=message):
        read(town(), OWN, register)


def test_a_log_with_running_numbers_is_told_that_ids_now_come_from_the_place():
    network = town(asset_id="1", from_node=["r", "a", "b", "b", "d"], to_node=["a", "b", "J-K3M9QX7", "d", "e"])
    junctions = network.junctions.replace({"id": {"c": "J-K3M9QX7"}})
    network = network.with_(junctions=junctions, demands=network.demands[:2])
    assert "numbered-ids-unknown" in read(network, {"P1": FLOW, "J3": HEAD})[1]
    with pytest.raises(InputError, match="NUMBERED_IDS"):
        read(network, {"J3": HEAD})


def test_the_model_is_not_compared_with_daily_means_and_is_doubted_where_it_lacks_a_rota():
    progress = Progress()
    daily = pd.Series([1000.0, 1250, 1510], TIMES[::24])
    log = pd.DataFrame({"P1": FLOW.where(TIMES.hour < 8, 0), "P2 totaliser": daily})
    register = read_table(pd.DataFrame({"meter": ["P2 totaliser"], "pipe": ["P2"]}))
    assert match_readings(town(), read_series(log), "L/s", progress, register=register).names == ["P1"]
    assert {"rota-in-log", "column-unused"} <= set(progress.codes)


def test_a_model_that_cannot_be_solved_still_orients_its_meters():
    network = town(from_node=list("abbbd"), to_node=list("racde"), diameter_mm=0.0)
    with pytest.raises(WaterLossError), Session(network, Progress()) as session:
        list(session.steps(0))
    assert [meter.mean for meter in read(network, {"P1": FLOW, "P3": FLOW})[0].values()] == approx([-3, 3])


def test_any_of_a_meters_rows_may_give_its_unit_but_they_must_agree():
    rows = pd.DataFrame({"meter": "M", "zone": ["A", "B"], "direction": ["in", "out"], "unit": ["", "m3/h"]})
    assert read(None, {"M": FLOW * 3.6}, rows)[0]["M"].mean == approx(FLOW.mean())
    with pytest.raises(InputError, match="rows differ"):
        read(None, {"M": FLOW}, rows.assign(unit=["L/s", "m3/h"]))

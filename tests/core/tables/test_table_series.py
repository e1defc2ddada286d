import datetime as dt

import numpy as np
import pandas as pd
import pytest

from support.data import shared
from waterloss.core.errors import InputError
from waterloss.core.tables.series import read_series

TIMES = pd.date_range("2024-03-20 20:00", periods=30, freq="h")
FLOW = (36 + 18 * np.sin(np.arange(30))).round(2)
HEAD = (40 + np.cos(np.arange(30))).round(2)
RECORDS = list(zip(TIMES, FLOW.tolist(), HEAD.tolist()))
REGISTER = np.append(0, FLOW.cumsum())[:-1]


def lines(header, form, records=RECORDS):
    return "\n".join([header, *(form.format(t=t, q=q, p=p) for t, q, p in records)])


def hourly(header, values, times=TIMES):
    return "\n".join([f"time,{header}", *(f"{time},{value}" for time, value in zip(times, values))])


def ending_at_24(time):
    return f"{time - pd.Timedelta(days=1):%Y-%m-%d},24:00" if time.hour == 0 else f"{time:%Y-%m-%d,%H:%M}"


WIDE = "time,DMA 1,n1"
SAME = {
    "clean": lines(WIDE, "{t},{q},{p}"),
    "reversed": lines(WIDE, "{t},{q},{p}", RECORDS[::-1]),
    "repeated": lines(WIDE, "{t},{q},{p}", RECORDS + RECORDS[5:]),
    "time last": lines("DMA 1,n1,Logged", "{q},{p},{t:%m/%d/%Y %I:%M %p}"),
    "blank corner": lines(",DMA 1,n1", "{t},{q},{p}"),
    "offsets": lines(WIDE, "{t:%Y-%m-%dT%H:%M}+03:30,{q},{p}"),
    "date and time": lines("DATE;Time;DMA 1;n1", "{t:%d.%m.%Y;%H:%M};{q};{p}"),
    "date and hour": lines("date,hour,DMA 1,n1", "{t:%Y%m%d},{t.hour},{q},{p}"),
    "date and 2300": lines("date,time,DMA 1,n1", "{t:%Y-%m-%d,%H%M},{q},{p}"),
    "four columns": lines("year,month,day,hour,DMA 1,n1", "{t:%Y,%m,%d,%H},{q},{p}"),
    "start and end": lines("end,start,DMA 1,n1", "2030-01-01,{t},{q},{p}"),
    "24:00": lines("date,time,DMA 1,n1", "{t},{q},{p}", [(ending_at_24(t), q, p) for t, q, p in RECORDS]),
    "date once a day": lines(
        "date,time,DMA 1,n1",
        "{t},{q},{p}",
        [(f"{t:%Y-%m-%d,%H:%M}" if t.hour == 0 or t == TIMES[0] else f",{t:%H:%M}", q, p) for t, q, p in RECORDS],
    ),
    "Solar Hijri": lines(
        "تاریخ,ساعت,DMA 1,n1", "{t},{q},{p}", [(f"1403/01/{t.day - 19},{t:%H:%M}", q, p) for t, q, p in RECORDS]
    ).translate(str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")),
    "logger details": "Site,Old town\nSerial,1234\nStart,2024-03-20\n" + lines(WIDE, "{t},{q},{p}") + "\nMax,54,41",
    "units row": lines(WIDE + "\n,L/s,bar", "{t},{q},{p}", [(t, q / 3.6, p * 0.0980665) for t, q, p in RECORDS]),
    "US units": lines(
        "time,DMA 1 [gpm],n1_psi", "{t},{q},{p}", [(t, q * 4.402868, p * 1.422334) for t, q, p in RECORDS]
    ),
    "extras": lines(
        "No,time,DMA 1,status,n1,by", "{t},{q},0,{p},Ann", [(f"{n},{t}", q, p) for n, (t, q, p) in enumerate(RECORDS)]
    ),
    "Access": lines("Date,Time,DMA 1,n1", "{t:%Y-%m-%d} 00:00,1899-12-30 {t:%H:%M},{q},{p}"),
    "date beside stamp": lines("Date,Time,DMA 1,n1", "{t:%Y-%m-%d},{t},{q},{p}"),
    "long, zone and sensor": lines("time,zone,sensor,value", "{t},A,DMA 1,{q}\n{t},A,n1,{p}"),
    "long, a column a quantity": lines("time,id,flow,pressure", "{t},DMA 1,{q},\n{t},n1,,{p}"),
    "long": lines("time,sensor,value", "{t},DMA 1,{q}\n{t},n1,{p}"),
    "long, any name": lines("what,time,value,unit,quality", "DMA 1,{t},{q},m³/h,good\nn1,{t},{p},m,good"),
    "long, units in ids": lines("id,time,value", "DMA 1 (m3/h),{t},{q}\nn1 (m),{t},{p}"),
    "workbook": [WIDE.split(","), *([t.to_pydatetime(), q, p] for t, q, p in RECORDS)],
    "workbook clock": [["Date", "Time", "DMA 1", "n1"], *([t.date(), t.time(), q, p] for t, q, p in RECORDS)],
    "workbook 24:00": [
        ["Date", "Time", "DMA 1", "n1"],
        *([(t - dt.timedelta(hours=1)).date(), dt.timedelta(hours=t.hour or 24), q, p] for t, q, p in RECORDS),
    ],
}


@pytest.mark.parametrize("name", SAME)
def test_each_form_reads_as_the_clean_file(files, name):
    series = files.series(SAME[name])
    assert list(series.values.columns) == ["DMA 1", "n1"]
    assert list(series.values.index) == list(TIMES)
    assert series.flow_lps("DMA 1", "m3/h").to_numpy() == pytest.approx(FLOW / 3.6)
    assert series.metres("n1").to_numpy() == pytest.approx(HEAD)


def test_ids_stay_as_they_are(files):
    names = ["1", "007", "link:7", "PUMP_L", "Zone (A)", "Zone (north)", "N1", "n1", "T_in"]
    series = files.series(hourly(",".join(names), [",".join("123456789")] * 3))
    assert series.units == dict.fromkeys(names, "")


def test_long_tables_with_numbered_ids_or_two_quantities(files):
    assert list(files.series(lines("time,node,value", "{t},07,{q}\n{t},12,{p}")).values) == ["07", "12"]
    series = files.series(lines("time,zone,flow (L/s),pressure (m)", "{t},A,{q},{p}\n{t},B,{q},{p}"))
    assert series.units == {"A flow": "L/s", "A pressure": "m", "B flow": "L/s", "B pressure": "m"}


def test_a_column_of_readings_is_not_taken_for_ids_or_times(files):
    values = [f"{45000 + step},{step % 3},2" for step in range(30)]
    assert list(files.series(hourly("run time,meter,T", values)).values) == ["run time", "meter", "T"]


def test_gaps_are_never_zero(files):
    series = files.series(hourly("q", ["1", "", "NaN", "Error", "-9999", "#DIV/0!", "0"]))
    assert series.values.q.isna().tolist() == [False, *[True] * 5, False]
    assert '"Error"' in files.warnings
    assert '"-9999"' in files.warnings


@pytest.mark.parametrize(
    ("header", "cells", "hours"),
    [
        ("hour", ["0", "1", "23"], [0, 1, 23]),
        ("time", ["0", "0.5", "1.5"], [0, 0.5, 1.5]),
        ("Time (s)", ["0", "900", "90000"], [0, 0.25, 25]),
        ("time_min", ["0", "15", "30"], [0, 0.25, 0.5]),
        ("time", ["0:00", "24:00", "36:30"], [0, 24, 36.5]),
        ("time", ["22:00", "23:00", "00:00", "01:00"], [22, 23, 24, 25]),
        ("time", ["01:00", "00:00", "23:00", "22:00"], [25, 24, 23, 22]),
        ("hour", ["22", "23", "0", "1"], [22, 23, 24, 25]),
        ("time", ["02:00", "23:00", "01:00", "05:00", "03:00"], [2, 23, 1, 5, 3]),
        ("day,hour", ["1,23", "2,0", "2,1"], [23, 24, 25]),
    ],
)
def test_times_without_dates(files, header, cells, hours):
    series = files.series("\n".join([f"{header},q", *(f"{cell},{hour}" for cell, hour in zip(cells, hours))]))
    elapsed = (series.values.index - pd.Timestamp("2001-01-01")) / pd.Timedelta(hours=1)
    assert list(elapsed) == series.values.q.tolist() == sorted(hours)
    assert not series.is_dated
    assert "no dates" in files.warnings


def test_utc(files):
    content = "time,q\n2024-03-20T00:00:00Z,1\n2024-03-20T01:00:00Z,2"
    assert files.series(content).values.index[0].hour == 0
    assert "TABLE_TIME_ZONE" in files.warnings
    for zone in ("Asia/Tehran", "+03:30"):
        assert files.series(content, time_zone=zone).values.index[0] == pd.Timestamp("2024-03-20 03:30")
    with pytest.raises(InputError, match="not a time zone"):
        files.series(content, time_zone="Tabriz")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a,b\n1,2\n3,4", "no column of times"),
        ("time,q\n0,1\n15,2\n30,3", "times have no unit"),
        ("time,q\n2024-03-20,1\n,2\n2024-03-22,3", "row 3: there is no time"),
        ("time,q\nsoon,1\n2024-03-21,2\n2024-03-22,3", 'row 2, column "time": "soon"'),
        ("time,q,q\n2024-03-20,1,2", "more than one column named q"),
        ("time,who\n2024-03-20,Ann", "no column of readings"),
        ("date,00:00,01:00,02:00\n2024-03-20,1,2,3\n2024-03-21,1,2,3", "times as column names"),
        (lines(WIDE, "{t:%Y-%m-%d %I:%M},{q},{p}"), "different readings for the same time"),
        (lines(WIDE, "{t:%Y-%m-%d},{q},{p}"), "different readings for the same time"),
        (lines("time,id,value,unit", "{t},a,{q},L/s\n{t},a,{p},m"), "one unit"),
    ],
)
def test_faults_are_named(files, content, message):
    with pytest.raises(InputError, match=message):
        files.series(content)


def test_units_must_suit_their_use(files):
    series = files.series(hourly("q (L/s),p (bar),x (kg/s)", ["1,2,3"] * 3))
    assert series.flow_lps("q", "m3/h").iloc[0] == 1
    assert "instead of m3/h" in files.warnings
    for read in (lambda: series.metres("q"), lambda: series.flow_lps("p", "L/s"), lambda: series.flow_lps("x", "L/s")):
        with pytest.raises(InputError, match="is not a unit of"):
            read()


@pytest.mark.parametrize(
    ("header", "readings", "options"),
    [
        ("q (m3)", REGISTER + 5000, {}),
        ("q (L)", REGISTER * 1000, {}),
        ("q (m3)", (REGISTER + 99500) % 100000, {}),
        ("q (m3)", (REGISTER + 500) % 1000, {}),
        ("q (m3)", (REGISTER + 65000) % 65536, {"rollover": 65536}),
        ("q", REGISTER, {"flow_values": "cumulative"}),
        ("q cumulative", REGISTER, {}),
        ("q (m3)", FLOW, {}),
        ("q", FLOW, {"flow_values": "volumes"}),
    ],
)
def test_registers_and_volumes_give_the_rate_from_each_time_on(files, header, readings, options):
    series = files.series(hourly(header, readings.round(2)), **options)
    assert series.flow_lps(series.values.columns[0], "L/s").to_numpy()[:-1] == pytest.approx(FLOW[:-1] / 3.6)


@pytest.mark.parametrize(
    ("header", "readings"),
    [("q", REGISTER[:8]), ("q (m3/h)", REGISTER), ("q (m3)", REGISTER[:3])],
)
def test_a_possible_register_is_never_taken_for_a_rate(files, header, readings):
    content = hourly(header, readings.round(2))
    with pytest.raises(InputError, match="TABLE_FLOW_VALUES"):
        files.series(content).flow_lps("q", "m3/h")
    assert files.series(content, flow_values="rates").flow_lps("q", "m3/h").iloc[1] == pytest.approx(readings[1] / 3.6)


def test_uneven_register_readings_keep_the_volume(files):
    kept = [0, 1, 2, 5, 6, 7, 15, 16, 29]
    flow = files.series(hourly("q (m3)", REGISTER[kept].round(2), TIMES[kept])).flow_lps("q", "L/s")
    assert (flow.to_numpy()[:-1] * np.diff(kept)).sum() * 3.6 == pytest.approx(REGISTER[-1])


@pytest.mark.parametrize(
    ("readings", "gaps"),
    [
        (np.where(np.arange(30) < 10, REGISTER + 5000, REGISTER - REGISTER[10]), [9]),
        (np.where(np.arange(30) == 10, 0, REGISTER + 5000), [9, 10]),
        (np.where(np.arange(30) == 10, 99999, REGISTER + 5000), [9, 10]),
        ((REGISTER + 65000) % 65536, [int(np.argmax(REGISTER >= 536)) - 1]),
    ],
)
def test_a_new_meter_or_a_wrong_reading_leaves_a_gap(files, readings, gaps):
    flow = files.series(hourly("q (m3)", readings.round(2))).flow_lps("q", "L/s").to_numpy()
    expected = FLOW / 3.6
    expected[[*gaps, -1]] = np.nan
    assert flow == pytest.approx(expected, nan_ok=True)
    assert ("meter-replaced" if len(gaps) == 1 else "register-fault") in files.progress.codes


@pytest.mark.parametrize("day", ["2024-03-30", "2024-10-26"])
@pytest.mark.parametrize("minutes", [15, 60])
def test_daylight_saving_makes_no_false_flow(files, day, minutes):
    times = pd.date_range(day, periods=48 * 60 // minutes, freq=f"{minutes}min", tz="Europe/Rome").tz_localize(None)
    flow = files.series(hourly("q (m3)", np.arange(len(times)) * minutes, times)).flow_lps("q", "L/s")
    assert flow.dropna().to_numpy() == pytest.approx(1000 / 60)
    assert flow.isna().sum() <= 2 + 60 // minutes


def test_monthly_volumes(files):
    series = files.series("month,q (m3)\n2024-01,3100\n2024-02,2900\n2024-03,3100\n2024-04,3000")
    assert series.flow_lps("q", "L/s").to_numpy() == pytest.approx(100 / 86.4)


def test_real_district_inflows():
    path = shared("data/district_inflows.csv")
    series, raw = read_series(path), pd.read_csv(path, index_col=0)
    expected = raw.groupby(pd.to_datetime(raw.index, format="%d/%m/%Y %H:%M")).mean()
    assert list(series.values.index) == list(expected.index)
    for number in range(1, 11):
        flow = series.flow_lps(f"DMA {number}", "L/s")
        np.testing.assert_allclose(flow, expected[f"DMA {number} (L/s)"])


def test_logger_days():
    for path in [*shared("cases/ltown").glob("case*.csv"), shared("cases/ltown/reference.csv")]:
        series, expected = read_series(path), pd.read_csv(path, index_col=0)
        np.testing.assert_allclose(series.values[expected.columns], expected)
        for link in ("PUMP_1", "p227", "p235"):
            np.testing.assert_allclose(series.flow_lps(link, "m3/h"), expected[link] / 3.6)
        assert not series.progress.warnings

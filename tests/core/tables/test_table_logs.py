"""Logs as loggers and historians export them."""

from pathlib import Path

import numpy as np
import pandas as pd
import pyogrio
import pytest
from pytest import approx

from waterloss.core.destinations import Place, check_places
from waterloss.core.errors import InputError
from waterloss.core.monitoring.meters import read_meters
from waterloss.core.progress import Progress
from waterloss.core.tables.reader import read_table
from waterloss.core.tables.series import read_series
from waterloss.core.tables.several import inputs_at

TIMES = pd.date_range("2024-03-04", periods=48, freq=pd.Timedelta(hours=1), name="time")
LPS = np.round(5 - 2 * np.cos((np.arange(48) - 3) * np.pi / 12) + np.arange(48) / 100, 2)
BAD = np.isin(np.arange(48), [7, 8, 30])


def csv(times=TIMES, **columns):
    return pd.DataFrame(columns, times).to_csv()


def flows(series):
    return {meter.name: list(meter.readings) for meter in read_meters(None, series, "L/s", series.progress)}


@pytest.mark.parametrize(
    ("header", "good", "bad"),
    [
        ("Quality", "Good", "Bad"),
        ("Quality", "Good", "Substituted"),
        ("OPC quality", 192, 24),
        ("StatusCode", "0x00000000", "0x80310000"),
        ("Status", "OK", "Comm Failure"),
        ("Flag", "", "E"),
        ("flag", 0, 1),
        ("Valid", 1, 0),
        ("Qualité", "Bon", "Mauvais"),
    ],
)
def test_flagged_rows_are_left_out(files, header, good, bad):
    columns = {"A": np.where(BAD, 6.5, LPS), header: np.where(BAD, bad, good)}
    for more in ({}, {"tag": "A"}):
        named = {"value" if more and name == "A" else name: cells for name, cells in columns.items()}
        assert flows(files.series(csv(**more, **named))) == {"A": approx(LPS[~BAD])}
        assert "readings-flagged" in files.progress.codes


def test_a_flag_is_about_its_own_column_and_a_pumps_state_is_none(files):
    marks = np.where(BAD, "Bad", "Good")
    for columns in (
        {"A": LPS, "B": LPS, "A quality": marks},
        {"A": LPS, "Quality": marks, "B": LPS},
        {"A": LPS, "QC": marks, "B": LPS, "Flag": "Good"},
        {"A": LPS, "A_flag": marks, "B": LPS, "Pump status": np.where(BAD, "Off", "On")},
    ):
        assert files.series(csv(**columns)).values.count().to_dict() == {"A": 45, "B": 48}


@pytest.mark.parametrize(
    ("header", "per_lps"),
    [
        ("A (m3/h) Avg", 3.6),
        ("A_m3h_Avg", 3.6),
        ("A [m³/h] (mean)", 3.6),
        ("m3/h A", 3.6),
        ("A (avg m3/h)", 3.6),
        ("A (m3/j)", 86.4),
        ("A (m³/día)", 86.4),
        ("A, м3/сут", 86.4),
        ("A (л/с)", 1),
        ("A (m3/Std)", 3.6),
        ("A (litros por minuto)", 60),
        ("A (م3/ساعة)", 3.6),
    ],
)
def test_a_unit_is_found_anywhere_in_a_header(files, header, per_lps):
    assert flows(files.series(csv(**{header: LPS * per_lps}))) == {"A": approx(LPS)}
    assert "unit-assumed" not in files.progress.codes


def test_a_unit_may_stand_in_a_title_a_column_or_the_cells_and_an_assumed_one_is_said(files):
    hourly = np.round(LPS * 3.6, 4)
    for content in (
        "Units: m3/h\n" + csv(A=hourly),
        "Inflow in m³/h at the 150 mm meter\n\n" + csv(A=hourly),
        csv(A=hourly, Unidad="m3/h"),
        csv(A=[f"{value} m3/h" for value in hourly]),
    ):
        assert flows(files.series(content)) == {"A": approx(LPS)}
    assert flows(files.series("Meter rated 500 m3/h\n" + csv(A=LPS))) == {"A": approx(LPS)}
    assert "unit-assumed" in files.progress.codes


@pytest.mark.parametrize(
    "other", ["Pressure", "Presión", "Level", "Battery (V)", "Chlorine (mg/l)", "Flow max", "Total (m3)", "Ch2"]
)
def test_only_the_flow_is_a_flow(files, other):
    assert list(flows(files.series(csv(Flow=LPS, **{other: 40 + LPS.cumsum()})))) == ["Flow"]


def test_zones_may_be_named_like_flags_and_levels(files):
    names = ["State Street", "Flag Hill", "High Level", "Pressure zone 2"]
    assert list(flows(files.series(csv(**dict.fromkeys(names, LPS))))) == names


def test_a_long_table_may_have_spare_columns(files):
    spare = {"lat": 38.1, "diameter": 150, "event": np.arange(48) * 7 % 11, "battery": 3.6 - LPS / 100, "by": "Ann"}
    rows = pd.concat(pd.DataFrame({"sensor": name, **spare, "value": LPS}, TIMES) for name in "AB")
    assert flows(files.series(rows.to_csv())) == {"A": approx(LPS), "B": approx(LPS)}


def test_campbell(files):
    head = '"TOA5","Site","CR1000","1","OS","CPU:a.CR1","2","T"\nTIMESTAMP,RECORD,A_Avg,A_Max,BattV_Min\n'
    rows = csv(n=range(48), a=LPS * 60, b=LPS * 90, c=12.1).partition("\n")[2]
    assert flows(files.series(head + "TS,RN,l/min,l/min,Volts\n,,Avg,Max,Min\n" + rows)) == {"A": approx(LPS)}


@pytest.mark.parametrize("ending", [".dbf", ".ods"])
def test_dbase_and_opendocument(tmp_path, ending):
    times = TIMES if ending == ".ods" else TIMES.astype(str)
    pyogrio.write_dataframe(pd.DataFrame({"time": times, "A": LPS + 0.001}), tmp_path / f"log{ending}")
    series = read_series(tmp_path / f"log{ending}")
    assert list(series.values.index) == list(TIMES) and flows(series) == {"A": approx(LPS + 0.001)}


def test_old_excel():
    pytest.importorskip("osgeo")
    series = read_series(Path(__file__).with_name("log.xls"))
    assert list(series.values.index) == list(pd.date_range("2024-03-04", periods=30, freq="20min"))
    assert flows(series) == {"Süd": approx((9.234 + np.arange(30) % 3) / 3.6)}


def test_files_of_periods_are_one_log_however_they_are_named(tmp_path):
    (tmp_path / "1.csv").write_text(csv(TIMES[:30], **{"A (L/s)": LPS[:30]}))
    (tmp_path / "2.csv").write_text(csv(TIMES[30:], **{"A (m3/h)": LPS[30:] * 3.6}))
    (tmp_path / "3.csv").write_text(csv(TIMES[:30], **{"A (L/s)": LPS[:30]}))
    (tmp_path / "~$1.xlsx").write_text("lock")
    for address in (tmp_path, tmp_path / "*.csv", Path(f"{tmp_path / '2.csv'};{tmp_path / '1.csv'}")):
        (found,) = flows(read_series(path=address)).values()
        assert found == approx(LPS)
    with pytest.raises(InputError, match="holds no table"):
        read_series(tmp_path / "*.dat")


@pytest.mark.parametrize("address", ["{0}", "{0}/*.csv", "{0}/2.csv;{0}/1.csv"])
def test_no_output_replaces_one_of_a_logs_files(tmp_path, address):
    (folder := tmp_path / "logs [2024]").mkdir()
    for name in ("1.csv", "2.csv"):
        (folder / name).write_text(csv(TIMES, A=LPS))
    inputs = inputs_at("Inflow", address.format(folder))
    check_places([Place("Nights", folder / "nights.csv")], inputs)
    with pytest.raises(InputError, match="Inflow"):
        check_places([Place("Nights", folder / "1.csv")], inputs)


def test_files_of_loggers_name_their_columns(tmp_path):
    for name, size in (("North", 1), ("South", 2)):
        for day, rows in (("2024-03-04", slice(24)), ("2024-03-05", slice(24, 48))):
            (tmp_path / f"{name}_{day}.csv").write_text(csv(TIMES[rows], Flow=size * LPS[rows], Pressure=40 + size))
    assert flows(read_series(tmp_path)) == {"North": approx(LPS), "South": approx(2 * LPS)}


def test_other_tables_are_stacked(tmp_path):
    (tmp_path / "a.csv").write_text("id,use\n007,1.5\n")
    (tmp_path / "b.csv").write_text("use,id\n2.5,008\n")
    table = read_table(tmp_path, None, Progress())
    assert dict(zip(table.text("id"), table.numbers("use"))) == {"007": 1.5, "008": 2.5}
    (tmp_path / "c.csv").write_text("id,money\n009,7\n")
    with pytest.raises(InputError, match="same columns"):
        read_table(tmp_path)

import datetime as dt

import numpy as np
import pandas as pd
import pytest

from waterloss.core.errors import InputError
from waterloss.core.tables.dates import parse_dates
from waterloss.core.tables.solar_hijri import to_gregorian


def read(files, cells, header="date", **options):
    table = files.table(f"id;{header}\n" + "\n".join(f"a;{cell}" for cell in cells), **options)
    return [f"{date:%Y-%m-%d}" for date in table.dates(header)]


@pytest.mark.parametrize(
    "text",
    [
        *("2024-03-20 13:30", "2024-03-20T13:30:00.000+03:30", "2024/3/20 1:30 PM", "20/03/2024 13:30:00"),
        *("3/20/2024 1:30:00 p.m.", "20.03.2024 13.30", "20-Mar-24 13:30", "Wed, March 20th, 2024 13:30 CET"),
        *("20 mars 2024 13h30", "202403201330", "20240320T133000", "45371.5625", "45371,5625", "1710941400"),
        *(
            "1403/01/01 13:30",
            "۱۴۰۳/۰۱/۰۱ ۱۳:۳۰",
            "1 فروردین 1403 13:30",
            "14030101 1330",
        ),
        *("2024-03-20 13:29:59.9", "13:30 1403/01/01", "1403/01/01 - 13:30"),
    ],
)
def test_spellings(text):
    assert parse_dates(pd.Series([text]))[0] == pd.Timestamp("2024-03-20 13:30")


@pytest.mark.parametrize(
    "text", ["2024-02-29 24:00", "2024-03-01 12:00 AM", "2024-03", "Mar 2024", "03/2024", "202403"]
)
def test_midnight_and_months(text):
    assert parse_dates(pd.Series([text]))[0] == pd.Timestamp("2024-03-01")


@pytest.mark.parametrize(
    "text",
    [
        "",
        "soon",
        "24-Mar",
        "2023-02-29",
        "2024-13-01",
        "2024-03-01 25:00",
        "1402/12/30",
        "1445/09/10",
        "01/02/2024",
        "9999-12-31",
    ],
)
def test_what_is_no_date_is_nat(text):
    assert pd.isna(parse_dates(pd.Series([text]))[0])


def test_layer_attributes_of_mixed_types():
    values = pd.Series([1987, 1987.0, "۱۳۶۶", dt.date(1987, 5, 1), pd.Timestamp("1987-05-01"), None, np.nan, pd.NaT, 0])
    assert parse_dates(values).dt.year.fillna(0).tolist() == [1987] * 5 + [0] * 4
    assert parse_dates(pd.Series([], dtype=object)).empty


def test_solar_hijri_new_years_as_published():
    years = np.array([1354, 1375, 1399, 1400, 1403, 1404, 1405])
    expected = ["1975-03-21", "1996-03-20", "2020-03-20", "2021-03-21", "2024-03-20", "2025-03-21", "2026-03-21"]
    assert to_gregorian(years, years * 0 + 1, years * 0 + 1).astype(str).tolist() == expected


def test_solar_hijri_agrees_with_qt_on_every_day_of_sixty_years():
    # Qt's 2820-year rule parts from the official calendar in 1403.
    qt = pytest.importorskip("qgis.PyQt.QtCore")
    calendar, days = qt.QCalendar(qt.QCalendar.System.Jalali), pd.date_range("1964-01-01", "2023-12-31")
    dates = [qt.QDate(day.year, day.month, day.day) for day in days]
    parts = np.array([(date.year(calendar), date.month(calendar), date.day(calendar)) for date in dates])
    assert (to_gregorian(*parts.T) == days.to_numpy()).all()


@pytest.mark.parametrize(
    ("cells", "first"),
    [
        (["01/02/2024", "13/02/2024"], "2024-02-01"),
        (["01/02/2024", "01/13/2024"], "2024-01-02"),
        (["01.02.2024"], "2024-02-01"),
        (["01/02/2024 22:00", "01/02/2024 23:00", "02/02/2024 00:00", "02/02/2024 01:00"], "2024-02-01"),
        (["01/02/2024 22:00", "01/02/2024 23:00", "01/03/2024 00:00"], "2024-01-02"),
        (["01/11/2023", "01/12/2023", "01/01/2024"], "2023-11-01"),
        (["02/03/24", "15/03/24", "28/03/24"], "2024-03-02"),
        (["15/07/1403"], "2024-10-06"),
    ],
)
def test_other_dates_settle_the_order(files, cells, first):
    assert read(files, cells)[0] == first


def test_the_header_or_another_column_settles_the_order(files):
    assert read(files, ["01/02/2024"], "Date (MM/DD/YYYY)") == ["2024-01-02"]
    assert files.table("start,end\n01/02/2024,29/02/2024").dates("start")[2] == pd.Timestamp("2024-02-01")


@pytest.mark.parametrize(
    ("cells", "order", "first"),
    [
        (["01/02/2024 00:00", "01/02/2024 01:00"], "day-first", "2024-02-01"),
        (["01/02/2024", "01/03/2024", "01/04/2024"], "month-first", "2024-01-02"),
        (["01/02/2024", "05/03/2024", "02/07/2024"], "day-first", "2024-02-01"),
        (["03/01/2024 01:00", "03/01/2024 02:00", "03/06/2024 01:00", "03/06/2024 02:00"], "day-first", "2024-01-03"),
        (["03/07/15", "03/07/16"], "solar-hijri", "2024-10-06"),
        (["98/07/15", "98/07/16"], "year-first", "1998-07-15"),
    ],
)
def test_an_open_order_is_asked_for(files, cells, order, first):
    with pytest.raises(InputError, match=rf"row 2.*{first} \({order}\).*TABLE_DATE_ORDER"):
        read(files, cells)
    assert read(files, cells, date_order=order)[0] == first


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (["13/01/2024", "14/01/2024", "01/15/2024"], "row 4.*another order"),
        (["2024-01-01", "2024-02-30"], "row 3.*not a Gregorian"),
        (["2024-11-03", "2024-12-03", "13/03/2024", "14/03/2024"], "swapped"),
    ],
)
def test_faulty_dates_are_named(files, cells, message):
    with pytest.raises(InputError, match=message):
        read(files, cells)

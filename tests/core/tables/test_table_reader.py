import datetime as dt
import zipfile

import openpyxl
import pandas as pd
import pytest

from support.data import shared
from waterloss.core.errors import Cancelled, InputError
from waterloss.core.progress import Progress
from waterloss.core.tables import cell_grid, reader, workbook
from waterloss.core.tables.headers import split_header
from waterloss.core.tables.reader import read_table

HEAD, BODY = "id,zone,volume_m3\n", "007,Süd,1234.5\n012,North,12\n0130,North,3\n"
CLEAN = HEAD + BODY
ROWS = [["id", "zone", "volume_m3"], ["007", "Süd", 1234.5], ["012", "North", 12], ["0130", "North", 3]]
SAME = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")},
    "old Mac lines": CLEAN.replace("\n", "\r"),
    "padding": CLEAN.replace("\n", ",,\r\n") + ",,,,\n \n\0\0",
    "semicolons": CLEAN.replace(",", ";").replace("1234.5", "1.234,5"),
    "tabs": CLEAN.replace(",", "\t").replace(".", ","),
    "declared": "sep=|\n" + CLEAN.replace(",", "|"),
    "spaces": CLEAN.replace(",", " , "),
    "quoted": CLEAN.replace("1234.5", '"1,234.5"').replace("007", '="007"').replace("012", "'012"),
    "Persian digits": CLEAN.translate(str.maketrans("0123457.", "۰۱۲۳۴۵۷٫")),
    "decomposed": CLEAN.replace("ü", "u\u0308"),
    "capitals": " ID ,ZONE,Volume [M³]\n" + BODY,
    "titles": "Water company\nBilling, March\n\nPrinted:,2024-04-01\nClerk,Ann\n" + CLEAN,
    "units row": "id,zone,volume\n-,,m3\n" + BODY,
    "group row": "Customer,,Use\n" + CLEAN,
    "merged names": "id,zone,volume\n,,(m3)\n" + BODY,
    "total": CLEAN + "TOTAL,,1249.5\n",
    "Persian total": CLEAN + "جمع کل,,1249.5\n",
    "bare total": CLEAN + ",,1249.5\n",
    "total first": HEAD + "Total,,1249.5\n" + BODY,
    "subtotals": HEAD + "007,Süd,1234.5\n,Süd total,1234.5\n012,North,12\n0130,North,3\nTotal North,North,15\n",
    "notes": CLEAN + "Total,,1249.5\nAverage,,416.5\n\nSource: billing system\n",
    "joined files": CLEAN.replace("012,", HEAD + "\n012,"),
    "workbook": ROWS,
    "offset workbook": [["Billing"], [], *([None, *row] for row in ROWS), [None, "Total", None, 1249.5]],
    "cover sheet": {"Cover": [["Billing 2024"]], "Data": ROWS, "Empty": []},
}


@pytest.mark.parametrize("name", SAME)
def test_each_form_reads_as_the_clean_file(files, name):
    table = files.table(SAME[name])
    assert table.text(table.require("id")).tolist() == ["007", "012", "0130"]
    assert table.text(table.require("dma", "zone")).tolist() == ["Süd", "North", "North"]
    assert table.numbers(table.require("volume")).tolist() == [1234.5, 12, 3]
    assert table.unit(table.require("volume_m3")) == "m3"
    assert len(table.columns) == 3


def test_rows_keep_their_numbers_and_skipped_ones_are_reported(files):
    table = files.table("Billing\n\n" + HEAD + "1,a,5\n\n2,b,6\nTotal,,11\n")
    assert table.text("id").index.tolist() == table.cells.index.tolist() == [4, 6]
    assert 'above the column names: 1 ("Billing")' in files.warnings
    assert 'of totals: 7 ("Total 11")' in files.warnings


@pytest.mark.parametrize(
    "content",
    [
        "name,zone,use\nAnn,a,5\nTotal Lane,b,7\nTotal Kenya,b,9\nMax,c,2",
        "scenario,change,value\nMinimum,pressure,20\nAll valves,pressure,30\nBase,,\nAverage,pressure,25",
        "scenario,target,value\nA,p1,closed\nB,v1,30\nC,v2,35\nD,v3,40",
        "customer,2022,2023\na,1,2\nb,3,4\nc,5,6\nd,7,9",
        "zone,supplied\nA,100\nB,200\nC,300\nD,",
        'id,address,use\n1,"1 High St,\nLeeds, UK",5\n2,8" main,6\n3,"The ""Oaks""",7\n4,"Big" Joe,8',
        "scenario,target,value\nA,p1,closed\nB,v1,open\nC,v2,35\nD,v3,40",
        "id,tags,use\n1,a;b,5\n2,a;c,6\n3,b;c,7\n4,c;d,8",
        "id\n1\n2\n3\n4",
        "from,to\nab,b\nb,cd\ncd,e\ne,f",
    ],
)
def test_data_that_resembles_titles_or_totals_stays(files, content):
    assert len(files.table(content)) == 4
    assert not files.warnings


def test_a_total_for_each_period(files):
    table = files.table("period,zone,use\nQ1,a,1\nQ1,b,2\nQ1,Total,3\nQ2,a,4\nQ2,b,5\nQ2,All zones,9")
    assert table.numbers("use").tolist() == [1, 2, 4, 5]


def test_a_total_that_is_no_sum_is_questioned(files):
    assert len(files.table("name,zone,use\nAnn,a,5\nTotal,b,7\nBen,b,9")) == 3
    assert "not the sum" in files.warnings


def test_a_lone_total_is_the_data(files):
    assert files.table("zone,supplied\nTotal,100").numbers("supplied").tolist() == [100]


def test_a_row_that_adds_up_under_another_name_is_questioned(files):
    assert len(files.table("zone,a,b\nN,1,5\nS,2,6\nE,4,7\nCity,7,18")) == 4
    assert "equals the sum" in files.warnings


@pytest.mark.parametrize("name", ["منطقه يک", "الرياض", "تبريز"])
def test_code_page_1256_is_recognised(files, name):
    assert files.table(f"zone,use (m³)\n{name},1".encode("cp1256")).text("zone")[2] == name
    assert "windows-1256" in files.warnings


@pytest.mark.parametrize(
    ("name", "encoding"), [("Центральный", "windows-1251"), ("Αθήνα", "windows-1253"), ("서울 중구", "euc-kr")]
)
def test_other_code_pages_are_asked_for(files, name, encoding):
    content = f"zone,use\n{name},1".encode(encoding)
    with pytest.raises(InputError, match=r"row 2.*TABLE_ENCODING"):
        files.table(content)
    assert files.table(content, encoding=encoding).text("zone")[2] == name


def test_unicode_wins_over_a_chosen_code_page_and_a_stray_byte(files):
    assert files.table(CLEAN, encoding="windows-1256").text("zone")[2] == "Süd"
    assert files.table(CLEAN.encode() + b"9,Caf\xe9,1").text("zone")[[2, 5]].tolist() == ["Süd", "Café"]


@pytest.mark.parametrize(
    ("header", "name", "unit"),
    [
        ("supplied_mg", "supplied", "MG"),
        ("Supplied (acre-feet)", "Supplied", "af"),
        ("Flow m³/hr", "Flow", "m3/h"),
        ("leak_m3_per_day", "leak", "m3/d"),
        ("flow_l_s", "flow", "L/s"),
        ("Volume, 1000 m3", "Volume", "1000 m3"),
        ("Pressure in bar", "Pressure", "bar"),
        ("دبی (لیتر بر ثانیه)", "دبی", "L/s"),
        ("supplied (tonnes)", "supplied", "tonnes"),
        ("supply_hours", "supply_hours", ""),
        ("customer meter", "customer meter", ""),
        ("cost_per_m3", "cost_per_m3", ""),
    ],
)
def test_units_in_headers(header, name, unit):
    assert split_header(header) == (name, unit)


@pytest.mark.parametrize("header", ["use,use", "use_m3,Use (gal)"])
def test_two_columns_for_one_name_are_refused(files, header):
    with pytest.raises(InputError, match="more than one column"):
        files.table(f"id,{header}\na,1,2").find("use")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        (HEAD, "no rows below"),
        (CLEAN + "9,North,1,234\n", "row 5: 4 cells stand under 3"),
        ("id,use,note\na,5,\nb,1,234,\nc,6,\n", "row 3: 4 cells"),
        ("id,use\n1,12,5\n2,13,5\n3,14,5\n", "row 2: 3 cells"),
        (CLEAN.replace("Süd", '"Süd'), "row 2: a quotation mark"),
        (CLEAN.replace("North", '"'), "row 3: a quotation mark"),
        ("2024-01-01,5\n2024-01-02,6\n", "no row above it names"),
        ("id,use_m3\n,gal\na,5\nb,6", 'has the unit "gal"'),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500), r"\(\.xls\).*Save it as \.xlsx or CSV"),
        ("<html><table>", "web page"),
        (b"PK\x03\x04 broken", "damaged"),
    ],
)
def test_faults_are_named(files, content, message):
    with pytest.raises(InputError, match=message):
        files.table(content)


def test_cut_rows_and_rounded_ids_are_reported(files):
    files.table(CLEAN + "1.23457E+11,No").text("id")
    assert "fewer cells" in files.warnings
    assert "spreadsheet has rounded" in files.warnings


def test_a_chosen_header_row(files):
    assert files.table("a,b,c\n" + CLEAN, header_row=2).columns == ["id", "zone", "volume_m3"]


def test_workbook_cells_mean_what_the_sheet_shows(files):
    book = openpyxl.Workbook()
    book.active.append(["id", "margin", "day", "sum"])
    book.active.append([7, 0.07, dt.date(2024, 2, 1), "=1+1"])
    book.active["A2"].number_format, book.active["B2"].number_format = "00000", "0.0%"
    table = files.table(book)
    assert (table.text("id")[2], table.numbers("margin")[2]) == ("00007", 7)
    assert table.dates("day")[2] == dt.datetime(2024, 2, 1)
    with pytest.raises(InputError, match="formula with no stored result"):
        table.numbers("sum")


def test_sheets_of_one_shape_are_asked_for(files):
    sheets = {"Jan": ROWS, "Feb": ROWS[:2]}
    for name in ("", "March"):
        with pytest.raises(InputError, match=r"Jan, Feb.*TABLE_SHEET"):
            files.table(sheets, sheet=name)
    assert len(files.table(sheets, sheet="Inflow, feb")) == 1


@pytest.mark.parametrize(
    ("module", "limit", "content"),
    [
        (reader, "MOST_BYTES", CLEAN),
        (cell_grid, "MOST_ROWS", CLEAN),
        (cell_grid, "MOST_CELLS", CLEAN),
        (cell_grid, "MOST_COLUMNS", ROWS),
        (workbook, "MOST_WORKBOOK_BYTES", ROWS),
    ],
)
def test_limits(files, monkeypatch, module, limit, content):
    monkeypatch.setattr(module, limit, 2)
    with pytest.raises(InputError, match=r"larger than|too large|unpacks to"):
        files.table(content)


def test_what_is_no_file(tmp_path):
    zipfile.ZipFile(tmp_path / "empty.xlsx", "w").close()
    for path in (tmp_path, tmp_path / "absent.csv", tmp_path / "empty.xlsx"):
        with pytest.raises(InputError, match=path.name):
            read_table(path)


def test_cancel(files):
    with pytest.raises(Cancelled):
        read_table(files.write(CLEAN), progress=Progress(is_cancelled=lambda: True))


def test_real_audits_read_as_pandas_reads_them():
    path = shared("data/georgia_audits.csv")
    table, expected = read_table(path), pd.read_csv(path).select_dtypes("number")
    assert len(table) == 1851
    for column in expected:
        assert table.numbers(column).to_numpy() == pytest.approx(expected[column].to_numpy(), nan_ok=True)


@pytest.mark.parametrize(
    "text", ["meter,zone,direction\nM3,North,in\nM4,North,out\n", "meter,unit,factor\nM3,m3/h,\nM4,L/s,1.1\n"]
)
def test_a_first_row_that_looks_like_units_is_data_above_other_words(tmp_path, text):
    (tmp_path / "meters.csv").write_text(text)
    assert list(read_table(tmp_path / "meters.csv").text("meter")) == ["M3", "M4"]

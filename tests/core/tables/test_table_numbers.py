from decimal import Decimal

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from waterloss.core.errors import InputError
from waterloss.core.tables.numbers import parse_numbers

PERSIAN = str.maketrans("0123456789.,", "۰۱۲۳۴۵۶۷۸۹٫٬")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *((text, 1234567.5) for text in ("1,234,567.5", "1.234.567,5", "1 234 567,5", "1'234'567.5", "12,34,567.5")),
        *((text, -12.5) for text in ("−12.5", "(12.5)", "12,5-", "-$12.50", "-1.25E+01", "\u200f-۱۲٫۵", "-١٢.٥")),
        ("۱٬۲۳۴", 1234),
        ("۱٫۲۳۴", 1.234),
        ("0,125", 0.125),
        ("1234,567", 1234.567),
        (".5", 0.5),
        ("5 %", 5),
        ("１２", 12),
    ],
)
def test_spellings(text, value):
    assert parse_numbers(pd.Series([text]))[0] == value


@pytest.mark.parametrize(
    "text", ["", "abc", "1,2,3", "1.2.3", "12 34", "1-2", "inf", "1e999", "1_000", "(5", "--5", "1,234"]
)
def test_what_is_no_number_is_nan(text):
    assert np.isnan(parse_numbers(pd.Series([text]))[0])


def test_layer_attributes_of_mixed_types():
    values = pd.Series(
        [1.234, "2,5", None, Decimal("3.5"), True, [1], np.int32(4), "1.234", np.inf], index=range(9, 18)
    )
    expected = pd.Series([1.234, 2.5, np.nan, 3.5, np.nan, np.nan, 4, 1234, np.nan], index=values.index)
    pd.testing.assert_series_equal(parse_numbers(values), expected)
    assert parse_numbers(pd.Series([], dtype=object)).empty


@given(
    st.lists(st.integers(-(10**10), 10**10), min_size=1),
    st.sampled_from([{}, str.maketrans(".,", ",."), str.maketrans(".,", ",\u202f"), PERSIAN]),
)
def test_formatted_numbers_come_back(cents, style):
    text = pd.Series([f"{value / 100:,.2f}".translate(style) for value in cents])
    assert parse_numbers(text).tolist() == [value / 100 for value in cents]


@pytest.mark.parametrize(
    ("content", "values"),
    [
        ("id;v\na;1.234\nb;2,5", [1234, 2.5]),
        ("id;v\na;1.234\nb;2.5", [1.234, 2.5]),
        ("id;v\na;1,234\nb;1,234,567", [1234, 1234567]),
        ("id;v;p\na;1.234;2,5\nb;987;3", [1234, 987]),
        ("id,v\na,1.234\nb,12.500", [1.234, 12.5]),
        ("id,v\na,1.234\nb,2", [1.234, 2]),
        ("id,v\na,۱۲/۵\nb,۳", [12.5, 3]),
        ("id,v (m3)\na,12 m³\nb,3", [12, 3]),
        ([["id", "v"], ["a", 1.234], ["b", "2,5"]], [1.234, 2.5]),
    ],
)
def test_the_table_settles_its_decimal_mark(files, content, values):
    table = files.table(content)
    assert table.numbers(table.require("v")).tolist() == values


@pytest.mark.parametrize(
    ("content", "point", "comma"),
    [
        ("id;v\na;1.234\nb;987", 1.234, 1234),
        ("id,v\na,1.234\nb,987", 1.234, 1234),
        ('id,v\na,"1,234"\nb,987', 1234, 1.234),
        ("id;v;latitude\na;1.234;38.08\nb;987;38.09", 1.234, 1234),
        ("id;v\na;1.234\nb;1,5\nc;1.5", 1.234, 1234),
        ([["id", "v"], ["a", "1,234"], ["b", 2.5]], 1234, 1.234),
    ],
)
def test_an_open_decimal_mark_is_asked_for(files, content, point, comma):
    with pytest.raises(InputError, match=r'row 2, column "v": "1.234".*TABLE_DECIMAL'):
        files.table(content).numbers("v")
    assert files.table(content, decimal="point").numbers("v")[2] == point
    assert files.table(content, decimal="comma").numbers("v")[2] == comma


def test_a_mark_chosen_for_another_table_does_not_spoil_this_one(files):
    assert files.table("id,v\na,12.345\nb,12.5", decimal="comma").numbers("v").tolist() == [12.345, 12.5]
    assert "TABLE_DECIMAL" in files.warnings


@pytest.mark.parametrize("cell", ["about 12", "#DIV/0!", "12 L", "inf"])
def test_text_among_numbers_names_its_row(files, cell):
    with pytest.raises(InputError, match=f'row 4, column "v_m3": "{cell}" is not a number'):
        files.table(f"id,v_m3\na,1\n\nb,{cell}\nc,3").numbers("v_m3")


def test_no_value_is_never_zero(files):
    assert files.table("id,v\na,1\nb,\nc,-\nd,N/A").numbers("v").isna().tolist() == [False, True, True, True]
    assert "2 such cells" in files.warnings

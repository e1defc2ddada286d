"""Attaching customers without QGIS."""

import geopandas as gpd
import pandas as pd
import pytest

from support.street import at, street
from waterloss.core.errors import InputError
from waterloss.core.workflows.attach_customers import attach_customers

BILLS = pd.DataFrame({"account": [2, 1], "from": "2025-01-01", "to": "2025-01-10", "volume_m3": [10, 30]})


def homes(**fields):
    return gpd.GeoDataFrame(fields, geometry=[at(150, 5), at(250, 5)], crs=32638)


def test_the_one_field_that_holds_the_bills_ids_joins_them():
    result = attach_customers(street(), homes(fid=[1, 2], src=["02", "01"], size=[1, 13]), billing=BILLS)
    assert list(result.output.customers.demand_lps * 86.4) == pytest.approx([1, 3])
    assert list(result.output.bills.customer_id) == ["02", "01"]
    assert list(result.connections.pipe_id) == ["P2", "P3"]
    assert "id-field-guessed" in [notice.code for notice in result.notices]


def test_two_such_fields_are_not_chosen_between():
    with pytest.raises(InputError, match=r"one of: src, plot\."):
        attach_customers(street(), homes(src=[2, 1], plot=[1, 2], size=[1, 13]), billing=BILLS)


def test_a_filter_is_sql():
    result = attach_customers(street(), homes(), pipe_filter="material <> 'PVC' AND \"Diameter_mm\" < 300")
    assert list(result.connections.pipe_id) == ["P3", "P3"]


@pytest.mark.parametrize("condition", ["\"colour\" <> 'red'", "diameter_mm <", "x_max($geometry) > 1"])
def test_a_filter_that_is_not_is_refused(condition):
    with pytest.raises(InputError, match="PIPE_FILTER"):
        attach_customers(street(), homes(), pipe_filter=condition)

import pytest

from waterloss.core.errors import InputError
from waterloss.core.network.billing.history import read_billing
from waterloss.core.network.billing.settings import BillingOptions
from waterloss.core.progress import Progress

STREET = "|".join(f"N{house},2024-0{month},12" for house in range(9) for month in (1, 2, 3))


@pytest.fixture
def read(tmp_path):
    """The bills of a table whose rows are separated by |, and the elements of each notice."""

    def read(text, **options):
        path, progress = tmp_path / "bills.csv", Progress()
        path.write_text(text.replace("|", "\n") + "\n", encoding="utf-8")
        bills = read_billing(path, BillingOptions(**options), progress=progress)
        return bills, {notice.code: notice.elements for notice in progress.notices}

    return read


@pytest.mark.parametrize(
    ("table", "m3"),
    [
        ("account,days,usage,UOM|A,30,2,HCF|B,30,3,kgal|C,30,500,litres", [5.6634, 11.3562, 0.5]),
        ("account,days,usage,unit|A,30,2,kgal|B,30,1,", [7.5708, 3.7854]),
        ("account,units,2024-01,2024-02|A,L,1000,2000", [1, 2]),
        ("account,days,usage,unit|A,30,2,4B|B,30,1,L|C,30,1,12", [2, 1, 1]),
        ("account,days,billed,water m3|A,30,410.50,7", [7]),
        ("account,days,Consumption ($),Consumption (m3)|A,30,410.50,7", [7]),
        ("account,days,Usage (USD),quantity|A,30,410.50,7", [7]),
    ],
)
def test_the_volume_is_found_with_its_unit(read, table, m3):
    bills, told = read(table)
    assert list(bills.volume_m3) == pytest.approx(m3, abs=1e-4)
    assert "bills-may-be-money" not in told


@pytest.mark.parametrize(
    ("table", "options"),
    [
        ("account,days,usage,unit|A,30,2,CCF|B,30,2,CCF|C,30,2,drums", {}),
        ("account,days,usage,unit|A,30,2,drums", {}),
        ("account,days,usage,unit|A,30,2,TG|B,30,2,TG|C,30,2,m3", {}),
        ("account,days,usage,unit|A,30,2,CCF", {"unit": "m3"}),
        ("account,days,billed|A,30,$41.20", {}),
        ("account,days,usage|A,30,-2|B,30,-3", {}),
    ],
)
def test_what_cannot_be_a_known_volume_is_refused(read, table, options):
    with pytest.raises(InputError, match="BILLING_"):
        read(table, **options)


def test_a_column_that_looks_like_money_is_doubted(read):
    assert "bills-may-be-money" in read("account,days,billed|A,30,410.55|B,30,98.20")[1]
    assert "bills-may-be-money" in read("account,days,amount_due|A,30,410", volume="amount_due")[1]


@pytest.mark.parametrize(
    ("own", "m3", "code"),
    [
        ("A,2024-01,10|A,2024-02,-99988|A,2024-03,14", 24, "bills-impossible"),
        ("A,2024-01,10|A,2024-02,40012|A,2024-03,14", 24, "bills-impossible"),
        ("A,2024-01,99999", 0, "bills-impossible"),
        ("A,2024-01,10|A,2024-02,40012|A,2024-02,-40012|A,2024-02,12", 22, "bills-negative"),
        ("A,2024-01,9000|A,2024-02,9999|A,2024-03,11000", 29999, "bills-very-large"),
        ("A,2024-01,10|A,2024-02,400|A,2024-03,14", 424, None),
    ],
)
def test_odd_bills_are_listed_by_account(read, own, m3, code):
    bills, told = read(f"account,month,volume_m3|{STREET}|{own}")
    assert bills.volume_m3[bills.customer_id == "A"].sum() == m3
    assert bills.volume_m3[bills.customer_id != "A"].sum() == 27 * 12
    assert {name: ids for name, ids in told.items() if ids} == ({code: ("A",)} if code else {})


@pytest.mark.parametrize(
    ("column", "cells", "marked"),
    [
        ("Read type", ("Actual", "Estimated", "E"), [False, True, True]),
        ("estimated", ("1", "0", ""), [True, False, False]),
        ("type", ("Education", "1", "Estate"), [False] * 3),
    ],
)
def test_estimates_are_marked(read, column, cells, marked):
    rows = "|".join(f"{account},30,5,{cell}" for account, cell in zip("ABC", cells))
    assert list(read(f"account,days,volume_m3,{column}|{rows}")[0].estimated) == marked

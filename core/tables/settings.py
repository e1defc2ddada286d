"""What users can say about their tables, and how large a table may be."""

from __future__ import annotations

from dataclasses import dataclass

AUTO = "auto"
ENCODINGS = (
    AUTO,
    *(f"windows-{page}" for page in (1252, 1256, 1250, 1251, 1253, 1254, 1255, 1257, 1258)),
    *("cp437", "cp850", "cp874", "mac-roman", "gb18030", "big5", "shift-jis", "euc-kr", "utf-8"),
)
DECIMALS = (AUTO, "point", "comma")
DATE_ORDERS = (AUTO, "day-first", "month-first", "year-first", "solar-hijri")
FLOW_VALUES = (AUTO, "rates", "cumulative", "volumes")

MOST_BYTES = 4_000_000_000
MOST_ROWS = 60_000_000
MOST_COLUMNS = 20_000
MOST_CELLS = 300_000_000
#: Of a workbook once unpacked; its sheets are read far more slowly than a CSV file.
MOST_WORKBOOK_BYTES = 2_000_000_000


@dataclass(frozen=True)
class TableOptions:
    """One run's tables share these, so each applies only where a table itself leaves the matter open."""

    encoding: str = AUTO
    decimal: str = AUTO
    date_order: str = AUTO
    #: A sheet's name; several, separated by commas, where a run reads several workbooks.
    sheet: str = ""
    #: The row that holds the column names, counted from 1; 0 finds it.
    header_row: int = 0
    #: Whether flow columns hold rates, a meter's running total, or the volume of each interval.
    flow_values: str = AUTO
    #: The reading at which a register returns to zero; 0 takes a power of ten where the readings bear it out.
    rollover: float = 0.0
    #: Where the utility is, such as Asia/Tehran or +03:30; for times that a table marks as UTC.
    time_zone: str = ""

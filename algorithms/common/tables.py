"""The advanced parameters that settle what a table leaves open. The reader's errors name them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.tables.settings import AUTO, DATE_ORDERS, DECIMALS, ENCODINGS, FLOW_VALUES, TableOptions
from ...core.text import tr
from .parameters import Parameter, advanced, choice, number, text

if TYPE_CHECKING:
    from .inputs import Inputs


def table_parameters(series: bool = False) -> tuple[Parameter, ...]:
    """Use as `self.add(*table_parameters())`. `series` adds those that only time series need."""
    return advanced(
        choice(
            "TABLE_ENCODING",
            tr("Tables: text encoding"),
            tr("For CSV files that are not Unicode: 1252 is Western European, 1256 Persian and Arabic."),
            ENCODINGS,
        ),
        choice(
            "TABLE_DECIMAL",
            tr("Tables: decimal mark"),
            tr("Settles whether 1,234 or 1.234 is a fraction or over a thousand, where no other cell shows it."),
            DECIMALS,
        ),
        choice(
            "TABLE_DATE_ORDER",
            tr("Tables: date order"),
            tr(
                "Settles dates such as 01/02/2024 where no other date shows the order. "
                "Choose solar-hijri for Solar Hijri dates with two-digit years, such as 03/07/15."
            ),
            DATE_ORDERS,
        ),
        text(
            "TABLE_SHEET",
            tr("Tables: Excel sheet"),
            tr("The sheet to read where a workbook has several. For several workbooks, separate names with commas."),
        ),
        number(
            "TABLE_HEADER_ROW",
            tr("Tables: row of column names"),
            tr("Counted from 1. Leave it empty to have the row found."),
            minimum=0,
            integer=True,
        ),
        *(_series_parameters() if series else ()),
    )


def _series_parameters() -> tuple[Parameter, ...]:
    return (
        choice(
            "TABLE_FLOW_VALUES",
            tr("Tables: what flow columns hold"),
            tr(
                "Flow rates, cumulative meter readings, or the volume that passed in the interval starting at "
                "each time. Readings and volumes are m³ unless the column's name gives another unit."
            ),
            FLOW_VALUES,
        ),
        number(
            "TABLE_ROLLOVER",
            tr("Tables: meter roll-over"),
            tr("The reading at which a meter returns to zero. Leave it empty if that is a power of ten."),
            minimum=0,
        ),
        text(
            "TABLE_TIME_ZONE",
            tr("Tables: local time zone"),
            tr("Such as Asia/Tehran or +03:30. Times that a table marks as UTC are moved to it; others stay."),
        ),
    )


def table_options(inputs: Inputs) -> TableOptions:
    def chosen(name: str) -> str:
        declared = inputs.algorithm.parameterDefinition(name) is not None
        return (inputs.choice(name) if declared else "") or AUTO

    return TableOptions(
        encoding=chosen("TABLE_ENCODING"),
        decimal=chosen("TABLE_DECIMAL"),
        date_order=chosen("TABLE_DATE_ORDER"),
        sheet=inputs.text("TABLE_SHEET").strip(),
        header_row=int(inputs.optional_number("TABLE_HEADER_ROW") or 0),
        flow_values=chosen("TABLE_FLOW_VALUES"),
        rollover=inputs.optional_number("TABLE_ROLLOVER") or 0.0,
        time_zone=inputs.text("TABLE_TIME_ZONE").strip(),
    )

"""The advanced inputs that settle what a table leaves open. The reader's errors name them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import fields
from functools import cached_property
from typing import TYPE_CHECKING, Any, Callable, overload

from ...progress import Progress
from ...tables.settings import DATE_ORDERS, DECIMALS, ENCODINGS, FLOW_VALUES, TableOptions
from ...text import tr
from . import settings as s

if TYPE_CHECKING:
    from ...tables.layers import TableSource
    from ...tables.reader import Table
    from ...tables.series import TimeSeries


class TableInputs(s.Inputs):
    """A base for jobs that read tables."""

    table_encoding = s.choice(
        tr("Tables: text encoding"),
        tr("For CSV files that are not Unicode: 1252 is Western European, 1256 Persian and Arabic."),
        ENCODINGS,
        advanced=True,
    )
    table_decimal = s.choice(
        tr("Tables: decimal mark"),
        tr("Settles whether 1,234 or 1.234 is a fraction or over a thousand, where no other cell shows it."),
        DECIMALS,
        advanced=True,
    )
    table_date_order = s.choice(
        tr("Tables: date order"),
        tr(
            "Settles dates such as 01/02/2024 where no other date shows the order. "
            "Choose solar-hijri for Solar Hijri dates with two-digit years, such as 03/07/15."
        ),
        DATE_ORDERS,
        advanced=True,
    )
    table_sheet = s.text(
        tr("Tables: Excel sheet"),
        tr("The sheet to read where a workbook has several. For several workbooks, separate names with commas."),
        advanced=True,
    )
    table_header_row = s.optional_integer(
        tr("Tables: row of column names"), tr("Counted from 1. Leave it empty to have the row found.")
    )

    @property
    def table_options(self) -> TableOptions:
        chosen = {field.name: getattr(self, f"table_{field.name}", None) for field in fields(TableOptions)}
        return TableOptions(**{name: v.strip() if isinstance(v, str) else v for name, v in chosen.items() if v})  # type: ignore[arg-type]

    @overload
    def read_table(self, source: TableSource, known: Iterable[str] = ()) -> Table: ...
    @overload
    def read_table(self, source: None) -> None: ...
    def read_table(self, source: TableSource | None, known: Iterable[str] = ()) -> Table | None:
        """None for an optional table that was left out."""
        from ...tables.reader import read_table

        return None if source is None else read_table(source, self.table_options, self.progress.part(0, 0), known)


class LogInputs(TableInputs):
    """A base for jobs that read time series too."""

    table_flow_values = s.choice(
        tr("Tables: what flow columns hold"),
        tr(
            "Flow rates, cumulative meter readings, or the volume that passed in the interval starting at "
            "each time. Readings and volumes are m³ unless the column's name gives another unit."
        ),
        FLOW_VALUES,
        advanced=True,
    )
    table_rollover = s.optional_number(
        tr("Tables: meter roll-over"),
        tr("The reading at which a meter returns to zero. Leave it empty if that is a power of ten."),
    )
    table_time_zone = s.text(
        tr("Tables: local time zone"),
        tr("Such as Asia/Tehran or +03:30. Times that a table marks as UTC are moved to it; others stay."),
        advanced=True,
    )

    def read_log(self, source: TableSource, progress: Progress | None = None) -> TimeSeries:
        from ...tables.series import read_series

        return read_series(source, self.table_options, progress or self.progress.part(0, 0))


def meters_setting(
    declare: Callable[..., s.Setting[TableSource]] = s.table_layer, **more: Any
) -> s.Setting[TableSource | None]:
    help_text = tr(
        "For a log headed by your own names. A table or point layer with a column meter, and for each its place: its "
        "point, an element_id of the model, or from_zone and to_zone (or zone, and direction in or out). It may also "
        "give kind (flow, pressure or level), unit and factor."
    )
    return s.optional(declare(tr("Meters and loggers"), help_text, **more))


class MeteredInputs(LogInputs):
    """A base for jobs that read a log of instruments. To place METERS in the dialog, declare it again."""

    meters = meters_setting()

    @cached_property
    def register(self) -> Table | None:
        """METERS, as `monitoring` takes it."""
        return self.read_table(self.meters)

"""The parameters that describe a billing table, and its reading."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...core.network.billing.settings import END_DAYS, BillingOptions
from ...core.tables.settings import AUTO
from ...core.tables.units import VOLUME_UNITS
from ...core.text import tr
from . import parameters as p
from .tables import table_options

if TYPE_CHECKING:
    import pandas as pd

    from .inputs import Inputs


def billing_parameters(help_text: str) -> tuple[p.Parameter, ...]:
    """BILLING and its settings. The algorithm also needs `table_parameters`."""
    return (
        p.table_file("BILLING", tr("Billing table"), help_text, optional=True),
        p.choice(
            "BILLING_UNIT",
            tr("Billing: unit of volume"),
            tr("With auto, the unit in the column's name, or else m³."),
            (AUTO, *VOLUME_UNITS),
        ),
        *p.advanced(*_column_parameters(), *_period_parameters()),
    )


def _column_parameters() -> tuple[p.Parameter, ...]:
    columns = (
        ("BILLING_ID", tr("Billing: customer id column"), "customer_id, account"),
        ("BILLING_VOLUME", tr("Billing: volume column"), "volume, consumption"),
        ("BILLING_START", tr("Billing: start date column"), "start_date, from"),
        ("BILLING_END", tr("Billing: end date column"), "end_date, to"),
        ("BILLING_DAYS", tr("Billing: column of days billed"), "days, period_days"),
        ("BILLING_MONTH", tr("Billing: month column"), "month, period"),
        ("BILLING_METER", tr("Billing: meter column"), "meter_id, meter"),
        ("BILLING_CATEGORY", tr("Billing: category column"), "category, customer_type"),
    )
    return tuple(
        p.text(name, label, tr("The column's name. If empty, one such as {names} is used.", names=names))
        for name, label, names in columns
    )


def _period_parameters() -> tuple[p.Parameter, ...]:
    return (
        p.number(
            "PERIOD_DAYS",
            tr("Billing: days in every bill"),
            tr("For a table that does not say how long its bills run: 365 for yearly totals, say."),
            minimum=0.01,
            maximum=3660,
        ),
        p.choice(
            "BILLING_END_DAY",
            tr("Billing: the end date is"),
            tr("Whether 1 to 31 March is 31 days (included) or 30 (excluded). With auto, the bills show which."),
            END_DAYS,
        ),
        p.flag(
            "KEEP_REPEATED_BILLS",
            tr("Billing: count repeated rows"),
            tr("Rows alike in every cell count once, unless this is on."),
        ),
    )


def read_bills(inputs: Inputs, id_names: Sequence[str] = ()) -> pd.DataFrame | None:
    """The frame of `read_billing`; None if no table was given."""
    from ...core.network.billing.history import read_billing

    path = inputs.optional_path("BILLING")
    if path is None:
        return None
    roles = ("volume", "start", "end", "days", "month", "meter", "category")
    options = BillingOptions(
        customer=inputs.text("BILLING_ID").strip(),
        **{role: inputs.text(f"BILLING_{role.upper()}").strip() for role in roles},
        unit=inputs.choice("BILLING_UNIT"),
        period_days=inputs.optional_number("PERIOD_DAYS"),
        end_day=inputs.choice("BILLING_END_DAY"),
        keep_repeats=inputs.flag("KEEP_REPEATED_BILLS"),
    )
    return read_billing(path, options, table_options(inputs), inputs.progress.part(0.25, 0.4), id_names)

"""The inputs that describe a billing table, and its reading."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...network.billing.settings import END_DAYS, BillingOptions
from ...progress import Progress
from ...tables.settings import AUTO
from ...tables.units import VOLUME_UNITS
from ...text import tr
from . import settings as s
from .tables import TableInputs

if TYPE_CHECKING:
    import pandas as pd


def _column(label: str, names: str) -> s.Setting[str]:
    return s.text(label, tr("The column's name. If empty, one such as {names} is used.", names=names), advanced=True)


class BillingInputs(TableInputs):
    """A base for jobs that read bills. To place BILLING in the dialog, declare it again."""

    billing = s.optional_table(
        tr("Billing table"), tr("One row a bill: the customer's id, a volume, and its dates, days or month.")
    )
    billing_unit = s.choice(
        tr("Billing: unit of volume"),
        tr("With auto, the unit in the column's name or in a column of units, or else m³."),
        (AUTO, *VOLUME_UNITS),
    )
    billing_id = _column(tr("Billing: customer id column"), "customer_id, account")
    billing_volume = _column(tr("Billing: volume column"), "volume, consumption")
    billing_start = _column(tr("Billing: start date column"), "start_date, from")
    billing_end = _column(tr("Billing: end date column"), "end_date, to")
    billing_days = _column(tr("Billing: column of days billed"), "days, period_days")
    billing_month = _column(tr("Billing: month column"), "month, period")
    billing_meter = _column(tr("Billing: meter column"), "meter_id, meter")
    billing_category = _column(tr("Billing: category column"), "category, customer_type")
    period_days = s.optional_number(
        tr("Billing: days in every bill"),
        tr("For a table that does not say how long its bills run: 365 for yearly totals, say."),
        minimum=0.01,
        maximum=3660,
    )
    billing_end_day = s.choice(
        tr("Billing: the end date is"),
        tr("Whether 1 to 31 March is 31 days (included) or 30 (excluded). With auto, the bills show which."),
        END_DAYS,
        advanced=True,
    )
    keep_repeated_bills = s.flag(
        tr("Billing: count repeated rows"), tr("Rows alike in every cell count once, unless this is on."), advanced=True
    )

    def read_bills(self, progress: Progress, id_names: Sequence[str] = ()) -> pd.DataFrame | None:
        """The frame of `read_billing`; None if no table was given."""
        from ...network.billing.history import read_billing

        if self.billing is None:
            return None
        roles = ("volume", "start", "end", "days", "month", "meter", "category")
        options = BillingOptions(
            customer=self.billing_id.strip(),
            **{role: getattr(self, f"billing_{role}").strip() for role in roles},
            unit=self.billing_unit,
            period_days=self.period_days,
            end_day=self.billing_end_day,
            keep_repeats=self.keep_repeated_bills,
        )
        return read_billing(self.billing, options, self.table_options, progress, id_names)

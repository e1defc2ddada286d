"""What users can say about a billing table, and the column names that need no saying."""

from __future__ import annotations

from dataclasses import dataclass

from ...tables.settings import AUTO

END_DAYS = (AUTO, "included", "excluded")

#: Names of a volume that could also head a sum of money.
VAGUE_VOLUMES = ("billed", "quantity", "sum")
UNIT_COLUMNS = (
    *("volume_unit", "usage_unit", "consumption_unit", "billing_unit", "unit_of_measure", "uom", "unit", "units"),
    *("unidad", "unidade", "unite", "einheit", "واحد"),
)
#: Columns that say yes for an estimated bill, and those that say "estimated" or "E".
ESTIMATE_FLAGS = ("estimated", "is_estimated", "estimate", "estimated_flag", "estimado", "estime")
READING_TYPES = (
    *("read_type", "reading_type", "read_code", "read_status", "reading_status", "read_method", "bill_type"),
    *("billing_type", "basis", "tipo_lectura", "status", "type"),
)

#: For each role, best first. Case, spaces and underscores do not count.
COLUMN_NAMES = {
    "customer": (
        *("customer_id", "customer_code", "customer_no", "customer_number", "cust_id"),
        *("account_id", "account_no", "account_number", "account", "customer"),
        *("connection_id", "connection_no", "connec_id", "subscriber_id", "subscriber", "اشتراک", "شماره اشتراک"),
        *("id", "code", "meter_id", "meter_no", "meter_number", "meter"),
    ),
    "meter": ("meter_id", "meter_no", "meter_number", "meter_serial", "meter", "hydrometer_id"),
    "volume": (
        *("volume", "billed_volume", "consumption", "billed_consumption", "usage", "use", "billed_use", "water_use"),
        *("vol", "consumo", "consommation", "verbrauch", "مصرف"),
        *("units_consumed", "units_billed", "billed_units"),
        *VAGUE_VOLUMES,
    ),
    "start": (
        *("start", "start_date", "period_start", "date_from", "from_date", "from", "period_from", "begin"),
        *("begin_date", "billing_start", "bill_start", "previous_read_date", "previous_reading_date"),
    ),
    "end": (
        *("end", "end_date", "period_end", "date_to", "to_date", "to", "period_to", "until"),
        *("billing_end", "bill_end", "current_read_date", "current_reading_date"),
    ),
    "days": ("days", "period_days", "billing_days", "billed_days", "days_billed", "number_of_days", "num_days"),
    "month": (
        *("month", "billing_month", "bill_month", "year_month", "period", "billing_period", "quarter"),
        *("read_date", "reading_date", "bill_date", "billing_date", "value_date", "date"),
    ),
    "year": ("year", "billing_year"),
    "category": ("category", "customer_category", "customer_type", "customer_class", "use_type"),
}


@dataclass(frozen=True)
class BillingOptions:
    """The first are column names; one left empty is looked for among `COLUMN_NAMES`."""

    customer: str = ""
    meter: str = ""
    volume: str = ""
    start: str = ""
    end: str = ""
    days: str = ""
    month: str = ""
    category: str = ""
    unit: str = AUTO
    #: The length of every bill, where the table gives none.
    period_days: float | None = None
    #: Whether a bill covers its end date too.
    end_day: str = AUTO
    #: Whether rows that are alike in every cell all count.
    keep_repeats: bool = False

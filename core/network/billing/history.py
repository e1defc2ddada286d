"""A billing table as a history of bills."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from ...errors import InputError
from ...progress import Progress
from ...tables.headers import known_unit
from ...tables.layers import TableSource, open_table
from ...tables.reader import Table
from ...tables.settings import AUTO, TableOptions
from ...tables.units import DAYS_PER_YEAR, HEADER_FLOW_UNITS, M3D_PER_LPS, VOLUME_UNITS
from ...text import listing, tr
from .months import month_spans
from .periods import Periods, month_periods
from .settings import COLUMN_NAMES, BillingOptions

_PARAMETERS = {"customer": "BILLING_ID"}
_LARGEST_BILL_M3 = 1e10
_PERIOD_ROLES = ("start", "end", "days", "month", "year")
_TIME_UNIT_DAYS = {"month": DAYS_PER_YEAR / 12, "year": DAYS_PER_YEAR, "d": 1.0}


def read_billing(
    path: str | TableSource,
    options: BillingOptions | None = None,
    table_options: TableOptions | None = None,
    progress: Progress | None = None,
    id_names: Sequence[str] = (),
) -> pd.DataFrame:
    """One row a bill: `row` (in the file), customer_id, meter_id, category, start, end, days and volume_m3.

    `end` is the first day not covered; it and `start` are NaT where the table has no dates. A `period` column is
    there when the dates are absent or only name the period, and is equal for the bills of one period.
    Corrections are negative. Rows without a volume, and repeats, are reported and left out.
    `id_names` are further names to try first for the customer column.
    """
    options, progress = options or BillingOptions(), progress or Progress()
    table = open_table(Path(path) if isinstance(path, str) else path, table_options or TableOptions(), progress)
    columns = _columns(table, options, id_names)
    progress.info(
        tr("Billing columns: {roles}.", roles=", ".join(f"{role} = '{column}'" for role, column in columns.items()))
    )
    who = pd.DataFrame({"row": table.rows}, index=table.rows.rename(None))
    for role, name in (("customer", "customer_id"), ("meter", "meter_id"), ("category", "category")):
        who[name] = table.text(columns[role]) if role in columns else ""
    bills = (
        _long(table, columns, who, options, progress) if "volume" in columns else _wide(table, who, options, progress)
    )
    if corrections := int((bills.volume_m3 < 0).sum()):
        progress.notify(
            "bills-negative",
            tr(
                "{count:,} bills are negative ({m3:,.1f} m³). They are taken as corrections, and subtracted.",
                count=corrections,
                m3=bills.volume_m3.clip(upper=0).sum(),
            ),
        )
    return bills.reset_index(drop=True)


def _columns(table: Table, options: BillingOptions, id_names: Sequence[str]) -> dict[str, str]:
    """The column of each role that has one."""
    named = {role: name for role in COLUMN_NAMES if (name := getattr(options, role, ""))}
    columns = {role: _required(table, role, name) for role, name in named.items()}
    # What the user says of the period is not overruled by a column that only looks right.
    told = {"days", "month"} & set(named) or options.period_days
    for role, names in COLUMN_NAMES.items():
        if role in columns or (role == "days" and options.period_days):
            continue
        own = [name for name in id_names if role == "customer" and name]
        # A bare id is as likely to number the bills.
        specific = [name for name in own if name.lower() not in ("id", "fid", "code")]
        found = table.find(*specific, *names, *own)
        if found is not None and found not in columns.values():
            columns[role] = found
    if told and "start" in columns and "end" in columns and not {"start", "end"} <= set(named):
        del columns["start" if "end" in named else "end"]
    measured = [column for column in table.columns if (table.unit(column) or known_unit(column)) in VOLUME_UNITS]
    if "volume" not in columns and len(measured) == 1 and not re.search("(?i)read|index|counter", measured[0]):
        columns["volume"] = measured[0]
    if "customer" not in columns:
        raise _missing(table, "customer", tr("no column plainly holds the customer's id"))
    return columns


def _required(table: Table, role: str, name: str) -> str:
    column = name if name in table.columns else table.find(name)
    if column is None:
        raise _missing(table, role, tr("there is no column '{name}'", name=name))
    return column


def _missing(table: Table, role: str, problem: str) -> InputError:
    return InputError(
        tr(
            "{path}: {problem}. Set {parameter} to one of: {columns}.",
            path=table.label,
            problem=problem,
            parameter=_PARAMETERS.get(role, f"BILLING_{role.upper()}"),
            columns=listing(table.columns, 30),
        )
    )


def _long(
    table: Table, columns: dict[str, str], who: pd.DataFrame, options: BillingOptions, progress: Progress
) -> pd.DataFrame:
    """One row a bill."""
    column = columns["volume"]
    unit_m3, per_days = _unit(table, column, options, progress)
    bills = _with_volumes(table, who.assign(volume_m3=table.numbers(column) * unit_m3), progress)
    if per_days and not any(role in columns for role in _PERIOD_ROLES):
        return bills.assign(start=pd.NaT, end=pd.NaT, days=per_days, period=0)
    bills = bills.join(Periods(table, columns, bills, options, progress).find())
    if per_days:
        # In a bill for one month, m³ a month is the month's volume, however long the month.
        spans = bills.days / per_days
        bills["volume_m3"] *= spans.mask(spans.between(0.9, 1.1), 1.0)
    # Without dates, two equal rows may well be two months of equal use.
    dated = any(role in columns for role in ("start", "end", "month"))
    return _once(table, bills, progress) if dated and not options.keep_repeats else bills


def _wide(table: Table, who: pd.DataFrame, options: BillingOptions, progress: Progress) -> pd.DataFrame:
    """One row a customer, and one column a month."""
    spans = month_spans(pd.Series({column: table.name(column) for column in table.columns})).dropna()
    if spans.empty:
        raise _missing(table, "volume", tr("no column plainly holds the billed volume"))
    periods = month_periods(spans)
    if options.period_days:
        periods = periods.assign(days=options.period_days, period=np.arange(len(periods)))
    elif spans.start.sort_values().diff().min() > 1.5 * (spans.end - spans.start).max():
        raise InputError(tr("{path}: the columns do not follow month on month. Give PERIOD_DAYS.", path=table.label))
    progress.info(tr("Each of these columns is a period's volume: {columns}.", columns=listing(spans.index)))
    months = []
    for column, period in periods.to_dict("index").items():
        unit_m3, per_days = _unit(table, column, options, progress)
        unit_m3 *= period["days"] if per_days == 1 else 1
        months.append(who.assign(volume_m3=table.numbers(column) * unit_m3, **period))
    bills = _with_volumes(table, pd.concat(months, ignore_index=True), progress)
    return bills if options.keep_repeats else _once(table, bills, progress)


def _unit(table: Table, column: str, options: BillingOptions, progress: Progress) -> tuple[float, float]:
    """The m³ in one of the column's units and, if it is a rate, the days that this is for; else 0."""
    stated = table.unit(column) or known_unit(column)
    if stated in HEADER_FLOW_UNITS:
        return HEADER_FLOW_UNITS[stated] * M3D_PER_LPS, 1.0
    volume, _, per = stated.partition("/")
    if volume in VOLUME_UNITS and per in ("", *_TIME_UNIT_DAYS) and options.unit in (AUTO, volume):
        return VOLUME_UNITS[volume], _TIME_UNIT_DAYS.get(per, 0.0)
    if volume in VOLUME_UNITS or (stated and options.unit == AUTO):
        raise InputError(
            tr(
                "{path}: the name of the column '{column}' gives the unit {stated}, but BILLING_UNIT is {unit}. "
                "Set BILLING_UNIT to the column's unit of volume, or rename the column.",
                path=table.label,
                column=column,
                stated=stated,
                unit=options.unit,
            )
        )
    if options.unit == AUTO:
        progress.notify(
            "billing-unit-assumed", tr("Billed volumes are taken to be m³. BILLING_UNIT chooses another unit.")
        )
    return VOLUME_UNITS.get(options.unit, 1.0), 0.0


def _with_volumes(table: Table, bills: pd.DataFrame, progress: Progress) -> pd.DataFrame:
    if (absurd := bills.volume_m3.abs() > _LARGEST_BILL_M3).any():
        rows = listing(bills.row[absurd])
        raise InputError(tr("{path}, rows {rows}: the volume is impossible. Correct it.", path=table.label, rows=rows))
    known = bills.volume_m3.notna()
    if not known.any():
        raise InputError(tr("{path} holds no billed volume. Check the file, and BILLING_VOLUME.", path=table.label))
    if not known.all():
        progress.notify(
            "bills-without-volume",
            tr(
                "{count:,} bills have no volume, so neither they nor their days count: {path}, rows {rows}.",
                count=int((~known).sum()),
                path=table.label,
                rows=listing(bills.row[~known].unique()),
            ),
        )
    return bills[known]


def _once(table: Table, bills: pd.DataFrame, progress: Progress) -> pd.DataFrame:
    """Leave out rows that repeat another in every cell, unless a correction cancels the first."""
    suspects = bills.row[bills.duplicated(["customer_id", "start", "volume_m3"], keep=False)].unique()
    if not len(suspects):
        return bills
    cells = table.cells.loc[np.sort(suspects)]
    repeats = bills[bills.row.isin(cells.index[cells.duplicated()]) & (bills.customer_id != "")]
    reversals = bills[bills.volume_m3 < 0]
    cancelled = set(zip(reversals.customer_id, -reversals.volume_m3))
    repeats = repeats[np.array([bill not in cancelled for bill in zip(repeats.customer_id, repeats.volume_m3)], bool)]
    if len(repeats):
        progress.notify(
            "bills-repeated",
            tr(
                "{count:,} bills ({m3:,.1f} m³) repeat another in every cell, and were left out: {path}, rows {rows}. "
                "If they are separate meters, switch on KEEP_REPEATED_BILLS.",
                count=len(repeats),
                m3=repeats.volume_m3.sum(),
                path=table.label,
                rows=listing(repeats.row.unique()),
            ),
        )
    return bills.drop(repeats.index)

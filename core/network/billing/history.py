"""A billing table as a history of bills."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...errors import InputError
from ...progress import Progress
from ...tables.headers import known_unit
from ...tables.layers import TableSource
from ...tables.names import name_key
from ...tables.reader import Table, read_table
from ...tables.settings import AUTO, TableOptions
from ...tables.units import DAYS_PER_YEAR, HEADER_FLOW_UNITS, M3D_PER_LPS, VOLUME_UNITS
from ...text import listing, tr
from .months import NO_YEAR, month_spans
from .periods import Periods, month_periods
from .screening import names_money, question_money, screened
from .settings import COLUMN_NAMES, ESTIMATE_FLAGS, READING_TYPES, UNIT_COLUMNS, VAGUE_VOLUMES, BillingOptions

_PARAMETERS = {"customer": "BILLING_ID"}
_LARGEST_BILL_M3 = 1e10
_PERIOD_ROLES = ("start", "end", "days", "month", "year")
_ESTIMATE = r"(?:e|est|avg)\.?$|estim|averag|assess|gesch[aä]tzt|stimat|promedio|forfait|علی.?الحساب"
#: A word, or a rate such as m3/d.
_UNIT_LIKE = r"[^\W\d]{3}|^[mlL][3³]?/[dhs]$"
_TIME_UNIT_DAYS = {"month": DAYS_PER_YEAR / 12, "year": DAYS_PER_YEAR, "d": 1.0}


def read_billing(
    path: str | TableSource,
    options: BillingOptions | None = None,
    table_options: TableOptions | None = None,
    progress: Progress | None = None,
    id_names: Sequence[str] = (),
) -> pd.DataFrame:
    """One row a bill: `row` (in the file), customer_id, meter_id, category, start, end, days, volume_m3, estimated.

    `end` is the first day not covered; it and `start` are NaT where the table has no dates. A `period` column is
    there when the dates are absent or only name the period, and is equal for the bills of one period.
    Corrections are negative. Rows without a volume, repeats and impossible bills are reported and left out.
    With start and end dates, `attrs["end_day"]` is "included", "excluded" or "assumed" (to be included).
    `id_names` are further names to try first for the customer column.
    """
    options, progress = options or BillingOptions(), progress or Progress()
    known = [name for names in (*COLUMN_NAMES.values(), UNIT_COLUMNS, READING_TYPES) for name in names]
    table = read_table(path, table_options, progress, known)
    columns = _columns(table, options, id_names)
    progress.info(
        tr("Billing columns: {roles}.", roles=", ".join(f"{role} = '{column}'" for role, column in columns.items()))
    )
    who = pd.DataFrame({"row": table.rows}, index=table.rows.rename(None))
    for role, name in (("customer", "customer_id"), ("meter", "meter_id"), ("category", "category")):
        who[name] = table.text(columns[role]) if role in columns else ""
    bills = (
        _long(table, columns, who, options, progress)
        if "volume" in columns
        else _wide(table, columns, who, options, progress)
    )
    facts = bills.attrs
    bills["estimated"] = _estimated(table, progress)[bills.row].to_numpy()
    bills = screened(bills, table.label, progress).reset_index(drop=True)
    bills.attrs = facts
    return bills


def _estimated(table: Table, progress: Progress) -> pd.Series:
    """For each row, whether a flag or a type of reading says that the meter was not read."""
    flag, kind = (next(iter(_named(table, names)), "") for names in (ESTIMATE_FLAGS, READING_TYPES))
    if not (column := flag or kind):
        return pd.Series(False, table.rows)
    cells = table.text(column)
    pattern = _ESTIMATE + ("|(?:1(?:.0)?|y|yes|t|true|x|si|sí|sim|oui|ja)$" if flag else "")
    marked = cells.isin([cell for cell in cells.unique() if re.match(pattern, cell.casefold())])
    if marked.any():
        text = tr(
            "'{column}' marks {share:.0%} of the bills as estimates. They count like the others.",
            column=column,
            share=marked.mean(),
        )
        progress.notify("bills-estimated", text, "info")
    return marked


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
        found = _volume_column(table) if role == "volume" else table.find(*specific, *names, *own)
        if found is not None and found not in columns.values():
            columns[role] = found
    if told and "start" in columns and "end" in columns and not {"start", "end"} <= set(named):
        del columns["start" if "end" in named else "end"]
    if "customer" not in columns:
        raise _missing(table, "customer", tr("no column plainly holds the customer's id"))
    return columns


def _volume_column(table: Table) -> str | None:
    """A plain name, else the one column with a unit of volume, else a name that could also head money."""
    measured = [column for column in table.columns if _stated_unit(table, column) in VOLUME_UNITS]
    measured = [column for column in measured if not re.search("(?i)read|index|counter", column)]
    money = [column for column in table.columns if names_money(column) and column not in measured]
    for name in COLUMN_NAMES["volume"]:
        if name in VAGUE_VOLUMES and len(measured) == 1:
            break
        alike = _named(table, [name])
        water = [column for column in alike if column not in money]
        if len(water) == 1 and water[0] not in table.repeated:
            return water[0]
        if (water or not alike) and (found := table.find(name)) and found not in money:
            return found
    return measured[0] if len(measured) == 1 else None


def _stated_unit(table: Table, column: str) -> str:
    """That in the column's name, which may be nothing but a unit."""
    return table.unit(column) or known_unit(column)


def _named(table: Table, names: Sequence[str]) -> list[str]:
    """Unlike `Table.find`, it does not mind several of one name."""
    keys = {column: name_key(table.name(column)) for column in table.columns}
    return [column for key in map(name_key, names) for column in keys if keys[column] == key]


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
    by_row = _row_units(table, column, options, progress)
    if by_row is None and not _stated_unit(table, column):
        question_money(table, column, not options.volume and name_key(column) in VAGUE_VOLUMES, progress)
    unit_m3, per_days = _unit(table, column, options, progress) if by_row is None else (by_row, 0.0)
    bills = _with_volumes(table, who.assign(volume_m3=table.numbers(column) * unit_m3), progress)
    if per_days and not any(role in columns for role in _PERIOD_ROLES):
        return bills.assign(start=pd.NaT, end=pd.NaT, days=per_days, period=0)
    periods = Periods(table, columns, bills, options, progress).find()
    bills = bills.join(periods)
    bills["volume_m3"] = _over_their_days(bills, per_days)
    # Without dates, two equal rows may well be two months of equal use.
    dated = any(role in columns for role in ("start", "end", "month"))
    bills = _once(table, bills, progress) if dated and not options.keep_repeats else bills
    bills.attrs = periods.attrs
    return bills


def _wide(
    table: Table, columns: dict[str, str], who: pd.DataFrame, options: BillingOptions, progress: Progress
) -> pd.DataFrame:
    """One row a customer, and one column a month."""
    names = {column: table.name(column) for column in table.columns if not names_money(column)}
    spans = month_spans(pd.Series(names, dtype=object)).dropna()
    if spans.empty:
        raise _missing(table, "volume", tr("no column plainly holds the billed volume"))
    spans = _without_totals(spans)
    periods = month_periods(spans)
    if options.period_days:
        periods = periods.assign(days=options.period_days, period=np.arange(len(periods)))
    elif spans.start.sort_values().diff().min() > 1.5 * (spans.end - spans.start).max():
        raise InputError(tr("{path}: the columns do not follow month on month. Give PERIOD_DAYS.", path=table.label))
    progress.info(tr("Each of these columns is a period's volume: {columns}.", columns=listing(spans.index)))
    months, by_row = [], _row_units(table, spans.index[0], options, progress)
    for column, period in periods.to_dict("index").items():
        unit_m3, per_days = _unit(table, column, options, progress) if by_row is None else (by_row, 0.0)
        month = who.assign(volume_m3=table.numbers(column) * unit_m3, **period)
        months.append(month.assign(volume_m3=_over_their_days(month, per_days)))
    bills = _with_volumes(table, pd.concat(months, ignore_index=True), progress)
    if "year" in columns and bills.start.isna().all():
        # With a row for each year, one column holds as many periods.
        years = pd.Series(pd.factorize(table.text(columns["year"]))[0], table.rows)
        bills = bills.assign(period=bills.period + 12 * years[bills.row].to_numpy())
    return bills if options.keep_repeats else _once(table, bills, progress)


def _without_totals(spans: pd.DataFrame) -> pd.DataFrame:
    """A year or a quarter beside its own months only adds them up."""
    start, end = spans.start.to_numpy()[:, None], spans.end.to_numpy()[:, None]
    days = (end - start) / np.timedelta64(1, "D")
    # A month without a year lies in any year.
    within = ((start <= start.T) & (end >= end.T)) | ((days >= 365) & (spans.start.dt.year == NO_YEAR).to_numpy())
    return spans[~(within & (days > days.T)).any(axis=1)]


def _row_units(table: Table, volume: str, options: BillingOptions, progress: Progress) -> pd.Series | None:
    """The m³ in each row's unit, if a column gives units."""
    stated = _stated_unit(table, volume) or options.unit
    for column in _named(table, UNIT_COLUMNS):
        cells = table.text(column)
        units = cells.map({cell: known_unit(cell) for cell in cells.unique()})
        known, words = units.isin(VOLUME_UNITS), cells[cells != ""].unique()
        # A 'unit' may also be a flat, and 'units' a count.
        unheard_of = stated == AUTO and 0 < len(words) <= 3 and all(re.search(_UNIT_LIKE, word) for word in words)
        some = len(words) <= 6 and (cells[known].map(len) > 1).any()
        if known.sum() <= (cells != "").sum() / 2 and not (unheard_of or some):
            continue
        found = list(units[known].unique())
        if stated != AUTO and stated not in found:
            raise InputError(
                tr(
                    "{path}: the column '{column}' gives the unit {found}, but BILLING_UNIT or the name of '{volume}' "
                    "gives {stated}. Set BILLING_UNIT to auto, or correct the table.",
                    path=table.label,
                    column=column,
                    found=listing(found),
                    volume=volume,
                    stated=stated,
                )
            )
        units = units.mask(cells == "", found[0] if len(found) == 1 else stated)
        if (wrong := ~units.isin(VOLUME_UNITS) & table.numbers(volume).notna()).any():
            raise InputError(
                tr(
                    "{path}, rows {rows}: '{column}' holds no known unit of volume ('{text}'). Write one of {units}, "
                    "or give one for all bills in BILLING_UNIT and delete the column.",
                    path=table.label,
                    rows=listing(wrong.index[wrong]),
                    column=column,
                    text=cells[wrong].iloc[0],
                    units=", ".join(VOLUME_UNITS),
                )
            )
        progress.info(
            tr("Volumes are in the unit that '{column}' gives: {units}.", column=column, units=listing(found))
        )
        return units.map(VOLUME_UNITS).astype(float)
    return None


def _unit(table: Table, column: str, options: BillingOptions, progress: Progress) -> tuple[float, float]:
    """The m³ in one of the column's units and, if it is a rate, the days that this is for; else 0."""
    stated = _stated_unit(table, column)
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


def _over_their_days(bills: pd.DataFrame, per_days: float) -> pd.Series:
    """Each bill's volume, where `volume_m3` may be a rate for so many days."""
    if not per_days:
        return bills.volume_m3
    spans = bills.days / per_days
    # In a bill for one month, m³ a month is the month's volume, however long the month.
    return bills.volume_m3 * spans.mask(spans.between(0.9, 1.1), 1.0)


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

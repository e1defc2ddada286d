"""The days that each bill covers."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ...errors import InputError
from ...progress import Progress
from ...tables.reader import Table
from ...tables.settings import AUTO
from ...text import listing, tr
from .months import NO_YEAR, month_spans
from .settings import BillingOptions

DAY = pd.Timedelta(days=1)
LONGEST_BILL_DAYS = 3700
#: Bills further apart than this many times their length are not what they seem.
_WIDEST_STEP = 1.5
_HALF_YEAR_DAYS = 190
_YEARLESS = re.compile(r"[Qq]?\d\d?|[A-Za-z]+")
_NUMBERED = "#"


@dataclass(frozen=True)
class Periods:
    """Finds the periods of `bills`, which has customer_id, meter_id and volume_m3 and is indexed by the table's rows.

    Each way gives `start`, `end` (the first day not covered) and `days`. Where the dates are absent or only name the
    period, it also gives `period`, which is equal for the bills of one period.
    """

    table: Table
    columns: dict[str, str]
    bills: pd.DataFrame
    options: BillingOptions
    progress: Progress

    def find(self) -> pd.DataFrame:
        if "start" in self.columns and "end" in self.columns:
            periods = self._between_dates()
        elif "days" in self.columns or self.options.period_days:
            periods = self._of_stated_length()
        elif self._label_column():
            periods = self._by_month()
        else:
            raise InputError(
                tr(
                    "{path} does not say how long each bill runs. Name its columns with BILLING_START and BILLING_END, "
                    "BILLING_DAYS or BILLING_MONTH, or give PERIOD_DAYS. Its columns are: {columns}.",
                    path=self.table.label,
                    columns=listing(self.table.columns, 30),
                )
            )
        self._refuse(~periods.days.between(0, LONGEST_BILL_DAYS), tr("the period is negative or over ten years long"))
        billed_days = periods.days.groupby(self._customers).transform("sum")
        self._refuse(billed_days == 0, tr("the period has no length, nor has any other of this customer"))
        return periods

    def _between_dates(self) -> pd.DataFrame:
        start, end = self._dates(self.columns["start"]), self._dates(self.columns["end"])
        self._refuse(end < start, tr("the period ends before it starts"))
        start, end = start.dt.normalize(), end.dt.normalize()
        end_day = self.options.end_day if self.options.end_day != AUTO else self._end_day(start, end)
        end = end + DAY * int(end_day != "excluded")
        periods = pd.DataFrame({"start": start, "end": end, "days": (end - start) / DAY})
        periods.attrs["end_day"] = end_day
        return periods

    def _end_day(self, start: pd.Series, end: pd.Series) -> str:
        """Whether bills cover their end date, by the first kind of evidence that tells."""
        ordered = pd.DataFrame({"id": self._customers, "start": start, "end": end}).sort_values(["id", "start"])
        ordered = ordered[ordered.end > ordered.start]
        clues = [((ordered.start.shift(-1) - ordered.end) / DAY)[ordered["id"].shift(-1) == ordered["id"]]]
        if "days" in self.columns:
            clues.insert(0, self.table.numbers(self.columns["days"])[start.index] - (end - start) / DAY)
        whole_months = np.select(
            [((end + DAY).dt.day == start.dt.day) | (end == start), end.dt.day == start.dt.day], [1, 0], -1
        )
        if (whole_months >= 0).mean() > 0.5:
            clues.append(pd.Series(whole_months))
        for extra_days in clues:
            included, excluded = int((extra_days == 1).sum()), int((extra_days == 0).sum())
            if included != excluded:
                self.progress.info(
                    tr("Bills cover their end date.")
                    if included > excluded
                    else tr("Bills stop before their end date.")
                )
                return "included" if included > excluded else "excluded"
        self.progress.notify(
            "bill-end-day-assumed",
            tr(
                "{path} does not show whether bills cover their end date. They are taken to; see BILLING_END_DAY.",
                path=self.table.label,
            ),
        )
        return "assumed"

    def _of_stated_length(self) -> pd.DataFrame:
        if "days" in self.columns:
            days = self.table.numbers(self.columns["days"])[self.bills.index]
            self._refuse(days.isna(), tr("'{column}' is empty", column=self.columns["days"]))
        else:
            days = pd.Series(self.options.period_days, index=self.bills.index, dtype=float)
        length = pd.to_timedelta(days.clip(0, LONGEST_BILL_DAYS), unit="D")
        column = self._label_column()
        # A year does not date the several bills in it.
        if not column or (column == self.columns.get("year") and days.median() < _HALF_YEAR_DAYS):
            return pd.DataFrame({"start": pd.NaT, "end": pd.NaT, "days": days, "period": self._in_turn()})
        labels = self._labels(column)
        self._refuse(labels == "", tr("'{column}' is empty", column=column))
        if "month" in self.columns:
            start = _with_a_year(month_spans(labels).start)
        else:
            start = self._dates(column) - length * int("end" in self.columns)
        return pd.DataFrame({"start": start, "end": start + length, "days": days, "period": pd.factorize(labels)[0]})

    def _in_turn(self) -> pd.Series:
        """With nothing to date them, a meter's rows are periods in turn, and a correction belongs to the one before."""
        bills = self.bills
        turn = (bills.volume_m3 >= 0).groupby([bills.customer_id, bills.meter_id]).cumsum().clip(lower=1)
        if turn.max() > 1 and "meter" not in self.columns:
            self.progress.notify(
                "bills-in-turn",
                tr(
                    "The bills have no dates, so a customer's rows are taken as periods in turn. If they are several "
                    "meters in one period, name the meter column with BILLING_METER."
                ),
            )
        return turn

    def _by_month(self) -> pd.DataFrame:
        column = self._label_column()
        labels = self._labels(column)
        spans = month_spans(labels)
        dates, named = spans.start, spans.start.notna().any()
        if not named:
            if labels.str.contains(_NUMBERED).any():
                raise self._length_unknown(column)
            dates = self._dates(column)
            months = dates.dt.to_period("M")
            spans = pd.DataFrame({"start": months.dt.start_time, "end": (months + 1).dt.start_time})
        self._refuse(spans.start.isna(), tr("'{column}' holds no month such as 2024-03", column=column))
        periods = month_periods(spans)
        steps = self._steps_days(dates) / periods.days.median()
        usual = steps.quantile(0.4, interpolation="lower")
        # Plain dates stand for months only if they come a month apart.
        if usual > _WIDEST_STEP or not (named or self._holds_months(column) or 0.8 < usual < 1.2):
            raise self._length_unknown(column)
        if skips := int((steps > _WIDEST_STEP).sum()):
            self.progress.notify(
                "bills-after-gap",
                tr(
                    "{count:,} bills follow a month without one, and are taken to cover their own month only. If they "
                    "cover the gap too, their use is overstated: give the table start and end dates, or days.",
                    count=skips,
                ),
            )
        return periods

    def _length_unknown(self, column: str) -> InputError:
        return InputError(
            tr(
                "{path}: '{column}' does not show that bills follow month on month, nor how long each runs. Give "
                "PERIOD_DAYS, or name a column with BILLING_DAYS, or two with BILLING_START and BILLING_END.",
                path=self.table.label,
                column=column,
            )
        )

    def _steps_days(self, dates: pd.Series) -> pd.Series:
        """The days from each of a customer's periods to its next."""
        ordered = pd.DataFrame({"id": self._customers, "date": dates}).drop_duplicates().sort_values("date")
        return (ordered.groupby("id").date.diff() / DAY).dropna()

    def _holds_months(self, column: str) -> bool:
        return "month" in self.table.name(column).lower() or bool(self.options.month)

    @cached_property
    def _customers(self) -> np.ndarray:
        return pd.factorize(self.bills.customer_id)[0]

    def _label_column(self) -> str:
        return next((self.columns[role] for role in ("month", "start", "end", "year") if role in self.columns), "")

    def _labels(self, column: str) -> pd.Series:
        labels = self.table.text(column)[self.bills.index]
        if column != self.columns.get("month"):
            return labels
        # A bare 3 is March only in a column of months: elsewhere it may be the third of six bills.
        unit = "q" if "quarter" in column.lower() else "" if self._holds_months(column) else _NUMBERED
        codes, distinct = pd.factorize(labels)
        yearless = np.array([bool(_YEARLESS.fullmatch(label)) for label in distinct])[codes]
        spelt = np.array([f" {unit * label.isdigit()}{label}" for label in distinct], dtype=object)[codes]
        years = self.table.text(self.columns["year"])[labels.index] if "year" in self.columns else str(NO_YEAR)
        return labels.mask(yearless, years + spelt) if yearless.any() else labels

    def _dates(self, column: str) -> pd.Series:
        dates = self.table.dates(column)[self.bills.index]
        self._refuse(dates.isna(), tr("'{column}' holds no date", column=column))
        return dates

    def _refuse(self, wrong: pd.Series, problem: str) -> None:
        if wrong.any():
            raise InputError(
                tr(
                    "{path}, rows {rows}: {problem}. Correct or delete these bills.",
                    path=self.table.label,
                    rows=listing(wrong.index[wrong]),
                    problem=problem,
                )
            )


def month_periods(spans: pd.DataFrame) -> pd.DataFrame:
    periods = spans.assign(days=(spans.end - spans.start) / DAY)
    if _with_a_year(spans.start).notna().all():
        return periods
    return periods.assign(start=pd.NaT, end=pd.NaT, period=spans.start.dt.month)


def _with_a_year(dates: pd.Series) -> pd.Series:
    return dates.mask(dates.dt.year.eq(NO_YEAR).all() & dates.notna())

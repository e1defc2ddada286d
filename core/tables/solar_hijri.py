"""The Solar Hijri calendar of Iran and Afghanistan, by its 33-year cycle of leap years."""

from __future__ import annotations

import numpy as np

#: Later years are far more likely to be of the lunar Hijri calendar, which is about 43 years ahead.
FIRST_YEAR, LAST_YEAR = 1250, 1425
MONTHS = ("فروردین", "اردیبهشت", "خرداد", "تیر", "مرداد", "شهریور", "مهر", "آبان", "آذر", "دی", "بهمن", "اسفند")


def to_gregorian(year: np.ndarray, month: np.ndarray, day: np.ndarray) -> np.ndarray:
    """Days as `datetime64[D]`; NaT where the calendar has no such day."""
    day_of_year = (month - 1) * 30 + np.minimum(month - 1, 6) + day - 1
    days = _days_before(year) + day_of_year
    exists = (month >= 1) & (month <= 12) & (day >= 1) & (day <= np.where(month <= 6, 31, 30))
    exists &= (days < _days_before(year + 1)) & (year >= FIRST_YEAR) & (year <= LAST_YEAR)
    dates = np.datetime64("2021-03-21") + (days - _days_before(np.array(1400))).astype("timedelta64[D]")
    return np.where(exists, dates, np.datetime64("NaT", "D"))


def _days_before(year: np.ndarray) -> np.ndarray:
    return 365 * year + (8 * year + 21) // 33

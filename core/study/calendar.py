"""Days and months as whole numbers, counted from January 1970."""

from __future__ import annotations

from typing import Any

import numpy as np


def day_of(times: Any) -> Any:
    return np.asarray(times, dtype="datetime64[ns]").astype("datetime64[D]").astype(np.int32)


def month_of(days: Any) -> Any:
    return np.asarray(days, dtype=np.int64).astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)


def first_day(months: Any) -> Any:
    return np.asarray(months, dtype=np.int64).astype("datetime64[M]").astype("datetime64[D]").astype(np.int64)


def month_name(month: int) -> str:
    """As YYYY-MM."""
    return str(np.datetime64(int(month), "M"))


def month_number(name: str) -> int:
    return int(np.datetime64(name, "M").astype(np.int64))

"""Dates as people write them."""

from __future__ import annotations

import pandas as pd


def parse_dates(values: pd.Series, order: str = "auto") -> pd.Series:
    """Naive datetimes, with NaT for what is empty or unreadable."""
    text = values.astype(str)
    return pd.to_datetime(text, errors="coerce", dayfirst=bool(text.str.match(r"\d\d?/").any()))

"""Numbers as people write them."""

from __future__ import annotations

import pandas as pd

_DIGITS = str.maketrans("۰۱۲۳۴۵۶۷۸۹٠١٢٣٤٥٦٧٨٩٫", "01234567890123456789.")


def plain_digits(text: str) -> str:
    """Persian and Arabic digits as 0-9."""
    return text.translate(_DIGITS)


def parse_numbers(values: pd.Series, decimal: str = "auto") -> pd.Series:
    """Floats, with NaN for what is empty or unreadable."""
    return pd.to_numeric(values.map(lambda v: plain_digits(str(v))), errors="coerce").astype(float)

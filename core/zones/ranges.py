"""The range of a sum of best estimates, whose ranges are lopsided and partly share their errors."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

#: Districts have their own meters, but one season, one billing system and like customers.
_CORRELATION = 0.5


def total_range(best: Any, low: Any, high: Any, districts: Any = None) -> tuple[float, float, float]:
    """The sum and its 95 % limits, over the rows that are known. Rows of one of `districts` share all their error."""
    rows = pd.DataFrame(np.column_stack([best, low, high]).astype(float)).dropna()
    if rows.empty:
        return np.nan, np.nan, np.nan
    sums = (rows if districts is None else rows.groupby(np.asarray(districts)[rows.index]).sum()).to_numpy()
    whole, sides = sums[:, 0].sum(), np.abs(sums[:, 1:] - sums[:, :1])
    under, over = np.sqrt((1 - _CORRELATION) * (sides**2).sum(axis=0) + _CORRELATION * sides.sum(axis=0) ** 2)
    return float(whole), float(whole - under), float(whole + over)

"""The order in which zones deserve attention."""

from __future__ import annotations

import pandas as pd

from ..fields import Field
from ..zones import fields as z


def measure(zones: pd.DataFrame) -> Field:
    """What zones are compared by. Unlike the ILI, loss per connection holds for a zone of any size."""
    return z.PER_CONNECTION if zones[z.PER_CONNECTION.name].notna().any() else z.PER_KM


def worst_first(zones: pd.DataFrame) -> pd.DataFrame:
    """Zones whose losses are unknown come last."""
    keys = [measure(zones).name, z.REAL.name, z.BASIS.name, "zone"]
    return zones.sort_values(keys, ascending=[False, False, True, True])

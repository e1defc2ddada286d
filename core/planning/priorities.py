"""The order in which zones and pipes deserve attention."""

from __future__ import annotations

import pandas as pd

from ..fields import Field
from ..zones import fields as z

#: A smaller difference is within what modelled pressures and assumed weights are good for.
_CLEARLY_MORE = 1.25


def measure(zones: pd.DataFrame) -> Field:
    """What zones are compared by. Unlike the ILI, loss per connection holds for a zone of any size."""
    return z.PER_CONNECTION if zones[z.PER_CONNECTION.name].notna().any() else z.PER_KM


def worst_first(zones: pd.DataFrame) -> pd.DataFrame:
    """Zones whose losses are unknown come last."""
    keys = [measure(zones).name, z.REAL.name, z.BASIS.name, "zone"]
    return zones.sort_values(keys, ascending=[False, False, True, True])


def standing_out(pipes: pd.DataFrame) -> pd.Series:
    """Which of one zone's ranked pipes lose clearly more per km than its middling metre of main."""
    by_rate = pipes.dropna(subset=["leak_m3d_km"]).sort_values("leak_m3d_km")
    middling = by_rate.leak_m3d_km[by_rate.length_m.cumsum() >= by_rate.length_m.sum() / 2].min()
    return pipes["rank"].notna() & (pipes.leak_m3d_km > _CLEARLY_MORE * middling)

"""Each row's best estimate of real losses, from its balance, night flow and components together."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...estimate import Estimate
from ...progress import Progress
from ..combined.evidence import Evidence
from ..combined.posterior import combine
from .derived import GROUPS


def evidence(rows: pd.DataFrame, estimates: dict[str, Estimate]) -> pd.Series:
    """An `Evidence` for each of `rows`, which have been through `derived`."""
    days = rows.days.to_numpy()
    table = pd.DataFrame(
        {f"{name}_m3d": estimates[f"{name}_m3"].value / days for name in ("supplied", *GROUPS, "components")},
        rows.index,
    )
    for name in ("supplied", "billed", "apparent", "components"):
        usual = getattr(Evidence, f"{name}_margin_pct")
        table[f"{name}_margin_pct"] = np.nan_to_num(estimates[f"{name}_m3"].margin_pct, nan=usual)
    # The balance's defaults say nothing of this system's apparent losses.
    stated = rows[["apparent", *GROUPS["apparent"], "meter_under"]].notna().any(axis=1)
    table = table.assign(
        apparent_m3d=table.apparent_m3d.where(stated),
        connections=rows.connections,
        night_loss_m3d=rows.night_flow / days,
        night_loss_margin_pct=rows.night_flow_margin_pct,
        all_day=~(rows.supply_hours < 24),
    )
    return pd.Series([Evidence(**record) for record in table.to_dict("records")], rows.index)


def best_estimates(known: pd.Series, progress: Progress) -> pd.DataFrame:
    """`BEST_FIELDS` but the ILI, and `correction_m3d`; NaN where no usual error explains the row."""
    found = []
    for own in known:
        progress.check()
        best = combine(own)
        found.append((best.real_m3d, best.low_m3d, best.high_m3d, best.apparent_m3d, best.correction_m3d))
    names = ["best_m3d", "best_low_m3d", "best_high_m3d", "best_apparent_m3d", "correction_m3d"]
    return pd.DataFrame(found, known.index, names)

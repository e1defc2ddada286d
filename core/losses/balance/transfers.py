"""Meters between zones. What one zone exports and another imports is one reading, whose error cancels in a total."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...estimate import Estimate
from ...progress import Progress
from ...text import listing, tr
from .reading import bulk_meters


def find_transfers(rows: pd.DataFrame, progress: Progress) -> pd.DataFrame:
    """A row for each export whose volumes are those of one other zone's import, and of no other, in every period.

    It has the `meter_out` and `zone_out`, and the `meter_in` and `zone_in`.
    """
    periods = rows.period + "|" + rows.start.astype(str).fillna("") + "|" + rows.days.astype(str)
    sides = []
    for kind in ("export", "import"):
        readings = [
            (meter, zone, " ".join(sorted(own)))
            for meter in bulk_meters(rows)
            if meter.startswith(kind)
            for zone, own in (periods + rows[meter].map("={:.7g}".format))[rows[meter] > 0].groupby(rows.zone)
        ]
        side = pd.DataFrame(readings, columns=["meter", "zone", "readings"])
        sides.append(side.drop_duplicates("readings", keep=False))
    pairs = sides[0].merge(sides[1], on="readings", suffixes=("_out", "_in"))
    pairs = pairs[pairs.zone_out != pairs.zone_in]
    if len(pairs):
        text = tr(
            "Where one zone exports just what another imports, that is taken as one meter, whose error cancels in the "
            "total: {pairs}.",
            pairs=listing(tr("{one} to {other}", one=a, other=b) for a, b in zip(pairs.zone_out, pairs.zone_in)),
        )
        progress.notify("meters-between-zones", text, "info")
    return pairs


def with_transfers(estimate: Estimate, transfers: pd.DataFrame, zones: np.ndarray) -> Estimate:
    """`estimate` has, for each bulk meter, an error for each of `zones`."""
    places = pd.Index(zones).get_indexer
    for (out, into), pairs in transfers.groupby(["meter_out", "meter_in"]):
        estimate = estimate.with_same_errors(out, places(pairs.zone_out), into, places(pairs.zone_in))
    return estimate

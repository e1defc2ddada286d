"""Savings that overlap: each measure is credited only with what it adds to those before it."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

#: Lowers every leak. Two of these spend the same spare head, so only the stronger counts.
PRESSURE = "pressure"
#: Finds and mends hidden leaks. Two of these find the same ones, so only the stronger counts.
SURVEY = "survey"
#: Ends the leakage of pipes of its own: a renewal, or the repair of a located leak. These add.
PIPE = "pipe"
KINDS = (PRESSURE, SURVEY, PIPE)


def added_savings(measures: pd.DataFrame, losses_m3d: Mapping[str, float] | pd.Series) -> pd.Series:
    """What each row adds, in m³/day, when the measures are carried out in the order of the rows.

    A row has a `kind`, a `zone` and the `saving_m3d` that it would give alone. One with no zone, or with one that has
    no loss in `losses_m3d`, acts on all zones alike. Each kind leaves a share of the zone's loss, and the shares
    multiply. So the sum does not depend on the order, and never exceeds the loss.

    >>> both = pd.DataFrame({"kind": [PRESSURE, SURVEY], "zone": "A", "saving_m3d": [60.0, 50.0]})
    >>> added_savings(both, {"A": 100.0}).round(6).tolist()
    [60.0, 20.0]
    """
    known = pd.Series(losses_m3d, dtype=float).dropna().clip(lower=0)
    losses, places = known.to_numpy(), {zone: [place] for place, zone in enumerate(known.index)}
    removed = np.zeros((len(KINDS), len(losses)))
    added = []
    for kind, zone, alone in zip(measures["kind"], measures["zone"], measures["saving_m3d"].fillna(0).clip(lower=0)):
        own, row = places.get(zone, slice(None)), KINDS.index(kind)
        loss, before = losses[own].sum(), (1 - removed[:, own]).prod(axis=0)
        share = alone / loss if loss > 0 else 0.0
        together = removed[row, own] + share if kind == PIPE else np.maximum(removed[row, own], share)
        removed[row, own] = np.minimum(together, 1)
        added.append(losses[own] @ (before - (1 - removed[:, own]).prod(axis=0)))
    return pd.Series(added, index=measures.index, dtype=float)

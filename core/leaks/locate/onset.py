"""A leak that begins during the readings shows as a step in them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...hydraulics.readings import LEVEL
from ...tables.units import DAY_S, HOUR_S
from .learning import channel_key
from .period import Period
from .places import Places
from .weighted_fit import Hypothesis

#: On each side of a step. One odd hour may be a hydrant or a tanker.
_LEAST_HOURS = 2
#: A step counts when it is this many times what chance gives, and what went before is at most this share of it.
_CLEAR, _MOST_BEFORE = 6.0, 0.4
#: Too few readings tell how the channels vary together, so this much of that is disbelieved.
_SHRINKAGE = 0.2


def onset_row(periods: Sequence[Period]) -> int | None:
    """The first row after a clear step away from the reference or, without one, from the first day."""
    period, reference = periods[-1], periods[0] if len(periods) > 1 else None
    time_s = period.replay.readings.time_s
    now = _by_row(period)
    before = now[time_s < time_s[0] + DAY_S] if reference is None else _by_row(reference)
    usual = before.groupby(before.index % DAY_S // HOUR_S).mean()
    change = now - usual.reindex(now.index % DAY_S // HOUR_S).set_axis(now.index)
    if reference is None:
        change = change[len(before) :]
    change = change.loc[:, change.notna().mean() > 0.5]
    hourly = change.groupby(change.index // HOUR_S).mean().dropna(how="all")
    if len(hourly) < 4 * _LEAST_HOURS or not hourly.shape[1]:
        return None
    values = hourly.ffill().bfill().to_numpy()
    whiten = _whitening(values)
    white, count = values @ whiten, np.arange(_LEAST_HOURS, len(values) - _LEAST_HOURS + 1)
    sums = np.cumsum(white, axis=0)
    early, late = sums[count - 1] / count[:, None], (sums[-1] - sums[count - 1]) / (len(white) - count)[:, None]
    strength = ((late - early) ** 2).sum(axis=1) * count * (len(white) - count) / len(white)
    best = int(strength.argmax())
    chance = (((white - white.mean(axis=0)) ** 2).sum() - strength[best]) / (len(white) - 2)
    step = late[best] - early[best]
    if strength[best] <= _CLEAR * chance or early[best] @ step > _MOST_BEFORE * step @ step:
        return None
    # The minute, within an hour either side.
    near = change[np.abs(change.index / HOUR_S - hourly.index[count[best]]) <= 1].fillna(hourly.mean())
    side = (near.to_numpy() @ whiten - (early[best] + late[best]) / 2) @ step
    return int(np.searchsorted(time_s, near.index[np.cumsum(side[::-1])[::-1].argmax()]))


def leaked_before(places: Places, hypothesis: Hypothesis, period: Period, row: int) -> bool:
    """Whether the leaks already ran before this row. Their mark on pressure also steps up each morning, with demand."""
    if not hypothesis.count:
        return False
    late, early_share = hypothesis.linear.noise.in_readings, period.share_before(row)
    signature = places.between(hypothesis.linear.signatures, hypothesis.found.best) @ hypothesis.found.flow_lps
    parts = np.zeros((len(late), 2))
    parts[late] = signature[:, None] * np.column_stack([early_share, 1 - early_share])
    white = hypothesis.weights.whiten(parts)
    covariance = np.linalg.inv(white.T @ white + 1e-2 * np.eye(2))
    before, after = covariance @ white.T @ hypothesis.weights.whiten(hypothesis.linear.residual)
    return bool(before > max(after / 2, 2 * np.sqrt(covariance[0, 0])))


def _by_row(period: Period) -> pd.DataFrame:
    names = [channel_key(each) for each in period.channels]
    frame = pd.DataFrame(period.residual_by_row, period.replay.readings.time_s, names)
    return frame.loc[:, [each.kind != LEVEL for each in period.channels]]


def _whitening(values: np.ndarray) -> np.ndarray:
    """From the changes between one hour and the next, less the two largest, which may be the step itself."""
    changes = np.diff(values, axis=0)
    sizes = ((changes / (np.median(np.abs(changes), axis=0) + 1e-3)) ** 2).sum(axis=1)
    changes = changes[np.argsort(sizes)[:-2]]
    covariance = changes.T @ changes / len(changes)
    covariance = (1 - _SHRINKAGE) * covariance + np.diag(_SHRINKAGE * np.diag(covariance) + 1e-6)
    return np.linalg.inv(np.linalg.cholesky(covariance)).T

"""The moments in a long log at which the readings step as they would for a burst, or for its repair."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...progress import Progress
from .learning import Usual, change_since, channel_key
from .period import Period
from .response import TrialLeaks, respond

#: Each moment is judged by these many hours before and after it, and needs so many logged on each side.
_BEFORE_H, _AFTER_H, _FEWEST_BEFORE_H, _FEWEST_AFTER_H, _EVERY_H = 72, 48, 20, 8, 3
#: In standard deviations. The full fit decides, so this only spares it work.
_CLEAR_SD = 5.0
#: The share of an hour's variance that a day keeps, and how much calmer than that a log may be taken to be.
_LASTING, _CALMEST = 0.3, 0.1
#: A fall undoes a rise if the cosine between their whitened changes is below this.
_OPPOSITE = -0.7
MOST_STEPS = 12


@dataclass(frozen=True, eq=False)
class Step:
    #: The first row after it.
    row: int
    flow_lps: float
    #: Whitened.
    change: np.ndarray

    def undone(self, rises: Iterable[Step]) -> Step | None:
        """The rise that this fall mirrors best, if any."""
        cosines = {
            rise: self.change @ rise.change / np.linalg.norm(self.change) / np.linalg.norm(rise.change)
            for rise in rises
            if -self.flow_lps > rise.flow_lps / 2
        }
        return min((rise for rise in cosines if cosines[rise] < _OPPOSITE), key=cosines.__getitem__, default=None)


def find_steps(period: Period, history: pd.DataFrame | None, exponent: float, progress: Progress) -> list[Step]:
    """In order of time. The clearest is taken first, and no other is judged across it."""
    scan = _Scan(period, history, exponent)
    steps: list[Step] = []
    tried, cuts = scan.hours[::_EVERY_H], np.array([-np.inf, np.inf])
    scores, stale = np.zeros(len(tried)), np.ones(len(tried), bool)
    while len(steps) < MOST_STEPS:
        for at in np.flatnonzero(stale):
            progress.check()
            scores[at] = scan.judge(tried[at], cuts)[0]
        if scores.max() < _CLEAR_SD:
            break
        best = tried[scores.argmax()]
        steps.append(scan.step(best, cuts))
        cuts = np.sort(np.r_[cuts, scan.row_hours[steps[-1].row]])
        scores[(tried == best) | (np.abs(tried - scan.row_hours[steps[-1].row]) < _FEWEST_BEFORE_H)] = 0
        stale = (np.abs(tried - best) < _BEFORE_H + _AFTER_H) & (scores > 0)
    return sorted(steps, key=lambda step: step.row)


class _Scan:
    """Times are hours from the start of the first."""

    def __init__(self, period: Period, history: pd.DataFrame | None, exponent: float) -> None:
        change = change_since(period.hourly, period.hourly)
        usual = Usual.learnt([] if history is None else [history], change)
        keys, stamps = usual.hour.index, period.replay.readings.stamps.tz_localize(None)
        known = usual.day.reindex(index=keys, columns=keys, fill_value=0.0)
        self._covariance = (2 * _LASTING * usual.hour + known).to_numpy(float)
        self._change = change[keys].to_numpy()
        self.hours, self.row_hours = (
            np.asarray((each - change.index[0]).total_seconds()) / 3600 for each in (change.index, stamps)
        )
        names = [channel_key(each) for each in period.channels]
        self._by_row = change_since(pd.DataFrame(period.residual_by_row, stamps, names), period.hourly)[keys]
        by_leak = pd.DataFrame(respond(period, TrialLeaks.none(), exponent).by_leak)
        self._signatures = by_leak.groupby(np.array(names)[period.channel]).mean().loc[keys].to_numpy()

    def judge(self, hour: float, cuts: np.ndarray) -> tuple[float, float, np.ndarray, np.ndarray]:
        """How clear a step at this hour is, its flow, the change by channel, and weights that turn it into flow."""
        before, after = (self._change[each] for each in self._sides(self.hours, hour, cuts))
        counts = [np.isfinite(each).sum(axis=0) for each in (before, after)]
        known = (counts[0] >= _FEWEST_BEFORE_H) & (counts[1] >= _FEWEST_AFTER_H)
        change, weights = np.zeros(len(known)), np.zeros(len(known))
        if not known.any():
            return 0.0, 0.0, change, weights
        change[known] = np.nanmean(after[:, known], axis=0) - np.nanmean(before[:, known], axis=0)
        precision, signatures = np.linalg.inv(self._covariance[np.ix_(known, known)]), self._signatures[known]
        pulls = precision @ signatures
        size, match = (pulls * signatures).sum(axis=0) + 1e-9, change[known] @ pulls
        best = int((match**2 / size).argmax())
        explained, weights[known] = match[best] ** 2 / size[best], pulls[:, best] / size[best]
        left = (change[known] @ precision @ change[known] - explained + 1) / known.sum()
        # Of two windows that both hold the step, the longer is the surer.
        span = np.sqrt(len(before) * len(after) / (len(before) + len(after)) / 24)
        return float(np.sqrt(explained / max(left, _CALMEST) * span)), match[best] / size[best], change, weights

    def step(self, hour: float, cuts: np.ndarray) -> Step:
        """At the row that best parts the flow before from the flow after."""
        _, flow_lps, change, weights = self.judge(hour, cuts)
        rows = np.flatnonzero(np.logical_or(*self._sides(self.row_hours, hour, cuts)))
        flows_lps = self._by_row.iloc[rows].ffill().bfill().fillna(0.0).to_numpy() @ weights
        early = np.arange(1, len(rows))
        rise = np.sign(flow_lps) * -np.cumsum(flows_lps - flows_lps.mean())[:-1] / np.sqrt(early * early[::-1])
        rise[np.abs(self.row_hours[rows[1:]] - hour) > _FEWEST_BEFORE_H - 2] = -np.inf
        white = np.linalg.solve(np.linalg.cholesky(self._covariance), change)
        return Step(int(rows[rise.argmax() + 1]), float(flow_lps), white)

    @staticmethod
    def _sides(hours: np.ndarray, hour: float, cuts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        first, last = max(cuts[cuts <= hour].max(), hour - _BEFORE_H), min(cuts[cuts > hour].min(), hour + _AFTER_H)
        return (hours >= first) & (hours < hour), (hours >= hour) & (hours < last)

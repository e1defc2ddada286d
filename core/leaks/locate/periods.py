"""The periods that a method compares: any without the leak, and then the one with it."""

from __future__ import annotations

from contextlib import ExitStack

import numpy as np

from ...hydraulics.readings import Readings
from ...hydraulics.replay import Replay
from ...network.model import Network
from ...progress import Progress
from ...text import tr
from .day_shape import following_meters
from .period import Period

#: The day is cut into blocks: fewer where instruments, or instruments times links, would be too many.
_MOST_BLOCKS, _MOST_OBSERVATIONS, _MOST_CELLS = 4, 400, 2e7


class Periods:
    """`records` are the reference, if there is one, and the readings. `stack` closes their sessions."""

    def __init__(
        self, stack: ExitStack, network: Network, records: list[Readings], one_block: bool, progress: Progress
    ) -> None:
        self._stack, self._network, self._progress = stack, network, progress
        most = min(_MOST_OBSERVATIONS, _MOST_CELLS / len(network.links)) // len(records[-1].instruments)
        self._blocks = 1 if one_block else int(np.clip(most, 2, _MOST_BLOCKS))
        first = self._period(records[0], progress.part(0, 1 / len(records)))
        self.whole = [first]
        if len(records) > 1:
            self.whole = [self._reference(first, progress), self._period(records[1], progress.part(0.5, 1))]

    def cut_at(self, row: int) -> list[Period]:
        """With the readings from this row on. Those before it serve as the reference, if there is none."""
        *earlier, period = self.whole
        readings, quiet = period.replay.readings, self._progress.quiet()
        before, after = (_logged(readings.at(rows)) for rows in (slice(row), slice(row, None)))
        earlier = earlier or [self._reference(self._period(before, quiet), quiet)]
        return [*earlier, self._period(after, quiet)]

    def _reference(self, period: Period, progress: Progress) -> Period:
        scaled = following_meters(self._network, period, progress)
        if scaled is None:
            return period
        progress.warn(
            tr(
                "The model's demands are far from the flows in {file}, so they were scaled to them hour by hour. A "
                "model from analyselosses or calibrate would do better.",
                file=period.replay.readings.source,
            )
        )
        self._network = scaled
        return self._period(period.replay.readings, progress.quiet())

    def _period(self, readings: Readings, progress: Progress) -> Period:
        return Period(self._stack.enter_context(Replay(self._network, readings, progress)), self._blocks, progress)


def _logged(readings: Readings) -> Readings:
    return readings.only(~np.isnan(readings.values).all(axis=0))

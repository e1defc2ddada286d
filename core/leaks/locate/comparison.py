"""The periods that a method compares: any without the leak, and then the one with it."""

from __future__ import annotations

from contextlib import ExitStack

import numpy as np
import pandas as pd

from ...hydraulics.readings import FLOW, Readings, cycle_s
from ...hydraulics.replay import Replay
from ...network.model import Network
from ...progress import Progress
from ...tables.units import DAY_S, HOUR_S
from ...text import tr
from .period import Period

#: The day is cut into blocks: fewer where instruments, or instruments times links, would be too many.
_MOST_BLOCKS, _MOST_OBSERVATIONS, _MOST_CELLS = 4, 400, 2e7
#: Leaks show through head loss, so a model whose flows are off by more than this share is first scaled to the meters.
_FAR = 0.2
#: The change of demand by which the meters' response to it is measured.
_NUDGE = 0.2
#: Beyond this a wrong unit is likelier than a wrong model.
_MOST_MEAN_FACTOR = 2.5


class Comparison:
    """`records` are the reference, if there is one, and the readings. `stack` closes their sessions."""

    def __init__(
        self, stack: ExitStack, network: Network, records: list[Readings], one_block: bool, progress: Progress
    ) -> None:
        self._stack, self._network, self._progress = stack, network, progress
        most = min(_MOST_OBSERVATIONS, _MOST_CELLS / len(network.links)) // len(records[-1].instruments)
        self._blocks = 1 if one_block else int(np.clip(most, 2, _MOST_BLOCKS))
        first = self._period(records[0], progress.part(0, 1 / len(records)))
        self.periods = [first]
        if len(records) > 1:
            self.periods = [self._reference(first, progress), self._period(records[1], progress.part(0.5, 1))]

    def cut_at(self, row: int) -> list[Period]:
        """With the readings from this row on. Those before it serve as the reference, if there is none."""
        *earlier, period = self.periods
        readings, quiet = period.replay.readings, self._progress.quiet()
        before, after = (_logged(readings.at(rows)) for rows in (slice(row), slice(row, None)))
        earlier = earlier or [self._reference(self._period(before, quiet), quiet)]
        return [*earlier, self._period(after, quiet)]

    def _reference(self, period: Period, progress: Progress) -> Period:
        scaled = _scaled_to_meters(self._network, period, progress)
        if scaled is None:
            return period
        progress.notify(
            "demands-scaled-to-meters",
            tr(
                "The model's demands are far from the flows in {file}, so they were scaled to them hour by hour. A "
                "model from analyselosses or calibrate would do better.",
                file=period.replay.readings.source,
            ),
        )
        self._network = scaled
        return self._period(period.replay.readings, progress.quiet())

    def _period(self, readings: Readings, progress: Progress) -> Period:
        return Period(self._stack.enter_context(Replay(self._network, readings, progress)), self._blocks, progress)


def _logged(readings: Readings) -> Readings:
    return readings.only(~np.isnan(readings.values).all(axis=0))


def _scaled_to_meters(network: Network, period: Period, progress: Progress) -> Network | None:
    """The model with all demands scaled, hour by hour, to the period's flows. None where that would not help."""
    meters = np.array([each.kind == FLOW for each in period.channels])
    residual, simulated = period.residual_by_row[:, meters], np.nan_to_num(period.simulated[:, meters])
    known, misfit = ~np.isnan(residual), np.nansum(residual**2)
    if misfit <= _FAR**2 * (simulated[known] ** 2).sum():
        return None
    readings = period.replay.readings
    nudged = network.with_options(demand_multiplier=network.options.demand_multiplier * (1 + _NUDGE))
    with Replay(nudged, readings, progress.quiet()) as replay:
        slope = np.nan_to_num(replay.simulated()[:, readings.kinds == FLOW] - simulated) * known / _NUDGE
    residual, hour = np.nan_to_num(residual), readings.time_s % DAY_S // HOUR_S
    pull, weight = (np.bincount(hour, (slope * each).sum(axis=1), 24) for each in (residual, slope))
    logged = np.flatnonzero(weight > 1e-6 * weight.max())
    if not len(logged):
        return None
    factor = np.interp(np.arange(24), logged, 1 + pull[logged] / weight[logged], period=24).clip(0.02)
    left = ((residual - slope * (factor[hour, None] - 1)) ** 2).sum()
    plausible = 1 / _MOST_MEAN_FACTOR < 1 + pull.sum() / weight.sum() < _MOST_MEAN_FACTOR
    return _scaled(network, factor) if plausible and left < misfit / 2 else None


def _scaled(network: Network, factor: np.ndarray) -> Network:
    """`factor` is by hour on the model's clock. Demands get patterns of their own, since pumps may share the old."""
    options = network.options
    steps = np.arange(np.lcm(cycle_s(network), options.pattern_step_s) // options.pattern_step_s)
    moments_s = (steps[:, None] + (np.arange(24) + 0.5) / 24) * options.pattern_step_s - options.pattern_start_s
    by_step = factor[(moments_s % DAY_S // HOUR_S).astype(int)].mean(axis=1)
    names = {name: f"{name} as metered" for name in network.demands.pattern.unique()}
    patterns = [
        pd.DataFrame(
            {"id": new, "step": steps, "multiplier": np.resize(network.multipliers.get(old, 1.0), len(steps)) * by_step}
        )
        for old, new in names.items()
    ]
    return network.with_(
        patterns=pd.concat([network.patterns, *patterns] if len(network.patterns) else patterns),
        demands=network.demands.assign(pattern=network.demands.pattern.map(names)),
    )

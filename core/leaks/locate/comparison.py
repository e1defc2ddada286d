"""The periods that a method compares: any without the leak, and then the one with it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace

import numpy as np
import pandas as pd

from ...hydraulics.boundaries import Boundaries
from ...hydraulics.readings import FLOW, PRESSURE, Instrument, Readings, cycle_s
from ...hydraulics.replay import Replay
from ...network.model import Network
from ...progress import Progress
from ...tables.units import DAY_S, HOUR_S
from ...text import tr
from .learning import Usual, change_since, fading
from .period import Period, most_blocks
from .response import TrialLeaks
from .settings import LEAK_INDEX, LocateOptions

#: The day is cut into blocks: fewer where instruments, or instruments times links, would be too many.
_MOST_BLOCKS, _MOST_OBSERVATIONS = 4, 400
#: Periods this many days apart still adjoin. No day counts for less than this, so that a leak which grows is seen.
_ADJOINING_DAYS, _LEAST_WEIGHT = 3.0, 0.15
#: Leaks show through head loss, so a model whose flows are off by more than this share is first scaled to the meters.
_FAR = 0.2
#: The change of demand by which the meters' response to it is measured.
_NUDGE = 0.2
#: Beyond this a wrong unit is likelier than a wrong model.
_MOST_MEAN_FACTOR = 2.5
#: Each moment's logged heads are imposed if they leave under this share of the scatter that their usual course does.
_MUCH_CALMER, _TRIED_EVERY_S = 0.3, 3 * HOUR_S


class Comparison:
    """`records` are the reference, if there is one, and the readings. `stack` closes their sessions.

    Logged heads at sources and valve outlets drive the model. A real logger's own noise would stir the model's flows,
    so unless they prove exact only their usual daily course does, and the fit weighs each day's departure from it.
    """

    def __init__(
        self,
        stack: ExitStack,
        network: Network,
        records: list[Readings],
        options: LocateOptions,
        progress: Progress,
        known: Sequence[TrialLeaks] = (),
    ) -> None:
        """The `known` leaks run in every period."""
        self._stack, self._network, self._progress = stack, network, progress
        self._known, self._exponent, one_block = known, options.leak_exponent, options.method == LEAK_INDEX
        most = most_blocks(network, len(records[-1].instruments), _MOST_OBSERVATIONS)
        self._blocks = 1 if one_block else int(np.clip(most, 2, _MOST_BLOCKS))
        self._heads, self._exact = _logged_heads(network, records, progress), one_block
        first = self._period(records[0], progress.part(0, 1 / len(records)))
        self.periods = [first]
        if len(records) > 1:
            self.periods = [self._reference(first, progress), self._period(records[1], progress.part(0.5, 1))]
        if self._heads and len(records) > 1 and not self._exact and self._heads_are_exact():
            self._exact = True
            self.periods = [self._period(each, progress.quiet()) for each in records]

    def cut_at(self, row: int) -> list[Period]:
        """With the readings from this row on. Those before it serve as the reference, if there is none."""
        *earlier, period = self.periods
        readings, quiet = period.replay.readings, self._progress.quiet()
        before, after = (some_rows(self._network, readings, rows) for rows in (slice(row), slice(row, None)))
        earlier = earlier or [self._reference(self._period(before, quiet), quiet)]
        return [*earlier, self._period(after, quiet)]

    def hourly(self, readings: Readings, progress: Progress) -> pd.DataFrame:
        """Reading less model for other days, as `Period.hourly`. Each stretch without a gap is replayed by itself."""
        starts = np.flatnonzero(np.diff(readings.time_s, prepend=-np.inf) > DAY_S)
        frames = []
        for start, end in zip(starts, [*starts[1:], len(readings.time_s)]):
            progress.step(start / len(readings.time_s))
            stretch = some_rows(self._network, readings, slice(start, end))
            with self._replay(stretch, progress.quiet(), self._exact) as replay:
                frames.append(Period(replay, 1, progress.quiet()).hourly)
        return pd.concat(frames)

    def _heads_are_exact(self) -> bool:
        """Whether imposing them calms the other pressure loggers, at a few times of the day."""
        driven, changes = [each.position for each in self._heads], []
        for sign, period in zip((1, -1), reversed(self.periods)):
            readings = period.replay.readings
            slots, rows = np.unique(readings.time_s % DAY_S // _TRIED_EVERY_S, return_index=True)
            slots, rows = slots[np.argsort(rows)], np.sort(rows)
            loggers = (readings.kinds == PRESSURE) & ~np.isin(readings.positions, driven)
            with self._replay(readings, self._progress.quiet(), True) as replay:
                left = [readings.values[rows] - each.simulated(rows) for each in (replay, period.replay)]
            frames = [pd.DataFrame(each[:, loggers], slots, readings.positions[loggers]) for each in left]
            changes.append(sign * pd.concat(frames, axis=1, keys=["exact", "usual"]))
        scatter = (sum(changes) ** 2).mean().dropna().groupby(level=0).median()
        return len(scatter) < 2 or bool(scatter["exact"] < _MUCH_CALMER**2 * scatter["usual"])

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
        replay = self._stack.enter_context(self._replay(readings, progress, self._exact))
        return Period(replay, self._blocks, progress)

    def _replay(self, readings: Readings, progress: Progress, exact: bool) -> Replay:
        values = np.empty((len(readings.time_s), len(self._heads)))
        for column, (head, usual_m) in enumerate(self._heads.items()):
            values[:, column] = np.interp(readings.time_s % DAY_S, usual_m.index, usual_m, period=DAY_S)
            own_m = readings.values[:, (readings.kinds == head.kind) & (readings.positions == head.position)]
            if exact and np.isfinite(own_m).any():
                values[:, column] = own_m[:, 0]
        heads = replace(readings, instruments=tuple(self._heads), values=values)
        replay = Replay(self._network, readings, progress, heads)
        for leaks in self._known:
            replay.session.leakage = leaks.added_to(replay.session.leakage, self._exponent)
        return replay


def favour_near_days(periods: Sequence[Period], history: pd.DataFrame | None) -> None:
    """Where the readings follow on from the reference, weigh each day by its nearness to the moment between them."""
    if len(periods) < 2 or max(period.days for period in periods) < 1.5:
        return
    before, now = (period.replay.readings.stamps.tz_localize(None) for period in periods)
    if not 0 <= (now[0] - before[-1]).total_seconds() <= _ADJOINING_DAYS * DAY_S:
        return
    share = fading([_ordinary_hours(periods, history), periods[-1].hourly])
    for period, away in zip(periods, (before[-1] - before, now - now[0])):
        period.weigh(np.maximum(share ** away.days.to_numpy(float), _LEAST_WEIGHT))


def usual_noise(periods: Sequence[Period], history: pd.DataFrame | None) -> Usual:
    """From the history, from a reference of several days, and from the hours of the readings."""
    return Usual.learnt([_ordinary_hours(periods, history)], _change(periods), periods[-1].hourly_model)


def _ordinary_hours(periods: Sequence[Period], history: pd.DataFrame | None) -> pd.DataFrame:
    ordinary = [each for each in (history, *(period.hourly for period in periods[:-1])) if each is not None]
    together = pd.concat(ordinary) if ordinary else periods[-1].hourly[:0]
    return together[~together.index.duplicated()].sort_index()


def some_rows(network: Network, readings: Readings, rows: slice | np.ndarray) -> Readings:
    """With the instruments that were logged then, and without the model's whole cycles before them."""
    part = readings.at(rows)
    part = replace(part, time_s=part.time_s - part.time_s[0] // cycle_s(network) * cycle_s(network))
    return part.only(~np.isnan(part.values).all(axis=0))


def _change(periods: Sequence[Period]) -> pd.DataFrame:
    return change_since(periods[-1].hourly, periods[0].hourly if len(periods) > 1 else None)


def _logged_heads(network: Network, records: list[Readings], progress: Progress) -> dict[Instrument, pd.Series]:
    """For each log that can drive the model: its mean by second of the model's day."""
    logs: dict[int, tuple[Instrument, list[pd.Series]]] = {}
    for readings in records:
        given = Boundaries.of(network, readings, False, progress)
        values = dict(zip([*given.sources, *network.link_ends[given.valves, 1]], [*given.head_m.T, *given.setting.T]))
        for head in (each for each in readings.instruments if each.kind != FLOW and each.position in values):
            logs.setdefault(head.position, (head, []))[1].append(
                pd.Series(values[head.position], readings.time_s % DAY_S)
            )
    return {head: pd.concat(parts).groupby(level=0).mean() for head, parts in logs.values()}


def _scaled_to_meters(network: Network, period: Period, progress: Progress) -> Network | None:
    """The model with all demands scaled, hour by hour, to the period's flows. None where that would not help."""
    meters = np.array([each.kind == FLOW for each in period.channels])
    residual, simulated = period.residual_by_row[:, meters], np.nan_to_num(period.simulated[:, meters])
    known, misfit = ~np.isnan(residual), np.nansum(residual**2)
    if misfit <= _FAR**2 * (simulated[known] ** 2).sum():
        return None
    readings = period.replay.readings
    nudged = network.with_options(demand_multiplier=network.options.demand_multiplier * (1 + _NUDGE))
    with Replay(nudged, readings, progress.quiet(), period.replay.heads) as replay:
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

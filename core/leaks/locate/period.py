"""One period of readings as a few hundred observations: what the model leaves unexplained, by channel and block.

A channel is a logger of pressure or head, a flow meter, or the inflow of a tank as its level shows it. A block is a
stretch of the day. The model is solved at every reading, and linearised at a few samples in each block.
"""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import sparse

from ...errors import InputError
from ...hydraulics.jacobian import Observations
from ...hydraulics.readings import FLOW, LEVEL, PRESSURE, Instrument, question_sizes
from ...hydraulics.replay import Replay, tank_areas_m2
from ...hydraulics.session import State
from ...hydraulics.toolkit import LinkValue, NodeValue
from ...network.graph import controlled_links
from ...network.model import Network
from ...progress import Progress
from ...tables.units import DAY_S, HOUR_S
from ...text import tr
from . import screening
from .learning import channel_key

#: Samples in a block: more where the links are few, since they then cost little. The last is links times all samples.
_FEWEST_SAMPLES, _MOST_SAMPLES, _SAMPLED_LINKS = 3, 24, 48_000
#: The most observations times links, which is the size of each matrix of derivatives.
_MOST_CELLS = 2e7
#: Readings this close, in standard deviations over the period, need no sample of their own.
_SAME = 0.02
#: A tank this near a limit may be overflowing or shut off, and its level then measures no flow.
_NEAR_LIMIT_M = 0.03


@dataclass(frozen=True, eq=False)
class Sample:
    """A reading that stands for those of its block that are most like it."""

    row: int
    #: The observations of its block, the channel of each, and the share of each that this sample stands for.
    observations: np.ndarray
    channels: np.ndarray
    weight: np.ndarray
    #: The rows it stands for.
    rows: np.ndarray
    #: Whether it stands for more of its block than any other sample.
    leading: bool


class Period:
    def __init__(self, replay: Replay, blocks: int, progress: Progress) -> None:
        self.replay = replay
        self.session = replay.session
        readings, network = replay.readings, replay.session.network
        kinds, positions = readings.kinds, readings.positions
        kinds[(kinds == LEVEL) & np.isin(positions, replay.boundaries.sources)] = PRESSURE
        logged = (kinds == LEVEL) & np.isin(positions, replay.tanks)
        columns = np.r_[np.flatnonzero(kinds == PRESSURE), np.flatnonzero(kinds == FLOW), np.flatnonzero(logged)]
        self.channels: list[Instrument] = [replace(readings.instruments[at], kind=kinds[at]) for at in columns]
        self.observed = Observations.of(
            network, positions[kinds == PRESSURE], positions[kinds == FLOW], positions[logged]
        )
        self._gauges = int((kinds != LEVEL).sum())
        self._columns = columns[: self._gauges]
        #: By row and channel. A tank's channel is its flow into the network.
        self.simulated, regime, volume_m3 = self._simulate(progress)
        self.measured = readings.values[:, columns]
        question_sizes(self.measured, self.simulated, self.channels, readings.source, progress)
        residual = self.measured - self.simulated
        balances = {
            channel: _tank_balance(replay, columns[channel], volume_m3[:, rank], self.simulated[:, channel], regime)
            for rank, channel in enumerate(range(self._gauges, len(columns)))
        }
        for channel, balance in balances.items():
            residual[:, channel] = balance.residual_lps
        supplied, block = replay.supplied.any(axis=1), np.full(len(residual), -1)
        residual[~supplied], block[supplied] = np.nan, _blocks(readings.time_s[supplied], blocks)
        screening.drop_idle(residual, self.measured, self.simulated, self.channels, readings.source, progress)
        screening.drop_spikes(residual, self.measured, regime, self.channels, readings.source, progress)
        if np.isnan(residual).all():
            raise InputError(
                tr(
                    "{file} has no usable pressure or flow at a place that the model feeds. Add such columns.",
                    file=readings.source,
                )
            )
        #: Reading less model; NaN where there is none, or it is not trusted.
        self.residual_by_row = residual
        frame = pd.DataFrame(residual, readings.stamps.tz_localize(None), [channel_key(c) for c in self.channels])
        #: The same by hour, under `channel_key`.
        self.hourly = frame.groupby(frame.index.floor("60min")).mean()
        self.hourly_model = pd.DataFrame(self.simulated).groupby(frame.index.floor("60min")).mean()
        #: Readings of one channel in an hour.
        self.per_hour = max(float(frame.count().median()) / max(float(self.hourly.count().median()), 1.0), 1.0)
        self._block_by_row, self._regime, self._balances = block, regime, balances
        self.weigh(np.ones(len(block)))

    def weigh(self, weight: np.ndarray) -> None:
        """Form the observations, with each row of the readings counting this much in their means."""
        time_s = self.replay.readings.time_s
        self._weight = weight
        self._gather(self.residual_by_row, self._block_by_row, weight)
        #: Observations by hours of the day: the share of its readings that fall in each.
        self.hours = self._shares @ (time_s[:, None] % DAY_S // HOUR_S == np.arange(24))
        #: Between observations, for 1 m of noise in each level reading.
        self.level_noise = np.zeros(self.overlap.shape)
        for channel, balance in self._balances.items():
            mine = np.flatnonzero(self.channel == channel)
            by_level = (balance.by_level.T @ self._shares[mine].T).T
            self.level_noise[np.ix_(mine, mine)] = by_level @ by_level.T
        self.samples = sorted(self._choose_samples(self._block_by_row, self._regime), key=lambda sample: sample.row)
        #: As many days as would, if they counted equally, average their errors as well.
        self.days = max(float(np.ptp(time_s) / DAY_S * weight.mean() ** 2 / (weight**2).mean()), 1.0)

    def in_blocks(self, blocks: int) -> Period:
        """The same readings, cut into another number of blocks."""
        period, kept = copy(self), self._block_by_row >= 0
        period._block_by_row = np.full(len(kept), -1)
        period._block_by_row[kept] = _blocks(self.replay.readings.time_s[kept], blocks)
        period.weigh(self._weight)
        return period

    def visit(self, leading_only: bool = False) -> Iterator[tuple[Sample, State]]:
        """Pause the session at each sample, without leaks. Those added meanwhile are taken out again."""
        session, leakage = self.session, self.session.leakage
        samples = {sample.row: sample for sample in self.samples if sample.leading or not leading_only}
        for row, state in self.replay.states(np.array(list(samples), dtype=int)):
            yield samples[row], state
            if session.leakage is not leakage:
                session.leakage = leakage
                if not self.replay.independent:
                    session.solve()

    def share_before(self, row: int) -> np.ndarray:
        """By observation: the share of its readings that come before this row."""
        return self._shares[:, :row].sum(axis=1)

    def observe(self, state: State) -> np.ndarray:
        """By channel, while the session is at `state`."""
        count = len(self.session.network.junctions)
        tanks = [channel.position - count for channel in self.channels[self._gauges :]]
        return np.r_[self.replay.observe(state)[self._columns], state.supply_lps[tanks]]

    def _simulate(self, progress: Progress) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Also a number for each set of link statuses and zones supplied, and the logged tanks' volumes."""
        network, count = self.session.network, len(self.replay.readings.time_s)
        at_tank = (network.link_ends >= len(network.nodes) - len(network.tanks)).any(axis=1)
        switching = np.flatnonzero(controlled_links(network) | at_tank | (network.links.table != "pipes").to_numpy())
        tanks = np.array([channel.position for channel in self.channels[self._gauges :]], dtype=int)
        values, statuses, volumes_m3 = [], [], []
        solved, which = np.unique(self.replay.first_alike(), return_inverse=True)
        for row, state in self.replay.states(solved):
            progress.step(row / count)
            values.append(self.observe(state))
            statuses.append(
                (self.session.links(LinkValue.STATUS, switching) > 0).tobytes() + self.replay.supplied[row].tobytes()
            )
            volumes_m3.append(self.session.nodes(NodeValue.TANK_VOLUME, tanks))
        regime = pd.factorize(np.array(statuses, dtype=object))[0]
        return np.array(values)[which], regime[which], np.array(volumes_m3)[which]

    def _gather(self, residual: np.ndarray, block: np.ndarray, weight: np.ndarray) -> None:
        valid = ~np.isnan(residual)
        counts = np.array([valid[block == each].sum(axis=0) for each in range(block.max() + 1)])
        #: By observation: its block and channel, and the mean of reading less model.
        self.block, self.channel = np.nonzero(counts)
        member = (valid[:, self.channel].T & (block == self.block[:, None])) * weight
        self._shares = member / member.sum(axis=1, keepdims=True)
        self.residual = (self._shares * np.nan_to_num(residual[:, self.channel].T)).sum(axis=1)
        #: By observation: the root mean square of the model's values.
        self.magnitude = np.sqrt((self._shares * np.nan_to_num(self.simulated[:, self.channel].T) ** 2).sum(axis=1))
        #: Between observations: the covariance that a unit error, new at each reading, leaves in their means.
        self.overlap = self._shares @ self._shares.T

    def _choose_samples(self, block: np.ndarray, regime: np.ndarray) -> Iterator[Sample]:
        values = np.nan_to_num(self.simulated)
        values = values / np.maximum(values.std(axis=0), 1e-3)
        affordable = _SAMPLED_LINKS // len(self.session.network.links) // (block.max() + 1)
        count = int(np.clip(affordable, _FEWEST_SAMPLES, _MOST_SAMPLES))
        for each in np.unique(self.block):
            rows, mine = np.flatnonzero(block == each), np.flatnonzero(self.block == each)
            groups = _alike(values[rows], regime[rows], count)
            for group in groups:
                centre = group[np.argmin(((values[rows[group]] - values[rows[group]].mean(axis=0)) ** 2).sum(axis=1))]
                weight = self._shares[np.ix_(mine, rows[group])].sum(axis=1)
                yield Sample(int(rows[centre]), mine, self.channel[mine], weight, rows[group], group is groups[0])


def most_blocks(network: Network, instruments: int, observations: int) -> int:
    """That give no more observations than these, and fit into memory."""
    return int(min(observations, _MOST_CELLS / len(network.links)) // instruments)


def _blocks(time_s: np.ndarray, blocks: int) -> np.ndarray:
    """Equal shares of the times of day that were logged, so that several days fall into the same blocks."""
    distinct, rank = np.unique(time_s % DAY_S, return_inverse=True)
    return rank * min(blocks, len(distinct)) // len(distinct)


def _alike(values: np.ndarray, regime: np.ndarray, count: int) -> list[np.ndarray]:
    """About `count` groups of similar rows, largest first: by link statuses, then by parting the widest at its mean."""
    regimes, sizes = np.unique(regime, return_counts=True)
    common = regimes[np.argsort(-sizes, kind="stable")][: count + _FEWEST_SAMPLES]
    centres = np.array([values[regime == each].mean(axis=0) for each in common])
    nearest = common[((values[:, None] - centres) ** 2).sum(axis=2).argmin(axis=1)]
    label = np.where(np.isin(regime, common), regime, nearest)
    groups = [np.flatnonzero(label == each) for each in common]
    while len(groups) < count:
        spreads = [values[group] - values[group].mean(axis=0) for group in groups]
        widest = int(np.argmax([(spread**2).sum() for spread in spreads]))
        offset = spreads[widest] @ np.linalg.svd(spreads[widest], full_matrices=False)[2][0]
        if np.ptp(offset) < _SAME:
            break
        groups[widest : widest + 1] = groups[widest][offset > 0], groups[widest][offset <= 0]
    return sorted(groups, key=len, reverse=True)


@dataclass(frozen=True, eq=False)
class _TankBalance:
    #: By row, for the interval up to the next logged level. NaN where it cannot be trusted.
    residual_lps: np.ndarray
    #: Rows by rows: its derivative by each level reading.
    by_level: sparse.csr_matrix


def _tank_balance(
    replay: Replay, column: int, volume_m3: np.ndarray, supply_lps: np.ndarray, regime: np.ndarray
) -> _TankBalance:
    """A tank's level as a flow meter: what leaves it, by its fall, less what the model draws from it.

    Intervals in which a link switched are left out, since nobody knows at what moment it did.
    """
    network, readings = replay.session.network, replay.readings
    options, time_s, level_m = network.options, readings.time_s, readings.values[:, column]
    number = readings.instruments[column].position - len(network.nodes) + len(network.tanks)
    tank = network.tanks.iloc[number]
    logged = np.flatnonzero(~np.isnan(level_m))
    first, last = logged[:-1], logged[1:]
    free = (level_m > tank.min_level_m + _NEAR_LIMIT_M) & (level_m < tank.max_level_m - _NEAR_LIMIT_M)
    switches = np.r_[0, np.cumsum(np.diff(regime) != 0)]
    span_s = time_s[last] - time_s[first]
    kept = free[first] & free[last] & (switches[first] == switches[last]) & (span_s > 0) & (span_s <= HOUR_S)
    first, last, span_s = first[kept], last[kept], span_s[kept]
    # A pattern's value holds to the end of its step; across steps the mean of both ends is nearer.
    clock_s = time_s + options.pattern_start_s
    within = clock_s[:-1] // options.pattern_step_s == (clock_s[1:] - 1) // options.pattern_step_s
    mean_lps = np.where(within, supply_lps[:-1], (supply_lps[:-1] + supply_lps[1:]) / 2)
    drawn_l = np.r_[0, np.cumsum(mean_lps * np.diff(time_s))]
    residual_lps = np.full(len(time_s), np.nan)
    residual_lps[first] = (1000 * (volume_m3[first] - volume_m3[last]) - (drawn_l[last] - drawn_l[first])) / span_s
    slope = 1000 * tank_areas_m2(network)[number] / span_s
    entries = (np.r_[slope, -slope], (np.r_[first, first], np.r_[first, last]))
    return _TankBalance(residual_lps, sparse.csr_matrix(entries, shape=(len(time_s), len(time_s))))

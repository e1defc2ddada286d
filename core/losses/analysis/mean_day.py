"""A log of any length and spacing, as mean values in the equal slots of the model's day."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...errors import InputError
from ...monitoring.clock import between, period
from ...monitoring.meter import COARSE_S, Meter
from ...network.model import Network
from ...progress import Progress
from ...tables.units import DAY_S, HOUR_S
from ...text import tr

_MOST_MISSING_H = 4
_LONGEST_REPLAY_DAYS = 7


@dataclass(frozen=True)
class Clock:
    """Slot 0 starts with the model's run."""

    #: The period of the flows, without its end.
    start: pd.Timestamp
    end: pd.Timestamp
    origin: pd.Timestamp
    step_s: int
    #: Whole days that the log spans; at least 1.
    log_days: int
    #: The days that are run: 1, the log's mean day, unless the log is replayed as it came.
    days: int
    replayed: bool
    #: Between readings, at the meter that is read least often.
    spacing_s: float
    #: False where the log has clock times only.
    dated: bool

    @property
    def coarse(self) -> bool:
        return self.spacing_s > COARSE_S

    @property
    def edges_s(self) -> np.ndarray:
        return np.arange(0, self.days * DAY_S + 1, self.step_s)

    def seconds(self, stamps: pd.Index) -> np.ndarray:
        return np.asarray((stamps - self.origin).total_seconds())


def in_common(meters: list[Meter], file: str, progress: Progress) -> list[Meter]:
    """Only the period that every meter logged: flows of different seasons do not add up."""
    late, early = max(meters, key=lambda meter: meter.readings.index[0]), min(meters, key=lambda meter: meter.ends[-1])
    start, end = late.readings.index[0], early.ends[-1]
    if start >= end:
        raise InputError(tr("The columns of {file} share no period. Give all meters for the same days.", file=file))
    # Loggers are started and collected one after another, and the hours in between fill the mean day.
    coarse = max(meter.step_s for meter in meters) > COARSE_S
    slack = pd.Timedelta(hours=0 if coarse else _MOST_MISSING_H + 1)
    if all(meter.readings.index[0] >= start - slack and meter.ends[-1] <= end + slack for meter in meters):
        return meters
    text = tr(
        '{file}: only {start:%Y-%m-%d} to {end:%Y-%m-%d} is used, the period that all meters share. "{late}" starts '
        'last and "{early}" stops first.',
        file=file,
        start=start,
        end=end,
        late=late.name,
        early=early.name,
    )
    progress.notify("period-cut-to-shared", text)
    return between(meters, start - slack, end + slack, progress.quiet())


def set_clock(network: Network, meters: list[Meter], replay: bool, dated: bool) -> Clock:
    """`replay` asks for the log's own days, which is possible if they start when the model's run does."""
    options, (start, end) = network.options, period(meters)
    spacing_s = max(meter.step_s for meter in meters)
    clock_time = pd.Timedelta(seconds=options.start_clock_s)
    first = min(meter.readings.index[0] for meter in meters)
    origin = (first - clock_time).normalize() + clock_time
    log_days = max(int((end - start).total_seconds() // DAY_S), 1)
    replay &= (
        spacing_s <= COARSE_S and log_days <= _LONGEST_REPLAY_DAYS and (first - origin).total_seconds() <= spacing_s
    )
    step_s = math.gcd(options.pattern_step_s, options.pattern_start_s, HOUR_S)
    return Clock(start, end, origin, step_s, log_days, log_days if replay else 1, replay, spacing_s, dated)


def folded(clock: Clock, readings: pd.Series, until: pd.Index, name: str, progress: Progress) -> np.ndarray:
    """The mean in each slot of the run. Each reading holds to its `until`."""
    start_s, end_s = clock.seconds(readings.index), clock.seconds(until)
    cycle_s = clock.days * DAY_S
    cycles = np.zeros(1) if clock.replayed else np.arange(end_s[-1] // cycle_s + 1)
    edges_s = cycles[:, None] * cycle_s + clock.edges_s
    volume, logged_s = (
        integrals(start_s, end_s, values, edges_s).sum(axis=0)
        for values in (readings.to_numpy(), np.ones(len(readings)))
    )
    known = logged_s > 1e-3
    missing_h = (~known).sum() * clock.step_s / HOUR_S
    if missing_h > _MOST_MISSING_H * clock.days:
        raise InputError(
            tr(
                '"{name}" has no reading for {hours:g} hours of the day, so the day\'s volume is unknown. Give a log '
                "that covers all 24 hours, or one daily mean.",
                name=name,
                hours=round(missing_h / clock.days, 1),
            )
        )
    gaps_h = (end_s[-1] - start_s[0] - (end_s - start_s).sum()) / HOUR_S
    if gaps_h > 0.01:
        text = tr(
            '"{name}" has gaps of {hours:,.1f} hours in all. They are not taken as zero.', name=name, hours=gaps_h
        )
        progress.notify("log-gaps", text, about=name)
    if missing_h:
        text = tr(
            '"{name}" never covers {hours:g} hours of the day. They are interpolated.',
            name=name,
            hours=round(missing_h, 2),
        )
        progress.notify("hours-interpolated", text, about=name)
    slots = np.arange(len(known))
    return np.interp(slots, slots[known], volume[known] / logged_s[known], period=len(slots))


def integrals(start_s: np.ndarray, end_s: np.ndarray, values: np.ndarray, edges_s: np.ndarray) -> np.ndarray:
    """Between neighbouring edges, the integral of a function that holds each value from its start to its end."""
    after = np.cumsum(values * (end_s - start_s))
    knots = np.column_stack([np.r_[0.0, after[:-1]], after]).ravel()
    return np.diff(np.interp(edges_s, np.column_stack([start_s, end_s]).ravel(), knots), axis=-1)


def hourly(clock: Clock, slots: np.ndarray) -> np.ndarray:
    """Values by slot and district as means by hour of the run's mean day."""
    return slots.reshape(clock.days, 24, HOUR_S // clock.step_s, -1).mean(axis=(0, 2))

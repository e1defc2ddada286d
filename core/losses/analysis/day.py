"""A log of any length and spacing, as mean values in the equal slots of the model's day."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...errors import InputError
from ...network.model import Network
from ...progress import Progress
from ...tables.units import DAY_S, HOUR_S
from ...text import tr
from .meters import TANK, Meter

#: Readings further apart than this say too little of a day's shape.
COARSE_S = 3 * HOUR_S
_MOST_MISSING_H = 4
_LONGEST_REPLAY_DAYS = 7


@dataclass(frozen=True)
class Clock:
    """Slot 0 starts with the model's run."""

    first: pd.Timestamp
    last: pd.Timestamp
    origin: pd.Timestamp
    step_s: int
    #: Whole days that the log spans; at least 1.
    log_days: int
    #: The days that are run: 1, the log's mean day, unless the log is replayed as it came.
    days: int
    replayed: bool
    coarse: bool
    #: False where the log has clock times only.
    dated: bool

    @property
    def edges_s(self) -> np.ndarray:
        return np.arange(0, self.days * DAY_S + 1, self.step_s)

    def seconds(self, stamps: pd.Index) -> np.ndarray:
        return np.asarray((stamps - self.origin).total_seconds())


def in_common(meters: list[Meter], file: str, progress: Progress) -> list[Meter]:
    """Only the period that every meter logged: flows of different seasons do not add up."""
    spans = [(meter.readings.index, pd.Timedelta(seconds=_spacing_s(meter.readings))) for meter in meters]
    start = max(stamps[0] - step for stamps, step in spans)
    end = min(stamps[-1] + step for stamps, step in spans)
    slack = pd.Timedelta(hours=_MOST_MISSING_H)
    kept = [replace(meter, readings=meter.readings[start - slack : end + slack]) for meter in meters]
    if start > end or any(len(meter.readings) < (2 if meter.kind == TANK else 1) for meter in kept):
        raise InputError(tr("The columns of {file} share no period. Give all meters for the same days.", file=file))
    if dropped := sum(len(meter.readings) - len(cut.readings) for meter, cut in zip(meters, kept)):
        progress.warn(
            tr(
                "{file}: {count:,} readings lie outside the period that all meters share, and are not used.",
                file=file,
                count=dropped,
            )
        )
    return kept


def set_clock(network: Network, meters: list[Meter], replay: bool, dated: bool) -> Clock:
    """`replay` asks for the log's own days, which is possible if they start when the model's run does."""
    options = network.options
    first = min(meter.readings.index[0] for meter in meters)
    last = max(meter.readings.index[-1] for meter in meters)
    spacing_s = max(_spacing_s(meter.readings) for meter in meters)
    start = pd.Timedelta(seconds=options.start_clock_s)
    origin = (first - start).normalize() + start
    log_days = max(int(((last - first).total_seconds() + spacing_s) // DAY_S), 1)
    coarse = spacing_s > COARSE_S
    replay &= not coarse and log_days <= _LONGEST_REPLAY_DAYS and (first - origin).total_seconds() <= spacing_s
    step_s = math.gcd(options.pattern_step_s, options.pattern_start_s, HOUR_S)
    return Clock(first, last, origin, step_s, log_days, log_days if replay else 1, replay, coarse, dated)


def folded(
    clock: Clock, readings: pd.Series, name: str, progress: Progress, until: pd.Index | None = None
) -> np.ndarray:
    """A reading holds until the next, or for the usual spacing where a gap follows; or else to its `until`."""
    start_s = clock.seconds(readings.index)
    if until is None:
        usual_s = _spacing_s(readings)
        steps_s = np.diff(start_s, append=np.inf)
        end_s = start_s + np.where(steps_s <= max(1.5 * usual_s, HOUR_S), steps_s, usual_s)
    else:
        end_s = clock.seconds(until)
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
        progress.warn(
            tr('"{name}" has gaps of {hours:,.1f} hours in all. They are not taken as zero.', name=name, hours=gaps_h)
        )
    if missing_h:
        progress.warn(
            tr(
                '"{name}" never covers {hours:g} hours of the day. They are interpolated.',
                name=name,
                hours=round(missing_h, 2),
            )
        )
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


def _spacing_s(readings: pd.Series) -> float:
    """A lone reading stands for a whole day."""
    stamps = readings.index
    return float(np.median((stamps[1:] - stamps[:-1]).total_seconds())) if len(stamps) > 1 else DAY_S

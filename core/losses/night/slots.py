"""Records of any step, laid on one grid of days and five-minute slots."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...errors import InputError
from ...hydraulics.night import night_window
from ...tables.units import DAY_S, HOUR_S
from ...text import tr
from ..analysis.mean_day import integrals
from ..settings import NightSettings

SLOT_S = 300
SLOTS = DAY_S // SLOT_S
#: A reading stands for no longer than this.
LONGEST_HOLD_S = 2 * HOUR_S
_MOST_YEARS = 50


@dataclass(frozen=True, eq=False)
class DaySlots:
    """Each row is a day that starts with its night. A night takes the date of the morning on which it ends."""

    dates: pd.DatetimeIndex
    #: From each date's midnight; negative where the night starts the evening before.
    start_s: int
    night_slots: int

    @classmethod
    def covering(cls, times: pd.DatetimeIndex, settings: NightSettings) -> DaySlots:
        start_h, end_h = night_hours(settings)
        start, end = (pd.Timedelta(hours=hours) for hours in (start_h, end_h))
        first, last = (times.min() - end).floor("D") + pd.Timedelta(days=1), (times.max() - start).floor("D")
        if last < first or (last - first).days > 366 * _MOST_YEARS:
            raise InputError(
                tr(
                    "The log runs from {first} to {last}, which holds no night or is too long. Check its dates, "
                    "NIGHT_START and NIGHT_END.",
                    first=times.min(),
                    last=times.max(),
                )
            )
        return cls(pd.date_range(first, last), round(start_h * HOUR_S), round((end_h - start_h) * HOUR_S / SLOT_S))

    def lay(self, record: pd.Series, lone_hold_s: float = HOUR_S) -> np.ndarray:
        """Shape (days, slots), NaN in gaps. A reading stands for the logger's step that starts at its time."""
        record = record.dropna().sort_index()
        if record.empty:
            return np.full((len(self.dates), SLOTS), np.nan)
        starts = (record.index - self.dates[0]).total_seconds().to_numpy() - self.start_s
        starts = _on_slots(starts)
        ends = starts + _holds(starts, lone_hold_s)
        edges = np.arange(len(self.dates) * SLOTS + 1) * SLOT_S
        volume, seconds = (
            integrals(starts, ends, rate, edges) for rate in (record.to_numpy(dtype=float), np.ones(len(record)))
        )
        # Rounded, since differences of running sums leave dust where a reading was exactly zero.
        return np.round(volume / np.where(seconds >= SLOT_S / 2, seconds, np.nan), 7).reshape(-1, SLOTS)


def night_hours(settings: NightSettings) -> tuple[float, float]:
    start_h, end_h = night_window(settings.start_h, settings.end_h)
    if (end_h - start_h) * 60 < settings.minutes:
        raise InputError(tr("The night is shorter than MNF_MINUTES. Check NIGHT_START and NIGHT_END."))
    return start_h, end_h


def _on_slots(starts: np.ndarray) -> np.ndarray:
    """Moved by minutes at most. A reading that straddled slots would be blended with higher ones beside it."""
    phase_s = np.angle(np.exp(2j * np.pi * starts / SLOT_S).sum()) / (2 * np.pi) * SLOT_S
    moved = np.round((starts - phase_s) / SLOT_S) * SLOT_S
    return moved if (np.diff(moved) == 0).sum() <= 0.01 * len(moved) else starts


def _holds(starts: np.ndarray, lone_hold_s: float) -> np.ndarray:
    gaps = pd.Series(np.append(np.diff(starts), np.inf))
    near = gaps.where(gaps <= LONGEST_HOLD_S)
    step = near.rolling(5, center=True, min_periods=1).median().fillna(lone_hold_s)
    # A late stamp is not a gap; a missed reading is.
    return gaps.where(gaps <= 1.5 * step, step).to_numpy()


def known_mean(values: np.ndarray, least_share: float) -> np.ndarray:
    """The mean along the last axis; NaN where less than this share of it is known."""
    known = np.isfinite(values).sum(axis=-1)
    return np.nansum(values, axis=-1) / np.where(known >= max(least_share * values.shape[-1], 1), known, np.nan)

"""When it is night: the hours of the clock in which use is low enough for leakage to show."""

from __future__ import annotations

import numpy as np

from .settings import NIGHT_END_H, NIGHT_START_H


def night_window(start_h: float = NIGHT_START_H, end_h: float = NIGHT_END_H) -> tuple[float, float]:
    """Hours from midnight. A night that begins the evening before has a negative start."""
    return start_h - 24 * (start_h > end_h), end_h


def night_clock_hours(start_h: float = NIGHT_START_H, end_h: float = NIGHT_END_H) -> np.ndarray:
    """The hours of the clock, 0 to 23, that the night touches."""
    start_h, end_h = night_window(start_h, end_h)
    return np.arange(int(np.floor(start_h)), int(np.ceil(end_h))) % 24


def quietest_hour(use_by_clock_hour: np.ndarray) -> int:
    """The hour of the night with the least use; the earliest of equals."""
    hours = night_clock_hours()
    return int(hours[np.argmin(np.asarray(use_by_clock_hour)[hours])])

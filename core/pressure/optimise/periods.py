"""When in the day the settings change."""

from __future__ import annotations

import numpy as np

from ...tables.units import HOUR_S

_HEAD_LOSS_EXPONENT = 1.85


def best_starts_s(hourly_demand_lps: np.ndarray, periods: int) -> tuple[int, ...]:
    """Whole hours. A setting must cover its period's peak, so waste the least head loss below the peaks."""
    if periods == 1:
        return (0,)
    need = (hourly_demand_lps / max(hourly_demand_lps.max(), 1e-12)) ** _HEAD_LOSS_EXPONENT
    splits = [_split(np.roll(need, -first), periods) for first in range(24)]
    first = int(np.argmin([round(waste, 9) for waste, _ in splits]))
    return tuple(sorted((first + hour) % 24 * HOUR_S for hour in splits[first][1]))


def _split(need: np.ndarray, periods: int) -> tuple[float, list[int]]:
    """The best division of a day that starts a period at its first hour."""

    def waste(start: int, end: int) -> float:
        # The small last term makes periods equal where demand does not choose.
        return float(need[start:end].max() * (end - start)) + 1e-6 * (end - start) ** 2

    wastes = {(start, end): waste(start, end) for end in range(1, 25) for start in range(end)}
    best: dict[int, tuple[float, list[int]]] = {0: (0.0, [])}
    for _ in range(periods):
        best = {
            end: min(
                (sofar + wastes[start, end], [*starts, start]) for start, (sofar, starts) in best.items() if start < end
            )
            for end in range(min(best) + 1, 25)
        }
    return best[24]

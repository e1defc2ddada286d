"""Faults in readings that show only beside the model, and need no fit."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...hydraulics.readings import FLOW, LEVEL, PRESSURE, STILL_LPS, Instrument
from ...progress import Progress
from ...text import listing, tr

#: A spike lies this many times as far from its neighbours as nine readings in ten do, and at least this far.
_SPIKE_FACTOR, _SWITCHING_FACTOR = 6.0, 5.0
_LEAST_SPIKE = {PRESSURE: 0.15, FLOW: 0.2, LEVEL: 0.2}
#: Readings needed to say what is usual, those that each is compared with, and equal ones that are no coincidence.
_FEWEST_ROWS, _NEIGHBOURS, _FEWEST_STUCK = 12, 7, 8
#: No error of the model leaves a place dry to which it gives this pressure.
_SURELY_WET_M = 10.0


def drop_idle(
    residual: np.ndarray,
    measured: np.ndarray,
    simulated: np.ndarray,
    channels: Sequence[Instrument],
    source: str,
    progress: Progress,
) -> None:
    """Blank, in place, what says nothing: no flow in a closed link, and a reading that stays while the model moves."""
    stuck = np.zeros(residual.shape, bool)
    for column, channel in enumerate(channels):
        if channel.kind == LEVEL:
            continue
        logged, modelled = pd.Series(measured[:, column]).dropna(), simulated[:, column]
        if channel.kind == FLOW:
            still = np.abs(measured[:, column]) <= max(STILL_LPS, 0.02 * logged.abs().max())
            residual[still & (np.abs(modelled) < 1e-3), column] = np.nan
        rows = logged.index.to_numpy()
        first = np.flatnonzero(np.diff(logged.to_numpy(), prepend=np.nan) != 0)
        if not len(first):
            continue
        lengths, moving = np.diff(first, append=len(rows)), np.nan_to_num(modelled[rows])
        moved = np.maximum.reduceat(moving, first) - np.minimum.reduceat(moving, first)
        # A coarse logger holds its value honestly, until the pressure has moved by one of its steps.
        steps = np.diff(np.unique(logged))
        enough = max(_LEAST_SPIKE[channel.kind], 3 * steps.min() if len(steps) > 1 else 0)
        is_stuck = (lengths >= _FEWEST_STUCK) & (moved > enough)
        if channel.kind == PRESSURE:
            # What loggers write when they have no reading.
            is_stuck |= (logged.to_numpy()[first] <= 0) & (np.minimum.reduceat(moving, first) > _SURELY_WET_M)
        stuck[rows, column] = is_stuck.repeat(lengths)
    stuck &= ~np.isnan(residual)
    residual[stuck] = np.nan
    if names := _names(stuck, channels):
        text = tr(
            "{file}: {count:,} reading(s) of {names} stay at one value, or at no pressure, where the model does not, "
            "and are not used.",
            file=source,
            count=int(stuck.sum()),
            names=listing(names),
        )
        progress.notify("readings-stuck", text, elements=names)


def drop_spikes(
    residual: np.ndarray,
    measured: np.ndarray,
    regime: np.ndarray,
    channels: Sequence[Instrument],
    source: str,
    progress: Progress,
) -> None:
    """Blank, in place, readings that jump away from those around them and from the model alike."""
    if len(residual) < _FEWEST_ROWS:
        return
    away, jump = (
        (frame - frame.rolling(_NEIGHBOURS, 1, center=True).median()).abs()
        for frame in (pd.DataFrame(residual), pd.DataFrame(measured))
    )
    usual = away.quantile(0.9).fillna(0).to_numpy()
    limit = np.maximum(_SPIKE_FACTOR * usual, [_LEAST_SPIKE[channel.kind] for channel in channels])
    is_tank = np.array([channel.kind == LEVEL for channel in channels])
    # The model's own error jumps when a pump switches.
    switches = pd.Series(np.diff(regime, prepend=regime[0]) != 0).rolling(_NEIGHBOURS, 1, center=True).sum()
    limit = limit * np.where(switches > 1, _SWITCHING_FACTOR, 1.0)[:, None]
    spikes = (away.to_numpy() > limit) & ((jump.to_numpy() > limit / 2) | is_tank)
    # What many instruments feel at once has really happened, unless it is vast.
    shared = (away.to_numpy() > limit / 2).sum(axis=1, keepdims=True) > 2
    spikes &= ~shared | (away.to_numpy() > _SWITCHING_FACTOR * limit)
    residual[spikes] = np.nan
    if names := _names(spikes & ~is_tank, channels):
        text = tr(
            "{file}: {count:,} reading(s) of {names} jump far from those around them, and are not used.",
            file=source,
            count=int(spikes[:, ~is_tank].sum()),
            names=listing(names),
        )
        progress.notify("readings-jump", text, elements=names)


def _names(dropped: np.ndarray, channels: Sequence[Instrument]) -> list[str]:
    return [channel.name for channel, has in zip(channels, dropped.any(axis=0)) if has]

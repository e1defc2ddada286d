"""Readings that point the wrong way or are in the wrong unit."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..progress import Progress
from ..text import tr
from .readings import FLOW, LEVEL, PRESSURE, Instrument

_SUSPICIOUS_RATIO = 2.5
STILL_LPS = 0.05


def orient_meters(
    measured: np.ndarray, simulated: np.ndarray, channels: Sequence[Instrument], source: str, progress: Progress
) -> None:
    """Turn round, in place, meters that count the other way than their link was drawn. Warn of wrong units."""
    for column, channel in enumerate(channels):
        known = ~np.isnan(measured[:, column] + simulated[:, column])
        if channel.kind == LEVEL:
            continue
        if not known.any() or (channel.kind == PRESSURE and np.isnan(simulated[:, column]).all()):
            progress.warn(tr("No water reaches {name} in the model, so its readings are not used.", name=channel.name))
            continue
        logged, modelled = measured[known, column], simulated[known, column]
        size = np.sqrt(np.mean(modelled**2))
        if size < STILL_LPS:
            continue
        if channel.kind == FLOW and logged @ modelled < -0.8 * np.linalg.norm(logged) * np.linalg.norm(modelled):
            measured[:, column] *= -1
            progress.warn(
                tr(
                    "Meter {name} counts against the direction in which its link is drawn, so its sign was turned.",
                    name=channel.name,
                )
            )
        ratio = np.sqrt(np.mean(logged**2)) / size
        if not 1 / _SUSPICIOUS_RATIO < ratio < _SUSPICIOUS_RATIO:
            progress.warn(
                tr(
                    "{file}: {name} reads {ratio:.2g} times what the model gives. Check its unit (FLOW_UNIT for flows, "
                    "m for pressures) and the model.",
                    file=source,
                    name=channel.name,
                    ratio=ratio,
                )
            )

"""How the results of a loss analysis look."""

from __future__ import annotations

import pandas as pd

from ..core.losses.analysis.fields import ALLOCATED, LEAK_RATE
from ..core.losses.indicators import PER_KM
from ..core.network.schema import ZONE
from ..core.text import tr
from . import styles


def pipe_loss_style(pipes: pd.DataFrame) -> styles.Style:
    """Pipes whose loss is unknown are grey, though the model gives them none."""
    known = pipes.leak_m3d_km.where(pipes.basis == ALLOCATED)
    return styles.graduated(LEAK_RATE, known, no_value=tr("Not known"), only=f"\"basis\" = '{ALLOCATED}'")


def zone_loss_style(zones: pd.DataFrame) -> styles.Style:
    rates = styles.graduated(PER_KM, zones.real_m3d_km, no_value=tr("Not known"))
    return styles.combined(rates, styles.labels(ZONE))

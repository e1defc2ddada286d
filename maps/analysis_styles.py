"""How the results of a loss analysis look."""

from __future__ import annotations

import pandas as pd

from ..core.losses.analysis.fields import LEAK_RATE
from ..core.network.schema import ZONE
from ..core.planning.priorities import measure
from ..core.report import legends
from ..core.text import tr
from . import styles


def pipe_loss_style(pipes: pd.DataFrame) -> styles.Style:
    return styles.rules(legends.pipe_losses(pipes, styles.COLUMN), LEAK_RATE)


def zone_loss_style(zones: pd.DataFrame) -> styles.Style:
    """By the figure that ranks the zones."""
    rate = measure(zones)
    return styles.combined(styles.graduated(rate, zones[rate.name], no_value=tr("Not known")), styles.labels(ZONE))

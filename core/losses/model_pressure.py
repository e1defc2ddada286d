"""Each zone's average pressure through a simulated day."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..hydraulics.session import Session, State
from ..hydraulics.simulation import simulate
from ..network.model import Network
from ..progress import Progress
from ..tables.units import DAY_S, HOUR_S
from ..text import tr
from .zone_assets import zone_pressures


def hourly_pressures(network: Network, progress: Progress) -> pd.DataFrame:
    """A row for each hour of the clock from 0 to 23, and a column for each zone."""
    progress.info(tr("Simulating a day for the zones' pressures"))
    pressures = np.full((24, len(network.junctions)), np.nan)

    def keep(_: Session, state: State) -> None:
        # A state holds until the next one, which writes over the later hours.
        pressures[-(-state.time_s // HOUR_S) :] = state.pressure_m[: len(network.junctions)]

    simulate(network.with_options(duration_s=DAY_S), progress, keep)
    return zone_pressures(network, np.roll(pressures, round(network.options.start_clock_s / HOUR_S), axis=0))

"""The pressures of a simulated day, for the jobs that have no run of their own."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import pandas as pd

from ..hydraulics.diagnosis import diagnose
from ..hydraulics.session import Session, State
from ..hydraulics.simulation import simulate
from ..network.model import Network
from ..progress import Progress
from ..tables.units import DAY_S, HOUR_S
from ..text import tr
from .assets import zone_pressures


def mean_pressures_m(
    network: Network, progress: Progress, on_state: Callable[[Session, State], None] | None = None
) -> np.ndarray:
    """Each node's mean over the hours of a day in which it is supplied; NaN in the parts that cannot be solved."""
    progress.info(tr("Simulating a day for the zones' pressures"))
    day = network.with_options(duration_s=DAY_S)
    diagnosis = diagnose(day, progress)
    if not diagnosis.solvable:
        return np.full(len(network.nodes), np.nan)
    return simulate(day, progress, on_state, leave_out=diagnosis.bad_nodes).mean_pressure_m


def hourly_pressures(network: Network, progress: Progress) -> pd.DataFrame:
    """A row for each hour of the clock from 0 to 23, and a column for each zone."""
    pressures = np.full((24, len(network.junctions)), np.nan)

    def keep(_: Session, state: State) -> None:
        # A state holds until the next one, which writes over the later hours.
        pressures[-(-state.time_s // HOUR_S) :] = state.pressure_m[: len(network.junctions)]

    mean_pressures_m(network, progress, keep)
    return zone_pressures(network, np.roll(pressures, round(network.options.start_clock_s / HOUR_S), axis=0))

"""How loggers and meters answer extra outflow, at chosen moments of a run."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from ..errors import SolverError
from ..network.model import Network
from ..progress import Progress
from ..tables.units import HOUR_S
from ..text import tr
from .jacobian import Linearisation, Observations
from .night import quietest_hour
from .readings import FLOW, Instrument, Readings
from .replay import Replay
from .rota import Timetable
from .session import Session, State

#: Observations solved for at once, which bounds the memory taken.
_BLOCK = 32
_SAME_M = 0.005
_MUCH_MORE = 1.5


@dataclass(frozen=True, eq=False)
class Moment:
    """A session paused on a solved state."""

    session: Session
    state: State
    #: Runs the model to this moment again.
    rewind: Callable[[], object]

    @property
    def network(self) -> Network:
        return self.session.network

    @property
    def junction_pressure_m(self) -> np.ndarray:
        return self.state.pressure_m[: len(self.network.junctions)]

    @property
    def wet_pipes(self) -> np.ndarray:
        return ~np.isnan(self.state.head_m[self.network.link_ends[: len(self.network.pipes)]]).all(axis=1)

    def restore(self) -> None:
        """Solve again after a trial is undone. A control that it tripped, or a failed solve, needs a new run."""
        with suppress(SolverError):
            if np.allclose(self.session.solve().head_m, self.state.head_m, 0, _SAME_M, equal_nan=True):
                return
        self.rewind()


def moments(network: Network, times_s: Any, progress: Progress) -> Iterator[Moment]:
    """The model run from its start, paused at exactly these rising times. They may lie beyond its duration."""
    times_s = np.asarray(times_s, dtype=np.int64)
    stamps = pd.DatetimeIndex(pd.to_datetime(times_s, unit="s"))
    with Replay(network, Readings("", (), stamps, times_s, np.empty((len(times_s), 0))), progress) as replay:
        for row, _ in replay.states():
            yield Moment(replay.session, _polished(replay.session), partial(_rerun, replay, row))


def _rerun(replay: Replay, row: int) -> None:
    next(replay.states(np.array([row])))
    _polished(replay.session)


def _polished(session: Session) -> State:
    """Each solve is at least one more Newton step, which the small flows of a large network still need."""
    session.solve()
    return session.solve()


@contextmanager
def moment_at(network: Network, time_s: int, progress: Progress) -> Iterator[Moment]:
    run: Any = moments(network, [time_s], progress)
    try:
        yield next(run)
    finally:
        run.close()


def observations(network: Network, instruments: Sequence[Instrument]) -> Observations:
    """One row for each instrument, in their order."""
    flows = np.array([each.kind == FLOW for each in instruments], dtype=bool)
    positions = np.array([each.position for each in instruments], dtype=int)
    heads_first = Observations.of(network, positions[~flows], positions[flows])
    return heads_first[np.argsort(np.argsort(flows, kind="stable"))]


def outflow_sensitivity(
    linear: Linearisation, observed: Observations, progress: Progress, junctions: np.ndarray | slice = slice(None)
) -> np.ndarray:
    """Observations by junctions: the change that 1 L/s more leaving each junction, or each of these, causes."""
    blocks = []
    for start in range(0, len(observed), _BLOCK):
        progress.check()
        blocks.append(linear.derivatives(observed[start : start + _BLOCK]).by_outflow[:, junctions])
    return blocks[0] if len(blocks) == 1 else np.vstack(blocks)


def hourly_use_lps(network: Network) -> np.ndarray:
    """What all customers ask for at each whole hour of the run's first day."""
    options, demands = network.options, network.demands
    period = (np.arange(24) * HOUR_S + options.pattern_start_s) // options.pattern_step_s
    use_lps = np.zeros(len(period))
    for name, base_lps in demands.demand_lps.clip(lower=0).groupby(demands.pattern).sum().items():
        multipliers = network.multipliers.get(name, np.ones(1))
        use_lps += base_lps * multipliers[period % len(multipliers)]
    return use_lps * options.demand_multiplier


def chosen_time_s(network: Network, hour: float | None, night: bool, progress: Progress) -> int:
    """`hour`, or else the hour of most use, or the `night`'s quietest. Under a rota, one when most mains have water."""
    if hour is not None:
        return round(hour * HOUR_S)
    use_lps, table = hourly_use_lps(network), Timetable(network)
    wet_m = np.bincount(table.of_pipe, network.pipes.length_m, len(table.days)) @ table.days
    hours = np.flatnonzero(wet_m[::60] == wet_m[::60].max())
    if not wet_m[::60].any():
        return int(wet_m.argmax()) * 60
    first_h = round(network.options.start_clock_s / HOUR_S)
    if not night:
        found = int(hours[use_lps[hours].argmax()])
    elif (found := (quietest_hour(np.roll(use_lps, first_h)) - first_h) % 24) not in hours:
        found = int(hours[use_lps[hours].argmin()])
    if night and use_lps[found] > _MUCH_MORE * use_lps[hours].min():
        text = tr(
            "The model uses much less at hour {least} of its run than by night. Check its start time, or set "
            "NIGHT_HOUR.",
            least=int(hours[use_lps[hours].argmin()]),
        )
        progress.notify("night-not-quietest", text)
    if not np.ptp(use_lps):
        if night:
            progress.info(tr("The model's use, {use:,.2f} L/s at every hour, is taken as night use.", use=use_lps[0]))
    elif night:
        progress.info(
            tr("Night is hour {hour} of the run, with {use:,.2f} L/s of use.", hour=found, use=use_lps[found])
        )
    else:
        progress.info(tr("Use is greatest at hour {hour} of the run: {use:,.2f} L/s.", hour=found, use=use_lps[found]))
    return found * HOUR_S

"""The model run at the times of the readings, with the tank levels and pump states that were logged."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..errors import SolverError
from ..network.graph import controlled_links
from ..network.model import Network
from ..progress import Progress
from ..text import tr
from .readings import FLOW, LEVEL, Readings
from .session import Session, State
from .toolkit import LinkValue

#: Logged changes of a few millimetres need a tighter solve than most models ask for.
ACCURACY = 1e-5
_HYDRAULIC_STEP = 1
#: A pump runs when it passes more than this share of its usual flow.
_RUNNING_SHARE = 0.1
_STOPPED_LPS = 0.05
#: A level this near a tank's limit is at it; one this far beyond is not a level at all.
_AT_LIMIT_M, _BEYOND_LIMIT_M = 0.015, 0.5
_LONGEST_BRIDGED_GAP_S = 3 * 3600


class Replay:
    """Use as a context manager. Change `session` (leakage, roughness, demands) between runs as you like.

    Where the logs settle every tank and switched link, each time is solved by itself. Otherwise the model runs from
    its own start, and the logs correct it as they come.
    """

    def __init__(self, network: Network, readings: Readings, progress: Progress) -> None:
        self.readings = readings
        self._progress = progress
        self._flows, self._positions = readings.kinds == FLOW, readings.positions
        #: Logged tanks (as nodes) with their level at each time, NaN in long gaps; logged pumps (as links) likewise.
        self.tanks, self.level_m = _logged_levels(network, readings, progress)
        self.pumps, self.running = _logged_pumps(network, readings)
        network = _without_controls(network, self.pumps)
        #: Whether no time depends on those before it.
        self.independent = bool(
            len(self.tanks) == len(network.tanks)
            and not np.isnan(self.level_m).any()
            and not controlled_links(network.with_(pumps=network.pumps.assign(pattern=""))).any()
        )
        self._first_level_m = network.tanks.level_m.to_numpy()[self.tanks - len(network.nodes) + len(network.tanks)]
        self._speed = network.pumps.speed.to_numpy()[self.pumps - len(network.pipes)]
        self.session = Session(network, progress)
        self.session.set_accuracy(min(network.options.accuracy, ACCURACY))

    def __enter__(self) -> Replay:
        return self

    def __exit__(self, *_: object) -> None:
        self.session.close()

    def states(self, rows: np.ndarray | None = None) -> Iterator[tuple[int, State]]:
        """Each row of the readings, or these rising `rows`, with its state. The session is paused at that moment."""
        time_s, session = self.readings.time_s, self.session
        wanted = np.zeros(len(time_s), bool)
        wanted[slice(None) if rows is None else rows] = True
        if not wanted.any():
            return
        session.set_levels(self.tanks, self._first_level_m)
        session.restart(int(time_s[-1]) + 1)
        for row in np.flatnonzero(wanted) if self.independent else range(np.flatnonzero(wanted)[-1] + 1):
            if self.independent:
                session.jump_to(int(time_s[row]))
            else:
                self._run_until(int(time_s[row]), row)
            self._impose(row)
            state = self._solve()
            if wanted[row]:
                yield int(row), state

    def observe(self, state: State) -> np.ndarray:
        """What each instrument would read, while the session is paused on `state`. NaN at a dry node."""
        values = np.empty(len(self._flows))
        values[~self._flows] = state.pressure_m[self._positions[~self._flows]]
        values[self._flows] = self.session.links(LinkValue.FLOW, self._positions[self._flows])
        return values

    def simulated(self, rows: np.ndarray | None = None) -> np.ndarray:
        """The model's counterpart of `readings.values`, or of some rows of it."""
        return np.array([self.observe(state) for _, state in self.states(rows)]).reshape(-1, len(self._flows))

    def _solve(self) -> State:
        try:
            return self.session.solve()
        except SolverError:
            # Some models never reach the tighter accuracy; their own then has to do.
            self.session.set_accuracy(self.session.network.options.accuracy)
            return self.session.solve()

    def _run_until(self, time_s: int, row: int) -> None:
        session = self.session
        step_s = session.network.options.hydraulic_step_s
        solved = row > 0
        if not solved:
            self._impose(0)
        while session.time_s < time_s:
            if not solved:
                self._solve()
            session.project.set_time(_HYDRAULIC_STEP, min(step_s, time_s - session.time_s))  # type: ignore[arg-type]
            if not session.advance():
                raise SolverError(tr("EPANET halted before the last reading, so there is no result."))
            solved = False
        session.project.set_time(_HYDRAULIC_STEP, step_s)  # type: ignore[arg-type]

    def _impose(self, row: int) -> None:
        known = ~np.isnan(self.level_m[row])
        self.session.set_levels(self.tanks[known], self.level_m[row, known])
        if len(self.pumps):
            self.session.set_links(LinkValue.SETTING, self.pumps, self.running[row] * self._speed)


def _logged_levels(network: Network, readings: Readings, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    tanks, levels = [], []
    for instrument, logged_m in zip(readings.instruments, readings.values.T):
        if instrument.kind != LEVEL:
            continue
        tank = network.tanks.iloc[instrument.position - len(network.nodes) + len(network.tanks)]
        low, high = tank.min_level_m, tank.max_level_m
        impossible = (logged_m < low - _BEYOND_LIMIT_M) | (logged_m > high + _BEYOND_LIMIT_M)
        if impossible.any():
            progress.warn(
                tr(
                    "{file}: {count:,} levels of tank {name} lie outside its range of {low:g} to {high:g} m and are "
                    "not used. Give levels above the tank's floor.",
                    file=readings.source,
                    count=int(impossible.sum()),
                    name=instrument.name,
                    low=low,
                    high=high,
                )
            )
        level_m = _bridged(readings.time_s, np.where(impossible, np.nan, logged_m))
        if not np.isnan(level_m).all():
            # Just inside the limits, which EPANET refuses after rounding, yet near enough to count as full or empty.
            level_m = np.where(level_m > high - _AT_LIMIT_M, high - 1e-5, level_m)
            levels.append(np.where(level_m < low + _AT_LIMIT_M, low + 1e-5, level_m))
            tanks.append(instrument.position)
    return np.array(tanks, dtype=int), np.array(levels).reshape(len(tanks), len(readings.time_s)).T


def _bridged(time_s: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Short gaps filled by straight lines."""
    known = ~np.isnan(values)
    if known.all() or not known.any():
        return values
    near_s = np.abs(time_s - time_s[known][_nearest(time_s[known], time_s)])
    return np.where(near_s <= _LONGEST_BRIDGED_GAP_S / 2, np.interp(time_s, time_s[known], values[known]), np.nan)


def _nearest(known_s: np.ndarray, time_s: np.ndarray) -> np.ndarray:
    return np.searchsorted((known_s[1:] + known_s[:-1]) / 2, time_s)


def _logged_pumps(network: Network, readings: Readings) -> tuple[np.ndarray, np.ndarray]:
    """Pumps of one speed whose flow is logged with no long gap, and whether each runs at each time."""
    pumps, running = [], []
    for instrument, flow_lps in zip(readings.instruments, np.abs(readings.values.T)):
        number = instrument.position - len(network.pipes)
        if instrument.kind != FLOW or not 0 <= number < len(network.pumps) or _varies_speed(network, number):
            continue
        if not np.isnan(_bridged(readings.time_s, flow_lps)).any():
            known = ~np.isnan(flow_lps)
            nearest_lps = flow_lps[known][_nearest(readings.time_s[known], readings.time_s)]
            running.append(nearest_lps > max(_RUNNING_SHARE * _usual_lps(network, number, nearest_lps), _STOPPED_LPS))
            pumps.append(instrument.position)
    return np.array(pumps, dtype=int), np.array(running, dtype=bool).reshape(len(pumps), len(readings.time_s)).T


def _usual_lps(network: Network, number: int, logged_lps: np.ndarray) -> float:
    """From the curve where there is one: the log of a pump that never ran holds only noise."""
    flows_lps = network.curve(network.pumps.curve.iloc[number])[0]
    return float(flows_lps.mean() if len(flows_lps) else np.quantile(logged_lps, 0.95))


def _varies_speed(network: Network, number: int) -> bool:
    pump, controls, rules = network.pumps.iloc[number], network.controls, network.rules
    speeds = np.r_[
        network.multipliers.get(pump.pattern, []),
        controls.setting[controls.link_id == pump["id"]].dropna(),
        rules.value[(rules.element_id == pump["id"]) & (rules.attribute == "SETTING")].dropna(),
    ]
    return bool(pump.speed == 0 or not np.isin(speeds, (0, pump.speed)).all())


def _without_controls(network: Network, pumps: np.ndarray) -> Network:
    """EPANET applies controls and patterns at every solve, which would undo a logged state."""
    if not len(pumps):
        return network
    ids = network.link_ids[pumps]
    table = network.pumps.copy()
    table.loc[table["id"].isin(ids), ["pattern", "status"]] = ["", "open"]
    return network.with_(pumps=table, controls=network.controls[~network.controls.link_id.isin(ids)])

"""The model run at the times of the readings, with the heads, tank levels and pump states that were logged."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..errors import InputError, SolverError
from ..network.graph import controlled_links
from ..network.model import Network
from ..network.schema import LINK_TABLES
from ..progress import Progress
from ..text import tr
from .boundaries import Boundaries, bridged, nearest
from .readings import FLOW, LEVEL, Readings, cycle_s
from .rota import Timetable
from .session import Session, State
from .toolkit import LinkValue

#: Logged changes of a few millimetres need a tighter solve than most models ask for; rounding allows no more.
ACCURACY = 1e-4
#: A pump runs when it passes more than this share of its usual flow.
_RUNNING_SHARE = 0.1
#: Below this flow, or this speed in a pipe or valve, a meter shows only its own noise.
_STOPPED_LPS, _LEAST_SPEED_MPS = 0.05, 0.02
#: A level this near a tank's limit is at it; the model cannot stand in for one this far below.
_AT_LIMIT_M, _BEYOND_LIMIT_M = 0.015, 0.5


class Replay:
    """Use as a context manager. Change `session` (leakage, roughness, demands) between runs as you like.

    Where the logs settle every tank and switched link, each time is solved by itself. Otherwise the model runs from
    its own start, and the logs correct it as they come.
    """

    def __init__(self, network: Network, readings: Readings, progress: Progress, heads: Readings | None = None) -> None:
        """`heads`, at the same times, drive the sources and valve outlets in place of the readings."""
        self.readings, self.heads = readings, heads or readings
        self._progress = progress
        self._flows, self._positions = readings.kinds == FLOW, readings.positions
        #: Logged tanks (as nodes) with their level at each time, NaN in long gaps.
        self.tanks, self.level_m = _logged_levels(network, readings, progress)
        #: Pumps and switched links whose flow is logged, and whether each is on at each time.
        self.switches, self.is_on = _logged_switches(network, readings)
        #: By time: which of the rota's different days have water. With none, there is nothing to compare.
        self.supplied = _supplied(network, readings, progress)
        network = _without_controls(network, self.switches)
        network_now = network.with_(pumps=network.pumps.assign(pattern=""))
        settled = len(self.tanks) == len(network.tanks) and not np.isnan(self.level_m).any()
        snapshots = settled and bool(readings.instruments)
        self.boundaries = Boundaries.of(network_now, self.heads, snapshots, progress)
        network = self.boundaries.released(network)
        #: Whether no time depends on those before it.
        self.independent = bool(settled and not controlled_links(self.boundaries.released(network_now)).any())
        self._at_source = (readings.kinds == LEVEL) & (self._positions < len(network.nodes) - len(network.tanks))
        self._first_level_m = network.tanks.level_m.to_numpy()[self.tanks - len(network.nodes) + len(network.tanks)]
        self._is_pump = (network.links.table == "pumps").to_numpy()[self.switches]
        self._speed = network.pumps.speed.to_numpy()[self.switches[self._is_pump] - len(network.pipes)]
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

    def first_alike(self) -> np.ndarray:
        """By row: the first row at which the model is in the same state."""
        network, time_s = self.session.network, self.readings.time_s
        if not self.independent or len(network.rota):
            return np.arange(len(time_s))
        given = (time_s % cycle_s(network), self.level_m, self.is_on, self.boundaries.head_m, self.boundaries.setting)
        _, first, which = np.unique(np.column_stack(given).round(6), axis=0, return_index=True, return_inverse=True)
        return first[which.ravel()]

    def observe(self, state: State) -> np.ndarray:
        """What each instrument would read, while the session is paused on `state`. NaN at a dry node."""
        values = np.empty(len(self._flows))
        values[~self._flows] = state.pressure_m[self._positions[~self._flows]]
        values[self._at_source] = state.head_m[self._positions[self._at_source]]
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
        solved = row > 0
        if not solved:
            self._impose(0)
        while session.time_s < time_s:
            if not solved:
                self._solve()
            if not session.advance(time_s - session.time_s):
                raise SolverError(tr("EPANET halted before the last reading, so there is no result."))
            solved = False

    def _impose(self, row: int) -> None:
        known = ~np.isnan(self.level_m[row])
        self.session.set_levels(self.tanks[known], self.level_m[row, known])
        self.session.set_levels(self.boundaries.sources, self.boundaries.head_m[row])
        self.session.set_links(LinkValue.SETTING, self.boundaries.valves, self.boundaries.setting[row])
        pumps, is_on = self._is_pump, self.is_on[row]
        self.session.set_links(LinkValue.SETTING, self.switches[pumps], is_on[pumps] * self._speed)
        self.session.set_links(LinkValue.STATUS, self.switches[~pumps], is_on[~pumps])


def tank_areas_m2(network: Network) -> np.ndarray:
    """The mean over its depth, for a tank with a volume curve."""
    area_m2 = np.pi / 4 * network.tanks.diameter_m.to_numpy() ** 2
    for at in np.flatnonzero(network.tanks.volume_curve != ""):
        levels_m, volumes_m3 = network.curve(network.tanks.volume_curve[at])
        if np.ptp(levels_m) and np.ptp(volumes_m3):
            area_m2[at] = np.ptp(volumes_m3) / np.ptp(levels_m)
    return area_m2


def _supplied(network: Network, readings: Readings, progress: Progress) -> np.ndarray:
    table = Timetable(network)
    supplied = np.array([table.supplied(time_s) for time_s in readings.time_s])[:, np.unique(table.of_junction)]
    if not (table.intermittent and readings.instruments):
        return supplied
    if not supplied.any():
        raise InputError(
            tr(
                "By the model's rota no zone has water at any time in {file}. Correct the rota, or the log's clock.",
                file=readings.source,
            )
        )
    text = tr(
        "The model has a supply rota, so only readings in its hours of supply are used, and flows are means over "
        "those. It takes the pipes to be full from the first minute: delete readings taken while they were filling."
    )
    progress.notify("readings-under-rota", text, "doubt")
    return supplied


def _logged_levels(network: Network, readings: Readings, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    tanks, levels = [], []
    for instrument, logged_m in zip(readings.instruments, readings.values.T):
        if instrument.kind != LEVEL or instrument.position < len(network.nodes) - len(network.tanks):
            continue
        tank = network.tanks.iloc[instrument.position - len(network.nodes) + len(network.tanks)]
        low, high = tank.min_level_m, tank.max_level_m
        if (too_low := logged_m < low - _BEYOND_LIMIT_M).any():
            text = tr(
                "{file}: {count:,} levels of tank {name} lie below its lowest level in the model, {low:g} m, and are "
                "not used. Give levels above the tank's floor.",
                file=readings.source,
                count=int(too_low.sum()),
                name=instrument.name,
                low=low,
            )
            progress.notify("level-below-tank", text, about=instrument.name)
        level_m = bridged(readings.time_s, np.where(too_low, np.nan, logged_m))
        if not np.isnan(level_m).all():
            # Just inside the limits, which EPANET refuses after rounding, yet near enough to count as full or empty.
            level_m = np.where(level_m > high - _AT_LIMIT_M, high - 1e-5, level_m)
            levels.append(np.where(level_m < low + _AT_LIMIT_M, low + 1e-5, level_m))
            tanks.append(instrument.position)
    return np.array(tanks, dtype=int), np.array(levels).reshape(len(tanks), len(readings.time_s)).T


def _logged_switches(network: Network, readings: Readings) -> tuple[np.ndarray, np.ndarray]:
    """Links that are either on or off and whose flow is logged with no long gap, and their state at each time."""
    links, is_on = [], []
    for instrument, flow_lps in zip(readings.instruments, np.abs(readings.values.T)):
        if instrument.kind != FLOW or not _is_switch(network, instrument.position):
            continue
        if not np.isnan(bridged(readings.time_s, flow_lps)).any():
            known = ~np.isnan(flow_lps)
            nearest_lps = flow_lps[known][nearest(readings.time_s[known], readings.time_s)]
            is_on.append(nearest_lps > max(_least_on_lps(network, instrument.position, nearest_lps), _STOPPED_LPS))
            links.append(instrument.position)
    return np.array(links, dtype=int), np.array(is_on, dtype=bool).reshape(len(links), len(readings.time_s)).T


def _least_on_lps(network: Network, link: int, logged_lps: np.ndarray) -> float:
    """From the model where it can be: the log of a link that never opened holds only noise."""
    table = network.table(network.links.table.iloc[link])
    element = table[table["id"] == network.link_ids[link]].iloc[0]
    if network.links.table.iloc[link] != "pumps":
        return float(_LEAST_SPEED_MPS * np.pi / 4 * element.diameter_mm**2 / 1000)
    flows_lps = network.curve(element.curve)[0]
    return _RUNNING_SHARE * float(flows_lps.mean() if len(flows_lps) else np.quantile(logged_lps, 0.95))


def _is_switch(network: Network, link: int) -> bool:
    """A pump of one speed, or a pipe or valve that controls only open and close."""
    name, controls, rules = network.link_ids[link], network.controls, network.rules
    settings = np.r_[
        controls.setting[controls.link_id == name].dropna(),
        rules.value[(rules.element_id == name) & (rules.attribute == "SETTING")].dropna(),
    ]
    if network.links.table.iloc[link] != "pumps":
        plain = network.links.status.iloc[link] in ("open", "closed")
        return bool(plain and controlled_links(network)[link] and not len(settings))
    pump = network.pumps.iloc[link - len(network.pipes)]
    speeds = np.r_[settings, network.multipliers.get(pump.pattern, [])]
    return bool(pump.speed > 0 and np.isin(speeds, (0, pump.speed)).all())


def _without_controls(network: Network, links: np.ndarray) -> Network:
    """EPANET applies controls and patterns at every solve, which would undo a logged state."""
    if not len(links):
        return network
    ids = network.link_ids[links]
    tables = {name: network.table(name).copy() for name in LINK_TABLES}
    for table in tables.values():
        table.loc[table["id"].isin(ids), "status"] = "open"
    tables["pumps"].loc[network.pumps["id"].isin(ids), "pattern"] = ""
    return network.with_(controls=network.controls[~network.controls.link_id.isin(ids)], **tables)

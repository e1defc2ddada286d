"""Synthetic logger days from EPANET 2.3, on a network that differs from the model in ways the locator is not told."""

from __future__ import annotations

import tempfile
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import epanet.toolkit as en
import numpy as np
import pandas as pd

from ...core.tables.series import TimeSeries
from ...core.tables.settings import TableOptions
from ...core.tables.units import DAY_S, HOUR_S

INP = Path(__file__).resolve().parents[3] / "shared" / "data" / "inp"
STEP_S, HEIGHT_SD_M = 900, 0.05
_MONDAY = pd.Timestamp("2025-01-06")


@dataclass(frozen=True)
class Town:
    path: Path
    #: Node ids, whose pressures or levels are logged, and link ids, whose flows are.
    nodes: tuple[str, ...]
    links: tuple[str, ...]
    #: The range of a leak's flow.
    leak_lps: tuple[float, float]


def _ids(prefix: str, numbers: str) -> tuple[str, ...]:
    return tuple(prefix + number for number in numbers.split())


#: The instruments of the BattLeDIM contest.
L_TOWN = Town(
    INP / "L-TOWN.inp",
    (
        *_ids("n", "1 4 31 54 105 114 163 188 215 229 288 296 332 342 410 415 429 458 469 495 506 516 519 549"),
        *_ids("n", "613 636 644 679 722 726 740 752 769"),
        "T1",
    ),
    ("PUMP_1", "p227", "p235"),
    (4 / 3.6, 25 / 3.6),
)
#: Every tank, pump and the switched valve, and every 16th junction with demand.
C_TOWN = Town(
    INP / "CTOWN.inp",
    (
        *_ids("J", "511 214 324 129 330 133 347 71 251 360 167 375 489 493 297 203 8 35 184 61 147"),
        *_ids("T", "1 2 3 4 5 6 7"),
    ),
    (*_ids("PU", "1 2 3 4 5 6 7 8 9 10 11"), "V2"),
    (1.5, 8.0),
)


@dataclass(frozen=True)
class TrueLeak:
    pipe_id: str
    #: From the pipe's start, 0 to 1.
    fraction: float
    flow_lps: float


@dataclass(frozen=True)
class TrueNoise:
    """Standard deviations, as shares but for the logger's: of each demand, and of all demands together."""

    node_by_day: float
    node_by_hour: float
    all_by_day: float
    all_by_hour: float
    logger_m: float
    meter: float


@dataclass(frozen=True)
class Case:
    """Flows are in L/s."""

    reference: TimeSeries | None
    readings: TimeSeries
    leaks: tuple[TrueLeak, ...]
    noise: TrueNoise | None = None


def generate(town: Town, seed: int, leaks: int = 1) -> Case:
    """A leak-free day, and the same weekday a week later with `leaks` leaks anywhere along the mains.

    Roughness and demands are off by up to 10 %. Each case draws its own amounts of demand and logger noise. The
    network, demands and leaks depend on the seed alone, so logger sets can be compared on the same cases.
    """
    random, gauges = np.random.default_rng([seed, 0]), np.random.default_rng([seed, 1])
    project = en.createproject()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            en.open(project, str(town.path), str(Path(folder) / "report"), "")
            truth = _Truth(project, town, random)
            reference, _ = truth.day([])
            places = truth.burst(leaks)
            readings, flows_lps = truth.day([node for node, _, _ in places])
        finally:
            en.deleteproject(project)
    noise = gauges.uniform(0.005, 0.02), gauges.uniform(0.003, 0.01)
    height_m = gauges.normal(0, HEIGHT_SD_M, len(town.nodes)) * truth.is_junction
    return Case(
        _logged(town, reference, _MONDAY, height_m, noise, gauges),
        _logged(town, readings, _MONDAY + pd.Timedelta(days=7), height_m, noise, gauges),
        tuple(TrueLeak(pipe, fraction, flow) for (_, pipe, fraction), flow in zip(places, flows_lps)),
        TrueNoise(*truth.spread, *noise),
    )


def _logged(
    town: Town, values: np.ndarray, day: pd.Timestamp, height_m: np.ndarray, noise: tuple[float, float], random: Any
) -> TimeSeries:
    metres, flows = np.split(values, [len(town.nodes)], axis=1)
    metres = metres + height_m + random.normal(0, noise[0], metres.shape)
    flows = flows * random.normal(1, noise[1], flows.shape)
    names = [*town.nodes, *(f"link:{link}" for link in town.links)]
    stamps = pd.DatetimeIndex(day + pd.to_timedelta(np.arange(len(values)) * STEP_S, unit="s"), name="time")
    frame = pd.DataFrame(np.hstack([metres, flows]).round(2), stamps, names)
    return TimeSeries(Path(f"synthetic-{day:%Y-%m-%d}.csv"), frame, {}, TableOptions(flow_values="rates"))


class _Truth:
    def __init__(self, project: Any, town: Town, random: np.random.Generator) -> None:
        self._project, self._town, self._random = project, town, random
        en.setflowunits(project, en.LPS)
        en.setoption(project, en.PRESS_UNITS, en.METERS)
        for option, value in ((en.ACCURACY, 1e-5), (en.TRIALS, 200), (en.UNBALANCED, 10), (en.EMITEXPON, 0.5)):
            en.setoption(project, option, value)
        en.setstatusreport(project, 0)
        en.settimeparam(project, en.DURATION, DAY_S)
        en.settimeparam(project, en.REPORTSTEP, STEP_S)
        links, nodes = (range(1, en.getcount(project, kind) + 1) for kind in (en.LINKCOUNT, en.NODECOUNT))
        self._pipes = [link for link in links if en.getlinktype(project, link) <= en.PIPE]
        for pipe in self._pipes:
            roughness = en.getlinkvalue(project, pipe, en.ROUGHNESS)
            en.setlinkvalue(project, pipe, en.ROUGHNESS, roughness * random.uniform(0.9, 1.1))
        junctions = [node for node in nodes if en.getnodetype(project, node) == en.JUNCTION]
        self._tanks = [en.getnodeid(project, node) for node in nodes if en.getnodetype(project, node) == en.TANK]
        self.is_junction = np.array([en.getnodeindex(project, name) <= len(junctions) for name in town.nodes])
        demands = [
            (node, slot, base)
            for node in junctions
            for slot in range(1, en.getnumdemands(project, node) + 1)
            if (base := en.getbasedemand(project, node, slot))
        ]
        self._slots = [(node, slot) for node, slot, _ in demands]
        self._base_lps = np.array([base for _, _, base in demands]) * random.uniform(0.9, 1.1, len(demands))
        #: Standard deviations: of each demand by day and by hour, and of all demands by day and by hour.
        self.spread = random.uniform((0.02, 0.05, 0.005, 0.005), (0.1, 0.25, 0.03, 0.03))

    def burst(self, count: int) -> list[tuple[str, str, float]]:
        """Cut pipes, chosen by length, at a new junction with an emitter. Returns its id, the pipe and the place."""
        project, places = self._project, []
        pipes = [pipe for pipe in self._pipes if self._may_leak(pipe)]
        lengths = np.array([en.getlinkvalue(project, pipe, en.LENGTH) for pipe in pipes])
        for rank, pipe in enumerate(
            self._random.choice(pipes, count, replace=False, p=lengths / lengths.sum()).tolist()
        ):
            name, fraction = f"leak{rank}", self._random.uniform(0.02, 0.98)
            ends = [en.getnodeid(project, node) for node in en.getlinknodes(project, pipe)]
            shares = np.array([1 - fraction, fraction])
            length, diameter, roughness = (
                en.getlinkvalue(project, pipe, k) for k in (en.LENGTH, en.DIAMETER, en.ROUGHNESS)
            )
            node = en.addnode(project, name, en.JUNCTION)
            start, end = (en.getnodeindex(project, each) for each in ends)
            elevation_m = shares @ [en.getnodevalue(project, each, en.ELEVATION) for each in (start, end)]
            en.setnodevalue(project, node, en.ELEVATION, elevation_m)
            flow_lps = self._random.uniform(*self._town.leak_lps)
            en.setnodevalue(project, node, en.EMITTER, flow_lps / np.sqrt(shares @ [self._pressure_m[e] for e in ends]))
            en.setlinknodes(project, pipe, start, node)
            en.setlinkvalue(project, pipe, en.LENGTH, length * fraction)
            rest = en.addlink(project, name, en.PIPE, name, ends[1])
            en.setpipedata(project, rest, length * (1 - fraction), diameter, roughness, 0)
            places.append((name, en.getlinkid(project, pipe), fraction))
        return places

    def day(self, leaks: Sequence[str]) -> tuple[np.ndarray, np.ndarray]:
        """True values by time and instrument, and the mean flow at each of these nodes' emitters."""
        project, random = self._project, self._random
        for tank in (en.getnodeindex(project, name) for name in self._tanks):
            low, high = (en.getnodevalue(project, tank, limit) for limit in (en.MINLEVEL, en.MAXLEVEL))
            en.setnodevalue(project, tank, en.TANKLEVEL, low + (high - low) * random.uniform(0.6, 0.9))
        nodes, leaking = ([en.getnodeindex(project, name) for name in names] for names in (self._town.nodes, leaks))
        links = [en.getlinkindex(project, name) for name in self._town.links]
        size, (by_day, by_hour, all_by_day, all_by_hour) = len(self._slots), self.spread
        today_lps = self._base_lps * random.normal(1, by_day, size) * random.normal(1, all_by_day)
        rows, flows_lps, time_s = [], [], 0
        en.openH(project)
        en.initH(project, 0)
        while time_s < DAY_S:
            if time_s % HOUR_S == 0:
                now_lps = today_lps * random.normal(1, by_hour, size).clip(0) * random.normal(1, all_by_hour)
                for (node, slot), flow_lps in zip(self._slots, now_lps.tolist()):
                    en.setbasedemand(project, node, slot, flow_lps)
            en.runH(project)
            if time_s == 0:
                every = range(1, en.getcount(project, en.NODECOUNT) + 1)
                self._pressure_m = {en.getnodeid(project, n): en.getnodevalue(project, n, en.PRESSURE) for n in every}
            if time_s % STEP_S == 0:
                metres = [en.getnodevalue(project, node, en.PRESSURE) for node in nodes]
                rows.append(metres + [en.getlinkvalue(project, link, en.FLOW) for link in links])
                flows_lps.append([en.getnodevalue(project, node, en.EMITTERFLOW) for node in leaking])
            step_s = en.nextH(project)
            if step_s <= 0:
                raise RuntimeError("EPANET 2.3 halted")
            time_s += step_s
        en.closeH(project)
        return np.array(rows), np.mean(flows_lps, axis=0)

    def _may_leak(self, pipe: int) -> bool:
        """Under pressure at both ends, and not the pipe of a meter."""
        project = self._project
        ends = en.getlinknodes(project, pipe)
        return (
            en.getlinkid(project, pipe) not in self._town.links
            and all(en.getnodetype(project, node) == en.JUNCTION for node in ends)
            and all(self._pressure_m[en.getnodeid(project, node)] > 5 for node in ends)
        )

"""Logger positions for a model, and what each of them buys."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...hydraulics.jacobian import Linearisation
from ...hydraulics.readings import PRESSURE, Instrument
from ...hydraulics.rota import Timetable
from ...hydraulics.sensitivity import Moment, hourly_use_lps, moments, observations, outflow_sensitivity
from ...network.model import Network
from ...progress import Progress
from ...tables.units import HOUR_S
from ...text import listing, tr
from ...topology.distances import node_lengths_m
from ..detection import design_signals, thresholds
from ..settings import Detection
from ..signals import LEAST_PRESSURE_M
from ..sites import loggers_at
from .choice import Chooser, Hour
from .stand_ins import Streets

#: Each pick compares every pair of leak places for every candidate, so both are sampled.
_MOST_LEAK_PLACES = 300
_MOST_CANDIDATES, _CANDIDATES_PER_LOGGER = 400, 4
_HOURS = 4


@dataclass(frozen=True, eq=False)
class Placement:
    existing: list[Instrument]
    added: list[Instrument]
    #: With the existing instruments alone, then after each added logger.
    covered_m: np.ndarray
    search_m: np.ndarray
    #: By pipe, with all of them: whether it has water, and whether its leak is seen.
    wet: np.ndarray
    seen: np.ndarray

    @property
    def instruments(self) -> list[Instrument]:
        return [*self.existing, *self.added]


def design_times_s(network: Network, day_s: int) -> list[int]:
    """Hours of the first day, from the least use to the most, in which the same zones have water as at `day_s`."""
    table = Timetable(network)
    hours = np.flatnonzero([(table.supplied(hour * HOUR_S) == table.supplied(day_s)).all() for hour in range(24)])
    if not len(hours):
        return [day_s]
    hours = hours[np.unique(hourly_use_lps(network)[hours], return_index=True)[1]]
    ranks = np.linspace(0, len(hours) - 1, _HOURS).round().astype(int)
    return sorted({int(hour) * HOUR_S for hour in hours[ranks]})


def place(
    moment: Moment,
    times_s: Sequence[int],
    existing: Sequence[Instrument],
    candidates: np.ndarray,
    count: int,
    detection: Detection,
    leak_lps: float,
    progress: Progress,
) -> Placement:
    """Choose among the junctions `candidates` for readings at `times_s`. Coverage is that at `moment`."""
    network = moment.network
    wet = moment.junction_pressure_m > LEAST_PRESSURE_M
    length_m = node_lengths_m(network)[: len(wet)] * wet
    if not length_m.any():
        raise InputError(
            tr(
                "No pipe is under pressure at this hour. Check the model's elevations and source levels, "
                "and that its rota gives water at HOUR."
            )
        )
    streets = Streets(network)
    free = _free(network, wet, existing, candidates, count, progress)
    shortlist = streets.sample(free, max(_MOST_CANDIDATES, _CANDIDATES_PER_LOGGER * count)).junctions
    if count and len(shortlist) < free.sum():
        progress.info(
            tr("{some:,} of {all:,} candidates, evenly spread, are compared.", some=len(shortlist), all=int(free.sum()))
        )
    instruments = [*existing, *loggers_at(network, shortlist if count else ())]
    added, search_m = [], [length_m.sum()]
    if instruments:
        places = streets.sample(length_m, _MOST_LEAK_PLACES)
        hours: list[Hour] = []
        for each in moments(network, times_s, progress.quiet()):
            progress.step(0.2 * len(hours) / len(times_s))
            linear = Linearisation(each.session, each.state, leak_lps / 2)
            matrix = outflow_sensitivity(linear, observations(network, instruments), progress, places.junctions)
            use_lps = each.state.demand_lps.clip(0)
            scaled = matrix / thresholds(each, instruments, detection)[:, None]
            hours.append(Hour(scaled, places.totals(use_lps), places.totals(use_lps**2)))
        distance_m = streets.distances_m(places.junctions, progress.part(0.2, 0.3))
        chooser = Chooser(hours, leak_lps, places.totals(length_m), distance_m)
        for at in range(len(existing)):
            chooser.add(at)
        search_m = [chooser.search_m]
        for done in range(min(count, len(shortlist))):
            progress.step(0.3 + 0.4 * done / count)
            chooser.add(best := chooser.best(progress))
            added.append(instruments[best])
            search_m.append(chooser.search_m)
    signals = design_signals(moment, [*existing, *added], detection, leak_lps, progress.part(0.7, 1))
    seen = np.logical_or.accumulate(np.vstack([np.zeros(signals.shape[1], bool), signals >= 1]))[len(existing) :]
    covered_m = seen @ network.pipes.length_m.to_numpy()
    return Placement(list(existing), added, covered_m, np.array(search_m), moment.wet_pipes, seen[-1])


def _free(
    network: Network,
    wet: np.ndarray,
    existing: Sequence[Instrument],
    candidates: np.ndarray,
    count: int,
    progress: Progress,
) -> np.ndarray:
    """By junction: 1 where a new logger may go."""
    free = np.zeros(len(wet))
    free[candidates] = 1
    if count and len(candidates) < len(wet) and (dry := (free > 0) & ~wet).any():
        ids = network.junctions["id"][dry]
        progress.notify(
            "candidates-dry",
            tr("Candidates at {ids} have no pressure, and are passed over.", ids=listing(ids)),
            elements=ids,
            table="junctions",
        )
    free[~wet] = 0
    free[[each.position for each in existing if each.kind == PRESSURE]] = 0
    if count > free.sum():
        progress.notify(
            "too-few-candidates",
            tr("COUNT is {count:,}, but only {free:,.0f} junctions can take a logger.", count=count, free=free.sum()),
        )
    return free

"""Intermittent supply: when each junction and pipe has water, by the model's rota."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import repeat
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from ..errors import InputError
from ..network.model import Network
from ..network.schema import WEEKDAYS
from ..progress import Progress
from ..tables.names import Names
from ..tables.units import DAY_S, HOUR_S
from ..text import listing, tr

if TYPE_CHECKING:
    from ..tables.reader import Table

DAY_MINUTES = DAY_S // 60


@dataclass(frozen=True, eq=False)
class SupplyHours:
    """Hours a day under pressure. Sources and tanks have 24."""

    nodes: np.ndarray
    pipes: np.ndarray


class Timetable:
    """A model's rota as one day that repeats, to the minute. Times are seconds from the start of the run."""

    def __init__(self, network: Network) -> None:
        rota = network.rota
        zones = ["", *sorted(set(rota.zone) - {""})]
        by_clock = [_day(rota[rota.zone == zone] if len(rota) else rota) for zone in zones]
        by_run = [np.roll(day, -(network.options.start_clock_s // 60)).tobytes() for day in by_clock]
        distinct = sorted(set(by_run))
        #: A row for each different day, and a column for each minute of the run's day.
        self.days = np.array([np.frombuffer(day, bool) for day in distinct])
        self._kinds = {zone: distinct.index(day) for zone, day in zip(zones, by_run)}
        #: Each one's row in `days`.
        self.of_junction = self.of_zones(network.junctions.zone.tolist())
        self.of_pipe = self.of_zones(network.pipes.zone.tolist())
        used = self.days[np.flatnonzero(np.bincount(np.r_[self.of_junction, self.of_pipe]))]
        self.intermittent = not used.all()
        self._changes_s = 60 * np.flatnonzero((used != np.roll(used, 1, axis=1)).any(axis=0))

    def of_zones(self, zones: Iterable[str]) -> np.ndarray:
        return np.fromiter(map(self._kinds.get, zones, repeat(self._kinds[""])), int)

    @property
    def hours(self) -> np.ndarray:
        """For each row of `days`."""
        return self.days.sum(axis=1) / 60

    def supplied(self, time_s: int) -> np.ndarray:
        """For each row of `days`."""
        return self.days[:, time_s % DAY_S // 60]

    def until_change_s(self, time_s: int) -> int:
        """The seconds until some zone's water is next turned on or off, up to a day."""
        return int(((self._changes_s - time_s - 1) % DAY_S + 1).min()) if len(self._changes_s) else DAY_S


def with_supply(
    network: Network,
    progress: Progress,
    hours: float | None = None,
    by_zone: Mapping[str, float] | None = None,
    rota: Table | None = None,
    start_h: float | None = None,
) -> Network:
    """A zone has the turns of the `rota` table, else its hours in `by_zone`, else `hours`, else the model's own.

    Hours with no time of day begin at `start_h` on the clock, by default when the run does.
    """
    turns = network.rota
    if hours is not None:
        turns = _laid_over(turns, pd.DataFrame({"zone": [""], "hours": hours}))
    if by_zone is not None and (known := {zone: h for zone, h in by_zone.items() if not pd.isna(h)}):
        if wrong := [f"{zone} ({h:g})" for zone, h in known.items() if not 0 <= h <= 24]:
            raise InputError(tr("Hours of supply must be from 0 to 24. Correct {zones}.", zones=listing(wrong)))
        rows = pd.DataFrame({"zone": list(known), "hours": list(known.values())})
        turns = _laid_over(turns, _in_model(rows, network, tr("The hours by zone"), progress))
    if rota is not None:
        from .rota_table import read_rota

        turns = _laid_over(turns, _in_model(read_rota(rota), network, rota.source.name, progress))
    if turns is network.rota:
        return network
    if "" not in set(turns.zone) and (others := sorted(set(network.pipes.zone) - {"", *turns.zone})):
        text = tr("No hours are given for {zones}, so water is on all day there.", zones=listing(others))
        progress.notify("rota-zones-missing", text)
    first_h = network.options.start_clock_s / HOUR_S if start_h is None else start_h
    return network.with_(rota=turns.assign(start_h=turns.start_h.astype(float).fillna(first_h % 24)))


def _laid_over(turns: pd.DataFrame, new: pd.DataFrame) -> pd.DataFrame:
    """A new row for every zone replaces all the old."""
    kept = turns[~turns.zone.isin(new.zone) & ("" not in set(new.zone))]
    return pd.DataFrame([*kept.to_dict("records"), *new.to_dict("records")], columns=turns.columns)


def _in_model(turns: pd.DataFrame, network: Network, source: str, progress: Progress) -> pd.DataFrame:
    """With zones spelt as the model spells them."""
    zones = sorted({*network.pipes.zone, *network.junctions.zone} - {""})
    names = Names(zones)
    found = turns.zone.map(lambda zone: names.find(str(zone)) if zone != "" else "")
    if found.isna().any():
        text = tr(
            "{source}: the model has no zone {strange}. Its zones are: {zones}.",
            source=source,
            strange=listing(turns.zone[found.isna()].unique()),
            zones=listing(zones) or tr("none"),
        )
        if found.isna().all():
            raise InputError(text)
        progress.notify("rota-zone-unknown", text)
    return turns.assign(zone=found)[found.notna()]


def tell_of_rota(network: Network, table: Timetable, progress: Progress) -> None:
    if not table.intermittent:
        return
    hours = table.hours[np.r_[table.of_junction, table.of_pipe]]
    text = tr(
        "Water is on for {hours} hours a day. Pipes leak only then, and pressures are those of these hours. The "
        "filling and draining of empty pipes is not modelled.",
        hours="\u2013".join(dict.fromkeys(f"{round(h, 1):g}" for h in (hours.min(), hours.max()))),
    )
    progress.notify("intermittent-supply", text, "info")
    if (network.rota.days != "").any():
        text = tr(
            "A rota that differs from day to day is run as its mean day. Volumes hold, but zones that take turns are "
            "then supplied together, so pressures may be too low."
        )
        progress.notify("rota-mean-day", text)


def is_intermittent(network: Network) -> bool:
    return bool(len(network.rota)) and Timetable(network).intermittent


def supply_hours(network: Network) -> SupplyHours:
    """A pipe has water while its own zone does, and so does a junction at one of its ends."""
    table, count = Timetable(network), len(network.junctions)
    days = np.vstack([table.days, np.zeros(DAY_MINUTES, bool)])
    ends = network.link_ends[: len(network.pipes)]
    at_ends = np.append(table.of_junction, len(table.days))[np.minimum(ends, count)]
    at_ends[(ends >= count).all(axis=1), 0] = table.of_pipe[(ends >= count).all(axis=1)]
    shape = (len(days),) * 3
    kinds, kind = np.unique(np.ravel_multi_index((table.of_pipe, *at_ends.T), shape), return_inverse=True)
    own, start, end = np.unravel_index(kinds, shape)
    pipe_h = (days[own] & (days[start] | days[end])).sum(axis=1) / 60
    node_h = np.r_[table.hours[table.of_junction], np.full(len(network.nodes) - count, 24.0)]
    return SupplyHours(node_h, pipe_h[kind])


def zone_supply_hours(network: Network, zones: Iterable[str]) -> np.ndarray:
    table = Timetable(network)
    return table.hours[table.of_zones(zones)]


def supplied_junctions(network: Network, time_s: int) -> np.ndarray:
    """Which junctions the rota gives water at this time of the run."""
    table = Timetable(network)
    return table.supplied(time_s)[table.of_junction]


def _day(turns: pd.DataFrame) -> np.ndarray:
    """By minute of the clock. A week of unlike days becomes its mean day, in one turn from the earliest start."""
    if not len(turns):
        return np.ones(DAY_MINUTES, bool)
    week = np.zeros(7 * DAY_MINUTES, bool)
    for start_h, hours, days in zip(turns.start_h, turns.hours, turns.days):
        for day in [WEEKDAYS.index(name.strip()) for name in days.split(",") if name.strip()] or range(7):
            week[(day * DAY_MINUTES + round(start_h * 60) + np.arange(round(hours * 60))) % len(week)] = True
    by_day = week.reshape(7, DAY_MINUTES)
    if (by_day == by_day[0]).all():
        return by_day[0]
    return np.roll(np.arange(DAY_MINUTES) < round(week.sum() / 7), round(turns.start_h.min() * 60))

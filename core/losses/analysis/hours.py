"""The hours of supply that an analysis takes, set beside those that its log shows."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...errors import InputError
from ...hydraulics.rota import supply_hours
from ...monitoring.districts import Districts
from ...monitoring.rota import LoggedRota
from ...network.model import Network
from ...progress import Progress
from ...tables.numbers import parse_numbers
from ...text import listing, tr
from .mean_day import Clock

#: Valves are never turned on the minute, and hourly readings blur both ends of a turn.
_SLACK_H = 2.0


def hours_by_zone(zones: pd.DataFrame | None, progress: Progress) -> dict[str, float] | None:
    """From the polygons' `supply_hours`, if they have that column."""
    if zones is None or "supply_hours" not in zones:
        return None
    text = zones.supply_hours.map(lambda value: "" if pd.isna(value) else str(value).strip()).astype(object)
    hours, filled = parse_numbers(text.str.replace(",", "."), "point"), text != ""
    wrong = filled & (~((hours > 0) & (hours <= 24)) | (hours.groupby(zones.zone).transform("nunique") > 1))
    if wrong.any():
        raise InputError(
            tr(
                "SUPPLY_HOURS_FIELD must give each zone one number of hours, above 0 and up to 24. Correct: {zones}.",
                zones=listing(zones.zone[wrong].unique()),
            )
        )
    if blank := sorted(set(zones.zone) - set(zones.zone[filled])):
        text = tr(
            "SUPPLY_HOURS_FIELD is empty for {zones}. They take SUPPLY_HOURS, or else the model's own hours.",
            zones=listing(blank),
        )
        progress.notify("supply-hours-blank", text)
    return dict(zip(zones.zone[filled], hours[filled]))


def at_logged_times(network: Network, districts: Districts, logged: Mapping[str, LoggedRota]) -> Network:
    """A bare number of hours says nothing of when. Each zone takes its hours where its district's log has water."""
    junctions = network.junctions.assign(
        district=districts.of_node[: len(network.junctions)],
        hours=supply_hours(network).nodes[: len(network.junctions)],
    )
    turns = []
    for zone, own in junctions[(junctions.district >= 0) & (junctions.hours < 24)].groupby("zone"):
        if rota := logged.get(districts.names[own.district.mode().iloc[0]]):
            lengths_h = (own.hours.iloc[0] - np.arange(24)).clip(0, 1)
            starts_h = np.argsort(-np.asarray(rota.on), kind="stable")
            turns.append(pd.DataFrame({"zone": zone, "start_h": starts_h, "hours": lengths_h})[lengths_h > 0])
    if not turns:
        return network
    moved = pd.concat(turns)
    return network.with_(rota=pd.concat([network.rota[~network.rota.zone.isin(moved.zone)], moved], ignore_index=True))


def question_hours(
    network: Network, districts: Districts, clock: Clock, logged: Mapping[str, LoggedRota], progress: Progress
) -> np.ndarray:
    """Which districts are taken to have water for longer than their log shows, so that their ILI flatters them."""
    wet_h, length_m = supply_hours(network).pipes, network.pipes.length_m.to_numpy()
    mains_m = districts.total(districts.of_pipe, length_m).clip(1e-9)
    taken_h = districts.total(districts.of_pipe, wet_h * length_m) / mains_m
    flattered = np.zeros(len(districts.names), bool)
    for district, name in enumerate(districts.names):
        rota = logged.get(name)
        if rota is not None and abs(taken_h[district] - rota.hours) > _SLACK_H:
            flattered[district] = taken_h[district] > rota.hours
            text = tr(
                "{name}: water comes in for about {logged:.0f} hours a day ({times}), but supply is taken to last "
                "{taken:.3g}. Unless a tank there keeps the pipes full, the ILI is wrong: set SUPPLY_HOURS or ROTA.",
                name=name,
                logged=rota.hours,
                times=rota.text,
                taken=taken_h[district],
            )
            progress.notify("log-shows-rota", text, "doubt", about=name)
    if network.rota.days.any() and clock.log_days % 7 and clock.log_days < 28:
        text = tr(
            "The rota differs by weekday, and the log covers {days} days. Bills are a mean of wet and dry days, so "
            "only whole weeks can be compared with them. Set START and END a whole number of weeks apart.",
            days=clock.log_days,
        )
        progress.notify("rota-needs-whole-weeks", text, "doubt")
    return flattered

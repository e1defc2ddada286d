"""Readings over a chosen period, and on the model's clock."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..errors import InputError
from ..hydraulics.readings import FLOW, LEVEL, PRESSURE, Instrument, Readings, model_start, model_times_s
from ..network.model import Network
from ..progress import Progress
from ..tables.reader import Table
from ..tables.series import TimeSeries
from ..text import listing, tr
from .districts import in_links
from .meter import COARSE_S, JUNCTION, LINK, SOURCE_HEAD, TANK, ZONE, Meter
from .meters import read_meters
from .rota import find_rota
from .timing import keeps_own_hours

_KINDS = {LINK: FLOW, JUNCTION: PRESSURE, TANK: LEVEL, SOURCE_HEAD: LEVEL}


def period(meters: list[Meter]) -> tuple[pd.Timestamp, pd.Timestamp]:
    """From the first reading of flow up to, but not including, the end of the last."""
    flows = [meter for meter in meters if meter.is_flow] or meters
    return min(meter.readings.index[0] for meter in flows), max(meter.ends[-1] for meter in flows)


def between(meters: list[Meter], start: object, end: object, progress: Progress) -> list[Meter]:
    """From `start` up to `end`, each a date or None. A flow that holds across either is cut there."""
    if start is None and end is None:
        return meters
    first, last = period(meters)
    since, until = first if start is None else pd.Timestamp(start), last if end is None else pd.Timestamp(end)
    cut = [_cut(meter, since, until) for meter in meters]
    kept = [meter for meter in cut if len(meter.readings) > (meter.kind == TANK)]
    dates = {"first": first, "last": last, "since": since, "until": until}
    if until <= since or not any(meter.is_flow for meter in kept):
        raise InputError(
            tr(
                "The log runs from {first:%Y-%m-%d} to {last:%Y-%m-%d}, and has no flow from {since:%Y-%m-%d} up to "
                "{until:%Y-%m-%d}. Correct START and END, or leave them empty.",
                **dates,
            )
        )
    # Without one of its meters, a zone's total would be wrong.
    lost = [meter for meter in cut if meter not in kept]
    broken = {zone for meter in lost for zone in meter.zones}
    if lost:
        text = tr(
            "{names} have no readings from {since:%Y-%m-%d} up to {until:%Y-%m-%d}, so what they meter is left out.",
            names=listing(meter.name for meter in lost),
            **dates,
        )
        progress.notify("meter-not-logged", text, "doubt")
    if max(first - since, until - last) > pd.Timedelta(days=1):
        text = tr(
            "The log runs only from {first:%Y-%m-%d} to {last:%Y-%m-%d}, less than START and END ask for.", **dates
        )
        progress.notify("log-shorter-than-period", text)
    kept = [replace(meter, zones={z: w for z, w in meter.zones.items() if z not in broken}) for meter in kept]
    return [meter for meter in kept if meter.zones or meter.kind != ZONE]


def _cut(meter: Meter, since: pd.Timestamp, until: pd.Timestamp) -> Meter:
    stamps = meter.readings.index
    inside = (meter.ends > since) & (stamps < until) if meter.is_flow else (stamps >= since) & (stamps <= until)
    stamps, ends = stamps[inside], meter.ends[inside]
    readings = meter.readings[inside].set_axis(stamps.where(stamps >= since, since))
    return replace(meter, readings=readings, ends=ends.where(ends <= until, until) if meter.is_flow else ends)


def match_readings(
    network: Network,
    series: TimeSeries,
    flow_unit: str,
    progress: Progress,
    start: pd.Timestamp | None = None,
    register: Table | None = None,
) -> Readings:
    """What the model can be compared with: pressures at junctions, levels in tanks and flows in links.

    `start` is the date on which the model's clock starts; give two periods the same one. See `model_start`.
    """
    meters, file = read_meters(network, series, flow_unit, progress, register, holds=""), series.source.name
    means = [meter for meter in meters if meter.from_volumes and meter.step_s > COARSE_S]
    text = tr(
        "{file}: {names} are means over many hours, which no moment of the model matches. Log them hourly.",
        file=file,
        names=listing(meter.name for meter in means),
    )
    meters = in_links(network, _without(meters, means, text, progress), progress)
    vague = [meter for meter in meters if meter.kind not in _KINDS]
    text = tr(
        "{file}: {names} belong to no one junction or link. Head them with its id, or place them with METERS.",
        file=file,
        names=listing(meter.name for meter in vague),
    )
    meters = _without(meters, vague, text, progress)
    if not keeps_own_hours(network):
        _question_rota(meters, progress)
    frame = pd.concat([meter.readings for meter in meters], axis=1).sort_index()
    stamps = pd.DatetimeIndex(frame.index)
    time_s = model_times_s(network, stamps, model_start(network, stamps[0]) if start is None else start)
    instruments = tuple(Instrument(meter.name, _KINDS[meter.kind], int(meter.place)) for meter in meters)
    return Readings(file, instruments, stamps, time_s, np.array(frame, dtype=float))


def _without(meters: list[Meter], unusable: list[Meter], why: str, progress: Progress) -> list[Meter]:
    if len(unusable) == len(meters):
        raise InputError(why)
    if unusable:
        progress.notify("column-unused", why, elements=[meter.name for meter in unusable])
    return [meter for meter in meters if meter not in unusable]


def _question_rota(meters: list[Meter], progress: Progress) -> None:
    for meter in meters:
        if meter.kind == LINK and (rota := find_rota(meter)):
            text = tr(
                '"{name}" shows supply for {hours:.3g} hours a day, {when}, but the model runs all day. If there is a '
                "rota, add it to the model's rota table.",
                name=meter.name,
                hours=rota.hours,
                when=rota.text,
            )
            progress.notify("rota-in-log", text, "doubt", about=meter.name)

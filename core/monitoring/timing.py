"""Doubts about when readings were taken, and whether they show the day at all."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..network.graph import controlled_links
from ..network.model import Network
from ..progress import Progress
from ..tables.series import TimeSeries
from ..tables.units import DAY_S, HOUR_S
from ..text import tr
from .meter import COARSE_S, SOURCE_HEAD, TANK, Meter

_SAYS_MEAN = re.compile(r"(?i)mean|average|avg|daily|moyen|medi[oa]|mittel|средн|میانگین|متوسط")
#: The hours at which use is lowest, in any town; and the one at which it usually is.
_QUIET_HOURS, _QUIETEST_H = (0, 1, 2, 3, 4, 5), 3


def question_times(network: Network | None, meters: list[Meter], log: TimeSeries, progress: Progress) -> None:
    for meter in meters:
        if meter.is_flow and not meter.from_volumes:
            _question_rates(meter, log, progress)
    driven = network is not None and keeps_own_hours(network)
    days = {meter.name: day for meter in meters if log.is_dated and (day := _day_of_use(meter)) is not None}
    regulated = network is None or bool(len(network.valves))
    for meter in meters:
        if meter.name in days:
            others = [day for name, day in days.items() if name != meter.name]
            hours = 0 if driven or (regulated and not meter.is_flow) else _from_night(days[meter.name])
            if hours := hours or _from_others(days[meter.name], others):
                text = tr(
                    'The day of "{name}" runs about {hours} hours {way} than expected, so its clock may be wrong, or '
                    "on UTC. Correct its times, or mark them as UTC and set TABLE_TIME_ZONE.",
                    name=meter.name,
                    hours=abs(hours),
                    way=tr("later") if hours > 0 else tr("earlier"),
                )
                progress.notify("clock-off", text, "doubt", about=meter.name, elements=[meter.name])


def keeps_own_hours(network: Network) -> bool:
    """Whether tanks, pumps, a rota or timed valves start and stop its flows, whatever customers do."""
    return bool(len(network.tanks) or len(network.pumps) or len(network.rota) or controlled_links(network).any())


def _question_rates(meter: Meter, log: TimeSeries, progress: Progress) -> None:
    name, flows = meter.name, meter.readings
    is_mean = _SAYS_MEAN.search(log.headers.get(name, name)) or log.units.get(name, "").endswith(("/d", "MGD", "gpd"))
    if meter.is_spot and not is_mean:
        text = tr(
            '"{name}" is a rate read at about {hour}:00, and is taken as the mean until it is next read. Flow at one '
            "moment can be half or twice the day's mean: log it hourly, or give the meter's running total.",
            name=name,
            hour=pd.Series(flows.index.hour).mode().iloc[0],
        )
        progress.notify("spot-readings", text, "doubt", about=name)
    elif meter.step_s >= DAY_S and not is_mean:
        text = tr(
            '"{name}" has one rate a day at most, which is taken as the mean until the next. If it was read at one '
            "moment, give the meter's running total instead.",
            name=name,
        )
        progress.notify("rates-as-means", text, about=name)
    elif len(flows) >= 24 and meter.step_s <= COARSE_S and flows.nunique() == 1 and flows.iloc[0]:
        text = tr('"{name}" never changes. Unless a pump or valve holds it steady, the meter is frozen.', name=name)
        progress.notify("readings-constant", text, about=name)


def _day_of_use(meter: Meter) -> np.ndarray | None:
    """By hour, rising with use and scaled to a spread of 1. None unless it has a clear shape, and never stops."""
    if meter.kind in (TANK, SOURCE_HEAD) or meter.step_s > HOUR_S:
        return None
    day = meter.readings.groupby(meter.readings.index.hour).median().to_numpy()
    day = day * np.sign(np.median(day))
    if len(day) < 24 or day.min() <= 0.02 * day.max() or np.ptp(day) < (0.3 * day.mean() if meter.is_flow else 1.0):
        return None
    return (day - day.mean()) / day.std() * (1 if meter.is_flow else -1)


def _from_night(day: np.ndarray) -> int:
    smooth = (np.roll(day, 1) + day + np.roll(day, -1)) / 3
    if smooth[list(_QUIET_HOURS)].min() - smooth.min() < 0.05 * np.ptp(smooth) and smooth[2:5].mean() < -0.5:
        return 0
    hours = (int(smooth.argmin()) - _QUIETEST_H + 12) % 24 - 12
    return hours if abs(hours) > 2 else 0


def _from_others(day: np.ndarray, others: list[np.ndarray]) -> int:
    """The shift that makes it like the rest, which it otherwise is not."""
    if len(others) < 2:
        return 0
    usual = np.median(others, axis=0)
    if usual.std() < 0.8:
        return 0
    likeness = np.array([np.roll(usual, hours) @ day for hours in range(24)]) / 24 / usual.std()
    hours = (int(likeness.argmax()) + 12) % 24 - 12
    return hours if abs(hours) >= 2 and likeness.max() > 0.95 and abs(likeness[0]) < 0.8 else 0

"""Locating leaks, from readings to layers."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ...errors import InputError
from ...hydraulics.readings import PRESSURE, Readings, model_start
from ...monitoring.clock import match_readings
from ...network.model import Network
from ...progress import Progress
from ...tables.reader import Table
from ...tables.series import TimeSeries
from ...tables.units import DAY_S
from ...text import listing, tr
from . import layers
from .comparison import Comparison, favour_near_days, some_rows, usual_noise
from .conclusion import conclude
from .finding import Finding
from .history import ordinary_rows, reference_rows
from .leak_index import by_leak_index
from .onset import leaked_before, onset_row
from .places import Places
from .response import TrialLeaks
from .settings import LEAK_INDEX, LocateOptions
from .watch import MOST_STEPS, Step, find_steps
from .weighted_fit import likeliest, weighted_fit

#: Readings longer than this are watched for bursts, each of which is located from so many days on each side of it.
_LONG_DAYS, _BEFORE_DAYS, _AFTER_DAYS = 2.5, 4, 7
#: A reference older than this differs from the readings by more than the history's days do from one another.
_STALE_DAYS = 14


@dataclass(frozen=True, eq=False)
class History:
    """Ordinary days, which may come with a unit and a register of their own."""

    series: TimeSeries
    flow_unit: str
    register: Table | None = None


@dataclass(frozen=True, eq=False)
class Located:
    finding: Finding
    #: The places in each leak's search area.
    chosen: list[np.ndarray]
    pipes: gpd.GeoDataFrame
    areas: gpd.GeoDataFrame
    points: gpd.GeoDataFrame
    instruments: gpd.GeoDataFrame
    #: The junction to log next; "" if there is no leak, or no doubt.
    next_logger: str
    #: Whether readings without the leak were given, or found before `since`.
    has_reference: bool

    @property
    def since(self) -> pd.Timestamp | None:
        """When the first leak began, if that was during the readings."""
        return min((leak.since for leak in self.finding.leaks if leak.since is not None), default=None)

    @property
    def detected(self) -> bool:
        return bool(self.finding.leaks)

    @property
    def leak_lps(self) -> float:
        return float(sum(leak.flow_lps for leak in self.finding.leaks if leak.until is None))

    @property
    def search_length_m(self) -> float:
        """Where areas overlap, the main counts once."""
        return float(self.finding.places.length_m[list({place for mine in self.chosen for place in mine})].sum())


def locate_leaks(
    network: Network,
    readings: TimeSeries,
    reference: TimeSeries | None,
    flow_unit: str,
    options: LocateOptions,
    progress: Progress,
    register: Table | None = None,
    history: History | None = None,
) -> Located:
    records = _matched(network, readings, reference, flow_unit, register, progress)
    by_index = options.method == LEAK_INDEX
    past = _ordinary(network, history, records[-1], progress) if history else None
    if past and len(records) == 1:
        records = [*_chosen_reference(network, past, records[0], progress), *records]
    locator = _Locator(network, options, None if by_index else past)
    finding = locator.find(records, progress.part(0, 0.97, tr("Fitting leaks to the readings")))
    confidence = 1.0 if by_index else options.confidence_pct / 100
    chosen = [finding.places.likeliest(leak.probability, confidence) for leak in finding.leaks]
    return Located(
        finding,
        chosen,
        layers.pipe_layer(network, finding, chosen),
        layers.search_areas(network, finding, chosen),
        layers.likeliest_points(network, finding),
        layers.instrument_layer(network, finding),
        _next_logger(network, finding, records[-1]),
        len(records) > 1 or (bool(finding.leaks) and all(leak.since is not None for leak in finding.leaks)),
    )


def _matched(
    network: Network,
    readings: TimeSeries,
    reference: TimeSeries | None,
    flow_unit: str,
    register: Table | None,
    progress: Progress,
) -> list[Readings]:
    """The reference, if there is one, and then the readings."""
    if reference is None:
        return [match_readings(network, readings, flow_unit, progress, register=register)]
    dated = readings.is_dated and reference.is_dated
    start = model_start(network, min(readings.values.index[0], reference.values.index[0])) if dated else None
    before, now = (
        match_readings(network, each, flow_unit, progress, start, register) for each in (reference, readings)
    )
    if dated and before.stamps.isin(now.stamps).mean() > 0.5 and len(now.stamps) > 1:
        progress.notify(
            "reference-overlaps",
            tr(
                "{reference} and {readings} cover the same times. A leak that is in both cannot be seen: the "
                "reference should end before the leak began.",
                reference=before.source,
                readings=now.source,
            ),
            "doubt",
        )
    known = {(each.kind, each.position) for each in before.instruments}
    new = [each.name for each in now.instruments if (each.kind, each.position) not in known]
    if len(new) == len(now.instruments):
        raise InputError(
            tr(
                "{reference} has none of the instruments of {readings}, so it is no reference for them. Choose another "
                "file, or none.",
                reference=before.source,
                readings=now.source,
            )
        )
    if new:
        progress.notify(
            "not-in-reference",
            tr(
                "{file} lacks {names}, which are compared with the model alone.", file=before.source, names=listing(new)
            ),
            elements=new,
        )
    return [before, now]


def _ordinary(network: Network, history: History, readings: Readings, progress: Progress) -> Readings | None:
    past = match_readings(network, history.series, history.flow_unit, progress, None, history.register)
    rows = ordinary_rows(past, readings) if history.series.is_dated else np.empty(0, int)
    shared = {(each.kind, each.position) for each in past.instruments} & set(zip(readings.kinds, readings.positions))
    if len(rows) and shared:
        return some_rows(network, past, rows)
    text = tr(
        "{history} has no dated readings of these instruments outside the times of {readings}, and is not used. Give "
        "earlier, ordinary days.",
        history=past.source,
        readings=readings.source,
    )
    progress.notify("history-unused", text)
    return None


def _chosen_reference(network: Network, past: Readings, readings: Readings, progress: Progress) -> list[Readings]:
    if not len(rows := reference_rows(past, readings)):
        return []
    reference = some_rows(network, past, rows)
    days = listing(reference.stamps.strftime("%Y-%m-%d").unique())
    text = tr("The reference is {days} of {file}: its recent days most like the readings.", days=days, file=past.source)
    progress.notify("reference-chosen", text, "info")
    if (age := (readings.stamps.tz_localize(None)[0] - reference.stamps.tz_localize(None)[-1]).days) > _STALE_DAYS:
        text = tr(
            "The reference is {age} days older than the readings, so a change of season or of valves may pass for a "
            "leak, or hide one. Give the days just before the leak as REFERENCE.",
            age=age,
        )
        progress.notify("reference-old", text, "doubt")
    return [reference]


class _Locator:
    def __init__(self, network: Network, options: LocateOptions, past: Readings | None) -> None:
        self._network, self._options, self._past = network, options, past
        self._places: Places | None = None

    def find(self, records: list[Readings], progress: Progress) -> Finding:
        *earlier, readings = records
        if self._options.method == LEAK_INDEX or np.ptp(readings.time_s) < _LONG_DAYS * DAY_S:
            return self._compare(records, progress)[0]
        with ExitStack() as stack:
            whole = Comparison(stack, self._network, [readings], self._options, progress.part(0, 0.15))
            steps = find_steps(whole.periods[0], self._history(whole, progress), self._options.leak_exponent, progress)
        if len(steps) == MOST_STEPS:
            text = tr("Only the {count} clearest changes were examined. Give a shorter log.", count=MOST_STEPS)
            progress.notify("too-many-changes", text, "doubt")
        bursts, first = self._bursts(readings, steps, progress.part(0.2, 0.8))
        if bursts and not earlier:
            return _together(bursts)
        start = some_rows(self._network, readings, slice(first))
        return _together([self._compare([*earlier, start], progress.part(0.8, 1), False)[0], *bursts])

    def _bursts(self, readings: Readings, steps: list[Step], progress: Progress) -> tuple[list[Finding], int | None]:
        """Each rise is located against the days before it, with the bursts still running then in the model.

        Also the row at which the first of them begins.
        """
        edges, rows = [0, *(step.row for step in steps), len(readings.time_s)], np.arange(len(readings.time_s))
        found: dict[Step, Finding] = {}
        running: dict[Step, TrialLeaks] = {}
        for number, step in enumerate(steps):
            time, days = readings.stamps[step.row], (readings.time_s - readings.time_s[step.row]) / DAY_S
            if rise := step.undone(running):
                del running[rise]
                found[rise] = _dated(found[rise], until=time)
            elif step.flow_lps > 0:
                near = (rows >= edges[number]) & (rows < edges[number + 2]) & (days >= -_BEFORE_DAYS)
                sides = (near & (days < 0), near & (days >= 0) & (days < _AFTER_DAYS))
                finding, leaks = self._compare(
                    [some_rows(self._network, readings, each) for each in sides],
                    progress.part(number / len(steps), (number + 1) / len(steps)),
                    False,
                    list(running.values()),
                )
                if finding.leaks:
                    found[step], running[step] = _dated(finding, since=time), leaks
        return list(found.values()), next((step.row for step in found), None)

    def _compare(
        self, records: list[Readings], progress: Progress, may_begin: bool = True, known: Sequence[TrialLeaks] = ()
    ) -> tuple[Finding, TrialLeaks]:
        """Also the leaks as the model carries them. With `may_begin`, they may start during the readings."""
        options, since = self._options, None
        with ExitStack() as stack:
            comparison = Comparison(stack, self._network, records, options, progress.part(0, 0.2), known)
            periods = comparison.periods
            if options.method == LEAK_INDEX:
                return by_leak_index(periods, options, progress.part(0.2, 1)), TrialLeaks.none()
            history = self._history(comparison, progress)
            favour_near_days(periods, history)
            usual = usual_noise(periods, history)
            if self._past:
                _tell_of_history(self._past.source, usual.days, not usual.day.empty, progress)
            places, hypotheses = weighted_fit(periods, usual, options, progress.part(0.3, 0.8), self._places)
            row = onset_row(periods) if may_begin else None
            if row is not None and not leaked_before(places, likeliest(hypotheses), periods[-1], row):
                cut = comparison.cut_at(row)
                later = weighted_fit(cut, usual_noise(cut, history), options, progress.part(0.8, 1), self._places)
                if likeliest(later[1]).count:
                    (places, hypotheses), periods, since = later, cut, cut[-1].replay.readings.stamps[0]
            self._places = places
            finding = _dated(conclude(places, hypotheses, periods), since=since)
        return finding, likeliest(hypotheses).linear.response.trial

    def _history(self, comparison: Comparison, progress: Progress) -> pd.DataFrame | None:
        return comparison.hourly(self._past, progress.quiet()) if self._past else None


def _tell_of_history(source: str, days: int, enough: bool, progress: Progress) -> None:
    if enough:
        text = tr("The usual noise was learnt from {count} changes between days of {file}.", count=days, file=source)
        progress.notify("noise-learnt", text, "info")
    else:
        text = tr("{file} is too short to learn the usual noise from. Give a week or more.", file=source)
        progress.notify("history-short", text)


def _dated(finding: Finding, **times: Any) -> Finding:
    return replace(finding, leaks=[replace(leak, **times) for leak in finding.leaks])


def _together(findings: list[Finding]) -> Finding:
    """The chances are those of the surest, and the instruments those of the latest."""
    found = [each for each in findings if each.leaks] or findings[:1]
    return replace(
        found[-1],
        leaks=[leak for each in found for leak in each.leaks],
        expected=np.sum([each.expected for each in found], axis=0),
        chances=max(found, key=lambda each: each.chance or 0.0).chances,
        unexplained=any(each.unexplained for each in found),
        night_fell=any(each.night_fell for each in found),
    )


def _next_logger(network: Network, finding: Finding, readings: Readings) -> str:
    """The junction that would narrow a large area most, or else the likeliest that has no logger yet."""
    if best := next((leak.to_log for leak in finding.leaks if leak.to_log), None):
        return best[0][1]
    weight = pd.Series(finding.places.by_junction(finding.expected, nearest=True))
    weight = weight.drop(readings.positions[readings.kinds == PRESSURE])
    return str(network.node_ids[weight.round(9).idxmax()]) if finding.leaks and (weight > 1e-3).any() else ""

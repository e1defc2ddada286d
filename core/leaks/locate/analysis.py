"""Locating leaks, from readings to layers."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import dataclass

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
from ...text import listing, tr
from . import layers
from .comparison import Comparison
from .conclusion import conclude
from .finding import Finding
from .leak_index import by_leak_index
from .onset import leaked_before, onset_row
from .settings import LEAK_INDEX, LocateOptions
from .weighted_fit import likeliest, weighted_fit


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
    #: When the leaks began, if that was during the readings. Earlier readings then do not count in their flows.
    since: pd.Timestamp | None
    #: Whether readings without the leak were given, or found before `since`.
    has_reference: bool

    @property
    def detected(self) -> bool:
        return bool(self.finding.leaks)

    @property
    def leak_lps(self) -> float:
        return float(sum(leak.flow_lps for leak in self.finding.leaks))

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
) -> Located:
    records = _matched(network, readings, reference, flow_unit, register, progress)
    by_index = options.method == LEAK_INDEX
    with ExitStack() as stack:
        comparison = Comparison(stack, network, records, by_index, progress.part(0, 0.3, tr("Replaying the readings")))
        finding, since = _find(comparison, options, progress.part(0.3, 0.97, tr("Fitting leaks to the readings")))
    confidence = 1.0 if by_index else options.confidence_pct / 100
    chosen = [layers.chosen_places(finding.places, leak, confidence) for leak in finding.leaks]
    return Located(
        finding,
        chosen,
        layers.pipe_layer(network, finding, chosen),
        layers.search_areas(network, finding, chosen),
        layers.likeliest_points(network, finding),
        layers.instrument_layer(network, finding),
        _next_logger(network, finding, records[-1]),
        since,
        len(records) > 1 or since is not None,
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


def _find(comparison: Comparison, options: LocateOptions, progress: Progress) -> tuple[Finding, pd.Timestamp | None]:
    """Also the time at which the leaks began, if that was during the readings."""
    since = None
    if options.method == LEAK_INDEX:
        finding = by_leak_index(comparison.periods, options, progress)
    else:
        places, hypotheses = weighted_fit(comparison.periods, options, progress.part(0, 0.7))
        row = onset_row(comparison.periods)
        if row is not None and not leaked_before(places, likeliest(hypotheses), comparison.periods[-1], row):
            cut = comparison.cut_at(row)
            later = weighted_fit(cut, options, progress.part(0.7, 1))
            if likeliest(later[1]).count:
                (places, hypotheses), since = later, cut[-1].replay.readings.stamps[0]
        finding = conclude(places, hypotheses)
    return finding, since


def _next_logger(network: Network, finding: Finding, readings: Readings) -> str:
    """The likeliest junction that has no logger yet."""
    weight = pd.Series(finding.places.by_junction(finding.expected, nearest=True))
    weight = weight.drop(readings.positions[readings.kinds == PRESSURE])
    return str(network.node_ids[weight.round(9).idxmax()]) if finding.leaks and (weight > 1e-3).any() else ""

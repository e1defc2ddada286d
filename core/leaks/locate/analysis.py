"""Locating leaks, from readings to layers."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...errors import InputError
from ...hydraulics.readings import FLOW, LEVEL, PRESSURE, Readings, match_readings, model_start
from ...network.model import Network
from ...progress import Progress
from ...tables.series import TimeSeries
from ...text import listing, tr
from . import areas, fields
from .finding import Finding
from .fit import likeliest, weighted_fit
from .leak_index import leak_index
from .onset import leaked_before, onset_row
from .periods import Periods
from .settings import LEAK_INDEX, LocateOptions
from .verdict import conclude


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
) -> Located:
    records = _matched(network, readings, reference, flow_unit, progress)
    by_index = options.method == LEAK_INDEX
    with ExitStack() as stack:
        periods = Periods(stack, network, records, by_index, progress.part(0, 0.3, tr("Replaying the readings")))
        finding, since = _find(periods, options, progress.part(0.3, 0.97, tr("Fitting leaks to the readings")))
    confidence = 1.0 if by_index else options.confidence_pct / 100
    chosen = [areas.chosen_places(finding.places, leak, confidence) for leak in finding.leaks]
    return Located(
        finding,
        chosen,
        _pipes(network, finding, chosen),
        areas.search_areas(network, finding, chosen),
        areas.likeliest_points(network, finding),
        _instruments(network, finding),
        _next_logger(network, finding, records[-1]),
        since,
    )


def _matched(
    network: Network, readings: TimeSeries, reference: TimeSeries | None, flow_unit: str, progress: Progress
) -> list[Readings]:
    """The reference, if there is one, and then the readings."""
    if reference is None:
        return [match_readings(network, readings, flow_unit, progress)]
    dated = readings.is_dated and reference.is_dated
    start = model_start(network, min(readings.values.index[0], reference.values.index[0])) if dated else None
    before, now = (match_readings(network, each, flow_unit, progress, start) for each in (reference, readings))
    if dated and before.stamps.isin(now.stamps).mean() > 0.5 and len(now.stamps) > 1:
        progress.warn(
            tr(
                "{reference} and {readings} cover the same times. A leak that is in both cannot be seen: the "
                "reference should end before the leak began.",
                reference=before.source,
                readings=now.source,
            )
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
        progress.warn(
            tr("{file} lacks {names}, which are compared with the model alone.", file=before.source, names=listing(new))
        )
    return [before, now]


def _find(periods: Periods, options: LocateOptions, progress: Progress) -> tuple[Finding, pd.Timestamp | None]:
    """Also the time at which the leaks began, if that was during the readings."""
    since = None
    if options.method == LEAK_INDEX:
        finding = leak_index(periods.whole, options, progress)
    else:
        places, accounts = weighted_fit(periods.whole, options, progress.part(0, 0.7))
        row = onset_row(periods.whole)
        if row is not None and not leaked_before(places, likeliest(accounts), periods.whole[-1], row):
            cut = periods.cut_at(row)
            later = weighted_fit(cut, options, progress.part(0.7, 1))
            if likeliest(later[1]).count:
                (places, accounts), since = later, cut[-1].replay.readings.stamps[0]
        finding = conclude(places, accounts, progress)
    if len(periods.whole) == 1 and since is None:
        progress.warn(
            tr(
                "Without a reference period, every error of the model counts against the readings, and a leak may "
                "well lie outside its search area. Give REFERENCE, or use a calibrated model."
            )
        )
    return finding, since


def _pipes(network: Network, finding: Finding, chosen: list[np.ndarray]) -> gpd.GeoDataFrame:
    places, count = finding.places, len(network.pipes)
    expected = np.bincount(places.pipe, finding.expected, count)
    leak = np.full(count, np.nan)
    for number, mine in reversed(list(enumerate(chosen, 1))):
        leak[places.pipe[mine]] = number
    pipes = network.pipes[["id", "length_m", "zone", "geometry"]].rename(columns={"id": "pipe_id"})
    pipes = pipes.assign(probability=expected.clip(0, 1), leak=leak).iloc[np.argsort(-expected, kind="stable")]
    return pipes.assign(rank=np.arange(1, count + 1))


def _instruments(network: Network, finding: Finding) -> gpd.GeoDataFrame:
    table = finding.instruments
    nodes, links = network.nodes.geometry.to_numpy(), network.links.geometry.to_numpy()
    kinds = {PRESSURE: tr("pressure"), FLOW: tr("flow"), LEVEL: tr("tank outflow")}
    drop_m = -table.change.where([each.kind == PRESSURE for each in table.instrument])
    frame = table.assign(
        leak_index=100 * drop_m / drop_m.max() if finding.leaks and drop_m.max() > 0 else np.nan,
        id=[each.name for each in table.instrument],
        kind=[kinds[each.kind] for each in table.instrument],
        unit=["m" if each.kind == PRESSURE else "L/s" for each in table.instrument],
        status=np.where(table.faulty, fields.SUSPECT, fields.USED),
    )
    shapes = [
        shapely.line_interpolate_point(links[each.position], 0.5, normalized=True)
        if each.kind == FLOW
        else nodes[each.position]
        for each in table.instrument
    ]
    return gpd.GeoDataFrame(frame, geometry=gpd.array.from_shapely(np.array(shapes, dtype=object)), crs=network.crs)


def _next_logger(network: Network, finding: Finding, readings: Readings) -> str:
    """The likeliest junction that has no logger yet."""
    weight = pd.Series(finding.places.by_junction(finding.expected, nearest=True))
    weight = weight.drop(readings.positions[readings.kinds == PRESSURE])
    return str(network.node_ids[weight.round(9).idxmax()]) if finding.leaks and (weight > 1e-3).any() else ""

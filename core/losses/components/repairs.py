"""A layer of repairs, placed on the model's pipes."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...errors import InputError, raise_problems
from ...network.customers.ground import ground
from ...network.customers.ids import as_text
from ...network.model import Network
from ...network.projection import reproject
from ...network.zones import places
from ...progress import Progress
from ...tables.dates import parse_dates
from ...tables.numbers import parse_numbers
from ...tables.settings import TableOptions
from ...tables.units import DAYS_PER_YEAR
from ...tables.zone_rows import renamed
from ...text import listing, tr
from ..settings import BurstSettings

SERVICE_WORDS = r"serv|connect|lateral|private|house|branch|انشعاب"
_MAIN = r"main|trunk|distrib|transmi|شبکه|اصلی"


def place_repairs(
    layer: gpd.GeoDataFrame, network: Network, settings: BurstSettings, options: TableOptions, progress: Progress
) -> pd.DataFrame:
    """Events for `burst_volumes`. The layer may have `asset`, `date`, `flow_lps`, `orifice_mm`, `days` and `zone`."""
    if layer.empty:
        raise InputError(tr("The repair layer (BURSTS) has no features. Check its filter, or leave it out."))
    events = pd.DataFrame({name: _numbers(layer, name, options) for name in ("flow_lps", "orifice_mm", "days")})
    events = events.assign(
        service=_on_service(layer, progress), per_year=1 / _years(layer, settings, options, progress)
    )
    pipe = _nearest_pipes(layer, network, settings.max_distance_m, progress)
    zones = pd.Series(np.where(pipe >= 0, network.pipes.zone.to_numpy()[pipe], np.array(None)), layer.index)
    if (unplaced := layer.geometry.isna()).any():
        names = as_text(layer.zone[unplaced]) if "zone" in layer else [""] * unplaced.sum()
        zones[unplaced] = renamed(names, network.pipes.zone, tr("Repairs without a place"), progress)
    if zones.isna().all():
        raise InputError(tr("No repair lies near a pipe. Check the CRS of BURSTS and the model, and MAX_DISTANCE."))
    if zones.isna().any():
        progress.notify(
            "repairs-unplaced",
            tr(
                "{count:,} repairs are over {most:g} m from any pipe, or have no place, and were left out: {ids}.",
                count=zones.isna().sum(),
                most=settings.max_distance_m,
                ids=listing(zones.index[zones.isna()]),
            ),
        )
    return events.assign(pipe=pipe, zone=zones).dropna(subset=["zone"])


def _text(layer: gpd.GeoDataFrame, name: str) -> pd.Series:
    return pd.Series(as_text(layer[name]) if name in layer else "", layer.index, dtype=object)


def _refuse(text: pd.Series, wrong: pd.Series, heading: str) -> None:
    raise_problems(heading, [tr("Feature {id}: '{value}'", id=fid, value=value) for fid, value in text[wrong].items()])


def _numbers(layer: gpd.GeoDataFrame, name: str, options: TableOptions) -> pd.Series:
    text = _text(layer, name)
    typed = name in layer and not any(isinstance(value, str) for value in layer[name])
    numbers = layer[name].astype(float) if typed else parse_numbers(text, options.decimal)
    heading = tr("Repairs need {name} to be a number of 0 or more, or empty. Correct these:", name=name)
    _refuse(text, (text != "") & ~(np.isfinite(numbers) & (numbers >= 0)), heading)
    return numbers


def _on_service(layer: gpd.GeoDataFrame, progress: Progress) -> pd.Series:
    text = _text(layer, "asset")
    service, main = (text.str.casefold().str.contains(words) for words in (SERVICE_WORDS, _MAIN))
    _refuse(text, (text != "") & (service == main), tr("Each repair's asset must be main or service. Correct these:"))
    if (text == "").any():
        progress.notify(
            "repairs-without-asset",
            tr(
                "{count:,} repairs name no asset (ASSET_FIELD), and are taken to be on mains.", count=(text == "").sum()
            ),
        )
    return service.astype(bool)


def _years(layer: gpd.GeoDataFrame, settings: BurstSettings, options: TableOptions, progress: Progress) -> float:
    if settings.years is not None:
        return settings.years
    text = _text(layer, "date")
    dates = parse_dates(text, options.date_order)
    _refuse(
        text,
        (text != "") & dates.isna(),
        tr("These dates of repairs cannot be read. Correct them, or give BURST_YEARS:"),
    )
    count, span = dates.count(), (dates.max() - dates.min()) / pd.Timedelta(days=DAYS_PER_YEAR) if dates.count() else 0
    # The record began before its first repair and ran on after its last, by about one interval each.
    years = span * (count + 1) / (count - 1) if span > 0 else 1.0
    progress.notify(
        "repair-years-guessed",
        tr("The repairs are taken to cover {years:.2f} years. BURST_YEARS gives the true span.", years=years),
    )
    return years


def _nearest_pipes(layer: gpd.GeoDataFrame, network: Network, most_m: float, progress: Progress) -> np.ndarray:
    found = np.full(len(layer), -1)
    if layer.geometry.isna().all():
        return found
    crs, to_metres = ground(network, layer.crs, progress)
    xy = to_metres(places(reproject(layer, crs).geometry.to_numpy()))
    points = np.where(np.isfinite(xy).all(axis=1), shapely.points(xy), np.array(None))
    tree = shapely.STRtree(shapely.transform(network.pipes.geometry.to_numpy(), to_metres))
    repairs, pipes = tree.query_nearest(points, max_distance=most_m, all_matches=False)
    found[repairs] = pipes
    return found

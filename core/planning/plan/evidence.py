"""The zones and pipes that a plan rests on, checked and brought into metres."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...errors import InputError
from ...network.projection import metric_crs, reproject
from ...progress import Progress
from ...text import listing, tr

ZONE_NUMBERS = [
    *("real_m3d", "apparent_m3d", "billed_m3d", "uarl_m3d"),
    *("mains_km", "connections", "pressure_m", "supply_hours"),
]
PIPE_NUMBERS = ["leak_m3d", "length_m", "diameter_mm", "pressure_m", "connections"]
_MAINS_M_PER_CONNECTION = 20.0
#: A forecast's line this near the middle of a pipe is that pipe.
_SAME_PIPE_M = 3.0


def prepared(
    zones: pd.DataFrame, pipes: pd.DataFrame | None, breaks: pd.DataFrame | None, progress: Progress
) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame, Any]:
    """The zones by name, the pipes with `breaks_per_year`, and the CRS that they came in."""
    zones = _with_columns(zones, ["zone"], ZONE_NUMBERS)
    pipes = _with_columns(pd.DataFrame() if pipes is None else pipes, ["id", "zone"], PIPE_NUMBERS)
    if (twice := zones.zone[zones.zone.duplicated()].unique()).size:
        raise InputError(tr("ZONE_LOSSES lists these zones twice: {names}. Keep one row each.", names=listing(twice)))
    if not (zones.real_m3d > 0).any() and not (zones.apparent_m3d > 0).any():
        raise InputError(tr("No zone has known losses, so there is nothing to plan. See the notices of the analysis."))
    if (unknown := zones.zone[~(zones.real_m3d >= 0)]).size:
        said = tr("Losses are unknown or negative in {zones}, so no saving is planned there.", zones=listing(unknown))
        progress.notify("plan-zones-unknown", said, elements=unknown)
    drawn = (shapely.get_dimensions(pipes.geometry.to_numpy()) == 1) & (pipes.length_m > 0)
    if not drawn.all():
        said = tr("Pipes without a line or a length cannot be renewed: {ids}.", ids=listing(pipes["id"][~drawn], 5))
        progress.notify("plan-pipes-undrawn", said)
    pipes = pipes[drawn]
    # A main between the zones has no leakage to its name, but its breaks may still be worth ending.
    outside = ~pipes.zone.isin([*zones.zone, ""])
    if outside.any():
        said = tr("{count:,} pipes are in zones other than those given, and are left out.", count=outside.sum())
        progress.notify("plan-pipes-outside", said)
    pipes = pipes[~outside].reset_index(drop=True)
    zones = zones.set_index("zone").assign(real_m3d=lambda each: each.real_m3d.where(each.real_m3d >= 0))
    # Renewing every pipe of a zone can save no more than it loses.
    leak_m3d = pipes.leak_m3d.fillna(0).clip(lower=0)
    room = pipes.zone.map(zones.real_m3d).fillna(0) / leak_m3d.groupby(pipes.zone).transform("sum")
    pipes = pipes.assign(leak_m3d=leak_m3d * room.fillna(0).clip(upper=1))
    mapped = pipes if len(pipes) else zones
    crs = metric_crs(mapped)
    pipes = _in_parts(reproject(pipes, crs))
    if breaks is not None and len(pipes):
        pipes["breaks_per_year"] = _breaks(pipes, reproject(reproject(breaks, mapped.crs), crs), progress)
    return _with_mains(reproject(reproject(zones, mapped.crs), crs), progress), pipes, mapped.crs


def _in_parts(pipes: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """One plain line a row."""
    lines, owner = shapely.get_parts(pipes.geometry.to_numpy(), return_index=True)
    drawn_m = shapely.length(lines) + 1e-9
    share = drawn_m / np.bincount(owner, drawn_m)[owner]
    parts = pipes.iloc[owner].reset_index(drop=True).set_geometry(gpd.array.from_shapely(lines), crs=pipes.crs)
    return parts.assign(length_m=parts.length_m * share, leak_m3d=parts.leak_m3d * share, breaks_per_year=0.0)


def _with_mains(zones: gpd.GeoDataFrame, progress: Progress) -> gpd.GeoDataFrame:
    guessed = ~(zones.mains_km > 0) & (zones.connections > 0)
    if guessed.any():
        said = tr(
            "To price a survey, the mains of {zones} are taken as {length:g} m a connection. Give the pipes.",
            zones=listing(zones.index[guessed]),
            length=_MAINS_M_PER_CONNECTION,
        )
        progress.notify("mains-from-connections", said, "doubt", elements=zones.index[guessed])
    return zones.assign(mains_km=zones.mains_km.mask(guessed, zones.connections * _MAINS_M_PER_CONNECTION / 1000))


def _with_columns(frame: pd.DataFrame, texts: list[str], numbers: list[str]) -> gpd.GeoDataFrame:
    table = pd.DataFrame(frame).reindex(columns=[*texts, *numbers]).astype(dict.fromkeys(numbers, float))
    table[texts] = table[texts].astype(object).where(table[texts].notna(), "")
    shapes = np.array(frame["geometry"]) if "geometry" in frame else np.full(len(frame), None)
    shapes[shapely.is_empty(shapes)] = None
    return gpd.GeoDataFrame(table, geometry=gpd.array.from_shapely(shapes), crs=getattr(frame, "crs", None))


def _breaks(pipes: gpd.GeoDataFrame, forecast: gpd.GeoDataFrame, progress: Progress) -> pd.Series:
    """By place where the forecast has lines, since a model and a study name and split the pipes in their own ways."""
    lines = forecast.geometry.to_numpy()
    if (shapely.length(lines) > 0).any():
        middles = shapely.line_interpolate_point(pipes.geometry.to_numpy(), 0.5, normalized=True)
        own, theirs = shapely.STRtree(lines).query_nearest(middles, max_distance=_SAME_PIPE_M, all_matches=False)
        covered = shapely.length(pipes.geometry.to_numpy()[own]) / (shapely.length(lines[theirs]) + 1e-9)
        covered /= np.maximum(np.bincount(theirs, covered), 1)[theirs]
        rates = pd.Series(forecast.breaks_per_year.to_numpy()[theirs] * covered, own).reindex(pipes.index)
    else:
        rates = pipes["id"].map(forecast.groupby("pipe_id").breaks_per_year.sum()).astype(float)
        rates *= pipes.length_m / pipes.groupby("id").length_m.transform("sum")
    if rates.isna().all():
        raise InputError(tr("No pipe of FORECAST is a pipe of these results. Make both from the same pipes."))
    if (elsewhere := forecast.breaks_per_year.sum() - rates.sum()) > 0.05 * rates.sum():
        said = tr(
            "{count:,.1f} of FORECAST's breaks a year are on pipes outside these results, which are not renewed.",
            count=elsewhere,
        )
        progress.notify("forecast-beyond-pipes", said)
    if rates.isna().any():
        said = tr(
            "{count:,} pipes are not in FORECAST, so their renewal is credited with no breaks: {ids}.",
            count=rates.isna().sum(),
            ids=listing(pipes["id"][rates.isna()], 5),
        )
        progress.notify("pipes-not-in-forecast", said)
    return rates.fillna(0).clip(lower=0)

"""A fit as the tables that users get."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...network.model import Network
from ...network.projection import reproject
from ...tables.units import HOUR_S, M3D_PER_LPS
from ...text import listing
from .day import hourly
from .districts import Districts, spread
from .fields import ALLOCATED, INCONSISTENT, UNFED, UNMETERED
from .fit import Fit, Problem, inflow_error
from .meters import Meter

#: Shorter pipes rank as if this long, or a stub with one customer would head the list.
SHORTEST_RANKED_M = 20.0
#: The worst pipe must lose this many times what the best tenth of the mains lose per km, or the order is noise.
_DIFFERENT = 1.25


def pipes_differ(leak_m3d_km: Any, length_m: Any) -> bool:
    """Whether some of these pipes lose so much more per km than others that a ranking or colours mean something."""
    rates, length_m = np.asarray(leak_m3d_km, dtype=float), np.asarray(length_m, dtype=float)
    order = np.argsort(rates)[: np.isfinite(rates).sum()]
    if not len(order):
        return False
    passed_m = np.cumsum(length_m[order])
    return bool(rates[order[-1]] > _DIFFERENT * rates[order[np.searchsorted(passed_m, passed_m[-1] / 10)]])


def pipe_losses(network: Network, districts: Districts, fit: Fit, zones: np.ndarray) -> gpd.GeoDataFrame:
    pipes, of_pipe = network.pipes, districts.of_pipe
    ends = network.link_ends[: len(pipes)]
    leak_m3d = np.where(of_pipe >= 0, fit.summary.pipe_leak_lps * M3D_PER_LPS, np.nan)
    rate = pd.Series(leak_m3d / (pipes.length_m / 1000))
    end_m = pd.DataFrame(np.where(ends < len(network.junctions), fit.summary.mean_pressure_m[ends], np.nan))
    reasons = [~districts.fed[ends].any(axis=1), of_pipe < 0, spread(fit.real_lps < 0, of_pipe) > 0]
    return pipes.assign(
        leak_m3d=leak_m3d,
        leak_m3d_km=rate,
        rank=(leak_m3d / pipes.length_m.clip(lower=SHORTEST_RANKED_M))
        .where(rate > 0)
        .rank(ascending=False, method="first"),
        pressure_m=end_m.mean(axis=1),
        zone=zones,
        district=np.array([*districts.names, ""], dtype=object)[of_pipe],
        basis=np.select(reasons, [UNFED, UNMETERED, INCONSISTENT], ALLOCATED).astype(object),
    )


def district_table(problem: Problem, fit: Fit, meters: list[Meter]) -> pd.DataFrame:
    inflow, names = problem.inflow, np.array([meter.name for meter in meters], dtype=object)
    return pd.DataFrame(
        {
            "district": problem.districts.names,
            "meters": [listing(names[signs != 0]) for signs in problem.districts.signs.T],
            "measured_m3d": inflow.metered_lps.mean(axis=0) * M3D_PER_LPS,
            "modelled_m3d": fit.modelled_lps.mean(axis=0) * M3D_PER_LPS,
            "error_pct": np.nan if problem.clock.coarse else 100 * inflow_error(problem, fit),
            "stored_m3d": (inflow.stored_lps.mean(axis=0) + fit.stored_lps) * M3D_PER_LPS,
            "real_m3d": fit.real_lps * M3D_PER_LPS,
        }
    )


def hourly_table(network: Network, problem: Problem, fit: Fit) -> pd.DataFrame:
    """Each district's mean day, by the clock hour at which each value starts."""
    hours = (network.options.start_clock_s / HOUR_S + np.arange(24)) % 24
    order, names = np.argsort(hours), problem.districts.names
    series = {"measured_lps": problem.inflow.metered_lps, "modelled_lps": fit.modelled_lps, "leak_lps": fit.leak_lps}
    columns = {name: hourly(problem.clock, slots)[order].T.ravel() for name, slots in series.items()}
    return pd.DataFrame({"district": np.repeat(names, 24), "hour": np.tile(hours[order], len(names)), **columns})


def with_outlines(table: pd.DataFrame, pipes: gpd.GeoDataFrame, polygons: gpd.GeoDataFrame | None) -> gpd.GeoDataFrame:
    """Each zone's own polygons, or else the hull of its pipes."""
    drawn = {}
    if polygons is not None:
        shapes = shapely.make_valid(shapely.force_2d(reproject(polygons, pipes.crs).geometry.to_numpy()))
        for name, rows in polygons.groupby("zone").indices.items():
            parts = shapely.get_parts(shapely.get_parts(shapes[rows]))
            drawn[name] = shapely.union_all(parts[shapely.area(parts) > 0])
    lines, members = pipes.geometry.to_numpy(), pipes.groupby("zone").indices
    outlines = []
    for name in table.zone:
        # What lies outside the zones is all around them: its hull would hide them.
        shape = drawn.get(name) or (_hull(lines[members[name]]) if name and name in members else None)
        outlines.append(shape)
    return gpd.GeoDataFrame(table, geometry=gpd.GeoSeries(outlines, table.index), crs=pipes.crs)


def _hull(lines: np.ndarray) -> shapely.Geometry | None:
    xy = shapely.get_coordinates(lines)
    if len(xy) < 2:
        return None
    hull = shapely.convex_hull(shapely.linestrings(xy))
    return hull.buffer(hull.length / 150, quad_segs=4) or None

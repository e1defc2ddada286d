"""A fit as the tables that users get."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...estimate import ratio
from ...monitoring.districts import spread
from ...monitoring.meter import Meter
from ...network.model import Network
from ...network.projection import reproject
from ...network.schema import TABLES
from ...network.zones import area_parts, places
from ...notices import SEVERITIES, Notice, groups, merged
from ...tables.units import DAY_S, HOUR_S, M3D_PER_LPS
from ...text import listing
from ...zones.assets import pipe_pressures_m
from ...zones.figures import total
from .fields import ALLOCATED, BY_PRESSURE, BY_WEIGHT, INCONSISTENT, UNFED, UNMETERED
from .fit import Fit, inflow_error
from .mean_day import hourly
from .use import Use
from .zones import junction_pressures_m, reported_zones

#: Of one notice. A message about every junction of a town would otherwise bury the rest.
_MOST_PLACES = 50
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


def pipe_losses(network: Network, fit: Fit) -> gpd.GeoDataFrame:
    problem, districts = fit.problem, fit.problem.districts
    pipes, of_pipe = network.pipes, districts.of_pipe
    ends = network.link_ends[: len(pipes)]
    leak_m3d = np.where(of_pipe >= 0, fit.pipe_lps * M3D_PER_LPS, np.nan)
    reasons = [(of_pipe < 0) & ~districts.fed[ends].any(axis=1), of_pipe < 0, spread(fit.real_lps < 0, of_pipe) > 0]
    pipes = pipes.assign(
        leak_m3d=leak_m3d,
        leak_m3d_km=leak_m3d / (pipes.length_m / 1000),
        pressure_m=np.where(problem.by_weight, np.nan, pipe_pressures_m(network, junction_pressures_m(network, fit))),
        zone=reported_zones(network, districts)[1],
        district=np.array([*districts.names, ""], dtype=object)[of_pipe],
        basis=np.select(reasons, [UNFED, UNMETERED, INCONSISTENT], ALLOCATED).astype(object),
        shared_by=np.select([of_pipe < 0, problem.by_weight], ["", BY_WEIGHT], BY_PRESSURE).astype(object),
    )
    members = (np.flatnonzero(of_pipe == district) for district in range(len(districts.names)))
    differ = [pipes_differ(pipes.leak_m3d_km[own], pipes.length_m[own]) for own in members]
    ranked = (spread(np.array(differ), of_pipe) > 0) & (leak_m3d > 0)
    rates = (pipes.leak_m3d / pipes.length_m.clip(lower=SHORTEST_RANKED_M)).where(ranked)
    return pipes.assign(rank=rates.rank(ascending=False, method="first"))


def district_table(fit: Fit, meters: list[Meter]) -> pd.DataFrame:
    problem = fit.problem
    inflow, names = problem.inflow, np.array([meter.name for meter in meters], dtype=object)
    return pd.DataFrame(
        {
            "district": problem.districts.names,
            "meters": [listing(names[signs != 0]) for signs in problem.districts.signs.T],
            "measured_m3d": inflow.metered_lps.mean(axis=0) * M3D_PER_LPS,
            "modelled_m3d": np.where(problem.is_solved, fit.modelled_lps.mean(axis=0), np.nan) * M3D_PER_LPS,
            "error_pct": 100 * inflow_error(fit),
            "stored_m3d": (inflow.stored_lps.mean(axis=0) + fit.stored_lps) * M3D_PER_LPS,
            "real_m3d": fit.real_lps * M3D_PER_LPS,
        }
    )


def hourly_table(network: Network, fit: Fit) -> pd.DataFrame:
    """Each district's mean day, by the clock hour at which each value starts. Coarse readings measure no hour."""
    problem = fit.problem
    hours = (network.options.start_clock_s / HOUR_S + np.arange(24)) % 24
    order, names = np.argsort(hours), problem.districts.names
    series = {
        "measured_lps": np.where(problem.clock.coarse, np.nan, problem.inflow.metered_lps),
        "modelled_lps": np.where(problem.is_solved, fit.modelled_lps, np.nan),
        "leak_lps": np.where(problem.is_solved, fit.leak_lps, np.nan),
    }
    columns = {name: hourly(problem.clock, slots)[order].T.ravel() for name, slots in series.items()}
    return pd.DataFrame({"district": np.repeat(names, 24), "hour": np.tile(hours[order], len(names)), **columns})


def summary(network: Network, fit: Fit, use: Use, zones: pd.DataFrame, currency: str, unbanded: bool) -> pd.Series:
    """`SUMMARY_FIELDS`: the zones' total, and the period and share of the town that it stands for.

    `unbanded` says that some hours of supply or pressures are in doubt, so that the ILI gets no band.
    """
    clock, districts, bills = fit.problem.clock, fit.problem.districts, network.bills
    length_km, hours = network.pipes.length_m / 1000, zones.supply_hours[zones.basis != UNMETERED]
    covered_km = length_km[districts.of_pipe >= 0].sum()
    facts = {
        "period_start": f"{clock.start:%Y-%m-%d %H:%M}" * clock.dated,
        "period_end": f"{clock.end:%Y-%m-%d %H:%M}" * clock.dated,
        "days": (clock.end - clock.start).total_seconds() / DAY_S,
        "bills_start": f"{bills.start.min():%Y-%m-%d}" if len(bills) else "",
        "bills_end": f"{bills.end.max():%Y-%m-%d}" if len(bills) else "",
        "coarse": int(clock.coarse),
        "reading_hours": clock.spacing_s / HOUR_S,
        "districts": len(districts.names),
        "covered_pct": min(100 * ratio(use.billed_lps.sum(), use.accounts.lps.sum()), 100.0),
        "covered_mains_pct": 100 * ratio(covered_km, length_km.sum()),
        "covered_km": covered_km,
        "all_mains_km": length_km.sum(),
        "least_supply_hours": hours.min(),
        "most_supply_hours": hours.max(),
        "currency": currency,
        "shared_by": BY_PRESSURE if fit.problem.is_solved.all() else BY_WEIGHT,
    }
    whole = {**total(zones), **facts}
    if unbanded:
        whole["ili_band"] = ""
    return pd.Series(whole, dtype=object)


def notice_table(notices: list[Notice], network: Network) -> gpd.GeoDataFrame:
    """`NOTICE_FIELDS`: a row for each place that a notice is about, the gravest and then the most water first."""

    def weight(pair: tuple[Notice, list[Notice]]) -> tuple[int, float]:
        # A doubt that names no volume is about all of it.
        return SEVERITIES.index(pair[0].severity), -(np.inf if pair[0].volume_m3d is None else pair[0].volume_m3d)

    rows = []
    for whole, group in sorted(((merged(group), group) for group in groups(notices)), key=weight):
        spots = [spot for notice in group for spot in _spots(notice, network)] or [("", None)]
        rows += [(whole.code, whole.severity, int(whole.severity == "doubt"), whole.text, *spot) for spot in spots]
    table = pd.DataFrame(rows, columns=["code", "severity", "doubt", "message", "element", "geometry"])
    xy = places(table.pop("geometry").to_numpy(dtype=object))
    points = np.where(np.isfinite(xy[:, 0]), shapely.points(xy), np.array(None))
    return gpd.GeoDataFrame(table, geometry=gpd.GeoSeries(points), crs=network.crs)


def _spots(notice: Notice, network: Network) -> list[tuple[str, Any]]:
    table = network.table(notice.table) if notice.table in TABLES else getattr(network, notice.table, None)
    if notice.elements and isinstance(table, gpd.GeoDataFrame) and "id" in table:
        rows = table[table["id"].isin(notice.elements[:_MOST_PLACES])]
        return list(zip(rows["id"], rows.geometry))
    return [] if notice.place is None else [(next(iter(notice.elements), notice.about), notice.place)]


def with_outlines(table: pd.DataFrame, pipes: gpd.GeoDataFrame, polygons: gpd.GeoDataFrame | None) -> gpd.GeoDataFrame:
    """Each zone's own polygons, or else the hull of its pipes."""
    drawn = {}
    if polygons is not None:
        shapes = shapely.force_2d(reproject(polygons, pipes.crs).geometry.to_numpy())
        for name, rows in polygons.groupby("zone").indices.items():
            drawn[name] = shapely.union_all(area_parts(shapes[rows]))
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

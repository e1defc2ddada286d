"""A synthetic city as raw layers: looped districts on one grid of trunk mains, drawn with the usual faults."""

from __future__ import annotations

import math
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

CRS = "EPSG:32638"
ORIGIN = np.array([500_000.0, 4_200_000.0])
BLOCK_M = 60.0
#: Streets each way in a district, which makes about 2,000 pipes.
STREETS = 32
USE_M3D, LOSS_SHARE = 0.45, 0.3
_DAY = np.array([4, 3, 3, 3, 4, 7, 12, 16, 15, 13, 12, 12, 13, 12, 11, 10, 11, 13, 15, 14, 12, 9, 7, 5]) / 10.25


def write_city(
    folder: Path, pipe_count: int, customer_count: int, one_grid: bool = False, streets: int = STREETS
) -> None:
    """pipes, sources, heights, zones and customers as GeoPackages; inflow.csv, and zone_inflow.csv by district.

    `one_grid` loops all streets together.
    """
    random = np.random.default_rng(0)
    streets = math.ceil((pipe_count / 2) ** 0.5) + 1 if one_grid else streets
    district = _streets(streets)
    count = 1 if one_grid else math.ceil(pipe_count / len(district))
    across, pitch_m = math.ceil(count**0.5), (streets + 1) * BLOCK_M
    cells = np.column_stack(np.divmod(np.arange(count), across))
    corners = cells * pitch_m
    local = (district[None] + corners[:, None, None]).reshape(-1, 2, 2)
    hubs = corners - BLOCK_M
    trunk = [
        np.stack([hubs[cells[:, axis] > 0] - np.eye(2)[axis] * pitch_m, hubs[cells[:, axis] > 0]], 1) for axis in (0, 1)
    ]
    springs = hubs[(cells % 3 == 0).all(axis=1)]
    feeds = [np.stack([hubs, corners], 1), np.stack([springs - BLOCK_M / 2, springs], 1)]
    if one_grid:
        springs = (np.mgrid[16:streets:32, 16:streets:32].reshape(2, -1).T) * BLOCK_M
        feeds = [np.stack([springs - BLOCK_M / 2, springs], 1)]
    ends = np.concatenate([local, *trunk, *feeds])
    on_main = (np.round(district / BLOCK_M) % 8 == 0).all(axis=1).any(axis=1)
    sizes = np.tile(np.where(on_main, 300, random.choice((100, 150), len(district))), count)
    # One end in five misses its neighbour by a little.
    ends[: len(local)] += random.uniform(-0.1, 0.1, local.shape) * (random.random((len(local), 2, 1)) < 0.2)
    bends = ends.mean(axis=1, keepdims=True)
    columns = {
        "id": [f"P{number}" for number in range(len(ends))],
        "diameter": np.r_[sizes, np.full(len(ends) - len(sizes), 900)],
        "material": random.choice(("PVC", "ductile iron", "cast iron"), len(ends)),
        "year": random.integers(1970, 2020, len(ends)),
    }
    _save(folder / "pipes.gpkg", columns, shapely.linestrings(np.hstack([ends[:, :1], bends, ends[:, 1:]]) + ORIGIN))
    _save(
        folder / "sources.gpkg", {"head": np.full(len(springs), 90.0)}, shapely.points(springs - BLOCK_M / 2 + ORIGIN)
    )
    spots = local[::8, 0]
    _save(
        folder / "heights.gpkg",
        {"elevation": 20 + 10 * np.sin(spots / 1500).sum(axis=1)},
        shapely.points(spots + ORIGIN),
    )

    names, low = [f"Z{number + 1}" for number in range(count)], corners + ORIGIN - BLOCK_M * 0.75
    _save(folder / "zones.gpkg", {"zone": names}, shapely.box(*low.T, *(low + pitch_m - BLOCK_M / 2).T))

    zones = random.integers(count, size=customer_count)
    homes = corners[zones] + random.uniform(0, (streets - 1) * BLOCK_M, (customer_count, 2))
    use_m3d = random.gamma(4, USE_M3D / 4, customer_count)
    columns = {"customer_id": [f"C{number}" for number in range(customer_count)], "use": use_m3d}
    _save(folder / "customers.gpkg", columns, shapely.points(homes + ORIGIN))
    times = pd.Timestamp("2024-01-01") + pd.to_timedelta(range(24), unit="h")
    inflow = use_m3d.sum() * (_DAY / _DAY.mean() + LOSS_SHARE)
    pd.DataFrame({"time": times, "inflow": inflow}).to_csv(folder / "inflow.csv", index=False)
    shares = _DAY[:, None] / _DAY.mean() + LOSS_SHARE * random.uniform(0.3, 1.7, count)
    by_zone = pd.DataFrame(np.bincount(zones, use_m3d, count) * shares, times.rename("time"), names)
    by_zone.to_csv(folder / "zone_inflow.csv")


def _streets(count: int) -> np.ndarray:
    """The two ends of each pipe. Every fourth street is drawn two blocks at a time, past unsplit T-junctions."""
    pieces = []
    for street in range(count):
        stops = np.unique(np.r_[np.arange(0, count, 2 if street % 4 == 1 else 1), count - 1])
        pieces += [((start, street), (end, street)) for start, end in zip(stops, stops[1:])]
        pieces += [((street, start), (street, start + 1)) for start in range(count - 1)]
    return np.array(pieces) * BLOCK_M


def _save(path: Path, columns: dict, shapes: np.ndarray) -> None:
    gpd.GeoDataFrame(columns, geometry=shapes, crs=CRS).to_file(path, VERSION="1.2")

"""Writes the layers and tables in `tabriz/` from `tabriz.inp`: python -m waterloss.examples.make_tabriz

The pipes, elevations and source are published (Yaraghi 2001). The rest is synthetic, made to match published totals.
"""

from __future__ import annotations

from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..core.network.graph import components
from ..core.network.model import Network
from ..core.network.storage import read_model
from ..core.progress import Progress

HERE = Path(__file__).parent
CRS = "EPSG:32638"
#: The published coordinates are local. This puts them in Tabriz, but not on the district's true streets.
ORIGIN = (612_000, 4_215_000)
CUSTOMERS, BILLED_M3D, INFLOW_M3D, NIGHT_FLOW_M3H = 748, 558.49, 818.5, 4 * 2.38
LOG_START, LOG_DAYS = "2025-05-05", 14
_DAY_SHAPE = (9, 3, 0.6, 0, 2, 12, 42, 80, 96, 92, 86, 88, 94, 90, 76, 68, 70, 80, 92, 100, 90, 68, 44, 22)
#: By diameter in mm: the materials that a run of pipe may have, and the years in which each was laid.
_STOCK = (
    (40, (("galvanised", 1990, 2006), ("PE", 2008, 2022))),
    (100, (("asbestos cement", 1984, 2004), ("cast iron", 1978, 1996), ("ductile iron", 2004, 2020))),
    (250, (("ductile iron", 1995, 2005),)),
)


def main() -> None:
    rng = np.random.default_rng(2001)
    network = read_model(HERE / "tabriz.inp", Progress())
    # The coordinates are whole metres, so some distinct nodes coincide or lie on other pipes.
    xy = shapely.get_coordinates(network.nodes.geometry) + ORIGIN + rng.uniform(-0.3, 0.3, (len(network.nodes), 2))
    points, count = shapely.points(xy.round(3)), len(network.junctions)
    pipes = _pipes(network, xy.round(3), rng)
    customers = _customers(pipes, rng)
    outline = shapely.convex_hull(shapely.multipoints([*points, *customers.geometry])).buffer(8, quad_segs=2)
    layers = {
        "pipes": pipes,
        "sources": gpd.GeoDataFrame(network.reservoirs[["id", "head_m"]], geometry=points[count:]),
        "spot_heights": gpd.GeoDataFrame(network.junctions[["id", "elevation_m"]], geometry=points[:count]),
        "customers": customers,
        "district": gpd.GeoDataFrame({"zone": ["Tabriz pilot"]}, geometry=[outline]),
    }
    target = HERE / "tabriz" / "layers.gpkg"
    target.unlink(missing_ok=True)
    for name, layer in layers.items():
        layer.set_crs(CRS).to_file(target, layer=name, VERSION="1.2", SPATIAL_INDEX="NO")
    _bills(customers.customer_id, rng).to_csv(target.with_name("billing.csv"), index=False)
    _inflow(rng).to_csv(target.with_name("inflow.csv"), index=False, date_format="%Y-%m-%d %H:%M")


def _pipes(network: Network, xy: np.ndarray, rng: np.random.Generator) -> gpd.GeoDataFrame:
    pipes, ends = network.pipes, network.link_ends
    stock = pd.DataFrame({"material": "", "year": 0}, index=pipes.index)
    for diameter_mm, rows in pipes.groupby("diameter_mm").indices.items():
        choices = next(listed for largest_mm, listed in _STOCK if diameter_mm <= largest_mm)
        runs = components(len(xy), ends[rows])[ends[rows, 0]]
        for run in np.unique(runs):
            material, first, last = choices[rng.integers(len(choices))]
            stock.loc[rows[runs == run]] = (material, rng.integers(first, last + 1))
    columns = pipes[["id", "diameter_mm", "length_m", "status"]].join(stock)
    return gpd.GeoDataFrame(columns, geometry=shapely.linestrings(xy[ends]))


def _customers(pipes: gpd.GeoDataFrame, rng: np.random.Generator) -> gpd.GeoDataFrame:
    """Evenly along the streets, on either side, and more thinly along the trunk main."""
    frontage = pipes.length_m * np.where(pipes.diameter_mm > 100, 0.3, 1.0) * (pipes.status == "open")
    places = (np.arange(CUSTOMERS) + rng.uniform(0.2, 0.8, CUSTOMERS)) / CUSTOMERS * frontage.sum()
    rows, along = np.divmod(np.interp(places, np.r_[0, frontage.cumsum()], np.arange(len(pipes) + 1)), 1)
    start, end = shapely.get_coordinates(pipes.geometry).reshape(-1, 2, 2)[rows.astype(int)].transpose(1, 0, 2)
    across = (end - start)[:, ::-1] * (1, -1) / np.linalg.norm(end - start, axis=1)[:, None]
    setback_m = rng.uniform(3, 6, CUSTOMERS) * rng.choice((-1, 1), CUSTOMERS)
    xy = start + along[:, None] * (end - start) + setback_m[:, None] * across
    columns = {
        "customer_id": [f"{number:05d}" for number in range(1, CUSTOMERS + 1)],
        "category": rng.choice(("domestic", "commercial"), CUSTOMERS, p=(0.93, 0.07)),
    }
    return gpd.GeoDataFrame(columns, geometry=shapely.points(xy.round(2)))


def _bills(ids: pd.Series, rng: np.random.Generator) -> pd.DataFrame:
    """Two-monthly bills for half a year. Each period has the published mean, since the log is compared with one."""
    starts = pd.date_range("2025-01-01", periods=4, freq="2MS")
    days = np.array((starts[1:] - starts[:-1]).days)
    volumes = rng.lognormal(0, 0.4, (len(ids), 1)) * rng.uniform(0.9, 1.1, (len(ids), len(days))) * days
    return pd.DataFrame(
        {
            "customer_id": ids.repeat(len(days)).to_numpy(),
            "start_date": np.tile(starts[:-1], len(ids)),
            "end_date": np.tile(starts[1:] - pd.Timedelta(days=1), len(ids)),
            "volume_m3": (volumes * BILLED_M3D * days / volumes.sum(axis=0)).round(2).ravel(),
        }
    )


def _inflow(rng: np.random.Generator) -> pd.DataFrame:
    """Through pipe 350, from the source."""
    above_night = np.tile(_DAY_SHAPE, LOG_DAYS) * rng.normal(1, 0.04, 24 * LOG_DAYS)
    night_m3h = NIGHT_FLOW_M3H * rng.normal(1, 0.01, 24 * LOG_DAYS)
    flow_m3h = night_m3h + above_night * (INFLOW_M3D / 24 - night_m3h.mean()) / above_night.mean()
    times = pd.Timestamp(LOG_START) + pd.to_timedelta(np.arange(len(flow_m3h)), unit="h")
    return pd.DataFrame({"time": times, "350 (m3/h)": flow_m3h.round(3)})


if __name__ == "__main__":
    main()

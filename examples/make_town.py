"""Writes the synthetic town in `town/`: python -m waterloss.examples.make_town [FOLDER]

Leakage is planted first, and the readings follow from it, so `truth.csv` holds what an analysis should find.
"""

from __future__ import annotations

import sys
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from osgeo import gdal
from shapely.ops import substring

from ..core.hydraulics.session import Session
from ..core.hydraulics.toolkit import LinkValue
from ..core.network.model import Network
from ..core.progress import Progress
from ..core.tables.units import DAY_S, HOUR_S, M3D_PER_LPS
from ..core.workflows.attach_customers import attach_customers
from ..core.workflows.build_model import build_model
from .town_streets import BOUNDS, CRS, DISTRICTS, ORIGIN, draw_town, ground_m

#: Two years, and the month that the tutorial adds.
MONTHS = pd.period_range("2024-01", "2026-01", freq="M")
DAYS = MONTHS.days_in_month.to_numpy()
#: What customers' meters miss, as a share of what they record.
UNMETERED = 0.05
BURST_DISTRICT, BURST_DAY, BURST_LPS = "Station", 5, 3.0
#: A leak that nobody has found, a survey with its repairs, and a new bulk meter.
HIDDEN, SURVEYED, NEW_METER = ("Riverside", "2025-04"), ("Mill Lane", "2024-10"), ("College", "2025-02")
GAP_DISTRICT, GAP_M = "Quarry", 2.5
_DAY_SHAPE = np.array((20, 12, 9, 9, 14, 35, 90, 165, 170, 145, 130, 125, 135, 130, 110, 105, 115, 140, 165, 170, 145,
                       105, 65, 35))  # fmt: skip
_CELL_M = 25


def make_town(folder: Path) -> None:
    rng = np.random.default_rng(12)
    for part in ("next_month", "logs"):
        (folder / part).mkdir(parents=True, exist_ok=True)
    layers = draw_town(rng)
    pipes, customers = layers["pipes"], layers["customers"]
    # The older a pipe, the more it leaks and breaks.
    frailty = (pipes.length * np.exp((2025 - pipes.year) / 32))[pipes.district != ""]
    bills = _bills(customers, rng)
    home = customers.sjoin(layers["districts"]).set_index("customer_id").name
    billed = bills.groupby(home).sum().T[list(DISTRICTS)]
    leaked = _leakage(frailty.groupby(pipes.district).sum()[list(DISTRICTS)], rng)
    burst, loggers = _burst_and_loggers(pipes, rng)
    layers["repairs"] = _repairs(pipes, frailty, rng)
    meters = layers["meters"].set_index("to_zone").meter
    layers["meters"] = pd.concat([layers["meters"], loggers], ignore_index=True)

    _write_ground(folder / "ground.tif")
    (folder / "layers.gpkg").unlink(missing_ok=True)
    for name, layer in {**layers, "pipes": _with_gap(pipes).drop(columns="district")}.items():
        layer.to_file(folder / "layers.gpkg", layer=name, VERSION="1.2", SPATIAL_INDEX="NO")
    bills.iloc[:, :-1].assign(unit="m3").to_csv(folder / "bills.csv")
    newest = pd.DataFrame({"month": bills.columns[-1], "volume_m3": bills.iloc[:, -1]})
    newest.to_csv(folder / "next_month" / "bills.csv")
    burst_m3 = np.zeros(leaked.shape)
    burst_m3[-1, leaked.columns.get_loc(BURST_DISTRICT)] = BURST_LPS * M3D_PER_LPS * (DAYS[-1] - BURST_DAY + 1)
    totals = _running_totals(billed * (1 + UNMETERED) + leaked + burst_m3, rng).rename(columns=meters + " (m3)")
    totals.iloc[:-1].to_csv(folder / "readings.csv")
    totals.iloc[-1:].to_csv(folder / "next_month" / "readings.csv")
    truth = pd.DataFrame({"billed_m3": billed.stack(), "leaked_m3": (leaked + burst_m3).stack().round()})
    truth.rename_axis(["month", "zone"]).astype(int).to_csv(folder / "truth.csv")
    burst.to_file(folder / "logs" / "true_burst.geojson")

    network = _model(layers, folder)
    for name, start, days, month in (("ordinary_week", "2025-12-15", 7, -2), ("burst_day", "2026-01-13", 1, -1)):
        use_lps, leak_lps = (table.iloc[month] / DAYS[month] / M3D_PER_LPS for table in (billed, leaked))
        state = _as_it_is(network, use_lps * (1 + UNMETERED), leak_lps)
        log = _log(state, loggers, burst if month == -1 else None, days, rng)
        log.set_axis(pd.Timestamp(start) + pd.to_timedelta(log.index, unit="s")).to_csv(
            folder / "logs" / f"{name}.csv", index_label="time", date_format="%Y-%m-%d %H:%M"
        )


def _with_gap(pipes: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """One dead end is drawn short of its main, for the tutorial to mend."""
    streets = pipes.geometry[pipes.district == GAP_DISTRICT]
    first, last = (streets.interpolate(end, normalized=True) for end in (0, 1))
    meeting = pd.concat([first, last]).to_wkb().value_counts()
    row = streets.length[(last.to_wkb().map(meeting) == 1) & (first.to_wkb().map(meeting) == 4)].idxmax()
    drawn = pipes.copy()
    drawn.loc[row, "geometry"] = substring(streets[row], GAP_M, streets[row].length)
    return drawn


def _write_ground(path: Path) -> None:
    west, south, east, north = BOUNDS
    x, y = np.meshgrid(np.arange(west, east, _CELL_M) + _CELL_M / 2, np.arange(north, south, -_CELL_M) - _CELL_M / 2)
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3"]
    raster = gdal.GetDriverByName("GTiff").Create(str(path), *x.shape[::-1], 1, gdal.GDT_Float32, options)
    raster.SetGeoTransform((float(ORIGIN[0] + west), _CELL_M, 0, float(ORIGIN[1] + north), 0, -_CELL_M))
    raster.SetProjection(CRS)
    raster.WriteRaster(0, 0, *x.shape[::-1], ground_m(x, y).astype("float32").tobytes())
    raster.FlushCache()


def _bills(customers: gpd.GeoDataFrame, rng: np.random.Generator) -> pd.DataFrame:
    """Whole m³, a column a month, with more use in summer."""
    usual_m3d = rng.lognormal(-0.35, 0.4, len(customers)) * np.where(customers.category == "commercial", 3, 1)
    season = 1 - 0.14 * np.cos((MONTHS.month.to_numpy() - 1) * np.pi / 6)
    volumes = np.outer(usual_m3d, season * DAYS) * rng.lognormal(0, 0.12, (len(customers), len(MONTHS)))
    return pd.DataFrame(volumes.round().astype(int), customers.customer_id, MONTHS.astype(str))


def _leakage(frailty: pd.Series, rng: np.random.Generator) -> pd.DataFrame:
    """m³ by month and district."""
    usual_m3d = frailty.to_numpy() / 210 * rng.lognormal(0, 0.2, len(frailty))
    rates = pd.DataFrame(np.outer(1 + 0.002 * np.arange(len(MONTHS)), usual_m3d), MONTHS.astype(str), frailty.index)
    rates.loc[rates.index >= HIDDEN[1], HIDDEN[0]] += 110
    rates.loc[rates.index >= SURVEYED[1], SURVEYED[0]] *= 0.45
    return rates.mul(DAYS, axis=0)


def _running_totals(supplied_m3: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    """The bulk meters' dials, on the first of each month."""
    metered = supplied_m3.to_numpy() * rng.normal(1, 0.008, supplied_m3.shape)
    dials = np.vstack([rng.uniform(2e5, 7e5, metered.shape[1]), metered]).cumsum(axis=0)
    days = pd.date_range(MONTHS[0].start_time, periods=len(dials), freq="MS", name="date")
    totals = pd.DataFrame(dials, days, supplied_m3.columns)
    district, month = NEW_METER
    later = totals.index > month
    totals.loc[later, district] -= totals.loc[later, district].iloc[0] - supplied_m3.loc[month, district] / 3
    return totals.round().astype(int)


def _repairs(pipes: gpd.GeoDataFrame, frailty: pd.Series, rng: np.random.Generator) -> gpd.GeoDataFrame:
    """Bursts that came to the surface, and the leaks that one survey found."""
    surveyed = frailty[pipes.district == SURVEYED[0]]
    rows = [rng.choice(odds.index, count, p=odds / odds.sum()) for odds, count in ((frailty, 70), (surveyed, 14))]
    dates = [
        *MONTHS[0].start_time + pd.to_timedelta(rng.integers(0, DAYS[:-1].sum(), 70), unit="D"),
        *pd.Timestamp(SURVEYED[1]) - pd.to_timedelta(rng.integers(1, 8, 14), unit="D"),
    ]
    broken = pipes.loc[np.concatenate(rows)]
    places = shapely.line_interpolate_point(np.asarray(broken.geometry), rng.random(len(broken)), normalized=True)
    columns = {"date": [f"{date:%Y-%m-%d}" for date in dates], "pipe_id": broken["id"].to_numpy()}
    repairs = gpd.GeoDataFrame(columns, geometry=places, crs=CRS).sort_values("date", kind="stable", ignore_index=True)
    return repairs.assign(repair_id=[f"R{number:03d}" for number in range(1, len(repairs) + 1)])


def _burst_and_loggers(pipes: gpd.GeoDataFrame, rng: np.random.Generator) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """A burst at a random corner, and six loggers as far apart as can be."""
    streets = np.asarray(pipes.geometry[(pipes.district == BURST_DISTRICT) & (pipes.diameter_mm < 150)])
    corners = np.unique(shapely.get_coordinates(shapely.get_point(streets, 0)), axis=0)
    chosen = [0]
    while len(chosen) < 6:
        chosen.append(np.linalg.norm(corners[:, None] - corners[chosen], axis=2).min(axis=1).argmax())
    names = {"meter": [f"PL-{number}" for number in range(1, 7)], "kind": "pressure"}
    place = shapely.points(rng.choice(np.delete(corners, chosen, axis=0), 1))
    return (
        gpd.GeoDataFrame({"flow_lps": [BURST_LPS]}, geometry=place, crs=CRS),
        gpd.GeoDataFrame(names, geometry=shapely.points(corners[chosen]), crs=CRS),
    )


def _model(layers: dict[str, gpd.GeoDataFrame], folder: Path) -> Network:
    assets = {name: layers[name] for name in ("pipes", "sources", "tanks", "pumps", "valves", "meters")}
    zones = layers["districts"]
    built = build_model(**assets, diameter_field="diameter_mm", dem=folder / "ground.tif", zones=zones)
    return attach_customers(built.output, layers["customers"], billing=folder / "bills.csv", zones=zones).output


def _as_it_is(network: Network, use_lps: pd.Series, leak_lps: pd.Series) -> Network:
    """With each district's use and leakage of one month, and roughness that the model does not know."""
    pipes, demands = network.pipes, network.demands
    zone = demands.junction_id.map(network.junctions.set_index("id").zone)
    scale = zone.map(use_lps / demands.demand_lps.groupby(zone).sum()).fillna(1)
    network = network.with_(demands=demands.assign(demand_lps=demands.demand_lps * scale))
    with Session(network, Progress()) as session:
        pressure_m = session.solve().pressure_m[network.link_ends[: len(pipes)]].mean(axis=1).clip(0)
    weight = np.exp((2025 - pipes.year.astype(float)) / 32)
    unit_lps = (weight * pipes.length_m / 1000 * pressure_m**pipes.leak_exponent).groupby(pipes.zone).sum()
    coefficient = weight * pipes.zone.map(leak_lps / unit_lps).fillna(0)
    roughness = pipes.roughness * np.random.default_rng(1).uniform(0.9, 1.1, len(pipes))
    return network.with_(pipes=pipes.assign(leak_coeff=coefficient, roughness=roughness))


def _log(
    truth: Network, loggers: gpd.GeoDataFrame, burst: gpd.GeoDataFrame | None, days: int, rng: np.random.Generator
) -> pd.DataFrame:
    """Hourly, with 2 cm of noise on pressures and 1 % on flows. Each node's use strays by 20 % from hour to hour."""
    junctions, meters = truth.junctions, truth.instruments.query("kind == 'flow'").sort_values("id")
    logged = junctions.sindex.nearest(loggers.geometry, return_all=False)[1]
    tanks, links = truth.node_ids.get_indexer(truth.tanks["id"]), truth.link_ids.get_indexer(meters.element_id)
    usual_lps, shape, rows = truth.demands.demand_lps.to_numpy(), _DAY_SHAPE / _DAY_SHAPE.mean(), {}
    with Session(truth.with_(demands=truth.demands.assign(pattern="")), Progress()) as session:
        if burst is not None:
            at = junctions.sindex.nearest(burst.geometry)[1][0]
            session.leakage = session.leakage.with_points(at, BURST_LPS / np.sqrt(session.solve().pressure_m[at]), 0.5)
        session.restart(days * DAY_S)
        for hour in range(24 * days):
            session.demands.set_base(usual_lps * shape[hour % 24] * rng.normal(1, 0.2, len(usual_lps)).clip(0))
            pressure_m = session.solve().pressure_m
            rows[hour * HOUR_S] = [
                *np.abs(session.links(LinkValue.FLOW, links)) * rng.normal(1, 0.01, len(links)),
                *pressure_m[logged] + rng.normal(0, 0.02, len(logged)),
                *pressure_m[tanks],
            ]
            if session.advance(HOUR_S) != HOUR_S:
                raise RuntimeError(f"a tank has filled or emptied in hour {hour}: {pressure_m[tanks]}")
    names = [*meters["id"] + " (L/s)", *loggers.meter + " (m)", *truth.tanks["id"] + " (m)"]
    return pd.DataFrame.from_dict(rows, "index", columns=names).round(2)


if __name__ == "__main__":
    make_town(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent / "town")

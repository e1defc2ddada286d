"""A town small enough to work out by hand, and what a study's file holds."""

import sqlite3
from contextlib import closing

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from waterloss.core.study.store import Study

FIRSTS = pd.date_range("2024-01-01", periods=13, freq="MS")
EVERYONE = range(20)


def squares(names=("A", "B"), border=100):
    shapes = [shapely.box(0, 0, border, 100), shapely.box(border, 0, 200, 100)]
    return gpd.GeoDataFrame({"zone": list(names)}, geometry=shapes, crs=32637)


def customers(count=20):
    """c0 to c9 are in A, and c10 to c19 in B."""
    points = shapely.points(5 + 10 * np.arange(count) % 200, 50)
    return gpd.GeoDataFrame({"account": [f"c{n}" for n in range(count)]}, geometry=points, crs=32637)


def bills(days=FIRSTS, accounts=EVERYONE):
    """Everyone uses 1 m³ a day."""
    rows = [(f"c{n}", start, end, float((end - start).days)) for n in accounts for start, end in zip(days, days[1:])]
    return pd.DataFrame(rows, columns=["account", "from", "to", "volume_m3"])


def readings(days=FIRSTS, **rates_m3d):
    """Running totals, for a rate or for one in each interval. By default A loses 20 % and B 50 %."""
    lengths = np.diff(days.to_numpy()) / np.timedelta64(1, "D")
    totals = {
        f"{name} (m3)": 5000 + np.append(0, np.cumsum(lengths * rate))
        for name, rate in (rates_m3d or {"A": 12.5, "B": 20}).items()
    }
    return pd.DataFrame({"date": days, **totals})


def village(months=12, **others):
    days = FIRSTS[: months + 1]
    return {"zones": squares(), "customers": customers(), "billing": bills(days), "inflow": readings(days), **others}


def column(run, zone, name="nrw_pct"):
    return run.months[run.months.zone == zone].set_index("month")[name]


def contents(path):
    """Every table and block but `sources`, which names the files."""
    study = Study(path)
    with closing(sqlite3.connect(path)) as file:
        names = [name for (name,) in file.execute("SELECT table_name FROM gpkg_contents WHERE table_name <> 'sources'")]
        blocks = {(kind, key): rest for kind, key, *rest in file.execute("SELECT * FROM study_blocks")}
    return {**{name: study.table(name).to_csv() for name in names}, **blocks, "settings": study.settings}

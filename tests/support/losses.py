"""Synthetic tables for the loss algorithms."""

import geopandas as gpd
import numpy as np
import pandas as pd
from shapely import box

from support.street import EAST, NORTH, street
from waterloss.core.network.gpkg import write_gpkg

TEMPORARY = "TEMPORARY_OUTPUT"
#: Flow over its night minimum, which falls at 03:00.
DAY = np.array(
    [1.3, 1.15, 1.05, 1, 1.1, 1.5, 2.2, 3, 3, 2.7, 2.5, 2.5, 2.6, 2.5, 2.3, 2.3, 2.5, 2.8, 3, 3, 2.6, 2.2, 1.8, 1.5]
)


def table(path, *records):
    pd.DataFrame(records).to_csv(path, index=False)
    return path


def output(toolbox, name, **parameters):
    from support.toolbox import rows

    return rows(toolbox.run(name, OUTPUT=TEMPORARY, **parameters)["OUTPUT"])


def check_margin(name, margin_pct, drawn):
    """Against half the width of the middle 95 % of Monte Carlo draws. `pytest -s` shows the figures."""
    low, middle, high = np.quantile(drawn, [0.025, 0.5, 0.975])
    drawn_pct = 50 * (high - low) / middle
    print(f"\n{name}: margin {margin_pct:.2f} %, Monte Carlo {drawn_pct:.2f} %")
    assert abs(margin_pct / drawn_pct - 1) < 0.05, name


def hourly(days, **night_lps):
    """A log with the same day over and over, for each name's night minimum."""
    times = pd.date_range("2024-03-01", periods=24 * days, freq=pd.Timedelta(hours=1), name="time")
    return pd.DataFrame({name: np.tile(DAY, days) * lps for name, lps in night_lps.items()}, index=times)


def saved(log, path):
    log.to_csv(path)
    return path


def zone_frame(*names):
    """Over the street: the first name holds P1, P2 and junction a; the second, the rest."""
    shapes = [box(EAST + west, NORTH - 300, EAST + east, NORTH + 50) for west, east in ((-50, 175), (175, 400))]
    return gpd.GeoDataFrame({"zone": names}, geometry=shapes[: len(names)], crs=32638)


def zone_layer(*names):
    from support.toolbox import memory_layer

    return memory_layer("Polygon", [(row.geometry.wkt, {"zone": row.zone}) for row in zone_frame(*names).itertuples()])


def point_frame(features):
    """From (point, attributes) pairs, with ids from 1."""
    points, records = zip(*features)
    return gpd.GeoDataFrame(list(records), index=range(1, len(points) + 1), geometry=list(points), crs=32638)


def street_model(path, demands_lps=(1.0, 1.0, 1.0), pattern=None, tables=None, **pipes):
    """The street with all its pipes open, and demands at a, b and c."""
    network = street(
        demands={"junction_id": list("abc"), "demand_lps": demands_lps, "pattern": "" if pattern is None else "day"},
        patterns=None if pattern is None else {"id": "day", "step": range(len(pattern)), "multiplier": pattern},
    )
    write_gpkg(network.with_(pipes=network.pipes.assign(status="open", **pipes), **tables or {}), path)
    return path

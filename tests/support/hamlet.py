"""A synthetic hamlet as a utility's layers and tables, small enough to work out by hand.

spring --A-- --B-- --C--     200 m each, in districts West (A, B) and East (C); a valve halfway along B, one on C
           |
           D, 100 m, a 10 m gap, then E, 150 m, which no source reaches;  F crosses C without a junction
"""

import geopandas as gpd
import numpy as np
import pandas as pd
from shapely import LineString, box

from support.street import EAST, NORTH, at

PIPES = {
    "A": [(0, 0), (200, 0)],
    "B": [(200, 0), (400, 0)],
    "C": [(400, 0), (600, 0)],
    "D": [(200, 0), (200, -100)],
    "E": [(200, -110), (200, -260)],
    "F": [(550, -40), (550, 40)],
}
HOMES = {"K1": (50, 10), "K2": (230, -20), "K3": (350, 10), "K4": (480, 10), "K5": (205, -240)}
#: Each customer uses 10 m³ a day.
SUPPLIED_M3D = {"West": 50, "East": 20}


def layers(crs=32638):
    def frame(shapes, **columns):
        return gpd.GeoDataFrame(columns, geometry=shapes, crs=32638).to_crs(crs)

    lines = [LineString([at(*xy) for xy in line]) for line in PIPES.values()]
    outlines = [box(EAST + west, NORTH - 300, EAST + east, NORTH + 100) for west, east in ((-50, 400), (400, 700))]
    return {
        "zones": frame(outlines, name=list(SUPPLIED_M3D)),
        "customers": frame([at(*xy) for xy in HOMES.values()], customer_id=list(HOMES)),
        "pipes": frame(lines, pipe_id=list(PIPES), diameter_mm=[150, 100, 100, 80, 50, 50]),
        "sources": frame([at(0, 0)], name=["spring"], head=[50.0]),
        "valves": frame([at(300, 0), at(450, 0)], valve_id=["V1", "V2"]),
        "elevation_points": frame([at(0, 0), at(200, 0), at(400, 0), at(600, 0)], elevation=[10.0, 12.0, 14.0, 16.0]),
    }


def tables(folder, months=("2025-01", "2025-02", "2025-03")):
    """Bills, and running totals read on the first of each month."""
    periods, name = [pd.Period(month) for month in months], months[-1]
    bills = [(who, str(each), 10 * each.days_in_month) for each in periods for who in HOMES]
    pd.DataFrame(bills, columns=["account", "month", "volume_m3"]).to_csv(folder / f"bills {name}.csv", index=False)
    days = pd.DatetimeIndex([periods[0].start_time, *((each + 1).start_time for each in periods)])
    since = np.asarray((days - pd.Timestamp("2024-01-01")).days)
    totals = {f"{zone} (m3)": since * rate for zone, rate in SUPPLIED_M3D.items()}
    pd.DataFrame({"date": days, **totals}).to_csv(folder / f"readings {name}.csv", index=False)
    return {"billing": [str(folder / f"bills {name}.csv")], "inflow": [str(folder / f"readings {name}.csv")]}

"""Synthetic results of a loss analysis, to plan from."""

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely


def losses(seed=0, zones=2, streets=3, pipes=8, pipe_m=25.0):
    """Zones of separate streets, each a row of short pipes."""
    random = np.random.default_rng(seed)
    rows = [
        {
            "id": f"{zone}-{street}-{pipe}",
            "zone": f"Z{zone}",
            "leak_m3d": leak,
            "length_m": pipe_m,
            "diameter_mm": size,
            "pressure_m": 45 + 10 * zone % 30 + pipe % 5,
            "connections": 20,
            "geometry": shapely.LineString([(500_000 + pipe_m * end, y) for end in (pipe, pipe + 1)]),
        }
        for zone in range(zones)
        for street, size in enumerate(random.choice([80, 100, 150, 250], streets))
        for y in [4e6 + 100 * (zone * streets + street)]
        for pipe, leak in enumerate(random.uniform(1, 12) * random.uniform(0.2, 1.8, pipes))
    ]
    lines = gpd.GeoDataFrame(rows, crs=32638)
    sums = pd.DataFrame(lines).groupby("zone", as_index=False)[["leak_m3d", "length_m", "connections"]].sum()
    table = sums[["zone", "connections"]].assign(
        real_m3d=sums.leak_m3d,
        mains_km=sums.length_m / 1000,
        pressure_m=50.0,
        billed_m3d=sums.connections * 0.8,
        apparent_m3d=sums.connections * random.uniform(0.06, 0.16, zones),
    )
    return {"zone_losses": table, "pipe_losses": lines}

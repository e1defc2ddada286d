"""What a change does to each pipe and junction of the present model."""

from __future__ import annotations

import geopandas as gpd
import numpy as np

from ..estimate import ratio
from ..fields import Field
from ..network.schema import ID, ZONE
from ..tables.units import M3D_PER_LPS
from ..text import tr
from .verdict import Verdict

LEAK_BEFORE = Field("leak_before_m3d", tr("Leakage now"), "m³/day")
LEAK_AFTER = Field("leak_m3d", tr("Leakage after"), "m³/day")
SAVING = Field("saving_m3d", tr("Saving"), "m³/day", decimals=1)
LEAK_CHANGE = Field("leak_change_m3d_km", tr("Change in leakage"), "m³/day/km")
PRESSURE_AFTER = Field("pressure_m", tr("Average pressure"), "m", decimals=1)
PRESSURE_CHANGE = Field("pressure_change_m", tr("Change in average pressure"), "m", decimals=1)
CUSTOMERS = Field("customers", tr("Customers"), decimals=0)
LOWEST_BEFORE = Field("lowest_before_m", tr("Lowest pressure now"), "m", decimals=1)
LOWEST = Field("lowest_m", tr("Lowest pressure"), "m", decimals=1)
FAILS = Field("fails", tr("Leaves its limits of pressure or is cut off"), kind="boolean")
PIPE_FIELDS = (ID, ZONE, LEAK_BEFORE, LEAK_AFTER, SAVING, LEAK_CHANGE, PRESSURE_AFTER, PRESSURE_CHANGE)
NODE_FIELDS = (ID, ZONE, CUSTOMERS, PRESSURE_AFTER, PRESSURE_CHANGE, LOWEST_BEFORE, LOWEST, FAILS)


def pipe_effects(verdict: Verdict) -> gpd.GeoDataFrame:
    before, after = verdict.baseline.run, verdict.run
    pipes = before.network.pipes
    before_m3d, after_m3d = (run.summary.pipe_leak_lps[: len(pipes)] * M3D_PER_LPS for run in (before, after))
    pressure_m = after.pipe_pressure_m[: len(pipes)]
    return pipes[["id", "zone", "geometry"]].assign(
        leak_before_m3d=before_m3d,
        leak_m3d=after_m3d,
        saving_m3d=before_m3d - after_m3d,
        leak_change_m3d_km=ratio(after_m3d - before_m3d, pipes.length_m / 1000),
        pressure_m=pressure_m,
        pressure_change_m=pressure_m - before.pipe_pressure_m,
    )


def node_effects(verdict: Verdict) -> gpd.GeoDataFrame:
    before, after = verdict.baseline.run, verdict.run
    return before.network.junctions[["id", "zone", "geometry"]].assign(
        customers=verdict.baseline.service.customers,
        pressure_m=after.mean_m,
        pressure_change_m=after.mean_m - before.mean_m,
        lowest_before_m=np.where(np.isnan(before.mean_m), np.nan, before.lowest_m),
        lowest_m=np.where(np.isnan(after.mean_m), np.nan, after.lowest_m),
        fails=verdict.low | verdict.cut_off | verdict.high,
    )

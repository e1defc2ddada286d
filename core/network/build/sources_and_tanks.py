"""Sources and tanks: their levels and sizes."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...text import tr
from .attributes import mark
from .draft import Draft
from .elevations import LIMITS_M, believable, heights_m
from .layers import checked, note
from .settings import PRESSURE_UNITS

USUAL_DEPTH_M = 4.0
DEEPEST_USUAL_M = 12.0
USUAL_DIAMETER_M = 10.0


def read_sources(sources: pd.DataFrame, draft: Draft) -> pd.DataFrame:
    settings = draft.settings
    head = believable(checked(sources, "head", tr("water level in m"), LIMITS_M, draft, settings.height_m))
    pressure = checked(
        sources, "pressure", tr("pressure in m"), (0, 400), draft, PRESSURE_UNITS[settings.pressure_unit]
    )
    # An empty number is often stored as 0.
    pressure[(pressure == 0) | ~np.isnan(head)] = np.nan
    message = tr("Its pressure is only {pressure:,.1f} m. Check it and PRESSURE_UNIT.")
    note("doubtful_value", sources, pressure < 10, draft, message, pressure=pressure)
    if settings.source_head is not None:
        head[np.isnan(head) & np.isnan(pressure)] = settings.source_head * settings.height_m
    return sources.assign(head_m=head, pressure_m=pressure, stated_m=heights_m(sources, draft))


def read_tanks(tanks: pd.DataFrame, draft: Draft) -> pd.DataFrame:
    floor, unit_m = heights_m(tanks, draft), draft.settings.height_m
    levels = {}
    for name in ("level", "min_level", "max_level"):
        level = checked(tanks, name, tr("level in m"), (0, LIMITS_M[1]), draft, unit_m)
        # No tank is so deep: the level is a height above the datum.
        levels[f"{name}_m"] = np.where((level > 100) & (level >= floor), level - floor, level)
    # On low ground, or without a floor, a depth and a height above the datum look alike.
    top = np.fmax.reduce(list(levels.values()))
    message = tr("Its level of {level:,.1f} m was taken as a depth. If it is an elevation, subtract the floor's.")
    note("doubtful_value", tanks, (top > DEEPEST_USUAL_M) & ~(top < floor), draft, message, level=top)
    head = believable(checked(tanks, "head", tr("water level in m"), LIMITS_M, draft, unit_m))
    message = tr("Its head, {head:,.1f} m, is below its floor, and was not used.")
    note("bad_value", tanks, head < floor, draft, message, head=head)
    levels["level_m"] = np.where(np.isnan(levels["level_m"]) & (head >= floor), head - floor, levels["level_m"])
    return tanks.assign(
        stated_m=floor,
        head_m=head,
        diameter_m=checked(tanks, "diameter", tr("diameter in m"), (0.1, 500), draft, unit_m),
        capacity_m3=checked(tanks, "capacity", tr("capacity in m³"), (0.01, 2e6), draft),
        **levels,
    )


def finish_sources(sources: pd.DataFrame, draft: Draft) -> pd.DataFrame:
    """`ground_m` is the elevation of each one's node."""
    sources = sources.assign(filled="")
    missing = (sources.head_m.isna() & sources.pressure_m.isna()).to_numpy()
    elevation = np.where(sources.stated_m.isna(), sources.ground_m, sources.stated_m)
    head = np.where(sources.head_m.isna(), elevation + sources.pressure_m.fillna(0), sources.head_m)
    message = tr(
        "{id} has no water level; its elevation, {head:,.1f} m, stands in. "
        "Give HEAD_FIELD, SOURCE_PRESSURE_FIELD or SOURCE_HEAD."
    )
    note("no_head", sources, missing, draft, message, id=sources.asset_id, head=head)
    message = tr("Its water level, {head:,.1f} m, is far below the ground at {ground:,.1f} m. A head is no pressure.")
    low = ~missing & (head < sources.ground_m - 30)
    note("doubtful_value", sources, low, draft, message, head=head, ground=sources.ground_m)
    mark(sources, missing, "head_m")
    return sources.assign(head_m=head)


def finish_tanks(tanks: pd.DataFrame, draft: Draft) -> pd.DataFrame:
    tanks = tanks.assign(filled="")
    low = tanks.min_level_m.fillna(0).to_numpy()
    stated_area = np.pi / 4 * tanks.diameter_m.to_numpy() ** 2
    footprint = shapely.area(tanks["geometry"].to_numpy())
    area = np.where(np.isnan(stated_area) & (footprint > 0.1), footprint, stated_area)
    depth = tanks.capacity_m3.to_numpy() / area
    message = tr("Its capacity over its floor area makes it {depth:,.2f} m deep. Capacities are in m³; check both.")
    absurd = (depth < 0.3) | (depth > 60)
    note("doubtful_value", tanks, absurd, draft, message, depth=depth)
    # An outline on a map is rougher than a stated diameter.
    depth = np.where(~absurd & (np.isfinite(stated_area) | ((depth >= 1) & (depth <= DEEPEST_USUAL_M))), depth, np.nan)
    high = np.where(tanks.max_level_m > low, tanks.max_level_m, np.where(depth > low, depth, np.nan))
    high = np.where(np.isnan(high), np.fmax(low + USUAL_DEPTH_M, tanks.level_m), high)
    area = np.where(np.isnan(stated_area) & tanks.capacity_m3.notna(), tanks.capacity_m3 / high, area)
    level = np.where(tanks.level_m.isna(), (low + high) / 2, np.clip(tanks.level_m, low, high))
    floor = np.where(tanks.stated_m.isna(), tanks.head_m - level, tanks.stated_m)
    new = {
        "elevation_m": np.where(np.isnan(floor), tanks.ground_m, floor),
        "max_level_m": high,
        "level_m": level,
        "diameter_m": np.nan_to_num(np.sqrt(4 * area / np.pi), nan=USUAL_DIAMETER_M),
    }
    mark(tanks, np.isnan(floor), "elevation_m")
    mark(tanks, tanks.max_level_m != high, "max_level_m")
    mark(tanks, tanks.level_m != new["level_m"], "level_m")
    mark(tanks, tanks.diameter_m.isna() & tanks.capacity_m3.isna(), "diameter_m")
    message = tr(
        "Assumed: {filled}. Its floor is at {elevation_m:,.1f} m; it is {diameter_m:.1f} m wide and "
        "{max_level_m:.1f} m deep, and starts with {level_m:.1f} m of water."
    )
    note("assumed_value", tanks, tanks.filled != "", draft, message, filled=tanks.filled, **new)
    return tanks.assign(min_level_m=low, head_m=new["elevation_m"] + new["level_m"], **new)

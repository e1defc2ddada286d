"""Runs of connected pipes of one material, age and diameter."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...estimate import ratio
from ...network.graph import components
from ...network.model import Network

_SUMMED = [
    "length_m",
    "connections",
    "use_m3d",
    "first_m3d",
    "inbl_lps",
    "background_m3d",
    "bursts_m3d",
    "real_m3d",
    "night_lps",
]
_LONGEST_CELL = 32_000


def section_numbers(network: Network) -> np.ndarray:
    """From 1, for each pipe. A section runs on through valves, but not into another zone."""
    pipes, count = network.pipes, len(network.pipes)
    alike = pipes[["zone", "material", "year", "diameter_mm"]].round(1).fillna(-1)
    kinds = alike.groupby(list(alike.columns)).ngroup().to_numpy()
    places = components(len(network.nodes), network.link_ends[(network.links.table == "valves").to_numpy()])
    ends = places[network.link_ends[:count]].astype(np.int64) * (count + 1) + kinds[:, None]
    joints, distinct = pd.factorize(ends.ravel())
    joints = joints.reshape(-1, 2)
    return pd.factorize(components(len(distinct), joints)[joints[:, 0]])[0] + 1


def section_totals(pipes: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """One row a section, the largest background loss first."""
    groups = pipes.groupby("section")
    totals = groups[["zone", "material", "year", "age_years", "diameter_mm", "start_pct", "life_years"]].first()
    totals = totals.join(groups[_SUMMED].sum(min_count=1)).assign(pipes=groups.size(), loss_pct=groups.loss_pct.first())
    totals["background_m3d_km"] = ratio(totals.background_m3d, totals.length_m / 1000)
    totals["excess_lps"] = totals.night_lps - totals.inbl_lps
    totals["share_pct"] = 100 * ratio(totals.inbl_lps, totals.inbl_lps.groupby(totals.zone).transform("sum"))
    totals["pipe_ids"] = groups.pipe_id.agg("; ".join).str.slice(0, _LONGEST_CELL)
    drawn = pipes[pipes.geometry.notna()].sort_values("section")
    lines = np.full(len(totals), None, dtype=object)
    if len(drawn):
        shapely.multilinestrings(drawn.geometry.to_numpy(), indices=drawn.section.to_numpy() - 1, out=lines)
    placed = gpd.GeoDataFrame(totals.reset_index(), geometry=gpd.array.from_shapely(lines), crs=pipes.crs)
    return placed.sort_values("background_m3d", ascending=False, kind="stable")

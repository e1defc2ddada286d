"""The height of every node: measured where the data allow, else filled in and marked."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import pandas as pd
import shapely
from scipy import sparse
from scipy.sparse import csgraph, linalg
from scipy.spatial import cKDTree

from ...errors import InputError
from ...text import tr
from . import values
from .contours import between_contours
from .draft import Draft
from .layers import checked, column
from .lines import Lines, Z, firsts, rounded
from .parts import note_groups

#: From the Dead Sea's shore to above the highest town. Beyond these lie the codes for "no data".
LIMITS_M = (-450.0, 6000.0)
#: How far from a node a spot height may lie.
SPOT_REACH_M = 200.0
_NEAR_SEA_M = 20.0
#: A quay or a bank may drop this far between neighbouring heights.
_STEP_M = 3.0

Ground = Callable[[np.ndarray], np.ndarray]


def heights_m(table: pd.DataFrame, draft: Draft, *, flat: bool = False) -> np.ndarray:
    """The features' elevation field, else their Z."""
    if "elevation" in table or table.empty:
        stated = checked(table, "elevation", tr("elevation in m"), LIMITS_M, draft, draft.settings.height_m)
        return believable(stated, flat=flat)
    xyz, owner = shapely.get_coordinates(table["geometry"].to_numpy(), include_z=True, return_index=True)
    return believable(xyz[firsts(owner), 2] * draft.settings.height_m)


def believable(heights: np.ndarray, *, flat: bool = False) -> np.ndarray:
    """Without no-data codes. An exact 0 is one, unless other heights come near it, or all are 0 and may be `flat`."""
    heights = np.where((heights >= LIMITS_M[0]) & (heights <= LIMITS_M[1]), heights, np.nan)
    others = np.abs(heights[np.isfinite(heights) & (heights != 0)])
    real = others.min() <= _NEAR_SEA_M if len(others) else flat
    return heights if real else np.where(heights == 0, np.nan, heights)


def node_elevations(
    lines: Lines, spots: pd.DataFrame | None, ground: Ground | None, equipment: pd.Series, draft: Draft
) -> tuple[np.ndarray, np.ndarray]:
    """Each node's elevation, and whether it is a guess. `equipment` holds stated elevations by node."""
    xy, stated = lines.node_xy, draft.settings.elevation
    heights, sloped, nearby = _from_survey(xy, spots, draft)
    if ground is not None:
        heights = np.where(np.isnan(heights), _from_raster(xy, ground, draft), heights)
    heights = np.where(np.isnan(heights), sloped, heights)
    if stated is None or np.isfinite(heights).any():
        heights = np.where(np.isnan(heights), _from_pipes(lines, draft), heights)
    if np.isfinite(heights).any() and not np.nan_to_num(heights).any():
        draft.progress.notify(
            "elevations-zero", tr("Every elevation given is exactly 0. Check that this is not a code for 'no data'.")
        )
    guessed = np.isnan(heights)
    heights = np.where(guessed, nearby, heights)
    anchored = np.isfinite(heights)
    if stated is None and not anchored.any():
        heights[equipment.index.to_numpy(dtype=int)] = equipment.to_numpy()
        guessed = np.isnan(heights)
    heights = _along_pipes(heights, lines)
    blind = np.isnan(heights)
    if stated is not None and blind.any():
        heights[blind] = stated * draft.settings.height_m
        draft.progress.notify(
            "one-elevation",
            tr(
                "{count:,} nodes have the one stated elevation, so their pressures ignore the lie of the land.",
                count=int(blind.sum()),
            ),
            "doubt",
        )
    elif blind.any():
        heights[blind] = 0.0 if blind.all() else heights[~blind][cKDTree(xy[~blind]).query(xy[blind])[1]]
    part = lines.groups()
    # Heights drawn through a few known points are no survey.
    poor = (np.bincount(part, anchored) < 0.2 * np.bincount(part))[part] & (~blind | (stated is None))
    message = tr("Few or none of its nodes have an elevation; the rest are guessed. Give a DEM that covers it.")
    if blind.all():
        message = tr("No elevation is known, so 0 m stands in. Give DEM, ELEVATION_POINTS or ELEVATION.")
        part = np.zeros_like(part)
    note_groups("no_elevation", lines, poor[lines.ends[:, 0]], part[lines.ends[:, 0]], lines.span_m, message, draft)
    listed = guessed & ~poor & ~blind
    message = tr("Has no elevation of its own; {height:,.1f} m was taken from those around it.")
    draft.issues.add("filled_elevation", "PIPES", [""] * listed.sum(), xy[listed], message, height=heights[listed])
    return heights, guessed


def _from_raster(xy: np.ndarray, ground: Ground, draft: Draft) -> np.ndarray:
    heights = believable(ground(xy) * draft.settings.height_m, flat=True)
    if np.isnan(heights).all():
        raise InputError(tr("The raster (DEM) has no elevation under any pipe. Check its extent, CRS and unit."))
    return heights


def _from_survey(xy: np.ndarray, spots: pd.DataFrame | None, draft: Draft) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Heights of points on the nodes, heights between contours, and guesses from what lies near."""
    on_node = sloped = nearby = np.full(len(xy), np.nan)
    if spots is None:
        return on_node, sloped, nearby
    heights, shapes = heights_m(spots, draft, flat=True), spots["geometry"].to_numpy()
    known, lines = np.isfinite(heights), shapely.get_dimensions(shapes) == 1
    if not known.any():
        raise InputError(tr("No point of ELEVATION_POINTS has an elevation. Choose its field in ELEVATION_FIELD."))
    places, spot_m = spots[["x", "y"]].to_numpy()[~lines], heights[~lines]
    if "elevation" not in spots and lines.any():
        # A line whose Z varies is no contour, but a row of spot heights.
        xyz, owner = shapely.get_coordinates(shapes[lines], include_z=True, return_index=True)
        z = pd.Series(xyz[:, 2]).groupby(owner)
        uneven = (z.max() - z.min() > 0.01).to_numpy()
        known[np.flatnonzero(lines)[uneven]] = False
        xyz = xyz[uneven[owner]]
        places, spot_m = np.r_[places, xyz[:, :2]], np.r_[spot_m, believable(xyz[:, 2] * draft.settings.height_m)]
    if (known & lines).any():
        sloped, nearby = between_contours(xy, shapes[known & lines], heights[known & lines])
    spot_m = _surveyed(spot_m, places, draft)
    if (known := np.isfinite(spot_m)).any():
        on_node, around = _from_spots(xy, places[known], spot_m[known], draft)
        nearby = np.where(np.isnan(around), nearby, around)
    if np.isnan(nearby).all():
        raise InputError(
            tr("No point of ELEVATION_POINTS lies within {reach:g} m of a node. Check its CRS.", reach=SPOT_REACH_M)
        )
    return on_node, sloped, nearby


def _surveyed(heights: np.ndarray, xy: np.ndarray, draft: Draft) -> np.ndarray:
    """Without each exact 0 that the heights around it do not slope down to. A low town has both kinds."""
    zeros, others = np.flatnonzero(heights == 0), np.flatnonzero(np.isfinite(heights) & (heights != 0))
    places, first = np.unique(xy[others].round(1), axis=0, return_index=True)
    if not len(zeros) or len(places) < 2:
        return heights
    around = heights[others[first]][cKDTree(places).query(xy[zeros], min(4, len(places)))[1]]
    false = zeros[abs(around).min(axis=1) > np.maximum(_STEP_M, 1.5 * np.ptp(around, axis=1))]
    if len(false):
        text = tr(
            "{count:,} heights of exactly 0 lie among higher ground, and were taken as not surveyed.", count=len(false)
        )
        draft.progress.notify("elevations-unsurveyed", text)
    return np.where(np.isin(np.arange(len(heights)), false), np.nan, heights)


def _from_spots(xy: np.ndarray, places: np.ndarray, heights: np.ndarray, draft: Draft) -> tuple[np.ndarray, np.ndarray]:
    """Heights of points on the nodes, and heights weighted by inverse squared distance from points near them."""
    distance, found = cKDTree(places).query(xy, 4, distance_upper_bound=SPOT_REACH_M)
    around, weight = np.r_[heights, 0.0][found], 1 / np.maximum(distance, 0.001) ** 2
    with np.errstate(invalid="ignore"):
        nearby = (around * weight).sum(axis=1) / weight.sum(axis=1)
    return np.where(distance[:, 0] <= max(draft.settings.tolerance_m, 1.0), around[:, 0], np.nan), nearby


def spot_names(xy: np.ndarray, spots: pd.DataFrame | None, draft: Draft) -> np.ndarray:
    """For each node, the id of the elevation point that lies on it."""
    names = np.full(len(xy), "", dtype=object)
    if spots is not None:
        spots = spots[shapely.get_dimensions(spots["geometry"].to_numpy()) != 1]
    if spots is not None and spots.named.any():
        distance, node = cKDTree(xy).query(spots[["x", "y"]].to_numpy())
        best = firsts(node, rounded(distance))
        best = best[distance[best] <= max(draft.settings.tolerance_m, 0.25)]
        names[node[best]] = values.texts(column(spots, "id"))[best]
    return names


def _from_pipes(lines: Lines, draft: Draft) -> np.ndarray:
    z = believable(lines.points[lines.tips.ravel(), Z] * draft.settings.height_m)
    z = _surveyed(z, lines.node_xy[lines.ends.ravel()], draft)
    return pd.Series(z).groupby(lines.ends.ravel()).mean().to_numpy()


def _along_pipes(heights: np.ndarray, lines: Lines) -> np.ndarray:
    """Gaps slope evenly along the pipes between known heights, and stay level beyond the last."""
    part, known = lines.groups(), np.isfinite(heights)
    gaps = ~known & np.isin(part, part[known])
    if not gaps.any():
        return heights
    ease = sparse.coo_matrix((1 / np.maximum(lines.span_m, 0.1), tuple(lines.ends.T)), shape=(len(part), len(part)))
    rows = csgraph.laplacian(ease + ease.T).tocsr()[gaps]
    filled = heights.copy()
    filled[gaps] = linalg.spsolve(rows[:, gaps].tocsc(), -rows[:, known] @ heights[known])
    return filled

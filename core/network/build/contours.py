"""Heights between contour lines."""

from __future__ import annotations

import numpy as np
import shapely

#: On flat ground contours lie far apart.
REACH_M = 1000.0


def between_contours(xy: np.ndarray, lines: np.ndarray, heights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each place's height, on an even slope between the two contours that it lies between; NaN if there are not two.

    Also the height of its nearest contour, which stands in on a hilltop or beyond the last line.
    """
    parts, owner = shapely.get_parts(lines, return_index=True)
    points, part = shapely.get_coordinates(parts, return_index=True)
    joined = part[1:] == part[:-1]
    segments = shapely.linestrings(np.stack([points[:-1][joined], points[1:][joined]], axis=1))
    levels, level = np.unique(heights[owner[part[1:][joined]]], return_inverse=True)
    tree = shapely.STRtree(segments)
    way, nearest = _ways(xy, tree)
    own, near_m = np.where(nearest < 0, -1, level[nearest]), np.hypot(*way.T)
    nearby = np.where(own < 0, np.nan, levels[own])
    found, far_m = np.where(near_m < 0.01, nearby, np.nan), np.where(near_m < 0.01, 0.0, np.inf)
    for index, height in enumerate(levels):
        rows = np.flatnonzero((own >= 0) & (abs(own - index) == 1))
        if not len(rows):
            continue
        other = _ways(xy[rows], shapely.STRtree(segments[level == index]))[0]
        other_m = np.hypot(*other.T)
        # The next contour on the same side lies behind the nearest.
        across = ((other * way[rows]).sum(axis=1) < 0) & (other_m < far_m[rows])
        rows, other, other_m = rows[across], other[across], other_m[across]
        # Inside a ring, every way out crosses the ring itself.
        path, crossed = tree.query(shapely.linestrings(np.stack([xy[rows], xy[rows] + other], axis=1)), "intersects")
        free = ~np.isin(np.arange(len(rows)), path[level[crossed] == own[rows[path]]])
        rows, other_m = rows[free], other_m[free]
        far_m[rows] = other_m
        found[rows] = nearby[rows] + (height - nearby[rows]) * near_m[rows] / (near_m[rows] + other_m)
    return found, nearby


def _ways(xy: np.ndarray, segments: shapely.STRtree) -> tuple[np.ndarray, np.ndarray]:
    """The step from each place to its nearest segment, and which that is; NaN and -1 beyond reach."""
    places, way, nearest = shapely.points(xy), np.full(xy.shape, np.nan), np.full(len(xy), -1)
    rows, found = segments.query_nearest(places, all_matches=False)
    steps = shapely.get_coordinates(shapely.shortest_line(places[rows], segments.geometries[found]))[1::2] - xy[rows]
    near = np.hypot(*steps.T) <= REACH_M
    way[rows[near]], nearest[rows[near]] = steps[near], found[near]
    return way, nearest

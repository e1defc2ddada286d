"""Finding what lies near what, without making a geometry of each point and segment."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

_SLACK_M = 0.001


def point_tree(xy: np.ndarray) -> cKDTree:
    """Quick to build, since each is asked only once."""
    return cKDTree(xy, balanced_tree=False, compact_nodes=False)


def runs(first: np.ndarray, stop: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Every number of many ranges, with the position of its range."""
    counts = stop - first
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (stop - np.cumsum(counts))[owner]


def beside_segments(xy: np.ndarray, start: np.ndarray, end: np.ndarray, radius_m: float) -> tuple[np.ndarray, ...]:
    """Pairs of a point and a segment: all that are within the radius of each other, and a few more.

    Points are sorted west to east within strips. Where a segment crosses a strip it picks out one run of them.
    """
    if not len(xy):
        return np.zeros(0, int), np.zeros(0, int)
    radius_m += _SLACK_M
    (x0, y0), (x1, y1) = start.T, end.T
    height = max(float(np.median(np.hypot(x1 - x0, y1 - y0))), 2 * radius_m, 5.0)
    strips, strip = np.unique(np.floor(xy[:, 1] / height), return_inverse=True)
    west, width = xy[:, 0].min() - 1, np.ptp(xy[:, 0]) + 2
    keys = strip * width + (xy[:, 0] - west)
    order = np.argsort(keys)
    keys = keys[order]

    segment, strip = runs(
        np.searchsorted(strips, np.floor((np.minimum(y0, y1) - radius_m) / height)),
        np.searchsorted(strips, np.floor((np.maximum(y0, y1) + radius_m) / height), side="right"),
    )
    rise = np.where(y1 == y0, 1e-12, y1 - y0)[segment]
    below, origin, step = strips[strip] * height - y0[segment], x0[segment] - west, (x1 - x0)[segment]
    enters, leaves = (
        origin + step * np.clip(edge / rise, 0, 1) for edge in (below - radius_m, below + height + radius_m)
    )
    pair, place = runs(
        np.searchsorted(keys, strip * width + np.clip(np.minimum(enters, leaves) - radius_m, 0, width)),
        np.searchsorted(keys, strip * width + np.clip(np.maximum(enters, leaves) + radius_m, 0, width)),
    )
    return order[place], segment[pair]

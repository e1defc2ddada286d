"""Lines of equal pressure, interpolated between the middles of pipes."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import distance_transform_edt, gaussian_filter
from scipy.spatial import QhullError

_CELLS = 140
_SMOOTHING_CELLS = 2.0
#: How far from a pipe a contour may run, and how short it may be, as shares of the zone's size.
_REACH, _SHORTEST = 0.08, 0.06
#: A bend of this share of the zone's size is thinner than the printed line.
_UNSEEN = 0.0002
#: A model is not good for finer steps.
_FINEST_M = 0.5


def pressure_contours(lines: np.ndarray, pressure_m: np.ndarray) -> list[tuple[float, shapely.LineString]]:
    """Each contour's pressure and line. There are none where pressure is even, or the pipes lie in one line."""
    known = np.isfinite(pressure_m) & (shapely.length(lines) > 0)
    lines, pressure_m = lines[known], pressure_m[known]
    if len(lines) < 4:
        return []
    middles = shapely.get_coordinates(shapely.line_interpolate_point(lines, 0.5, normalized=True))
    corner, size = middles.min(axis=0), np.ptp(middles, axis=0).max()
    try:
        surface = LinearNDInterpolator(middles - corner, pressure_m)
    except QhullError:
        return []
    x, y = np.meshgrid(*[np.linspace(0, size, _CELLS)] * 2)
    along = shapely.get_coordinates(shapely.segmentize(lines, size * _REACH / 2)) - corner
    bare = np.ones(x.shape, bool)
    bare[tuple(np.rint(along / size * (_CELLS - 1)).astype(int).clip(0, _CELLS - 1).T[::-1])] = False
    heights = surface(x, y)
    inside = np.isfinite(heights) & (distance_transform_edt(bare) <= _REACH * (_CELLS - 1))
    weights = gaussian_filter(inside.astype(float), _SMOOTHING_CELLS)
    smooth = gaussian_filter(np.where(inside, heights, 0), _SMOOTHING_CELLS) / np.where(inside, weights, np.nan)
    if not inside.any() or not len(levels := _levels(smooth[inside])):
        return []
    contours = (
        (float(level), shapely.LineString(points + corner).simplify(_UNSEEN * size))
        for level, segments in zip(levels, _traced(x, y, np.ma.masked_invalid(smooth), levels))
        for points in segments
        if len(points) > 1
    )
    return [(level, line) for level, line in contours if line.length > _SHORTEST * size]


def _traced(x: np.ndarray, y: np.ndarray, heights: np.ndarray, levels: np.ndarray) -> list[Any]:
    try:
        from contourpy import contour_generator
    except ImportError:
        # Before 3.6, matplotlib came without it, and traced only for a figure, which takes ten times as long.
        return Figure().add_subplot().contour(x, y, heights, levels).allsegs
    return list(map(contour_generator(x, y, heights, line_type="Separate").lines, levels))


def _levels(pressure_m: np.ndarray) -> np.ndarray:
    low, high = pressure_m.min(), pressure_m.max()
    ticks = MaxNLocator(8, steps=[1, 2, 5, 10]).tick_values(low, high)
    step = max(round(ticks[1] - ticks[0], 6), _FINEST_M)
    return step * np.arange(np.floor(low / step + 1e-6) + 1, np.ceil(high / step - 1e-6))

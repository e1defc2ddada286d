"""From pipe features to plain lines, in an order and direction that do not depend on how they were drawn."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...errors import InputError
from ...text import tr
from .draft import Draft
from .layers import note
from .lines import TOUCH_M, Lines, M, Z, coincident, norm, rounded, sweep

_LONGEST_M = 100_000


def drawn_lines(pipes: pd.DataFrame, draft: Draft) -> Lines:
    """One line for each part of each feature. Fills `draft.parts`."""
    lines, feature = _parts(pipes["geometry"].to_numpy())
    draft.progress.check()
    lost = np.bincount(feature[lines.part], minlength=len(pipes)) == 0
    note("zero_length", pipes, lost, draft, tr("Has no length, and was left out. Delete it."))
    if not len(lines):
        raise InputError(tr("Every pipe (PIPES) has zero length. Check that the layer has the right CRS."))
    long_m = shapely.length(pipes["geometry"].to_numpy())
    message = tr("Is {km:,.0f} km long. Look for a vertex that has strayed, and check the CRS.")
    note("doubtful_value", pipes, long_m > _LONGEST_M, draft, message, km=long_m / 1000)
    feature = feature[lines.part]
    tips = sweep(lines.xy[lines.tips])
    inner = sweep(lines.xy[lines.tips + np.array([1, -1])])
    flipped = np.where(tips[:, 0] == tips[:, 1], inner[:, 0] > inner[:, 1], tips[:, 0] > tips[:, 1])
    order = _order(lines, tips, inner, pipes.iloc[feature])
    draft.progress.check()
    lines = lines.take(order, flipped[order])
    points = lines.points.copy()
    points[:, M] = lines.stations - lines.stations[lines.first[lines.line_of]]
    parts = pipes.drop(columns="geometry").iloc[feature[order]].reset_index(drop=True)
    parts = parts.assign(feature=feature[order], flipped=flipped[order], drawn_m=lines.span_m)
    draft.parts = parts.assign(feature_m=np.bincount(parts.feature, parts.drawn_m)[parts.feature])
    draft.drawn_ends = lines.xy[lines.tips]
    # A line that was never surveyed has Z = 0 throughout.
    points[(np.bincount(lines.line_of, points[:, Z] != 0) == 0)[lines.line_of], Z] = np.nan
    _set_end_heights(points, lines, draft.parts)
    return Lines(points, lines.first, np.arange(len(lines)))


def _parts(shapes: np.ndarray) -> tuple[Lines, np.ndarray]:
    feature = np.arange(len(shapes))
    while (shapely.get_type_id(shapes) > shapely.GeometryType.POLYGON).any():
        shapes, owner = shapely.get_parts(shapes, return_index=True)
        feature = feature[owner]
    shapes = np.where(shapely.get_dimensions(shapes) == 1, shapes, np.full(len(shapes), None))
    xyz, part = shapely.get_coordinates(shapes, include_z=True, return_index=True)
    xyz[:, :2] = coincident(xyz[:, :2], TOUCH_M)
    new = np.r_[True, (np.diff(part) != 0) | (norm(np.diff(xyz[:, :2], axis=0)) > 0)]
    new &= np.bincount(part, new)[part] > 1
    kept, counts = np.unique(part[new], return_counts=True)
    return Lines(np.column_stack([xyz[new], np.zeros(new.sum())]), np.r_[0, np.cumsum(counts)], kept), feature


def _order(lines: Lines, tips: np.ndarray, inner: np.ndarray, pipes: pd.DataFrame) -> np.ndarray:
    names = pd.factorize(pipes.asset_id.where(pipes.named, ""), sort=True)[0]
    materials, statuses = (pd.factorize(pipes[name], sort=True)[0] for name in ("material", "status"))
    shape = (inner.sum(axis=1), lines.span_m, tips.max(axis=1), tips.min(axis=1))
    return np.lexsort(
        (statuses, materials, pipes.year.to_numpy(), names, -pipes.diameter_mm.to_numpy(), *map(rounded, shape))
    )


def _set_end_heights(points: np.ndarray, lines: Lines, parts: pd.DataFrame) -> None:
    """Elevation fields for a pipe's start and end take the place of its Z."""
    heights = parts[["start_height", "end_height"]].to_numpy(dtype=float)
    heights = np.where(parts.flipped.to_numpy()[:, None], heights[:, ::-1], heights)
    # The ends of a feature in several parts are not those of each part.
    stated = np.isfinite(heights).any(axis=1) & ~parts.feature.duplicated(keep=False).to_numpy()
    share = points[:, M] / lines.span_m[lines.line_of]
    start, end = heights[lines.line_of].T
    z = start + (end - start) * share
    z[lines.tips] = heights
    points[:, Z] = np.where(stated[lines.line_of], z, points[:, Z])

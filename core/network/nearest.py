"""The nearest line to each of many points, exactly, by a k-d tree over marks along the lines' segments."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..progress import Progress

_WIDEST_SPACING_M = 20.0
_MOST_MARKS = 4_000_000
_FIRST_NEIGHBOURS = 6
#: Point-and-mark pairs handled at once, which bounds memory and the wait for a cancel.
_PAIRS = 200_000
#: Distances closer than this are equal, as they are beyond a node that two pipes share.
_TIE_M = 1e-7


@dataclass(frozen=True)
class Nearest:
    """For each point, the nearest place on any segment."""

    #: Position among the segments; -1 where there is none.
    segment: np.ndarray
    #: 0 at the segment's start, 1 at its end.
    fraction: np.ndarray
    distance_m: np.ndarray

    @classmethod
    def none(cls, count: int) -> Nearest:
        return cls(np.full(count, -1), np.zeros(count), np.full(count, np.nan))

    def put(self, rows: np.ndarray, segment: np.ndarray, fraction: np.ndarray, distance_m: np.ndarray) -> None:
        self.segment[rows], self.fraction[rows], self.distance_m[rows] = segment, fraction, distance_m


def nearest_segments(points: np.ndarray, starts: np.ndarray, ends: np.ndarray, progress: Progress) -> Nearest:
    """All arrays hold finite x, y in metres. Of equally near segments, the first wins.

    Marks stand at both ends of each segment and at most 2h apart along it, so a segment at distance d has a mark
    within sqrt(d² + h²). Once the farthest mark examined lies beyond that, no other segment can be nearer.
    """
    found = Nearest.none(len(points))
    if not len(starts) or not len(points):
        return found
    spans = ends - starts
    marks, owner, half_spacing = _marks(starts, spans)
    progress.check()
    tree = cKDTree(marks, balanced_tree=False, compact_nodes=True)
    progress.check()
    lines = (*np.ascontiguousarray(starts.T), *np.ascontiguousarray(spans.T))
    # Neighbours in turn keep the tree's branches in the processor's cache.
    waiting = np.lexsort((points[:, 0], np.floor(points[:, 1] / (10 * _WIDEST_SPACING_M))))
    neighbours, done = _FIRST_NEIGHBOURS, 0
    while len(waiting):
        neighbours = min(neighbours, len(marks))
        unsure = []
        for rows in np.array_split(waiting, min(len(waiting), 1 + len(waiting) * neighbours // _PAIRS)):
            progress.step(done / len(points))
            reach, near = tree.query(points[rows], neighbours, workers=2 if len(rows) > 5000 else 1)
            found.put(rows, *_best(points[rows], owner[near], lines))
            sure = (reach[:, -1] > np.hypot(found.distance_m[rows], half_spacing) + 2 * _TIE_M) | (
                neighbours == len(marks)
            )
            unsure.append(rows[~sure])
            done += int(sure.sum())
        waiting = np.concatenate(unsure)
        neighbours *= 3
    return found


def _marks(starts: np.ndarray, spans: np.ndarray) -> tuple[np.ndarray, np.ndarray, float]:
    """The marks, the segment of each, and half the widest gap between two."""
    lengths = np.hypot(*spans.T)
    spacing = max(min(lengths.mean(), _WIDEST_SPACING_M), lengths.sum() / _MOST_MARKS, _TIE_M)
    gaps = np.maximum(np.ceil(lengths / spacing), 1).astype(int)
    owner = np.repeat(np.arange(len(starts)), gaps + 1)
    place = np.arange(len(owner)) - (np.cumsum(gaps + 1) - gaps - 1)[owner]
    return starts[owner] + spans[owner] * (place / gaps[owner])[:, None], owner, float((lengths / gaps).max()) / 2


def _best(
    points: np.ndarray, candidates: np.ndarray, lines: tuple[np.ndarray, ...]
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    start_x, start_y, span_x, span_y = (values[candidates] for values in lines)
    x, y = points[:, :1] - start_x, points[:, 1:] - start_y
    fraction = np.clip((x * span_x + y * span_y) / np.maximum(span_x**2 + span_y**2, 1e-30), 0, 1)
    distance = np.sqrt((x - fraction * span_x) ** 2 + (y - fraction * span_y) ** 2)
    tied = distance <= distance.min(axis=1, keepdims=True) + _TIE_M
    best = np.arange(len(points)), np.where(tied, candidates, len(lines[0])).argmin(axis=1)
    return candidates[best], fraction[best], distance[best]

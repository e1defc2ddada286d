"""Many lines in flat arrays, so that cutting and joining them takes no loop over lines."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
import shapely

from ..graph import components
from .proximity import beside_segments, point_tree, runs

#: Points this near are one point, whatever the tolerance.
TOUCH_M = 0.005
#: Columns of `Lines.points` after x and y. M is the distance along the line as drawn, which snapping never changes.
Z, M = 2, 3
#: For so few shapes, searching the lines is quicker than indexing them all.
_FEW = 200


@dataclass(frozen=True, eq=False)
class Lines:
    """Lines are joined where their ends are exactly equal.

    A place on them is a station: the distance along all lines, laid end to end with a metre between them.
    """

    points: np.ndarray
    #: Where each line's points begin, and one more for the end of the last.
    first: np.ndarray
    #: The drawn line that each is a piece of.
    part: np.ndarray

    def __len__(self) -> int:
        return len(self.part)

    @property
    def xy(self) -> np.ndarray:
        return self.points[:, :2]

    @cached_property
    def line_of(self) -> np.ndarray:
        return np.repeat(np.arange(len(self)), np.diff(self.first))

    @cached_property
    def tips(self) -> np.ndarray:
        """Each line's first and last point, shape (lines, 2)."""
        return np.column_stack([self.first[:-1], self.first[1:] - 1])

    @cached_property
    def segments(self) -> np.ndarray:
        """The first point of each segment."""
        return np.flatnonzero(self.line_of[1:] == self.line_of[:-1])

    @cached_property
    def stations(self) -> np.ndarray:
        steps = norm(np.diff(self.xy, axis=0))
        steps[self.first[1:-1] - 1] = 1.0
        return np.r_[0.0, np.cumsum(steps)]

    @cached_property
    def span_m(self) -> np.ndarray:
        """Length on the map."""
        return np.diff(self.stations[self.tips])[:, 0]

    @cached_property
    def drawn_m(self) -> np.ndarray:
        return np.diff(self.points[self.tips, M])[:, 0]

    @cached_property
    def _nodes(self) -> tuple[np.ndarray, np.ndarray]:
        codes, places = pd.factorize(as_complex(self.xy[self.tips.ravel()]))
        return codes.reshape(-1, 2), np.column_stack([places.real, places.imag])

    @property
    def ends(self) -> np.ndarray:
        """Each line's two nodes."""
        return self._nodes[0]

    @property
    def node_xy(self) -> np.ndarray:
        return self._nodes[1]

    @cached_property
    def degree(self) -> np.ndarray:
        return np.bincount(self.ends.ravel())

    @cached_property
    def headings(self) -> np.ndarray:
        """The direction in which each line leaves each of its nodes, as a complex number of size 1."""
        steps = as_complex(self.xy[self.tips + np.array([1, -1])] - self.xy[self.tips])
        return steps / np.maximum(np.abs(steps), 1e-12)

    @cached_property
    def node_points(self) -> np.ndarray:
        """One of the points at each node."""
        return self.tips.ravel()[np.unique(self.ends.ravel(), return_index=True)[1]]

    @cached_property
    def node_lines(self) -> np.ndarray:
        """One of the lines at each node."""
        return self.line_of[self.node_points]

    def groups(self, joining: np.ndarray | slice = slice(None)) -> np.ndarray:
        """A label for each node, equal for nodes that the `joining` lines connect."""
        return components(len(self.node_xy), self.ends[joining])

    def shapes(self, which: np.ndarray | None = None) -> np.ndarray:
        lines = self if which is None else self.take(which)
        return shapely.linestrings(lines.xy, indices=lines.line_of) if len(lines) else np.empty(0, dtype=object)

    def take(self, which: np.ndarray, backwards: np.ndarray | None = None) -> Lines:
        """The lines that a mask or positions select; `backwards` says which of those to turn round."""
        ends = self.tips[which]
        counts = ends[:, 1] - ends[:, 0] + 1
        first = np.r_[0, np.cumsum(counts)]
        line, step = runs(np.zeros_like(counts), counts)
        if backwards is not None:
            step = np.where(backwards[line], counts[line] - 1 - step, step)
        return Lines(self.points[ends[line, 0] + step], first, self.part[which])

    def with_nodes_at(self, node_xy: np.ndarray) -> Lines:
        return self.with_ends_at(node_xy[self.ends])

    def with_ends_at(self, xy: np.ndarray) -> Lines:
        points = self.points.copy()
        points[self.tips, :2] = xy
        return replace(self, points=points)

    def node_at(self, xy: np.ndarray) -> np.ndarray:
        return pd.Index(as_complex(self.node_xy)).get_indexer(as_complex(xy))

    def line_at(self, stations: np.ndarray) -> np.ndarray:
        return np.searchsorted(self.stations[self.first[:-1]], stations + 0.5, side="right") - 1

    def nearer_end(self, stations: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The nearer node of each station's line, and how far along it that is."""
        line = self.line_at(stations)
        along = np.abs(self.stations[self.tips[line]] - stations[:, None])
        return self.ends[line, along.argmin(axis=1)], along.min(axis=1)

    def at(self, stations: np.ndarray) -> np.ndarray:
        return np.column_stack([np.interp(stations, self.stations, column) for column in self.points.T])

    def settle(self, stations: np.ndarray) -> np.ndarray:
        """Stations moved onto a vertex, or onto one another, where they all but touch."""
        nearest = np.rint(np.interp(stations, self.stations, np.arange(len(self.points)))).astype(int)
        on_vertex = np.abs(self.stations[nearest] - stations) <= TOUCH_M
        distinct, back = np.unique(np.where(on_vertex, self.stations[nearest], stations), return_inverse=True)
        leads = np.diff(distinct, prepend=-1.0) > TOUCH_M
        return distinct[leads][np.cumsum(leads) - 1][back]

    def split(self, stations: np.ndarray) -> Lines:
        """Cut at the stations. The pieces keep their order."""
        cuts = np.setdiff1d(stations, self.stations[self.tips])
        if not len(cuts):
            return self
        place = np.searchsorted(self.stations, cuts)
        # A cut ends one piece and begins the next, so its point is needed twice; a vertex is there once already.
        copies = np.where(self.stations[place] == cuts, 1, 2)
        before = np.repeat(place, copies)
        points = np.insert(self.points, before, np.repeat(self.at(cuts), copies, axis=0), axis=0)
        on_vertex = copies == 1
        inserted = place + np.cumsum(copies) - copies
        points[inserted[on_vertex]] = self.points[place[on_vertex]]
        first = np.sort(np.r_[self.first + np.searchsorted(before, self.first, side="right"), inserted + 1])
        pieces = 1 + np.bincount(self.line_at(cuts), minlength=len(self))
        return Lines(points, first, np.repeat(self.part, pieces))

    def nearest(self, shapes: np.ndarray, centres: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The station nearest to each shape's centre on the line nearest to the shape, and how far that line is."""
        chosen = self._around(shapes) if len(shapes) <= _FEW else np.arange(len(self))
        own = self.shapes(chosen)
        (shape, line), distance = shapely.STRtree(own).query_nearest(shapes, return_distance=True)
        points = shapely.points(centres[shape])
        best = firsts(shape, rounded(shapely.distance(own[line], points)), line)
        start, end = self.stations[self.tips[chosen[line[best]]]].T
        return np.minimum(start + shapely.line_locate_point(own[line[best]], points[best]), end), distance[best]

    def _around(self, shapes: np.ndarray) -> np.ndarray:
        """The lines that may be nearest to any of the shapes: none is farther than its nearest node."""
        xy, owner = shapely.get_coordinates(shapes, return_index=True)
        reach = np.full(len(shapes), np.inf)
        np.minimum.at(reach, owner, point_tree(self.node_xy).query(xy)[0] + TOUCH_M)
        west, south = np.minimum.reduceat(self.xy, self.first[:-1]).T.copy()
        east, north = np.maximum.reduceat(self.xy, self.first[:-1]).T.copy()
        wanted = np.zeros(len(self), bool)
        for left, bottom, right, top in shapely.bounds(shapes) + reach[:, None] * [-1, -1, 1, 1]:
            wanted |= (west <= right) & (east >= left) & (south <= top) & (north >= bottom)
        return np.flatnonzero(wanted)

    def near(self, xy: np.ndarray, radius_m: float, own_ends: bool = True) -> pd.DataFrame:
        """A row for each point and each segment within the radius of it, with the nearest station on that segment.

        Without `own_ends`, none for a point that is exactly an end of the segment.
        """
        point, found = beside_segments(xy, self.xy[self.segments], self.xy[self.segments + 1], radius_m)
        start = self.segments[found]
        if not own_ends:
            places, vertices = as_complex(xy)[point], as_complex(self.xy)
            apart = (places != vertices[start]) & (places != vertices[start + 1])
            point, start = point[apart], start[apart]
        step, offset = self.xy[start + 1] - self.xy[start], xy[point] - self.xy[start]
        size = np.maximum(norm(step), 1e-12)
        along = np.clip((offset * step).sum(axis=1) / size, 0, size)
        distance = norm(offset - step * (along / size)[:, None])
        columns = {
            "point": point,
            "line": self.line_of[start],
            "segment": start,
            "station": self.stations[start] + along,
            "distance": distance,
        }
        close = distance <= radius_m
        return pd.DataFrame({name: values[close] for name, values in columns.items()})


def tips(shapes: np.ndarray) -> np.ndarray:
    """x and y of each shape's first and last point, shape (n, 2, 2); NaN where there is no shape."""
    xy, counts = shapely.get_coordinates(shapes), shapely.get_num_coordinates(shapes)
    last, found = np.cumsum(counts) - 1, np.full((len(shapes), 2, 2), np.nan)
    found[counts > 0] = xy[np.column_stack([last - counts + 1, last])[counts > 0]]
    return found


def norm(steps: np.ndarray) -> np.ndarray:
    return np.hypot(steps[..., 0], steps[..., 1])


def as_complex(xy: np.ndarray) -> np.ndarray:
    return xy[..., 0] + 1j * xy[..., 1]


def sweep(xy: np.ndarray) -> np.ndarray:
    """A number to order points by. Its odd angle keeps the streets of a grid from tying."""
    return xy[..., 0] + 0.2718281828 * xy[..., 1]


def coincident(xy: np.ndarray, within_m: float) -> np.ndarray:
    """The points, with those that touch moved onto one of them."""
    codes, places = pd.factorize(as_complex(xy))
    distinct = np.column_stack([places.real, places.imag])
    pairs = point_tree(distinct).query_pairs(within_m, output_type="ndarray")
    group = components(len(distinct), pairs)
    return distinct[firsts(group, sweep(distinct) if len(pairs) else group)[group][codes]]


def firsts(group: np.ndarray, *keys: np.ndarray) -> np.ndarray:
    """The position of the first row of each group when sorted by `keys`, in order of group."""
    order = np.lexsort((*keys[::-1], group))
    return order[np.diff(group[order], prepend=-1) != 0]


def rounded(distance_m: np.ndarray) -> np.ndarray:
    """For comparing, so that the noise of reprojection breaks no tie."""
    return np.round(np.asarray(distance_m) + 0.000137, 3)

"""The frames of the overview: one for each group of zones, so that a distant zone does not shrink the rest to dots."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ...text import tr

MOST_FRAMES = 5
#: Groups share a frame if the gap between them is within this share of the larger one's size.
_NEAR = 0.6
_PADDING = 0.05


@dataclass(frozen=True)
class Frame:
    view: shapely.Polygon
    #: The positions of the zones in it.
    members: tuple[int, ...]


def view_of(shapes: object, otherwise: Any = None) -> Any:
    """A rectangle around the shapes, with some room."""
    xy = shapely.get_coordinates(shapes)
    if not len(xy):
        return otherwise
    padding = _PADDING * np.ptp(xy, axis=0).max() or 1.0
    return shapely.box(*(xy.min(axis=0) - padding), *(xy.max(axis=0) + padding))


def frames(views: np.ndarray, weights: np.ndarray) -> list[Frame]:
    """From each zone's rectangle, or None. The group of most weight comes first, and the others are its insets."""
    groups = [[row] for row in np.flatnonzero(~shapely.is_missing(views)).tolist()]
    bounds = shapely.bounds(views[[group[0] for group in groups]])
    while len(groups) > 1:
        low, high = bounds[:, :2], bounds[:, 2:]
        gaps = np.linalg.norm(np.maximum(low[:, None] - high, low - high[:, None]).clip(0), axis=2)
        np.fill_diagonal(gaps, np.inf)
        sizes = (high - low).max(axis=1)
        near = gaps <= _NEAR * np.maximum(sizes[:, None], sizes)
        if not near.any() and len(groups) <= MOST_FRAMES:
            break
        nearest = np.where(near | ~near.any(), gaps, np.inf).argmin()
        first, second = sorted(divmod(int(nearest), len(groups)))
        groups[first] += groups.pop(second)
        bounds[first] = [*low[[first, second]].min(axis=0), *high[[first, second]].max(axis=0)]
        bounds = np.delete(bounds, second, axis=0)
    found = [Frame(shapely.box(*box), tuple(sorted(group))) for group, box in zip(groups, bounds)]
    return sorted(found, key=lambda frame: -np.nansum(weights[list(frame.members)]))


def whereabouts(inset: Frame, main: Frame) -> str:
    """For coordinates in metres, with north up."""
    east, north = shapely.get_coordinates(inset.view.centroid)[0] - shapely.get_coordinates(main.view.centroid)[0]
    compass = (
        *(tr("north"), tr("north-east"), tr("east"), tr("south-east")),
        *(tr("south"), tr("south-west"), tr("west"), tr("north-west")),
    )
    km = np.hypot(east, north) / 1000
    return tr(
        "{distance} km {direction} of the main map",
        distance=f"{km:,.{int(km < 10)}f}",
        direction=compass[round(np.degrees(np.arctan2(east, north)) / 45) % 8],
    )

"""Each customer's service line, to the nearest eligible pipe of its zone."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...fields import Field, text_field
from ...progress import Progress
from ...text import tr
from ..build.lines import tips
from ..model import Network
from ..nearest import Nearest, nearest_segments
from ..schema import CATEGORY, CUSTOMER_ID, DEMAND, PIPE_ID, ZONE
from ..zones import places
from .ground import ToMetres

# Scripts and styles test these values, so they are not translated.
ATTACHED = "attached"
TOO_FAR = "too far from a pipe"
NOT_ELIGIBLE = "no pipe nearby is eligible"
NO_PIPE_IN_ZONE = "no eligible pipe in its zone"
NO_LOCATION = "no location"
NEGATIVE_USE = "negative use"

STATUS = text_field("status", tr("Status"))
FIELDS = (
    CUSTOMER_ID,
    PIPE_ID,
    Field("distance_m", tr("Distance to the nearest eligible pipe"), "m"),
    DEMAND,
    STATUS,
    CATEGORY,
    ZONE,
)


@dataclass(frozen=True)
class _Segments:
    """The straight pieces of pipes, ordered by pipe id so that ties do not depend on the order of features."""

    pipe: np.ndarray
    #: Start and end, shape (segments, 2, 2), in the model's coordinates and in metres.
    drawn: np.ndarray
    metres: np.ndarray
    #: The share of its pipe that lies between the from-node and each of the segment's two ends.
    along: np.ndarray


def find_services(
    network: Network,
    customers: pd.DataFrame,
    eligible: np.ndarray,
    to_metres: ToMetres,
    max_distance_m: float,
    progress: Progress,
) -> pd.DataFrame:
    """`customers` (x, y, zone, demand_lps) with status, distance_m, and the nearest place on a pipe.

    That place is `pipe` (a position, or -1), `along` (0 at the from-node, 1 at the to-node), tap_x and tap_y.
    A customer without a zone may go to a pipe of any zone.
    """
    segments = _segments(network, eligible, to_metres)
    progress.check()
    points = to_metres(customers[["x", "y"]].to_numpy())
    progress.check()
    located = (np.abs(points) < 1e12).all(axis=1)
    found = _nearest_by_zone(network, segments, points, customers.zone.where(located), progress)
    progress.check()
    at, fraction = found.segment, found.fraction
    status = np.repeat(np.array([ATTACHED], dtype=object), len(customers))
    status[customers.demand_lps.to_numpy() < 0] = NEGATIVE_USE
    if len(far := np.flatnonzero(found.distance_m > max_distance_m)):
        every = _segments(network, np.ones_like(eligible), to_metres).metres
        any_pipe = nearest_segments(points[far], every[:, 0], every[:, 1], progress.quiet())
        status[far] = np.where(any_pipe.distance_m > max_distance_m, TOO_FAR, NOT_ELIGIBLE).astype(object)
    status[at < 0] = NO_PIPE_IN_ZONE
    status[~located] = NO_LOCATION
    taps = segments.drawn[at, 0] + fraction[:, None] * (segments.drawn[at, 1] - segments.drawn[at, 0])
    return customers.assign(
        status=status,
        distance_m=found.distance_m,
        pipe=np.where(at < 0, -1, segments.pipe[at]),
        along=np.clip((1 - fraction) * segments.along[at, 0] + fraction * segments.along[at, 1], 0, 1),
        tap_x=taps[:, 0],
        tap_y=taps[:, 1],
    )


def zones_around(
    network: Network, customers: pd.DataFrame, to_metres: ToMetres, max_distance_m: float, progress: Progress
) -> np.ndarray:
    """Without polygons, the zone that each customer (x, y) stands in, or "".

    It is that of the nearest pipe of any kind, if that is within reach or the zone's pipes surround the customer.
    """
    zones, pipe_zones = np.full(len(customers), "", object), network.pipes.zone.to_numpy()
    points = to_metres(customers[["x", "y"]].to_numpy())
    located = np.flatnonzero((np.abs(points) < 1e12).all(axis=1))
    if not len(located) or not (pipe_zones != "").any():
        return zones
    every = _segments(network, np.ones(len(pipe_zones), bool), to_metres)
    near = nearest_segments(points[located], every.metres[:, 0], every.metres[:, 1], progress.quiet())
    segment_zones = pipe_zones[every.pipe]
    for zone in set(segment_zones[near.segment]) - {""}:
        hull = shapely.convex_hull(shapely.linestrings(every.metres[segment_zones == zone].reshape(-1, 2)))
        own = segment_zones[near.segment] == zone
        inside = shapely.intersects_xy(hull, *points[located[own]].T) | (near.distance_m[own] <= max_distance_m)
        zones[located[own][inside]] = zone
    return zones


def service_lines(network: Network, services: pd.DataFrame, crs: object) -> gpd.GeoDataFrame:
    """A line from each customer to its pipe; an unattached customer's has no length, and marks where it is."""
    attached = (services.status == ATTACHED).to_numpy()
    homes = services[["x", "y"]].to_numpy()
    taps = np.where(attached[:, None], services[["tap_x", "tap_y"]].to_numpy(), homes)
    placed = np.isfinite(homes).all(axis=1)
    lines = np.full(len(services), None, dtype=object)
    lines[placed] = shapely.linestrings(np.stack([homes[placed], taps[placed]], axis=1))
    pipe_id = np.where(attached, network.pipes["id"].to_numpy()[services["pipe"]], np.array(None))
    table = {field.name: pipe_id if field is PIPE_ID else services[field.name] for field in FIELDS}
    return gpd.GeoDataFrame({**table, "geometry": gpd.array.GeometryArray(lines)}, crs=crs, copy=False)


def _segments(network: Network, eligible: np.ndarray, to_metres: ToMetres) -> _Segments:
    pipes = np.flatnonzero(eligible)
    pipes = pipes[np.argsort(network.pipes["id"].to_numpy()[pipes], kind="stable")]
    drawn, owner = shapely.get_coordinates(network.pipes.geometry.to_numpy()[pipes], return_index=True)
    metres = to_metres(drawn)
    finite = np.isfinite(metres).all(axis=1)
    first = np.flatnonzero((owner[1:] == owner[:-1]) & finite[1:] & finite[:-1])
    pairs, owner = np.column_stack([first, first + 1]), owner[first]
    lengths = np.hypot(*(metres[first + 1] - metres[first]).T)
    reached = pd.Series(lengths).groupby(owner).cumsum().to_numpy()
    totals = np.bincount(owner, lengths)[owner, None]
    along = np.full(pairs.shape, 0.5)
    np.divide(np.column_stack([reached - lengths, reached]), totals, out=along, where=totals > 0)
    backwards = _drawn_backwards(network)[pipes[owner], None]
    return _Segments(pipes[owner], drawn[pairs], metres[pairs], np.where(backwards, 1 - along, along))


def _drawn_backwards(network: Network) -> np.ndarray:
    """Pipes whose line starts at the to-node, as editing by hand can leave them."""
    starts = tips(network.pipes.geometry.to_numpy())[:, 0]
    nodes = places(network.nodes.geometry.to_numpy())[network.link_ends[: len(starts)]]
    gaps = np.linalg.norm(nodes - starts[:, None], axis=2)
    return gaps[:, 1] < gaps[:, 0]


def _nearest_by_zone(
    network: Network, segments: _Segments, points: np.ndarray, zones: pd.Series, progress: Progress
) -> Nearest:
    """Customers whose zone is NaN are passed over."""
    found = Nearest.none(len(points))
    pipe_zones = pd.Series(network.pipes.zone.to_numpy()[segments.pipe])
    by_zone = {**pipe_zones.groupby(pipe_zones).indices, "": np.arange(len(pipe_zones))}
    done = 0
    for zone, rows in zones.groupby(zones).indices.items():
        part = progress.part(done / len(points), (done + len(rows)) / len(points))
        done += len(rows)
        if len(own := by_zone.get(zone, ())):
            near = nearest_segments(points[rows], segments.metres[own, 0], segments.metres[own, 1], part)
            found.put(rows, own[near.segment], near.fraction, near.distance_m)
    return found

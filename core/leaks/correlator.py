"""A correlator's reading, placed along the pipes between its two sensors."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import shapely

from ..errors import InputError
from ..fields import Field, text_field
from ..network.model import Network
from ..network.projection import metric_crs, reproject
from ..network.schema import DIAMETER, LENGTH, MATERIAL
from ..progress import Progress
from ..text import listing, tr
from ..topology.distances import Leg, Position, forward_lines, leg_lengths_m, route, stretch

PIPE_ID = text_field("pipe_id", tr("Pipe"))
FROM_A = Field("from_a_m", tr("From sensor A, along the pipes"), "m", decimals=1)
POINT_FIELDS = (
    PIPE_ID,
    FROM_A,
    Field("from_b_m", tr("From sensor B, along the pipes"), "m", decimals=1),
    Field("margin_m", tr("Margin to either side"), "m", decimals=1),
    Field("path_m", tr("Length between the sensors"), "m", decimals=1),
    text_field("note", tr("Note")),
)
PATH_FIELDS = (PIPE_ID, FROM_A, LENGTH, DIAMETER, MATERIAL)
#: How well sensors and pipes are usually mapped.
_LEAST_MARGIN_M = 1.0
#: Another route up to this much longer may have carried the sound instead.
_RIVAL_RATIO = 1.25
#: Correlators seldom hear farther, even on iron.
_FARTHEST_M = 1500.0

#: A notice's code and text.
Note = tuple[str, str]


@dataclass(frozen=True)
class Correlation:
    #: x and y in the model's CRS.
    sensor_a: tuple[float, float]
    sensor_b: tuple[float, float]
    #: How much later the sound reaches B than A.
    delay_ms: float
    speed_mps: float
    speed_margin_pct: float
    #: How far a sensor may be from a pipe.
    reach_m: float


def correlate(network: Network, reading: Correlation, progress: Progress) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """The leak as one point, and the path from A to B with a row for each link."""
    start, end = (
        _on_pipe(network, xy, name, reading.reach_m) for name, xy in (("A", reading.sensor_a), ("B", reading.sensor_b))
    )
    # Sound crosses closed valves too.
    legs = route(network, start, end)
    if not legs:
        raise InputError(
            tr(
                "No pipes join the sensors: A is on {a} and B on {b}. Move them, or close the gap in the model.",
                a=network.link_ids[start[0]],
                b=network.link_ids[end[0]],
            )
        )
    legs_m = leg_lengths_m(network, legs)
    path_m, lead_m = float(legs_m.sum()), reading.speed_mps * reading.delay_ms / 1000
    margin_m = float(np.hypot(lead_m / 2 * reading.speed_margin_pct / 100, _LEAST_MARGIN_M))
    _check_fits(path_m, lead_m, margin_m, reading)
    from_a_m = float(np.clip((path_m - lead_m) / 2, 0, path_m))
    begins_m = np.cumsum(legs_m) - legs_m
    at = int(np.flatnonzero((legs_m > 0) & (begins_m <= from_a_m))[-1])
    links = [link for link, _, _ in legs]
    lines, (_, enters, leaves) = forward_lines(network, links), legs[at]
    fraction = enters + (leaves - enters) * (from_a_m - begins_m[at]) / legs_m[at]
    notes = [*_position_notes(network, legs, from_a_m, margin_m), *_path_notes(network, legs, at, start, end)]
    for code, note in notes:
        progress.notify(code, note, "doubt")
    row = {
        "pipe_id": network.link_ids[links[at]],
        "from_a_m": from_a_m,
        "from_b_m": path_m - from_a_m,
        "margin_m": margin_m,
        "path_m": path_m,
        "note": " ".join(note for _, note in notes),
    }
    point = shapely.line_interpolate_point(lines[at], fraction, normalized=True)
    path = network.pipes[["diameter_mm", "material"]].reindex(links).reset_index(drop=True)
    path = path.assign(pipe_id=network.link_ids[links], from_a_m=begins_m, length_m=legs_m)
    shapes = [stretch(line, enters, leaves) for line, (_, enters, leaves) in zip(lines, legs)]
    return (
        gpd.GeoDataFrame([row], geometry=[point], crs=network.crs),
        gpd.GeoDataFrame(path, geometry=shapes, crs=network.crs),
    )


def _on_pipe(network: Network, xy: tuple[float, float], name: str, reach_m: float) -> Position:
    """The nearest pipe, and the fraction of it."""
    crs = metric_crs(network.junctions)
    point = reproject(gpd.GeoSeries([shapely.Point(xy)], crs=network.crs), crs).iloc[0]
    with np.errstate(invalid="ignore"):
        away_m = np.nan_to_num(shapely.distance(reproject(network.pipes.geometry, crs).to_numpy(), point), nan=np.inf)
    if not (away_m <= reach_m).any():
        raise InputError(
            tr(
                "Sensor {name} is {distance:,.0f} m from the nearest pipe. Check the point and its CRS, or raise "
                "MAX_DISTANCE.",
                name=name,
                distance=away_m.min(initial=np.inf),
            )
        )
    pipe = int(away_m.argmin())
    line = reproject(gpd.GeoSeries(forward_lines(network, [pipe]), crs=network.crs), crs).iloc[0]
    return pipe, float(line.project(point, normalized=True)) if line.length else 0.0


def _check_fits(path_m: float, lead_m: float, margin_m: float, reading: Correlation) -> None:
    if path_m < _LEAST_MARGIN_M:
        raise InputError(tr("Both sensors are at the same place on the pipes. Move one of them."))
    if abs(lead_m) > path_m + 2 * margin_m:
        raise InputError(
            tr(
                "Sound needs only {most:,.1f} ms for the {length:,.1f} m between the sensors, so a delay of "
                "{delay:g} ms is impossible. Check its unit, the sound speed and the sensors' positions.",
                most=1000 * path_m / reading.speed_mps,
                length=path_m,
                delay=reading.delay_ms,
            )
        )


def _position_notes(network: Network, legs: list[Leg], from_a_m: float, margin_m: float) -> list[Note]:
    """Sound from beyond a sensor, or from a branch, seems to come from where it enters the path."""
    ends_m = np.cumsum(leg_lengths_m(network, legs))
    notes = [
        (
            "at-sensor",
            tr("The position is at sensor {name}, so the leak may lie beyond it. Move that sensor on.", name=name),
        )
        for name, away_m in (("A", from_a_m), ("B", ends_m[-1] - from_a_m))
        if away_m <= margin_m
    ]
    degree = np.bincount(network.link_ends.ravel())
    nodes = np.array([network.link_ends[link, round(leaves)] for link, _, leaves in legs[:-1]], dtype=int)
    if len(tees := nodes[(np.abs(ends_m[:-1] - from_a_m) <= margin_m) & (degree[nodes] > 2)]):
        text = tr(
            "A branch joins here, at {nodes}, so the leak may be on it. Correlate along the branch too.",
            nodes=listing(network.node_ids[tees]),
        )
        notes.append(("at-branch", text))
    return notes


def _path_notes(network: Network, legs: list[Leg], at: int, start: Position, end: Position) -> list[Note]:
    links, legs_m, notes = np.array([link for link, _, _ in legs]), leg_lengths_m(network, legs), []
    pipes = network.pipes.iloc[links[links < len(network.pipes)]]
    if len(materials := pipes.material[pipes.material != ""].unique()) > 1:
        text = tr(
            "The path mixes {materials}, whose sound speeds differ, but one was used.", materials=listing(materials)
        )
        notes.append(("mixed-materials", text))
    on_path = network.links.iloc[links]
    if len(muffling := on_path["id"][(on_path.status == "closed") | (on_path.table == "pumps")]):
        text = tr("The path crosses a pump or closed link ({ids}), which muffles sound.", ids=listing(muffling))
        notes.append(("muffled-path", text))
    if legs_m.sum() > _FARTHEST_M:
        text = tr("The sensors are {length:,.0f} m apart, which is far for a correlator.", length=legs_m.sum())
        notes.append(("long-path", text))
    whole = [rank for rank, (_, enters, leaves) in enumerate(legs) if abs(leaves - enters) == 1]
    for blocked in sorted({at, *sorted(whole, key=lambda rank: -legs_m[rank])[:3]}.intersection(whole)):
        other = route(network, start, end, np.arange(len(network.links)) != links[blocked])
        other_m = leg_lengths_m(network, other).sum()
        if other and links[blocked] not in [leg[0] for leg in other] and other_m < _RIVAL_RATIO * legs_m.sum():
            text = tr("Another route, of {length:,.0f} m, also joins the sensors. Bring them closer.", length=other_m)
            notes.append(("another-route", text))
            break
    return notes

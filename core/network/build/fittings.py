"""What lies on the pipes without dividing them: open isolation valves, hydrants, and the instruments' register."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
import shapely

from ...text import tr
from ..projection import transformed
from . import values
from .draft import Draft
from .elevations import Ground, believable, heights_m
from .issues import links
from .layers import column, note
from .lines import Lines
from .naming import own_names, unique_ids
from .placing import nearest_pipes

#: A hydrant stands at the kerb, on a branch that is seldom drawn.
HYDRANT_REACH_M = 30.0


def place_fittings(
    lines: Lines, taken: np.ndarray, valves: pd.DataFrame, hydrants: pd.DataFrame, ground: Ground | None, draft: Draft
) -> dict[str, pd.DataFrame]:
    """The model's tables of them, with the `line` of each and how far `along` it. Devices have `taken` some lines."""
    pipes = np.delete(np.arange(len(lines)), taken)
    reach_m = max(draft.settings.reach_m, HYDRANT_REACH_M)
    hydrants = hydrants.assign(type="hydrant", diameter_mm=np.nan, elevation_m=heights_m(hydrants, draft))
    hydrants = _on_pipes(lines, pipes, hydrants, reach_m, "stray_hydrant", draft)
    if ground is not None and len(hydrants):
        terrain_m = believable(ground(hydrants[["x", "y"]].to_numpy()) * draft.settings.height_m, flat=True)
        hydrants["elevation_m"] = np.where(hydrants.elevation_m.isna(), terrain_m, hydrants.elevation_m)
    valves = _on_pipes(lines, pipes, valves, draft.settings.reach_m, "stray_valve", draft)
    if len(valves):
        text = tr("{count:,} open isolation valves are places on their pipes. See KEEP_OPEN_VALVES.", count=len(valves))
        draft.progress.info(text)
    return {"isolation_valves": valves.assign(status="open"), "hydrants": hydrants}


def _on_pipes(
    lines: Lines, pipes: np.ndarray, table: pd.DataFrame, reach_m: float, stray: str, draft: Draft
) -> pd.DataFrame:
    if table.empty:
        return table.assign(line=np.zeros(0, int), along=np.zeros(0))
    lines = lines.take(pipes)
    stations, distance, _ = nearest_pipes(lines, table, reach_m, draft)
    message = tr("{id} lies {distance:,.1f} m from the nearest pipe. Move it, or raise EQUIPMENT_DISTANCE.")
    shown = table.assign(geometry=links(table[["x", "y"]].to_numpy(), lines.at(stations)[:, :2]))
    note(stray, shown, distance > reach_m, draft, message, id=table.asset_id, distance=distance)
    line = lines.line_at(stations)
    along = (stations - lines.stations[lines.first[line]]) / np.maximum(lines.span_m[line], 1e-12)
    return table.assign(line=pipes[line], along=along.clip(0, 1))[distance <= reach_m]


def instruments(meters: pd.DataFrame, links_made: pd.DataFrame) -> pd.DataFrame:
    """Each under the name that heads its readings. A flow meter has its link; a logger is placed when it is read."""
    flow = links_made[(links_made["type"] == "meter") & (links_made.kind == "flow")]
    loggers = meters[meters.kind != "flow"]
    rows = [part for part in (flow.assign(element_id=flow["id"]), loggers.assign(element_id="")) if len(part)]
    table = pd.concat(rows or [loggers.assign(element_id="")], ignore_index=True)
    names = values.texts(column(table, "name"))
    names = np.where(names == "", own_names(table), names)
    names = np.where(names == "", table.element_id, names)
    return table.assign(asset_id=names, named=names != "")


def as_points(table: pd.DataFrame, metric: Any, crs: Any) -> pd.DataFrame:
    """With an `id`, and the place where each was drawn in the model's CRS."""
    xy = table[["x", "y"]].to_numpy(dtype=float)
    ids = unique_ids(own_names(table), table.layer.to_numpy(dtype=object), xy, metric, numbered=False)
    return table.assign(id=ids, geometry=shapely.points(transformed(xy, metric, crs)))

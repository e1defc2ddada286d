"""The crews' jobs as a GeoPackage with a form, as waypoints, and as sheets to print."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..errors import InputError
from ..planning.plan import fields as f
from ..tables.gpkg_write import write_layer
from ..tables.layer_styles import store_style
from ..tables.names import zone_label
from ..text import tr
from .colours import BLUE, GREEN, GREY, ORANGE, PURPLE, RED
from .page import TEMPLATES

COLOURS = {f.SURVEY: ORANGE, f.PRESSURE: BLUE, f.RENEWAL: RED, f.METERS: PURPLE}
_LAYER = "jobs"
#: A sheet's map: its size in the drawing's units, and the least ground that it shows.
_WIDTH, _HEIGHT, _LEAST_M = 720, 520, 400.0


def write_jobs(jobs: gpd.GeoDataFrame, path: Path) -> None:
    """In the format that the path's ending gives."""
    ending = path.suffix.lower()
    if ending == ".gpkg":
        table = jobs[[*(field.name for field in f.JOB_FIELDS), "geometry"]]
        write_layer(table, path, _LAYER, "Point")
        looks = zip(f.STATUSES.items(), (RED, GREEN, GREY))
        form = _render("jobs.qml", given=f.GIVEN_TO_CREW, filled=f.FILLED_BY_CREW, statuses=list(looks), done=f.DONE)
        store_style(path, _LAYER, form)
    elif ending not in (".gpx", ".kml"):
        raise InputError(tr("JOBS cannot end in '{ending}'. End its name in .gpkg, .gpx or .kml.", ending=ending))
    elif jobs.latitude.isna().any():
        raise InputError(tr("GPX and KML need every job's place on the globe. Save JOBS as .gpkg, or assign a CRS."))
    else:
        path.write_text(_render(f"jobs{ending}", jobs=_titled(jobs)), encoding="utf-8")


def job_sheets(jobs: gpd.GeoDataFrame, actions: pd.DataFrame, pipes: gpd.GeoDataFrame) -> str:
    """A page a job. `actions` and `pipes` are in metres."""
    lines = pipes.geometry.to_numpy()
    tree = shapely.STRtree(lines)
    sheets = _titled(jobs)
    for sheet, work, place in zip(sheets, actions.geometry, actions.place):
        drawn = isinstance(work, shapely.Geometry) and isinstance(place, shapely.Geometry)
        sheet["map"] = _map(work, place, lines, tree) if drawn else None
    return _render("job_sheets.html", jobs=sheets, filled=f.FILLED_BY_CREW, statuses=f.STATUSES)


def _titled(jobs: gpd.GeoDataFrame) -> list[dict[str, Any]]:
    return [
        {
            **job,
            "title": f"{f.ACTIONS[job['action']]}: {zone_label(job['zone'])}",
            "colour": COLOURS[job["action"]],
            "on_globe": pd.notna(job["latitude"]),
        }
        for job in pd.DataFrame(jobs).to_dict("records")
    ]


def _map(work: Any, place: Any, lines: np.ndarray, tree: shapely.STRtree) -> dict[str, Any]:
    low, high = np.reshape(work.bounds, (2, 2))
    size = np.array([_WIDTH, _HEIGHT])
    m_per_unit = max(1.2 * ((high - low) / size).max(), _LEAST_M / _WIDTH)
    corner = (low + high - size * m_per_unit) / 2

    def on_paper(shape: Any) -> np.ndarray:
        return np.array([0, _HEIGHT]) + (shapely.get_coordinates(shape) - corner) / m_per_unit * [1, -1]

    def path(shapes: Any) -> str:
        parts = shapely.simplify(shapely.get_parts(shapes), m_per_unit / 2)
        return "".join("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in on_paper(part)) for part in parts)

    bar_m = 10 ** np.floor(np.log10(m_per_unit * _WIDTH / 3))
    bar_m *= max(step for step in (1, 2, 5) if step * bar_m <= m_per_unit * _WIDTH / 3)
    return {
        "size": (_WIDTH, _HEIGHT),
        "around": path(lines[tree.query(shapely.box(*corner, *(corner + size * m_per_unit)))]),
        "work": path(work),
        "place": on_paper(place)[0].round(1).tolist(),
        "bar": (round(bar_m / m_per_unit), f"{bar_m:,.0f} m"),
    }


def _render(template: str, **values: Any) -> str:
    # XML allows no control characters, even escaped.
    return re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", " ", TEMPLATES.get_template(template).render(**values))

"""A study as the panel shows it."""

from __future__ import annotations

import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..files import Changes, writing
from ..network.build.issues import ERROR, ISSUE_FIELDS, KINDS
from ..network.projection import transformed
from ..progress import Progress
from ..study import fields as f
from ..study.districts import Districts
from ..study.results import placed, playing
from ..study.store import Study, open_study
from ..text import tr
from ..workflows.common.results import Rows
from ..workflows.common.saving import write_rows
from .choices import MODEL_FILE, Choices, files_folder
from .findings import COLUMNS, open_findings
from .inspection import Line, Plot, Spot


@dataclass(frozen=True, eq=False)
class View:
    study: Study
    choices: Choices
    #: `months` is on the map, where the districts are drawn.
    months: pd.DataFrame
    totals: pd.DataFrame
    league: pd.DataFrame
    changes: pd.DataFrame
    findings: gpd.GeoDataFrame
    has_model: bool
    #: What the map draws, and a mark that changes when that does.
    layers: Mapping[str, Rows]
    stamp: str


def view_of(path: Path) -> View:
    study = open_study(path)
    choices = Choices.of(study.settings.get("panel", {}), path.parent)
    choices.settings = {**study.settings.get("inputs", {}), **choices.settings}
    months, found = placed(playing(study.table("months")), Districts(study)), study.table("findings")
    if not isinstance(found, gpd.GeoDataFrame):
        found = gpd.GeoDataFrame(columns=COLUMNS[:-1], geometry=[])
    shown = open_findings(found, choices.corrections)
    issues = pd.DataFrame(shown[shown.kind.isin(list(KINDS)) & (shown.severity != "info")])
    issues = issues.assign(severity=issues.severity.replace("doubt", ERROR), asset_id=issues.about, layer="")
    layers = {
        "issues": Rows(issues, ISSUE_FIELDS, "MultiLineString", found.crs),
        "pipe_losses": Rows(study.table("pipe_losses"), f.PIPE_FIELDS, "MultiLineString"),
        "months": Rows(months, f.MONTH_FIELDS, "MultiPolygon"),
    }
    drawn = {name: rows for name, rows in layers.items() if _is_mapped(rows.frame)}
    numbers = (
        pd.util.hash_pandas_object(pd.DataFrame(rows.frame)[[field.name for field in rows.fields]], index=False)
        for rows in drawn.values()
    )
    stamp = str(zlib.crc32(b"".join(each.to_numpy().tobytes() for each in numbers)))
    totals, league, changes = map(study.table, ("totals", "league", "changes"))
    has_model = (files_folder(path) / MODEL_FILE).exists()
    return View(study, choices, months, totals, league, changes, found, has_model, drawn, stamp)


def write_layers(path: Path, layers: Mapping[str, Rows], progress: Progress) -> None:
    """In place of the file's own, even while QGIS draws it: a saved project then never misses its layers."""
    with Changes() as changes, writing(path):
        draft = changes.draft(path, in_place=True)
        for name, rows in layers.items():
            write_rows(rows, draft, name, progress)


def trend(view: View, zone: str | None) -> Plot:
    """Of a district, or for None of the whole system."""
    names = sorted(set(view.months.month))
    rows = (view.totals if zone is None else view.months[view.months.zone == zone]).set_index("month").reindex(names)
    columns = {tr("Supplied"): rows.supplied_m3d, tr("Non-revenue water"): rows.nrw_m3d}
    lines = [Line(label, range(len(names)), list(values)) for label, values in columns.items()]
    return Plot(tr("{name} (m³/day)", name=zone or tr("Whole system")), "", lines, names)


def district_at(view: View, month: str, spot: Spot) -> str | None:
    rows = view.months[view.months.month == month]
    if not _is_mapped(rows):
        return None
    x, y = transformed(np.array([[spot.x, spot.y]]), spot.crs, rows.crs)[0]
    return next(iter(rows.zone[shapely.intersects_xy(rows.geometry.to_numpy(), x, y)]), None)


def _is_mapped(frame: Any) -> bool:
    return "geometry" in frame and len(frame) > 0

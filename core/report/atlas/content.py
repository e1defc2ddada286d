"""Everything that the map report shows, and the GeoPackage from which its layout reads."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import geopandas as gpd
import pandas as pd

from ...progress import Progress
from ...tables.gpkg_write import write_layer
from .geography import Geography, lay_out
from .results import Results, ranked
from .sheets import Sheets, worst_pipes, zone_sheets
from .summary import Summary, summarise
from .wording import TextTable


@dataclass(frozen=True, eq=False)
class Content:
    summary: Summary
    sheets: Sheets
    geography: Geography


def compose(results: Results, progress: Progress) -> Content:
    results = ranked(results, progress)
    worst = worst_pipes(results.pipes)
    geography = lay_out(results, worst, progress.part(0, 0.4))
    sheets = zone_sheets(results, worst, progress.part(0.4, 1))
    return Content(summarise(results, progress.notices), sheets, geography)


def column_name(position: int) -> str:
    return f"column_{position + 1}"


def write_layers(content: Content, path: Path, progress: Progress | None = None) -> None:
    sheets, geography = content.sheets, content.geography
    layers = {
        "pages": (gpd.GeoDataFrame(sheets.pages.assign(fid=sheets.pages.sheet), geometry=geography.views), "Polygon"),
        "pipes": (geography.pipes, "MultiLineString"),
        "zones": (geography.zones, "MultiPolygon"),
        "contours": (geography.contours, "LineString"),
        "markers": (geography.worst, "Point"),
        "areas": (geography.areas, "MultiPolygon"),
        "indicators": (_cells(*sheets.indicators), None),
        "worst": (_cells(*sheets.worst), None),
    }
    for name, (frame, geometry) in layers.items():
        write_layer(frame, path, name, geometry, progress)


def _cells(grid: TextTable, sheets: list[int]) -> pd.DataFrame:
    columns = [column_name(position) for position in range(len(grid.headings))]
    return pd.DataFrame(grid.rows, columns=columns, dtype=object).assign(sheet=pd.Series(sheets, dtype=int))

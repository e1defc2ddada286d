"""One HTML file, with a map that plays by month and each district's trend. It fetches nothing."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
import shapely

from ...study import fields as f
from ...study.store import Study
from ...text import tr
from ...zones import fields as z
from ..page import Page, formatted
from .story import Story

_SIDE = 1000
_SERIES = ("supplied_m3d", "nrw_m3d", "nrw_pct", "nrw_12m_pct", "night_lps")


def study_page(study: Study) -> str:
    if study.table("months").empty:
        page = Page(tr("Water losses by month"))
        page.text(tr("No month is complete yet. Add the next bills and readings."))
        return page.html()
    story = Story(study)
    page = Page(tr("Water losses by month"), story.period)
    page.figures(story.figures())
    (page.note if story.league.worsened.any() else page.text)(story.news())
    page.doubts(story.notices)
    page.bullets(story.summary())
    page.include("study_explorer.html", **_explorer(story))
    page.heading(tr("League table"))
    page.text(tr("Each district as it has stood since its last change, or else over twelve months."))
    page.table(story.league, story.league_fields())
    if len(story.changes):
        page.heading(tr("Changes beyond season and noise"))
        page.table(story.worded(story.changes[::-1]), f.CHANGE_FIELDS)
    if len(story.savings):
        page.heading(tr("What repairs saved"))
        page.table(story.savings, f.SAVING_FIELDS)
    page.notices(story.notices)
    if story.next_steps:
        page.heading(tr("What more data would add"))
        page.bullets(story.next_steps)
    return page.html()


def _explorer(story: Story) -> dict[str, Any]:
    by_zone = dict(iter(story.months.groupby("zone")))
    places = [_place(story, None, story.totals), *(_place(story, zone, rows) for zone, rows in by_zone.items())]
    number = {zone: place for place, zone in enumerate(by_zone, 1)}
    shapes, view = [], ""
    if story.overview:
        west, south, east, north = shapely.total_bounds(list(story.overview.values()))
        scale = _SIDE / max(east - west, north - south)
        view = f"-10 -10 {(east - west) * scale + 20:.0f} {(north - south) * scale + 20:.0f}"
        worse = set(story.league.zone[story.league.worsened])
        for zone, shape in story.overview.items():
            if zone in number:
                drawn = shapely.transform(shape, lambda xy: (xy - [west, north]) * [scale, -scale])
                middle = drawn.representative_point()
                about = {"name": zone, "place": number[zone], "path": _path(drawn), "worse": zone in worse}
                shapes.append({**about, "colour": places[number[zone]]["colours"][-1], "x": middle.x, "y": middle.y})
    words = {
        name: field.heading for name, field in zip(_SERIES, (z.SUPPLIED, z.NRW, z.NRW_PCT, f.ROLLING_PCT, f.NIGHT))
    }
    words.update(target=f.TARGET.label, play=tr("Play"), stop=tr("Stop"))
    data = {"months": story.names, "places": places, "words": words}
    return {"data": data, "shapes": shapes, "view": view, "classes": story.classes, "note": story.map_note}


def _place(story: Story, zone: str | None, rows: pd.DataFrame) -> dict[str, Any]:
    rows = rows.set_index("month").reindex(story.names)
    changes = story.changes[story.changes.zone == zone]
    target = rows.get("target_pct", pd.Series(dtype=float)).dropna()
    shown, notes = story.classes.field, rows.get("note", pd.Series("", rows.index)).fillna("")
    return {
        "name": tr("All districts") if zone is None else zone,
        "lines": [] if zone is None else story.district(zone),
        "colours": [story.classes.colour(value) for value in rows[shown.name]],
        "says": [
            f"{formatted(value, shown)} {shown.unit}, {f.STATUSES[status]}. {note}".strip()
            for value, status, note in zip(rows[shown.name], rows.status.fillna(f.NOT_METERED), notes)
        ],
        "sure": rows.status.isin([f.FINAL, f.NO_BILLS]).tolist(),
        "target": float(target.iloc[-1]) if len(target) else None,
        "changes": [
            [story.names.index(month), kind] for month, kind in zip(changes.month, changes.kind) if month in story.names
        ],
        **{name: [round(x, 2) if np.isfinite(x) else None for x in rows.get(name, ())] for name in _SERIES},
    }


def _path(shape: Any) -> str:
    rings = map(shapely.get_coordinates, shapely.get_rings(shapely.get_parts(shape)))
    return "".join("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in ring) + "Z" for ring in rings)

"""A study's results as sheets."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...fields import text_field
from ...progress import Progress
from ...study import fields as f
from ...study.store import Study
from ...text import tr
from ...zones import fields as z
from ..workbook import Sheet, write_workbook
from .story import Classes, Story


def write_study_workbook(study: Study, path: Path, progress: Progress) -> None:
    months, league = study.table("months"), study.table("league")
    shown = Classes.of(months).field
    grid = months.pivot(index="zone", columns="month", values=shown.name)
    by_month = [f.ZONE, *(replace(shown, name=month, label=month) for month in grid.columns)]
    filled = [
        each for each in f.LEAGUE_FIELDS if each != z.ERRORS and league[each.name].replace("", None).notna().any()
    ]
    sheets = [
        Sheet(tr("League table"), league, filled),
        Sheet(shown.label, grid.reset_index(), by_month),
        Sheet(tr("All districts"), Story.worded(study.table("totals")), f.TOTAL_FIELDS),
        Sheet(tr("Months"), Story.worded(months), f.MONTH_FIELDS),
        Sheet(tr("Changes"), Story.worded(study.table("changes")), f.CHANGE_FIELDS),
        Sheet(tr("Savings"), study.table("savings"), f.SAVING_FIELDS),
        Sheet(
            tr("Notices"), study.table("notices"), [text_field("code", tr("Code")), text_field("text", tr("Notice"))]
        ),
    ]
    write_workbook(path, sheets, progress)

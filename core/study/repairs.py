"""A study's repairs, and what each period's repairs saved."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..errors import InputError
from ..network.projection import reproject
from ..network.zones import places
from ..progress import Progress
from ..tables.names import ZONE_HEADERS
from ..tables.reader import Table
from ..text import listing, tr
from .billed import joined
from .calendar import month_name, month_number
from .districts import Districts
from .fields import SAVING_FIELDS
from .trend import Step, Trend

_DATES = ("repair_date", "repaired", "date_repaired", "completed", "completion_date", "closed", "fixed", "done", "date")
_IDS = ("repair_id", "job_id", "job", "work_order", "order", "id")
#: Months of repairs in a row are one period, up to so many.
_LONGEST = 3


def read_repairs(table: Table, districts: Districts, zones: list[str], progress: Progress) -> pd.DataFrame:
    """`id`, `date` and `zone`, which is that of the repair's place, or else of its column."""
    dates = table.dates(table.find(*_DATES) or table.require("date"))
    named, number = table.find(*ZONE_HEADERS), table.find(*_IDS)
    zone = pd.Series(districts.spelt(table.text(named), zones) if named else "", table.rows, dtype=object)
    shapes = None if table.layer is None else table.layer.shapes()
    if shapes is not None and len(shapes) and districts.epochs:
        xy = places(np.asarray(reproject(shapes, districts.crs), dtype=object))
        placed = pd.Series(districts.at(xy, districts.polygons()), shapes.index).reindex(table.rows).fillna("")
        zone = placed.where(placed != "", zone)
    done = pd.Series(True, table.rows)
    # A list of jobs for crews holds more than repairs.
    if table.find("job") and table.find("task") and (status := table.find("status")):
        done = table.text(status).str.casefold() == "done"
        text = tr("{done:,} of the {count:,} jobs are done, and count.", done=int(done.sum()), count=len(done))
        progress.notify("jobs-done", text, "info")
    usable = done & dates.notna() & zone.isin(zones)
    if done.any() and not usable.any():
        raise InputError(
            tr(
                "No repair of {path} has both a date and a district. Give points in the districts, or a column zone.",
                path=table.label,
            )
        )
    if (done & ~usable).any():
        text = tr(
            "{count:,} repairs have no date or lie in no district, and were left out: {path}, rows {rows}.",
            count=int((done & ~usable).sum()),
            path=table.label,
            rows=listing(table.rows[done & ~usable]),
        )
        progress.notify("repairs-left-out", text)
    repairs = {"id": table.text(number) if number else "", "date": dates.dt.strftime("%Y-%m-%d"), "zone": zone}
    return pd.DataFrame(repairs)[usable]


def merged_repairs(old: pd.DataFrame, new: pd.DataFrame) -> pd.DataFrame:
    """New rows replace those of the same id. Ids that only count a file's rows, and none, go by day and district."""
    ids = new["id"].tolist()
    if ids == [str(number) for number in range(1, len(ids) + 1)] and len(ids) > 1:
        new = new.assign(id="")
    keys = [rows["id"].where(rows["id"] != "", rows["date"] + " " + rows["zone"]) for rows in (old, new)]
    return joined([old[~keys[0].isin(keys[1])], new]).sort_values(["date", "zone", "id"], ignore_index=True)


def savings(repairs: pd.DataFrame, trends: dict[str, Trend]) -> pd.DataFrame:
    """The level of the months before each period of repairs, less that of the months after, with the season out."""
    rows = []
    for zone, own in repairs[repairs.date != ""].groupby("zone"):
        counts = own.date.str[:7].map(month_number).value_counts().sort_index()
        periods: list[list[int]] = []
        for month in counts.index:
            if periods and month == periods[-1][-1] + 1 and len(periods[-1]) < _LONGEST:
                periods[-1].append(month)
            else:
                periods.append([month])
        spans = [(period[0], period[-1]) for period in periods]
        steps = trends[zone].across(spans) if zone in trends else [None] * len(spans)
        for period, span, step in zip(periods, spans, steps):
            rows.append((zone, *map(month_name, span), counts[period].sum(), *_saved(step)))
    return pd.DataFrame(rows, columns=[field.name for field in SAVING_FIELDS])


def _saved(step: Step | None) -> tuple[float, float, str]:
    if step is None:
        return np.nan, np.nan, tr("It needs a sound month before the repairs and one after, on the same meters.")
    saved, margin = -step.change_m3d, step.margin_m3d
    if saved < -margin:
        return saved, margin, tr("Losses rose in spite of the repairs.")
    return saved, margin, "" if saved > margin else tr("No saving can be told from the noise.")

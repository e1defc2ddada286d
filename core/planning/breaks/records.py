"""The pipes and their breaks as the utility keeps them, and the years that the record covers."""

from __future__ import annotations

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...errors import InputError
from ...losses.components.repairs import SERVICE_WORDS
from ...network.build import values
from ...network.build.sizes import diameter_mm
from ...network.customers.ids import match_ids
from ...network.materials import is_blank, material_keys
from ...network.projection import metric_crs, reproject
from ...progress import Progress
from ...tables.layers import missing_field
from ...tables.names import one_spelling
from ...tables.reader import Table
from ...tables.units import DIAMETER_UNITS, LENGTH_UNITS
from ...text import listing, tr

_USUAL = {
    "id_field": ("pipe_id", "id", "asset_id"),
    "length_field": ("length", "shape_length", "shape_leng"),
    "material_field": ("material",),
    "year_field": (
        "year",
        "year_laid",
        "install_year",
        "installed",
        "installation_date",
        "install_date",
        "construction_date",
    ),
    "diameter_field": ("diameter", "pipe_size", "size", "dn"),
    "break_pipe_field": ("pipe_id", "pipe", "asset_id"),
    "date_field": ("date", "break_date", "repair_date", "incident_date", "repaired"),
}
#: A year with less than this share of the usual count was not being recorded.
_BEFORE_RECORD, _GAP_IN_RECORD = 0.25, 0.1
#: With fewer in a usual year, a year without breaks may be chance.
_SHOWS_GAPS = 20


@dataclass(frozen=True)
class Record:
    #: `pipe` (its position), `year`, and `count`, which is a part of 1 where several features share an id.
    breaks: pd.DataFrame
    #: By year, the part of it in which breaks were recorded.
    cover: pd.Series

    def between(self, first: float, last: float) -> Record:
        cover = self.cover[(self.cover.index >= first) & (self.cover.index <= last)]
        return Record(self.breaks[self.breaks.year.between(first, last)], cover)

    @property
    def count(self) -> float:
        return float(self.breaks["count"].sum())

    def by_pipe(self, pipes: int) -> np.ndarray:
        return np.bincount(self.breaks["pipe"], self.breaks["count"], pipes)


def read_pipes(table: Table, named: Mapping[str, str], progress: Progress) -> gpd.GeoDataFrame:
    """`pipe_id`, `length_m`, `material`, `year` and `diameter_mm`, from the fields `named`, or the usual ones."""
    shapes = _shapes(table)
    ids = table.text(_column(table, named, "id_field") or table.require(*_USUAL["id_field"]))
    pipes = pd.DataFrame({"pipe_id": ids, "length_m": _lengths(table, named, shapes, progress)})
    for name, field in (("material", "material_field"), ("year", "year_field"), ("diameter_mm", "diameter_field")):
        column = _column(table, named, field)
        text = table.text(column) if column else pd.Series("", table.rows, dtype=object)
        if name == "material":
            # A name that is not known still sets its pipes apart.
            own = one_spelling("" if is_blank(word) else word for word in text)
            pipes[name] = [key or word for key, word in zip(material_keys(text), own)]
        elif name == "year":
            years = pd.Series(values.each_distinct(text, values.year), table.rows)
            pipes[name] = years.where(years.between(1800, dt.date.today().year + 10))
        else:
            unit = table.unit(column) if column and table.unit(column) in DIAMETER_UNITS else "mm"
            sizes = pd.Series(values.each_distinct(text, partial(diameter_mm, unit=unit)), table.rows)
            pipes[name] = sizes.where(sizes > 0)
        unknown = pipes[name].isna() | (pipes[name] == "")
        if column is None:
            said = tr("No {field} is given or found, so the forecast does without it.", field=field.upper())
            progress.notify("pipe-field-absent", said, about=field)
        elif unknown.any():
            said = tr(
                '{count:,} pipes have no usable "{column}", and are taken as typical: {ids}.',
                count=unknown.sum(),
                column=column,
                ids=listing(ids[unknown], 5),
            )
            progress.notify("pipe-value-unknown", said, about=field, elements=ids[unknown])
    if (shared := ids[ids.duplicated() & (ids != "")]).size:
        said = tr("Features with one id share its breaks by length: {ids}.", ids=listing(shared.unique(), 5))
        progress.notify("pipe-ids-shared", said, elements=shared.unique())
    return gpd.GeoDataFrame(pipes, geometry=shapes).reset_index(drop=True)


def read_breaks(
    table: Table, named: Mapping[str, str], pipes: gpd.GeoDataFrame, most_m: float, progress: Progress
) -> tuple[pd.DataFrame, pd.Series]:
    """Those on the pipes, as `row`, `pipe` and `count`; and by row the date of every break, in years."""
    column = _column(table, named, "date_field") or table.require(*_USUAL["date_field"])
    text = table.text(column)
    if text.str.fullmatch(r"(\d{4}(\.0)?)?").all():
        when = pd.Series(values.each_distinct(text, values.year), table.rows) + 0.5
    else:
        dates = table.dates(column)
        when = dates.dt.year + (dates.dt.day_of_year - 0.5) / (365 + dates.dt.is_leap_year)
    when = when.where(when.between(1901, dt.date.today().year + 1))
    _left_out(when.index[when.isna()], "breaks-undated", tr("have no date, or one that cannot be right"), progress)
    if when.isna().all():
        raise InputError(tr('{path} has no dates in "{column}". Check DATE_FIELD.', path=table.label, column=column))
    if asset := table.find("asset", "asset_type"):
        services = table.text(asset).str.casefold().str.contains(SERVICE_WORDS).astype(bool)
        _left_out(table.rows[services], "breaks-on-services", tr("are on service connections"), progress)
        when = when[~services]
    placed = _placed(table, named, pipes, most_m)
    if placed.empty:
        raise InputError(
            tr(
                "No break of {path} is on a pipe. BREAK_PIPE_FIELD must hold the ids of ID_FIELD; without it, both "
                "layers need shapes, in the right CRS and within MAX_DISTANCE.",
                path=table.label,
            )
        )
    when = when.dropna()
    if when.empty:
        raise InputError(tr("{path} has no dated break on a main. Check its filter.", path=table.label))
    strays = when.index.difference(placed.row)
    why = tr("are on none of the pipes, perhaps on ones since removed")
    _left_out(strays, "breaks-unplaced", why, progress, len(strays) > len(when) / 4)
    return placed[placed.row.isin(when.index)], when


def record_of(
    placed: pd.DataFrame, when: pd.Series, pipes: pd.DataFrame, first: int | None, year: int, progress: Progress
) -> Record:
    """What was known when `year` began. `first` is the record's first year, if the user knows it."""
    _left_out(when.index[when >= year], "breaks-after-year", tr("are not before YEAR"), progress)
    when = when[when < year]
    cover = _cover(when, first, year, progress)
    years = np.floor(when).astype(int)
    why = tr("are from years without a full record (see RECORD_START)")
    _left_out(years.index[~years.isin(cover.index)], "breaks-outside-record", why, progress)
    years = years[years.isin(cover.index)]
    breaks = placed[placed.row.isin(years.index)]
    breaks = breaks.assign(year=years.reindex(breaks.row).to_numpy())
    earlier = breaks.year.to_numpy() <= pipes.year.to_numpy()[breaks["pipe"]]
    why = tr("are no later than the year in which their pipe was laid, so probably on the one it replaced")
    _left_out(breaks.row[earlier].unique(), "breaks-before-laying", why, progress, earlier.sum() > len(breaks) / 4)
    return Record(breaks[~earlier].drop(columns="row"), cover)


def _cover(when: pd.Series, first: int | None, year: int, progress: Progress) -> pd.Series:
    when = when[when >= (first or 0)]
    if when.empty:
        return pd.Series([], pd.Index([], dtype=int), float)
    years = np.floor(when).astype(int)
    counts = years.value_counts().reindex(range(first or years.min(), years.max() + 1), fill_value=0)
    # The year of the middling break, which a long thin start cannot drag down.
    usual = float(counts[years].median())
    ahead = counts[::-1].rolling(3, min_periods=1).mean()[::-1]
    begun = first or int((np.minimum(counts, ahead) >= _BEFORE_RECORD * usual).idxmax())
    when, counts = when[when >= begun], counts.loc[begun:]
    # The record began before its first break and ran on after its last, by about one interval each.
    interval = 0.5 if (when % 1 == 0.5).all() else (when.max() - when.min()) / max(len(when) - 1, 1)
    start, end = first or when.min() - interval, min(when.max() + interval, year)
    edges = np.arange(begun, counts.index[-1] + 1)
    cover = pd.Series(np.minimum(edges + 1, end) - np.maximum(edges, start), edges)
    if len(when) < _SHOWS_GAPS:
        cover[:] = 1.0
    cover = cover[(counts >= _GAP_IN_RECORD * usual * cover) | (usual < _SHOWS_GAPS)].clip(lower=1 / 365)
    if len(cover) < len(edges):
        said = tr(
            "Hardly a break is recorded in {years}, so that is taken as a gap in the record.",
            years=listing(np.setdiff1d(edges, cover.index)),
        )
        progress.notify("break-record-gap", said)
    if first is None:
        said = tr("The record is taken to be complete from {year}. RECORD_START changes that.", year=begun)
        progress.notify("record-start-guessed", said, "info")
    return cover


def _column(table: Table, named: Mapping[str, str], field: str) -> str | None:
    name = named[field]
    found = name if name in table.columns else table.find(*([name] if name else _USUAL[field]))
    if name and found is None:
        raise missing_field(field.upper(), table.label, name, table.columns)
    if found and not name:
        table.progress.info(tr('{field} is taken to be "{column}".', field=field.upper(), column=found))
    return found


def _shapes(table: Table) -> gpd.GeoSeries:
    if table.layer is None:
        return gpd.GeoSeries(gpd.array.from_shapely(np.full(len(table), None)), table.rows)
    return table.layer.shapes().reindex(table.rows)


def _lengths(table: Table, named: Mapping[str, str], shapes: gpd.GeoSeries, progress: Progress) -> pd.Series:
    drawn = shapely.length(reproject(shapes, metric_crs(shapes)).to_numpy())
    lengths = pd.Series(drawn, table.rows)
    # A field that nobody chose may be in degrees or feet.
    if named["length_field"] or not (lengths > 0).any():
        column = _column(table, named, "length_field")
        if column is None:
            raise InputError(tr("{path} has no lines to measure. Choose LENGTH_FIELD.", path=table.label))
        stated = table.numbers(column) * 1000 * LENGTH_UNITS.get(table.unit(column), LENGTH_UNITS["m"])
        lengths = stated.where(stated > 0, lengths)
    unknown = ~(np.isfinite(lengths) & (lengths > 0))
    if unknown.all():
        raise InputError(tr("No pipe of {path} has a length above 0. Check LENGTH_FIELD.", path=table.label))
    if unknown.any():
        said = tr(
            "{count:,} pipes have no length, and are given the median: rows {rows}.",
            count=unknown.sum(),
            rows=listing(table.rows[unknown], 5),
        )
        progress.notify("pipe-length-unknown", said)
    return lengths.mask(unknown, lengths[~unknown].median())


def _placed(table: Table, named: Mapping[str, str], pipes: gpd.GeoDataFrame, most_m: float) -> pd.DataFrame:
    """By id, and by location where a break names no pipe."""
    places = _shapes(table)
    mapped = places.notna().any() and pipes.geometry.notna().any()
    column = _column(table, named, "break_pipe_field") if named["break_pipe_field"] or not mapped else None
    ids = pd.Series("", table.rows, dtype=object)
    if column:
        ids = match_ids(table.text(column), pipes.pipe_id.to_numpy(), Progress())
    share = pipes.length_m / pipes.groupby("pipe_id").length_m.transform("sum")
    known = pd.DataFrame({"id": pipes.pipe_id, "pipe": np.arange(len(pipes)), "count": share})
    found = pd.DataFrame({"row": table.rows, "id": ids.to_numpy()}).merge(known[known["id"] != ""]).drop(columns="id")
    if not mapped:
        return found
    crs, places = metric_crs(pipes), places[(ids == "").to_numpy()]
    tree = shapely.STRtree(reproject(pipes.geometry, crs).to_numpy())
    points = shapely.centroid(reproject(reproject(places, pipes.crs), crs).to_numpy())
    rows, nearest = tree.query_nearest(points, max_distance=most_m, all_matches=False)
    near = pd.DataFrame({"row": places.index[rows], "pipe": nearest, "count": 1.0})
    return pd.concat([found, near], ignore_index=True) if len(found) else near


def _left_out(rows: pd.Index | np.ndarray, code: str, why: str, progress: Progress, many: bool = False) -> None:
    if len(rows):
        said = tr(
            "{count:,} breaks {why}, and are left out: rows {rows}.", count=len(rows), why=why, rows=listing(rows, 5)
        )
        progress.notify(code, said, "doubt" if many else "warning", elements=rows)

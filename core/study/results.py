"""From what a study holds to its results, and what it has to say about them."""

from __future__ import annotations

from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd

from ..errors import InputError
from ..notices import Notice
from ..progress import Progress
from ..tables.zone_rows import notify_zones
from ..text import listing, tr
from . import fields as f
from .assets import zone_table, zoned_pipes
from .calendar import month_number
from .districts import Districts, outlines
from .league import league, pipe_losses, rated_months
from .months import history, totals
from .repairs import savings
from .settings import StudySettings
from .store import Study
from .supplied import read_supply

#: A month is said to have changed if its non-revenue share moves by so many points.
_MOVED_PCT = 0.5
_NOTABLE_SHARE = 0.01


def work_out(study: Study, districts: Districts, settings: StudySettings, progress: Progress) -> None:
    """Put the result tables. They, and the notices kept, depend on what the study holds and not on how it came."""
    before, silent = study.table("months"), Progress()
    told = replace(progress, notices=[], on_info=silent.on_info, on_warning=silent.on_warning)
    supply, billed = read_supply(study, districts, settings.flow_unit, told.part(0, 0.5)), study.table("billed")
    names = sorted({*districts.names, *supply.m3d.columns})
    if not names or not (len(billed) or supply.m3d.notna().any(axis=None)):
        for notice in told.notices:
            progress.add(notice)
        if not (study.blocks("readings") and names):
            raise InputError(
                tr(
                    "There is nothing to track yet. Give INFLOW with two readings or more of each meter, headed by "
                    "districts or by the meters of METERS; and BILLING, CUSTOMERS and ZONES for a balance."
                )
            )
    past = history(names, supply, billed, _redrawn(districts), told.part(0.5, 0.8))
    pipes = zoned_pipes(study, districts)
    zones = zone_table(study, names, districts, pipes, supply, settings)
    months = rated_months(past.months, zones, settings)
    months = months[_in_force(months, districts)]
    zones = zones[zones.index.isin(districts.polygons().zone) | ~zones.index.isin(districts.names)]
    table = league(past, zones, settings, told.part(0.8, 1))
    results = {"months": months, "totals": totals(months), "changes": past.changes, "league": table}
    results["savings"] = savings(study.table("repairs"), past.trends)
    for name, frame in results.items():
        study.put(name, frame[[field.name for field in f.TABLES[name]]].round(6))
    study.put("zones", placed(zones.reset_index(), districts))
    if len(pipes):
        shared = pipe_losses(pipes, table, settings.n1)
        study.put("pipe_losses", shared[[*(field.name for field in f.PIPE_FIELDS), "geometry"]])
    _question(study, districts, settings, told)
    rows = [(each.code, each.severity, each.about, each.text) for each in told.notices]
    study.put("notices", pd.DataFrame(rows, columns=["code", "severity", "about", "text"]))
    for notice in told.notices:
        progress.add(notice)
    _tell_changes(before, study.table("months"), progress)


def stored_notices(study: Study) -> list[Notice]:
    return [Notice(row.code, row.text, row.severity, about=row.about) for row in study.table("notices").itertuples()]


def placed(rows: pd.DataFrame, districts: Districts) -> pd.DataFrame:
    """On their districts' outlines, as these were in each row's month if it has one. Plain without polygons."""
    if not districts.epochs:
        return rows
    shapes = np.full(len(rows), None)
    for since in districts.epochs if "month" in rows else districts.epochs[-1:]:
        later = (rows.month >= since).to_numpy() if "month" in rows else np.ones(len(rows), bool)
        drawn = outlines(districts.polygons(since)).to_dict()
        shapes[later] = pd.Series([drawn.get(zone) for zone in rows.zone[later]], dtype=object).to_numpy()
    return gpd.GeoDataFrame(rows, geometry=gpd.array.from_shapely(shapes), crs=districts.crs)


def playing(months: pd.DataFrame) -> pd.DataFrame:
    """With the times between which a map shows each row."""
    start = pd.to_datetime(months.month, format="%Y-%m")
    return months.assign(month_start=start, month_end=start + pd.offsets.MonthBegin() - pd.Timedelta(seconds=1))


def _in_force(months: pd.DataFrame, districts: Districts) -> pd.Series:
    """Leave out the months in which a district was not drawn."""
    drawn = pd.Series(True, months.index)
    for since in districts.epochs:
        drawn = drawn.mask(months.month >= since, months.zone.isin(districts.polygons(since).zone))
    return drawn.astype(bool) | ~months.zone.isin(districts.names)


def _redrawn(districts: Districts) -> dict[str, list[int]]:
    months: dict[str, list[int]] = {}
    for month in map(month_number, districts.epochs[1:]):
        before, after = (names[codes] for codes, names in map(districts.zones_in, (month - 1, month)))
        for zone in {*before[before != after], *after[before != after]}:
            months.setdefault(zone, []).append(month)
    return months


def _question(study: Study, districts: Districts, settings: StudySettings, progress: Progress) -> None:
    months, table, billed = study.table("months"), study.table("league"), study.table("billed")
    for row in table[table.worsened].itertuples():
        rise = study.table("changes").query("kind == 'rise'").groupby("zone").change_m3d.last()[row.zone]
        text = tr("{zone} got worse in {month}, by {rise:,.0f} m³ a day.", zone=row.zone, month=row.since, rise=rise)
        progress.notify("district-worsened", text, about=row.zone)
    strays, whole = study.table("unmatched"), billed.billed_m3.sum()
    outside = billed.billed_m3[billed.zone == ""].sum()
    if len(strays):
        text = tr(
            "{count:,} accounts, billed {m3:,.0f} m³, are not among the CUSTOMERS. If they lie in a district, their "
            "water passes for lost: {ids}. The study's table 'unmatched' lists them.",
            count=strays.customer_id.nunique(),
            m3=strays.volume_m3.sum(),
            ids=listing(strays.customer_id.unique()),
        )
        progress.notify(
            "bills-unmatched", text, "doubt" if strays.volume_m3.sum() > _NOTABLE_SHARE * whole else "warning"
        )
    if outside:
        text = tr(
            "Customers in no district were billed {m3:,.0f} m³, {share:.1f} % of all. If a district feeds them, their "
            "water passes for lost: draw it round them.",
            m3=outside,
            share=100 * outside / whole,
        )
        progress.notify("customers-outside", text)
    read, charged = (set(months.zone[months[name].notna()]) for name in ("supplied_m3", "billed_m3"))
    newest = months[months.month == months.month.max()] if len(months) else months
    waiting = tr("The newest month is provisional: bills or readings are still to come, and were estimated.")
    for code, zones, text in (
        ("month-provisional", newest.zone[newest.status == f.PROVISIONAL], waiting),
        ("zone-not-metered", sorted(set(months.zone) - read) if read else [], tr("No bulk reading gives its supply.")),
        ("zone-without-bills", sorted(read - charged) if charged else [], tr("No bill belongs to it in these months.")),
        (
            "zone-unmapped",
            sorted(read - set(districts.names)) if districts.epochs else [],
            tr("No polygon has this name, so it has no customers and is not on the map."),
        ),
        (
            "use-exceeds-supply",
            table.zone[table.nrw_m3d < 0],
            tr("More is billed than supplied. Look for an inlet without a meter, or a wrong boundary or unit."),
        ),
    ):
        notify_zones(progress, code, list(zones), text, "doubt" if code == "use-exceeds-supply" else "warning")
    if charged and settings.apparent_pct is None:
        text = tr("Without APPARENT_PCT, all non-revenue water counts as leakage, which is then too high.")
        progress.notify("apparent-unknown", text, "info")
    for step in next_steps(study):
        progress.notify("next-level", step, "info")


def next_steps(study: Study) -> list[str]:
    """What each kind of data that the study lacks would add."""
    months, zones, given = study.table("months"), study.table("zones"), study.settings.get("inputs", {})
    lacking = (
        (months.supplied_m3, tr("Bulk meter readings (INFLOW) would give each district's balance.")),
        (months.billed_m3, tr("Bills, customers and district polygons would turn supply into losses.")),
        (zones.mains_km, tr("A layer of pipes would add losses per km, and the map by pipe.")),
        (
            zones.pressure_m,
            tr(
                "Pressures, or a model, would add the ILI, and leave unavoidable leakage out of what is recoverable. "
                "A model also weighs the map by pipe by pressure."
            ),
        ),
        (months.night_lps, tr("Hourly logs would add night flow, which tells leakage from unbilled use.")),
        (pd.Series([given.get("production_cost")]), tr("The cost of water would rank the districts by money.")),
        (study.table("repairs").date, tr("A list of repairs would show what they saved.")),
    )
    return [text for values, text in lacking if values.isna().all()]


def _tell_changes(before: pd.DataFrame, after: pd.DataFrame, progress: Progress) -> None:
    if fresh := sorted(set(after.month) - set(before.month)):
        text = tr("Months added: {first} to {last}.", first=fresh[0], last=fresh[-1])
        progress.notify("months-added", text if fresh[1:] else tr("Month added: {month}.", month=fresh[0]), "info")
    both = before.merge(after, on=["zone", "month"], suffixes=("", "_now"))
    settled = both[(both.status == f.PROVISIONAL) & (both.status_now != f.PROVISIONAL)]
    if len(settled):
        text = tr("No longer provisional: {months}.", months=listing(sorted(set(settled.month))))
        progress.notify("months-settled", text, "info")
    shift = (both.nrw_pct_now - both.nrw_pct).abs()
    moved = both.assign(shift=shift)[(shift > _MOVED_PCT) & (both.status != f.PROVISIONAL)]
    if len(moved):
        rows = moved.sort_values("shift", ascending=False).itertuples()
        text = tr(
            "The non-revenue share changed in {count:,} earlier district-months: {changes}.",
            count=len(moved),
            changes=listing(f"{row.zone} {row.month} {row.nrw_pct:.1f} → {row.nrw_pct_now:.1f} %" for row in rows),
        )
        progress.notify("months-restated", text)

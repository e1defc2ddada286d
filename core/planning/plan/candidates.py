"""Everything that could be done, each with its cost and what it would save alone."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...pressure.economic_level import economic_levels
from ...pressure.settings import SurveySettings, WorkCosts
from ...progress import Progress
from ...tables.units import DAYS_PER_YEAR
from ...text import listing, tr
from . import fields as f
from .projects import in_pieces, joints, project_numbers
from .settings import PlanSettings

#: `geometry` is the pipes concerned, and `place` where the crew starts.
COLUMNS = (
    *("action", "zone", "task", "cost", "alone_m3d", "upkeep_year", "breaks_per_year"),
    *("length_m", "pipe_ids", "geometry", "place"),
)
#: A smaller cut is within the error of modelled pressures.
_LEAST_CUT_M = 3.0
#: From a zone's average pressure to that of its worst place, where its pipes have none of their own.
_TO_CRITICAL_M = 10.0
#: No main is renewed smaller, so a smaller one is priced as this.
_LEAST_MM, _PRICED_MM = 50.0, 100.0
Row = dict[str, Any]


def candidates(
    zones: gpd.GeoDataFrame, pipes: gpd.GeoDataFrame, settings: PlanSettings, progress: Progress
) -> pd.DataFrame:
    """`zones` is indexed by name. Both are in metres, with the columns that `evidence` gives them."""
    by_zone = dict(list(pipes.groupby("zone")))
    rows = [
        *_surveys(zones, settings, progress),
        *_pressure(zones, pipes, settings, progress),
        *_meters(zones, settings, progress),
    ]
    for row in rows:
        own, area = by_zone.get(row["zone"]), zones.geometry[row["zone"]]
        outline = area.boundary if area is not None and area.area else None
        row["geometry"] = outline if own is None else _joined(own.geometry)
        row.setdefault("place", shapely.point_on_surface(area if own is None else _central(own.geometry)))
    progress.step(0.3)
    table = pd.DataFrame([*rows, *_renewals(pipes, settings, progress)], columns=COLUMNS)
    numbers = ("cost", "alone_m3d", "upkeep_year", "breaks_per_year", "length_m")
    table = table.astype(dict.fromkeys(numbers, float)).fillna({"upkeep_year": 0.0, "breaks_per_year": 0.0})
    return table.assign(pipe_ids=[ids if isinstance(ids, str) else "" for ids in table.pipe_ids])


def _surveys(zones: pd.DataFrame, settings: PlanSettings, progress: Progress) -> Iterator[Row]:
    known = zones[(zones.real_m3d > 0) & (zones.mains_km > 0)]
    _without(
        zones.index[(zones.real_m3d > 0) & ~(zones.mains_km > 0)], f.SURVEY, tr("mains of no known length"), progress
    )
    if known.empty:
        return
    names = {"real_m3d": "leakage", "uarl_m3d": "uarl", "mains_km": "mains", "pressure_m": "pressure"}
    facts = pd.DataFrame(known).rename(columns=names).reset_index()
    facts = facts.assign(**dict.fromkeys(("background", "reported", "survey_cost", "rise", "water_value"), np.nan))
    survey = SurveySettings(settings.water_value, settings.survey_cost)
    for zone in economic_levels(facts, survey, progress).itertuples():
        found_m3d = zone.findable_m3d * settings.survey_finds_pct / 100
        leaks = found_m3d / settings.leak_flow
        cost = zone.survey_cost + leaks * settings.repair_cost
        task = tr(
            "Survey {km:,.1f} km of mains and their services, and mend what is found. Leaks expected: {leaks:,.0f}.",
            km=zone.mains_km,
            leaks=max(leaks, 1),
        )
        yield {
            **_row(f.SURVEY, zone.zone, task, cost, found_m3d),
            # Leaks come back, so the saving lasts only if the work is repeated.
            "upkeep_year": cost / survey.years_since_survey,
            "length_m": 1000 * zone.mains_km,
        }


def _pressure(
    zones: pd.DataFrame, pipes: gpd.GeoDataFrame, settings: PlanSettings, progress: Progress
) -> Iterator[Row]:
    zones, borders = zones[zones.real_m3d > 0], _borders(pipes[pipes.zone.isin(zones.index)])
    rated = dict(list(pipes[pipes.pressure_m.notna()].groupby("zone")))
    unknown = zones.pressure_m.isna() & ~zones.index.isin(rated)
    _without(zones.index[unknown], f.PRESSURE, tr("no known pressure"), progress)
    tight = []
    for name, zone in zones[~unknown].iterrows():
        own, where = rated.get(name), {}
        pressure_m, weights, lowest_m = np.array([zone.pressure_m]), np.ones(1), zone.pressure_m - _TO_CRITICAL_M
        if own is not None:
            served = own[own.connections > 0] if (own.connections > 0).any() else own
            critical = served.loc[served.pressure_m.idxmin()]
            pressure_m, lowest_m = own.pressure_m.to_numpy(), critical.pressure_m
            weights = (own.leak_m3d if own.leak_m3d.sum() > 0 else own.length_m).to_numpy()
            where = {"place": _middle(critical.geometry), "pipe_ids": critical["id"]}
        cut_m = np.floor(lowest_m - settings.peak_drop - settings.min_pressure)
        if cut_m < _LEAST_CUT_M:
            tight.append(name)
        else:
            left = np.average((1 - cut_m / np.maximum(pressure_m, cut_m)) ** settings.n1, weights=weights)
            valves = max(borders.get(name, 1), 1)
            task = tr(
                "Log a week's pressure at the zone's critical point. If it stays above {needed:g} m, lower the zone "
                "by {cut:g} m. Valves allowed for: {valves}.",
                needed=settings.min_pressure + cut_m,
                cut=cut_m,
                valves=valves,
            )
            row = _row(f.PRESSURE, name, task, valves * settings.valve_cost, zone.real_m3d * (1 - left))
            yield {**row, **where, "upkeep_year": row["cost"] * WorkCosts.upkeep_pct / 100}
    if tight:
        said = tr("There is no pressure to spare above MIN_PRESSURE in {zones}.", zones=listing(tight))
        progress.notify("no-spare-pressure", said, "info", elements=tight)


def _borders(pipes: gpd.GeoDataFrame) -> dict[str, int]:
    """By zone, the places where its pipes meet another's."""
    if pipes.empty:
        return {}
    ends = pd.DataFrame({"joint": joints(pipes.geometry.to_numpy()).ravel(), "zone": pipes.zone.repeat(2).to_numpy()})
    ends = ends.drop_duplicates()
    return ends.zone[ends.joint.duplicated(keep=False)].value_counts().to_dict()


def _meters(zones: pd.DataFrame, settings: PlanSettings, progress: Progress) -> Iterator[Row]:
    known = (zones.apparent_m3d > 0) & (zones.billed_m3d > 0) & (zones.connections > 0)
    why = tr("no apparent losses (APPARENT_PCT of the analysis), bills or connections")
    _without(zones.index[~known & zones.real_m3d.notna()], f.METERS, why, progress)
    ageing = settings.meter_ageing_pct / 100
    for name, zone in zones[known].iterrows():
        missed_m3d = zone.apparent_m3d * settings.meter_share_pct / 100
        volume_m3 = zone.billed_m3d * DAYS_PER_YEAR / zone.connections
        life = np.sqrt(2 * settings.meter_cost / (ageing * volume_m3 * settings.tariff))
        # With ages spread evenly, the mean error is that of a meter half as old as the oldest.
        oldest = 2 * missed_m3d / zone.billed_m3d / ageing
        count = round(zone.connections * (1 - life / max(oldest, life)))
        if count:
            task = tr(
                "Replace the {count:,} oldest customer meters: those over about {years:.0f} years old.",
                count=count,
                years=life,
            )
            row = _row(f.METERS, name, task, count * settings.meter_cost, missed_m3d * (1 - (life / oldest) ** 2))
            yield {**row, "upkeep_year": row["cost"] / life}


def _renewals(pipes: gpd.GeoDataFrame, settings: PlanSettings, progress: Progress) -> Iterator[Row]:
    if pipes.empty:
        said = tr("No pipes are given (PIPE_LOSSES, or those of the study), so the plan has no renewal.")
        progress.notify("plan-without-pipes", said)
        return
    pieces = in_pieces(pipes, settings.project_length, ["leak_m3d", "breaks_per_year"])
    size_mm = pieces.diameter_mm.fillna(_PRICED_MM).clip(lower=_LEAST_MM)
    pieces["cost"] = pieces.length_m * settings.renewal_cost * (1 + size_mm / _PRICED_MM) / 2
    pieces["saved"] = pieces.leak_m3d * settings.renewal_saves_pct / 100
    worth = pieces.saved * DAYS_PER_YEAR * settings.water_value + pieces.breaks_per_year * settings.repair_cost
    project = project_numbers(pieces, (worth / pieces.cost).to_numpy(), settings.project_length)
    progress.step(0.7)
    if (project < 0).any():
        said = tr(
            "{km:,.1f} km of pipe is in fragments too short for a project (PROJECT_LENGTH), and is not renewed.",
            km=pieces.length_m[project < 0].sum() / 1000,
        )
        progress.notify("renewal-fragments", said, "info")
    names = ("id", "zone", "cost", "saved", "length_m", "breaks_per_year", "geometry")
    ids, zones, costs, saved, lengths, breaks, lines = (pieces[name].to_numpy() for name in names)
    for number, own in pieces.groupby(project).indices.items():
        if number >= 0:
            task = tr("Renew {length:,.0f} m of main with its service connections.", length=lengths[own].sum())
            yield {
                **_row(f.RENEWAL, zones[own[0]], task, costs[own].sum(), saved[own].sum()),
                "breaks_per_year": breaks[own].sum(),
                "length_m": lengths[own].sum(),
                "pipe_ids": ", ".join(dict.fromkeys(ids[own])),
                "geometry": _joined(lines[own]),
                "place": _middle(lines[own[lengths[own].argmax()]]),
            }


def _row(action: str, zone: str, task: str, cost: float, alone_m3d: float) -> Row:
    return {"action": action, "zone": zone, "task": task, "cost": cost, "alone_m3d": alone_m3d}


def _joined(lines: Any) -> shapely.MultiLineString:
    return shapely.multilinestrings(shapely.get_parts(np.asarray(lines)))


def _middle(line: shapely.Geometry) -> shapely.Point:
    return line.interpolate(0.5, normalized=True)


def _central(lines: gpd.GeoSeries) -> shapely.Point:
    """On a pipe, since the middle of a zone may be a field."""
    shapes = lines.to_numpy()
    return _middle(shapes[shapely.distance(shapes, _joined(shapes).centroid).argmin()])


def _without(zones: pd.Index, action: str, why: str, progress: Progress) -> None:
    if len(zones):
        said = tr(
            "{action}: not weighed in zones with {why}: {zones}.",
            action=f.ACTIONS[action],
            why=why,
            zones=listing(zones),
        )
        progress.notify(f"plan-without-{action}", said, elements=zones)

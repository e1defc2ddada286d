"""Pressure optimised: what may change, the search, and the plans as tables that `comparescenarios` reads."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ...estimate import ratio
from ...fields import Field, text_field
from ...network.model import Network
from ...network.schema import ID, ZONE
from ...progress import Progress
from ...text import listing, tr
from .. import effects
from ..comparison import SAVING_PCT
from ..performance import clock_s
from ..picking import named
from ..scenario_table import CAPITAL, FLOW, PRESENT, SCENARIO, VALVE_ID, WORK_FIELDS
from ..schedules import clock_text, parse_times
from ..service import Service, for_whole_days, require_leakage, tell_unmodelled
from ..settings import SearchSettings, ServiceSettings, WorkCosts
from ..verdict import Baseline
from ..works import pressure_zones
from .choices import best_starts_s, choices_in
from .drafts import Moments
from .plan import Tuned
from .search import search

VALVE_FIELDS = (*WORK_FIELDS, VALVE_ID, PRESENT, FLOW)
NEW_VALVES = Field("new_valves", tr("New valves"), kind="integer")
CLOSURES = Field("closures", tr("Closures"), kind="integer")
ADDED = Field("added_m3d", tr("Added by the last valve"), "m³/day", decimals=1)
SAVING_FIELDS = (SCENARIO, NEW_VALVES, CLOSURES, effects.LEAK_AFTER, effects.SAVING, SAVING_PCT, ADDED, CAPITAL)
SPARE = Field("spare_m", tr("Pressure to spare"), "m")
TIME = text_field("time", tr("Time of the lowest pressure"))
CRITICAL = Field("critical", tr("Least to spare in its pressure zone"), kind="boolean")
CRITICAL_FIELDS = (ID, ZONE, effects.CUSTOMERS, effects.LOWEST_BEFORE, effects.LOWEST, SPARE, TIME, CRITICAL)

_NEAR_LIMIT_M = 1.0
_IDLE_SHARE = 1e-4


@dataclass(frozen=True, eq=False)
class Optimum:
    #: With no new valve, with one, and so on. The last is the best.
    plans: list[Tuned]
    #: The best plan, with the options of the model that was given.
    network: Network
    costs: WorkCosts

    @property
    def best(self) -> Tuned:
        return self.plans[-1]

    def works(self, *plans: Tuned) -> gpd.GeoDataFrame:
        """`VALVE_FIELDS`: a point for each valve to set or add, and for each pipe to close."""
        rows = [{"scenario": plan_name(plan), **row} for plan in plans for row in _works(plan, self.costs)]
        frame = pd.DataFrame(rows).reindex(columns=[*(field.name for field in VALVE_FIELDS), "geometry"])
        frame["capital_cost"] = frame.capital_cost.where(frame.capital_cost > 0).astype(float)
        frame["yearly_cost"] = frame.capital_cost * self.costs.upkeep_pct / 100
        lines = gpd.array.from_shapely(np.array([row["geometry"] for row in rows], dtype=object))
        middles = lines.interpolate(0.5, normalized=True) if len(rows) else lines
        return gpd.GeoDataFrame(frame.drop(columns="geometry"), geometry=middles, crs=self.network.crs)

    def savings(self) -> pd.DataFrame:
        plans = self.plans
        saving_m3d = np.array([plan.saving_m3d for plan in plans])
        return pd.DataFrame(
            {
                "scenario": [plan_name(plan) for plan in plans],
                "new_valves": [len(plan.layout.sites) for plan in plans],
                "closures": [sum(len(site.closures) for site in plan.layout.sites) for plan in plans],
                "leak_m3d": [plan.verdict.run.real_m3d for plan in plans],
                "saving_m3d": saving_m3d,
                "saving_pct": 100 * ratio(saving_m3d, self.best.verdict.baseline.run.real_m3d),
                "added_m3d": np.diff(saving_m3d, prepend=np.nan),
                "capital_cost": [self.works(plan).capital_cost.sum(min_count=1) for plan in plans],
            }
        )

    def critical_points(self) -> gpd.GeoDataFrame:
        """The junction with least to spare in each pressure zone, and customers within a metre of their limit."""
        verdict = self.best.verdict
        run, baseline, network = verdict.run, verdict.baseline, verdict.run.network
        points = effects.node_effects(verdict).assign(
            spare_m=run.lowest_m - baseline.floor_m,
            time=[clock_text(clock_s(network, time_s)) for time_s in run.lowest_at_s.tolist()],
            part=pressure_zones(network)[: len(run.lowest_m)],
        )
        points = points[points.lowest_m.notna() & (baseline.service.served | (points.spare_m < 0.1))]
        points = points.sort_values("spare_m", kind="stable")
        points = points.assign(critical=~points.part.duplicated())
        return points[points.critical | (points.spare_m < _NEAR_LIMIT_M)]


def optimise(
    network: Network, limits: ServiceSettings, settings: SearchSettings, costs: WorkCosts, progress: Progress
) -> Optimum:
    require_leakage(network)
    tell_unmodelled(network, progress)
    starts_s = parse_times(settings.period_starts)
    kept = named(settings.keep, network.links["id"], tr("valve or pipe")) if settings.keep.strip() else []
    model = for_whole_days(network, limits.days, progress)
    service = Service.of(model, _with_full_supply(model, limits, progress), progress)
    moments = Moments(model)
    baseline = Baseline.of(model, service, progress.part(0, 0.05, tr("Running the present model")), moments.watch)
    starts_s = starts_s or best_starts_s(baseline.run.hourly_demand_lps, settings.periods)
    choices = choices_in(baseline, starts_s, kept, settings, progress)
    plans = search(baseline, moments, choices, settings, progress.part(0.05, 1, tr("Searching")))
    best = plans[-1]
    if not (choices.valve_ids or settings.new_valves):
        progress.notify(
            "no-valve-to-set", tr("The model has no PRV that can be set. Set NEW_VALVES to find places for some.")
        )
    elif len(plans) <= settings.new_valves:
        progress.notify(
            "no-further-site",
            tr("No place was found where new valve number {count} would save more.", count=len(plans)),
        )
    if not best.layout.valve_ids:
        limit_m = service.min_pressure_m
        progress.notify(
            "nothing-to-save",
            tr("Nothing can be saved at a limit of {limit:g} m. The model is unchanged.", limit=limit_m),
        )
    _warn_of_idle_valves(best, progress)
    for shift in best.verdict.supply_shifts():
        progress.notify("supply-shifts", shift)
    return Optimum(plans, replace(best.network, options=network.options), costs)


def plan_name(plan: Tuned) -> str:
    count = len(plan.layout.sites)
    few = (tr("Optimised with no new PRV"), tr("Optimised with 1 new PRV"))
    return few[count] if count < len(few) else tr("Optimised with {count} new PRVs", count=count)


def _with_full_supply(network: Network, limits: ServiceSettings, progress: Progress) -> ServiceSettings:
    required_m = network.options.required_pressure_m
    if network.options.demand_model != "pda" or required_m <= limits.min_pressure_m:
        return limits
    progress.notify(
        "limit-raised",
        tr(
            "In this model customers get all their water only at {required:g} m, so that is the limit used. "
            "To go lower, change required_pressure_m in the model's options.",
            required=required_m,
        ),
    )
    return replace(limits, min_pressure_m=required_m)


def _warn_of_idle_valves(plan: Tuned, progress: Progress) -> None:
    run = plan.verdict.run
    idle = run.flow_lps[plan.layout.links] < _IDLE_SHARE * run.summary.demand_lps.clip(0).sum()
    if idle.any():
        progress.notify(
            "valves-idle",
            tr(
                "In this plan PRVs {ids} pass next to no water, and open only if pressure falls further. Closing the "
                "pipe there may save as much for less; and still water needs flushing.",
                ids=listing(np.array(plan.layout.valve_ids)[idle]),
            ),
        )


def _works(plan: Tuned, costs: WorkCosts) -> list[dict[str, Any]]:
    present, layout = plan.verdict.baseline.network, plan.layout
    now_m = dict(zip(present.valves["id"], present.valves.setting))
    sites = [None] * (len(layout.valve_ids) - len(layout.sites)) + list(layout.sites)
    rows = []
    for (name, schedule), site, link in zip(layout.schedules(plan.settings_m).items(), sites, layout.links):
        row: dict[str, Any] = {"id": name, "geometry": layout.network.links.geometry[link]}
        row.update(flow_lps=plan.verdict.run.flow_lps[link], capital_cost=costs.controller * schedule.varies)
        if schedule.varies:
            row["schedule"] = str(schedule)
        else:
            row["value_m"] = schedule.settings_m[0]
        if site is None:
            row.update(action="set", element=name, present_m=now_m[name])
        else:
            row.update(action="add", element=present.link_ids[site.pipe], inlet_node=present.node_ids[site.inlet])
            row["capital_cost"] += costs.valve
        rows.append(row)
    for pipe in (pipe for site in layout.sites for pipe in sorted(site.closures)):
        name, line = present.link_ids[pipe], present.pipes.geometry[pipe]
        rows.append({"action": "close", "element": name, "id": name, "geometry": line, "capital_cost": costs.closure})
    return rows

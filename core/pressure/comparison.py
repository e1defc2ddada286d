"""Scenarios side by side: each is run in full, judged against the present model, priced and ranked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError, SolverError
from ..estimate import ratio
from ..fields import Field, text_field
from ..network.model import Network
from ..progress import Progress
from ..tables.units import M3D_PER_LPS
from ..text import listing, tr
from ..zones.assets import Pair, fed
from ..zones.fields import BEST_HIGH, BEST_LOW, ILI, REAL, REAL_MARGIN, UARL
from ..zones.figures import simulated
from ..zones.in_model import is_analysed, leaking_pipes, likely_range, unmodelled_m3d
from ..zones.indicators import ili_doubts
from ..zones.settings import Rating
from .actions import carried_out
from .appraisal import appraise, pumping_cost, pumping_kwh_d
from .effects import LOWEST, PRESSURE_AFTER, SAVING
from .even_demand import households, owed, use_and_storage
from .performance import Performance, on_pipes, saving_m3d
from .scenario_table import CAPITAL, SCENARIO, YEARLY, Scenario
from .service import Service, counts_connections, for_whole_days, require_leakage, tell_unmodelled
from .settings import TANK_PRESSURES_M, AssetSettings, HouseholdSettings, Prices, ServiceSettings
from .verdict import OK, TOLERANCE_M, Baseline, Verdict

PRESENT, FAILED = "present", "failed"

RANK = Field("rank", tr("Rank"), kind="integer")
STATUS = text_field("status", tr("Status"))
WORKS = text_field("works", tr("Work"))
NIGHT_LEAK = Field("night_leak_lps", tr("Night leakage in the model"), "L/s")
MEAN_LEAK = Field("mean_leak_lps", tr("Mean leakage"), "L/s")
SAVING_PCT = Field("saving_pct", tr("Saving"), "%", decimals=1)
LOWEST_AT = text_field("lowest_at", tr("Lowest at"))
BELOW = Field("customers_below", tr("Customers below the limit"), decimals=0)
HIGHEST = Field("highest_m", tr("Highest pressure"), "m", decimals=1)
ABOVE = Field("customers_above", tr("Customers above the maximum"), decimals=0)
ENERGY = Field("pumping_kwh_d", tr("Change in pumping"), "kWh/day", decimals=1)
PUMPING = Field("pumping_cost", tr("Change in the yearly cost of pumping"), decimals=0)
TANKS = Field("household_tanks", tr("Household tanks"), decimals=0)
UNMET = Field("unmet_m3d", tr("Unmet demand"), "m³/day", decimals=1)
STORED = Field("stored_m3d", tr("Gain in tanks"), "m³/day", decimals=1)
BURSTS = Field("burst_change_pct", tr("Expected change in bursts"), "%", decimals=0)
BENEFIT = Field("yearly_benefit", tr("Yearly benefit"), decimals=0)
RATIO = Field("benefit_cost", tr("Benefit-cost ratio"))
NPV = Field("npv", tr("Net present value"), decimals=0)
PAYBACK = Field("payback_years", tr("Payback"), "years", decimals=1)
NOTES = text_field("notes", tr("Notes"))
LOSS_FIELDS = (REAL, REAL_MARGIN, replace(BEST_LOW, name="real_low_m3d"), replace(BEST_HIGH, name="real_high_m3d"))
WATER_FIELDS = (NIGHT_LEAK, MEAN_LEAK, SAVING, SAVING_PCT, UARL, ILI, BURSTS)
SERVICE_FIELDS = (PRESSURE_AFTER, LOWEST, LOWEST_AT, BELOW, UNMET, STORED)
MONEY_FIELDS = (CAPITAL, YEARLY, BENEFIT, RATIO, NPV, PAYBACK)
RANKING_FIELDS = (
    RANK,
    SCENARIO,
    STATUS,
    WORKS,
    *WATER_FIELDS,
    *SERVICE_FIELDS,
    *MONEY_FIELDS,
    NOTES,
    HIGHEST,
    ABOVE,
    ENERGY,
    PUMPING,
    TANKS,
    *LOSS_FIELDS,
)


@dataclass(frozen=True, eq=False)
class Comparison:
    baseline: Baseline
    prices: Prices
    #: Ranked scenarios first, then those that do harm or failed, then the present state.
    ranking: pd.DataFrame
    #: Of the scenarios that ran, in that order.
    verdicts: dict[str, Verdict]
    high_m: float

    @property
    def best(self) -> pd.Series | None:
        """The first in rank, if it pays."""
        first = self.ranking.iloc[0]
        return first if first.status == OK and first.npv > 0 else None


def compare(
    network: Network,
    scenarios: Sequence[Scenario],
    settings: ServiceSettings,
    prices: Prices,
    assets: AssetSettings,
    progress: Progress,
) -> Comparison:
    require_leakage(network)
    tell_unmodelled(network, progress)
    network = for_whole_days(network, settings.days, progress)
    share = 1 / (len(scenarios) + 1)
    service = Service.of(network, settings, progress)
    baseline = Baseline.of(network, service, progress.part(0, share, tr("Running the present model")))
    gauge = _Gauge(baseline, assets, settings.high_m, progress)
    rows, verdicts = [], {}
    for done, scenario in enumerate(scenarios, 1):
        progress.part(done * share, 1, tr("Running '{name}'", name=scenario.name))
        costs = {"capital_cost": scenario.capital_cost, "yearly_cost": scenario.yearly_cost}
        row: dict[str, object] = {"scenario": scenario.name, "works": "", **costs}
        try:
            changed, row["works"], notes = carried_out(scenario, baseline.run)
            judge, changed = _as_served(baseline, scenario, changed, progress.quiet())
            verdict = verdicts[scenario.name] = judge.try_out(changed, progress.quiet())
        except (InputError, SolverError) as error:
            row.update(status=FAILED, notes=str(error))
        else:
            row.update(gauge.figures(verdict.run, judge), **_outcome(scenario, verdict, prices, notes))
        _tell(row, progress)
        rows.append(row)
    present = {
        "scenario": tr("As it is now"),
        "status": PRESENT,
        "works": "",
        "notes": "",
        **gauge.figures(baseline.run, baseline),
    }
    ranking = _ranked([*rows, present])
    ran = ranking.scenario[~ranking.status.isin([PRESENT, FAILED])]
    return Comparison(baseline, prices, ranking, {name: verdicts[name] for name in ran}, settings.high_m)


def _as_served(
    baseline: Baseline, scenario: Scenario, changed: Network, progress: Progress
) -> tuple[Baseline, Network]:
    """Customers with a tank are owed the pressure that fills it."""
    (position, share), service = scenario.tanks, baseline.service
    if not position:
        return baseline, changed
    needed_m, changed = owed(changed, TANK_PRESSURES_M[position], share, service.min_pressure_m)
    if needed_m == service.min_pressure_m:
        return baseline, changed
    return Baseline.of(baseline.network, replace(service, min_pressure_m=needed_m), progress), changed


def _tanks_and_pumping(scenario: Scenario, verdict: Verdict, prices: Prices, notes: list[str]) -> dict[str, float]:
    """The capital cost includes the tanks. What cannot be priced is added to `notes`."""
    (position, share), before = scenario.tanks, verdict.baseline.run
    count = boosted_m3d = 0.0
    if position:
        use_lps, customers = use_and_storage(before.network)[0], verdict.baseline.service.customers
        count = share * households(before.network, customers, use_lps, HouseholdSettings.household_lpd).sum()
        boosted_m3d = share * use_lps.sum() * M3D_PER_LPS * (position == "ground")
    kwh_d = pumping_kwh_d(verdict.run.lift_m4d - before.lift_m4d, boosted_m3d, prices)
    if count and not (prices.tank_cost or scenario.capital_cost):
        notes.append(tr("The tanks are not priced: give TANK_COST."))
    if kwh_d >= 1 and not prices.energy_price:
        notes.append(tr("It takes {kwh:,.0f} kWh a day more, which is not priced: give ENERGY_PRICE.", kwh=kwh_d))
    return {
        "household_tanks": count or np.nan,
        "capital_cost": scenario.capital_cost + count * prices.tank_cost,
        "pumping_kwh_d": kwh_d,
        "pumping_cost": pumping_cost(kwh_d, prices),
    }


def burst_change_pct(before: Performance, after: Performance, factor: float) -> float:
    """Each pipe's bursts follow its highest pressure, and pipes weigh by their length."""
    network = before.network
    change = on_pipes(network, ratio(after.highest_m.clip(0), before.highest_m)) - 1
    known = ~np.isnan(change)
    weights = network.pipes.length_m.to_numpy()[known]
    return float(100 * ratio(np.maximum(factor * change[known], -1) @ weights, weights.sum()))


def _outcome(scenario: Scenario, verdict: Verdict, prices: Prices, notes: list[str]) -> dict[str, object]:
    before, after = verdict.baseline.run, verdict.run
    saving, bursts = saving_m3d(before, after), burst_change_pct(before, after, prices.burst_factor)
    figures = {"saving_m3d": saving, "saving_pct": 100 * ratio(saving, before.real_m3d), "burst_change_pct": bursts}
    notes = [*verdict.faults(), *notes]
    costs = _tanks_and_pumping(scenario, verdict, prices, notes)
    capital, pumping = costs["capital_cost"], costs["pumping_cost"]
    if verdict.drained.any():
        ids = listing(before.network.junctions["id"][verdict.drained], 5)
        notes.append(tr("It drains the mains at junctions {ids}, which serve nobody. Check for hydrants.", ids=ids))
    # Leakage that falls because the street is dry or the tank is empty is worth nothing.
    if verdict.cut_off.any():
        figures = {}
    elif not (verdict.more_unmet_lps or verdict.run_down.any()):
        figures.update(asdict(appraise(saving, bursts, capital, scenario.yearly_cost, prices, pumping)))
        if not (capital or scenario.yearly_cost):
            notes.append(tr("No cost is given."))
    return {**figures, **costs, "status": verdict.status, "notes": " ".join([*notes, *verdict.supply_shifts()])}


def _tell(row: dict[str, object], progress: Progress) -> None:
    if row["status"] != OK:
        text = tr("Scenario '{name}' is not ranked. {why}", name=row["scenario"], why=row["notes"])
        progress.notify("scenario-not-ranked", text)
    elif row["notes"]:
        progress.info(f"{row['scenario']}: {row['notes']}")


def _ranked(rows: list[dict[str, object]]) -> pd.DataFrame:
    frame = pd.DataFrame(rows).reindex(columns=[field.name for field in RANKING_FIELDS])
    frame["group"] = frame.status.map({OK: 0, FAILED: 2, PRESENT: 3}).fillna(1)
    frame = frame.sort_values(["group", "npv"], ascending=[True, False]).drop(columns="group").reset_index(drop=True)
    return frame.assign(rank=np.where(frame.status == OK, frame.index + 1, np.nan))


def _zones(network: Network) -> Pair:
    """Of each junction and pipe. An analysis of a model without zones rates only the districts that it could solve."""
    junctions, pipes = network.junctions.zone.to_numpy(), network.pipes.zone.to_numpy()
    if junctions.any() or not is_analysed(network):
        return junctions, pipes
    leaking = leaking_pipes(network)
    touched = np.isin(np.arange(len(junctions)), network.link_ends[: len(pipes)][leaking])
    names = np.array([tr("(no zone)"), ""], dtype=object)
    return names[touched.astype(int)], names[leaking.astype(int)]


def _assessed(network: Network, zones: Pair, progress: Progress) -> Pair:
    """The fed junctions and pipes of the zones that have leakage. The others' UARL would dilute the ILI."""
    of_junction, of_pipe = map(pd.Series, zones)
    reached, ends = fed(network), network.link_ends[: len(of_pipe)]
    leaking = leaking_pipes(network) | np.isin(ends, np.flatnonzero(network.junctions.emitter_coeff > 0)).any(axis=1)
    counted = reached[1] & of_pipe.isin(of_pipe[leaking]).to_numpy()
    if (left_out := reached[1] & ~counted).any():
        length_m = float(network.pipes.length_m[left_out].sum())
        text = tr(
            "The model has no leakage on {km:,.1f} km of mains, in these zones: {zones}. Savings, UARL and ILI are "
            "those of the other zones only.",
            km=length_m / 1000,
            zones=listing(zone or tr("(no zone)") for zone in sorted(set(of_pipe[left_out]))),
        )
        progress.notify("zones-without-leakage", text, "doubt", length_m=length_m)
    return reached[0] & ~of_junction.isin(of_pipe[left_out]).to_numpy(), counted


def _with_connections(network: Network, count: float, counted: Pair) -> Network:
    """The model's own, scaled so that this many are counted."""
    tables = {"junctions": network.junctions, "pipes": network.pipes}
    return network.with_(
        **{
            name: table.assign(connections=table.connections * count / (table.connections[reached].sum() or np.inf))
            for (name, table), reached in zip(tables.items(), counted)
        }
    )


class _Gauge:
    """The figures of one run, for the system as a whole."""

    def __init__(self, baseline: Baseline, assets: AssetSettings, high_m: float, progress: Progress) -> None:
        self._high_m = high_m
        self._network, self._rating = baseline.network, Rating(assets.formula)
        zones = _zones(self._network)
        counted = _assessed(self._network, zones, progress)
        self._facts: dict[str, Any] = {"private_pipe_m": assets.private_pipe_m, "counted": counted, "zones": zones}
        if not counts_connections(self._network):
            self._facts["connections"] = assets.connections or baseline.service.customers.sum()
            if not assets.connections:
                text = tr(
                    "The model counts no connections, so each of its {count:,.0f} junctions with demand counts as one "
                    "customer. That understates the UARL and overstates the ILI: set CONNECTIONS.",
                    count=self._facts["connections"],
                )
                progress.notify("connections-from-junctions", text)
        elif assets.connections:
            self._network = _with_connections(self._network, assets.connections, counted)
            self._facts["more_connections"] = np.zeros(len(self._network.junctions))
        now = self._rated(baseline.run)
        for holds, code, text, *_ in ili_doubts(now.ili, now.mains_km, now.connections, now.pressure_m):
            if holds.any():
                progress.notify(code, text)

    def _rated(self, run: Performance) -> pd.Series:
        network, (of_junction, of_pipe) = run.network, _zones(run.network)
        pipe_m3d = run.summary.pipe_leak_lps * M3D_PER_LPS
        emitters = network.junctions.emitter_coeff.to_numpy()
        point_m3d = np.nan_to_num((run.leak_m3d - pipe_m3d.sum()) * ratio(emitters, emitters.sum()))
        lost = pd.Series(np.r_[point_m3d, pipe_m3d + unmodelled_m3d(network)], np.r_[of_junction, of_pipe])
        return simulated(self._network, run.mean_m, lost[lost > 0].groupby(level=0).sum(), self._rating, **self._facts)

    def figures(self, run: Performance, baseline: Baseline) -> dict[str, object]:
        summary, rated = run.summary, self._rated(run)
        service = baseline.service
        supplied = service.served & (baseline.run.dry_share < 1)
        lowest = int(np.argmin(np.where(supplied, run.lowest_m, np.inf)))
        low_m3d, high_m3d = likely_range(run.network, run.real_m3d)
        return {
            **dict(
                zip((field.name for field in LOSS_FIELDS), (run.real_m3d, (high_m3d - low_m3d) / 2, low_m3d, high_m3d))
            ),
            "night_leak_lps": run.hourly_leak_lps[baseline.run.night_hour],
            "mean_leak_lps": run.real_m3d / M3D_PER_LPS,
            **rated[["uarl_m3d", "ili", "pressure_m"]].to_dict(),
            "lowest_m": run.lowest_m[lowest],
            "lowest_at": baseline.network.node_ids[lowest],
            "customers_below": service.customers[baseline.below_limit(run)].sum(),
            "highest_m": np.nan_to_num(run.highest_m[service.served]).max(initial=0),
            "customers_above": service.customers[run.highest_m > self._high_m + TOLERANCE_M].sum(),
            "unmet_m3d": run.unmet_lps * M3D_PER_LPS,
            "stored_m3d": summary.stored_m3.sum() / run.days,
        }

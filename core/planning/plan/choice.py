"""Which actions a budget should buy, and in what order."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np
import pandas as pd

from ...pressure.appraisal import annuity
from ...pressure.settings import Prices
from ...progress import Progress
from ...tables.units import DAYS_PER_YEAR
from .. import savings
from . import fields as f
from .settings import PlanSettings

_KINDS = {f.PRESSURE: savings.PRESSURE, f.SURVEY: savings.SURVEY, f.RENEWAL: savings.PIPE}
#: Renewals on either side of the budget's edge that are tried in every combination.
_NEAR_THE_EDGE = 30
#: Part-plans kept at once. Up to this many the search is exact.
_MOST_KEPT = 4000
#: The curve runs on to this multiple of the budget.
_CURVE_SPAN = 2.0


@dataclass(frozen=True)
class Plan:
    #: `ACTION_FIELDS`, with `geometry` and `place`.
    actions: pd.DataFrame
    #: What more money would buy next, with the totals running on.
    beyond: pd.DataFrame
    candidates: pd.DataFrame
    settings: PlanSettings


@dataclass(frozen=True)
class _Options:
    """The candidates as arrays. A zone has at most one survey and one change of pressure."""

    cost: np.ndarray
    zone: np.ndarray
    #: The place in `savings.KINDS`, or the one after them for what ends no leak.
    kind: np.ndarray
    #: Of the zone's real loss, if done alone; that water's yearly worth; and the rest of the yearly gain.
    share: np.ndarray
    water: np.ndarray
    other: np.ndarray

    def worth(self, chosen: np.ndarray) -> float:
        removed = self.removed(chosen)
        loss = np.zeros(removed.shape[1])
        leaking = self.share > 0
        loss[self.zone[leaking]] = self.water[leaking] / self.share[leaking]
        return float(loss @ (1 - (1 - removed).prod(axis=0)) + self.other[chosen].sum())

    def removed(self, chosen: np.ndarray) -> np.ndarray:
        shares = np.zeros((len(savings.KINDS) + 1, self.zone.max(initial=0) + 1))
        np.add.at(shares, (self.kind[chosen], self.zone[chosen]), self.share[chosen])
        return shares

    def added(self, removed: np.ndarray) -> np.ndarray:
        """Each one's yearly gain, once those shares are gone."""
        left = np.array([np.delete(1 - removed, kind, axis=0).prod(axis=0) for kind in range(len(removed))])
        return self.water * left[self.kind, self.zone] + self.other


def make_plan(
    candidates: pd.DataFrame, losses_m3d: pd.Series, settings: PlanSettings, prices: Prices, progress: Progress
) -> Plan:
    """The most gain a year that the budget buys; with `only_paying`, after the interest on its cost."""
    table = candidates.reset_index(drop=True)
    # Whole coins, so that rounding cannot carry a total past the budget.
    table["cost"] = np.maximum(np.ceil(table.cost.round(6)), 1)
    leaks = table.action.isin(_KINDS)
    table["worth"] = DAYS_PER_YEAR * np.where(leaks, settings.water_value, settings.tariff)
    table["besides"] = table.breaks_per_year * settings.repair_cost - table.upkeep_year
    water = (table.alone_m3d * table.worth).to_numpy()
    interest = table.cost / annuity(prices) if settings.only_paying else 0.0
    options = _Options(
        table.cost.to_numpy(),
        pd.factorize(table.zone)[0],
        np.array([savings.KINDS.index(_KINDS[each]) if each in _KINDS else len(_KINDS) for each in table.action], int),
        (table.alone_m3d / table.zone.map(losses_m3d).astype(float)).where(leaks, 0.0).fillna(0).to_numpy(),
        np.where(leaks, water, 0.0),
        (table.besides - interest + np.where(leaks, 0.0, water)).to_numpy(),
    )
    every = np.ones(len(table), bool)
    quick = _greedy(options, every, [], settings.budget, progress)
    searched = _greedy(options, every, _searched(options, quick, settings.budget, progress), settings.budget, progress)
    best = max(quick, searched, key=lambda chosen: options.worth(np.array(chosen, int)))
    order = _greedy(options, np.isin(table.index, best), [], np.inf, progress, -np.inf)
    further = _greedy(options, every, order, _CURVE_SPAN * settings.budget, progress)
    ranked = _accounted(table.iloc[further].reset_index(drop=True), losses_m3d, prices)
    return Plan(ranked.iloc[: len(order)], ranked.iloc[len(order) :], table, settings)


def _greedy(
    options: _Options, allowed: np.ndarray, start: list[int], budget: float, progress: Progress, least: float = 0.0
) -> list[int]:
    """`start`, then whatever adds most for its cost and still fits."""
    chosen, free = list(start), allowed.copy()
    free[chosen] = False
    removed, spent = options.removed(np.array(chosen, int)), options.cost[chosen].sum()
    while (free := free & (spent + options.cost <= budget)).any():
        progress.check()
        merit = np.where(free, options.added(removed) / options.cost, -np.inf)
        best = int(merit.argmax())
        if merit[best] <= least:
            break
        chosen.append(best)
        free[best], spent = False, spent + options.cost[best]
        removed[options.kind[best], options.zone[best]] += options.share[best]
    return chosen


def _searched(options: _Options, quick: list[int], budget: float, progress: Progress) -> list[int]:
    """A knapsack over the zones, which keeps each part-plan that no cheaper one beats.

    Once a zone's survey and pressure are settled, its other actions add. Renewals far from the edge of the `quick`
    plan stay as it has them.
    """
    renewal = options.kind == savings.KINDS.index(savings.PIPE)
    fixed = np.array([each for each in quick if renewal[each]][:-_NEAR_THE_EDGE], int)
    removed, room = options.removed(fixed), budget - options.cost[fixed].sum()
    free = (options.cost <= room) & (options.added(removed) > 0)
    free[fixed] = False
    merit = options.added(options.removed(np.array(quick, int))) / options.cost
    passed = np.flatnonzero(free & renewal & ~np.isin(np.arange(len(free)), quick))
    free[passed[np.argsort(-merit[passed], kind="stable")][_NEAR_THE_EDGE:]] = False
    rows = np.flatnonzero(free)
    bit = {row: 1 << place for place, row in enumerate(rows.tolist())}
    # Each part-plan's cost, gain, and its actions as the bits of a number.
    kept: tuple[np.ndarray, ...] = (np.zeros(1), np.zeros(1), np.array([0], dtype=object))
    for zone in np.unique(options.zone[rows]):
        progress.check()
        own = rows[options.zone[rows] == zone]
        wide = [row for row in own.tolist() if not renewal[row] and options.share[row] > 0]
        branches = []
        for settled in (each for size in range(len(wide) + 1) for each in combinations(wide, size)):
            shares, branch = removed.copy(), kept
            for row in settled:
                branch = _with(branch, options.cost[row], options.added(shares)[row], bit[row])
                shares[options.kind[row], zone] += options.share[row]
            gains = options.added(shares)
            for row in (row for row in own.tolist() if row not in wide):
                branch = _unbeaten([branch, _with(branch, options.cost[row], gains[row], bit[row])], room)
            branches.append(branch)
        kept = _unbeaten(branches, room)
    return [*fixed.tolist(), *(row for row, mark in bit.items() if kept[2][-1] & mark)]


def _with(plans: tuple[np.ndarray, ...], cost: float, gain: float, mark: int) -> tuple[np.ndarray, ...]:
    return plans[0] + cost, plans[1] + gain, plans[2] | np.array([mark], dtype=object)


def _unbeaten(groups: list[tuple[np.ndarray, ...]], room: float) -> tuple[np.ndarray, ...]:
    """Cheapest first, so the last gains most."""
    cost, gain, marks = map(np.concatenate, zip(*groups))
    order = np.lexsort((-gain, cost))
    order = order[cost[order] <= room]
    order = order[gain[order] > np.append(-np.inf, np.maximum.accumulate(gain[order]))[:-1]]
    if len(order) > _MOST_KEPT:
        steps = np.floor((gain[order] - gain[order[0]]) / np.ptp(gain[order]) * _MOST_KEPT)
        order = order[np.diff(steps, prepend=-1) > 0]
    return cost[order], gain[order], marks[order]


def _accounted(ranked: pd.DataFrame, losses_m3d: pd.Series, prices: Prices) -> pd.DataFrame:
    leaks = ranked[ranked.action.isin(_KINDS) & (ranked.alone_m3d > 0)]
    measures = pd.DataFrame({"kind": leaks.action.map(_KINDS), "zone": leaks.zone, "saving_m3d": leaks.alone_m3d})
    saving = savings.added_savings(measures, losses_m3d).reindex(ranked.index).fillna(ranked.alone_m3d)
    benefit = saving * ranked.worth + ranked.besides
    return ranked.assign(
        rank=np.arange(1, len(ranked) + 1),
        saving_m3d=saving,
        benefit_year=benefit,
        payback_years=(ranked.cost / benefit).where(benefit > 0),
        pays=benefit * annuity(prices) >= ranked.cost,
        total_cost=ranked.cost.cumsum(),
        total_saving_m3d=saving.cumsum(),
    )

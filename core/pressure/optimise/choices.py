"""What the optimiser may change, and at which times of the day."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...network.graph import controlled_links, rule_actions
from ...progress import Progress
from ...tables.units import HOUR_S
from ...text import listing, tr
from ..settings import SearchSettings
from ..verdict import Baseline

_HEAD_LOSS_EXPONENT = 1.85


@dataclass(frozen=True, eq=False)
class Choices:
    valve_ids: tuple[str, ...]
    #: By valve and period.
    settings_m: np.ndarray
    starts_s: tuple[int, ...]
    #: By pipe: may be closed, and may take a valve.
    usable: np.ndarray
    may_hold: np.ndarray


def choices_in(
    baseline: Baseline, starts_s: tuple[int, ...], kept: list[str], settings: SearchSettings, progress: Progress
) -> Choices:
    network = baseline.network
    valves, pipes = network.valves, network.pipes
    controls, rules = network.controls[network.controls.enabled], network.rules
    timed = controls.trigger.isin(["time", "clocktime"]) & (controls.status == "")
    switched = {*controls.link_id[~timed], *rules.element_id[rules.enabled & rule_actions(network)]}
    wet = ~np.isnan(baseline.run.summary.mean_pressure_m)
    reducing = (valves["type"] == "PRV") & ~valves["id"].isin(kept) & wet[network.node_ids.get_indexer(valves.to_node)]
    free = reducing & (valves.status == "active") & ~valves["id"].isin(switched)
    if (reducing & ~free).any():
        progress.notify(
            "valves-left-alone",
            tr(
                "PRVs {ids} are fixed open or shut, or switched by controls or rules, and are left as they are.",
                ids=listing(valves["id"][reducing & ~free]),
            ),
        )
    if (scheduled := free & valves["id"].isin(controls.link_id)).any():
        progress.notify(
            "time-controls-replaced",
            tr("New settings replace the time controls of {ids}.", ids=listing(valves["id"][scheduled])),
        )
    timed_m = valves["id"].map(controls[timed].groupby("link_id").setting.max()).astype(float)
    highest_m = np.fmax(valves.setting, timed_m)
    ends = network.link_ends[: len(pipes)]
    usable = (pipes.status == "open") & ~pipes["id"].isin(kept) & ~controlled_links(network)[: len(pipes)]
    usable = usable.to_numpy() & wet[ends].all(axis=1)
    may_hold = usable & (pipes.diameter_mm >= settings.min_diameter_mm).to_numpy()
    may_hold &= (ends < len(network.junctions)).any(axis=1)
    settings_m = np.repeat(highest_m[free].to_numpy()[:, None], len(starts_s), axis=1)
    return Choices(tuple(valves["id"][free]), settings_m, starts_s, usable, may_hold)


def best_starts_s(hourly_demand_lps: np.ndarray, periods: int) -> tuple[int, ...]:
    """Whole hours. A setting must cover its period's peak, so waste the least head loss below the peaks."""
    if periods == 1:
        return (0,)
    need = (hourly_demand_lps / max(hourly_demand_lps.max(), 1e-12)) ** _HEAD_LOSS_EXPONENT
    splits = [_split(np.roll(need, -first), periods) for first in range(24)]
    first = int(np.argmin([round(waste, 9) for waste, _ in splits]))
    return tuple(sorted((first + hour) % 24 * HOUR_S for hour in splits[first][1]))


def _split(need: np.ndarray, periods: int) -> tuple[float, list[int]]:
    """The best division of a day that starts a period at its first hour."""

    def waste(start: int, end: int) -> float:
        # The small last term makes periods equal where demand does not choose.
        return float(need[start:end].max() * (end - start)) + 1e-6 * (end - start) ** 2

    wastes = {(start, end): waste(start, end) for end in range(1, 25) for start in range(end)}
    best: dict[int, tuple[float, list[int]]] = {0: (0.0, [])}
    for _ in range(periods):
        best = {
            end: min(
                (sofar + wastes[start, end], [*starts, start]) for start, (sofar, starts) in best.items() if start < end
            )
            for end in range(min(best) + 1, 25)
        }
    return best[24]

"""What the optimiser may change."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...network.graph import controlled_links, rule_actions
from ...progress import Progress
from ...text import listing, tr
from ..settings import SearchSettings
from ..verdict import Baseline


@dataclass(frozen=True, eq=False)
class Freedom:
    valve_ids: tuple[str, ...]
    #: By valve and period.
    settings_m: np.ndarray
    starts_s: tuple[int, ...]
    #: By pipe: may be closed, and may take a valve.
    usable: np.ndarray
    may_hold: np.ndarray


def freedom_in(
    baseline: Baseline, starts_s: tuple[int, ...], kept: list[str], settings: SearchSettings, progress: Progress
) -> Freedom:
    network = baseline.network
    valves, pipes = network.valves, network.pipes
    controls, rules = network.controls[network.controls.enabled], network.rules
    timed = controls.trigger.isin(["time", "clocktime"]) & (controls.status == "")
    switched = {*controls.link_id[~timed], *rules.element_id[rules.enabled & rule_actions(network)]}
    wet = ~np.isnan(baseline.run.summary.mean_pressure_m)
    reducing = (valves["type"] == "PRV") & ~valves["id"].isin(kept) & wet[network.node_ids.get_indexer(valves.to_node)]
    free = reducing & (valves.status == "active") & ~valves["id"].isin(switched)
    if (reducing & ~free).any():
        progress.warn(
            tr(
                "PRVs {ids} are fixed open or shut, or switched by controls or rules, and are left as they are.",
                ids=listing(valves["id"][reducing & ~free]),
            )
        )
    if (scheduled := free & valves["id"].isin(controls.link_id)).any():
        progress.warn(tr("New settings replace the time controls of {ids}.", ids=listing(valves["id"][scheduled])))
    timed_m = valves["id"].map(controls[timed].groupby("link_id").setting.max()).astype(float)
    highest_m = np.fmax(valves.setting, timed_m)
    ends = network.link_ends[: len(pipes)]
    usable = (pipes.status == "open") & ~pipes["id"].isin(kept) & ~controlled_links(network)[: len(pipes)]
    usable = usable.to_numpy() & wet[ends].all(axis=1)
    may_hold = usable & (pipes.diameter_mm >= settings.min_diameter_mm).to_numpy()
    may_hold &= (ends < len(network.junctions)).any(axis=1)
    settings_m = np.repeat(highest_m[free].to_numpy()[:, None], len(starts_s), axis=1)
    return Freedom(tuple(valves["id"][free]), settings_m, starts_s, usable, may_hold)

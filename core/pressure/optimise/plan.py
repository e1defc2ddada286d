"""What the optimiser varies: new valves with their closures, and every valve's setting in each period."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...network.model import Network
from ..performance import clock_s, saving_m3d
from ..schedules import Schedule, period_at, with_schedules
from ..verdict import Verdict
from ..works import with_new_valve, with_status

#: Settings are given to the centimetre.
RESOLUTION_M = 0.01
#: A metre below the floor weighs as this share of all leakage: several times what that metre could save.
PENALTY = 0.5


@dataclass(frozen=True)
class Site:
    """Positions are those of the present model."""

    pipe: int
    inlet: int
    closures: frozenset[int] = frozenset()


@dataclass(frozen=True, eq=False)
class Layout:
    """The model with its new valves in place. `valve_ids` lists the existing valves to be set, then the new."""

    network: Network
    sites: tuple[Site, ...]
    valve_ids: tuple[str, ...]
    starts_s: tuple[int, ...]

    @classmethod
    def of(
        cls, present: Network, existing: tuple[str, ...], sites: tuple[Site, ...], starts_s: tuple[int, ...]
    ) -> Layout:
        closures = sorted({pipe for site in sites for pipe in site.closures})
        network = with_status(present, list(present.link_ids[closures]), "closed") if closures else present
        ids = list(existing)
        for site in sites:
            network, name = with_new_valve(network, site.pipe, network.node_ids.get_loc(present.node_ids[site.inlet]))
            ids.append(name)
        return cls(network, sites, tuple(ids), starts_s)

    @property
    def links(self) -> np.ndarray:
        return self.network.link_ids.get_indexer(list(self.valve_ids))

    def period(self, time_s: int) -> int:
        """The one in force at this time of a run."""
        return period_at(self.starts_s, clock_s(self.network, time_s))

    def schedules(self, settings_m: np.ndarray) -> dict[str, Schedule]:
        """`settings_m` has a row for each valve and a column for each period."""
        return {name: Schedule(self.starts_s, tuple(row.tolist())) for name, row in zip(self.valve_ids, settings_m)}

    def set_to(self, settings_m: np.ndarray) -> Network:
        return with_schedules(self.network, self.schedules(settings_m))


@dataclass(frozen=True, eq=False)
class Tuned:
    layout: Layout
    settings_m: np.ndarray
    verdict: Verdict

    @cached_property
    def network(self) -> Network:
        return self.layout.set_to(self.settings_m) if self.layout.valve_ids else self.layout.network

    @property
    def saving_m3d(self) -> float:
        return saving_m3d(self.verdict.baseline.run, self.verdict.run)

    @property
    def merit(self) -> float:
        """The saving, less a charge for using the tolerance on the limit."""
        baseline = self.verdict.baseline
        short_m = -self.verdict.slack_m[baseline.run.shortfall_m == 0].min(initial=0)
        return self.saving_m3d - PENALTY * baseline.run.leak_m3d * max(short_m - RESOLUTION_M / 2, 0)

"""Whether a change leaves every customer served, and who suffers if not."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..hydraulics.simulation import warn_of_shortfalls
from ..network.model import Network
from ..progress import Progress
from ..tables.units import M3D_PER_LPS
from ..text import listing, tr
from .performance import Performance, Watcher, measure
from .service import Service

#: Less than any gauge in the street would show.
TOLERANCE_M = 0.05
# Mains beside a tank or a pump are near the limit already, and move with them.
_MAINS_LEEWAY_M = 1.0
_DRY_SHARE = 1e-3
_UNMET_SHARE = 1e-3
_SHIFT_SHARE = 0.1

OK, LOW_PRESSURE, UNMET, TANKS, CUT_OFF = "ok", "low pressure", "unmet demand", "tanks run down", "cuts off customers"
HIGH_PRESSURE = "high pressure"
# Less flow raises the pressure upstream of any valve a little.
_HIGH_LEEWAY_M = 1.0


@dataclass(frozen=True, eq=False)
class Baseline:
    """The present model's run, against which every change is judged."""

    service: Service
    run: Performance

    @classmethod
    def of(cls, network: Network, service: Service, progress: Progress, watcher: Watcher | None = None) -> Baseline:
        baseline = cls(service, measure(network, service, progress, watcher=watcher))
        warn_of_shortfalls(network, baseline.run.summary, progress)
        baseline._warn_of_limit(progress)
        return baseline

    @property
    def network(self) -> Network:
        return self.run.network

    @property
    def floor_m(self) -> np.ndarray:
        """The least pressure allowed at each junction. Those already below the limit may get no worse."""
        service, lowest_m = self.service, self.run.lowest_m
        for_mains_m = np.minimum(service.mains_pressure_m, lowest_m - _MAINS_LEEWAY_M)
        return np.where(service.served, np.minimum(service.min_pressure_m, lowest_m), for_mains_m)

    def below_limit(self, run: Performance) -> np.ndarray:
        return self.service.served & (run.lowest_m < self.service.min_pressure_m - TOLERANCE_M)

    def slack_m(self, run: Performance) -> np.ndarray:
        """Pressure to spare at each junction. Being below the limit for longer also counts as worse."""
        slack_m = run.lowest_m - self.floor_m
        short = self.service.served & (run.shortfall_m > 0)
        return np.where(short, np.minimum(slack_m, self.run.shortfall_m - run.shortfall_m), slack_m)

    def try_out(self, network: Network, progress: Progress, watcher: Watcher | None = None) -> Verdict:
        return self.judge(measure(network, self.service, progress, self.run, watcher))

    def judge(self, run: Performance) -> Verdict:
        cut_off = self.service.served & (run.dry_share > self.run.dry_share + _DRY_SHARE)
        # Mains that serve nobody may be shut off altogether.
        slack_m = np.where(~self.service.served & (run.dry_share > 0), np.inf, self.slack_m(run))
        return Verdict(self, run, slack_m, cut_off, ~self.run.recovered(run.end_level_m, run.refill_level_m))

    def _warn_of_limit(self, progress: Progress) -> None:
        low, service = self.below_limit(self.run), self.service
        if not low.any():
            return
        progress.notify(
            "limit-not-met-now",
            tr(
                "The limit of {limit:g} m is not met even now: {count:,.0f} of {total:,.0f} customers are below it, at "
                "junctions {ids}. They may get no worse, which limits what can be saved.",
                limit=service.min_pressure_m,
                count=service.customers[low].sum(),
                total=service.customers.sum(),
                ids=_worst(self.network, low, self.run.lowest_m),
            ),
        )


@dataclass(frozen=True, eq=False)
class Verdict:
    baseline: Baseline
    run: Performance
    #: By junction.
    slack_m: np.ndarray
    cut_off: np.ndarray
    #: By tank.
    run_down: np.ndarray

    @property
    def low(self) -> np.ndarray:
        return (self.slack_m < -TOLERANCE_M) & ~self.cut_off

    @property
    def high(self) -> np.ndarray:
        """Customers taken above the maximum pressure, or clearly further above it."""
        service, before_m = self.baseline.service, self.baseline.run.highest_m
        ceiling_m = np.where(before_m > service.max_pressure_m, before_m + _HIGH_LEEWAY_M, service.max_pressure_m)
        return service.served & (self.run.highest_m > ceiling_m + TOLERANCE_M)

    @property
    def drained(self) -> np.ndarray:
        """Junctions that serve nobody and now lose their water."""
        baseline = self.baseline
        return ~baseline.service.served & (baseline.run.dry_share == 0) & (self.run.dry_share > _DRY_SHARE)

    @property
    def more_unmet_lps(self) -> float:
        """The rise in unmet demand; 0 where it is within the solver's noise."""
        before = self.baseline.run.summary
        more_lps = self.run.unmet_lps - self.baseline.run.unmet_lps
        return more_lps if more_lps > _UNMET_SHARE * before.demand_lps.clip(0).sum() + 1e-9 else 0.0

    @property
    def status(self) -> str:
        faults = (self.cut_off.any(), self.low.any(), self.more_unmet_lps, self.run_down.any(), self.high.any())
        statuses = (CUT_OFF, LOW_PRESSURE, UNMET, TANKS, HIGH_PRESSURE)
        return next((status for status, fault in zip(statuses, faults) if fault), OK)

    def faults(self) -> list[str]:
        network, service = self.baseline.network, self.baseline.service
        faults = []
        if self.cut_off.any():
            count, ids = service.customers[self.cut_off].sum(), listing(network.junctions["id"][self.cut_off], 5)
            faults.append(tr("It cuts off {count:,.0f} customers, at junctions {ids}.", count=count, ids=ids))
        if self.low.any():
            faults.append(
                tr(
                    "Pressure falls below the limit, or further below it, for {count:,.0f} customers and at junctions "
                    "{ids}.",
                    count=service.customers[self.low].sum(),
                    ids=_worst(network, self.low, self.run.lowest_m),
                )
            )
        if self.high.any():
            text = tr(
                "Pressure rises above the maximum, or further above, for {count:,.0f} customers at junctions {ids}.",
                count=service.customers[self.high].sum(),
                ids=listing(network.junctions["id"][self.high], 5),
            )
            faults.append(text)
        if self.more_unmet_lps:
            volume = self.more_unmet_lps * M3D_PER_LPS
            faults.append(tr("Customers get {volume:,.1f} m³/day less, which is not a saving.", volume=volume))
        if self.run_down.any():
            ids = listing(network.tanks["id"][self.run_down])
            faults.append(tr("Tanks {ids} do not recover, so the result would not last.", ids=ids))
        return faults

    def supply_shifts(self) -> list[str]:
        """A model's source gives whatever is asked of it; a real one may not."""
        sources = self.baseline.network.reservoirs["id"]
        before_lps, after_lps = (run.summary.supply_lps[: len(sources)] for run in (self.baseline.run, self.run))
        least_lps = _SHIFT_SHARE * np.maximum(np.abs(before_lps), _SHIFT_SHARE * np.abs(before_lps).sum())
        return [
            tr("Source {id} must give {after:,.1f} L/s instead of {before:,.1f}.", id=name, after=after, before=before)
            for name, before, after, least in zip(sources, before_lps, after_lps, least_lps)
            if len(sources) > 1 and after > max(before, 0) + least
        ]


def _worst(network: Network, which: np.ndarray, pressure_m: np.ndarray) -> str:
    order = np.flatnonzero(which)[np.argsort(pressure_m[which], kind="stable")]
    return listing((f"{name} ({value:.1f} m)" for name, value in zip(network.node_ids[order], pressure_m[order])), 5)

"""A cheap stand-in for the model, on which sites are compared. No figure that users see comes from it."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...errors import SolverError
from ...hydraulics.replay import tank_areas_m2
from ...hydraulics.session import Session, State
from ...hydraulics.toolkit import LinkState, LinkValue
from ...network.graph import controlled_links
from ...network.model import Network
from ...progress import Progress
from ...tables.units import DAY_S, HOUR_S
from ..performance import measure
from ..verdict import Baseline

#: Junctions times steps, beyond which even one day is too slow to be run for every trial.
_MOST_WORK = 100_000
_PARTS_H = (4, 3, 2, 1)
_ALIKE_M = 2.0
#: Each layout would spend all its trials on heads that cannot be matched. A solve that fails gets more anyway.
_TRIALS = 20
#: Tanks this much wider hardly move in a day, and yet show whether a change starves them.
_TANK_AREA_FACTOR = 50


class Moments:
    """Pass `watch` to the run of the present model. It keeps what the controls did at each step."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._links = np.flatnonzero(controlled_links(network))
        self._times_s: list[int] = []
        self._demand_lps: list[float] = []
        self._settings: list[np.ndarray] = []
        self._states: list[np.ndarray] = []

    def watch(self, session: Session, state: State) -> None:
        self._times_s.append(state.time_s)
        self._demand_lps.append(state.demand_lps.clip(0).sum() + state.deficit_lps.sum())
        self._settings.append(session.links(LinkValue.SETTING, self._links))
        self._states.append(session.links(LinkValue.STATE, self._links))

    @property
    def costly(self) -> bool:
        """By counting and not by the clock, so that every computer gives the same plan."""
        options = self._network.options
        events = np.count_nonzero(np.array(self._times_s) % min(options.hydraulic_step_s, options.pattern_step_s))
        return len(self._network.junctions) * (24 + events * DAY_S / options.duration_s) > _MOST_WORK

    def stand_in(self, baseline: Baseline, starts_s: tuple[int, ...], progress: Progress) -> Baseline:
        """A few moments if the model is costly and they resemble it; else a day; at worst the model itself."""
        few = _run(self.few_moments(baseline, starts_s), baseline, progress) if self.costly else None
        if few is not None and np.median(np.abs(few.run.lowest_m - baseline.run.lowest_m)) <= _ALIKE_M:
            return few
        return _run(_hardest_day(baseline), baseline, progress) or baseline

    def few_moments(self, baseline: Baseline, starts_s: tuple[int, ...]) -> Network:
        """Each part of the day is held at its busiest moment, so no step is spent on the switching of pumps."""
        network, times_s = self._network, np.array(self._times_s)
        changes_s = np.array(starts_s[: len(starts_s) * (len(starts_s) > 1)]) - network.options.start_clock_s
        step_s = next((h for h in _PARTS_H if not (changes_s % (h * HOUR_S)).any()), 1) * HOUR_S
        busiest = []
        for start_s in range(0, DAY_S, step_s):
            # A step longer than the part began before it.
            first = np.searchsorted(times_s, start_s, side="right") - 1
            within = np.r_[first, np.flatnonzero((times_s - start_s) % DAY_S < step_s)]
            busiest.append(within[np.take(self._demand_lps, within).round(6).argmax()])
        held = network.with_(
            controls=[row for part, at in enumerate(busiest) for row in self._controls(at, part * step_s)],
            rules=None,
            tanks=_steady_tanks(baseline),
        ).with_options(trials=min(network.options.trials, _TRIALS))
        return _with_patterns_at(_one_day(held, step_s), network.options.pattern_start_s + times_s[busiest], step_s)

    def _controls(self, moment: int, time_s: int) -> list[dict[str, object]]:
        network, rows = self._network, []
        regulating = network.valves["id"][network.valves["type"] != "GPV"]
        links = network.links.iloc[self._links]
        kinds = zip(links["id"], links.table == "pumps", links["id"].isin(regulating))
        for (name, pump, valve), setting, state in zip(kinds, self._settings[moment], self._states[moment]):
            closed = state == LinkState.CLOSED
            # A valve that is fixed open or shut reads 0, but so does one that regulates to 0.
            is_set = (setting > 0 or state >= LinkState.ACTIVE) if valve else (pump and setting > 0 and not closed)
            action = {"setting": setting} if is_set else {"status": "closed" if closed else "open"}
            rows.append({"link_id": name, "trigger": "time", "time_h": time_s / HOUR_S, **action})
        return rows


def _run(network: Network, baseline: Baseline, progress: Progress) -> Baseline | None:
    try:
        return Baseline(baseline.service, measure(network, baseline.service, progress))
    except SolverError:
        # Small tanks can need the model's own short steps.
        return None


def _steady_tanks(baseline: Baseline) -> pd.DataFrame:
    """At their mean levels, with room to move either way."""
    tanks, summary = baseline.network.tanks, baseline.run.summary
    range_m = tanks.max_level_m - tanks.min_level_m
    mean_m = np.nan_to_num(summary.mean_pressure_m[len(summary.mean_pressure_m) - len(tanks) :])
    return tanks.assign(
        level_m=mean_m + range_m,
        elevation_m=tanks.elevation_m - range_m,
        min_level_m=0.0,
        max_level_m=mean_m + 2 * range_m,
        diameter_m=np.sqrt(_TANK_AREA_FACTOR * tank_areas_m2(baseline.network) * 4 / np.pi),
        min_volume_m3=0.0,
        volume_curve="",
    )


def _hardest_day(baseline: Baseline) -> Network:
    """The day on which most customers see their lowest pressure, in steps of an hour or more."""
    network, options = baseline.network, baseline.network.options
    day = int(np.bincount(baseline.run.lowest_at_s[baseline.service.served] // DAY_S).argmax())
    start_s = options.pattern_start_s + min(day * DAY_S, options.duration_s - DAY_S)
    network = _one_day(network, max(options.hydraulic_step_s, HOUR_S))
    if options.pattern_step_s >= HOUR_S:
        return network.with_options(pattern_start_s=start_s)
    return _with_patterns_at(network, start_s + np.arange(24) * HOUR_S + HOUR_S // 2, HOUR_S)


def _one_day(network: Network, step_s: int) -> Network:
    return network.with_options(duration_s=DAY_S, hydraulic_step_s=step_s, report_step_s=step_s, report_start_s=0)


def _with_patterns_at(network: Network, times_s: np.ndarray, step_s: int) -> Network:
    """Each pattern takes its values at these times in turn, each for a step."""
    steps = times_s // network.options.pattern_step_s
    patterns = [
        pd.DataFrame({"id": name, "step": np.arange(len(steps)), "multiplier": values.take(steps, mode="wrap")})
        for name, values in network.multipliers.items()
        if len(values)
    ]
    network = network.with_(patterns=pd.concat(patterns)) if patterns else network
    return network.with_options(pattern_step_s=step_s, pattern_start_s=0)

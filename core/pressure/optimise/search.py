"""Valves added one at a time. Sites are compared on a coarse day, and the winner is tuned on the whole model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ...errors import SolverError
from ...network.model import Network
from ...progress import Progress
from ...tables.units import DAY_S, HOUR_S
from ...text import tr
from ..performance import measure
from ..settings import SearchSettings
from ..verdict import Baseline
from ..works import valve_site
from .branches import branch_sites
from .choices import Choices
from .plan import Layout, Site, Tuned
from .sites import Survey, in_turns
from .tuning import Effort, tune

_TRIAL = Effort(runs=6, spacing_s=3 * HOUR_S, precision=0.005, reach_m=2.0)
_THOROUGH = Effort(runs=30, spacing_s=HOUR_S, precision=0.0003, reach_m=2.0)
#: On the whole model, from settings that are nearly right.
_FINISH = Effort(runs=8, spacing_s=2 * HOUR_S, precision=0.003, reach_m=0.4)
#: A valve or a closure must cut leakage by this share to be worth naming.
_WORTHWHILE = 1e-3
_FINALISTS = 3
_RUNS_PER_CANDIDATE = 25
#: Up to this many pipes, runs are so quick that the search is widened and earlier valves are reconsidered.
_SMALL_NETWORK = 60


def search(baseline: Baseline, choices: Choices, settings: SearchSettings, progress: Progress) -> list[Tuned]:
    """The best plan with no new valve, with one, and so on while another still saves water."""
    share = 1 / (3 * settings.new_valves + 1)
    full = _Planner(baseline, choices, settings)
    coarse = _Planner(_coarse(baseline, progress.quiet()), choices, settings)
    draft = coarse.without_new_valves(choices.settings_m, _THOROUGH, progress.part(0, share / 2))
    plans = [full.without_new_valves(draft.settings_m, _FINISH, progress.part(share / 2, share))]
    if not plans[0].layout.valve_ids:
        plans = [full.without_new_valves(choices.settings_m, _THOROUGH, progress.quiet())]
    for done in range(settings.new_valves):
        name = tr("Placing new valve {number}", number=done + 1)
        part = progress.part((3 * done + 1) * share, (3 * done + 4) * share, name)
        finalists = coarse.extend(draft, part.part(0, 0.7))
        for rank, draft in enumerate(finalists):
            stage = part.part(0.7 + 0.1 * rank, 0.8 + 0.1 * rank)
            plan = full.tuned(draft.layout.sites, draft.settings_m, _FINISH, stage)
            if plan is not None and full.better(plan, plans[-1]):
                plans.append(plan)
                break
        else:
            break
    return plans


class _Planner:
    def __init__(self, baseline: Baseline, choices: Choices, settings: SearchSettings) -> None:
        self._baseline, self._choices, self._settings = baseline, choices, settings
        self._small = len(baseline.network.pipes) <= _SMALL_NETWORK
        self._width = settings.candidates * (2 if self._small else 1)
        self._tried: dict[frozenset[Site], Tuned | None] = {}

    def without_new_valves(self, start_m: np.ndarray, effort: Effort, progress: Progress) -> Tuned:
        choices, baseline = self._choices, self._baseline
        plan = self.tuned((), start_m, effort, progress) if len(start_m) else None
        if plan is not None and plan.saving_m3d > 0:
            return plan
        untouched = Layout(baseline.network, (), (), choices.starts_s)
        return Tuned(untouched, choices.settings_m[:0], baseline.judge(baseline.run))

    def tuned(self, sites: tuple[Site, ...], start_m: np.ndarray, effort: Effort, progress: Progress) -> Tuned | None:
        choices = self._choices
        layout = Layout.of(self._baseline.network, choices.valve_ids, sites, choices.starts_s)
        return tune(layout, start_m, self._baseline, effort, progress)

    def better(self, plan: Tuned, other: Tuned) -> bool:
        return self._worth(plan) > self._worth(other)

    def extend(self, plan: Tuned, progress: Progress) -> list[Tuned]:
        """Plans with one more valve, best first."""
        plans = self._with_one_more(plan, progress)
        if plans and self._small:
            # The first valve's best place may no longer be the best beside a second.
            for site in plan.layout.sites:
                others = tuple(other for other in plans[0].layout.sites if other != site)
                fewer = self._try(others, plans[0], progress)
                if fewer is not None:
                    plans = self._sorted([*plans, *self._with_one_more(fewer, progress.quiet())])
        leaders = plans[:_FINALISTS]
        polished = (self.tuned(each.layout.sites, each.settings_m, _THOROUGH, progress.quiet()) for each in leaders)
        return self._sorted([better or leader for better, leader in zip(polished, leaders)])

    def _with_one_more(self, plan: Tuned, progress: Progress) -> list[Tuned]:
        usable, may_hold = self._free_pipes(plan.layout.sites)
        survey = self._survey(plan, progress)
        if survey is None:
            return []
        most_closures, runs = self._settings.max_closures, _RUNS_PER_CANDIDATE * self._settings.candidates
        branches = branch_sites(plan, usable, may_hold, most_closures, runs, progress)
        sites = in_turns(*branches, survey.sites(usable, may_hold, most_closures, progress))
        found: list[Tuned | None] = []
        # Sites that do harm fail quickly, and do not use up the shortlist.
        for site in sites[: 3 * self._width]:
            progress.step(0.6 * sum(each is not None for each in found) / self._width)
            found.append(self._try((*plan.layout.sites, site), plan, progress))
            if sum(each is not None for each in found) >= self._width:
                break
        plans = self._sorted(found)
        leaders = plans[: _FINALISTS if self._small else 1]
        return self._sorted([*plans, *(self._improved(leader, progress.part(0.6, 1)) for leader in leaders)])

    def _improved(self, plan: Tuned, progress: Progress) -> Tuned:
        """Vary the newest valve and its closures, for as long as that helps."""
        budget = self._width
        while budget > 0:
            for site in self._variations(plan, progress):
                sites = (*plan.layout.sites[:-1], site)
                budget -= frozenset(sites) not in self._tried
                progress.step(1 - budget / self._width)
                trial = self._try(sites, plan, progress)
                if trial is not None and self.better(trial, plan):
                    plan = trial
                    break
                if budget <= 0:
                    return plan
            else:
                break
        return plan

    def _variations(self, plan: Tuned, progress: Progress) -> Iterator[Site]:
        *others, site = plan.layout.sites
        usable, may_hold = self._free_pipes(others)
        ends = self._baseline.network.link_ends[: len(usable)]
        for closure in sorted(site.closures):
            yield replace(site, closures=site.closures - {closure})
        survey = self._survey(plan, progress)
        if survey is None:
            return
        usable[[site.pipe, *site.closures]] = False
        beside = np.flatnonzero(usable & may_hold & np.isin(ends, ends[site.pipe]).any(axis=1))
        for pipe in beside:
            yield survey.site(int(pipe), site.closures)
        if len(site.closures) < self._settings.max_closures:
            for pipe in survey.bypasses(usable)[: self._width // 3]:
                yield replace(site, closures=site.closures | {int(pipe)})
        for closure in sorted(site.closures):
            for pipe in np.flatnonzero(usable & np.isin(ends, ends[closure]).any(axis=1)):
                yield replace(site, closures=site.closures - {closure} | {int(pipe)})

    def _try(self, sites: tuple[Site, ...], near: Tuned, progress: Progress) -> Tuned | None:
        """Tune from the settings of a plan that has most of these valves."""
        key = frozenset(sites)
        if key not in self._tried:
            choices = self._choices
            set_count = len(near.settings_m) - len(near.layout.sites)
            existing = near.settings_m[:set_count] if set_count else choices.settings_m
            known = dict(zip(near.layout.sites, near.settings_m[set_count:]))
            rows = [known.get(site, self._first_setting_m(site, near)) for site in sites]
            self._tried[key] = self.tuned(sites, np.vstack([existing, *rows]), _TRIAL, progress.quiet())
        return self._tried[key]

    def _first_setting_m(self, site: Site, near: Tuned) -> np.ndarray:
        """Just under the site's lowest pressure, so that the valve acts at all hours and has a slope."""
        junction = valve_site(self._baseline.network, site.pipe, site.inlet)
        return np.full(len(self._choices.starts_s), max(near.verdict.run.lowest_m[junction] - 0.1, 0.0))

    def _survey(self, plan: Tuned, progress: Progress) -> Survey | None:
        network = plan.network
        survey = Survey(replace(plan.layout, network=network), self._baseline, _TRIAL.spacing_s)
        try:
            self._baseline.try_out(network, progress.quiet(), survey.watch)
        except SolverError:
            return None
        return survey

    def _free_pipes(self, sites: Sequence[Site]) -> tuple[np.ndarray, np.ndarray]:
        usable = self._choices.usable.copy()
        usable[[pipe for site in sites for pipe in (site.pipe, *site.closures)]] = False
        return usable, usable & self._choices.may_hold

    def _worth(self, plan: Tuned) -> float:
        works = sum(1 + len(site.closures) for site in plan.layout.sites)
        return plan.merit - works * _WORTHWHILE * self._baseline.run.leak_m3d

    def _sorted(self, plans: Sequence[Tuned | None]) -> list[Tuned]:
        return sorted(dict.fromkeys(plan for plan in plans if plan is not None), key=self._worth, reverse=True)


def _coarse(baseline: Baseline, progress: Progress) -> Baseline:
    try:
        return Baseline(baseline.service, measure(_coarse_day(baseline), baseline.service, progress))
    except SolverError:
        # Small tanks can need the model's own short steps.
        return baseline


def _coarse_day(baseline: Baseline) -> Network:
    """The day on which most customers see their lowest pressure, in steps of an hour or more."""
    network, options = baseline.network, baseline.network.options
    day = int(np.bincount(baseline.run.lowest_at_s[baseline.service.served] // DAY_S).argmax())
    start_s = options.pattern_start_s + min(day * DAY_S, options.duration_s - DAY_S)
    step_s = max(options.hydraulic_step_s, HOUR_S)
    network = network.with_options(duration_s=DAY_S, hydraulic_step_s=step_s, report_step_s=step_s, report_start_s=0)
    if options.pattern_step_s >= HOUR_S or not network.multipliers:
        return network.with_options(pattern_start_s=start_s)
    steps = (start_s + np.arange(24) * HOUR_S + HOUR_S // 2) // options.pattern_step_s
    patterns = [
        pd.DataFrame({"id": name, "step": np.arange(24), "multiplier": values.take(steps, mode="wrap")})
        for name, values in network.multipliers.items()
    ]
    return network.with_(patterns=pd.concat(patterns)).with_options(pattern_step_s=HOUR_S, pattern_start_s=0)

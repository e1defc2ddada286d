"""Valves added one at a time. Sites are compared on a stand-in, and the winner is tuned on the whole model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import SolverError
from ...progress import Progress
from ...tables.units import HOUR_S
from ...text import tr
from ..settings import SearchSettings
from ..verdict import Baseline
from ..works import valve_site
from .branches import branch_sites
from .choices import Choices
from .drafts import Moments
from .plan import Layout, Site, Tuned
from .sites import Survey, in_turns
from .tuning import Effort, tune


@dataclass(frozen=True)
class _Efforts:
    #: On the stand-in: for every site, and for the few best.
    trial: Effort
    thorough: Effort
    #: On the whole model: from settings that are nearly right, and again should those fail.
    finish: Effort
    again: Effort
    #: The share of the stand-in's changes with which that second attempt begins.
    kept: float
    #: Whether the few best must lower different areas, lest the whole model refuse them all for one reason.
    unlike: bool
    #: A refused best plan is tried with its new valves this much higher. That shifts the pumps' cycles, which can
    #: be all that cost a customer beside a tank a few centimetres.
    eased_m: tuple[float, ...]


_THOROUGH = Effort(runs=30, spacing_s=HOUR_S, precision=0.0003, reach_m=2.0)
_USUAL = _Efforts(
    trial=Effort(runs=6, spacing_s=3 * HOUR_S, precision=0.005, reach_m=2.0),
    thorough=_THOROUGH,
    finish=Effort(runs=8, spacing_s=2 * HOUR_S, precision=0.003, reach_m=0.4),
    again=_THOROUGH,
    kept=0.0,
    unlike=False,
    eased_m=(),
)
_SPARING = _Efforts(
    trial=Effort(runs=5, spacing_s=8 * HOUR_S, precision=0.01, reach_m=2.0, tanks_move=False, persists=False),
    thorough=Effort(runs=15, spacing_s=4 * HOUR_S, precision=0.003, reach_m=2.0, tanks_move=False),
    finish=Effort(runs=3, spacing_s=4 * HOUR_S, precision=0.02, reach_m=0.4, persists=False),
    again=Effort(runs=1, spacing_s=4 * HOUR_S, precision=0.02, reach_m=0.4, persists=False),
    kept=0.5,
    unlike=True,
    eased_m=(1.0, 3.0),
)
#: A valve or a closure must cut leakage by this share to be worth naming.
_WORTHWHILE = 1e-3
_FINALISTS = 3
#: The cosine between two plans' falls in pressure, above which they are one idea.
_ALIKE = 0.8
_RUNS_PER_CANDIDATE = 25
#: Up to this many pipes, runs are so quick that the search is widened and earlier valves are reconsidered.
_SMALL_NETWORK = 60


def search(
    baseline: Baseline, moments: Moments, choices: Choices, settings: SearchSettings, progress: Progress
) -> list[Tuned]:
    """The best plan with no new valve, with one, and so on while another still saves water."""
    share = 1 / (3 * settings.new_valves + 1)
    efforts = _SPARING if moments.costly else _USUAL
    full = _Planner(baseline, choices, settings, efforts)
    coarse = _Planner(moments.stand_in(baseline, choices.starts_s, progress.quiet()), choices, settings, efforts)
    draft = coarse.without_new_valves(choices.settings_m, efforts.thorough, progress.quiet())
    plans = [full.without_new_valves(draft.settings_m, efforts.finish, progress.part(share / 2, share))]
    back_m, finish = np.zeros(choices.settings_m.shape), efforts.finish
    if choices.valve_ids and not plans[0].layout.valve_ids:
        start_m = choices.settings_m + efforts.kept * (coarse.existing_m(draft) - choices.settings_m)
        plans = [full.without_new_valves(start_m, efforts.again, progress.quiet())]
        # What the whole model has just refused, it would refuse beside a new valve too.
        back_m = full.existing_m(plans[0]) - coarse.existing_m(draft)
        finish = replace(finish, runs=min(finish.runs, efforts.again.runs))
    for done in range(settings.new_valves):
        name = tr("Placing new valve {number}", number=done + 1)
        part = progress.part((3 * done + 1) * share, (3 * done + 4) * share, name)
        finalists = coarse.extend(draft, part.part(0, 0.7))
        attempts = [(each, 0.0, finish) for each in finalists]
        attempts[1:1] = [(each, ease_m, efforts.again) for each in finalists[:1] for ease_m in efforts.eased_m]
        for rank, (draft, ease_m, effort) in enumerate(attempts):
            stage = part.part(0.7 + 0.3 * rank / len(attempts), 0.7 + 0.3 * (rank + 1) / len(attempts))
            start_m = draft.settings_m + np.vstack([back_m, np.full((done + 1, len(choices.starts_s)), ease_m)])
            plan = full.tuned(draft.layout.sites, start_m, effort, stage)
            if plan is not None and full.better(plan, plans[-1]):
                plans.append(plan)
                break
        else:
            break
    return plans


class _Planner:
    def __init__(self, baseline: Baseline, choices: Choices, settings: SearchSettings, efforts: _Efforts) -> None:
        self._baseline, self._choices, self._settings, self._efforts = baseline, choices, settings, efforts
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

    def tuned(
        self,
        sites: tuple[Site, ...],
        start_m: np.ndarray,
        effort: Effort,
        progress: Progress,
        rival: Tuned | None = None,
    ) -> Tuned | None:
        choices = self._choices
        layout = Layout.of(self._baseline.network, choices.valve_ids, sites, choices.starts_s)
        to_beat_m3d = -np.inf if rival is None or self._small else self._worth(rival) + self._price_m3d(sites)
        return tune(layout, start_m, self._baseline, effort, progress, to_beat_m3d)

    def existing_m(self, plan: Tuned) -> np.ndarray:
        """The settings of the model's own valves."""
        present_m = self._choices.settings_m
        return plan.settings_m[: len(present_m)] if plan.layout.valve_ids else present_m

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
        leaders = (_unlike(plans, plan) if self._efforts.unlike else plans)[:_FINALISTS]
        effort = self._efforts.thorough
        polished = (self.tuned(each.layout.sites, each.settings_m, effort, progress.quiet()) for each in leaders)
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
            rival = next(iter(self._sorted(found)[_FINALISTS - 1 :]), None)
            found.append(self._try((*plan.layout.sites, site), plan, progress, rival))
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
                trial = self._try(sites, plan, progress, rival=plan)
                if trial is not None and self.better(trial, plan):
                    plan = trial
                    break
                if budget <= 0:
                    return plan
            else:
                break
        return plan

    def _variations(self, plan: Tuned, progress: Progress) -> Iterator[Site]:
        site = plan.layout.sites[-1]
        usable, may_hold = self._free_pipes(plan.layout.sites)
        ends = self._baseline.network.link_ends[: len(usable)]
        for closure in sorted(site.closures):
            yield replace(site, closures=site.closures - {closure})
        survey = self._survey(plan, progress)
        if survey is None:
            return
        beside = np.flatnonzero(may_hold & np.isin(ends, ends[site.pipe]).any(axis=1))
        for pipe in beside:
            yield survey.site(int(pipe), site.closures)
        if len(site.closures) < self._settings.max_closures:
            for pipe in survey.bypasses(usable)[: self._width // 3]:
                yield replace(site, closures=site.closures | {int(pipe)})
        for closure in sorted(site.closures):
            for pipe in np.flatnonzero(usable & np.isin(ends, ends[closure]).any(axis=1)):
                yield replace(site, closures=site.closures - {closure} | {int(pipe)})

    def _try(
        self, sites: tuple[Site, ...], near: Tuned, progress: Progress, rival: Tuned | None = None
    ) -> Tuned | None:
        """Tune from the settings of a plan that has most of these valves."""
        key = frozenset(sites)
        if key not in self._tried:
            known = dict(zip(near.layout.sites[::-1], near.settings_m[::-1]))
            rows = [known.get(site, self._first_setting_m(site, near)) for site in sites]
            start_m = np.vstack([self.existing_m(near), *rows])
            self._tried[key] = self.tuned(sites, start_m, self._efforts.trial, progress.quiet(), rival)
        return self._tried[key]

    def _first_setting_m(self, site: Site, near: Tuned) -> np.ndarray:
        """Just under the site's lowest pressure, so that the valve acts at all hours and has a slope."""
        junction = valve_site(self._baseline.network, site.pipe, site.inlet)
        return np.full(len(self._choices.starts_s), max(near.verdict.run.lowest_m[junction] - 0.1, 0.0))

    def _survey(self, plan: Tuned, progress: Progress) -> Survey | None:
        network = plan.network
        survey = Survey(replace(plan.layout, network=network), self._baseline, self._efforts.trial.spacing_s)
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
        return plan.merit - self._price_m3d(plan.layout.sites)

    def _price_m3d(self, sites: Sequence[Site]) -> float:
        return sum(1 + len(site.closures) for site in sites) * _WORTHWHILE * self._baseline.run.leak_m3d

    def _sorted(self, plans: Sequence[Tuned | None]) -> list[Tuned]:
        return sorted(dict.fromkeys(plan for plan in plans if plan is not None), key=self._worth, reverse=True)


def _unlike(plans: list[Tuned], start: Tuned) -> list[Tuned]:
    falls: dict[Tuned, np.ndarray] = {}
    for plan in plans:
        fall_m = np.nan_to_num(start.verdict.run.mean_m - plan.verdict.run.mean_m)
        fall = fall_m / (np.linalg.norm(fall_m) or 1.0)
        if all(fall @ other <= _ALIKE for other in falls.values()):
            falls[plan] = fall
    return list(falls)

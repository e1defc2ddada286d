"""Where to log and, if pipes lose too little head at night, which valves to work."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError, SolverError
from ..hydraulics.readings import Instrument
from ..hydraulics.rota import Timetable
from ..hydraulics.sensitivity import chosen_time_s, moment_at
from ..network.model import Network
from ..progress import Progress
from ..tables.units import HOUR_S
from ..text import listing, tr
from .night_test.moves import Step, operable_links
from .night_test.outcome import Night, Outcome
from .night_test.proposal import propose
from .placement.placing import Placement, design_times_s, place
from .settings import ALWAYS, ENOUGH_AT_NIGHT_PCT, NEVER, Detection, NightTest
from .signals import design_leak_lps


@dataclass(frozen=True, eq=False)
class Request:
    count: int
    existing: Sequence[Instrument] = ()
    #: By feature id, the junction of each candidate and the link of each valve. None allows any.
    candidates: pd.Series | None = None
    valves: pd.Series | None = None
    #: The user's own night test, to be judged instead of proposing one.
    steps: Sequence[Step] = ()
    hour: float | None = None
    detection: Detection = field(default_factory=Detection)
    test: NightTest = field(default_factory=NightTest)


@dataclass(frozen=True, eq=False)
class LoggingPlan:
    network: Network
    request: Request
    leak_lps: float
    day_s: int
    night_s: int
    placement: Placement
    #: By pipe: seen at night with no valve moved.
    seen_at_night: np.ndarray
    outcomes: list[Outcome]

    def length_m(self, pipes: np.ndarray) -> float:
        return float(self.network.pipes.length_m[pipes].sum())

    @property
    def mains_m(self) -> float:
        return self.length_m(self.placement.wet)

    @property
    def day_m(self) -> float:
        """The mains seen at the chosen or busiest hour."""
        return self.length_m(self.placement.seen)

    @property
    def night_m(self) -> float:
        return self.length_m(self.seen_at_night)

    @property
    def tested_m(self) -> float:
        return self.length_m(self.seen_in_test)

    def pct_of_mains(self, length_m: Any) -> Any:
        return 100 * length_m / self.mains_m

    @property
    def seen_in_test(self) -> np.ndarray:
        """By pipe: seen at night, before the first step or in any."""
        return np.logical_or.reduce([self.seen_at_night, *(outcome.seen for outcome in self.outcomes)])


def plan_logging(network: Network, request: Request, progress: Progress) -> LoggingPlan:
    if not (request.count or request.existing or request.steps or request.test.when != NEVER):
        raise InputError(tr("There is nothing to place or judge. Raise COUNT, or give LOGGERS or PLAN."))
    leak_lps = design_leak_lps(network, request.detection, progress)
    day_s = chosen_time_s(network, request.hour, False, progress)
    times_s = design_times_s(network, day_s) if request.hour is None else [day_s]
    candidates = np.arange(len(network.junctions)) if request.candidates is None else np.unique(request.candidates)
    with moment_at(network, day_s, progress) as moment:
        part = progress.part(0.05, 0.5, tr("Placing loggers"))
        placement = place(
            moment, times_s, request.existing, candidates, request.count, request.detection, leak_lps, part
        )
    night_s = chosen_time_s(network, request.test.hour, True, progress)
    _notify_rota(network, day_s, night_s, progress)
    with moment_at(network, night_s, progress) as moment:
        night = Night(moment, placement.instruments, request.detection, leak_lps, request.test)
        seen = placement.seen if night_s == day_s else night.seen_unaided(progress.part(0.5, 0.6))
        length_m = network.pipes.length_m.to_numpy() * moment.wet_pipes
        enough = 100 * length_m[seen].sum() >= ENOUGH_AT_NIGHT_PCT * length_m.sum()
        outcomes = []
        if request.steps:
            outcomes = _judge(night, request.steps, progress.part(0.6, 1, tr("Trying the plan")))
        elif request.test.when == ALWAYS or not (enough or request.test.when == NEVER):
            part = progress.part(0.6, 1, tr("Planning the night test"))
            outcomes = propose(night, seen, _valves(network, request.valves, progress), candidates, part)
            _notify(outcomes, request, progress)
    return LoggingPlan(network, request, leak_lps, day_s, night_s, placement, seen, outcomes)


def _judge(night: Night, steps: Sequence[Step], progress: Progress) -> list[Outcome]:
    if not night.standing and (blind := [step.name for step in steps if not step.loggers]):
        raise InputError(
            tr('Steps {steps} of the plan have no logger. Add a row with the action "log".', steps=listing(blind))
        )
    outcomes = []
    for done, step in enumerate(steps):
        try:
            outcomes.append(
                night.outcome(
                    replace(step, loggers=step.loggers or tuple(night.standing)),
                    progress.part(done / len(steps), (done + 1) / len(steps)),
                )
            )
        except SolverError as error:
            raise SolverError(tr("Step {step} of the plan: {reason}", step=step.name, reason=error)) from error
    return outcomes


def _valves(network: Network, mapped: pd.Series | None, progress: Progress) -> np.ndarray:
    operable = operable_links(network)
    if mapped is None:
        return operable
    if len(fixed := mapped.index[~operable[mapped.to_numpy()]]):
        progress.notify(
            "valves-not-operable",
            tr(
                "Valves {ids} lie on pumps, check or control valves, or links under a control, and are not worked.",
                ids=listing(fixed),
            ),
            elements=fixed,
        )
    return operable & np.isin(np.arange(len(operable)), mapped)


def _notify(outcomes: Sequence[Outcome], request: Request, progress: Progress) -> None:
    if not outcomes:
        progress.notify(
            "no-night-test",
            tr(
                "No night test was found that shows more and keeps customers supplied. Allow more with MAX_CLOSED, "
                "MIN_PRESSURE or VALVES, or look for a larger LEAK_FLOW."
            ),
        )
    elif request.valves is None:
        progress.notify(
            "valves-assumed", tr("The night test takes every pipe to have a valve. Give VALVES to use only real ones.")
        )


def _notify_rota(network: Network, day_s: int, night_s: int, progress: Progress) -> None:
    table = Timetable(network)
    if not table.intermittent:
        return
    text = tr(
        "The model has a supply rota, so the night is an hour of supply with little use. Customers who fill tanks "
        "may draw far more than the model says, and hide the leak."
    )
    progress.notify("night-under-rota", text, "doubt")
    for time_s, parameter in ((day_s, "HOUR"), (night_s, "NIGHT_HOUR")):
        if len(dry := network.pipes[~table.supplied(time_s)[table.of_pipe]]):
            text = tr(
                "At hour {hour:g} of the run the rota leaves {length:,.0f} m of mains dry, and the plan leaves them "
                "out. Set {parameter} to an hour of their turn to plan for them.",
                hour=time_s / HOUR_S,
                length=dry.length_m.sum(),
                parameter=parameter,
            )
            progress.notify("mains-dry-at-hour", text, "doubt", length_m=float(dry.length_m.sum()))

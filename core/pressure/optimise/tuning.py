"""The best settings for one layout, by successive linear programs. Every step is checked by a full run."""

from __future__ import annotations

import ctypes
from dataclasses import dataclass

import numpy as np

from ...errors import InputError, SolverError
from ...hydraulics.session import Session
from ...hydraulics.toolkit import LinkValue
from ...progress import Progress
from ...text import tr
from ..performance import Watcher, measure_in
from ..verdict import LOW_PRESSURE, OK, TOLERANCE_M, UNMET, Baseline, Verdict
from ..works import pressure_zones
from .linear_programs import FELT, Program, move_basis
from .plan import PENALTY, RESOLUTION_M, Layout, Tuned
from .slopes import Slopes

# EPANET's codes.
_CONTROL_COUNT, _AT_CLOCK_TIME = 5, 3
_NUDGE_M = 0.05
# Repairs cost a little more than the slopes say.
_REPAIR_MARKUP = 1.2
_JOINT_REACH = 15.0
_REPAIR_RUNS = 4
_ANY_REACH_M = 300.0
# Leaks that follow the root of the pressure fall faster than their slope says.
_HOPE = 1.3


@dataclass(frozen=True)
class Effort:
    #: Runs spent on improving; a few more may follow to restore the limits.
    runs: int
    #: Between samples of the slopes.
    spacing_s: int
    #: Stop once a step promises less than this share of the saving.
    precision: float
    #: How far a valve may first move against the others of its zone.
    reach_m: float
    #: Whether a change in a floating tank's level is followed through the rest of the day.
    tanks_move: bool = True
    #: Whether to go on from a first run that breaks a limit which no valve can mend.
    persists: bool = True


@dataclass(frozen=True, eq=False)
class _Point:
    trial: Tuned
    slopes: Slopes
    program: Program
    repair: np.ndarray
    #: The saving that would be left once the limits were restored.
    worth_m3d: float
    #: By how much they would be broken even then.
    breach_m: float


def tune(
    layout: Layout,
    start_m: np.ndarray,
    baseline: Baseline,
    effort: Effort,
    progress: Progress,
    to_beat_m3d: float = -np.inf,
) -> Tuned | None:
    """The best settings found that do no harm; None if there are none.

    A layout whose first run gives no hope of saving `to_beat_m3d` gets no second.
    """
    try:
        session = _LayoutSession(layout, progress.quiet())
    except InputError:
        return None
    with session:
        tuner = _Tuner(session, baseline, effort, progress)
        anchor = tuner.visit(start_m)
        if anchor is None:
            return tuner.best
        hopeless = not effort.persists and tuner.best is None and anchor.breach_m > 0
        if not hopeless and tuner.may_beat(anchor, to_beat_m3d):
            tuner.restore(tuner.climb(anchor))
    if tuner.best is None and (faults := anchor.trial.verdict.faults()):
        text = tr("A plan that promised more was refused after a full run. {faults}", faults=" ".join(faults))
        progress.notify("plan-refused", text, "info")
    return tuner.best


class _LayoutSession(Session):
    """A layout held open in EPANET, so that trying other settings costs only the run."""

    def __init__(self, layout: Layout, progress: Progress) -> None:
        # Settings that differ give each valve a control for each period, after the model's own.
        stand_ins_m = np.tile(np.arange(1.0, len(layout.starts_s) + 1), (len(layout.valve_ids), 1))
        super().__init__(layout.set_to(stand_ins_m), progress)
        self.layout, self._valves = layout, layout.links

    def try_out(self, settings_m: np.ndarray, baseline: Baseline, watcher: Watcher) -> Verdict:
        """The verdict's network has the layout's elements, but not these settings."""
        self.set_links(LinkValue.INITIAL_SETTING, self._valves, settings_m[:, self.layout.period(0)])
        if len(self.layout.starts_s) > 1:
            self._schedule(settings_m)
        return baseline.judge(measure_in(self, baseline.service, self._progress, baseline.run, watcher))

    def _schedule(self, settings_m: np.ndarray) -> None:
        count, links = ctypes.c_int(), self._engine_link[self._valves]
        self.project.call("EN_getcount", _CONTROL_COUNT, ctypes.byref(count))
        fed_m, fed_links = settings_m[links > 0], links[links > 0].tolist()
        for control, ((valve, period), setting_m) in enumerate(np.ndenumerate(fed_m), count.value - fed_m.size + 1):
            start_s = float(self.layout.starts_s[period])
            self.project.call("EN_setcontrol", control, _AT_CLOCK_TIME, fed_links[valve], float(setting_m), 0, start_s)


class _Tuner:
    """A trust region: a step that proves worse than its start is dropped, and the next is shorter."""

    def __init__(self, session: _LayoutSession, baseline: Baseline, effort: Effort, progress: Progress) -> None:
        self._session, layout = session, session.layout
        self._layout, self._baseline, self._effort, self._progress = layout, baseline, effort, progress
        zones = pressure_zones(session.network)
        self._basis, joint = move_basis(zones[layout.network.link_ends[layout.links, 1]], len(layout.starts_s))
        self._reach_m = effort.reach_m * np.where(joint, _JOINT_REACH, 1.0)
        self._woken = np.zeros((len(layout.valve_ids), len(layout.starts_s)), int)
        #: Learnt from tanks that failed to refill: slope · settings must stay at or above the value.
        self._cuts: list[tuple[np.ndarray, float]] = []
        self._leak_m3d = max(baseline.run.leak_m3d, 1e-12)
        self._runs = 0
        self.best: Tuned | None = None

    def may_beat(self, point: _Point, saving_m3d: float) -> bool:
        """By the slopes, followed as far as the limits. A valve that stood open has none, and may do anything."""
        if point.worth_m3d >= saving_m3d or (point.slopes.stood_open & ~point.slopes.regulated).any():
            return True
        move = point.program.improve(point.repair, np.full(len(self._reach_m), _ANY_REACH_M))
        return bool(point.worth_m3d - _HOPE * point.program.cost @ move * self._leak_m3d >= saving_m3d)

    def climb(self, anchor: _Point) -> _Point:
        last = np.zeros(len(self._reach_m))
        for _ in range(self._effort.runs - 1):
            move = anchor.program.improve(anchor.repair, self._reach_m)
            promise_m3d = -anchor.program.cost @ move * self._leak_m3d
            settings_m, woken = self._moved(anchor, anchor.repair + move, wake=True)
            small = promise_m3d < self._effort.precision * max(anchor.worth_m3d, 0) or np.abs(move).max() < RESOLUTION_M
            # Far from the limits' edge the slopes say little about what is to be had once it is reached.
            if small and not woken and np.abs(anchor.repair).max() < 10 * _NUDGE_M:
                break
            cuts = len(self._cuts)
            point = self.visit(settings_m)
            gain_m3d = -np.inf if point is None else point.worth_m3d - anchor.worth_m3d
            if point is not None and (gain_m3d > 0 or (woken and gain_m3d > -1e-3 * self._leak_m3d)):
                pressing = np.abs(move) > 0.99 * self._reach_m
                self._reach_m *= np.where(move * last < 0, 0.5, np.where(pressing & (gain_m3d > promise_m3d / 2), 2, 1))
                anchor, last = point, move
            elif len(self._cuts) > cuts:
                anchor = self._assessed(anchor.trial, anchor.slopes)
            elif small and not woken:
                break
            else:
                self._reach_m = np.minimum(self._reach_m, np.maximum(np.abs(move), self._reach_m / 8)) / 3
        return anchor

    def restore(self, anchor: _Point) -> None:
        """Steps follow the tangent, and so end a little outside the limits."""
        for _ in range(_REPAIR_RUNS):
            wanted_m3d = anchor.worth_m3d - self._effort.precision * abs(anchor.worth_m3d)
            settings_m = self._moved(anchor, anchor.repair, wake=False)[0]
            if (self.best and self.best.merit >= wanted_m3d) or np.array_equal(settings_m, anchor.trial.settings_m):
                return
            point = self.visit(settings_m)
            if point is None:
                return
            anchor = point

    def visit(self, settings_m: np.ndarray) -> _Point | None:
        """Run these settings. None where they fail in a way that the slopes cannot mend."""
        self._progress.step(self._runs / (self._effort.runs + _REPAIR_RUNS))
        self._runs += 1
        settings_m, baseline = _rounded(settings_m), self._baseline
        slopes = Slopes(self._layout, baseline, self._effort.spacing_s, self._effort.tanks_move)
        try:
            verdict = self._session.try_out(settings_m, baseline, slopes.watch)
        except SolverError:
            return None
        # Emptying a main stops its leaks, and its hydrants too. That is for people to propose.
        if verdict.drained.any():
            return None
        trial = Tuned(self._layout, settings_m, verdict)
        if verdict.status == OK and (self.best is None or trial.merit > self.best.merit):
            self.best = trial
        unfilled = verdict.run_down & ~baseline.run.floating
        if self.best is not None:
            self._learn(slopes.level[unfilled], self.best.settings_m.ravel(), settings_m.ravel())
        if verdict.cut_off.any() or verdict.status == UNMET or (unfilled.any() and self.best is not None):
            return None
        return self._assessed(trial, slopes)

    def _learn(self, level_slopes: np.ndarray, good_m: np.ndarray, bad_m: np.ndarray) -> None:
        for slope in level_slopes:
            if (size := np.abs(slope).max()) > 0 and slope @ (good_m - bad_m) > 0:
                self._cuts.append((slope / size, slope / size @ (good_m + bad_m) / 2))

    def _assessed(self, trial: Tuned, slopes: Slopes) -> _Point:
        spare, rows = self._limits(trial, slopes)
        felt = np.abs(rows).max(axis=1, initial=0) > FELT
        program = Program(slopes.leak @ self._basis / self._leak_m3d, spare[felt], rows[felt] @ self._basis)
        repair, cost, breach_m = program.repair()
        if trial.verdict.status == LOW_PRESSURE:
            # What the run shows but no valve's slope does.
            breach_m += max(spare[felt].min(initial=0) - trial.verdict.slack_m.min() - TOLERANCE_M, 0)
        worth_m3d = trial.saving_m3d - (_REPAIR_MARKUP * cost + PENALTY * breach_m) * self._leak_m3d
        return _Point(trial, slopes, program, repair, worth_m3d, breach_m)

    def _limits(self, trial: Tuned, slopes: Slopes) -> tuple[np.ndarray, np.ndarray]:
        """What is to spare in each limit, and its slopes."""
        before, after, now_m = self._baseline.run, trial.verdict.run, trial.settings_m.ravel()
        # A tank that does not refill must at least end where it should.
        tanks = before.floating | trial.verdict.run_down
        lowest_m = np.minimum(self._baseline.service.mains_pressure_m, now_m)
        parts = [
            *zip(slopes.slack_m, slopes.slack),
            ((before.shortfall_m - after.shortfall_m)[slopes.short], -slopes.shortfall),
            ((after.end_level_m - before.level_marks_m)[tanks], slopes.level[tanks]),
            *((np.array([slope @ now_m - least]), slope[None]) for slope, least in self._cuts),
            (now_m - lowest_m, np.diag(slopes.regulated.ravel().astype(float))),
        ]
        return np.nan_to_num(np.concatenate([spare for spare, _ in parts])), np.vstack([rows for _, rows in parts])

    def _moved(self, anchor: _Point, move: np.ndarray, wake: bool) -> tuple[np.ndarray, bool]:
        """A valve that is open or shut throughout a period has no slope, so `wake` brings it to where it acts."""
        slopes = anchor.slopes
        idle = wake & ~slopes.regulated & ~np.isnan(slopes.outlet_low_m) & (self._woken < 2)
        self._woken += idle
        acting_m = slopes.outlet_low_m + np.where(slopes.stood_open, -_NUDGE_M, _NUDGE_M)
        settings_m = np.where(idle, acting_m, anchor.trial.settings_m) + (self._basis @ move).reshape(idle.shape)
        return _rounded(settings_m.clip(0)), bool(idle.any())


def _rounded(settings_m: np.ndarray) -> np.ndarray:
    """Mostly upwards, which is the safe side."""
    return np.round(settings_m + 0.3 * RESOLUTION_M, 2)

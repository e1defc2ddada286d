"""One leakage coefficient and one pattern for each district, adjusted until the model matches the meters."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...estimate import ratio
from ...hydraulics.convergence import ROUGH
from ...hydraulics.rota import supply_hours
from ...hydraulics.session import Session, State
from ...hydraulics.simulation import Summary, run
from ...monitoring.districts import Districts, spread
from ...progress import Progress
from ...tables.units import DAY_S
from .inflow import Inflow, tank_districts
from .mean_day import Clock, hourly, integrals

#: Shares of a district's real losses: where the search stops, and what it may leave where pumps make the day jumpy.
_CLOSE, ACCEPTABLE = 5e-4, 1e-2
_PATTERN_CLOSE = 0.01
#: A share of all use that is neither a loss nor a shortfall.
_ROUNDING = 1e-5
_MOST_RUNS = 20
_MOST_TANK_RUNS = 8
#: Equal parts of the day, by inflow, that are each sampled by one moment.
_STRATA = 4
#: Unlogged tanks take many runs, which are rough while the error is above this.
_FAR = 0.05
#: The search has stalled if two more runs leave this share of its error.
_STALLED = 0.9
#: The mean hourly error, as a share of inflow, up to which a model is believed about its tanks.
FOLLOWS = 0.1


@dataclass(frozen=True, eq=False)
class Problem:
    districts: Districts
    #: Whether each district is the zone of its name.
    by_zone: bool
    clock: Clock
    inflow: Inflow
    #: By district: all that is used rather than leaked.
    used_lps: np.ndarray
    #: By slot and district.
    injected_lps: np.ndarray
    #: By pipe, adding up to 1 in each district.
    weights: np.ndarray
    pattern_ids: Mapping[int, str]
    #: The pipes whose hydraulics are not solved. They take their district's loss by weight alone.
    by_weight: np.ndarray
    #: By district: real losses that stand in place of the balance's (or NaN), and the supply that they add.
    best_lps: np.ndarray | float = np.nan
    correction_lps: np.ndarray | float = 0.0

    @cached_property
    def corrected_lps(self) -> np.ndarray:
        """By slot and district: the metered inflow, with the correction in proportion to it."""
        flow_lps = self.inflow.metered_lps.clip(0)
        shape = np.nan_to_num(ratio(flow_lps, flow_lps.mean(axis=0)), nan=1.0)
        return self.inflow.metered_lps + self.correction_lps * shape

    @property
    def available_lps(self) -> np.ndarray:
        """By slot and district: what is left for use and leakage."""
        return self.corrected_lps - self.inflow.stored_lps + self.injected_lps * self.districts.by_link

    @cached_property
    def solved_weights(self) -> np.ndarray:
        return self.weights * ~self.by_weight

    @cached_property
    def solved_share(self) -> np.ndarray:
        """By district: the share of its pipes' leakage that the model must lose."""
        return self.districts.total(self.districts.of_pipe, self.solved_weights)

    @cached_property
    def is_solved(self) -> np.ndarray:
        """By district: whether the model holds all of it."""
        return self.solved_share > 1 - 1e-9

    def real_lps(self, stored_lps: np.ndarray | float = 0.0) -> np.ndarray:
        """By district: real losses. Those by the balance may be negative."""
        real_lps = self.available_lps.mean(axis=0) - stored_lps - self.used_lps
        real_lps = np.where(np.abs(real_lps) < _ROUNDING * self.used_lps.sum(), 0.0, real_lps)
        return np.where(np.isnan(self.best_lps), real_lps, self.best_lps)

    def without(self, pipes: np.ndarray) -> Problem:
        return replace(self, by_weight=self.by_weight | (pipes & (self.districts.of_pipe >= 0)))


@dataclass(frozen=True, eq=False)
class Fit:
    """One run."""

    problem: Problem
    #: By district: the leakage at 1 m of pressure of a weight of 1.
    scale_lps: np.ndarray
    patterns: dict[str, np.ndarray]
    #: None where no part could be solved.
    summary: Summary | None
    #: By slot and district: the model's inflow, and the leakage of the district's pipes and emitters.
    modelled_lps: np.ndarray
    leak_lps: np.ndarray
    #: By district: what the model's own emitters lose.
    point_lps: np.ndarray
    #: By district: whether the model's word is taken for its unlogged tanks, and what they then gain.
    trusted: np.ndarray
    stored_lps: np.ndarray
    #: Whether the run was solved only well enough to guide the next.
    rough: bool = False

    @cached_property
    def real_lps(self) -> np.ndarray:
        return self.problem.real_lps(self.stored_lps)

    @property
    def from_pipes_lps(self) -> np.ndarray:
        """By district: what the balance leaves for its pipes to lose."""
        return (self.real_lps - self.point_lps).clip(0)

    @property
    def gap_lps(self) -> np.ndarray:
        """Leakage still to be added. None can be taken from pipes that have none."""
        gap = (self.real_lps - self.point_lps) * self.problem.solved_share + self.point_lps - self.leak_lps.mean(axis=0)
        return np.where(self.scale_lps > 0, gap, gap.clip(0))

    @property
    def errors(self) -> np.ndarray:
        """As shares of real losses, or of a hundredth of all use where there are next to none."""
        return np.abs(self.gap_lps) / np.maximum(self.real_lps, 0.01 * self.problem.used_lps.sum())

    @cached_property
    def pipe_lps(self) -> np.ndarray:
        """Each pipe's share. Those of a district add up to its loss exactly, whatever gap the search left."""
        problem, of_pipe = self.problem, self.problem.districts.of_pipe
        lost_lps = (0.0 if self.summary is None else self.summary.pipe_leak_lps) * ~problem.by_weight
        factors = np.nan_to_num(ratio(problem.solved_share, problem.districts.total(of_pipe, lost_lps)))
        shares = np.where(problem.by_weight, problem.weights, lost_lps * spread(factors, of_pipe))
        return shares * spread(self.from_pipes_lps, of_pipe)


def inflow_error(fit: Fit) -> np.ndarray:
    """By district: the mean hourly difference between model and meters, over the mean flow. NaN if unknown."""
    problem = fit.problem
    measured = problem.corrected_lps
    days = problem.clock.days
    by_hour = (fit.modelled_lps - measured).reshape(24 * days, -1, measured.shape[1]).mean(axis=1)
    errors = ratio(np.abs(by_hour).mean(axis=0), np.abs(hourly(problem.clock, measured)).mean(axis=0))
    return np.where(problem.is_solved & (not problem.clock.coarse), errors, np.nan)


class Search:
    def __init__(self, session: Session, progress: Progress) -> None:
        self._session = session
        self._progress = progress
        self._own = session.leakage
        self._runs, self._tolerance = 0, session.tolerance
        self._wet_share = supply_hours(session.network).pipes / 24
        session.warm_restarts = True
        #: The pressures from which scales are guessed: at first, those of one moment with no leakage fitted.
        self.guide_m = self._moment_m()
        #: The last scales that were tried.
        self.scale_lps = np.zeros(0)

    def sample(self, problem: Problem, trusted: np.ndarray) -> None:
        """Improve the guide by a few moments with leakage, from quiet hours to busy ones. It often saves a run."""
        self._set(problem, *self._guess(problem, trusted))
        slots = np.argsort(problem.available_lps.sum(axis=1), kind="stable")
        strata = np.array_split(problem.clock.edges_s[slots], _STRATA)
        self.guide_m = np.mean([self._moment_m(times_s) for times_s in strata], axis=0)

    def run_tight(self) -> np.ndarray:
        """The mean pressures of a day with no leakage fitted. They guide the search from then on."""
        session = self._session
        session.leakage, session.tolerance = self._own, self._tolerance
        for name, multipliers in session.network.multipliers.items():
            session.demands.set_pattern(name, multipliers)
        self.guide_m = run(session, self._progress.quiet(), DAY_S).mean_pressure_m
        return self.guide_m

    def first(self, problem: Problem, trusted: np.ndarray, earlier: Fit | None = None) -> Fit:
        """A run to start from. `earlier` is a fit whose scales are kept, where it settled."""
        scale_lps, patterns = self._guess(problem, trusted)
        if earlier is not None:
            scale_lps = np.where((earlier.errors <= ACCEPTABLE) & (scale_lps > 0), earlier.scale_lps, scale_lps)
        return self._run(problem, scale_lps, patterns, trusted, rough=bool(trusted.any()))

    def best(self, first: Fit) -> Fit:
        problem, trusted, fits = first.problem, first.trusted, [first]
        for runs_left in reversed(range(_MOST_TANK_RUNS if trusted.any() else _MOST_RUNS)):
            fit = fits[-1]
            growth = 1 + np.nan_to_num(ratio(fit.gap_lps, fit.leak_lps.mean(axis=0)))
            unsolved_lps = fit.from_pipes_lps * (1 - problem.solved_share)
            patterns = self._patterns(problem, fit.leak_lps * growth + unsolved_lps, trusted)
            moved = max((np.abs(patterns[name] - old).max() for name, old in fit.patterns.items()), default=0.0)
            if (
                not fit.rough
                and (fit.errors <= np.where(trusted, 4 * _CLOSE, _CLOSE)).all()
                and moved <= _PATTERN_CLOSE
            ):
                return fit
            # Switching pumps and tanks put a floor under the error, and so do pipes that can carry no more.
            worst = [each.errors.max() for each in fits]
            stalled = len(fits) > 3 and moved <= _PATTERN_CLOSE and min(worst[-2:]) > _STALLED * min(worst[:-2])
            if not runs_left or (stalled and not trusted.any()):
                break
            rough = fit.rough and runs_left > 1 and worst[-1] > _FAR
            fits.append(self._run(problem, self._next_scale_lps(fits), patterns, trusted, rough))
        return min(fits, key=lambda fit: (fit.rough, fit.errors.max()))

    def _moment_m(self, times_s: np.ndarray | None = None) -> np.ndarray:
        """The pressures at the start of the run, if use were at its mean."""
        session = self._session
        with session.demands.at_mean(times_s):
            return session.solve().passing_head_m - session.network.nodes.elevation_m.to_numpy()

    def _guess(self, problem: Problem, trusted: np.ndarray) -> tuple[np.ndarray, dict[str, np.ndarray]]:
        leak_lps = problem.real_lps().clip(0)
        scale_lps = np.nan_to_num(ratio(leak_lps * problem.solved_share, self._yields(problem, self.guide_m)))
        return scale_lps, self._patterns(problem, leak_lps, trusted)

    def _set(self, problem: Problem, scale_lps: np.ndarray, patterns: dict[str, np.ndarray]) -> None:
        self.scale_lps, fitted = scale_lps, spread(scale_lps, problem.districts.of_pipe) * problem.solved_weights
        self._session.leakage = replace(self._own, power_coeff=self._own.power_coeff + fitted)
        for name, multipliers in patterns.items():
            self._session.demands.set_pattern(name, multipliers)

    def _next_scale_lps(self, fits: list[Fit]) -> np.ndarray:
        """A secant step, since more leakage lowers pressure and drains tanks."""
        last = fits[-1]
        slope = self._yields(last.problem, last.summary.mean_pressure_m if last.summary else self.guide_m)
        if len(fits) > 1:
            step = last.scale_lps - fits[-2].scale_lps
            secant = (fits[-2].gap_lps - last.gap_lps) / np.where(step == 0, np.inf, step)
            slope = np.where(secant > 0, np.clip(secant, slope / 8, 1.5 * slope), slope)
        wanted = last.scale_lps + np.nan_to_num(ratio(last.gap_lps, slope))
        # Leakage that the pipes cannot carry would otherwise run away until EPANET fails.
        return np.clip(wanted, 0, np.where(last.scale_lps > 0, 2 * last.scale_lps, np.inf))

    def _yields(self, problem: Problem, pressure_m: np.ndarray) -> np.ndarray:
        """Each district's leakage for a scale of 1, at these pressures."""
        none = np.zeros(len(problem.weights))
        law = replace(self._own, power_coeff=problem.solved_weights, fixed_coeff=none, variable_coeff=none)
        pipe_lps = law.flows_lps(pressure_m[: len(self._session.network.junctions)])[1]
        return problem.districts.total(problem.districts.of_pipe, pipe_lps * self._wet_share)

    def _patterns(self, problem: Problem, leak_lps: np.ndarray, trusted: np.ndarray) -> dict[str, np.ndarray]:
        """Inflow less leakage, over its mean. A model that is believed about its tanks keeps its flat pattern."""
        use_lps = (problem.available_lps - leak_lps).clip(0)
        shapes = np.nan_to_num(ratio(use_lps, use_lps.mean(axis=0)), nan=1.0)
        shapes[:, trusted] = 1.0
        shapes = np.roll(shapes, self._session.network.options.pattern_start_s // problem.clock.step_s, axis=0)
        return {name: shapes[:, district] for district, name in problem.pattern_ids.items()}

    def _run(
        self, problem: Problem, scale_lps: np.ndarray, patterns: dict[str, np.ndarray], trusted: np.ndarray, rough: bool
    ) -> Fit:
        session = self._session
        session.tolerance = ROUGH if rough else self._tolerance
        districts, network, edges_s = problem.districts, session.network, problem.clock.edges_s
        self._set(problem, scale_lps, patterns)
        of_tank = tank_districts(network, districts)
        none, times_s, rows = np.zeros(len(scale_lps)), [], []

        def tally(_: Session, state: State) -> None:
            intake_lps = -state.supply_lps[len(network.reservoirs) :]
            point_lps = none
            if len(self._own.point_at):
                point_lps = districts.of_junctions(self._own.points_lps(state.pressure_m[: len(network.junctions)]))
            # A pipe across a border draws at both its ends, but all its loss is its own district's.
            leak_lps = districts.total(districts.of_pipe, state.pipe_leak_lps) + point_lps
            drawn_lps = leak_lps + districts.of_junctions(state.demand_lps) + districts.total(of_tank, intake_lps)
            times_s.append(state.time_s)
            unlogged_lps = districts.total(of_tank, intake_lps * problem.inflow.unlogged)
            rows.append(np.concatenate([drawn_lps, leak_lps, point_lps, unlogged_lps]))

        # How many runs it takes is not known, so each fills a third of what is left of the bar.
        part = self._progress.part(1 - (2 / 3) ** self._runs, 1 - (2 / 3) ** (self._runs + 1))
        self._runs += 1
        summary = run(session, part, int(edges_s[-1]), tally)
        starts_s, ends_s = np.array(times_s[:-1]), np.array(times_s[1:])
        slots = np.column_stack([integrals(starts_s, ends_s, column, edges_s) for column in np.array(rows[:-1]).T])
        drawn_lps, leak_lps, point_lps, intake_lps = np.hsplit(slots / problem.clock.step_s, 4)
        modelled_lps = drawn_lps + problem.injected_lps * (not districts.by_link)
        point_lps, stored_lps = point_lps.mean(axis=0), intake_lps.mean(axis=0) * trusted
        return Fit(problem, scale_lps, patterns, summary, modelled_lps, leak_lps, point_lps, trusted, stored_lps, rough)

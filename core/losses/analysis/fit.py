"""One leakage coefficient and one pattern for each district, adjusted until the model matches the meters."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...errors import SolverError
from ...hydraulics.session import Session, State
from ...hydraulics.simulation import Summary, run
from ...progress import Progress
from ...tables.units import M3D_PER_LPS
from ...text import listing, tr
from ..indicators import ratio
from .day import Clock, hourly, integrals
from .districts import Districts, spread
from .inflow import Inflow, tank_districts

#: Shares of a district's real losses: where the search stops, and what it may leave where pumps make the day jumpy.
_CLOSE, _ACCEPTABLE = 5e-4, 1e-2
_PATTERN_CLOSE = 0.01
#: A share of all use that is neither a loss nor a shortfall.
_ROUNDING = 1e-5
_MOST_RUNS = 20
_MOST_TANK_RUNS = 8
#: The mean hourly error, as a share of inflow, up to which a model is believed about its tanks.
FOLLOWS = 0.1


@dataclass(frozen=True, eq=False)
class Problem:
    districts: Districts
    clock: Clock
    inflow: Inflow
    #: By district: all that is used rather than leaked.
    used_lps: np.ndarray
    #: By slot and district.
    injected_lps: np.ndarray
    weights: np.ndarray
    pattern_ids: Mapping[int, str]

    @property
    def available_lps(self) -> np.ndarray:
        """By slot and district: what is left for use and leakage."""
        return self.inflow.metered_lps - self.inflow.stored_lps + self.injected_lps * self.districts.by_link


@dataclass(frozen=True, eq=False)
class Fit:
    """One run. Flows are by slot and district."""

    #: By district: all its pipes' leakage at 1 m of pressure.
    scale_lps: np.ndarray
    patterns: dict[str, np.ndarray]
    summary: Summary
    modelled_lps: np.ndarray
    leak_lps: np.ndarray
    #: By district: whether the model's word is taken for its unlogged tanks, and what they then gain.
    trusted: np.ndarray
    stored_lps: np.ndarray
    #: By district: real losses by the balance, which may be negative.
    real_lps: np.ndarray

    @property
    def gap_lps(self) -> np.ndarray:
        """Leakage still to be added. None can be taken from pipes that have none."""
        gap = self.real_lps - self.leak_lps.mean(axis=0)
        return np.where(self.scale_lps > 0, gap, gap.clip(0))


def fit_leakage(session: Session, problem: Problem, progress: Progress) -> Fit:
    search = _Search(session, problem, progress)
    trusted = (problem.inflow.storage_doubt_lps > 0) & problem.clock.replayed
    while True:
        try:
            fit = search.best(trusted)
        except SolverError as error:
            raise SolverError(
                tr(
                    "The model fails when it is given the leakage that the meters imply. Check FLOW_UNIT and the unit "
                    "of billed use, and that the model runs in Simulate. {reason}",
                    reason=error,
                )
            ) from None
        settled = search.errors(fit) <= _ACCEPTABLE
        doubted = trusted & ~(settled & (inflow_error(problem, fit) <= FOLLOWS))
        if not doubted.any():
            break
        trusted = trusted & ~doubted
    if not settled.all():
        raise SolverError(
            tr(
                "The model cannot lose the {volume:,.0f} m³/day that the meters leave unexplained in {names}: its "
                "pressures collapse first. Check FLOW_UNIT and the unit of billed use, then the source levels, "
                "elevations and diameters.",
                volume=fit.real_lps[~settled].sum() * M3D_PER_LPS,
                names=listing(np.array(problem.districts.names)[~settled]),
            )
        )
    return fit


def inflow_error(problem: Problem, fit: Fit) -> np.ndarray:
    """By district: the mean hourly difference between model and meters, over the mean flow."""
    measured = problem.inflow.metered_lps
    days = problem.clock.days
    by_hour = (fit.modelled_lps - measured).reshape(24 * days, -1, measured.shape[1]).mean(axis=1)
    return ratio(np.abs(by_hour).mean(axis=0), np.abs(hourly(problem.clock, measured)).mean(axis=0))


class _Search:
    def __init__(self, session: Session, problem: Problem, progress: Progress) -> None:
        self._session = session
        self._problem = problem
        self._progress = progress
        self._own = session.leakage
        self._runs = 0
        self._first_yields = self._yields(session.solve().pressure_m)

    def best(self, trusted: np.ndarray) -> Fit:
        problem = self._problem
        available_lps = problem.available_lps
        leak_lps = (available_lps.mean(axis=0) - problem.used_lps).clip(0)
        scale_lps, patterns = np.nan_to_num(ratio(leak_lps, self._first_yields)), self._patterns(leak_lps, trusted)
        fits: list[Fit] = []
        for _ in range(_MOST_TANK_RUNS if trusted.any() else _MOST_RUNS):
            fit = self._run(scale_lps, patterns, trusted)
            fits.append(fit)
            growth = 1 + np.nan_to_num(ratio(fit.gap_lps, fit.leak_lps.mean(axis=0)))
            patterns = self._patterns(fit.leak_lps * growth, trusted)
            moved = max((np.abs(patterns[name] - old).max() for name, old in fit.patterns.items()), default=0.0)
            if (self.errors(fit) <= np.where(trusted, 4 * _CLOSE, _CLOSE)).all() and moved <= _PATTERN_CLOSE:
                return fit
            scale_lps = self._next_scale_lps(fits)
        return min(fits, key=lambda fit: self.errors(fit).max())

    def errors(self, fit: Fit) -> np.ndarray:
        """As shares of real losses, or of a hundredth of all use where there are next to none."""
        return np.abs(fit.gap_lps) / np.maximum(fit.real_lps, 0.01 * self._problem.used_lps.sum())

    def _next_scale_lps(self, fits: list[Fit]) -> np.ndarray:
        """A secant step, since more leakage lowers pressure and drains tanks."""
        last = fits[-1]
        slope = self._yields(last.summary.mean_pressure_m)
        if len(fits) > 1:
            step = last.scale_lps - fits[-2].scale_lps
            secant = (fits[-2].gap_lps - last.gap_lps) / np.where(step == 0, np.inf, step)
            slope = np.where(secant > 0, np.clip(secant, slope / 8, 1.5 * slope), slope)
        wanted = last.scale_lps + np.nan_to_num(ratio(last.gap_lps, slope))
        # Leakage that the pipes cannot carry would otherwise run away until EPANET fails.
        return np.clip(wanted, 0, np.where(last.scale_lps > 0, 2 * last.scale_lps, np.inf))

    def _yields(self, pressure_m: np.ndarray) -> np.ndarray:
        """Each district's leakage for a scale of 1, at these pressures."""
        problem, none = self._problem, np.zeros(len(self._problem.weights))
        law = replace(self._own, power_coeff=problem.weights, fixed_coeff=none, variable_coeff=none)
        pipe_lps = law.flows_lps(pressure_m[: len(self._session.network.junctions)])[1]
        return problem.districts.total(problem.districts.of_pipe, pipe_lps)

    def _patterns(self, leak_lps: np.ndarray, trusted: np.ndarray) -> dict[str, np.ndarray]:
        """Inflow less leakage, over its mean. A model that is believed about its tanks keeps its flat pattern."""
        problem = self._problem
        use_lps = (problem.available_lps - leak_lps).clip(0)
        shapes = np.nan_to_num(ratio(use_lps, use_lps.mean(axis=0)), nan=1.0)
        shapes[:, trusted] = 1.0
        shapes = np.roll(shapes, self._session.network.options.pattern_start_s // problem.clock.step_s, axis=0)
        return {name: shapes[:, district] for district, name in problem.pattern_ids.items()}

    def _run(self, scale_lps: np.ndarray, patterns: dict[str, np.ndarray], trusted: np.ndarray) -> Fit:
        session, problem = self._session, self._problem
        districts, network, edges_s = problem.districts, session.network, problem.clock.edges_s
        fitted = spread(scale_lps, districts.of_pipe) * problem.weights
        session.leakage = replace(self._own, power_coeff=self._own.power_coeff + fitted)
        for name, multipliers in patterns.items():
            session.demands.set_pattern(name, multipliers)
        of_tank = tank_districts(network, districts)
        times_s, rows = [], []

        def tally(_: Session, state: State) -> None:
            intake_lps = -state.supply_lps[len(network.reservoirs) :]
            leak_lps = districts.of_junctions(state.leak_lps)
            drawn_lps = leak_lps + districts.of_junctions(state.demand_lps) + districts.total(of_tank, intake_lps)
            times_s.append(state.time_s)
            rows.append(np.r_[drawn_lps, leak_lps, districts.total(of_tank, intake_lps * problem.inflow.unlogged)])

        # How many runs it takes is not known, so each fills a third of what is left of the bar.
        part = self._progress.part(1 - (2 / 3) ** self._runs, 1 - (2 / 3) ** (self._runs + 1))
        self._runs += 1
        summary = run(session, part, int(edges_s[-1]), tally)
        starts_s, ends_s = np.array(times_s[:-1]), np.array(times_s[1:])
        slots = np.column_stack([integrals(starts_s, ends_s, column, edges_s) for column in np.array(rows[:-1]).T])
        drawn_lps, leak_lps, intake_lps = np.hsplit(slots / problem.clock.step_s, 3)
        stored_lps = intake_lps.mean(axis=0) * trusted
        real_lps = problem.available_lps.mean(axis=0) - stored_lps - problem.used_lps
        real_lps[np.abs(real_lps) < _ROUNDING * problem.used_lps.sum()] = 0.0
        modelled_lps = drawn_lps + problem.injected_lps * (not districts.by_link)
        return Fit(scale_lps, patterns, summary, modelled_lps, leak_lps, trusted, stored_lps, real_lps)

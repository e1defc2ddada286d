"""Makes EPANET converge, and further than its own test asks: until head losses match flows and water is conserved."""

from __future__ import annotations

import math

from ..errors import SolverError
from ..network.model import Options
from ..progress import Progress
from ..tables.units import HOUR_S
from ..text import tr
from .demands import Demands
from .toolkit import Option, Project

#: A tolerance for trial runs whose figures are not reported. From it on, head losses are left as EPANET gives them.
ROUGH = 5e-3
_USUAL_ACCURACY, _LAGGING_ACCURACY = 1e-3, 5e-4
#: EPANET's accuracy is of all flows together, so a small pipe's head loss can be far off when it stops.
_HEAD_ERROR_M = 0.005
_MOST_HEAD_MISSES = 3
_MOST_POLISHES = 5
_FEW_LAGS = 3
_SEEPAGE_LPS = 1e-4
#: Damping limit and status-check spacing, tried in turn when a solve does not settle.
_RESCUES = ((0.0, 2), (0.1, 5), (10.0, 10))


class Convergence:
    def __init__(self, project: Project, options: Options, demands: Demands, progress: Progress) -> None:
        self._project, self._options, self._demands = project, options, demands
        self._progress = progress
        self._accuracy = options.accuracy
        self._head_misses = 0
        #: Counts moments, and those whose first solve left water unaccounted for.
        self._moments = self._lagged = 0
        self.begin(0, 0.0)

    def begin(self, time_s: int, tolerance: float) -> None:
        """Before a moment's first solve. `tolerance` is the share of all use by which the supply may differ from it."""
        self._time_s, self._tolerance = time_s, tolerance
        self._polishes, self._last_gap_lps = _MOST_POLISHES, math.inf
        self._moments += 1

    def set_accuracy(self, accuracy: float) -> None:
        self._accuracy = accuracy
        self._set(Option.ACCURACY, accuracy)

    def solve(self) -> None:
        # Where most moments lag, an iteration more in each solve costs less than a second solve.
        usual = self._lagged > max(self._moments / 2, _FEW_LAGS) and not self._demands.pressure_driven
        if usual and self._accuracy > _LAGGING_ACCURACY:
            self.set_accuracy(_LAGGING_ACCURACY)
        self._converge()
        wanted = self._tolerance < ROUGH and self._head_misses < _MOST_HEAD_MISSES
        if wanted and self._project.outcome.head_error_m > _HEAD_ERROR_M:
            self._match_heads()

    def wants_polish(self, supply_lps: float, used_lps: float) -> bool:
        """The flow through an active valve lags an iteration, which at a loose accuracy loses water."""
        gap_lps = abs(supply_lps - used_lps)
        if not (self._polishes and gap_lps > self._tolerance * abs(used_lps) + _SEEPAGE_LPS):
            return False
        # Repeating does not help pressure-driven demand, which starts afresh, nor seepage at closed links.
        stuck, self._last_gap_lps = gap_lps > 0.95 * self._last_gap_lps, gap_lps
        self._lagged += self._polishes == _MOST_POLISHES
        self._polishes -= 1
        if (stuck or self._polishes == 1) and self._accuracy > _USUAL_ACCURACY:
            self.set_accuracy(_USUAL_ACCURACY)
            return True
        return not stuck

    def _match_heads(self) -> None:
        """Asked for only when needed, since some models can never meet it and would use up every trial."""
        self._set(Option.HEAD_ERROR, _HEAD_ERROR_M)
        matched = self._project.solve()
        self._set(Option.HEAD_ERROR, self._options.head_error_m)
        if not matched:
            self._head_misses += 1
            self._converge()
            if self._head_misses == 1 and (error_m := self._project.outcome.head_error_m) > 2 * _HEAD_ERROR_M:
                text = tr(
                    "At {time} a link's head loss is {error:.2g} m from what its flow gives, so pressures may be that "
                    "far off. Check for very small pipes, and for valves or pumps that work against each other.",
                    time=run_time(self._time_s),
                    error=error_m,
                )
                self._progress.notify("heads-unsettled", text)

    def _converge(self) -> None:
        project, options = self._project, self._options
        if project.solve() or (self._demands.drive_by_pressure() and project.solve()):
            return
        try:
            for damp_limit, check_frequency in _RESCUES:
                self._progress.check()
                self._set_solver(damp_limit, check_frequency, max(options.trials, 200))
                if project.solve():
                    return
        finally:
            self._set_solver(options.damp_limit, options.check_frequency, options.trials)
        raise SolverError(
            tr(
                "The hydraulics did not converge at {time}, so there is no result. Check for valves or pumps that work "
                "against each other, impossible diameters, and demands that the sources cannot meet.",
                time=run_time(self._time_s),
            )
        )

    def _set_solver(self, damp_limit: float, check_frequency: int, trials: int) -> None:
        self._set(Option.DAMP_LIMIT, damp_limit)
        self._set(Option.CHECK_FREQUENCY, check_frequency)
        self._set(Option.TRIALS, trials)

    def _set(self, option: Option, value: float) -> None:
        self._project.call("EN_setoption", option, float(value))


def run_time(time_s: int) -> str:
    """Hours and minutes since the start, for messages."""
    return f"{time_s // HOUR_S}:{time_s % HOUR_S // 60:02d}"

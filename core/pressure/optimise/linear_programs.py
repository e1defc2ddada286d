"""The linear programs that propose the next settings from one run's slopes.

They work in moves: one that shifts all the valves of a pressure zone together, and one for each valve against the
others. A joint shift leaves the flows much as they are, so it can be trusted far; a single valve's move cannot.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

_LONGEST_REPAIR_M = 30.0
#: A limit that moves less than this for a metre of setting is beyond the valves' reach.
FELT = 1e-3
_BREACH_COST = 1e3
_LEAST_COST = 1e-5


def move_basis(zones: np.ndarray, periods: int) -> tuple[np.ndarray, np.ndarray]:
    """Settings by moves, and which of the moves are joint. `zones` labels each valve's pressure zone."""
    members = zones[:, None] == np.unique(zones)
    shared = members @ members.sum(axis=0) > 1
    basis = np.column_stack([members, np.eye(len(zones))[:, shared]])
    return np.kron(basis, np.eye(periods)), (np.arange(basis.shape[1]) < members.shape[1]).repeat(periods)


@dataclass(frozen=True, eq=False)
class Program:
    """Least cost · move, with spare + rows · move ≥ 0. Costs are shares of all leakage."""

    cost: np.ndarray
    spare: np.ndarray
    rows: np.ndarray

    def repair(self) -> tuple[np.ndarray, float, float]:
        """The cheapest move that restores the limits, what it costs, and the worst breach that it leaves."""
        if not (self.spare < 0).any():
            return np.zeros(len(self.cost)), 0.0, 0.0
        # A move that saves water counts as a cost too: a repair is no time to gamble.
        weights = np.abs(self.cost) + 0.05 * np.abs(self.cost).max() + _LEAST_COST
        move, breach = self._solve(
            np.zeros(len(weights)), weights, np.full(len(weights), _LONGEST_REPAIR_M), self.spare
        )
        return move, float(np.abs(self.cost) @ np.abs(move)), breach

    def improve(self, start: np.ndarray, reach_m: np.ndarray) -> np.ndarray:
        """The best further move from `start`, within reach. What is breached there may get no worse."""
        spare = np.maximum(self.spare + self.rows @ start, 0.0)
        return self._solve(self.cost, np.full(len(start), _LEAST_COST), reach_m, spare)[0]

    def _solve(
        self, cost: np.ndarray, weights: np.ndarray, reach_m: np.ndarray, spare: np.ndarray
    ) -> tuple[np.ndarray, float]:
        """`weights` price the size of each move, so that one without effect stays at 0."""
        may_bind = spare < np.abs(self.rows) @ reach_m
        rows, spare = self.rows[may_bind], spare[may_bind]
        excuses = sparse.identity(len(spare), format="csc")[:, np.flatnonzero(spare < 0)]
        count, breaches = len(cost), excuses.shape[1]
        result = linprog(
            np.r_[weights + cost, weights - cost, np.full(breaches, _BREACH_COST)],
            A_ub=sparse.hstack([sparse.csr_matrix(np.hstack([-rows, rows])), -excuses]) if len(rows) else None,
            b_ub=spare if len(rows) else None,
            bounds=[(0, most) for most in (*reach_m, *reach_m, *[None] * breaches)],
            method="highs",
        )
        if not result.success:
            return np.zeros(count), float(-spare.min(initial=0))
        return result.x[:count] - result.x[count : 2 * count], float(result.x[2 * count :].max(initial=0))

"""Sparse factorisations of a run of matrices that have their entries in the same places."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

# Pipe networks fill in so little that supernodes only cost time.
_PLAIN: dict[str, Any] = {"diag_pivot_thresh": 0.01, "relax": 1, "panel_size": 1}


@dataclass(frozen=True, eq=False)
class Factors:
    """Of the transpose, since SuperLU is faster untransposed and the many solves are with the transpose."""

    lu: Any
    #: Where each unknown stands in the matrix that was factorised.
    place: np.ndarray

    def __len__(self) -> int:
        return len(self.place)

    def solve(self, right: np.ndarray) -> np.ndarray:
        moved = np.empty(right.shape)
        moved[self.place] = right
        return self.lu.solve(moved, "T")[self.place]

    def solve_transposed(self, count: int, rows: np.ndarray, columns: np.ndarray, values: np.ndarray) -> np.ndarray:
        """For `count` sparse right-hand sides, given and returned as rows."""
        right = np.zeros((count, len(self)))
        np.add.at(right, (rows, self.place[columns]), values)
        return self.lu.solve(right.T).T.take(self.place, axis=1)


class Factoriser:
    """Finding the order of elimination takes as long as factorising, so it is kept while the places stay the same."""

    def __init__(self) -> None:
        self._rows = self._columns = self._place = np.empty(0, int)
        self._layout: tuple[np.ndarray, np.ndarray, np.ndarray] | None = None

    def factorise(self, size: int, rows: np.ndarray, columns: np.ndarray, values: np.ndarray) -> Factors:
        """Entries in the same place add up. Raises RuntimeError if the matrix is singular."""
        if not (np.array_equal(rows, self._rows) and np.array_equal(columns, self._columns)):
            lu = splu(sparse.csc_matrix((values, (columns, rows)), shape=(size, size)), "MMD_AT_PLUS_A", **_PLAIN)
            self._rows, self._columns, self._place, self._layout = rows, columns, lu.perm_c.astype(np.int64), None
            return Factors(lu, np.arange(size))
        if self._layout is None:
            cells, slots = np.unique(self._place[rows] * size + self._place[columns], return_inverse=True)
            starts = np.searchsorted(cells, np.arange(size + 1) * size)
            self._layout = slots, (cells % size).astype(np.int32), starts.astype(np.int32)
        slots, indices, starts = self._layout
        matrix = sparse.csc_matrix((np.bincount(slots, values), indices, starts), shape=(size, size))
        return Factors(splu(matrix, "NATURAL", **_PLAIN), self._place)

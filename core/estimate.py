"""A figure with its 95 % errors, kept apart by source and carried through arithmetic to first order.

Errors of different sources add as variances. Those of one source add with their signs, so a meter between two
districts widens the margin of each and cancels in their total.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy import sparse

from .fields import Field
from .text import tr

if TYPE_CHECKING:
    import pandas as pd

Z_95 = 1.96
#: The share of a margin by which `propagate` moves an input to find its slope.
_NUDGE = 1e-3
#: A smaller margin, in %, is the rounding that is left where errors cancel.
_NOISE_PCT = 1e-6


def ratio(top: Any, bottom: Any) -> Any:
    """NaN where `bottom` is not above zero."""
    bottom = np.asarray(bottom, dtype=float)
    return (np.asarray(top, dtype=float) / np.where(bottom > 0, bottom, np.nan))[()]


def margin_name(name: str) -> str:
    return f"{name}_margin_pct"


def margin_field(name: str, of: Field) -> Field:
    return Field(margin_name(name), tr("{label}: 95 % margin", label=of.label), "%", decimals=1)


class Estimate:
    """One value, or one for each row.

    `errors` holds a matrix for each source: a row for each value, and a column for each independent error of that
    source, giving how far that error at its 95 % limit moves the value.

    >>> inlet = Estimate.measured(1000, 5, "inlet")
    >>> float((inlet - Estimate.measured(800, 15, "bills")).margin), float((inlet - inlet).margin)
    (130.0, 0.0)
    """

    #: So that arrays and series leave arithmetic with an estimate to it.
    __array_ufunc__ = None
    __pandas_priority__ = 5000

    def __init__(self, value: Any, errors: Mapping[str, sparse.csr_matrix] | None = None) -> None:
        self.value: Any = np.asarray(value, dtype=float)[()]
        self.errors = dict(errors or {})

    @classmethod
    def measured(cls, value: Any, margin_pct: Any, source: str, shared: bool = False) -> Estimate:
        exact = cls(value)
        return exact.with_error(source, exact.value * np.asarray(margin_pct, dtype=float) / 100, shared)

    def with_error(self, source: str, size: Any, shared: bool = False) -> Estimate:
        """With a further error in the value's unit: one that moves all rows if `shared`, else one for each."""
        sizes = np.nan_to_num(np.broadcast_to(np.asarray(size, dtype=float), np.size(self.value)))
        matrix = sparse.csr_matrix(sizes[:, None] if shared else sparse.diags(sizes))
        return self + Estimate(np.zeros_like(self.value), {source: matrix})

    def with_same_errors(self, source: str, columns: Any, other: str, other_columns: Any) -> Estimate:
        """Where these errors of `other` prove to be those of `source`, pair by pair."""
        if source not in self.errors or other not in self.errors:
            return self
        kept, left = self.errors[source], self.errors[other]
        moved = left[:, other_columns]
        into, out_of = (
            moved @ sparse.identity(matrix.shape[1], format="csr")[which]
            for matrix, which in ((kept, columns), (left, other_columns))
        )
        return Estimate(self.value, {**self.errors, source: kept + into, other: left - out_of})

    @property
    def variances(self) -> dict[str, Any]:
        """The square of the margin that each source alone would give."""
        return {
            source: np.asarray(matrix.multiply(matrix).sum(axis=1)).reshape(np.shape(self.value))[()]
            for source, matrix in self.errors.items()
        }

    @property
    def margin(self) -> Any:
        return np.sqrt(sum(self.variances.values(), 0 * self.value))

    @property
    def margin_pct(self) -> Any:
        """NaN where no error is known: that is ignorance, not certainty."""
        share = 100 * ratio(self.margin, np.abs(self.value))
        return np.where(share > _NOISE_PCT, share, np.nan)[()]

    @property
    def low(self) -> Any:
        return self.value - self.margin

    @property
    def high(self) -> Any:
        return self.value + self.margin

    def combined(self, weights: Any) -> Estimate:
        """`weights @ self`, for a matrix or a vector. A row of no weight has no effect, even if it is NaN."""
        matrix = sparse.csr_matrix(weights, dtype=float)
        value = matrix @ np.atleast_1d(self.value)
        errors = {source: matrix @ own for source, own in self.errors.items()}
        return Estimate(value[0] if np.ndim(weights) == 1 else value, errors)

    def sum(self) -> Estimate:
        """Of the rows that are known; NaN if none is."""
        known = np.isfinite(np.atleast_1d(self.value))
        return self.combined(known) if known.any() else Estimate(np.nan)

    def where(self, keep: Any, other: Any = np.nan) -> Estimate:
        keep, other = np.asarray(keep, dtype=bool), _estimate(other)
        return _linear(np.where(keep, self.value, other.value), (self, keep), (other, ~keep))

    def __getitem__(self, rows: Any) -> Estimate:
        rows = np.arange(np.size(self.value))[rows]
        errors = {source: matrix[np.atleast_1d(rows)] for source, matrix in self.errors.items()}
        return Estimate(self.value[rows], errors)

    def __add__(self, other: Any) -> Estimate:
        other = _estimate(other)
        return _linear(self.value + other.value, (self, 1), (other, 1))

    def __sub__(self, other: Any) -> Estimate:
        other = _estimate(other)
        return _linear(self.value - other.value, (self, 1), (other, -1))

    def __mul__(self, other: Any) -> Estimate:
        other = _estimate(other)
        return _linear(self.value * other.value, (self, other.value), (other, self.value))

    def __truediv__(self, other: Any) -> Estimate:
        """NaN where `other` is not above zero, as `ratio`."""
        other = _estimate(other)
        value = ratio(self.value, other.value)
        return _linear(value, (self, ratio(1, other.value)), (other, -ratio(value, other.value)))

    __radd__ = __add__
    __rmul__ = __mul__

    def __rsub__(self, other: Any) -> Estimate:
        return _estimate(other) - self

    def __rtruediv__(self, other: Any) -> Estimate:
        return _estimate(other) / self

    def __repr__(self) -> str:
        return f"Estimate({self.value} ± {self.margin})"


def propagate(
    compute: Callable[[pd.DataFrame], pd.DataFrame],
    inputs: pd.DataFrame,
    groups: Callable[[str], np.ndarray] | None = None,
) -> dict[str, Estimate]:
    """Each column of `compute(inputs)`, with an error from every input `x` that has a column `x_margin_pct`.

    The whole calculation is redone, so an input that enters a result twice is not counted as two. Each row of the
    results must depend on one row of the inputs. `groups(x)` gives one number to the rows that share an error in x;
    without it each row has its own.
    """
    results = compute(inputs)
    errors: dict[str, dict[str, sparse.csr_matrix]] = {column: {} for column in results}
    places = np.arange(len(results) + 1)
    for name in inputs.columns:
        if margin_name(name) in inputs and (inputs[margin_name(name)] * inputs[name]).abs().gt(0).any():
            step = inputs[name].abs() * inputs[margin_name(name)].fillna(0) / 100 * _NUDGE
            up, down = (compute(inputs.assign(**{name: inputs[name] + sign * step})) for sign in (1, -1))
            own = places[:-1] if groups is None else groups(name)
            for column, shift in ((up - down).fillna(0) / (2 * _NUDGE)).items():
                errors[column][name] = sparse.csr_matrix((shift.to_numpy(dtype=float), own, places))
    return {column: Estimate(results[column], errors[column]) for column in results}


def _estimate(value: Any) -> Estimate:
    return value if isinstance(value, Estimate) else Estimate(value)


def _linear(value: Any, *terms: tuple[Estimate, Any]) -> Estimate:
    """`value`, with the errors of each term times its slope."""
    count = np.size(value)
    errors: dict[str, sparse.csr_matrix] = {}
    for term, slope in terms:
        slopes = np.nan_to_num(np.broadcast_to(np.asarray(slope, dtype=float), count))
        for source, matrix in term.errors.items():
            moved = matrix.copy() if matrix.shape[0] == count else matrix[np.zeros(count, dtype=int)]
            moved.data *= np.repeat(slopes, np.diff(moved.indptr))
            errors[source] = errors[source] + moved if source in errors else moved
    return Estimate(value, errors)

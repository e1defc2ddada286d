"""95 % margins carried from independent inputs to results, to first order."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import pandas as pd

from ..fields import Field
from ..text import tr
from .columns import margin
from .indicators import ratio

Z_95 = 1.96
#: The share of a margin by which an input is moved to find its slope.
_NUDGE = 1e-3


def effects(compute: Callable[[pd.DataFrame], pd.DataFrame], inputs: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """For each input that has a margin, how far that margin moves each result.

    The whole calculation is redone, so an input that enters a result twice is not counted as two.
    """
    moved = {}
    for name in inputs.columns:
        if margin(name) in inputs and (inputs[margin(name)] * inputs[name]).abs().gt(0).any():
            step = inputs[name].abs() * inputs[margin(name)].fillna(0) / 100 * _NUDGE
            up, down = (compute(inputs.assign(**{name: inputs[name] + sign * step})) for sign in (1, -1))
            moved[name] = (up - down).fillna(0) / (2 * _NUDGE)
    return moved


def margins_pct(results: pd.DataFrame, moved: Iterable[pd.DataFrame]) -> pd.DataFrame:
    """NaN where no input of a result has a margin: that is ignorance, not certainty."""
    spread = sum((effect**2 for effect in moved), results * 0.0) ** 0.5
    shares = pd.DataFrame(100 * ratio(spread, results.abs()), index=results.index, columns=results.columns)
    return shares.where(shares > 1e-6)


def margin_field(name: str, of: Field) -> Field:
    return Field(margin(name), tr("{label}: 95 % margin", label=of.label), "%", decimals=1)

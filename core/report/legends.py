"""The classes of a map's legend, as QGIS expressions. The plugin and the command colour their layers from these."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.colors import to_hex

from ..fields import Field
from ..losses.analysis.fields import BY_WEIGHT, LEAK_RATE
from ..text import tr
from ..zones.fields import ALLOCATED
from .colours import GREY

#: A matplotlib colour map and the stretch of it to use; the palest colours vanish on a white map.
LOSS = ("inferno", 0.85, 0.15)
PRESSURE = ("viridis", 0.92, 0.05)
FLOW = ("YlGnBu", 0.35, 1.0)
#: The narrowest class of losses, as a share of its upper limit.
_LEAST_CLASS = 0.15
#: Outside the colours of loss, so that no reader takes them for better or worse.
_EVEN, _BY_WEIGHT = "#35566b", "#4f9a78"


class Entry(NamedTuple):
    expression: str
    label: str
    colour: str
    #: Relative to the usual width or size.
    size: float


def graded(
    field: Field,
    values: Any,
    column: str,
    ramp: tuple[str, float, float] = LOSS,
    *,
    breaks: Sequence[float] | None = None,
    sizes: tuple[float, float] = (1.0, 2.6),
    magnitude: bool = False,
    no_value: str = "",
) -> list[Entry]:
    """Classes of the expression `column`, at `breaks` or at round numbers near the quintiles of `values`.

    Each label has the unit. The outer classes are open-ended, and features without a value have their own.
    """
    numbers = np.asarray(values, dtype=float).ravel()
    measured, value = (np.abs(numbers), f"abs({column})") if magnitude else (numbers, column)
    limits = list(breaks) if breaks is not None else round_breaks(measured)
    if breaks is None and ramp == LOSS:
        limits = _apart(limits, numbers)
    shares = np.linspace(0, 1, len(limits) + 1) if limits else [0.5]
    entries = []
    for low, high, share in zip([None, *limits], [*limits, None], shares):
        tests = [f"{value} {sign} {float(edge)!r}" for sign, edge in ((">=", low), ("<", high)) if edge is not None]
        entries.append(
            Entry(
                " AND ".join(tests) or f"{column} IS NOT NULL",
                range_label(low, high, field) if limits else _span_label(measured, field),
                to_hex(colormaps[ramp[0]](ramp[1] + (ramp[2] - ramp[1]) * share)),
                sizes[0] + (sizes[1] - sizes[0]) * share,
            )
        )
    if np.isnan(numbers).any():
        entries.append(Entry(f"{column} IS NULL", no_value or tr("No value"), GREY, min(sizes)))
    return entries


def pipe_losses(pipes: pd.DataFrame, rate: str = f'"{LEAK_RATE.name}"') -> list[Entry]:
    """Only ranked pipes are coloured by their loss. `rate` is its column in the expressions."""
    known = (pipes.basis == ALLOCATED) & pipes.leak_m3d_km.notna()
    even = known & pipes["rank"].isna() & (pipes.leak_m3d_km > 0)
    by_weight = pipes.get("shared_by", pd.Series("", pipes.index)) == BY_WEIGHT
    is_known = f"""coalesce("basis" = '{ALLOCATED}' AND {rate} IS NOT NULL, false)"""
    is_even = f"""({is_known} AND "rank" IS NULL AND {rate} > 0)"""
    is_by_weight = f"coalesce(attribute('shared_by') = '{BY_WEIGHT}', false)"
    plain = (
        (even & ~by_weight, Entry(f"{is_even} AND NOT {is_by_weight}", tr("Pipes hardly differ"), _EVEN, 1.2)),
        (even & by_weight, Entry(f"{is_even} AND {is_by_weight}", tr("Shared by weight alone"), _BY_WEIGHT, 1.2)),
        (~known, Entry(f"NOT {is_known}", tr("Not known"), GREY, 1.0)),
    )
    rates = pipes.leak_m3d_km[known & ~even]
    coloured = graded(LEAK_RATE, rates, f"if({is_known} AND NOT {is_even}, {rate}, NULL)") if len(rates) else []
    return [*coloured, *(entry for used, entry in plain if used.any())]


def round_breaks(values: np.ndarray, classes: int = 5) -> list[float]:
    known = values[np.isfinite(values)]
    if not len(known):
        return []
    # Solver noise around zero would otherwise get classes of its own.
    telling = known[np.abs(known) > 1e-4 * np.abs(known).max()]
    if not len(telling):
        return []
    quantiles = np.quantile(telling, np.arange(1, classes) / classes)
    # Finer limits would paint a difference of a per cent as best against worst.
    limits = sorted({float(f"{value:.2g}") for value in quantiles})
    return [limit for limit in limits if known.min() < limit <= known.max()]


def _apart(limits: list[float], values: np.ndarray) -> list[float]:
    """Only limits with a real difference across them: a dark pipe on a map of losses gets dug up."""
    kept = [float(np.nanmin(values))] if limits else []
    for limit in limits:
        if limit - kept[-1] >= _LEAST_CLASS * abs(limit):
            kept.append(limit)
    return kept[1:]


def _span_label(values: np.ndarray, field: Field) -> str:
    """Of a class that holds every value."""
    known = values[np.isfinite(values)]
    if not len(known):
        return field.heading
    low, high = (float(f"{round(value, field.decimals) + 0.0:.3g}") for value in (known.min(), known.max()))
    return f"{low:,g} {field.unit}".strip() if low == high else range_label(low, high, field)


def range_label(low: float | None, high: float | None, field: Field) -> str:
    if low is None:
        return tr("under {high:,g} {unit}", high=high, unit=field.unit).strip()
    if high is None:
        return tr("{low:,g} {unit} or more", low=low, unit=field.unit)
    return tr("{low:,g} to {high:,g} {unit}", low=low, high=high, unit=field.unit).strip()

"""What is known of one district, and what is made of it. Volumes are in m³/day; NaN is not known."""

from __future__ import annotations

from dataclasses import dataclass, field
from math import nan
from typing import NamedTuple

#: What may be wrong, and so what can be measured. They are data, so they are not translated.
METER, BILLS, APPARENT, NIGHT_USE, NIGHT_FLOW = "inlet meter", "bills", "apparent losses", "night use", "night flow"


@dataclass(frozen=True)
class Evidence:
    """Margins are 95 % limits, in %."""

    supplied_m3d: float
    billed_m3d: float
    unbilled_m3d: float = 0.0
    apparent_m3d: float = nan
    connections: float = nan
    supplied_margin_pct: float = 5.0
    billed_margin_pct: float = 3.0
    apparent_margin_pct: float = 50.0
    #: Whether the bills are known to be those of the supply's days.
    same_days: bool = True
    #: The lowest hour of the night at the same meters, as a daily rate, and the use that was measured in it.
    night_m3d: float = nan
    night_use_m3d: float = nan
    night_use_margin_pct: float = 30.0
    #: Leakage in that hour over the day's mean.
    night_factor: float = nan
    #: In place of the four above: the real losses that a night-flow analysis gave.
    night_loss_m3d: float = nan
    night_loss_margin_pct: float = nan
    components_m3d: float = nan
    components_margin_pct: float = 50.0
    #: Whether supply lasts all day, so that there is a night flow to measure.
    all_day: bool = True


class Cause(NamedTuple):
    """An input that the evidence has moved out of its usual range."""

    subject: str
    #: Whether the truth is above what was read or assumed.
    higher: bool
    probability: float
    #: Its likely size if it is the cause, in %: the error of the meter or the bills as a share of the truth, apparent
    #: losses as one of billed use, night use as one of mean use.
    least_pct: float
    most_pct: float


@dataclass(frozen=True)
class Combined:
    #: The median and the 95 % range.
    real_m3d: float = nan
    low_m3d: float = nan
    high_m3d: float = nan
    #: To match: supplied + correction = billed + unbilled + apparent + real.
    apparent_m3d: float = nan
    correction_m3d: float = nan
    #: Each method by itself: its figure, and its 95 % limits.
    methods: dict[str, tuple[float, float, float]] = field(default_factory=dict)
    #: The likeliest first.
    causes: tuple[Cause, ...] = ()
    #: Each subject with the share of the range that measuring it is expected to remove, the most first.
    measurements: tuple[tuple[str, float], ...] = ()

"""One instrument of a log, with its place and its readings."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..tables.units import DAY_S, HOUR_S

#: Flows: in a link, out of a source, into zones, and into the whole network.
LINK, SOURCE, ZONE, WHOLE = "link", "source", "zone", "whole"
#: A tank's level, the pressure at a junction, and a pressure somewhere in a zone.
TANK, JUNCTION, ZONE_PRESSURE = "tank", "junction", "zone pressure"
#: The head at a source, which a model can be made to follow.
SOURCE_HEAD = "source head"
FLOWS = (LINK, SOURCE, ZONE, WHOLE)
#: Marks, beside those of `running_totals`.
FROZEN, BACKWARDS = "frozen", "backwards"
#: Readings further apart than this say too little of a day's shape.
COARSE_S = 3 * HOUR_S


@dataclass(frozen=True, eq=False)
class Meter:
    #: The log's column.
    name: str
    kind: str
    #: A link's or node's position, or a zone's name.
    place: int | str
    #: Flow in L/s, along a link as it is drawn; or a level or pressure in m. No gaps: they are left out.
    readings: pd.Series = field(default_factory=lambda: pd.Series(dtype=float))
    #: When each reading stops holding.
    ends: pd.DatetimeIndex = field(default_factory=lambda: pd.DatetimeIndex([]))
    #: What a reading of 1 adds to each zone's inflow, where the log or the register says so.
    zones: dict[str, float] = field(default_factory=dict)
    #: Whether each flow is a mean made from volumes, rather than a rate as the log gives it.
    from_volumes: bool = False
    from_totals: bool = False
    #: By its start, what happened in each interval that was left out, or in which a total rolled over; and its end.
    marks: pd.Series = field(default_factory=lambda: pd.Series(index=pd.DatetimeIndex([]), dtype=object))
    mark_ends: pd.DatetimeIndex = field(default_factory=lambda: pd.DatetimeIndex([]))

    @property
    def is_spot(self) -> bool:
        """Whether these are rates read at a time of day, too seldom to show the day's mean."""
        stamps = self.readings.index
        seldom = usual_step_s(stamps) > 2 * COARSE_S
        return self.is_flow and not self.from_volumes and seldom and bool((stamps != stamps.normalize()).any())

    @property
    def is_flow(self) -> bool:
        return self.kind in FLOWS

    @property
    def held_s(self) -> np.ndarray:
        return np.asarray((self.ends - self.readings.index).total_seconds())

    @property
    def mean(self) -> float:
        """Over the time that the readings cover."""
        return float(np.average(self.readings, weights=self.held_s))

    @property
    def step_s(self) -> float:
        return float(np.median(self.held_s))


def usual_step_s(stamps: pd.Index) -> float:
    """A lone reading stands for a whole day."""
    return float(np.median((stamps[1:] - stamps[:-1]).total_seconds())) if len(stamps) > 1 else DAY_S

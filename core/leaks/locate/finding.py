"""What a method concludes, before it is put on the map."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ...hydraulics.readings import Instrument
from .fields import CANDIDATE_FIELDS
from .places import Places


@dataclass(frozen=True, eq=False)
class Leak:
    #: By place; it sums to 1.
    probability: np.ndarray
    #: The place to begin at, and the mean flow over the readings. NaN where the method gives no deviation.
    place: int
    flow_lps: float
    flow_sd_lps: float
    #: When it began and when it ended, if that was during the readings.
    since: pd.Timestamp | None = None
    until: pd.Timestamp | None = None
    #: Where the area is large: the (hydrant, junction) pairs to log next.
    to_log: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, eq=False)
class Finding:
    places: Places
    #: Largest first, or in a long log by date; none if no leak is detected.
    leaks: list[Leak]
    #: By place: the number of leaks expected there, over all the counts that were tried.
    expected: np.ndarray
    #: That there is no leak, one, two and so on; None where the method cannot say.
    chances: np.ndarray | None
    #: One row for each instrument: `instrument`, `change`, `explained` (both in m or L/s) and `faulty`.
    instruments: pd.DataFrame
    #: The leak index's surviving sets, and the tolerance at which they survived.
    candidates: pd.DataFrame = field(
        default_factory=lambda: pd.DataFrame(columns=[each.name for each in CANDIDATE_FIELDS])
    )
    tolerance_pct: float | None = None
    #: Where no leak is found: about the least that would have been, on half of the main and on nine tenths of it.
    least_seen_lps: tuple[float, float] | None = None
    #: Whether something has changed that is neither a leak nor a logger.
    unexplained: bool = False
    #: Whether the meters that the leaks should raise read less at night than before.
    night_fell: bool = False

    @property
    def chance(self) -> float | None:
        """That there is a leak at all."""
        return None if self.chances is None else float(1 - self.chances[0])

    @property
    def faulty(self) -> list[Instrument]:
        return list(self.instruments.instrument[self.instruments.faulty])

"""What must be said of some zones: in each one's row, and once as a notice."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ..notices import Severity
from ..progress import Progress
from ..tables.zone_rows import joined, notify_zones


class Caution(NamedTuple):
    #: True for each row that it holds for.
    holds: Any
    code: str
    text: str
    severity: Severity = "warning"


def texts(cautions: Sequence[Caution]) -> np.ndarray:
    """For each row, those that hold."""
    rows = pd.RangeIndex(len(cautions[0].holds))
    return joined(((pd.Series(np.asarray(each.holds, bool)), each.text) for each in cautions), rows).to_numpy()


def announce(cautions: Iterable[Caution], zones: pd.Series | pd.Index, progress: Progress) -> None:
    for holds, code, text, severity in cautions:
        notify_zones(progress, code, zones[np.asarray(holds, bool)], text, severity)

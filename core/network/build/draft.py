"""What the stages of a build share."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from ...progress import Progress
from .issues import Issues
from .lines import Lines
from .settings import Settings


@dataclass
class Draft:
    settings: Settings
    progress: Progress
    issues: Issues = field(default_factory=Issues)
    #: The attributes of each drawn line, in the order that `Lines.part` refers to.
    parts: pd.DataFrame = field(default_factory=pd.DataFrame)
    #: x and y of both ends of each, before any snapping.
    drawn_ends: np.ndarray = field(default_factory=lambda: np.empty((0, 2, 2)))
    #: Metres of drawn pipe that are not in the model, by kind of issue.
    left_out_m: dict[str, float] = field(default_factory=dict)
    added_m: float = 0.0

    def column(self, name: str, lines: Lines) -> np.ndarray:
        return self.parts[name].to_numpy()[lines.part]

    def note(self, kind: str, lines: Lines, which: np.ndarray, message: str, at: Any = None, **values: Any) -> None:
        """An issue about each of these lines, shown on the line itself or `at` another place."""
        ids = self.column("asset_id", lines)[which]
        self.issues.add(kind, "PIPES", ids, lines.shapes(which) if at is None else at, message, **values)

    def drop(self, kind: str, lines: Lines, unwanted: np.ndarray, message: str, **values: Any) -> Lines:
        """Leave out the lines of a mask, and account for their length."""
        if not unwanted.any():
            return lines
        self.note(kind, lines, unwanted, message, length=lines.drawn_m[unwanted], **values)
        self.left_out_m[kind] = self.left_out_m.get(kind, 0.0) + float(lines.drawn_m[unwanted].sum())
        return lines.take(~unwanted)

"""The one object through which `core` reports progress and messages, and learns of a cancel."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Callable

from .errors import Cancelled
from .text import tr


def _ignore(_: object) -> None:
    return None


@dataclass(frozen=True)
class Progress:
    """`Progress()` is silent and never cancelled; it still collects its warnings."""

    on_fraction: Callable[[float], None] = _ignore
    on_info: Callable[[str], None] = _ignore
    on_warning: Callable[[str], None] = _ignore
    is_cancelled: Callable[[], bool] = bool
    warnings: list[str] = field(default_factory=list)
    start: float = 0.0
    end: float = 1.0

    def check(self) -> None:
        if self.is_cancelled():
            raise Cancelled(tr("Cancelled. Nothing was written."))

    def step(self, fraction: float) -> None:
        """Report how much of this part is done, and stop if cancelled."""
        self.check()
        self.on_fraction(self._overall(fraction))

    def part(self, start: float, end: float, name: str = "") -> Progress:
        """Begin a stage that fills this share of the bar."""
        self.step(start)
        if name:
            self.info(name)
        return replace(self, start=self._overall(start), end=self._overall(end))

    def quiet(self) -> Progress:
        """For trial runs: can be cancelled, but says nothing."""
        return Progress(is_cancelled=self.is_cancelled)

    def info(self, message: str) -> None:
        self.on_info(message)

    def warn(self, message: str) -> None:
        """Tell the user, once, and keep the message for reports."""
        if message not in self.warnings:
            self.warnings.append(message)
            self.on_warning(message)

    def _overall(self, fraction: float) -> float:
        return self.start + (self.end - self.start) * min(max(fraction, 0.0), 1.0)

"""The one object through which `core` reports progress and messages, and learns of a cancel."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Callable

from .errors import Cancelled
from .notices import Notice, Severity, groups, merged
from .text import Text, tr, values_of, with_labels, without_folders


def _ignore(_: object) -> None:
    return None


@dataclass(frozen=True)
class Progress:
    """`Progress()` is silent and never cancelled; it still collects its notices."""

    on_fraction: Callable[[float], None] = _ignore
    on_info: Callable[[str], None] = _ignore
    on_warning: Callable[[str], None] = _ignore
    is_cancelled: Callable[[], bool] = bool
    notices: list[Notice] = field(default_factory=list)
    #: How messages name each parameter of the job in hand.
    labels: Mapping[str, str] = field(default_factory=dict)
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
        """A line for the log alone."""
        self.on_info(with_labels(message, self.labels))

    def notify(
        self, code: str, text: str, severity: Severity = "warning", *, elements: Iterable[object] = (), **more: Any
    ) -> None:
        """Tell the user, and keep the notice for reports. `more` holds further attributes of `Notice`."""
        shown = Text(with_labels(text, self.labels))
        shown.values = values_of(text)
        ids = tuple(map(str, elements))
        self.add(Notice(code, str(without_folders(shown)), severity, shown.values, elements=ids, **more))

    def add(self, notice: Notice) -> None:
        """Each notice is told once. Its repeats for other zones or meters wait for `tell_repeats`."""
        if notice in self.notices:
            return
        first = next((other for other in self.notices if other.about and other.code == notice.code), None)
        self.notices.append(notice)
        if first is None or not notice.repeats(first):
            self._tell(notice)

    def tell_repeats(self) -> None:
        for group in groups(self.notices):
            if len(group) > 1:
                self._tell(merged(group[1:]))

    def warn(self, message: str) -> None:
        """For scripts. The package's own notices have codes."""
        self.notify("other", message)

    @property
    def warnings(self) -> list[str]:
        return [notice.text for notice in self.notices if notice.severity != "info"]

    @property
    def codes(self) -> list[str]:
        return list(dict.fromkeys(notice.code for notice in self.notices))

    def _tell(self, notice: Notice) -> None:
        (self.on_info if notice.severity == "info" else self.on_warning)(notice.text)

    def _overall(self, fraction: float) -> float:
        return self.start + (self.end - self.start) * min(max(fraction, 0.0), 1.0)

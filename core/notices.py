"""What a run has to say beside its result. The log, the reports and scripts all see the same notices."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from .text import listing, tr

#: `doubt` could overturn the result, `warning` is something dropped, filled or guessed, `info` is a choice made.
Severity = Literal["doubt", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = ("doubt", "warning", "info")


@dataclass(frozen=True)
class Notice:
    #: Such as "bills-outside-period". It stays the same in every language and release.
    code: str
    text: str
    severity: Severity = "warning"
    #: What fills the text's places, by name.
    values: Mapping[str, Any] = field(default_factory=dict, compare=False)
    #: The one zone, meter or scenario that the text names. Notices that differ only in this are shown as one.
    about: str = ""
    #: The ids of the elements concerned, and the model's table that holds them.
    elements: tuple[str, ...] = ()
    table: str = ""
    #: A shapely geometry, in the model's CRS.
    place: Any = field(default=None, compare=False)
    #: How much water and main it affects, where that is known.
    volume_m3d: float | None = None
    length_m: float | None = None

    def __str__(self) -> str:
        return self.text

    def repeats(self, other: Notice) -> bool:
        return bool(self.about and other.about) and self.code == other.code and self.about != other.about


def groups(notices: Iterable[Notice]) -> list[list[Notice]]:
    """Each notice with its repeats, in the order given."""
    found: list[list[Notice]] = []
    by_code: dict[str, list[Notice]] = {}
    for notice in notices:
        group = by_code.get(notice.code)
        if group and notice.repeats(group[0]):
            group.append(notice)
            continue
        found.append([notice])
        if notice.about:
            by_code.setdefault(notice.code, found[-1])
    return found


def grouped(notices: Iterable[Notice]) -> list[Notice]:
    """As users read them: repeats as one, and the gravest first."""
    return sorted(map(merged, groups(notices)), key=lambda notice: SEVERITIES.index(notice.severity))


def merged(group: list[Notice]) -> Notice:
    first, *others = group
    if not others:
        return first
    names = list(dict.fromkeys(notice.about for notice in others))
    likewise = tr("Likewise, each with its own figures: {names}.", names=listing(names))
    return replace(
        first,
        text=f"{first.text} {likewise}",
        severity=min((notice.severity for notice in group), key=SEVERITIES.index),
        about="",
        elements=tuple(element for notice in group for element in notice.elements),
        volume_m3d=_sum(notice.volume_m3d for notice in group),
        length_m=_sum(notice.length_m for notice in group),
    )


def _sum(amounts: Iterable[float | None]) -> float | None:
    known = [amount for amount in amounts if amount is not None]
    return sum(known) if known else None

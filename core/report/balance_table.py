"""The standard IWA water balance, as a table of nested boxes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..fields import Field
from ..text import tr
from ..zones.indicators import share_pct, top_down
from .page import Page, formatted

_SHARE = Field("share", "", decimals=1)


@dataclass(frozen=True)
class _Box:
    label: str
    volume: str
    detail: str
    kind: str
    rows: int = 1
    columns: int = 1


def add_balance_table(
    page: Page,
    supplied: float,
    billed: float,
    unbilled: float,
    apparent: float,
    real: float,
    *,
    unit: str = "m³",
    decimals: int = 0,
    parts: Mapping[str, Mapping[str, float]] | None = None,
    margins_pct: Mapping[str, float] | None = None,
) -> None:
    """`parts` splits "billed", "unbilled", "apparent" or "real" into labelled volumes.

    `margins_pct` may hold those names, "supplied", "authorised", "losses" and "nrw".
    """

    def box(name: str, label: str, volume: float, kind: str, rows: int = 1, columns: int = 1) -> _Box:
        field = Field(name, label, decimals=decimals)
        amount = f"{formatted(volume, field)} {unit}"
        margin = (margins_pct or {}).get(name, 0.0)
        if margin > 100:  # A share of next to nothing says nothing.
            amount += f" ± {formatted(abs(volume) * margin / 100, field)} {unit}"
        elif margin > 0:
            amount += f" ± {formatted(margin, _SHARE)} %"
        share = tr("{share} % of supply", share=formatted(share_pct(volume, supplied), _SHARE))
        return _Box(label, amount, "" if name == "supplied" else share, kind, rows, columns)

    groups = (
        ("billed", tr("Billed authorised use"), billed),
        ("unbilled", tr("Unbilled authorised use"), unbilled),
        ("apparent", tr("Apparent losses"), apparent),
        ("real", tr("Real losses"), real),
    )
    lines: list[list[_Box]] = []
    starts = {}
    for name, label, volume in groups:
        starts[name] = len(lines)
        own = [[box("", part, amount, name)] for part, amount in (parts or {}).get(name, {}).items()]
        lines += own or [[]]
        lines[starts[name]].insert(0, box(name, label, volume, name, len(own) or 1, 1 if own or not parts else 2))
    totals = top_down(supplied, billed, unbilled, apparent)
    unbilled_at, losses_at = starts["unbilled"], starts["apparent"]
    lines[0][:0] = [
        box("supplied", tr("Water supplied"), supplied, "total", len(lines)),
        box("authorised", tr("Authorised use"), totals.authorised, "total", losses_at),
    ]
    lines[losses_at].insert(0, box("losses", tr("Water losses"), totals.losses, "total", len(lines) - losses_at))
    lines[0].append(box("billed", tr("Revenue water"), billed, "billed", unbilled_at))
    lines[unbilled_at].append(box("nrw", tr("Non-revenue water"), totals.nrw, "total", len(lines) - unbilled_at))
    page.include("balance_table.html", lines=lines)

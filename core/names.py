"""Recognising a user's field by its name. It imports no library, so that dialogs can use it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

#: Fields that may name a zone, best first.
ZONE_NAMES = (
    *("zone", "zonename", "dma", "dmaname", "district", "districtname", "name"),
    *("zoneid", "dmaid", "districtid", "sector", "sectorid", "code", "id"),
)


def obvious_field(names: Sequence[str], candidates: Iterable[str]) -> str:
    """The name that spells the first candidate found, whatever its case and separators; "" if none does."""
    by_key = {_key(name): name for name in reversed(names)}
    return next((by_key[key] for key in map(_key, candidates) if key in by_key), "")


def _key(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))

"""The one matcher of names: of columns, fields, zones, meters and elements.

It imports no library, so that dialogs can use it.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Callable

from ..text import tr

#: Columns that name a zone in a table of figures.
ZONE_HEADERS = ("zone", "dma", "district", "zone_name")
#: Fields that may name a zone in a layer of zones, best first.
ZONE_NAMES = (
    *("zone", "zonename", "dma", "dmaname", "district", "districtname", "name"),
    *("zoneid", "dmaid", "districtid", "sector", "sectorid", "code", "id"),
)
ARABIC_AS_PERSIAN = str.maketrans("يكى", "یکی")

_PUNCTUATION = bytes(code for code in range(128) if not chr(code).isalnum() and chr(code) != "\n")


def name_key(name: object) -> str:
    """Equal for names that differ only in case, spacing, punctuation, accents, or the script of their digits.

    Numbers stay apart: 1-1 is 1.1, but not 11.
    """
    text = str(name)
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text.translate(ARABIC_AS_PERSIAN))
        text = re.sub(r"\d", lambda digit: str(int(digit[0])), text)
    return ".".join(re.sub(r"[\W_]", "", part) for part in re.split(r"(?<=\d)[\W_]+(?=\d)", text.casefold()))


class Names:
    """Finds how a name is spelt among those known. The closest kind of likeness decides."""

    def __init__(self, known: Iterable[str]) -> None:
        self._known = dict.fromkeys(known)
        self._by_likeness: dict[Callable[[str], str], dict[str, list[str]]] = {}

    def find(self, name: str, loosely: bool = True) -> str | None:
        """None if no name is like it, or several are equally so. Not `loosely`, only its exact spelling counts."""
        # A program that took the id 7 for a number writes it back as 7.0.
        for written in (name, re.sub(r"^(\d+)\.0$", r"\1", name)):
            if written in self._known:
                return written
        for likeness in (_folded, name_key) if loosely and self._may_have(name) else ():
            alike = self._index(likeness).get(likeness(name), [])
            if alike:
                return alike[0] if len(alike) == 1 else None
        return None

    def _may_have(self, name: str) -> bool:
        """Rules out most names without making a key for each of a city's ids."""
        return self._bare is None or name_key(name).replace(".", "").encode(errors="replace") in self._bare

    @cached_property
    def _bare(self) -> set[bytes] | None:
        """The letters and digits of each known name; None unless all are ASCII."""
        joined = "\n".join(map(str, self._known))
        if not joined.isascii() or joined.count("\n") != len(self._known) - 1:
            return None
        return set(joined.lower().encode().translate(None, _PUNCTUATION).split(b"\n"))

    def _index(self, likeness: Callable[[str], str]) -> dict[str, list[str]]:
        if likeness not in self._by_likeness:
            index = self._by_likeness[likeness] = {}
            for name in self._known:
                # Names of punctuation alone have no key, and are not alike for that.
                index.setdefault(likeness(name) or name, []).append(name)
        return self._by_likeness[likeness]


def one_spelling(names: Iterable[str]) -> list[str]:
    """Each name as it is first spelt."""
    first: dict[str, str] = {}
    return [first.setdefault(name_key(name) or name, name) for name in names]


def obvious_field(names: Sequence[str], candidates: Iterable[str]) -> str:
    """The name that spells the first candidate found; "" if none does."""
    by_key = {name_key(name): name for name in reversed(names)}
    return next((by_key[key] for key in map(name_key, candidates) if key in by_key), "")


def zone_label(name: str) -> str:
    return name or tr("(no zone name)")


def _folded(name: str) -> str:
    return " ".join(name.casefold().split())

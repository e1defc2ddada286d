"""Text shown to users. The plugin plugs Qt's translator in here, since `core` cannot import Qt."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate a literal, then fill its `{name}` places. Users' own text goes in `values`, never in `text`."""
    translated = _translate(text)
    if not values:
        return translated
    try:
        return translated.format(**values)
    except (LookupError, ValueError):
        # A faulty translation must not hide the message.
        return text.format(**values)


def listing(items: Iterable[object], most: int = 8) -> str:
    """The first few items and a count of the rest."""
    names = [str(item) for item in items]
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else tr("{shown} and {more:,} more", shown=shown, more=len(names) - most)

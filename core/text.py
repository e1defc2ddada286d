"""Text shown to users. The plugin plugs Qt's translator in here, since `core` cannot import Qt."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from pathlib import PurePath
from typing import Any, Callable

_translate: Callable[[str], str] = str
#: A word in capitals that is not quoted, in brackets already, or part of a file's name.
_CAPITALS = re.compile(r"""(?<![\w('"/\\.=-])[A-Z][A-Z0-9_]{2,}(?![\w)'"/\\=-]|\.\w)""")


class Text(str):
    """A message that remembers the values in it."""

    values: Mapping[str, Any]


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate a literal, then fill its `{name}` places. Users' own text goes in `values`, never in `text`."""
    translated = _translate(text)
    if not values:
        return translated
    try:
        filled = Text(translated.format(**values))
    except (LookupError, ValueError):
        # A faulty translation must not hide the message.
        filled = Text(text.format(**values))
    filled.values = values
    return filled


def values_of(text: str) -> Mapping[str, Any]:
    return text.values if isinstance(text, Text) else {}


def with_labels(text: str, labels: Mapping[str, str]) -> str:
    """Each parameter that the text names, as its label with the parameter in brackets. Users' own words stay."""
    theirs = " ".join(value for value in _plain_values(text) if isinstance(value, str) and not value.endswith("."))
    return _CAPITALS.sub(lambda word: word[0] if word[0] in theirs else labels.get(word[0], word[0]), text)


def without_folders(text: str) -> str:
    """Files by their names alone, since the text may be printed and passed on."""
    paths = [str(value) for value in _plain_values(text) if isinstance(value, (str, PurePath))]
    for path in paths:
        if folder := re.match(r"""(?:[A-Za-z]:)?[/\\][^"|]*[/\\](?=[^/\\]+\.\w)""", path):
            text = text.replace(folder[0], "")
    return text


def _plain_values(text: str) -> list[Any]:
    nested = ([*_plain_values(value)] if isinstance(value, Text) else [value] for value in values_of(text).values())
    return [value for values in nested for value in values]


def listed(text: str) -> list[str]:
    """The names that a user typed between commas or semicolons, or on lines of their own."""
    return [name.strip() for name in re.split(r"[,;،\n]", text) if name.strip()]


def clock_text(time_s: float) -> str:
    """The time of day, such as 06:30."""
    hours, minutes = divmod(int(time_s // 60), 60)
    return f"{hours % 24:02}:{minutes:02}"


def listing(items: Iterable[object], most: int = 8) -> str:
    """The first few items and a count of the rest."""
    names = [str(item) for item in items]
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else tr("{shown} and {more:,} more", shown=shown, more=len(names) - most)

"""Persian and Arabic in charts. Before 3.11, matplotlib draws their letters unjoined and from left to right."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

import matplotlib
from matplotlib.category import StrCategoryFormatter
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.ticker import FixedFormatter, FuncFormatter

_LETTER = "\u0621-\u064a\u066e-\u06d3"
_SCRIPT = f"{_LETTER}\ufb50-\ufefc"
#: Vowel marks, which a plain font cannot place, and marks of direction.
_UNDRAWN = re.compile("[\u064b-\u065f\u200e\u200f\u2066-\u2069]")
_NON_JOINER = "\u200c"
_MIRRORED = str.maketrans("()[]«»", ")(][»«")
_LEFT_TO_RIGHT = re.compile(rf"[A-Za-z][^{_SCRIPT}()]*(?<=\w)|\d+(?:[.,:/٫-]\d+)*")


def join_letters(figure: Figure) -> None:
    if tuple(matplotlib.__version_info__[:2]) >= (3, 11):
        return
    for text in figure.findobj(Text):
        text.set_text(shaped(text.get_text()))
    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        names = axis.get_major_formatter()
        if isinstance(names, (FixedFormatter, FuncFormatter, StrCategoryFormatter)):
            axis.set_major_formatter(FuncFormatter(lambda value, at, names=names: shaped(names(value, at))))


def shaped(text: str) -> str:
    """Each letter in the form that joins its neighbours, in the order in which they stand on the page."""
    if not re.search(f"[{_LETTER}]", text):
        return text
    return "\n".join(_in_page_order(_joined(line)) for line in _UNDRAWN.sub("", text).split("\n"))


@cache
def _forms() -> dict[tuple[str, str], str]:
    """By letter and position, as Unicode lists them. Of the ligatures, only lam with alef is required."""
    forms = {}
    for code in (*range(0xFB50, 0xFC00), *range(0xFE80, 0xFEFD)):
        position, *letters = unicodedata.decomposition(chr(code)).split() or [""]
        forms["".join(chr(int(letter, 16)) for letter in letters), position.strip("<>")] = chr(code)
    return forms


def _joined(line: str) -> str:
    forms, letters = _forms(), ["", *re.findall("ل[آأإا]|.", line), ""]
    drawn = []
    for before, letter, after in zip(letters, letters[1:], letters[2:]):
        backward = (before, "initial") in forms and (letter, "final") in forms
        forward = (letter, "initial") in forms and (after, "final") in forms
        position = ("isolated", "final", "initial", "medial")[backward + 2 * forward]
        drawn.append(forms.get((letter, position), letter))
    return "".join(drawn).replace(_NON_JOINER, "")


def _in_page_order(line: str) -> str:
    first = re.search(f"[A-Za-z{_SCRIPT}]", line)
    if first is None or not first[0].isascii():
        return _reversed(line)
    return re.sub(rf"[{_SCRIPT}](?:[^A-Za-z(]*[\d{_SCRIPT}])?", lambda run: _reversed(run[0]), line)


def _reversed(run: str) -> str:
    """Latin words and numbers keep their own order."""
    return _LEFT_TO_RIGHT.sub(lambda word: word[0][::-1], run)[::-1].translate(_MIRRORED)

"""Numbers as people write them: either decimal mark, thousands separators, Persian and Arabic digits."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real

import numpy as np
import pandas as pd

from .settings import AUTO

#: Ways to write "no value", in lower case.
MISSING = frozenset({"", "nan", "na", "n/a", "n.a.", "#n/a", "#na", "null", "<null>", "none", "nat", "\\n", "?"}) | {
    dash * count for dash in "-–—" for count in (1, 2, 3)
}
#: Direction marks and zero-width characters, which right-to-left exports scatter through their cells.
INVISIBLE = dict.fromkeys([0x061C, 0x200B, 0x200E, 0x200F, 0xFEFF, *range(0x202A, 0x202F), *range(0x2066, 0x206A)])

_DIGITS = {zero + digit: str(digit) for zero in (0x06F0, 0x0660, 0x0966, 0xFF10) for digit in range(10)}
_SIGNS = {
    **INVISIBLE,
    **_DIGITS,
    **{ord(sign): plain for sign, plain in zip("−–－．，،’٬\xa0\u202f\u2009٪", "---.,,''   %")},
}
_DRESSED = re.compile(r"([-+(]?)\s*[$€£]?\s*(-?)([0-9.,][0-9.,' ]*?)([eE][-+]?[0-9]{1,3})?\s*[$€£%]?\s*([-)]?)")


def _shape(mark: str, separator: str) -> re.Pattern[str]:
    # Groups of three, or the Indian lakh and crore.
    grouped = rf"[1-9]\d{{0,2}}([{separator}' ])\d{{3}}(?:\1\d{{3}})*|[1-9]\d?(?:{separator}\d\d)+{separator}\d{{3}}"
    return re.compile(rf"(?:\d+|{grouped})(?:{mark}\d*)?|{mark}\d+")


_POINT, _COMMA = _shape(r"\.", ","), _shape(",", r"\.")
_PLAIN = re.compile(r"-?[0-9]{1,30}(\.[0-9]+)?")
_NEITHER = (math.nan, math.nan)


def plain_digits(text: str) -> str:
    """Persian, Arabic, Devanagari and full-width digits as 0-9, and the Arabic decimal mark as a point."""
    return text if text.isascii() else text.translate(_DIGITS).replace("٫", ".")


def plain_id(text: str) -> str:
    """An id with its digits as 0-9. A name in Arabic script stays as it is, to match the same name in a layer."""
    return text if text.isascii() or re.search("[ء-يپچژکگی]", text) else plain_digits(text)


def both_ways(text: str) -> tuple[float, float]:
    """The value if the decimal mark is a point, and if it is a comma; NaN where the text cannot be read that way."""
    plain = _PLAIN.fullmatch(text)
    if plain and len(plain[1] or "") != 4:
        return (float(text), math.nan if plain[1] else float(text))
    if "٫" in text:
        value = both_ways(text.replace("٫", "."))[0]
        return value, value
    dressed = _DRESSED.fullmatch(text.translate(_SIGNS).strip()) if len(text) < 60 else None
    if not dressed:
        return _NEITHER
    before, inner, digits, exponent, after = dressed.groups("")
    signs = before + inner + after
    if signs not in ("", "+", "-", "()"):
        return _NEITHER
    point, comma = math.nan, math.nan
    if _POINT.fullmatch(digits) and not (exponent and "," in digits):
        point = float(re.sub("[,' ]", "", digits) + exponent)
    if _COMMA.fullmatch(digits) and not (exponent and "." in digits):
        comma = float(re.sub("[.' ]", "", digits).replace(",", ".") + exponent)
    sign = 1 if signs in ("", "+") else -1
    return _NEITHER if math.isinf(point) or math.isinf(comma) else (sign * point, sign * comma)


def is_number(text: str) -> bool:
    return not all(map(math.isnan, both_ways(text)))


@dataclass(frozen=True)
class Readings:
    """Some cells, each read with both decimal marks."""

    point: np.ndarray
    comma: np.ndarray

    @classmethod
    def of(cls, pairs: Iterable[tuple[float, float]]) -> Readings:
        return cls(*np.array(list(pairs), dtype=float).reshape(-1, 2).T)

    @property
    def unreadable(self) -> np.ndarray:
        return np.isnan(self.point) & np.isnan(self.comma)

    @property
    def ambiguous(self) -> np.ndarray:
        """Such as 1,234 and 1.234."""
        return np.abs(self.point - self.comma) > 0

    def proving(self, mark: str) -> np.ndarray:
        """The cells that can be read with this mark alone."""
        return np.isnan(self.comma if mark == "point" else self.point) & ~self.unreadable

    @property
    def marks(self) -> set[str]:
        return {mark for mark in ("point", "comma") if self.proving(mark).any()}

    def values(self, mark: str) -> np.ndarray:
        """With `mark` for the ambiguous cells, which are NaN if it is neither "point" nor "comma"."""
        chosen = {"point": self.point, "comma": self.comma}.get(mark, np.nan)
        return np.where(self.ambiguous, chosen, np.fmax(self.point, self.comma)) + 0.0  # No minus zero.


def parse_numbers(values: pd.Series, decimal: str = AUTO) -> pd.Series:
    """Floats from numbers and text, with NaN for what is empty or unreadable.

    The other values settle 1,234 and 1.234 if they can, and then `decimal`. Failing both, 1.234 is a fraction and
    1,234 is unreadable.
    """
    if values.dtype.kind in "iuf":
        numbers = values.astype(float)
        return numbers.where(np.isfinite(numbers))
    codes, distinct = pd.factorize(np.array([_text_or_float(value) for value in values], dtype=object))
    readings = Readings.of(both_ways(value) if isinstance(value, str) else (value, value) for value in distinct)
    marks = readings.marks
    found = readings.values(next(iter(marks)) if len(marks) == 1 else decimal)
    if not marks and decimal == AUTO:
        found = np.where(np.abs(readings.point) < np.abs(readings.comma), readings.point, found)
    return pd.Series(np.append(found, np.nan)[codes], index=values.index, name=values.name)


def _text_or_float(value: object) -> str | float:
    if isinstance(value, str):
        return value
    if isinstance(value, (Real, Decimal)) and not isinstance(value, bool) and math.isfinite(value):
        return float(value)
    return math.nan

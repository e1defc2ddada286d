"""A pipe's size and wall, from a number, a catalogue code, or a label of CAD or KML."""

from __future__ import annotations

import html
import re
from numbers import Real
from typing import Any

import numpy as np

from ...tables.numbers import plain_digits
from ...tables.units import DIAMETER_UNITS, MM_PER_IN

#: Outside diameters of metric plastic pipe (ISO 161-1): those that are no nominal bore, and those that are both.
ONLY_OUTSIDE_MM = (63, 90, 110, 140, 160, 180, 280, 315, 355, 560, 630, 710)
EITHER_MM = (16, 20, 25, 32, 40, 50, 75, 125, 200, 225, 250, 400, 450, 500, 800, 900, 1000, 1200)
_MADE: dict[str, set[float]] = {
    "mm": {*ONLY_OUTSIDE_MM, *EITHER_MM, 60, 65, 80, 100, 150, 175, 300, 350, 375, 600, 700, 750},
    "in": {0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 6, 8, 10, 12, 14, 16, 18, 20, 24, 30, 36, 42, 48},
}

_NUMBER = r"\d+(?:[.,]\d+)?|[.,]\d+"
_SIGNS = {ord(sign): f" {part}" for sign, part in zip("¼½¾⅜⅝", ("1/4", "1/2", "3/4", "3/8", "5/8"))}
_SIGNS.update(dict.fromkeys(map(ord, "⌀∅φϕ"), "ø"))
_MARKUP = re.compile(r"<[^<>]*>|\\[acfhqtw][^;\\]*;|\\p|[{}]")
_RATING = re.compile(rf"(?<![a-z])(pn|sdr|dr|class|cl|sch|k|c(?=-?90[059]))[ -]*({_NUMBER})|({_NUMBER}) *(?:bar|atm)")
_GRADE = re.compile(
    r"(?<![a-z])(?:(?:hd|md)?pe|pehd|pead|пэ)[ -]?(40|63|80|100)(?!\d)|"
    r"(?:pvc-?o|o-?pvc)[ -]?(315|355|400|450|500)(?!\d)"
)
#: Dates, chainages, and numbers that are said to be something else.
_OTHERS = re.compile(
    r"\d{4}[-/.]\d\d?[-/.]\d\d?(?!\d)|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d|\d+\+\d+|"
    r"(?:(?<![a-z])(?:l|len|length|long|longitud|lg|id|fid|no|nr|n°|year|depth|elev|z|zone|dma|slope)|#)"
    rf"[ .:=_]*(?:{_NUMBER})(?![\d.,]* *(?:mm|\"))"
)
_MARK = r"ø|(?<![a-zа-я])(?:dn|nd|nb|od|de|da|d|dext|dia[a-zè]*(?:[ _(]+mm\)?)?|size|ду|ф|قطر)"
_UNIT = r"mm|cm|m(?![a-z])|км|km|ft|мм|м(?!\w)|in(?![abd-z])|\"|''|”|″|'|pulg|pol(?![iy])|zoll"
_SIZE = re.compile(
    rf"(?:({_MARK})[ .:=-]*?)?(?:(?:(\d+)[ -]+)?(\d\d?)/(2|4|8|16)(?!\d)|({_NUMBER}))"
    rf"(?: *[x×*] *(?:{_NUMBER}))?\s*({_UNIT})?( *ø(?! *\d))?"
)
_MM_IN = {"mm": 1.0, "мм": 1.0, "cm": 10.0, "m": 1e3, "м": 1e3, "km": 1e6, "км": 1e6, "ft": 1e6, "'": 1e6}
#: Design stress in MPa. Polyethylene's is its strength class over 1.25 (ISO 4427); oriented PVC's, ISO 16422.
_STRESS = {"40": 3.2, "63": 5.0, "80": 6.3, "100": 8.0, "315": 20.0, "355": 22.0, "400": 25.0, "450": 32.0, "500": 36.0}
_STRESS_BY_NAME = {r"pvc[ -]?o|o-?pvc|mopvc": 32.0, r"pvc[ -]?m|m-?pvc": 17.5, r"mdpe|pemd": 6.3, r"ldpe|pe[lb]d": 3.2}


def diameter_mm(value: Any, unit: str) -> float:
    """From 110, "DN50", '1 1/2"', "PE100 SDR11 d63" or "L=85 m Ø110". A unit in the text overrides `unit`.

    NaN where several numbers could equally be the size.
    """
    if isinstance(value, Real):
        return float(value) * DIAMETER_UNITS[unit]
    text = _plain(value)
    if re.match(r"-\s*\d", text):
        return np.nan
    # "2x150" is two pipes, and "110x6.6" one pipe and its wall.
    text = re.sub(r"(?<![\d.,/])[1-4] *[x×] *(?=\D{0,2}\d\d)", " ", _OTHERS.sub(" ", _RATING.sub(" ", text)))
    # In "PE100 63" the first number is a grade; alone, it is the size.
    found = _sizes(_GRADE.sub(" ", text), unit) or _sizes(text, unit)
    best = {size for rank, size in found if rank == max(found)[0]}
    if len(best) == 2 and re.search(r"\d/\d", text) and min(best) > 0.7 * max(best):
        # Outside and inside.
        return max(best)
    return best.pop() if len(best) == 1 else np.nan


def _sizes(text: str, unit: str) -> list[tuple[tuple[bool, ...], float]]:
    """Each number that could be the size, in mm, after the evidence that it is."""
    found: list[tuple[tuple[bool, ...], float]] = []
    for match in _SIZE.finditer(text):
        mark, whole, above, below, number, named, sign = match.groups()
        if above:
            found.append(
                ((bool(mark or sign), True, True, True), (int(whole or 0) + int(above) / int(below)) * MM_PER_IN)
            )
            continue
        size = float(number.replace(",", "."))
        unit_mm = 1.0 if mark == "dn" and size >= 10 else DIAMETER_UNITS[unit]
        if named:
            unit_mm = _MM_IN.get(named, MM_PER_IN)
        if unit_mm >= 1e3 and named and size * unit_mm > 4000:
            continue
        # No pipe is 1.2 mm wide, so "1,200" and "1.200" are thousands.
        size_mm = size * (1000 if unit_mm == 1 and re.fullmatch(r"[1-3][.,]\d00", number) else unit_mm)
        made = size in _MADE["in"] if unit_mm == MM_PER_IN else round(size_mm, 6) in _MADE["mm"]
        alone = not re.search(r"[^\W\d]-?$", text[: match.start()])
        found.append(((bool(mark or sign), bool(named) and unit_mm < 1e3, made, alone), size_mm))
    return found


def stated_sdr(value: Any, size_mm: float, usual: float) -> float:
    """Outside diameter over wall, from the wall, SDR, grade or PN in a text; NaN if it has none of them.

    `usual` is the material's ratio at PN 10.
    """
    text = _plain(value)
    ratings = {key or "pn": float((number or bar).replace(",", ".")) for key, number, bar in _RATING.findall(text)}
    if (sdr := ratings.get("sdr", ratings.get("dr", 0))) >= 5:
        return sdr
    for outside, wall in re.findall(rf"(\d+) *[x×*] *({_NUMBER})", text):
        if float(outside) == size_mm and size_mm / 60 <= (wall_mm := float(wall.replace(",", "."))) <= size_mm / 5:
            return size_mm / wall_mm
    grades = [grade for pair in _GRADE.findall(text) for grade in pair if grade]
    # "PE 63" is a size, unless the size is given apart from it.
    sized_apart = re.search(rf"(?<!\d){size_mm:g}(?!\d)", _GRADE.sub(" ", text))
    stresses = [_STRESS[grade] for grade in grades if float(grade) != size_mm or (sized_apart and size_mm > 63)]
    stresses += [stress for name, stress in _STRESS_BY_NAME.items() if re.search(rf"\b(?:{name})(?![a-z])", text)]
    pn = ratings.get("pn", 0)
    if not (stresses or 2.5 <= pn <= 25):
        return np.nan
    # Barlow's formula, with PN in bar.
    return 1 + 20 * (stresses[0] if stresses else (usual - 1) / 2) / (pn if 2.5 <= pn <= 25 else 10)


def _plain(value: Any) -> str:
    text = html.unescape(_MARKUP.sub(" ", str(value).casefold()))
    text = plain_digits(re.sub(r"%%c|\\u\+(?:2205|00d8|2300)", "ø", text).translate(_SIGNS))
    return " ".join(text.split())

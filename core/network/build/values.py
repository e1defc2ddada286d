"""Attribute values as utilities write them."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from ...tables.numbers import parse_numbers, plain_digits
from ...tables.units import DIAMETER_UNITS, MM_PER_IN
from ..materials import plain_words
from .settings import Settings

_NUMBER = r"\d+(?:[.,]\d+)?|[.,]\d+"
_FRACTIONS = {ord(sign): f" {part}" for sign, part in zip("¼½¾⅜⅝", ("1/4", "1/2", "3/4", "3/8", "5/8"))}
_RATING = re.compile(rf"(?<![a-z])(pn|sdr|class|cl|sch|k|c(?=-?90[059]))[ -]*({_NUMBER})|({_NUMBER}) *(?:bar|atm)")
_GRADE = re.compile(r"(?<![a-z])pe[ -]?(?:63|80|100)(?!\d)")
_UNIT = r"mm|cm|m(?![a-z])|мм|in(?![abd-z])|\"|''|”|″|pulg|pol(?![iy])|zoll"
_SIZE = re.compile(rf"(?:(?:(\d+)[ -]+)?(\d\d?)/(2|4|8|16)(?!\d)|({_NUMBER}))\s*({_UNIT})?")
#: What Access, Excel and SQL Server store for a date that was left empty.
_NO_DATE = re.compile(r"1899\D?12\D?3[01]|1900\D?01\D?0[01]|(?:3[01]\D12|12\D3[01])\D1899|0?[01]\D0?[01]\D1900")
_SIZE_UNITS = {"mm": 1.0, "мм": 1.0, "cm": 10.0, "m": 1000.0}

_STATUS = {
    "abandoned": "abandoned, abandon, abd, aban, disused, removed, retired, decommissioned, inactive, obsolete, "
    "out of service, not in service, not in use, planned, proposed, future, abandonne, abandonnee, hors service, "
    "abandonado, abandonada, fuera de servicio, desativado, stillgelegt, ausser betrieb, dismesso, متروکه",
    "closed": "closed, close, shut, off, c, nc, normally closed, ferme, fermee, cerrado, cerrada, fechado, fechada, "
    "geschlossen, zu, chiuso, chiusa, закрыт, закрыта, بسته, مغلق",
    "cv": "cv, check valve",
    "open": "open, opened, on, o, normally open, active, in service, in use, existing, operational, live, ouvert, "
    "ouverte, en service, abierto, abierta, en servicio, aberto, aberta, offen, in betrieb, aperto, aperta, открыт, "
    "открыта, باز, مفتوح",
}
#: The first to match wins, so that an "air release valve" is no PRV.
_VALVE_TYPES = {
    "other": "air, arv, av, sav, dav, vacuum, ventouse, ventosa, sfiato, вантуз, هوا, washout, wash out, wo, blowoff, "
    "blow off, scour, drain, outfall, vidange, desague, descarga, تخلیه, hydrant, hidrante, relief",
    "PRV": "prv, reducing, reduction, reducer, reduc, regulator, regulating, reducteur, reductora, redutora, vrp, "
    "druckminderer, riduttore, فشارشکن, فشار شکن",
    "PSV": "psv, sustaining, sostenedora",
    "PBV": "pbv, pressure breaker",
    "FCV": "fcv, flow control",
    "TCV": "tcv, throttle, throttling",
    "check": "check, cv, nrv, non return, nonreturn, reflux, clapet, retencion, retencao, یکطرفه",
    "isolation": "gate, sluice, butterfly, ball, isolation, isolating, shutoff, shut off, stop, boundary, line, plug, "
    "globe, gv, sv, bv, vanne, compuerta, mariposa, gaveta, schieber, saracinesca, задвижка, کشویی, پروانه ای",
}
_INSTRUMENT_KINDS = {
    "pressure": "pressure, pression, presion, pressao, druck, pressione, давление, فشار",
    "level": "level, niveau, nivel, fullstand, livello, уровень, سطح",
}


def each_distinct(values: Any, read: Callable[[Any], Any], blank: Any = np.nan, dtype: type = float) -> np.ndarray:
    """Layers repeat a few values many times, so each is read once."""
    codes, distinct = pd.factorize(np.asarray(values, dtype=object))
    return np.array([*map(read, distinct), blank], dtype=dtype)[codes]


def texts(values: Any) -> np.ndarray:
    """Ids and names as text, with 12.0 as "12"."""
    return each_distinct(values, _text, "", object)


def _text(value: Any) -> str:
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value).strip()


def numbers(values: Any) -> np.ndarray:
    """NaN for what is empty or unreadable."""
    return parse_numbers(pd.Series(values, dtype=object)).to_numpy(dtype=float, copy=True)


def diameter_mm(value: Any, unit: str) -> float:
    """From 110, "DN50", "110 mm", '1.25"', "1 1/2" or "PE100 SDR11 d63". A unit in the text overrides `unit`."""
    if isinstance(value, Real):
        return float(value) * DIAMETER_UNITS[unit]
    text = _RATING.sub(" ", plain_digits(str(value)).translate(_FRACTIONS).casefold()).strip()
    # In "PE100 63" the first number is a grade; alone, it is the size.
    match = _SIZE.search(_GRADE.sub(" ", text)) or _SIZE.search(text)
    if match is None or re.match(r"-\s*\d", text):
        return np.nan
    whole, above, below, number, named = match.groups()
    if above:
        return (int(whole or 0) + int(above) / int(below)) * MM_PER_IN
    size = float(number.replace(",", "."))
    unit_mm = 1.0 if "dn" in text and size >= 10 else DIAMETER_UNITS[unit]
    if named:
        unit_mm = _SIZE_UNITS.get(named, MM_PER_IN)
    # No pipe is 1.2 mm wide, so "1,200" and "1.200" are thousands.
    return size * (1000 if unit_mm == 1 and re.fullmatch(r"[1-3][.,]\d00", number) else unit_mm)


def rating(value: Any, name: str) -> float:
    """The "pn" or "sdr" in a text such as "PVC110-PN16"."""
    found = [number for key, number, _ in _RATING.findall(str(value).casefold()) if key == name]
    return float(found[0].replace(",", ".")) if found else np.nan


def year(value: Any) -> float:
    """From a number, a date, or a date as text. Solar Hijri years become Gregorian."""
    text = plain_digits(_text(value))
    if _NO_DATE.match(text):
        return np.nan
    match = re.search(r"(?<!\d)(\d{4})(?!\d)", text) or re.fullmatch(r"(\d{4})[01]\d[0-3]\d", text)
    if match is None:
        return np.nan
    number = int(match.group(1))
    return number + 621 if 1300 <= number < 1450 else number


def statuses(values: Any, settings: Settings) -> np.ndarray:
    """One of open, closed, cv and abandoned; "" where empty; "?" where not understood."""
    known = {word.strip(): status for status, words in _STATUS.items() for word in words.split(",")}
    known = {plain_words(word): status for word, status in known.items()}
    own = {
        code.strip().casefold(): status
        for status, codes in (("closed", settings.closed_values), ("abandoned", settings.abandoned_values))
        for code in codes.split(",")
        if code.strip()
    }

    def read(value: Any) -> str:
        text = _text(value).casefold()
        # Once users have named their codes, the others mean open.
        return text and (own.get(text) or known.get(plain_words(text), "open" if own else "?"))

    return each_distinct(values, read, "", object)


def flags(values: Any) -> np.ndarray:
    """True where a field says yes. Access stores that as -1."""
    words = ("true", "t", "1", "-1", "yes", "y", "closed", "oui", "si", "sí", "sim", "ja", "بله")
    return each_distinct(values, lambda value: _text(value).casefold() in words, False, bool)


def valve_types(values: Any) -> np.ndarray:
    """An EPANET type, "check", "isolation" or "other"; "" where empty; "?" where not understood."""
    return each_distinct(values, lambda value: _text(value) and _first_named(value, _VALVE_TYPES), "", object)


def instrument_kinds(values: Any) -> np.ndarray:
    """Each is "pressure" or "level" where its text says so, else "flow"."""
    return each_distinct(
        values, lambda value: _first_named(value, _INSTRUMENT_KINDS).replace("?", "flow"), "flow", object
    )


def _first_named(value: Any, kinds: Mapping[str, str]) -> str:
    text = f" {plain_words(re.sub(r'(?<=[a-z])(?=[A-Z])', ' ', str(value)))} "
    named = (kind for kind, words in kinds.items() if any(f" {plain_words(w)} " in text for w in words.split(",")))
    return next(named, "?")

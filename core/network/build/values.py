"""Attribute values as utilities write them."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ...tables.domains import code_text
from ...tables.numbers import parse_numbers, plain_digits
from ...text import listed
from ..materials import parted_words, plain_words
from .settings import Settings

#: What Access, Excel and SQL Server store for a date that was left empty.
_NO_DATE = re.compile(r"1899\D?12\D?3[01]|1900\D?01\D?0[01]|(?:3[01]\D12|12\D3[01])\D1899|0?[01]\D0?[01]\D1900")
#: With one of these, a status does not mean what its other words say.
_HEDGES = r"\b(?:not?|non|nicht|never|par[tcz]\w*|half|semi|throttl\w*|to|was|if|when|\w*clockwise)\b"

_STATUS = {
    "abandoned": "abandoned, abandon, abd, aban, disused, removed, retired, decommissioned, inactive, obsolete, "
    "out of service, not in service, not in use, planned, proposed, future, abandonne, abandonnee, hors service, "
    "abandonado, abandonada, fuera de servicio, desativado, stillgelegt, ausser betrieb, dismesso, متروکه",
    "closed": "closed, close, shut, shut off, off, c, cl, cls, clsd, nc, not open, normally closed, isolated, "
    "valved off, dicht, kapalı, zamknięta, tertutup, tancada, закрыто, مغلقة, 关闭, ferme, fermee, cerrado, cerrada, "
    "fechado, fechada, geschlossen, zu, chiuso, chiusa, закрыт, закрыта, بسته, مغلق",
    "cv": "cv, check valve",
    "open": "open, opened, on, o, op, not closed, normally open, active, in service, in use, existing, operational, "
    "live, ouvert, ouverte, en service, abierto, abierta, en servicio, aberto, aberta, offen, in betrieb, aperto, "
    "aperta, открыт, открыта, باز, مفتوح",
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
#: A meter that logs pressure too is still a meter.
_INSTRUMENT_KINDS = {
    "flow": "flow, debit, caudal, vazao, durchfluss, portata, расход, دبی",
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


def own_statuses(settings: Settings) -> dict[str, str]:
    """The utility's own codes, in lower case."""
    return {
        code_text(code).casefold(): status
        for status, codes in (("closed", settings.closed_values), ("abandoned", settings.abandoned_values))
        for code in listed(codes)
    }


def statuses(values: Any, settings: Settings) -> np.ndarray:
    """One of open, closed, cv and abandoned; "" where empty; "?" where not understood."""
    own = own_statuses(settings)

    def read(value: Any) -> str:
        text = _text(value).casefold()
        # Once users have named their codes, the others mean open.
        return text and (own.get(code_text(text)) or _status(_text(value)) or ("open" if own else "?"))

    return each_distinct(values, read, "", object)


def _status(text: str) -> str:
    """By the whole text, or else by the phrases in it, as in "Closed - DMA boundary"."""
    words = parted_words(text)
    known = {plain_words(word): status for status, names in _STATUS.items() for word in names.split(",")}
    squeezed = {phrase.replace(" ", ""): status for phrase, status in known.items()}
    # "N/O" is normally open, but "no" answers some other question.
    if status := "open" if words == "n o" else squeezed.get(words.replace(" ", "")):
        return status
    if re.search(_HEDGES, words):
        return ""
    found = {status for phrase, status in known.items() if len(phrase) > 3 and f" {phrase} " in f" {words} "}
    if "closed" in found and not re.search(r"\b(?:open|ouvert|abiert|abert|offen|apert)", words):
        # "In service, closed".
        found.discard("open")
    return found.pop() if len(found) == 1 else ""


def says_closed(values: Any) -> np.ndarray:
    """True for a type such as "Closed boundary valve". A shut-off valve is not shut."""
    pattern = r"\b(?:closed|nc|cerrada|fermee|fechada|geschlossen|chiusa)\b"
    return each_distinct(values, lambda value: bool(re.search(pattern, plain_words(value))), False, bool)


def flags(values: Any, yes: bool = True) -> np.ndarray:
    """True where a field says yes, which Access stores as -1; or where it says no. Saying "closed" is either."""
    words = "true t 1 -1 yes y x oui si sí sim ja да بله" if yes else "false f 0 no n non nao não nein нет خیر"

    def read(value: Any) -> bool:
        return _text(value).casefold() in words.split() or _status(_text(value)) == "closed"

    return each_distinct(values, read, False, bool)


def valve_types(values: Any) -> np.ndarray:
    """An EPANET type, "check", "isolation" or "other"; "" where empty; "?" where not understood."""

    def read(value: Any) -> str:
        # Any other regulator is a PRV.
        text = re.sub(r"(?i)flow[\W_]*regulat[a-z]*", " FCV ", _text(value))
        return text and _first_named(text, _VALVE_TYPES)

    return each_distinct(values, read, "", object)


def instrument_kinds(values: Any) -> np.ndarray:
    """Each is "pressure" or "level" where its text says only that, else "flow"."""
    return each_distinct(
        values, lambda value: _first_named(value, _INSTRUMENT_KINDS).replace("?", "flow"), "flow", object
    )


def _first_named(value: Any, kinds: Mapping[str, str]) -> str:
    text = f" {parted_words(value)} "
    named = (kind for kind, words in kinds.items() if any(f" {plain_words(w)} " in text for w in words.split(",")))
    return next(named, "?")

"""What the words of a log's headers and titles say of its columns."""

from __future__ import annotations

import re
from collections.abc import Iterable

from .headers import known_unit, split_header
from .names import name_key
from .units import HEAD_UNITS, HEADER_FLOW_UNITS, VOLUME_UNITS


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?i)(?<![^\W\d_])(?:{pattern})(?![^\W\d_])")


_FLOW = r"flow|caudal|d[ée]bit|durchfluss|vaz[ãa]o|portata|przep[łl]yw|расход|دبی|تدفق|流量"
_PRESSURE = r"pressure|pres+i[oó]ne?|press[ãa]o|druck|давление|tekanan|bas[ıi]n[çc]|فشار|ضغط|压力"
_SAYS_FLOW = re.compile(rf"(?i){_FLOW}|inlet|outlet|supply|ورودی")
#: High Level and Pressure zone 2 are zones.
_SAYS_PRESSURE = re.compile(
    rf"(?i)(?:{_PRESSURE})(?![\s_]*zone)|(?<![a-z])press(?![a-z])|"
    r"(?:tank|water|reservoir)[\s_]*(?:head|level|nive(?:l|au))\b"
)
_VALUE = r"values?|val|readings?|measurement|result|valor|valeur|wert|значение|مقدار"
_GENERAL = re.compile(rf"(?:{_VALUE}|(?:in)?(?:{_FLOW})(?:rate)?|{_PRESSURE}|level|volume)(?:avg|mean|average)?")
#: What loggers record beside the water's flow and pressure.
HOUSEKEEPING = _words(
    r"v?batt?(?:ery|erie|eria)?v?|bater[ií]a|volt(?:s|age)?|p?temp(?:eratur[ea]?|érature)?|signal|rssi|csq|snr|"
    r"record|humidity|rain(?:fall)?|turbidity|chlorine|conductivity|ph(?![\s_-]?\d)|velocity|alarms?|latitude|"
    r"longitude|serial|батарея|температура|باتری|ولتاژ|(?<=[(\[])(?:m?v|ma|dbm?|ntu|mg/l|m/s|[µu]s/cm|hz|rpm|kwh?)"
)
SAYS_EXPORT = _words(r"exp|exports?|exported|exportaci[oó]n|bulk[\s_]sales?")
SAYS_IMPORT = _words(r"imp|imports?|imported|in|inlet|inflow")
SAYS_TOTAL = re.compile(r"(?i)cumul|totali[sz]|register|(?<![a-z])(index|counter|odometer)(?![a-z])|تجمع|قرائت")
MEAN = _words(r"avg|average|mean|inst|smp")
_EXTREME = _words(r"min|max|minimum|maximum|std|stdev|sd")
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_SURE_HEADS = ("bar", "mbar", "psi", "kPa", "MPa", "kg/cm2")


def is_general(name: str) -> bool:
    """Whether it says what was measured, but not where."""
    return bool(_GENERAL.fullmatch(name_key(name)) or _GENERAL.fullmatch(name.casefold()))


def is_value(name: str) -> bool:
    return bool(re.fullmatch(_VALUE, name_key(name)))


def quantity_of(header: str, unit: str = "") -> str:
    """ "flow", "pressure", or "" if neither its unit nor its words tell."""
    if unit in HEADER_FLOW_UNITS or unit in VOLUME_UNITS:
        return "flow"
    return (
        "pressure" if unit in HEAD_UNITS or _SAYS_PRESSURE.search(header) else "flow" * bool(_SAYS_FLOW.search(header))
    )


def extremes(headers: list[str]) -> list[str]:
    """The minima, maxima and deviations of what another column holds."""
    names = {header: name_and_unit(header)[0] for header in headers}
    plain = {name_key(MEAN.sub("", name)) for name in names.values() if not _EXTREME.search(name)}
    return [h for h, name in names.items() if _EXTREME.search(name) and name_key(_EXTREME.sub("", name)) in plain]


def name_and_unit(header: str) -> tuple[str, str]:
    """Ids are free text, so less counts as a unit than in other tables: not "(north)", nor the L of "PUMP_L"."""
    name, unit = split_header(header)
    ending = header[len(name) :].strip(" _,")
    if ending[:1] in "([{（":
        is_unit = bool(known_unit(unit)) or "/" in unit
        is_unit = is_unit and unit not in ("year", "d", "s", "in", "month", "h", "min")
    else:
        is_unit = len(ending) > 2 or ending in ("m", "ft", "m3", "m³", "M3")
    if not (is_unit and known_unit(unit)):
        for start, end, inner in _units_within(header):
            rest = re.sub(r"[(\[{][\s,]*[)\]}]", "", MEAN.sub("", header[:start] + " " + header[end:]))
            return " ".join(rest.split()).strip(" _,-:") or header, inner
    return (name, unit) if unit and is_unit else (header, "")


def title_units(cells: Iterable[str]) -> tuple[str, ...]:
    """Those that the rows above the names state. After a number, a unit is that of the number."""
    text = " ".join(cells)[:5000]
    found = (unit for start, _, unit in _units_within(text) if not re.search(r"(?<!\S)[\d.,]+\s*$", text[:start]))
    return tuple(dict.fromkeys(found))


def _units_within(text: str) -> Iterable[tuple[int, int, str]]:
    """Anywhere in a text: in brackets or after "unit", or as words that can be nothing but a unit."""
    for stated in (*_BRACKETS.finditer(text), *re.finditer(r"(?i)\bunits?\b[\s:=]*(\S+)", text)):
        unit = known_unit(stated[1])
        if unit in HEADER_FLOW_UNITS or unit in ("m3", "m", "ft", "gal", "ft3", *_SURE_HEADS):
            yield *stated.span(1), unit
    words = list(re.finditer(r"[^\s_,;:=()\[\]{}]+", text))
    for length in (4, 3, 2, 1):
        for first, last in zip(words, words[length - 1 :]):
            written = text[first.start() : last.end()]
            unit = known_unit(written.rstrip("."))
            is_plain = "/" in written or "3" in written or length > 2 or written.lower() in ("lps", "gpm", "mgd", "cfs")
            if (unit in HEADER_FLOW_UNITS and is_plain) or (unit in _SURE_HEADS and quantity_of(text) == "pressure"):
                yield first.start(), last.end(), unit

"""One cell's date and time, taken apart but not yet placed in a calendar."""

from __future__ import annotations

import datetime as dt
import math
import re
from functools import lru_cache
from typing import NamedTuple

from . import solar_hijri
from .numbers import INVISIBLE, plain_digits
from .units import DAY_S, HOUR_S

#: What the three numbers of a date are: unreadable; year, month and day; two in doubt and a year; all in doubt.
NO_DATE, SETTLED, YEAR_LAST, SHORT_YEAR = range(4)

_MONTH_NAMES = (
    "january janvier enero januar janeiro gennaio",
    "february février fevrier febrero februar fevereiro febbraio",
    "march mars marzo märz mrz março",
    "april avril abril aprile",
    "may mai mayo maio maggio",
    "june juin junio juni junho giugno",
    "july juillet julio juli julho luglio",
    "august août aout agosto",
    "september septembre septiembre setembro settembre",
    "october octobre octubre oktober outubro ottobre",
    "november novembre noviembre novembro",
    "december décembre diciembre dezember dezembro dicembre",
)
_MONTHS = {
    name[:length]: month
    for month, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in (3, 4, None)
    if name[:length] != "jui"
}
_SOLAR_MONTHS = {name: month for month, name in enumerate(solar_hijri.MONTHS, 1)}
_FILLER = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b|(?<=\d)(?:st|nd|rd|th)\b|\b(?:of|de|at)\b")
_CLOCK = r"(\d{1,4})[:h](\d\d?)(?::(\d\d?(?:[.,]\d+)?))?|(\d\d?)(?= ?[ap]\.?m)"
_STAMP = re.compile(
    rf"(?:(.*?)[ t,_-]+)??(?:{_CLOCK}) ?(?:([ap])\.?m\.?)? ?(z|utc|gmt|[a-z]{{1,3}}[sde]t)? ?([-+]\d\d?(?::?\d\d)?)?"
)
_DOTTED_CLOCK = re.compile(r"^(\d+[./-]\d+[./-]\d+ +\d\d?)\.(\d\d)(?:\.(\d\d))?$")
_CLOCK_FIRST = re.compile(r"(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?)[ ,-]+(\d+[./-]\d+[./-]\d+)")
_COMPACT = re.compile(r"((?:1[349]|20)\d\d[01]\d[0-3]\d)[ t_]?([0-2]\d)(\d\d)?(\d\d)?(z?)")
_EXCEL_EPOCH, _UNIX_EPOCH = dt.datetime(1899, 12, 30), dt.datetime(1970, 1, 1)


class Parts(NamedTuple):
    kind: int = NO_DATE
    first: int = 0
    second: int = 0
    third: int = 0
    #: NaN where the cell has no time of day.
    seconds: float = math.nan
    is_utc: bool = False


def split_date(text: str) -> Parts:
    text = _plain(text)
    if len(text) > 60:
        return Parts()
    compact = _COMPACT.fullmatch(text)
    # Ten digits that start with 13 or 14 are Unix time more often than a Solar Hijri hour.
    if compact and not (len(text) == 10 and text < "19"):
        text = f"{compact[1]} {compact[2]}:{compact[3] or 0}:{compact[4] or 0}{compact[5]}"
    elif re.fullmatch(r"\d{5}(?:[.,]\d+)?|1\d{9}(?:\d{3}|\.\d+)?", text):
        return _counted(float(text.replace(",", ".")))
    if text.count(".") % 2 or text.count(".") == 4:
        text = _DOTTED_CLOCK.sub(lambda found: ":".join(filter(None, found.groups())), text)
    clock_first = _CLOCK_FIRST.fullmatch(text)
    stamp = _STAMP.fullmatch(f"{clock_first[2]} {clock_first[1]}" if clock_first else text)
    if not stamp:
        return Parts(*_day(text))
    seconds = _seconds(stamp)
    if not stamp[1] or not seconds <= DAY_S:
        return Parts()
    is_utc = not (stamp[8] or "").strip("+-0:") and (stamp[7] in ("z", "utc", "gmt") or bool(stamp[8]))
    return Parts(*_day(stamp[1]), seconds, is_utc)


def clock_seconds(text: str) -> float:
    """Seconds in a time with no date, which may pass 24:00; NaN for any other text."""
    stamp = _STAMP.fullmatch(_plain(text)) if len(text) < 30 else None
    # Access puts a bare time on 30 December 1899.
    return _seconds(stamp) if stamp and (not stamp[1] or "1899" in stamp[1]) else math.nan


def _plain(text: str) -> str:
    if not text.isascii():
        text = plain_digits(text.translate(INVISIBLE)).replace("ي", "ی").replace("ق.ظ", "am").replace("ب.ظ", "pm")
    return " ".join(text.lower().split())


def _seconds(stamp: re.Match[str]) -> float:
    hour, minute, second = int(stamp[2] or stamp[5]), int(stamp[3] or 0), float((stamp[4] or "0").replace(",", "."))
    if minute > 59 or second >= 61 or (stamp[6] and hour > 12):
        return math.nan
    if stamp[6]:
        hour = hour % 12 + 12 * (stamp[6] == "p")
    return float(hour * HOUR_S + minute * 60 + round(second))


def _counted(count: float) -> Parts:
    """Excel's days since 1900, or Unix seconds or milliseconds."""
    is_unix = count > 1e6
    if is_unix:
        moment = _UNIX_EPOCH + dt.timedelta(seconds=round(count / 1000 if count > 1e11 else count))
    else:
        seconds = count * DAY_S
        # A day number cut to four decimals misses the minute by up to 4.3 s.
        minute = 60 * round(seconds / 60)
        moment = _EXCEL_EPOCH + dt.timedelta(seconds=minute if abs(minute - seconds) < 4.5 else round(seconds))
    clock = moment.hour * HOUR_S + moment.minute * 60 + moment.second
    return Parts(SETTLED, moment.year, moment.month, moment.day, clock, is_unix)


@lru_cache(maxsize=4096)
def _day(text: str) -> tuple[int, int, int, int]:
    text = _FILLER.sub(" ", text).strip(" ,")
    if re.fullmatch(r"[0-9]{4}(?:[0-9]{2}){0,2}", text):
        return SETTLED, int(text[:4]), int(text[4:6] or 1), int(text[6:] or 1)
    if re.search(r"[^\w ,./-]|^[-.,]", text):
        return NO_DATE, 0, 0, 0
    numbers, words = re.findall(r"[0-9]+", text), re.findall(r"[^\W0-9]+", text)
    if len(words) == 1 and all(len(number) <= 4 for number in numbers):
        # Mar-24 is how spreadsheets show a month; 24-Mar and Mar 24 are days with no year.
        no_year = len(numbers) == 1 and len(numbers[0]) < 4 and not re.fullmatch(r"\w+\.?-\d\d", text)
        return (NO_DATE, 0, 0, 0) if no_year else _named_month(words[0], numbers)
    shape = "".join("y" if len(number) == 4 else "n" if len(number) <= 2 else "?" for number in numbers)
    if (
        words
        or shape not in ("ynn", "nny", "nnn", "yn", "ny")
        or (shape == "nnn" and len(numbers[2]) + len(numbers[0]) < 3)
    ):
        return NO_DATE, 0, 0, 0
    first, second, third = [*map(int, numbers), 1][:3]
    if shape == "ny":
        return SETTLED, second, first, 1
    return {"nny": YEAR_LAST, "nnn": SHORT_YEAR}.get(shape, SETTLED), first, second, third


def _named_month(word: str, numbers: list[str]) -> tuple[int, int, int, int]:
    month = _MONTHS.get(word) or _SOLAR_MONTHS.get(word)
    if not month or len(numbers) not in (1, 2):
        return NO_DATE, 0, 0, 0
    year, day = [*(numbers if len(numbers[0]) == 4 else numbers[::-1]), "1"][:2]
    if len(year) not in (2, 4):
        return NO_DATE, 0, 0, 0
    return SETTLED, int(year) if len(year) == 4 else full_year(int(year), word in _SOLAR_MONTHS), month, int(day)


def full_year(short: int, solar: bool) -> int:
    """The year with these last two digits that lies no more than five years ahead."""
    latest = dt.date.today().year + 5 - 621 * solar
    return latest - (latest - short) % 100

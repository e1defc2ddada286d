"""An .inp file as sections of tokenised lines, each able to say what is wrong with it."""

from __future__ import annotations

import codecs
import math
import re
from collections import defaultdict
from collections.abc import Callable, Container, Iterable
from pathlib import Path
from typing import NamedTuple, TypeVar

from ...errors import InputError, raise_problems
from ...files import read_bytes
from ...progress import Progress
from ...tables.encoding import decode_legacy, likely_code_page
from ...text import listing, tr

T = TypeVar("T")

LARGEST_FILE_BYTES = 1_000_000_000
SECTIONS = frozenset(
    re.findall(
        r"\w+",
        """TITLE JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES CONTROLS RULES DEMANDS SOURCES EMITTERS LEAKAGE
        PATTERNS CURVES QUALITY STATUS ROUGHNESS ENERGY REACTIONS MIXING REPORT TIMES OPTIONS COORDINATES VERTICES
        LABELS BACKDROP TAGS""",
    )
)
_TOKEN = re.compile(r'"([^"]*)"?|([^ \t]+)')
_HOURS_IN = {"SEC": 1 / 3600, "MIN": 1 / 60, "HOU": 1.0, "DAY": 24.0}


class LineError(Exception):
    """What is wrong with one line; `Sections.parse` adds where it is."""


class Line(NamedTuple):
    number: int
    tokens: list[str]
    comment: str
    text: str

    def token(self, position: int, default: str | None = None) -> str:
        if position < len(self.tokens):
            return self.tokens[position]
        if default is None:
            raise LineError(tr("a value is missing"))
        return default

    def value(self, position: int, default: float | None = None) -> float:
        if position >= len(self.tokens) and default is not None:
            return default
        token = self.token(position)
        if not is_number(token):
            hint = tr("; EPANET needs a decimal point and no thousands separator") if "," in token else ""
            raise LineError(tr("'{token}' is not a number", token=token) + hint)
        return float(token)

    def keyword(self, position: int, words: Iterable[str]) -> str:
        """The first of `words` that the token starts with, which is how EPANET matches; "" if none."""
        token = self.token(position, "").upper()
        return next((word for word in words if token.startswith(word)), "")

    def choice(self, position: int, words: Iterable[str]) -> str:
        word = self.keyword(position, words)
        if not word:
            raise LineError(tr("'{token}' is not one of {words}", token=self.token(position), words=", ".join(words)))
        return word

    def known(self, position: int, ids: Container[str], kind: str) -> str:
        name = self.token(position)
        if name not in ids:
            raise LineError(tr("there is no {kind} '{name}'", kind=kind, name=name))
        return name

    def hours(self, position: int) -> float:
        """A time such as 1.5, 1:30, 90 MIN or 1:30 PM."""
        parts = self.token(position).split(":")
        if len(parts) > 3 or not all(is_number(part) and 0 <= float(part) < 1e9 for part in parts):
            raise LineError(tr("'{token}' is not a time", token=self.token(position)))
        hours = sum(float(part) / 60**rank for rank, part in enumerate(parts))
        if position + 1 >= len(self.tokens):
            return hours
        unit = self.choice(position + 1, (*_HOURS_IN, "AM", "PM"))
        if unit in _HOURS_IN:
            return hours * _HOURS_IN[unit] if len(parts) == 1 else hours
        if hours >= 13:
            raise LineError(tr("'{token}' is not a time", token=" ".join(self.tokens[position:])))
        return hours % 12 + (12 if unit == "PM" else 0)


def is_number(token: str) -> bool:
    try:
        return abs(float(token)) < math.inf and "_" not in token
    except ValueError:
        return False


class Sections:
    def __init__(self, path: str | Path, encoding: str, progress: Progress) -> None:
        self.path = path
        self.progress = progress
        self._problems: list[str] = []
        self._lines = _split(_decode(path, encoding, progress), progress)
        if not self._lines.keys() & SECTIONS:
            raise InputError(
                tr("{path} is neither a model GeoPackage nor an EPANET .inp file. Choose one of those.", path=path)
            )
        if unknown := [f"[{name}]" for name in self._lines if name not in SECTIONS]:
            progress.notify(
                "unknown-sections",
                tr("{path}: left out sections unknown to EPANET: {names}.", path=path, names=listing(unknown)),
            )

    def __getitem__(self, section: str) -> list[Line]:
        return self._lines.get(section, [])

    def parse(self, section: str, parser: Callable[[Line], T]) -> list[T]:
        """Each line's result. Lines that fail are kept for `raise_problems`."""
        self.progress.check()
        results = []
        for line in self[section]:
            try:
                results.append(parser(line))
            except LineError as error:
                where = tr("line {number} in [{section}]", number=line.number, section=section)
                self._problems.append(f"{where}: {error}: {' '.join(line.tokens)[:100]}")
        return results

    def raise_problems(self) -> None:
        raise_problems(tr("{path} cannot be read. Correct these lines:", path=self.path), self._problems)


def _decode(path: str | Path, encoding: str, progress: Progress) -> str:
    if Path(path).is_file() and Path(path).stat().st_size > LARGEST_FILE_BYTES:
        raise InputError(tr("{path} is over 1 GB. Split the network into districts.", path=path))
    data = read_bytes(path)
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif data[:2].count(0) == 1 and data[:40].count(0) >= 16:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        return data.decode(encoding or "utf-8").lstrip("\ufeff")
    except (LookupError, UnicodeError) as error:
        if encoding:
            raise InputError(
                tr(
                    "{path} cannot be read as {encoding} ({reason}). Set ENCODING to the file's own, such as cp1256.",
                    path=path,
                    encoding=encoding,
                    reason=error,
                )
            ) from None
    data = data.removeprefix(codecs.BOM_UTF8)
    encoding = likely_code_page(data) or "windows-1252"
    progress.notify(
        "encoding-guessed",
        tr(
            "{path} is not UTF-8 and was read as {encoding}. If names look wrong, import it with ENCODING set, "
            "such as cp1251 for Cyrillic. The numbers are not affected.",
            path=path,
            encoding=encoding,
        ),
    )
    # Bytes that a code page leaves undefined must stay distinct, since they may tell two ids apart.
    return decode_legacy(data, encoding, "backslashreplace")


def _split(text: str, progress: Progress) -> dict[str, list[Line]]:
    sections: dict[str, list[Line]] = defaultdict(list)
    name = ""
    # Old editors pad with NULs or end with Ctrl-Z.
    text = re.sub("[\0\x1a][^\n]*", "", text.replace("\r\n", "\n").replace("\r", "\n"))
    for number, raw in enumerate(text.split("\n"), 1):
        if number % 100_000 == 0:
            progress.check()
        data, _, comment = raw.partition(";")
        # str.split also breaks at Unicode spaces, which EPANET takes for letters of an id.
        simple = data.isascii() and '"' not in data
        tokens = data.split() if simple else [quoted or bare for quoted, bare in _TOKEN.findall(data.strip())]
        if not tokens:
            continue
        if tokens[0].startswith("[") and "]" in data and not data.lstrip().startswith('"'):
            name = data[data.index("[") + 1 : data.index("]")].strip().upper()
            if name == "END":
                break
        elif name:
            sections[name].append(Line(number, tokens, comment.strip(), raw.strip()))
    return sections

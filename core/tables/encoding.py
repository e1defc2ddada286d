"""Which encoding a text file has."""

from __future__ import annotations

import codecs
import io
import re
from itertools import islice

from ..errors import InputError
from ..progress import Progress
from ..text import tr
from .settings import AUTO

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_FOREIGN_WORD = re.compile(rb"[A-Za-z]{0,30}[\x80-\xff][A-Za-z\x80-\xff]{0,60}")
_SYMBOLS = "\xa0°²³µ€£§·–—‘’“”«»…×±½¼¾©®™ºª"
_WESTERN = re.compile(rf"(?:[A-Za-z{_SYMBOLS}]|(?<![À-ÿ]{{2}})[À-ÿŒœŠšŽž])+")
_ARABIC = re.compile(rf"[A-Za-z]*«?[\u0600-\u06ff\u200c-\u200f\xa0]+»?[A-Za-z]*|[A-Za-z]*[{_SYMBOLS}][A-Za-z]*")


def as_utf8(data: bytes, label: str, encoding: str, progress: Progress) -> bytes:
    """What the file itself shows wins over `encoding`."""
    if data.isascii() and b"\0" not in data[:200]:
        return data
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), "") or _unmarked_utf16(data[:2000])
    try:
        return data.decode(marked or "utf-8").encode()
    except UnicodeError as error:
        if marked.startswith(("utf-16", "utf-32")):
            raise _damaged(label) from error
    data = data.removeprefix(codecs.BOM_UTF8)
    if re.search(rb"[\x00-\x08]", data[:2000].rstrip(b"\0")):
        raise _damaged(label)
    if encoding == AUTO:
        encoding = _code_page(data, label, progress)
    try:
        return decode_legacy(data, encoding).encode()
    except (UnicodeError, LookupError) as error:
        raise InputError(
            tr(
                "{path} is not {encoding} text. Choose another encoding in TABLE_ENCODING, or save it as CSV UTF-8.",
                path=label,
                encoding=encoding,
            )
        ) from error


def decode_legacy(data: bytes, encoding: str, errors: str = "strict") -> str:
    """Text in a code page, or mostly in UTF-8 with words pasted in from an older program."""
    if len(_foreign_words(data)) < 2 * len(_legacy_words(data)):
        return data.decode(encoding, errors)
    return re.sub(
        rb"[\x80-\xff]+",
        lambda run: run[0] if _decodes(run[0], "utf-8") else run[0].decode(encoding, errors).encode(),
        data,
    ).decode()


def likely_code_page(data: bytes) -> str:
    """Western words have an accent here and there; Persian and Arabic words have no Latin letter. "" for others."""
    words = _legacy_words(data)

    def share(pattern: re.Pattern[str], encoding: str) -> float:
        return sum(bool(pattern.fullmatch(word.decode(encoding, "replace"))) for word in words) / max(len(words), 1)

    whole = _without_latin(words)
    # Alef is the commonest letter, and rare as a byte in other scripts.
    if whole and share(_ARABIC, "cp1256") >= 0.95 and (len(whole) < 3 or b"\xc7" in b"".join(whole)):
        return "windows-1256"
    return "windows-1252" if not whole and share(_WESTERN, "cp1252") >= 0.95 else ""


def _without_latin(words: list[bytes]) -> list[bytes]:
    return [word for word in words if len(word) > 2 and min(word) > 127]


def _legacy_words(data: bytes) -> list[bytes]:
    return [word for word in _foreign_words(data) if not _decodes(word, "utf-8")]


def _foreign_words(data: bytes) -> list[bytes]:
    lines = islice((line for line in io.BytesIO(data) if not line.isascii()), 5000)
    return list(dict.fromkeys(word for line in lines for word in _FOREIGN_WORD.findall(line)))


def _unmarked_utf16(start: bytes) -> str:
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) < len(start) / 10 or min(even, odd) > max(even, odd) / 4:
        return ""
    return "utf-16-le" if odd > even else "utf-16-be"


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True


def _code_page(data: bytes, label: str, progress: Progress) -> str:
    words, encoding = _legacy_words(data), likely_code_page(data)
    example = max(_without_latin(words) or words or [b""], key=len)
    if not encoding:
        raise InputError(
            tr(
                '{path}, row {row}: the text is not Unicode, and could be "{western}" (windows-1252), "{arabic}" '
                '(windows-1256), "{cyrillic}" (windows-1251) or another script. Choose its encoding in '
                "TABLE_ENCODING, or save it as CSV UTF-8.",
                path=label,
                row=data.count(b"\n", 0, data.find(example)) + 1,
                western=example.decode("cp1252", "replace"),
                arabic=example.decode("cp1256", "replace"),
                cyrillic=example.decode("cp1251", "replace"),
            )
        )
    progress.notify(
        "encoding-guessed",
        tr(
            '{path} is not Unicode and was read as {encoding}. If "{example}" is misspelt, set TABLE_ENCODING.',
            path=label,
            encoding=encoding,
            example=example.decode(encoding, "replace"),
        ),
    )
    return encoding


def _damaged(label: str) -> InputError:
    return InputError(tr("{path} is damaged or is not a table. Export it again as CSV or .xlsx.", path=label))

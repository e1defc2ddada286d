"""Columns in which a logger or a historian says whether each reading is sound."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from .numbers import MISSING

_QUALITY = r"quality|qual|qc|flags?|valid(?:ity)?|qualit[ée]|qualit[äa]t|calidad|qualidade|качество|کیفیت"
#: These may as well describe a pump or an alarm, so only a plainly bad word counts in them.
_STATE = r"status(?:code)?|state|statut|estado|статус|وضعیت"
FLAG = re.compile(
    rf"(?i)(?<![a-z])(?:opc|data)?(?:{_QUALITY}|{_STATE})(?![a-z])|(?-i:(?<=[a-z])(?:Quality|Flag|Status))"
)
_GOOD = re.compile(
    r"(?i)good.*|ok(ay)?|valid(ated|e|o)?|v[áa]lido|normal|raw|measured|actual|approved|verified|checked|unchecked|"
    r"provisional|pass(ed)?|[gv]|bon(ne)?|buen[oa]|gut|bo[ma]|норма|хорош.*|خوب"
)
_BAD = re.compile(
    r"(?i)bad|inv[aá]lid|not.?valid|(?<!no )(error|fault)|^err$|fail|suspect|uncertain|questionable|doubtful|reject|"
    r"offline|comms?\b|not.?connected|time.?out|missing|no.?data|stale|frozen|out.?of.?(range|service)|over.?range|"
    r"mauvais|^mal[oa]$|schlecht|ung[üu]ltig|ruim|плох|ошибка|خطا|نامعتبر"
)
_OPC_GOOD, _OPC_UA_UNCERTAIN = 192, 0x40000000


def flagged(header: str, cells: pd.Series) -> pd.Series:
    """Which rows the column marks as unsound. A mark that says nothing by itself is bad if it is not the usual one."""
    counts = cells.value_counts()
    words = pd.Series(counts.index, counts.index, dtype=object)
    blank, numbers = words.str.lower().isin(MISSING), words.map(_number).astype(float)
    of_quality = bool(re.search(f"(?i){_QUALITY}", header))
    bad = words.map(lambda word: bool(_BAD.search(word))).astype(bool)
    good = words.map(lambda word: bool(_GOOD.fullmatch(word))).astype(bool) & ~bad
    if numbers.max() >= _OPC_UA_UNCERTAIN:
        bad |= numbers >= _OPC_UA_UNCERTAIN
    elif (numbers == _OPC_GOOD).any() and numbers.max() < 256:
        bad |= numbers < _OPC_GOOD
    elif "valid" in header.lower() and words.str.fullmatch(r"(?i)[01yn]|true|false|yes|no|").all():
        bad |= words.str.fullmatch(r"(?i)[0n]|false|no")
    elif of_quality and (good.any() or not bad.iloc[0]):
        usual = good if good.any() else words == ("0" if "0" in words and "flag" in header.lower() else words.iloc[0])
        bad |= ~usual & ~blank & (numbers != 0 if blank.iloc[0] else True)
    return cells.isin(words[bad])


def _number(word: str) -> float:
    try:
        # A 32-bit code may be written with a sign.
        return (int(word, 16) if word.lower().startswith("0x") else int(word)) % 2**32 if word != "-1" else -1
    except ValueError:
        return np.nan

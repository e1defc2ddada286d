"""Column names, and the units written in them."""

from __future__ import annotations

import re
import unicodedata

from .names import ARABIC_AS_PERSIAN, name_key
from .numbers import plain_digits
from .units import HEAD_UNITS, HEADER_FLOW_UNITS, LENGTH_UNITS, VOLUME_UNITS

_SPELLINGS = {
    "m3": "cum,cbm,kl,mc,cubic metres,cubic meters,cubic metre,cubic meter,متر مکعب,м3,куб м,م3,立方米,"
    "metros cúbicos,metro cúbico,mètres cubes,kubikmeter,metri cubi",
    "L": "litres,liters,litre,liter,ltr,lt,litros,litri,لیتر,لتر,л,升",
    "ML": "megalitres,megaliters",
    "Mm3": "mcm,hm3,million m3",
    "1000 m3": "thousand m3,x1000 m3,103 m3,dam3,هزار متر مکعب",
    "gal": "gallons,gallon,us gal,us gallons",
    "kgal": "1000 gal,1000 gallons,thousand gallons",
    "MG": "mgal,million gallons,million gal,million us gallons",
    "ft3": "cf,cu ft,cubic feet",
    "ccf": "hcf",
    "af": "acre-ft,acre-feet,acre-foot,ac-ft",
    "L/s": "lps,ls-1,l s⁻¹,لیتر بر ثانیه,لیتر در ثانیه",
    "L/min": "lpm",
    "L/h": "lph",
    "L/d": "lpd",
    "m3/h": "m3h,m3hr,cmh,m3h-1,m3 h⁻¹,متر مکعب بر ساعت,متر مکعب در ساعت",
    "m3/d": "m3d,m3day,cmd,kld,m3d-1,متر مکعب در روز",
    "m3/s": "m3s,cms,cumecs,m3s-1",
    "ML/d": "mld",
    "gpm": "gal/min,usgpm",
    "gph": "gal/h",
    "gpd": "gal/d",
    "MGD": "MG/d",
    "cfs": "ft3/s",
    "m": "metres,meters,metre,meter,mh2o,mwc,mca,mce,mws,m head,متر,м,м вод ст,米",
    "ft": "feet,fth2o",
    "psi": "psig",
    "bar": "bars,barg,بار,бар",
    "kPa": "кПа",
    "MPa": "МПа",
    "atm": "атм",
    "kg/cm2": "kgf/cm2,кгс/см2",
    "km": "kilometres,kilometers,کیلومتر",
    "mi": "miles,mile",
    "in": "inch,inches",
    "%": "pct,percent,درصد",
    "s": "sec,secs,seconds,second",
    "min": "mins,minutes,minute",
    "h": "hr,hrs,hours,hour",
    "d": "days,day",
    "month": "mo,months",
    "year": "yr,y,a,years",
    "°C": "degc",
}
#: After a volume and a slash, in the languages in which loggers are sold.
_PER = {
    "s": "seg,segundo,seconde,sek,sekunde,sn,det,detik,с,сек,ثانیه,ثانیة,ث,秒",
    "min": "mn,minuto,dk,menit,мин,دقیقه,دقیقة,分",
    "h": "hora,heure,ora,std,stunde,u,uur,godz,sa,saat,jam,giờ,ч,час,год,ساعت,ساعة,时,小时",
    "d": "j,jr,jour,dia,día,g,giorno,tag,dag,doba,gün,hari,ngày,сут,сутки,день,добу,روز,شبانه روز,یوم,天,日",
}
#: At the end of a name with no brackets, these are more often words than units.
_WORDS = re.compile(r"in|s|d|h|a|y|lt|mc|mo|cum|cms|cmd|met(er|re)s?|(sec|min|hour|hr|day|month|year|yr).*")
_BRACKETED = re.compile(r"(.*?)[\s_]*[(\[{]([^()\[\]{}]*)[)\]}]", re.DOTALL)


def snake(header: str) -> str:
    """The header's words and its unit, as in `supplied_m3_d`."""
    text = unicodedata.normalize("NFKC", header).casefold().replace("%", " pct").replace("authoriz", "authoris")
    return re.sub(r"[\W_]+", "_", re.sub(r"/\s*day\b", "/d", text)).strip("_")


def header_key(header: str) -> str:
    """Equal for headers that differ only in how their words and their unit are set apart."""
    return name_key(snake(header))


def _squeezed(unit: str) -> str:
    return re.sub(r"[\s\u200c_.^·-]", "", unicodedata.normalize("NFKC", unit).translate(ARABIC_AS_PERSIAN).casefold())


_UNITS = {
    **{_squeezed(other): unit for unit, others in _SPELLINGS.items() for other in others.split(",")},
    **{_squeezed(unit): unit for unit in (*_SPELLINGS, *VOLUME_UNITS, *HEADER_FLOW_UNITS, *HEAD_UNITS, *LENGTH_UNITS)},
}
_TIMES = {_squeezed(other): unit for unit, others in _PER.items() for other in others.split(",")}


def known_unit(text: str) -> str:
    """The usual spelling of a unit, as `units.py` has it; "" if the text is no unit."""
    text = re.sub(r"(?i)^in\s+", "", plain_digits(text).strip())
    if _squeezed(text) in _UNITS:
        return _UNITS[_squeezed(text)]
    written = re.split(r"(?i)/|[\s_](?:per|por|par|pro|al|в|بر|در)[\s_]", text)
    keys = [_squeezed(part) for part in (written if len(written) > 1 else re.split(r"[\s_]+", text)) if part]
    parts = [_UNITS.get(key) or _TIMES.get(key, "") * (len(written) > 1 or keys[0] == "m3") for key in keys]
    if len(parts) != 2 or parts[0] not in VOLUME_UNITS or parts[1] not in ("s", "min", "h", "d", "month", "year"):
        return ""
    rate = "/".join(parts)
    return _UNITS.get(_squeezed(rate), rate)


def split_header(header: str) -> tuple[str, str]:
    """The name and the unit. Whatever closes the header in brackets counts as its unit, known or not."""
    bracketed = _BRACKETED.fullmatch(header.replace("（", "(").replace("）", ")")) if len(header) < 300 else None
    if bracketed and bracketed[1]:
        return bracketed[1], known_unit(bracketed[2]) or bracketed[2].strip()
    for gap in list(re.finditer(r"(?:,|\s+in\b)?[\s_]+", header[:300]))[-4:]:
        name, ending = header[: gap.start()], header[gap.end() :]
        if name and known_unit(ending) and not _WORDS.fullmatch(ending.lower()):
            # In "loss_m3_per_km" the last word is only part of the unit.
            return (header, "") if re.search(r"(?i)(?:[\s_]per|/)$", name) else (name, known_unit(ending))
    return header, ""

"""Pipe materials: their many names, and their roughness as they age."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..errors import raise_problems
from ..tables.reader import Table
from ..text import tr

#: Roughness falls from its new to its old value over these years, most of it early on.
AGEING_YEARS = 60
#: Hazen-Williams C of a pipe whose material is not known.
UNKNOWN_ROUGHNESS = 120.0
ROUGHNESS_LIMITS = (30.0, 170.0)
#: New and old, of iron or steel with a lining, which keeps rust from narrowing it.
LINED_ROUGHNESS = (130.0, 120.0)
_LINING = r"cement|concrete|mortar|epoxy|pu|polyurethane|pe|cml|cl|cm|ciment|cemento|mortero|zm"
_LINED = re.compile(
    rf"\b(?:(?:(?:{_LINING}) )*(?:re)?lin(?:ed|ing)|cicl|cicm|dicl|dicm|mscl|sicl|clci|cldi|cml|cmlc|zm|revestid[oa]|"
    r"revetue?|(?<=[cds]i )cl$)\b"
)


@dataclass(frozen=True)
class Material:
    label: str
    #: Hazen-Williams C.
    roughness_new: float
    roughness_old: float
    #: Names and codes, separated by commas.
    names: str = ""
    #: Outside diameter over wall thickness, for plastics, which are sold by their outside diameter.
    sdr: float | None = None
    #: From a user's table. They come before the names of every material.
    own_names: tuple[str, ...] = ()


#: By the key that is stored in `pipes.material`.
MATERIALS: dict[str, Material] = {
    "concrete": Material(
        tr("Concrete"),
        130,
        110,
        "conc, con, rc, rcc, rcp, pccp, rccp, ccp, psc, hume, beton, stahlbeton, spannbeton, hormigon, formigo, "
        "concreto, betao, calcestruzzo, cls, бетон, железобетон, жб, بتن, بتنی, خرسانه",
    ),
    "asbestos_cement": Material(
        tr("Asbestos cement"),
        140,
        120,
        "ac, acp, asb, asbestos, asbest, transite, eternit, everite, uralita, fc, fib, fibre cement, fiber cement, "
        "fibrocemento, fibrociment, fibrocimento, amiante, amiante ciment, amianto, cemento amianto, cimento amianto, "
        "asbesto, asbesto cemento, az, asbestzement, faserzement, асбест, асбестоцемент, ац, "
        "آزبست, ازبست سیمان, اسبستوس",
    ),
    "ductile_iron": Material(
        tr("Ductile iron"),
        140,
        115,
        "ductile, di, dip, dci, dicl, dicm, cldi, ductile cast iron, fd, fonte ductile, fundicion ductil, fosa ductil, "
        "hierro ductil, ferro ductil, ferro fundido ductil, ffd, ggg, duktil, duktilguss, ghisa sferoidale, вчшг, "
        "ductil, داکتیل, چدن داکتیل, چدن نشکن",
    ),
    "cast_iron": Material(
        tr("Cast iron"),
        130,
        75,
        "ci, cip, cicl, cicm, clci, sicl, cas, iron, grey iron, gray iron, spun iron, si, fg, ff, fofo, fonte, fonte "
        "grise, fundicion, fundicion gris, fosa, hierro fundido, ferro fundido, gg, guss, grauguss, gusseisen, "
        "gietijzer, ghisa, чугун, чуг, چدن, چدنی, زهر",
    ),
    "steel": Material(
        tr("Steel"),
        140,
        100,
        "st, stl, ms, mscl, cs, ss, mild steel, acier, acero, acer, aco, acciaio, stahl, staal, celik, сталь, ст, "
        "فولاد, فولادی, صلب",
    ),
    "galvanised": Material(
        tr("Galvanised steel"),
        120,
        70,
        "galvanized, galv, galva, gal, gi, gip, gs, gsp, gms, hg, galvanised iron, galvanized iron, galvanised steel, "
        "galvanized steel, galvanise, acier galvanise, galvanizado, acero galvanizado, hierro galvanizado, "
        "ferro galvanizado, aco galvanizado, acciaio zincato, zincato, verzinkt, stahl verzinkt, оцинкованная сталь, "
        "گالوانیزه, مجلفن",
    ),
    "pvc": Material(
        tr("PVC"),
        150,
        140,
        "upvc, pvcu, mpvc, pvcm, opvc, pvco, cpvc, mopvc, polyvinyl, polyvinylchloride, пвх, нпвх, پی وی سی",
        21,
    ),
    "pe": Material(
        tr("Polyethylene"),
        150,
        140,
        "hdpe, mdpe, ldpe, hppe, hpe, pehd, pead, pebd, peld, pemd, pex, poly, polyethylene, polythene, polyethylen, "
        "polietileno, polietile, polietilene, polietilen, alkathene, пэ, пнд, полиэтилен, پلی اتیلن, بولی ایثیلین",
        17,
    ),
    "pp": Material(tr("Polypropylene"), 150, 140, "ppr, pprc, polypropylene, polipropileno, полипропилен", 11),
    "grp": Material(tr("Glass-reinforced plastic"), 150, 140, "frp, gre, gfk, prfv, prv, fibreglass, fiberglass"),
    "copper": Material(tr("Copper"), 140, 125, "cu, cop, cuivre, cobre, coure, kupfer, rame, медь, مس, مسی"),
    "lead": Material(tr("Lead"), 135, 115, "pb, plomb, plomo, plom, chumbo, blei, piombo, свинец, سرب"),
}

_LIMITS = {"roughness_new": ROUGHNESS_LIMITS, "roughness_old": ROUGHNESS_LIMITS, "sdr": (5.0, 100.0)}
_ARABIC_LETTERS = str.maketrans("يكة", "یکه")
_NO_MATERIAL = {
    "",
    "unknown",
    "unk",
    "na",
    "n a",
    "none",
    "null",
    "nan",
    "other",
    "not known",
    "inconnu",
    "desconocido",
}


def plain_words(text: object) -> str:
    """Lower-case words without accents, digits or punctuation."""
    letters = unicodedata.normalize("NFKD", str(text).casefold().translate(_ARABIC_LETTERS))
    return " ".join(re.findall(r"[^\W\d_]+", "".join(c for c in letters if not unicodedata.combining(c))))


def parted_words(text: object) -> str:
    """Like `plain_words`, but "NormallyClosed" is two."""
    return plain_words(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", str(text)))


def material_keys(names: Iterable[object], materials: Mapping[str, Material] = MATERIALS) -> np.ndarray:
    """The key of each raw name, such as "PEHD 100" or "Fonte ductile"; "" where it is empty or not recognised."""
    exact, words = {}, {}
    usual = [(name.strip(), key) for key, material in materials.items() for name in (key, *material.names.split(","))]
    for name, key in usual + [(name, key) for key, material in materials.items() for name in material.own_names]:
        if name:
            exact[_code(name)] = key
        # A user's code such as "M1" must not claim "M2".
        if plain_words(name) and not re.search(r"\d", name):
            words[plain_words(name)] = key
    codes, distinct = pd.factorize(np.array(list(names), dtype=object))
    keys = [
        exact.get(_code(name))
        or _by_words(plain_words(name), words)
        or _by_words(_LINED.sub(" ", plain_words(name)), words)
        for name in distinct
    ]
    return np.array([*keys, ""], dtype=object)[codes]


def is_blank(name: object) -> bool:
    """Whether a raw name only says that the material is not known."""
    return name is None or (plain_words(name) in _NO_MATERIAL and not re.search(r"[1-9]", str(name)))


def is_lined(name: object, lining: bool = False) -> bool:
    """Whether a material's name says so. In a field for the `lining`, naming its material is enough."""
    words = plain_words(name)
    if re.search(r"\b(?:un|not?|non|without|sin|bitum\w*)\b", words):
        return False
    return bool(_LINED.search(words) or (lining and re.search(rf"\b(?:{_LINING})\b", words)))


def _code(name: object) -> str:
    return re.sub(r"\.0$", "", str(name).strip().casefold())


def _by_words(text: str, known: Mapping[str, str]) -> str:
    """The longest known phrase wins, so that "galvanised iron" is not iron. Two materials at once are not known."""
    if text and text.replace(" ", "") in known:
        return known[text.replace(" ", "")]
    words = text.split()
    for size in range(min(len(words), 4), 0, -1):
        phrases = (" ".join(words[start : start + size]) for start in range(len(words) - size + 1))
        hits = [phrase for phrase in phrases if phrase in known]
        # "con" and "si" are also plain words.
        found = {known[hit] for hit in hits if len(hit) > 3} or {known[hit] for hit in hits}
        for special, general in (("galvanised", "steel"), ("galvanised", "cast_iron"), ("ductile_iron", "cast_iron")):
            if special in found:
                found.discard(general)
        if found:
            return found.pop() if len(found) == 1 else ""
    return ""


def roughness(
    keys: np.ndarray,
    age_years: np.ndarray,
    materials: Mapping[str, Material] = MATERIALS,
    lined: np.ndarray | bool = False,
) -> np.ndarray:
    """Hazen-Williams C. A pipe of unknown age is taken as half-way between new and old."""
    series = pd.Series(keys, dtype=object)
    new = series.map({key: material.roughness_new for key, material in materials.items()}).to_numpy(dtype=float)
    old = series.map({key: material.roughness_old for key, material in materials.items()}).to_numpy(dtype=float)
    aged = np.nan_to_num(np.sqrt(np.clip(age_years / AGEING_YEARS, 0, 1)), nan=0.5)
    bare = new + (old - new) * aged
    coated = LINED_ROUGHNESS[0] + (LINED_ROUGHNESS[1] - LINED_ROUGHNESS[0]) * aged
    rusts = series.isin(["cast_iron", "ductile_iron", "steel"]).to_numpy()
    return np.nan_to_num(np.where(lined & rusts, np.maximum(bare, coated), bare), nan=UNKNOWN_ROUGHNESS).round(1)


def read_materials(table: Table) -> dict[str, Material]:
    """`MATERIALS` under a user's table, where each row gives a `material` another `name`, other values, or both."""
    rows = pd.DataFrame({"material": table.text(table.require("material"))})
    names = table.find("name", "code")
    rows["name"] = table.text(names) if names else ""
    for key in _LIMITS:
        found = table.find(key)
        rows[key] = table.numbers(found) if found else np.nan
    materials, problems = dict(MATERIALS), []
    for number, row in rows.iterrows():
        if problem := _add_material(materials, row):
            problems.append(tr("row {row}: {problem}", row=number, problem=problem))
    raise_problems(tr("The materials table {path} cannot be used:", path=table.label), problems)
    return materials


def _add_material(materials: dict[str, Material], row: pd.Series) -> str:
    """Apply one row, or say what is wrong with it."""
    given = {key: float(row[key]) for key in _LIMITS if pd.notna(row[key])}
    for name, value in given.items():
        low, high = _LIMITS[name]
        if not low <= value <= high:
            return tr("{column} must lie between {low:g} and {high:g}", column=name, low=low, high=high)
    text = row["material"]
    if not text:
        return tr("the material is empty")
    key = text if text in materials else material_keys([text], materials)[0]
    # With a roughness of its own, "lined cast iron" is a new material, not a name for cast iron.
    if "roughness_new" in given and not (key and _is_name_of(text, key, materials[key])):
        key = text
    if not key:
        return tr(
            "'{name}' is new, so it needs roughness_new. Known are: {known}", name=text, known=", ".join(materials)
        )
    new = given.get("roughness_new", np.nan)
    old = materials.get(key, Material(text, new, new))
    materials[key] = replace(old, own_names=(*old.own_names, row["name"]), **given)  # type: ignore[arg-type]
    return ""


def _is_name_of(text: str, key: str, material: Material) -> bool:
    return text == key or plain_words(text) in map(plain_words, (key, *material.names.split(",")))

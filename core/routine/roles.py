"""What a layer is, from its geometry, name and fields. It imports no library, so that dialogs can use it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..network.billing.settings import COLUMN_NAMES
from ..network.build.fields import LAYERS
from ..tables.names import ZONE_NAMES, name_key, obvious_field
from ..text import tr
from ..workflows.common.settings import LINES, POINTS, POLYGONS

RASTER = "raster"
#: By the parameters of the layer and of the field.
FIELD_NAMES: dict[tuple[str, str], Sequence[str]] = {
    **{(layer, name): fields.split() for layer, columns in LAYERS.items() for name, fields in columns.values()},
    ("PIPES", "DIAMETER_FIELD"): ("diameter", "diam", "dia", "dn", "pipediameter", "pipesize", "size", "dnom", "قطر"),
    ("CUSTOMERS", "ID_FIELD"): COLUMN_NAMES["customer"],
    ("CUSTOMERS", "CATEGORY_FIELD"): COLUMN_NAMES["category"],
    ("CUSTOMERS", "VOLUME_FIELD"): ("use", "meanuse", "billed", "billeduse", "consumption", "demand"),
    ("ZONES", "ZONE_FIELD"): ZONE_NAMES,
}
#: The parameters that may hold a field's unit, and the unit that each ending of its name stands for.
#: A use is chosen only if its name gives the unit, since a wrong one would go straight into the losses.
FIELD_UNITS = {
    "DIAMETER_FIELD": (("DIAMETER_UNIT",), {"mm": "mm", "in": "in", "inch": "in", "m": "m", "": ""}),
    "VOLUME_FIELD": (("USE_UNIT", "FLOW_UNIT"), {"lps": "L/s", "m3h": "m3/h", "m3d": "m3/d", "gpm": "gpm"}),
}
#: Fields that only this plugin's results have.
_OURS = ({"fed", "filled"}, {"leak_m3d"}, {"loss_m3d_km"}, {"nrw_pct", "zone"}, {"severity", "message"})
#: Fewer meters than this are bulk meters, whatever their layer is called.
_FEWEST_CUSTOMERS = 50


@dataclass(frozen=True)
class Role:
    label: str
    geometries: tuple[str, ...]
    #: Words of a layer's name that speak for it, and against it.
    words: str
    against: str = ""
    #: Fields that speak for it.
    fields: str = ""


_EITHER = (POINTS, POLYGONS)
#: By the workflows' names for them.
LAYER_ROLES = {
    "zones": Role(
        tr("Districts"), (POLYGONS,), "dma district zone sector secteur distrito ناحیه زون", "census admin", "dma zone"
    ),
    "customers": Role(
        tr("Customers"),
        _EITHER,
        "customer connection connec consumer subscriber account meter abonne cliente مشترکین انشعاب",
        "bulk flow district dma zone production logger",
        "customerid accountid accountno account connecid",
    ),
    "pipes": Role(
        tr("Pipes"),
        (LINES,),
        "pipe pipeline main watermain arc conduite tuberia لوله",
        "sewer gas storm service lateral abandoned",
        "diameter diametermm pipesize dn",
    ),
    "sources": Role(
        tr("Sources"), _EITHER, "source spring well borehole intake inlet چاه منبع", fields="head headm totalhead hgl"
    ),
    "dem": Role(tr("Elevation raster"), (RASTER,), "dem dtm srtm elevation terrain height mnt ارتفاع", "hillshade"),
    "tanks": Role(tr("Tanks"), _EITHER, "tank reservoir tower deposito مخزن", "septic"),
    "valves": Role(tr("Valves"), (POINTS,), "valve vanne valvula شیر", "air washout", "valvetype"),
    "pumps": Role(tr("Pumps"), _EITHER, "pump booster pompe bomba پمپ"),
    "hydrants": Role(tr("Hydrants"), (POINTS,), "hydrant firehydrant hidrante"),
    "elevation_points": Role(tr("Elevation points"), (POINTS,), "spot height elevation benchmark node junction"),
    "meters": Role(tr("Bulk meters and loggers"), (POINTS,), "logger instrument register", fields="tozone elementid"),
}
TABLE_ROLES = {
    "billing": tr("Bills"),
    "inflow": tr("Bulk readings"),
    "register": tr("Register of meters"),
    "repairs": tr("Repairs"),
}
#: These fields tell a role by themselves.
_TELLING = ("pipes", "sources", "customers", "meters")


@dataclass(frozen=True)
class Candidate:
    key: str
    name: str
    geometry: str
    fields: tuple[str, ...] = ()
    #: Of features; a raster's bands.
    count: int = -1


def likely_field(layer: str, parameter: str, names: Sequence[str]) -> tuple[str, str]:
    """The field for a parameter, and the unit that its name gives. Either may be ""."""
    endings = FIELD_UNITS[parameter][1] if parameter in FIELD_UNITS else {"": ""}
    for stem in FIELD_NAMES.get((layer, parameter), ()):
        for ending, unit in endings.items():
            if field := obvious_field(names, [stem + ending]):
                return field, unit
    return "", ""


def is_result(fields: Iterable[str]) -> bool:
    names = set(fields)
    return any(marks <= names for marks in _OURS)


def guess_layers(candidates: Sequence[Candidate]) -> dict[str, list[Candidate]]:
    """The likeliest for each role. Where there are several, only the user can tell."""
    best: dict[str, list[tuple[int, Candidate]]] = {}
    for candidate in candidates:
        score, role = max(((_score(candidate, role), role) for role in LAYER_ROLES), key=lambda pair: pair[0])
        if score > 0 and not is_result(candidate.fields):
            best.setdefault(role, []).append((score, candidate))
    return {
        role: [each for score, each in found if score == max(score for score, _ in found)]
        for role, found in best.items()
    }


def _score(candidate: Candidate, name: str) -> int:
    role = LAYER_ROLES[name]
    parts = re.split(r"[\W_\d]+|(?<=[a-z])(?=[A-Z])", candidate.name)
    words = {form for part in map(name_key, parts) for form in (part, part.removesuffix("s"))}
    if candidate.geometry not in role.geometries or candidate.count == 0 or words & set(role.against.split()):
        return 0
    named = words & set(map(name_key, role.words.split()))
    shown = bool(obvious_field(candidate.fields, role.fields.split()))
    if name == "dem":
        return (candidate.count == 1) * (1 + bool(named))
    if name == "customers" and named <= {"meter"} and 0 <= candidate.count < _FEWEST_CUSTOMERS:
        return 0
    if name == "elevation_points" and not likely_field("ELEVATION_POINTS", "ELEVATION_FIELD", candidate.fields)[0]:
        return 0
    return 2 + shown if named else int(shown and name in _TELLING)

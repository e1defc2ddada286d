"""The fields that each layer can give, and the names by which they are recognised when users choose none."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...tables.names import name_key
from ...tables.names import obvious_field as by_name

_ID = "id assetid facilityid name code label srcfid"
_ELEVATION = "elevation elevationm elev topelev groundlevel altitude cota z"
_DIAMETER = "diameter diametermm diam dia dn size"
_LIFECYCLE = "lifecyclestatus lifecycle assetstatus servicestatus operationalstatus"
_STATUS = f"status initialstatus {_LIFECYCLE} estado statut etat"
_YEAR = (
    "year yearlaid installyear installationyear yearinstalled yearbuilt constructionyear installdate installationdate "
    "dateinstalled datelaid laiddate constructiondate builtdate instyear instdate installed baujahr"
)
_SHORT_NAME = 10

#: For each layer and column: the parameter that names the field, and the obvious names, best first.
LAYERS: dict[str, dict[str, tuple[str, str]]] = {
    "PIPES": {
        "id": ("ID_FIELD", f"pipeid arcid {_ID}"),
        "diameter": ("DIAMETER_FIELD", ""),
        "material": ("MATERIAL_FIELD", "material pipematerial materialtype matcatid materiau werkstoff"),
        "lining": ("", "lining lined liningtype internallining"),
        "year": ("YEAR_FIELD", _YEAR),
        "status": ("STATUS_FIELD", f"pipestatus {_STATUS}"),
        "lifecycle": ("", _LIFECYCLE),
        "roughness": ("ROUGHNESS_FIELD", "roughness hazenwilliams cfactor"),
        # A field called "length" is often out of date, or in degrees; zones change what later steps ask for.
        "length": ("LENGTH_FIELD", ""),
        "zone": ("PIPE_ZONE_FIELD", ""),
        "start_elevation": ("START_ELEVATION_FIELD", "startelevation elevation1"),
        "end_elevation": ("END_ELEVATION_FIELD", "endelevation elevation2"),
    },
    "SOURCES": {
        "id": ("SOURCE_ID_FIELD", f"sourceid nodeid {_ID}"),
        "head": ("HEAD_FIELD", "head headm basehead totalhead hgl waterlevel"),
        "pressure": ("SOURCE_PRESSURE_FIELD", "pressure pressurem inletpressure"),
        "elevation": ("SOURCE_ELEVATION_FIELD", _ELEVATION),
    },
    "TANKS": {
        "id": ("TANK_ID_FIELD", f"tankid nodeid {_ID}"),
        "elevation": ("TANK_ELEVATION_FIELD", f"bottomelevation {_ELEVATION}"),
        "head": ("TANK_HEAD_FIELD", "head headm totalhead hgl"),
        "level": ("TANK_LEVEL_FIELD", "initlevel initiallevel level levelm"),
        "min_level": ("TANK_MIN_LEVEL_FIELD", "minlevel minlevelm minimumlevel"),
        "max_level": ("TANK_MAX_LEVEL_FIELD", "maxlevel maxlevelm maximumlevel"),
        "diameter": ("TANK_DIAMETER_FIELD", "diameter diameterm"),
        "capacity": ("TANK_CAPACITY_FIELD", "capacity capacitym3 volume volumem3"),
    },
    "PUMPS": {
        "id": ("PUMP_ID_FIELD", f"pumpid nodeid {_ID}"),
        "head": ("PUMP_HEAD_FIELD", "head headm dutyhead lift"),
        "flow": ("PUMP_FLOW_FIELD", "flow discharge dutyflow"),
        "power": ("PUMP_POWER_FIELD", "powerkw power kw"),
        "status": ("PUMP_STATUS_FIELD", f"pumpstatus {_STATUS}"),
        "lifecycle": ("", _LIFECYCLE),
        "elevation": ("", _ELEVATION),
    },
    "VALVES": {
        "id": ("VALVE_ID_FIELD", f"valveid nodeid {_ID}"),
        "type": ("VALVE_TYPE_FIELD", "valvetype type kind"),
        "setting": ("VALVE_SETTING_FIELD", "setting settingm initialsetting setpoint outletpressure"),
        "status": ("VALVE_STATUS_FIELD", f"valvestatus normalposition {_STATUS}"),
        "closed": ("VALVE_CLOSED_FIELD", "closed isclosed normallyclosed shut isshut"),
        "open": ("", "normallyopen open isopen currentlyopen"),
        "position": (
            "",
            "normalposition normalstatus normalstate valveposition position presentstatus currentstatus "
            "currentposition operatingstatus opstatus openclosed openclose valvestate state posicion stellung",
        ),
        "lifecycle": ("", _LIFECYCLE),
        "diameter": ("VALVE_DIAMETER_FIELD", _DIAMETER),
        "elevation": ("", _ELEVATION),
    },
    "METERS": {"id": ("METER_ID_FIELD", f"meterid nodeid {_ID}"), "name": ("", "meter"), "kind": ("", "kind measures")},
    "HYDRANTS": {
        "id": ("HYDRANT_ID_FIELD", f"hydrantid nodeid {_ID}"),
        "status": ("", _STATUS),
        "elevation": ("", _ELEVATION),
    },
    "ELEVATION_POINTS": {
        "id": ("NODE_ID_FIELD", "nodeid junctionid id name"),
        "elevation": ("ELEVATION_FIELD", f"{_ELEVATION} height level contour"),
    },
}


#: What the name of a field may contain if it holds the column.
_HINTS = {
    "material": r"^mat|mater|matl",
    "year": r"year|^yr|yr$|instal|laid|built|^anno|^annee|^ano",
    "status": r"stat(?!ion|ic)|lifec|aband|posit|open|clos|shut|estado|active",
    "roughness": r"rough|hazen|^hw|rugos",
    "length": r"^len|length|^longu",
    "zone": r"zone|^dma|sector",
    "head": r"head|hgl|level|^twl",
    "elevation": r"elev|height|^alt|cota",
    "type": r"type|func",
    "setting": r"^set|press",
    "diameter": r"dia|size",
    "capacity": r"^cap|^vol",
    "flow": r"flow|disch",
    "power": r"power|kw|^hp",
}


def obvious_field(layer: str, column: str, names: Sequence[str]) -> str:
    """The field whose name plainly says that it holds the column; "" if none does."""
    return field_named(names, LAYERS[layer][column][1].split())


def field_named(names: Sequence[str], candidates: Sequence[str]) -> str:
    """By its whole name, or else by the ten letters that a Shapefile has left of it."""
    short = [name for name in names if len(name) == _SHORT_NAME]
    for candidate in candidates:
        cut = (name for name in short if name_key(name) and name_key(candidate).startswith(name_key(name)))
        if found := by_name(names, [candidate]) or next(cut, ""):
            return found
    return ""


def likely_fields(column: str, names: Sequence[str]) -> list[str]:
    return [name for name in names if column in _HINTS and re.search(_HINTS[column], name_key(name))]

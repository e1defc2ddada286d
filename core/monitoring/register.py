"""The instrument register: the utility's own names for its meters and loggers, and where each one is."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..hydraulics.readings import FLOW, LEVEL, PRESSURE
from ..network.model import Network
from ..network.projection import reproject
from ..progress import Progress
from ..tables import quantities as q
from ..tables.headers import known_unit
from ..tables.names import ZONE_HEADERS, Names, name_key, one_spelling
from ..tables.reader import Table
from ..text import tr

_NAMES = ("meter", "meter_id", "instrument", "logger", "sensor", "meter_name", "tag", "name", "id")
_ELEMENTS = ("element", "element_id", "model_id", "link", "link_id", "pipe", "pipe_id")
_NODES = ("node", "node_id", "junction", "junction_id", "tank", "tank_id")
_INTO_ZONE = {"": 1.0, "in": 1.0, "inlet": 1.0, "import": 1.0, "out": -1.0, "outlet": -1.0, "export": -1.0}
_ALONG_LINK = {"forward": 1.0, "1": 1.0, "+1": 1.0, "reverse": -1.0, "reversed": -1.0, "backward": -1.0, "-1": -1.0}
#: What holds for all of a meter's rows, whichever of them states it.
_OF_METER = ["kind", "element", "unit", "offset"]


@dataclass(frozen=True, eq=False)
class Entry:
    name: str
    #: FLOW, PRESSURE or LEVEL; "" where the register does not say.
    kind: str = ""
    element: str = ""
    #: In the model's CRS.
    point: Any = None
    #: What a reading of 1 adds to each zone's inflow.
    zones: dict[str, float] = field(default_factory=dict)
    #: 1 if it counts along its link as drawn, -1 if against it, 0 if not stated.
    direction: float = 0.0
    #: The true value is the reading, in L/s or m, times `factor` plus `offset`.
    factor: float = 1.0
    offset: float = 0.0
    unit: str = ""


def read_register(table: Table | None, network: Network | None, progress: Progress) -> dict[str, Entry]:
    """By name: the model's own instruments, and those of `table`, which win. An empty offset is the model's."""
    own = {} if network is None else _of_model(network)
    given = {} if table is None else _of_table(table, network, progress)
    overruled, listed = Names(given), Names(own)
    for name, entry in given.items():
        # The model holds the offsets of a calibration, which the same table, given again, must not undo.
        found = listed.find(name)
        if np.isnan(entry.offset):
            given[name] = replace(entry, offset=0.0 if found is None else own[found].offset)
        elif found is not None and own[found].offset not in (0, entry.offset):
            text = tr(
                "METERS gives {name} an offset of {given:g}, in place of the model's {own:.3f}. Empty that cell to use "
                "the model's.",
                name=name,
                given=entry.offset,
                own=own[found].offset,
            )
            progress.notify("offset-overruled", text, about=name)
    return {**{name: entry for name, entry in own.items() if overruled.find(name) is None}, **given}


def _of_model(network: Network) -> dict[str, Entry]:
    return {
        row.id: Entry(
            row.id,
            row.kind,
            row.element_id,
            row.geometry or None,
            {zone: sign for zone, sign in ((row.from_zone, -1.0), (row.to_zone, 1.0)) if zone},
            float(np.nan_to_num(row.direction)),
            row.factor,
            row.offset,
            known_unit(row.unit),
        )
        for row in network.instruments.itertuples()
    }


def _of_table(table: Table, network: Network | None, progress: Progress) -> dict[str, Entry]:
    rows = _rows(table, network, progress)
    sided = (rows.from_zone != "") | (rows.to_zone != "")
    placed = (rows.element != "") | rows.point.notna()
    # Beside a place in the model, a bare zone only says where the instrument stands.
    enters = (rows.zone != "") & ~sided & (~placed | (network is None) | rows.direction.isin(set(_INTO_ZONE) - {""}))
    stated = rows[_OF_METER].mask(rows[_OF_METER] == "").groupby(rows.meter)
    differ = stated.transform("nunique").gt(1).any(axis=1)
    q.refuse(
        table,
        [
            *q.row_problems(rows.meter == "", tr("the meter has no name.")),
            *q.row_problems(
                ~(placed | sided | enters | rows.point.notna().any()),
                tr("give its zone, its from_zone and to_zone, an element_id or a point."),
            ),
            *q.row_problems(~rows.direction.isin([*_INTO_ZONE, *_ALONG_LINK]), tr("direction must be in or out.")),
            *q.row_problems(sided & (rows.from_zone == rows.to_zone), tr("from_zone and to_zone are the same.")),
            *q.row_problems(rows.duplicated(["meter", "zone"]), tr("the meter is listed twice for this zone.")),
            *q.row_problems(differ, tr("the meter's rows differ in kind, element, unit or offset. Give each once.")),
            *q.row_problems((rows.unit == "?"), tr("the unit is not known. Use one such as L/s, m3/h, m3, m or bar.")),
        ],
    )
    rows[_OF_METER] = stated.transform("first").fillna({"kind": "", "element": "", "unit": ""})
    rows["enters"], rows["is_flow"] = enters, sided | rows.direction.ne("")
    return {name: _entry(name, own) for name, own in rows.groupby("meter", sort=False)}


def _rows(table: Table, network: Network | None, progress: Progress) -> pd.DataFrame:
    """A register is often a layer of assets, so further columns are expected."""
    headers = {
        "meter": table.require(*_NAMES),
        "element": table.find(*_ELEMENTS),
        "node": table.find(*_NODES),
        "zone": table.find(*ZONE_HEADERS),
        "from_zone": table.find("from_zone", "from_dma", "from_district", "from"),
        "to_zone": table.find("to_zone", "to_dma", "to_district", "to"),
        "kind": table.find("kind", "measures", "type"),
        "direction": table.find("direction"),
        "unit": table.find("unit", "units"),
    }
    rows = pd.DataFrame({name: q.read_text(table, header) for name, header in headers.items()})
    if headers["element"] in (table.find(name) for name in _ELEMENTS[3:]):
        rows["element"] = rows.element.str.replace(r"(?i)^(?!link:)(?=.)", "link:", regex=True)
    rows["element"] = rows.element.mask((rows.element == "") & (rows.node != ""), "node:" + rows.node)
    zones = ["zone", "from_zone", "to_zone"]
    rows[zones] = np.reshape(np.array(one_spelling(rows[zones].to_numpy().ravel()), dtype=object), (-1, 3))
    numbers = [q.Column("factor", lowest=0.2, highest=5), q.Column("offset", lowest=-np.inf)]
    wanted = {table.find(column.name) for column in numbers}
    return rows.assign(
        meter=one_spelling(rows.meter),
        kind=rows.kind.map(_kind),
        direction=rows.direction.str.casefold(),
        unit=[known_unit(unit) or "?" * bool(unit) for unit in rows.unit],
        point=_points(table, network),
        **q.read_columns(table, numbers, progress, set(table.columns) - wanted)[["factor", "offset"]],
    )


def _kind(text: str) -> str:
    """A column named type may as well hold the make, which says nothing; nor does "Flow and pressure"."""
    named = [kind for kind in (PRESSURE, LEVEL, FLOW) if kind in name_key(text)]
    return named[0] if named and FLOW not in named[1:] else ""


def _points(table: Table, network: Network | None) -> np.ndarray:
    """A layer's own; or else from columns x and y in the model's CRS, or lon and lat."""
    shapes = None if table.layer is None else table.layer.shapes()
    shapes = shapes.reindex(table.rows) if shapes is not None and len(shapes) else None
    for names, crs in (
        ((("x", "easting"), ("y", "northing")), None),
        ((("lon", "longitude"), ("lat", "latitude")), 4326),
    ):
        x, y = (table.find(*spellings) for spellings in names)
        if shapes is None and x and y:
            shapes = gpd.GeoSeries(shapely.points(table.numbers(x).to_numpy(), table.numbers(y).to_numpy()), crs=crs)
    if shapes is None:
        return np.full(len(table), None)
    points = np.array((shapes if network is None else reproject(shapes, network.crs)).to_numpy(), dtype=object)
    points[~np.isfinite(shapely.bounds(points)).all(axis=1)] = None
    return shapely.centroid(points)


def _entry(name: str, rows: pd.DataFrame) -> Entry:
    """A meter between two zones may have a row for each."""
    first, factors = rows.iloc[0], rows.factor.dropna()
    factor = factors.iloc[0] if len(factors) else 1.0
    sides = [*((zone, -1.0) for zone in rows.from_zone), *((zone, 1.0) for zone in rows.to_zone)]
    zones = {zone: sign for zone, sign in sides if zone}
    for row in rows[rows.enters].fillna({"factor": factor}).itertuples():
        zones[row.zone] = {**_INTO_ZONE, **_ALONG_LINK}[row.direction] * row.factor / factor
    return Entry(
        name,
        first.kind or (FLOW if rows.is_flow.any() else ""),
        first.element,
        next(iter(rows.point.dropna()), None),
        zones,
        _ALONG_LINK.get(first.direction, 0.0),
        factor,
        float(first.offset),
        first.unit,
    )

"""The tables of a model and their columns. A change here is a change to the file format."""

from __future__ import annotations

from dataclasses import dataclass

from ..fields import Field, text_field
from ..text import tr

FORMAT_VERSION = 2

NODE_TABLES = ("junctions", "reservoirs", "tanks")
LINK_TABLES = ("pipes", "pumps", "valves")
#: Tables whose rows are places on pipes. They cost the hydraulics nothing.
PLACED_TABLES = ("customers", "isolation_valves", "hydrants")
INSTRUMENT_KINDS = ("flow", "pressure", "level")
WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
VALVE_TYPES = ("PRV", "PSV", "PBV", "FCV", "TCV", "GPV")
#: Valves whose setting is a pressure in m. An FCV's is a flow in L/s, a TCV's a loss coefficient.
PRESSURE_VALVES = ("PRV", "PSV", "PBV")
FLOW_UNIT_CODES = ("CFS", "GPM", "MGD", "IMGD", "AFD", "LPS", "LPM", "MLD", "CMH", "CMD", "CMS")
RULE_ATTRIBUTES = {
    "NODE": ("DEMAND", "HEAD", "LEVEL", "PRESSURE", "FILLTIME", "DRAINTIME"),
    "LINK": ("FLOW", "STATUS", "SETTING"),
    "SYSTEM": ("DEMAND", "TIME", "CLOCKTIME"),
}
RULE_RELATIONS = ("=", "<>", "<", ">", "<=", ">=")

ID = text_field("id", tr("Id"))
ZONE = text_field("zone", tr("Zone"))
FROM_NODE = text_field("from_node", tr("From node"))
TO_NODE = text_field("to_node", tr("To node"))
ASSET_ID = text_field("asset_id", tr("Id in the asset layer"))
ELEVATION = Field("elevation_m", tr("Elevation"), "m")
LENGTH = Field("length_m", tr("Length"), "m", decimals=1)
DIAMETER = Field("diameter_mm", tr("Inside diameter"), "mm", decimals=0)
MATERIAL = text_field("material", tr("Material"))
YEAR = Field("year", tr("Year laid"), kind="integer")
CONNECTIONS = Field("connections", tr("Connections"), decimals=0, default=0.0)
DEMAND = Field("demand_lps", tr("Demand"), "L/s", decimals=4)
CATEGORY = text_field("category", tr("Category"))
PATTERN = text_field("pattern", tr("Pattern"))
CUSTOMER_ID = text_field("customer_id", tr("Customer"))
PIPE_ID = text_field("pipe_id", tr("Pipe"))
ALONG = Field("along", tr("Place on the pipe: 0 at its from-node, 1 at its to-node"), decimals=3)
_OPERABLE = Field("operable", tr("Can be operated"), kind="boolean", default=True)
_MINOR_LOSS = Field("minor_loss", tr("Minor loss coefficient"), default=0.0)
_ENABLED = Field("enabled", tr("Enabled"), kind="boolean", default=True)
_STATUS = text_field("status", tr("Status"))
_SETTING = Field("setting", tr("Setting: pressure in m, flow in L/s, loss coefficient or pump speed"))
_ELEMENT = (
    ZONE,
    ASSET_ID,
    text_field("tag", tr("Tag")),
    text_field("description", tr("Description")),
    text_field("filled", tr("Values that were filled in")),
    Field("fed", tr("Reached by a source"), kind="boolean", default=True),
)


@dataclass(frozen=True)
class Table:
    name: str
    label: str
    geometry: str | None
    fields: tuple[Field, ...]
    #: The first format that has it.
    since: int = 1


_TABLES = (
    Table(
        "junctions",
        tr("Junctions"),
        "Point",
        (
            ID,
            ELEVATION,
            CONNECTIONS,
            Field("emitter_coeff", tr("Point leak at 1 m of pressure"), "L/s", default=0.0),
            Field("emitter_exponent", tr("Point leak exponent"), default=0.5),
            *_ELEMENT,
        ),
    ),
    Table("reservoirs", tr("Sources"), "Point", (ID, Field("head_m", tr("Water level"), "m"), PATTERN, *_ELEMENT)),
    Table(
        "tanks",
        tr("Tanks"),
        "Point",
        (
            ID,
            ELEVATION,
            Field("level_m", tr("Starting level"), "m"),
            Field("min_level_m", tr("Lowest level"), "m", default=0.0),
            Field("max_level_m", tr("Highest level"), "m"),
            Field("diameter_m", tr("Diameter"), "m"),
            Field("min_volume_m3", tr("Volume at the lowest level"), "m³", default=0.0),
            text_field("volume_curve", tr("Volume curve")),
            Field("overflow", tr("Spills when full"), kind="boolean", default=False),
            *_ELEMENT,
        ),
    ),
    Table(
        "pipes",
        tr("Pipes"),
        "LineString",
        (
            ID,
            FROM_NODE,
            TO_NODE,
            LENGTH,
            DIAMETER,
            Field("roughness", tr("Roughness: Hazen-Williams C, Darcy-Weisbach mm or Manning n")),
            _MINOR_LOSS,
            text_field("status", tr("Status: open, closed or cv"), "open"),
            MATERIAL,
            YEAR,
            CONNECTIONS,
            Field("leak_coeff", tr("Leakage at 1 m of pressure"), "L/s/km", default=0.0),
            Field("leak_exponent", tr("Leakage exponent N1"), default=1.18),
            Field("leak_area", tr("Fixed leak area"), "mm²/100 m", default=0.0),
            Field("leak_expansion", tr("Leak area added by 1 m of pressure"), "mm²/100 m", default=0.0),
            *_ELEMENT,
        ),
    ),
    Table(
        "pumps",
        tr("Pumps"),
        "LineString",
        (
            ID,
            FROM_NODE,
            TO_NODE,
            text_field("curve", tr("Head curve")),
            Field("power_kw", tr("Constant power"), "kW"),
            Field("speed", tr("Relative speed"), default=1.0),
            PATTERN,
            text_field("status", tr("Status: open or closed"), "open"),
            *_ELEMENT,
        ),
    ),
    Table(
        "valves",
        tr("Valves"),
        "LineString",
        (
            ID,
            FROM_NODE,
            TO_NODE,
            text_field("type", tr("Type: PRV, PSV, PBV, FCV, TCV or GPV")),
            DIAMETER,
            _SETTING,
            text_field("curve", tr("Head-loss curve of a GPV")),
            _MINOR_LOSS,
            text_field("status", tr("Status: active, open or closed"), "active"),
            *_ELEMENT,
        ),
    ),
    # Billed use that reached no pipe. It is still billed, so a balance must not count it as lost.
    Table("unattached", tr("Unattached use"), "Point", (CUSTOMER_ID, DEMAND, CATEGORY, ZONE, _STATUS)),
    Table("customers", tr("Customers"), "Point", (ID, PIPE_ID, ALONG, ZONE, CATEGORY, DEMAND, _STATUS), since=2),
    Table(
        "isolation_valves",
        tr("Isolation valves"),
        "Point",
        (
            ID,
            PIPE_ID,
            ALONG,
            text_field("status", tr("Status: open or closed"), "open"),
            _OPERABLE,
            DIAMETER,
            ZONE,
            ASSET_ID,
        ),
        since=2,
    ),
    Table("hydrants", tr("Hydrants"), "Point", (ID, PIPE_ID, ALONG, _OPERABLE, ELEVATION, ZONE, ASSET_ID), since=2),
    Table(
        "instruments",
        tr("Instruments"),
        "Point",
        (
            text_field("id", tr("Name in the logs")),
            text_field("kind", tr("Kind: flow, pressure or level")),
            text_field("element_id", tr("Node or link")),
            text_field("from_zone", tr("From zone")),
            text_field("to_zone", tr("To zone")),
            Field("direction", tr("Direction: 1, or -1 if it reads backwards"), kind="integer"),
            Field("factor", tr("Readings are multiplied by"), default=1.0),
            Field("offset", tr("Then this is added"), default=0.0),
            text_field("unit", tr("Unit of the readings")),
        ),
        since=2,
    ),
    Table(
        "rota",
        tr("Supply rota"),
        None,
        (
            text_field("zone", tr("Zone, or empty for all")),
            Field("start_h", tr("Supply starts at"), "h", default=0.0),
            Field("hours", tr("Supply lasts"), "h"),
            text_field("days", tr("Days such as mon,thu, or empty for all")),
        ),
        since=2,
    ),
    Table("demands", tr("Demands"), None, (text_field("junction_id", tr("Junction")), CATEGORY, DEMAND, PATTERN)),
    Table(
        "patterns",
        tr("Patterns"),
        None,
        (ID, Field("step", tr("Step"), kind="integer"), Field("multiplier", tr("Multiplier"))),
    ),
    Table(
        "curves",
        tr("Curves"),
        None,
        (
            ID,
            text_field("kind", tr("Kind: pump, headloss, volume, efficiency or other"), "other"),
            Field("x", tr("Flow in L/s, or level in m")),
            Field("y", tr("Head in m, volume in m³ or efficiency in %")),
        ),
    ),
    Table(
        "controls",
        tr("Controls"),
        None,
        (
            text_field("link_id", tr("Link")),
            _STATUS,
            _SETTING,
            text_field("trigger", tr("Trigger: time, clocktime, above or below")),
            text_field("node_id", tr("Node")),
            Field("level_m", tr("Level or pressure"), "m"),
            Field("time_h", tr("Time"), "h"),
            _ENABLED,
        ),
    ),
    Table(
        "rules",
        tr("Rules"),
        None,
        (
            text_field("rule_id", tr("Rule")),
            Field("step", tr("Line"), kind="integer"),
            text_field("clause", tr("Clause: IF, AND, OR, THEN or ELSE")),
            text_field("object", tr("Object: NODE, LINK or SYSTEM")),
            text_field("element_id", tr("Node or link")),
            text_field("attribute", tr("Attribute")),
            text_field("relation", tr("Relation")),
            Field("value", tr("Value in m, L/s or h")),
            _STATUS,
            Field("priority", tr("Priority"), default=0.0),
            _ENABLED,
        ),
    ),
    # Water-quality, energy and drawing lines of an .inp, kept only to be written back.
    Table(
        "extras",
        tr("Other .inp lines"),
        None,
        (
            text_field("section", tr("Section")),
            text_field("line", tr("Line")),
            text_field("node_id", tr("Node")),
            text_field("link_id", tr("Link")),
        ),
    ),
)
TABLES = {table.name: table for table in _TABLES}

"""A model from asset layers."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..network.build import settings as choices
from ..network.build.fields import LAYERS
from ..network.build.settings import Settings
from ..progress import Progress
from ..tables.units import DIAMETER_UNITS
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.tables import TableInputs
from .common.zones import read_zones, zone_field_setting, zones_setting

if TYPE_CHECKING:
    import geopandas as gpd

    from ..network.materials import Material
    from ..tables.layers import Layer

_KEEPS_ID = tr("Each element keeps this id in the model.")
_PIPE_ENDS = tr("Used, like the pipes' Z, where points and raster give no elevation.")
_DEPTH = tr("Above the tank's floor.")
_DUTY = tr("At the duty point, through which the pump's curve is drawn.")
_CODES = tr("Your own codes in the status fields, separated by commas. Other codes then mean open.")
_field = partial(s.field, advanced=True)
_choice = partial(s.choice, advanced=True)
_flag = partial(s.flag, advanced=True)


def _layer(label: str, help_text: str, *geometries: str, **more: Any) -> s.Setting[Layer | None]:
    return s.optional_layer(label, help_text, *geometries or [s.ANY_GEOMETRY], **more)


class BuildInputs(TableInputs):
    pipes = s.layer(tr("Pipes"), tr("Lines, in any CRS."), s.LINES)
    diameter_field = s.field(
        tr("Diameter field"),
        tr('Numbers, or text such as DN50, 110 mm, 1 1/2" or PVC110-PN16.'),
        "pipes",
        required=True,
    )
    diameter_unit = s.choice(tr("Diameter unit"), tr("Of pipes and valves that name none."), DIAMETER_UNITS)
    tolerance = s.number(
        tr("Snapping tolerance (m)"),
        tr("Pipe ends this near to another pipe are joined to it. True metres, in any CRS."),
        Settings.tolerance_m,
        minimum=0,
        maximum=choices.MOST_TOLERANCE_M,
    )
    material_field = _field(tr("Material field"), tr("Names or codes. With the year, it sets the roughness."), "pipes")
    year_field = _field(tr("Year laid field"), tr("A year or a date."), "pipes")
    id_field = _field(tr("Pipe id field"), _KEEPS_ID, "pipes")
    status_field = _field(tr("Pipe status field"), tr("Open, closed, CV or abandoned."), "pipes")
    roughness_field = _field(tr("Roughness field"), tr("Hazen-Williams C, in place of the material's."), "pipes")
    length_field = _field(tr("Length field"), tr("Used in place of the length on the map."), "pipes")
    length_unit = _choice(tr("Length unit"), tr("Of the length field."), choices.LENGTH_UNITS)
    plastic_sizes = _choice(
        tr("Sizes of plastic pipes"),
        tr("Auto takes them as outside diameters if the layer has sizes such as 63, 90, 110 or 160 mm."),
        choices.PLASTIC_SIZES,
    )
    materials = s.optional_table(
        tr("Your own materials"),
        tr("Columns: name, material and, for a new material, roughness_new, roughness_old and sdr."),
        advanced=True,
    )

    sources = _layer(
        tr("Sources"),
        tr("Points or polygons where water enters at a known level: reservoirs, springs, a district's inlet."),
    )
    head_field = s.field(
        tr("Source head field"), tr("The water level above the datum: elevation plus pressure."), "sources"
    )
    source_head = s.optional(s.number(tr("Source head"), tr("One water level, for sources that have none in a field.")))
    source_id_field = _field(tr("Source id field"), _KEEPS_ID, "sources")
    source_elevation_field = _field(tr("Source elevation field"), tr("Stands in for a missing head."), "sources")
    source_pressure_field = _field(
        tr("Source pressure field"),
        tr("For an inlet without a head: its pressure, which is added to its elevation."),
        "sources",
    )

    dem = s.raster(tr("Elevation raster"), tr("Ground levels, in any CRS. No-data is filled from neighbours."))
    elevation_points = _layer(
        tr("Elevation points or contours"),
        tr("Spot heights, surveyed nodes or contour lines. A point on a node comes before the raster."),
        s.POINTS,
        s.LINES,
    )
    elevation_field = _field(tr("Elevation field"), tr("If there is none, Z is used."), "elevation_points")
    node_id_field = _field(tr("Node id field"), tr("Names the junction under a point."), "elevation_points")
    start_elevation_field = _field(tr("Pipe start elevation field"), _PIPE_ENDS, "pipes")
    end_elevation_field = _field(tr("Pipe end elevation field"), _PIPE_ENDS, "pipes")
    elevation = s.optional(
        s.number(tr("One elevation"), tr("For parts of the network that have no other."), advanced=True)
    )
    height_unit = _choice(
        tr("Height unit"),
        tr("Of elevations, heads, and tanks' levels and diameters. A raster that states its unit keeps it."),
        choices.HEIGHT_UNITS,
    )

    tanks = _layer(tr("Tanks"), tr("Points or polygons."))
    tank_id_field = _field(tr("Tank id field"), _KEEPS_ID, "tanks")
    tank_elevation_field = _field(tr("Tank floor elevation field"), tr("If absent, the ground's."), "tanks")
    tank_head_field = _field(tr("Tank head field"), tr("Above the datum. Gives a missing floor or level."), "tanks")
    tank_level_field = _field(tr("Tank starting level field"), _DEPTH, "tanks")
    tank_min_level_field = _field(tr("Tank lowest level field"), _DEPTH, "tanks")
    tank_max_level_field = _field(tr("Tank highest level field"), _DEPTH, "tanks")
    tank_diameter_field = _field(tr("Tank diameter field"), tr("If absent, from capacity or outline."), "tanks")
    tank_capacity_field = _field(tr("Tank capacity field (m³)"), tr("The volume when full."), "tanks")

    pumps = _layer(tr("Pumps"), tr("Each faces away from the sources."))
    pump_id_field = _field(tr("Pump id field"), _KEEPS_ID, "pumps")
    pump_head_field = _field(tr("Pump head field"), _DUTY, "pumps")
    pump_flow_field = _field(tr("Pump flow field"), _DUTY, "pumps")
    pump_power_field = _field(tr("Pump power field (kW)"), tr("Given to the water. For want of a duty point."), "pumps")
    pump_status_field = _field(tr("Pump status field"), tr("On, off or abandoned."), "pumps")
    flow_unit = s.flow_unit(tr("Of pumps' flows and flow control valves' settings."), advanced=True)

    valves = _layer(
        tr("Valves"),
        tr("Control, check and closed valves become links; open ones, places on pipes. Air valves are set aside."),
    )
    valve_id_field = _field(tr("Valve id field"), _KEEPS_ID, "valves")
    valve_type_field = _field(tr("Valve type field"), tr("PRV, PSV, PBV, FCV, TCV, check, gate, air..."), "valves")
    valve_setting_field = _field(tr("Valve setting field"), tr("A pressure, flow or loss coefficient."), "valves")
    valve_status_field = _field(tr("Valve status field"), tr("Open, closed or abandoned."), "valves")
    valve_closed_field = _field(tr("Valve is closed field"), tr("True, yes or 1 where it is closed."), "valves")
    valve_diameter_field = _field(tr("Valve diameter field"), tr("If absent, that of its pipe."), "valves")
    pressure_unit = _choice(
        tr("Pressure unit"), tr("Of valves' settings and sources' pressures."), choices.PRESSURE_UNITS
    )
    keep_open_valves = _flag(tr("Keep open isolation valves"), tr("As links, which an exported .inp then has too."))
    hydrants = _layer(tr("Hydrants"), tr("Each is noted on the nearest pipe within 30 m."), s.POINTS, advanced=True)
    hydrant_id_field = _field(tr("Hydrant id field"), _KEEPS_ID, "hydrants")

    zones = zones_setting(tr("Polygons that give each element its zone."), advanced=True)
    zone_field = zone_field_setting(advanced=True)
    pipe_zone_field = _field(tr("Pipe zone field"), tr("Zones from a field of the pipes."), "pipes")
    trace_zones = _flag(tr("Trace zones"), tr("Between closed valves and meters, each named after its inlet."))
    meters = _layer(
        tr("Meters and loggers"),
        tr("Bulk meters, which become links, and loggers whose field 'kind' says pressure or level."),
        s.POINTS,
        advanced=True,
    )
    meter_id_field = _field(tr("Meter id field"), _KEEPS_ID, "meters")

    equipment_distance = s.tuning(
        tr("Equipment distance (m)"),
        tr("How far from a pipe a source, tank, pump, valve or meter may lie."),
        Settings.equipment_distance_m,
        maximum=1000,
    )
    join_crossings = _flag(tr("Join pipes that cross"), tr("Otherwise they need a shared vertex."))
    drawn_direction = _flag(tr("Pumps and valves face as drawn"), tr("Otherwise, away from the sources."))
    closed_values = s.text(tr("Statuses that mean closed"), _CODES, advanced=True)
    abandoned_values = s.text(tr("Statuses that mean not in service"), _CODES, advanced=True)
    numbered_ids = _flag(
        tr("Use running numbers as ids"),
        tr("J1, J2 and 408.1, for files made with earlier versions. They shift whenever the pipes are edited."),
    )


class BuiltModel(r.Result):
    output = r.model(tr("Model"))
    issues = r.layer(tr("Issues"), tr("Each repair, guess and unfed part, with suggested links."), s.LINES)
    pipe_count = r.number(tr("Pipes"))
    length_m = r.number(tr("Length of pipe (m)"))
    left_out_m = r.number(tr("Drawn pipe left out (m)"))
    unfed_m = r.number(tr("Pipe that no source reaches (m)"))
    parts = r.number(tr("Connected parts"))
    errors = r.number(tr("Issues that must be corrected"))


@workflow(
    group="model",
    title=tr("Build model"),
    help_text=tr(
        "Turns pipes, sources, tanks, pumps and valves into a model, and maps what to correct in the layers.\n\n"
        "Ends within the tolerance are joined and T-junctions are split. Lines that merely cross stay apart. Missing "
        "diameters, materials, years and elevations are filled from connected neighbours and marked.\n\n"
        "Where you choose no field, one with an obvious name is used, and the log says which.\n\n"
        "Read the issues layer before you trust a result: its errors, such as a missing elevation or water level, "
        "make pressures meaningless."
    ),
)
def build_model(given: BuildInputs, progress: Progress) -> BuiltModel:
    """Join asset layers into a model, and list what to correct in them.

    Example:
        built = wl.build_model("layers.gpkg|layername=pipes", "diameter_mm", elevation=1400)
        built.output, built.issues.kind.value_counts()
    """
    from ..network.build import pipeline, terrain
    from ..network.build.issues import ERROR, ISSUE_FIELDS
    from ..network.materials import MATERIALS, read_materials
    from ..network.zones import assign_zones

    if given.has("zones") + given.has("pipe_zone_field") + given.trace_zones > 1:
        raise InputError(tr("Zones can come from ZONES, PIPE_ZONE_FIELD or TRACE_ZONES. Choose only one."))
    if given.pipes.count > 0:
        pipeline.refuse_pipe_count(given.pipes.count)
    settings = given.into(Settings, tolerance_m=given.tolerance, equipment_distance_m=given.equipment_distance)
    own = given.read_table(given.materials)
    materials = MATERIALS if own is None else read_materials(own)
    layers = {name: _features(given, name, settings, materials, progress) for name in LAYERS if given.has(name.lower())}
    zones = read_zones(given.zones, given.zone_field, progress)
    ground = (
        None if given.dem is None else partial(terrain.sample, given.dem, progress=progress, unit=given.height_unit)
    )
    build = pipeline.build_model(layers, settings, progress.part(0.2, 1), ground, materials)
    network = build.network if zones is None else assign_zones(build.network, zones, progress)
    pipes = network.pipes
    return BuiltModel(
        build,
        output=network,
        issues=r.Rows(build.issues, ISSUE_FIELDS, "MultiLineString"),
        pipe_count=len(pipes),
        length_m=pipes.length_m.sum(),
        left_out_m=float(sum(build.left_out_m.values())),
        unfed_m=pipes.length_m[~pipes.fed].sum(),
        parts=len(build.parts_m),
        errors=(build.issues.severity == ERROR).sum(),
    )


def _features(
    given: BuildInputs, name: str, settings: Settings, materials: Mapping[str, Material], progress: Progress
) -> gpd.GeoDataFrame:
    from ..network.build.reading import read_features

    chosen = {column: setting and getattr(given, setting.lower()) for column, (setting, _) in LAYERS[name].items()}
    unwanted = []
    if name == "SOURCES" and given.has("source_head"):
        unwanted += ["head", "pressure"]
    if name == "METERS" and chosen["id"]:
        unwanted += ["name"]
    if name == "VALVES" and (chosen["status"] or chosen["closed"]):
        unwanted += ["open", "position"]
    return read_features(name, getattr(given, name.lower()), chosen, unwanted, settings, materials, progress)

"""Build a model from asset layers."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from ..core.errors import InputError
from ..core.network.build import settings as choices
from ..core.network.build.fields import LAYERS, obvious_field
from ..core.network.build.settings import Settings
from ..core.tables.units import DIAMETER_UNITS
from ..core.text import listing, tr
from .common import parameters as p
from .common.base import Algorithm
from .common.tables import table_options, table_parameters
from .common.zones import read_zones, zone_parameters

if TYPE_CHECKING:
    import geopandas as gpd

    from .common.inputs import Inputs
    from .common.outputs import Outputs


class BuildModel(Algorithm):
    NAME = "buildmodel"
    TITLE = tr("Build model")
    GROUP = "model"
    HELP = tr(
        "Turns pipes, sources, tanks, pumps and valves into a model, and maps what to correct in the layers.\n\n"
        "Ends within the tolerance are joined and T-junctions are split. Lines that merely cross stay apart. Missing "
        "diameters, materials, years and elevations are filled from connected neighbours and marked.\n\n"
        "Where you choose no field, one with an obvious name is used, and the log says which.\n\n"
        "Read the issues layer before you trust a result: its errors, such as a missing elevation or water level, "
        "make pressures meaningless."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(*_pipe_parameters(), *_source_parameters(), *_elevation_parameters(), *_tank_parameters())
        self.add(*_pump_parameters(), *_valve_parameters(), *_zone_parameters(), *_repair_parameters())
        self.add(
            *table_parameters(),
            *p.model_output(tr("Model")),
            p.sink("ISSUES", tr("Issues"), tr("Each repair, guess and unfed part, with suggested links."), p.LINES),
            p.number_result("PIPE_COUNT", tr("Pipes")),
            p.number_result("LENGTH_M", tr("Length of pipe (m)")),
            p.number_result("LEFT_OUT_M", tr("Drawn pipe left out (m)")),
            p.number_result("UNFED_M", tr("Pipe that no source reaches (m)")),
            p.number_result("PARTS", tr("Connected parts")),
            p.number_result("ERRORS", tr("Issues that must be corrected")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.network.build.issues import ERROR, ISSUE_FIELDS
        from ..core.network.build.pipeline import build_model
        from ..core.network.materials import MATERIALS, read_materials
        from ..core.network.zones import assign_zones
        from ..maps.issue_styles import issue_style
        from ..maps.rasters import sample

        settings, progress = _settings(inputs), inputs.progress
        dem = inputs.value("RasterLayer", "DEM")
        if dem is None and inputs.given("DEM"):
            raise InputError(tr("Cannot open {path} as the raster (DEM).", path=inputs.parameters["DEM"]))
        own = inputs.optional_path("MATERIALS")
        materials = MATERIALS if own is None else read_materials(own, progress, table_options(inputs))
        layers = {name: _read_layer(inputs, name) for name in LAYERS if inputs.given(name)}
        zones = read_zones(inputs)
        ground = None if dem is None else partial(sample, dem, progress=progress)
        build = build_model(layers, settings, progress.part(0.2, 1), ground, materials)
        network = build.network if zones is None else assign_zones(build.network, zones, progress)
        outputs.model("OUTPUT", network)
        outputs.layer("ISSUES", build.issues, ISSUE_FIELDS, "MultiLineString", issue_style)
        pipes = network.pipes
        return {
            "PIPE_COUNT": len(pipes),
            "LENGTH_M": float(pipes.length_m.sum()),
            "LEFT_OUT_M": float(sum(build.left_out_m.values())),
            "UNFED_M": float(pipes.length_m[~pipes.fed].sum()),
            "PARTS": len(build.parts_m),
            "ERRORS": int((build.issues.severity == ERROR).sum()),
        }


def _settings(inputs: Inputs) -> Settings:
    if inputs.given("ZONES") + inputs.given("PIPE_ZONE_FIELD") + inputs.flag("TRACE_ZONES") > 1:
        raise InputError(tr("Zones can come from ZONES, PIPE_ZONE_FIELD or TRACE_ZONES. Choose only one."))
    return Settings(
        tolerance_m=inputs.number("TOLERANCE"),
        equipment_distance_m=inputs.number("EQUIPMENT_DISTANCE"),
        join_crossings=inputs.flag("JOIN_CROSSINGS"),
        keep_open_valves=inputs.flag("KEEP_OPEN_VALVES"),
        drawn_direction=inputs.flag("DRAWN_DIRECTION"),
        trace_zones=inputs.flag("TRACE_ZONES"),
        numbered_ids=inputs.flag("NUMBERED_IDS"),
        diameter_unit=inputs.choice("DIAMETER_UNIT"),
        plastic_sizes=inputs.choice("PLASTIC_SIZES"),
        length_unit=inputs.choice("LENGTH_UNIT"),
        height_unit=inputs.choice("HEIGHT_UNIT"),
        pressure_unit=inputs.choice("PRESSURE_UNIT"),
        flow_unit=inputs.choice("FLOW_UNIT"),
        elevation=inputs.optional_number("ELEVATION"),
        source_head=inputs.optional_number("SOURCE_HEAD"),
        closed_values=inputs.text("CLOSED_VALUES"),
        abandoned_values=inputs.text("ABANDONED_VALUES"),
    )


def _read_layer(inputs: Inputs, name: str) -> gpd.GeoDataFrame:
    from ..core.network.build.pipeline import refuse_pipe_count

    source: Any = inputs.source(name)
    if name == "PIPES" and source.featureCount() > 0:
        refuse_pipe_count(source.featureCount())
    chosen = {column: parameter and inputs.text(parameter) for column, (parameter, _) in LAYERS[name].items()}
    free = [field for field in source.fields().names() if field not in chosen.values()]
    found = {column: obvious_field(name, column, free) for column, field in chosen.items() if not field}
    if name == "SOURCES" and inputs.given("SOURCE_HEAD"):
        found = {column: field for column, field in found.items() if column not in ("head", "pressure")}
    used = [f"{LAYERS[name][column][0] or column} = {field}" for column, field in found.items() if field]
    if used:
        inputs.progress.info(tr("{layer}: fields recognised by name: {fields}.", layer=name, fields=listing(used, 20)))
    fields = {column: field for column, field in {**chosen, **found}.items() if field}
    frame = inputs.features(name, fields)
    if frame.empty and name != "PIPES":
        inputs.progress.warn(tr("{layer} is empty. Check its filter and selection.", layer=inputs.label(name)))
    return frame


def _id_field(name: str, layer: str, label: str) -> p.Parameter:
    return p.field(name, label, tr("Each element keeps this id in the model."), layer)


def _pipe_parameters() -> tuple[p.Parameter, ...]:
    field = partial(p.field, parent="PIPES")
    sizes = tr('Numbers, or text such as DN50, 110 mm, 1 1/2" or PVC110-PN16.')
    return (
        p.source("PIPES", tr("Pipes"), tr("Lines, in any CRS."), p.LINES),
        field("DIAMETER_FIELD", tr("Diameter field"), sizes, optional=False),
        p.choice("DIAMETER_UNIT", tr("Diameter unit"), tr("Of pipes and valves that name none."), DIAMETER_UNITS),
        field("MATERIAL_FIELD", tr("Material field"), tr("Names or codes. With the year, it sets the roughness.")),
        field("YEAR_FIELD", tr("Year laid field"), tr("A year or a date.")),
        _id_field("ID_FIELD", "PIPES", tr("Pipe id field")),
        p.number(
            "TOLERANCE",
            tr("Snapping tolerance (m)"),
            tr("Pipe ends this near to another pipe are joined to it. True metres, in any CRS."),
            Settings.tolerance_m,
            minimum=0,
            maximum=choices.MOST_TOLERANCE_M,
        ),
        *p.advanced(
            field("STATUS_FIELD", tr("Pipe status field"), tr("Open, closed, CV or abandoned.")),
            field("ROUGHNESS_FIELD", tr("Roughness field"), tr("Hazen-Williams C, in place of the material's.")),
            field("LENGTH_FIELD", tr("Length field"), tr("Used in place of the length on the map.")),
            p.choice("LENGTH_UNIT", tr("Length unit"), tr("Of the length field."), choices.LENGTH_UNITS),
            p.choice(
                "PLASTIC_SIZES",
                tr("Sizes of plastic pipes"),
                tr("Auto takes them as outside diameters if the layer has sizes such as 63, 90, 110 or 160 mm."),
                choices.PLASTIC_SIZES,
            ),
            p.table_file(
                "MATERIALS",
                tr("Your own materials"),
                tr("Columns: name, material and, for a new material, roughness_new, roughness_old and sdr."),
                optional=True,
            ),
        ),
    )


def _source_parameters() -> tuple[p.Parameter, ...]:
    field = partial(p.field, parent="SOURCES")
    about = tr("Points or polygons where water enters at a known level: reservoirs, springs, a district's inlet.")
    return (
        p.source("SOURCES", tr("Sources"), about, p.ANY_GEOMETRY, optional=True),
        field("HEAD_FIELD", tr("Source head field"), tr("The water level above the datum: elevation plus pressure.")),
        p.number("SOURCE_HEAD", tr("Source head"), tr("One water level, for sources that have none in a field.")),
        *p.advanced(
            _id_field("SOURCE_ID_FIELD", "SOURCES", tr("Source id field")),
            field("SOURCE_ELEVATION_FIELD", tr("Source elevation field"), tr("Stands in for a missing head.")),
            field(
                "SOURCE_PRESSURE_FIELD",
                tr("Source pressure field"),
                tr("For an inlet without a head: its pressure, which is added to its elevation."),
            ),
        ),
    )


def _elevation_parameters() -> tuple[p.Parameter, ...]:
    spots = tr("Spot heights or surveyed nodes. One on a node comes before the raster.")
    ends = tr("Used, like the pipes' Z, where points and raster give no elevation.")
    heights = tr("Of elevations, heads, and tanks' levels and diameters.")
    return (
        p.raster("DEM", tr("Elevation raster"), tr("Ground levels, in any CRS. No-data is filled from neighbours.")),
        p.source("ELEVATION_POINTS", tr("Elevation points"), spots, p.POINTS, optional=True),
        p.field("ELEVATION_FIELD", tr("Elevation field"), tr("If there is none, Z is used."), "ELEVATION_POINTS"),
        *p.advanced(
            p.field("NODE_ID_FIELD", tr("Node id field"), tr("Names the junction under a point."), "ELEVATION_POINTS"),
            p.field("START_ELEVATION_FIELD", tr("Pipe start elevation field"), ends, "PIPES"),
            p.field("END_ELEVATION_FIELD", tr("Pipe end elevation field"), ends, "PIPES"),
            p.number("ELEVATION", tr("One elevation"), tr("For parts of the network that have no other.")),
            p.choice("HEIGHT_UNIT", tr("Height unit"), heights, choices.HEIGHT_UNITS),
        ),
    )


def _tank_parameters() -> tuple[p.Parameter, ...]:
    field, depth = partial(p.field, parent="TANKS"), tr("Above the tank's floor.")
    return (
        p.source("TANKS", tr("Tanks"), tr("Points or polygons."), p.ANY_GEOMETRY, optional=True),
        *p.advanced(
            _id_field("TANK_ID_FIELD", "TANKS", tr("Tank id field")),
            field("TANK_ELEVATION_FIELD", tr("Tank floor elevation field"), tr("If absent, the ground's.")),
            field("TANK_HEAD_FIELD", tr("Tank head field"), tr("Above the datum. Gives a missing floor or level.")),
            field("TANK_LEVEL_FIELD", tr("Tank starting level field"), depth),
            field("TANK_MIN_LEVEL_FIELD", tr("Tank lowest level field"), depth),
            field("TANK_MAX_LEVEL_FIELD", tr("Tank highest level field"), depth),
            field("TANK_DIAMETER_FIELD", tr("Tank diameter field"), tr("If absent, from capacity or outline.")),
            field("TANK_CAPACITY_FIELD", tr("Tank capacity field (m³)"), tr("The volume when full.")),
        ),
    )


def _pump_parameters() -> tuple[p.Parameter, ...]:
    field, duty = partial(p.field, parent="PUMPS"), tr("At the duty point, through which the pump's curve is drawn.")
    return (
        p.source("PUMPS", tr("Pumps"), tr("Each faces away from the sources."), p.ANY_GEOMETRY, optional=True),
        *p.advanced(
            _id_field("PUMP_ID_FIELD", "PUMPS", tr("Pump id field")),
            field("PUMP_HEAD_FIELD", tr("Pump head field"), duty),
            field("PUMP_FLOW_FIELD", tr("Pump flow field"), duty),
            field("PUMP_POWER_FIELD", tr("Pump power field (kW)"), tr("Given to the water. For want of a duty point.")),
            field("PUMP_STATUS_FIELD", tr("Pump status field"), tr("On, off or abandoned.")),
            p.flow_unit(tr("Of pumps' flows and flow control valves' settings.")),
        ),
    )


def _valve_parameters() -> tuple[p.Parameter, ...]:
    field = partial(p.field, parent="VALVES")
    about = tr("Control, check and closed valves become links. Air valves and washouts are set aside.")
    return (
        p.source("VALVES", tr("Valves"), about, p.ANY_GEOMETRY, optional=True),
        *p.advanced(
            _id_field("VALVE_ID_FIELD", "VALVES", tr("Valve id field")),
            field("VALVE_TYPE_FIELD", tr("Valve type field"), tr("PRV, PSV, PBV, FCV, TCV, check, gate, air...")),
            field("VALVE_SETTING_FIELD", tr("Valve setting field"), tr("A pressure, flow or loss coefficient.")),
            field("VALVE_STATUS_FIELD", tr("Valve status field"), tr("Open, closed or abandoned.")),
            field("VALVE_CLOSED_FIELD", tr("Valve is closed field"), tr("True, yes or 1 where it is closed.")),
            field("VALVE_DIAMETER_FIELD", tr("Valve diameter field"), tr("If absent, that of its pipe.")),
            p.choice(
                "PRESSURE_UNIT",
                tr("Pressure unit"),
                tr("Of valves' settings and sources' pressures."),
                choices.PRESSURE_UNITS,
            ),
            p.flag("KEEP_OPEN_VALVES", tr("Keep open isolation valves"), tr("As links, to close them later.")),
        ),
    )


def _zone_parameters() -> tuple[p.Parameter, ...]:
    meters = tr("District or bulk meters, not customers'. Each becomes a link with its own id.")
    return p.advanced(
        *zone_parameters(tr("Polygons that give each element its zone.")),
        p.field("PIPE_ZONE_FIELD", tr("Pipe zone field"), tr("Zones from a field of the pipes."), "PIPES"),
        p.flag("TRACE_ZONES", tr("Trace zones"), tr("Between closed valves and meters, each named after its inlet.")),
        p.source("METERS", tr("Flow meters"), meters, p.POINTS, optional=True),
        _id_field("METER_ID_FIELD", "METERS", tr("Meter id field")),
    )


def _repair_parameters() -> tuple[p.Parameter, ...]:
    codes = tr("Your own codes in the status fields, separated by commas. Other codes then mean open.")
    return p.advanced(
        p.number(
            "EQUIPMENT_DISTANCE",
            tr("Equipment distance (m)"),
            tr("How far from a pipe a source, tank, pump, valve or meter may lie."),
            Settings.equipment_distance_m,
            minimum=0,
            maximum=1000,
        ),
        p.flag("JOIN_CROSSINGS", tr("Join pipes that cross"), tr("Otherwise they need a shared vertex.")),
        p.flag("DRAWN_DIRECTION", tr("Pumps and valves face as drawn"), tr("Otherwise, away from the sources.")),
        p.flag("NUMBERED_IDS", tr("Number the junctions and split pipes"), tr("J1, J2... as earlier versions did.")),
        p.text("CLOSED_VALUES", tr("Statuses that mean closed"), codes),
        p.text("ABANDONED_VALUES", tr("Statuses that mean not in service"), codes),
    )

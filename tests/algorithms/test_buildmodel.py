import sys

import geopandas as gpd
import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsProcessingException, QgsRectangle
from qgis.PyQt.QtCore import QSize

from support.toolbox import Feedback, memory_layer, rows
from waterloss.core.errors import InputError
from waterloss.core.network.build.stand_ins import warn_of_stand_ins
from waterloss.core.network.gpkg import read_gpkg
from waterloss.core.progress import Progress
from waterloss.core.workflows.build_model import build_model

X, Y = 500_000, 4_200_000
#: Ground metres in a metre of UTM, on its central meridian.
SCALE = 1 / 0.9996


def line(*points):
    return "LINESTRING (" + ", ".join(f"{X + x} {Y + y}" for x, y in points) + ")"


def point(x, y):
    return f"POINT ({X + x} {Y + y})"


@pytest.fixture
def street():
    main, branch = line((0, 0), (1000, 0)), line((400, 0.3), (400, 200))
    return memory_layer("LineString", [(main, {"id": "main", "dn": "DN150"}), (branch, {"id": "branch", "dn": '2"'})])


@pytest.fixture
def run(toolbox, tmp_path, street):
    def run(**given):
        parameters = {"PIPES": street, "DIAMETER_FIELD": "dn", "OUTPUT": tmp_path / "model.gpkg", "ISSUES": "memory:"}
        result = toolbox.run("buildmodel", **{**parameters, **given})
        return read_gpkg(result["OUTPUT"]), result

    return run


def raster(path, cells, size_m, kind=gdal.GDT_Float32, no_data=None, scale=1.0):
    """Its top left corner is 100 m west and 300 m north of the street's start."""
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), cells.shape[1], cells.shape[0], 1, kind)
    dataset.SetGeoTransform((X - 100, size_m, 0, Y + 300, 0, -size_m))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32638)
    dataset.SetProjection(crs.ExportToWkt())
    band = dataset.GetRasterBand(1)
    band.WriteRaster(0, 0, *cells.shape[::-1], cells.astype(float).tobytes(), buf_type=gdal.GDT_Float64)
    band.SetScale(scale)
    if no_data is not None:
        band.SetNoDataValue(no_data)
    dataset.FlushCache()
    return path


def test_the_contract_s_names_are_enough(run, toolbox, tmp_path):
    x, y = np.meshgrid(np.arange(1200) - 99.5, 299.5 - np.arange(600))
    network, result = run(
        SOURCES=memory_layer("Point", [(point(0, 0), {"name": "Well", "Head_m": 180.0})]),
        VALVES=memory_layer("Point", [(point(700, 1), {"valve_type": "PRV", "setting": 25.0})]),
        DEM=raster(tmp_path / "dem.tif", 100 + x / 50 + y / 10, 1),
        DIAMETER_UNIT="mm",
        TOLERANCE=0.5,
    )
    assert list(network.pipes["id"].str[:5]) == ["main."] * 3 + ["branc"]
    assert list(network.pipes.diameter_mm) == [150, 150, 150, 50.8]
    assert result["LENGTH_M"] == pytest.approx(1199.7 * SCALE)
    places = network.junctions.geometry
    assert list(network.junctions.elevation_m) == pytest.approx(
        list(100 + (places.x - X) / 50 + (places.y - Y) / 10), abs=1e-3
    )
    assert network.reservoirs.head_m[0] == 180
    assert (result["PARTS"], result["ERRORS"], result["UNFED_M"]) == (1, 0, 0)
    assert set(rows(result["ISSUES"]).kind) == {"snapped", "t_junction", "moved"}
    nodes = rows(toolbox.run("simulate", MODEL=result["OUTPUT"], DURATION=0, NODES="memory:")["NODES"]).set_index("id")
    assert nodes.pressure_m[network.valves.to_node[0]] == pytest.approx(25, abs=0.01)


@pytest.mark.parametrize(
    ("kind", "code", "declared", "scale"),
    [
        (gdal.GDT_Int16, -32768, True, 1),
        (gdal.GDT_Int16, -32768, True, 0.5),
        (gdal.GDT_Float32, -3.4028234663852886e38, True, 1),
        (gdal.GDT_Float32, np.nan, False, 1),
        (gdal.GDT_Int16, 0, False, 1),
        (gdal.GDT_UInt16, 999, True, 1),
    ],
)
def test_a_hole_in_the_raster_is_filled_and_marked(run, tmp_path, kind, code, declared, scale):
    cells = np.full((12, 30), 1200.0)
    cells[:3] = code
    network, result = run(DEM=raster(tmp_path / "dem.tif", cells, 50, kind, code if declared else None, scale))
    assert list(network.junctions.elevation_m) == pytest.approx([1200 * scale] * 4)
    assert (network.junctions.filled != "").sum() == 1
    assert "filled_elevation" in set(rows(result["ISSUES"]).kind)


@pytest.mark.parametrize("library", ["osgeo", "rasterio"])
def test_without_qgis_the_raster_gives_the_same_heights(run, tmp_path, monkeypatch, library):
    pytest.importorskip(library)
    cells = np.random.default_rng(0).integers(2000, 2040, (600, 1200)).astype(float)
    cells[95:105] = -32768
    dem = raster(tmp_path / "dem.tif", cells, 1, gdal.GDT_Int16, -32768, 0.5)
    in_qgis, _ = run(DEM=dem)
    shapes = gpd.GeoSeries.from_wkt([line((0, 0), (1000, 0)), line((400, 0.3), (400, 200))], crs=32638)
    pipes = gpd.GeoDataFrame({"dn": [150, 50]}, geometry=shapes)
    monkeypatch.setitem(sys.modules, "rasterio" if library == "osgeo" else "osgeo", None)
    for layer in (pipes, pipes.to_crs(4326)):
        junctions = build_model(layer, "dn", dem=dem).output.junctions
        assert list(junctions.elevation_m) == pytest.approx(list(in_qgis.junctions.elevation_m), abs=1e-3)
        assert (list(junctions["id"]), list(junctions.filled)) == (
            list(in_qgis.junctions["id"]),
            list(in_qgis.junctions.filled),
        )
    (cut := tmp_path / "cut.tif").write_bytes(dem.read_bytes()[:9000])
    (text := tmp_path / "text.tif").write_text("heights")
    for path in (cut, text, tmp_path / "missing.tif"):
        with pytest.raises(InputError, match=path.name):
            build_model(pipes, "dn", dem=path)
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(InputError, match="rasterio or GDAL"):
        build_model(pipes, "dn", dem=dem)


def test_curves_and_measures(run):
    arc = f"COMPOUNDCURVE ZM (CIRCULARSTRING ZM ({X} {Y} 50 0, {X + 50} {Y + 50} 55 1, {X + 100} {Y} 60 2))"
    network, _ = run(PIPES=memory_layer("CompoundCurveZM", [(arc, {"dn": 100})]))
    assert network.pipes.length_m[0] == pytest.approx(np.pi * 50 * SCALE, 1e-4)
    assert list(network.junctions.elevation_m) == [50, 60]


def test_without_source_or_elevation_the_model_is_written_with_loud_errors(run, toolbox):
    network, result = run()
    assert not network.pipes.fed.any()
    issues = rows(result["ISSUES"])
    assert set(issues.kind[issues.severity == "error"]) == {"no_source", "no_elevation"}
    assert {"no-source", "no-elevation"} <= set(toolbox.codes)


def test_zones_from_polygons(run):
    west = f"POLYGON (({X - 9} {Y - 9}, {X + 450} {Y - 9}, {X + 450} {Y + 300}, {X - 9} {Y + 300}, {X - 9} {Y - 9}))"
    network, _ = run(ZONES=memory_layer("Polygon", [(west, {"name": "West"})]))
    assert list(network.pipes.zone) == ["West", "", "West"]


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (lambda: {"DIAMETER_FIELD": "bore"}, "no field 'bore'"),
        (lambda: {"DIAMETER_FIELD": "id"}, "No pipe has a diameter"),
        (lambda: {"PIPES": memory_layer("LineString", [(None, {"dn": 100})])}, "is a line"),
        (lambda: {"PIPES": "missing.shp"}, "missing.shp"),
        (lambda: {"SOURCES": memory_layer("Point", [(point(0, 0), {})], "EPSG:4326")}, "SOURCES.*not degrees"),
        (lambda: {"DEM": "missing.tif"}, "missing.tif"),
        (lambda: {"MATERIALS": "missing.csv"}, "missing.csv"),
        (lambda: {"TRACE_ZONES": True, "PIPE_ZONE_FIELD": "id"}, "Choose only one"),
    ],
)
def test_bad_input_names_its_cause_and_writes_nothing(run, tmp_path, given, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run(ISSUES=tmp_path / "issues.gpkg", **given())
    assert list(tmp_path.iterdir()) == []


def test_an_empty_layer_and_one_past_the_limit_are_refused(run, street, monkeypatch):
    monkeypatch.setattr("waterloss.core.network.build.pipeline.MOST_PIPES", 1)
    with pytest.raises(QgsProcessingException, match="has 2 features; the limit is 1"):
        run()
    street.setSubsetString("id = 'none'")
    with pytest.raises(QgsProcessingException, match="no features"):
        run()


def test_a_cancelled_build_writes_nothing(run, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 40 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(feedback=feedback)
    assert list(tmp_path.iterdir()) == []


def test_zones_from_a_field(run):
    halves = [(line((0, 0), (100, 0)), "West"), (line((100, 0), (200, 0)), "شرق")]
    pipes = memory_layer("LineString", [(shape, {"dn": 100, "dma": zone}) for shape, zone in halves])
    network, _ = run(PIPES=pipes, PIPE_ZONE_FIELD="dma")
    assert list(network.pipes.zone) == ["West", "شرق"]


def test_zones_traced_from_meters(run):
    network, _ = run(
        SOURCES=memory_layer("Point", [(point(0, 0), {"name": "Works", "head": 60.0})]),
        METERS=memory_layer("Point", [(point(700, 0), {"name": "East"})]),
        TRACE_ZONES=True,
        NUMBERED_IDS=True,
    )
    zones = dict(zip(network.pipes["id"], network.pipes.zone))
    assert zones == {"main.1": "Works", "main.2": "Works", "main.3": "East", "branch": "Works"}


@pytest.mark.parametrize(
    ("values", "given", "head_m"),
    [
        ({"pressure": 3.0}, {"PRESSURE_UNIT": "bar"}, 130.59),
        ({"pressure": 30.0, "elevation": 90.0}, {}, 120),
        ({"pressure": 30.0, "head": 150.0}, {}, 150),
        ({"p": 30.0}, {"SOURCE_PRESSURE_FIELD": "p", "SOURCE_HEAD": 170}, 130),
    ],
)
def test_an_inlet_s_pressure_is_added_to_its_elevation(run, values, given, head_m):
    network, result = run(SOURCES=memory_layer("Point", [(point(0, 0), values)]), ELEVATION=100, **given)
    assert (network.reservoirs.head_m[0], result["ERRORS"]) == (pytest.approx(head_m, abs=0.01), 0)


def test_stand_ins_are_marked_and_told_again(run, tmp_path):
    network, result = run(
        SOURCES=memory_layer("Point", [(point(0, 0), {"name": "Spring"})]),
        TANKS=memory_layer("Point", [(point(1000, 0), {"name": "Hill"})]),
        DEM=raster(tmp_path / "dem.tif", np.full((12, 30), 1200.0), 50),
    )
    assert (network.reservoirs.head_m[0], network.tanks.elevation_m[0], result["ERRORS"]) == (1200, 1200, 1)
    warn_of_stand_ins(network, progress := Progress())
    told = {notice.code: notice.elements for notice in progress.notices}
    assert told == {"stand-in-reservoirs": ("Spring",), "stand-in-tanks": ("Hill",)}


def test_a_materials_table_takes_the_table_parameters(run, tmp_path):
    (table := tmp_path / "materials.csv").write_bytes("name,material\nчугунная,ductile iron\n".encode("cp1251"))
    pipes = memory_layer("LineString", [(line((0, 0), (100, 0)), {"dn": 100, "material": "чугунная"})])
    network, _ = run(PIPES=pipes, MATERIALS=table, TABLE_ENCODING="windows-1251")
    assert network.pipes.material[0] == "ductile_iron"


def test_an_unfed_part_shows_on_a_network_without_elevations(run):
    shapes = line((0, 0), (1000, 0)), line((0, 200), (1000, 200))
    _, result = run(
        PIPES=memory_layer("LineString", [(shape, {"dn": 100}) for shape in shapes]),
        SOURCES=memory_layer("Point", [(point(0, 0), {"head": 60.0})]),
    )
    settings = QgsMapSettings()
    settings.setLayers([result["ISSUES"]])
    settings.setOutputSize(QSize(101, 101))
    settings.setOutputDpi(300)
    settings.setExtent(QgsRectangle(X + 600, Y - 100, X + 1000, Y + 300))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    unfed, fed = (job.renderedImage().pixelColor(50, row) for row in (25, 75))
    assert unfed.name() == "#d55e00"
    assert 0.7 < fed.lightnessF() < 1

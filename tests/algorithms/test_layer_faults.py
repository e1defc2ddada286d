"""What only QGIS knows of a layer, and the shared faulty layers and bills, with QGIS and without."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsEditorWidgetSetup, QgsPointXY, QgsProject, QgsVectorLayer

import waterloss as wl
from support.data import shared
from support.toolbox import memory_layer


@pytest.fixture(params=["qgis", "python"])
def run(request, toolbox, tmp_path):
    """A job's figures in lower case, with its notices' `codes` and its `model`."""

    def run(job, **given):
        path = tmp_path / f"{job}.gpkg"
        if request.param == "qgis":
            given = {name.upper(): value for name, value in given.items()}
            result = {
                name.lower(): value for name, value in toolbox.run(job.replace("_", ""), OUTPUT=path, **given).items()
            }
            codes = result["notice_codes"].split()
        else:
            made = getattr(wl, job)(output=path, **given)
            result, codes = (
                {name.lower(): value for name, value in made.figures.items()},
                [each.code for each in made.notices],
            )
        return {**result, "codes": codes, "model": wl.read_model(path), "path": path}

    return run


@pytest.fixture
def street():
    features = [
        (f"LINESTRING ({500000 + x} 4200000, {500100 + x} 4200000)", {"size": code}) for x, code in ((0, 1), (100, 2))
    ]
    return memory_layer("LineString", features)


def fault(name):
    return shared(f"cases/faults/{name}")


@pytest.mark.parametrize("entries", [{"DN80": "1", "DN200": "2"}, [{"DN80": 1}, {"DN200": 2}]])
def test_a_value_map_gives_the_labels(toolbox, street, tmp_path, entries):
    street.setEditorWidgetSetup(0, QgsEditorWidgetSetup("ValueMap", {"map": entries}))
    made = toolbox.run("buildmodel", PIPES=street, DIAMETER_FIELD="size", OUTPUT=tmp_path / "m.gpkg")
    assert list(wl.read_model(made["OUTPUT"]).pipes.diameter_mm) == [80, 200]


def test_a_lookup_table_gives_the_labels(toolbox, street, tmp_path):
    sizes = memory_layer("Point", [("POINT (0 0)", {"code": code, "name": f"{code}50 mm"}) for code in (1, 2)])
    QgsProject.instance().addMapLayer(sizes)
    street.setEditorWidgetSetup(
        0, QgsEditorWidgetSetup("ValueRelation", {"Layer": sizes.id(), "Key": "code", "Value": "name"})
    )
    made = toolbox.run("buildmodel", PIPES=street, DIAMETER_FIELD="size", OUTPUT=tmp_path / "m.gpkg")
    QgsProject.instance().removeMapLayer(sizes)
    assert list(wl.read_model(made["OUTPUT"]).pipes.diameter_mm) == [150, 250]


@pytest.mark.parametrize(
    ("unit", "height_unit", "metres"), [("US survey foot", "m", 15.24), ("metre", "ft", 50), ("", "ft", 15.24)]
)
def test_a_raster_keeps_its_own_unit(toolbox, street, tmp_path, unit, height_unit, metres):
    file, crs = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "dem.tif"), 4, 4, 1), osr.SpatialReference()
    crs.ImportFromEPSG(32638)
    file.SetProjection(crs.ExportToWkt())
    file.SetGeoTransform((499900, 100, 0, 4200200, 0, -100))
    file.GetRasterBand(1).Fill(50)
    file.GetRasterBand(1).SetUnitType(unit)
    del file
    given = {"DIAMETER_FIELD": "size", "DIAMETER_UNIT": "in", "DEM": tmp_path / "dem.tif", "HEIGHT_UNIT": height_unit}
    made = toolbox.run("buildmodel", PIPES=street, OUTPUT=tmp_path / "m.gpkg", **given)
    assert np.allclose(wl.read_model(made["OUTPUT"]).junctions.elevation_m, metres)


def test_a_split_in_qgis_is_noticed_unsaved_and_followed_once_saved(toolbox, street, tmp_path):
    path = tmp_path / "m.gpkg"
    toolbox.run("buildmodel", PIPES=street, DIAMETER_FIELD="size", DIAMETER_UNIT="in", ELEVATION=5, OUTPUT=path)
    pipes = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{path}|layername=pipes", "pipes"))
    pipes.startEditing()
    pipes.splitFeatures([QgsPointXY(500030, 4199990), QgsPointXY(500030, 4200010)])
    unsaved = toolbox.run("importinp", MODEL=path, OUTPUT=tmp_path / "unsaved.gpkg")
    assert pipes.commitChanges()
    saved = toolbox.run("importinp", MODEL=path, OUTPUT=tmp_path / "saved.gpkg")
    QgsProject.instance().removeMapLayer(pipes)
    assert ["model-edits-unsaved" in each["NOTICE_CODES"] for each in (unsaved, saved)] == [True, False]
    assert sorted(wl.read_model(saved["OUTPUT"]).pipes.length_m) == pytest.approx([30, 70, 100], rel=1e-3)
    assert saved["JUNCTIONS"] == 4


def built(run, name, pipes="pipes.geojson", diameter="d", **more):
    folder = fault(name)
    more = {key: folder / value if key in ("dem", "elevation_points") else value for key, value in more.items()}
    return run("build_model", pipes=folder / pipes, diameter_field=diameter, sources=folder / "source.geojson", **more)


def test_shared_short_names_and_domains(run):
    made = built(run, "shapefile-short-names", "mains.shp", "DIAMETER", elevation=100)
    assert (made["length_m"], made["model"].pipes.year[0]) == (pytest.approx(400, abs=1), 1930)
    for name in ("mains.gpkg", "mains.gdb"):
        table = built(run, "coded-domain", name, "DIAMETER", diameter_unit="in", elevation=100)["model"].pipes
        assert list(zip(table.diameter_mm, table.material)) == [(304.8, "cast_iron"), (152.4, "pvc")]


def test_shared_heights_and_materials(run):
    made = built(run, "dem-in-feet", dem="dem.tif")
    assert np.allclose(made["model"].junctions.elevation_m, 9.144)
    assert list(made["model"].reservoirs.head_m) == [60]
    assert sorted(built(run, "contour-lines", elevation_points="contours.geojson")["model"].junctions.elevation_m) == [
        120,
        140,
    ]
    assert list(built(run, "lined-cast-iron", elevation=100)["model"].pipes.roughness) == [120, 120]
    assert list(built(run, "plastic-grade-bore", elevation=100)["model"].pipes.diameter_mm) == [152.2, 93.8]


def test_shared_impossible_heights(run):
    folder = fault("heights")

    def analysed(dem, source, code):
        made = run(
            "build_model", pipes=folder / "pipes.gpkg", diameter_field="dn", dem=folder / dem, sources=folder / source
        )
        assert code in made["codes"]
        made = run(
            "attach_customers",
            model=made["path"],
            customers=folder / "cust.gpkg",
            id_field="cid",
            billing=folder / "bills.csv",
        )
        return run("analyse_losses", model=made["path"], inflow=folder / "log.csv")

    assert "pressure-implausible" in analysed("dem_ft.tif", "source_ft.gpkg", "pressure-implausible")["codes"]
    assert "source-below-ground" in analysed("dem_m.tif", "source_head_50.gpkg", "source-below-ground")["codes"]


def test_shared_edited_models(run):
    folder = fault("edited-model")
    for name, code in (
        ("split_renamed", "junctions-added"),
        ("move_pipe_to_other_nodes", "pipes-follow-drawing"),
        ("rename_zone_on_pipes_only", "zones-follow-pipes"),
    ):
        made = run("analyse_losses", model=folder / f"{name}.gpkg", inflow=folder / "log.csv")
        model = made["model"]
        assert code in made["codes"]
        assert made["supplied_m3d"] - made["billed_m3d"] == pytest.approx(100, abs=1)
        assert set(model.pipes.zone) == set(model.junctions.zone)
        assert np.allclose(model.pipes.length_m, model.pipes.length, rtol=1e-3)
        ends = model.nodes.geometry.to_numpy()[model.link_ends]
        assert all(line.touches(node) for line, pair in zip(model.pipes.geometry, ends) for node in pair)


def test_shared_bills(run):
    folder = fault("billing")
    made = run(
        "attach_customers",
        model=folder / "model.gpkg",
        customers=folder / "cust.gpkg",
        id_field="cid",
        billing=folder / "one_negative.csv",
    )
    assert "bills-impossible" in made["codes"]
    made = run("analyse_losses", model=made["path"], inflow=folder / "log.csv")
    assert made["supplied_m3d"] - made["billed_m3d"] == pytest.approx(100, abs=1)
    folder = fault("billing-unit-column")
    made = run(
        "attach_customers",
        model=folder / "model.inp",
        customers=folder / "customers.geojson",
        billing=folder / "bills.csv",
    )
    assert made["billed_lps"] * 86.4 == pytest.approx(2.83, abs=0.005)
    folder = fault("bills-other-season")
    assert "bills-undated" in run("analyse_losses", model=folder / "model.gpkg", inflow=folder / "log.csv")["codes"]


def test_shared_leakage_as_demand(run):
    folder = fault("leakage-as-demand")
    made = run("attach_customers", model=folder / "model.inp", customers=folder / "customers.geojson", volume_field="q")
    assert {name.split("_")[0] for name in made["model"].demands.pattern} == {"Homes"}
    made = run("analyse_losses", model=folder / "model.inp", inflow=folder / "inflow.csv")
    assert made["supplied_m3d"] - made["billed_m3d"] == pytest.approx(311, abs=1)

"""The map report, read back from its PDF by Poppler."""

import os
import shutil
import subprocess
import sys
import unicodedata

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QEventLoop, Qt, QThread
from qgis.PyQt.QtGui import QColor, QImage

from support import known_losses as known
from support.toolbox import Feedback, Toolbox, memory_layer, open_layer, rows
from waterloss.core.errors import InputError
from waterloss.core.planning.priorities import standing_out
from waterloss.core.workflows.map_report import map_report

pytestmark = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler's pdftotext and pdftoppm")
LAYERS = ("PIPE_LOSSES", "ZONE_LOSSES", "HOURLY")
BOXES = ((505, 1800), (1800, 3100))


def pages(pdf, *options):
    text = subprocess.run(["pdftotext", "-layout", *options, pdf, "-"], check=True, capture_output=True).stdout
    return [" ".join(page.split()) for page in unicodedata.normalize("NFKC", text.decode()).split("\f")[:-1]]


def picture(pdf, page):
    command = ["pdftoppm", "-r", "60", "-f", str(page), "-l", str(page), "-png", pdf]
    return QImage.fromData(subprocess.run(command, check=True, capture_output=True).stdout)


def pixels(image, colour):
    """How many are within a shade of the colour."""
    rgb = image.convertToFormat(QImage.Format.Format_RGBA8888)
    values = np.frombuffer(rgb.constBits().asstring(rgb.sizeInBytes()), np.uint8).reshape(-1, 4)
    return int((np.abs(values - np.array(QColor(colour).getRgb())) <= 3).all(axis=1).sum())


def analysed(folder, names=("North", "South"), meters=("inlet", "transfer"), reads=1.0, **parameters):
    """Two zones on a slope, whose last meter `reads` this share of its flow."""
    toolbox, case = Toolbox(), known.two_districts(folder)
    log = case.log(meters).abs()
    log[meters[-1]] *= reads
    log.to_csv(folder / "inflow.csv")
    model = toolbox.run("importinp", MODEL=case.model, CRS="EPSG:32638", OUTPUT=folder / "model.gpkg")["OUTPUT"]
    shapes = [f"POLYGON(({a} -50, {b} -50, {b} 700, {a} 700, {a} -50))" for a, b in BOXES]
    zones = memory_layer("Polygon", [(shape, {"name": name}) for shape, name in zip(shapes, names)])
    files = {name: folder / f"{name}.gpkg" for name in (*LAYERS, "OUTPUT")}
    settings = {"MODEL": model, "ZONES": zones, "N1": 0.5, "CONNECTION_COUNT": 9000, "APPARENT_PCT": 2, **parameters}
    return toolbox.run("analyselosses", INFLOW=folder / "inflow.csv", **files, **settings)


@pytest.fixture(scope="module")
def losses(provider, tmp_path_factory):
    return analysed(tmp_path_factory.mktemp("losses"))


@pytest.fixture
def project():
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def report(toolbox, project, tmp_path):
    def run(analysis, **parameters):
        given = {name: analysis[name] for name in LAYERS}
        return toolbox.run("mapreport", **{**given, "OUTPUT": tmp_path / "report.pdf", **parameters})["OUTPUT"]

    return run


def copied(path):
    layer = open_layer(path)

    return layer.materialize(QgsFeatureRequest())


def test_two_layers_give_a_summary_and_a_page_a_zone(toolbox, project, tmp_path):
    # Background losses that differ widely, so that the pipes are ranked.
    ids = [line.split()[0] for line in known.TWO_DISTRICTS.split("[PIPES]")[1].split("[")[0].strip().splitlines()]
    sections = [("", {"pipe_id": pipe, "background_m3d": 1.0 + place % 4}) for place, pipe in enumerate(ids)]
    losses = analysed(tmp_path, SECTIONS=memory_layer("None", sections))
    result = toolbox.run(
        "mapreport", PIPE_LOSSES=losses["PIPE_LOSSES"], ZONE_LOSSES=losses["ZONE_LOSSES"], OUTPUT=tmp_path / "a.pdf"
    )
    summary, *sheets = pages(result["OUTPUT"])
    assert result["PAGES"] == 3 == 1 + len(sheets)
    assert f"Real losses {losses['REAL_LOSS_M3D']:,.0f}" in summary
    assert f"Water supplied {losses['SUPPLIED_M3D']:,.0f} 100.0" in summary
    zones, pipes = rows(losses["ZONE_LOSSES"]), rows(losses["PIPE_LOSSES"])
    for number, (zone, sheet) in enumerate(zip(zones.itertuples(), sheets), 1):
        assert f"{number} {zone.zone} {zone.basis}" in summary
        assert f"{zone.zone} Zone {number} of 2" in sheet and f"Page {number + 1}" in sheet
        assert f"Leakage is about {zone.real_m3d:,.0f} ± " in sheet and "inflow by hour was not given" in sheet
        own = pipes[pipes.zone == zone.zone]
        listed = own[standing_out(own)].sort_values("rank")["id"]
        assert len(listed)
        for place, pipe in enumerate(listed, 1):
            assert f"{place} {pipe} " in sheet
            assert sum(f" {pipe} " in other for other in sheets) == 1 or pipe in ("inlet", "transfer")
    assert all("not a found leak" in page for page in (summary, *sheets))


def test_the_first_page_has_the_figures_and_doubts_of_the_analysis(report, tmp_path):
    more = {name: tmp_path / f"{name}.gpkg" for name in ("SUMMARY", "NOTICE_LAYER")}
    analysis = analysed(tmp_path, APPARENT_PCT=0, PRODUCTION_COST=2, CURRENCY="KES", **more)
    printed = pages(report(analysis, **more))
    total, notices = rows(analysis["SUMMARY"]).iloc[0], rows(analysis["NOTICE_LAYER"])
    cost = float(f"{analysis['REAL_LOSS_M3D'] * 2 * 365:.3g}")
    expected = (f"{known.START:%Y-%m-%d}", f"{cost:,.0f} KES", f"{total.covered_mains_pct:.0f} % of the mains")
    doubts = list(notices.message[notices.doubt == 1])
    assert doubts and all(text in printed[0] for text in (*expected, *doubts))
    assert f" {analysis['ILI']:.1f} " in printed[0] and f"± {total.real_margin_m3d:.0f}" in printed[0]
    assert not any(word in page for page in printed for word in (".gpkg", tmp_path.name))


def test_a_script_without_qgis_running_prints_the_same(report, losses, tmp_path):
    script = (
        "import sys; from waterloss.core.workflows.map_report import map_report\n"
        "map_report(*sys.argv[1:3], hourly=sys.argv[3], output=sys.argv[4])"
    )
    command = [sys.executable, "-c", script, *(losses[name] for name in LAYERS), tmp_path / "script.pdf"]
    no_display = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "QT_QPA_PLATFORM")}
    subprocess.run(command, check=True, env={**no_display, "PYTHONPATH": os.pathsep.join(sys.path)})
    assert pages(tmp_path / "script.pdf") == pages(report(losses))


def test_a_python_that_lacks_qgis_is_told_what_it_needs(losses, monkeypatch):
    monkeypatch.setitem(sys.modules, "qgis.core", None)
    with pytest.raises(InputError, match="qgis_process"):
        map_report(losses["PIPE_LOSSES"], losses["ZONE_LOSSES"])


@pytest.mark.parametrize("names", [("<script>", "=1+1"), ("[% 1 %]", '$CURRENT_DATE {0} it\'s "x"')])
def test_names_stay_plain_text(report, tmp_path, names):
    title = "<b>[% 2+2 %]</b> $CURRENT_DATE"
    printed = pages(report(analysed(tmp_path, names, ("inlet",)), TITLE=title, SUBTITLE="[%1%]"))
    summary, sheets = printed[0], printed[-2:]
    actions, table = summary.split("Recommended actions")[1].split("Zones, by real losses")
    assert all(title in page for page in (summary, *sheets)) and "[%1%]" in summary
    for name in names:
        assert name in actions and name in table
        assert sum(f"{name} Zone" in sheet for sheet in sheets) == 1
    assert all("not this zone" in sheet and "not a measurement" in sheet for sheet in sheets)


def test_persian_is_printed_and_leaves_its_neighbours_in_order(report, toolbox, tmp_path):
    summary, *sheets = pages(report(analysed(tmp_path, ("تبریز", "Центр"))))
    letters = [set(page) for page in sheets]
    assert sorted(set("تبرز") <= page for page in letters) == [False, True]
    assert "Центр" in summary and "font-missing" not in toolbox.codes


def test_an_inconsistent_zone_has_no_loss_and_comes_first_in_the_actions(report, tmp_path):
    analysis = analysed(tmp_path, reads=0.3)
    summary, *_, last = pages(report(analysis))
    assert "1. Check the meters, flow unit, boundary valves and billing of South" in summary
    assert "Real losses leave out South" in summary
    assert "Real losses – " in last and "real losses are unknown" in last and "No leakage is allocated" in last


def test_other_results_become_actions(report, losses):
    area = {"leak": 1, "leak_lps": 2.5, "margin_lps": 0.4, "probability": 0.9, "length_m": 700.0, "pipe_id": "pa2"}
    plan = {"rank": 1, "status": "ok", "works": "Fit a PRV", "saving_m3d": 50.0, "npv": 900.0, "payback_years": 2.0}
    survey = {"zone": "South", "rank": 1, "findable_m3d": 80.0, "payback_days": 12.0, "due_days": 0.0}
    pdf = report(
        losses,
        SEARCH_AREAS=memory_layer("Polygon", [("POLYGON((1200 0, 1700 0, 1700 500, 1200 500, 1200 0))", area)]),
        SCENARIO_RESULTS=memory_layer(
            "None",
            [
                ("", {**plan, "scenario": "Valve"}),
                ("", {**plan, "scenario": "Harmful", "rank": None, "status": "low pressure", "npv": 5000.0}),
            ],
        ),
        ECONOMIC_RESULTS=memory_layer("None", [("", survey)]),
    )
    summary, *sheets = pages(pdf)
    assert "700 m of main in the search area, starting at pipe pa2" in summary and "S1 pa2 2.50 0.40 700 90" in summary
    assert "Survey South for leaks now. That could find 80.0" in summary
    assert "“Valve”: Fit a PRV" in summary and "Harmful" not in summary
    assert any("S1" in sheet for sheet in sheets)


def test_a_search_that_found_nothing_is_noted(report, losses):
    assert "no area to search" in " ".join(pages(report(losses, SEARCH_AREAS=memory_layer("Polygon", []))))


@pytest.mark.parametrize(("size", "mm"), [("A4", (210, 297)), ("A3", (297, 420)), ("Letter", (216, 279))])
def test_page_size_logo_and_chart(report, losses, tmp_path, size, mm):
    logo = QImage(60, 20, QImage.Format.Format_RGB32)
    logo.fill(QColor("#00ff00"))
    logo.save(str(tmp_path / "logo.png"))
    pdf = report(losses, PAGE_SIZE=size, LOGO=tmp_path / "logo.png")
    page = picture(pdf, len(pages(pdf)))
    assert (page.width() * 25.4 / 60, page.height() * 25.4 / 60) == pytest.approx(mm, abs=1)
    assert pixels(page, "#00ff00") > 200
    assert pixels(page, "#f0c7a6") > 1000
    assert "Average pressure" in pages(pdf)[-1]


def test_every_one_of_many_zones_is_listed(report, losses):
    zones, pipes = rows(losses["ZONE_LOSSES"]), rows(losses["PIPE_LOSSES"])

    def repeated(frame, kind):
        row = frame[frame.zone == "North"].iloc[0]
        values = {
            name: getattr(value, "item", lambda v=value: v)() for name, value in row.drop(["fid", "geometry"]).items()
        }
        return memory_layer(kind, [(row.geometry.wkt, {**values, "zone": f"Z{number:02}"}) for number in range(45)])

    printed = pages(
        report(
            losses, ZONE_LOSSES=repeated(zones, "MultiPolygon"), PIPE_LOSSES=repeated(pipes, "LineString"), HOURLY=None
        )
    )
    summary = " ".join(printed[:-45])
    assert "(continued)" in summary and f"Page {len(printed)}" in printed[-1]
    assert all(f"{number + 1} Z{number:02} " in summary for number in range(45))


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:2263"])
def test_the_map_is_in_true_metres_whatever_the_crs(report, project, losses, crs):
    from qgis import processing

    moved = {}
    for name in LAYERS[:2]:
        layer = copied(losses[name])
        # At 41° north, where Web Mercator stretches by a third.
        layer.setCrs(QgsCoordinateReferenceSystem("PROJ:+proj=tmerc +lat_0=41 +lon_0=-74 +datum=WGS84"))
        moved[name] = processing.run("native:reprojectlayer", {"INPUT": layer, "TARGET_CRS": crs, "OUTPUT": "memory:"})[
            "OUTPUT"
        ]
    report(losses, **moved)
    assert project.mapLayersByName("Allocated leakage")[0].extent().width() == pytest.approx(3000, rel=2e-3)


def test_a_model_without_a_crs_or_coordinates_claims_no_scale(report, project, toolbox, tmp_path):
    text = known.TWO_DISTRICTS
    bare = tmp_path / "bare.inp"
    bare.write_text(text[: text.index("[COORDINATES]")] + text[text.index("[OPTIONS]") :])
    summary = pages(report(analysed(tmp_path, MODEL=bare, ZONES=None)))[0]
    assert "Not to scale" in summary and "Real losses" in summary


def test_the_layout_prints_the_same_from_a_moved_project_without_the_plugin(report, project, losses, tmp_path):
    (home := tmp_path / "home").mkdir()
    pdf = report(losses, OUTPUT=home / "report.pdf", TITLE="Audit")
    expected = [picture(pdf, page) for page in (1, 2, 3)]
    assert project.write(str(home / "project.qgz"))
    project.clear()
    moved = home.rename(tmp_path / "moved")
    script = (
        "import sys; from qgis.core import *\n"
        "app = QgsApplication([], False); app.initQgis()\n"
        "project = QgsProject.instance(); assert project.read(sys.argv[1])\n"
        "settings = QgsLayoutExporter.PdfExportSettings()\n"
        "settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText\n"
        "settings.forceVectorOutput = True; settings.flags |= QgsLayoutRenderContext.Flag.FlagLosslessImageRendering\n"
        "QgsLayoutExporter.exportToPdf(project.layoutManager().layoutByName('Audit').atlas(), sys.argv[2], settings)\n"
        "project.clear(); app.exitQgis()"
    )
    again = tmp_path / "again.pdf"
    subprocess.run([sys.executable, "-c", script, moved / "project.qgz", again], check=True)
    assert [sorted(page.split()) for page in pages(again)] == [
        sorted(page.split()) for page in pages(moved / "report.pdf")
    ]
    assert pixels(picture(again, 3), "#f0c7a6") == pytest.approx(pixels(expected[2], "#f0c7a6"), rel=0.05)


def test_a_second_run_leaves_the_first_layout_alone(report, project, losses, tmp_path):
    report(losses)
    report(losses)
    assert [layout.name() for layout in project.layoutManager().layouts()] == [
        "Water loss report",
        "Water loss report (2)",
    ]
    assert sorted(path.name for path in tmp_path.glob("*.gpkg")) == ["report_layers.gpkg", "report_layers_2.gpkg"]


def test_background_layers_lie_under_the_maps(report, project, losses):
    land = memory_layer("Polygon", [(QgsRectangle(-1e4, -1e4, 1e4, 1e4).asWktPolygon(), {"name": "land"})])
    land.renderer().symbol().setColor(QColor("#00ffff"))
    project.addMapLayer(land)
    assert pixels(picture(report(losses, BACKGROUND=[land]), 1), "#00ffff") > 5000
    assert project.layoutManager().layouts()[0].itemById("zone map").layers()[-1] == land


@pytest.mark.parametrize("with_project", [True, False])
def test_it_runs_as_a_background_task(provider, project, losses, tmp_path, with_project):
    context, feedback, loop = QgsProcessingContext(), Feedback(), QEventLoop()
    context.setProject(project if with_project else None)
    threads = set()
    feedback.progressChanged.connect(
        lambda _: threads.add(QThread.currentThread() == loop.thread()), Qt.ConnectionType.DirectConnection
    )
    parameters = {**{name: losses[name] for name in LAYERS}, "OUTPUT": str(tmp_path / "report.pdf")}
    task = QgsProcessingAlgRunnerTask(provider.algorithm("mapreport"), parameters, context, feedback)
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert threads == {True, False}
    assert len(pages(tmp_path / "report.pdf")) == 3
    assert len(project.layoutManager().layouts()) == len(list(tmp_path.glob("*.gpkg"))) == with_project


def test_a_cancel_while_printing_leaves_nothing(report, project, losses, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 50 and feedback.cancel())
    with pytest.raises(QgsProcessingException):
        report(losses, feedback=feedback)
    assert not list(tmp_path.iterdir()) and not project.mapLayers() and not project.layoutManager().layouts()


def test_wrong_inputs_are_named(report, toolbox, losses, tmp_path):
    (tmp_path / "logo.png").write_text("not a picture")
    other = analysed(tmp_path, ("East", "West"))
    for parameters, message in (
        ({"LOGO": tmp_path / "logo.png"}, "logo.png is not a picture"),
        ({"PIPE_LOSSES": f"{losses['OUTPUT']}|layername=pipes"}, "lacks the fields leak_m3d"),
        ({"PIPE_LOSSES": other["PIPE_LOSSES"]}, "no pipe in the zones"),
        ({"OUTPUT": tmp_path / "logo.png" / "report.pdf"}, "Cannot write"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            report(losses, **parameters)


def test_layers_of_two_runs_are_questioned_in_print(report, losses, tmp_path):
    other = analysed(tmp_path, APPARENT_PCT=30)
    assert "come from different analyses" in " ".join(pages(report(losses, PIPE_LOSSES=other["PIPE_LOSSES"])))

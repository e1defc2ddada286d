"""The panel's widgets, off the screen, on a hamlet. The real desktop is in shipping/test_panel_desktop.py."""

import time
from pathlib import Path
from types import SimpleNamespace

import pandas as pd
import pyogrio
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsMimeDataUtils, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QInputDialog, QMainWindow

from support import hamlet
from support.panel_user import User
from support.postgis import postgis_server
from support.street import at
from waterloss.core.routine.view import view_of
from waterloss.plugin.panel.dock import Panel

Key = Qt.Key
#: If this wrapper were collected with a closed panel, PyQt would drop the slot that pytest-qgis disconnects at its end.
PROJECT = QgsProject.instance()


def wait(user):
    deadline = time.monotonic() + 120
    while not user.panel.is_idle:
        assert time.monotonic() < deadline
        QTest.qWait(20)
    QApplication.processEvents()


@pytest.fixture
def user(qgis_app, tmp_path):
    project, window, canvas = QgsProject.instance(), QMainWindow(), QgsMapCanvas()
    project.clear()
    for name, layer in hamlet.layers().items():
        layer.to_file(tmp_path / "layers.gpkg", layer=name)
    # Only now, since two copies of SQLite must not have one file open.
    for name in hamlet.layers():
        project.addMapLayer(QgsVectorLayer(f"{tmp_path / 'layers.gpkg'}|layername={name}", name))
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:32638"))
    canvas.setExtent(project.mapLayersByName("zones")[0].extent())
    window.setCentralWidget(canvas)
    iface = SimpleNamespace(mainWindow=lambda: window, mapCanvas=lambda: canvas, projectRead=project.readProject)
    panel = Panel(iface)
    panel.open_study(tmp_path / "study.gpkg")
    window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, panel)
    window.resize(1000, 650)
    window.show()
    QTest.qWaitForWindowActive(window)
    user = User(canvas, panel)
    user.drop(*(files[0] for files in hamlet.tables(tmp_path).values()))
    wait(user)
    yield user
    wait(user)
    panel.shut()
    window.close()
    project.clear()


def press(user, key, name=None):
    """Tab to the widget of that name, then press the key."""
    for _ in range(80):
        if name in (None, QApplication.focusWidget().objectName()):
            QTest.keyClick(QApplication.focusWidget(), key)
            return wait(user)
        QTest.keyClick(QApplication.focusWidget(), Key.Key_Tab)
    raise AssertionError(f"Tab never reaches {name}")


def test_the_keyboard_alone_runs_corrects_and_charts(user):
    panel, bar = user.panel, user.panel.tabs.tabBar().objectName()
    panel.tabs.setFocus()
    press(user, Key.Key_Return, "run")
    assert not panel.error
    assert panel.tabs.currentWidget() is panel.results
    press(user, Key.Key_Left, "month")
    assert panel.map.layer("map", "months").uniqueValues(2) == {"2025-02"}
    press(user, Key.Key_End, "league")
    assert panel.results.zone in panel.results.chart.plots[0].title
    press(user, Key.Key_Space, "day")
    user.canvas.setCenter(QgsPointXY(at(100, 0).x, at(100, 0).y))
    press(user, Key.Key_Return)
    assert panel.results.chart.plots[0].title.startswith(("Pressure", "Flow")), panel.error
    press(user, Key.Key_Escape)
    assert not user.find("day").isChecked()
    press(user, Key.Key_Left, bar)
    press(user, Key.Key_Home, "findings")
    while user.find("findings").currentItem().key != "gap":
        press(user, Key.Key_Down)
    press(user, Key.Key_Return, "reject")
    press(user, Key.Key_Return, "accept")
    assert [(each.kind, each.name) for each in view_of(panel.path).choices.corrections] == [
        ("no link", "E"),
        ("link", "F"),
    ]


def test_corrections_by_mouse_are_kept_and_can_be_undone(user):
    panel, crs = user.panel, hamlet.layers()["pipes"].crs
    user.click("run")
    wait(user)
    ours = {layer.name() for layer in QgsProject.instance().mapLayers().values()}
    months = panel.map.layer("map", "months")
    months.selectByExpression("zone = 'East'")
    assert user.find("league").currentItem().key == "East"
    user.turn_to(panel.check)
    for tool, places in (("shut", [(450, 0)]), ("move", [(230, -20), (200, -50)]), ("head", [(0, 0)])):
        user.click(tool)
        for place in places:
            user.click_map(at(*place), crs)
        wait(user)
    dialog = panel.findChild(QInputDialog)
    dialog.setDoubleValue(65)
    dialog.accept()
    user.choose("corrections", panel.choices.corrections[0])
    wait(user)
    user.click("undo")
    user.click("run")
    wait(user)
    assert [each.name for each in view_of(panel.path).choices.corrections] == ["K2", "spring"]
    assert panel.inspector.network.reservoirs.head_m[0] == 65
    assert sorted(layer.name() for layer in QgsProject.instance().mapLayers().values()) == sorted(ours)
    assert len(QgsProject.instance().layerTreeRoot().findGroups()) == 1


def test_a_question_holds_the_run_and_a_cancel_writes_nothing(user, tmp_path):
    project = QgsProject.instance()
    project.addMapLayer(QgsVectorLayer(f"{tmp_path / 'layers.gpkg'}|layername=zones", "old districts"))
    wait(user)
    assert not user.find("run").isEnabled()
    user.click(user.answers()["zones"])
    wait(user)
    user.click("run")
    user.click("cancel")
    wait(user)
    assert not user.panel.path.exists() and not user.panel.error
    user.click("run")
    project.removeAllMapLayers()
    wait(user)
    assert len(user.panel.view.months) == 6 and user.panel.view.has_model, user.panel.error


def test_tables_that_are_loaded_as_layers_are_found(user, tmp_path):
    project, given = QgsProject.instance(), hamlet.tables(tmp_path)
    pyogrio.write_dataframe(pd.read_csv(given["billing"][0]), tmp_path / "office.gpkg", layer="bills")
    user.panel.open_study(tmp_path / "another.gpkg")
    project.addMapLayer(QgsVectorLayer(f"{tmp_path / 'office.gpkg'}|layername=bills", "bills"))
    project.addMapLayer(QgsVectorLayer(f"{Path(given['inflow'][0]).as_uri()}?geomType=none", "log", "delimitedtext"))
    wait(user)
    user.click("run")
    wait(user)
    assert list(user.panel.view.totals.nrw_m3d) == pytest.approx([20] * 3), user.panel.error


@pytest.fixture
def postgis(qgis_app):
    with postgis_server() as running:
        yield running


def test_a_filtered_table_is_read_as_the_project_shows_it(user, tmp_path):
    project, given = QgsProject.instance(), hamlet.tables(tmp_path)
    pyogrio.write_dataframe(pd.read_csv(given["billing"][0]), tmp_path / "office.gpkg", layer="t1")
    user.panel.open_study(tmp_path / "another.gpkg")
    bills = project.addMapLayer(QgsVectorLayer(f"{tmp_path / 'office.gpkg'}|layername=t1", "t1"))
    bills.setSubsetString("account <> 'K1'")
    user.drop(given["inflow"][0])
    wait(user)
    user.find("loaded").setFocus()
    QTest.keyClick(user.find("loaded"), Key.Key_Down)
    wait(user)
    user.click("run")
    wait(user)
    assert list(user.panel.view.totals.nrw_m3d) == pytest.approx([30] * 3), user.panel.error
    project.removeMapLayer(bills)
    wait(user)
    assert "t1" in user.panel.data.preview.problems[0]


def test_bills_in_postgis_are_read_again_each_month(postgis, user, tmp_path):
    def bill(months):
        given = hamlet.tables(tmp_path, months)
        rows = ", ".join(map(str, pd.read_csv(given["billing"][0]).itertuples(index=False, name=None)))
        postgis.execute(f"INSERT INTO panel_bills (account, month, volume_m3) VALUES {rows}")
        user.drop(given["inflow"][0])
        wait(user)

    postgis.execute("CREATE TABLE panel_bills (pk serial PRIMARY KEY, account text, month text, volume_m3 numeric)")
    user.panel.open_study(tmp_path / "another.gpkg")
    bill(["2025-01", "2025-02", "2025-03"])
    uri = QgsMimeDataUtils.Uri()
    uri.layerType, uri.providerKey, uri.name = "vector", "postgres", "sales"
    uri.uri = postgis.address("panel_bills").replace("(geom)", "")
    user.drop_data(QgsMimeDataUtils.encodeUriList([uri]))
    wait(user)
    user.click("run")
    wait(user)
    bill(["2025-04"])
    user.click("run")
    wait(user)
    assert list(user.panel.view.totals.nrw_m3d) == pytest.approx([20] * 4), user.panel.error

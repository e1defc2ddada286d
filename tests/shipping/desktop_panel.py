"""What test_panel_desktop.py has a user do with Narok's data, in the QGIS desktop."""

import hashlib
import json
import os
import time
from pathlib import Path

from desktop_controls import FOLDER, photograph, project, tasks, window
from desktop_runner import play
from panel_user import User
from qgis import utils
from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QAction, QDockWidget

DATA, PROJECT = FOLDER / "data", str(FOLDER / "narok.qgs")
iface = utils.iface
user = User(iface.mapCanvas())


class Viewer(QObject):
    opened = ()

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened += (Path(url.toLocalFile()),)


class Pulse:
    """The longest that the main thread left a timer waiting, by stage.

    First by the clock; then counting no more than the processor time that all QGIS had meanwhile, which a busy machine
    hardly adds to; then in the main thread's own processor time.
    """

    def __init__(self):
        self.stage, self.longest = "", {}
        self.timer = QTimer()
        self.timer.timeout.connect(self.beat)
        self.timer.start(20)
        self.watch("")

    def watch(self, stage):
        self.stage, self.last = stage, (time.monotonic(), time.process_time(), time.thread_time())

    def beat(self):
        before = self.last
        self.watch(self.stage)
        if self.stage:
            clock, process, own = (now - then for now, then in zip(self.last, before))
            waits = zip((clock, min(clock, process), own), self.longest.get(self.stage, (0, 0, 0)))
            self.longest[self.stage] = [round(max(pair), 3) for pair in waits]


viewer, pulse, figures = Viewer(), Pulse(), {}
QDesktopServices.setUrlHandler("file", viewer, "open")


def idle():
    assert not user.panel.error, user.panel.error
    return user.panel.is_idle and not user.canvas.isDrawing()


def picture(name):
    stage = pulse.stage
    pulse.watch("")
    photograph(window, name)
    pulse.watch(stage)


def find_panel():
    user.panel = window.findChild(QDockWidget, "waterloss_panel")
    return user.panel is not None and user.panel.isVisible()


def fingerprint():
    return hashlib.sha256((DATA / "narok.gpkg").read_bytes()).hexdigest()


def fit_the_screen():
    window.setGeometry(0, 0, 1366, 768)
    iface.messageBar().clearWidgets()


def note_figures():
    (FOLDER / f"{os.environ['SCENARIO']}_figures.json").write_text(json.dumps({**figures, "waits": pulse.longest}))
    yield lambda: True


def load_the_layers():
    fit_the_screen()
    project.addMapLayer(QgsRasterLayer(str(DATA / "dem.tif"), "dem"))
    for name in ("dma", "plant", "tank", "pipeline", "meter", "flowmeter", "firehydrant", "valve"):
        project.addMapLayer(QgsVectorLayer(f"{DATA / 'narok.gpkg'}|layername={name}", name))
    project.addMapLayer(QgsVectorLayer(str(DATA / "sources.geojson"), "sources"))
    yield lambda: not user.canvas.isDrawing()
    project.write(PROJECT)


def go_from_layers_to_the_pdf():
    pulse.watch("open")
    began = time.monotonic(), time.thread_time()
    user.click(iface.pluginToolBar().widgetForAction(window.findChild(QAction, "waterloss_panel")))
    yield find_panel
    figures["opening_s"] = [round(time.monotonic() - began[0], 2), round(time.thread_time() - began[1], 2)]
    yield idle
    pulse.watch("read")
    assert {role: layer["name"] for role, layer in user.panel.data.addresses().items()} == {
        **{"zones": "dma", "customers": "meter", "pipes": "pipeline", "sources": "sources", "dem": "dem"},
        **{"tanks": "tank", "valves": "valve", "hydrants": "firehydrant"},
    }
    user.drop(DATA / "bills.csv", DATA / "district_readings.csv")
    yield idle
    user.type("supply_hours", "8")
    yield idle
    picture("data")
    pulse.watch("run")
    user.click("run")
    yield idle
    assert user.panel.view.months.month.max() == "2026-05" and user.panel.view.has_model
    pulse.watch("report")
    user.turn_to(user.panel.act)
    user.click("pdf")
    yield idle
    assert viewer.opened[-1].read_bytes().startswith(b"%PDF")
    figures["actions"] = user.actions
    pulse.watch("")
    project.write()


def add_the_next_month():
    fit_the_screen()
    iface.addProject(PROJECT)
    user.actions += 1
    yield find_panel
    yield idle
    assert user.panel.view.months.month.max() == "2026-05"
    pulse.watch("next month")
    user.drop(DATA / "june_bills.csv", DATA / "june_readings.csv")
    yield idle
    user.click("run")
    yield idle
    assert user.panel.view.months.month.max() == "2026-06"
    figures["actions"] = user.actions
    [group] = (each for each in project.layerTreeRoot().findGroups())
    assert len(group.findLayers()) == 3
    pulse.watch("browse")
    user.choose("league", "O-03")
    user.click("month", user.find("month").rect().center())
    yield idle
    assert "O-03" in user.panel.results.chart.plots[0].title
    picture("results")


def accept_a_link_and_rebuild():
    panel, before = user.panel, fingerprint()
    pulse.watch("check")
    user.turn_to(panel.check)
    user.choose("findings", "gap")
    yield idle
    picture("check")
    found = panel.view.findings
    gap, unfed_m = found[found.kind == "gap"].iloc[0], found.length_m[found.kind.isin(["unfed", "tank_only"])].sum()
    assert found[found.kind == "gap"].to_crs(32736).length.max() <= 200
    user.click("accept")
    yield idle
    pulse.watch("rebuild")
    user.click("run")
    yield idle
    found = panel.view.findings
    assert [each.name for each in panel.view.choices.corrections] == [gap.about]
    assert found.length_m[found.kind.isin(["unfed", "tank_only"])].sum() < unfed_m - 0.99 * gap.length_m
    assert fingerprint() == before


def chart_a_node():
    panel = user.panel
    pulse.watch("")
    junctions = panel.inspector.network.junctions
    nodes = junctions[junctions.fed & (junctions.zone == "CBD1")].geometry
    pulse.watch("day")
    user.turn_to(panel.results)
    user.click("day")
    user.click_map(nodes.iloc[0], nodes.crs)
    yield idle
    pressure, inflow = panel.results.chart.plots
    assert sum(value > 0 for value in pressure.lines[0].y) == 8 and len(inflow.lines) == 2
    picture("day")
    user.click("profile")
    for node in nodes.iloc[[0, -1]]:
        user.click_map(node, nodes.crs)
    yield idle
    assert panel.results.chart.plots[0].lines[0].x[-1] > 0
    picture("profile")


def isolate_a_burst():
    panel = user.panel
    pipes = panel.inspector.network.pipes
    burst = pipes[pipes.zone == "CBD1"].sort_values("length_m").geometry.iloc[-1].interpolate(0.5, normalized=True)
    pulse.watch("burst")
    user.turn_to(panel.act)
    user.click("burst")
    user.click_map(burst, pipes.crs)
    yield idle
    assert len(user.rows("valves_to_shut")) == panel.map.layer("shutoff", "valves").featureCount() > 0
    pulse.watch("plan")
    user.type("plan_actions.budget", "50000")
    user.click("plan")
    yield idle
    assert user.rows("actions")
    picture("act")
    pulse.watch("analysis")
    user.click("analysis")
    yield idle
    assert "CBD1" in viewer.opened[-1].read_text(encoding="utf-8")
    pulse.watch("")


def start_a_run():
    user.click("run")
    yield lambda: any(task.progress() > 5 for task in tasks.activeTasks())


def close_the_project_mid_run():
    study = user.panel.path
    before = study.read_bytes()
    project.write()
    yield from start_a_run()
    project.clear()
    yield idle
    assert study.read_bytes() == before and not project.mapLayers() and user.panel.path != study
    iface.addProject(PROJECT)
    yield lambda: user.panel.path == study and idle()


def unload_the_plugin_mid_run():
    study = user.panel.path
    before = study.read_bytes()
    yield from start_a_run()
    assert utils.unloadPlugin("waterloss")
    yield lambda: not tasks.activeTasks() and not find_panel()
    assert study.read_bytes() == before and not list(FOLDER.rglob("draft-*"))


def quit_while_the_panel_reads():
    """QGIS cancels such a task without asking. The runner quits after this step."""
    iface.addProject(PROJECT)
    yield lambda: find_panel() and idle()
    user.drop(DATA / "bills.csv")
    yield idle
    user.panel.data.look_again()
    yield lambda: any(task.status() == task.TaskStatus.Running for task in tasks.activeTasks())


def look_at_every_tab():
    fit_the_screen()
    iface.addProject(PROJECT)
    yield find_panel
    yield idle
    panel = user.panel
    user.drop(DATA / "june_bills.csv")
    yield idle
    for page in (panel.data, panel.check, panel.results, panel.act):
        user.turn_to(page)
        yield idle
        assert page.horizontalScrollBar().maximum() == 0 and window.height() <= 768
        picture(f"{os.environ['SCENARIO']}_{type(page).__name__}")
    user.turn_to(panel.data)
    panel.data.verticalScrollBar().setValue(panel.data.verticalScrollBar().maximum())
    picture(f"{os.environ['SCENARIO']}_reading")
    figures["right_to_left"] = panel.layoutDirection() == Qt.LayoutDirection.RightToLeft


SCENARIOS = {
    "first_month": (load_the_layers, go_from_layers_to_the_pdf),
    "quit": (quit_while_the_panel_reads,),
    "next_month": (
        *(add_the_next_month, accept_a_link_and_rebuild, chart_a_node, isolate_a_burst),
        *(close_the_project_mid_run, unload_the_plugin_mid_run),
    ),
}

play((*SCENARIOS.get(os.environ["SCENARIO"], [look_at_every_tab]), note_figures))

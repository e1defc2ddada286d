"""docs/tutorial.md, carried out inside the QGIS desktop for screenshots.py."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import desktop_controls as desk
import geopandas as gpd
from desktop_runner import play
from panel_user import User
from qgis import utils
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar

canvas = utils.iface.mapCanvas()
user = User(canvas)
Waits = Iterator[Callable[[], Any]]


def idle() -> bool:
    if user.panel.error:
        raise RuntimeError(user.panel.error)
    return user.panel.is_idle and not canvas.isDrawing()


def photograph(name: str, whole_town: bool = False) -> Waits:
    yield idle
    if whole_town:
        canvas.setExtent(desk.layer("Zones").extent().scaled(1.08))
    canvas.refresh()
    yield lambda: True
    yield idle
    utils.iface.messageBar().clearWidgets()
    yield lambda: True
    yield idle
    desk.photograph(desk.window, f"tutorial/{name}")


def first_month() -> Waits:
    desk.window.setGeometry(0, 0, 1366, 768)
    for bar in desk.window.findChildren(QToolBar):
        if bar.parent() is desk.window:
            bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar", "mPluginToolBar"))
            desk.window.removeToolBarBreak(bar)
    for dock in desk.window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    layers = desk.window.findChild(QDockWidget, "Layers")
    desk.window.resizeDocks([layers], [230], Qt.Orientation.Horizontal)
    desk.choose("example")
    yield lambda: desk.window.findChild(QDockWidget, "waterloss_panel")
    user.panel = desk.window.findChild(QDockWidget, "waterloss_panel")
    yield from photograph("data", whole_town=True)
    user.click("run")
    yield idle
    user.turn_to(user.panel.check)
    user.choose("findings", "gap")
    yield from photograph("check")
    user.click("accept")
    yield idle
    user.click("run")
    yield idle


def next_month() -> Waits:
    user.drop(*(user.panel.path.parent / "next_month").glob("*.csv"))
    yield idle
    user.click("run")
    yield idle
    user.turn_to(user.panel.results)
    user.choose("league", "Riverside")
    results, example = desk.project.layerTreeRoot().children()
    example.setExpanded(False)
    for node in (results, *results.findLayers()):
        # The view follows only a change.
        node.setExpanded(False)
        node.setExpanded(node.isVisible())
    example.findLayer(desk.layer("Customers")).setItemVisibilityChecked(False)
    yield from photograph("desktop", whole_town=True)


def burst() -> Waits:
    folder = user.panel.path.parent
    place = gpd.read_file(folder / "logs" / "true_burst.geojson")
    user.turn_to(user.panel.act)
    user.click("burst")
    user.click_map(place.geometry[0], place.crs)
    yield from photograph("burst")
    user.type("plan_actions.budget", "60000")
    user.click("plan")
    yield idle


play((first_month, next_month, burst))

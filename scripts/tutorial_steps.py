"""docs/tutorial.md, carried out inside the QGIS desktop for screenshots.py."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import desktop_controls as desk
from desktop_runner import play
from qgis import utils
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar

WORK = desk.FOLDER / "tutorial"
Waits = Iterator[Callable[[], Any]]


def photograph_the_map(name: str) -> Waits:
    for dock in desk.window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    yield lambda: True
    canvas = utils.iface.mapCanvas()
    canvas.setExtent(desk.layer("Zones").extent().scaled(1.05))
    canvas.refresh()
    yield lambda: True
    yield lambda: not canvas.isDrawing()
    desk.photograph(desk.window, f"tutorial/{name}")


def carry_out(algorithm: str, output: str, picture: str, **values: Any) -> Waits:
    """Files go by their bare names, so that no picture shows a folder of this machine."""
    desk.choose(algorithm)
    yield lambda: True
    dialog = desk.front("Algorithm")
    dialog.resize(900, 640)
    desk.fill(dialog, **values)
    yield lambda: True
    if picture:
        desk.photograph(dialog, f"tutorial/{picture}")
    desk.fill(dialog, OUTPUT=str(WORK / output))
    desk.press_run(dialog)
    yield dialog.runButton().isEnabled
    (WORK / f"{algorithm}.log").write_text(desk.log(dialog), encoding="utf-8")
    if not (WORK / output).exists():
        raise RuntimeError(desk.log(dialog))
    desk.close(dialog)


def load_example() -> Waits:
    desk.window.setGeometry(0, 0, 1100, 680)
    for bar in desk.window.findChildren(QToolBar):
        if bar.parent() is desk.window:
            bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar", "mAttributesToolBar"))
    desk.choose("example")
    yield from photograph_the_map("example")
    utils.iface.messageBar().clearWidgets()
    for table in Path(desk.layer("Pipes").source().split("|")[0]).parent.glob("*.csv"):
        shutil.copy(table, WORK)
    os.chdir(WORK)


def analyse() -> Waits:
    zones = desk.layer("Zones")
    yield from carry_out(
        "buildmodel",
        "network.gpkg",
        "build-model",
        SOURCES=desk.layer("Sources"),
        ELEVATION_POINTS=desk.layer("Elevation points"),
        LENGTH_FIELD="length_m",
        TOLERANCE=0.01,
    )
    yield from carry_out(
        "attachcustomers",
        "customers.gpkg",
        "",
        MODEL="network.gpkg",
        CUSTOMERS=desk.layer("Customers"),
        BILLING="billing.csv",
        ZONES=zones,
    )
    yield from carry_out(
        "analyselosses",
        "leakage.gpkg",
        "analyse-losses",
        MODEL="customers.gpkg",
        INFLOW="inflow.csv",
        FLOW_UNIT="m3/h",
        ZONES=zones,
        APPARENT_PCT=29.2,
        WEIGHTING="age",
        YEAR=2025,
        INCOME="low-middle",
    )


def read_and_print() -> Waits:
    newest, *earlier = desk.project.layerTreeRoot().children()
    for group in earlier:
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
    for node in newest.findLayers():
        node.setItemVisibilityChecked(node.name() == "Losses by pipe")
        node.setExpanded(node.name() == "Losses by pipe")
    utils.iface.messageBar().clearWidgets()
    yield from photograph_the_map("losses")
    yield from carry_out(
        "mapreport",
        "report.pdf",
        "",
        HOURLY=desk.layer("Inflow by hour"),
        SUBTITLE="Tabriz example, synthetic readings",
    )
    utils.iface.openLayoutDesigner(desk.project.layoutManager().printLayouts()[0]).setAtlasPreviewEnabled(True)
    yield lambda: True
    for designer in utils.iface.openLayoutDesigners():
        designer.close()


play((load_example, analyse, read_and_print))

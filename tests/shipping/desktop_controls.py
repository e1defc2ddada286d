"""Finding and working the menus, dialogs and layers, from inside the QGIS desktop."""

import os
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QAction, QApplication, QDialog, QMenu, QPushButton, QTextEdit

FOLDER = Path(os.environ["REPORT"]).parent
window, project, tasks = utils.iface.mainWindow(), QgsProject.instance(), QgsApplication.taskManager()


def choose(name):
    window.findChild(QAction, f"waterloss_{name}").trigger()


def front(kind):
    """The one open window whose class name starts so."""
    [dialog] = (
        item for item in window.findChildren(QDialog) if item.isVisible() and type(item).__name__.startswith(kind)
    )
    return dialog


def notice():
    title = window.findChild(QMenu, "waterloss").title()
    [item] = (
        item for item in utils.iface.messageBar().items() if item.title() == title and item.findChild(QPushButton)
    )
    return item


def photograph(widget, name):
    QApplication.processEvents()
    widget.grab().save(str(FOLDER / f"{name}.png"))


def close(dialog):
    dialog.close()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def value(dialog, name):
    return dialog.mainWidget().wrappers[name].parameterValue()


def fill(dialog, **values):
    for name, given in values.items():
        dialog.mainWidget().wrappers[name].setParameterValue(given, dialog.mainWidget().processing_context)


def log(dialog):
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()


def press_run(dialog):
    dialog.runButton().click()
    assert not dialog.runButton().isEnabled() or dialog.wasExecuted(), log(dialog)


def is_running(title):
    return any(title in task.description() for task in tasks.activeTasks())


def layer(name):
    """The lowest of this name."""
    return [node.layer() for node in project.layerTreeRoot().findLayers() if node.name() == name][-1]


def grouped(title):
    return [node.name() for node in project.layerTreeRoot().findGroup(title).findLayers()]

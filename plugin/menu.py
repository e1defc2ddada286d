"""What the plugin adds to the desktop."""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QDialog, QMenu, QPushButton

from ..algorithms.common.base import ON_CREATION
from ..core.text import tr
from ..maps.model_lists import ModelLists
from .main_job import MAIN_JOB, TITLE
from .panel.opening import Loader, study_of
from .preselect import Preselector
from .provider import Provider

if TYPE_CHECKING:
    from .panel.dock import Panel

#: The panel's first width, in heights of a line of text.
_PANEL_LINES = 26


class Menu:
    def __init__(self, iface: Any, provider: Provider) -> None:
        self._iface, self._provider = iface, provider
        self._windows: dict[type, Any] = {}
        self._notice: Any = None
        self.menu = QMenu(provider.name(), iface.mainWindow())
        self.menu.setObjectName("waterloss")
        self.menu.setIcon(provider.icon())
        self.panel: Panel | None = None
        #: What the panel opens on, once it is there.
        self._study: Path | None = None
        self._loader = Loader(self.menu)
        self._loader.loaded.connect(self._add_panel)
        self._loader.failed.connect(self._offer_installer)
        self._button = self._add(self.menu, "panel", tr("Water losses panel"), self.show_panel)
        self._button.setIcon(provider.icon())
        iface.addToolBarIcon(self._button)
        iface.registerMainWindowAction(self._button, "Ctrl+Alt+W")
        iface.projectRead.connect(self._follow_project)
        QgsProject.instance().cleared.connect(self._forget_study)
        self._add(self.menu, MAIN_JOB, f"{TITLE}…", partial(self.open_algorithm, MAIN_JOB))
        self.menu.addSeparator()
        self._add_algorithms()
        self.menu.addSeparator()
        self._add(self.menu, "example", tr("Load example"), self.load_example)
        self._add(self.menu, "tabriz", tr("Load the Tabriz case"), self.load_tabriz)
        self._add(self.menu, "guide", tr("Guide"), self.show_guide)
        self._add(self.menu, "libraries", tr("Install libraries…"), self.show_installer)
        iface.pluginMenu().addMenu(self.menu)
        self._lists = ModelLists(QgsProject.instance(), self.menu)
        self._preselector = Preselector(self.menu)
        ON_CREATION.append(self._preselector.look_soon)
        # Once QGIS is up, so that looking through the libraries does not slow its start.
        self._check = QTimer(self.menu)
        self._check.setSingleShot(True)
        self._check.timeout.connect(self._check_libraries)
        self._check.start(0)

    def remove(self) -> None:
        self._check.stop()
        self._loader.close()
        ON_CREATION.remove(self._preselector.look_soon)
        self._withdraw_notice()
        self._iface.projectRead.disconnect(self._follow_project)
        QgsProject.instance().cleared.disconnect(self._forget_study)
        self._iface.unregisterMainWindowAction(self._button)
        self._iface.removeToolBarIcon(self._button)
        if self.panel is not None:
            self.panel.shut()
            self._iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
        for window in self._windows.values():
            getattr(window, "cancel", bool)()
            window.close()
            window.deleteLater()
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def show_panel(self, study: Path | None = None) -> None:
        """The first time, it comes a few seconds later."""
        if self.panel is None:
            self._study = study or self._study
            self._iface.statusBarIface().showMessage(tr("Opening the water losses panel…"))
            self._loader.start()
            return
        self.panel.setUserVisible(True)
        self.panel.tabs.setFocus()
        if study is not None:
            self.panel.open_study(study)

    def _add_panel(self) -> None:
        from .panel.dock import Panel

        self._iface.statusBarIface().clearMessage()
        self.panel = Panel(self._iface)
        self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel, raiseTab=True)
        width = _PANEL_LINES * self.panel.fontMetrics().height()
        self._iface.mainWindow().resizeDocks([self.panel], [width], Qt.Orientation.Horizontal)
        self.show_panel(self._study)

    def _forget_study(self) -> None:
        self._study = None

    def _follow_project(self) -> None:
        if study_of(QgsProject.instance()) is not None:
            QTimer.singleShot(0, self._button.trigger)

    def open_algorithm(self, name: str, parameters: dict[str, Any] | None = None) -> None:
        from qgis import processing

        dialog = processing.createAlgorithmDialog(f"{self._provider.id()}:{name}", parameters or {})
        dialog.show()

    def load_example(self) -> None:
        from .example import load_town

        self.show_panel(load_town(self._iface) / "study.gpkg")

    def load_tabriz(self) -> None:
        from .example import load_tabriz

        parameters = load_tabriz(self._iface)
        self._offer(
            tr("The example is loaded: a real district of Tabriz, with synthetic customers and readings."),
            tr("Analyse it…"),
            partial(self.open_algorithm, MAIN_JOB, parameters),
            Qgis.MessageLevel.Info,
        )

    def show_guide(self) -> None:
        from .guide import Guide

        self._show(Guide)

    def show_installer(self) -> None:
        from .installer.dialog import InstallDialog

        is_new = InstallDialog not in self._windows
        dialog = self._show(InstallDialog)
        if is_new:
            dialog.ended.connect(self._tell_of_installation)

    def _add(self, menu: QMenu, name: str, label: str, act: Callable[[], object]) -> Any:
        action = menu.addAction(label)
        action.setObjectName(f"waterloss_{name}")
        # On macOS, Qt would move an entry whose text resembles "Setup" or "About" to the application's menu.
        action.setMenuRole(action.MenuRole.NoRole)
        action.triggered.connect(lambda: act())
        return action

    def _add_algorithms(self) -> None:
        groups: dict[str, QMenu] = {}
        for algorithm in sorted(self._provider.algorithms(), key=lambda item: (item.group(), item.displayName())):
            name, group = algorithm.name(), algorithm.group()
            if name not in (MAIN_JOB, "installlibraries"):
                if group not in groups:
                    groups[group] = self.menu.addMenu(algorithm.icon(), group)
                self._add(groups[group], name, f"{algorithm.displayName()}…", partial(self.open_algorithm, name))

    def _show(self, kind: type[QDialog]) -> Any:
        if kind not in self._windows:
            self._windows[kind] = kind(self._iface.mainWindow())
        self._windows[kind].show()
        self._windows[kind].raise_()
        return self._windows[kind]

    def _check_libraries(self) -> None:
        from .installer.folder import remove_superseded
        from .installer.needs import Needs

        remove_superseded()
        if missing := Needs.on(sys.path).names:
            self._offer_installer(tr("These Python libraries are missing: {names}.", names=missing))

    def _offer_installer(self, reason: str) -> None:
        self._iface.statusBarIface().clearMessage()
        self._offer(reason, tr("Install libraries…"), self.show_installer, Qgis.MessageLevel.Warning)

    def _tell_of_installation(self, outcome: str, succeeded: bool) -> None:
        if succeeded:
            self._withdraw_notice()
            self._iface.messageBar().pushSuccess(self._provider.name(), outcome)

    def _offer(self, text: str, label: str, act: Callable[[], None], level: Qgis.MessageLevel) -> None:
        self._withdraw_notice()
        bar = self._iface.messageBar()
        self._notice = bar.createMessage(self._provider.name(), text)
        button = QPushButton(label)
        button.clicked.connect(lambda: act())
        self._notice.layout().addWidget(button)
        bar.pushWidget(self._notice, level, 0)

    def _withdraw_notice(self) -> None:
        if self._notice in self._iface.messageBar().items():
            self._iface.messageBar().popWidget(self._notice)
        self._notice = None

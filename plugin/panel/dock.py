"""The panel itself: the study in hand, its tabs, and the run."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from copy import deepcopy
from itertools import count
from pathlib import Path
from typing import Any

import shapely
from qgis.core import QgsMimeDataUtils, QgsProject, QgsRenderContext
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QStandardPaths, Qt
from qgis.PyQt.QtGui import QColor, QKeySequence
from qgis.PyQt.QtWidgets import QFileDialog, QLayout, QProgressBar, QPushButton, QShortcut, QTabWidget, QWidget

from ...core.errors import Cancelled, InputError, WaterLossError
from ...core.progress import Progress
from ...core.routine.choices import Choices, files_folder
from ...core.routine.inspection import Inspector, Spot
from ...core.routine.update import keep_choices, update
from ...core.routine.view import View, view_of, write_layers
from ...core.study import fields as f
from ...core.text import tr
from ...core.zones.fields import NRW_PCT, SUPPLIED
from ...maps import styles
from ...maps.issue_styles import issue_style
from ...maps.model_styles import model_styles
from ...maps.stored_styles import as_qml
from . import widgets as w
from .act_tab import ActTab
from .background import Worker
from .canvas import MAP, PLAN, SHUT_OFF, Drawn, MapSide
from .check_tab import CheckTab
from .data_tab import DataTab
from .layers import source_of_drop
from .opening import STUDY_ENTRY, study_of
from .results_tab import ResultsTab

_UPDATING = tr("Updating the study")
Loaded = tuple[View, "list[Drawn] | None"]


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Water losses"), iface.mainWindow())
        self.setObjectName("waterloss_panel")
        self.setAcceptDrops(True)
        if w.is_right_to_left():
            self.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
        self._iface, self._project = iface, QgsProject.instance()
        self.path, self.choices = Path(), Choices()
        #: None while the study is being opened.
        self.view: View | None = None
        self.inspector = Inspector(self.path, self.choices)
        self._saved = Choices()
        #: The last error, until the next work begins.
        self.error = ""
        self.worker, self.map = Worker(self), MapSide(iface.mapCanvas(), self.say)
        self._name, self._status, self._stale = w.Text(bold=True), w.Text(), w.Text()
        self._run = w.button("run", tr("Run"), self.run)
        self._cancel = w.button("cancel", tr("Cancel"), self.worker.cancel)
        self._bar = QProgressBar()
        policy = self._bar.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self._bar.setSizePolicy(policy)
        self.data, self.check, self.results, self.act = DataTab(self), CheckTab(self), ResultsTab(self), ActTab(self)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.data, tr("Data"))
        self.tabs.addTab(self.check, tr("Check"))
        self.tabs.addTab(self.results, tr("Results"))
        self.tabs.addTab(self.act, tr("Act"))
        new, old = w.button("new", tr("New…"), self._ask_new), w.button("open", tr("Open…"), self._ask_old)
        head, foot = w.row(self._name, new, old), w.row(self._run, self._bar, self._cancel)
        head.setStretch(0, 1)
        self.setWidget(w.column(head, self.tabs, self._stale, self._status, foot, margin=4))
        QShortcut(
            QKeySequence("Ctrl+Return"), self, self._run.click, context=Qt.ShortcutContext.WidgetWithChildrenShortcut
        )
        self._run.setToolTip(tr("Take in the new files, and rebuild the model (Ctrl+Enter)."))
        self.tabs.currentChanged.connect(self._turned)
        self.worker.changed.connect(self.show_state)
        self.worker.said.connect(self.say)
        self.worker.failed.connect(self.refuse)
        self.worker.advanced.connect(self._advance)
        self._watched = [
            (self._project.cleared, self._follow_project),
            (iface.projectRead, self._follow_project),
            (self._project.layersAdded, self._layers_changed),
            (self._project.layersRemoved, self._layers_changed),
        ]
        for signal, slot in self._watched:
            signal.connect(slot)
        self._follow_project()

    @property
    def is_idle(self) -> bool:
        return self.worker.is_idle and self.data.is_settled

    @property
    def folder(self) -> Path:
        """Of the files that go with the study."""
        return files_folder(self.path)

    def shut(self) -> None:
        """For good. A task that is still running is cancelled, and tells nobody."""
        for signal, slot in self._watched:
            signal.disconnect(slot)
        self._leave()
        self.worker.close()
        self.map.close()

    def open_study(self, path: str | Path) -> None:
        """One that does not exist is made by the first run."""
        self._leave()
        self.path, self.choices, self.view = Path(path).absolute(), Choices(), None
        self._name.say(self.path.name)
        self._name.setToolTip(w.tip(str(self.path)))
        self.say("")
        self._fill()
        if self.path.exists():
            self.worker.do(tr("Opening the study"), self._loader(), self._opened, quiet=True)
        else:
            # At once, since QGIS closes the project as it quits, and no task may start then.
            self._opened(self._loader()(Progress()))

    def run(self) -> None:
        seen, path, load = self.data.preview, self.path, self._loader()
        if seen is None or not seen.is_ready or self.worker.is_busy:
            return
        try:
            layers = self.data.layers()
        except InputError as error:
            self.refuse(error)
            return
        self.map.stop()
        self.save()
        choices = deepcopy(self.choices)
        choices.layers, choices.settings = self.data.addresses(), seen.settings_with(choices.settings)

        def work(progress: Progress) -> Loaded:
            update(path, choices, layers, progress.part(0, 0.95), lambda network: as_qml(model_styles(network)))
            # Too late to cancel: the study is written.
            return load(Progress())

        self.worker.do(_UPDATING, work, self._ran)
        self._cancel.setFocus()

    def save(self) -> None:
        if self._is_unsaved():
            path, choices = self.path, deepcopy(self.choices)

            def done(_: None) -> None:
                self._saved = choices

            self.worker.do(tr("Saving the study"), lambda _: keep_choices(path, choices), done, quiet=True)

    def pointer(
        self, name: str, label: str, prompts: Sequence[str], picked: Callable[[list[Spot]], None]
    ) -> QPushButton:
        """A button that asks for clicks on the map."""

        def unless_busy(spots: list[Spot]) -> None:
            if not self.worker.is_busy:
                picked(spots)

        made: QPushButton = w.button(name, label, lambda: self.map.pick(made, prompts, unless_busy), prompts[0], True)
        return made

    def say(self, text: str) -> None:
        self.error = ""
        self._status.setStyleSheet("")
        self._status.setToolTip("")
        self._status.say(text if len(text) < 200 else f"{text[:200]}…")

    def refuse(self, error: WaterLossError) -> None:
        self._status.setStyleSheet("" if isinstance(error, Cancelled) else "border: 2px solid #d55e00; padding: 3px")
        self._status.say(str(error)[:700])
        self._status.setToolTip(w.tip(str(error)))
        self.error = "" if isinstance(error, Cancelled) else str(error)

    def show_state(self) -> None:
        busy, seen = self.worker.is_busy, self.data.preview
        self._run.setEnabled(not busy and seen is not None and seen.is_ready)
        self._cancel.setEnabled(busy)
        self._bar.setVisible(busy)
        if self.worker.is_idle:
            self._bar.reset()
        self.data.widget().setEnabled(not busy)
        held = seen is not None and bool(seen.questions or seen.problems)
        stale = tr("Your changes count from the next run.") if self.choices.stale and not busy else ""
        self._stale.say(tr("Before a run, settle what the Data tab asks.") if held else stale)
        self.check.show_state()
        self.act.show_state()

    def order_tabs(self) -> None:
        """Have the Tab key follow the layout, whenever each widget was made."""
        chain = list(self._focusable(self.widget()))
        for first, second in zip(chain, chain[1:]):
            QWidget.setTabOrder(first, second)

    def dragEnterEvent(self, event: Any) -> None:
        if not self.worker.is_busy and (event.mimeData().hasUrls() or QgsMimeDataUtils.isUriList(event.mimeData())):
            # A layer that was moved here would leave the layer tree.
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dragMoveEvent(self, event: Any) -> None:
        self.dragEnterEvent(event)

    def dropEvent(self, event: Any) -> None:
        dropped = event.mimeData()
        sources = [source_of_drop(self._project, each) for each in QgsMimeDataUtils.decodeUriList(dropped)]
        self.tabs.setCurrentWidget(self.data)
        self.data.add(sources or [url.toLocalFile() for url in dropped.urls() if url.isLocalFile()])
        self.dragEnterEvent(event)

    def _focusable(self, part: Any) -> Any:
        if isinstance(part, QLayout):
            for item in map(part.itemAt, range(part.count())):
                yield from self._focusable(item.widget() or item.layout())
        elif isinstance(part, QTabWidget):
            yield part.tabBar()
            for page in range(part.count()):
                yield from self._focusable(part.widget(page).widget())
        elif part is not None and part.focusPolicy() != Qt.FocusPolicy.NoFocus:
            yield part
        elif part is not None:
            yield from self._focusable(part.layout())

    def _advance(self, percent: float) -> None:
        self._bar.setValue(int(percent))

    def _turned(self) -> None:
        self.map.stop()
        self.map.mark(None, None)
        self._show_layers()

    def _show_layers(self) -> None:
        """The districts' colours would hide what is to be checked or shut."""
        page = self.tabs.currentWidget()
        self.map.set_shown(MAP, "issues", page is self.check)
        self.map.set_shown(MAP, "months", page in (self.data, self.results))
        self.map.set_shown(MAP, "pipe_losses", page in (self.data, self.results))
        self.map.set_shown(SHUT_OFF, "", page is self.act)
        # They share a colour.
        self.map.set_shown(PLAN, "", page is self.act and self.map.layer(SHUT_OFF, "output") is None)

    def _layers_changed(self, layers: Sequence[Any]) -> None:
        if not self.map.is_replacing:
            self.data.look_again()

    def _follow_project(self) -> None:
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        folder = Path(self._project.homePath() or documents)
        names = (folder / f"water losses{f' {number}' * (number > 1)}.gpkg" for number in count(1))
        self.open_study(study_of(self._project) or next(path for path in names if not path.exists()))
        if study_of(self._project) and not self.path.exists():
            self.refuse(InputError(tr("Cannot find {path}. Check the file's name and place.", path=self.path)))

    def _ask_old(self) -> None:
        if path := QFileDialog.getOpenFileName(self, tr("Open a study"), str(self.path.parent), "*.gpkg")[0]:
            self.open_study(path)

    def _ask_new(self) -> None:
        keeps = QFileDialog.Option.DontConfirmOverwrite
        name, _ = QFileDialog.getSaveFileName(self, tr("New study"), str(self.path.parent), "*.gpkg", options=keeps)
        if name:
            path = Path(name if name.lower().endswith(".gpkg") else f"{name}.gpkg")
            if path.exists():
                self.refuse(InputError(tr("{path} exists. Open it, or choose a new name.", path=path)))
            else:
                self.open_study(path)

    def _is_unsaved(self) -> bool:
        """Until its first run a study has no file; and a run saves the choices itself."""
        is_there = self.view is not None and self.path.exists()
        return is_there and self.choices != self._saved and not self.worker.has(_UPDATING)

    def _leave(self) -> None:
        unsaved = self._is_unsaved()
        self.worker.drop()
        self.data.stop()
        self.data.preview = None
        self.map.stop()
        self.map.mark(None, None)
        if unsaved:
            # It may be writing the same file.
            self.worker.wait()
            try:
                keep_choices(self.path, self.choices)
            except WaterLossError as error:
                self._iface.messageBar().pushWarning(self.windowTitle(), str(error))

    def _loader(self) -> Callable[[Progress], Loaded]:
        path, file = self.path, self.folder / f"{MAP}.gpkg"
        stamp = self.map.stamp(file)

        def load(progress: Progress) -> Loaded:
            view = view_of(path)
            if view.stamp == stamp:
                return view, None
            if view.layers:
                write_layers(file, view.layers, progress)
            return view, _looks(view)

        return load

    def _opened(self, loaded: Loaded) -> None:
        self.view, layers = loaded
        self.choices, self._saved = deepcopy(self.view.choices), self.view.choices
        self.inspector = Inspector(self.path, self.view.choices)
        if layers is not None:
            for name, own in ((SHUT_OFF, []), (PLAN, []), (MAP, layers)):
                self.map.replace(self.folder / f"{name}.gpkg", own, self.view.stamp)
        if self.path.exists() and study_of(self._project) != self.path:
            self._project.writeEntry(*STUDY_ENTRY, self._project.writePath(str(self.path)))
        self._fill()
        self.tabs.setCurrentWidget(self.results if len(self.view.months) else self.data)
        self._show_layers()

    def _ran(self, loaded: Loaded) -> None:
        view, page, is_first = loaded[0], self.tabs.currentWidget(), self.map.layer(MAP, "months") is None
        # Prices can be typed during a run.
        typed = {name: value for name, value in self.choices.settings.items() if name.startswith("plan_actions.")}
        self._opened(loaded)
        self.choices.settings.update(typed)
        self.act.fill()
        if is_first and "months" in view.layers:
            self.map.zoom(shapely.box(*view.months.total_bounds), view.months.crs)
        self.tabs.setCurrentWidget(page if page is not self.data else self.results if len(view.months) else self.check)
        self.tabs.setFocus()
        doubts = view.findings.kind[view.findings.severity == "doubt"].nunique()
        text = tr("Done. Doubts that could overturn the result: {count}. See the Check tab.", count=doubts)
        self.say(text if doubts else tr("Done."))

    def _fill(self) -> None:
        for page in (self.check, self.results, self.act):
            page.fill()
        self.data.look_again()


def _looks(view: View) -> list[Drawn]:
    months, pipes = view.months, view.study.table("pipe_losses")
    shown = NRW_PCT if months.nrw_pct.notna().any() else SUPPLIED
    looks: dict[str, Callable[[], tuple[str, list[Any]]]] = {
        "issues": lambda: (tr("To check"), [issue_style]),
        "pipe_losses": lambda: (tr("Losses by pipe"), [styles.graduated(f.PIPE_RATE, pipes.loss_m3d_km)]),
        "months": lambda: (shown.label, [styles.graduated(shown, months[shown.name]), _opaque, styles.labels(f.ZONE)]),
    }
    return [Drawn(name, (look := looks[name]())[0], rows, look[1]) for name, rows in view.layers.items()]


def _opaque(layer: Any) -> None:
    """Or the user's own districts would tint the classes."""
    for symbol in layer.renderer().symbols(QgsRenderContext()):
        colour = symbol.color()
        if colour.alpha():
            # The same shade as on white paper.
            share = colour.alphaF() * symbol.opacity()
            symbol.setColor(QColor(*(round(255 - share * (255 - part)) for part in colour.getRgb()[:3])))
            symbol.setOpacity(1)

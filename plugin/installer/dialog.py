"""Asks for consent, installs in the background, and shows what happened."""

from __future__ import annotations

import sys
import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QLabel,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import WaterLossError
from ...core.progress import Progress
from ...core.text import tr
from . import folder
from .install import install, needs_restart, offline_route
from .interpreter import proxy_address
from .needs import Needs


class _Task(QgsTask):
    said = pyqtSignal(str)

    def __init__(self, wheels: Path | None) -> None:
        super().__init__(tr("Installing libraries for Water Loss Analysis"))
        self.wheels, self.proxy = wheels, proxy_address()
        self.installed: list[str] = []
        self.failure = ""

    def run(self) -> bool:
        progress = Progress(lambda done: self.setProgress(100 * done), self.said.emit, is_cancelled=self.isCanceled)
        try:
            self.installed = install(self.wheels, progress, self.proxy)
        except WaterLossError as error:
            self.failure = str(error)
        # An exception that left this thread would be lost.
        except Exception:
            self.failure = traceback.format_exc()
        return not self.failure


class InstallDialog(QDialog):
    #: With a sentence on how it ended, and whether it succeeded.
    ended = pyqtSignal(str, bool)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.task: _Task | None = None
        self.setWindowTitle(tr("Install libraries"))
        self.status = QLabel(_question())
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        self.status.setWordWrap(True)
        self.bar = QProgressBar()
        self.log = QPlainTextEdit(offline_route() if Needs.on(sys.path).wanted else "")
        self.log.setReadOnly(True)
        self.log.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        role = QDialogButtonBox.ButtonRole.ActionRole
        self.download = buttons.addButton(tr("Download and install"), role)
        self.from_folder = buttons.addButton(tr("Install from a folder…"), role)
        self.stop = buttons.addButton(tr("Stop"), role)
        self.download.clicked.connect(lambda: self.start(None))
        self.from_folder.clicked.connect(self._choose_folder)
        self.stop.clicked.connect(self.cancel)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.status, self.bar, self.log, buttons):
            layout.addWidget(widget)
        self._show_running(False)
        self.resize(680, 440)

    def start(self, wheels: Path | None) -> None:
        self.task = _Task(wheels)
        self.task.said.connect(self.log.appendPlainText)
        self.task.progressChanged.connect(self._show_progress)
        self.task.taskCompleted.connect(self._finish)
        self.task.taskTerminated.connect(self._finish)
        self.log.clear()
        self.status.setText(tr("Installing. You can close this window and go on working."))
        self._show_running(True)
        QgsApplication.taskManager().addTask(self.task)

    def cancel(self) -> None:
        if self.task is not None:
            self.task.cancel()

    def _choose_folder(self) -> None:
        if chosen := QFileDialog.getExistingDirectory(self, tr("Folder of wheels")):
            self.start(Path(chosen))

    def _show_progress(self, percent: float) -> None:
        self.bar.setValue(round(percent))

    def _show_running(self, running: bool) -> None:
        self.bar.reset()
        self.bar.setVisible(running)
        self.stop.setVisible(running)
        self.download.setEnabled(not running)
        self.from_folder.setEnabled(not running)

    def _finish(self) -> None:
        task, self.task = self.task, None
        if task is None:
            return
        succeeded = task.status() == QgsTask.TaskStatus.Complete
        if succeeded:
            folder.activate()
            restart = tr("The libraries are installed. Restart QGIS to use them.")
            outcome = restart if needs_restart(task.installed) else tr("The libraries are ready.")
        elif task.isCanceled():
            outcome = tr("Stopped. Nothing was installed.")
        else:
            outcome = tr("The libraries were not installed. The cause is below.")
            self.log.setPlainText(f"{task.failure}\n\n{offline_route()}")
            self.show()
        self.status.setText(outcome)
        self._show_running(False)
        self.ended.emit(outcome, succeeded)


def _question() -> str:
    missing = Needs.on(sys.path).names
    state = (
        tr("These Python libraries are missing: {names}.", names=missing)
        if missing
        else tr("All the libraries are there. Install them again only if one fails to load.")
    )
    terms = tr(
        "If you agree, pip fetches them, with the libraries they need, into this folder of your QGIS profile. "
        "It needs no administrator's rights, and never replaces the numpy, scipy or GDAL of QGIS."
    )
    return f"{state}\n\n{terms}\n\n{folder.home()}"

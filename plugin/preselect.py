"""Fills each dialog of the provider with the layers and fields whose names plainly fit."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QComboBox
from qgis.utils import iface

from ..algorithms.common import recent
from ..core.routine.choices import MODEL_FILE, files_folder
from ..core.routine.roles import FIELD_NAMES, FIELD_UNITS, LAYER_ROLES, guess_layers, likely_field
from ..core.tables.names import obvious_field
from .candidates import candidate
from .panel.opening import study_of
from .provider import Provider
from .remembered import Input, Memory, inputs_of, without_selection

_LAYER_NAMES = {
    "PIPES": "pipes pipe mains pipeline pipelines arc",
    "CUSTOMERS": "customers customer connections connec",
    "BREAKS": "breaks repairs bursts",
}
_SEEN = "waterloss_preselected"


class Preselector(QObject):
    """Processing has no hook for a new dialog, and from QGIS 4.2 its dialogs are no children of the main window.

    But each has an algorithm made for it, so `look_soon` is called then, from whichever thread.
    """

    _asked = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._look)
        self._asked.connect(self._timer.start)

    def look_soon(self) -> None:
        self._asked.emit()

    def _look(self) -> None:
        for widget in QApplication.allWidgets():
            if hasattr(widget, "mainWidget") and hasattr(widget, "algorithm") and not widget.property(_SEEN):
                widget.setProperty(_SEEN, True)
                preselect(widget)


def preselect(dialog: Any) -> None:
    algorithm, panel = dialog.algorithm(), dialog.mainWidget()
    # The batch dialog has a list of rows instead.
    if algorithm is None or not isinstance(getattr(panel, "wrappers", None), dict):
        return
    if not isinstance(algorithm.provider(), Provider):
        return
    inputs = inputs_of(dialog)
    form, memory = _Form(panel.wrappers, panel.processing_context), Memory(dialog, inputs)
    # Hidden choices are left to the algorithm, which says in its log what it recognised.
    shown = [item for item in inputs if item.shown]
    for definition in shown:
        # The map report needs its losses unless it is given a study.
        needed = (algorithm.name(), definition.name) == ("mapreport", "PIPE_LOSSES") and not form.value("STUDY")
        if definition.optional and not needed:
            form.choose_companion(definition)
        else:
            form.choose_input(definition)
    for definition in shown:
        if definition.kind == "field" and definition.parent in panel.wrappers:
            form.choose_field(definition)
            parent = panel.wrappers[definition.parent]
            parent.widgetValueHasChanged.connect(partial(form.choose_field, definition))
    memory.restore()


def _panels_model(project: QgsProject) -> str:
    study = study_of(project)
    return str(model) if study is not None and (model := files_folder(study) / MODEL_FILE).exists() else ""


def _is_for_another_use(layer: Any, parameter: str) -> bool:
    """Whether it plainly holds customers or the network, and the parameter wants something else."""
    if layer is None or parameter.lower() in LAYER_ROLES or layer.customProperty(recent.OUTPUT_PROPERTY):
        return False
    roles = guess_layers([candidate(layer)])
    # A table of zones' results, or of works on valves, may be named after them.
    return bool(roles.keys() & {"customers", "pipes", "sources", "elevation_points"})


class _Form:
    def __init__(self, wrappers: dict[str, Any], context: Any) -> None:
        self._wrappers, self._context = wrappers, context

    def value(self, name: str) -> Any:
        return self._wrappers[name].parameterValue() if name in self._wrappers else None

    def _set(self, name: str, value: Any) -> None:
        self._wrappers[name].setParameterValue(value, self._context)

    def _layer(self, name: str) -> Any:
        address = without_selection(self.value(name))
        return QgsProject.instance().mapLayer(address) if isinstance(address, str) else None

    def choose_input(self, definition: Input) -> None:
        name, project = definition.name, QgsProject.instance()
        if name == "MODEL" and not self.value(name):
            self._set(name, recent.newest_model(project) or _panels_model(project))
        if definition.kind != "source":
            return
        own = (layer for layer in recent.vector_layers(project) if not layer.customProperty(recent.OUTPUT_PROPERTY))
        fitting = {layer.name(): layer for layer in reversed(list(own))}
        best = recent.newest_output(project, name)
        if best is None:
            best = fitting.get(obvious_field(list(fitting), _LAYER_NAMES.get(name, "").split()))
        if not self._is_untouched(name):
            return
        if best is not None:
            self._set(name, best)
        elif _is_for_another_use(self._layer(name), name):
            # QGIS takes the first layer that could do, and would count customers as breaks.
            self._wrappers[name].wrappedWidget().findChild(QComboBox).setCurrentIndex(-1)

    def choose_companion(self, definition: Input) -> None:
        """An optional result, such as HOURLY, only if it came from the same run as the losses chosen."""
        losses, found = self._layer("PIPE_LOSSES"), recent.newest_output(QgsProject.instance(), definition.name)
        if losses is not None and found is not None and not self.value(definition.name):
            root = QgsProject.instance().layerTreeRoot()
            if root.findLayer(losses).parent() == root.findLayer(found).parent():
                self._set(definition.name, found)

    def _is_untouched(self, name: str) -> bool:
        """QGIS starts with the active layer, or else the first. Any other was asked for, as from the history."""
        value, box = self.value(name), self._wrappers[name].wrappedWidget().findChild(QComboBox)
        is_first = box is not None and box.currentIndex() == 0
        return not value or (isinstance(value, str) and (is_first or self._layer(name) == iface.activeLayer()))

    def choose_field(self, definition: Input, *_: object) -> None:
        name, parent = definition.name, definition.parent
        layer = self._layer(parent)
        if layer is None or (parent, name) not in FIELD_NAMES or (name == "VOLUME_FIELD" and self.value("BILLING")):
            return
        names, required = layer.fields().names(), not definition.optional
        # For a required field QGIS takes the first, which would make diameters of feature ids.
        if self.value(name) and not (required and [self.value(name)] == names[:1]):
            return
        field, unit = likely_field(parent, name, names)
        self._set(name, field)
        # A job without such a parameter reads the unit from the field's name itself.
        if unit and (holders := [other for other in FIELD_UNITS[name][0] if other in self._wrappers]):
            self._set(holders[0], unit)

"""A dialog's last values. They are kept in the project, since one town's units and prices are wrong for the next."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtWidgets import QPushButton

from ..algorithms.common import recent
from ..core.text import tr

_SCOPE = "waterloss"
_LAYERS = ("source", "vector", "raster", "layer", "multilayer")
#: Not dates or places, which describe one run, and not outputs, which a second run would overwrite.
_KEPT = (*_LAYERS, "file", "field", "number", "distance", "enum", "boolean", "string", "expression")
_SECRET = re.compile(r"password|pwd|passwd|token|secret|api_?key|authcfg|://", re.IGNORECASE)


class Input(NamedTuple):
    """A dialog's input as plain values.

    QGIS frees its definitions with the dialog. A Python handle that outlived one would stand in for whichever
    definition is next put at that address, and break another dialog's Run.
    """

    name: str
    kind: str
    label: str
    default: Any
    optional: bool
    shown: bool
    #: Of a field: the input that holds its layer.
    parent: str


def inputs_of(dialog: Any) -> list[Input]:
    return [
        Input(
            item.name(),
            item.type(),
            item.description(),
            item.defaultValue(),
            bool(item.flags() & item.Flag.FlagOptional),
            not item.flags() & (item.Flag.FlagAdvanced | item.Flag.FlagHidden),
            item.parentLayerParameterName() if item.type() == "field" else "",
        )
        for item in dialog.algorithm().parameterDefinitions()
        if item.name() in dialog.mainWidget().wrappers
    ]


def without_selection(value: Any) -> Any:
    """With "selected features only", the layer's id is inside a source definition."""
    return value.source.staticValue() if hasattr(value, "selectedFeaturesOnly") else value


class Memory:
    """Make it before anything is filled in, and then call `restore`."""

    def __init__(self, dialog: Any, inputs: list[Input]) -> None:
        self._dialog, self._key = dialog, f"dialogs/{dialog.algorithm().name()}"
        self._wrappers, self._context = dialog.mainWidget().wrappers, dialog.mainWidget().processing_context
        # Consent to install is given anew each time.
        listed = [] if dialog.algorithm().name() == "installlibraries" else inputs
        kept = [item for item in listed if item.kind in _KEPT]
        # A field can be chosen only after its layer.
        self._inputs = sorted(kept, key=lambda item: item.kind == "field")
        self._was_blank = all(map(self._is_default, self._inputs))
        self._usual: dict[str, Any] = {}
        self._opened: dict[str, Any] = {}

    def restore(self) -> None:
        """Unless the dialog was opened with values, as from the history."""
        self._usual = {item.name: self._value(item) for item in self._inputs}
        before = self._values()
        if self._was_blank:
            last = self._last()
            for item in self._inputs:
                if item.name in last and self._still_holds(item, last):
                    self._wrappers[item.name].setParameterValue(last[item.name], self._context)
        self._opened = self._values()
        if changed := [item.label for item in self._inputs if _differs(item.name, before, self._opened)]:
            self._tell(changed)
        self._dialog.runButton().clicked.connect(lambda: self._keep())
        # The dialog hides the signal `finished` behind a method of that name.
        self._dialog.rejected.connect(lambda: self._keep() if self._values() != self._opened else None)

    def _value(self, item: Input) -> Any:
        return self._wrappers[item.name].parameterValue()

    def _is_default(self, item: Input) -> bool:
        # QGIS itself fills in the layers and fields that are required.
        if item.kind in (*_LAYERS, "field") and not item.optional:
            return True
        value, default = self._value(item), item.default
        return value == default or (not value and not default)

    def _values(self) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for item in self._inputs:
            value = without_selection(self._value(item))
            if value is None or (hasattr(value, "isNull") and value.isNull()):
                values[item.name] = None
            elif _is_safe(item, value):
                values[item.name] = value
        return values

    def _keep(self) -> None:
        QgsProject.instance().writeEntry(_SCOPE, self._key, json.dumps(self._values()))

    def _last(self) -> dict[str, Any]:
        try:
            last = json.loads(QgsProject.instance().readEntry(_SCOPE, self._key)[0])
        except ValueError:
            return {}
        return last if isinstance(last, dict) else {}

    def _still_holds(self, item: Input, last: dict[str, Any]) -> bool:
        name, value, project = item.name, last[item.name], QgsProject.instance()
        if item.kind == "field":
            return item.parent in last and last[item.parent] == self._values().get(item.parent)
        # The newest result comes before the one that was used last time.
        if self._usual[name] and (recent.newest_output(project, name) is not None or _is_newer_model(name, value)):
            return False
        return value is None or _is_safe(item, value)

    def _tell(self, labels: list[str]) -> None:
        """Some may be hidden under Advanced."""
        bar = self._dialog.messageBar()
        message = bar.createMessage(tr("As last time: {names}.", names="; ".join(labels)))
        button = QPushButton(tr("Reset"))
        button.setObjectName("waterloss_reset")
        button.clicked.connect(lambda: self._reset())
        message.layout().addWidget(button)
        bar.pushWidget(message, Qgis.MessageLevel.Info, 0)

    def _reset(self) -> None:
        for name, value in self._usual.items():
            self._wrappers[name].setParameterValue(value, self._context)
        QgsProject.instance().removeEntry(_SCOPE, self._key)
        self._opened = self._values()
        self._dialog.messageBar().clearWidgets()


def _differs(name: str, before: dict[str, Any], after: dict[str, Any]) -> bool:
    return before.get(name) != after.get(name) and {str(before.get(name)), str(after.get(name))} != {"None", ""}


def _is_newer_model(name: str, last: Any) -> bool:
    return name == "MODEL" and recent.newest_model(QgsProject.instance()) not in ("", last)


def _is_safe(item: Input, value: Any) -> bool:
    """A layer is kept by its id or its file, never by a server's address, which may hold a password."""
    if isinstance(value, list):
        return all(_is_safe(item, part) for part in value)
    if not isinstance(value, str):
        return isinstance(value, (bool, int, float))
    if value and item.kind in (*_LAYERS, "file"):
        if QgsProject.instance().mapLayer(value) is not None:
            return True
        try:
            return "://" not in value and Path(value.split("|")[0]).exists()
        except (OSError, ValueError):
            return False
    return not _SECRET.search(f"{item.name} {value}")

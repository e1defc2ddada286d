"""Drop-down lists of a model's own curves, patterns, links and zones, while one of its tables is being edited.

A list stored in the file would miss the curve that was added a minute ago, so there the names are typed.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from qgis.core import QgsEditorWidgetSetup, QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QObject

from ..core.text import tr

#: On each layer of a model: the name of its table.
TABLE_PROPERTY = "waterloss/table"
#: By table and column: the tables in which its values are looked up, and their column.
REFERENCES = {
    **{(table, "pattern"): (("patterns",), "id") for table in ("demands", "reservoirs", "pumps")},
    **dict.fromkeys((("pumps", "curve"), ("valves", "curve"), ("tanks", "volume_curve")), (("curves",), "id")),
    ("controls", "link_id"): (("pumps", "valves", "pipes"), "id"),
    ("controls", "node_id"): (("tanks", "reservoirs", "junctions"), "id"),
    ("rota", "zone"): (("junctions",), "zone"),
}
#: Beyond this a list is slower than typing.
_LONGEST = 5000


def drop_down(choices: Mapping[str, str]) -> QgsEditorWidgetSetup:
    """`choices` maps labels to values."""
    return QgsEditorWidgetSetup("ValueMap", {"map": [{label or tr("(none)"): word} for label, word in choices.items()]})


def typed() -> QgsEditorWidgetSetup:
    """Completes from the names that the column already has."""
    return QgsEditorWidgetSetup("UniqueValues", {"Editable": True})


class ModelLists(QObject):
    """Watches the project for as long as `parent` lives."""

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._project = project
        project.layersAdded.connect(self._watch)
        self._watch(project.mapLayers().values())

    def _watch(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer):
                for signal in (layer.editingStarted, layer.afterCommitChanges, layer.editingStopped):
                    signal.connect(self._refresh)

    def _refresh(self) -> None:
        layers = [layer for layer in self._project.mapLayers().values() if layer.customProperty(TABLE_PROPERTY)]
        loaded = {(_file(layer), layer.customProperty(TABLE_PROPERTY)): layer for layer in layers}
        for layer in layers:
            for (table, column), (targets, key) in REFERENCES.items():
                if table != layer.customProperty(TABLE_PROPERTY) or (position := layer.fields().indexOf(column)) < 0:
                    continue
                # A widget that the user chose stays.
                if layer.editorWidgetSetup(position).type() not in ("UniqueValues", "ValueMap"):
                    continue
                names = [""]
                for target in targets if layer.isEditable() else ():
                    source = loaded.get((_file(layer), target))
                    if source is None:
                        source = QgsVectorLayer(f"{_file(layer)}|layername={target}", target, "ogr")
                    found = source.uniqueValues(source.fields().indexOf(key), _LONGEST + 1)
                    names += sorted(name for name in found if isinstance(name, str))
                listed = layer.isEditable() and len(names) <= _LONGEST
                layer.setEditorWidgetSetup(position, drop_down({name: name for name in names}) if listed else typed())


def _file(layer: QgsMapLayer) -> str:
    return QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("path", "")

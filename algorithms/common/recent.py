"""What earlier runs left in the project. The newest is the one highest in the layer tree."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer

#: On each layer loaded by a run: the name of the output that it was.
OUTPUT_PROPERTY = "waterloss/output"


def vector_layers(project: QgsProject) -> list[QgsVectorLayer]:
    layers = (node.layer() for node in project.layerTreeRoot().findLayers())
    return [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]


def newest_output(project: QgsProject, name: str) -> QgsVectorLayer | None:
    return next((layer for layer in vector_layers(project) if layer.customProperty(OUTPUT_PROPERTY) == name), None)


def newest_model(project: QgsProject) -> str:
    """The file of the newest model whose pipes are loaded; "" if there is none."""
    pipes = newest_output(project, "pipes")
    return "" if pipes is None else pipes.source().split("|")[0]

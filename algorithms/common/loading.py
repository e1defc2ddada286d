"""How results arrive in the project: styled, and in one group for each run."""

from __future__ import annotations

import time
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsWkbTypes,
)

from ...core.network.model import Network
from ...core.network.schema import TABLES
from ...maps.styles import Style
from .recent import OUTPUT_PROPERTY

#: Top first.
MODEL_LAYERS = (
    *("instruments", "reservoirs", "tanks", "pumps", "valves"),
    *("isolation_valves", "hydrants", "junctions", "pipes"),
    *("patterns", "curves", "controls", "rota"),
)
_RANK_PROPERTY, _MADE_PROPERTY = "waterloss/rank", "waterloss/made"
_POINTS, _LINES, _MODEL, _POLYGONS, _TABLES = 0, 10, 20, 40, 50

# QGIS keeps no Python reference to a post-processor, which would vanish before its layer loads.
_waiting: list[_Arrival] = []


@dataclass
class _Group:
    title: str
    name: str = ""
    made: float = field(default_factory=time.time)

    def node(self, project: QgsProject) -> QgsLayerTreeGroup:
        """Made when the first layer arrives, and numbered if an earlier run has the title."""
        root = project.layerTreeRoot()
        if not self.name:
            names = (self.title if number == 1 else f"{self.title} ({number})" for number in count(1))
            self.name = next(name for name in names if root.findGroup(name) is None)
        node = root.findGroup(self.name)
        if node is None:
            # The steps of a model arrive in any order, and the last belongs on top.
            later = sum(float(other.customProperty(_MADE_PROPERTY, 0)) > self.made for other in root.children())
            node = root.insertGroup(later, self.name)
            node.setCustomProperty(_MADE_PROPERTY, repr(self.made))
        return node


class _Arrival(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, output: str, style: Style | None, rank: int | None) -> None:
        super().__init__()
        self._output, self._style, self._rank = output, style, rank
        self.group: _Group | None = None
        self.done = False

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self.done = True
        # Processing opens a file without the style that is stored in it.
        if self._style is None:
            layer.loadDefaultStyle()
        else:
            self._style(layer)
        layer.triggerRepaint()
        layer.setCustomProperty(OUTPUT_PROPERTY, self._output)
        project = context.project()
        if self.group is not None and project is not None and project.mapLayer(layer.id()) is not None:
            _move(layer, self.group.node(project), project, _rank(layer) if self._rank is None else self._rank)


def style_on_load(context: QgsProcessingContext, address: str, style: Style) -> None:
    if context.willLoadLayerOnCompletion(address):
        _await(context, address, style, None)


def load_model(context: QgsProcessingContext, path: str, network: Network) -> None:
    """Queue the model's layers, which carry their own styles."""
    if context.project() is None:
        return
    # A temporary file is named after its parameter.
    file = "" if Path(path).stem.endswith("OUTPUT") else f" ({Path(path).stem})"
    for order, name in enumerate(MODEL_LAYERS):
        if network.count(name):
            title = TABLES[name].label + file
            details = QgsProcessingContext.LayerDetails(
                title, context.project(), name, QgsProcessingUtils.LayerHint.Vector
            )
            details.forceName = True
            context.addLayerToLoadOnCompletion(f"{path}|layername={name}", details)
            _await(context, f"{path}|layername={name}", None, _MODEL + order)


def gather(context: QgsProcessingContext, algorithm: QgsProcessingAlgorithm) -> None:
    """Put the layers that this run has queued in a new group, named after the algorithm."""
    group = _Group(algorithm.displayName())
    for address in context.layersToLoadOnCompletion():
        details = context.layerToLoadOnCompletionDetails(address)
        arrival = details.postProcessor()
        if isinstance(arrival, _Arrival) and arrival.group is None:
            arrival.group = group
            # A model would call the layer PIPE_LOSSES.
            if (output := algorithm.parameterDefinition(details.name)) is not None:
                details.name = output.description()


def _await(context: QgsProcessingContext, address: str, style: Style | None, rank: int | None) -> None:
    details = context.layerToLoadOnCompletionDetails(address)
    arrival = _Arrival(details.outputName, style, rank)
    _waiting[:] = [*(other for other in _waiting if not other.done), arrival]
    details.setPostProcessor(arrival)


def _rank(layer: QgsMapLayer) -> int:
    kinds = QgsWkbTypes.GeometryType
    ranks = {kinds.PointGeometry: _POINTS, kinds.LineGeometry: _LINES, kinds.PolygonGeometry: _POLYGONS}
    return ranks.get(layer.geometryType(), _TABLES)


def _move(layer: QgsMapLayer, group: QgsLayerTreeGroup, project: QgsProject, rank: int) -> None:
    first_place = project.layerTreeRoot().findLayer(layer.id())
    above = sum(int(node.customProperty(_RANK_PROPERTY, 0)) <= rank for node in group.children())
    node = group.insertLayer(above, layer)
    node.setCustomProperty(_RANK_PROPERTY, rank)
    group.setExpanded(True)
    node.setExpanded(not _MODEL <= rank < _POLYGONS)
    # Only now, since a layer that leaves the tree altogether is removed from the project.
    if first_place is not None:
        first_place.parent().removeChildNode(first_place)

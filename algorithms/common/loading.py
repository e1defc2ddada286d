"""How results arrive in the project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
)

from ...core.network.model import Network
from ...core.network.schema import TABLES
from ...maps.styles import Style

#: Bottom first.
MODEL_LAYERS = ("pipes", "junctions", "valves", "pumps", "tanks", "reservoirs")

# QGIS keeps no Python reference to a post-processor, which would vanish before its layer loads.
_waiting: list[_Styler] = []


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        self.done = False

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._style(layer)
        layer.triggerRepaint()
        self.done = True


def style_on_load(context: QgsProcessingContext, address: str, style: Style) -> None:
    if context.willLoadLayerOnCompletion(address):
        _waiting[:] = [*(styler for styler in _waiting if not styler.done), _Styler(style)]
        context.layerToLoadOnCompletionDetails(address).setPostProcessor(_waiting[-1])


def load_model(context: QgsProcessingContext, path: str, network: Network) -> None:
    """Queue the model's layers, which carry their own styles."""
    if context.project() is None:
        return
    for name in MODEL_LAYERS:
        if len(network.table(name)):
            title = f"{TABLES[name].label} ({Path(path).stem})"
            details = QgsProcessingContext.LayerDetails(
                title, context.project(), name, QgsProcessingUtils.LayerHint.Vector
            )
            details.forceName = True
            context.addLayerToLoadOnCompletion(f"{path}|layername={name}", details)

"""How service lines and unattached customers look."""

from __future__ import annotations

from qgis.core import QgsMarkerLineSymbolLayer, QgsMarkerSymbol, QgsRenderContext, QgsVectorLayer

from ..core.network.customers import services
from ..core.report.colours import BLACK, GREEN, ORANGE, PURPLE, RED
from ..core.text import tr
from . import styles


def service_style(layer: QgsVectorLayer) -> None:
    """A marker at the customer's end of each line, which is all there is to see of an unattached one."""
    classes = {
        services.ATTACHED: (tr("Attached"), GREEN, "circle", 1.0),
        services.TOO_FAR: (tr("Too far from a pipe"), RED, "triangle", 2.8),
        services.NOT_ELIGIBLE: (tr("No pipe nearby is eligible"), ORANGE, "pentagon", 2.6),
        services.NO_PIPE_IN_ZONE: (tr("No eligible pipe in its zone"), PURPLE, "square", 2.2),
        services.NEGATIVE_USE: (tr("Negative use"), BLACK, "diamond", 2.6),
    }
    lines = {status: (label, colour, 0.4) for status, (label, colour, _, _) in classes.items()}
    styles.categories(services.STATUS, lines)(layer)
    if not layer.isSpatial():
        return
    for line, (_, colour, shape, size_mm) in zip(layer.renderer().symbols(QgsRenderContext()), classes.values()):
        look = {"name": shape, "color": colour, "size": str(size_mm), "outline_style": "no"}
        end = QgsMarkerLineSymbolLayer.create({"placement": "firstvertex", "placements": "FirstVertex", "rotate": "0"})
        end.setSubSymbol(QgsMarkerSymbol.createSimple(look))
        line.appendSymbolLayer(end)

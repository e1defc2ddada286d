"""How the issues of a build look."""

from __future__ import annotations

from qgis.core import QgsFeatureRequest, QgsProperty, QgsRenderContext, QgsSymbolLayer, QgsVectorLayer

from ..core.report.colours import GREY, ORANGE, PURPLE, RED, YELLOW
from ..core.text import tr
from . import styles

_WHOLE_PARTS = "\"kind\" IN ('no_source', 'no_elevation', 'island', 'tank_only')"


def issue_style(layer: QgsVectorLayer) -> None:
    """Most issues are a few centimetres long, so each gets a marker. Those that span a network lie pale beneath."""
    classes = [
        (f"\"severity\" = 'error' AND NOT {_WHOLE_PARTS}", tr("Must be corrected"), RED, 1.6),
        ("\"kind\" = 'gap'", tr("Suggested link"), PURPLE, 1.4),
        (f"\"severity\" = 'warning' AND \"kind\" <> 'gap' AND NOT {_WHOLE_PARTS}", tr("Check"), ORANGE, 1.2),
        ("\"severity\" = 'info'", tr("Repaired or noted"), GREY, 0.8),
        (f"\"severity\" = 'error' AND {_WHOLE_PARTS}", tr("Must be given a source or elevations"), YELLOW, 3.0),
        ("\"kind\" IN ('island', 'tank_only')", tr("Separate part with its own supply"), GREY, 3.0),
    ]
    if not layer.isSpatial():
        return
    styles.combined(styles.rules(classes), styles.midpoint_marker("circle"))(layer)
    renderer = layer.renderer()
    *spots, bare, island = renderer.symbols(QgsRenderContext())
    for halo in (bare, island):
        halo.deleteSymbolLayer(1)
        halo.setOpacity(0.35)
    for line in spots:
        first_part = QgsProperty.fromExpression("@geometry_part_num = 1")
        line.symbolLayer(1).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLayerEnabled, first_part)
    spots[1].symbolLayer(0).setUseCustomDashPattern(True)
    spots[1].symbolLayer(0).setCustomDashVector([1.5, 1.5])
    gravity = "array_find(array('info', 'warning', 'error'), \"severity\")"
    gravity = f"CASE WHEN {_WHOLE_PARTS} THEN -1 WHEN \"kind\" = 'gap' THEN 3 ELSE {gravity} END"
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(gravity)]))
    renderer.setOrderByEnabled(True)

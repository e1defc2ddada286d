"""A map, and what makes it readable: legend, scale bar and north arrow."""

from __future__ import annotations

from collections.abc import Sequence

import shapely
from qgis.core import (
    Qgis,
    QgsFillSymbol,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutItemShape,
    QgsLayoutMeasurement,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.report.atlas.geography import Geography
from ...core.text import tr
from ..frames import qgis_crs
from .paper import CENTRE, HAIRLINE, INK, MUTED, SMALL_PT, Box, Paper, fitting

_Part = getattr(Qgis, "LegendComponent", None) or QgsLegendStyle.Style
_PATCH_MM = 6.0


def add_map(
    paper: Paper, box: Box, name: str, layers: Sequence[QgsMapLayer], geography: Geography, view: shapely.Polygon
) -> QgsLayoutItemMap:
    item = paper.place(QgsLayoutItemMap(paper.layout), box, name)
    item.setCrs(qgis_crs(geography.pipes.crs))
    item.setLayers(list(layers))
    item.setKeepLayerSet(True)
    item.zoomToExtent(QgsRectangle(*view.bounds))
    item.setFrameEnabled(True)
    item.setFrameStrokeColor(QColor(HAIRLINE))
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    return item


def add_legend(
    paper: Paper, box: Box, view: QgsLayoutItemMap, layers: Sequence[QgsVectorLayer], classes: list[int] | None = None
) -> None:
    """The first layer has classes under its name, and the others a line each. `classes` chooses among those."""
    legend = QgsLayoutItemLegend(paper.layout)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.clear()
    for layer in layers:
        QgsLegendRenderer.setNodeLegendStyle(
            root.addLayer(layer), _Part.Subgroup if layer is layers[0] else _Part.Hidden
        )
    if classes is not None:
        node = root.children()[0]
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, classes)
        legend.model().refreshLayerLegend(node)
    labels = [rule.label() for layer in layers for rule in layer.renderer().rootRule().children()]
    points = fitting(SMALL_PT, labels, box.width - _PATCH_MM - 2)
    points = fitting(points, [layers[0].name()], box.width, bold=True)
    for part, bold in ((_Part.Subgroup, True), (_Part.SymbolLabel, False)):
        style, look = legend.style(part), paper.format(points, INK, bold)
        if hasattr(style, "setTextFormat"):
            style.setTextFormat(look)
        else:
            style.setFont(look.toQFont())
        legend.setStyle(part, style)
    legend.setSymbolWidth(_PATCH_MM * paper.zoom)
    legend.setSymbolHeight(2.6 * paper.zoom)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    legend.setResizeToContents(False)
    paper.place(legend, box, f"{view.id()} legend")


def add_scale(
    paper: Paper, x: float, y: float, width: float, view: QgsLayoutItemMap, geography: Geography, *, arrow: bool = True
) -> None:
    """A strip 9 mm high. It claims no scale or north that the coordinates cannot vouch for."""
    placed = geography.pipes.crs is not None
    if not geography.to_scale:
        paper.line(tr("Not to scale"), Box(x, y + 4, width, 4), SMALL_PT, MUTED)
        return
    bar = QgsLayoutItemScaleBar(paper.layout)
    bar.setLinkedMap(view)
    bar.setStyle("Line Ticks Up")
    # With no unit the bar counts the map's own, whatever CRS the project has.
    metres = QgsUnitTypes.DistanceUnit.DistanceMeters
    bar.setUnits(metres if placed else QgsUnitTypes.decodeDistanceUnit("<unknown>")[0])
    bar.setUnitLabel("m")
    bar.setNumberOfSegments(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    bar.setMinimumBarWidth(10 * paper.zoom)
    bar.setMaximumBarWidth(25 * paper.zoom)
    bar.setHeight(1.5 * paper.zoom)
    bar.setLabelBarSpace(1)
    bar.setBoxContentSpace(0)
    bar.setTextFormat(paper.format(SMALL_PT))
    paper.place(bar, Box(x, y + 3, width - 8, 6), f"{view.id()} scale")
    if placed and arrow:
        paper.text(tr("N"), Box(x + width - 5, y, 5, 4), SMALL_PT, bold=True, align=CENTRE)
        shape = QgsLayoutItemShape(paper.layout)
        shape.setShapeType(QgsLayoutItemShape.Shape.Triangle)
        shape.setSymbol(QgsFillSymbol.createSimple({"color": INK, "outline_style": "no"}))
        paper.place(shape, Box(x + width - 3.7, y + 3.5, 2.4, 5), "north")

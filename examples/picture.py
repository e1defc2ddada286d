"""A titled map with a legend and a scale bar, as a PNG."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont

WIDTH_MM, HEIGHT_MM, DPI = 240, 170, 125


def draw_map(
    project: QgsProject, layers: list[QgsVectorLayer], path: Path, title: str, caption: str, *, wide: bool = False
) -> None:
    """`layers` go top first, and the last one sets the extent. If that is `wide`, it alone has a legend, beside it."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(WIDTH_MM, HEIGHT_MM))
    view = QgsLayoutItemMap(layout)
    left = 52 if wide else 0
    _place(layout, view, left, 14, WIDTH_MM - left, HEIGHT_MM - 28)
    view.setLayers(layers)
    view.zoomToExtent(layers[-1].extent().buffered(12))

    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for layer in layers[-1:] if wide else reversed(layers):
        legend.model().rootGroup().addLayer(layer)
    legend.setBackgroundEnabled(False)
    _place(layout, legend, 5, HEIGHT_MM - 78, 60, 50)

    scale = QgsLayoutItemScaleBar(layout)
    scale.setLinkedMap(view)
    scale.setStyle("Line Ticks Up")
    scale.applyDefaultSize()
    _place(layout, scale, 6 if wide else WIDTH_MM - 62, 20 if wide else 14, 50, 10)

    for text, size, top in ((title, 17, 4), (caption, 9, HEIGHT_MM - 12)):
        label = QgsLayoutItemLabel(layout)
        label.setText(text)
        label.setFont(QFont("DejaVu Sans", size))
        _place(layout, label, 6, top, WIDTH_MM - 12, 11)
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=DPI).save(str(path)):
        raise RuntimeError(f"cannot write {path}")


def _place(layout: QgsPrintLayout, item: QgsLayoutItem, x: float, y: float, width: float, height: float) -> None:
    layout.addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(width, height))
    item.attemptMove(QgsLayoutPoint(x, y))

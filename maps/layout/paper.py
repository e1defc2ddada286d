"""Puts text, shapes and pictures on a layout's pages, in millimetres and points as they would be on A4."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import (
    QgsCentroidFillSymbolLayer,
    QgsFillSymbol,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutItemShape,
    QgsLayoutObject,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMarkerSymbol,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsSvgMarkerSymbolLayer,
    QgsSymbolLayer,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo, QFontMetricsF

from ...core.report.atlas.settings import PAGE_SIZES

INK, MUTED, ACCENT, HAIRLINE, TINT = "#1a1a1a", "#595959", "#0b4a6f", "#c8ced3", "#eef3f6"
MARGIN_MM = 14.0
BODY_PT, SMALL_PT = 8.5, 7.0
LEFT, CENTRE, RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter, Qt.AlignmentFlag.AlignRight
_MM_PER_PT = 25.4 / 72
#: Text is measured at this size, since small fonts are rounded to whole pixels.
_MEASURED_PX = 200
_FAMILIES = ("Segoe UI", "Helvetica Neue", "Noto Sans", "DejaVu Sans", "Arial")


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float


def literal(text: str) -> str:
    """Text that a label shows as it is, where it would otherwise run an expression or fill in the date."""
    return text.replace("[%", "[% '[' %]%").replace("$CURRENT_DATE", "[% '$' %]CURRENT_DATE")


def font(bold: bool = False) -> QFont:
    chosen = next((QFont(name) for name in _FAMILIES if QFontInfo(QFont(name)).family() == name), QFont())
    chosen.setBold(bold)
    return chosen


def text_format(points: float, colour: str = INK, bold: bool = False) -> QgsTextFormat:
    look = QgsTextFormat()
    look.setFont(font(bold))
    look.setSize(points)
    look.setColor(QColor(colour))
    return look


def _metrics(bold: bool) -> QFontMetricsF:
    large = font(bold)
    large.setPixelSize(_MEASURED_PX)
    return QFontMetricsF(large)


def text_width(text: str, points: float, bold: bool = False) -> float:
    metrics = _metrics(bold)
    return max(map(metrics.horizontalAdvance, text.split("\n"))) * points * _MM_PER_PT / _MEASURED_PX


def text_height(text: str, points: float, width: float = 1000) -> float:
    """Of the wrapped text, allowing for QGIS breaking its lines a little earlier."""
    mm_per_px = points * _MM_PER_PT / _MEASURED_PX
    room = QRectF(0, 0, 0.98 * width / mm_per_px, 1e6)
    return _metrics(False).boundingRect(room, Qt.TextFlag.TextWordWrap, text).height() * mm_per_px


def fitting(points: float, texts: Any, width: float, bold: bool = False) -> float:
    """The size, up to `points`, at which each of the texts fits on one line."""
    widest = max(text_width(text, points, bold) for text in texts)
    return points * min(1.0, 0.96 * width / max(widest, 1e-9))


def unprintable(text: str) -> list[str]:
    """The letters that no installed font has."""
    metrics = _metrics(False)
    return [letter for letter in sorted(set(text)) if letter.isalnum() and not metrics.inFontUcs4(ord(letter))]


class Paper:
    def __init__(self, project: QgsProject, page_size: str) -> None:
        self.layout = QgsPrintLayout(project)
        self.layout.undoStack().blockCommands(True)
        width_mm, height_mm, self.zoom = PAGE_SIZES[page_size]
        self._size = QgsLayoutSize(width_mm, height_mm)
        self.height = height_mm / self.zoom
        #: The edges of the text, and the width between them.
        self.left, self.right = MARGIN_MM, width_mm / self.zoom - MARGIN_MM
        self.width = self.right - self.left

    @property
    def pages(self) -> int:
        return self.layout.pageCollection().pageCount()

    def new_page(self) -> None:
        """Items go on the newest page."""
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(self._size)
        self.layout.pageCollection().addPage(page)

    def skip_page_if(self, expression: str, page: int = -1) -> None:
        """Leave the page out of the export wherever the expression holds."""
        properties = self.layout.pageCollection().pages()[page].dataDefinedProperties()
        key = QgsLayoutObject.DataDefinedProperty.ExcludeFromExports
        properties.setProperty(key, QgsProperty.fromExpression(expression))

    def place(self, item: QgsLayoutItem, box: Box, name: str = "") -> Any:
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        item.setId(name)
        item.attemptResize(QgsLayoutSize(box.width * self.zoom, box.height * self.zoom))
        item.attemptMove(QgsLayoutPoint(box.x * self.zoom, box.y * self.zoom), page=self.pages - 1)
        return item

    def format(self, points: float, colour: str = INK, bold: bool = False) -> QgsTextFormat:
        return text_format(points * self.zoom, colour, bold)

    def text(self, text: str, box: Box, points: float = BODY_PT, colour: str = INK, **style: Any) -> None:
        self.template(literal(text), box, points, colour, **style)

    def line(self, text: str, box: Box, points: float = BODY_PT, colour: str = INK, **style: Any) -> None:
        """Text that shrinks rather than wraps."""
        self.text(text, box, fitting(points, [text], box.width, style.get("bold", False)), colour, **style)

    def template(
        self,
        text: str,
        box: Box,
        points: float = BODY_PT,
        colour: str = INK,
        *,
        bold: bool = False,
        align: Any = LEFT,
        name: str = "",
    ) -> None:
        """A label whose [% expressions %] are evaluated. Never give it users' text."""
        label, look = QgsLayoutItemLabel(self.layout), self.format(points, colour, bold)
        label.setText(text)
        if hasattr(label, "setTextFormat"):
            label.setTextFormat(look)
        else:
            label.setFont(look.toQFont())
            label.setFontColor(look.color())
        label.setHAlign(align)
        label.setVAlign(Qt.AlignmentFlag.AlignTop)
        self.place(label, box, name)

    def heading(self, text: str, x: float, y: float, width: float) -> float:
        """Returns where the section's body starts."""
        self.line(text, Box(x, y, width, 5.5), 10, ACCENT, bold=True)
        return y + 6

    def fill(self, box: Box, colour: str, *, ellipse: bool = False) -> None:
        shape = QgsLayoutItemShape(self.layout)
        shape.setShapeType(QgsLayoutItemShape.Shape.Ellipse if ellipse else QgsLayoutItemShape.Shape.Rectangle)
        shape.setSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
        self.place(shape, box)

    def drawing(self, expression: str, box: Box, width: float, name: str) -> None:
        """The SVG that the expression gives in base64, if any. A marker, since a picture item would rasterise it."""
        marker, middle = QgsSvgMarkerSymbolLayer("", width * self.zoom), QgsCentroidFillSymbolLayer()
        for key, value in (
            (QgsSymbolLayer.Property.PropertyName, f"'base64:' || {expression}"),
            (QgsSymbolLayer.Property.PropertyLayerEnabled, f"coalesce({expression}, '') <> ''"),
        ):
            marker.setDataDefinedProperty(key, QgsProperty.fromExpression(value))
        middle.setSubSymbol(QgsMarkerSymbol([marker]))
        shape = QgsLayoutItemShape(self.layout)
        shape.setSymbol(QgsFillSymbol([middle]))
        self.place(shape, box, name)

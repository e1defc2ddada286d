"""Styles, as functions that dress a layer. All colours are safe for colour-blind readers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import chain, count
from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRenderContext,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

from ..core.fields import Field
from ..core.report import legends

Style = Callable[[QgsVectorLayer], None]

LOSS, PRESSURE, FLOW = legends.LOSS, legends.PRESSURE, legends.FLOW
#: In the expression of a rule: the field that it classifies, under whichever name the layer stores it.
COLUMN = "{column}"
_STORED_AS = "waterloss/stored_as/"


def combined(*styles: Style) -> Style:
    def apply(layer: QgsVectorLayer) -> None:
        for style in styles:
            style(layer)

    return apply


def aliases(fields: Sequence[Field]) -> Style:
    """Apply it first: it also notes, for the other styles, under which names a Shapefile stores the fields."""

    def apply(layer: QgsVectorLayer) -> None:
        is_cut = layer.fields().names() == (short := shapefile_names(fields))
        for field, name in zip(fields, short):
            if is_cut and name != field.name:
                layer.setCustomProperty(_STORED_AS + field.name, name)
            position = layer.fields().indexOf(_stored_name(layer, field))
            if position >= 0:
                layer.setFieldAlias(position, field.heading)

    return apply


def shapefile_names(fields: Sequence[Field]) -> list[str]:
    """As GDAL cuts them to ten letters. Where that name is taken, it ends in _1 to _9, and then in 10 to 99."""
    names: list[str] = []
    for field in fields:
        numbered = (f"{field.name[:8]}{number:_>2}" for number in count(1))
        names.append(next(name for name in chain([field.name[:10]], numbered) if name not in names))
    return names


def _symbol(layer: QgsVectorLayer, colour: str, size: float = 1.0, shape: str = "circle") -> QgsSymbol:
    """A plain symbol for the layer's kind of geometry. `size` is relative to the usual."""
    kind = layer.geometryType()
    if kind == QgsWkbTypes.GeometryType.PointGeometry:
        outline = {"outline_color": "white", "outline_width": "0.15"}
        return QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "size": str(2 * size), **outline})
    if kind == QgsWkbTypes.GeometryType.LineGeometry:
        return QgsLineSymbol.createSimple({"color": colour, "width": str(0.5 * size), "capstyle": "round"})
    fill = QgsFillSymbol.createSimple({"color": colour, "outline_color": "#404040", "outline_width": "0.3"})
    fill.setOpacity(0.35)
    return fill


def single(colour: str, size: float = 1.0, shape: str = "circle") -> Style:
    def apply(layer: QgsVectorLayer) -> None:
        if layer.isSpatial():
            layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, colour, size, shape)))

    return apply


def categories(field: Field, classes: Mapping[Any, tuple[Any, ...]]) -> Style:
    """`classes` maps a value to (label, colour), with a size and a marker shape if wanted."""

    def apply(layer: QgsVectorLayer) -> None:
        if not layer.isSpatial():
            return
        listed = [QgsRendererCategory(value, _symbol(layer, *look), label) for value, (label, *look) in classes.items()]
        layer.setRenderer(QgsCategorizedSymbolRenderer(_stored_name(layer, field), listed))

    return apply


def rules(classes: Sequence[tuple[Any, ...]], field: Field | None = None) -> Style:
    """`classes` holds (expression, label, colour), with a size and a marker shape if wanted. `field` is COLUMN."""

    def apply(layer: QgsVectorLayer) -> None:
        if not layer.isSpatial():
            return
        root = QgsRuleBasedRenderer.Rule(None)
        for expression, label, *look in classes:
            test = expression if field is None else expression.replace(COLUMN, _column(layer, field))
            root.appendChild(QgsRuleBasedRenderer.Rule(_symbol(layer, *look), 0, 0, test, label))
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return apply


def graduated(field: Field, values: Any, ramp: tuple[str, float, float] = LOSS, **options: Any) -> Style:
    """The classes of `legends.graded`, which takes the `options`."""
    return rules(legends.graded(field, values, COLUMN, ramp, **options), field)


def midpoint_marker(shape: str) -> Style:
    """Add a marker to each line symbol, since pumps and valves are too short to see as lines."""

    def apply(layer: QgsVectorLayer) -> None:
        for line in layer.renderer().symbols(QgsRenderContext()):
            look = {"name": shape, "color": line.color().name(), "outline_color": "white"}
            line.appendSymbolLayer(_at_midpoint(QgsMarkerSymbol.createSimple(look), 3.4 * line.width()))

    return apply


def _at_midpoint(marker: QgsMarkerSymbol, size_mm: float) -> QgsMarkerLineSymbolLayer:
    marker.setSize(size_mm)
    part = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "placements": "CentralPoint", "rotate": "1"})
    part.setSubSymbol(marker)
    return part


def flow_arrows(field: Field, still_below: float) -> Style:
    """Add to each class of a line style an arrow that turns with the sign of `field`."""

    def apply(layer: QgsVectorLayer) -> None:
        column = _column(layer, field)
        for rule in layer.renderer().rootRule().children():
            line = rule.symbol()
            colour = line.color().name()
            head = QgsMarkerSymbol.createSimple({"name": "filled_arrowhead", "color": colour, "outline_style": "no"})
            head.setDataDefinedAngle(QgsProperty.fromExpression(f"if({column} < 0, 180, 0)"))
            arrow = _at_midpoint(head, 2.2 + 1.5 * line.width())
            # Arrows on links under about 5 mm long would bury the map.
            visible = "length(transform($geometry, @layer_crs, @map_crs)) > @map_extent_width / 60"
            shown = f"coalesce(abs({column}), 0) > {still_below!r} AND coalesce({visible}, true)"
            arrow.setDataDefinedProperty(
                QgsSymbolLayer.Property.PropertyLayerEnabled, QgsProperty.fromExpression(shown)
            )
            line.appendSymbolLayer(arrow)

    return apply


def temporal(start: Field, end: Field) -> Style:
    """Let the Temporal Controller play the layer."""

    def apply(layer: QgsVectorLayer) -> None:
        properties = layer.temporalProperties()
        properties.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
        properties.setStartField(_stored_name(layer, start))
        properties.setEndField(_stored_name(layer, end))
        properties.setIsActive(True)

    return apply


def labels(field: Field, where: str = "") -> Style:
    def apply(layer: QgsVectorLayer) -> None:
        look = QgsTextFormat()
        look.setSize(9)
        look.buffer().setEnabled(True)
        settings = QgsPalLayerSettings()
        settings.fieldName = _stored_name(layer, field)
        if where:
            settings.fieldName, settings.isExpression = f"if({where}, {_column(layer, field)}, NULL)", True
        settings.setFormat(look)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        layer.setLabelsEnabled(True)

    return apply


def _column(layer: QgsVectorLayer, field: Field) -> str:
    return QgsExpression.quotedColumnRef(_stored_name(layer, field))


def _stored_name(layer: QgsVectorLayer, field: Field) -> str:
    return layer.customProperty(_STORED_AS + field.name, field.name)

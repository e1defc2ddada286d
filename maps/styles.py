"""Styles, as functions that dress a layer. All colours are safe for colour-blind readers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Callable

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import to_hex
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
from ..core.report.colours import GREY
from ..core.text import tr

Style = Callable[[QgsVectorLayer], None]

#: A matplotlib colour map and the stretch of it to use; the palest colours vanish on a white map.
LOSS = ("inferno", 0.85, 0.15)
PRESSURE = ("viridis", 0.92, 0.05)
FLOW = ("YlGnBu", 0.35, 1.0)
#: The narrowest class of losses, as a share of its upper limit.
_LEAST_CLASS = 0.15


def combined(*styles: Style) -> Style:
    def apply(layer: QgsVectorLayer) -> None:
        for style in styles:
            style(layer)

    return apply


def aliases(fields: Iterable[Field]) -> Style:
    def apply(layer: QgsVectorLayer) -> None:
        for field in fields:
            position = layer.fields().indexOf(_stored_name(layer, field))
            if position >= 0:
                layer.setFieldAlias(position, field.heading)

    return apply


def symbol(layer: QgsVectorLayer, colour: str, size: float = 1.0, shape: str = "circle") -> QgsSymbol:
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
            layer.setRenderer(QgsSingleSymbolRenderer(symbol(layer, colour, size, shape)))

    return apply


def categories(field: Field, classes: Mapping[Any, tuple[Any, ...]], other: str = "") -> Style:
    """`classes` maps a value to (label, colour), with a size and a marker shape if wanted."""

    def apply(layer: QgsVectorLayer) -> None:
        if not layer.isSpatial():
            return
        listed = [QgsRendererCategory(value, symbol(layer, *look), label) for value, (label, *look) in classes.items()]
        if other:
            listed.append(QgsRendererCategory("", symbol(layer, GREY), other))
        layer.setRenderer(QgsCategorizedSymbolRenderer(_stored_name(layer, field), listed))

    return apply


def rules(classes: Sequence[tuple[Any, ...]]) -> Style:
    """`classes` holds (expression, label, colour), with a size and a marker shape if wanted."""

    def apply(layer: QgsVectorLayer) -> None:
        if layer.isSpatial():
            layer.setRenderer(QgsRuleBasedRenderer(QgsRuleBasedRenderer.Rule(None)))
            further_rules(classes)(layer)

    return apply


def further_rules(classes: Sequence[tuple[Any, ...]]) -> Style:
    """Add to the classes of `rules` or `graduated`."""

    def apply(layer: QgsVectorLayer) -> None:
        for expression, label, *look in classes if layer.isSpatial() else ():
            rule = QgsRuleBasedRenderer.Rule(symbol(layer, *look), 0, 0, expression, label)
            layer.renderer().rootRule().appendChild(rule)

    return apply


def graduated(
    field: Field,
    values: Any,
    ramp: tuple[str, float, float] = LOSS,
    *,
    breaks: Sequence[float] | None = None,
    sizes: tuple[float, float] = (1.0, 2.6),
    magnitude: bool = False,
    no_value: str = "",
    only: str = "",
) -> Style:
    """Classes at round numbers near the quintiles of `values`, or at `breaks`, with the unit in each label.

    These are rules, so the outer classes are open-ended and features without a value still show. So do those for
    which the expression `only` is false, as having none.
    """
    numbers = np.asarray(values, dtype=float).ravel()
    limits = list(breaks) if breaks is not None else round_breaks(np.abs(numbers) if magnitude else numbers)
    if breaks is None and ramp == LOSS:
        limits = _apart(limits, numbers)
    gaps = bool(np.isnan(numbers).any())
    shares = np.linspace(0, 1, len(limits) + 1) if limits else np.array([0.5])
    colours = [to_hex(colormaps[ramp[0]](ramp[1] + (ramp[2] - ramp[1]) * share)) for share in shares]

    def apply(layer: QgsVectorLayer) -> None:
        column = QgsExpression.quotedColumnRef(_stored_name(layer, field))
        column = f"if({only}, {column}, NULL)" if only else column
        value = f"abs({column})" if magnitude else column
        classes = []
        for low, high, colour, share in zip([None, *limits], [*limits, None], colours, shares):
            tests = [f"{value} {sign} {float(edge)!r}" for sign, edge in ((">=", low), ("<", high)) if edge is not None]
            size = sizes[0] + (sizes[1] - sizes[0]) * share
            label = range_label(low, high, field) if limits else _span_label(numbers, field)
            classes.append((" AND ".join(tests) or f"{column} IS NOT NULL", label, colour, size))
        if gaps:
            classes.append((f"{column} IS NULL", no_value or tr("No value"), GREY, min(sizes)))
        rules(classes)(layer)

    return apply


def round_breaks(values: np.ndarray, classes: int = 5) -> list[float]:
    known = values[np.isfinite(values)]
    if not len(known):
        return []
    # Solver noise around zero would otherwise get classes of its own.
    telling = known[np.abs(known) > 1e-4 * np.abs(known).max()]
    if not len(telling):
        return []
    quantiles = np.quantile(telling, np.arange(1, classes) / classes)
    # Finer limits would paint a difference of a per cent as best against worst.
    limits = sorted({float(f"{value:.2g}") for value in quantiles})
    return [limit for limit in limits if known.min() < limit <= known.max()]


def _apart(limits: list[float], values: np.ndarray) -> list[float]:
    """Only limits with a real difference across them: a dark pipe on a map of losses gets dug up."""
    kept = [float(np.nanmin(values))] if limits else []
    for limit in limits:
        if limit - kept[-1] >= _LEAST_CLASS * abs(limit):
            kept.append(limit)
    return kept[1:]


def _span_label(values: np.ndarray, field: Field) -> str:
    """Of a class that holds every value."""
    known = values[np.isfinite(values)]
    if not len(known):
        return field.heading
    low, high = (float(f"{round(value, field.decimals) + 0.0:.3g}") for value in (known.min(), known.max()))
    return f"{low:,g} {field.unit}".strip() if low == high else range_label(low, high, field)


def range_label(low: float | None, high: float | None, field: Field) -> str:
    if low is None and high is None:
        return field.heading
    if low is None:
        return tr("under {high:,g} {unit}", high=high, unit=field.unit).strip()
    if high is None:
        return tr("{low:,g} {unit} or more", low=low, unit=field.unit)
    return tr("{low:,g} to {high:,g} {unit}", low=low, high=high, unit=field.unit).strip()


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
        column = QgsExpression.quotedColumnRef(_stored_name(layer, field))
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


def labels(field: Field) -> Style:
    def apply(layer: QgsVectorLayer) -> None:
        look = QgsTextFormat()
        look.setSize(9)
        look.buffer().setEnabled(True)
        settings = QgsPalLayerSettings()
        settings.fieldName = _stored_name(layer, field)
        settings.setFormat(look)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        layer.setLabelsEnabled(True)

    return apply


def _stored_name(layer: QgsVectorLayer, field: Field) -> str:
    """Shapefiles cut names to ten letters."""
    return field.name if layer.fields().indexOf(field.name) >= 0 else field.name[:10]

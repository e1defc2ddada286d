"""The layers that the layout draws. Their styles use only QGIS's own functions, so they need no plugin."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.planning.priorities import measure
from ...core.report.atlas.geography import Geography
from ...core.report.colours import BLUE, GREEN
from ...core.text import tr
from ..frames import qgis_crs
from ..loss_styles import pipe_loss_style, zone_loss_style
from .paper import INK, text_format

ZONE_MAP = "zone map"
#: A page's feature id is its sheet. As a plain variable, it lets the GeoPackage do the filtering.
ON_THIS_SHEET = '"sheet" = @atlas_featureid'
_SHOWN = f"(@map_id IS NOT '{ZONE_MAP}' OR {ON_THIS_SHEET})"
_Placement = getattr(Qgis, "LabelPlacement", None) or QgsPalLayerSettings.Placement


@dataclass(frozen=True)
class Layers:
    """Top first."""

    markers: QgsVectorLayer
    pipes: QgsVectorLayer
    contours: QgsVectorLayer
    others: QgsVectorLayer
    areas: QgsVectorLayer
    zones: QgsVectorLayer
    mains: QgsVectorLayer
    rates: QgsVectorLayer
    pages: QgsVectorLayer
    indicators: QgsVectorLayer
    worst: QgsVectorLayer

    def __iter__(self) -> Iterator[QgsVectorLayer]:
        return iter(vars(self).values())


def open_layers(path: Path, geography: Geography) -> Layers:
    def opened(table: str, title: str) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(f"{path}|layername={table}", title, "ogr", options)
        if not layer.isValid():
            raise InputError(tr("QGIS cannot open {path}. Choose another folder for the report.", path=path))
        layer.setCrs(qgis_crs(geography.pipes.crs))
        return layer

    layers = Layers(
        opened("markers", tr("Pipe in the table")),
        opened("pipes", tr("Allocated leakage")),
        opened("contours", tr("Mean pressure (m)")),
        opened("pipes", tr("Pipe outside the zone")),
        opened("areas", tr("Search area")),
        opened("zones", tr("Zone")),
        opened("pipes", tr("Mains")),
        opened("zones", measure(geography.zones).label),
        opened("pages", tr("Pages of the atlas")),
        opened("indicators", tr("Indicators")),
        opened("worst", tr("Worst pipes")),
    )
    _style_pipes(layers.pipes, geography)
    _style_the_rest(layers)
    _style_overview(layers, geography)
    return layers


def _style_pipes(layer: QgsVectorLayer, geography: Geography) -> None:
    """The classes are those of the whole network, so that pages can be compared."""
    pipe_loss_style(geography.pipes)(layer)
    thinning = 0.55 if len(geography.pipes) > 1500 else 0.8
    for rule in layer.renderer().rootRule().children():
        rule.setFilterExpression(f"({rule.filterExpression()}) AND {_SHOWN}")
        rule.symbol().setWidth(rule.symbol().width() * thinning)


def _style_overview(layers: Layers, geography: Geography) -> None:
    _draw(layers.mains, QgsLineSymbol.createSimple({"color": "#4d565c", "width": "0.12"}), "")
    zone_loss_style(geography.zones)(layers.rates)
    for rule in layers.rates.renderer().rootRule().children():
        rule.symbol().setOpacity(0.6)
    _label(layers.rates, '"sheet"', _Placement.Horizontal, "", 8.5, INK, priority=8, displayAll=True)


def _style_the_rest(layers: Layers) -> None:
    ring = {"color": "255,255,255,0", "outline_color": INK, "outline_width": "0.25", "size": "2.6"}
    _draw(layers.markers, QgsMarkerSymbol.createSimple(ring), _SHOWN)
    _label(layers.markers, '"place"', _Placement.AroundPoint, _SHOWN, 8, INK, dist=1.4, priority=10)

    _draw(layers.contours, QgsLineSymbol.createSimple({"color": BLUE, "width": "0.15"}), _SHOWN)
    layers.contours.renderer().rootRule().children()[0].symbol().setOpacity(0.75)
    _label(layers.contours, "\"pressure_m\" || ' m'", _Placement.Line, _SHOWN, 6, BLUE, bold=False, priority=2)

    _draw(layers.others, QgsLineSymbol.createSimple({"color": "#d4d4d4", "width": "0.2"}), f"NOT {_SHOWN}")

    wash = {"color": "0,158,115,60", "outline_color": GREEN, "outline_width": "0.4"}
    _draw(layers.areas, QgsFillSymbol.createSimple(wash), "")
    _label(layers.areas, '"label"', _Placement.OutsidePolygons, "", 9, "#00664a", dist=0.8, priority=10)

    edge = {"color": "110,130,145,18", "outline_color": "#7d8a94", "outline_width": "0.25", "outline_style": "dash"}
    _draw(layers.zones, QgsFillSymbol.createSimple(edge), _SHOWN)

    _draw(layers.pages, QgsFillSymbol.createSimple({"style": "no", "outline_color": "#7d8a94"}), "")


def _draw(layer: QgsVectorLayer, symbol: QgsSymbol, where: str) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, where, layer.name()))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _label(
    layer: QgsVectorLayer,
    expression: str,
    placement: Any,
    where: str,
    points: float,
    colour: str,
    bold: bool = True,
    **options: float,
) -> None:
    look, settings = text_format(points, colour, bold), QgsPalLayerSettings()
    look.buffer().setEnabled(True)
    look.buffer().setSize(points / 10)
    settings.fieldName, settings.isExpression, settings.placement = expression, True, placement
    settings.setFormat(look)
    for name, value in options.items():
        setattr(settings, name, value)
    root = QgsRuleBasedLabeling.Rule(None)
    root.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, 0, where))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)

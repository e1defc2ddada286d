"""Styles kept with the data, so that a file opens styled anywhere, with or without the plugin."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ..core.fields import Field
from ..core.network.schema import TABLES
from ..core.tables.layer_styles import store_style
from .layout.main_thread import scratch
from .styles import Style, shapefile_names

_TYPES = {"text": "string", "number": "double", **{kind: kind for kind in ("integer", "boolean", "date", "datetime")}}


def qml(fields: Sequence[Field], geometry: str | None, style: Style) -> str:
    """Made on a scratch layer, so that QGIS never opens a draft file."""
    columns = "&".join(f"field={field.name}:{_TYPES[field.kind]}" for field in fields)
    document = QDomDocument("qgis")
    with scratch(QgsVectorLayer(f"{geometry or 'None'}?{columns}", "scratch", "memory")) as layer:
        style(layer)
        layer.exportNamedStyle(document)
    return document.toString()


def as_qml(styles: Mapping[str, Style]) -> dict[str, str]:
    """The style of each model table."""
    return {name: qml(TABLES[name].fields, TABLES[name].geometry, style) for name, style in styles.items()}


def store(path: Path, layer: str, fields: Sequence[Field], geometry: str | None, style: Style) -> None:
    """Make it the default style of a layer file: inside a GeoPackage, else as a .qml beside it."""
    ending = path.suffix.lower()
    if ending == ".shp":
        fields = [replace(field, name=name) for field, name in zip(fields, shapefile_names(fields))]
    if ending == ".gpkg":
        store_style(path, layer, qml(fields, geometry, style))
    elif ending in (".shp", ".geojson", ".fgb", ".sqlite"):
        path.with_suffix(".qml").write_text(qml(fields, geometry, style), encoding="utf-8")

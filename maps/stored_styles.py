"""Styles kept with the data, so that a file opens styled anywhere, with or without the plugin."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ..core.network.schema import TABLES
from .frames import qgis_fields
from .styles import Style


def as_qml(styles: Mapping[str, Style]) -> dict[str, str]:
    """The style of each model table as QML, made on a scratch layer so that QGIS never opens the draft file."""
    documents = {}
    for name, style in styles.items():
        table = TABLES[name]
        layer = QgsVectorLayer(table.geometry or "None", name, "memory")
        layer.dataProvider().addAttributes(qgis_fields(table.fields))
        layer.updateFields()
        style(layer)
        document = QDomDocument("qgis")
        layer.exportNamedStyle(document)
        documents[name] = document.toString()
    return documents


def save_beside(address: str, style: Style) -> None:
    """Make `style` the default of a layer file: inside a GeoPackage, else as a .qml beside it."""
    path = Path(address.split("|")[0])
    if path.suffix.lower() not in (".gpkg", ".shp", ".geojson", ".fgb", ".sqlite") or not path.is_file():
        return
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(address, path.stem, "ogr", options)
    style(layer)
    if path.suffix.lower() == ".gpkg":
        save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
        save("default", "", True, "")
    else:
        layer.saveNamedStyle(str(path.with_suffix(".qml")))

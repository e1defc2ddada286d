"""The table of a GeoPackage in which QGIS looks for styles."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

_CREATE = """CREATE TABLE IF NOT EXISTS layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT, f_table_schema TEXT, f_table_name TEXT,
    f_geometry_column TEXT, styleName TEXT, styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT,
    owner TEXT, ui TEXT, update_time DATETIME)"""
_REGISTER = """INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier)
    VALUES ('layer_styles', 'attributes', 'layer_styles')"""
_ADD = """INSERT INTO layer_styles (
    f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, useAsDefault, update_time
) VALUES (
    '', '', :layer, coalesce((SELECT column_name FROM gpkg_geometry_columns WHERE table_name = :layer), ''),
    'default', :qml, 1, strftime('%Y-%m-%dT%H:%M:%fZ'))"""


def store_style(path: Path, layer: str, qml: str) -> None:
    """Make `qml` the layer's default. Styles that users saved under other names stay."""
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(_CREATE)
        database.execute(_REGISTER)
        database.execute("DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = 'default'", [layer])
        database.execute("UPDATE layer_styles SET useAsDefault = 0 WHERE f_table_name = ?", [layer])
        database.execute(_ADD, {"layer": layer, "qml": qml})

"""The map report as a QGIS print layout."""

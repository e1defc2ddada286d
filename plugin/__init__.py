"""The QGIS shell."""

"""The engineering. Imports neither QGIS nor Qt."""

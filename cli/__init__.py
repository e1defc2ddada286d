"""The `waterloss` command, for computers without QGIS."""

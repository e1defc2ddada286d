"""QGIS layers to and from frames, and their styles."""

"""Installing missing Python libraries into the QGIS profile."""

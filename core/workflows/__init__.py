"""Every job as one function that needs no QGIS. A file is named after its function."""

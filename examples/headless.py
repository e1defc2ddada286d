"""QGIS with the plugin's toolbox and no desktop, for scripts."""

from __future__ import annotations

import atexit
from functools import cache

from processing.core.Processing import Processing
from qgis.core import QgsApplication

from .. import classFactory


@cache
def start_qgis() -> QgsApplication:
    """It stops when the script ends."""
    application = QgsApplication([], False)
    application.initQgis()
    atexit.register(application.exitQgis)
    Processing.initialize()
    plugin = classFactory(None)
    plugin.initProcessing()
    atexit.register(plugin.unload)
    return application

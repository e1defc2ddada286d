"""Water Loss Analysis, a QGIS plugin. Licence: GPL-2.0-or-later."""

from typing import Any


def classFactory(iface: Any) -> Any:
    # Imported here so that `core` can be used where QGIS is absent.
    from .plugin.main import WaterLossPlugin

    return WaterLossPlugin(iface)

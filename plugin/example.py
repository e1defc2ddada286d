"""Load example: the layers of Tabriz, ready for the main job."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateTransform,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ..core.text import tr
from ..examples import main_job

# Not `maps.styles`, which needs libraries that may not be installed yet.
_LOOKS = {
    "SOURCES": (tr("Sources"), QgsMarkerSymbol, {"name": "square", "color": "#0072b2", "size": "3.5"}),
    "CUSTOMERS": (tr("Customers"), QgsMarkerSymbol, {"color": "#e69f00", "size": "1.1", "outline_style": "no"}),
    "ELEVATION_POINTS": (tr("Elevation points"), QgsMarkerSymbol, {"name": "cross", "size": "1"}),
    "PIPES": (tr("Pipes"), QgsLineSymbol, {"color": "#0072b2", "width": "0.45"}),
    "ZONES": (tr("Zones"), QgsFillSymbol, {"style": "no", "outline_color": "#777777", "outline_style": "dash"}),
}


def load_example(iface: Any) -> dict[str, Any]:
    """Add the layers in a group, and return the main job's parameters for them."""
    folder, project = _own_copy(), QgsProject.instance()
    group = project.layerTreeRoot().insertGroup(0, tr("Tabriz example"))
    parameters = {**main_job.SETTINGS, **{name: str(folder / file) for name, file in main_job.TABLES.items()}}
    for name, table in main_job.LAYERS.items():
        title, symbol, properties = _LOOKS[name]
        layer = QgsVectorLayer(f"{folder / main_job.LAYER_FILE}|layername={table}", title, "ogr")
        layer.setRenderer(QgsSingleSymbolRenderer(symbol.createSimple(properties)))
        if not project.mapLayers():
            project.setCrs(layer.crs())
        project.addMapLayer(layer, False)
        group.addLayer(layer).setItemVisibilityChecked(name != "ELEVATION_POINTS")
        parameters[name] = layer.id()
    extent = QgsCoordinateTransform(layer.crs(), project.crs(), project).transformBoundingBox(layer.extent())
    iface.mapCanvas().setExtent(extent.scaled(1.1))
    iface.mapCanvas().refresh()
    return parameters


def _own_copy() -> Path:
    """A new copy in the profile: users may edit it, and on Windows an open file would block updating the plugin."""
    home = Path(QgsApplication.qgisSettingsDirPath()) / "waterloss-examples"
    home.mkdir(parents=True, exist_ok=True)
    folder = Path(tempfile.mkdtemp(prefix="tabriz-", dir=home))
    for name in (main_job.LAYER_FILE, *main_job.TABLES.values()):
        shutil.copyfile(main_job.FOLDER / name, folder / name)
    return folder

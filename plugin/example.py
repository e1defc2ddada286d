"""Load example: the synthetic town for the panel, or Tabriz for the one-dialog job."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateTransform,
    QgsFillSymbol,
    QgsLayerTreeGroup,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProject,
    QgsRasterContourRenderer,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ..core.text import tr
from ..examples import main_job

TOWN = main_job.FOLDER.with_name("town")
# Not `maps.styles`, which needs libraries that may not be installed yet.
_LOOKS = {
    "sources": (tr("Sources"), QgsMarkerSymbol, {"name": "triangle", "color": "#0072b2", "size": "4"}),
    "tanks": (tr("Tanks"), QgsMarkerSymbol, {"name": "square", "color": "#56b4e9", "size": "3.5"}),
    "pumps": (tr("Pumps"), QgsMarkerSymbol, {"color": "#009e73", "size": "3"}),
    "meters": (tr("Meters"), QgsMarkerSymbol, {"name": "square", "color": "#cc79a7", "size": "2"}),
    "valves": (tr("Valves"), QgsMarkerSymbol, {"name": "diamond", "color": "#555555", "size": "1.2"}),
    "hydrants": (tr("Hydrants"), QgsMarkerSymbol, {"name": "triangle", "color": "#009e73", "size": "1.6"}),
    "repairs": (tr("Repairs"), QgsMarkerSymbol, {"name": "cross2", "outline_color": "#d55e00", "size": "2"}),
    "customers": (tr("Customers"), QgsMarkerSymbol, {"color": "#e69f00", "size": "0.8", "outline_style": "no"}),
    "elevation_points": (tr("Elevation points"), QgsMarkerSymbol, {"name": "cross", "size": "1"}),
    "pipes": (tr("Pipes"), QgsLineSymbol, {"color": "#0072b2", "width": "0.35"}),
    "zones": (tr("Zones"), QgsFillSymbol, {"style": "no", "outline_color": "#777777", "outline_style": "dash"}),
}
_HIDDEN = ("elevation_points", "valves", "hydrants", "repairs")


def load_town(iface: Any) -> Path:
    """Add the layers and the first two years' tables in a group. Returns the folder that holds the rest."""
    folder, group = _own_copy(TOWN), _new_group(tr("Synthetic town"))
    for name in (name for name in _LOOKS if name != "elevation_points"):
        layer = _add_styled(group, folder / "layers.gpkg", "districts" if name == "zones" else name, name)
    ground = QgsRasterLayer(str(folder / "ground.tif"), tr("Ground"))
    contours = QgsRasterContourRenderer(ground.dataProvider())
    contours.setInputBand(1)
    contours.setContourInterval(5)
    contours.setDownscale(2)
    contours.setContourSymbol(QgsLineSymbol.createSimple({"color": "#d8c8a8", "width": "0.15"}))
    ground.setRenderer(contours)
    provider = ground.dataProvider()
    provider.setZoomedInResamplingMethod(provider.ResamplingMethod.Cubic)
    ground.setResamplingStage(Qgis.RasterResamplingStage.Provider)
    _add(group, ground)
    for name, title in (("bills", tr("Bills")), ("readings", tr("Readings"))):
        _add(group, QgsVectorLayer(str(folder / f"{name}.csv"), title, "ogr"))
    _zoom(iface, layer)
    return folder


def load_tabriz(iface: Any) -> dict[str, Any]:
    """Add the layers in a group, and return the main job's parameters for them."""
    folder, group = _own_copy(main_job.FOLDER), _new_group(tr("Tabriz example"))
    tables = {name: str(folder / file) for name, file in main_job.TABLES.items()}
    parameters = {**main_job.SETTINGS, **tables, "ESTIMATE": "combined"}
    for name, table in main_job.LAYERS.items():
        layer = _add_styled(group, folder / main_job.LAYER_FILE, table, name.lower())
        parameters[name] = layer.id()
    _zoom(iface, layer)
    return parameters


def _new_group(title: str) -> QgsLayerTreeGroup:
    return QgsProject.instance().layerTreeRoot().insertGroup(0, title)


def _add_styled(group: QgsLayerTreeGroup, file: Path, table: str, role: str) -> QgsVectorLayer:
    title, symbol, properties = _LOOKS[role]
    layer = QgsVectorLayer(f"{file}|layername={table}", title, "ogr")
    layer.setRenderer(QgsSingleSymbolRenderer(symbol.createSimple(properties)))
    _add(group, layer, role not in _HIDDEN)
    return layer


def _add(group: QgsLayerTreeGroup, layer: QgsMapLayer, visible: bool = True) -> None:
    project = QgsProject.instance()
    if not project.mapLayers():
        project.setCrs(layer.crs())
    project.addMapLayer(layer, False)
    node = group.addLayer(layer)
    node.setItemVisibilityChecked(visible)
    node.setExpanded(False)


def _zoom(iface: Any, layer: QgsMapLayer) -> None:
    project = QgsProject.instance()
    extent = QgsCoordinateTransform(layer.crs(), project.crs(), project).transformBoundingBox(layer.extent())
    iface.mapCanvas().setExtent(extent.scaled(1.1))
    iface.mapCanvas().refresh()


def _own_copy(example: Path) -> Path:
    """A new copy in the profile: users may edit it, and on Windows an open file would block updating the plugin."""
    home = Path(QgsApplication.qgisSettingsDirPath()) / "waterloss-examples"
    home.mkdir(parents=True, exist_ok=True)
    folder = Path(tempfile.mkdtemp(prefix=f"{example.name}-", dir=home))
    # Not the permissions, since the plugin's folder may be read-only.
    for source in (path for path in example.rglob("*") if path.is_file()):
        target = folder / source.relative_to(example)
        target.parent.mkdir(exist_ok=True)
        shutil.copyfile(source, target)
    return folder

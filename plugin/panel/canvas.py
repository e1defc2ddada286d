"""The panel's side of the map: its one group of layers, what it points at, and the user's clicks."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...algorithms.common.recent import OUTPUT_PROPERTY
from ...core.routine.inspection import Spot
from ...core.text import tr
from ...core.workflows.common.results import Rows
from ...maps import styles
from ...maps.frames import pyproj_crs, qgis_crs

_PROPERTY, _STAMP = "waterloss/panel", "waterloss/stamp"
#: The files whose layers the group holds, top first.
SHUT_OFF, PLAN, MAP = _FILES = ("shutoff", "plan", "map")
_REACH_M, _NEAREST_SCALE = 0.002, 1000
_MARK = "#ff00c8"


class Drawn:
    def __init__(self, table: str, title: str, rows: Rows, looks: Sequence[styles.Style]) -> None:
        self.table, self.title = table, title
        self.style = styles.combined(styles.aliases(rows.fields), *looks)


class _Pointer(QgsMapTool):
    """Enter stands for a click in the middle of the map, which the arrow keys move."""

    def __init__(self, canvas: QgsMapCanvas, clicked: Callable[[QgsPointXY], None]) -> None:
        super().__init__(canvas)
        self._clicked = clicked
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._clicked(event.mapPoint())

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._clicked(self.canvas().center())
        elif event.key() == Qt.Key.Key_Escape:
            self.canvas().unsetMapTool(self)
        else:
            event.ignore()


class MapSide:
    def __init__(self, canvas: QgsMapCanvas, say: Callable[[str], None]) -> None:
        self._canvas, self._say, self._project = canvas, say, QgsProject.instance()
        self._band: QgsRubberBand | None = None
        self._pointer = _Pointer(canvas, self._clicked)
        self._pointer.deactivated.connect(self._released)
        self._button: Any = None
        self.is_replacing = False
        self._prompts: Sequence[str] = ()
        self._spots: list[Spot] = []
        self._picked: Callable[[list[Spot]], None] = print

    def close(self) -> None:
        self.stop()
        self.mark(None, None)
        sip.delete(self._pointer)

    def layer(self, file: str, table: str) -> QgsVectorLayer | None:
        return next((each for each in self._layers(file) if each.customProperty(_PROPERTY) == f"{file}/{table}"), None)

    def stamp(self, path: Path) -> str:
        """That of the layers from this file; "" if there are none, or they cannot be drawn."""
        layers = self._layers(path.stem)
        whole = layers and all(each.isValid() and Path(each.source().split("|")[0]) == path for each in layers)
        return layers[0].customProperty(_STAMP) if whole else ""

    def replace(self, path: Path, layers: Sequence[Drawn], stamp: str = "") -> None:
        """In place of the earlier layers of the same kind of file."""
        self.is_replacing = True
        try:
            self._replace(path, layers, stamp)
        finally:
            self.is_replacing = False

    def _replace(self, path: Path, layers: Sequence[Drawn], stamp: str) -> None:
        root, file = self._project.layerTreeRoot(), path.stem
        self._project.removeMapLayers([each.id() for each in self._layers(file)])
        group: Any = next((node for node in root.findGroups() if node.customProperty(_PROPERTY)), None)
        if group is None and layers:
            group = root.insertGroup(0, tr("Water losses"))
            group.setCustomProperty(_PROPERTY, "group")
        above = sum(len(self._layers(other)) for other in _FILES[: _FILES.index(file)])
        for each in reversed(layers):
            layer = QgsVectorLayer(f"{path}|layername={each.table}", each.title, "ogr")
            each.style(layer)
            for name, value in ((OUTPUT_PROPERTY, "panel"), (_PROPERTY, f"{file}/{each.table}"), (_STAMP, stamp)):
                layer.setCustomProperty(name, value)
            layer.setReadOnly(True)
            self._project.addMapLayer(layer, False)
            group.insertLayer(min(above, len(group.children())), layer).setExpanded(each.table in ("months", "output"))

    def set_shown(self, file: str, table: str, shown: bool) -> None:
        """With no table, all of the file's."""
        for layer in self._layers(file):
            node = self._project.layerTreeRoot().findLayer(layer.id())
            if node is not None and (not table or layer.customProperty(_PROPERTY) == f"{file}/{table}"):
                node.setItemVisibilityChecked(shown)

    def zoom(self, shape: Any, crs: Any) -> None:
        self.mark(shape, crs, zoom=True)
        self.mark(None, None)

    def mark(self, shape: Any, crs: Any, zoom: bool = False) -> None:
        """Outline a shapely geometry; or nothing, for None."""
        if self._band is not None:
            self._canvas.scene().removeItem(self._band)
            self._band = None
        if shape is None or shape.is_empty:
            return
        geometry, ours = QgsGeometry(), self._canvas.mapSettings().destinationCrs()
        geometry.fromWkb((shape.convex_hull if shape.geom_type == "GeometryCollection" else shape).wkb)
        try:
            geometry.transform(QgsCoordinateTransform(qgis_crs(crs), ours, self._project))
        except QgsCsException:
            return
        band = self._band = QgsRubberBand(self._canvas, geometry.type())
        band.setStrokeColor(QColor(_MARK))
        band.setFillColor(QColor(0, 0, 0, 0))
        band.setWidth(4)
        band.setIconSize(16)
        band.setToGeometry(geometry, None)
        if zoom:
            box = geometry.boundingBox()
            if not box.isEmpty():
                self._canvas.setExtent(box.scaled(1.4))
            self._canvas.setCenter(box.center())
            if box.isEmpty() or self._canvas.scale() < _NEAREST_SCALE:
                self._canvas.zoomScale(_NEAREST_SCALE)
            self._canvas.refresh()

    def pick(self, button: Any, prompts: Sequence[str], picked: Callable[[list[Spot]], None]) -> None:
        """While the checkable `button` is down, ask for a click for each prompt, again and again."""
        wanted = button.isChecked()
        self.stop()
        if wanted:
            self._canvas.setMapTool(self._pointer)
            self._button, self._prompts, self._picked = button, prompts, picked
            button.setChecked(True)
            self._canvas.setFocus()
            self._say(f"{prompts[0]} " + tr("Or move the map with the arrow keys, and press Enter for its middle."))

    def stop(self) -> None:
        self._canvas.unsetMapTool(self._pointer)

    def _released(self) -> None:
        if self._button is not None:
            self._button.setChecked(False)
            self._say("")
        self._button, self._spots = None, []

    def _clicked(self, point: QgsPointXY) -> None:
        crs = pyproj_crs(self._canvas.mapSettings().destinationCrs())
        self._spots.append(Spot(point.x(), point.y(), crs, _REACH_M * self._canvas.scale()))
        if len(self._spots) < len(self._prompts):
            self._say(self._prompts[len(self._spots)])
        else:
            spots, self._spots = self._spots, []
            self._picked(spots)

    def _layers(self, file: str) -> list[QgsVectorLayer]:
        layers = self._project.mapLayers().values()
        return [each for each in layers if str(each.customProperty(_PROPERTY, "")).startswith(f"{file}/")]

"""What the demo's steps share: the example's files, the output folder and the project."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis import processing
from qgis.core import (
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

DATA = Path(__file__).parent / "tabriz"


def example_layer(name: str) -> str:
    return f"{DATA / 'layers.gpkg'}|layername={name}"


class _Log(QgsProcessingFeedback):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path

    def pushInfo(self, text: str) -> None:
        with self._path.open("a", encoding="utf-8") as file:
            print(text, file=file)

    def pushWarning(self, text: str) -> None:
        self.pushInfo(f"Warning: {text}")


class Workspace:
    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        self.folder.mkdir(parents=True, exist_ok=True)
        self.path("log.txt").unlink(missing_ok=True)
        self.project = QgsProject.instance()
        #: What each algorithm last returned, by its name.
        self.results: dict[str, dict[str, Any]] = {}

    def path(self, name: str) -> Path:
        return self.folder / name

    def run(self, algorithm: str, **parameters: Any) -> dict[str, Any]:
        """Through Processing, as a user's script would. Messages go to log.txt."""
        values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
        log = _Log(self.path("log.txt"))
        log.pushInfo(f"== {algorithm}")
        self.results[algorithm] = processing.run(f"waterloss:{algorithm}", values, feedback=log)
        return self.results[algorithm]

    def show(self, address: str | Path, title: str, group: str, *, visible: bool = True) -> QgsVectorLayer:
        """Add a layer to the project, on top of its group, with the style stored in its file."""
        layer = QgsVectorLayer(str(address), title, "ogr")
        if not layer.isValid():
            raise RuntimeError(f"cannot open {address}")
        # Opening a layer switches its temporal settings off again.
        layer.loadDefaultStyle()
        root = self.project.layerTreeRoot()
        self.project.addMapLayer(layer, False)
        if layer.crs().isValid() and not self.project.crs().isValid():
            self.project.setCrs(layer.crs())
        (root.findGroup(group) or root.insertGroup(0, group)).insertLayer(0, layer).setItemVisibilityChecked(visible)
        return layer

    def save_project(self, path: Path, title: str, margin_m: float) -> None:
        """It opens on the layer Pipes."""
        pipes = self.project.mapLayersByName("Pipes")[0]
        view = QgsReferencedRectangle(pipes.extent().buffered(margin_m), pipes.crs())
        self.project.viewSettings().setDefaultViewExtent(view)
        self.project.setTitle(title)
        if not self.project.write(str(path)):
            raise RuntimeError(self.project.error())
        self.project.clear()

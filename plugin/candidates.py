"""The project's layers, as `roles` guesses from them. Dialogs use it too, so it imports no library."""

from __future__ import annotations

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ..algorithms.common.recent import OUTPUT_PROPERTY
from ..core.routine.roles import RASTER, Candidate, is_result
from ..core.workflows.common.settings import LINES, POINTS, POLYGONS

_Kind = QgsWkbTypes.GeometryType
_GEOMETRIES = {_Kind.PointGeometry: POINTS, _Kind.LineGeometry: LINES, _Kind.PolygonGeometry: POLYGONS}


def candidates(project: QgsProject) -> list[Candidate]:
    """The user's own layers, top first."""
    found = []
    for layer in dict.fromkeys(node.layer() for node in project.layerTreeRoot().findLayers()):
        if layer is None or not layer.isValid() or layer.customProperty(OUTPUT_PROPERTY):
            continue
        if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal":
            found.append(Candidate(layer.id(), layer.name(), RASTER, count=layer.bandCount()))
        elif isinstance(layer, QgsVectorLayer) and layer.isSpatial() and not is_result(layer.fields().names()):
            found.append(candidate(layer))
    return found


def candidate(layer: QgsVectorLayer) -> Candidate:
    geometry = _GEOMETRIES.get(layer.geometryType(), "")
    return Candidate(layer.id(), layer.name(), geometry, tuple(layer.fields().names()), layer.featureCount())

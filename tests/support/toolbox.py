"""Running algorithms through real QGIS, and reading what they write."""

import geopandas as gpd
import pandas as pd
import shapely
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeedback, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos = []
        self.warnings = []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


class Toolbox:
    """`toolbox.run("simulate", MODEL=path)`; afterwards `toolbox.codes` and `toolbox.log` hold what it said."""

    def run(self, name, feedback=None, **parameters):
        from qgis import processing

        self.feedback = feedback or Feedback()
        values = {key: str(value) if hasattr(value, "__fspath__") else value for key, value in parameters.items()}
        results = processing.run(f"waterloss:{name}", values, feedback=self.feedback)
        self.codes = results.get("NOTICE_CODES", "").split()
        return results

    @property
    def log(self):
        return "\n".join(self.feedback.infos + self.feedback.warnings)


def open_layer(result):
    return result if isinstance(result, QgsVectorLayer) else QgsVectorLayer(str(result), "result", "ogr")


def rows(result):
    """An output layer, or its path, as a frame."""
    layer = open_layer(result)
    assert layer.isValid()
    features = list(layer.getFeatures())
    frame = pd.DataFrame(
        [[_plain(value) for value in f.attributes()] for f in features], columns=layer.fields().names()
    )
    # pandas 3 would turn a NULL text into NaN.
    for name in frame.columns[[isinstance(kind, pd.StringDtype) for kind in frame.dtypes]]:
        frame[name] = frame[name].astype(object).where(frame[name].notna(), None)
    if not layer.isSpatial():
        return frame
    shapes = [shapely.from_wkb(bytes(f.geometry().asWkb())) if f.hasGeometry() else None for f in features]
    return gpd.GeoDataFrame(frame, geometry=shapes, crs=layer.crs().authid() or None)


def _plain(value):
    if getattr(value, "isNull", bool)():
        return None
    if isinstance(value, QDateTime):
        return value.toPyDateTime()
    return value.toPyDate() if isinstance(value, QDate) else value


def memory_layer(geometry, features, crs="EPSG:32638"):
    """A layer from (wkt, attributes) pairs; each field's type follows its first value."""
    kinds = {}
    for _, attributes in features:
        for name, value in attributes.items():
            if kinds.get(name) is None:
                kinds[name] = {int: "integer", float: "double", str: "string"}.get(type(value))
    fields = "".join(f"&field={name}:{kind or 'string'}" for name, kind in kinds.items())
    layer = QgsVectorLayer(f"{geometry}?crs={crs}{fields}", geometry.lower(), "memory")
    for wkt, attributes in features:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([attributes.get(name) for name in kinds])
        if wkt and isinstance(wkt, str):
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        assert layer.dataProvider().addFeatures([feature])[0]
    layer.updateExtents()
    return layer

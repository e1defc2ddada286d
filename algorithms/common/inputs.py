"""The values of one run's parameters, in the forms that `core` takes."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import geopandas as gpd
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
)

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import tr
from ...maps.direct import read_stored
from ...maps.frames import read_frame, refuse_false_degrees

#: The share of the progress bar left for writing outputs.
WRITING_SHARE = 0.15


class Inputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        self.whole_run = Progress(
            on_fraction=lambda fraction: feedback.setProgress(100 * fraction),
            on_info=feedback.pushInfo,
            on_warning=feedback.pushWarning,
            is_cancelled=feedback.isCanceled,
        )
        self.progress = self.whole_run.part(0, 1 - WRITING_SHARE)

    def value(self, reader: str, name: str) -> Any:
        """Call one of QGIS's own readers: `value("Crs", "CRS")` is `parameterAsCrs`."""
        return getattr(self.algorithm, f"parameterAs{reader}")(self.parameters, name, self.context)

    def label(self, name: str) -> str:
        return f"{self.algorithm.parameterDefinition(name).description()} ({name})"

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        # QGIS's NULL is a QVariant.
        return not (value is None or (isinstance(value, str) and not value) or getattr(value, "isNull", bool)())

    def text(self, name: str) -> str:
        """A string, a field's name or an expression; "" if absent."""
        return self.value("String", name) or ""

    def flag(self, name: str) -> bool:
        return self.value("Boolean", name)

    def path(self, name: str) -> Path:
        if not self.given(name):
            raise InputError(tr("Choose a file for {parameter}.", parameter=self.label(name)))
        # The model designer and dropped layers give a layer's address rather than a file's.
        return Path(self.value("File", name).split("|layername=")[0])

    def source(self, name: str) -> QgsProcessingFeatureSource | None:
        if not self.given(name):
            return None
        source = self.value("Source", name)
        if source is None:
            raise InputError(
                tr(
                    "Cannot open {layer} as the layer for {parameter}. Check that QGIS can open it.",
                    layer=self.parameters[name],
                    parameter=self.label(name),
                )
            )
        return source

    def features(self, name: str, fields: Mapping[str, str], crs: Any = None, typed: bool = False) -> gpd.GeoDataFrame:
        """`fields` maps columns to field names. `typed` allows arrays of numbers, in which a gap is NaN, not None."""
        source: Any = self.source(name)
        # A source definition may carry a selection, a limit or a filter.
        plain = not isinstance(self.parameters[name], QgsProcessingFeatureSourceDefinition)
        whole = read_stored(self.value("VectorLayer", name), fields, crs, self.progress) if plain else None
        if whole is None:
            return read_frame(source, self.label(name), fields, crs, self.context.transformContext(), self.progress)
        refuse_false_degrees(source, self.label(name))
        self.progress.check()
        if typed:
            return whole
        return whole.assign(
            **{column: whole[column].astype(object).where(whole[column].notna(), None) for column in fields}
        )

"""Outputs wait here until the computing is over, and are then written all or none."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFile,
    QgsProcessingUtils,
)

from ...core.errors import InputError
from ...core.fields import Field
from ...core.files import replacing
from ...core.network.gpkg import write_gpkg
from ...core.network.graph import mark_fed
from ...core.network.model import Network
from ...core.progress import Progress
from ...core.report.workbook import inert
from ...core.text import tr
from ...maps import direct, frames, stored_styles, styles
from ...maps.model_styles import model_styles
from . import loading
from .inputs import WRITING_SHARE, Inputs


@dataclass(frozen=True)
class _Layer:
    frames: Iterable[pd.DataFrame]
    fields: Sequence[Field]
    geometry: str | None
    crs: Any
    style: styles.Style


class Outputs:
    def __init__(self, inputs: Inputs) -> None:
        self._inputs = inputs
        self._files: dict[str, Callable[[Path], object]] = {}
        self._layers: dict[str, _Layer] = {}
        self._models: dict[str, Network] = {}
        self._refuse_overwriting()

    def wanted(self, name: str) -> bool:
        return self._inputs.given(name)

    def file(self, name: str, write: Callable[[Path], object]) -> None:
        """`write` is called, if the output is wanted, with a path that is renamed once all outputs are whole."""
        if self.wanted(name):
            self._files[name] = write

    def text(self, name: str, render: Callable[[], str]) -> None:
        self.file(name, lambda path: path.write_text(render(), encoding="utf-8"))

    def model(self, name: str, network: Network) -> None:
        progress = self._inputs.progress
        progress.check()
        marked = mark_fed(network)
        self._models[name] = marked
        self.file(name, lambda path: write_gpkg(marked, path, stored_styles.as_qml(model_styles(marked)), progress))

    def layer(
        self,
        name: str,
        parts: Iterable[pd.DataFrame],
        fields: Sequence[Field],
        geometry: str | None,
        crs: Any,
        *looks: styles.Style,
    ) -> None:
        """Write these `fields` of the frames. `geometry` is "Point", "LineString", "MultiPolygon"... or None."""
        if self.wanted(name):
            self._layers[name] = _Layer(parts, fields, geometry, crs, styles.combined(styles.aliases(fields), *looks))

    def write(self) -> dict[str, Any]:
        progress = self._inputs.whole_run.part(1 - WRITING_SHARE, 1)
        results: dict[str, Any] = {}
        with ExitStack() as undo:
            with ExitStack() as drafts:
                for name, write in self._files.items():
                    results[name] = self._inputs.value("FileOutput", name)
                    write(drafts.enter_context(replacing(results[name])))
                    progress.check()
                for done, (name, layer) in enumerate(self._layers.items()):
                    progress.step((done + 1) / (len(self._layers) + 1))
                    results[name] = self._write_layer(name, layer, undo, progress)
            undo.pop_all()
        if self._models and self._inputs.flag("LOAD_MODEL"):
            for name, network in self._models.items():
                loading.load_model(self._inputs.context, results[name], network)
        loading.gather(self._inputs.context, self._inputs.algorithm)
        progress.on_fraction(1.0)
        return results

    def _write_layer(self, name: str, layer: _Layer, undo: ExitStack, progress: Progress) -> str:
        inputs = self._inputs
        target = self._target(name)
        if target is not None and not target.exists():
            undo.callback(_remove_dataset, target)
        fields = frames.qgis_fields(layer.fields)
        sink, address = inputs.algorithm.parameterAsSink(
            inputs.parameters, name, inputs.context, fields, frames.wkb_type(layer.geometry), frames.qgis_crs(layer.crs)
        )
        if sink is None:
            raise InputError(tr("Cannot create {output}. Choose another destination.", output=inputs.label(name)))
        whole = layer.frames[0] if isinstance(layer.frames, list) and len(layer.frames) == 1 else pd.DataFrame()
        in_bulk = direct.is_bulky(whole, layer.fields) and _is_gpkg(address, target)
        try:
            for part in () if in_bulk else layer.frames:
                rows = _without_formulas(part, layer.fields) if target and target.suffix.lower() == ".csv" else part
                frames.write_frame(rows, layer.fields, layer.geometry, sink, progress)
            sink.flushBuffer()
        finally:
            # A file is closed only when its sink is destroyed.
            frames.close_sink(sink)
        if in_bulk:
            direct.write_stored(whole, layer.fields, layer.geometry, Path(address.split("|")[0]), progress)
        written = QgsProcessingUtils.mapLayerFromString(address, inputs.context, False)
        if written is not None:
            if layer.crs is None:
                # QGIS would take a temporary layer's local coordinates for degrees.
                written.setCrs(frames.qgis_crs(None))
            layer.style(written)
        else:
            stored_styles.save_beside(address, layer.style)
        loading.style_on_load(inputs.context, address, layer.style)
        return address

    def _target(self, name: str) -> Path | None:
        """The file that a destination replaces; None for a temporary layer or a table in a database."""
        value = self._inputs.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink.staticValue()
        if not isinstance(value, str) or value.startswith(("memory:", "ogr:", "postgres", "TEMPORARY_OUTPUT")):
            return None
        return Path(value).resolve() if value else None

    def _refuse_overwriting(self) -> None:
        inputs = self._inputs
        taken: dict[Path, str] = {}
        for definition in inputs.algorithm.parameterDefinitions():
            name = definition.name()
            if definition.isDestination() or not inputs.given(name):
                continue
            if isinstance(definition, QgsProcessingParameterFile) and isinstance(inputs.parameters[name], str):
                taken[inputs.path(name).resolve()] = name
            elif definition.type() in ("source", "raster", "file"):
                layer = inputs.value("Layer" if definition.type() == "raster" else "VectorLayer", name)
                if layer is not None and layer.providerType() in ("ogr", "gdal"):
                    taken[Path(layer.source().split("|")[0]).resolve()] = name
        for definition in inputs.algorithm.destinationParameterDefinitions():
            target = self._target(definition.name())
            if target in taken:
                raise InputError(
                    tr(
                        "{output} would overwrite {path}, which is also {other}. Choose a new file name.",
                        output=inputs.label(definition.name()),
                        path=target,
                        other=inputs.label(taken[target]),
                    )
                )
            if target is not None:
                taken[target] = definition.name()


def _is_gpkg(address: str, target: Path | None) -> bool:
    """Whether the sink made a new GeoPackage of its own, rather than a table in one that holds others."""
    return (
        target is not None
        and target.suffix.lower() == ".gpkg"
        and address.partition("|layername=")[2] in ("", target.stem)
    )


def _without_formulas(frame: pd.DataFrame, fields: Sequence[Field]) -> pd.DataFrame:
    """Spreadsheets run a CSV cell that starts like a formula."""
    names = [field.name for field in fields if field.kind == "text"]
    return frame.assign(**{name: frame[name].map(lambda text: inert(str(text)), na_action="ignore") for name in names})


def _remove_dataset(path: Path) -> None:
    sidecars = (".shx", ".dbf", ".prj", ".cpg", ".qml") if path.suffix.lower() == ".shp" else ()
    for part in (path, *(path.with_suffix(suffix) for suffix in sidecars)):
        with suppress(OSError):
            part.unlink()

"""A result's outputs, styled, and written all or none."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any

import shapely
from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProcessingUtils

from ...core.destinations import Place
from ...core.errors import InputError
from ...core.files import Changes, writing
from ...core.pace import meanwhile
from ...core.progress import Progress
from ...core.text import tr
from ...core.workflows.common.job import Job
from ...core.workflows.common.results import Result, Rows
from ...core.workflows.common.saving import check_count, without_formulas, write_file
from ...maps import direct, frames, stored_styles, styles
from ...maps.layout.main_thread import discard
from ...maps.model_styles import model_styles
from . import loading
from .inputs import WRITING_SHARE, Inputs
from .places import checked_destinations
from .postgis import PostgisTable, drop_drafts, swap_in

#: A model of more pipes and customers is written while the other outputs are.
_WORTH_A_THREAD = 30_000


class Outputs:
    def __init__(self, inputs: Inputs, job: Job[Any, Any]) -> None:
        self._inputs, self._declared = inputs, job.destinations
        updates = {item.parameter: item.updates.upper() for item in job.destinations.values()}
        #: Each output that is wanted, by its parameter.
        self.places = checked_destinations(inputs, updates)

    def wanted(self, parameter: str) -> bool:
        return parameter in self.places

    def write(self, result: Result, looks: Mapping[str, Sequence[styles.Style]]) -> dict[str, str]:
        """Returns each output's address."""
        inputs, progress = self._inputs, self._inputs.whole_run.part(1 - WRITING_SHARE, 1)
        due = [item for name, item in self._declared.items() if self.wanted(item.parameter) and result.has(name)]
        styled = {
            item.name: styles.combined(styles.aliases(result.made[item.name].fields), *looks.get(item.name, ()))
            for item in due
            if item.kind == "layer"
        }
        addresses = {}
        running: list[Callable[[], None]] = []
        with Changes() as changes, ExitStack() as threads:
            if tables := [each for item in due if isinstance(each := self.places[item.parameter], PostgisTable)]:
                changes.at_last(partial(swap_in, tables), partial(drop_drafts, tables))
            # What cannot be taken back goes last.
            for done, item in enumerate(sorted(due, key=lambda item: self.places[item.parameter] is None)):
                progress.step((done + 1) / (len(due) + 1))
                name, made, place = item.parameter, result.made[item.name], self.places[item.parameter]
                # Only a layer's file gains by sharing the time: the rest hold Python's lock, or cannot be taken back.
                if item.kind != "layer" or not isinstance(place, Place):
                    for finish in running:
                        finish()
                if not isinstance(place, Place):
                    addresses[name] = self._write_to_provider(name, made, place, styled[item.name], progress)
                    continue
                draft, addresses[name] = place.draft(changes), place.address
                if item.kind == "model" and made.count("pipes") + made.count("customers") > _WORTH_A_THREAD:
                    running.append(threads.enter_context(meanwhile(_model_writer(made, place, draft), progress)))
                    continue
                with writing(place.path):
                    if item.kind == "layer":
                        self._write_layer_file(name, made, place, draft, styled[item.name], progress)
                    else:
                        write_file(item.kind, made, draft, progress, _model_qml)
            for finish in running:
                finish()
            progress.check()
        for item in due:
            address = addresses[item.parameter]
            if item.kind == "layer":
                self._queue(item.parameter, address)
                loading.style_on_load(inputs.context, address, styled[item.name])
            elif item.kind == "model" and item.name == "output" and inputs.flag("LOAD_MODEL"):
                loading.load_model(inputs.context, address, result.made[item.name])
        loading.gather(inputs.context, inputs.algorithm)
        progress.on_fraction(1.0)
        return addresses

    def _write_layer_file(
        self, name: str, rows: Rows, place: Place, draft: Path, style: styles.Style, progress: Progress
    ) -> None:
        ending, layer = draft.suffix.lower(), place.table or draft.stem
        if ending == ".gpkg" and direct.is_bulky(rows.frame, rows.fields):
            direct.write_stored(rows.parts(), rows.fields, rows.geometry, rows.crs, draft, layer, progress)
        else:
            quoted = str(draft).replace("\\", "\\\\").replace("'", "\\'"), layer.replace('"', '\\"')
            column = " (geom)" if rows.geometry else ""
            target = "ogr:dbname='{}' table=\"{}\"".format(*quoted) + column if place.table else str(draft)
            check_count(draft, place.table, self._fill(name, target, rows, progress, ending == ".csv")[1])
        stored_styles.store(draft, layer, rows.fields, rows.geometry, style)

    def _write_to_provider(
        self, name: str, rows: Rows, table: PostgisTable | None, style: styles.Style, progress: Progress
    ) -> str:
        context = self._inputs.context
        address, count = self._fill(name, table.draft_address if table else None, rows, progress)
        written = QgsProcessingUtils.mapLayerFromString(address, context, False)
        if table is not None:
            if written is not None and (taken := context.takeResultLayer(written.id())) is not None:
                discard(taken)
            if table.count() != count:
                raise InputError(tr("The table {table} did not take every row. Check the server.", table=table.name))
            return f"postgres://{table.uri.uri(False)}"
        if written is not None:
            if rows.crs is None:
                # QGIS would take a temporary layer's local coordinates for degrees.
                written.setCrs(frames.qgis_crs(None))
            style(written)
        return address

    def _fill(
        self, name: str, target: str | None, rows: Rows, progress: Progress, is_csv: bool = False
    ) -> tuple[str, int]:
        """Write to `target`, or else to what the parameter names. Returns the address and the number of rows."""
        inputs, count = self._inputs, 0
        given = inputs.parameters[name]
        if target is not None:
            options, given = getattr(given, "createOptions", {}), QgsProcessingOutputLayerDefinition(target)
            given.createOptions = options
        shape = frames.qgis_fields(rows.fields), frames.wkb_type(rows.geometry), frames.qgis_crs(rows.crs)
        sink, address = inputs.algorithm.parameterAsSink(
            {**inputs.parameters, name: given}, name, inputs.context, *shape
        )
        if sink is None:
            raise InputError(tr("Cannot create {output}. Choose another destination.", output=inputs.label(name)))
        try:
            for part in rows.parts():
                safe = without_formulas(part, rows.fields) if is_csv else part
                frames.write_frame(safe, rows.fields, rows.geometry, sink, progress)
                count += len(part)
            sink.flushBuffer()
        finally:
            # A file is closed only when its sink is destroyed.
            frames.close_sink(sink)
        return address, count

    def _queue(self, name: str, address: str) -> None:
        """Open the layer after the run, as QGIS would have, had it known where the draft goes."""
        inputs = self._inputs
        given = inputs.parameters[name]
        project = getattr(given, "destinationProject", None)
        if project is not None and self.places[name] is not None:
            title = given.destinationName or inputs.algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(title, project, name, QgsProcessingUtils.LayerHint.Vector)
            inputs.context.addLayerToLoadOnCompletion(address, details)


def _model_writer(network: Any, place: Place, draft: Path) -> Callable[[Progress], None]:
    """For another thread."""
    qml = _model_qml(network)
    # GEOS before 3.12 stores a shape's box on first use, and other outputs have the same shapes.
    for elements in (network.nodes, network.links):
        shapely.bounds(elements.geometry.to_numpy())

    def write(progress: Progress) -> None:
        with writing(place.path):
            write_file("model", network, draft, progress, lambda _: qml)

    return write


def _model_qml(network: Any) -> dict[str, str]:
    return stored_styles.as_qml(model_styles(network))

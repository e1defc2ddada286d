"""A PDF to hand over, and its layout to edit."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..core.progress import Progress
from ..core.text import tr
from ..core.workflows.map_report import map_report
from ..maps.layout.main_thread import on_main_thread
from .common.adapter import Adapter

if TYPE_CHECKING:
    from ..maps.layout.report import Report
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class MapReport(Adapter):
    JOB = map_report
    #: The report and its data, until every file is in place.
    _to_add: tuple[Report, Path] | None = None

    def supplied(self, inputs: Inputs) -> dict[str, Any]:
        from ..maps.layout.report import print_report

        return {"printer": partial(print_report, transforms=inputs.context.transformContext())}

    def write(self, result: Any, inputs: Inputs, outputs: Outputs) -> dict[str, str]:
        adding = inputs.flag("ADD_LAYOUT") and inputs.context.project() is not None and result.has("layout_data")
        if adding and not outputs.wanted("LAYOUT_DATA"):
            pdf: Any = outputs.places["OUTPUT"]
            outputs.places["LAYOUT_DATA"] = replace(pdf, path=_new_file_beside(pdf.path))
        written = super().write(result, inputs, outputs)
        if adding:
            self._to_add = result.detail.report, Path(written["LAYOUT_DATA"])
        return written

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        if self._to_add is not None:
            (report, data), self._to_add = self._to_add, None
            feedback = feedback or QgsProcessingFeedback()
            progress = Progress(on_info=feedback.pushInfo, is_cancelled=feedback.isCanceled)
            # Older QGIS calls this in the background when it is a step of a model.
            name = on_main_thread(lambda: report.add_to(context.project(), data), progress)
            progress.info(tr("The layout “{name}” is under Project > Layouts.", name=name))
        return {}


def _new_file_beside(pdf: Path) -> Path:
    """An earlier layout may still draw the earlier file."""
    paths = (pdf.with_name(f"{pdf.stem}_layers{f'_{number}' * (number > 1)}.gpkg") for number in count(1))
    return next(path for path in paths if not path.exists())
